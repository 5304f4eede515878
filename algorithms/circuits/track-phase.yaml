id: track-phase
title: Станционная фазочувствительная рельсовая цепь 25 Гц
family: track
assumes:
  - Нормаль, длина и номиналы этой цепи приняты для модели. К настоящей рельсовой цепи они не относятся.
  - Рельсы разбиты на четыре отрезка. Мокрый балласт — 0,95 Ом·км, сухой — 50 Ом·км.
  - Тягового тока и средних точек дроссель-трансформаторов нет. Пробитый изолирующий стык подключает смежную цепь параллельно этой.
  - Преобразователи 25 Гц заменены двумя источниками, местный опережает путевой на 90°. Кодирования АЛСН нет.

parts:
  supply: Путевой преобразователь 25 Гц
  fuse: Предохранитель питания РЦ
  feed: Путевой трансформатор ПТ
  limiter: Ограничивающий резистор
  feed-link: Дужка питающего конца
  feed-cable: Кабель питающего конца
  feed-matching: Согласующий трансформатор питающего конца
  feed-arrester: Выравниватель питающего конца
  feed-breaker: Автоматический выключатель питающего конца
  feed-choke: Дроссель-трансформатор питающего конца
  feed-jumpers: Перемычки питающего конца
  feed-joint: Изолирующий стык питающего конца
  feed-neighbour: Смежная РЦ у питающего конца
  test-shunt: Испытательный шунт
  rails-1: Рельсы 0–200 м
  rails-2: Рельсы 200–400 м
  wheels: Головки рельсов и колёса
  rails-3: Рельсы 400–600 м
  rails-4: Рельсы 600–800 м
  relay-joint: Изолирующий стык релейного конца
  relay-neighbour: Смежная РЦ у релейного конца
  relay-choke: Дроссель-трансформатор релейного конца
  relay-jumpers: Перемычки релейного конца
  relay-matching: Согласующий трансформатор релейного конца
  relay-arrester: Выравниватель релейного конца
  relay-breaker: Автоматический выключатель релейного конца
  relay-cable: Кабель релейного конца
  relay-link: Дужка релейного конца
  stranger: Изоляция релейных жил от чужой цепи
  local-supply: Местный преобразователь 25 Гц
  local-fuse: Предохранитель местных обмоток
  relay-trap: Защитный блок реле П
  relay: Путевое реле П (ДСШ)
  battery: Станционная батарея
  track: Повторитель путевого реле П1

test_points:
  supply-a: Питание 25 Гц до предохранителя
  supply-b: Питание 25 Гц, обратный провод
  fused: Питание 25 Гц после предохранителя
  fed: Выход трансформатора ПТ
  feed-out: После ограничивающего резистора
  feed-cross-a: Кабель питающего конца на кроссе, провод 1
  feed-cross-b: Кабель питающего конца на кроссе, провод 2
  feed-box-a: Кабель в ящике питающего конца, провод 1
  feed-box-b: Кабель в ящике питающего конца, провод 2
  feed-low: Между трансформатором и выключателем питающего конца
  feed-extra-a: Дополнительная обмотка ДТ питающего конца, провод 1
  feed-extra-b: Дополнительная обмотка ДТ питающего конца, провод 2
  feed-main-a: Основная обмотка ДТ питающего конца, провод 1
  feed-main-b: Основная обмотка ДТ питающего конца, провод 2
  feed-next: Рельс за изолирующим стыком питающего конца
  a0: Рельс 1, 0 м
  b0: Рельс 2, 0 м
  a1: Рельс 1, 200 м
  b1: Рельс 2, 200 м
  a2: Рельс 1, 400 м
  b2: Рельс 2, 400 м
  a3: Рельс 1, 600 м
  b3: Рельс 2, 600 м
  a4: Рельс 1, 800 м
  b4: Рельс 2, 800 м
  relay-next: Рельс за изолирующим стыком релейного конца
  relay-extra-a: Дополнительная обмотка ДТ релейного конца, провод 1
  relay-extra-b: Дополнительная обмотка ДТ релейного конца, провод 2
  relay-main-a: Основная обмотка ДТ релейного конца, провод 1
  relay-main-b: Основная обмотка ДТ релейного конца, провод 2
  relay-low: Между трансформатором и выключателем релейного конца
  relay-box-a: Кабель в ящике релейного конца, провод 1
  relay-box-b: Кабель в ящике релейного конца, провод 2
  relay-cross-a: Кабель релейного конца на кроссе, провод 1
  local-a: Местное питание до предохранителя
  local-fused: Местная обмотка, вывод 1
  local-b: Местная обмотка, вывод 2
  relay-a: Путевая обмотка реле П, вывод 1
  relay-b: Путевая обмотка реле П, вывод 2
  p: Плюс батареи
  m: Минус батареи
  repeater-coil: Обмотка повторителя
