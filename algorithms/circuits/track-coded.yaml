id: track-coded
title: Перегонная кодовая рельсовая цепь 25 Гц
family: track
assumes:
  - Нормаль, длина и номиналы этой цепи приняты для модели. К настоящей рельсовой цепи они не относятся.
  - Рельсы разбиты на четыре отрезка. Мокрый балласт — 0,95 Ом·км, сухой — 50 Ом·км.
  - Тягового тока и средних точек дроссель-трансформаторов нет. Пробитый изолирующий стык подключает смежную цепь параллельно этой.
  - 'Код показан как установившееся состояние: приборы читают напряжение и ток импульса. Длительности импульсов не моделируются.'
  - Дешифратор и выбор кода относятся к схеме сигнальной точки. Без кода участок считается занятым.
  - Импульсы смежной цепи не совпадают со своими, поэтому в модели им дана частота 25,1 Гц.
place: cabinet

parts:
  supply: Питание шкафа питающего конца
  fuse: Предохранитель преобразователя
  feed: Преобразователь частоты ПЧ-50/25
  limiter: Ограничивающий резистор
  transmitter: Трансмиттерное реле Т
  feed-link: Дужка питающего конца
  code-fuse: Предохранитель трансмиттера
  motor: Кодовый трансмиттер КПТШ
  choice: Контакты выбора кода
  feed-matching: Согласующий трансформатор питающего конца
  feed-arrester: Выравниватель питающего конца
  feed-breaker: Автоматический выключатель питающего конца
  feed-cable: Кабель к ДТ питающего конца
  feed-choke: Дроссель-трансформатор питающего конца
  feed-jumpers: Перемычки питающего конца
  test-shunt: Испытательный шунт
  rails-1: Рельсы 0–400 м
  rails-2: Рельсы 400–800 м
  wheels: Головки рельсов и колёса
  rails-3: Рельсы 800–1200 м
  rails-4: Рельсы 1200–1600 м
  driver: Машинист последнего поезда
  relay-joint: Изолирующий стык релейного конца
  relay-neighbour: Смежная РЦ у релейного конца
  relay-choke: Дроссель-трансформатор релейного конца
  relay-jumpers: Перемычки релейного конца
  relay-matching: Согласующий трансформатор релейного конца
  relay-arrester: Выравниватель релейного конца
  relay-breaker: Автоматический выключатель релейного конца
  relay-cable: Кабель к ДТ релейного конца
  filter: Путевой фильтр ФП-25
  relay-link: Дужка релейного конца
  relay: Импульсное путевое реле И
  decoder: Дешифратор

test_points:
  supply-a: Питание шкафа, прямой провод
  supply-b: Питание шкафа, обратный провод
  fused: Вход преобразователя
  fed: Выход преобразователя
  limited: После ограничивающего резистора
  feed-out: После контакта реле Т
  code-fused: Питание трансмиттера
  cammed: После контакта трансмиттера
  chosen: Обмотка реле Т
  feed-box-a: Первичная обмотка трансформатора питающего конца, провод 1
  feed-box-b: Первичная обмотка трансформатора питающего конца, провод 2
  feed-low: Между трансформатором и выключателем питающего конца
  feed-lead-a: Кабель к ДТ в шкафу питающего конца
  feed-extra-a: Дополнительная обмотка ДТ питающего конца, провод 1
  feed-extra-b: Дополнительная обмотка ДТ питающего конца, провод 2
  feed-main-a: Основная обмотка ДТ питающего конца, провод 1
  feed-main-b: Основная обмотка ДТ питающего конца, провод 2
  a0: Рельс 1, 0 м
  b0: Рельс 2, 0 м
  a1: Рельс 1, 400 м
  b1: Рельс 2, 400 м
  a2: Рельс 1, 800 м
  b2: Рельс 2, 800 м
  a3: Рельс 1, 1200 м
  b3: Рельс 2, 1200 м
  a4: Рельс 1, 1600 м
  b4: Рельс 2, 1600 м
  relay-next: Рельс за изолирующим стыком релейного конца
  relay-extra-a: Дополнительная обмотка ДТ релейного конца, провод 1
  relay-extra-b: Дополнительная обмотка ДТ релейного конца, провод 2
  relay-main-a: Основная обмотка ДТ релейного конца, провод 1
  relay-main-b: Основная обмотка ДТ релейного конца, провод 2
  relay-low: Между трансформатором и выключателем релейного конца
  relay-lead-a: Кабель к ДТ в шкафу релейного конца
  relay-box-a: Вход фильтра, провод 1
  relay-box-b: Вход фильтра, провод 2
  filtered: Выход фильтра
  relay-a: Обмотка реле И, вывод 1
  relay-b: Обмотка реле И, вывод 2
