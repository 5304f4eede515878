# Reconstructed from the prose of the manual's section 12.2, whose figure is missing from our copy.
# docs/model/power.md says which names and figures are the manual's.
id: power-pv1-eck
title: Вводная панель ПВ1-ЭЦК
family: power
place: power-room
settle_seconds: 120
assumes:
  - Рисунка и принципиальной схемы панели в нашем экземпляре Сборника нет. Цепи собраны по тексту, порядок контактов и соответствие клемм фазам приняты.
  - Нагрузка 22 А на фазу, предохранители 100 А, автоматы 160 А, сопротивления обмоток и пуск ДГА за 15 с приняты для модели.
  - Автомат ДГА, его контактор и их блокировки Сборник не описывает, они приняты.
  - Порог 191 В, выдержки 78–84 с и 1,3–1,5 с — из Сборника. Модель берёт середины выдержек. Отпускание при 187 В и завышение с 250 В приняты.
  - Схема реле К3 и К4 принята. Они отпадают через 1 с, если пускатель не включился, и встают снова, когда фидер пропадёт.
  - Логика блоков БВФ и кнопка сброса «> Т» приняты.

parts:
  line-1: Фидер 1 со стороны подстанции
  qf1: Автомат фидера 1 в ЩВП
  cable-1: Кабель фидера 1 от ЩВП до панели
  main-fuses-1: "Силовые предохранители F1, F2, F3"
  km1: Пускатель КМ1
  switch-1: Тумблер SA1
  line-2: Фидер 2 со стороны подстанции
  qf2: Автомат фидера 2 в ЩВП
  cable-2: Кабель фидера 2 от ЩВП до панели
  main-fuses-2: "Силовые предохранители F4, F5, F6"
  km2: Пускатель КМ2
  switch-2: Тумблер SA2
  bus: Шина гарантированного питания
  dga: ДГА и его автоматика
  qfg: Автомат ДГА
  kmg: Контактор ДГА
  outer-fuse: Предохранитель внешней нагрузки
  outer-cable: Кабель внешней нагрузки
  voltmeter: Щитовой вольтметр
  bvf1: Блок БВФ1
  f1: Реле К1 (1Ф)
  kf1: Реле К3 (1КФ)
  vf1: Реле К5 (1ВФ)
  coil-fuse-1: Предохранитель FU1
  bvf2: Блок БВФ2
  f2: Реле К2 (2Ф)
  kf2: Реле К4 (2КФ)
  vf2: Реле К6 (2ВФ)
  coil-fuse-2: Предохранитель FU11
  vf3: Реле К7 (3ВФ)
  start-circuit: Цепь возбуждения К7
  fu19: Предохранитель FU19
  km3: Пускатель КМ3 (ОН)
  alarms: Сигнализация панели
  battery: Батарея поста
  starter-battery: Стартерная батарея ДГА

