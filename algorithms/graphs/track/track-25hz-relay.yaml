id: track-25hz-relay
title: 'Перегонная РЦ 25 Гц: релейный конец'
family: track
covers: [track.25hz-relay]
provenance: reconstructed
about: Рисунка 3.6 в нашем экземпляре Сборника нет, сохранилось только примечание к нему. Алгоритм построен по работе схемы. Релейный конец находится у светофора, который ограждает блок-участок.
order: 42
circuit: track-coded
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
keywords: [ФП-25, импульсное путевое реле, ИМВШ, ИВГ, сход стыков]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: impulse}
  impulse:
    kind: ask
    text: Посмотрите, как работает импульсное путевое реле И.
    why: По нему видно, доходит ли код и чист ли он.
    place: cabinet
    minutes: 0.5
    probe: {look: relay}
    answers:
      down: {text: Стоит без тока, when: [down], next: volts}
      pulsing: {text: Работает в такт коду, when: [pulsing], next: decoder}
      garbled: {text: 'Работает неровно, сбивается с такта', when: [garbled], next: joint}
      up: {text: Притянуто постоянно, when: [up], next: gaps}
  gaps:
    kind: ask
    text: Посмотрите по вольтметру, спадает ли напряжение на реле И в интервалах кода.
    why: Непрерывный ток приходит из рельсов, и тогда реле ни при чём.
    place: cabinet
    minutes: 1
    probe: {watch: sent-here}
    answers:
      pulsing: {text: Спадает, when: [pulsing], next: relay}
      steady: {text: Держится постоянно, when: [steady], next: return}
    instrument: Вольтметр с режимом измерения импульсов
  decoder:
    kind: cause
    text: Рельсовая цепь работает, код не расшифровывается
    remedy: Проверьте контакт реле И, дешифратор и его питание по алгоритму для сигнальной точки.
    who: ШН
    place: cabinet
  volts:
    kind: measure
    text: Измерьте напряжение импульса на обмотке реле И.
    why: Если оно не занижено, виновато само реле.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-voltage
    probe: {volts_ac: [relay-a, relay-b]}
    low: filter-in
    ok: relay
    high: relay
  filter-in:
    kind: measure
    text: Измерьте напряжение на входе фильтра ФП-25.
    why: Так фильтр отделяется от всего, что стоит до него.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.filter-input
    probe: {volts_ac: [relay-box-a, relay-box-b]}
    low: extra
    ok: filter-out
    high: filter-out
  filter-out:
    kind: measure
    text: Измерьте напряжение на выходе фильтра.
    why: Если оно есть, цепь прервана между фильтром и реле.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-voltage
    probe: {volts_ac: [filtered, relay-b]}
    low: filter
    ok: wiring
    high: wiring
  relay:
    kind: cause
    text: Неисправно импульсное путевое реле
    caution: Не ставьте перемычки на контакты реле.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
    spares: [Импульсное путевое реле того же типа]
    faults: [relay.stuck, relay.held, relay-coil.open]
    forms: [apparatus]
  filter:
    kind: cause
    text: Неисправен фильтр ФП-25
    caution: 'Не включайте реле в обход фильтра: он защищает от тягового тока.'
    remedy: Замените фильтр и сверьте напряжение на реле с нормалью.
    who: ШН
    place: cabinet
    spares: [Фильтр ФП-25]
    faults: [filter.open, filter.detuned]
    forms: [apparatus]
    source: 3, примечание к рис. 3.6
    erratum: 'Сборник допускает временно обойти неисправный ФП-25. Здесь это не предлагается: фильтр заменяют.'
  wiring:
    kind: cause
    text: Обрыв между фильтром и реле И
    remedy: Проверьте монтаж, розетку и контакты реле направления.
    who: ШН
    place: cabinet
    faults: [relay-link.open]
  extra:
    kind: measure
    text: Измерьте напряжение на дополнительной обмотке дроссель-трансформатора.
    why: Так перемычки и дроссель-трансформатор отделяются от приборов за ним.
    caution: Тяговый ток может навести на этой обмотке опасное напряжение.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-choke
    probe: {volts_ac: [relay-extra-a, relay-extra-b]}
    low: rails
    ok: lead
    high: lead
  lead:
    kind: measure
    text: Измерьте напряжение в шкафу, на клеммах кабеля от дроссель-трансформатора.
    why: Так кабель отделяется от приборов шкафа.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-choke
    probe: {volts_ac: [relay-lead-a, relay-extra-b]}
    low: cable
    ok: after-breaker
    high: after-breaker
  after-breaker:
    kind: measure
    text: Измерьте напряжение за выключателем, на обмотке трансформатора.
    why: Если оно есть, остаётся трансформатор.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-choke
    probe: {volts_ac: [relay-low, relay-extra-b]}
    low: breaker
    ok: matching
    high: matching
  extra-current:
    kind: measure
    text: Измерьте в шкафу ток в жиле от дроссель-трансформатора.
    why: Ток без напряжения означает замыкание в шкафу.
    place: cabinet
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-choke-current
    probe: {gauge: relay-breaker-current}
    low: short
    ok: matching
    high: matching
    cannot: matching
  breaker:
    kind: cause
    text: Выключатель сработал или не держит контакт
    remedy: Сработавший выключатель включите один раз, подгоревший замените таким же. Если он цел, проверьте провода за ним. После повторного срабатывания ищите замыкание и измерьте асимметрию тягового тока.
    who: ШН
    place: cabinet
    spares: [Автоматический выключатель того же номинала]
    faults: [relay-breaker.tripped, relay-breaker.burnt]
    tool: asymmetry
  matching:
    kind: cause
    text: Неисправен согласующий трансформатор или пробит выравниватель
    remedy: Отключите выравниватель. Если сигнал появился, замените его, если нет — проверьте выводы трансформатора и замените трансформатор. Исправный выравниватель верните на место. Без него цепь оставлять нельзя.
    who: ШН
    place: cabinet
    spares: [Выравниватель, Трансформатор того же типа]
    faults: [relay-matching.open, relay-arrester.short]
    forms: [apparatus]
    next: short
  cable:
    kind: cause
    text: Обрыв кабеля от дроссель-трансформатора
    remedy: Проверьте клеммы и муфты, при снятом напряжении прозвоните жилы и измерьте их изоляцию. Повреждённые замените запасными, не меняя проводов местами.
    who: ШН
    place: cabinet
    faults: [relay-core.open, relay-core.resistive]
    forms: [cable-failure]
  rails:
    kind: measure
    text: Измерьте напряжение на рельсах у самых перемычек.
    why: Если оно есть, цепь оборвана в перемычках или дроссель-трансформаторе.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.rail-voltage
    probe: {volts_ac: [a4, b4]}
    low: jumper-current
    ok: main
    high: main
  main:
    kind: measure
    text: Измерьте напряжение на выводах основной обмотки дроссель-трансформатора.
    why: Если на рельсах оно есть, а здесь нет, остаются перемычки.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.rail-voltage
    probe: {volts_ac: [relay-main-a, relay-main-b]}
    low: jumpers
    ok: choke
    high: choke
  jumper-current:
    kind: measure
    text: Проверьте сигнальный ток в перемычках.
    why: Ток без напряжения означает замыкание за ними.
    place: cabinet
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
    place: cabinet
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
    place: cabinet
    spares: [Детали изоляции стыка]
    faults: [relay-joint.short]
  choke:
    kind: cause
    text: Обрыв или замыкание в дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Проверьте выводы обмоток и не касаются ли перемычки друг друга или корпуса. Неисправный дроссель-трансформатор замените.
    who: ШН
    place: cabinet
    faults: [relay-choke.open, relay-choke.turns]
    forms: [apparatus]
  jumpers:
    kind: cause
    text: Обрыв или плохой контакт перемычки к рельсу
    caution: По дроссельным перемычкам идёт тяговый ток. Не отключайте их, пока ему не дан обход по действующим инструкциям.
    source: '3'
    remedy: Найдите перемычку, на которой падает напряжение. Восстановите контакт штепселя или замените её.
    who: ШН
    place: cabinet
    spares: [Перемычка нужной длины]
    faults: [relay-jumper-1.torn, relay-jumper-1.loose, relay-jumper-2.torn, relay-jumper-2.loose]
  short:
    kind: cause
    text: Замыкание в кабеле или дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Отключите кабель от дополнительной обмотки и измерьте изоляцию между жилами. Если она в норме, проверьте обмотки, перемычки и изолирующие стыки. Подключите кабель.
    who: ШН
    place: cabinet
    faults: [relay-pair.short, relay-choke.turns]
    forms: [cable-failure]