marks: {b0: 0 м, b1: 400 м, b2: 800 м, b3: 1200 м, b4: 1600 м, feed-extra-b: к ДТ}

places:
  next-cabinet: [supply, fuse, feed, limiter, transmitter, feed-link, code-fuse, motor, choice, supply-a, supply-b, fused,
      fed, limited, feed-out, code-fused, cammed, chosen, feed-box-a, feed-box-b, feed-current, feed-matching,
      feed-arrester, feed-breaker, feed-low, feed-breaker-current, feed-cable, feed-lead-a, feed-choke, feed-jumpers,
      feed-extra-a, feed-extra-b, feed-main-a, feed-main-b, a0, b0, current-0, sent]
  rails: [test-shunt, rails-1, current-1, joints-1, a1, b1, rails-2, current-2, joints-2, a2, b2, wheels, rails-3,
      current-3, joints-3, a3, b3, rails-4, joints-4]
  panel: [driver, panel]

controls:
  train: {title: Поезд, positions: {away: нет на участке, on: на участке}}
  shunt: {title: 'Испытательный шунт 0,06 Ом', positions: {off: снят, '0': 0 м от питающего конца,
      '400': 400 м от питающего конца, '800': 800 м от питающего конца, '1200': 1200 м от питающего конца,
      '1600': 1600 м от питающего конца}}
  ballast: {title: Балласт, drawn: true, positions: {dry: сухой, wet: мокрый}}
  mains: {title: Электропитание, positions: {on: есть, off: нет}}
  code: {title: 'Код, подаваемый в рельсы', positions: {z: З, zh: Ж, kzh: КЖ, none: нет}}

removable:
  feed-link: [feed-link]
  relay-link: [relay-link]

