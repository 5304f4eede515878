# A single point on the five-wire circuit, with a three-phase motor. Reconstructed: the manual's drawing
# (fig. 8.6) is missing from our copy. Every value is assumed, and no name is a terminal number.
id: point-5-wire
title: Стрелка с пятипроводной схемой управления
family: points
assumes:
  - Питание 24 В, 3 × 220 В и 170 В, токи двигателя, номера проводов и порядок контактов приняты для модели.
  - По Л1 и Л2 идут перевод в плюс и его контроль, по Л3 и Л4 — в минус. Л5 несёт третью фазу.
  - Стрелкой управляет рукоятка. Групповых реле ЭЦ-12 и повторной попытки перевода в модели нет.
  - Стрелка одиночная. Помехи переводу лежат на пути в минус.

parts:
  switch: Стрелочный перевод
  gear: Шибер и главная шестерня
  clutch: Фрикционное сцепление
  autoswitch: Автопереключатель
  motor: Электродвигатель
  crank-contact: Курбельный контакт
  rectifier: Выпрямительный блок
  cable: Кабель
  links: Дужки линии на кроссе
  nps: Реле НПС
  nps-capacitor: Конденсатор реле НПС
  phase-control: Блок контроля фаз
  pps: Реле ППС
  ok: Реле ОК
  pk: Реле ПК
  mk: Реле МК
  sp: Реле СП
  z: Реле З
  handle: Стрелочная рукоятка
  lamps: Лампы контроля
  fuse-start: Предохранитель пусковой цепи
  fuse-work: Предохранители рабочей цепи
  fuse-detection: Предохранитель контрольной цепи
  fuse-repeaters: Предохранитель реле ПК и МК
  battery: Контрольная батарея
  work-supply: Трёхфазное питание стрелок
  transformer: Контрольный трансформатор
  detection-resistor: Резистор контрольной цепи
  detection-capacitor: Конденсатор контрольной цепи

test_points:
  p: Плюс контрольной батареи
  m: Минус контрольной батареи
  start-fused: После предохранителя пусковой цепи
  start-free: После контакта СП
  nps-in: Вход обмотки НПС
  nps-out: Выход обмотки НПС
  handle-plus: Вход контакта рукоятки «+»
  handle-minus: Вход контакта рукоятки «−»
  pps-plus-in: Вход обмотки ППС «+»
  pps-minus-in: Вход обмотки ППС «−»
  a: Фаза A рабочего питания
  b: Фаза B рабочего питания
  c: Фаза C рабочего питания
  fused-a: Фаза A после предохранителя
  fused-b: Фаза B после предохранителя
  fused-c: Фаза C после предохранителя
  sensed-a: Фаза A после блока контроля фаз
  sensed-b: Фаза B после блока контроля фаз
  sensed-c: Фаза C после блока контроля фаз
  hold-p: Плюс выхода блока контроля фаз
  hold-m: Минус выхода блока контроля фаз
  pair-1: Между НПС и ППС, к Л1 и Л3
  pair-2: Между НПС и ППС, к Л2 и Л4
  post-plus-1: Л1 на кроссе, сторона поста
  post-plus-2: Л2 на кроссе, сторона поста
  post-minus-1: Л3 на кроссе, сторона поста
  post-minus-2: Л4 на кроссе, сторона поста
  post-common: Л5 на кроссе, сторона поста
  line-plus-1: Л1 на кроссе, сторона кабеля
  line-plus-2: Л2 на кроссе, сторона кабеля
  line-minus-1: Л3 на кроссе, сторона кабеля
  line-minus-2: Л4 на кроссе, сторона кабеля
  line-common: Л5 на кроссе, сторона кабеля
  box-plus-1: Л1 в путевой коробке
  box-plus-2: Л2 в путевой коробке
  box-minus-1: Л3 в путевой коробке
  box-minus-2: Л4 в путевой коробке
  box-common: Л5 в путевой коробке
  drive-1: Между автопереключателем и курбельным контактом
  motor-1: Зажим первой обмотки двигателя
  motor-2: Зажим второй обмотки двигателя
  motor-common: Зажим обмотки двигателя, идущей к Л5
  anode: Выпрямительный блок, анод
  cathode: Выпрямительный блок, катод
  transformer-out: Выход трансформатора
  detection-fused: После предохранителя контрольной цепи
  detection-limited: Между резистором и конденсатором
  ok-1: Обмотка ОК, сторона конденсатора
  ok-2: Обмотка ОК, сторона трансформатора
  repeaters-fused: После предохранителя ПК и МК
  ok-plus: Выход контактов ОК «+»
  ok-minus: Выход контактов ОК «−»
  repeater-plus: Вход обмотки ПК
  repeater-minus: Вход обмотки МК
  lamp-plus: Вход лампы «+»
  lamp-minus: Вход лампы «−»

