# A single point on the two-wire circuit, with a series DC motor. Reconstructed: the manual's drawing
# (fig. 6.2.14) is missing from our copy. Every value is assumed, and no name is a terminal number.
id: point-2-wire
title: Стрелка с двухпроводной схемой управления
family: points
assumes:
  - Питание 24 В, 220 В и 170 В, токи двигателя и порядок контактов приняты для модели.
  - Стрелка одиночная. Помехи переводу лежат на пути в минус.

parts:
  switch: Стрелочный перевод
  gear: Шибер и главная шестерня
  clutch: Фрикционное сцепление
  autoswitch: Автопереключатель
  motor: Электродвигатель
  crank-contact: Курбельный контакт
  reverser: Реверсирующее реле Р
  rectifier: Выпрямительный блок
  cable: Кабель
  links: Дужки линии на кроссе
  nps: Реле НПС
  pps: Реле ППС
  ok: Реле ОК
  pk: Реле ПК
  mk: Реле МК
  sp: Реле СП
  z: Реле З
  handle: Стрелочная рукоятка
  lamps: Лампы контроля
  fuse-start: Предохранитель пусковой цепи
  fuse-work: Предохранитель рабочей цепи
  fuse-detection: Предохранитель контрольной цепи
  fuse-repeaters: Предохранитель реле ПК и МК
  battery: Контрольная батарея
  work-supply: Источник рабочего тока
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
  work-p: Плюс рабочего питания
  work-m: Минус рабочего питания
  work-fused: После рабочего предохранителя
  pps-1: Выход контактов ППС к Л1
  pps-2: Выход контактов ППС к Л2
  l1: Л1 на кроссе, сторона поста
  l2: Л2 на кроссе, сторона поста
  line-1: Л1 на кроссе, сторона кабеля
  line-2: Л2 на кроссе, сторона кабеля
  box-1: Л1 в путевой коробке
  box-2: Л2 в путевой коробке
  r-plus: Выход контакта Р «+»
  r-minus: Выход контакта Р «−»
  motor-plus: Зажим двигателя «+»
  motor-minus: Зажим двигателя «−»
  motor-common: Общий зажим двигателя
  anode: Выпрямительный блок, анод
  cathode: Выпрямительный блок, катод
  transformer-out: Выход трансформатора
  detection-fused: После предохранителя контрольной цепи
  detection-limited: Между резистором и конденсатором
  ok-1: Обмотка ОК, сторона Л1
  ok-2: Обмотка ОК, сторона Л2
  repeaters-fused: После предохранителя ПК и МК
  ok-plus: Выход контактов ОК «+»
  ok-minus: Выход контактов ОК «−»
  repeater-plus: Вход обмотки ПК
  repeater-minus: Вход обмотки МК
  lamp-plus: Вход лампы «+»
  lamp-minus: Вход лампы «−»

marks: {p: П, m: М, work-p: РП, work-m: РМ, l1: Л1 пост, l2: Л2 пост,
        line-1: Л1 кабель, line-2: Л2 кабель, box-1: Л1 коробка, box-2: Л2 коробка}

places:
  panel: [handle, lamps, lamp-plus, lamp-minus, ammeter]
  point: [switch, gear, clutch, autoswitch, motor, crank-contact, reverser, rectifier, cable, knife-depth,
          box-1, box-2, r-plus, r-minus, motor-plus, motor-minus, motor-common, anode, cathode]

controls:
  handle: {title: Рукоятка, positions: {plus: в «+», minus: в «−»}}
  sp: {title: Реле СП, positions: {up: якорь притянут, down: якорь отпущен}}
  z: {title: Реле З, positions: {up: якорь притянут, down: якорь отпущен}}
  mains: {title: Сеть, positions: {"on": есть, "off": нет}}
gauges:
  ammeter: {title: Амперметр на пульте, element: ammeter}
  knife-depth: {title: Врубание ножей, element: autoswitch, quantity: depth, unit: mm}
removable: {links: [link-1, link-2], crank-contact: [crank-contact]}

point:
  handle: handle
  ammeter: ammeter
  lamps: {plus: lamp-plus, minus: lamp-minus, lost: lamp-lost}
  armature: armature
  fields: {plus: field-plus, minus: field-minus}
  clutch: clutch
  autoswitch: autoswitch
  amps: 2.0
  volt_seconds: 450