marks: {b0: 0 м, b1: 200 м, b2: 400 м, b3: 600 м, b4: 800 м, p: П, m: М, feed-cross-b: кросс, feed-extra-b: к ДТ,
    relay-box-b: кабель, relay-b: кросс}

places:
  feed-end: [feed-cable, feed-box-a, feed-box-b, feed-matching, feed-arrester, feed-breaker, feed-low,
      feed-breaker-current, feed-box-current, feed-choke, feed-jumpers, feed-extra-a, feed-extra-b, feed-main-a,
      feed-main-b, feed-jumper-current, feed-joint, feed-neighbour, feed-next, feed-joint-current, a0, b0, current-0]
  rails: [test-shunt, rails-1, current-1, joints-1, a1, b1, rails-2, current-2, joints-2, a2, b2, wheels, rails-3,
      current-3, joints-3, a3, b3, rails-4, joints-4]
  relay-end: [current-4, a4, b4, relay-joint, relay-neighbour, relay-next, relay-joint-current, relay-choke,
      relay-jumpers, relay-extra-a, relay-extra-b, relay-main-a, relay-main-b, relay-jumper-current, relay-matching,
      relay-arrester, relay-breaker, relay-low, relay-breaker-current, relay-box-a, relay-box-b, relay-cable,
      relay-box-current]
  panel: [panel]

controls:
  train: {title: Поезд, positions: {away: нет на участке, on: на участке}}
  shunt: {title: 'Испытательный шунт 0,06 Ом', positions: {off: снят, '0': 0 м от питающего конца,
      '200': 200 м от питающего конца, '400': 400 м от питающего конца, '600': 600 м от питающего конца,
      '800': 800 м от питающего конца}}
  ballast: {title: Балласт, drawn: true, positions: {dry: сухой, wet: мокрый}}
  mains: {title: Электропитание, positions: {on: есть, off: нет}}

removable:
  feed-link: [feed-link]
  relay-link: [relay-link]

