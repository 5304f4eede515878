# Reconstructed from the prose of the manual's section 12.1, whose figure is missing from our copy.
# docs/model/power.md says which names and figures are the manual's.
id: power-pv-60
title: Вводная панель ПВ-60
family: power
place: power-room
settle_seconds: 120
assumes:
  - Рисунка и принципиальной схемы панели в нашем экземпляре Сборника нет. Цепи собраны по тексту, порядок контактов и соответствие клемм фазам приняты.
  - Нагрузка 22 А на фазу, предохранители 100 А, автоматы 160 А, сопротивления обмоток и пуск ДГА за 15 с приняты для модели.
  - Автомат ДГА, его контактор и их блокировки Сборник не описывает, они приняты.
  - Пороги реле РН, 325 и 260 В, — из Сборника. Включение трёх реле между фазами принято.
  - Фидеры равноценны. Возврата на фидер 1 и выдержки времени Сборник для этой панели не описывает.

parts:
  line-1: Фидер 1 со стороны подстанции
  qf1: Автомат фидера 1 в ЩВП
  cable-1: Кабель фидера 1 от ЩВП до панели
  main-fuses-1: "Силовые предохранители П1, П2, П3"
  km1: Контактор 1КТ
  switch-1: Пакетный выключатель 5ПВ
  line-2: Фидер 2 со стороны подстанции
  qf2: Автомат фидера 2 в ЩВП
  cable-2: Кабель фидера 2 от ЩВП до панели
  main-fuses-2: "Силовые предохранители П7, П8, П9"
  km2: Контактор 2КТ
  switch-2: Пакетный выключатель 6ПВ
  bus: Шина гарантированного питания
  dga: ДГА и его автоматика
  qfg: Автомат ДГА
  kmg: Контактор ДГА
  outer-fuse: Предохранитель внешней нагрузки
  outer-cable: Кабель внешней нагрузки
  voltmeter: Щитовой вольтметр
  relay-fuses-1: "Предохранители ПС7, ПС9, ПС11"
  rn1: Реле напряжения РН фидера 1
  f1: Реле 1Ф
  relay-fuses-2: "Предохранители ПС13, ПС14, ПС15"
  rn2: Реле напряжения РН фидера 2
  f2: Реле 2Ф
  starter-battery: Стартерная батарея ДГА

test_points:
  n: "«Земля», клемма К27-1"
  grid1-a: "Вход ЩВП, фидер 1, фаза А"
  out1-a: "Выход автомата ЩВП, фидер 1, фаза А"
  in1-a: "Входная клемма К21-2, фидер 1, фаза А"
  fed1-a: После предохранителя П1
  bus-a: "Шина гарантированного питания, фаза А"
  grid1-b: "Вход ЩВП, фидер 1, фаза В"
  out1-b: "Выход автомата ЩВП, фидер 1, фаза В"
  in1-b: "Входная клемма К11-1, фидер 1, фаза В"
  fed1-b: После предохранителя П2
  bus-b: "Шина гарантированного питания, фаза В"
  grid1-c: "Вход ЩВП, фидер 1, фаза С"
  out1-c: "Выход автомата ЩВП, фидер 1, фаза С"
  in1-c: "Входная клемма К11-2, фидер 1, фаза С"
  fed1-c: После предохранителя П3
  bus-c: "Шина гарантированного питания, фаза С"
  grid2-a: "Вход ЩВП, фидер 2, фаза А"
  out2-a: "Выход автомата ЩВП, фидер 2, фаза А"
  in2-a: "Входная клемма К27-2, фидер 2, фаза А"
  fed2-a: После предохранителя П7
  grid2-b: "Вход ЩВП, фидер 2, фаза В"
  out2-b: "Выход автомата ЩВП, фидер 2, фаза В"
  in2-b: "Входная клемма К17-1, фидер 2, фаза В"
  fed2-b: После предохранителя П8
  grid2-c: "Вход ЩВП, фидер 2, фаза С"
  out2-c: "Выход автомата ЩВП, фидер 2, фаза С"
  in2-c: "Входная клемма К17-2, фидер 2, фаза С"
  fed2-c: После предохранителя П9
  set-a: "Выход ДГА, фаза А"
  fedg-a: "После автомата ДГА, фаза А"
  set-b: "Выход ДГА, фаза В"
  fedg-b: "После автомата ДГА, фаза В"
  set-c: "Выход ДГА, фаза С"
  fedg-c: "После автомата ДГА, фаза С"
  kmg-free: Между блок-контактами в цепи контактора ДГА
  kmg-coil: Обмотка контактора ДГА
  outer-out: Выходная клемма внешней нагрузки
  rn1-a: После предохранителя ПС7
  rn1-b: После предохранителя ПС9
  rn1-c: После предохранителя ПС11
  chain1-1: После контакта РН А–В фидера 1
  chain1-2: После контакта РН В–С фидера 1
  switch1-in: Вход контакта 5ПВ С1-Л1
  f1-coil: Контакт 2 реле 1Ф
  lock1-in: Перед контактом 15-16 контактора 2КТ
  lock1-out: После контакта 15-16 контактора 2КТ
  km1-coil: Вывод 1 обмотки 1КТ
  rn2-a: После предохранителя ПС13
  rn2-b: После предохранителя ПС14
  rn2-c: После предохранителя ПС15
  chain2-1: После контакта РН А–В фидера 2
  chain2-2: После контакта РН В–С фидера 2
  switch2-in: Вход контакта 6ПВ С1-Л1
  f2-coil: Контакт 2 реле 2Ф
  lock2-in: Перед контактом 15-16 контактора 1КТ
  lock2-out: После контакта 15-16 контактора 1КТ
  km2-coil: Вывод 1 обмотки 2КТ
  sp: Клемма К12-5
  sm: Минус стартерной батареи
  start-mid: Между контактами 1Ф и 2Ф
  start: Клемма К12-6

