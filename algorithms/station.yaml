# The training station. It is invented, and mixes systems that no real station has together.
# West is the line to the neighbour, east a headshunt. `at` and `lines` are on a panel 760 wide.
id: training
title: Учебная
height: 430

sections:
  b5: {name: 5П, circuit: track-coded, at: [190, 62], lines: [{path: M96 62H286}]}
  b3: {name: 3П, circuit: track-coded, at: [390, 62], lines: [{path: M294 62H486}]}
  b1: {name: 1П, circuit: track-coded, at: [590, 62], lines: [{path: M494 62H690}]}
  np: {name: НП, circuit: track-tonal, at: [66, 270], lines: [{path: M24 270H96}]}
  west:
    name: 1-3СП
    circuit: track-branched
    at: [132, 336]
    lines:
      - {path: M104 270H130}
      - {path: M130 270L200 190H266, when: {p1: minus}}
      - {path: M130 270H196, when: {p1: plus}}
      - {path: M196 270H266, when: {p1: plus, p3: plus}}
      - {path: M196 270L250 350H266, when: {p1: plus, p3: minus}}
  t2: {name: 2П, circuit: track-phase, at: [370, 190], lines: [{path: M274 190H466}]}
  t1: {name: IП, circuit: track-phase, at: [370, 270], lines: [{path: M274 270H466}]}
  t4: {name: 4П, circuit: track-tonal, at: [370, 350], lines: [{path: M274 350H466}]}
  east:
    name: 2-4СП
    circuit: track-branched
    at: [604, 336]
    lines:
      - {path: M622 270H600}
      - {path: M600 270L530 190H474, when: {p2: minus}}
      - {path: M600 270H540, when: {p2: plus}}
      - {path: M540 270H474, when: {p2: plus, p4: plus}}
      - {path: M540 270L488 350H474, when: {p2: plus, p4: minus}}
  mp: {name: М2П, circuit: track-phase, at: [657, 270], lines: [{path: M630 270H684}]}
  spur: {name: ТП, circuit: track-phase, at: [722, 270], lines: [{path: M692 270H748}]}

points:
  p1: {name: "1", circuit: point-2-wire, section: west, at: [130, 270]}
  p3: {name: "3", circuit: point-5-wire, section: west, at: [196, 270]}
  p2: {name: "2", circuit: point-2-wire, section: east, at: [600, 270]}
  p4: {name: "4", circuit: point-5-wire, section: east, at: [540, 270]}

signals:
  s5: {name: "5", circuit: block-signal, guards: b5, at: [112, 96]}
  s3: {name: "3", circuit: block-signal, guards: b3, at: [310, 96]}
  s1: {name: "1", circuit: block-signal, guards: b1, at: [510, 96]}
  n: {name: Н, circuit: signal-entry, at: [40, 326]}
  ch2: {name: Ч2, at: [292, 160]}
  ch1: {name: ЧI, at: [292, 240]}
  ch4: {name: Ч4, at: [292, 320]}
  m6: {name: М6, at: [446, 220]}
  m4: {name: М4, at: [446, 300]}
  m8: {name: М8, at: [446, 380]}
  m2: {name: М2, at: [700, 212]}

# `over` is the approach, the two sections that the route locks, and the destination.
routes:
  n-t1: {signal: n, circuit: mrc-train, over: [b1, np, west, t1], points: {p1: plus, p3: plus}}
  n-t2: {signal: n, circuit: mrc-train, over: [b1, np, west, t2], points: {p1: minus}}
  n-t4: {signal: n, circuit: mrc-train, over: [b1, np, west, t4], points: {p1: plus, p3: minus}}
  ch1-out: {signal: ch1, circuit: mrc-train, over: [t1, west, np, b1], points: {p1: plus, p3: plus}}
  ch2-out: {signal: ch2, circuit: mrc-train, over: [t2, west, np, b1], points: {p1: minus}}
  ch4-out: {signal: ch4, circuit: mrc-train, over: [t4, west, np, b1], points: {p1: plus, p3: minus}}
  m2-t1: {signal: m2, circuit: mrc-shunting, shunting: true, over: [spur, mp, east, t1], points: {p2: plus, p4: plus}}
  m2-t2: {signal: m2, circuit: mrc-shunting, shunting: true, over: [spur, mp, east, t2], points: {p2: minus}}
  m2-t4: {signal: m2, circuit: mrc-shunting, shunting: true, over: [spur, mp, east, t4], points: {p2: plus, p4: minus}}
  m4-spur: {signal: m4, circuit: mrc-shunting, shunting: true, over: [t1, east, mp, spur], points: {p2: plus, p4: plus}}
  m6-spur: {signal: m6, circuit: mrc-shunting, shunting: true, over: [t2, east, mp, spur], points: {p2: minus}}
  m8-spur: {signal: m8, circuit: mrc-shunting, shunting: true, over: [t4, east, mp, spur], points: {p2: plus, p4: minus}}

entry: n
line: [s5, s3, s1]

# Of several circuits the first is fitted, unless the fault is in another.
plant:
  power: {title: Вводная панель, circuits: [power-pv1-eck, power-pv-eck, power-pv-60]}
  computer: {title: УВК ЭЦ-ЕМ, circuits: [ecem-uvk]}
  direction: {title: Смена направления, circuits: [direction-4-wire]}
  alsn: {title: АЛСН на участке 1П, circuits: [alsn]}
