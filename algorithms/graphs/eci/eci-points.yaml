id: eci-points
title: "ЭЦИ: схема управления стрелкой"
family: eci
covers: [eci.points]
provenance: reconstructed
about: Раздел 9.4 описывает только кнопки, реле СВ и ОСВ и типы пусковых блоков. В остальном схемы обычные. Рисунков 9.6 и 9.7 в нашем экземпляре Сборника нет, поэтому поиск построен по работе схемы.
order: 30
symptoms: [Стрелка не переводится или не даёт контроля, Мигает лампа контроля положения стрелки]
keywords: [пусковой блок, ПС-И, ПСТ-И, стрелка отключена от управления, И-195-90]
retest: Вместе с ДСП переведите стрелку в оба положения и сверьте контроль с положением остряков. После замены блока выполните проверки по инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: buttons}
  buttons: {kind: call, graph: interlocking-point-control, at: lamps, next: block}
  block:
    kind: ask
    text: Прочитайте тип пускового блока этой стрелки.
    why: От него зависят рабочая и контрольная цепи.
    source: "9.4"
    place: relay-room
    minutes: 0.5
    answers:
      dc: {text: "ПС-И, двухпроводная схема", next: no-handle}
      ac: {text: "ПСТ-И, пятипроводная схема", next: attempt}
  no-handle:
    kind: act
    text: Продолжайте по обычной двухпроводной схеме. Где сказано о рукоятке, ДСП нажимает кнопку СВ и «+» или «−».
    source: "9.4"
    place: panel
    minutes: 0
    next: two-wire
  two-wire: {kind: call, graph: points-2-wire, at: complaint}
  attempt:
    kind: ask
    text: Попросите ДСП перевести стрелку и посмотрите на пусковые реле блока ПСТ-И.
    detail: Где дальше сказано о рукоятке, ДСП нажимает кнопку СВ и «+» или «−».
    why: По ним видно, какая из трёх цепей отказала — пусковая, рабочая или контрольная.
    place: relay-room
    who: ДСП и ШН
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      still: {text: Реле не срабатывают, next: command}
      drops: {text: "Срабатывают и сразу отпадают, двигатель не идёт", next: fuses}
      friction: {text: "Двигатель работает, стрелка не доходит", next: mechanics}
      no-detection: {text: "Стрелка перевелась, контроля нет", next: detection}
  command:
    kind: ask
    text: При нажатых кнопках проверьте по схеме, приходят ли на разъём блока питание и команда перевода.
    why: Так блок отделяется от соединителей и цепей, разрешающих перевод.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 4
    disturbs: true
    needs: [not-trailed]
    answers:
      present: {text: Приходят, next: start-block}
      absent: {text: Чего-то нет, next: trace}
  detection:
    kind: ask
    text: Проверьте напряжение контрольной цепи на кроссе и сравните с исправной стрелкой в том же положении.
    why: Если пост его не выдаёт, идти на стрелку незачем.
    caution: В контрольной цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр
    minutes: 3
    answers:
      none: {text: Напряжения нет, next: detection-supply}
      ac-only: {text: "Переменное есть, постоянного нет", next: five-wire-field}
      same: {text: Такое же, next: start-block}
  fuses: {kind: call, graph: points-5-wire-working, at: fuses, next: start-block}
  mechanics: {kind: call, graph: points-switch, next: beyond}
  trace: {kind: call, graph: interlocking-open-circuit, at: poles, next: beyond}
  five-wire-field: {kind: call, forms: [point-detection], graph: points-5-wire-detection, at: on-rectifier, next: beyond}
  start-block:
    kind: cause
    text: Неисправен блок ПСТ-И или его разъём
    remedy: Проверьте разъёмы соединителей, в том числе к коммутационному блоку С-И. Если контакт надёжен, замените пусковой блок.
    who: ШН
    place: relay-room
    spares: [Блок ПСТ-И]
    forms: [apparatus]
    next: beyond
  detection-supply:
    kind: cause
    text: Пост не питает контрольную цепь стрелки, или линия замкнута
    remedy: Проверьте контрольный предохранитель стрелки на релейном стативе и цепь через блок до кросса. Если они целы, ищите замыкание в линии.
    who: ШН
    place: relay-room
    forms: [point-detection]
    next: start-block
  beyond:
    kind: escalate
    text: Особенности ЭЦИ проверены, причина не найдена
    who: Старший электромеханик
    tell: Номер стрелки, тип блока и результаты измерений. Дальше ищут по принципиальной схеме и алгоритмам раздела «Стрелки».