marks:
  n: 0
  in1-a: К21-2
  fed1-a: Ф1 А
  bus-a: шина А
  in1-b: К11-1
  fed1-b: Ф1 В
  bus-b: шина В
  in1-c: К11-2
  fed1-c: Ф1 С
  bus-c: шина С
  in2-a: К27-2
  fed2-a: Ф2 А
  in2-b: К17-1
  fed2-b: Ф2 В
  in2-c: К17-2
  fed2-c: Ф2 С
  fedg-a: ДГА А
  fedg-b: ДГА В
  fedg-c: ДГА С
  rn1-a: РН А
  rn1-b: РН В
  rn1-c: РН С
  rn2-a: РН А
  rn2-b: РН В
  rn2-c: РН С
  sp: К12-5
  sm: −
  start: К12-6

controls:
  feeder-1: {title: Фидер 1 на подстанции, positions: {on: подан, off: снят, low: занижен}}
  feeder-2: {title: Фидер 2 на подстанции, positions: {on: подан, off: снят, low: занижен}}
  diesel: {title: ДГА, positions: {ready: готов к пуску, off: выведен из работы}}
  switch-1: {title: Пакетный выключатель 5ПВ, positions: {on: включён, off: выключен}}
  switch-2: {title: Пакетный выключатель 6ПВ, positions: {on: включён, off: выключен}}

removable:
  main-fuses-1: [main-fuse-1a, main-fuse-1b, main-fuse-1c]
  main-fuses-2: [main-fuse-2a, main-fuse-2b, main-fuse-2c]
  outer-fuse: [outer-fuse]
  relay-fuses-1: [relay-fuse-1a, relay-fuse-1b, relay-fuse-1c]
  relay-fuses-2: [relay-fuse-2a, relay-fuse-2b, relay-fuse-2c]