test_points:
  n: "«Земля», клемма ШпО/23"
  grid1-a: "Вход ЩВП, фидер 1, фаза А"
  out1-a: "Выход автомата ЩВП, фидер 1, фаза А"
  in1-a: "Входная клемма, фидер 1, фаза А"
  fed1-a: После предохранителя F1
  bus-a: "Шина гарантированного питания, фаза А"
  grid1-b: "Вход ЩВП, фидер 1, фаза В"
  out1-b: "Выход автомата ЩВП, фидер 1, фаза В"
  in1-b: "Входная клемма, фидер 1, фаза В"
  fed1-b: После предохранителя F2
  bus-b: "Шина гарантированного питания, фаза В"
  grid1-c: "Вход ЩВП, фидер 1, фаза С"
  out1-c: "Выход автомата ЩВП, фидер 1, фаза С"
  in1-c: "Входная клемма, фидер 1, фаза С"
  fed1-c: После предохранителя F3
  bus-c: "Шина гарантированного питания, фаза С"
  grid2-a: "Вход ЩВП, фидер 2, фаза А"
  out2-a: "Выход автомата ЩВП, фидер 2, фаза А"
  in2-a: "Входная клемма, фидер 2, фаза А"
  fed2-a: После предохранителя F4
  grid2-b: "Вход ЩВП, фидер 2, фаза В"
  out2-b: "Выход автомата ЩВП, фидер 2, фаза В"
  in2-b: "Входная клемма, фидер 2, фаза В"
  fed2-b: После предохранителя F5
  grid2-c: "Вход ЩВП, фидер 2, фаза С"
  out2-c: "Выход автомата ЩВП, фидер 2, фаза С"
  in2-c: "Входная клемма, фидер 2, фаза С"
  fed2-c: После предохранителя F6
  set-a: "Выход ДГА, фаза А"
  fedg-a: "После автомата ДГА, фаза А"
  set-b: "Выход ДГА, фаза В"
  fedg-b: "После автомата ДГА, фаза В"
  set-c: "Выход ДГА, фаза С"
  fedg-c: "После автомата ДГА, фаза С"
  kmg-free: Между блок-контактами в цепи контактора ДГА
  kmg-coil: Обмотка контактора ДГА
  outer-out: Выходная клемма внешней нагрузки
  f1-coil: Обмотка реле К1
  kf1-hold: Цепь блокировки реле К3
  kf1-coil: Обмотка реле К3
  chain1-1: После контакта К1 в цепи К5
  chain1-2: После контакта К3 в цепи К5
  switch1-in: Вход контакта SA1
  lock1-in: Перед контактом 3-4 пускателя КМ2
  lock1-out: После контакта 3-4 пускателя КМ2
  vf1-coil: Обмотка реле К5
  km1-fused: После предохранителя пускателя КМ1
  km1-coil: Обмотка пускателя КМ1
  f2-coil: Обмотка реле К2
  kf2-hold: Цепь блокировки реле К4
  kf2-coil: Обмотка реле К4
  chain2-1: После контакта К2 в цепи К6
  chain2-2: После контакта К4 в цепи К6
  switch2-in: Вход контакта SA2
  lock2-in: Перед контактом 3-4 пускателя КМ1
  lock2-out: После контакта 3-4 пускателя КМ1
  vf2-coil: Обмотка реле К6
  km2-fused: После предохранителя пускателя КМ2
  km2-coil: Обмотка пускателя КМ2
  p: Плюс батареи
  m: Минус батареи
  a4: Вывод а4 (В1.1)
  way-mid: Между контактами 41 реле К3 и К1
  a2: Вывод а2 (В2.1)
  sp: Клемма Х11/4
  sm: Клемма Х12/4
  start-1: Середина цепи реле К7
  vf3-coil: Обмотка реле К7
  km3-coil: Обмотка пускателя КМ3
  x3-a: Выход X3/1
  x3-b: Выход X3/2
  x3-c: Выход X3/3

marks:
  n: 0
  in1-a: вход А
  fed1-a: Ф1 А
  bus-a: шина А
  in1-b: вход В
  fed1-b: Ф1 В
  bus-b: шина В
  in1-c: вход С
  fed1-c: Ф1 С
  bus-c: шина С
  in2-a: вход А
  fed2-a: Ф2 А
  in2-b: вход В
  fed2-b: Ф2 В
  in2-c: вход С
  fed2-c: Ф2 С
  fedg-a: ДГА А
  fedg-b: ДГА В
  fedg-c: ДГА С
  kf1-hold: блок. К3
  kf1-coil: К3
  lock1-out: к К5
  kf2-hold: блок. К4
  kf2-coil: К4
  lock2-out: к К6
  p: П
  m: М
  a4: а4
  a2: а2
  sp: Х11/4
  sm: Х12/4
  x3-a: X3/1
  x3-b: X3/2
  x3-c: X3/3

controls:
  feeder-1: {title: Фидер 1 на подстанции,
      positions: {on: подан, off: снят, low: занижен, high: завышен, reversed: обратное чередование}}
  feeder-2: {title: Фидер 2 на подстанции,
      positions: {on: подан, off: снят, low: занижен, high: завышен, reversed: обратное чередование}}
  diesel: {title: ДГА, positions: {ready: готов к пуску, off: выведен из работы}}
  switch-1: {title: Тумблер SA1, positions: {on: включён, off: выключен}}
  switch-2: {title: Тумблер SA2, positions: {on: включён, off: выключен}}
  mode: {title: Режим панели, positions: {priority: "П, преобладание фидера 1", equal: "Р, равноценные фидеры"}}
  reset: {title: Сброс индикатора «> Т», positions: {released: отпущен, pressed: нажат}}

