# Reconstructed from the prose of the manual's section 12.3, whose figure is missing from our copy.
# docs/model/power.md says which names and figures are the manual's.
id: power-pv-eck
title: Вводная панель ПВ-ЭЦК
family: power
place: power-room
settle_seconds: 120
assumes:
  - Рисунка и принципиальной схемы панели в нашем экземпляре Сборника нет. Цепи собраны по тексту, порядок контактов и соответствие клемм фазам приняты.
  - Нагрузка 22 А на фазу, предохранители 100 А, автоматы 160 А, сопротивления обмоток и пуск ДГА за 15 с приняты для модели.
  - Автомат ДГА, его контактор и их блокировки Сборник не описывает, они приняты.
  - Порог 191 В — из Сборника. Отпускание РНП при 187 В и питание реле от батареи 24 В приняты.
  - Выдержка блока СБ принята равной 90 с, по Сборнику она от 1 до 2 мин. То, что реле В размыкает цепь 2ВФ1, принято.
  - Номера малых предохранителей в Сборнике расходятся, поэтому они названы по назначению.

parts:
  line-1: Фидер 1 со стороны подстанции
  qf1: Автомат фидера 1 в ЩВП
  cable-1: Кабель фидера 1 от ЩВП до панели
  main-fuses-1: "Силовые предохранители FUC1, FUC2, FUC3"
  km1: Пускатель 1ВФ2
  switch-1: Тумблер 1ФВ
  line-2: Фидер 2 со стороны подстанции
  qf2: Автомат фидера 2 в ЩВП
  cable-2: Кабель фидера 2 от ЩВП до панели
  main-fuses-2: "Силовые предохранители FUC4, FUC5, FUC6"
  km2: Пускатель 2ВФ2
  switch-2: Тумблер 2ФВ
  bus: Шина гарантированного питания
  dga: ДГА и его автоматика
  qfg: Автомат ДГА
  kmg: Контактор ДГА
  outer-fuse: Предохранитель внешней нагрузки
  outer-cable: Кабель внешней нагрузки
  voltmeter: Щитовой вольтметр
  relay-fuses-1: Предохранители реле РНП фидера 1
  rn1: Реле напряжения РНП фидера 1
  f1: Реле 1Ф
  vf1: Реле 1ВФ1
  coil-fuse-1: Предохранитель пускателя 1ВФ2
  relay-fuses-2: Предохранители реле РНП фидера 2
  rn2: Реле напряжения РНП фидера 2
  f2: Реле 2Ф
  vf2: Реле 2ВФ1
  coil-fuse-2: Предохранитель пускателя 2ВФ2
  sb: Блок выдержки времени СБ
  v: Реле В
  vf3: Реле 3ВФ
  battery: Батарея поста