elements:
  # The feed end, at the next signal
  supply: {type: track-supply, part: supply, title: Питание шкафа питающего конца, label: 220 В, nets: [supply-a,
      supply-b], volts: 220, hertz: 50, ohms: 2, by: mains, closed: [on]}
  fuse: {type: fuse, part: fuse, title: Предохранитель преобразователя, label: Пр, nets: [supply-a, fused], amps: 2}
  feed: {type: track-converter, part: feed, title: Преобразователь частоты ПЧ-50/25, label: ПЧ-50/25, nets: [fused,
      supply-b], out: [fed, feed-box-b], ohms: 500, volts: 63, hertz: 25, values: {least: 160, inner: 5}}
  limiter: {type: track-limiter, part: limiter, title: Ограничивающий резистор, label: Rо, nets: [fed, limited], ohms: 250}
  key: {type: track-code-contact, part: transmitter, title: Контакт реле Т в цепи питания РЦ, label: Т, nets: [limited,
      feed-out], uses: {relay: transmitter}}
  feed-link: {type: link, part: feed-link, title: Дужка питающего конца, label: дужка, nets: [feed-out, feed-box-a]}
  code-fuse: {type: fuse, part: code-fuse, title: Предохранитель трансмиттера, label: Пр, nets: [supply-a, code-fused],
      amps: 1}
  motor-coil: {type: coil, part: motor, title: Двигатель трансмиттера, label: КПТ, nets: [code-fused, supply-b], ohms: 2200}
  motor: {type: track-code-motor, part: motor, title: Кодовый трансмиттер, windings: {motor-coil: 0.07}}
  cam: {type: contact, part: motor, title: Контакт кодовой шайбы, label: КПТ, nets: [code-fused, cammed], by: motor,
      closed: [up]}
  choice: {type: contact, part: choice, title: Контакты выбора кода, label: выбор кода, nets: [cammed, chosen], by: code,
      closed: [z, zh, kzh]}
  transmitter-coil: {type: coil, part: transmitter, title: Обмотка реле Т, label: Т, nets: [chosen, supply-b], ohms: 8000}
  transmitter: {type: track-transmitter-relay, part: transmitter, title: Трансмиттерное реле Т,
      windings: {transmitter-coil: 0.018}}
  feed-matching: {type: transformer, part: feed-matching, title: Согласующий трансформатор питающего конца, label: ПРТ-А,
      nets: [feed-box-a, feed-box-b], out: [feed-low, feed-extra-b], ratio: 0.1093, ohms: 15, henries: 30}
  feed-arrester: {type: track-arrester, part: feed-arrester, title: Выравниватель питающего конца, label: выравн.,
      nets: [feed-low, feed-extra-b]}
  feed-breaker: {type: track-breaker, part: feed-breaker, title: Автоматический выключатель питающего конца, label: АВМ,
      nets: [feed-low, feed-lead-a], ohms: 0.1}
  feed-core: {type: track-core, part: feed-cable, title: Жила кабеля к ДТ питающего конца, label: жила,
      nets: [feed-lead-a, feed-extra-a], ohms: 0.2}
  feed-pair: {type: track-arrester, part: feed-cable, title: Изоляция кабеля к ДТ питающего конца, label: изоляция,
      nets: [feed-extra-a, feed-extra-b]}
  feed-choke: {type: rail-choke, part: feed-choke, title: Дроссель-трансформатор питающего конца, label: ДТ,
      nets: [feed-main-a, feed-main-b], out: [feed-extra-a, feed-extra-b], ratio: 3, ohms: 0.01, henries: 0.0064}
  feed-jumper-1: {type: rail-jumper, part: feed-jumpers, title: Перемычка питающего конца к рельсу 1, label: перемычка,
      nets: [feed-main-a, a0], ohms: 0.01}
  feed-jumper-2: {type: rail-jumper, part: feed-jumpers, title: Перемычка питающего конца к рельсу 2, label: перемычка,
      nets: [feed-main-b, b0], ohms: 0.01}
  # The rails, from the feed end
  shunt-0: {type: given, part: test-shunt, title: Шунт на 0 м, label: шунт, nets: [a0, b0], ohms: 0.06, by: shunt,
      closed: ['0']}
  rails-1: {type: rails, part: rails-1, title: Рельсы 0–400 м, label: 0–400 м, nets: [a0, b0], out: [a1, b1], hertz: 25,
      ohms: 0.5, degrees: 52, values: {metres: 400}, uses: {ballast: ballast}}
  shunt-400: {type: given, part: test-shunt, title: Шунт на 400 м, label: шунт, nets: [a1, b1], ohms: 0.06, by: shunt,
      closed: ['400']}
  rails-2: {type: rails, part: rails-2, title: Рельсы 400–800 м, label: 400–800 м, nets: [a1, b1], out: [a2, b2],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 400}, uses: {ballast: ballast}}
  shunt-800: {type: given, part: test-shunt, title: Шунт на 800 м, label: шунт, nets: [a2, b2], ohms: 0.06, by: shunt,
      closed: ['800']}
  wheels: {type: wheels, part: wheels, title: Поездной шунт, label: поезд, nets: [a2, b2], ohms: 0.02, by: train,
      closed: [on]}
  rails-3: {type: rails, part: rails-3, title: Рельсы 800–1200 м, label: 800–1200 м, nets: [a2, b2], out: [a3, b3],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 400}, uses: {ballast: ballast}}
  shunt-1200: {type: given, part: test-shunt, title: Шунт на 1200 м, label: шунт, nets: [a3, b3], ohms: 0.06, by: shunt,
      closed: ['1200']}
  rails-4: {type: rails, part: rails-4, title: Рельсы 1200–1600 м, label: 1200–1600 м, nets: [a3, b3], out: [a4, b4],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 400}, uses: {ballast: ballast}}
  shunt-1600: {type: given, part: test-shunt, title: Шунт на 1600 м, label: шунт, nets: [a4, b4], ohms: 0.06, by: shunt,
      closed: ['1600']}
  driver: {type: track-driver, part: driver, title: Машинист последнего поезда, amps: 1.05, ohms: 0.02, hertz: 25,
      uses: {entry: rails-4, exit: rails-1, key: key}}
  # The relay end, at the signal that guards the section
  relay-joint: {type: rail-insulation, part: relay-joint, title: Изолирующий стык релейного конца, label: изостык,
      nets: [a4, relay-next], ohms: 1000}
  relay-neighbour: {type: given, part: relay-neighbour, title: Смежная РЦ у релейного конца, label: смежная РЦ,
      nets: [relay-next, b4], volts: 2.5, hertz: 25.1, ohms: 0.5, by: mains, closed: [on]}
  relay-choke: {type: rail-choke, part: relay-choke, title: Дроссель-трансформатор релейного конца, label: ДТ,
      nets: [relay-main-a, relay-main-b], out: [relay-extra-a, relay-extra-b], ratio: 3, ohms: 0.01, henries: 0.0064}
  relay-jumper-1: {type: rail-jumper, part: relay-jumpers, title: Перемычка релейного конца к рельсу 1, label: перемычка,
      nets: [relay-main-a, a4], ohms: 0.01}
  relay-jumper-2: {type: rail-jumper, part: relay-jumpers, title: Перемычка релейного конца к рельсу 2, label: перемычка,
      nets: [relay-main-b, b4], ohms: 0.01}
  relay-matching: {type: transformer, part: relay-matching, title: Согласующий трансформатор релейного конца,
      label: ПРТ-А, nets: [relay-box-a, relay-box-b], out: [relay-low, relay-extra-b], ratio: 0.1093, ohms: 15, henries: 30}
  relay-arrester: {type: track-arrester, part: relay-arrester, title: Выравниватель релейного конца, label: выравн.,
      nets: [relay-low, relay-extra-b]}
  relay-breaker: {type: track-breaker, part: relay-breaker, title: Автоматический выключатель релейного конца, label: АВМ,
      nets: [relay-low, relay-lead-a], ohms: 0.1}
  relay-core: {type: track-core, part: relay-cable, title: Жила кабеля к ДТ релейного конца, label: жила,
      nets: [relay-lead-a, relay-extra-a], ohms: 0.2}
  relay-pair: {type: track-arrester, part: relay-cable, title: Изоляция кабеля к ДТ релейного конца, label: изоляция,
      nets: [relay-extra-a, relay-extra-b]}
  filter: {type: track-filter, part: filter, title: Путевой фильтр ФП-25, label: ФП-25, nets: [relay-box-a, relay-box-b],
      out: [filtered, relay-b], ohms: 100, henries: 25, farads: 1.621e-06}
  relay-link: {type: link, part: relay-link, title: Дужка релейного конца, label: дужка, nets: [filtered, relay-a]}
  relay-coil: {type: coil, part: relay, title: Обмотка импульсного реле с выпрямителем, label: И, nets: [relay-a,
      relay-b], ohms: 200}
  relay: {type: track-impulse-relay, part: relay, title: Импульсное путевое реле И, windings: {relay-coil: 0.016},
      hertz: 25, uses: {key: key}}
  received: {type: logic, part: decoder, title: Принятый код, rests: none, rules: {z: [{relay: [pulsing], code: [z]}],
      zh: [{relay: [pulsing], code: [zh]}], kzh: [{relay: [pulsing], code: [kzh]}], steady: [{relay: [up]}]},
      drop_seconds: 0.3}
  track: {type: logic, part: decoder, title: Свободность блок-участка, rests: down, rules: {up: [{received: [z, zh,
      kzh]}]}, drop_seconds: 0.5}

