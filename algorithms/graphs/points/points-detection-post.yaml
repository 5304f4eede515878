id: points-detection-post
title: "Двух- и пятипроводная схемы: контрольная цепь на посту"
family: points
covers: [points.2-wire, points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. Общая часть двух схем — реле ОК и питание контрольной цепи. Если здесь всё исправно, поиск продолжают в линии.
order: 46
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: ok-relay}
  ok-relay:
    kind: ask
    text: Посмотрите на нейтральный якорь реле ОК.
    detail: Рукоятка остаётся в положении, в котором нет контроля.
    why: Если ОК под током, линия и выпрямитель работают, и искать нужно сначала на посту.
    place: relay-room
    minutes: 0.5
    probe: {look: ok}
    answers:
      down: {text: Отпущен, when: [down], next: ok-voltage}
      up: {text: Притянут, when: [up], next: repeaters}
      restored: {text: "Притянут, и контроль уже вернулся сам", when: [restored], next: fleeting}
  fleeting: {kind: call, graph: points-machine, at: open-ruler, next: unknown}
  repeaters: {kind: call, graph: points-2-wire-lamps, at: repeater, next: unknown}

  ok-voltage:
    kind: measure
    text: Измерьте постоянное напряжение на обмотке реле ОК.
    why: Если оно в норме, а якорь отпущен, виновато само реле.
    caution: На обмотке есть и опасное переменное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.detection-dc
    any_polarity: true
    probe: {volts_dc: [ok-1, ok-2]}
    low: supply
    ok: ok-faulty
  supply:
    kind: measure
    text: Измерьте переменное напряжение питания контрольной цепи после её предохранителя.
    detail: Если предохранитель стоит перед трансформатором, измеряйте на вторичной обмотке.
    why: Прежде чем идти на стрелку, стоит исключить всё, что проверяется на посту.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-supply
    probe: {volts_ac: [detection-fused, ok-2]}
    low: fuse
    ok: capacitor
  fuse:
    kind: ask
    text: Проверьте предохранитель контрольной цепи.
    why: Если он цел, напряжения не даёт трансформатор или его питание.
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-detection}
    answers:
      blown: {text: Перегорел, when: [blown], next: fuse-blown}
      whole: {text: Цел, when: [whole], next: transformer}
  capacitor:
    kind: measure
    text: Измерьте переменное напряжение на конденсаторе контрольной цепи.
    why: На исправном конденсаторе падает малая часть напряжения. На оборванном или высохшем — почти всё, на пробитом — ничего.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-capacitor
    probe: {volts_ac: [detection-limited, ok-1]}
    low: resistor
    ok: return
    high: capacitor-faulty
    cannot: return
  resistor:
    kind: measure
    text: Измерьте переменное напряжение питания после резистора контрольной цепи.
    detail: Второй щуп — на общем проводе трансформатора и реле ОК.
    why: Ноль на конденсаторе бывает и при его пробое, и когда ток до него не доходит.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [detection-limited, ok-2]}
    low: resistor-open
    ok: capacitor-faulty

  ok-faulty:
    kind: cause
    forms: [apparatus]
    text: Реле ОК не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку. Замените реле ОК или блок, в котором оно стоит.
    who: ШН
    place: relay-room
    faults: [ok.stuck, ok-coil.open]
    next: supply
  fuse-blown:
    kind: cause
    forms: [fuse]
    text: Перегорел предохранитель контрольной цепи
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    place: relay-room
    faults: [fuse-detection.blown]
    next: ok-relay
  transformer:
    kind: cause
    forms: [apparatus]
    text: Контрольный трансформатор не даёт нужного напряжения
    remedy: Проверьте питание первичной обмотки. Если оно в норме, замените трансформатор или блок, в котором он стоит.
    who: ШН
    place: relay-room
    faults: [transformer.dead, transformer.weak]
    next: ok-relay
  resistor-open:
    kind: cause
    forms: [apparatus]
    text: Обрыв резистора контрольной цепи
    remedy: Проверьте пайки. Замените резистор на такой же или блок, в котором он стоит.
    who: ШН
    place: relay-room
    faults: [detection-resistor.open]
  capacitor-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен конденсатор контрольной цепи
    caution: Конденсатор может оставаться заряженным.
    remedy: Проверьте пайки. Замените конденсатор на такой же или блок, в котором он стоит.
    who: ШН
    place: relay-room
    faults: [detection-capacitor.open, detection-capacitor.short, detection-capacitor.dry]
  unknown:
    kind: escalate
    text: Реле ОК под током, а причина потери контроля не найдена. Ищите по принципиальной схеме стрелки.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер стрелки, положение якорей ОК, ППС, ПК и МК, что уже проверено и заменено.
