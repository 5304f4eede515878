id: metro-ars-trackside
title: 'Метро: нет частоты АРС, сигнал АО'
family: metro
covers: [metro.ars-trackside]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Пособие перечисляет причины показания «ОЧ» и узлы путевых устройств. Порядок измерений добавлен, уровни сравнивают с документами своей цепи.
order: 60
symptoms:
  - Машинисты докладывают «ОЧ» («НЧ») на одной рельсовой цепи
  - {text: Не снимается или не подаётся сигнал абсолютной остановки АРС-АО, start: ao}
  - {text: Горит красная лампочка групповых устройств АРС, start: permit}
keywords: [метро, АЛС-АРС, нет частоты, отсутствие частоты, ГАЛС, кнопка АВ, Днепр, ДАУ]
retest: Проверьте частоту и уровень кода и узнайте через диспетчера, верное ли показание у следующего поезда.
changes:
  av:
    title: Сигнал АО выключен кнопкой АВ
    do: Попросите ДСЦП распломбировать и нажать кнопку АВ.
    undo: Попросите ДСЦП вернуть кнопку АВ и опломбируйте её. Для следующего поезда нужно новое разрешение диспетчера.
    why: После нажатия частота в цепь не подаётся, и поезд может тронуться.
    caution: Пока кнопка нажата, сигнал АО не защищает и закрытый светофор.
    source: '8.5'
    place: metro-panel