elements:
  # The feed, in the relay room
  supply: {type: track-supply, part: supply, title: Путевой преобразователь 25 Гц, label: ПЧ путевой, nets: [supply-a,
      supply-b], volts: 220, hertz: 25, ohms: 5, by: mains, closed: [on]}
  fuse: {type: fuse, part: fuse, title: Предохранитель питания РЦ, label: Пр, nets: [supply-a, fused], amps: 2}
  feed: {type: track-transformer, part: feed, title: Путевой трансформатор ПТ, label: ПТ, nets: [fused, supply-b],
      out: [fed, feed-cross-b], ratio: 0.33, ohms: 30, henries: 60}
  limiter: {type: track-limiter, part: limiter, title: Ограничивающий резистор, label: Rо, nets: [fed, feed-out], ohms: 500}
  feed-link: {type: link, part: feed-link, title: Дужка питающего конца, label: дужка, nets: [feed-out, feed-cross-a]}
  # The feed end
  feed-core-1: {type: track-core, part: feed-cable, title: Жила 1 кабеля питающего конца, label: жила,
      nets: [feed-cross-a, feed-box-a], ohms: 25}
  feed-core-2: {type: track-core, part: feed-cable, title: Жила 2 кабеля питающего конца, label: жила,
      nets: [feed-cross-b, feed-box-b], ohms: 25}
  feed-pair: {type: track-pair, part: feed-cable, title: Изоляция кабеля питающего конца, label: изоляция,
      nets: [feed-box-a, feed-box-b]}
  feed-matching: {type: transformer, part: feed-matching, title: Согласующий трансформатор питающего конца, label: ПРТ-А,
      nets: [feed-box-a, feed-box-b], out: [feed-low, feed-extra-b], ratio: 0.0769, ohms: 100, henries: 60}
  feed-arrester: {type: track-arrester, part: feed-arrester, title: Выравниватель питающего конца, label: выравн.,
      nets: [feed-low, feed-extra-b]}
  feed-breaker: {type: track-breaker, part: feed-breaker, title: Автоматический выключатель питающего конца, label: АВМ,
      nets: [feed-low, feed-extra-a], ohms: 0.1}
  feed-choke: {type: rail-choke, part: feed-choke, title: Дроссель-трансформатор питающего конца, label: ДТ,
      nets: [feed-main-a, feed-main-b], out: [feed-extra-a, feed-extra-b], ratio: 3, ohms: 0.01, henries: 0.0064}
  feed-jumper-1: {type: rail-jumper, part: feed-jumpers, title: Перемычка питающего конца к рельсу 1, label: перемычка,
      nets: [feed-main-a, a0], ohms: 0.01}
  feed-jumper-2: {type: rail-jumper, part: feed-jumpers, title: Перемычка питающего конца к рельсу 2, label: перемычка,
      nets: [feed-main-b, b0], ohms: 0.01}
  feed-joint: {type: rail-insulation, part: feed-joint, title: Изолирующий стык питающего конца, label: изостык,
      nets: [a0, feed-next], ohms: 1000}
  feed-neighbour: {type: given, part: feed-neighbour, title: Смежная РЦ у питающего конца, label: смежная РЦ,
      nets: [feed-next, b0], volts: 0.4, hertz: 25, degrees: 180, ohms: 0.15, by: mains, closed: [on]}
  # The rails, from the feed end
  shunt-0: {type: given, part: test-shunt, title: Шунт на 0 м, label: шунт, nets: [a0, b0], ohms: 0.06, by: shunt,
      closed: ['0']}
  rails-1: {type: rails, part: rails-1, title: Рельсы 0–200 м, label: 0–200 м, nets: [a0, b0], out: [a1, b1], hertz: 25,
      ohms: 0.5, degrees: 52, values: {metres: 200}, uses: {ballast: ballast}}
  shunt-200: {type: given, part: test-shunt, title: Шунт на 200 м, label: шунт, nets: [a1, b1], ohms: 0.06, by: shunt,
      closed: ['200']}
  rails-2: {type: rails, part: rails-2, title: Рельсы 200–400 м, label: 200–400 м, nets: [a1, b1], out: [a2, b2],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 200}, uses: {ballast: ballast}}
  shunt-400: {type: given, part: test-shunt, title: Шунт на 400 м, label: шунт, nets: [a2, b2], ohms: 0.06, by: shunt,
      closed: ['400']}
  wheels: {type: wheels, part: wheels, title: Поездной шунт, label: поезд, nets: [a2, b2], ohms: 0.02, by: train,
      closed: [on]}
  rails-3: {type: rails, part: rails-3, title: Рельсы 400–600 м, label: 400–600 м, nets: [a2, b2], out: [a3, b3],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 200}, uses: {ballast: ballast}}
  shunt-600: {type: given, part: test-shunt, title: Шунт на 600 м, label: шунт, nets: [a3, b3], ohms: 0.06, by: shunt,
      closed: ['600']}
  rails-4: {type: rails, part: rails-4, title: Рельсы 600–800 м, label: 600–800 м, nets: [a3, b3], out: [a4, b4],
      hertz: 25, ohms: 0.5, degrees: 52, values: {metres: 200}, uses: {ballast: ballast}}
  shunt-800: {type: given, part: test-shunt, title: Шунт на 800 м, label: шунт, nets: [a4, b4], ohms: 0.06, by: shunt,
      closed: ['800']}
  # The relay end
  relay-joint: {type: rail-insulation, part: relay-joint, title: Изолирующий стык релейного конца, label: изостык,
      nets: [a4, relay-next], ohms: 1000}
  relay-neighbour: {type: given, part: relay-neighbour, title: Смежная РЦ у релейного конца, label: смежная РЦ,
      nets: [relay-next, b4], volts: 0.3, hertz: 25, degrees: 180, ohms: 0.15, by: mains, closed: [on]}
  relay-choke: {type: rail-choke, part: relay-choke, title: Дроссель-трансформатор релейного конца, label: ДТ,
      nets: [relay-main-a, relay-main-b], out: [relay-extra-a, relay-extra-b], ratio: 3, ohms: 0.01, henries: 0.0064}
  relay-jumper-1: {type: rail-jumper, part: relay-jumpers, title: Перемычка релейного конца к рельсу 1, label: перемычка,
      nets: [relay-main-a, a4], ohms: 0.01}
  relay-jumper-2: {type: rail-jumper, part: relay-jumpers, title: Перемычка релейного конца к рельсу 2, label: перемычка,
      nets: [relay-main-b, b4], ohms: 0.01}
  relay-matching: {type: transformer, part: relay-matching, title: Согласующий трансформатор релейного конца,
      label: ПРТ-А, nets: [relay-box-a, relay-box-b], out: [relay-low, relay-extra-b], ratio: 0.0769, ohms: 100,
      henries: 60}
  relay-arrester: {type: track-arrester, part: relay-arrester, title: Выравниватель релейного конца, label: выравн.,
      nets: [relay-low, relay-extra-b]}
  relay-breaker: {type: track-breaker, part: relay-breaker, title: Автоматический выключатель релейного конца, label: АВМ,
      nets: [relay-low, relay-extra-a], ohms: 0.1}
  relay-core-1: {type: track-core, part: relay-cable, title: Жила 1 кабеля релейного конца, label: жила,
      nets: [relay-box-a, relay-cross-a], ohms: 25}
  relay-core-2: {type: track-core, part: relay-cable, title: Жила 2 кабеля релейного конца, label: жила,
      nets: [relay-box-b, relay-b], ohms: 25}
  relay-pair: {type: track-pair, part: relay-cable, title: Изоляция кабеля релейного конца, label: изоляция,
      nets: [relay-cross-a, relay-b]}
  # Back in the relay room
  relay-link: {type: link, part: relay-link, title: Дужка релейного конца, label: дужка, nets: [relay-cross-a, relay-a]}
  stranger: {type: track-stranger, part: stranger, title: Изоляция релейных жил от чужой цепи, label: чужая цепь,
      nets: [relay-cross-a, relay-b], volts: 110, hertz: 25, ohms: 900, by: mains, closed: [on]}
  local-supply: {type: track-local-supply, part: local-supply, title: Местный преобразователь 25 Гц, label: ПЧ местный,
      nets: [local-a, local-b], volts: 110, hertz: 25, degrees: 90, ohms: 5, by: mains, closed: [on]}
  local-fuse: {type: fuse, part: local-fuse, title: Предохранитель местных обмоток, label: Пр, nets: [local-a,
      local-fused], amps: 1}
  relay-trap: {type: track-trap, part: relay-trap, title: Защитный блок реле П, label: ЗБ-ДСШ, nets: [relay-a, relay-b],
      ohms: 25, henries: 0.845, farads: 1.2e-05}
  relay-coil: {type: sector-coil, part: relay, title: Путевая обмотка реле П, label: 'П, пут.', nets: [relay-a, relay-b],
      ohms: 125, henries: 2.45}
  relay-local: {type: sector-coil, part: relay, title: Местная обмотка реле П, label: 'П, мест.', nets: [local-fused,
      local-b], ohms: 470, henries: 9.2}
  relay: {type: sector-relay, part: relay, title: Путевое реле П, windings: {relay-coil: 0.037, relay-local: 0.072},
      hertz: 25, degrees: 90, release: 0.5, pick_seconds: 0.3, drop_seconds: 0.2, uses: {track: relay-coil,
      local: relay-local}}
  battery: {type: given, part: battery, title: Станционная батарея, label: 24 В, nets: [p, m], volts: 24}
  relay-front: {type: contact, part: relay, title: Фронтовой контакт реле П, label: П, nets: [p, repeater-coil],
      by: relay, closed: [up]}
  track-coil: {type: coil, part: track, title: Обмотка повторителя, label: П1, nets: [repeater-coil, m], ohms: 1400}
  track: {type: track-relay, part: track, title: Повторитель путевого реле, windings: {track-coil: 0.011}}

