id: ebilock-signal-controller
title: "EBILock 950: сигнальный ОК"
family: ebilock
covers: [ebilock.signal-controller]
provenance: manual
about: Следует тексту раздела 11.3.10.2 и таблице 11.4. Здесь разбор по алармам и питание платы LMP. Цепь лампы, кабель и самоконтроль плат вынесены в отдельные алгоритмы.
order: 30
symptoms:
  - Светофор погас или показание снизилось на более запрещающее
  - {text: На светофоре не загорается ни один разрешающий огонь, start: fuses}
keywords: [Эбилок, МПЦ, сигнальный контроллер, светофорный ОК, LMP, перекрылся светофор, не открывается сигнал, сгорел предохранитель, мигание]
retest: Вместе с ДСП проверьте все показания светофора на месте и на АРМ. В течение часа аларм не должен повториться.
start: alarm
nodes:
  alarm:
    kind: ask
    text: Найдите на АРМ ШН алармы этого светофора.
    detail: Коды A1–AC рядом с алармом — номера выходов. По выходу и схеме определяют лампу и её нить.
    why: Контроллер сам измеряет токи ламп, своё питание и изоляцию кабеля.
    source: "11.3.10.2"
    place: workstation
    who: ШН
    tool: alarms
    answers:
      open: {text: 50 — обрыв в цепи лампы, next: open-outputs}
      short: {text: 52 — короткое замыкание, next: short}
      voltage: {text: 56 — напряжение вне нормы, next: fuses}
      frequency: {text: 5B — частота питания, next: frequency-when}
      cable: {text: "59, 5C, 5D или 5E", next: cable}
      unequal: {text: 5A — разные токи ламп, next: unequal}
      flashing: {text: 55 — частота мигания, next: flashing}
      other: {text: Другой код, next: self-test}
      none: {text: Алармов нет или нет связи с ОК, next: controller}
    cannot: fuses
  short: {kind: call, graph: ebilock-signal-lamp, at: short}
  unequal: {kind: call, graph: ebilock-signal-lamp, at: unequal}
  cable: {kind: call, graph: ebilock-signal-cable}
  self-test: {kind: call, graph: ebilock-self-test, at: signal-code}
  controller: {kind: call, graph: ebilock-controller}
  open-outputs:
    kind: ask
    text: Посмотрите, какие выходы названы вместе с алармом 50.
    why: Питание разрешающих огней ОК не контролирует. Без него он видит обрыв сразу всех их нитей.
    source: "11.3.10.2.3"
    place: workstation
    who: ШН
    tool: alarms
    answers:
      one: {text: Один или несколько, next: open}
      permissive: {text: Все выходы разрешающих огней, next: fuses}
      with-supply: {text: Рядом есть аларм 56 или 5B, next: fuses}
    cannot: fuses
  open: {kind: call, graph: ebilock-signal-lamp, at: open}

  # The supply of the LMP board
  fuses:
    kind: ask
    text: Посмотрите на индикаторы двух предохранителей этой платы LMP.
    detail: Один питает запрещающие огни, другой — разрешающие. Пока не вынимайте их.
    why: Без первого приходит аларм 56, без второго — 50 по всем разрешающим выходам.
    source: "11.3.10.2.3"
    place: computer-room
    who: ШН
    minutes: 2
    answers:
      restrictive: {text: Перегорел или изъят предохранитель запрещающих, next: permit-restrictive}
      permissive: {text: Перегорел или изъят предохранитель разрешающих, next: permit-permissive}
      whole: {text: Оба целы, next: permit-supply}
  permit-restrictive: {kind: call, graph: ebilock-permission, next: restrictive-fuse}
  permit-permissive: {kind: call, graph: ebilock-permission, next: permissive-fuse}
  restrictive-fuse:
    kind: cause
    text: Перегорел предохранитель запрещающих огней платы LMP
    detail: Алармы 5B и 50, которые пришли при его перегорании или установке, не учитывайте.
    caution: При изъятии картриджа ОК может перезапуститься. Если новый предохранитель сгорит, третий не ставьте.
    source: "11.3.10.2.3"
    remedy: Выньте и откройте картридж, поставьте предохранитель типа FF на 2 А. Верните картридж, лишь убедившись, что на выходе ОК нет замыкания.
    remedy_source: "11.3.10.2.3"
    spares: ["Предохранитель FF, 2 А"]
    forms: [fuse]
    who: ШН
    place: computer-room
    minutes: 5
    disturbs: true
    next: after-fuse
  permissive-fuse:
    kind: cause
    text: Перегорел предохранитель разрешающих огней платы LMP
    detail: Аларм 5B, который пришёл при его перегорании или установке, не учитывайте.
    caution: При изъятии картриджа ОК может перезапуститься. Если новый предохранитель сгорит, третий не ставьте.
    source: "11.3.10.2.3"
    remedy: Выньте и откройте картридж, поставьте предохранитель типа FF на 2 А. Верните картридж, лишь убедившись, что на выходе ОК нет замыкания.
    remedy_source: "11.3.10.2.3"
    spares: ["Предохранитель FF, 2 А"]
    forms: [fuse]
    who: ШН
    place: computer-room
    minutes: 5
    disturbs: true
    next: after-fuse
  after-fuse:
    kind: ask
    text: Посмотрите на новый предохранитель.
    why: Замыкание в цепи лампы может сжечь его раньше, чем ОК снимет напряжение с выхода.
    source: "11.3.10.2"
    place: computer-room
    answers:
      blown: {text: Сгорел или не поставлен из-за замыкания, next: find-short}
      whole: {text: Цел, next: supply}
  find-short: {kind: call, graph: ebilock-signal-lamp, at: short-signal}
  permit-supply: {kind: call, graph: ebilock-permission, next: supply}
  supply:
    kind: measure
    text: Измерьте напряжение на входе платы LMP в цепях запрещающих и разрешающих огней.
    detail: Если показания разные, введите худшее.
    caution: На клеммах опасное напряжение.
    why: Предохранители целы, остаётся источник или сама плата.
    source: "11.3.11.3"
    place: computer-room
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 3
    norm: ebilock.primary-voltage
    low: bad-supply
    ok: supply-good
    high: bad-supply
  bad-supply:
    kind: cause
    text: На плату LMP не приходит нужное напряжение
    source: "11.3.10.2.3"
    remedy: Проверьте источник PSU61, его автоматы и провода до платы. Восстановите проектное напряжение.
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: source
  source: {kind: call, graph: ebilock-power, at: source}
  supply-good:
    kind: ask
    text: Какой аларм остаётся при исправном питании?
    why: Обрыв сразу нескольких ламп возможен и в кабеле, а ложный аларм 56 указывает на контроллер.
    reconstructed: true
    place: workstation
    answers:
      open: {text: 50 — обрыв, next: open}
      other: {text: 56 или никакого, next: controller}

  # Frequency
  frequency-when:
    kind: ask
    text: Когда пришёл аларм 5B?
    why: При перегорании и установке предохранителя он ложный.
    source: "11.3.10.2.3"
    place: workstation
    who: ШН
    answers:
      fitting: {text: Когда ставили предохранитель, next: false-frequency}
      blowing: {text: Вместе с алармом 56 или 50, next: fuses}
      alone: {text: Сам по себе, next: frequency}
  false-frequency:
    kind: cause
    text: Ложный аларм 5B при установке предохранителя
    source: "11.3.10.2.3"
    remedy: Не учитывайте его. Если он приходит снова, ищите дальше.
    remedy_source: "11.3.10.2.3"
    who: ШН
    place: workstation
    next: frequency
  frequency:
    kind: measure
    text: Измерьте частоту напряжения на входе платы LMP.
    caution: На клеммах опасное напряжение.
    why: ОК допускает отклонение от 50 Гц не больше чем на 10 %.
    source: "11.3.10.2.4"
    place: computer-room
    instrument: Мультиметр с частотомером
    who: ШН
    minutes: 3
    norm: ebilock.frequency
    low: fed-from
    ok: frequency-good
    high: fed-from
    cannot: fed-from
  frequency-good:
    kind: ask
    text: Посмотрите, приходит ли аларм 5B сейчас.
    why: Частота могла уйти ненадолго, при смене источника.
    reconstructed: true
    place: workstation
    answers:
      gone: {text: Больше не приходит, next: fed-from}
      still: {text: Приходит при нормальной частоте, next: controller}
  fed-from:
    kind: ask
    text: Выясните, от чего питался светофор, когда пришёл аларм.
    why: Частоту держит инвертор УБП. Без него на плату идёт то, что даёт фидер или генератор.
    source: "11.3.10.2.4, 11.3.11.3"
    place: power-room
    who: ШН
    minutes: 3
    answers:
      bypass: {text: "От фидера, основной УБП в обходе", next: feeder-frequency}
      generator: {text: От резервного генератора, next: generator}
      inverter: {text: От инвертора УБП, next: ups-log}
  ups-log:
    kind: ask
    text: Найдите в меню УБП алармы за то же время.
    why: Без них нет оснований винить УБП и выводить его из работы.
    source: "11.3.12.3"
    reconstructed: true
    place: power-room
    who: ШН
    minutes: 2
    answers:
      alarms: {text: Алармы есть, next: ups}
      none: {text: Алармов нет, next: unexplained}
    cannot: unexplained
  unexplained:
    kind: escalate
    text: Причина аларма 5B не найдена. В исправной МПЦ его быть не должно.
    source: "11.3.10.2.4"
    reconstructed: true
    who: Старший электромеханик, сервисный центр
    tell: Адрес ОК, время аларма, измеренная частота, режим УБП, дают ли этот код другие ОК.
  feeder-frequency:
    kind: cause
    text: УБП работает в обход батареи, а частота фидера вне нормы
    source: "11.3.10.2.4"
    remedy: Сообщите о частоте энергодиспетчеру и выясните, почему УБП перешёл на обход.
    who: ШН, дистанция электроснабжения
    place: power-room
    next: ups
  generator:
    kind: cause
    text: Резервный генератор не держит частоту
    detail: Так бывает у входных светофоров.
    source: "11.3.11.3"
    remedy: Добейтесь возврата основного питания. Генератор передайте на проверку тем, кто его обслуживает.
    who: ШН
    place: power-room
  ups: {kind: call, graph: ebilock-power, at: permit-ups}

  # Flashing
  flashing:
    kind: measure
    text: Измерьте напряжение питания платы LMP.
    caution: На клеммах опасное напряжение.
    why: При неверной частоте мигания Сборник велит начать с питания.
    source: "11.3.11.3"
    place: computer-room
    instrument: Вольтметр переменного тока
    who: ШН
    minutes: 3
    norm: ebilock.primary-voltage
    low: permit-bad-supply
    ok: flashing-again
    high: permit-bad-supply
    cannot: flashing-again
  permit-bad-supply: {kind: call, graph: ebilock-permission, next: bad-supply}
  flashing-again: {kind: call, graph: ebilock-self-test, at: program-repeat}
