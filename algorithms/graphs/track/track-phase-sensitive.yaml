id: track-phase-sensitive
title: Фазочувствительная рельсовая цепь с реле ДСШ
family: track
covers: [track.phase-sensitive]
provenance: reconstructed
about: 'Рисунка 3.4 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы и по указанию раздела 3: сначала аппаратура концов, затем рельсовая линия.'
order: 10
circuit: track-phase
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
symptoms:
  - {text: 'Ложная занятость пути или участка на станции, рельсовая цепь 25 Гц с реле ДСШ', start: permit}
keywords: [ДСШ, ЗБ-ДСШ, фазочувствительная, ложная занятость, сектор не поднимается]
start: complaint
nodes:
  complaint:
    kind: ask
    text: Уточните у ДСП, как ведёт себя участок.
    why: Ложная свободность опасна, и ищут её иначе.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      occupied: {text: 'Свободен, а показывает занятость', when: [free, clears], next: permit}
      clear: {text: Показывает свободность под поездом или шунтом, next: loss}
  loss: {kind: call, graph: track-shunt-loss}
  permit: {kind: call, graph: track-permission, next: sector}
  sector:
    kind: ask
    text: Посмотрите на сектор путевого реле.
    why: Если он поднят, рельсовая цепь работает, и искать нужно за реле.
    place: relay-room
    minutes: 0.5
    probe: {look: relay}
    answers:
      down: {text: Опущен, when: [down], next: volts}
      up: {text: Поднят, when: [up], next: repeater}
  repeater: {kind: call, graph: track-repeater, at: coil}
  volts:
    kind: measure
    text: Измерьте напряжение на путевой обмотке реле.
    why: Если оно не занижено, рельсовая линия цела.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-voltage
    probe: {volts_ac: [relay-a, relay-b]}
    low: draw
    ok: local
    high: local
  local:
    kind: measure
    text: Измерьте напряжение на местной обмотке путевого реле.
    why: Сектор поднимается, только когда питаются обе обмотки.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.local-voltage
    probe: {volts_ac: [local-fused, local-b]}
    low: local-fuse
    ok: angle
    high: angle
  angle:
    kind: measure
    text: Измерьте, на какой угол напряжение местной обмотки путевого реле опережает напряжение путевой.
    why: 'Вращающий момент зависит от угла: при неверной фазе реле не сработает и с нормальным напряжением.'
    place: relay-room
    instrument: Фазометр
    minutes: 2
    norm: track.phase-angle
    probe: {gauge: relay-angle}
    low: coil-current
    ok: relay-faulty
    high: coil-current
    cannot: relay-faulty
  coil-current:
    kind: measure
    text: Измерьте ток в путевой обмотке реле.
    why: Обрыв обмотки тоже меняет угол.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.winding-current
    probe: {gauge: relay-coil-current}
    low: relay-faulty
    ok: phasing
    high: phasing
    cannot: relay-faulty
  relay-faulty:
    kind: cause
    text: 'Неисправно путевое реле: обрыв обмотки или заедание сектора'
    detail: Если угол не измеряли, причиной может быть и фазировка.
    caution: Не ставьте перемычки на контакты путевого реле и его повторителя.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    spares: [Реле ДСШ того же типа]
    faults: [relay.stuck, relay-coil.open, relay-local.open]
    forms: [apparatus]
    next: phasing
  phasing:
    kind: cause
    text: 'Нарушена фазировка: перепутаны провода или преобразователи не согласованы'
    caution: 'Не меняйте провода местами наугад: пропадёт защита при пробое изолирующих стыков.'
    remedy: Если заняты и другие участки, проверьте фазирование преобразователей. Если только этот, сверьте со схемой провода там, где недавно работали, и проверьте изолирующие стыки и защитный блок. Затем проверьте чередование фаз со смежными цепями.
    who: ШН
    place: relay-room
    faults: [feed.reversed, local-supply.reversed]
  local-fuse:
    kind: ask
    text: Проверьте предохранитель местных обмоток.
    why: Если он цел, напряжения нет уже до него.
    place: relay-room
    minutes: 0.5
    probe: {look: local-fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: local-fuse-blown}
      whole: {text: Цел, when: [whole], next: local-supply}
  local-fuse-blown:
    kind: cause
    text: Перегорел предохранитель местных обмоток
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    faults: [local-fuse.blown]
    forms: [fuse]
  local-supply:
    kind: cause
    text: Нет питания местных обмоток или оно занижено
    remedy: Проверьте местный преобразователь и провода от панели до статива. Обычно при этом заняты сразу несколько участков.
    who: ШН
    place: power-room
    faults: [local-supply.dead, local-supply.weak]
  draw:
    kind: measure
    text: Измерьте ток в жиле питающего конца на кроссе.
    detail: Без клещей разделите напряжение на ограничивающем резисторе на его сопротивление.
    why: Заниженный ток означает обрыв, завышенный — замыкание. Обычный ток говорит, что повреждение далеко от питающего конца.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: room-feed
    ok: room-relay
    high: room-short
    cannot: room-feed
  room-feed: {kind: call, graph: track-25hz-relay-room, at: cross, next: open-feed}
  open-feed: {kind: call, graph: track-feed-box, at: open, next: open-line}
  open-line: {kind: call, graph: track-rails, at: volts-2, next: relay-end}
  room-short: {kind: call, graph: track-25hz-relay-room, at: back-current, next: short-feed}
  short-feed: {kind: call, graph: track-feed-box, at: short, next: short-line}
  short-line: {kind: call, graph: track-rails, at: current-2, next: short-end}
  short-end: {kind: call, graph: track-relay-box, at: jumper-current, next: relay-end}
  relay-end: {kind: call, graph: track-relay-box, at: extra}
  room-relay: {kind: call, graph: track-25hz-relay-room, at: back, next: far-end}
  far-end: {kind: call, graph: track-relay-box, at: extra, next: far-line}
  far-line: {kind: call, graph: track-rails, at: either-2, next: short-feed}
