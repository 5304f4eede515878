id: block-numeric-coding
title: Сигнальная точка не посылает код
family: block
provenance: reconstructed
about: Часть алгоритма сигнальной точки. Построена по учебному описанию, где код выбирают повторители сигнальных реле, а в рельсы его передаёт реле Т.
order: 12
keywords: [КПТШ, трансмиттер, трансмиттерное реле, нет кодирования, питающий конец]
retest: Убедитесь, что огонь светофора и код, который он посылает, соответствуют поездной обстановке, а оба огневых реле под током.
repairs_disturb: true
circuit: block-signal
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в шкафу сигнальной точки. Убедитесь, что есть запись в ДУ-46.
    why: При замене прибора светофор может перекрыться или погаснуть, а коды пропасть.
    place: panel
    next: relay-t
  relay-t:
    kind: ask
    text: Посмотрите на трансмиттерное реле Т при том огне, при котором пропадают коды.
    why: Оно отделяет выбор кода от питания рельсовой цепи.
    place: cabinet
    minutes: 0.5
    probe: {look: t}
    answers:
      code: {text: Работает кодом, next: after-contact, when: [z, zh, kzh]}
      still: {text: Не работает, next: motor, when: [none]}
      steady: {text: Замкнуто непрерывно, next: closed-motor, when: [steady]}
  after-contact:
    kind: measure
    text: Измерьте напряжение питания рельсовой цепи за контактом реле Т.
    detail: Читайте наибольшее показание, в импульсе.
    why: Если оно есть, код из шкафа уходит.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: track.feed-voltage
    probe: {volts_ac: [feed-out, feed-back]}
    low: before-contact
    ok: track
    high: track
  before-contact:
    kind: measure
    text: Измерьте то же напряжение до контакта реле Т.
    why: Так контакт отделяется от источника.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: track.feed-voltage
    probe: {volts_ac: [feed-in, feed-back]}
    low: track
    ok: t-contact
    high: t-contact
  track: {kind: call, graph: track-25hz-feed, at: primary}
  t-contact:
    kind: cause
    text: Контакт реле Т подгорел или залип
    remedy: Замените реле. Проверьте искрогасящий контур, иначе контакт сгорит снова.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: cabinet
    faults: [t-front.open, t.welded]
  closed-motor:
    kind: ask
    text: Посмотрите, вращаются ли шайбы КПТШ.
    why: Трансмиттер мог остановиться с замкнутым контактом.
    place: cabinet
    minutes: 0.5
    probe: {look: kpt}
    answers:
      turning: {text: Вращаются, next: t-contact, when: [turning]}
      stopped: {text: Стоят, next: motor-volts}
  motor:
    kind: ask
    text: Посмотрите, вращаются ли шайбы КПТШ.
    why: Без трансмиттера нет ни одного кода.
    place: cabinet
    minutes: 0.5
    probe: {look: kpt}
    answers:
      turning: {text: Вращаются, next: t-volts, when: [turning]}
      stopped: {text: Стоят, next: motor-volts}
  motor-volts:
    kind: measure
    text: Измерьте напряжение на двигателе КПТШ.
    why: Если оно есть, неисправен сам трансмиттер.
    caution: Это напряжение опасно для жизни.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [motor-in, ox]}
    low: fuse
    ok: kpt
    high: kpt
  fuse:
    kind: cause
    text: Перегорел предохранитель КПТШ или оборвано его питание
    remedy: Один раз замените предохранитель на такой же номинал. Если он цел, проверьте монтаж.
    who: ШН
    forms: [fuse]
    place: cabinet
    faults: [kpt-fuse.blown]
    next: supply
  supply: {kind: call, graph: block-cabinet-supply}
  kpt:
    kind: cause
    text: Неисправен трансмиттер КПТШ
    caution: Ставьте тот же тип. На соседних точках типы чередуются для защиты от схода стыков.
    remedy: Проверьте разъём и замените трансмиттер.
    who: ШН
    spares: [КПТШ того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [motor-coil.open, motor.stuck, motor.jammed, cam-z.open, cam-zh.open, cam-kzh.open]
  t-volts:
    kind: measure
    text: Измерьте напряжение на обмотке реле Т.
    detail: Читайте наибольшее показание, в импульсе.
    why: Если импульсы приходят, неисправно реле.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [t-in, m]}
    low: cam-volts
    ok: t-faulty
  t-faulty:
    kind: cause
    text: Неисправно трансмиттерное реле Т
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: cabinet
    faults: [t-coil.open, t.stuck]
  cam-volts:
    kind: measure
    text: Измерьте напряжение между входом нужного контакта КПТШ и полюсом М.
    detail: При зелёном огне нужен контакт З, при жёлтом — Ж, при красном — КЖ.
    why: Так трансмиттер отделяется от контактов, которые выбирают код.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: ["cam-{code}-in", m]}
    low: which-code
    ok: kpt
  which-code:
    kind: ask
    text: Посмотрите, под током ли повторитель реле Ж.
    why: Код КЖ проходит ещё и через контакты огневых реле.
    place: cabinet
    minutes: 0.5
    probe: {watch: repeaters}
    answers:
      down: {text: "Без тока, нужен код КЖ", next: proving, when: [red]}
      up: {text: Под током, next: choice}
  choice:
    kind: cause
    text: Нет контакта повторителя Ж или З в цепи выбора кода
    remedy: Пройдите с вольтметром от полюса П через контакты повторителей. Замените реле, на котором теряется напряжение.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [zh2-code.open, z1-code-z.open, z1-code-zh.open]
  proving:
    kind: ask
    text: Посмотрите на огневые реле красной лампы.
    why: При погасшем красном код КЖ выключается намеренно, и красный переносится назад.
    place: cabinet
    minutes: 0.5
    probe: {watch: proving}
    answers:
      neither: {text: Оба без тока, next: red-lamp, when: [neither]}
      some: {text: Хотя бы одно под током, next: kzh-choice}
  red-lamp: {kind: call, graph: block-numeric-lamps, at: permit-red}
  kzh-choice:
    kind: cause
    text: Нет контакта повторителя Ж или огневого реле в цепи кода КЖ
    caution: "Не ставьте перемычку на контакты огневых реле: красный перестанет переноситься."
    remedy: Пройдите с вольтметром от полюса П через эти контакты. Замените реле, на котором теряется напряжение.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [zh2-code-kzh.open, od-code.open]
