id: mrc-release
title: "МРЦ: маршрут не разомкнулся за поездом"
family: mrc
covers: [mrc.release]
provenance: manual
about: Причины взяты из раздела 6.2.4. Рисунка 6.1.4 в нашем экземпляре Сборника нет, поэтому поиск по реле 1М и 2М восстановлен по учебному описанию БМРЦ. При движении в обратную сторону эти реле меняются ролями.
order: 30
circuit: mrc-train
symptoms:
  - После поезда на табло осталась белая полоса
  - После поезда весь маршрут показывает занятость
  - Секция замкнулась сама, без маршрута
keywords: [неразмыкание, не разделался, маршрутные реле, замыкающее реле, БМРЦ, МРЦ-9, МРЦ-13]
retest: Проследите с ДСП за следующим поездом по этому маршруту. Секции должны размыкаться по очереди. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: sign
nodes:
  sign:
    kind: ask
    text: Посмотрите, что осталось на табло, и узнайте у ДСП, впервые ли это.
    why: Разовый сбой обычно дают рельсовые цепи и стрелки, а обрыв в схеме повторяется за каждым поездом.
    source: "6.2.4.1, 6.2.4.2"
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      occupied: {text: Занятость по всему маршруту, next: coding}
      once: {text: "Белая полоса, раньше маршрут размыкался", next: stopgap}
      always: {text: "Белая полоса, и так за каждым поездом", when: [release-first, release-second], next: permit}
      idle: {text: "Белая полоса, хотя маршрут не задавали", when: [idle], next: permit-idle}
  coding: {kind: call, graph: interlocking-release}
  stopgap: {kind: call, graph: interlocking-release, at: stopgap, next: permit-once}
  permit-once: {kind: call, graph: interlocking-permission, next: detection}
  detection:
    kind: ask
    text: Выясните по архиву СТДМ или у ДСП, не пропадал ли под поездом контроль стрелок.
    detail: У съезда в плюсовом положении смотрите обе стрелки. Потеря контроля на одной сказывается на маршрутах по обеим.
    why: Цепи размыкания проходят через контакты контрольных реле.
    source: "6.2.4.2"
    place: panel
    minutes: 3
    answers:
      lost: {text: Пропадал, next: point}
      kept: {text: Не пропадал, next: archive}
    cannot: archive
  archive: {kind: call, graph: interlocking-release, at: archive, next: section}
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: section}

  # A break in a release chain
  section:
    kind: ask
    text: Найдите на табло первую по ходу поезда секцию, которая осталась замкнутой.
    detail: Вернуть станции маршруты можно искусственной разделкой. Она сбросит реле, поэтому сначала посмотрите на них.
    why: Следующие ждут её размыкания, поэтому искать нужно в ней.
    source: "6.2.4.2"
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: strip}
    answers:
      first: {text: Первая за светофором, when: [both, first], next: first-relays}
      later: {text: Одна из следующих, when: [second], next: second-relays}
  first-relays:
    kind: ask
    text: Посмотрите на маршрутные реле в блоке первой секции.
    why: Одно встаёт, когда поезд занял секцию, другое — когда ушёл с неё на следующую.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: first-block}
    answers:
      none: {text: Оба без тока, when: [first-m1-down], next: first-entered}
      one: {text: Под током одно, when: [first-m2-down], next: first-passed}
      both: {text: Оба под током, next: first-block}
  first-entered:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока первой секции в цепи первого маршрутного реле.
    detail: Если разделка уже сделана, измеряйте при проходе следующего поезда.
    why: Плюс сюда подаёт сигнальный блок через контакт начального реле.
    caution: Под поездом только измеряйте. Блоки не изымайте, пока он не освободит маршрут.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [first-entered, m]}
    low: signal-block
    ok: first-block
    cannot: trace
  first-passed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока первой секции в цепи второго маршрутного реле.
    detail: Измеряйте, пока поезд занимает следующий участок.
    why: Плюс сюда подаёт тыловой контакт путевого реле следующей секции.
    caution: Под поездом только измеряйте. Блоки не изымайте, пока он не освободит маршрут.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [first-passed, m]}
    low: next-block
    ok: first-block
    cannot: trace
  second-relays:
    kind: ask
    text: Посмотрите на маршрутные реле в блоке этой секции.
    why: Одно встаёт, когда поезд занял секцию, другое — когда ушёл с неё на следующую.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: second-block}
    answers:
      none: {text: Оба без тока, when: [second-m1-down], next: second-entered}
      one: {text: Под током одно, when: [second-m2-down], next: second-passed}
      both: {text: Оба под током, next: second-block}
  second-entered:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока этой секции в цепи первого маршрутного реле.
    detail: Если разделка уже сделана, измеряйте при проходе следующего поезда.
    why: Плюс сюда подаёт предыдущая секция, когда разомкнётся.
    caution: Под поездом только измеряйте. Блоки не изымайте, пока он не освободит маршрут.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [second-entered, m]}
    low: previous-block
    ok: second-block
    cannot: trace
  second-passed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока этой секции в цепи второго маршрутного реле.
    detail: Измеряйте, пока поезд занимает следующий участок.
    why: Плюс сюда подаёт тыловой контакт путевого реле следующей секции или пути.
    caution: Под поездом только измеряйте. Блоки не изымайте, пока он не освободит маршрут.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [second-passed, m]}
    low: last-block
    ok: second-block
    cannot: trace

  # Locked with no route
  permit-idle: {kind: call, graph: interlocking-permission, at: unlocking, next: how-many}
  how-many:
    kind: ask
    text: Посмотрите, сколько секций замкнулось.
    why: Маршрутные и замыкающие реле стоят под током, и секцию замыкает любой обрыв их цепи.
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: strip}
    answers:
      first: {text: "Одна, крайняя у светофора", when: [first], next: first-idle}
      second: {text: Одна из остальных, when: [second], next: second-idle}
      many: {text: Несколько, when: [both], next: blocks-feed}
  blocks-feed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и плюсом питания этих блоков после предохранителя.
    detail: Заниженное, но не нулевое напряжение указывает на разряд батареи.
    why: Несколько секций сразу замыкает пропажа или просадка общего питания.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [pe, m]}
    low: fuse
    ok: battery
  battery: {kind: call, graph: mrc-battery, next: trace}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  point:
    kind: cause
    text: Стрелка теряла контроль под поездом
    detail: Обычная причина — неверная регулировка контрольных тяг.
    caution: Не переводите стрелку, пока не исключён взрез.
    source: "6.2.4.2"
    remedy: Осмотрите стрелку и исключите взрез. Проверьте и отрегулируйте контрольные тяги электропривода.
    who: ШН
    place: point
    forms: [point-detection]
    next: archive
  signal-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в сигнальном блоке
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-m1-n.open]
    next: trace
  first-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в блоке первой секции
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-m1-occupied.open, first-m2-m1.open, first-m2-free.open]
    next: trace
  next-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в блоке следующей секции
    detail: Если между секциями стоит стрелочный блок, проверьте плюс и на нём.
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-m2-next.open]
    next: trace
  previous-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в блоке предыдущей секции
    detail: Если между секциями стоит стрелочный блок, проверьте плюс и на нём.
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-m1-lock.open]
    next: trace
  second-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в блоке неразомкнувшейся секции
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-m1-occupied.open, second-m2-m1.open, second-m2-free.open]
    next: trace
  last-block:
    kind: cause
    text: Потерян контакт в цепи размыкания, в блоке следующего участка или пути
    source: "6.2.4.2"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-m2-next.open]
    next: trace
  first-idle:
    kind: cause
    text: В блоке крайней секции оборвана цепь маршрутного или замыкающего реле
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    retest: Попросите ДСП разомкнуть секции искусственно. Полоса должна погаснуть и больше не появляться.
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-m1-own.open, first-m1-coil.open, first-m-ks.open, first-m2-own.open, first-m2-coil.open, first-lock-m1.open, first-lock-m2.open, first-lock-coil.open]
    next: trace
  second-idle:
    kind: cause
    text: В блоке замкнувшейся секции оборвана цепь маршрутного или замыкающего реле
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    retest: Попросите ДСП разомкнуть секции искусственно. Полоса должна погаснуть и больше не появляться.
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-m1-own.open, second-m1-coil.open, second-m-ks.open, second-m2-own.open, second-m2-coil.open, second-lock-m1.open, second-lock-m2.open, second-lock-coil.open]
    next: trace
  fuse:
    kind: cause
    text: Перегорел предохранитель питания блоков
    reconstructed: true
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    retest: Попросите ДСП разомкнуть секции искусственно. Полоса должна погаснуть и больше не появляться.
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-route.blown]
    next: battery
