id: track-tonal-relay-room
title: 'Тональная РЦ: проверка из релейной'
family: track
covers: [track.tonal-relay-room]
provenance: reconstructed
about: 'Рисунка 3.2 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы: приёмник, генератор, фильтр, кросс. Показания сравнивают с индивидуальными нормами цепи, как велит раздел 3.'
order: 31
circuit: track-tonal
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
keywords: [ТРЦ, путевой генератор, путевой приёмник, путевой фильтр, ГП, ПП, ФПМ]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: back}
  input:
    kind: measure
    text: Измерьте напряжение на входе путевого приёмника.
    why: На кросс сигнал приходит. Если он есть и здесь, остаётся сам приёмник.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: block.receiver-input
    probe: {volts_ac: [relay-a, relay-b]}
    low: relay-link
    ok: receiver
    high: receiver
    source: '3'
  output:
    kind: measure
    text: Измерьте постоянное напряжение на обмотке путевого реле.
    why: Сигнал с поля приходит. Если есть и это напряжение, приёмник и всё до него исправны.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: track.receiver-output
    probe: {volts_dc: [output-a, output-b]}
    low: power
    ok: relay
    high: relay
    any_polarity: true
  power:
    kind: measure
    text: Измерьте напряжение питания приёмника.
    why: Приёмник без питания менять незачем.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.receiver-supply
    probe: {volts_ac: [power-fused, power-b]}
    low: power-fuse
    ok: keying
    high: keying
  power-fuse:
    kind: ask
    text: Проверьте предохранитель приёмника.
    why: Если он цел, напряжения нет уже до него.
    place: relay-room
    minutes: 0.5
    probe: {look: receiver-fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: power-fuse-blown}
      whole: {text: Цел, when: [whole], next: power-supply}
  power-fuse-blown:
    kind: cause
    text: Перегорел предохранитель приёмника
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    faults: [receiver-fuse.blown]
    forms: [fuse]
  keying:
    kind: ask
    text: 'Посмотрите, модулирует ли генератор сигнал: по его индикатору или по прибору.'
    why: На несущую без модуляции приёмник не отвечает, хотя вольтметр её видит.
    place: relay-room
    minutes: 0.5
    probe: {look: feed}
    answers:
      keyed: {text: Модуляция есть, when: ['on'], next: input}
      steady: {text: 'Сигнал непрерывный, или модуляция не та', when: [carrier], next: generator}
  cross:
    kind: measure
    text: Измерьте напряжение на жилах питающего конца на кроссе, со стороны кабеля.
    why: Приборы на посту отказывают редко, но проверить их быстрее, чем выйти на путь.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: track.feed-cable
    probe: {volts_ac: [feed-cross-a, feed-cross-b]}
    low: tone
    ok: return
    high: return
    source: '3'
  tone:
    kind: measure
    text: Измерьте напряжение на выходе путевого генератора.
    why: Так генератор отделяется от фильтра.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: block.generator-output
    probe: {volts_ac: [tone-a, tone-b]}
    low: generator-supply
    ok: filter-out
    high: filter-out
  filter-out:
    kind: measure
    text: Измерьте напряжение на выходе путевого фильтра.
    why: Если оно есть, цепь прервана между фильтром и кроссом.
    caution: В цепи может быть опасное напряжение.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: track.feed-cable
    probe: {volts_ac: [feed-out, feed-cross-b]}
    low: filter
    ok: feed-link
    high: feed-link
  generator-supply:
    kind: measure
    text: Измерьте напряжение питания генератора.
    why: Генератор без питания менять незачем.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.generator-supply
    probe: {volts_ac: [fused, supply-b]}
    low: fuse
    ok: generator
    high: generator
  fuse:
    kind: ask
    text: Проверьте предохранитель генератора.
    why: Если он цел, напряжения нет уже до него.
    place: relay-room
    minutes: 0.5
    probe: {look: fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: fuse-blown}
      whole: {text: Цел, when: [whole], next: supply}
  fuse-blown:
    kind: cause
    text: Перегорел предохранитель генератора
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    faults: [fuse.blown]
    forms: [fuse]
  back:
    kind: measure
    text: Измерьте напряжение на жилах релейного конца на кроссе, со стороны кабеля.
    why: Так приёмник и реле отделяются от генератора и рельсовой линии.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: track.relay-cable
    probe: {volts_ac: [relay-cross-a, relay-b]}
    low: draw
    ok: output
    high: output
  back-current:
    kind: measure
    text: Измерьте на кроссе ток в жиле релейного конца.
    why: Ток без напряжения означает замыкание или расстройку в релейной.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-current
    probe: {gauge: relay-current}
    low: return
    ok: receiver
    high: receiver
    cannot: return
  relay-link:
    kind: cause
    text: Обрыв между кроссом и приборами релейного конца
    remedy: Проверьте дужку, клеммы кросса и монтаж до статива.
    who: ШН
    place: relay-room
    faults: [relay-link.open]
  draw:
    kind: measure
    text: Измерьте ток в жиле питающего конца на кроссе.
    why: Заниженный ток означает обрыв, завышенный — замыкание. Обычный ток говорит, что повреждение далеко от питающего конца.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: cross
    ok: back-current
    high: back-current
    cannot: cross
  relay:
    kind: cause
    text: Путевое реле не срабатывает при напряжении на обмотке
    caution: Не ставьте перемычки на контакты путевого реле и его повторителя.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    spares: [Путевое реле того же типа]
    faults: [relay.stuck, relay-coil.open]
    forms: [apparatus]
  receiver:
    kind: cause
    text: Неисправен путевой приёмник
    remedy: Проверьте розетку и монтаж на входе. Замените приёмник на такой же по несущей и модулирующей частотам.
    who: ШН
    place: relay-room
    spares: [Приёмник на те же частоты]
    faults: [receiver.dead, receiver.short, receiver-power.open]
    forms: [apparatus]
  generator:
    kind: cause
    text: Неисправен путевой генератор
    remedy: Проверьте настроечные перемычки и замените генератор. Частоты задайте по схеме, напряжение — по нормали.
    who: ШН
    place: relay-room
    spares: [Генератор того же типа]
    faults: [feed.dead, feed.weak, feed.carrier]
    forms: [apparatus]
  filter:
    kind: cause
    text: Путевой фильтр расстроен или неисправен
    detail: Выход фильтра сажает и замыкание в кабеле. Если ток питающего конца не измеряли, сначала проверьте изоляцию между жилами.
    caution: Не включайте цепь в обход фильтра и не возмещайте расстройку напряжением генератора.
    remedy: Проверьте настроечные перемычки. Неисправный фильтр замените и настройте в резонанс, затем сверьте напряжения с нормалью.
    who: ШН
    place: relay-room
    spares: [Фильтр того же типа]
    faults: [filter.open, filter.detuned]
    forms: [apparatus]
  feed-link:
    kind: cause
    text: Обрыв между фильтром и кроссом
    remedy: Проверьте монтаж, цепь ввода кодов АЛСН и дужку питающего конца.
    who: ШН
    place: relay-room
    faults: [feed-link.open]
  supply:
    kind: cause
    text: Нет питания генератора или оно занижено
    remedy: Проверьте трансформатор, который питает генераторы, и его цепь от панели.
    who: ШН
    place: relay-room
    faults: [supply.dead, supply.weak]
  power-supply:
    kind: cause
    text: Нет питания приёмника или оно занижено
    remedy: Проверьте трансформатор, который питает приёмники, и его цепь от панели.
    who: ШН
    place: relay-room
    faults: [receiver-supply.dead, receiver-supply.weak]
