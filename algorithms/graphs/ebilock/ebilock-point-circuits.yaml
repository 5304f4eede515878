id: ebilock-point-circuits
title: "EBILock 950: рабочая и контрольная цепи стрелки"
family: ebilock
covers: [ebilock.point-controller]
provenance: manual
about: Следует разделам 11.3.10.3.2–11.3.10.3.6 и таблице 11.2. Схемы включения привода в нашем экземпляре Сборника нет, поэтому названы только те провода, что есть в тексте.
order: 34
symptoms:
  - Стрелочный ОК сообщает о понижении изоляции
keywords: [Эбилок, МПЦ, БДР, БД-Эбилок, диод, шлейф, земля на стрелке, Л1 Л2 Л3, Л4 Л5 Л6 Л7, MOT, дребезг автопереключателя]
retest: Вместе с ДСП переведите стрелку в оба положения. Контроль на АРМ должен совпадать с положением остряков, а аларм — не повториться в течение часа.
repairs_disturb: true
changes:
  working-off:
    title: Рабочие жилы стрелки отключены на кроссе
    do: Отключите на кроссе рабочие жилы Л1, Л2, Л3 этой стрелки. Пометьте каждую и убедитесь, что напряжения на них нет.
    undo: Подключите Л1, Л2, Л3 к прежним клеммам, не меняя их местами.
    why: На жилах, подключённых к ОК, есть напряжение его измерителя изоляции, а по приказу появится рабочее.
    reconstructed: true
    place: relay-room
  shutter:
    title: Курбельная заслонка опущена
    do: Опустите курбельную заслонку и откройте привод.
    undo: Закройте привод, поднимите курбельную заслонку и сообщите об этом ДСП.
    why: Стрелка не должна тронуться, пока руки в приводе.
    reconstructed: true
    place: point
  diode-off:
    title: Вывод БДР отключён
    do: Отключите один вывод БДР и пометьте его клемму.
    undo: Подключите выводы БДР по схеме, соблюдая полярность.
    why: Иначе прибор покажет не сам блок, а всю цепь.
    caution: Если БДР стоит в приводе, попросите ДСП не переводить стрелку.
    reconstructed: true
    place: point