removable:
  main-fuses-1: [main-fuse-1a, main-fuse-1b, main-fuse-1c]
  main-fuses-2: [main-fuse-2a, main-fuse-2b, main-fuse-2c]
  outer-fuse: [outer-fuse]
  coil-fuse-1: [coil-fuse-1]
  coil-fuse-2: [coil-fuse-2]
  fu19: [fu19]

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
  main-fuse-1a: {type: panel-fuse, part: main-fuses-1, title: Предохранитель F1, label: F1, nets: [in1-a, fed1-a],
      amps: 100, ohms: 0.005}
  km1-a: {type: contact, part: km1, title: Силовой контакт фазы А пускателя КМ1, label: КМ1, nets: [fed1-a, bus-a],
      by: km1, closed: [up], ohms: 0.005}
  phase-1b: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза В", label: фаза В, nets: [grid1-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed]}
  qf1-b: {type: contact, part: qf1, title: Полюс В автомата фидера 1, label: ЩВП, nets: [grid1-b, out1-b], by: qf1,
      closed: [on], ohms: 0.005}
  core-1b: {type: wire, part: cable-1, title: Жила фазы В кабеля фидера 1, label: кабель, nets: [out1-b, in1-b],
      ohms: 0.01}
  main-fuse-1b: {type: panel-fuse, part: main-fuses-1, title: Предохранитель F2, label: F2, nets: [in1-b, fed1-b],
      amps: 100, ohms: 0.005}
  km1-b: {type: contact, part: km1, title: Силовой контакт фазы В пускателя КМ1, label: КМ1, nets: [fed1-b, bus-b],
      by: km1, closed: [up], ohms: 0.005}
  phase-1c: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза С", label: фаза С, nets: [grid1-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed, two-phase]}
  qf1-c: {type: contact, part: qf1, title: Полюс С автомата фидера 1, label: ЩВП, nets: [grid1-c, out1-c], by: qf1,
      closed: [on], ohms: 0.005}
  core-1c: {type: wire, part: cable-1, title: Жила фазы С кабеля фидера 1, label: кабель, nets: [out1-c, in1-c],
      ohms: 0.01}
  main-fuse-1c: {type: panel-fuse, part: main-fuses-1, title: Предохранитель F3, label: F3, nets: [in1-c, fed1-c],
      amps: 100, ohms: 0.005}
  km1-c: {type: contact, part: km1, title: Силовой контакт фазы С пускателя КМ1, label: КМ1, nets: [fed1-c, bus-c],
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
  main-fuse-2a: {type: panel-fuse, part: main-fuses-2, title: Предохранитель F4, label: F4, nets: [in2-a, fed2-a],
      amps: 100, ohms: 0.005}
  km2-a: {type: contact, part: km2, title: Силовой контакт фазы А пускателя КМ2, label: КМ2, nets: [fed2-a, bus-a],
      by: km2, closed: [up], ohms: 0.005}
  phase-2b: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза В", label: фаза В, nets: [grid2-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed]}
  qf2-b: {type: contact, part: qf2, title: Полюс В автомата фидера 2, label: ЩВП, nets: [grid2-b, out2-b], by: qf2,
      closed: [on], ohms: 0.005}
  core-2b: {type: wire, part: cable-2, title: Жила фазы В кабеля фидера 2, label: кабель, nets: [out2-b, in2-b],
      ohms: 0.01}
  main-fuse-2b: {type: panel-fuse, part: main-fuses-2, title: Предохранитель F5, label: F5, nets: [in2-b, fed2-b],
      amps: 100, ohms: 0.005}
  km2-b: {type: contact, part: km2, title: Силовой контакт фазы В пускателя КМ2, label: КМ2, nets: [fed2-b, bus-b],
      by: km2, closed: [up], ohms: 0.005}
  phase-2c: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза С", label: фаза С, nets: [grid2-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed, two-phase]}
  qf2-c: {type: contact, part: qf2, title: Полюс С автомата фидера 2, label: ЩВП, nets: [grid2-c, out2-c], by: qf2,
      closed: [on], ohms: 0.005}
  core-2c: {type: wire, part: cable-2, title: Жила фазы С кабеля фидера 2, label: кабель, nets: [out2-c, in2-c],
      ohms: 0.01}
  main-fuse-2c: {type: panel-fuse, part: main-fuses-2, title: Предохранитель F6, label: F6, nets: [in2-c, fed2-c],
      amps: 100, ohms: 0.005}
  km2-c: {type: contact, part: km2, title: Силовой контакт фазы С пускателя КМ2, label: КМ2, nets: [fed2-c, bus-c],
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
  km1-locks-g: {type: contact, part: km1, title: Блок-контакт КМ1 в цепи контактора ДГА, label: КМ1,
      nets: [fedg-a, kmg-free], by: km1, closed: [down]}
  km2-locks-g: {type: contact, part: km2, title: Блок-контакт КМ2 в цепи контактора ДГА, label: КМ2,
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

  # Watching feeder 1, and switching it in
  bvf1-a: {type: given, part: bvf1, title: "Вход БВФ1, фаза А", label: БВФ1, nets: [fed1-a, n], ohms: 50000}
  bvf1-b: {type: given, part: bvf1, title: "Вход БВФ1, фаза В", label: БВФ1, nets: [fed1-b, n], ohms: 50000}
  bvf1-c: {type: given, part: bvf1, title: "Вход БВФ1, фаза С", label: БВФ1, nets: [fed1-c, n], ohms: 50000}
  bvf1: {type: feeder-unit, part: bvf1, title: Блок БВФ1, values: {pick: 191, drop: 187, high: 250},
      uses: {a: bvf1-a, b: bvf1-b, c: bvf1-c}}
  delay-1: {type: panel-logic, part: bvf1, title: Выдержка времени БВФ1, pick_seconds: 81,
      rules: {on: [{f1: [up], kf1: [up], switch-1: [on], bvf1: [normal, high]}]}}
  permit-1: {type: logic, part: bvf1, title: Разрешение БВФ1,
      rules: {on: [{bvf1: [normal, high]}, {bvf1: [reversed], dark: [on]}, {bvf1: [reversed], km1: [up]}]}}
  usable-1: {type: logic, part: bvf1, title: Фидер 1 может взять нагрузку,
      rules: {on: [{f1: [up], kf1: [up], switch-1: [on], kmg: [down]}, {delay-1: [on]}]}}
  bvf1-out: {type: given, part: bvf1, title: Выход БВФ1 на реле К1, label: БВФ1, nets: [p, f1-coil], by: bvf1,
      closed: [normal, high, reversed]}
  f1: {type: panel-relay, part: f1, title: Реле К1 (1Ф), label: К1, nets: [f1-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, pick_seconds: 0.05}
  km1-proves: {type: contact, part: km1, title: Контакт 1-2 пускателя КМ1, label: КМ1 1-2, nets: [p, kf1-hold],
      by: km1, closed: [up]}
  kf1-holds: {type: given, part: kf1, title: Собственный контакт К3, label: К3, nets: [kf1-hold, kf1-coil], by: kf1,
      closed: [up]}
  kf1: {type: panel-relay, part: kf1, title: Реле К3 (1КФ), label: К3, nets: [kf1-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 1, rests: up}
  vf1-back: {type: given, part: vf1, title: Тыловой контакт К5 в цепи К3, label: К5, nets: [p, kf1-hold], by: vf1,
      closed: [down]}
  f1-back: {type: given, part: f1, title: Тыловой контакт К1 в цепи К3, label: К1, nets: [p, kf1-coil], by: f1,
      closed: [down]}
  f1-front: {type: contact, part: f1, title: Контакт К1 в цепи реле К5, label: К1, nets: [p, chain1-1], by: f1,
      closed: [up]}
  kf1-front: {type: contact, part: kf1, title: Контакт К3 в цепи реле К5, label: К3, nets: [chain1-1, chain1-2],
      by: kf1, closed: [up]}
  permit-1-out: {type: given, part: bvf1, title: Разрешающий выход БВФ1, label: БВФ1, nets: [chain1-2, switch1-in],
      by: permit-1, closed: [on]}
  switch-1-contact: {type: contact, part: switch-1, title: Тумблер SA1, label: SA1, nets: [switch1-in, lock1-in],
      by: switch-1, closed: [on]}
  km2-locks-1: {type: contact, part: km2, title: Контакт 3-4 пускателя КМ2, label: КМ2 3-4,
      nets: [lock1-in, lock1-out], by: km2, closed: [down]}
  kmg-locks-1: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 1, label: КДГА,
      nets: [lock1-out, vf1-coil], by: kmg, closed: [down]}
  vf1: {type: panel-relay, part: vf1, title: Реле К5 (1ВФ), label: К5, nets: [vf1-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 0.03}
  coil-fuse-1: {type: panel-fuse, part: coil-fuse-1, title: Предохранитель FU1, label: FU1, nets: [fed1-a, km1-fused],
      amps: 5}
  vf1-front: {type: contact, part: vf1, title: Контакт К5 в цепи пускателя, label: К5, nets: [km1-fused, km1-coil],
      by: vf1, closed: [up]}
  km1: {type: contactor, part: km1, title: Пускатель КМ1, label: КМ1, nets: [km1-coil, n], ohms: 900,
      drop_seconds: 0.03, values: {pick: 170, drop: 110, travel: 0.12}}

  # Watching feeder 2, and switching it in
  bvf2-a: {type: given, part: bvf2, title: "Вход БВФ2, фаза А", label: БВФ2, nets: [fed2-a, n], ohms: 50000}
  bvf2-b: {type: given, part: bvf2, title: "Вход БВФ2, фаза В", label: БВФ2, nets: [fed2-b, n], ohms: 50000}
  bvf2-c: {type: given, part: bvf2, title: "Вход БВФ2, фаза С", label: БВФ2, nets: [fed2-c, n], ohms: 50000}
  bvf2: {type: feeder-unit, part: bvf2, title: Блок БВФ2, values: {pick: 191, drop: 187, high: 250},
      uses: {a: bvf2-a, b: bvf2-b, c: bvf2-c}}
  delay-2: {type: panel-logic, part: bvf2, title: Выдержка времени БВФ2, pick_seconds: 81,
      rules: {on: [{f2: [up], kf2: [up], switch-2: [on], bvf2: [normal, high]}]}}
  permit-2: {type: logic, part: bvf2, title: Разрешение БВФ2,
      rules: {on: [{bvf2: [normal, high], give-way: [down]}, {bvf2: [reversed], dark: [on], give-way: [down]}, {bvf2: [reversed], km2: [up], give-way: [down]}]}}
  usable-2: {type: logic, part: bvf2, title: Фидер 2 может взять нагрузку,
      rules: {on: [{f2: [up], kf2: [up], switch-2: [on], kmg: [down]}, {delay-2: [on]}]}}
  bvf2-out: {type: given, part: bvf2, title: Выход БВФ2 на реле К2, label: БВФ2, nets: [p, f2-coil], by: bvf2,
      closed: [normal, high, reversed]}
  f2: {type: panel-relay, part: f2, title: Реле К2 (2Ф), label: К2, nets: [f2-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, pick_seconds: 0.2}
  km2-proves: {type: contact, part: km2, title: Контакт 1-2 пускателя КМ2, label: КМ2 1-2, nets: [p, kf2-hold],
      by: km2, closed: [up]}
  kf2-holds: {type: given, part: kf2, title: Собственный контакт К4, label: К4, nets: [kf2-hold, kf2-coil], by: kf2,
      closed: [up]}
  kf2: {type: panel-relay, part: kf2, title: Реле К4 (2КФ), label: К4, nets: [kf2-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 1, rests: up}
  vf2-back: {type: given, part: vf2, title: Тыловой контакт К6 в цепи К4, label: К6, nets: [p, kf2-hold], by: vf2,
      closed: [down]}
  f2-back: {type: given, part: f2, title: Тыловой контакт К2 в цепи К4, label: К2, nets: [p, kf2-coil], by: f2,
      closed: [down]}
  f2-front: {type: contact, part: f2, title: Контакт К2 в цепи реле К6, label: К2, nets: [p, chain2-1], by: f2,
      closed: [up]}
  kf2-front: {type: contact, part: kf2, title: Контакт К4 в цепи реле К6, label: К4, nets: [chain2-1, chain2-2],
      by: kf2, closed: [up]}
  permit-2-out: {type: given, part: bvf2, title: Разрешающий выход БВФ2, label: БВФ2, nets: [chain2-2, switch2-in],
      by: permit-2, closed: [on]}
  switch-2-contact: {type: contact, part: switch-2, title: Тумблер SA2, label: SA2, nets: [switch2-in, lock2-in],
      by: switch-2, closed: [on]}
  km1-locks-2: {type: contact, part: km1, title: Контакт 3-4 пускателя КМ1, label: КМ1 3-4,
      nets: [lock2-in, lock2-out], by: km1, closed: [down]}
  kmg-locks-2: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 2, label: КДГА,
      nets: [lock2-out, vf2-coil], by: kmg, closed: [down]}
  vf2: {type: panel-relay, part: vf2, title: Реле К6 (2ВФ), label: К6, nets: [vf2-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 0.02}
  coil-fuse-2: {type: panel-fuse, part: coil-fuse-2, title: Предохранитель FU11, label: FU11,
      nets: [fed2-a, km2-fused], amps: 5}
  vf2-front: {type: contact, part: vf2, title: Контакт К6 в цепи пускателя, label: К6, nets: [km2-fused, km2-coil],
      by: vf2, closed: [up]}
  km2: {type: contactor, part: km2, title: Пускатель КМ2, label: КМ2, nets: [km2-coil, n], ohms: 900,
      drop_seconds: 0.02, values: {pick: 170, drop: 110, travel: 0.12}}

  # Returning to feeder 1, starting the diesel set, and the loads without a reserve
  battery: {type: given, part: battery, title: Батарея поста, label: 24 В, nets: [p, m], volts: 24}
  dark: {type: logic, part: alarms, title: На нагрузке нет напряжения, pick_seconds: 0.5, rules: {on: [{load: [off]}]}}
  gap: {type: logic, part: alarms, title: Память отключения обоих фидеров, pick_seconds: 1.4,
      rules: {on: [{f1: [down], f2: [down]}, {gap: [on], reset: [released]}]}}
  delay-1-out: {type: given, part: bvf1, title: Выход выдержки времени БВФ1, label: БВФ1, nets: [p, mode-in],
      by: delay-1, closed: [on]}
  mode-contact: {type: given, part: bvf1, title: Выбор режима П, label: режим П, nets: [mode-in, a4], by: mode,
      closed: [priority]}
  kf1-41: {type: contact, part: kf1, title: Контакт 41 реле К3, label: К3 41, nets: [a4, way-mid], by: kf1,
      closed: [up]}
  f1-41: {type: contact, part: f1, title: Контакт 41 реле К1, label: К1 41, nets: [way-mid, a2], by: f1, closed: [up]}
  give-way: {type: panel-relay, part: bvf2, title: Входное реле блока БВФ2, label: БВФ2, nets: [a2, m], ohms: 2400,
      values: {pick: 16, drop: 8}}
  starter-battery: {type: source, part: starter-battery, title: Стартерная батарея, label: стартерная, nets: [sp, sm],
      volts: 24}
  start-1: {type: contact, part: start-circuit, title: Контакт «нет фидера 1» в цепи К7, label: нет фидера 1,
      nets: [sp, start-1], by: usable-1, closed: [off]}
  start-2: {type: contact, part: start-circuit, title: Контакт «нет фидера 2» в цепи К7, label: нет фидера 2,
      nets: [start-1, vf3-coil], by: usable-2, closed: [off]}
  vf3: {type: panel-relay, part: vf3, title: Реле К7 (3ВФ), label: К7, nets: [vf3-coil, sm], ohms: 2400,
      values: {pick: 16, drop: 8}}
  dga: {type: panel-logic, part: dga, title: Автоматика пуска ДГА, pick_seconds: 15, drop_seconds: 0.1,
      rules: {on: [{diesel: [ready], vf3: [up]}]}}
  fu19: {type: panel-fuse, part: fu19, title: Предохранитель FU19, label: FU19, nets: [fed1-a, km3-coil], amps: 5}
  km3: {type: panel-relay, part: km3, title: Пускатель КМ3 (ОН), label: КМ3, nets: [km3-coil, n], ohms: 900,
      values: {pick: 170, drop: 110}}
  km3-a: {type: contact, part: km3, title: Силовой контакт фазы А пускателя КМ3, label: КМ3, nets: [fed1-a, x3-a],
      by: km3, closed: [up]}
  unreserved-a: {type: given, part: km3, title: Негарантированная нагрузка фазы А, label: нагрузка, nets: [x3-a, n],
      ohms: 50}
  km3-b: {type: contact, part: km3, title: Силовой контакт фазы В пускателя КМ3, label: КМ3, nets: [fed1-b, x3-b],
      by: km3, closed: [up]}
  unreserved-b: {type: given, part: km3, title: Негарантированная нагрузка фазы В, label: нагрузка, nets: [x3-b, n],
      ohms: 50}
  km3-c: {type: contact, part: km3, title: Силовой контакт фазы С пускателя КМ3, label: КМ3, nets: [fed1-c, x3-c],
      by: km3, closed: [up]}
  unreserved-c: {type: given, part: km3, title: Негарантированная нагрузка фазы С, label: нагрузка, nets: [x3-c, n],
      ohms: 50}
  unreserved: {type: panel-load, part: km3, title: Питание негарантированных нагрузок, values: {least: 170},
      uses: {a: unreserved-a, b: unreserved-b, c: unreserved-c}}

indicators:
  main-fuses:
    title: Силовые предохранители обоих фидеров
    signs:
      both: {text: перегорели в обоих фидерах, when: {main-fuse-1a: [blown], main-fuse-2a: [blown]}}
      blown-1a: {text: перегорел F1, when: {main-fuse-1a: [blown]}}
      blown-1b: {text: перегорел F2, when: {main-fuse-1b: [blown]}}
      blown-1c: {text: перегорел F3, when: {main-fuse-1c: [blown]}}
      blown-2a: {text: перегорел F4, when: {main-fuse-2a: [blown]}}
      blown-2b: {text: перегорел F5, when: {main-fuse-2b: [blown]}}
      blown-2c: {text: перегорел F6, when: {main-fuse-2c: [blown]}}
      whole: {text: целы}
  contactor-1:
    title: Пускатель КМ1
    signs:
      up: {text: включён, when: {km1: [up]}}
      chatter: {text: дребезжит, when: {km1: [midway]}}
      held-2: {text: "выключен, а КМ2 включён", when: {km2: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-2:
    title: Пускатель КМ2
    signs:
      up: {text: включён, when: {km2: [up]}}
      chatter: {text: дребезжит, when: {km2: [midway]}}
      held-1: {text: "выключен, а КМ1 включён", when: {km1: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-g:
    title: Контактор ДГА
    signs:
      up: {text: включён, when: {kmg: [up]}}
      chatter: {text: дребезжит, when: {kmg: [midway]}}
      held-1: {text: "выключен, а КМ1 включён", when: {km1: [up]}}
      held-2: {text: "выключен, а КМ2 включён", when: {km2: [up]}}
      down: {text: выключен}
  lamps-1:
    title: Индикаторы «1Ф» и «1ВФ»
    signs:
      dark: {text: не горят, when: {f1: [down]}}
      reversed: {text: жёлтый мигает, when: {bvf1: [reversed]}}
      high: {text: зелёный мигает, when: {bvf1: [high]}}
      working: {text: горят зелёный и жёлтый, when: {km1: [up]}}
      standby: {text: горит зелёный}
  alarm-1:
    title: Красный индикатор «1КМ»
    signs:
      lit: {text: горит, when: {kf1: [down]}}
      dark: {text: не горит}
  unit-1:
    title: Светодиод «Неисправность» БВФ1
    signs:
      lit: {text: горит, when: {bvf1: [failed]}}
      dark: {text: не горит}
  lamps-2:
    title: Индикаторы «2Ф» и «2ВФ»
    signs:
      dark: {text: не горят, when: {f2: [down]}}
      reversed: {text: жёлтый мигает, when: {bvf2: [reversed]}}
      high: {text: зелёный мигает, when: {bvf2: [high]}}
      working: {text: горят зелёный и жёлтый, when: {km2: [up]}}
      standby: {text: горит зелёный}
  alarm-2:
    title: Красный индикатор «2КМ»
    signs:
      lit: {text: горит, when: {kf2: [down]}}
      dark: {text: не горит}
  unit-2:
    title: Светодиод «Неисправность» БВФ2
    signs:
      lit: {text: горит, when: {bvf2: [failed]}}
      dark: {text: не горит}
  start:
    title: Красный индикатор «3Ф» и реле пуска ДГА
    signs:
      lit: {text: горит, when: {dga: [on]}}
      up: {text: "не горит, реле под током", when: {vf3: [up]}}
      down: {text: "не горит, реле без тока"}
  feeders:
    title: Зелёные индикаторы «1Ф» и «2Ф»
    signs:
      both: {text: горят оба, when: {f1: [up], f2: [up]}}
      first: {text: горит «1Ф», when: {f1: [up]}}
      second: {text: горит «2Ф», when: {f2: [up]}}
      none: {text: не горят}
  gap:
    title: Красный индикатор «> Т»
    signs:
      lit: {text: горит, when: {gap: [on]}}
      dark: {text: не горит}
  mode:
    title: Режим панели
    signs:
      priority: {text: П, when: {mode: [priority]}}
      equal: {text: Р}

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
  panel-1: {title: "Щитовой вольтметр PV, наименьшее напряжение фидера 1", element: phases, quantity: fed1, unit: V,
      minutes: 0.5}
  panel-2: {title: "Щитовой вольтметр PV, наименьшее напряжение фидера 2", element: phases, quantity: fed2, unit: V,
      minutes: 0.5}
  x3: {title: Наименьшее напряжение на выходах X3, element: phases, quantity: x3, unit: V, minutes: 1.5}

trials:
  supplied: {title: Проверить питание станции, expect: {load: [on]}, complaint: Станция обесточена.,
      names: {feeder: 1, source: 1}}
  feeder-1: {title: Проверить индикацию фидера 1, expect: {f1: [up], bvf1: [normal]},
      complaint: На табло авария фидера 1., names: {feeder: 1, source: 1}}
  feeder-2: {title: Проверить индикацию фидера 2, expect: {f2: [up], bvf2: [normal]},
      complaint: На табло авария фидера 2., names: {feeder: 2, source: 2}}
  to-second: {title: Снять фидер 1, actions: [{set: {feeder-1: off}, seconds: 5}], expect: {km2: [up], load: [on]},
      complaint: "Фидер 1 пропал, а на фидер 2 нагрузка не перешла. Станция погасла.", names: {feeder: 2, source: 2}}
  to-first: {title: Подать фидер 1 и снять фидер 2, after: to-second,
      actions: [{set: {feeder-1: on, feeder-2: off}, seconds: 5}], expect: {km1: [up], load: [on]},
      complaint: "Фидер 2 пропал, а на фидер 1 нагрузка не перешла. Станция погасла.", names: {feeder: 1, source: 1}}
  back: {title: Вернуть фидер 1 и выждать, after: to-second, actions: [{set: {feeder-1: on}, seconds: 90}],
      expect: {km1: [up], load: [on]}, complaint: "Фидер 1 давно появился, а нагрузка на него не возвращается.",
      names: {feeder: 1, source: 1}}
  diesel: {title: Снять оба фидера, actions: [{set: {feeder-1: off, feeder-2: off}, seconds: 30}],
      expect: {kmg: [up], load: [on]}, complaint: "Пропали оба фидера, а питания от ДГА нет.",
      names: {feeder: 1, source: g}}
  off-diesel: {title: Подать фидер 2 при работе от ДГА, after: diesel, actions: [{set: {feeder-2: on}, seconds: 90}],
      expect: {km2: [up], load: [on]}, complaint: "Фидер 2 появился, а нагрузка с ДГА на него не перешла.",
      names: {feeder: 2, source: 2}}
  outer: {title: Проверить внешние нагрузки, expect: {outer: [on]}, complaint: Пропало питание внешней нагрузки.,
      names: {feeder: 1, source: 1}}
  unreserved: {title: Проверить негарантированные нагрузки, expect: {unreserved: [on]},
      complaint: "Фидер 1 есть, а негарантированные нагрузки без питания.", names: {feeder: 1, source: 1}}

readings:
  input_1: {mode: volts_ac, between: [in1-a, n]}
  input_2: {mode: volts_ac, between: [in2-b, n]}
  bus_line: {mode: volts_ac, between: [bus-a, bus-b]}
  coil_1: {mode: volts_ac, between: [km1-coil, n]}
  coil_2: {mode: volts_ac, between: [km2-coil, n]}
  load_amps: {mode: amps_ac, through: load-c}
  relay_coil: {mode: volts_dc, between: [vf1-coil, m]}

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
      - [bvf1-a]
      - [bvf1-b]
      - [bvf1-c]
      - [bvf1-out, f1]
      - [km1-proves, kf1-holds, kf1]
      - [vf1-back]
      - [f1-back]
      - [f1-front, kf1-front, permit-1-out, switch-1-contact, km2-locks-1, kmg-locks-1, vf1]
      - [coil-fuse-1, vf1-front, km1]
  control-2:
    title: Контроль и включение фидера 2
    rows:
      - [bvf2-a]
      - [bvf2-b]
      - [bvf2-c]
      - [bvf2-out, f2]
      - [km2-proves, kf2-holds, kf2]
      - [vf2-back]
      - [f2-back]
      - [f2-front, kf2-front, permit-2-out, switch-2-contact, km1-locks-2, kmg-locks-2, vf2]
      - [coil-fuse-2, vf2-front, km2]
  start:
    title: Возврат на фидер 1 и пуск ДГА
    rows:
      - [battery]
      - [delay-1-out, mode-contact, kf1-41, f1-41, give-way]
      - [starter-battery]
      - [start-1, start-2, vf3]
  unreserved:
    title: Негарантированные нагрузки
    rows:
      - [fu19, km3]
      - [km3-a, unreserved-a]
      - [km3-b, unreserved-b]
      - [km3-c, unreserved-c]