elements:
  # Feeder 1, from the substation to the bus
  grid-1: {type: feeder, part: line-1, title: Фидер 1, uses: {control: feeder-1}}
  qf1: {type: feeder-breaker, part: qf1, title: Автомат фидера 1 в ЩВП, amps: 160, uses: {a: qf1-a, b: qf1-b, c: qf1-c}}
  phase-1a: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза А", label: фаза А, nets: [grid1-a, n], volts: 220,
      hertz: 50, degrees: 0, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed, two-phase]}
  qf1-a: {type: contact, part: qf1, title: Полюс А автомата фидера 1, label: ЩВП, nets: [grid1-a, out1-a], by: qf1,
      closed: [on], ohms: 0.005}
  core-1a: {type: wire, part: cable-1, title: Жила фазы А кабеля фидера 1, label: кабель, nets: [out1-a, in1-a],
      ohms: 0.01}
  main-fuse-1a: {type: panel-fuse, part: main-fuses-1, title: Предохранитель П1, label: П1, nets: [in1-a, fed1-a],
      amps: 100, ohms: 0.005}
  km1-a: {type: contact, part: km1, title: Силовой контакт фазы А контактора 1КТ, label: 1КТ, nets: [fed1-a, bus-a],
      by: km1, closed: [up], ohms: 0.005}
  phase-1b: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза В", label: фаза В, nets: [grid1-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed]}
  qf1-b: {type: contact, part: qf1, title: Полюс В автомата фидера 1, label: ЩВП, nets: [grid1-b, out1-b], by: qf1,
      closed: [on], ohms: 0.005}
  core-1b: {type: wire, part: cable-1, title: Жила фазы В кабеля фидера 1, label: кабель, nets: [out1-b, in1-b],
      ohms: 0.01}
  main-fuse-1b: {type: panel-fuse, part: main-fuses-1, title: Предохранитель П2, label: П2, nets: [in1-b, fed1-b],
      amps: 100, ohms: 0.005}
  km1-b: {type: contact, part: km1, title: Силовой контакт фазы В контактора 1КТ, label: 1КТ, nets: [fed1-b, bus-b],
      by: km1, closed: [up], ohms: 0.005}
  phase-1c: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза С", label: фаза С, nets: [grid1-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed, two-phase]}
  qf1-c: {type: contact, part: qf1, title: Полюс С автомата фидера 1, label: ЩВП, nets: [grid1-c, out1-c], by: qf1,
      closed: [on], ohms: 0.005}
  core-1c: {type: wire, part: cable-1, title: Жила фазы С кабеля фидера 1, label: кабель, nets: [out1-c, in1-c],
      ohms: 0.01}
  main-fuse-1c: {type: panel-fuse, part: main-fuses-1, title: Предохранитель П3, label: П3, nets: [in1-c, fed1-c],
      amps: 100, ohms: 0.005}
  km1-c: {type: contact, part: km1, title: Силовой контакт фазы С контактора 1КТ, label: 1КТ, nets: [fed1-c, bus-c],
      by: km1, closed: [up], ohms: 0.005}
  cable-1: {type: power-short, part: cable-1, title: "Кабель фидера 1, фаза А", label: изоляция, nets: [in1-a, n]}

  # Feeder 2, from the substation to the bus
  grid-2: {type: feeder, part: line-2, title: Фидер 2, uses: {control: feeder-2}}
  qf2: {type: feeder-breaker, part: qf2, title: Автомат фидера 2 в ЩВП, amps: 160, uses: {a: qf2-a, b: qf2-b, c: qf2-c}}
  phase-2a: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза А", label: фаза А, nets: [grid2-a, n], volts: 220,
      hertz: 50, degrees: 0, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed, two-phase]}
  qf2-a: {type: contact, part: qf2, title: Полюс А автомата фидера 2, label: ЩВП, nets: [grid2-a, out2-a], by: qf2,
      closed: [on], ohms: 0.005}
  core-2a: {type: wire, part: cable-2, title: Жила фазы А кабеля фидера 2, label: кабель, nets: [out2-a, in2-a],
      ohms: 0.01}
  main-fuse-2a: {type: panel-fuse, part: main-fuses-2, title: Предохранитель П7, label: П7, nets: [in2-a, fed2-a],
      amps: 100, ohms: 0.005}
  km2-a: {type: contact, part: km2, title: Силовой контакт фазы А контактора 2КТ, label: 2КТ, nets: [fed2-a, bus-a],
      by: km2, closed: [up], ohms: 0.005}
  phase-2b: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза В", label: фаза В, nets: [grid2-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed]}
  qf2-b: {type: contact, part: qf2, title: Полюс В автомата фидера 2, label: ЩВП, nets: [grid2-b, out2-b], by: qf2,
      closed: [on], ohms: 0.005}
  core-2b: {type: wire, part: cable-2, title: Жила фазы В кабеля фидера 2, label: кабель, nets: [out2-b, in2-b],
      ohms: 0.01}
  main-fuse-2b: {type: panel-fuse, part: main-fuses-2, title: Предохранитель П8, label: П8, nets: [in2-b, fed2-b],
      amps: 100, ohms: 0.005}
  km2-b: {type: contact, part: km2, title: Силовой контакт фазы В контактора 2КТ, label: 2КТ, nets: [fed2-b, bus-b],
      by: km2, closed: [up], ohms: 0.005}
  phase-2c: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза С", label: фаза С, nets: [grid2-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed, two-phase]}
  qf2-c: {type: contact, part: qf2, title: Полюс С автомата фидера 2, label: ЩВП, nets: [grid2-c, out2-c], by: qf2,
      closed: [on], ohms: 0.005}
  core-2c: {type: wire, part: cable-2, title: Жила фазы С кабеля фидера 2, label: кабель, nets: [out2-c, in2-c],
      ohms: 0.01}
  main-fuse-2c: {type: panel-fuse, part: main-fuses-2, title: Предохранитель П9, label: П9, nets: [in2-c, fed2-c],
      amps: 100, ohms: 0.005}
  km2-c: {type: contact, part: km2, title: Силовой контакт фазы С контактора 2КТ, label: 2КТ, nets: [fed2-c, bus-c],
      by: km2, closed: [up], ohms: 0.005}
  cable-2: {type: power-short, part: cable-2, title: "Кабель фидера 2, фаза А", label: изоляция, nets: [in2-a, n]}

  # The diesel set and the load
  qfg: {type: feeder-breaker, part: qfg, title: Автомат ДГА, amps: 160, uses: {a: qfg-a, b: qfg-b, c: qfg-c}}
  phase-ga: {type: given, part: dga, title: "ДГА, фаза А", label: ДГА А, nets: [set-a, n], volts: 220, hertz: 50,
      degrees: 0, by: dga, closed: [on]}
  qfg-a: {type: given, part: qfg, title: Полюс А автомата ДГА, label: автомат, nets: [set-a, fedg-a], by: qfg,
      closed: [on]}
  kmg-a: {type: contact, part: kmg, title: Силовой контакт фазы А контактора ДГА, label: КДГА, nets: [fedg-a, bus-a],
      by: kmg, closed: [up], ohms: 0.005}
  load-a: {type: given, part: bus, title: Нагрузка фазы А, label: нагрузка, nets: [bus-a, n], ohms: 10}
  phase-gb: {type: given, part: dga, title: "ДГА, фаза В", label: ДГА В, nets: [set-b, n], volts: 220, hertz: 50,
      degrees: -120, by: dga, closed: [on]}
  qfg-b: {type: given, part: qfg, title: Полюс В автомата ДГА, label: автомат, nets: [set-b, fedg-b], by: qfg,
      closed: [on]}
  kmg-b: {type: contact, part: kmg, title: Силовой контакт фазы В контактора ДГА, label: КДГА, nets: [fedg-b, bus-b],
      by: kmg, closed: [up], ohms: 0.005}
  load-b: {type: given, part: bus, title: Нагрузка фазы В, label: нагрузка, nets: [bus-b, n], ohms: 10}
  phase-gc: {type: given, part: dga, title: "ДГА, фаза С", label: ДГА С, nets: [set-c, n], volts: 220, hertz: 50,
      degrees: 120, by: dga, closed: [on]}
  qfg-c: {type: given, part: qfg, title: Полюс С автомата ДГА, label: автомат, nets: [set-c, fedg-c], by: qfg,
      closed: [on]}
  kmg-c: {type: contact, part: kmg, title: Силовой контакт фазы С контактора ДГА, label: КДГА, nets: [fedg-c, bus-c],
      by: kmg, closed: [up], ohms: 0.005}
  load-c: {type: given, part: bus, title: Нагрузка фазы С, label: нагрузка, nets: [bus-c, n], ohms: 10}
  load: {type: panel-load, part: bus, title: Питание станции, values: {least: 170},
      uses: {a: load-a, b: load-b, c: load-c}}
  bus: {type: power-short, part: bus, title: "Шина гарантированного питания, фаза А", label: изоляция, nets: [bus-a, n]}
  km1-locks-g: {type: contact, part: km1, title: Блок-контакт 1КТ в цепи контактора ДГА, label: 1КТ,
      nets: [fedg-a, kmg-free], by: km1, closed: [down]}
  km2-locks-g: {type: contact, part: km2, title: Блок-контакт 2КТ в цепи контактора ДГА, label: 2КТ,
      nets: [kmg-free, kmg-coil], by: km2, closed: [down]}
  kmg: {type: contactor, part: kmg, title: Контактор ДГА, label: КДГА, nets: [kmg-coil, n], ohms: 900,
      drop_seconds: 0.01, values: {pick: 170, drop: 110, travel: 0.12}}
  outer-fuse: {type: panel-fuse, part: outer-fuse, title: Предохранитель внешней нагрузки, label: предохранитель,
      nets: [bus-b, outer-out], amps: 10}
  outer-core: {type: wire, part: outer-cable, title: Жила кабеля внешней нагрузки, label: кабель,
      nets: [outer-out, outer-far], ohms: 0.3}
  outer-load: {type: given, part: outer-cable, title: Внешняя нагрузка, label: внешняя нагрузка, nets: [outer-far, n],
      ohms: 60}
  outer: {type: panel-load, part: outer-cable, title: Питание внешней нагрузки, values: {least: 170},
      uses: {a: outer-load}}
  phases: {type: phase-meter, part: voltmeter, title: "Вольтметр, фазные напряжения"}
  lines: {type: phase-meter, part: voltmeter, title: "Вольтметр, линейные напряжения", values: {line: 1}}

  # Watching feeder 1, and switching it in
  relay-fuse-1a: {type: panel-fuse, part: relay-fuses-1, title: Предохранитель ПС7, label: ПС7, nets: [fed1-a, rn1-a],
      amps: 2}
  rn1a: {type: voltage-relay, part: rn1, title: "Реле РН фидера 1, фазы А–В", label: РН А–В, nets: [rn1-a, rn1-b],
      ohms: 15000, values: {pick: 325, drop: 260}}
  relay-fuse-1b: {type: panel-fuse, part: relay-fuses-1, title: Предохранитель ПС9, label: ПС9, nets: [fed1-b, rn1-b],
      amps: 2}
  rn1b: {type: voltage-relay, part: rn1, title: "Реле РН фидера 1, фазы В–С", label: РН В–С, nets: [rn1-b, rn1-c],
      ohms: 15000, values: {pick: 325, drop: 260}}
  relay-fuse-1c: {type: panel-fuse, part: relay-fuses-1, title: Предохранитель ПС11, label: ПС11,
      nets: [fed1-c, rn1-c], amps: 2}
  rn1c: {type: voltage-relay, part: rn1, title: "Реле РН фидера 1, фазы С–А", label: РН С–А, nets: [rn1-c, rn1-a],
      ohms: 15000, values: {pick: 325, drop: 260}}
  rn1a-front: {type: contact, part: rn1, title: "Контакт 1-3 реле РН фидера 1, фазы А–В", label: РН 1-3,
      nets: [rn1-a, chain1-1], by: rn1a, closed: [up]}
  rn1b-front: {type: contact, part: rn1, title: "Контакт 1-3 реле РН фидера 1, фазы В–С", label: РН 1-3,
      nets: [chain1-1, chain1-2], by: rn1b, closed: [up]}
  rn1c-front: {type: contact, part: rn1, title: "Контакт 1-3 реле РН фидера 1, фазы С–А", label: РН 1-3,
      nets: [chain1-2, switch1-in], by: rn1c, closed: [up]}
  switch-1-contact: {type: contact, part: switch-1, title: Пакетный выключатель 5ПВ, label: 5ПВ С1-Л1,
      nets: [switch1-in, f1-coil], by: switch-1, closed: [on]}
  f1: {type: panel-relay, part: f1, title: Реле 1Ф, label: 1Ф, nets: [f1-coil, n], ohms: 5000,
      values: {pick: 160, drop: 110}, pick_seconds: 0.05}
  f1-front: {type: contact, part: f1, title: Контакт 1Ф в цепи контактора, label: 1Ф, nets: [fed1-a, lock1-in], by: f1,
      closed: [up]}
  km2-locks-1: {type: contact, part: km2, title: Контакт 15-16 контактора 2КТ, label: 2КТ 15-16,
      nets: [lock1-in, lock1-out], by: km2, closed: [down]}
  kmg-locks-1: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 1, label: КДГА,
      nets: [lock1-out, km1-coil], by: kmg, closed: [down]}
  km1: {type: contactor, part: km1, title: Контактор 1КТ, label: 1КТ, nets: [km1-coil, n], ohms: 900,
      drop_seconds: 0.03, values: {pick: 170, drop: 110, travel: 0.12}}

  # Watching feeder 2, and switching it in
  relay-fuse-2a: {type: panel-fuse, part: relay-fuses-2, title: Предохранитель ПС13, label: ПС13,
      nets: [fed2-a, rn2-a], amps: 2}
  rn2a: {type: voltage-relay, part: rn2, title: "Реле РН фидера 2, фазы А–В", label: РН А–В, nets: [rn2-a, rn2-b],
      ohms: 15000, values: {pick: 325, drop: 260}}
  relay-fuse-2b: {type: panel-fuse, part: relay-fuses-2, title: Предохранитель ПС14, label: ПС14,
      nets: [fed2-b, rn2-b], amps: 2}
  rn2b: {type: voltage-relay, part: rn2, title: "Реле РН фидера 2, фазы В–С", label: РН В–С, nets: [rn2-b, rn2-c],
      ohms: 15000, values: {pick: 325, drop: 260}}
  relay-fuse-2c: {type: panel-fuse, part: relay-fuses-2, title: Предохранитель ПС15, label: ПС15,
      nets: [fed2-c, rn2-c], amps: 2}
  rn2c: {type: voltage-relay, part: rn2, title: "Реле РН фидера 2, фазы С–А", label: РН С–А, nets: [rn2-c, rn2-a],
      ohms: 15000, values: {pick: 325, drop: 260}}
  rn2a-front: {type: contact, part: rn2, title: "Контакт 1-3 реле РН фидера 2, фазы А–В", label: РН 1-3,
      nets: [rn2-a, chain2-1], by: rn2a, closed: [up]}
  rn2b-front: {type: contact, part: rn2, title: "Контакт 1-3 реле РН фидера 2, фазы В–С", label: РН 1-3,
      nets: [chain2-1, chain2-2], by: rn2b, closed: [up]}
  rn2c-front: {type: contact, part: rn2, title: "Контакт 1-3 реле РН фидера 2, фазы С–А", label: РН 1-3,
      nets: [chain2-2, switch2-in], by: rn2c, closed: [up]}
  switch-2-contact: {type: contact, part: switch-2, title: Пакетный выключатель 6ПВ, label: 6ПВ С1-Л1,
      nets: [switch2-in, f2-coil], by: switch-2, closed: [on]}
  f2: {type: panel-relay, part: f2, title: Реле 2Ф, label: 2Ф, nets: [f2-coil, n], ohms: 5000,
      values: {pick: 160, drop: 110}, pick_seconds: 0.2}
  f2-front: {type: contact, part: f2, title: Контакт 2Ф в цепи контактора, label: 2Ф, nets: [fed2-a, lock2-in], by: f2,
      closed: [up]}
  km1-locks-2: {type: contact, part: km1, title: Контакт 15-16 контактора 1КТ, label: 1КТ 15-16,
      nets: [lock2-in, lock2-out], by: km1, closed: [down]}
  kmg-locks-2: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 2, label: КДГА,
      nets: [lock2-out, km2-coil], by: kmg, closed: [down]}
  km2: {type: contactor, part: km2, title: Контактор 2КТ, label: 2КТ, nets: [km2-coil, n], ohms: 900,
      drop_seconds: 0.02, values: {pick: 170, drop: 110, travel: 0.12}}

  # Starting the diesel set
  starter-battery: {type: source, part: starter-battery, title: Стартерная батарея, label: стартерная, nets: [sp, sm],
      volts: 24}
  f1-back: {type: contact, part: f1, title: Тыловой контакт 1Ф в цепи пуска ДГА, label: 1Ф, nets: [sp, start-mid],
      by: f1, closed: [down]}
  f2-back: {type: contact, part: f2, title: Тыловой контакт 2Ф в цепи пуска ДГА, label: 2Ф, nets: [start-mid, start],
      by: f2, closed: [down]}
  start-relay: {type: panel-relay, part: dga, title: Пусковое реле автоматики ДГА, label: пуск ДГА, nets: [start, sm],
      ohms: 400, values: {pick: 16, drop: 8}}
  dga: {type: panel-logic, part: dga, title: Автоматика пуска ДГА, pick_seconds: 15, drop_seconds: 0.1,
      rules: {on: [{diesel: [ready], start-relay: [up]}]}}