indicators:
  code-in: {title: Код на реле И, signs: {z: {text: З, when: {received: [z]}}, zh: {text: Ж, when: {received: [zh]}},
      kzh: {text: КЖ, when: {received: [kzh]}}, steady: {text: непрерывный ток, when: {received: [steady]}},
      none: {text: нет}}}
  sent: {title: 'Напряжение в интервалах кода, питающий конец', signs: {steady: {text: не спадает, when: {key: [up],
      feed: [on]}}, pulsing: {text: нет}}}
  sent-here: {title: 'Напряжение в интервалах кода, реле И', signs: {steady: {text: не спадает, when: {key: [up],
      relay: [up]}}, pulsing: {text: нет}}}
  panel: {title: Участок на табло, signs: {free: {text: свободен, when: {track: [up]}}, occupied: {text: занят}}}
  armature: {title: Путевое реле, signs: {up: {text: работает в такт коду, when: {relay: [pulsing]}},
      down: {text: не работает в такт коду}}}

gauges:
  feed-current: {title: Ток в первичной обмотке трансформатора питающего конца, element: feed-link, unit: mA}
  feed-breaker-current: {title: Ток через выключатель питающего конца, element: feed-breaker, unit: mA}
  current-0: {title: 'Индикатор тока, 0 м', element: rails-1}
  current-1: {title: 'Индикатор тока, 400 м', element: rails-1, quantity: out}
  joints-1: {title: 'Наибольшее падение напряжения на стыке, 0–400 м', element: rails-1, quantity: joint, unit: mV,
      minutes: 3}
  current-2: {title: 'Индикатор тока, 800 м', element: rails-2, quantity: out}
  joints-2: {title: 'Наибольшее падение напряжения на стыке, 400–800 м', element: rails-2, quantity: joint, unit: mV,
      minutes: 3}
  current-3: {title: 'Индикатор тока, 1200 м', element: rails-3, quantity: out}
  joints-3: {title: 'Наибольшее падение напряжения на стыке, 800–1200 м', element: rails-3, quantity: joint, unit: mV,
      minutes: 3}
  current-4: {title: 'Индикатор тока, 1600 м', element: rails-4, quantity: out}
  joints-4: {title: 'Наибольшее падение напряжения на стыке, 1200–1600 м', element: rails-4, quantity: joint, unit: mV,
      minutes: 3}
  relay-joint-current: {title: Индикатор тока на изолирующем стыке релейного конца, element: relay-joint}
  relay-jumper-current: {title: Индикатор тока на перемычке релейного конца, element: relay-jumper-1}
  relay-breaker-current: {title: Ток через выключатель релейного конца, element: relay-breaker, unit: mA}
  level: {title: Напряжение на путевом реле, element: relay-coil, quantity: volts, unit: V}