test_points:
  n: "«Земля», клемма ШПО"
  grid1-a: "Вход ЩВП, фидер 1, фаза А"
  out1-a: "Выход автомата ЩВП, фидер 1, фаза А"
  in1-a: "Входная клемма К9-1, фидер 1, фаза А"
  fed1-a: После предохранителя FUC1
  bus-a: "Шина гарантированного питания, фаза А"
  grid1-b: "Вход ЩВП, фидер 1, фаза В"
  out1-b: "Выход автомата ЩВП, фидер 1, фаза В"
  in1-b: "Входная клемма К9-3, фидер 1, фаза В"
  fed1-b: После предохранителя FUC2
  bus-b: "Шина гарантированного питания, фаза В"
  grid1-c: "Вход ЩВП, фидер 1, фаза С"
  out1-c: "Выход автомата ЩВП, фидер 1, фаза С"
  in1-c: "Входная клемма К8-1, фидер 1, фаза С"
  fed1-c: После предохранителя FUC3
  bus-c: "Шина гарантированного питания, фаза С"
  grid2-a: "Вход ЩВП, фидер 2, фаза А"
  out2-a: "Выход автомата ЩВП, фидер 2, фаза А"
  in2-a: "Входная клемма К1-1, фидер 2, фаза А"
  fed2-a: После предохранителя FUC4
  grid2-b: "Вход ЩВП, фидер 2, фаза В"
  out2-b: "Выход автомата ЩВП, фидер 2, фаза В"
  in2-b: "Входная клемма К1-3, фидер 2, фаза В"
  fed2-b: После предохранителя FUC5
  grid2-c: "Вход ЩВП, фидер 2, фаза С"
  out2-c: "Выход автомата ЩВП, фидер 2, фаза С"
  in2-c: "Входная клемма К2-1, фидер 2, фаза С"
  fed2-c: После предохранителя FUC6
  set-a: "Выход ДГА, фаза А"
  fedg-a: "После автомата ДГА, фаза А"
  set-b: "Выход ДГА, фаза В"
  fedg-b: "После автомата ДГА, фаза В"
  set-c: "Выход ДГА, фаза С"
  fedg-c: "После автомата ДГА, фаза С"
  kmg-free: Между блок-контактами в цепи контактора ДГА
  kmg-coil: Обмотка контактора ДГА
  outer-out: Выходная клемма внешней нагрузки
  rn1-a: "Вход РНП фидера 1, фаза А"
  rn1-b: "Вход РНП фидера 1, фаза В"
  rn1-c: "Вход РНП фидера 1, фаза С"
  chain1-1: После контакта РНП фазы А фидера 1
  chain1-2: После контакта РНП фазы В фидера 1
  f1-coil: Обмотка реле 1Ф
  switch1-in: Вход контакта 1ФВ
  lock1-in: Перед контактом 3-4 пускателя 2ВФ2
  lock1-out: После контакта 3-4 пускателя 2ВФ2
  vf1-coil: Обмотка реле 1ВФ1
  km1-fused: После предохранителя пускателя 1ВФ2
  km1-coil: Вывод 1 обмотки 1ВФ2
  rn2-a: "Вход РНП фидера 2, фаза А"
  rn2-b: "Вход РНП фидера 2, фаза В"
  rn2-c: "Вход РНП фидера 2, фаза С"
  chain2-1: После контакта РНП фазы А фидера 2
  chain2-2: После контакта РНП фазы В фидера 2
  f2-coil: Обмотка реле 2Ф
  switch2-in: Вход контакта 2ФВ
  lock2-in: Перед контактом 3-4 пускателя 1ВФ2
  v-in: Перед контактом реле В
  lock2-out: После контакта 3-4 пускателя 1ВФ2
  vf2-coil: Обмотка реле 2ВФ1
  km2-fused: После предохранителя пускателя 2ВФ2
  km2-coil: Вывод 1 обмотки 2ВФ2
  p: Плюс батареи
  m: Минус батареи
  v-coil: Обмотка реле В
  start-1: После контакта 7-8 пускателя 1ВФ2
  start-2: После контакта 7-8 пускателя 2ВФ2
  start-3: Между контактами 1Ф и 2Ф
  vf3-coil: Обмотка реле 3ВФ

marks:
  n: 0
  in1-a: К9-1
  fed1-a: Ф1 А
  bus-a: шина А
  in1-b: К9-3
  fed1-b: Ф1 В
  bus-b: шина В
  in1-c: К8-1
  fed1-c: Ф1 С
  bus-c: шина С
  in2-a: К1-1
  fed2-a: Ф2 А
  in2-b: К1-3
  fed2-b: Ф2 В
  in2-c: К2-1
  fed2-c: Ф2 С
  fedg-a: ДГА А
  fedg-b: ДГА В
  fedg-c: ДГА С
  vf2-coil: 2ВФ1
  p: П
  m: М
  lock1-in: за 1ФВ

controls:
  feeder-1: {title: Фидер 1 на подстанции, positions: {on: подан, off: снят, low: занижен}}
  feeder-2: {title: Фидер 2 на подстанции, positions: {on: подан, off: снят, low: занижен}}
  diesel: {title: ДГА, positions: {ready: готов к пуску, off: выведен из работы}}
  switch-1: {title: Тумблер 1ФВ, positions: {on: включён, off: выключен}}
  switch-2: {title: Тумблер 2ФВ, positions: {on: включён, off: выключен}}

