id: alsn
title: Кодирование АЛСН при электротяге переменного тока
family: alsn
assumes:
  - Из Сборника взяты нормы первого интервала, напряжения на реле РИ и асимметрии, а также запаздывание локомотивного светофора. Монтаж восстановлен, остальные величины приняты типовыми.
  - Участок длиной 2 км кодируется током 25 Гц. По нему идёт 250 А обратного тягового тока 50 Гц от других поездов.
  - Код показан как установившееся состояние, приборы показывают значение в импульсе. Сбой от помехи показан белым огнём.
  - Контакт ТШ подгорает за час работы с перегрузкой или без искрогашения. На деле это занимает намного больше времени.
  - Путевого реле в схеме нет, поэтому ложной занятости, которую дала бы часть отказов, не видно. Намагниченность и ЛЭП не моделируются.
place: feed-end
places:
  rails: [near-bonds, far-bonds, tie, spark-gap, joints, earthing, a1, b1]
  relay-end: [entry-current, entry-gap, a2, b2]
  panel: [cab]
parts:
  outside: Смежные цепи и поезд
  converter: Преобразователь частоты
  fuse: Предохранитель питания
  kt: Кодовый трансформатор КТ
  limiter: Ограничительный резистор
  tsh: Трансмиттерное реле ТШ
  kv: Кодововключающее реле КВ
  kpt: Трансмиттер КПТШ
  kpt-fuse: Предохранитель КПТШ
  ri: Реле РИ
  ri-wire: Монтаж обмотки РИ
  quench: Искрогасящий контур
  cable: Кабель питающего конца
  it: Изолирующий трансформатор
  choke: Дроссель-трансформатор питающего конца
  jumpers: Дроссельные перемычки
  near-bonds: Стыковые соединители ближней к питающему концу половины
  far-bonds: Стыковые соединители дальней половины
  tie: Изоляция стяжной полосы
  spark-gap: Искровой промежуток в заземлении опоры
test_points:
  c1: Выход преобразователя
  c2: Выход преобразователя, обратный провод
  c3: Первичная обмотка КТ, за предохранителем
  k1: Вторичная обмотка КТ
  k2: Вторичная обмотка КТ, обратный провод
  k3: Контакт ТШ со стороны резистора
  k4: Контакт ТШ со стороны кабеля
  q1: Резистор искрогасящего контура, вход
  q2: Резистор искрогасящего контура, выход
  e1: Вход изолирующего трансформатора
  e2: Вход изолирующего трансформатора, обратный провод
  a0: Левый рельс, питающий конец
  b0: Правый рельс, питающий конец
  a1: Левый рельс, середина
  b1: Правый рельс, середина
  a2: Левый рельс, входной конец
  b2: Правый рельс, входной конец
  p: Полюс П
  m: Полюс М
  kv-in: Обмотка реле КВ
  cam-in: Вход контакта КПТШ
  tsh-in: Обмотка реле ТШ
  ri-in: Обмотка реле РИ
  motor-in: Питание двигателя КПТШ
  ox: Полюс ОХ
marks: {p: П, m: М, ox: ОХ, k2: обратный, k4: ТШ, j2: ДТ, a1: левый, b1: 1 км, b2: 2 км, choke-tap: отвод ДТп, far-choke-tap: отвод ДТр}
controls:
  code: {title: Код по показанию светофора впереди, positions: {z: З, zh: Ж, kzh: КЖ, none: кодирование выключено}}
  train: {title: Поезд, positions: {away: нет на участке, entry: на входном конце, middle: в середине, exit: у питающего конца}}
  mains: {title: Питание, positions: {"on": есть, "off": нет}}
  shunt: {title: Измерительный шунт на входном конце, positions: {"off": снят, "on": наложен}}
removable:
  fuse: [fuse]
  kpt-fuse: [kpt-fuse]
