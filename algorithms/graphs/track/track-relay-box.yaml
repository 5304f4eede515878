id: track-relay-box
title: 'Станционная РЦ: релейный конец на пути'
family: track
provenance: reconstructed
about: 'Общая часть алгоритмов по станционным рельсовым цепям: от рельсов до кабеля. Где дроссель-трансформатора нет, вместо обеих его обмоток измеряйте на входе путевого ящика.'
order: 94
circuit: track-phase
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: extra}
  extra:
    kind: measure
    text: Измерьте напряжение на дополнительной обмотке дроссель-трансформатора.
    why: Так перемычки и дроссель-трансформатор отделяются от приборов за ним.
    caution: Тяговый ток может навести на этой обмотке опасное напряжение.
    place: relay-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.relay-choke
    probe: {volts_ac: [relay-extra-a, relay-extra-b]}
    low: rails
    ok: box
    high: box
  box:
    kind: measure
    text: Измерьте напряжение на жилах кабеля в путевом ящике.
    why: На посту сигнала нет. Если здесь он есть, оборван кабель.
    place: relay-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.relay-cable
    probe: {volts_ac: [relay-box-a, relay-box-b]}
    low: after-breaker
    ok: cable
    high: cable
  extra-current:
    kind: measure
    text: Измерьте ток в проводе от дополнительной обмотки.
    why: Ток без напряжения означает замыкание дальше, в ящике или кабеле.
    place: relay-end
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-choke-current
    probe: {gauge: relay-breaker-current}
    low: choke
    ok: box-current
    high: box-current
    cannot: box-current
  box-current:
    kind: measure
    text: Измерьте ток в жиле кабеля на пост.
    why: Если ток уходит в кабель, а на пост не приходит, жилы замкнуты.
    place: relay-end
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-current
    probe: {gauge: relay-box-current}
    low: matching
    ok: cable
    high: cable
    cannot: matching
  after-breaker:
    kind: measure
    text: Измерьте напряжение на самом выключателе, между его выводами.
    why: На исправном выключателе оно ничтожно.
    place: relay-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.contact-drop
    probe: {volts_ac: [relay-low, relay-extra-a]}
    low: box-current
    ok: box-current
    high: breaker
  breaker:
    kind: cause
    text: Выключатель сработал или не держит контакт
    remedy: Сработавший выключатель включите один раз, подгоревший замените таким же. Если он цел, проверьте провода за ним. После повторного срабатывания ищите замыкание и измерьте асимметрию тягового тока.
    who: ШН
    place: relay-end
    spares: [Автоматический выключатель того же номинала]
    faults: [relay-breaker.tripped, relay-breaker.burnt]
    tool: asymmetry
  matching:
    kind: cause
    text: Неисправен согласующий трансформатор или пробит выравниватель
    remedy: Отключите выравниватель. Если сигнал появился, замените его, если нет — проверьте выводы трансформатора и замените трансформатор. Исправный выравниватель верните на место. Без него цепь оставлять нельзя.
    who: ШН
    place: relay-end
    spares: [Выравниватель, Трансформатор того же типа]
    faults: [relay-matching.open, relay-arrester.short]
    forms: [apparatus]
    next: cable
  cable:
    kind: cause
    text: Обрыв или замыкание в кабеле релейного конца
    remedy: 'Начните с кросса: дужки и монтажа до статива. Проверьте клеммы и муфты, при снятом напряжении прозвоните жилы и измерьте их изоляцию. Повреждённые замените запасными, не меняя проводов местами. В цепи с ДСШ затем проверьте чередование фаз.'
    who: ШН
    place: relay-end
    faults: [relay-core-1.open, relay-core-1.resistive, relay-core-2.open, relay-core-2.resistive, relay-pair.short]
    forms: [cable-failure]
  rails:
    kind: measure
    text: Измерьте напряжение на рельсах у самых перемычек.
    why: Если оно есть, цепь оборвана в перемычках или дроссель-трансформаторе.
    place: relay-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.rail-voltage
    probe: {volts_ac: [a4, b4]}
    low: jumper-current
    ok: main
    high: main
  main:
    kind: measure
    text: Измерьте напряжение на выводах основной обмотки дроссель-трансформатора.
    why: Если на рельсах оно есть, а здесь нет, остаются перемычки.
    place: relay-end
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.rail-voltage
    probe: {volts_ac: [relay-main-a, relay-main-b]}
    low: jumpers
    ok: extra-current
    high: extra-current
  jumper-current:
    kind: measure
    text: Проверьте сигнальный ток в перемычках.
    why: Ток без напряжения означает замыкание за ними.
    place: relay-end
    instrument: Индикатор тока ИТРЦ
    norm: track.rail-current
    probe: {gauge: relay-jumper-current}
    low: joint
    ok: extra-current
    high: extra-current
  joint:
    kind: measure
    text: Проверьте индикатором, идёт ли сигнальный ток через изолирующие стыки этого конца.
    why: Через исправный стык ток не идёт. Пробитый соединяет цепь со смежной.
    place: relay-end
    instrument: Индикатор тока ИТРЦ
    norm: track.stray-current
    probe: {gauge: relay-joint-current}
    low: return
    ok: return
    high: joint-faulty
  joint-faulty:
    kind: cause
    text: Пробит или замкнут изолирующий стык
    source: '3'
    remedy: Уберите стружку и накат металла с торцов. Если это не помогло, стык перебирают работники пути. Проверьте и смежную цепь.
    who: ШН и работники пути
    place: relay-end
    spares: [Детали изоляции стыка]
    faults: [relay-joint.short]
  choke:
    kind: cause
    text: Обрыв или замыкание в дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Проверьте выводы обмоток и не касаются ли перемычки друг друга или корпуса. Неисправный дроссель-трансформатор замените.
    who: ШН
    place: relay-end
    faults: [relay-choke.open, relay-choke.turns]
    forms: [apparatus]
  jumpers:
    kind: cause
    text: Обрыв или плохой контакт перемычки к рельсу
    caution: По дроссельным перемычкам идёт тяговый ток. Не отключайте их, пока ему не дан обход по действующим инструкциям.
    source: '3'
    remedy: Найдите перемычку, на которой падает напряжение. Восстановите контакт штепселя или замените её.
    who: ШН
    place: relay-end
    spares: [Перемычка нужной длины]
    faults: [relay-jumper-1.torn, relay-jumper-1.loose, relay-jumper-2.torn, relay-jumper-2.loose]
