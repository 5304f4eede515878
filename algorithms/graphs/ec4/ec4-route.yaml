id: ec4-route
title: "ЭЦ-4: не открывается светофор"
family: ec4
covers: [ec4.route]
provenance: manual
about: Следует разделу 7.3. Поиск делят три признака на табло — указатель направления, белая полоса и повторитель светофора. Рисунков 7.1 и 7.2 в нашем экземпляре Сборника нет.
order: 10
symptoms:
  - "Светофор не открывается, белой полосы нет"
  - {text: "Белая полоса есть, а светофор не открывается", start: permit-signal}
  - {text: От кнопки светофора не загорается указатель направления, start: permit-arrow}
keywords: [маршрут не задаётся, маршрут не замыкается, сигнал не открывается, реле направления, раздельное управление, ТР-66]
retest: Попросите ДСП открыть светофор по тому же маршруту. Должны загореться указатель направления, белая полоса и повторитель.
repairs_disturb: true
start: arrow
nodes:
  arrow:
    kind: ask
    text: Узнайте у ДСП, загоралась ли стрелка-указатель направления, когда он нажимал кнопку светофора.
    detail: У поездного маршрута она зелёная, у маневрового белая.
    why: Указатель показывает, что сработали кнопочное реле и реле направления.
    source: "7.3.1"
    place: panel
    who: ДСП
    minutes: 0.5
    answers:
      dark: {text: Не загорается, next: permit-arrow}
      no-strip: {text: "Загорается, белой полосы нет", next: conditions}
      strip: {text: "Загорается, белая полоса есть", next: permit-signal}

  # Button and direction relays
  permit-arrow: {kind: call, graph: interlocking-permission, next: same-way}
  same-way:
    kind: ask
    text: Попросите ДСП нажать кнопки других светофоров того же направления и рода.
    why: Если от них указатель горит, реле направления исправно.
    caution: При готовых стрелках светофор откроется. Кнопки выбирает ДСП.
    source: "7.3.1"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      lit: {text: Указатель загорается, next: button}
      dark: {text: Не загорается, next: other-way}
  other-way:
    kind: ask
    text: Теперь попросите ДСП нажать кнопки другого рода, затем поездные и маневровые встречного направления.
    why: Так одно реле направления отделяется от общего питания схемы.
    source: "7.3.1"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      lit: {text: Другие указатели загораются, next: smb}
      dark: {text: Не загорается ни один, next: tspb}
  tspb:
    kind: ask
    text: Проверьте стативный полюс ТСПБ до и после его предохранителя.
    why: Когда не действует ни одна кнопка, вероятнее всего перегорел он.
    source: "7.3.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      blown: {text: После предохранителя полюса нет, next: tspb-fuse}
      present: {text: Полюс есть, next: smb}
      dead: {text: Нет и до предохранителя, next: trace-poles}
  smb:
    kind: ask
    text: Проверьте полюс СМБ на выводе 1 несработавшего реле направления — Н, Ч, НМ или ЧМ.
    detail: Измеряйте относительно плюсовой шины статива.
    why: Без этого полюса реле не встанет ни от одной кнопки своего направления.
    source: "7.3.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Полюса нет, next: no-smb}
      present: {text: Полюс есть, next: direction-relay}
  button:
    kind: ask
    text: Проверьте, замыкается ли контакт нажатой кнопки этого светофора.
    why: Когда не действует одна кнопка, обычно виновата она сама.
    source: "7.3.1"
    place: panel
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      open: {text: Не замыкается или замыкается через раз, next: bad-button}
      closed: {text: Замыкается, next: button-coil}
    cannot: button-coil
  button-coil:
    kind: ask
    text: При нажатой кнопке проверьте напряжение на обмотке её кнопочного реле.
    why: Реле, которое не встаёт при нормальном напряжении, неисправно.
    source: "7.3.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      stuck: {text: "Напряжение есть, реле не встаёт", next: button-relay}
      absent: {text: Напряжения нет, next: trace-poles}
      works: {text: Реле встаёт, next: button-contact}
  tspb-fuse:
    kind: cause
    text: Перегорел предохранитель стативного полюса ТСПБ
    caution: Только того же номинала. Если сгорит снова, сначала найдите замыкание.
    source: "7.3.1"
    remedy: Замените предохранитель.
    remedy_source: "7.3.1"
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: smb
  no-smb:
    kind: cause
    text: Полюс СМБ не доходит до вывода 1 реле направления
    source: "7.3.1"
    remedy: Последовательно проверьте всю цепочку, по которой питание приходит на этот вывод, и устраните обрыв.
    remedy_source: "7.3.1"
    who: ШН
    place: relay-room
    next: trace-walk
  direction-relay:
    kind: cause
    text: Не срабатывает реле направления Н, Ч, НМ или ЧМ
    source: "7.3.1"
    remedy: Проверьте его обмотку и плюс, приходящий от кнопочных реле. Если реле встаёт, замените лампочку указателя.
    who: ШН
    place: relay-room
    next: trace
  bad-button:
    kind: cause
    text: Неисправна кнопка светофора
    source: "7.3.1"
    remedy: Почистите и отрегулируйте её контакты.
    remedy_source: "7.3.1"
    who: ШН
    place: panel
    next: button-coil
  button-relay:
    kind: cause
    text: Неисправно кнопочное реле
    source: "7.3.1"
    remedy: Замените реле.
    remedy_source: "7.3.1"
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
  button-contact:
    kind: cause
    text: Кнопочное реле не включает реле направления
    reconstructed: true
    remedy: Проверьте его контакт в цепи реле направления и провод от него. Замените реле или восстановите монтаж.
    who: ШН
    place: relay-room
    next: trace-walk

  # No white strip: the КС circuit
  conditions: {kind: call, graph: interlocking-route-conditions, next: permit-ks}
  permit-ks: {kind: call, graph: interlocking-permission, at: routes, next: ks}
  ks:
    kind: ask
    text: При нажатой кнопке светофора посмотрите на контрольно-секционные реле КС маршрута.
    why: Если условия выполнены, а полосы нет, оборвана их цепь.
    source: "7.3.2"
    reconstructed: true
    place: relay-room
    disturbs: true
    answers:
      down: {text: Не встают, next: narrow}
      up: {text: Встают, next: no-locking}
    cannot: narrow
  no-locking:
    kind: cause
    text: Реле КС встают, но маршрут не замыкается или не подсвечивается
    reconstructed: true
    remedy: Проверьте, отпадают ли маршрутные и замыкающие реле. Если нет, замените прибор этой секции. Если да, проверьте питание белых лампочек и ищите дальше в сигнальной цепи.
    who: ШН
    place: relay-room
    next: repeater

  # White strip, no signal
  permit-signal: {kind: call, graph: interlocking-permission, at: routes, next: repeater}
  repeater:
    kind: ask
    text: Попросите ДСП снова нажать кнопку и следите за повторителем светофора.
    why: Короткая вспышка значит, что сигнальное реле встало, но разрешающий огонь не загорелся.
    source: "7.3.3"
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      blinks: {text: Вспыхивает и гаснет, next: lamp}
      dark: {text: Не загорается совсем, next: field}
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
  field:
    kind: ask
    text: Посмотрите на табло, нет ли занятости за светофором, потери контроля стрелки или сигнала о неисправности светофора.
    detail: Для выходного проверьте и участок удаления, и направление на перегоне.
    why: При белой полосе светофор не открывают либо цепь сигнального реле, либо напольные устройства.
    source: "7.3.3"
    reconstructed: true
    place: panel
    minutes: 0.5
    answers:
      normal: {text: Всё в порядке, next: signal-circuit}
      fault: {text: Что-то из этого есть, next: field-device}
    cannot: signal-circuit
  field-device:
    kind: cause
    text: Светофор не открывается из-за напольного устройства
    caution: Не обходите его контакт в сигнальной цепи.
    source: "7.3.3"
    remedy: Если участок действительно занят или перегон установлен на приём, отказа нет. Иначе ищите по разделу этого устройства — «Рельсовые цепи», «Стрелки» или «Автоблокировка». У светофора начните с ламп.
    who: ШН
    place: panel
    next: signal-circuit
  signal-circuit:
    kind: act
    text: Найдите на принципиальной схеме цепь сигнального реле этого маршрута. Обрыв нужно искать в ней.
    source: "7.3.3"
    place: relay-room
    minutes: 2
    next: narrow

  # Either circuit
  narrow: {kind: call, graph: interlocking-route-conditions, at: narrow, next: mounting}
  mounting:
    kind: ask
    text: Посмотрите, как смонтированы реле проверяемой части маршрута.
    why: При блочном монтаже цепь часто рвётся в штепсельном разъёме блока.
    source: "7.1, 7.3.2, 7.3.3"
    reconstructed: true
    place: relay-room
    minutes: 0
    answers:
      blocks: {text: В блоках, next: gap}
      relays: {text: Отдельными реле на стативах, next: trace-poles}
  gap:
    kind: measure
    text: У блоков этой части маршрута измерьте зазор от стопорной гайки на раме до заднего выступа скобы винта. Введите наибольший.
    why: Ножи блока врублены надёжно, если зазор меньше 16 мм.
    source: "7.3.2"
    place: relay-room
    instrument: Линейка или штангенциркуль
    minutes: 3
    norm: ec4.block-gap
    ok: trace-poles
    high: unseated
    cannot: trace-poles
  unseated:
    kind: cause
    text: Блок вставлен не до конца, в его разъёме потерян контакт
    source: "7.3.2, 7.3.3"
    remedy: Дошлите блок без перекоса и закрепите, чтобы зазор стал меньше 16 мм. Если он не идёт, осмотрите ножи и гнёзда.
    who: ШН
    place: relay-room
    next: trace-poles
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-poles: {kind: call, graph: interlocking-open-circuit, at: poles}
  trace-walk: {kind: call, graph: interlocking-open-circuit, at: walk}