marks: {p: П, m: М, a: A, b: B, c: C,
        post-plus-1: Л1 пост, post-plus-2: Л2 пост, post-minus-1: Л3 пост, post-minus-2: Л4 пост, post-common: Л5 пост,
        line-plus-1: Л1 кабель, line-plus-2: Л2 кабель, line-minus-1: Л3 кабель, line-minus-2: Л4 кабель, line-common: Л5 кабель,
        box-plus-1: Л1, box-plus-2: Л2, box-minus-1: Л3, box-minus-2: Л4, box-common: Л5}

places:
  panel: [handle, lamps, lamp-plus, lamp-minus, ammeter]
  point: [switch, gear, clutch, autoswitch, motor, crank-contact, rectifier, cable, knife-depth,
          box-plus-1, box-plus-2, box-minus-1, box-minus-2, box-common,
          drive-1, motor-1, motor-2, motor-common, anode, cathode]

controls:
  handle: {title: Рукоятка, positions: {plus: в «+», minus: в «−»}}
  sp: {title: Реле СП, positions: {up: якорь притянут, down: якорь отпущен}}
  z: {title: Реле З, positions: {up: якорь притянут, down: якорь отпущен}}
  mains: {title: Сеть, positions: {"on": есть, "off": нет}}
gauges:
  ammeter: {title: Амперметр на пульте, element: ammeter}
  knife-depth: {title: Врубание ножей, element: autoswitch, quantity: depth, unit: mm}
  nps-capacitance: {title: Ёмкость конденсатора НПС, element: nps-capacitor, quantity: farads, unit: uF, minutes: 2}
removable:
  links: [link-plus-1, link-plus-2, link-minus-1, link-minus-2, link-common]
  crank-contact: [crank-contact, crank-contact-2]

point:
  handle: handle
  ammeter: ammeter
  lamps: {plus: lamp-plus, minus: lamp-minus, lost: lamp-lost}
  armature: rotor
  phases: [winding-1, winding-2, winding-3]
  clutch: clutch
  autoswitch: autoswitch
  amps: 2.0
  idle_amps: 1.2
  seconds: 2.6

