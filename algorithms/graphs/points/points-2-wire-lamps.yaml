id: points-2-wire-lamps
title: "Двух- и пятипроводная схемы: реле ПК, МК и лампы"
family: points
covers: [points.2-wire, points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. Для случая, когда реле ОК под током, а контроля на пульте нет.
order: 45
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: repeater}
  repeater:
    kind: ask
    text: "Посмотрите на реле того положения, в котором нет контроля: ПК для плюса, МК для минуса."
    why: Если оно под током, стрелка контроль имеет, и неисправна только индикация.
    source: "10.3.4.5"
    place: relay-room
    minutes: 0.5
    probe: {look: "{repeater}"}
    answers:
      down: {text: Якорь отпущен, when: [down], next: after-ok}
      up: {text: Якорь притянут, when: [up], next: on-lamp}
  after-ok:
    kind: measure
    text: Измерьте напряжение между минусом батареи и выходом поляризованного контакта ОК нужного положения.
    why: До этой точки — питание и контакты ОК, после — контакт ППС и обмотка.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: ["ok-{side}", m]}
    low: after-fuse
    ok: on-winding
  after-fuse:
    kind: measure
    text: Измерьте напряжение между минусом батареи и выходом предохранителя цепи ПК и МК.
    why: Если питание есть, его не пропускает реле ОК.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [repeaters-fused, m]}
    low: before-fuse
    ok: blades
  before-fuse:
    kind: measure
    text: Измерьте напряжение между минусом батареи и входом этого предохранителя.
    why: Если на входе оно есть, цепь рвёт предохранитель.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [p, m]}
    low: battery
    ok: fuse
  blades:
    kind: ask
    text: Узнайте, в каком положении стоят остряки на самом деле. Оно совпадает с рукояткой?
    why: Реле ОК может верно показывать, что стрелка осталась в другом положении. Тогда менять его незачем.
    place: relay-room
    minutes: 2
    probe: {look: switch}
    answers:
      agrees: {text: Совпадает, when: [home], next: ok-contacts}
      differs: {text: Остряки в другом положении, next: permit-again}
  permit-again: {kind: call, graph: points-permission, next: scheme}
  scheme:
    kind: ask
    text: По какой схеме управляется стрелка?
    why: В пятипроводной схеме ОК видит прежнее положение, только если не перебросилось ППС. В двухпроводной виновата бывает и рабочая цепь.
    place: relay-room
    minutes: 0
    probe: {watch: scheme}
    answers:
      two-wire: {text: Двухпроводная, when: [point-2-wire], next: not-thrown}
      five-wire: {text: Пятипроводная, when: [point-5-wire], next: not-started}
  not-started: {kind: call, graph: points-2-wire-start, at: hold}
  not-thrown: {kind: call, graph: points-2-wire-working, at: fuse}
  on-winding:
    kind: measure
    text: Измерьте напряжение на обмотке этого реле, ПК или МК.
    why: Если оно есть, а якорь отпущен, виновато само реле. Если нет — контакт ППС.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: ["repeater-{side}", m]}
    low: pps-contact
    ok: repeater-faulty
  on-lamp:
    kind: measure
    text: Измерьте напряжение на лампе контроля, которая не горит.
    detail: Если лампы горят только по кнопке подсветки, держите её нажатой.
    why: Напряжение на негорящей лампе означает, что она перегорела.
    place: panel
    instrument: Вольтметр по роду питания ламп
    norm: point.lamp-voltage
    any_polarity: true
    probe: {volts_dc: ["lamp-{side}", m]}
    low: lamp-circuit
    ok: lamp

  battery:
    kind: cause
    forms: [battery]
    text: Питание реле ПК и МК пропало или занижено
    remedy: Проверьте контрольную батарею, её заряд и подачу питания на статив.
    who: ШН
    place: relay-room
    faults: [battery.dead, battery.weak]
  fuse:
    kind: cause
    forms: [fuse]
    text: Перегорел предохранитель цепи ПК и МК
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    place: relay-room
    faults: [fuse-repeaters.blown]
    next: repeater
  ok-contacts:
    kind: cause
    forms: [apparatus]
    text: Реле ОК не замыкает цепь ПК или МК
    caution: Не ставьте перемычки на контрольные контакты.
    remedy: Проверьте монтаж и розетку. Если перед отказом работали с кабелем или выпрямителем, сначала проверьте полярность на ОК. При отказе контакта или якоря замените реле.
    who: ШН
    place: relay-room
    faults: [ok-polar.stuck, ok-front.open, ok-plus.open, ok-minus.open]
  pps-contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт ППС к реле ПК или МК
    caution: Не ставьте перемычки на контрольные контакты.
    remedy: Убедитесь, что якорь ППС стоит по рукоятке, проверьте монтаж и розетку. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
    faults: [pps-pk.open, pps-mk.open]
  repeater-faulty:
    kind: cause
    forms: [apparatus]
    text: Реле ПК или МК не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку. Замените реле или блок, в котором оно стоит.
    who: ШН
    place: relay-room
    faults: [pk.stuck, mk.stuck, pk-coil.open, mk-coil.open]
  lamp-circuit:
    kind: cause
    text: Напряжение не доходит от контакта ПК или МК до лампы
    remedy: Проверьте питание ламп и провод к пульту. При отказе фронтового контакта замените реле.
    who: ШН
    place: relay-room
    faults: [pk-front.open, mk-front.open]
  lamp:
    kind: cause
    text: Перегорела лампа контроля на пульте
    remedy: Замените лампу, проверьте её патрон.
    who: ШН
    place: panel
    faults: [lamp-plus.burnt, lamp-minus.burnt]