indicators:
  panel: {title: Участок на табло, signs: {free: {text: свободен, when: {track: [up]}}, occupied: {text: занят}}}
  armature: {title: Путевое реле, signs: {up: {text: под током, when: {relay: [up]}}, down: {text: без тока}}}

gauges:
  feed-current: {title: Ток в кабеле питающего конца на кроссе, element: feed-link, unit: mA}
  feed-breaker-current: {title: Ток через выключатель питающего конца, element: feed-breaker, unit: mA}
  feed-box-current: {title: Ток кабеля в ящике питающего конца, element: feed-matching, unit: mA}
  feed-jumper-current: {title: Индикатор тока на перемычке питающего конца, element: feed-jumper-1}
  feed-joint-current: {title: Индикатор тока на изолирующем стыке питающего конца, element: feed-joint}
  current-0: {title: 'Индикатор тока, 0 м', element: rails-1}
  current-1: {title: 'Индикатор тока, 200 м', element: rails-1, quantity: out}
  joints-1: {title: 'Наибольшее падение напряжения на стыке, 0–200 м', element: rails-1, quantity: joint, unit: mV,
      minutes: 3}
  current-2: {title: 'Индикатор тока, 400 м', element: rails-2, quantity: out}
  joints-2: {title: 'Наибольшее падение напряжения на стыке, 200–400 м', element: rails-2, quantity: joint, unit: mV,
      minutes: 3}
  current-3: {title: 'Индикатор тока, 600 м', element: rails-3, quantity: out}
  joints-3: {title: 'Наибольшее падение напряжения на стыке, 400–600 м', element: rails-3, quantity: joint, unit: mV,
      minutes: 3}
  current-4: {title: 'Индикатор тока, 800 м', element: rails-4, quantity: out}
  joints-4: {title: 'Наибольшее падение напряжения на стыке, 600–800 м', element: rails-4, quantity: joint, unit: mV,
      minutes: 3}
  relay-joint-current: {title: Индикатор тока на изолирующем стыке релейного конца, element: relay-joint}
  relay-jumper-current: {title: Индикатор тока на перемычке релейного конца, element: relay-jumper-1}
  relay-breaker-current: {title: Ток через выключатель релейного конца, element: relay-breaker, unit: mA}
  relay-box-current: {title: Ток кабеля в ящике релейного конца, element: relay-core-1, unit: mA}
  relay-current: {title: Ток в кабеле релейного конца на кроссе, element: relay-link, unit: mA}
  relay-angle: {title: Фазометр на реле П, element: relay, quantity: angle, unit: deg, minutes: 2}
  relay-coil-current: {title: Ток путевой обмотки реле П, element: relay-coil, unit: mA}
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
  shunt-far: {title: Наложить шунт на релейном конце, actions: [{set: {shunt: '800'}}], expect: {track: [down],
      relay: [down]}, complaint: Шунт на релейном конце не обесточивает путевое реле или не даёт занятости.}