elements:
  # Armatures. A polar one goes to plus on a current of the sign given.
  nps: {type: neutral-relay, part: nps, title: Реле НПС, windings: {nps-start: 0.075, nps-hold: 0.9}, drop_seconds: 0.3}
  pps: {type: polar-relay, part: pps, title: Реле ППС, windings: {pps-plus: 0.07, pps-minus: -0.07}, pick_seconds: 0.08}
  reverser: {type: polar-relay, part: reverser, title: Реле Р, windings: {reverser-coil: 0.0045}, pick_seconds: 0.03}
  ok: {type: neutral-relay, part: ok, title: "Реле ОК, нейтральный якорь", windings: {ok-coil: 0.015}, release: 0.45}
  ok-polar: {type: polar-relay, part: ok, title: "Реле ОК, поляризованный якорь", windings: {ok-coil: 0.007}, pick_seconds: 0.03}
  pk: {type: neutral-relay, part: pk, title: Реле ПК, windings: {pk-coil: 0.011}}
  mk: {type: neutral-relay, part: mk, title: Реле МК, windings: {mk-coil: 0.011}}

  # Start circuit
  battery: {type: source, part: battery, title: Контрольная батарея, label: батарея, nets: [p, m], volts: 24, ohms: 0.1}
  fuse-start: {type: fuse, part: fuse-start, title: Предохранитель пусковой цепи, label: пусковой, nets: [p, start-fused], amps: 3}
  sp-front: {type: contact, part: sp, title: Фронтовой контакт СП, label: СП, nets: [start-fused, start-free], by: sp, closed: [up]}
  z-front: {type: contact, part: z, title: Фронтовой контакт З, label: З, nets: [start-free, nps-in], by: z, closed: [up]}
  nps-start: {type: coil, part: nps, title: Пусковая обмотка НПС, label: НПС, nets: [nps-in, nps-out], ohms: 220}
  pps-start-minus: {type: contact, part: pps, title: "Контакт ППС в пусковой цепи на «−»", label: ППС +, nets: [nps-out, handle-minus], by: pps, closed: [plus]}
  pps-start-plus: {type: contact, part: pps, title: "Контакт ППС в пусковой цепи на «+»", label: ППС −, nets: [nps-out, handle-plus], by: pps, closed: [minus]}
  nps-to-minus: {type: contact, part: nps, title: "Контакт НПС в цепи обмотки ППС «−»", label: НПС, nets: [nps-in, pps-minus-in], by: nps, closed: [up]}
  nps-to-plus: {type: contact, part: nps, title: "Контакт НПС в цепи обмотки ППС «+»", label: НПС, nets: [nps-in, pps-plus-in], by: nps, closed: [up]}
  pps-minus: {type: coil, part: pps, title: "Обмотка ППС «−»", label: ППС на «−», nets: [pps-minus-in, handle-minus], ohms: 220}
  pps-plus: {type: coil, part: pps, title: "Обмотка ППС «+»", label: ППС на «+», nets: [pps-plus-in, handle-plus], ohms: 220}
  handle-minus: {type: contact, part: handle, title: "Контакт рукоятки «−»", label: рукоятка −, nets: [handle-minus, m], by: handle, closed: [minus]}
  handle-plus: {type: contact, part: handle, title: "Контакт рукоятки «+»", label: рукоятка +, nets: [handle-plus, m], by: handle, closed: [plus]}

  # Working circuit. Л1 is positive for a throw to plus.
  work-supply: {type: source, part: work-supply, title: Источник рабочего тока, label: рабочее питание, nets: [work-p, work-m], volts: 220, ohms: 2, by: mains, closed: ["on"]}
  ammeter: {type: ammeter, part: work-supply, title: Амперметр, nets: [work-p, work-metered], ohms: 0.05}
  fuse-work: {type: fuse, part: fuse-work, title: Предохранитель рабочей цепи, label: рабочий, nets: [work-metered, work-fused], amps: 5}
  pps-1-plus: {type: contact, part: pps, title: "Рабочий контакт ППС к Л1 в «+»", label: ППС +, nets: [work-fused, pps-1], by: pps, closed: [plus]}
  pps-1-minus: {type: contact, part: pps, title: "Рабочий контакт ППС к Л1 в «−»", label: ППС −, nets: [work-m, pps-1], by: pps, closed: [minus]}
  pps-2-minus: {type: contact, part: pps, title: "Рабочий контакт ППС к Л2 в «−»", label: ППС −, nets: [work-fused, pps-2], by: pps, closed: [minus]}
  pps-2-plus: {type: contact, part: pps, title: "Рабочий контакт ППС к Л2 в «+»", label: ППС +, nets: [work-m, pps-2], by: pps, closed: [plus]}
  nps-hold: {type: coil, part: nps, title: Удерживающая обмотка НПС, label: НПС, nets: [pps-1, nps-held], ohms: 0.2}
  nps-front-1: {type: contact, part: nps, title: Фронтовой контакт НПС в Л1, label: НПС, nets: [nps-held, l1], by: nps, closed: [up]}
  nps-front-2: {type: contact, part: nps, title: Фронтовой контакт НПС в Л2, label: НПС, nets: [pps-2, l2], by: nps, closed: [up]}

  # Detection circuit. The rectifier in the field leaves a DC component on ОК; its sign is the position.
  transformer: {type: source, part: transformer, title: Контрольный трансформатор, label: трансформатор, nets: [transformer-out, ok-2], volts: 170, hertz: 50, ohms: 60, by: mains, closed: ["on"]}
  fuse-detection: {type: fuse, part: fuse-detection, title: Предохранитель контрольной цепи, label: контрольный, nets: [transformer-out, detection-fused], amps: 0.5}
  detection-resistor: {type: resistor, part: detection-resistor, title: Резистор контрольной цепи, label: R, nets: [detection-fused, detection-limited], ohms: 1000}
  detection-capacitor: {type: capacitor, part: detection-capacitor, title: Конденсатор контрольной цепи, label: C, nets: [detection-limited, ok-1], farads: 0.00001}
  ok-coil: {type: coil, part: ok, title: Обмотка ОК, label: ОК, nets: [ok-1, ok-2], ohms: 3000, henries: 30}
  nps-back-1: {type: contact, part: nps, title: Тыловой контакт НПС в Л1, label: НПС тыл., nets: [ok-1, l1], by: nps, closed: [down]}
  nps-back-2: {type: contact, part: nps, title: Тыловой контакт НПС в Л2, label: НПС тыл., nets: [ok-2, l2], by: nps, closed: [down]}

  # Line
  link-1: {type: link, part: links, title: Дужка Л1, label: дужка Л1, nets: [l1, line-1]}
  link-2: {type: link, part: links, title: Дужка Л2, label: дужка Л2, nets: [l2, line-2]}
  core-1: {type: core, part: cable, title: Жила Л1, label: жила Л1, nets: [line-1, box-1], ohms: 8}
  core-2: {type: core, part: cable, title: Жила Л2, label: жила Л2, nets: [line-2, box-2], ohms: 8}
  insulation: {type: insulation, part: cable, title: Изоляция кабеля, label: изоляция, nets: [box-1, box-2]}
  reverser-resistor: {type: resistor, part: reverser, title: Резистор реле Р, label: R, nets: [box-1, reverser-in], ohms: 12000}
  reverser-coil: {type: coil, part: reverser, title: Обмотка реле Р, label: реле Р, nets: [reverser-in, box-2], ohms: 5000, henries: 20}

  # Point machine
  reverser-plus: {type: contact, part: reverser, title: "Контакт реле Р «+»", label: Р +, nets: [box-1, r-plus], by: reverser, closed: [plus]}
  reverser-minus: {type: contact, part: reverser, title: "Контакт реле Р «−»", label: Р −, nets: [box-1, r-minus], by: reverser, closed: [minus]}
  work-plus: {type: knife, part: autoswitch, title: "Рабочий контакт автопереключателя на «+»", label: АП раб., nets: [r-plus, motor-plus], by: autoswitch, closed: [between, near-minus, minus]}
  work-minus: {type: knife, part: autoswitch, title: "Рабочий контакт автопереключателя на «−»", label: АП раб., nets: [r-minus, motor-minus], by: autoswitch, closed: [plus, near-plus, between]}
  field-plus: {type: coil, part: motor, title: "Обмотка возбуждения «+»", label: обмотка на «+», nets: [motor-plus, armature-in], ohms: 4}
  field-minus: {type: coil, part: motor, title: "Обмотка возбуждения «−»", label: обмотка на «−», nets: [motor-minus, armature-in], ohms: 4}
  armature: {type: armature, part: motor, title: Якорь двигателя, label: якорь, nets: [armature-in, motor-common], ohms: 10}
  crank-contact: {type: link, part: crank-contact, title: Курбельный контакт, label: курб., nets: [motor-common, box-2]}
  detect-plus-1: {type: knife, part: autoswitch, title: "Контрольный контакт «+» со стороны Л1", label: АП +, nets: [r-plus, cathode], by: autoswitch, closed: [plus]}
  detect-plus-2: {type: knife, part: autoswitch, title: "Контрольный контакт «+» со стороны Л2", label: АП +, nets: [anode, box-2], by: autoswitch, closed: [plus]}
  detect-minus-1: {type: knife, part: autoswitch, title: "Контрольный контакт «−» со стороны Л1", label: АП −, nets: [r-minus, anode], by: autoswitch, closed: [minus]}
  detect-minus-2: {type: knife, part: autoswitch, title: "Контрольный контакт «−» со стороны Л2", label: АП −, nets: [cathode, box-2], by: autoswitch, closed: [minus]}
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
  start_dc: {mode: volts_dc, between: [nps-in, m]}
  working_dc: {mode: volts_dc, between: [work-fused, work-m]}
  ok_dc: {mode: volts_dc, between: [ok-1, ok-2]}
  ok_ac: {mode: volts_ac, between: [ok-1, ok-2]}
  line_dc: {mode: volts_dc, between: [l1, l2]}
  line_ac: {mode: volts_ac, between: [l1, l2]}
  box_dc: {mode: volts_dc, between: [box-1, box-2]}
  box_ac: {mode: volts_ac, between: [box-1, box-2]}
  pk_dc: {mode: volts_dc, between: [repeater-plus, m]}
  mk_dc: {mode: volts_dc, between: [repeater-minus, m]}
  motor_amps: {mode: amps_dc, through: ammeter}