start: leak
nodes:
  # Alarm 2F
  leak:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли аларм 2F в течение часа.
    caution: Если за 12 часов его не устранить, ОК перезапустится, и ненадолго пропадёт контроль всех его стрелок и контактов.
    why: Изоляцию рабочих жил ОК измеряет каждые 5 минут, поэтому настоящая утечка даёт код снова.
    source: "11.3.10.3.4, 11.3.11.1"
    place: workstation
    who: ШН
    answers:
      again: {text: Повторялся или не снимается, next: permit-leak}
      once: {text: Был один раз, next: one-leak}
    cannot: permit-leak
  one-leak: {kind: call, graph: ebilock-self-test, at: watch, next: permit-leak}
  permit-leak: {kind: call, graph: points-permission, next: lift-leak}
  lift-leak: {kind: act, makes: working-off, minutes: 3, next: insulation}
  insulation:
    kind: measure
    text: Измерьте изоляцию рабочих жил от земли вместе с монтажом привода.
    detail: 20 кОм — порог аларма, а не норма содержания кабеля. Контрольные жилы ОК не проверяет.
    why: Так настоящая утечка отделяется от ошибки платы.
    source: "11.3.10.3.4, 11.3.11.1"
    place: relay-room
    instrument: Мегаомметр
    who: ШН
    minutes: 5
    needs: [working-off]
    norm: ebilock.point-insulation
    low: earthed
    ok: leak-back
  earthed:
    kind: cause
    text: Понижена изоляция рабочих жил или монтажа привода
    source: "11.3.10.3.4"
    remedy: Отделите привод от кабеля и найдите участок с утечкой. Просушите или отремонтируйте его.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: point
    minutes: 60
    undoes: working-off
    next: test-voltage
  leak-back: {kind: act, undoes: working-off, minutes: 3, next: test-voltage}
  test-voltage:
    kind: measure
    text: Измерьте постоянное напряжение между рабочими жилами и землёй на клеммах шкафа ОК.
    caution: Попросите ДСП не переводить стрелку, пока вы измеряете.
    why: Этим напряжением плата MOT1 измеряет изоляцию.
    source: "11.3.10.3.4"
    place: computer-room
    instrument: Вольтметр постоянного тока
    who: ШН
    minutes: 3
    norm: ebilock.leak-test-voltage
    any_polarity: true
    low: meter-failed
    ok: false-leak
    high: meter-failed
    cannot: false-leak
  meter-failed:
    kind: cause
    text: Неисправна схема измерения изоляции на плате MOT1
    source: "11.3.10.3.4"
    remedy: Исключите утечку в монтаже от ОК до кросса. Если её нет, замените плату MOT1.
    spares: [Плата MOT1]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
  false-leak:
    kind: cause
    text: Плата MOT ложно сообщает о понижении изоляции
    source: "11.3.11.1"
    remedy: Если код приходит при исправном кабеле, замените плату MOT.
    remedy_source: "11.3.11.1"
    spares: [Плата MOT1]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15

  # The working circuit. Callers have the permission already.
  lift-working: {kind: act, makes: working-off, minutes: 3, next: loop}
  loop:
    kind: measure
    text: Прозвоните с кросса три пары рабочих жил в сторону привода и введите наибольшее сопротивление.
    why: Шлейф идёт через курбельную заслонку и обмотки двигателя, так что обрыв фазы виден с поста.
    source: "11.3.10.3.2"
    place: relay-room
    instrument: Омметр
    who: ШН
    minutes: 3
    needs: [working-off]
    norm: ebilock.point-loop
    ok: loop-good
    high: loop-bad
    cannot: loop-unknown
  loop-unknown: {kind: act, undoes: working-off, minutes: 3, next: shutter-only}
  shutter-only:
    kind: ask
    text: Осмотрите курбельную заслонку и её контакты.
    detail: Шлейф не измерен, поэтому обрыв фазы остаётся возможным.
    caution: Попросите ДСП не переводить стрелку, пока привод открыт.
    why: Эту часть рабочей цепи видно без приборов.
    source: "11.3.10.3.2, 11.3.11.1"
    place: point
    who: ШН
    minutes: 3
    answers:
      down: {text: Заслонка опущена, next: shutter-down}
      poor: {text: Контакты врубаются ненадёжно, next: shutter-contact}
      closed: {text: Контакты надёжно замкнуты, next: post-side}
  loop-good: {kind: act, undoes: working-off, minutes: 3, next: post-side}
  post-side:
    kind: ask
    text: Осмотрите разъём платы MOT и клеммы рабочих проводов от ОК до кросса.
    why: В шлейф с кросса этот участок не входит.
    source: "11.3.11.1"
    reconstructed: true
    place: computer-room
    minutes: 3
    answers:
      faulty: {text: Есть обрыв или слабый контакт, next: post-wiring}
      sound: {text: Всё исправно, next: return}
    cannot: return
  post-wiring:
    kind: cause
    text: Обрыв фазы в монтаже между ОК и кроссом
    source: "11.3.11.1"
    remedy: Сняв питание платы, восстановите провод, клемму или разъём.
    who: ШН
    place: computer-room
    minutes: 15
  loop-bad: {kind: act, undoes: working-off, minutes: 3, next: shutter}
  shutter:
    kind: ask
    text: Осмотрите курбельную заслонку и её контакты.
    caution: Попросите ДСП не переводить стрелку, пока привод открыт.
    why: Опущенная или плохо врубленная заслонка размыкает рабочую цепь.
    source: "11.3.10.3.2, 11.3.11.1"
    place: point
    who: ШН
    minutes: 3
    answers:
      down: {text: Заслонка опущена, next: shutter-down}
      poor: {text: Контакты врубаются ненадёжно, next: shutter-contact}
      closed: {text: Контакты надёжно замкнуты, next: phase-open}
  shutter-down:
    kind: cause
    text: Опущена курбельная заслонка
    source: "11.3.11.1"
    remedy: Выясните, кто и зачем её опустил. Если на стрелке не работают, с согласия ДСП поднимите заслонку.
    who: ШН
    place: point
    next: lift-working
  shutter-contact:
    kind: cause
    text: Плохой контакт в курбельной заслонке
    source: "11.3.10.3.2"
    remedy: Очистите и отрегулируйте контакты, изношенные замените.
    who: ШН
    place: point
    minutes: 15
    next: lift-working
  phase-open:
    kind: cause
    text: Обрыв или лишнее сопротивление фазы в кабеле, монтаже привода или двигателе
    detail: У далёких стрелок рабочие жилы дублируют. Проверьте, целы ли дублирующие.
    source: "11.3.10.3.1, 11.3.10.3.2"
    remedy: Сняв напряжение, прозвоните эту фазу по участкам — обмотку, монтаж привода, муфты, кабель. Восстановите цепь или замените двигатель.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: point
    minutes: 45

  # The detection circuit. Callers have the permission already.
  position:
    kind: ask
    text: В каком положении стоят остряки?
    why: У каждого положения своя пара контрольных проводов.
    source: "11.3.10.3.6"
    place: point
    minutes: 0
    answers:
      plus: {text: В плюсовом, next: plus}
      minus: {text: В минусовом, next: minus}
  plus:
    kind: measure
    text: Измерьте постоянное напряжение Л5–Л7 на клеммах статива ОК, плюсовой щуп на Л5.
    detail: Введите показание со знаком.
    why: При таком напряжении нужной полярности исправный ОК обязан дать контроль.
    source: "11.3.10.3.6"
    place: computer-room
    instrument: Вольтметр постоянного тока
    who: ШН
    minutes: 2
    norm: ebilock.point-detection
    low: polarity
    ok: welded
    high: contacts
  minus:
    kind: measure
    text: Измерьте постоянное напряжение Л4–Л6 на клеммах статива ОК, плюсовой щуп на Л6.
    detail: Введите показание со знаком.
    why: При таком напряжении нужной полярности исправный ОК обязан дать контроль.
    source: "11.3.10.3.6"
    place: computer-room
    instrument: Вольтметр постоянного тока
    who: ШН
    minutes: 2
    norm: ebilock.point-detection
    low: polarity
    ok: welded
    high: contacts
  welded:
    kind: cause
    text: Неисправна плата MOT1 — контрольная цепь в норме, а контроля нет
    detail: Так ОК ведёт себя, обнаружив сваренные контакты безопасных реле. Аларма при этом нет, и стрелка продолжает переводиться.
    source: "11.3.10.3.6"
    erratum: Таблица 11.2 велит менять плату «при отрицательном результате». Здесь по 11.3.10.3.6 её меняют, когда напряжение в норме, а контроля нет. При напряжении вне нормы сначала проверяют цепь.
    remedy: Убедитесь, что последний приказ совпадает с положением стрелки. Если совпадает, замените плату MOT1.
    remedy_source: "11.3.10.3.6"
    spares: [Плата MOT1]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
  polarity:
    kind: ask
    text: Какой знак был у показания?
    why: Обратная полярность означает перепутанные провода, а не плохой контакт.
    reconstructed: true
    place: computer-room
    minutes: 0
    answers:
      right: {text: Плюс или около нуля, next: contacts}
      reversed: {text: Минус при верно поставленных щупах, next: reversed}
  reversed:
    kind: cause
    text: Перепутаны контрольные провода или выводы БДР
    caution: Не меняйте провода местами наугад, так можно получить ложный контроль.
    reconstructed: true
    remedy: Сверьте с проектом Л4–Л7 и включение БДР. Исправьте и проверьте соответствие контроля положению остряков.
    who: ШН
    place: point
    minutes: 30
    next: contacts
  contacts: {kind: act, makes: shutter, who: ШН, next: blades}
  blades:
    kind: ask
    text: Осмотрите контрольные контакты автопереключателя.
    why: Опросу диода мешают слабое врубание и дребезг контактов.
    source: "11.3.10.3.3"
    place: point
    who: ШН
    minutes: 5
    needs: [shutter]
    answers:
      frost: {text: На контактах иней или лёд, next: frost}
      poor: {text: Врубаются неглубоко или дребезжат, next: poor-contact}
      sound: {text: "Чистые, врубаются надёжно", next: shutter-up}
  shutter-up: {kind: act, undoes: shutter, who: ШН, next: wiring}
  frost:
    kind: cause
    text: Обмерзли контакты автопереключателя
    source: "11.3.10.3.3"
    remedy: Очистите контакты и включите электрообогрев.
    remedy_source: "11.3.10.3.3"
    who: ШН
    place: point
    minutes: 10
    undoes: shutter
    next: wiring
  poor-contact:
    kind: cause
    text: Ненадёжное врубание или дребезг контактов автопереключателя
    source: "11.3.10.3.3"
    remedy: Отрегулируйте врубание, изношенные колодки замените.
    who: ШН
    place: point
    minutes: 20
    undoes: shutter
    next: wiring
  wiring:
    kind: ask
    text: Проверьте контрольные провода от привода до ОК и их соединения во всех муфтах.
    why: Плохое соединение повышает сопротивление контрольного шлейфа.
    source: "11.3.10.3.3"
    place: point
    instrument: Омметр
    who: ШН
    minutes: 20
    disturbs: true
    answers:
      faulty: {text: "Есть обрыв, окисление или слабый зажим", next: bad-wiring}
      sound: {text: Цепь исправна, next: diode}
    cannot: diode
  bad-wiring:
    kind: cause
    text: Повреждён монтаж или возросло сопротивление контрольного шлейфа
    source: "11.3.10.3.3"
    remedy: Зачистите и затяните соединения, повреждённую жилу замените запасной.
    forms: [cable-failure]
    who: ШН
    place: point
    minutes: 30
    next: diode
  diode: {kind: act, makes: diode-off, who: ШН, next: diode-test}
  diode-test:
    kind: ask
    text: Прозвоните БДР (БД-Эбилок) в обоих направлениях.
    why: Исправный блок проводит только в одну сторону. По этому признаку ОК и узнаёт положение стрелки.
    source: "11.3.10.3.3"
    reconstructed: true
    place: point
    instrument: Мультиметр
    minutes: 5
    needs: [diode-off]
    answers:
      faulty: {text: Проводит в обе стороны или ни в одну, next: bad-diode}
      sound: {text: Проводит в одну сторону, next: diode-back}
  diode-back: {kind: act, undoes: diode-off, who: ШН, next: cmd}
  bad-diode:
    kind: cause
    text: Неисправен БДР
    source: "11.3.10.3.3"
    remedy: Замените блок, соблюдая полярность.
    remedy_source: "11.3.10.3.3"
    spares: [БДР (БД-Эбилок)]
    forms: [apparatus]
    who: ШН
    place: point
    minutes: 15
    undoes: diode-off
    next: cmd
  cmd:
    kind: cause
    text: Неисправна схема CMD на плате MOT
    source: "11.3.10.3.3"
    remedy: Замените плату MOT.
    remedy_source: "11.3.10.3.3"
    spares: [Плата MOT1]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
