id: metro-power
title: 'Метро: электропитание'
family: metro
covers: [metro.power]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: 'Устройство питания и его индикация даны в пособии, порядок проверок добавлен. Допусков пособие не даёт: напряжения сравнивают с документами установки.'
order: 70
symptoms:
  - 'В метро пропало питание СЦБ: светофоры погасли, рельсовые цепи заняты'
  - {text: 'Мигает лампочка КНБ, звонит звонок', start: dc-permit}
keywords: [метро, фидер, вводная панель, батарея, выпрямитель, преобразователь, КНБ, ПДЦ]
retest: Проверьте напряжение под нагрузкой. На пульте должны восстановиться светофоры и рельсовые цепи, КНБ — гореть ровно, лампочка преобразователя — погаснуть.
start: signs
nodes:
  signs:
    kind: ask
    text: Посмотрите на пульте-табло, что осталось без питания.
    why: По объёму отказа видно, какая ступень питания пропала.
    source: 5.2; 5.3; 5.4
    place: metro-panel
    answers:
      all: {text: 'Светофоры погасли, все цепи заняты, стрелки не идут', next: converter}
      one-track: {text: Отказали устройства одного пути или одного светофора, next: layout}
      battery: {text: Мигает КНБ со звонком или горит форсированный заряд, next: dc-permit}
      no-dc: {text: Нет постоянного тока на станции без батареи, next: rectifier-permit}
  converter:
    kind: ask
    text: Посмотрите на красную лампочку преобразователя и контроль стрелок.
    detail: Пока он работает, поезда идут по пригласительным сигналам, а стрелки переводят курбелем.
    why: Преобразователь от батареи питает контроль стрелок, пригласительные сигналы и курбельные аппараты.
    source: '5.4'
    place: metro-panel
    answers:
      running: {text: 'Горит, контроль стрелок есть', next: layout}
      dead: {text: 'Не горит, контроля нет', next: converter-permit}
      absent: {text: Станция без стрелок и батареи, next: layout}
  converter-permit: {kind: call, graph: metro-consent, next: converter-failed}
  converter-failed:
    kind: cause
    text: Нет переменного тока, и не запустился преобразователь
    caution: Прежде чем менять прибор или монтаж, снимите с него напряжение по всем вводам и проверьте, что его нет.
    source: '5.4'
    reconstructed: true
    remedy: Сразу сообщите диспетчеру о потере питания. Проверьте батарею, предохранитель и пуск преобразователя, затем переходите к фидерам.
    who: ШН
    place: power-room
    disturbs: true
    next: layout
  feeders-permit: {kind: call, graph: metro-consent, next: feeders}
  layout:
    kind: ask
    text: Уточните, где размещена аппаратура отказавших устройств.
    why: В релейной каждый путь питает своя вводная панель, в тоннеле — свой фидер.
    source: 5.1; 5.2
    place: metro-panel
    answers:
      central: {text: В релейной, next: feeders-permit}
      lineside: {text: В шкафах у светофоров, next: line-permit}
  feeders:
    kind: measure
    text: Измерьте напряжение каждого фидера на входе вводной панели. Введите ближайшее к номиналу.
    why: Если в норме хотя бы один, панель должна сама перейти на него.
    caution: Панель под напряжением. Фидеров два, на новых станциях три.
    source: '5.2'
    reconstructed: true
    place: power-room
    instrument: Вольтметр переменного тока
    norm: metro.feeder
    minutes: 3
    low: no-feeders
    ok: panel-out
    high: no-feeders
  no-feeders:
    kind: cause
    text: Напряжение пропало или не в норме на всех фидерах
    source: 5.2; 5.4
    remedy: Через диспетчера вызовите службу электроснабжения. Следите за напряжением батареи.
    who: Служба электроснабжения
    place: power-room
    next: help
  panel-out:
    kind: measure
    text: Измерьте напряжение на выходе вводной панели отказавшего пути, до защиты нагрузок.
    why: Так отказ переключения отделяется от отказа в нагрузке.
    source: '5.2'
    reconstructed: true
    place: power-room
    instrument: Вольтметр переменного тока
    norm: metro.feeder
    minutes: 3
    low: panel-isolate
    ok: load-isolate
    high: panel-isolate
  panel-isolate:
    kind: gate
    text: Согласуйте отключение и снимите напряжение с панели по всем фидерам. Проверьте, что его нет.
    why: Ремонт под напряжением опасен, а питание может прийти и от другого фидера.
    reconstructed: true
    place: power-room
    minutes: 5
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: panel
  load-isolate:
    kind: gate
    text: Согласуйте отключение и снимите напряжение с отказавшей нагрузки. Проверьте, что его нет.
    why: Ремонт под напряжением опасен, а питание может прийти и от другого фидера.
    reconstructed: true
    place: power-room
    minutes: 5
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: load
  cable-isolate:
    kind: gate
    text: Согласуйте отключение и снимите напряжение с участка силового кабеля. Проверьте, что его нет.
    why: Ремонт под напряжением опасен, а питание может прийти и от другого фидера.
    reconstructed: true
    place: tunnel-cabinet
    minutes: 5
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: cable
  cabinet-isolate:
    kind: gate
    text: Согласуйте отключение и снимите напряжение со шкафа. Проверьте, что его нет.
    why: Ремонт под напряжением опасен, а питание может прийти и от другого фидера.
    reconstructed: true
    place: tunnel-cabinet
    minutes: 5
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: cabinet
  panel:
    kind: cause
    text: Вводная панель не переключилась на исправный фидер
    source: '5.2'
    remedy: Проверьте её защиту, приборы контроля напряжения и переключения. После ремонта включите фидеры.
    who: ШН
    reconstructed: true
    place: power-room
    disturbs: true
    needs: [isolation]
    next: help
  load:
    kind: cause
    text: Сработала защита или оборвана цепь нагрузки
    caution: Если защита сработала снова, не включайте её, пока не найдено замыкание.
    source: '5.2'
    remedy: Найдите замыкание, перегрузку или обрыв. Восстановите защиту прежнего номинала и включите нагрузку.
    who: ШН
    reconstructed: true
    place: power-room
    disturbs: true
    needs: [isolation]
    next: help
  line-permit: {kind: call, graph: metro-consent, next: feeder-cabinet}
  feeder-cabinet:
    kind: measure
    text: Измерьте напряжение с подстанции в фидерном шкафу этого пути.
    why: Шкаф стоит у входного или выходного светофора, от него питается весь перегон.
    source: '5.1'
    reconstructed: true
    place: tunnel-cabinet
    instrument: Вольтметр переменного тока
    norm: metro.main-feeder
    minutes: 5
    low: feeder
    ok: local-cabinet
    high: feeder
  feeder:
    kind: cause
    text: Неисправен фидер одного пути
    detail: От одного фидера можно питать и два перегона.
    caution: Не подавайте напряжение на повреждённый кабель и не соединяйте два фидера.
    source: '5.1'
    remedy: Сообщите службе электроснабжения. По местной инструкции отключите неисправный фидер и запитайте оба пути от исправного.
    who: ШН, служба электроснабжения
    place: tunnel-cabinet
    disturbs: true
    next: help
  local-cabinet:
    kind: measure
    text: Измерьте напряжение на вводе силового шкафа у первого отказавшего светофора.
    why: Так магистральный кабель отделяется от шкафа.
    source: '5.1'
    reconstructed: true
    place: tunnel-cabinet
    instrument: Вольтметр переменного тока
    norm: metro.main-feeder
    minutes: 10
    low: cable-isolate
    ok: cabinet-isolate
    high: feeder
  cable:
    kind: cause
    text: Питание не доходит по магистральному кабелю
    source: '5.1'
    reconstructed: true
    remedy: Проверьте рубильники и предохранители предыдущего шкафа, затем кабель. После ремонта включите питание.
    who: ШН
    place: tunnel-cabinet
    disturbs: true
    needs: [isolation]
    next: help
  cabinet:
    kind: cause
    text: Отказ в силовом шкафу светофора
    source: '5.1'
    reconstructed: true
    remedy: Проверьте рубильники и предохранители, а при магистрали 380 В и трансформатор 380/110 В, 1,5 кВА. После ремонта включите шкаф.
    who: ШН
    spares: [Предохранители того же номинала]
    place: tunnel-cabinet
    disturbs: true
    needs: [isolation]
    next: help
  dc-permit: {kind: call, graph: metro-consent, next: battery}
  battery:
    kind: measure
    text: Измерьте напряжение на выводах батареи.
    why: КНБ мигает, когда оно ниже установленного. О том же говорит форсированный заряд.
    source: '5.3'
    place: power-room
    instrument: Вольтметр постоянного тока
    norm: metro.dc-supply
    minutes: 3
    low: charge
    ok: monitor
    high: charger
  charge:
    kind: ask
    text: Посмотрите на ток выпрямителя.
    why: 'Нагрузка подключена прямо к батарее: без выпрямителя она её разряжает.'
    source: '5.3'
    reconstructed: true
    place: power-room
    minutes: 2
    answers:
      none: {text: Тока нет или он меньше тока нагрузки, next: charger}
      charging: {text: Идёт заряд, next: discharged}
  charger:
    kind: cause
    text: Выпрямитель не держит напряжение батареи
    caution: Не отключайте батарею от нагрузки.
    source: '5.3'
    reconstructed: true
    remedy: Проверьте его питание, предохранители и настройку. Внутри панели работайте со снятым напряжением.
    who: ШН
    place: power-room
    disturbs: true
    next: help
  discharged:
    kind: cause
    text: Батарея разряжена
    source: '5.3'
    remedy: Дайте ей зарядиться. Если напряжение не растёт, измерьте каждый аккумулятор и проверьте перемычки.
    who: ШН
    place: power-room
    disturbs: true
    next: help
  monitor:
    kind: cause
    text: 'Напряжение батареи в норме: идёт дозаряд или неисправен его контроль'
    source: '5.3'
    reconstructed: true
    remedy: Дождитесь конца форсированного заряда. Если КНБ продолжает мигать, проверьте прибор контроля и его уставку.
    who: ШН
    place: power-room
    disturbs: true
    next: help
  rectifier-permit: {kind: call, graph: metro-consent, next: rectifiers}
  rectifiers:
    kind: measure
    text: Измерьте напряжение на выходе каждого из двух выпрямителей. Введите большее.
    why: Второй стоит в горячем резерве или работает параллельно, поэтому один отказ питания не снимает.
    source: '5.3'
    reconstructed: true
    place: power-room
    instrument: Вольтметр постоянного тока
    norm: metro.dc-supply
    minutes: 3
    low: both-rectifiers
    ok: changeover
    high: both-rectifiers
  both-rectifiers:
    kind: cause
    text: Оба выпрямителя не дают нормального напряжения
    caution: Прежде чем менять прибор или монтаж, снимите с него напряжение по всем вводам и проверьте, что его нет.
    source: '5.3'
    reconstructed: true
    remedy: Проверьте их общее питание и защиту, затем замыкание в нагрузке. На малой станции они могут стоять в панели ПДЦ.
    who: ШН
    place: power-room
    disturbs: true
    next: feeders
  changeover:
    kind: cause
    text: Нагрузка не перешла на исправный выпрямитель
    caution: Прежде чем менять прибор или монтаж, снимите с него напряжение по всем вводам и проверьте, что его нет.
    source: '5.3'
    remedy: Проверьте цепь переключения и предохранитель нагрузки. Отказавший выпрямитель замените.
    who: ШН
    reconstructed: true
    place: power-room
    disturbs: true
    next: help
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