removable:
  main-fuses-1: [main-fuse-1a, main-fuse-1b, main-fuse-1c]
  main-fuses-2: [main-fuse-2a, main-fuse-2b, main-fuse-2c]
  outer-fuse: [outer-fuse]
  coil-fuse-1: [coil-fuse-1]
  relay-fuses-1: [relay-fuse-1a, relay-fuse-1b, relay-fuse-1c]
  coil-fuse-2: [coil-fuse-2]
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
  main-fuse-1a: {type: panel-fuse, part: main-fuses-1, title: Предохранитель FUC1, label: FUC1, nets: [in1-a, fed1-a],
      amps: 100, ohms: 0.005}
  km1-a: {type: contact, part: km1, title: Силовой контакт фазы А пускателя 1ВФ2, label: 1ВФ2, nets: [fed1-a, bus-a],
      by: km1, closed: [up], ohms: 0.005}
  phase-1b: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза В", label: фаза В, nets: [grid1-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed]}
  qf1-b: {type: contact, part: qf1, title: Полюс В автомата фидера 1, label: ЩВП, nets: [grid1-b, out1-b], by: qf1,
      closed: [on], ohms: 0.005}
  core-1b: {type: wire, part: cable-1, title: Жила фазы В кабеля фидера 1, label: кабель, nets: [out1-b, in1-b],
      ohms: 0.01}
  main-fuse-1b: {type: panel-fuse, part: main-fuses-1, title: Предохранитель FUC2, label: FUC2, nets: [in1-b, fed1-b],
      amps: 100, ohms: 0.005}
  km1-b: {type: contact, part: km1, title: Силовой контакт фазы В пускателя 1ВФ2, label: 1ВФ2, nets: [fed1-b, bus-b],
      by: km1, closed: [up], ohms: 0.005}
  phase-1c: {type: feeder-phase, part: line-1, title: "Фидер 1, фаза С", label: фаза С, nets: [grid1-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-1, closed: [on, low, high, reversed, two-phase]}
  qf1-c: {type: contact, part: qf1, title: Полюс С автомата фидера 1, label: ЩВП, nets: [grid1-c, out1-c], by: qf1,
      closed: [on], ohms: 0.005}
  core-1c: {type: wire, part: cable-1, title: Жила фазы С кабеля фидера 1, label: кабель, nets: [out1-c, in1-c],
      ohms: 0.01}
  main-fuse-1c: {type: panel-fuse, part: main-fuses-1, title: Предохранитель FUC3, label: FUC3, nets: [in1-c, fed1-c],
      amps: 100, ohms: 0.005}
  km1-c: {type: contact, part: km1, title: Силовой контакт фазы С пускателя 1ВФ2, label: 1ВФ2, nets: [fed1-c, bus-c],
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
  main-fuse-2a: {type: panel-fuse, part: main-fuses-2, title: Предохранитель FUC4, label: FUC4, nets: [in2-a, fed2-a],
      amps: 100, ohms: 0.005}
  km2-a: {type: contact, part: km2, title: Силовой контакт фазы А пускателя 2ВФ2, label: 2ВФ2, nets: [fed2-a, bus-a],
      by: km2, closed: [up], ohms: 0.005}
  phase-2b: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза В", label: фаза В, nets: [grid2-b, n], volts: 220,
      hertz: 50, degrees: -120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed]}
  qf2-b: {type: contact, part: qf2, title: Полюс В автомата фидера 2, label: ЩВП, nets: [grid2-b, out2-b], by: qf2,
      closed: [on], ohms: 0.005}
  core-2b: {type: wire, part: cable-2, title: Жила фазы В кабеля фидера 2, label: кабель, nets: [out2-b, in2-b],
      ohms: 0.01}
  main-fuse-2b: {type: panel-fuse, part: main-fuses-2, title: Предохранитель FUC5, label: FUC5, nets: [in2-b, fed2-b],
      amps: 100, ohms: 0.005}
  km2-b: {type: contact, part: km2, title: Силовой контакт фазы В пускателя 2ВФ2, label: 2ВФ2, nets: [fed2-b, bus-b],
      by: km2, closed: [up], ohms: 0.005}
  phase-2c: {type: feeder-phase, part: line-2, title: "Фидер 2, фаза С", label: фаза С, nets: [grid2-c, n], volts: 220,
      hertz: 50, degrees: 120, ohms: 0.01, by: grid-2, closed: [on, low, high, reversed, two-phase]}
  qf2-c: {type: contact, part: qf2, title: Полюс С автомата фидера 2, label: ЩВП, nets: [grid2-c, out2-c], by: qf2,
      closed: [on], ohms: 0.005}
  core-2c: {type: wire, part: cable-2, title: Жила фазы С кабеля фидера 2, label: кабель, nets: [out2-c, in2-c],
      ohms: 0.01}
  main-fuse-2c: {type: panel-fuse, part: main-fuses-2, title: Предохранитель FUC6, label: FUC6, nets: [in2-c, fed2-c],
      amps: 100, ohms: 0.005}
  km2-c: {type: contact, part: km2, title: Силовой контакт фазы С пускателя 2ВФ2, label: 2ВФ2, nets: [fed2-c, bus-c],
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
  km1-locks-g: {type: contact, part: km1, title: Блок-контакт 1ВФ2 в цепи контактора ДГА, label: 1ВФ2,
      nets: [fedg-a, kmg-free], by: km1, closed: [down]}
  km2-locks-g: {type: contact, part: km2, title: Блок-контакт 2ВФ2 в цепи контактора ДГА, label: 2ВФ2,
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
  relay-fuse-1a: {type: panel-fuse, part: relay-fuses-1, title: "Предохранитель РНП фидера 1, фаза А", label: FU,
      nets: [fed1-a, rn1-a], amps: 2}
  rn1a: {type: voltage-relay, part: rn1, title: "РНП фидера 1, фаза А", label: РНП А, nets: [rn1-a, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  relay-fuse-1b: {type: panel-fuse, part: relay-fuses-1, title: "Предохранитель РНП фидера 1, фаза В", label: FU,
      nets: [fed1-b, rn1-b], amps: 2}
  rn1b: {type: voltage-relay, part: rn1, title: "РНП фидера 1, фаза В", label: РНП В, nets: [rn1-b, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  relay-fuse-1c: {type: panel-fuse, part: relay-fuses-1, title: "Предохранитель РНП фидера 1, фаза С", label: FU,
      nets: [fed1-c, rn1-c], amps: 2}
  rn1c: {type: voltage-relay, part: rn1, title: "РНП фидера 1, фаза С", label: РНП С, nets: [rn1-c, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  rn1a-front: {type: contact, part: rn1, title: "Контакт 33-32 РНП фидера 1, фаза А", label: РНП А 33-32,
      nets: [p, chain1-1], by: rn1a, closed: [up]}
  rn1b-front: {type: contact, part: rn1, title: "Контакт 33-32 РНП фидера 1, фаза В", label: РНП В 33-32,
      nets: [chain1-1, chain1-2], by: rn1b, closed: [up]}
  rn1c-front: {type: contact, part: rn1, title: "Контакт 33-32 РНП фидера 1, фаза С", label: РНП С 33-32,
      nets: [chain1-2, f1-coil], by: rn1c, closed: [up]}
  f1: {type: panel-relay, part: f1, title: Реле 1Ф, label: 1Ф, nets: [f1-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, pick_seconds: 0.05}
  f1-front: {type: contact, part: f1, title: Контакт 1Ф в цепи реле 1ВФ1, label: 1Ф, nets: [p, switch1-in], by: f1,
      closed: [up]}
  switch-1-contact: {type: contact, part: switch-1, title: Тумблер 1ФВ, label: 1ФВ, nets: [switch1-in, lock1-in],
      by: switch-1, closed: [on]}
  km2-locks-1: {type: contact, part: km2, title: Контакт 3-4 пускателя 2ВФ2, label: 2ВФ2 3-4,
      nets: [lock1-in, lock1-out], by: km2, closed: [down]}
  kmg-locks-1: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 1, label: КДГА,
      nets: [lock1-out, vf1-coil], by: kmg, closed: [down]}
  vf1: {type: panel-relay, part: vf1, title: Реле 1ВФ1, label: 1ВФ1, nets: [vf1-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 0.03}
  coil-fuse-1: {type: panel-fuse, part: coil-fuse-1, title: Предохранитель пускателя 1ВФ2, label: FU,
      nets: [fed1-a, km1-fused], amps: 5}
  vf1-front: {type: contact, part: vf1, title: Контакт 31-32 реле 1ВФ1, label: 1ВФ1 31-32, nets: [km1-fused, km1-coil],
      by: vf1, closed: [up]}
  km1: {type: contactor, part: km1, title: Пускатель 1ВФ2, label: 1ВФ2, nets: [km1-coil, n], ohms: 900,
      drop_seconds: 0.03, values: {pick: 170, drop: 110, travel: 0.12}}

  # Watching feeder 2, and switching it in
  relay-fuse-2a: {type: panel-fuse, part: relay-fuses-2, title: "Предохранитель РНП фидера 2, фаза А", label: FU,
      nets: [fed2-a, rn2-a], amps: 2}
  rn2a: {type: voltage-relay, part: rn2, title: "РНП фидера 2, фаза А", label: РНП А, nets: [rn2-a, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  relay-fuse-2b: {type: panel-fuse, part: relay-fuses-2, title: "Предохранитель РНП фидера 2, фаза В", label: FU,
      nets: [fed2-b, rn2-b], amps: 2}
  rn2b: {type: voltage-relay, part: rn2, title: "РНП фидера 2, фаза В", label: РНП В, nets: [rn2-b, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  relay-fuse-2c: {type: panel-fuse, part: relay-fuses-2, title: "Предохранитель РНП фидера 2, фаза С", label: FU,
      nets: [fed2-c, rn2-c], amps: 2}
  rn2c: {type: voltage-relay, part: rn2, title: "РНП фидера 2, фаза С", label: РНП С, nets: [rn2-c, n], ohms: 15000,
      values: {pick: 191, drop: 187}}
  rn2a-front: {type: contact, part: rn2, title: "Контакт 33-32 РНП фидера 2, фаза А", label: РНП А 33-32,
      nets: [p, chain2-1], by: rn2a, closed: [up]}
  rn2b-front: {type: contact, part: rn2, title: "Контакт 33-32 РНП фидера 2, фаза В", label: РНП В 33-32,
      nets: [chain2-1, chain2-2], by: rn2b, closed: [up]}
  rn2c-front: {type: contact, part: rn2, title: "Контакт 33-32 РНП фидера 2, фаза С", label: РНП С 33-32,
      nets: [chain2-2, f2-coil], by: rn2c, closed: [up]}
  f2: {type: panel-relay, part: f2, title: Реле 2Ф, label: 2Ф, nets: [f2-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, pick_seconds: 0.2}
  f2-front: {type: contact, part: f2, title: Контакт 2Ф в цепи реле 2ВФ1, label: 2Ф, nets: [p, switch2-in], by: f2,
      closed: [up]}
  switch-2-contact: {type: contact, part: switch-2, title: Тумблер 2ФВ, label: 2ФВ, nets: [switch2-in, lock2-in],
      by: switch-2, closed: [on]}
  km1-locks-2: {type: contact, part: km1, title: Контакт 3-4 пускателя 1ВФ2, label: 1ВФ2 3-4,
      nets: [lock2-in, lock2-out], by: km1, closed: [down]}
  kmg-locks-2: {type: contact, part: kmg, title: Блок-контакт контактора ДГА в цепи фидера 2, label: КДГА,
      nets: [lock2-out, v-in], by: kmg, closed: [down]}
  v-back: {type: contact, part: v, title: Тыловой контакт В в цепи реле 2ВФ1, label: В, nets: [v-in, vf2-coil], by: v,
      closed: [down]}
  vf2: {type: panel-relay, part: vf2, title: Реле 2ВФ1, label: 2ВФ1, nets: [vf2-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}, drop_seconds: 0.02}
  coil-fuse-2: {type: panel-fuse, part: coil-fuse-2, title: Предохранитель пускателя 2ВФ2, label: FU,
      nets: [fed2-a, km2-fused], amps: 5}
  vf2-front: {type: contact, part: vf2, title: Контакт 31-32 реле 2ВФ1, label: 2ВФ1 31-32, nets: [km2-fused, km2-coil],
      by: vf2, closed: [up]}
  km2: {type: contactor, part: km2, title: Пускатель 2ВФ2, label: 2ВФ2, nets: [km2-coil, n], ohms: 900,
      drop_seconds: 0.02, values: {pick: 170, drop: 110, travel: 0.12}}

  # Returning to feeder 1, and starting the diesel set
  battery: {type: given, part: battery, title: Батарея поста, label: 24 В, nets: [p, m], volts: 24}
  sb: {type: panel-logic, part: sb, title: Блок выдержки времени СБ, pick_seconds: 90, rules: {on: [{f1: [up]}]}}
  sb-out: {type: given, part: sb, title: Выход блока СБ, label: СБ, nets: [lock1-in, v-coil], by: sb, closed: [on]}
  v: {type: panel-relay, part: v, title: Реле В, label: В, nets: [v-coil, m], ohms: 2400, values: {pick: 16, drop: 8}}
  km1-start: {type: contact, part: km1, title: Контакт 7-8 пускателя 1ВФ2, label: 1ВФ2 7-8, nets: [p, start-1],
      by: km1, closed: [down]}
  km2-start: {type: contact, part: km2, title: Контакт 7-8 пускателя 2ВФ2, label: 2ВФ2 7-8, nets: [start-1, start-2],
      by: km2, closed: [down]}
  f1-back: {type: contact, part: f1, title: Тыловой контакт 1Ф в цепи реле 3ВФ, label: 1Ф, nets: [start-2, start-3],
      by: f1, closed: [down]}
  f2-back: {type: contact, part: f2, title: Тыловой контакт 2Ф в цепи реле 3ВФ, label: 2Ф, nets: [start-3, vf3-coil],
      by: f2, closed: [down]}
  vf3: {type: panel-relay, part: vf3, title: Реле 3ВФ, label: 3ВФ, nets: [vf3-coil, m], ohms: 2400,
      values: {pick: 16, drop: 8}}
  dga: {type: panel-logic, part: dga, title: Автоматика пуска ДГА, pick_seconds: 15, drop_seconds: 0.1,
      rules: {on: [{diesel: [ready], vf3: [up]}]}}

indicators:
  main-fuses:
    title: Силовые предохранители обоих фидеров
    signs:
      both: {text: перегорели в обоих фидерах, when: {main-fuse-1a: [blown], main-fuse-2a: [blown]}}
      blown-1a: {text: перегорел FUC1, when: {main-fuse-1a: [blown]}}
      blown-1b: {text: перегорел FUC2, when: {main-fuse-1b: [blown]}}
      blown-1c: {text: перегорел FUC3, when: {main-fuse-1c: [blown]}}
      blown-2a: {text: перегорел FUC4, when: {main-fuse-2a: [blown]}}
      blown-2b: {text: перегорел FUC5, when: {main-fuse-2b: [blown]}}
      blown-2c: {text: перегорел FUC6, when: {main-fuse-2c: [blown]}}
      whole: {text: целы}
  contactor-1:
    title: Пускатель 1ВФ2
    signs:
      up: {text: включён, when: {km1: [up]}}
      chatter: {text: дребезжит, when: {km1: [midway]}}
      held-2: {text: "выключен, а 2ВФ2 включён", when: {km2: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-2:
    title: Пускатель 2ВФ2
    signs:
      up: {text: включён, when: {km2: [up]}}
      chatter: {text: дребезжит, when: {km2: [midway]}}
      held-1: {text: "выключен, а 1ВФ2 включён", when: {km1: [up]}}
      held-g: {text: "выключен, а контактор остановленного ДГА включён", when: {kmg: [up], dga: [off]}}
      down: {text: выключен}
  contactor-g:
    title: Контактор ДГА
    signs:
      up: {text: включён, when: {kmg: [up]}}
      chatter: {text: дребезжит, when: {kmg: [midway]}}
      held-1: {text: "выключен, а 1ВФ2 включён", when: {km1: [up]}}
      held-2: {text: "выключен, а 2ВФ2 включён", when: {km2: [up]}}
      down: {text: выключен}
  relay-fuses-1:
    title: Предохранители РНП фидера 1
    signs:
      blown-a: {text: перегорел в фазе А, when: {relay-fuse-1a: [blown]}}
      blown-b: {text: перегорел в фазе В, when: {relay-fuse-1b: [blown]}}
      blown-c: {text: перегорел в фазе С, when: {relay-fuse-1c: [blown]}}
      whole: {text: целы}
  relay-fuses-2:
    title: Предохранители РНП фидера 2
    signs:
      blown-a: {text: перегорел в фазе А, when: {relay-fuse-2a: [blown]}}
      blown-b: {text: перегорел в фазе В, when: {relay-fuse-2b: [blown]}}
      blown-c: {text: перегорел в фазе С, when: {relay-fuse-2c: [blown]}}
      whole: {text: целы}
  start:
    title: Зелёная лампочка Л3Ф и реле пуска ДГА
    signs:
      lit: {text: горит, when: {dga: [on]}}
      up: {text: "не горит, реле под током", when: {vf3: [up]}}
      down: {text: "не горит, реле без тока"}
  feeders:
    title: Зелёные лампочки Л1Ф и Л2Ф
    signs:
      both: {text: горят обе, when: {f1: [up], f2: [up]}}
      first: {text: горит Л1Ф, when: {f1: [up]}}
      second: {text: горит Л2Ф, when: {f2: [up]}}
      none: {text: не горят}
  working:
    title: Белые лампочки Л1ВФ и Л2ВФ
    signs:
      first: {text: горит Л1ВФ, when: {km1: [up]}}
      second: {text: горит Л2ВФ, when: {km2: [up]}}
      none: {text: не горят}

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
  panel-1: {title: "Щитовой вольтметр, наименьшее напряжение фидера 1", element: phases, quantity: rn1, unit: V,
      minutes: 0.5}
  panel-2: {title: "Щитовой вольтметр, наименьшее напряжение фидера 2", element: phases, quantity: rn2, unit: V,
      minutes: 0.5}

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
  back: {title: Вернуть фидер 1 и выждать, after: to-second, actions: [{set: {feeder-1: on}, seconds: 120}],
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

readings:
  input_1: {mode: volts_ac, between: [in1-a, n]}
  input_2: {mode: volts_ac, between: [in2-b, n]}
  bus_line: {mode: volts_ac, between: [bus-a, bus-b]}
  coil_1: {mode: volts_ac, between: [km1-coil, n]}
  coil_2: {mode: volts_ac, between: [km2-coil, n]}
  load_amps: {mode: amps_ac, through: load-c}
  relay_coil: {mode: volts_dc, between: [vf1-coil, m]}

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
      - [rn1a-front, rn1b-front, rn1c-front, f1]
      - [f1-front, switch-1-contact, km2-locks-1, kmg-locks-1, vf1]
      - [coil-fuse-1, vf1-front, km1]
  control-2:
    title: Контроль и включение фидера 2
    rows:
      - [relay-fuse-2a, rn2a]
      - [relay-fuse-2b, rn2b]
      - [relay-fuse-2c, rn2c]
      - [rn2a-front, rn2b-front, rn2c-front, f2]
      - [f2-front, switch-2-contact, km1-locks-2, kmg-locks-2, v-back, vf2]
      - [coil-fuse-2, vf2-front, km2]
  start:
    title: Возврат на фидер 1 и пуск ДГА
    rows:
      - [battery]
      - [sb-out, v]
      - [km1-start, km2-start, f1-back, f2-back, vf3]