trials:
  free: {title: Посмотреть на свободный участок, expect: {track: [up]},
      complaint: 'Участок свободен, а показывает занятость.'}
  train: {title: Занять участок поездом, actions: [{set: {train: on}}], expect: {track: [down]},
      complaint: Участок под поездом показывает свободность.}
  clears: {title: Пропустить поезд, after: train, actions: [{set: {train: away}}], expect: {track: [up]},
      complaint: 'Поезд ушёл, а занятость осталась.'}
  shunt-feed: {title: Наложить шунт на питающем конце, actions: [{set: {shunt: '0'}}], expect: {track: [down],
      relay: [down]}, complaint: Шунт на питающем конце не обесточивает путевое реле или не даёт занятости.}
  shunt-far: {title: Наложить шунт на релейном конце, actions: [{set: {shunt: '1600'}}], expect: {track: [down],
      relay: [down]}, complaint: Шунт на релейном конце не обесточивает путевое реле или не даёт занятости.}

limits:
  track.residual: {high: 2}
  track.relay-voltage: {low: 4.6, high: 10.0}
  track.filter-input: {low: 7.1, high: 15}
  track.relay-choke: {low: 0.81, high: 1.8}
  track.relay-choke-current: {low: 210, high: 450}
  track.rail-voltage: {low: 0.29}
  track.rail-current: {low: 0.7}
  track.stray-current: {high: 0.03}
  track.transmitter-voltage: {low: 190, high: 250}
  block.supply: {low: 190, high: 250}
  track.feed-cable: {low: 35, high: 53}
  track.feed-current: {low: 92, high: 130}
  track.feed-voltage: {low: 53, high: 72}
  track.feed-rails: {low: 1.1, high: 1.9}
  track.feed-choke: {low: 3.5, high: 5.7}
  track.feed-choke-current: {low: 770, high: 1100}
  track.joint-drop: {high: 30}

readings:
  feed_rails: {mode: volts_ac, between: [a0, b0]}
  middle_rails: {mode: volts_ac, between: [a2, b2]}
  relay_rails: {mode: volts_ac, between: [a4, b4]}
  jumper_amps: {mode: amps_ac, through: feed-jumper-1}
  relay_ac: {mode: volts_ac, between: [relay-a, relay-b]}

dangerous:
  wheels.rust: Плёнка изолирует колёса от рельсов, и участок под поездом свободен.
  wheels.light: Сопротивление шунта выше нормативного, и участок под подвижной единицей свободен.
  feed.high: Остаточного напряжения при шунте хватает, чтобы реле не отпало.
  limiter.short: Без ограничителя шунт у питающего конца слабо снижает напряжение.

sheets:
  code: {title: Трансмиттер и реле Т, ladders: [[supply-a, supply-b, code-fuse, motor-coil, cam, choice, transmitter-coil]]}
  feed: {title: Питающий конец, ladders: [[supply-a, supply-b, supply, fuse, feed, limiter, key, feed-link, feed-matching,
      feed-arrester, feed-breaker, feed-core, feed-pair, feed-choke, feed-jumper-1, feed-jumper-2]]}
  rails: {title: Рельсовая линия, ladders: [[a0, b0, shunt-0, rails-1, shunt-400, rails-2, shunt-800, wheels, rails-3,
      shunt-1200, rails-4, shunt-1600]]}
  relay: {title: Релейный конец, ladders: [[a4, b4, relay-jumper-1, relay-jumper-2, relay-choke, relay-pair, relay-core,
      relay-breaker, relay-arrester, relay-matching, filter, relay-link, relay-coil]], rows: [[relay-joint,
      relay-neighbour]]}
