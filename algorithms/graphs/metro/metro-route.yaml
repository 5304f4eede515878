id: metro-route
title: 'Метро: отмена и размыкание маршрута'
family: metro
covers: [metro.route]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Маршрут не разомкнулся за поездом или не отменяется. Искусственная разделка идёт только при закрытом светофоре и отменённых авторежимах.
order: 50
symptoms:
  - Маршрут в метро не разомкнулся после прохода поезда
  - {text: Маршрут или авторежим не отменяется кнопкой ГОК, start: cancel}
keywords: [метро, искусственная разделка, ГОК, ОИРК, ИРК, контроль прибытия, контроль остановки, авторежим]
retest: Вместе с ДСЦП задайте и отмените маршрут, затем проследите за его размыканием за поездом. Опломбируйте кнопки и запишите показания счётчиков.
changes:
  block:
    title: Включена автоблокировка
    do: Попросите ДСЦП включить автоблокировку и убедитесь, что авторежим отменился.
    undo: По согласованию с диспетчером попросите ДСЦП отключить автоблокировку.
    why: При её включении авторежимы снимаются сами.
    source: 9.16.4
    place: metro-panel
  occupied:
    title: Рельсовая цепь занята искусственно
    do: Займите одну из рельсовых цепей этой части маршрута способом, принятым на вашем метрополитене, и убедитесь, что светофор закрылся.
    undo: Снимите искусственную занятость и убедитесь, что цепь свободна, а светофор остался закрытым.
    why: Другого способа закрыть светофор здесь нет.
    source: 9.16.4
    place: rails