elements:
  # The code's rhythm
  battery: {type: given, part: outside, title: Питание реле, label: 12 В, nets: [p, m], volts: 12, ohms: 0.3, by: mains, closed: ["on"]}
  supply: {type: given, part: outside, title: Питание КПТШ, label: сеть, nets: [px, ox], volts: 220, hertz: 50, ohms: 1, by: mains, closed: ["on"]}
  kpt-fuse: {type: fuse, part: kpt-fuse, title: Предохранитель КПТШ, label: предохранитель, nets: [px, motor-in], amps: 2}
  motor-coil: {type: coil, part: kpt, title: Обмотка двигателя КПТШ, label: двигатель, nets: [motor-in, ox], ohms: 2200}
  motor: {type: code-motor, part: kpt, title: Трансмиттер КПТШ, windings: {motor-coil: 0.07}}
  request: {type: given, part: outside, title: Условия кодирования, label: условия, nets: [p, kv-in], by: code, closed: [z, zh, kzh]}
  kv-coil: {type: coil, part: kv, title: Обмотка реле КВ, label: КВ, nets: [kv-in, m], ohms: 400}
  kv: {type: neutral-relay, part: kv, title: Реле КВ, windings: {kv-coil: 0.019}}
  kv-front: {type: burning-contact, part: kv, title: Контакт реле КВ, label: КВ, nets: [p, cam-in], by: kv, closed: [up], ohms: 1}
  cam-contact: {type: contact, part: kpt, title: Контакт КПТШ, label: КПТШ, nets: [cam-in, tsh-in], by: motor, closed: [turning, jammed]}
  cam:
    type: logic
    part: kpt
    title: Выбранная шайба КПТШ
    rests: none
    pick_seconds: 0
    rules: {steady: [{motor: [jammed]}], z: [{code: [z]}], zh: [{code: [zh]}], kzh: [{code: [kzh]}]}
  cam-gap: {type: cam-timing, part: kpt, title: Контактная система КПТШ, values: {adds_ms: 120}}
  tsh-coil: {type: coil, part: tsh, title: Обмотка реле ТШ, label: ТШ, nets: [tsh-in, m], ohms: 65}
  tsh-board: {type: relay-board, part: tsh, title: Плата реле ТШ, label: плата, nets: [tsh-in, m]}
  tsh: {type: welding-code-relay, part: tsh, title: Реле ТШ, windings: {tsh-coil: 0.115}, uses: {rhythm: cam}}
  tsh-gap: {type: relay-timing, part: tsh, title: Якорь реле ТШ, values: {adds_ms: 30}, uses: {after: cam-gap}}
  ri-wire: {type: wire, part: ri-wire, title: Провод к обмотке РИ, label: монтаж, nets: [p, ri-in]}
  ri-coil: {type: coil, part: ri, title: Обмотка реле РИ, label: РИ, nets: [ri-in, m], ohms: 400}
  ri: {type: neutral-relay, part: ri, title: Реле РИ, windings: {ri-coil: 0.019}}

  # The code's current
  converter: {type: source, part: converter, title: Преобразователь частоты, label: 25 Гц, nets: [c1, c2], volts: 110, hertz: 25, ohms: 3,
              by: mains, closed: ["on"]}
  fuse: {type: fuse, part: fuse, title: Предохранитель питания, label: предохранитель, nets: [c1, c3], amps: 3}
  kt: {type: code-transformer, part: kt, title: Кодовый трансформатор, label: КТ, nets: [c3, c2], out: [k1, k2], ratio: 0.8, ohms: 4, henries: 20}
  limiter: {type: code-limiter, part: limiter, title: Ограничительный резистор, label: Rо, nets: [k1, k3], ohms: 200}
  tsh-front: {type: arcing-contact, part: tsh, title: Усиленный контакт ТШ, label: ТШ, nets: [k3, k4], by: tsh, closed: [z, zh, kzh, steady],
              amps: 0.48, uses: {capacitor: quench-capacitor}, values: {life_seconds: 3600, least_farads: 0.000001}}
  ri-front: {type: contact, part: ri, title: Контакт РИ в искрогасящем контуре, label: РИ, nets: [k4, q1], by: ri, closed: [up]}
  quench-resistor: {type: resistor, part: quench, title: Резистор искрогасящего контура, label: Rи, nets: [q1, q2], ohms: 47}
  quench-capacitor: {type: capacitor, part: quench, title: Конденсатор искрогасящего контура, label: Си, nets: [q2, k2], farads: 0.000004}
  core-out: {type: wire, part: cable, title: Прямая жила, label: жила, nets: [k4, e1], ohms: 3}
  core-back: {type: wire, part: cable, title: Обратная жила, label: жила, nets: [k2, e2], ohms: 3}
  it: {type: transformer, part: it, title: Изолирующий трансформатор, label: ИТ, nets: [e1, e2], out: [j1, j2], ratio: 0.037, ohms: 10, henries: 50}

  # Rails, 1 km a piece
  choke: {type: measured-choke, part: choke, title: Дроссель-трансформатор, label: ДТп, nets: [j1, j2], ohms: 0.003, henries: 0.005,
          uses: {left: jumper-a, right: jumper-b}}
  jumper-a: {type: traction-joint, part: jumpers, title: Перемычка к левому рельсу, label: перемычка, nets: [j1, a0], ohms: 0.0005}
  jumper-b: {type: traction-joint, part: jumpers, title: Перемычка к правому рельсу, label: перемычка, nets: [j2, b0], ohms: 0.0005}
  axle-exit: {type: given, part: outside, title: Поезд у питающего конца, label: поезд, nets: [a0, b0], ohms: 0.03, by: train, closed: [exit]}
  bond-a1: {type: traction-joint, part: near-bonds, title: "Стык левого рельса, ближняя половина", label: стык, nets: [a0, a01], ohms: 0.0003}
  bond-b1: {type: traction-joint, part: near-bonds, title: "Стык правого рельса, ближняя половина", label: стык, nets: [b0, b01], ohms: 0.0003}
  rail-a1: {type: given, part: outside, title: Левый рельс, label: рельс, nets: [a01, a1], ohms: 0.152, henries: 0.00125}
  rail-b1: {type: given, part: outside, title: Правый рельс, label: рельс, nets: [b01, b1], ohms: 0.15, henries: 0.00125}
  ballast: {type: given, part: outside, title: Балласт, label: балласт, nets: [a1, b1], ohms: 2}
  tie: {type: gauge-tie, part: tie, title: Изоляция стяжной полосы, label: стяжка, nets: [a1, b1]}
  spark-gap: {type: spark-gap, part: spark-gap, title: Искровой промежуток опоры, label: опора и земля, nets: [a1, choke-tap]}
  axle-middle: {type: given, part: outside, title: Поезд в середине, label: поезд, nets: [a1, b1], ohms: 0.03, by: train, closed: [middle]}
  bond-a2: {type: traction-joint, part: far-bonds, title: "Стык левого рельса, дальняя половина", label: стык, nets: [a1, a12], ohms: 0.0003}
  bond-b2: {type: traction-joint, part: far-bonds, title: "Стык правого рельса, дальняя половина", label: стык, nets: [b1, b12], ohms: 0.0003}
  rail-a2: {type: given, part: outside, title: Левый рельс, label: рельс, nets: [a12, a2], ohms: 0.152, henries: 0.00125}
  rail-b2: {type: given, part: outside, title: Правый рельс, label: рельс, nets: [b12, b2], ohms: 0.15, henries: 0.00125}
  axle-entry: {type: given, part: outside, title: Поезд на входном конце, label: поезд, nets: [a2, b2], ohms: 0.03, by: train, closed: [entry]}
  test-shunt: {type: alsn-shunt, part: outside, title: Измерительный шунт, label: шунт, nets: [a2, b2], ohms: 0.06, by: shunt, closed: ["on"]}
  far-choke: {type: traction-choke, part: outside, title: Дроссель-трансформатор релейного конца, label: ДТр, nets: [a2, b2], ohms: 0.003, henries: 0.005}
  traction: {type: given, part: outside, title: Обратный тяговый ток, label: тяга, nets: [far-choke-tap, choke-tap], volts: 25000, hertz: 50, ohms: 100}
  jumper-meter: {type: joint-meter, part: outside, title: ИПС-01 на перемычках, uses: {a: jumper-a, b: jumper-b}}
  bond-meter: {type: joint-meter, part: outside, title: ИПС-01 на стыках, uses: {a1: bond-a1, b1: bond-b1, a2: bond-a2, b2: bond-b2}}

  # The locomotive
  receiver:
    type: cab-receiver
    part: outside
    title: Локомотивный приёмник
    amps: 1.3
    values: {least_gap_ms: 70, most_gap_ms: 190, noise_ratio: 8}
    uses: {train: train, rhythm: tsh, gap: tsh-gap, entry-left: rail-a2, entry-right: rail-b2, middle-left: rail-a1,
           middle-right: rail-b1, exit-left: jumper-a, exit-right: jumper-b}
  cab: {type: cab-signal, part: outside, title: Локомотивный светофор, pick_seconds: 1, values: {lag_seconds: 7},
        uses: {train: train, receiver: receiver, code: code}}