elements:
  # Armatures. A polar one goes to plus on a current of the sign given.
  nps: {type: start-relay, part: nps, title: Реле НПС, windings: {nps-start: 0.075, nps-hold: 0.012}, uses: {capacitor: nps-capacitor, coil: nps-start}}
  pps: {type: polar-relay, part: pps, title: Реле ППС, windings: {pps-plus: 0.07, pps-minus: -0.07}, pick_seconds: 0.08}
  ok: {type: neutral-relay, part: ok, title: "Реле ОК, нейтральный якорь", windings: {ok-coil: 0.0225}, release: 0.45}
  ok-polar: {type: polar-relay, part: ok, title: "Реле ОК, поляризованный якорь", windings: {ok-coil: 0.01}, pick_seconds: 0.03}
  pk: {type: neutral-relay, part: pk, title: Реле ПК, windings: {pk-coil: 0.011}}
  mk: {type: neutral-relay, part: mk, title: Реле МК, windings: {mk-coil: 0.011}}

  # Start circuit
  battery: {type: source, part: battery, title: Контрольная батарея, label: батарея, nets: [p, m], volts: 24, ohms: 0.1}
  fuse-start: {type: fuse, part: fuse-start, title: Предохранитель пусковой цепи, label: пусковой, nets: [p, start-fused], amps: 3}
  sp-front: {type: contact, part: sp, title: Фронтовой контакт СП, label: СП, nets: [start-fused, start-free], by: sp, closed: [up]}
  z-front: {type: contact, part: z, title: Фронтовой контакт З, label: З, nets: [start-free, nps-in], by: z, closed: [up]}
  nps-start: {type: coil, part: nps, title: Пусковая обмотка НПС, label: НПС, nets: [nps-in, nps-out], ohms: 220}
  nps-capacitor: {type: start-capacitor, part: nps-capacitor, title: Конденсатор реле НПС, label: C, nets: [nps-in, nps-out], farads: 0.001}
  pps-start-minus: {type: contact, part: pps, title: "Контакт ППС в пусковой цепи на «−»", label: ППС +, nets: [nps-out, handle-minus], by: pps, closed: [plus]}
  pps-start-plus: {type: contact, part: pps, title: "Контакт ППС в пусковой цепи на «+»", label: ППС −, nets: [nps-out, handle-plus], by: pps, closed: [minus]}
  nps-to-minus: {type: contact, part: nps, title: "Контакт НПС в цепи обмотки ППС «−»", label: НПС, nets: [nps-in, pps-minus-in], by: nps, closed: [up]}
  nps-to-plus: {type: contact, part: nps, title: "Контакт НПС в цепи обмотки ППС «+»", label: НПС, nets: [nps-in, pps-plus-in], by: nps, closed: [up]}
  pps-minus: {type: coil, part: pps, title: "Обмотка ППС «−»", label: ППС на «−», nets: [pps-minus-in, handle-minus], ohms: 220}
  pps-plus: {type: coil, part: pps, title: "Обмотка ППС «+»", label: ППС на «+», nets: [pps-plus-in, handle-plus], ohms: 220}
  handle-minus: {type: contact, part: handle, title: "Контакт рукоятки «−»", label: рукоятка −, nets: [handle-minus, m], by: handle, closed: [minus]}
  handle-plus: {type: contact, part: handle, title: "Контакт рукоятки «+»", label: рукоятка +, nets: [handle-plus, m], by: handle, closed: [plus]}

  # Working circuit. НПС holds only while all three phases carry the motor's current.
  phase-a: {type: working-phase, part: work-supply, title: Фаза A рабочего питания, label: фаза A, nets: [a, neutral], volts: 127, hertz: 50, ohms: 1, by: mains, closed: ["on"]}
  phase-b: {type: working-phase, part: work-supply, title: Фаза B рабочего питания, label: фаза B, nets: [b, neutral], volts: 127, hertz: 50, degrees: -120, ohms: 1, by: mains, closed: ["on"]}
  phase-c: {type: working-phase, part: work-supply, title: Фаза C рабочего питания, label: фаза C, nets: [c, neutral], volts: 127, hertz: 50, degrees: 120, ohms: 1, by: mains, closed: ["on"]}
  ammeter: {type: ammeter, part: work-supply, title: Амперметр, nets: [c, metered-c], ohms: 0.05}
  fuse-a: {type: fuse, part: fuse-work, title: Предохранитель фазы A, label: рабочий, nets: [a, fused-a], amps: 5}
  fuse-b: {type: fuse, part: fuse-work, title: Предохранитель фазы B, label: рабочий, nets: [b, fused-b], amps: 5}
  fuse-c: {type: fuse, part: fuse-work, title: Предохранитель фазы C, label: рабочий, nets: [metered-c, fused-c], amps: 5}
  sense-a: {type: coil, part: phase-control, title: Токовая обмотка блока контроля фаз в фазе A, label: контроль фаз, nets: [fused-a, sensed-a], ohms: 0.3}
  sense-b: {type: coil, part: phase-control, title: Токовая обмотка блока контроля фаз в фазе B, label: контроль фаз, nets: [fused-b, sensed-b], ohms: 0.3}
  sense-c: {type: coil, part: phase-control, title: Токовая обмотка блока контроля фаз в фазе C, label: контроль фаз, nets: [fused-c, sensed-c], ohms: 0.3}
  phase-control: {type: phase-control, part: phase-control, title: Блок контроля фаз, label: блок контроля фаз, nets: [hold-p, hold-m], volts: 24, ohms: 200, windings: {sense-a: 1.3, sense-b: 1.3, sense-c: 1.3}, pick_seconds: 0.15}
  nps-hold: {type: coil, part: nps, title: Удерживающая обмотка НПС, label: НПС удерж., nets: [hold-p, hold-m], ohms: 1000}
  nps-front-a: {type: contact, part: nps, title: Фронтовой контакт НПС в фазе A, label: НПС, nets: [sensed-a, pair-1], by: nps, closed: [up]}
  nps-front-b: {type: contact, part: nps, title: Фронтовой контакт НПС в фазе B, label: НПС, nets: [sensed-b, pair-2], by: nps, closed: [up]}
  nps-front-c: {type: contact, part: nps, title: Фронтовой контакт НПС в фазе C, label: НПС, nets: [sensed-c, post-common], by: nps, closed: [up]}
  pps-to-plus-1: {type: contact, part: pps, title: Контакт ППС к Л1, label: ППС +, nets: [pair-1, post-plus-1], by: pps, closed: [plus]}
  pps-to-plus-2: {type: contact, part: pps, title: Контакт ППС к Л2, label: ППС +, nets: [pair-2, post-plus-2], by: pps, closed: [plus]}
  pps-to-minus-1: {type: contact, part: pps, title: Контакт ППС к Л3, label: ППС −, nets: [pair-1, post-minus-1], by: pps, closed: [minus]}
  pps-to-minus-2: {type: contact, part: pps, title: Контакт ППС к Л4, label: ППС −, nets: [pair-2, post-minus-2], by: pps, closed: [minus]}

  # Detection circuit. The rectifier in the field leaves a DC component on ОК; its sign is the position.
  transformer: {type: source, part: transformer, title: Контрольный трансформатор, label: трансформатор, nets: [transformer-out, ok-2], volts: 170, hertz: 50, ohms: 60, by: mains, closed: ["on"]}
  fuse-detection: {type: fuse, part: fuse-detection, title: Предохранитель контрольной цепи, label: контрольный, nets: [transformer-out, detection-fused], amps: 0.5}
  detection-resistor: {type: resistor, part: detection-resistor, title: Резистор контрольной цепи, label: R, nets: [detection-fused, detection-limited], ohms: 1000}
  detection-capacitor: {type: capacitor, part: detection-capacitor, title: Конденсатор контрольной цепи, label: C, nets: [detection-limited, ok-1], farads: 0.00001}
  ok-coil: {type: coil, part: ok, title: Обмотка ОК, label: ОК, nets: [ok-1, ok-2], ohms: 2000, henries: 20}
  nps-back-1: {type: contact, part: nps, title: Тыловой контакт НПС к Л1 и Л3, label: НПС тыл., nets: [ok-1, pair-1], by: nps, closed: [down]}
  nps-back-2: {type: contact, part: nps, title: Тыловой контакт НПС к Л2 и Л4, label: НПС тыл., nets: [ok-2, pair-2], by: nps, closed: [down]}

  # Line
  link-plus-1: {type: link, part: links, title: Дужка Л1, label: дужка Л1, nets: [post-plus-1, line-plus-1]}
  link-plus-2: {type: link, part: links, title: Дужка Л2, label: дужка Л2, nets: [post-plus-2, line-plus-2]}
  link-minus-1: {type: link, part: links, title: Дужка Л3, label: дужка Л3, nets: [post-minus-1, line-minus-1]}
  link-minus-2: {type: link, part: links, title: Дужка Л4, label: дужка Л4, nets: [post-minus-2, line-minus-2]}
  link-common: {type: link, part: links, title: Дужка Л5, label: дужка Л5, nets: [post-common, line-common]}
  core-plus-1: {type: core, part: cable, title: Жила Л1, label: жила Л1, nets: [line-plus-1, box-plus-1], ohms: 5}
  core-plus-2: {type: core, part: cable, title: Жила Л2, label: жила Л2, nets: [line-plus-2, box-plus-2], ohms: 5}
  core-minus-1: {type: core, part: cable, title: Жила Л3, label: жила Л3, nets: [line-minus-1, box-minus-1], ohms: 5}
  core-minus-2: {type: core, part: cable, title: Жила Л4, label: жила Л4, nets: [line-minus-2, box-minus-2], ohms: 5}
  core-common: {type: core, part: cable, title: Жила Л5, label: жила Л5, nets: [line-common, box-common], ohms: 5}
  insulation-plus: {type: insulation, part: cable, title: Изоляция между Л1 и Л2, label: изоляция, nets: [box-plus-1, box-plus-2]}
  insulation-minus: {type: insulation, part: cable, title: Изоляция между Л3 и Л4, label: изоляция, nets: [box-minus-1, box-minus-2]}

  # Point machine. Л3 and Л4 reach the motor crossed, which reverses it.
  work-plus: {type: knife, part: autoswitch, title: Рабочий контакт автопереключателя в Л1, label: АП раб., nets: [box-plus-1, drive-1], by: autoswitch, closed: [between, near-minus, minus]}
  work-plus-2: {type: knife, part: autoswitch, title: Рабочий контакт автопереключателя в Л2, label: АП раб., nets: [box-plus-2, motor-2], by: autoswitch, closed: [between, near-minus, minus]}
  work-minus: {type: knife, part: autoswitch, title: Рабочий контакт автопереключателя в Л3, label: АП раб., nets: [box-minus-1, motor-2], by: autoswitch, closed: [plus, near-plus, between]}
  work-minus-2: {type: knife, part: autoswitch, title: Рабочий контакт автопереключателя в Л4, label: АП раб., nets: [box-minus-2, drive-1], by: autoswitch, closed: [plus, near-plus, between]}
  crank-contact: {type: link, part: crank-contact, title: Курбельный контакт в Л5, label: курб., nets: [box-common, motor-common]}
  crank-contact-2: {type: link, part: crank-contact, title: Курбельный контакт в цепи первой обмотки, label: курб., nets: [drive-1, motor-1]}
  winding-1: {type: stator, part: motor, title: Первая обмотка двигателя, label: обмотка, nets: [motor-1, star], ohms: 16, henries: 0.054}
  winding-2: {type: stator, part: motor, title: Вторая обмотка двигателя, label: обмотка, nets: [motor-2, star], ohms: 16, henries: 0.054}
  winding-3: {type: stator, part: motor, title: Третья обмотка двигателя, label: обмотка, nets: [motor-common, star], ohms: 16, henries: 0.054}
  motor-insulation: {type: insulation, part: motor, title: Изоляция выводов двигателя, label: изоляция, nets: [motor-1, motor-2]}
  rotor: {type: rotor, part: motor, title: Ротор двигателя, ohms: 6}
  detect-plus-1: {type: knife, part: autoswitch, title: Контрольный контакт автопереключателя в Л1, label: АП +, nets: [box-plus-1, cathode], by: autoswitch, closed: [plus]}
  detect-plus-2: {type: knife, part: autoswitch, title: Контрольный контакт автопереключателя в Л2, label: АП +, nets: [anode, box-plus-2], by: autoswitch, closed: [plus]}
  detect-minus-1: {type: knife, part: autoswitch, title: Контрольный контакт автопереключателя в Л3, label: АП −, nets: [box-minus-1, anode], by: autoswitch, closed: [minus]}
  detect-minus-2: {type: knife, part: autoswitch, title: Контрольный контакт автопереключателя в Л4, label: АП −, nets: [cathode, box-minus-2], by: autoswitch, closed: [minus]}
  diode: {type: diode, part: rectifier, title: Диод выпрямительного блока, label: диод, nets: [anode, rectified], ohms: 1}
  rectifier-resistor: {type: resistor, part: rectifier, title: Резистор выпрямительного блока, label: R, nets: [rectified, cathode], ohms: 1000}

  switch: {type: switch, part: switch, title: Стрелочный перевод}
  gear: {type: gear, part: gear, title: Электропривод}
  clutch: {type: clutch, part: clutch, title: Фрикционное сцепление, amps: 3.0}
  autoswitch: {type: autoswitch, part: autoswitch, title: Автопереключатель}

  # Repeaters and panel lamps
  fuse-repeaters: {type: fuse, part: fuse-repeaters, title: Предохранитель реле ПК и МК, label: ПК/МК, nets: [p, repeaters-fused], amps: 3}
  ok-front: {type: contact, part: ok, title: Фронтовой контакт ОК, label: ОК, nets: [repeaters-fused, ok-up], by: ok, closed: [up]}
  ok-plus: {type: contact, part: ok, title: "Поляризованный контакт ОК «+»", label: ОК +, nets: [ok-up, ok-plus], by: ok-polar, closed: [plus]}
  ok-minus: {type: contact, part: ok, title: "Поляризованный контакт ОК «−»", label: ОК −, nets: [ok-up, ok-minus], by: ok-polar, closed: [minus]}
  pps-pk: {type: contact, part: pps, title: Контакт ППС в цепи ПК, label: ППС +, nets: [ok-plus, repeater-plus], by: pps, closed: [plus]}
  pps-mk: {type: contact, part: pps, title: Контакт ППС в цепи МК, label: ППС −, nets: [ok-minus, repeater-minus], by: pps, closed: [minus]}
  pk-coil: {type: coil, part: pk, title: Обмотка ПК, label: ПК, nets: [repeater-plus, m], ohms: 1440}
  mk-coil: {type: coil, part: mk, title: Обмотка МК, label: МК, nets: [repeater-minus, m], ohms: 1440}
  pk-front: {type: contact, part: pk, title: Фронтовой контакт ПК, label: ПК, nets: [repeaters-fused, lamp-plus], by: pk, closed: [up]}
  mk-front: {type: contact, part: mk, title: Фронтовой контакт МК, label: МК, nets: [repeaters-fused, lamp-minus], by: mk, closed: [up]}
  pk-back: {type: contact, part: pk, title: Тыловой контакт ПК, label: ПК тыл., nets: [repeaters-fused, no-plus], by: pk, closed: [down]}
  mk-back: {type: contact, part: mk, title: Тыловой контакт МК, label: МК тыл., nets: [no-plus, lamp-lost], by: mk, closed: [down]}
  lamp-plus: {type: lamp, part: lamps, title: "Лампа «+»", label: лампа +, nets: [lamp-plus, m], ohms: 240, amps: 0.1}
  lamp-minus: {type: lamp, part: lamps, title: "Лампа «−»", label: лампа −, nets: [lamp-minus, m], ohms: 240, amps: 0.1}
  lamp-lost: {type: lamp, part: lamps, title: Лампа потери контроля, label: нет контроля, nets: [lamp-lost, m], ohms: 240, amps: 0.1}

