id: track-25hz-relay-room
title: 'Станционная РЦ 25 Гц: проверка из релейной'
family: track
provenance: reconstructed
about: Общая часть алгоритмов для фазочувствительных рельсовых цепей, когда напряжение на путевом реле занижено. Сборник велит сначала проверить аппаратуру концов.
order: 95
circuit: track-phase
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: draw}
  draw:
    kind: measure
    text: Измерьте ток в жиле питающего конца на кроссе.
    detail: Без клещей разделите напряжение на ограничивающем резисторе на его сопротивление.
    why: Заниженный ток означает обрыв, завышенный — замыкание. Обычный ток говорит, что повреждение далеко от питающего конца.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: cross
    ok: back
    high: back-current
    cannot: cross
  cross:
    kind: measure
    text: Измерьте напряжение на жилах питающего конца на кроссе, со стороны кабеля.
    why: Приборы на посту отказывают редко, но проверить их быстрее, чем выйти на путь.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.feed-cable
    probe: {volts_ac: [feed-cross-a, feed-cross-b]}
    low: fed
    ok: return
    high: return
    source: '3'
  fed:
    kind: measure
    text: Измерьте напряжение на вторичной обмотке путевого трансформатора.
    why: Так трансформатор и его питание отделяются от резистора и монтажа.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.feed-voltage
    probe: {volts_ac: [fed, feed-cross-b]}
    low: primary
    ok: limiter
    high: limiter
  primary:
    kind: measure
    text: Измерьте напряжение на первичной обмотке путевого трансформатора.
    why: Трансформатор без питания менять незачем.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.supply-25
    probe: {volts_ac: [fused, supply-b]}
    low: fuse
    ok: transformer
    high: transformer
  fuse:
    kind: ask
    text: Проверьте предохранитель питания рельсовой цепи.
    why: Если он цел, напряжения нет уже до него.
    place: relay-room
    minutes: 0.5
    probe: {look: fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: fuse-blown}
      whole: {text: Цел, when: [whole], next: supply}
  fuse-blown:
    kind: cause
    text: Перегорел предохранитель питания рельсовой цепи
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    faults: [fuse.blown]
    forms: [fuse]
  supply:
    kind: cause
    text: Нет питания 25 Гц или оно занижено
    remedy: Проверьте путевой преобразователь и луч питания на панели. Обычно при этом заняты сразу несколько участков.
    who: ШН
    place: power-room
    faults: [supply.dead, supply.weak]
  transformer:
    kind: cause
    text: Неисправен путевой трансформатор
    remedy: Проверьте перемычки на его выводах. Неисправный замените и выставьте напряжение по нормали, сохранив порядок проводов.
    who: ШН
    place: relay-room
    spares: [Путевой трансформатор того же типа]
    faults: [feed.open]
    forms: [apparatus]
  limiter:
    kind: cause
    text: Обрыв в ограничивающем резисторе или между ним и кроссом
    detail: "Так же выглядит замыкание дальше по цепи. Тогда резистор цел и греется: ищите дальше."
    caution: 'Не закорачивайте резистор: без него цепь теряет шунт.'
    remedy: Пройдите вольтметром резистор, контакты кодирования, монтаж и дужку. Восстановите место обрыва.
    who: ШН
    place: relay-room
    spares: [Резистор по нормали]
    faults: [limiter.open, feed-link.open]
  back:
    kind: measure
    text: Измерьте напряжение на жилах релейного конца на кроссе, со стороны кабеля.
    why: Если сигнал с поля приходит, он теряется между кроссом и стативом.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-cable
    probe: {volts_ac: [relay-cross-a, relay-b]}
    low: back-current
    ok: relay-link
    high: relay-link
  back-current:
    kind: measure
    text: Измерьте на кроссе ток в жиле релейного конца.
    why: Ток без напряжения означает замыкание или расстройку в релейной.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-current
    probe: {gauge: relay-current}
    low: return
    ok: trap
    high: trap
    cannot: return
  relay-link:
    kind: cause
    text: Обрыв между кроссом и приборами релейного конца
    remedy: Проверьте дужку, клеммы кросса и монтаж до статива.
    who: ШН
    place: relay-room
    faults: [relay-link.open]
  trap:
    kind: cause
    text: Неисправен защитный блок путевого реле
    caution: 'Не оставляйте реле без защитного блока: он защищает от тягового тока.'
    remedy: Проверьте монтаж блока и замените его.
    who: ШН
    place: relay-room
    spares: [Защитный блок ЗБ-ДСШ]
    faults: [relay-trap.open, relay-trap.short]
    forms: [apparatus]