indicators:
  cab:
    title: Локомотивный светофор
    signs:
      erratic: {text: огни меняются беспорядочно, when: {receiver: [noise]}}
      green: {text: зелёный, when: {cab: [green]}}
      yellow: {text: жёлтый, when: {cab: [yellow]}}
      red-yellow: {text: жёлтый с красным, when: {cab: [red-yellow]}}
      red: {text: красный, when: {cab: [red]}}
      white: {text: белый, when: {cab: [white]}}
      no-train: {text: поезда нет}
gauges:
  cam-gap: {title: Первый интервал на контакте КПТШ, element: cam-gap, quantity: gap, unit: s}
  relay-gap: {title: Первый интервал на контакте ТШ, element: tsh-gap, quantity: gap, unit: s}
  entry-gap: {title: Первый интервал на входном конце, element: tsh-gap, quantity: gap, unit: s, minutes: 2}
  entry-current: {title: Кодовый ток через шунт на входном конце, element: test-shunt}
  contact-current: {title: Кодовый ток через контакт ТШ, element: tsh-front}
  feed-volts: {title: Кодовое напряжение на дроссель-трансформаторе питающего конца, element: choke, quantity: volts, unit: V}
  traction: {title: Обратный тяговый ток в двух нитях, element: choke, quantity: traction}
  difference: {title: Ток асимметрии, element: choke, quantity: difference}
  asymmetry: {title: Коэффициент асимметрии, element: choke, quantity: asymmetry, unit: "%"}
  jumper-ohms: {title: Наибольшее переходное сопротивление перемычек, element: jumper-meter, quantity: ohms, unit: mohm, minutes: 2}
  joints: {title: Наибольшее переходное сопротивление стыков, element: bond-meter, quantity: ohms, unit: mohm, minutes: 5}
  earthing: {title: Тяговый ток в заземлении опоры, element: spark-gap, minutes: 2}
