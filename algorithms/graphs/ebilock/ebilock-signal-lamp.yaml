id: ebilock-signal-lamp
title: "EBILock 950: цепь лампы светофора"
family: ebilock
covers: [ebilock.signal-controller]
provenance: manual
about: Следует тексту раздела 11.3.10.2 и таблицам 11.1 и 11.4. Это алармы 50, 52 и 5A и регулировка напряжения на лампе. Сборник перечисляет, что проверить в поле, а порядок этих проверок восстановлен.
order: 31
symptoms:
  - {text: Огонь светофора горит тускло или слишком ярко, start: permit-volts}
keywords: [Эбилок, МПЦ, перегорела лампа, нить, ЖЛС, тест холодных нитей, сигнальный трансформатор, КЗ, зелёная полоса, LMP]
retest: Вместе с ДСП проверьте все показания светофора на месте и на АРМ. После аларма 52 выход сам не включится — ДСП заново открывает светофор, или вы перезапускаете ОК кнопкой на плате OCT.
repairs_disturb: true
changes:
  signal-off:
    title: Светофор отключён на кроссе
    do: Отключите жилы этого светофора на кроссе. Пометьте каждую.
    undo: Убедитесь, что постороннего напряжения на жилах нет, и подключите их к прежним клеммам кросса.
    why: Так напольная часть отделяется от контроллера.
    source: "11.3.10.2"
    place: relay-room
  test-voltage:
    title: В жилы кабеля подано 220 В
    do: Подайте 220 В в прямую и обратную жилы проверяемой лампы, со стороны кабеля, через предохранитель и амперметр.
    undo: Снимите 220 В с жил кабеля и уберите временные провода.
    caution: Лампа загорится помимо зависимостей, даже разрешающая. На кабеле и у светофора никто не должен работать.
    source: "11.3.10.2"
    place: relay-room
  board-off:
    title: С платы LMP снято питание
    do: Снимите с платы LMP питание запрещающих и разрешающих огней. Убедитесь, что на её выходах нет напряжения.
    undo: Верните оба питания платы LMP и убедитесь, что запрещающие огни горят.
    why: На выходах ОК бывает 220 В и при погашенных лампах.
    caution: Погаснут все светофоры этой платы, а ОК может перезапуститься.
    reconstructed: true
    place: computer-room
