id: ebilock-power
title: "EBILock 950: питание"
family: ebilock
covers: [ebilock.power]
provenance: manual
about: Следует тексту разделов 11.3.10.5 и 11.3.12. Диаграммы поиска для питающих устройств в нашем экземпляре Сборника нет. Первым проверяется автомат, самый частый отказ.
order: 50
symptoms:
  - "Аларм питающей установки, на шкафу мигает красная лампа"
  - {text: Нагрузка не переключается на фидер, start: phases}
  - {text: УБП работает от батареи или на байпасе, start: ups-mode}
keywords: [Эбилок, МПЦ, выбило автомат, АВР, ВУФ, КАВР, РЩ, ИБП, UPS, бесперебойник, ручной байпас, bypass, PSU, пропало питание контроллеров]
retest: Нагрузка под напряжением, алармов питания на АРМ ШН нет, красная лампа на шкафу не мигает.
repairs_disturb: true
changes:
  changeover-off:
    title: С цепей АВР снято напряжение
    do: Отключите проверяемые цепи АВР от всех фидеров. Запишите, какие аппараты выключили.
    undo: Закончите работу в шкафу, уберите инструмент и верните напряжение на цепи АВР.
    source: "11.3.12.2"
    reconstructed: true
    place: power-room
start: signs
nodes:
  signs:
    kind: ask
    text: Прочтите аларм на АРМ ШН и осмотрите двери шкафов питающей установки.
    why: Чаще всего отказ — это сработавший автомат. О нём говорит мигающая красная лампа.
    source: "11.3.12.1"
    place: power-room
    who: ШН
    minutes: 2
    answers:
      breaker: {text: "Мигает красная лампа, сработал автомат", next: permit-breaker}
      feeder: {text: Нагрузка не переходит на фидер или не горят его фазы, next: phases}
      ups: {text: УБП на батарее или на байпасе, next: ups-mode}
      controllers: {text: "Здесь всё в порядке, без питания часть контроллеров", next: permit-source}

  # A tripped breaker
  permit-breaker:
    kind: gate
    text: Получите согласие ДСП на работу в линии этого автомата и сделайте запись в ДУ-46.
    detail: Перед прозвонкой и ремонтом снимите с линии напряжение и проверьте, что его нет.
    why: Автомат отключила перегрузка. Её причину ищут до включения.
    reconstructed: true
    place: power-room
    minutes: 3
    next: line
  line:
    kind: ask
    text: Не включая автомат, осмотрите его линию и проверьте её на замыкание.
    why: Если причина осталась, автомат сработает снова.
    source: "11.3.12.1"
    place: power-room
    instrument: Указатель напряжения, омметр
    who: ШН
    minutes: 5
    answers:
      short: {text: Есть замыкание или повреждение, next: short}
      clear: {text: Замыкания нет, next: reclose}
  reclose:
    kind: ask
    text: Включите автомат один раз.
    why: По второму срабатыванию видно, что причина не устранена.
    source: "11.3.12.1"
    erratum: Сборник не ограничивает число включений. Здесь после второго срабатывания сначала находят замыкание.
    place: power-room
    who: ШН
    disturbs: true
    answers:
      holds: {text: Держит, next: load}
      trips: {text: Сработал снова, next: short}
  short:
    kind: cause
    text: Замыкание или перегрузка в линии автомата
    caution: Не включайте автомат, пока повреждение не найдено.
    source: "11.3.12.1"
    remedy: При снятом напряжении найдите по схеме повреждённый провод или потребитель и устраните повреждение.
    who: ШН
    place: power-room
    minutes: 30
  load:
    kind: ask
    text: Измерьте ток линии и сравните его с номиналом автомата.
    detail: Оба числа запишите в заметку.
    why: Перегруженный автомат срабатывает не сразу.
    source: "11.3.12.1"
    place: power-room
    instrument: Токовые клещи
    who: ШН
    minutes: 2
    answers:
      within: {text: Не выше номинала, next: passing}
      over: {text: Выше номинала, next: overload}
  passing:
    kind: cause
    text: Автомат сработал от кратковременной перегрузки
    source: "11.3.12.1"
    remedy: Выясните по событиям на АРМ ШН, что включалось в эту минуту, и возьмите линию под наблюдение.
    who: ШН
    place: power-room
    next: short
  overload:
    kind: cause
    text: Ток линии выше номинала автомата
    caution: Не ставьте автомат большего номинала. Это изменение проекта, и решает его проектная организация.
    source: "11.3.12.1"
    erratum: Сборник советует более мощный автомат после согласования с проектной организацией. Здесь это только изменение проекта, а не способ ремонта.
    remedy: Найдите неисправный или лишний потребитель. Если нагрузка исправна и отвечает проекту, передайте результат измерения руководству дистанции.
    who: ШН, старший электромеханик
    place: power-room
    minutes: 30

  # The supply of a group of controllers
  permit-source: {kind: call, graph: ebilock-permission, next: source}
  source:
    kind: ask
    text: Осмотрите входные и выходные автоматы источника, который питает эти контроллеры.
    caution: Пока не включайте сработавший автомат.
    why: Часть объектов остаётся без питания, когда отключился один источник или его выход.
    source: "11.3.10.5.1"
    place: computer-room
    who: ШН
    minutes: 2
    answers:
      tripped: {text: Входной или выходной выключен, next: source-short}
      closed: {text: Все включены, next: source-volts}
  source-short:
    kind: ask
    text: Убедитесь, что напряжения нет, и проверьте выходную цепь источника на замыкание.
    why: Автомат включают только на исправную цепь.
    source: "11.3.10.5.1"
    place: computer-room
    instrument: Указатель напряжения, омметр
    who: ШН
    minutes: 5
    answers:
      short: {text: Замыкание есть, next: output-short}
      clear: {text: Замыкания нет, next: source-breaker}
  source-breaker:
    kind: cause
    text: Отключился автомат источника питания ОК
    source: "11.3.10.5.1"
    remedy: Включите его один раз. Если он сработает снова, больше не включайте и ищите дальше.
    who: ШН
    place: computer-room
    next: output-short
  output-short:
    kind: cause
    text: Короткое замыкание в выходной цепи источника питания ОК
    source: "11.3.10.5.1"
    remedy: При выключенных автоматах найдите и устраните замыкание. Только потом включайте источник.
    who: ШН
    place: computer-room
    minutes: 30
  source-volts:
    kind: ask
    text: Проверьте напряжение на входе и выходах источника.
    detail: Номиналы возьмите из проекта.
    caution: На клеммах опасное напряжение.
    why: Автоматы включены, значит, отказал сам источник или его ввод.
    reconstructed: true
    place: computer-room
    instrument: Вольтметр
    minutes: 3
    answers:
      no-output: {text: "На входе есть, на выходе нет", next: source-failed}
      no-input: {text: Нет на входе, next: signs}
      both: {text: Есть везде, next: return}
  source-failed:
    kind: cause
    text: Неисправен источник питания ОК
    reconstructed: true
    remedy: Снимите напряжение и замените источник таким же из ЗИП.
    spares: [Источник питания того же типа]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 20

  # The UPS
  ups-mode:
    kind: ask
    text: Откройте на дисплее УБП меню алармов. В каком режиме он работает?
    detail: Текст аларма запишите в заметку.
    why: Отказы УБП сводятся к двум состояниям, а причину называет аларм.
    source: "11.3.12.3"
    place: power-room
    who: ШН
    minutes: 2
    answers:
      battery: {text: От батареи, next: ups-input}
      bypass: {text: "На байпасе, нагрузка питается от фидера", next: permit-ups}
  ups-input:
    kind: ask
    text: Посмотрите по дисплею, есть ли напряжение на входе УБП.
    caution: Заряда батареи хватит на ограниченное время. Предупредите ДСП и диспетчера ШЧ.
    why: Без входного напряжения на батарею переходит и исправный УБП, а байпас оставит нагрузку без питания.
    reconstructed: true
    place: power-room
    answers:
      absent: {text: Нет или вне допуска, next: phases}
      present: {text: "Есть, в норме", next: permit-ups}
  permit-ups:
    kind: gate
    text: Получите согласие ДСП на работу с УБП и сделайте запись в ДУ-46.
    why: Ошибка при переключении обесточит всю централизацию.
    reconstructed: true
    place: power-room
    minutes: 3
    next: ups-alarm
  ups-alarm:
    kind: cause
    text: УБП вышел из штатного режима по своему аларму
    detail: Если вернуть штатный режим не удаётся, нажмите «Отказ остался, искать дальше», чтобы перейти к ручному байпасу.
    source: "11.3.12.3"
    remedy: Найдите аларм в руководстве по эксплуатации УБП и выполните его указания. Оно входит в документацию питающей установки.
    remedy_source: "11.3.12.3"
    retest: Нагрузка питается от инвертора, на дисплее УБП нет алармов.
    who: ШН
    place: power-room
    minutes: 15
    next: inverter-off
  inverter-off:
    kind: gate
    text: Перед ручным байпасом убедитесь, что напряжение и частота фидера в норме, а инвертор УБП выключен.
    detail: Инвертор выключают по руководству по эксплуатации УБП.
    why: Сборник требует переключать только при выключенном инверторе. После переключения нагрузку питает один фидер.
    source: "11.3.12.3"
    erratum: Проверка фидера добавлена, в Сборнике её нет.
    place: power-room
    minutes: 3
    grants: inverter-off
    signed_by: Кто проверил
    granted_text: Фидер в норме, инвертор выключен
    refused_text: Условия не выполнены
    next: bypass
  bypass:
    kind: act
    text: Переведите нагрузку на ручной байпас рубильником QS2 в самом УБП. Другой способ — в РЩ сначала включить QS2, затем отключить QS1.
    caution: Сверьте обозначения рубильников со схемой своей установки.
    source: "11.3.12.3"
    place: power-room
    who: ШН
    minutes: 3
    disturbs: true
    needs: [inverter-off]
    next: on-bypass
  on-bypass:
    kind: escalate
    text: Нагрузка на ручном байпасе, без защиты от пропадания фидера. УБП нужен ремонт.
    detail: После ремонта нагрузку возвращают на инвертор по руководству УБП.
    source: "11.3.12.3"
    who: ДСП, диспетчер ШЧ, сервисная служба УБП
    tell: Аларм УБП, время перевода на байпас, положение QS1 и QS2, от какого фидера идёт питание.

  # The feeders and the changeover cabinet
  phases:
    kind: ask
    text: Посмотрите на жёлтые светодиоды фаз этого фидера на двери шкафа АВР.
    why: Они показывают, дошёл ли фидер до шкафа.
    source: "11.3.12.2"
    place: power-room
    who: ШН
    minutes: 0.5
    answers:
      dark: {text: Горят не все или ни один, next: permit-input}
      lit: {text: Горят все, next: permit-changeover}
  permit-input:
    kind: gate
    text: Получите согласие ДСП на работу в питающей установке и сделайте запись в ДУ-46.
    detail: Работайте по правилам электробезопасности. Перед ремонтом снимите напряжение и проверьте, что его нет.
    why: Дальше придётся измерять на вводе под напряжением и переключать автоматы.
    source: "11.3.12.2"
    reconstructed: true
    place: power-room
    minutes: 3
    next: input
  input:
    kind: ask
    text: Измерьте напряжение всех фаз на входных клеммах ВУФ.
    detail: Допуск возьмите из документации установки, Сборник его здесь не даёт.
    caution: Клеммы под напряжением и при выключенном вводном автомате.
    why: Так отказ внешнего электроснабжения отделяется от отказа установки.
    source: "11.3.12.2"
    place: power-room
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 3
    answers:
      bad: {text: Фазы нет или напряжение вне допуска, next: feeder}
      good: {text: Все фазы в норме, next: input-breakers}
    cannot: input-breakers
  feeder:
    kind: cause
    text: Фидер не даёт нормального напряжения
    source: "11.3.12.2"
    remedy: Сообщите энергодиспетчеру и диспетчеру ШЧ. Убедитесь, что нагрузку несёт другой источник.
    who: Дистанция электроснабжения
    place: power-room
    next: input-breakers
  input-breakers:
    kind: ask
    text: Посмотрите на вводные автоматы ВУФ и автоматы ввода питания в АВР.
    why: Напряжение на вводе есть, а до АВР не доходит.
    source: "11.3.12.2"
    place: power-room
    who: ШН
    answers:
      tripped: {text: Один выключен, next: input-breaker}
      closed: {text: Все включены, next: quality}
  input-breaker:
    kind: cause
    text: Выключен вводной автомат ВУФ или АВР
    caution: Сначала выясните, не отключён ли он для чьей-то работы.
    source: "11.3.12.2"
    remedy: Убедитесь, что за автоматом нет замыкания, и включите его один раз. Если сработает снова, сначала найдите замыкание.
    who: ШН
    place: power-room
    minutes: 5
    next: quality
  permit-changeover:
    kind: gate
    text: Получите согласие ДСП на работу в шкафу АВР и сделайте запись в ДУ-46.
    why: Нагрузка может переключиться или остаться без фидера.
    reconstructed: true
    place: power-room
    minutes: 3
    next: quality
  quality:
    kind: ask
    text: Посмотрите на индикацию реле контроля качества напряжения.
    why: На фидер, который это реле бракует, нагрузка не перейдёт.
    source: "11.3.12.2"
    place: power-room
    who: ШН
    answers:
      bad: {text: Показывает плохое питание, next: poor-feeder}
      good: {text: Показывает норму, next: handles}
  poor-feeder:
    kind: cause
    text: Реле контроля бракует напряжение фидера
    source: "11.3.12.2"
    remedy: Измерьте напряжения фаз и передайте их энергодиспетчеру. Уставки реле не меняйте.
    who: ШН, дистанция электроснабжения
    place: power-room
    next: handles
  handles:
    kind: ask
    text: Посмотрите на ручки управления АВР.
    why: Каждая должна стоять точно в нужном положении.
    source: "11.3.12.2"
    place: power-room
    who: ШН
    answers:
      between: {text: Одна между положениями или не в том, next: handle}
      right: {text: Все стоят верно, next: switch-off}
  handle:
    kind: cause
    text: Ручка управления АВР не в требуемом положении
    source: "11.3.12.2"
    remedy: Доведите её до нужного положения, до фиксации.
    remedy_source: "11.3.12.2"
    who: ШН
    place: power-room
    next: switch-off
  switch-off:
    kind: gate
    text: Решите по схеме, от чего будет питаться нагрузка без АВР, и получите согласие ДСП на отключение.
    why: Отключение цепей АВР может оставить централизацию на одной батарее.
    reconstructed: true
    place: power-room
    minutes: 5
    next: dead
  dead: {kind: act, makes: changeover-off, who: ШН, minutes: 5, next: isolate}
  isolate:
    kind: gate
    text: Убедитесь по правилам электробезопасности, что на проверяемых цепях АВР нет напряжения.
    why: Дальше придётся прозванивать контакты и менять узлы, а к шкафу подходит не один фидер.
    source: "11.3.12.2"
    reconstructed: true
    place: power-room
    minutes: 3
    grants: isolation
    signed_by: Кто снял и проверил напряжение
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: contacts
  contacts:
    kind: ask
    text: Прозвоните контакты ручек, кнопок и колодку КАВР, затем осмотрите элементы шкафа.
    why: Фидер в норме, значит, разомкнута цепь управления или отказал узел АВР.
    source: "11.3.12.2"
    place: power-room
    instrument: Омметр
    who: ШН
    minutes: 15
    needs: [isolation, changeover-off]
    answers:
      contact: {text: Обрыв или плохой контакт, next: contact}
      damaged: {text: Виден повреждённый элемент, next: damaged}
      nothing: {text: Ничего не найдено, next: hidden}
  contact:
    kind: cause
    text: Нет контакта в ручке, кнопке или колодке КАВР
    source: "11.3.12.2"
    remedy: Восстановите соединение или замените элемент из ЗИП РЩ.
    who: ШН
    place: power-room
    minutes: 15
    undoes: changeover-off
    next: switch-off
  damaged:
    kind: cause
    text: Повреждён элемент шкафа АВР
    source: "11.3.12.2"
    remedy: Замените его точно таким же из ЗИП РЩ.
    remedy_source: "11.3.12.2"
    forms: [apparatus]
    who: ШН
    place: power-room
    minutes: 20
    undoes: changeover-off
    next: switch-off
  hidden:
    kind: cause
    text: Скрытый отказ одного из узлов АВР
    source: "11.3.12.2"
    remedy: Меняйте узлы по одному на точно такие же, каждый раз снимая напряжение, пока АВР не заработает.
    remedy_source: "11.3.12.2"
    forms: [apparatus]
    who: ШН
    place: power-room
    minutes: 60
    undoes: changeover-off