readings:
  battery_dc: {mode: volts_dc, between: [p, m]}
  working_ac: {mode: volts_ac, between: [sensed-a, sensed-b]}
  hold_dc: {mode: volts_dc, between: [hold-p, hold-m]}
  ok_dc: {mode: volts_dc, between: [ok-1, ok-2]}
  ok_ac: {mode: volts_ac, between: [ok-1, ok-2]}
  plus_line_ac: {mode: volts_ac, between: [line-plus-1, line-plus-2]}
  minus_line_ac: {mode: volts_ac, between: [line-minus-1, line-minus-2]}
  motor_ac: {mode: volts_ac, between: [motor-1, motor-2]}
  pk_dc: {mode: volts_dc, between: [repeater-plus, m]}
  mk_dc: {mode: volts_dc, between: [repeater-minus, m]}
  phase_a_amps: {mode: amps_ac, through: sense-a}
  motor_amps: {mode: amps_ac, through: ammeter}

silent:
  pk-back.open: Сказывается только на лампе потери контроля, а стрелка контроль имеет.
  mk-back.open: Сказывается только на лампе потери контроля, а стрелка контроль имеет.
  lamp-lost.burnt: Эта лампа не горит, пока стрелка имеет контроль.
  motor-insulation.leak: Утечка идёт между двумя фазами, а амперметр стоит в третьей. Стрелка переводится как обычно.

