id: track-branched
title: Разветвлённая рельсовая цепь
family: track
covers: [track.branched]
provenance: reconstructed
about: 'Рисунков 3.3 и 3.7 в нашем экземпляре Сборника нет. Алгоритм построен для цепи 25 Гц с реле ДСШ: А стоит на главном направлении, Б — на ответвлении. Если реле три, третье проверяют как Б.'
order: 20
circuit: track-branched
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
symptoms:
  - {text: Ложная занятость стрелочной секции, start: permit}
keywords: [стрелочный участок, ответвление, стрелочный соединитель, джемпер, изоляция стрелки, гарнитура]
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
    text: Посмотрите на секторы путевых реле участка.
    why: Если хотя бы одно реле под током, питающий конец и общая часть работают.
    place: relay-room
    minutes: 0.5
    probe: {watch: armature}
    answers:
      down: {text: Все опущены, when: [down], next: draw}
      side: {text: 'Реле А опущено, реле Б поднято', when: [side-up], next: volts}
      main: {text: Реле А поднято, when: [up], next: side-sector}
  side-sector:
    kind: ask
    text: Посмотрите на сектор реле Б, на ответвлении.
    why: Участок свободен, только когда под током все его реле.
    place: relay-room
    minutes: 0.5
    probe: {look: side}
    answers:
      down: {text: Опущен, when: [down], next: side-volts}
      up: {text: Поднят, when: [up], next: repeater}
  repeater: {kind: call, graph: track-repeater, at: coil}
  volts:
    kind: measure
    text: Измерьте напряжение на путевой обмотке реле А.
    why: Если оно не занижено, главное направление цело.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-voltage
    probe: {volts_ac: [relay-a, relay-b]}
    low: room-relay
    ok: relay-a
    high: relay-a
  relay-a: {kind: call, graph: track-phase-sensitive, at: local}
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
    ok: volts
    high: short-feed
    cannot: room-feed
  room-feed: {kind: call, graph: track-25hz-relay-room, at: cross, next: open-feed}
  open-feed: {kind: call, graph: track-feed-box, at: open, next: open-line}
  open-line: {kind: call, graph: track-rails, at: volts-2, next: relay-end}
  short-feed: {kind: call, graph: track-feed-box, at: short, next: beyond}
  short-line: {kind: call, graph: track-rails, at: current-4, next: short-end}
  short-end: {kind: call, graph: track-relay-box, at: jumper-current, next: relay-end}
  relay-end: {kind: call, graph: track-relay-box, at: extra}
  room-relay: {kind: call, graph: track-25hz-relay-room, at: back, next: main-line}
  main-line: {kind: call, graph: track-rails, at: volts-4, next: far-end}
  far-end: {kind: call, graph: track-relay-box, at: extra, next: short-feed}
  beyond:
    kind: measure
    text: Проверьте сигнальный ток в рельсе главного направления сразу за стрелкой.
    why: Если ток прошёл стрелку, замыкание дальше по главному направлению.
    place: point
    instrument: Индикатор тока ИТРЦ
    norm: track.branch-current
    probe: {gauge: beyond-current}
    low: side-current
    ok: short-line
    high: short-line
  reaches:
    kind: measure
    text: Проверьте сигнальный ток в рельсе перед стрелкой, со стороны питающего конца.
    why: Если ток доходит до стрелки, а в ответвления не идёт, замыкание на ней.
    place: point
    instrument: Индикатор тока ИТРЦ
    norm: track.rail-current
    probe: {gauge: current-2}
    low: before
    ok: fittings
    high: fittings
  before: {kind: call, graph: track-rails, at: current-1, next: relay-end}
  fittings:
    kind: measure
    text: Проверьте индикатором ток в гарнитуре привода, стяжных полосах и тягах стрелки.
    detail: Проверьте и арматуру обдувки и обогрева. Если стрелок несколько, обойдите все.
    why: Замыкание на стрелке обесточивает все реле участка. Через исправную изоляцию ток не идёт.
    caution: Стрелку могут перевести и при занятой секции. Предупредите ДСП и держитесь в стороне от остряков.
    place: point
    instrument: Индикатор тока ИТРЦ
    norm: track.stray-current
    probe: {gauge: fittings-current}
    low: point-joint
    ok: point-joint
    high: fittings-short
    source: '3'
  point-joint:
    kind: measure
    text: Проверьте индикатором ток через изолирующие стыки внутри перевода.
    why: Пробой такого стыка замыкает нити накоротко.
    place: point
    instrument: Индикатор тока ИТРЦ
    norm: track.stray-current
    probe: {gauge: point-joint-current}
    low: short-line
    ok: short-line
    high: point-joint-short
  side-current:
    kind: measure
    text: Проверьте индикатором ток в стрелочном соединителе ответвления Б.
    why: Повышенный ток уходит в то ответвление, где замыкание.
    place: point
    instrument: Индикатор тока ИТРЦ
    norm: track.branch-current
    probe: {gauge: side-bond-current}
    low: reaches
    ok: reaches
    high: side-loss
  fittings-short:
    kind: cause
    text: Пробита изоляция гарнитуры, стяжной полосы или тяги
    caution: Разбирать гарнитуру и тяги можно только на стрелке, выключенной по действующим инструкциям.
    source: '3'
    remedy: Уберите стружку и посторонние предметы. Пробитую изоляцию замените вместе с работниками пути.
    who: ШН и работники пути
    place: point
    spares: [Изолирующие втулки и прокладки]
    faults: [fittings.short]
  point-joint-short:
    kind: cause
    text: Пробит изолирующий стык внутри перевода
    source: '3'
    remedy: Уберите стружку и накат металла с торцов. Если это не помогло, стык перебирают работники пути.
    who: ШН и работники пути
    place: point
    spares: [Детали изоляции стыка]
    faults: [point-joint.short]
  side-volts:
    kind: measure
    text: Измерьте напряжение на путевой обмотке реле Б.
    why: Реле А работает, значит, повреждено только то, что относится к Б.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-voltage
    probe: {volts_ac: [side-a, side-b]}
    low: back
    ok: side-angle
    high: side-angle
  side-angle:
    kind: measure
    text: Измерьте, на какой угол напряжение местной обмотки реле Б опережает напряжение путевой.
    why: 'Вращающий момент зависит от угла: при неверной фазе реле не сработает и с нормальным напряжением.'
    place: relay-room
    instrument: Фазометр
    minutes: 2
    norm: track.phase-angle
    probe: {gauge: side-angle}
    low: side-coil-current
    ok: side-relay-faulty
    high: side-coil-current
    cannot: side-relay-faulty
  side-coil-current:
    kind: measure
    text: Измерьте ток в путевой обмотке реле.
    why: Обрыв обмотки тоже меняет угол.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.winding-current
    probe: {gauge: side-coil-current}
    low: side-relay-faulty
    ok: side-phasing
    high: side-phasing
    cannot: side-relay-faulty
  side-relay-faulty:
    kind: cause
    text: 'Неисправно реле Б: обрыв обмотки или заедание сектора'
    detail: Сначала проверьте напряжение на его местной обмотке. Если угол не измеряли, причиной может быть и фазировка.
    caution: Не ставьте перемычки на контакты путевого реле и его повторителя.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    spares: [Реле ДСШ того же типа]
    faults: [side.stuck, side-coil.open, side-local.open]
    forms: [apparatus]
    next: side-phasing
  side-trap:
    kind: cause
    text: Неисправен защитный блок путевого реле
    caution: 'Не оставляйте реле без защитного блока: он защищает от тягового тока.'
    remedy: Проверьте монтаж блока и замените его.
    who: ШН
    place: relay-room
    spares: [Защитный блок ЗБ-ДСШ]
    faults: [side-trap.open, side-trap.short]
    forms: [apparatus]
  side-phasing:
    kind: cause
    text: Перепутаны провода релейного конца ответвления
    caution: 'Не меняйте провода местами наугад: пропадёт защита при пробое изолирующих стыков.'
    remedy: Сверьте со схемой провода там, где недавно работали. Затем проверьте чередование фаз со смежными цепями.
    who: ШН
    place: relay-room
  back:
    kind: measure
    text: Измерьте напряжение на жилах ответвления на кроссе, со стороны кабеля.
    why: Если сигнал с поля приходит, он теряется между кроссом и стативом.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-cable
    probe: {volts_ac: [side-cross-a, side-b]}
    low: back-current
    ok: relay-link
    high: relay-link
  back-current:
    kind: measure
    text: Измерьте ток в этих жилах на кроссе.
    why: Ток без напряжения означает замыкание или расстройку в релейной.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-current
    probe: {gauge: side-current}
    low: side-bond
    ok: side-trap
    high: side-trap
    cannot: side-bond
  relay-link:
    kind: cause
    text: Обрыв между кроссом и приборами релейного конца
    remedy: Проверьте дужку, клеммы кросса и монтаж до статива.
    who: ШН
    place: relay-room
    faults: [side-link.open]
  side-bond:
    kind: measure
    text: Измерьте напряжение на стрелочном соединителе ответвления Б, между рельсами, которые он соединяет.
    why: Через него питается всё ответвление.
    place: point
    instrument: Вольтметр переменного тока
    norm: track.joint-drop
    probe: {volts_ac: [a2, side-start]}
    low: side-leads
    ok: side-leads
    high: side-bond-open
  side-bond-open:
    kind: cause
    text: Обрыв или плохой контакт стрелочного соединителя
    source: '3'
    remedy: Восстановите контакт штепселя или замените соединитель. Проверьте и дублирующий.
    who: ШН
    place: point
    spares: [Стрелочный соединитель]
    faults: [side-bond.torn, side-bond.loose]
  side-loss:
    kind: measure
    text: Пройдите ответвление с индикатором тока. Введите, на сколько процентов ток убыл.
    why: Если ток доходит до конца ответвления, замыкания в рельсах нет.
    place: rails
    instrument: Индикатор тока ИТРЦ
    minutes: 2
    norm: track.current-loss
    probe: {gauge: side-loss}
    low: side-box-current
    ok: side-box-current
    high: side-short
  side-open:
    kind: cause
    text: Обрыв рельсовой нити на ответвлении
    caution: Это может быть излом рельса. Увидев его, немедленно оградите место и сообщите ДСП. При электротяге не касайтесь сразу обоих концов разрыва.
    source: '3'
    remedy: Найдите вольтметром место, где напряжение между рельсами падает скачком, и восстановите соединитель. Изломанный рельс заменяют работники пути.
    who: ШН и работники пути
    place: rails
    spares: [Стыковой соединитель]
    faults: [side-rails.bond, side-rails.broken]
  side-short:
    kind: cause
    text: Замыкание или утечка между нитями на ответвлении
    source: '3'
    remedy: Уберите посторонний предмет, проверьте заземления, изоляцию скреплений и балласт.
    who: ШН и работники пути
    place: rails
    faults: [side-rails.short, side-rails.flooded]
  side-leads:
    kind: measure
    text: Измерьте напряжение на перемычках в ящике ответвления.
    why: Так рельсы и перемычки отделяются от приборов и кабеля.
    place: relay-end
    instrument: Вольтметр переменного тока
    norm: track.rail-voltage
    probe: {volts_ac: [side-leads-a, side-leads-b]}
    low: side-end-current
    ok: side-box
    high: side-box
  side-rails:
    kind: measure
    text: Измерьте напряжение на рельсах в конце ответвления.
    why: Если на рельсах оно есть, а в ящике нет, остаются перемычки.
    place: relay-end
    instrument: Вольтметр переменного тока
    norm: track.rail-voltage
    probe: {volts_ac: [side-end-a, side-end-b]}
    low: side-open
    ok: side-jumpers
    high: side-jumpers
  side-end-current:
    kind: measure
    text: Проверьте индикатором ток в перемычках ответвления.
    why: Ток без напряжения означает замыкание за ними.
    place: relay-end
    instrument: Индикатор тока ИТРЦ
    norm: track.branch-current
    probe: {gauge: side-end-current}
    low: side-rails
    ok: side-box-current
    high: side-box-current
  side-box:
    kind: measure
    text: Измерьте напряжение на жилах кабеля в ящике ответвления.
    why: На посту сигнала нет. Если здесь он есть, оборван кабель.
    place: relay-end
    instrument: Вольтметр переменного тока
    norm: track.relay-cable
    probe: {volts_ac: [side-box-a, side-box-b]}
    low: side-breaker
    ok: side-cable
    high: side-cable
  side-breaker:
    kind: measure
    text: Измерьте напряжение на самом выключателе, между его выводами.
    why: На исправном выключателе оно ничтожно.
    place: relay-end
    instrument: Вольтметр переменного тока
    norm: track.contact-drop
    probe: {volts_ac: [side-low, side-leads-a]}
    low: side-box-current
    ok: side-box-current
    high: side-breaker-open
  side-box-current:
    kind: measure
    text: Измерьте ток в жиле кабеля на пост.
    why: Ток без напряжения означает замыкание в кабеле или за ним.
    place: relay-end
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.relay-current
    probe: {gauge: side-box-current}
    low: side-matching
    ok: side-cable-short
    high: side-cable-short
    cannot: side-matching
  side-breaker-open:
    kind: cause
    text: Выключатель сработал или не держит контакт
    remedy: Сработавший выключатель включите один раз, подгоревший замените таким же. Если он цел, проверьте провода за ним. После повторного срабатывания ищите замыкание и измерьте асимметрию тягового тока.
    who: ШН
    place: relay-end
    spares: [Автоматический выключатель того же номинала]
    faults: [side-breaker.tripped, side-breaker.burnt]
    tool: asymmetry
  side-matching:
    kind: cause
    text: Неисправен согласующий трансформатор или пробит выравниватель
    remedy: Отключите выравниватель. Если сигнал появился, замените его, если нет — проверьте выводы трансформатора и замените трансформатор. Исправный выравниватель верните на место. Без него цепь оставлять нельзя.
    who: ШН
    place: relay-end
    spares: [Выравниватель, Трансформатор того же типа]
    faults: [side-matching.open, side-arrester.short]
    forms: [apparatus]
    next: side-cable-short
  side-cable:
    kind: cause
    text: Обрыв в кабеле ответвления
    remedy: Проверьте клеммы и муфты, при снятом напряжении прозвоните жилы и измерьте их изоляцию. Повреждённые замените запасными, не меняя проводов местами. В цепи с ДСШ затем проверьте чередование фаз.
    who: ШН
    place: relay-end
    faults: [side-core-1.open, side-core-1.resistive, side-core-2.open, side-core-2.resistive]
    forms: [cable-failure]
  side-cable-short:
    kind: cause
    text: Замыкание в кабеле ответвления или в защитном блоке реле Б
    remedy: Изымите дужку ответвления на кроссе. Если ток в жиле пропал, замените защитный блок, если остался — перейдите на запасные жилы. Вставьте дужку.
    who: ШН
    place: relay-end
    faults: [side-pair.short, side-trap.short]
    forms: [cable-failure]
  side-jumpers:
    kind: cause
    text: Обрыв или плохой контакт перемычки ответвления
    source: '3'
    remedy: Найдите перемычку, на которой падает напряжение, и восстановите её. Проверьте изолирующие стыки в конце ответвления.
    who: ШН
    place: relay-end
    spares: [Перемычка нужной длины]
    faults: [side-jumper-1.torn, side-jumper-1.loose, side-jumper-2.torn, side-jumper-2.loose]