start: open
nodes:
  open: {kind: call, graph: ebilock-permission, next: first}
  first:
    kind: ask
    text: Определите по номеру выхода и схеме лампу и нить. Откуда удобнее начать?
    why: Сборник велит сначала проверить лампу. Измерение с кросса избавляет от выхода в поле, но требует перерыва в движении.
    source: "11.3.10.2, 11.3.11.3"
    place: workstation
    who: ШН
    minutes: 2
    answers:
      lamp: {text: С лампы на светофоре, next: filament}
      cross: {text: С измерения на кроссе, next: permit-test}
  filament:
    kind: ask
    text: Осмотрите лампу и прозвоните эту нить.
    why: Аларм 50 означает, что ток выхода ниже предела. Так бывает, когда нить перегорела.
    source: "11.3.10.2.1"
    place: signal
    instrument: Омметр
    who: ШН
    minutes: 5
    disturbs: true
    answers:
      burnt: {text: Нить оборвана, next: lamp}
      whole: {text: Нить цела, next: permit-test}
    cannot: permit-test
  lamp:
    kind: cause
    text: Перегорела нить лампы
    detail: Погашенные нити ОК проверяет каждые 25 с и сам увидит новую лампу.
    source: "11.3.10.2.1"
    remedy: Замените лампу такой же по типу и мощности. Напряжение на ней должно быть от 10,5 до 12 В.
    remedy_source: "11.3.10.2.1, 11.3.11.3"
    spares: [Лампа ЖЛС 12 15+15 или ЖЛС 12 25+25]
    forms: [lamp]
    who: ШН
    place: signal
    minutes: 5
    next: permit-test

  # Halving the circuit at the cross
  permit-test:
    kind: gate
    text: Получите согласие ДСП на отключение светофора и подачу 220 В в его кабель, в свободное от поездов время. Сделайте запись в ДУ-46.
    detail: Светофор выключают по действующей инструкции. Предупредите всех, кто может работать на этом кабеле.
    why: Светофор погаснет, а затем покажет огонь, которым централизация не управляет.
    source: "11.3.10.2"
    erratum: Сборник требует только свободного от поездов времени. Согласие ДСП, запись и предохранитель во временной цепи добавлены.
    place: workstation
    minutes: 5
    grants: no-trains
    granted_text: Поездов нет, согласие есть
    next: disconnect
    refused: field
  disconnect: {kind: act, makes: signal-off, needs: [no-trains], minutes: 3, next: apply}
  apply: {kind: act, makes: test-voltage, needs: [signal-off], minutes: 3, next: wattage}
  wattage:
    kind: ask
    text: Какая лампа включена в эти жилы?
    why: Пределы тока зависят от мощности.
    source: "11.3.10.2.1"
    place: relay-room
    minutes: 0
    answers:
      w15: {text: 15 Вт, next: current-15}
      w25: {text: 25 Вт, next: current-25}
      bar: {text: "Зелёная полоса, 3×25 Вт", next: current-bar}
  current-15:
    kind: measure
    text: Измерьте ток в цепи лампы 15 Вт.
    why: Ток в норме снимает подозрение с кабеля и светофора.
    source: "11.3.10.2"
    place: relay-room
    instrument: Миллиамперметр переменного тока
    needs: [test-voltage]
    norm: ebilock.lamp-15w-day
    low: low-off
    ok: ok-off
    high: high-off
  current-25:
    kind: measure
    text: Измерьте ток в цепи лампы 25 Вт.
    why: Ток в норме снимает подозрение с кабеля и светофора.
    source: "11.3.10.2"
    place: relay-room
    instrument: Миллиамперметр переменного тока
    needs: [test-voltage]
    norm: ebilock.lamp-25w-day
    low: low-off
    ok: ok-off
    high: high-off
  current-bar:
    kind: measure
    text: Измерьте ток в цепи зелёной полосы.
    detail: Для полосы эта проверка в Сборнике не описана. Пределы взяты из таблицы 11.1, режим «день».
    why: Ток в норме снимает подозрение с кабеля и светофора.
    source: "11.3.10.2.1"
    reconstructed: true
    place: relay-room
    instrument: Миллиамперметр переменного тока
    needs: [test-voltage]
    norm: ebilock.green-bar-day
    low: low-off
    ok: ok-off
    high: high-off
  low-off: {kind: act, undoes: test-voltage, next: low-back}
  low-back: {kind: act, undoes: signal-off, next: field}
  high-off: {kind: act, undoes: test-voltage, next: field-short}
  ok-off: {kind: act, undoes: test-voltage, next: ok-back}
  ok-back: {kind: act, undoes: signal-off, next: post-wiring}
  field:
    kind: ask
    text: Проследите импульсы теста холодных нитей на первичной, затем на вторичной обмотке трансформатора этой лампы.
    detail: Импульс 220 В длится 85–130 мс и приходит каждые 25 с. Цифровой прибор его может не заметить. Если у ОК нет связи с ЦП, теста нет.
    caution: На погашенной лампе первичная обмотка тоже бывает под напряжением.
    why: Обрыв там, где импульс пропадает.
    source: "11.3.10.2"
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    minutes: 5
    answers:
      none: {text: Нет уже на первичной, next: at-cross}
      primary: {text: Есть только на первичной, next: transformer}
      secondary: {text: Есть на обеих, next: head}
  at-cross:
    kind: ask
    text: Проверьте те же импульсы на клеммах кросса.
    why: Так кабель отделяется от постового монтажа и платы.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    minutes: 3
    answers:
      present: {text: Импульсы есть, next: cable-open}
      absent: {text: Импульсов нет, next: post-wiring}
  cable-open:
    kind: cause
    text: Обрыв в кабеле или его соединениях между кроссом и светофором
    source: "11.3.10.2"
    remedy: Проверьте прямую и обратную жилы по муфтам и клеммам. Восстановите соединение или перейдите на запасную жилу.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: signal
    minutes: 45
    next: field
  transformer:
    kind: cause
    text: Неисправен сигнальный трансформатор
    source: "11.3.10.2"
    remedy: Проверьте его клеммы и перемычки. При обрыве обмотки замените трансформатор и измерьте напряжение на лампе.
    spares: [Сигнальный трансформатор]
    forms: [apparatus]
    who: ШН
    place: signal
    minutes: 20
    next: field
  head:
    kind: cause
    text: Обрыв между трансформатором и нитью лампы
    source: "11.3.10.2"
    remedy: Проверьте лампу, контакты ламподержателя и монтаж головки. Восстановите цепь.
    who: ШН
    place: signal
    minutes: 15
    next: post-wiring
  post-wiring:
    kind: gate
    text: Получите согласие ДСП на отключение всех светофоров этой платы LMP, в свободное от поездов время.
    why: Монтаж до кросса прозванивают без напряжения, и запрещающие огни тоже погаснут.
    reconstructed: true
    place: workstation
    minutes: 2
    grants: board-free
    next: switch-off
  switch-off: {kind: act, makes: board-off, needs: [board-free], who: ШН, minutes: 2, next: ring-out}
  ring-out:
    kind: ask
    text: Проверьте разъём платы LMP, клеммы и провода от ОК до кросса.
    why: Напольная часть исправна, остаётся этот участок или сам контроллер.
    source: "11.3.10.2"
    place: computer-room
    instrument: Омметр
    who: ШН
    minutes: 10
    needs: [board-off]
    answers:
      faulty: {text: "Есть обрыв, замыкание или плохой контакт", next: wiring}
      sound: {text: Монтаж исправен, next: board-on}
  board-on: {kind: act, undoes: board-off, who: ШН, next: board}
  wiring:
    kind: cause
    text: Повреждён монтаж между ОК и кроссом
    source: "11.3.10.2"
    remedy: Восстановите провод, клемму или разъём.
    who: ШН
    place: computer-room
    minutes: 15
    undoes: board-off
    next: board
  board:
    kind: cause
    text: Неисправен выход платы LMP
    detail: У теста холодных нитей свой симистор, поэтому тест проходит и при отказе рабочего. Замыкание на стороне 220 В может повредить и безопасные реле платы.
    source: "11.3.10.2"
    remedy: Замените плату LMP.
    remedy_source: "11.3.10.2"
    spares: [Плата LMP]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15

  # Alarm 52
  short: {kind: call, graph: ebilock-permission, next: board-supply}
  board-supply:
    kind: measure
    text: Измерьте входное напряжение платы LMP.
    caution: На клеммах опасное напряжение. На замкнутый выход запрещающего огня ОК сам подаёт его на 1 с каждые 25 с.
    why: Аларм 52 — это ток выше предела. Его даёт и завышенное напряжение.
    source: "11.3.10.2.2, 11.3.11.3"
    place: computer-room
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 3
    norm: ebilock.primary-voltage
    low: short-signal
    ok: short-signal
    high: supply-high
    cannot: short-signal
  supply-high:
    kind: cause
    text: Завышено входное напряжение платы LMP
    source: "11.3.11.3"
    remedy: Установите проектное напряжение и проверьте напряжение на лампах всех светофоров этой платы.
    remedy_source: "11.3.11.3"
    who: ШН
    place: computer-room
    minutes: 15
    next: short-signal
  short-signal:
    kind: ask
    text: Осмотрите лампу этого выхода и сверьте со схемой включение её трансформатора.
    caution: Замыкание на стороне 220 В опасно для платы LMP, даже когда нить погашена. Не откладывайте поиск.
    why: Лишний ток дают замкнутая или слишком мощная лампа и неверно включённые обмотки.
    source: "11.3.10.2.2, 11.3.11.3"
    place: signal
    who: ШН
    minutes: 10
    answers:
      lamp: {text: Лампа повреждена или не той мощности, next: wrong-lamp}
      transformer: {text: Трансформатор включён не по схеме, next: wrong-windings}
      sound: {text: Всё по схеме, next: short-volts}
    cannot: cores
  short-volts:
    kind: measure
    text: Если эта лампа зажигается, измерьте напряжение на ней в режиме «день».
    detail: Если ОК сразу её гасит, нажмите «Не могу проверить». Ради измерения выход повторно не включайте.
    why: Завышенное напряжение выводит за предел ток и исправной лампы.
    source: "11.3.11.3"
    place: signal
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 3
    norm: ebilock.lamp-voltage
    low: cores
    ok: cores
    high: overdriven
    cannot: cores
  overdriven:
    kind: cause
    text: Ток выше предела из-за завышенного напряжения на лампе
    source: "11.3.11.3"
    remedy: Сверьте с проектом питание ОК и отводы трансформатора. Доведите напряжение до 10,5–12 В.
    who: ШН
    place: signal
    minutes: 20
    next: cores
  wrong-lamp:
    kind: cause
    text: Лампа замкнута или не той мощности
    source: "11.3.11.3"
    remedy: Поставьте лампу по проекту и измерьте напряжение на ней.
    remedy_source: "11.3.11.3"
    forms: [lamp]
    who: ШН
    place: signal
    minutes: 5
    next: cores
  wrong-windings:
    kind: cause
    text: Неверно включён сигнальный трансформатор
    source: "11.3.11.3"
    remedy: Включите обмотки по схеме и измерьте напряжение на лампе.
    who: ШН
    place: signal
    minutes: 15
    next: cores
  cores: {kind: act, makes: signal-off, minutes: 3, next: dead-short}
  dead-short:
    kind: ask
    text: Измерьте сопротивление между прямой и обратной жилами лампы в сторону поля. Сравните с исправной лампой того же светофора.
    why: В явное замыкание подавать 220 В нельзя.
    reconstructed: true
    place: relay-room
    instrument: Омметр
    minutes: 3
    needs: [signal-off]
    answers:
      lower: {text: Заметно меньше, next: field-short}
      same: {text: Примерно такое же, next: cores-back}
  cores-back: {kind: act, undoes: signal-off, next: permit-short-test}
  permit-short-test:
    kind: gate
    text: Получите согласие ДСП на подачу 220 В в кабель отключённого светофора, в свободное от поездов время. Сделайте запись в ДУ-46.
    detail: Светофор выключают по действующей инструкции. Предупредите всех, кто может работать на этом кабеле.
    why: Витковое замыкание омметр не покажет, нужен ток под напряжением. Светофор при этом покажет огонь, которым централизация не управляет.
    source: "11.3.10.2"
    reconstructed: true
    place: workstation
    minutes: 5
    grants: no-trains
    granted_text: Поездов нет, согласие есть
    next: disconnect
    refused: post-wiring
  field-short:
    kind: cause
    text: Замыкание в кабеле, сигнальном трансформаторе или монтаже светофора
    source: "11.3.10.2"
    remedy: Отключите трансформатор от кабеля и прозвоните их порознь. Устраните замыкание или замените трансформатор.
    spares: [Сигнальный трансформатор]
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: signal
    minutes: 45
    undoes: signal-off
    next: post-wiring

  # Alarm 5A, and the voltage on a lamp
  unequal: {kind: call, graph: ebilock-permission, next: difference}
  difference:
    kind: measure
    text: Измерьте первичные токи ламп, горящих в этом показании, и введите их разность в процентах.
    detail: От какого тока считать, Сборник не говорит. Строже считать от меньшего.
    why: При разности больше 10 % ОК даёт аларм 5A.
    source: "11.3.11.3"
    place: relay-room
    instrument: Миллиамперметр переменного тока
    who: ШН
    minutes: 10
    disturbs: true
    norm: ebilock.lamp-imbalance
    ok: once
    high: volts
    cannot: volts
  once:
    kind: cause
    text: Токи ламп расходились временно
    reconstructed: true
    remedy: Наблюдайте за светофором час. Если аларм повторится, ищите дальше.
    who: ШН
    place: workstation
    next: volts
  permit-volts: {kind: call, graph: ebilock-permission, next: volts}
  volts:
    kind: measure
    text: Измерьте напряжение на горящей лампе в режиме «день».
    detail: Если в показании несколько ламп, измерьте на каждой и введите худшее значение. Режим Сборник здесь не оговаривает, но ночью и при ДСН напряжение снижено намеренно.
    why: У далёкого светофора оно бывает мало и при 220 В на выходе ОК.
    source: "11.3.10.2.1"
    place: signal
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 5
    norm: ebilock.lamp-voltage
    low: volts-low
    ok: aged-lamp
    high: volts-high
  volts-low:
    kind: cause
    text: Напряжение на лампе занижено
    detail: Добавлять витки вторичной обмотки нежелательно. Ток в кабеле вырастет, а с ним и наводки. Пределы токов записаны в ПЗУ и не регулируются.
    caution: Напряжение вырастет на всех лампах, которые получают это питание. Сборник описывает такую регулировку для испытаний станции, поэтому согласуйте её со старшим электромехаником.
    source: "11.3.10.2.1"
    remedy: Исключите плохой контакт. Если виновата длина кабеля, поднимите питание ОК до 240 или 260 В и проверьте напряжение на всех его лампах.
    remedy_source: "11.3.10.2.1"
    who: ШН
    place: computer-room
    minutes: 30
    next: aged-lamp
  volts-high:
    kind: cause
    text: Напряжение на лампе завышено
    source: "11.3.10.2.1"
    remedy: Сверьте с проектом питание ОК и включение трансформатора. Доведите напряжение до 10,5–12 В.
    who: ШН
    place: signal
    minutes: 20
    next: aged-lamp
  aged-lamp:
    kind: cause
    text: Лампа изношена или не той мощности
    reconstructed: true
    remedy: Поставьте новую лампу по проекту и осмотрите линзовый комплект.
    forms: [lamp]
    who: ШН
    place: signal
    minutes: 10