limits:
  track.relay-voltage: {low: 17, high: 28}
  track.local-voltage: {low: 94, high: 130}
  track.phase-angle: {low: 55, high: 120}
  track.winding-current: {low: 41, high: 70}
  track.feed-current: {low: 51, high: 71}
  track.residual: {high: 6}
  track.repeater-voltage: {low: 21, high: 27}
  track.feed-cable: {low: 39, high: 60}
  track.feed-voltage: {low: 62, high: 84}
  track.supply-25: {low: 190, high: 250}
  track.relay-cable: {low: 17, high: 29}
  track.relay-current: {low: 16, high: 26}
  track.feed-rails: {low: 0.88, high: 1.4}
  track.feed-choke: {low: 2.7, high: 4.3}
  track.rail-current: {low: 0.75}
  track.stray-current: {high: 0.03}
  track.feed-choke-current: {low: 610, high: 840}
  track.rail-voltage: {low: 0.48}
  track.joint-drop: {high: 30}
  track.relay-choke: {low: 1.5, high: 2.5}
  track.relay-choke-current: {low: 200, high: 340}
  track.contact-drop: {high: 0.24}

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
  stranger.contact: Реле получает питание помимо рельсов и не отпадает под поездом.
  relay.held: Реле не отпадает, когда с него снято напряжение.
  track.held: Повторитель показывает свободность при обесточенном путевом реле.

sheets:
  feed: {title: Питание в релейной, ladders: [[supply-a, supply-b, supply, fuse, feed, limiter, feed-link]]}
  feed-end: {title: Питающий конец, ladders: [[feed-cross-a, feed-cross-b, feed-core-1, feed-core-2, feed-pair,
      feed-matching, feed-arrester, feed-breaker, feed-choke, feed-jumper-1, feed-jumper-2]], rows: [[feed-joint,
      feed-neighbour]]}
  rails: {title: Рельсовая линия, ladders: [[a0, b0, shunt-0, rails-1, shunt-200, rails-2, shunt-400, wheels, rails-3,
      shunt-600, rails-4, shunt-800]]}
  relay-end: {title: Релейный конец, ladders: [[a4, b4, relay-jumper-1, relay-jumper-2, relay-choke, relay-breaker,
      relay-arrester, relay-matching, relay-core-1, relay-core-2, relay-pair]], rows: [[relay-joint, relay-neighbour]]}
  relay: {title: Путевое реле и повторитель, ladders: [[relay-cross-a, relay-b, stranger, relay-link, relay-trap,
      relay-coil], [local-a, local-b, local-supply, local-fuse, relay-local]], rows: [[relay-front, track-coil], [battery]]}
