id: ebilock-signal-cable
title: "EBILock 950: изоляция и наводки в сигнальном кабеле"
family: ebilock
covers: [ebilock.signal-controller]
provenance: manual
about: Следует разделам 11.3.10.2.5–11.3.10.2.7 и таблице 11.4. Это алармы 59, 5C, 5D и 5E.
order: 32
symptoms:
  - {text: Сигнальный ОК сам перезапускается или сообщает о понижении изоляции, start: alarm}
keywords: [Эбилок, МПЦ, земля в кабеле, заземление, наводка, парность жил, экран, PSU61, симистор, сообщение жил]
retest: Вместе с ДСП проверьте все показания светофора. Аларм не должен повториться. Изоляцию ОК измеряет раз в 5 минут, а внутренний тест проводит раз в сутки.
repairs_disturb: true
changes:
  cores-off:
    title: Жилы светофора отключены от ОК
    do: Отключите жилы проверяемого светофора от ОК. Пометьте каждую.
    undo: Разрядите жилы и подключите их к прежним клеммам.
    why: Напряжение мегаомметра не должно попасть на плату.
    reconstructed: true
    place: computer-room
start: alarm
nodes:
  alarm:
    kind: ask
    text: Какой аларм даёт сигнальный ОК?
    why: За кодами 57 и 5E, повторным 59 и суточным 5D следует перезапуск, а причины у них разные.
    source: "11.3.10.2.5–11.3.10.2.7, 11.3.11.3"
    place: workstation
    who: ШН
    tool: alarms
    answers:
      self-test: {text: 59 — внутренний тест, next: self-test}
      cold-test: {text: 5C — тест холодных нитей, next: cold-test}
      leak: {text: 5D — понижение изоляции, next: leak}
      imbalance: {text: 5E — прямой и обратный токи, next: imbalance}
      other: {text: Другой, next: other}
  other: {kind: call, graph: ebilock-self-test, at: signal-code}

  # Alarm 59
  self-test:
    kind: ask
    text: Посмотрите, пришёл ли вместе с кодом 59 номер выхода, от A1 до AC.
    detail: Тест идёт раз в 24 часа, когда все светофоры этого ОК закрыты. Безопасные реле при этом выключаются, и 220 В поступает на оба запрещающих выхода.
    why: С номером выхода виновата плата. Без номера — наводки или кабель, и повторный код перезапустит ОК.
    source: "11.3.10.2.6"
    place: workstation
    who: ШН
    tool: alarms
    answers:
      output: {text: Номер выхода есть, next: permit-triac}
      bare: {text: Только код 59, next: permit-pairs}
  permit-triac: {kind: call, graph: ebilock-permission, next: triac}
  triac:
    kind: cause
    text: Отказал симистор выхода платы LMP
    source: "11.3.10.2.6"
    erratum: Таблица 11.4 велит менять плату MOT. В сигнальном ОК её нет, а раздел 11.3.10.2.6 говорит о плате LMP.
    remedy: Замените плату LMP.
    remedy_source: "11.3.10.2.6"
    spares: [Плата LMP]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    next: pairs
  permit-pairs: {kind: call, graph: ebilock-permission, next: pairs}
  pairs:
    kind: ask
    text: Посмотрите на кроссе, с какими жилами свиты провода К, РК, ОК, С и ОС.
    why: Наводки внутри кабеля — одна из главных причин аларма 59. Запрещающий огонь не должен делить пару с разрешающим.
    source: "11.3.10.2.6"
    place: relay-room
    who: ШН
    minutes: 10
    answers:
      mixed: {text: Есть пара с проводом разрешающего огня, next: mixed-pairs}
      apart: {text: Таких пар нет, next: design}
    cannot: design
  mixed-pairs:
    kind: cause
    text: Наводки из-за нарушенной парности жил
    source: "11.3.10.2.6"
    remedy: Перенесите запрещающие огни на запасные пары. В первой паре — К и ОК (или С и ОС), во второй — РК и запасная жила.
    remedy_source: "11.3.10.2.6"
    who: ШН
    place: relay-room
    minutes: 60
    next: design

  # Alarms 5C and 5E share the checks of the cable with 59
  cold-test: {kind: call, graph: ebilock-permission, next: screen}
  imbalance: {kind: call, graph: ebilock-permission, next: design}
  design:
    kind: ask
    text: Сверьте включение светофора с проектом, от ОК до головок.
    why: Ошибка монтажа пускает ток мимо своего обратного провода. При разности больше 10 % ОК даёт код 5E.
    source: "11.3.10.2.6, 11.3.10.2.7"
    place: relay-room
    who: ШН
    minutes: 20
    answers:
      differs: {text: Есть расхождение или обрыв, next: miswired}
      same: {text: Всё по проекту, next: screen}
    cannot: screen
  miswired:
    kind: cause
    text: Монтаж светофора не отвечает проекту
    source: "11.3.10.2.6, 11.3.10.2.7"
    remedy: Восстановите проектное включение.
    who: ШН
    place: relay-room
    minutes: 30
    next: screen
  screen:
    kind: ask
    text: Проверьте целость экрана кабеля и места его заземления.
    why: Экран защищает от наводок, когда он цел и заземлён только со стороны кросса.
    source: "11.3.10.2.6, 11.3.10.2.7"
    place: relay-room
    instrument: Омметр
    who: ШН
    minutes: 15
    answers:
      faulty: {text: "Оборван, не заземлён или заземлён ещё где-то", next: bad-screen}
      sound: {text: "Цел, заземлён только у кросса", next: lift}
    cannot: lift
  bad-screen:
    kind: cause
    text: Экран кабеля повреждён или неверно заземлён
    source: "11.3.10.2.6, 11.3.10.2.7"
    remedy: Восстановите экран. Оставьте одно заземление, у кросса.
    who: ШН, кабельная бригада
    place: relay-room
    minutes: 45
    next: lift
  lift: {kind: act, makes: cores-off, minutes: 5, next: insulation}
  insulation:
    kind: ask
    text: Прозвоните жилы и измерьте их изоляцию от земли и от жил других светофоров.
    detail: Особенно важны жилы от разных плат LMP, их перед измерением тоже отключают. Сравнивайте с нормой содержания кабеля, здесь Сборник числа не даёт.
    why: Через утечку или сообщение ток уходит в чужую цепь.
    source: "11.3.10.2.6, 11.3.10.2.7, 11.3.11.3"
    place: relay-room
    instrument: Мегаомметр, омметр
    who: ШН
    minutes: 15
    needs: [cores-off]
    answers:
      faulty: {text: "Есть утечка, сообщение или обрыв", next: damaged}
      sound: {text: Кабель исправен, next: put-back}
  damaged:
    kind: cause
    text: Повреждён сигнальный кабель — утечка, сообщение или обрыв жил
    source: "11.3.10.2.6, 11.3.10.2.7"
    remedy: Найдите место, проверяя кабель по участкам между муфтами. Отремонтируйте его или перейдите на запасные пары.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: signal
    minutes: 60
    undoes: cores-off
    next: remote
  put-back: {kind: act, undoes: cores-off, minutes: 5, next: remote}
  remote:
    kind: ask
    text: Посмотрите по кабельному плану, как проложены жилы этого светофора.
    why: В длинном общем кабеле токи соседних светофоров наводятся и дают код 5E.
    source: "11.3.10.2.7"
    place: relay-room
    who: ШН
    minutes: 3
    answers:
      shared: {text: "Аларм 5E, светофор далеко и делит кабель с другими", next: induced}
      own: {text: "Аларм 5E, светофор близко или кабель свой", next: again}
      cold-test: {text: "Ищем причину аларма 5C", next: again}
      self-test: {text: "Ищем причину аларма 59", next: unexplained}
  induced:
    kind: cause
    text: Наводки от светофоров, идущих в том же кабеле
    source: "11.3.10.2.7"
    remedy: Разнесите жилы разных светофоров по разным кабелям, насколько это возможно. Изменение оформите в документации.
    remedy_source: "11.3.10.2.7"
    who: ШН, старший электромеханик
    place: relay-room
    minutes: 120
    next: again
  again: {kind: call, graph: ebilock-self-test, at: lmp-repeat}
  unexplained:
    kind: escalate
    text: Монтаж и кабель проверены, а причина аларма 59 не найдена.
    detail: Плату LMP Сборник велит менять, только когда с этим кодом приходит номер выхода.
    source: "11.3.10.2.6"
    reconstructed: true
    who: Сервисный центр, диспетчер ШЧ
    tell: Адрес ОК, время алармов, был ли номер выхода, перезапускался ли ОК, что показала проверка кабеля.

  # Alarm 5D
  leak:
    kind: act
    text: Выпишите из проекта все светофоры, которые питает та же обмотка PSU61.
    why: Утечку у одного из них видят все ОК этой обмотки, поэтому адрес аларма на место не указывает.
    caution: Через 24 часа после аларма 5D контроллер перезапустится.
    source: "11.3.10.2.5"
    place: workstation
    who: ШН
    minutes: 5
    next: permit-leak
  permit-leak: {kind: call, graph: ebilock-permission, next: lift-next}
  lift-next: {kind: act, makes: cores-off, minutes: 5, next: to-earth}
  to-earth:
    kind: measure
    text: Измерьте изоляцию кабеля этого светофора от земли, вместе с монтажом.
    detail: Название светофора запишите в заметку. 20 кОм — порог аларма, а не норма содержания кабеля.
    why: Утечки всех светофоров обмотки складываются, и виноват тот, у кого изоляция ниже.
    source: "11.3.10.2.5, 11.3.11.3"
    place: relay-room
    instrument: Мегаомметр
    who: ШН
    minutes: 5
    needs: [cores-off]
    norm: ebilock.insulation
    low: earthed
    ok: next-back
  earthed:
    kind: cause
    text: Понижена изоляция кабеля или монтажа этого светофора
    source: "11.3.10.2.5"
    remedy: Отделите монтаж светофора от кабеля и найдите участок с утечкой. Просушите или отремонтируйте его.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: signal
    minutes: 60
    undoes: cores-off
    next: more
  next-back: {kind: act, undoes: cores-off, minutes: 5, next: more}
  more:
    kind: ask
    text: Остались ли непроверенные светофоры этой обмотки?
    why: Плату меняют, только когда изоляция в норме у всех.
    source: "11.3.11.3"
    place: relay-room
    minutes: 0
    answers:
      more: {text: Остались, next: lift-next}
      weak: {text: "Проверены все, у нескольких изоляция близка к порогу", next: summed}
      all: {text: "Проверены все, изоляция в норме, а код приходит", next: false-leak}
  summed:
    kind: cause
    text: Утечки нескольких кабелей вместе дают сопротивление ниже порога
    reconstructed: true
    remedy: Восстановите изоляцию, начиная с худшего кабеля.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: signal
    minutes: 60
    next: false-leak
  false-leak:
    kind: cause
    text: Плата LMP ложно сообщает о понижении изоляции
    source: "11.3.11.3"
    remedy: Замените плату LMP.
    remedy_source: "11.3.11.3"
    spares: [Плата LMP]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
