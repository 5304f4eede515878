id: points-2-wire-detection
title: "Двухпроводная схема: контрольная цепь"
family: points
covers: [points.2-wire]
provenance: reconstructed
about: Построен по работе схемы. Пост посылает в линию переменный ток, выпрямитель на стрелке создаёт постоянную составляющую, и от неё работает реле ОК. Рассчитан на одиночную стрелку. У спаренных цепь проходит через оба привода и кабель между ними.
order: 43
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
  fleeting: {kind: call, graph: points-machine, at: open-ruler}
  repeaters: {kind: call, graph: points-2-wire-lamps, at: repeater}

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
    ok: line
    high: capacitor-faulty
    cannot: line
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
  line:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 на кроссе, со стороны кабеля.
    why: При обрыве в поле оно не ниже обычного. При замыкании или обрыве на посту оно падает.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [line-1, line-2]}
    low: on-ok
    ok: on-rectifier
  on-ok:
    kind: measure
    text: Измерьте переменное напряжение на обмотке реле ОК.
    why: Замыкание в линии сажает напряжение и здесь. Обрыв на посту — нет.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [ok-1, ok-2]}
    low: short
    ok: post-side
  post-side:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 на кроссе, со стороны поста.
    why: Между реле ОК и кабелем остались тыловые контакты НПС и дужки.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [l1, l2]}
    low: nps-back
    ok: links
  short: {kind: call, graph: points-2-wire-short, at: pull-links, next: autoswitch}

  on-rectifier:
    kind: measure
    text: Измерьте переменное напряжение на выпрямительном блоке.
    detail: У спаренных стрелок найдите блок по схеме. Если напряжение до него не доходит, проверяйте оба привода и кабель между ними.
    why: Если оно доходит до блока, кабель цел, а контакты Р и автопереключателя замкнуты.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [anode, cathode]}
    low: after-reverser
    ok: rectifier
  after-reverser:
    kind: measure
    text: Измерьте переменное напряжение между Л2 и выходом контакта Р того положения, в котором стоит стрелка.
    why: Если за контактом Р напряжение есть, цепь рвёт автопереключатель.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["r-{side}", box-2]}
    low: box
    ok: autoswitch
  box:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 в путевой коробке.
    why: С поста напряжение уходит. Если оно доходит до стрелки, его не пропускает реле Р.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [box-1, box-2]}
    low: cable-open
    ok: reverser-contact
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}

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
    next: line
  capacitor-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен конденсатор контрольной цепи
    caution: Конденсатор может оставаться заряженным.
    remedy: Проверьте пайки. Замените конденсатор на такой же или блок, в котором он стоит.
    who: ШН
    place: relay-room
    faults: [detection-capacitor.open, detection-capacitor.short, detection-capacitor.dry]
    next: line
  nps-back:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через тыловые контакты НПС
    remedy: Убедитесь, что НПС отпустило якорь, проверьте монтаж до кросса. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-back-1.open, nps-back-2.open]
  links:
    kind: cause
    text: Нет контакта в дужках линии на кроссе
    remedy: Восстановите контакт или замените дужку.
    who: ШН
    place: relay-room
    faults: [link-1.open, link-2.open]
    next: line
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв жилы между кроссом и путевой коробкой
    caution: Перепутанные Л1 и Л2 могут дать ложный контроль. После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-1.open, core-2.open]
  rectifier:
    kind: cause
    forms: [apparatus]
    text: Неисправен выпрямительный блок
    caution: Блок, включённый наоборот, может дать ложный контроль.
    remedy: Проверьте его зажимы. Замените блок, сохранив полярность подключения.
    who: ШН
    place: point
    faults: [diode.open, diode.short, rectifier-resistor.open]
    next: autoswitch
  reverser-contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт реверсирующего реле
    remedy: Убедитесь, что якорь Р стоит по положению стрелки, проверьте провода и розетку. При отказе контакта замените реле.
    who: ШН
    place: point
    faults: [reverser-plus.open, reverser-minus.open]
    next: autoswitch