start: trains
nodes:
  trains:
    kind: ask
    text: Узнайте у диспетчера номер рельсовой цепи и у скольких поездов на ней было «ОЧ» («НЧ»).
    why: Путевой отказ видят все поезда в одном месте, поездной едет вместе с составом.
    source: '8.1'
    reconstructed: true
    place: metro-panel
    minutes: 2
    answers:
      all: {text: У всех поездов на этом месте, next: expected}
      one: {text: 'У одного поезда, остальные принимают код', next: one-train}
    cannot: expected
  one-train:
    kind: escalate
    text: Вероятна неисправность поездных устройств АЛС-АРС.
    source: '8.1'
    tell: 'Номер поезда и цепи, где терялся код. Приёмные катушки должны висеть в 120–180 мм над головками рельсов (п. 8.2). Для машиниста есть алгоритм «Метро: поездная АРС».'
    who: Поездной диспетчер, электродепо
  expected:
    kind: ask
    text: Посмотрите на пульте обстановку перед поездом.
    why: Часто частоты нет потому, что её и не должно быть.
    source: 8.1; 8.5; 8.6; 11.2.3
    place: metro-panel
    answers:
      train: {text: Впереди поезд, next: occupied}
      no-route: {text: Маршрут не задан, next: no-route}
      invite: {text: Включён пригласительный сигнал или нажата АВ, next: invite}
      uncoded: {text: Цепь по проекту не кодируется, next: uncoded}
      kgu: {text: Сработало КГУ, next: kgu}
      'false': {text: Цепь показывает занятость без поезда, next: track}
      none: {text: 'Путь свободен, маршрут задан', next: permit}
  occupied:
    kind: cause
    text: Путь впереди занят, отказа нет
    source: '8.1'
    remedy: Код появится, когда путь освободится.
    who: ДСЦП
    place: metro-panel
    next: expected
  no-route:
    kind: cause
    text: Не задан маршрут, отказа нет
    detail: Без маршрута не кодируются цепи перед маневровыми светофорами и входными у торца платформы. На станции оборота с контролем прибытия частота 225 Гц снимается через 5 с после вступления на последнюю цепь.
    source: 8.1; 8.6
    remedy: Задайте маршрут.
    who: ДСЦП
    place: metro-panel
    next: expected
  invite:
    kind: cause
    text: Частота снята пригласительным сигналом или кнопкой АВ
    source: '8.5'
    remedy: Так и должно быть. Поезд следует в порядке, установленном для показания «ОЧ».
    who: ДСЦП
    place: metro-panel
    next: expected
  uncoded:
    kind: cause
    text: Некодируемая рельсовая цепь, отказа нет
    source: '8.1'
    remedy: Сверьтесь с проектом и сообщите диспетчеру.
    who: ШН
    place: metro-panel
    next: expected
  kgu: {kind: call, graph: metro-detectors, next: help}
  track: {kind: call, graph: metro-track, next: help}
  permit: {kind: call, graph: metro-consent, next: generators}
  generators:
    kind: ask
    text: Посмотрите на красную лампочку групповых устройств АРС и уточните тип генераторов.
    why: Групповые генераторы общие для всего пути, ГАЛС-М у каждой цепи свой.
    source: '8.2'
    place: metro-panel
    answers:
      red: {text: 'Групповые, лампочка горит', next: bus-alarm}
      group: {text: 'Групповые, лампочка не горит', next: bus}
      own: {text: Индивидуальные ГАЛС-М, next: own}
  bus-alarm:
    kind: measure
    text: Измерьте напряжение на каждой сигнальной шине этого пути. Введите наименьшее.
    why: На место отказавшего генератора должен сам встать резервный.
    source: '8.2'
    reconstructed: true
    place: relay-room
    instrument: Селективный вольтметр
    norm: metro.ars-level
    minutes: 5
    low: no-standby
    ok: standby
    high: standby
  standby:
    kind: cause
    text: Отказал основной генератор, частоту даёт резервный
    source: '8.2'
    remedy: Найдите шину, к которой подключился резервный генератор, и замените основной.
    who: ШН
    spares: [Генератор АРС]
    place: relay-room
    disturbs: true
    next: selected
  no-standby:
    kind: cause
    text: На шине нет частоты, резервный генератор её не заменил
    source: '8.2'
    remedy: Проверьте основной генератор с усилителем, перестройку и подключение резервного, замыкание шины. Если пусты все шины, проверьте питание комплекта.
    who: ШН
    spares: [Генератор АРС]
    place: relay-room
    disturbs: true
    next: help
  bus:
    kind: measure
    text: Измерьте напряжение на сигнальной шине частоты, положенной для этой цепи.
    why: От шин питаются все цепи пути.
    source: '8.2'
    reconstructed: true
    place: relay-room
    instrument: Селективный вольтметр
    norm: metro.ars-level
    minutes: 3
    low: no-standby
    ok: selected
    high: selected
  own:
    kind: measure
    text: Пока цепь занята поездом, измерьте кодовое напряжение на выходе её генератора.
    why: Код подаётся навстречу поезду только в занятую цепь.
    source: '8.2'
    reconstructed: true
    place: relay-room
    instrument: Селективный вольтметр
    norm: metro.ars-level
    minutes: 5
    low: own-relays
    ok: sent
    high: sent
  own-relays:
    kind: ask
    text: Сверьте управляющие реле этой цепи со свободностью пути впереди.
    why: Они выбирают частоту. Без их команды исправный генератор молчит.
    source: 8.1; 8.2
    reconstructed: true
    place: relay-room
    minutes: 3
    answers:
      wrong: {text: Не соответствуют, next: forming}
      right: {text: Соответствуют, next: own-generator}
  own-generator:
    kind: cause
    text: Неисправен генератор ГАЛС-М
    source: '8.2'
    remedy: Проверьте питание и цепи выбора частоты, замените генератор.
    who: ШН
    spares: [Генератор ГАЛС-М]
    place: relay-room
    disturbs: true
    next: help
  selected:
    kind: measure
    text: Пока цепь занята поездом, измерьте кодовое напряжение на входе её передающих устройств.
    why: Сюда частоту с шины подают реле, выбирающие код.
    source: '8.2'
    reconstructed: true
    place: relay-room
    instrument: Селективный вольтметр
    norm: metro.ars-level
    minutes: 5
    low: forming
    ok: sent
    high: sent
  forming:
    kind: cause
    text: Отказ устройств формирования кода
    caution: 'Не подавайте частоту в обход реле: поезд получит разрешение без проверки пути.'
    source: '8.2'
    remedy: Проверьте управляющие и частотно-управляющие реле цепи и включение кодирования.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  sent:
    kind: measure
    text: Пока цепь занята поездом, измерьте кодовое напряжение, уходящее в кабель.
    why: Так передающие устройства отделяются от кабеля и рельсов.
    source: '8.2'
    reconstructed: true
    place: relay-room
    instrument: Селективный вольтметр
    norm: metro.ars-level
    minutes: 5
    low: sending
    ok: rails
    high: sending
  sending:
    kind: cause
    text: Отказ или разрегулировка устройств передачи кода
    source: '8.2'
    remedy: Проверьте приборы по ходу сигнала, замените отказавший. Уровень выставьте по нормали, не выше.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  rails:
    kind: ask
    text: Осмотрите рельсы, стыки и перемычки от места потери кода до передающего конца.
    why: Код уходит с поста, значит, теряется по дороге к поезду.
    source: '8.1'
    place: rails
    minutes: 15
    answers:
      rail: {text: Излом рельса, next: rail}
      none: {text: Рельсы целы, next: line}
  rail:
    kind: cause
    text: Излом рельса
    source: '8.1'
    remedy: Немедленно сообщите поездному диспетчеру и вызовите службу пути.
    who: Служба пути
    place: rails
    next: help
  line:
    kind: cause
    text: Код теряется в кабеле, перемычках или стыках
    source: '8.2'
    reconstructed: true
    remedy: Измерьте кодовый ток в рельсах по технологической карте и восстановите цепь там, где он падает.
    who: ШН
    place: rails
    disturbs: true
    next: help
  ao:
    kind: ask
    text: Посмотрите на светофор и уточните у машиниста показание АЛС.
    detail: АО применяют только на линиях, где основное средство сигнализации — АЛС-АРС.
    why: Сигнал АО — это чередование «0» и «ОЧ». Он снимается сам при открытии светофора или пригласительного сигнала.
    source: '8.5'
    place: metro-panel
    answers:
      closed: {text: 'Светофор закрыт, «0» и «ОЧ» чередуются', next: ao-normal}
      open: {text: 'Светофор открыт или горит пригласительный, а они чередуются', next: av-permit}
      zero: {text: 'Светофор открыт, ровный «0»', next: short-way}
      missing: {text: 'Светофор закрыт, а чередования нет', next: ao-permit}
  ao-normal:
    kind: cause
    text: 'Сигнал АО подан правильно: светофор закрыт'
    source: '8.5'
    remedy: Задайте маршрут. С этим сигналом поезд не тронется и при нажатой педали бдительности.
    who: ДСЦП
    place: metro-panel
    next: ao
  short-way:
    kind: cause
    text: Свободный путь короче тормозного со скорости 40 км/ч
    source: '8.5'
    remedy: 'Дождитесь освобождения пути: частота 275 Гц сменится на 225 Гц.'
    who: ДСЦП
    place: metro-panel
    next: speed
  av-permit:
    kind: gate
    text: Убедитесь, что светофор открыт или горит пригласительный сигнал, и получите разрешение поездного диспетчера на кнопку АВ.
    why: Кнопка опломбирована. Она снимает запрет, который не даёт поезду тронуться.
    source: 8.5; 12.1
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    next: av-on
  av-on: {kind: act, makes: av, who: ДСЦП, next: av}
  av:
    kind: ask
    text: Узнайте у машиниста показание АЛС.
    why: Без частоты чередование должно смениться ровным «ОЧ».
    source: '8.5'
    who: ДСЦП
    place: metro-panel
    needs: [av]
    answers:
      cleared: {text: Ровное «ОЧ», next: av-passed}
      same: {text: Чередование осталось, next: av-useless}
  av-passed:
    kind: act
    text: Когда поезд проследует светофор, попросите ДСЦП вернуть кнопку АВ. Для следующего поезда нужно новое разрешение диспетчера.
    reconstructed: true
    undoes: av
    next: ao-work
  av-useless: {kind: act, undoes: av, reconstructed: true, next: help}
  ao-work: {kind: call, graph: metro-consent, next: ao-stuck}
  ao-stuck:
    kind: cause
    text: Сигнал АО не отключается автоматически
    source: 8.5; 12.1
    remedy: Проверьте контакты сигнальных и пригласительных реле в цепи его отключения. Опломбируйте кнопку АВ.
    who: ШН
    retest: При закрытом светофоре в занятую цепь должен идти сигнал АО, а при открытом — сниматься без кнопки АВ.
    place: relay-room
    disturbs: true
    next: help
  ao-permit: {kind: call, graph: metro-consent, next: pulses}
  pulses:
    kind: measure
    text: При закрытом светофоре и занятой цепи измерьте длительность импульса и паузы 275 Гц. Введите худшую; если импульсов нет — 0.
    why: Поезд узнаёт сигнал АО по равным импульсам и паузам.
    caution: 'Предупредите диспетчера: без сигнала АО поезд может проехать светофор под педалью бдительности.'
    source: '8.5'
    place: relay-room
    instrument: Осциллограф или регистратор
    norm: metro.ao-pulse
    minutes: 5
    low: ao-source
    ok: sent
    high: ao-source
  ao-source:
    kind: cause
    text: Сигнал АО не формируется или искажён
    source: '8.5'
    reconstructed: true
    remedy: Убедитесь, что кнопка АВ не нажата. Проверьте датчик импульсов и частоту 275 Гц.
    who: ШН
    retest: При закрытом светофоре на пульте машиниста должны чередоваться «0» и «ОЧ».
    place: relay-room
    disturbs: true
    next: help
  speed: {kind: call, graph: metro-ars-frequencies, next: help}
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Номер рельсовой цепи, показания АЛС, номера поездов и измеренные частоты и уровни.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