indicators:
  main-fuses:
    title: Силовые предохранители обоих фидеров
    signs:
      both: {text: перегорели в обоих фидерах, when: {main-fuse-1a: [blown], main-fuse-2a: [blown]}}
      blown-1a: {text: перегорел П1, when: {main-fuse-1a: [blown]}}
      blown-1b: {text: перегорел П2, when: {main-fuse-1b: [blown]}}
      blown-1c: {text: перегорел П3, when: {main-fuse-1c: [blown]}}
      blown-2a: {text: перегорел П7, when: {main-fuse-2a: [blown]}}
      blown-2b: {text: перегорел П8, when: {main-fuse-2b: [blown]}}
      blown-2c: {text: перегорел П9, when: {main-fuse-2c: [blown]}}
      whole: {text: целы}
  contactor-1:
    title: Контактор 1КТ
    signs:
      up: {text: включён, when: {km1: [up]}}
      chatter: {text: дребезжит, when: {km1: [midway]}}
      held-2: {text: "выключен, а 2КТ включён", when: {km2: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-2:
    title: Контактор 2КТ
    signs:
      up: {text: включён, when: {km2: [up]}}
      chatter: {text: дребезжит, when: {km2: [midway]}}
      held-1: {text: "выключен, а 1КТ включён", when: {km1: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-g:
    title: Контактор ДГА
    signs:
      up: {text: включён, when: {kmg: [up]}}
      chatter: {text: дребезжит, when: {kmg: [midway]}}
      held-1: {text: "выключен, а 1КТ включён", when: {km1: [up]}}
      held-2: {text: "выключен, а 2КТ включён", when: {km2: [up]}}
      down: {text: выключен}
  relay-fuses-1:
    title: Предохранители реле РН фидера 1
    signs:
      blown-a: {text: перегорел ПС7, when: {relay-fuse-1a: [blown]}}
      blown-b: {text: перегорел ПС9, when: {relay-fuse-1b: [blown]}}
      blown-c: {text: перегорел ПС11, when: {relay-fuse-1c: [blown]}}
      whole: {text: целы}
  relay-fuses-2:
    title: Предохранители реле РН фидера 2
    signs:
      blown-a: {text: перегорел ПС13, when: {relay-fuse-2a: [blown]}}
      blown-b: {text: перегорел ПС14, when: {relay-fuse-2b: [blown]}}
      blown-c: {text: перегорел ПС15, when: {relay-fuse-2c: [blown]}}
      whole: {text: целы}
  diesel:
    title: Зелёная лампочка РЭ
    signs:
      lit: {text: горит, when: {dga: [on]}}
      dark: {text: не горит}
  feeders:
    title: Красные лампочки 1ФК и 2ФК
    signs:
      both: {text: не горят, when: {f1: [up], f2: [up]}}
      first: {text: горит 2ФК, when: {f1: [up]}}
      second: {text: горит 1ФК, when: {f2: [up]}}
      none: {text: горят обе}

gauges:
  grid-1: {title: "Наименьшее фазное напряжение на входе ЩВП, фидер 1", element: phases, quantity: grid1, unit: V,
      minutes: 1.5}
  out-1: {title: "Наименьшее фазное напряжение за автоматом ЩВП, фидер 1", element: phases, quantity: out1, unit: V,
      minutes: 1.5}
  in-1: {title: "Наименьшее фазное напряжение на входе панели, фидер 1", element: phases, quantity: in1, unit: V,
      minutes: 1.5}
  grid-2: {title: "Наименьшее фазное напряжение на входе ЩВП, фидер 2", element: phases, quantity: grid2, unit: V,
      minutes: 1.5}
  out-2: {title: "Наименьшее фазное напряжение за автоматом ЩВП, фидер 2", element: phases, quantity: out2, unit: V,
      minutes: 1.5}
  in-2: {title: "Наименьшее фазное напряжение на входе панели, фидер 2", element: phases, quantity: in2, unit: V,
      minutes: 1.5}
  bus: {title: Наименьшее фазное напряжение на шине, element: phases, quantity: bus, unit: V, minutes: 1.5}
  amps: {title: "Ток нагрузки, фаза А", element: load-a, minutes: 0.5}
  panel-1: {title: "Щитовой вольтметр, наименьшее линейное напряжение фидера 1", element: lines, quantity: rn1,
      unit: V, minutes: 0.5}
  panel-2: {title: "Щитовой вольтметр, наименьшее линейное напряжение фидера 2", element: lines, quantity: rn2,
      unit: V, minutes: 0.5}

trials:
  supplied: {title: Проверить питание станции, expect: {load: [on]}, complaint: Станция обесточена.,
      names: {feeder: 1, source: 1}}
  feeder-1: {title: Проверить индикацию фидера 1, expect: {f1: [up]}, complaint: На табло авария фидера 1.,
      names: {feeder: 1, source: 1}}
  feeder-2: {title: Проверить индикацию фидера 2, expect: {f2: [up]}, complaint: На табло авария фидера 2.,
      names: {feeder: 2, source: 2}}
  to-second: {title: Снять фидер 1, actions: [{set: {feeder-1: off}, seconds: 5}], expect: {km2: [up], load: [on]},
      complaint: "Фидер 1 пропал, а на фидер 2 нагрузка не перешла. Станция погасла.", names: {feeder: 2, source: 2}}
  to-first: {title: Подать фидер 1 и снять фидер 2, after: to-second,
      actions: [{set: {feeder-1: on, feeder-2: off}, seconds: 5}], expect: {km1: [up], load: [on]},
      complaint: "Фидер 2 пропал, а на фидер 1 нагрузка не перешла. Станция погасла.", names: {feeder: 1, source: 1}}
  diesel: {title: Снять оба фидера, actions: [{set: {feeder-1: off, feeder-2: off}, seconds: 30}],
      expect: {kmg: [up], load: [on]}, complaint: "Пропали оба фидера, а питания от ДГА нет.",
      names: {feeder: 1, source: g}}
  off-diesel: {title: Подать фидер 2 при работе от ДГА, after: diesel, actions: [{set: {feeder-2: on}, seconds: 90}],
      expect: {km2: [up], load: [on]}, complaint: "Фидер 2 появился, а нагрузка с ДГА на него не перешла.",
      names: {feeder: 2, source: 2}}
  outer: {title: Проверить внешние нагрузки, expect: {outer: [on]}, complaint: Пропало питание внешней нагрузки.,
      names: {feeder: 1, source: 1}}

readings:
  input_1: {mode: volts_ac, between: [in1-a, n]}
  input_2: {mode: volts_ac, between: [in2-b, n]}
  bus_line: {mode: volts_ac, between: [bus-a, bus-b]}
  coil_1: {mode: volts_ac, between: [km1-coil, n]}
  coil_2: {mode: volts_ac, between: [km2-coil, n]}
  load_amps: {mode: amps_ac, through: load-c}

silent:
  grid-1.high: Реле напряжения этой панели следят только за снижением. Завышение видно лишь по вольтметру.
  grid-1.reversed: Чередование фаз эта панель не контролирует. Оно скажется только на трёхфазных двигателях.
  grid-2.high: Реле напряжения этой панели следят только за снижением. Завышение видно лишь по вольтметру.
  grid-2.reversed: Чередование фаз эта панель не контролирует. Оно скажется только на трёхфазных двигателях.

sheets:
  feeder-1:
    title: Фидер 1
    rows:
      - [phase-1a, qf1-a, core-1a, main-fuse-1a, km1-a]
      - [phase-1b, qf1-b, core-1b, main-fuse-1b, km1-b]
      - [phase-1c, qf1-c, core-1c, main-fuse-1c, km1-c]
      - [cable-1]
  feeder-2:
    title: Фидер 2
    rows:
      - [phase-2a, qf2-a, core-2a, main-fuse-2a, km2-a]
      - [phase-2b, qf2-b, core-2b, main-fuse-2b, km2-b]
      - [phase-2c, qf2-c, core-2c, main-fuse-2c, km2-c]
      - [cable-2]
  load:
    title: ДГА и нагрузка
    rows:
      - [phase-ga, qfg-a, kmg-a, load-a]
      - [phase-gb, qfg-b, kmg-b, load-b]
      - [phase-gc, qfg-c, kmg-c, load-c]
      - [bus]
      - [km1-locks-g, km2-locks-g, kmg]
      - [outer-fuse, outer-core, outer-load]
  control-1:
    title: Контроль и включение фидера 1
    rows:
      - [relay-fuse-1a, rn1a]
      - [relay-fuse-1b, rn1b]
      - [relay-fuse-1c, rn1c]
      - [rn1a-front, rn1b-front, rn1c-front, switch-1-contact, f1]
      - [f1-front, km2-locks-1, kmg-locks-1, km1]
  control-2:
    title: Контроль и включение фидера 2
    rows:
      - [relay-fuse-2a, rn2a]
      - [relay-fuse-2b, rn2b]
      - [relay-fuse-2c, rn2c]
      - [rn2a-front, rn2b-front, rn2c-front, switch-2-contact, f2]
      - [f2-front, km1-locks-2, kmg-locks-2, km2]
  start:
    title: Пуск ДГА
    rows:
      - [starter-battery]
      - [f1-back, f2-back, start-relay]