trials:
  idle: {title: Освободить участок, expect: {cab: ["off"]}, complaint: Поезда нет.}
  calm:
    title: После суток движения принять поезд на входной конец
    actions: [{set: {train: exit}, seconds: 7200}, {set: {train: away}}, {set: {train: entry}, seconds: 10}]
    expect: {receiver: [z, zh, kzh, none]}
    complaint: "Машинист доложил: огни локомотивного светофора менялись беспорядочно. На плече шли тяжёлые поезда."
  coded: {title: Проверить приём кода, after: calm, expect: {cab: [green, yellow, red-yellow]},
          complaint: "Машинист доложил: в начале участка на локомотивном светофоре белый при зелёном впереди."}
  green: {title: Проверить огонь, after: calm, expect: {cab: [green]},
          complaint: "Машинист доложил: на локомотивном светофоре жёлтый с красным при зелёном впереди."}
limits:
  block.supply: {low: 198, high: 242}
  alsn.code-current: {low: 1.4, high: 2.6}
  alsn.feed-voltage: {low: 1.8, high: 3.2}
  alsn.kt-voltage: {low: 75, high: 100}
  alsn.feed-current: {low: 0.12, high: 0.2}
  alsn.contact-current: {low: 0.28, high: 0.45}
readings:
  kt_volts: {mode: volts_ac, between: [k1, k2]}
  contact_amps: {mode: amps_ac, through: tsh-front}
  feed_rails: {mode: volts_ac, between: [a0, b0]}
  left_rail: {mode: amps_ac, through: jumper-a}
  right_rail: {mode: amps_ac, through: jumper-b}
  axle_amps: {mode: amps_ac, through: axle-entry}
  ri_coil: {mode: volts_dc, between: [ri-in, m]}
sheets:
  rhythm:
    title: Трансмиттер и реле
    ladders: [[p, m, battery, kv-front, cam-contact, tsh-coil, tsh-board]]
    rows: [[request, kv-coil], [ri-wire, ri-coil], [supply, kpt-fuse, motor-coil]]
  feed:
    title: Питающий конец
    ladders:
      - [c1, c2, converter, fuse, kt, limiter, tsh-front]
      - [k4, k2, core-out, core-back, it]
    rows: [[ri-front, quench-resistor, quench-capacitor]]
  rails:
    title: Рельсы и тяговый ток
    ladders:
      - [j1, j2, choke, jumper-a, jumper-b, axle-exit, bond-a1, bond-b1, rail-a1, rail-b1]
      - [a1, b1, ballast, tie, axle-middle, bond-a2, bond-b2, rail-a2, rail-b2]
      - [a2, b2, axle-entry, test-shunt, far-choke]
    rows: [[traction, spark-gap]]
