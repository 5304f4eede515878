id: alsn-coding
title: Код АЛСН не выходит с питающего конца
family: alsn
circuit: alsn
repairs_disturb: true
retest: Измерьте на входном конце первый интервал и кодовый ток. По расшифровкам поездок убедитесь, что сбои прекратились.
provenance: reconstructed
about: Часть разбора сбоя АЛСН. В Сборнике её нет, она построена по обычной схеме кодирования.
order: 15
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на проверки в схеме кодирования и рельсовой цепи. Сделайте запись в ДУ-46.
    why: При наложении шунта и замене приборов участок покажет занятость, а коды пропадут.
    place: panel
    next: which
  which:
    kind: ask
    text: При включённом кодировании посмотрите, работает ли трансмиттерное реле.
    why: Оно отделяет формирование кода от его силовой цепи.
    place: feed-end
    minutes: 0.5
    probe: {look: tsh, after: idle}
    answers:
      code: {text: Работает кодом, next: kt, when: [z, zh, kzh]}
      still: {text: Не работает или замкнуто непрерывно, next: motor}
  motor:
    kind: ask
    text: Посмотрите, вращаются ли шайбы КПТШ.
    why: Трансмиттер может остановиться и в интервале, и в импульсе.
    place: feed-end
    minutes: 0.5
    probe: {look: kpt, after: idle}
    answers:
      turning: {text: Вращаются, next: tsh-state, when: [turning]}
      stopped: {text: Стоят, next: motor-volts}
  motor-volts:
    kind: measure
    text: Измерьте напряжение на двигателе КПТШ.
    why: Если оно есть, неисправен сам трансмиттер.
    caution: Это напряжение опасно для жизни.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [motor-in, ox], after: idle}
    low: kpt-fuse
    ok: kpt
    high: kpt
  kpt-fuse:
    kind: cause
    text: Перегорел предохранитель КПТШ или нет его питания
    remedy: Один раз замените предохранитель на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    forms: [fuse]
    place: feed-end
    faults: [kpt-fuse.blown]
  kpt:
    kind: cause
    text: Неисправен трансмиттер КПТШ
    remedy: Проверьте разъём и замените трансмиттер на такой же по типу.
    who: ШН
    spares: [КПТШ того же типа]
    forms: [apparatus]
    place: feed-end
    faults: [motor-coil.open, motor.stuck, motor.jammed, cam-contact.open]
  tsh-state:
    kind: measure
    text: Измерьте напряжение на обмотке трансмиттерного реле.
    detail: Читайте наибольшее показание, в импульсе.
    why: Если импульсы приходят, неисправно реле.
    place: feed-end
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [tsh-in, m], after: idle}
    low: cam-volts
    ok: tsh
  tsh:
    kind: cause
    text: Неисправно трансмиттерное реле или его контакт
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: feed-end
    faults: [tsh-coil.open, tsh.stuck, tsh.welded, tsh-front.open]
  cam-volts:
    kind: measure
    text: Измерьте напряжение между входом контакта КПТШ и обратным полюсом.
    why: Так трансмиттер отделяется от цепи включения кодирования.
    place: feed-end
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [cam-in, m], after: idle}
    low: kv-volts
    ok: kpt
  kv-volts:
    kind: measure
    text: Измерьте напряжение на обмотке кодововключающего реле.
    why: Оно получает питание, только когда выполнены условия кодирования.
    place: feed-end
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [kv-in, m], after: idle}
    low: conditions
    ok: kv
  kv:
    kind: cause
    text: Неисправно кодововключающее реле
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    place: feed-end
    faults: [kv-coil.open, kv.stuck, kv-front.open]
  conditions:
    kind: cause
    text: Не собирается цепь включения кодирования
    remedy: Пройдите с вольтметром по цепи кодововключающего реле от полюса до обмотки. Выясните, почему разомкнут найденный контакт.
    who: ШН
    place: feed-end
  kt:
    kind: measure
    text: Измерьте напряжение на вторичной обмотке кодового трансформатора КТ.
    why: Эта точка делит силовую цепь пополам.
    caution: При асимметрии тягового тока на приборах бывает опасное напряжение даже без питания.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.kt-voltage
    probe: {volts_ac: [k1, k2], after: idle}
    low: primary
    ok: limited
    high: limited
  primary:
    kind: measure
    text: Измерьте напряжение на первичной обмотке КТ.
    why: Так трансформатор отделяется от источника.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.source-voltage
    probe: {volts_ac: [c3, c2], after: idle}
    low: source
    ok: kt-faulty
  source:
    kind: measure
    text: Измерьте напряжение источника кодирования до предохранителя.
    why: Так предохранитель отделяется от источника.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.source-voltage
    probe: {volts_ac: [c1, c2], after: idle}
    low: converter
    ok: fuse
  converter:
    kind: cause
    text: Источник кодирования не даёт нужного напряжения
    remedy: Проверьте питание преобразователя частоты. Если оно в норме, замените преобразователь.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [converter.dead, converter.weak]
  fuse:
    kind: cause
    text: Перегорел предохранитель питания кодирования
    remedy: Один раз замените предохранитель на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    forms: [fuse]
    place: feed-end
    faults: [fuse.blown]
  kt-faulty:
    kind: cause
    text: Кодовый трансформатор неисправен или включён не по нормали
    remedy: Сверьте перемычки обмоток с регулировочной таблицей. Трансформатор с обрывом замените.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [kt.open, kt.low]
  limited:
    kind: measure
    text: Измерьте напряжение за ограничительным резистором, перед контактом трансмиттерного реле.
    why: Оно падает и при обрыве резистора, и при замыкании за ним.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.chain-voltage
    probe: {volts_ac: [k3, k2], after: idle}
    low: load
    ok: keyed
  load:
    kind: measure
    text: Измерьте кодовый ток через контакт трансмиттерного реле при свободном участке.
    detail: Читайте наибольшее показание, в импульсе.
    why: При обрыве ток мал, при замыкании велик.
    place: feed-end
    instrument: Токовые клещи или амперметр
    norm: alsn.feed-current
    probe: {gauge: contact-current, after: idle}
    low: limiter
    ok: shorted
    high: shorted
  limiter:
    kind: cause
    text: Обрыв или плохой контакт в ограничительном резисторе
    caution: Не закорачивайте резистор.
    remedy: Замените резистор на такой же по нормали.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [limiter.open, limiter.loose]
  shorted:
    kind: cause
    text: Замыкание в кабеле, изолирующем трансформаторе или дроссель-трансформаторе
    caution: "Дроссельные перемычки не отключайте: по ним идёт тяговый ток."
    remedy: Сняв питание, отключайте их со стороны сигнальных обмоток по очереди и проверяйте ток. Замените повреждённое и восстановите все соединения.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [choke.turns]
  keyed:
    kind: measure
    text: Измерьте напряжение за контактом трансмиттерного реле.
    detail: Читайте наибольшее показание, в импульсе.
    why: Реле может работать, а контакт — не замыкаться.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.chain-voltage
    probe: {volts_ac: [k4, k2], after: idle}
    low: tsh
    ok: box
  box:
    kind: measure
    text: Измерьте напряжение на входе изолирующего трансформатора или дополнительной обмотки дроссель-трансформатора.
    detail: Читайте наибольшее показание, в импульсе.
    why: Так кабель отделяется от напольных приборов.
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.chain-voltage
    probe: {volts_ac: [e1, e2], after: idle}
    low: cable
    ok: it
  cable:
    kind: cause
    text: Обрыв жилы кабеля питающего конца
    remedy: Проверьте зажимы. Повреждённую жилу замените запасной, сохранив фазировку.
    who: ШН
    forms: [cable-failure]
    place: feed-end
    faults: [core-out.open, core-back.open]
  it:
    kind: cause
    text: Обрыв в изолирующем трансформаторе или за ним
    remedy: Проверьте автомат, зажимы и обмотки. Замените повреждённое, сохранив фазировку.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [it.open]
