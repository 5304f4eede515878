id: track-25hz-feed
title: 'Перегонная РЦ 25 Гц: питающий конец'
family: track
covers: [track.25hz-feed]
provenance: reconstructed
about: Рисунка 3.5 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы. Питающий конец находится у следующего по ходу поезда светофора.
order: 41
circuit: track-coded
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
keywords: [ПЧ-50/25, преобразователь частоты, КПТШ, трансмиттерное реле, нет кода в рельсах]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: transmitter}
  transmitter:
    kind: ask
    text: Посмотрите на трансмиттерное реле Т.
    why: Его контакт посылает код в рельсы.
    place: next-cabinet
    minutes: 0.5
    probe: {look: transmitter}
    answers:
      pulsing: {text: Работает в такт коду, when: [pulsing], next: primary}
      down: {text: Стоит без тока, when: [down], next: coil}
      up: {text: Притянуто постоянно, when: [up], next: held}
  coil:
    kind: measure
    text: Измерьте напряжение на обмотке реле Т.
    detail: Реле Т бывают постоянного и переменного тока. Род тока посмотрите по схеме.
    why: Если импульсы приходят, виновато само реле.
    caution: В цепи может быть опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.transmitter-voltage
    probe: {volts_ac: [chosen, supply-b]}
    low: motor
    ok: transmitter-faulty
    high: transmitter-faulty
  motor:
    kind: ask
    text: Посмотрите на кодовые шайбы трансмиттера.
    why: Так трансмиттер отделяется от цепи выбора кода.
    place: next-cabinet
    minutes: 0.5
    probe: {look: motor}
    answers:
      turning: {text: Вращаются, when: [up], next: cam}
      still: {text: Стоят, when: [down], next: motor-supply}
  cam:
    kind: measure
    text: Измерьте напряжение за контактом трансмиттера, который даёт нужный код.
    why: Если импульсы есть, их не пропускает цепь выбора кода.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.transmitter-voltage
    probe: {volts_ac: [cammed, supply-b]}
    low: motor-faulty
    ok: choice
    high: choice
  motor-supply:
    kind: measure
    text: Измерьте напряжение на двигателе трансмиттера.
    why: Трансмиттер без питания менять незачем.
    caution: В цепи может быть опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [code-fused, supply-b]}
    low: code-fuse
    ok: motor-faulty
    high: motor-faulty
  code-fuse:
    kind: ask
    text: Проверьте предохранитель трансмиттера.
    why: Если он цел, напряжения нет уже до него.
    place: next-cabinet
    minutes: 0.5
    probe: {look: code-fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: code-fuse-blown}
      whole: {text: Цел, when: [whole], next: supply}
  code-fuse-blown:
    kind: cause
    text: Перегорел предохранитель трансмиттера
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: next-cabinet
    spares: [Предохранитель того же номинала]
    faults: [code-fuse.blown]
    forms: [fuse]
  held:
    kind: cause
    text: Реле Т не отпускает якорь
    remedy: 'Если напряжение на обмотке идёт импульсами, замените реле. Если оно непрерывное, проверьте трансмиттер: он мог встать с замкнутым контактом.'
    who: ШН
    place: next-cabinet
    spares: [Трансмиттерное реле, Трансмиттер того же типа]
    faults: [transmitter.held]
    forms: [apparatus]
  transmitter-faulty:
    kind: cause
    text: Неисправно трансмиттерное реле или его контакт
    remedy: Проверьте розетку и замените реле. Проверьте искрогасящий контур и временные параметры кода.
    who: ШН
    place: next-cabinet
    spares: [Трансмиттерное реле]
    faults: [transmitter.stuck, transmitter-coil.open, key.open, key.welded]
    forms: [apparatus]
  motor-faulty:
    kind: cause
    text: Неисправен кодовый трансмиттер
    remedy: 'Замените его трансмиттером того же типа: в соседних установках типы чередуются.'
    who: ШН
    place: next-cabinet
    spares: [Трансмиттер того же типа]
    faults: [motor.stuck, motor-coil.open, cam.open]
    forms: [apparatus]
  choice:
    kind: cause
    text: Обрыв в цепи выбора кода
    remedy: 'Пройдите вольтметром контакты сигнальных и огневых реле от трансмиттера до реле Т. Если горит красный, проверьте его лампу: без неё код КЖ не посылается.'
    who: ШН
    place: next-cabinet
    faults: [choice.open]
  supply:
    kind: cause
    text: Нет питания шкафа или оно занижено
    remedy: Проверьте основное и резервное питание, аварийное реле и предохранители ввода. Если напряжения нет с линии, сообщите энергодиспетчеру.
    who: ШН
    place: next-cabinet
    faults: [supply.dead, supply.weak]
  primary:
    kind: measure
    text: Измерьте напряжение импульса на обмотке согласующего трансформатора со стороны реле Т.
    why: Это середина цепи между преобразователем и рельсами.
    caution: В цепи может быть опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-cable
    probe: {volts_ac: [feed-box-a, feed-box-b]}
    low: current
    ok: gaps
    high: gaps
  gaps:
    kind: ask
    text: Посмотрите, спадает ли это напряжение в интервалах кода.
    why: Сварившийся контакт посылает непрерывный ток, и дешифратор его не принимает.
    place: next-cabinet
    minutes: 0.5
    probe: {watch: sent}
    answers:
      pulsing: {text: Спадает до нуля, when: [pulsing], next: rails}
      steady: {text: Держится постоянно, when: [steady], next: transmitter-faulty}
  current:
    kind: measure
    text: Измерьте ток импульса в этой же обмотке.
    why: Ток без напряжения означает замыкание дальше, к рельсам.
    place: next-cabinet
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: converter
    ok: rails
    high: rails
    cannot: converter
  converter:
    kind: measure
    text: Измерьте напряжение на выходе преобразователя частоты.
    why: Так преобразователь отделяется от резистора и контакта.
    caution: В цепи может быть опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр переменного тока
    norm: track.feed-voltage
    probe: {volts_ac: [fed, feed-box-b]}
    low: converter-supply
    ok: limited
    high: limited
  converter-supply:
    kind: measure
    text: Измерьте напряжение на входе преобразователя.
    why: Преобразователь без питания менять незачем.
    caution: В цепи может быть опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [fused, supply-b]}
    low: fuse
    ok: converter-faulty
    high: converter-faulty
  fuse:
    kind: ask
    text: Проверьте предохранитель преобразователя.
    why: Если он цел, напряжения нет уже до него.
    place: next-cabinet
    minutes: 0.5
    probe: {look: fuse}
    answers:
      blown: {text: Перегорел, when: [blown], next: fuse-blown}
      whole: {text: Цел, when: [whole], next: supply}
  fuse-blown:
    kind: cause
    text: Перегорел предохранитель преобразователя
    remedy: Поставьте предохранитель того же номинала. Если он сгорит снова, ищите замыкание за ним.
    who: ШН
    place: next-cabinet
    spares: [Предохранитель того же номинала]
    faults: [fuse.blown]
    forms: [fuse]
  limited:
    kind: measure
    text: Измерьте напряжение за ограничивающим резистором.
    why: Если оно есть, цепь рвёт контакт реле Т или монтаж за ним.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-cable
    probe: {volts_ac: [limited, feed-box-b]}
    low: limiter
    ok: keyed
    high: keyed
  keyed:
    kind: measure
    text: Измерьте напряжение сразу за контактом реле Т.
    why: Так контакт отделяется от монтажа.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-cable
    probe: {volts_ac: [feed-out, feed-box-b]}
    low: transmitter-faulty
    ok: wiring
    high: wiring
  converter-faulty:
    kind: cause
    text: Преобразователь частоты не даёт напряжения по нормали
    remedy: Проверьте его выводы и конденсаторный блок. Неисправный замените и выставьте напряжение по нормали.
    who: ШН
    place: next-cabinet
    spares: [Преобразователь ПЧ-50/25]
    faults: [feed.dead, feed.weak]
    forms: [apparatus]
  limiter:
    kind: cause
    text: Обрыв ограничивающего резистора
    detail: "Так же выглядит замыкание дальше по цепи. Тогда резистор цел и греется: ищите дальше."
    caution: 'Не закорачивайте резистор: без него цепь теряет шунт.'
    remedy: Восстановите контакт или замените резистор таким же.
    who: ШН
    place: next-cabinet
    spares: [Резистор по нормали]
    faults: [limiter.open]
  wiring:
    kind: cause
    text: Обрыв между контактом реле Т и трансформатором
    remedy: Проверьте монтаж, клеммы и контакты реле направления.
    who: ШН
    place: next-cabinet
    faults: [feed-link.open]
  rails:
    kind: measure
    text: Измерьте напряжение импульса на рельсах питающего конца.
    why: Если оно не занижено, питающий конец исправен.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-rails
    probe: {volts_ac: [a0, b0]}
    low: rail-current
    ok: return
    high: return
  rail-current:
    kind: measure
    text: Проверьте ток кода в рельсе сразу за перемычками.
    why: Если ток уходит в линию, напряжение садится из-за замыкания в ней.
    place: next-cabinet
    instrument: Индикатор тока ИТРЦ
    norm: track.rail-current
    probe: {gauge: current-0}
    low: extra
    ok: return
    high: return
  extra:
    kind: measure
    text: Измерьте напряжение на дополнительной обмотке дроссель-трансформатора.
    why: Так шкаф и кабель отделяются от дроссель-трансформатора и перемычек.
    caution: Тяговый ток может навести на этой обмотке опасное напряжение.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-choke
    probe: {volts_ac: [feed-extra-a, feed-extra-b]}
    low: extra-current
    ok: main
    high: main
  main:
    kind: measure
    text: Измерьте напряжение на выводах основной обмотки.
    why: Если здесь оно есть, а на рельсах нет, остаются перемычки.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-rails
    probe: {volts_ac: [feed-main-a, feed-main-b]}
    low: choke
    ok: jumpers
    high: jumpers
  extra-current:
    kind: measure
    text: Измерьте в шкафу ток в жиле к дроссель-трансформатору.
    why: Ток без напряжения означает замыкание за шкафом.
    place: next-cabinet
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-choke-current
    probe: {gauge: feed-breaker-current}
    low: secondary
    ok: short
    high: short
    cannot: secondary
  secondary:
    kind: measure
    text: Измерьте напряжение на вторичной обмотке трансформатора, до выключателя.
    why: Если оно есть, цепь прервана в выключателе или кабеле.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-choke
    probe: {volts_ac: [feed-low, feed-extra-b]}
    low: matching
    ok: lead
    high: lead
  lead:
    kind: measure
    text: Измерьте напряжение за выключателем, на клеммах кабеля.
    why: Так выключатель отделяется от кабеля.
    place: next-cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.feed-choke
    probe: {volts_ac: [feed-lead-a, feed-extra-b]}
    low: breaker
    ok: cable
    high: cable
  short:
    kind: cause
    text: Замыкание в кабеле или дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Отключите кабель от дополнительной обмотки и измерьте изоляцию между жилами. Если она в норме, проверьте обмотки, перемычки и изолирующие стыки. Подключите кабель.
    who: ШН
    place: next-cabinet
    faults: [feed-pair.short, feed-choke.turns]
    forms: [cable-failure]
  breaker:
    kind: cause
    text: Выключатель сработал или не держит контакт
    remedy: Сработавший выключатель включите один раз, подгоревший замените таким же. Если он цел, проверьте провода за ним. После повторного срабатывания ищите замыкание и измерьте асимметрию тягового тока.
    who: ШН
    place: next-cabinet
    spares: [Автоматический выключатель того же номинала]
    faults: [feed-breaker.tripped, feed-breaker.burnt]
    tool: asymmetry
  matching:
    kind: cause
    text: Неисправен согласующий трансформатор или пробит выравниватель
    remedy: Отключите выравниватель. Если сигнал появился, замените его, если нет — проверьте выводы трансформатора и замените трансформатор. Исправный выравниватель верните на место. Без него цепь оставлять нельзя.
    who: ШН
    place: next-cabinet
    spares: [Выравниватель, Трансформатор того же типа]
    faults: [feed-matching.open, feed-arrester.short]
    forms: [apparatus]
  cable:
    kind: cause
    text: Обрыв кабеля к дроссель-трансформатору
    remedy: Проверьте клеммы и муфты, при снятом напряжении прозвоните жилы и измерьте их изоляцию. Повреждённые замените запасными, не меняя проводов местами.
    who: ШН
    place: next-cabinet
    faults: [feed-core.open, feed-core.resistive]
    forms: [cable-failure]
  choke:
    kind: cause
    text: Обрыв или замыкание в дроссель-трансформаторе
    caution: По основной обмотке идёт тяговый ток. Не отключайте её, пока ему не дан обход по действующим инструкциям.
    remedy: Проверьте выводы обмоток и не касаются ли перемычки друг друга или корпуса. Неисправный дроссель-трансформатор замените.
    who: ШН
    place: next-cabinet
    faults: [feed-choke.open, feed-choke.turns]
    forms: [apparatus]
  jumpers:
    kind: cause
    text: Обрыв или плохой контакт перемычки к рельсу
    caution: По дроссельным перемычкам идёт тяговый ток. Не отключайте их, пока ему не дан обход по действующим инструкциям.
    source: '3'
    remedy: Найдите перемычку, на которой падает напряжение. Восстановите контакт штепселя или замените её.
    who: ШН
    place: next-cabinet
    spares: [Перемычка нужной длины]
    faults: [feed-jumper-1.torn, feed-jumper-1.loose, feed-jumper-2.torn, feed-jumper-2.loose]
