id: track-feed-box
title: 'Станционная РЦ: питающий конец на пути'
family: track
provenance: reconstructed
about: 'Общая часть алгоритмов по станционным рельсовым цепям: от кабеля до рельсов. Где дроссель-трансформатора нет, вместо обеих его обмоток измеряйте на выходе путевого ящика.'
order: 93
circuit: track-phase
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: kind}
  kind:
    kind: measure
    text: Измерьте ток в жиле питающего конца на кроссе.
    why: Заниженный ток означает обрыв, завышенный — замыкание.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: open
    ok: open
    high: short
    cannot: open
  open:
    kind: measure
    text: Измерьте напряжение на рельсах питающего конца.
    why: Если на рельсах напряжение есть, питающий конец исправен, и обрыв дальше.
    place: feed-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.feed-rails
    probe: {volts_ac: [a0, b0]}
    low: extra
    ok: return
    high: return
  extra:
    kind: measure
    text: Измерьте напряжение на дополнительной обмотке дроссель-трансформатора.
    why: Это середина цепи между кабелем и рельсами.
    caution: Тяговый ток может навести на этой обмотке опасное напряжение.
    place: feed-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.feed-choke
    probe: {volts_ac: [feed-extra-a, feed-extra-b]}
    low: box
    ok: main
    high: main
  main:
    kind: measure
    text: Измерьте напряжение на выводах основной обмотки дроссель-трансформатора.
    why: Если здесь оно есть, а на рельсах нет, остаются перемычки.
    place: feed-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.feed-rails
    probe: {volts_ac: [feed-main-a, feed-main-b]}
    low: choke
    ok: jumpers
    high: jumpers
  box:
    kind: measure
    text: Измерьте напряжение на жилах кабеля в путевом ящике.
    why: Так кабель отделяется от приборов в ящике.
    caution: В цепи может быть опасное напряжение.
    place: feed-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.feed-cable
    probe: {volts_ac: [feed-box-a, feed-box-b]}
    low: cable
    ok: before-breaker
    high: before-breaker
  before-breaker:
    kind: measure
    text: Измерьте напряжение на обмотке трансформатора со стороны рельсов, до выключателя.
    why: Если оно есть, цепь прервана в выключателе или за ним.
    place: feed-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.feed-choke
    probe: {volts_ac: [feed-low, feed-extra-b]}
    low: matching
    ok: breaker
    high: breaker
  short:
    kind: measure
    text: Проверьте сигнальный ток в рельсе сразу за перемычками, в сторону релейного конца.
    why: Ток с поста завышен, значит, где-то замыкание. Если он уходит в линию, замыкание дальше.
    place: feed-end
    instrument: Индикатор тока ИТРЦ
    norm: track.rail-current
    probe: {gauge: current-0}
    low: extra-current
    ok: return
    high: return
  joint:
    kind: measure
    text: Проверьте индикатором, идёт ли сигнальный ток через изолирующие стыки этого конца.
    why: Через исправный стык ток не идёт. Пробитый соединяет цепь со смежной.
    place: feed-end
    instrument: Индикатор тока ИТРЦ
    norm: track.stray-current
    probe: {gauge: feed-joint-current}
    low: choke
    ok: choke
    high: joint-faulty
  joint-faulty:
    kind: cause
    text: Пробит или замкнут изолирующий стык
    source: '3'
    remedy: Уберите стружку и накат металла с торцов. Если это не помогло, стык перебирают работники пути. Проверьте и смежную цепь.
    who: ШН и работники пути
    place: feed-end
    spares: [Детали изоляции стыка]
    faults: [feed-joint.short]
  extra-current:
    kind: measure
    text: Измерьте ток в проводе к дополнительной обмотке дроссель-трансформатора.
    why: Если ток в него входит, а в линию не идёт, замыкание в нём или в изолирующем стыке.
    place: feed-end
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-choke-current
    probe: {gauge: feed-breaker-current}
    low: box-current
    ok: joint
    high: joint
    cannot: joint
  box-current:
    kind: measure
    text: Измерьте ток в проводе от кабеля к трансформатору.
    why: Так кабель отделяется от приборов в ящике.
    place: feed-end
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-box-current}
    low: cable
    ok: matching
    high: matching
    cannot: matching
  breaker:
    kind: cause
    text: Выключатель сработал или не держит контакт
    remedy: Сработавший выключатель включите один раз, подгоревший замените таким же. Если он цел, проверьте провода за ним. После повторного срабатывания ищите замыкание и измерьте асимметрию тягового тока.
    who: ШН
    place: feed-end
    spares: [Автоматический выключатель того же номинала]
    faults: [feed-breaker.tripped, feed-breaker.burnt]
    tool: asymmetry
  matching:
    kind: cause
    text: Неисправен согласующий трансформатор или пробит выравниватель
    remedy: Отключите выравниватель. Если сигнал появился, замените его, если нет — проверьте выводы трансформатора и замените трансформатор. Исправный выравниватель верните на место. Без него цепь оставлять нельзя.
    who: ШН
    place: feed-end
    spares: [Выравниватель, Трансформатор того же типа]
    faults: [feed-matching.open, feed-arrester.short]
    forms: [apparatus]
    next: cable
  choke:
    kind: cause
    text: Обрыв или замыкание в дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Проверьте выводы обмоток и не касаются ли перемычки друг друга или корпуса. Неисправный дроссель-трансформатор замените.
    who: ШН
    place: feed-end
    faults: [feed-choke.open, feed-choke.turns]
    forms: [apparatus]
  jumpers:
    kind: cause
    text: Обрыв или плохой контакт перемычки к рельсу
    caution: По дроссельным перемычкам идёт тяговый ток. Не отключайте их, пока ему не дан обход по действующим инструкциям.
    source: '3'
    remedy: Найдите перемычку, на которой падает напряжение. Восстановите контакт штепселя или замените её.
    who: ШН
    place: feed-end
    spares: [Перемычка нужной длины]
    faults: [feed-jumper-1.torn, feed-jumper-1.loose, feed-jumper-2.torn, feed-jumper-2.loose]
  cable:
    kind: cause
    text: Обрыв или замыкание в кабеле питающего конца
    remedy: Проверьте клеммы и муфты, при снятом напряжении прозвоните жилы и измерьте их изоляцию. Повреждённые замените запасными, не меняя проводов местами. В цепи с ДСШ затем проверьте чередование фаз.
    who: ШН
    place: feed-end
    faults: [feed-core-1.open, feed-core-1.resistive, feed-core-2.open, feed-core-2.resistive, feed-pair.short]
    forms: [cable-failure]