start: stuck
nodes:
  stuck:
    kind: ask
    text: Посмотрите, что осталось на пульте в неразомкнутом маршруте.
    why: Маршрут размыкается, когда поезд прошёл его по порядку, секции свободны, а стрелки имеют контроль.
    source: 9.17.3; 9.17.5; 9.18
    place: metro-panel
    answers:
      point: {text: 'Стрелка без контроля, даже если занята и секция', next: trailed}
      occupied: {text: Стрелочная секция занята, next: section-release}
      last-part: {text: Замкнута только последняя часть маршрута приёма или подачи, next: arrival}
      cancelled: {text: 'Маршрут отменяли, когда поезд был перед светофором', next: final-release}
      none: {text: 'Поезд прошёл, всё свободно, контроль есть', next: relays}
  trailed: {kind: call, graph: metro-points-permission, at: inspect, next: point-release}
  point-release: {kind: call, graph: metro-route-release, next: point}
  point:
    kind: cause
    text: Маршрут не разомкнулся из-за потери контроля стрелки
    source: 9.17.5; 9.9.5
    remedy: Восстановите контроль по алгоритму схемы этой стрелки.
    who: ШН
    place: metro-panel
    next: help
  section-release: {kind: call, graph: metro-route-release, next: section}
  section:
    kind: cause
    text: Маршрут не разомкнулся из-за занятой стрелочной секции
    source: 9.17.5
    remedy: Если состава на ней нет, ответьте, что неисправность осталась, и перейдите к рельсовой цепи.
    who: ШН
    place: metro-panel
    next: track
  track: {kind: call, graph: metro-track, next: help}
  final-release: {kind: call, graph: metro-route-release, next: final}
  final:
    kind: cause
    text: Маршрут был замкнут окончательно, отказа нет
    source: 9.16.3; 9.17.5
    remedy: Такой маршрут после отмены всегда разделывают искусственно. Задайте нужный маршрут.
    remedy_source: 9.16.3; 9.17.5
    who: ДСЦП
    place: metro-panel
    next: help
  arrival:
    kind: ask
    text: Проверьте, освободил ли поезд цепь перед платформой и занял ли последнюю цепь перед выходным светофором. Выждите 20 с.
    detail: При подаче из тупика в неправильном направлении состав должен освободить последнюю стрелочную секцию. При заданных сразу приёме и отправлении контроль остановки отключён.
    why: Контроль остановки столько держит охранную стрелку замкнутой.
    source: '9.18'
    place: metro-panel
    wait_seconds: 20
    answers:
      released: {text: Маршрут разомкнулся, next: delay}
      short: {text: Одно из условий не выполнено, next: position}
      held: {text: 'Всё выполнено, маршрут замкнут', next: arrival-release}
  delay:
    kind: cause
    text: Шла выдержка контроля остановки, отказа нет
    source: '9.18'
    remedy: Ничего делать не нужно.
    who: ДСЦП
    place: metro-panel
    next: stuck
  position:
    kind: cause
    text: Не выполнены условия контроля остановки
    source: '9.18'
    remedy: Уточните, где стоит состав. Если индикация с этим не сходится, проверяйте рельсовую цепь.
    who: ДСЦП
    place: metro-panel
    next: track
  arrival-release: {kind: call, graph: metro-route-release, next: arrival-permit}
  arrival-permit: {kind: call, graph: metro-consent, next: arrival-failed}
  arrival-failed:
    kind: cause
    text: Не сработал контроль остановки
    source: 9.17.5; 9.18
    remedy: Проверьте контакты обеих рельсовых цепей в его схеме и элемент выдержки времени.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  relays:
    kind: ask
    text: До разделки посмотрите на реле ГС, М-1 и М-2 этой сигнальной группы.
    why: На пульте их не видно, а разделка поставит их под ток и скроет отказ.
    source: 9.17.2; 9.17.3
    place: relay-room
    minutes: 2
    answers:
      gs: {text: ГС осталось под током, next: gs-permit}
      m1: {text: М-1 без тока, next: m1-release}
      m2: {text: 'М-1 под током, М-2 без тока', next: m2-release}
      both: {text: М-1 и М-2 под током, next: lock-release}
    cannot: unseen-release
  gs-permit: {kind: call, graph: metro-consent, next: gs}
  gs:
    kind: cause
    text: Реле ГС не обесточилось за поездом
    caution: Это может быть ложная свободность. Сразу сообщите диспетчеру.
    source: 9.17.1; 9.17.3
    reconstructed: true
    remedy: Убедитесь, что маршрут не задан заново авторежимом. Проверьте шунтирование первой цепи за светофором и само реле.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  m1-release: {kind: call, graph: metro-route-release, next: m1-permit}
  m2-release: {kind: call, graph: metro-route-release, next: m2-permit}
  lock-release: {kind: call, graph: metro-route-release, next: lock-permit}
  m1-permit: {kind: call, graph: metro-consent, next: m1}
  m2-permit: {kind: call, graph: metro-consent, next: m2}
  lock-permit: {kind: call, graph: metro-consent, next: lock}
  unseen-release: {kind: call, graph: metro-route-release, next: help}
  m1:
    kind: cause
    text: Маршрутное реле М-1 не отметило занятие участка
    source: 9.17.3
    remedy: Проверьте цепь М-1 и шунтирование стрелочно-путевого участка.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  m2:
    kind: cause
    text: Маршрутное реле М-2 не отметило освобождение участка
    source: 9.17.3
    remedy: Проверьте цепь М-2 и шунтирование следующего участка.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  lock:
    kind: cause
    text: Не возбуждается замыкающее реле З
    source: 9.17.2
    reconstructed: true
    remedy: Проверьте в его цепи контакты маршрутных, путевых и стрелочных контрольных реле и обмотку.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  cancel:
    kind: ask
    text: Попросите ДСЦП нажать ГОК на 2–3 с и отпустить. Посмотрите на красную лампочку у кнопки.
    detail: Если отмена больше не нужна, ГОК нажимают повторно.
    why: Без ГОК не отменить ни маршрут, ни авторежим.
    source: 9.16.3; 9.16.4
    who: ДСЦП
    place: metro-panel
    answers:
      flashes: {text: Мигает, next: cancel-permit}
      dark: {text: Не загорается, next: dc}
  cancel-permit:
    kind: gate
    text: Согласуйте отмену с ДСЦП. Для окончательно замкнутого маршрута получите разрешение диспетчера на кнопку-счётчик ОМОК.
    why: Светофор перекроется, а перед ним может быть поезд.
    source: 9.16.3; 12.1
    place: metro-panel
    minutes: 1
    grants: consent
    signed_by: Кто разрешил
    next: cancel-try
  cancel-try:
    kind: ask
    text: Попросите ДСЦП нажать маршрутную кнопку, а при окончательном замыкании — вместе с ОМОК.
    why: Предварительно замкнутый маршрут при этом размыкается, окончательно замкнутый — нет.
    source: 9.16.3
    who: ДСЦП
    place: metro-panel
    disturbs: true
    answers:
      released: {text: 'Светофор закрылся, маршрут разомкнулся', next: order}
      locked: {text: 'Светофор закрылся, маршрут замкнут', next: final-release}
      open: {text: Светофор остался открытым, next: cancel-relays}
  order:
    kind: cause
    text: 'Отмена работает: вероятно, был нарушен порядок нажатий'
    source: 9.16.3
    reconstructed: true
    remedy: Отменяйте маршрут в этом порядке. Если сбой повторится, проверьте контакты кнопок.
    who: ДСЦП
    place: metro-panel
    next: help
  cancel-relays:
    kind: cause
    text: Отказ реле отмены маршрутов
    source: 9.16.3
    reconstructed: true
    remedy: Проверьте общие реле ГВ и ГО, реле КНО этой группы и кнопку ОМОК.
    who: ШН
    place: relay-room
    disturbs: true
    next: dc
  dc:
    kind: ask
    text: Узнайте, можно ли передать станцию на диспетчерское управление.
    why: Диспетчер отменит маршрут без кнопки ГОК.
    source: 9.16.4
    place: metro-panel
    answers:
      possible: {text: Можно, next: dc-permit}
      impossible: {text: Нельзя, next: auto}
  dc-permit:
    kind: gate
    text: Согласуйте с диспетчером передачу станции на его управление и ремонт кнопки. Запишите отказ в Журнал осмотра.
    why: Управление станцией перейдёт к другому человеку.
    source: 9.16.4
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто принял управление (ДЦХ)
    next: button
    refused: auto
  auto:
    kind: ask
    text: Посмотрите, установлен ли авторежим, и уточните основное средство сигнализации на линии.
    why: При авторежиме нельзя ни разделать маршрут, ни включить пригласительный сигнал.
    source: 9.16.4
    place: metro-panel
    answers:
      none: {text: Авторежима нет, next: has-point}
      ars: {text: Есть; линия с АЛС-АРС, next: block-permit}
      block: {text: Есть; линия с автоблокировкой, next: by-order}
  by-order:
    kind: escalate
    text: 'ГОК неисправна, авторежим не отменить: стрелки переводят вручную, поезда идут по приказу.'
    source: 9.16.4
    tell: Какой авторежим и маршрут установлены. Разделка и пригласительный сигнал недоступны до ремонта кнопки ГОК.
    who: Поездной диспетчер, ЦДПШ
  block-permit:
    kind: gate
    text: Получите разрешение диспетчера ненадолго включить автоблокировку.
    why: Её включение отменяет авторежимы, но меняет сигнализацию для поездов.
    source: 9.16.4
    reconstructed: true
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    next: block-on
    refused: by-order
  block-on: {kind: act, makes: block, who: ДСЦП, next: block-off}
  block-off: {kind: act, undoes: block, next: has-point}
  has-point:
    kind: ask
    text: Посмотрите, входит ли стрелка в ту часть маршрута, светофор которой надо закрыть.
    why: Без ГОК светофор закрывают потерей контроля стрелки или занятием цепи.
    source: 9.16.4
    place: metro-panel
    answers:
      point: {text: Входит, next: crank-trailed}
      no-point: {text: 'Нет: это первая часть маршрута приёма', next: shunt-permit}
  crank-trailed: {kind: call, graph: metro-points-permission, next: crank-permit}
  crank-permit:
    kind: gate
    text: Убедитесь через диспетчера, что поезд остановлен и по маршруту не пойдёт. Получите разрешение перевести стрелку маршрута курбелем.
    why: Стрелку придётся перевести в замкнутом маршруте при открытом светофоре.
    erratum: Пособие велит перевести стрелку курбелем, не оговаривая остановку движения. Здесь она обязательна.
    detail: При потере контроля стрелки светофор закроется. Пока привод не включён снова, её переводят только курбелем.
    source: 9.7; 9.16.4
    reconstructed: true
    place: point
    minutes: 5
    grants: traffic-stopped
    signed_by: Кто разрешил (ДЦХ)
    next: crank
  crank: {kind: call, graph: metro-points-crank, at: permit, next: button-release}
  shunt-permit:
    kind: gate
    text: Убедитесь через диспетчера, что поезд остановлен, и получите разрешение занять рельсовую цепь маршрута.
    why: Светофор перекроется, а работнику придётся выйти на путь.
    source: 9.16.4
    reconstructed: true
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    next: shunt-on
  shunt-on: {kind: act, makes: occupied, minutes: 5, next: shunt-off}
  shunt-off: {kind: act, undoes: occupied, next: button-release}
  button-release: {kind: call, graph: metro-route-release, next: button}
  button:
    kind: cause
    text: Неисправна кнопка ГОК или её цепь
    source: 9.16.4
    remedy: Проверьте контакты кнопки, питание и реле ГКНО. Замените отказавшее. Если брали курбель, верните его и включите привод.
    who: ШН
    spares: [Кнопка без фиксации]
    place: metro-panel
    disturbs: true
    next: help
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
