id: ebilock-point-controller
title: "EBILock 950: стрелочный ОК"
family: ebilock
covers: [ebilock.point-controller]
provenance: manual
about: Следует тексту раздела 11.3.10.3 и таблице 11.2. Здесь разбор по алармам, перевод стрелки и питание платы MOT. Измерения в кабеле вынесены в отдельный алгоритм.
order: 33
symptoms:
  - Стрелка не переводится или осталась без контроля
  - {text: "Стрелка переводится, но контроля нет, и алармов нет", start: silent}
keywords: [Эбилок, МПЦ, стрелочный контроллер, MOT, МОТ1, статус FF, курбельная заслонка, потеря контроля стрелки, не идёт стрелка]
retest: Вместе с ДСП переведите стрелку в оба положения. Контроль на АРМ должен совпадать с положением остряков, а аларм — не повториться в течение часа.
repairs_disturb: true
changes:
  shutter:
    title: Курбельная заслонка опущена
    do: Опустите курбельную заслонку и откройте привод.
    undo: Закройте привод, поднимите курбельную заслонку и сообщите об этом ДСП.
    why: Стрелка не должна тронуться, пока руки в приводе.
    reconstructed: true
    place: point
start: alarm
nodes:
  alarm:
    kind: ask
    text: Найдите на АРМ ШН самый ранний аларм этой стрелки.
    detail: Коды 21 и 22 приходят через 10 с после 20 или 24 и тогда сами ничего не добавляют.
    why: Контроллер следит за пуском, током перевода, контрольной цепью и изоляцией.
    source: "11.3.10.3"
    place: workstation
    who: ШН
    tool: alarms
    answers:
      no-start: {text: 20 — двигатель не запустился, next: no-start}
      current: {text: 24 — ток перевода, next: current}
      mismatch: {text: Только 21 или 22, next: mismatch}
      diode: {text: 26 — опрос диода, next: diode}
      supply: {text: 2D — нет питания, next: fuses}
      leak: {text: 2F — понижение изоляции, next: leak}
      general: {text: 2A — были сбои, next: general}
      other: {text: Другой код, next: self-test}
      none: {text: "Алармов нет, стрелка без контроля", next: silent}
      no-link: {text: Нет связи с ОК, next: controller}
  leak: {kind: call, graph: ebilock-point-circuits, at: leak}
  self-test: {kind: call, graph: ebilock-self-test, at: point-code}
  controller: {kind: call, graph: ebilock-controller}
  general:
    kind: ask
    text: Посмотрите, есть ли у этого ОК другие коды, кроме 2A.
    why: Код 2A говорит лишь о том, что сбои были. Какие именно, показывают другие коды.
    source: "11.3.11.1"
    reconstructed: true
    place: workstation
    tool: alarms
    answers:
      others: {text: Есть, next: alarm}
      alone: {text: "Нет, стрелка работает", next: watch}
  watch: {kind: call, graph: ebilock-self-test, at: watch}

  # Alarms 20 and 24
  no-start: {kind: call, forms: [point-no-throw], graph: points-permission, next: loop-first}
  loop-first: {kind: call, graph: ebilock-point-circuits, at: lift-working, next: inspect}
  inspect:
    kind: ask
    text: Не переводя стрелку, осмотрите привод, тяги и зазоры у остряков.
    detail: Аларм 20 означает, что за 3 с после приказа автопереключатель не разомкнулся. ОК снял напряжение и дал стрелке статус FF, «без контроля».
    why: Приказ повторяют после проверки привода. Пуску мешают препятствие и плохая регулировка.
    source: "11.3.10.3.1, 11.3.11.1"
    place: point
    who: ШН
    minutes: 5
    answers:
      obstacle: {text: Мешает снег или посторонний предмет, next: obstacle}
      tight: {text: Привод или тяги зажаты, next: adjustment}
      nothing: {text: Ничего не видно, next: retry}
  retry:
    kind: ask
    text: Попросите ДСП повторить приказ на перевод в нужное положение.
    caution: Отойдите от остряков и тяг.
    why: После затруднённого пуска второй приказ может пройти.
    source: "11.3.10.3.1"
    place: point
    disturbs: true
    needs: [not-trailed]
    answers:
      thrown: {text: "Перевелась, контроль есть", next: heavy}
      same: {text: Снова аларм 20, next: blades}
  heavy:
    kind: cause
    text: Затруднённый перевод стрелки
    source: "11.3.10.3.1"
    remedy: Осмотрите привод и стрелку, очистите и смажьте её, проверьте регулировку.
    who: ШН и работники пути
    place: point
    minutes: 20
    next: blades
  current: {kind: call, forms: [point-no-throw], graph: points-permission, next: loop}
  loop: {kind: call, graph: ebilock-point-circuits, at: lift-working, next: motor}
  motor: {kind: act, makes: shutter, who: ШН, next: windings}
  windings:
    kind: ask
    text: Осмотрите двигатель и сравните сопротивление его обмоток.
    caution: Сначала убедитесь, что на выводах нет напряжения.
    why: Неисправный двигатель уводит ток фазы из допуска и при целом шлейфе.
    source: "11.3.11.1"
    reconstructed: true
    place: point
    instrument: Омметр
    minutes: 10
    needs: [shutter]
    answers:
      faulty: {text: "Обмотки разные, есть подгар или вал заедает", next: bad-motor}
      sound: {text: Двигатель исправен, next: shutter-up}
    cannot: shutter-up
  shutter-up: {kind: act, undoes: shutter, who: ШН, next: current-again}
  bad-motor:
    kind: cause
    text: Неисправен электродвигатель
    source: "11.3.11.1"
    remedy: Замените двигатель и проверьте направление вращения.
    spares: [Электродвигатель того же типа]
    who: ШН
    place: point
    minutes: 30
    undoes: shutter
    next: current-again
  current-again: {kind: call, graph: ebilock-self-test, at: mot-repeat}

  # Alarms 21 and 22
  mismatch: {kind: call, forms: [point-no-throw], graph: points-permission, next: throws}
  throws:
    kind: ask
    text: Попросите ДСП несколько раз перевести стрелку, каждый раз дожидаясь конца перевода.
    detail: На перевод ОК отводит 10 с. Код 21 относится к первой плате MOT, код 22 — ко второй.
    why: Повторные переводы могут вытеснить снег, а новый приказ возвращает потерянный контроль.
    source: "11.3.11.1"
    erratum: Сборник начинает с нескольких переводов. Здесь сначала исключают взрез.
    place: workstation
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      restored: {text: Контроль есть в обоих положениях, next: heavy}
      same: {text: Контроля нет, next: blades}
    cannot: blades
  blades:
    kind: ask
    text: Попросите повторить перевод и проследите за приводом и остряками.
    caution: Держитесь в стороне от остряков и тяг.
    why: Так механика отделяется от контрольной цепи.
    source: "11.3.11.1"
    place: point
    who: ШН
    minutes: 5
    disturbs: true
    needs: [not-trailed]
    answers:
      obstacle: {text: Мешает снег или посторонний предмет, next: obstacle}
      tight: {text: "Ничто не мешает, а перевод не кончается", next: adjustment}
      backwards: {text: Двигатель вращается не в ту сторону, next: backwards}
      still: {text: Двигатель не трогается, next: loop}
      thrown: {text: "Стрелка доходит и запирается, контроля нет", next: detection}
  obstacle:
    kind: cause
    text: Переводу мешает снег или посторонний предмет
    caution: Перед работой между остряком и рамным рельсом исключите перевод стрелки.
    source: "11.3.11.1"
    remedy: Очистите стрелку.
    remedy_source: "11.3.11.1"
    who: Работники пути, ШН
    place: point
    minutes: 10
    next: blades
  adjustment:
    kind: cause
    text: Нарушена регулировка привода или стрелочного перевода
    detail: Чтобы найти место по шагам, нажмите «Отказ остался, искать дальше».
    source: "11.3.11.1"
    remedy: Отрегулируйте привод и перевод вместе с работниками пути.
    remedy_source: "11.3.11.1"
    who: ШН и работники пути
    place: point
    minutes: 30
    next: switch
  switch: {kind: call, graph: points-switch, at: blades, next: detection}
  backwards:
    kind: cause
    text: Двигатель вращается в обратную сторону
    source: "11.3.11.1"
    remedy: Сверьте с проектом подключение Л1, Л2, Л3 и чередование фаз питания. После исправления проверьте соответствие контроля положению остряков.
    who: ШН
    place: point
    minutes: 20
    next: blades
  detection: {kind: call, forms: [point-detection], graph: ebilock-point-circuits, at: position}

  # Alarm 26, and no detection with no alarm
  diode: {kind: call, forms: [point-detection], graph: points-permission, next: diode-circuit}
  diode-circuit: {kind: call, graph: ebilock-point-circuits, at: contacts}
  silent: {kind: call, forms: [point-detection], graph: points-permission, next: order}
  order:
    kind: ask
    text: Попросите ДСП дать стрелке приказ в то положение, в котором она стоит.
    why: ОК помнит последний приказ. Если положение с ним не совпадает, он показывает «без контроля» и при исправной цепи.
    source: "11.3.10.3.6"
    erratum: Сборник сразу возвращает контроль приказом с АРМ. Здесь сначала исключают взрез.
    place: workstation
    disturbs: true
    needs: [not-trailed]
    answers:
      restored: {text: Контроль вернулся, next: stale-order}
      same: {text: Контроля нет, next: detection}
    cannot: detection
  stale-order:
    kind: cause
    text: Положение стрелки не совпадало с последним приказом, или контроль ненадолго пропадал
    source: "11.3.10.3.6"
    remedy: Приказ вернул контроль. Если стрелку не переводили курбелем, причина потери не устранена, ищите дальше.
    who: ДСП, ШН
    place: workstation
    next: detection

  # Alarm 2D
  fuses:
    kind: ask
    text: Посмотрите на индикаторы трёх предохранителей этой платы MOT1.
    why: Рабочие цепи питаются через них, по одному на фазу.
    source: "11.3.10.3.7"
    place: computer-room
    who: ШН
    minutes: 2
    answers:
      blown: {text: Есть перегоревший, next: permit-fuse}
      whole: {text: Все целы, next: permit-supply}
  permit-fuse: {kind: call, graph: points-permission, next: fuse}
  fuse:
    kind: cause
    text: Перегорел предохранитель платы MOT1
    caution: При изъятии картриджа ОК может перезапуститься, предупредите ДСП. Если новый предохранитель сгорит, третий не ставьте.
    source: "11.3.10.3.7"
    remedy: Выньте и откройте картридж, поставьте предохранитель типа T на 6,3 А. Верните картридж, лишь убедившись, что на выходе ОК нет замыкания.
    remedy_source: "11.3.10.3.7"
    spares: ["Предохранитель T, 6,3 А"]
    forms: [fuse]
    who: ШН
    place: computer-room
    minutes: 5
    next: after-fuse
  after-fuse:
    kind: ask
    text: Посмотрите на новый предохранитель.
    why: Второе перегорание означает замыкание в рабочей цепи.
    reconstructed: true
    place: computer-room
    answers:
      blown: {text: Сгорел или не поставлен из-за замыкания, next: working-short}
      whole: {text: Цел, next: supply}
  working-short:
    kind: cause
    text: Замыкание в рабочих жилах или двигателе
    reconstructed: true
    remedy: Сняв питание, отделите двигатель от кабеля и проверьте их порознь. Устраните замыкание и восстановите соединения.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: point
    minutes: 45
    next: controller
  permit-supply: {kind: call, graph: points-permission, next: supply}
  supply:
    kind: measure
    text: Измерьте три линейных напряжения на входе платы MOT и введите наименьшее.
    caution: На клеммах опасное напряжение.
    why: Предохранители целы, остаются клеммы, провода и источник.
    source: "11.3.11.1"
    reconstructed: true
    place: computer-room
    instrument: Вольтметр переменного тока
    minutes: 3
    norm: ebilock.mot-supply
    low: feed
    ok: controller
    high: source
  feed:
    kind: cause
    text: Нарушена цепь питания 3×220 В до платы MOT
    source: "11.3.11.1"
    remedy: Проверьте клеммы и провода от источника до платы. Сняв напряжение, восстановите соединение.
    remedy_source: "11.3.11.1"
    who: ШН
    place: computer-room
    minutes: 15
    next: source
  source: {kind: call, graph: ebilock-power, at: source}
