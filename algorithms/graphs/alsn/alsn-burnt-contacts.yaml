id: alsn-burnt-contacts
title: Подгар контактов реле ТШ
family: alsn
circuit: alsn
repairs_disturb: true
retest: Измерьте на входном конце первый интервал и кодовый ток. По расшифровкам поездок убедитесь, что сбои прекратились.
covers: [alsn.burnt-contacts]
provenance: manual
about: Проверки взяты из раздела 5.2.2. Замена реле и выводы из измерений восстановлены. Если причину не устранить, новое реле подгорит так же.
order: 20
symptoms: [Подгорели контакты трансмиттерного реле]
keywords: [ТШ-65, искрение, искрогасящий контур, реле РИ, кодовый трансформатор]
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на проверки в схеме кодирования и рельсовой цепи. Сделайте запись в ДУ-46.
    why: При наложении шунта и замене приборов участок покажет занятость, а коды пропадут.
    reconstructed: true
    place: panel
    next: kt
  kt:
    kind: measure
    text: Измерьте переменное напряжение на вторичной обмотке кодового трансформатора КТ.
    detail: Заниженное напряжение контактов не жжёт, но и его после замены реле приведите к нормали.
    why: Завышенное напряжение перегружает контакт.
    source: "5.2.2"
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.kt-voltage
    probe: {volts_ac: [k1, k2], after: idle}
    low: replace
    ok: replace
    high: kt-high
  kt-high:
    kind: cause
    text: Завышено напряжение кодового трансформатора
    source: "5.2.2"
    remedy: Включите обмотки КТ по нормали и замените подгоревшее реле.
    who: ШН
    spares: [Трансмиттерное реле]
    place: feed-end
    faults: [kt.high]
    next: present
  replace:
    kind: act
    text: Замените подгоревшее реле ТШ.
    why: С подгоревшим контактом токи и напряжения за ним занижены.
    reconstructed: true
    place: feed-end
    disturbs: true
    probe: {replace: tsh}
    next: present
  present:
    kind: ask
    text: Сверьте искрогасящий контур со схемой.
    why: Без него контакт размыкает ток с дугой.
    source: "5.2.2"
    place: feed-end
    minutes: 0.5
    probe: {look: quench}
    answers:
      right: {text: "Контур есть, монтаж верный", next: ri-volts}
      wrong: {text: Контура нет или монтаж отличается, next: miswired, when: [miswired]}
  miswired:
    kind: cause
    text: Искрогасящий контур отсутствует или собран неверно
    source: "5.2.2"
    remedy: Соберите контур по утверждённой схеме.
    who: ШН
    place: feed-end
    next: ri-volts
  ri-volts:
    kind: measure
    text: Измерьте напряжение на обмотке реле РИ.
    detail: Род тока посмотрите по схеме.
    why: Его контакт работает в искрогасящем контуре.
    source: "5.2.2"
    place: feed-end
    instrument: Вольтметр
    norm: alsn.ri-coil
    probe: {volts_dc: [ri-in, m], after: idle}
    low: ri-supply
    ok: ri
    high: ri-supply
    cannot: contour
  ri-supply:
    kind: cause
    text: Напряжение на реле РИ не в норме
    source: "5.2.2"
    remedy: Проверьте питание и монтаж обмотки РИ и приведите напряжение к 10–14 В.
    who: ШН
    place: feed-end
    faults: [ri-wire.open]
    next: ri
  ri:
    kind: ask
    text: Посмотрите, срабатывает ли реле РИ.
    why: Напряжение на выводах бывает и при оборванной обмотке.
    reconstructed: true
    place: feed-end
    minutes: 0.5
    probe: {look: ri, after: idle}
    answers:
      works: {text: Срабатывает, next: contour, when: [up]}
      still: {text: Не срабатывает, next: ri-faulty}
  ri-faulty:
    kind: cause
    text: Неисправно реле РИ
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [ri-coil.open, ri.stuck]
    next: contour
  contour:
    kind: measure
    text: Измерьте напряжение на резисторе искрогасящего контура при работающем ТШ.
    why: Оно пропадает при обрыве или потере ёмкости и растёт при пробое конденсатора или обрыве резистора.
    source: "5.2.2"
    reconstructed: true
    place: feed-end
    instrument: Вольтметр переменного тока
    norm: alsn.quench-voltage
    probe: {volts_ac: [q1, q2], after: idle}
    low: contour-faulty
    ok: current
    high: contour-faulty
    cannot: current
  contour-faulty:
    kind: cause
    text: Неисправен элемент искрогасящего контура
    source: "5.2.2"
    remedy: Сняв питание и разрядив конденсатор, проверьте его ёмкость, резистор и контакт РИ. Замените неисправное.
    who: ШН
    spares: [Конденсатор и резистор по схеме]
    place: feed-end
    faults: [ri-front.open, quench-resistor.open, quench-capacitor.open, quench-capacitor.short, quench-capacitor.dry]
    next: current
  current:
    kind: measure
    text: Измерьте ток через контакты реле ТШ.
    detail: Ток наибольший, когда поезд подходит к питающему концу.
    why: Перегруженный контакт горит и с исправным искрогашением.
    source: "5.2.2"
    place: feed-end
    instrument: Токовые клещи или амперметр
    norm: alsn.contact-current
    probe: {gauge: contact-current, after: idle, set: [train, exit]}
    low: worn
    ok: worn
    high: overload
  overload:
    kind: cause
    text: Завышен ток через контакты ТШ
    source: "5.2.2"
    remedy: Проверьте ограничитель и цепь за контактом на замыкание. Восстановите сопротивление по нормали.
    who: ШН
    place: feed-end
    faults: [limiter.bypassed]
  worn:
    kind: cause
    text: Контакты ТШ износились при исправной схеме
    reconstructed: true
    remedy: Оставьте новое реле, а снятое отправьте в РТУ.
    who: ШН
    forms: [apparatus]
    place: feed-end
    faults: [tsh-front.burnt]