silent:
  pk-back.open: Сказывается только на лампе потери контроля, а стрелка контроль имеет.
  mk-back.open: Сказывается только на лампе потери контроля, а стрелка контроль имеет.
  lamp-lost.burnt: Эта лампа не горит, пока стрелка имеет контроль.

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
       nps-start: [630, 265, left], pps-start-minus: [400, 230, left], pps-start-plus: [400, 300, left],
       nps-to-plus: [630, 370, left], pps-plus: [400, 370, left], handle-plus: [150, 370, left]}
  working:
    title: Рабочая
    height: 330
    nets:
      {work-p: [40, 55], work-metered: [150, 55], work-fused: [280, 55], work-m: [225, 295],
       pps-1: [440, 55], pps-2: [440, 295], nps-held: [570, 55], l1: [715, 55], l2: [715, 295]}
    elements:
      {work-supply: [40, 175, down], ammeter: [110, 55, right], fuse-work: [200, 55, right],
       pps-1-plus: [360, 55, right], pps-1-minus: [360, 135, right], pps-2-minus: [360, 215, right],
       pps-2-plus: [360, 295, right], nps-hold: [520, 55, right], nps-front-1: [625, 55, right],
       nps-front-2: [625, 295, right]}
  detection:
    title: Контроль
    height: 300
    nets:
      {transformer-out: [40, 55], detection-fused: [220, 55], detection-limited: [340, 55],
       ok-1: [470, 55], ok-2: [470, 265], l1: [715, 55], l2: [715, 265]}
    elements:
      {transformer: [40, 160, down], fuse-detection: [130, 55, right], detection-resistor: [295, 55, right],
       detection-capacitor: [385, 55, right], ok-coil: [470, 160, down],
       nps-back-1: [595, 55, right], nps-back-2: [595, 265, right]}
  line:
    title: Кабель
    height: 305
    nets:
      {l1: [40, 55], l2: [40, 265], line-1: [220, 55], line-2: [220, 265],
       box-1: [650, 55], box-2: [650, 265], reverser-in: [650, 160]}
    elements:
      {link-1: [130, 55, right], link-2: [130, 265, right], core-1: [340, 55, right], core-2: [340, 265, right],
       insulation: [460, 160, down], reverser-resistor: [650, 120, down], reverser-coil: [650, 200, down]}
  machine:
    title: Привод
    height: 430
    nets:
      {box-1: [32, 225], r-plus: [160, 50], r-minus: [160, 400], motor-plus: [305, 50], motor-minus: [305, 400],
       cathode: [305, 130], rectified: [305, 225], anode: [305, 320], box-2: [455, 225],
       motor-common: [595, 225], armature-in: [730, 225]}
    elements:
      {reverser-plus: [90, 50, right], reverser-minus: [90, 400, right],
       work-plus: [232, 50, right], work-minus: [232, 400, right],
       field-plus: [520, 50, right], field-minus: [520, 400, right],
       armature: [670, 225, left], crank-contact: [525, 225, left],
       detect-plus-1: [232, 130, right], detect-minus-2: [385, 130, right],
       detect-minus-1: [232, 320, right], detect-plus-2: [385, 320, right],
       rectifier-resistor: [305, 195, up], diode: [305, 255, up]}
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