dangerous:
  switch.wide-gauge: Стрелка запирается и даёт контроль при неприжатом остряке.
  switch.loose-root: Стрелка запирается и даёт контроль при неприжатом остряке.
  switch.loose-rail: Стрелка запирается и даёт контроль при неприжатом остряке.
  switch.loose-fittings: Стрелка запирается и даёт контроль при неприжатом остряке.

sheets:
  start:
    title: Пуск
    height: 400
    nets:
      {p: [50, 50], start-fused: [250, 50], start-free: [450, 50], nps-in: [710, 50], m: [50, 265],
       pps-minus-in: [540, 160], nps-out: [540, 265], pps-plus-in: [540, 370],
       handle-minus: [250, 160], handle-plus: [250, 370]}
    elements:
      {battery: [50, 108, down], fuse-start: [150, 50, right], sp-front: [350, 50, right], z-front: [570, 50, right],
       nps-to-minus: [630, 160, left], pps-minus: [400, 160, left], handle-minus: [150, 160, left],
       nps-start: [630, 230, left], nps-capacitor: [630, 300, left],
       pps-start-minus: [400, 230, left], pps-start-plus: [400, 300, left],
       nps-to-plus: [630, 370, left], pps-plus: [400, 370, left], handle-plus: [150, 370, left]}
  working:
    title: Рабочая
    height: 420
    nets:
      {neutral: [30, 150], a: [150, 55], b: [150, 150], c: [150, 245], metered-c: [260, 245],
       fused-a: [390, 55], fused-b: [390, 150], fused-c: [390, 245],
       sensed-a: [550, 55], sensed-b: [550, 150], sensed-c: [550, 245],
       pair-1: [715, 55], pair-2: [715, 150], post-common: [715, 245], hold-p: [390, 355], hold-m: [550, 355]}
    elements:
      {phase-a: [90, 55, left], phase-b: [90, 150, left], phase-c: [90, 245, left], ammeter: [210, 245, right],
       fuse-a: [315, 55, right], fuse-b: [315, 150, right], fuse-c: [315, 245, right],
       sense-a: [470, 55, right], sense-b: [470, 150, right], sense-c: [470, 245, right],
       nps-front-a: [630, 55, right], nps-front-b: [630, 150, right], nps-front-c: [630, 245, right],
       phase-control: [470, 325, right], nps-hold: [470, 395, right]}
  detection:
    title: Контроль
    height: 300
    nets:
      {transformer-out: [40, 55], detection-fused: [220, 55], detection-limited: [340, 55],
       ok-1: [470, 55], ok-2: [470, 265], pair-1: [715, 55], pair-2: [715, 265]}
    elements:
      {transformer: [40, 160, down], fuse-detection: [130, 55, right], detection-resistor: [295, 55, right],
       detection-capacitor: [385, 55, right], ok-coil: [470, 160, down],
       nps-back-1: [595, 55, right], nps-back-2: [595, 265, right]}
  line:
    title: Кабель
    height: 490
    nets:
      {pair-1: [30, 55], pair-2: [75, 150],
       post-plus-1: [240, 55], post-plus-2: [240, 150], post-minus-1: [240, 245], post-minus-2: [240, 340], post-common: [240, 435],
       line-plus-1: [440, 55], line-plus-2: [440, 150], line-minus-1: [440, 245], line-minus-2: [440, 340], line-common: [440, 435],
       box-plus-1: [640, 55], box-plus-2: [640, 150], box-minus-1: [640, 245], box-minus-2: [640, 340], box-common: [640, 435]}
    elements:
      {pps-to-plus-1: [150, 55, right], pps-to-plus-2: [150, 150, right], pps-to-minus-1: [150, 245, right], pps-to-minus-2: [150, 340, right],
       link-plus-1: [340, 55, right], link-plus-2: [340, 150, right], link-minus-1: [340, 245, right], link-minus-2: [340, 340, right],
       link-common: [340, 435, right], core-plus-1: [550, 55, right], core-plus-2: [550, 150, right], core-minus-1: [550, 245, right],
       core-minus-2: [550, 340, right], core-common: [550, 435, right], insulation-plus: [640, 110, down], insulation-minus: [640, 300, down]}
  motor:
    title: Двигатель
    height: 470
    nets:
      {box-plus-1: [40, 55], box-minus-2: [40, 140], box-plus-2: [40, 235], box-minus-1: [40, 320], box-common: [40, 415],
       drive-1: [250, 55], motor-1: [450, 55], motor-2: [450, 235], motor-common: [450, 415], star: [720, 235]}
    elements:
      {work-plus: [150, 55, right], work-minus-2: [150, 140, right], work-plus-2: [150, 235, right], work-minus: [150, 320, right],
       crank-contact-2: [350, 55, right], crank-contact: [350, 415, right], motor-insulation: [450, 145, down],
       winding-1: [600, 55, right], winding-2: [600, 235, right], winding-3: [600, 415, right]}
  rectifier:
    title: Выпрямитель
    height: 310
    nets:
      {box-plus-1: [40, 55], box-plus-2: [40, 265], box-minus-2: [715, 55], box-minus-1: [715, 265],
       cathode: [380, 55], rectified: [380, 160], anode: [380, 265]}
    elements:
      {detect-plus-1: [210, 55, right], detect-plus-2: [210, 265, left], detect-minus-2: [550, 55, right],
       detect-minus-1: [550, 265, left], rectifier-resistor: [380, 120, up], diode: [380, 200, up]}
  lamps:
    title: Лампы
    height: 400
    nets:
      {p: [32, 50], repeaters-fused: [165, 50], ok-up: [285, 50], ok-plus: [405, 50], ok-minus: [405, 130],
       repeater-plus: [555, 50], repeater-minus: [555, 130], lamp-plus: [555, 210], lamp-minus: [555, 290],
       no-plus: [405, 370], lamp-lost: [555, 370], m: [725, 210]}
    elements:
      {fuse-repeaters: [98, 50, right], ok-front: [235, 50, right], ok-plus: [335, 50, right], ok-minus: [335, 130, right],
       pps-pk: [480, 50, right], pps-mk: [480, 130, right], pk-coil: [640, 50, right], mk-coil: [640, 130, right],
       pk-front: [335, 210, right], mk-front: [335, 290, right], pk-back: [335, 370, right], mk-back: [480, 370, right],
       lamp-plus: [640, 210, right], lamp-minus: [640, 290, right], lamp-lost: [640, 370, right]}
