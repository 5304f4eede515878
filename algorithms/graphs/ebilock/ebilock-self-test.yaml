id: ebilock-self-test
title: "EBILock 950: коды самоконтроля плат и программ ОК"
family: ebilock
covers: [ebilock.signal-controller, ebilock.point-controller, ebilock.relay-controller]
provenance: manual
about: Следует разделу 11.3.11 и таблицам 11.2–11.5 (в нашем экземпляре у раздела номер 10.3.11). Здесь коды, которые говорят о самом контроллере. Одиночный код может быть случайным, поэтому почти везде решает повтор в течение часа.
order: 37
symptoms:
  - Объектный контроллер выдаёт код сбоя платы или программы
keywords: [Эбилок, МПЦ, аларм, накачка, сервисный центр, перезапуск ОК, замена платы]
retest: ОК на связи, его объекты управляются и контролируются. В течение часа код не повторяется.
start: kind
nodes:
  kind:
    kind: ask
    text: Найдите адрес из аларма в таблице адресов ОК. Какой это контроллер?
    detail: Таблица приложена к рабочему проекту.
    why: От типа ОК зависит, какую плату менять.
    source: "11.3.11"
    place: workstation
    tool: alarms
    minutes: 2
    answers:
      signal: {text: Сигнальный, next: signal-code}
      point: {text: Стрелочный, next: point-code}
      relay: {text: Релейный, next: relay-code}
  signal-code:
    kind: ask
    text: Какой код даёт сигнальный ОК?
    detail: Остальные коды 5x относятся к лампам, кабелю и питанию. Найдите их в расшифровке алармов.
    why: Одни коды указывают на плату LMP, другие — на программу.
    source: "11.3.11.2–11.3.11.4"
    place: workstation
    tool: alarms
    answers:
      board: {text: "53, 54 или 57", next: lmp-repeat}
      pump: {text: 46 или 47, next: pump-repeat}
      memory: {text: "49", next: memory}
      order: {text: "58", next: record}
      program: {text: 5F, next: program-repeat}
      platform: {text: От E7 до EC, next: platform-repeat}
      restarted: {text: Только E1, next: restarted}
  point-code:
    kind: ask
    text: Какой код даёт стрелочный ОК?
    detail: Остальные коды 2x относятся к приводу, кабелю и питанию. Найдите их в расшифровке алармов.
    why: При одних кодах плату MOT меняют сразу, при других — после повтора.
    source: "11.3.11.1, 11.3.11.2, 11.3.11.4"
    place: workstation
    tool: alarms
    answers:
      dead: {text: "29, 2B или 2E", next: permit-mot}
      board: {text: 25 или 27, next: mot-repeat}
      settings: {text: "23", next: restarting}
      pump: {text: 46 или 47, next: pump-repeat}
      interrupted: {text: "48", next: interrupted}
      memory: {text: "49", next: memory}
      hurried: {text: E0, next: hurried}
      platform: {text: От E5 до EC, next: platform-repeat}
      restarted: {text: Только E1 или 2A, next: restarted}
  relay-code:
    kind: ask
    text: Какой код даёт релейный ОК?
    why: Коды накачки указывают на плату SRC, остальные — на программу.
    source: "11.3.11.2, 11.3.11.4"
    place: workstation
    tool: alarms
    answers:
      pump: {text: От 40 до 45, next: src-repeat}
      platform: {text: E9 или EA, next: platform-repeat}
      program: {text: От F3 до F7, next: program-repeat}
      restarted: {text: Только E1, next: restarted}

  # A code that came once
  watch:
    kind: cause
    text: Одиночный код, причина может быть случайной
    detail: Отдельные коды бывают и при перезапуске или включении ОК.
    source: "11.3.11"
    remedy: Возьмите объект под наблюдение на час. Если код повторится или объект не работает, ищите дальше.
    remedy_source: "11.3.11"
    who: ШН
    place: workstation
    wait_seconds: 3600
  general: {kind: call, graph: ebilock-controller}
  permit-restart: {kind: call, graph: ebilock-permission, next: restart}
  restart:
    kind: cause
    text: Одиночный сбой контроллера
    source: "11.3.11"
    remedy: Перезапустите ОК вручную, если он не перезапустился сам, и наблюдайте за ним час.
    remedy_source: "11.3.11"
    who: ШН
    place: computer-room
    minutes: 3
    wait_seconds: 3600
    disturbs: true
    next: kind
  restarted:
    kind: ask
    text: Посмотрите на АРМ ШН, сколько раз за час ОК давал этот код.
    why: E1 — обычное сообщение о перезапуске, а 2A — общий признак сбоя. Причину называют коды перед ними.
    source: "11.3.11, 11.3.11.4"
    place: workstation
    tool: alarms
    answers:
      once: {text: "Один раз, или ОК перезапускали вручную", next: watch}
      again: {text: "Несколько раз, других кодов нет", next: general}

  # Boards
  lmp-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли код этого ОК в течение часа.
    why: Плату LMP меняют при повторе.
    source: "11.3.11.3"
    place: workstation
    answers:
      again: {text: Повторялся, next: permit-lmp}
      once: {text: "Был один раз, светофор работает", next: watch}
      down: {text: "Был один раз, светофор не работает", next: general}
  permit-lmp: {kind: call, graph: ebilock-permission, next: lmp}
  lmp:
    kind: cause
    text: Неисправна плата LMP
    source: "11.3.11.2, 11.3.11.3"
    remedy: Замените плату LMP.
    remedy_source: "11.3.11.2, 11.3.11.3"
    retest: Вместе с ДСП проверьте все показания светофоров этой платы. В течение часа код не должен повториться.
    spares: [Плата LMP]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: service
  mot-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли код этого ОК в течение часа.
    why: После первого раза ОК перезапускают, при повторе меняют плату MOT.
    source: "11.3.11, 11.3.11.1"
    place: workstation
    answers:
      again: {text: Повторялся, next: permit-mot}
      once: {text: Был один раз, next: permit-restart}
  permit-mot: {kind: call, graph: points-permission, next: mot}
  mot:
    kind: cause
    text: Неисправна плата MOT
    caution: На время замены пропадёт контроль всех объектов этого ОК. Предупредите ДСП.
    source: "11.3.11.1, 11.3.11.2, 11.3.11.4"
    remedy: Замените плату MOT.
    remedy_source: "11.3.11.1"
    retest: Вместе с ДСП переведите стрелку в оба положения и сверьте контроль с положением остряков. В течение часа код не должен повториться.
    spares: [Плата MOT1]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: service
  src-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли код накачки в течение часа.
    detail: Накачка — подтверждение включённого выхода в каждом цикле ОК, примерно через 100 мс. Без неё реле выключается.
    why: После первого раза ОК перезапускают, при повторе меняют плату SRC.
    source: "11.3.11.2"
    place: workstation
    answers:
      again: {text: Повторялся, next: permit-src}
      once: {text: Был один раз, next: permit-restart}
  permit-src: {kind: call, graph: ebilock-permission, next: src}
  src:
    kind: cause
    text: Сбой накачки на плате SRC
    source: "11.3.11.2"
    remedy: Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    remedy_source: "11.3.11.2"
    spares: [Плата SRC]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 20
    disturbs: true
    next: service
  pump-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, сколько раз за час пришёл код 46 или 47 и от какого ОК.
    detail: При сбое накачки светофор перекрывается, а двигатель стрелки останавливается.
    why: Интерфейсную плату меняют при многократном повторе.
    source: "11.3.11.2"
    place: workstation
    answers:
      signal: {text: "Многократно, от сигнального", next: permit-lmp}
      point: {text: "Многократно, от стрелочного", next: permit-mot}
      once: {text: Единичный случай, next: permit-restart}
  hurried:
    kind: ask
    text: Посмотрите в протоколе действий ДСП, какие приказы стрелка получала перед кодом E0.
    why: Встречный приказ во время перевода и частые переводы подряд сбивают программу и могут перезапустить ОК.
    source: "11.3.10.3.5"
    place: workstation
    minutes: 3
    answers:
      hurried: {text: Встречный приказ или много переводов подряд, next: too-fast}
      usual: {text: Обычный перевод, next: mot-repeat}
    cannot: mot-repeat
  too-fast:
    kind: cause
    text: Перевод стрелки прерван новым приказом
    source: "11.3.10.3.5"
    remedy: Новый приказ стрелке давайте только после конца перевода.
    remedy_source: "11.3.10.3.5"
    who: ДСП
    place: workstation
    next: mot-repeat
  interrupted:
    kind: ask
    text: Посмотрите на АРМ ШН, приходил ли код 48 от этого ОК раньше.
    why: Платы меняют, если программа прерывает перевод не впервые.
    source: "11.3.11.2"
    place: workstation
    answers:
      again: {text: Приходил, next: permit-interrupted}
      once: {text: Это первый раз, next: watch}
  permit-interrupted: {kind: call, graph: points-permission, next: mot-first}
  mot-first:
    kind: cause
    text: Перевод прерывается из-за платы MOT
    caution: На время замены пропадёт контроль всех объектов этого ОК. Предупредите ДСП.
    source: "11.3.11.2"
    remedy: Замените платы MOT этого ОК и сообщите о коде в сервисный центр.
    remedy_source: "11.3.11.2"
    spares: [Платы MOT1, Плата CCM с ПЗУ для этого ОК]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 20
    disturbs: true
    next: ccm
  restarting:
    kind: ask
    text: Посмотрите, как ведёт себя ОК с кодом 23.
    why: У кода три значения. Постоянные перезапуски дают настройки задней панели, а частый код без них — рассинхронизация телеграмм A/B или ошибка программы.
    source: "11.3.11.1"
    place: workstation
    answers:
      restarting: {text: Всё время перезапускается, next: permit-settings}
      often: {text: "Работает, но код приходит часто", next: permit-ccm}
      once: {text: Код был один раз, next: permit-restart}
  permit-settings: {kind: call, graph: points-permission, next: settings}
  settings:
    kind: cause
    text: Неверные настройки на задней панели или плохо закреплены платы
    source: "11.3.11.1"
    remedy: Восстановите настройки по проекту, закрепите платы и разъёмы.
    remedy_source: "11.3.11.1"
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: ccm
  permit-ccm: {kind: call, graph: points-permission, next: ccm}
  ccm:
    kind: cause
    text: Неисправна плата CCM или её ПЗУ
    caution: На время замены пропадёт контроль всех объектов этого ОК. Предупредите ДСП.
    source: "11.3.11.1, 11.3.11.2"
    remedy: Замените плату CCM вместе с ПЗУ.
    remedy_source: "11.3.11.1, 11.3.11.2"
    spares: [Плата CCM с ПЗУ для этого ОК]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: service

  # Programs
  memory:
    kind: ask
    text: Посмотрите на АРМ ШН, давал ли этот ОК код 49 раньше.
    why: После второго раза нужен сервисный центр. Часом Сборник этот срок не ограничивает.
    source: "11.3.11.2"
    place: workstation
    answers:
      again: {text: Давал, next: record}
      once: {text: Это первый раз, next: permit-restart}
  platform-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли код этого ОК в течение часа.
    why: После первого раза ОК перезапускают, при повторе обращаются в сервисный центр.
    source: "11.3.11, 11.3.11.4"
    erratum: В таблице 11.5 действия записаны только у кодов E5 и F3. Пустые ячейки под ними прочитаны как продолжение.
    place: workstation
    answers:
      again: {text: Повторялся, next: record}
      once: {text: Был один раз, next: permit-restart}
  program-repeat:
    kind: ask
    text: Посмотрите на АРМ ШН, повторялся ли код этого ОК в течение часа.
    why: При повторе обращаются в сервисный центр.
    source: "11.3.11.3, 11.3.11.4"
    place: workstation
    answers:
      again: {text: Повторялся, next: record}
      once: {text: "Был один раз, объект работает", next: watch}
      down: {text: "Был один раз, объект не работает", next: general}
  record:
    kind: act
    text: Выпишите в заметку адрес ОК, его коды и время каждого.
    why: С ошибкой программы или памяти разбирается сервисный центр, и ему понадобятся эти сведения.
    reconstructed: true
    place: workstation
    minutes: 3
    next: service
    cannot: service
  service:
    kind: escalate
    text: С этим кодом нужно обратиться в сервисный центр.
    source: "11.3.11"
    who: Сервисный центр, диспетчер ШЧ
    tell: Станция, адрес и тип ОК, коды и время их появления, работают ли объекты, какие платы уже заменены.
