# The entry signal of ЭЦ-12-00, with central supply. Relay names and the order of fallback follow a textbook
# whose drawings are missing from our copy. docs/model/signal.md says what is assumed.
id: signal-entry
title: Огни входного светофора
family: ec12
assumes:
  - Названия реле и порядок перехода на резервные нити взяты из учебного описания ЭЦ-12-00. Его рисунков у нас нет, поэтому порядок контактов, выдержки и токи срабатывания приняты для модели.
  - Постовые реле ОСП, СО, СО1, ВНП, С2, РУ, ЗС, МГС и реле КИ, КМГ в шкафу работают по описанию. Цепей их обмоток на схеме нет.
  - Принято, что КИ отпадает без любой нити красного, без любого питания переменного тока и при горении резервной нити.
  - Мигание показано как ровное горение с пометкой «мигает». Режим всегда дневной.

parts:
  post: Питание поста и схемы маршрута
  head: Светофорные головки
  gm: Реле ГМ
  calling-on: Реле ПС
  fuse-line: Предохранитель линейных цепей
  fuse-lamps: Предохранитель ПХС
  fuse-cabinet: Предохранитель ПХРШ
  osp: Реле ОСП
  so: Реле СО на посту
  so1: Реле СО1
  vnp: Реле ВНП
  c2: Реле С2
  ru: Реле РУ
  zs: Реле ЗС
  mgs: Реле МГС
  flasher: Комплект мигания
  cable-c: Жилы реле С
  c: Реле С в шкафу
  cable-so: Жилы реле СО
  so-cabinet: Реле СО в шкафу
  cable-pmg: Жилы реле ПМГ
  pmg: Реле ПМГ в шкафу
  cable-lamps: Жилы разрешающих огней
  top-transformer: Трансформатор верхнего жёлтого огня
  fire-top: Реле 1ЖО
  top-lamp: Лампа верхнего жёлтого огня
  green-transformer: Трансформатор зелёного огня
  fire-green: Реле ЗО
  green-lamp: Лампа зелёного огня
  bottom-transformer: Трансформатор нижнего жёлтого огня
  fire-bottom: Реле 2ЖО в шкафу
  bottom-lamp: Лампа нижнего жёлтого огня
  cable-supply: Жилы питания шкафа
  line-supply: Резервное питание ПХ–ОХ
  cabinet-battery: Батарея шкафа
  sa: Реле СА
  ba: Реле БА
  red-transformer: Трансформатор красного и белого огней
  fuse-battery: Предохранитель батареи шкафа
  red-lamp: Лампа красного огня
  ko: Реле КО в шкафу
  rko: Реле РКО
  kmg: Реле КМГ
  bo: Реле БО
  white-lamp: Лампа лунно-белого огня
  ki: Реле КИ в шкафу
  cable-repeaters: Жилы повторителей
  zhzo: Реле ЖЗО на посту
  bottom-proved: Реле 2ЖО на посту
  red-proved: Реле КО на посту
  sound: Реле КИ на посту
  kps: Реле КПС на посту

test_points:
  p: Плюс батареи поста
  m: Минус батареи поста
  lp: После предохранителя линейных цепей
  phs: Полюс ПХС
  ohs: Полюс ОХС
  phs-fused: После предохранителя ПХС
  phrsh: Полюс ПХРШ
  ohrsh: Полюс ОХРШ
  phrsh-fused: После предохранителя ПХРШ
  c-post: Провод реле С на кроссе
  c-in: Вход обмотки С в шкафу
  c-out: Выход обмотки С в шкафу
  so-post: Провод реле СО на кроссе
  so-in: Вход обмотки СО в шкафу
  so-out: Выход обмотки СО в шкафу
  pplm: Полюс ППЛМ
  pmg-post: Провод реле ПМГ на кроссе
  pmg-in: Вход обмотки ПМГ в шкафу
  pmg-out: Выход обмотки ПМГ в шкафу
  lamps: После контакта С2 в цепи огней
  common: Обратная жила огней в шкафу
  top-high: Первичная обмотка трансформатора 1Ж
  top-post: Жила 1Ж на кроссе
  top-in: Жила 1Ж в шкафу
  top-low: Вторичная обмотка трансформатора 1Ж
  top-back: Обратный провод лампы 1Ж
  top-fed: После обмотки 1ЖО
  top-main-in: Основная нить 1Ж
  top-reserve-in: Резервная нить 1Ж
  green-high: Первичная обмотка трансформатора З
  green-post: Жила З на кроссе
  green-in: Жила З в шкафу
  green-low: Вторичная обмотка трансформатора З
  green-back: Обратный провод лампы З
  green-fed: После обмотки ЗО
  green-main-in: Основная нить З
  green-reserve-in: Резервная нить З
  bottom-high: Первичная обмотка трансформатора 2Ж
  bottom-post: Жила 2Ж на кроссе
  bottom-in: Жила 2Ж в шкафу
  bottom-low: Вторичная обмотка трансформатора 2Ж
  bottom-back: Обратный провод лампы 2Ж
  bottom-fed: После обмотки 2ЖО
  bottom-main-in: Основная нить 2Ж
  bottom-reserve-in: Резервная нить 2Ж
  supply-in: Жила ПХРШ в шкафу
  px: Полюс ПХ
  ox: Полюс ОХ и жила ОХРШ в шкафу
  primary: Первичная обмотка трансформатора красного
  red-low: Вторичная обмотка трансформатора красного
  red-back: Обратный провод красного и белого
  feed: Питание красного и белого
  pb: Полюс ПБ
  mb: Полюс МБ
  pb-fused: После предохранителя батареи
  ko-in: Вход низкоомной обмотки КО
  ko-cold-in: Вход высокоомной обмотки КО
  red-main-in: Основная нить красного
  reserve-ready: Между контактами С и КО
  rko-in: Вход низкоомной обмотки РКО
  red-reserve-in: Резервная нить красного
  bo-in: Вход обмотки БО
  white-in: Лампа лунно-белого огня
  repeaters: Питание повторителей в шкафу
  zhzo-sent: Жила ЖЗО в шкафу
  zhzo-in: Обмотка постового ЖЗО
  bottom-proved-sent: Жила 2ЖО в шкафу
  bottom-proved-in: Обмотка постового 2ЖО
  red-proved-sent: Жила КО в шкафу
  red-proved-in: Обмотка постового КО
  sound-sent: Жила КИ в шкафу
  sound-in: Обмотка постового КИ
  kps-sent: Жила КПС в шкафу
  kps-in: Обмотка постового КПС

marks: {p: П, m: М, lp: П пр., phs: ПХС, ohs: ОХС, ohrsh: ОХРШ, c-post: С, c-out: ОС, so-post: СО, so-out: ОСО,
    pmg-post: ПМГ, pmg-out: ОПМГ, lamps: огни, common: обр., top-in: 1Ж, top-low: н/в, top-back: О1Ж, top-fed: нити,
    top-cap: цоколь, green-in: З, green-low: н/в, green-back: ОЗ, green-fed: нити, green-cap: цоколь, bottom-in: 2Ж,
    bottom-low: н/в, bottom-back: О2Ж, bottom-fed: нити, bottom-cap: цоколь, ox: ОХ, primary: I, red-low: н/в,
    red-back: ОК, feed: "К, Б", pb: ПБ, mb: МБ, red-cap: цоколь, ko-in: КО, rko-in: РКО, repeaters: П шкаф,
    zhzo-sent: ЖЗО, bottom-proved-sent: 2ЖО, red-proved-sent: КО, sound-sent: КИ, kps-sent: КПС}

places:
  panel: [repeater, alarm]
  signal: [head, c, c-in, c-out, so-cabinet, so-in, so-out, pmg, pmg-in, pmg-out, common, top-high, top-transformer,
    fire-top, top-lamp, top-in, top-low, top-back, top-fed, top-main-in, top-reserve-in, green-high,
    green-transformer, fire-green, green-lamp, green-in, green-low, green-back, green-fed, green-main-in,
    green-reserve-in, bottom-high, bottom-transformer, fire-bottom, bottom-lamp, bottom-in, bottom-low, bottom-back,
    bottom-fed, bottom-main-in, bottom-reserve-in, line-supply, cabinet-battery, sa, ba, red-transformer,
    fuse-battery, supply-in, px, ox, primary, red-low, red-back, feed, pb, mb, pb-fused, red-lamp, ko, rko, ko-in,
    ko-cold-in, red-main-in, reserve-ready, rko-in, red-reserve-in, kmg, bo, white-lamp, bo-in, white-in, ki,
    repeaters, zhzo-sent, bottom-proved-sent, red-proved-sent, sound-sent, kps-sent, aspect, shelf, red-filament]

controls:
  signal: {title: Сигнальное реле С маршрута, positions: {down: без тока, up: под током}}
  main: {title: Маршрут приёма (реле ГМ), positions: {up: на главный путь, down: на боковой путь}}
  next: {title: Попутный выходной светофор, positions: {down: закрыт, up: открыт}}
  calling-on: {title: Пригласительный сигнал (реле ПС), positions: {off: выключен, on: включён}}
  mains: {title: Переменный ток на посту, positions: {on: есть, off: нет}}
  line: {title: Резервное питание шкафа ПХ–ОХ, positions: {on: есть, off: нет}}

removable:
  fuse-line: [fuse-line]
  fuse-lamps: [fuse-lamps]
  fuse-cabinet: [fuse-cabinet]
  fuse-battery: [fuse-battery]
  red-lamp: [red-base]
  top-lamp: [top-base]
  green-lamp: [green-base]
  bottom-lamp: [bottom-base]
  white-lamp: [white]

elements:
  # Supplies of the post, and what stands for the route and the power plant
  battery: {type: given, part: post, title: Контрольная батарея поста, label: 24 В, nets: [p, m], volts: 24}
  lamp-supply: {type: given, part: post, title: Питание разрешающих огней, label: ПХС, nets: [phs, ohs], volts: 220,
      hertz: 50, by: mains, closed: [on]}
  cabinet-supply: {type: given, part: post, title: Питание шкафа с поста, label: ПХРШ, nets: [phrsh, ohrsh],
      volts: 220, hertz: 50, by: mains, closed: [on]}
  fuse-line: {type: fuse, part: fuse-line, title: Предохранитель линейных цепей, label: Пр, nets: [p, lp], amps: 1}
  fuse-lamps: {type: fuse, part: fuse-lamps, title: Предохранитель ПХС, label: Пр, nets: [phs, phs-fused], amps: 1}
  fuse-cabinet: {type: fuse, part: fuse-cabinet, title: Предохранитель ПХРШ, label: Пр, nets: [phrsh, phrsh-fused],
      amps: 1}
  outage: {type: logic, part: post, title: "Питания нет дольше, чем длится переключение", pick_seconds: 2,
      rules: {on: [{mains: [off]}]}}
  pvz: {type: logic, part: post, title: Подпитка от шин ПВЗ и МВЗ, drop_seconds: 1,
      rules: {on: [{mains: [off], outage: [off]}]}}
  tried: {type: logic, part: post, title: "Противоповторность: светофор уже открывали",
      rules: {on: [{signal: [up], outage: [off], c2: [up]}, {signal: [up], outage: [off], tried: [on]}]}}

  # Relays of the post. The slow releases carry the signal over a change of filament or of aspect
  osp: {type: signal-ruled-relay, part: osp, title: Реле ОСП, drop_seconds: 0.6,
      rules: {up: [{signal: [up], mains: [on], tried: [off]}]}}
  so: {type: signal-ruled-relay, part: so, title: Реле СО на посту, drop_seconds: 0.25, rules: {
      up: [{signal: [up], osp: [up]},
           {signal: [up], pvz: [on], c2: [up]},
           {signal: [up], so: [up], zhzo: [up], main: [up]},
           {signal: [up], so: [up], zhzo: [up], bottom-proved: [up]}]}}
  so1: {type: signal-ruled-relay, part: so1, title: Реле СО1, drop_seconds: 0.4, rules: {up: [{so: [up]}]}}
  vnp: {type: signal-ruled-relay, part: vnp, title: Реле ВНП, drop_seconds: 0.4, rules: {
      up: [{signal: [up], osp: [up]},
           {signal: [up], pvz: [on], c2: [up]},
           {signal: [up], vnp: [up], so1: [up]},
           {signal: [up], vnp: [up], zhzo: [up], main: [up]},
           {signal: [up], vnp: [up], zhzo: [up], bottom-proved: [up]}]}}
  c2: {type: signal-ruled-relay, part: c2, title: Реле С2, rules: {up: [{signal: [up], vnp: [up]}]}}
  ru: {type: signal-ruled-relay, part: ru, title: Реле РУ, drop_seconds: 0.4,
      rules: {up: [{c2: [up], zhzo: [up]}, {c2: [up], ru: [up], so1: [up]}]}}
  zs: {type: signal-ruled-relay, part: zs, title: Реле ЗС, rules: {
      up: [{c2: [up], main: [up], next: [up], so1: [up]}, {c2: [up], main: [up], next: [up], zs: [up], zhzo: [up]}]}}
  mgs: {type: signal-ruled-relay, part: mgs, title: Реле МГС,
      rules: {up: [{c2: [up], so: [up], main: [down], next: [up]}]}}
  flasher: {type: signal-ruled-relay, part: flasher, title: Комплект мигания,
      rules: {up: [{mgs: [up]}, {calling-on: [on]}]}}
  flashing: {type: logic, part: post, title: Верхний жёлтый питается от ПХСМ,
      rules: {on: [{mgs: [up], flasher: [up]}]}}
  proving: {type: logic, part: post, title: Блокировка сигнального реле С, rests: down, drop_seconds: 0.5,
      rules: {up: [{signal: [down]}, {c2: [up], osp: [up]}, {c2: [up], so1: [up]}, {c2: [up], ru: [up]}]}}

  # Commands to the cabinet
  c-send: {type: contact, part: c2, title: Фронтовой контакт С2 в цепи реле С шкафа, label: С2, nets: [lp, c-post],
      by: c2, closed: [up]}
  c-core: {type: wire, part: cable-c, title: Прямая жила реле С, label: жила, nets: [c-post, c-in], ohms: 25}
  c-coil: {type: coil, part: c, title: Обмотка реле С в шкафу, label: С, nets: [c-in, c-out], ohms: 1600}
  c: {type: neutral-relay, part: c, title: Реле С в шкафу, windings: {c-coil: 0.01}}
  c-return: {type: wire, part: cable-c, title: Обратная жила реле С, label: жила, nets: [c-out, m], ohms: 25}
  so-send: {type: contact, part: so, title: Фронтовой контакт СО в цепи реле СО шкафа, label: СО, nets: [lp, so-post],
      by: so, closed: [up]}
  so-core: {type: wire, part: cable-so, title: Прямая жила реле СО, label: жила, nets: [so-post, so-in], ohms: 25}
  so-cabinet-coil: {type: coil, part: so-cabinet, title: Обмотка реле СО в шкафу, label: СО, nets: [so-in, so-out],
      ohms: 2400}
  so-cabinet: {type: neutral-relay, part: so-cabinet, title: Реле СО в шкафу, windings: {so-cabinet-coil: 0.0067}}
  so-return: {type: wire, part: cable-so, title: Обратная жила реле СО, label: жила, nets: [so-out, m], ohms: 25}
  pulses: {type: given, part: post, title: Импульсное питание ППЛМ, label: ППЛМ, nets: [lp, pplm], by: flasher,
      closed: [up]}
  pmg-send: {type: contact, part: calling-on, title: Фронтовой контакт ПС в цепи реле ПМГ, label: ПС,
      nets: [pplm, pmg-post], by: calling-on, closed: [on]}
  pmg-core: {type: wire, part: cable-pmg, title: Прямая жила реле ПМГ, label: жила, nets: [pmg-post, pmg-in],
      ohms: 25}
  pmg-coil: {type: coil, part: pmg, title: Обмотка реле ПМГ в шкафу, label: ПМГ, nets: [pmg-in, pmg-out], ohms: 2400}
  pmg: {type: neutral-relay, part: pmg, title: Реле ПМГ в шкафу, windings: {pmg-coil: 0.0067}}
  pmg-return: {type: wire, part: cable-pmg, title: Обратная жила реле ПМГ, label: жила, nets: [pmg-out, m], ohms: 25}

  # Proceed lamps, fed from the post
  lamps-on: {type: contact, part: c2, title: Фронтовой контакт С2 в цепи разрешающих огней, label: С2,
      nets: [phs-fused, lamps], by: c2, closed: [up]}
  top-choice: {type: contact, part: zs, title: Тыловой контакт ЗС в цепи верхнего жёлтого, label: ЗС,
      nets: [lamps, top-post], by: zs, closed: [down]}
  green-choice: {type: contact, part: zs, title: Фронтовой контакт ЗС в цепи зелёного, label: ЗС,
      nets: [lamps, green-post], by: zs, closed: [up]}
  bottom-choice: {type: contact, part: gm, title: Тыловой контакт ГМ в цепи нижнего жёлтого, label: ГМ,
      nets: [lamps, bottom-post], by: main, closed: [down]}
  common-core: {type: wire, part: cable-lamps, title: Обратная жила разрешающих огней, label: жила,
      nets: [common, ohs], ohms: 25}
  cores-shorted: {type: signal-crossed-cores, part: cable-lamps, title: Жила 1Ж и обратная, label: изоляция,
      nets: [top-in, common]}
  cores-crossed: {type: signal-crossed-cores, part: cable-lamps, title: Жилы 1Ж и З, label: изоляция,
      nets: [top-in, green-in]}

  top-core: {type: wire, part: cable-lamps, title: Жила 1Ж, label: жила, nets: [top-post, top-in], ohms: 25}
  top-on: {type: contact, part: c, title: Фронтовой контакт С в цепи верхнего жёлтого, label: С,
      nets: [top-in, top-high], by: c, closed: [up]}
  top-transformer: {type: transformer, part: top-transformer, title: Трансформатор верхнего жёлтого огня, label: Тр,
      nets: [top-high, common], out: [top-low, top-back], ratio: 0.066, ohms: 60, henries: 40}
  fire-top-coil: {type: coil, part: fire-top, title: Обмотка реле 1ЖО, label: 1ЖО, nets: [top-low, top-fed],
      ohms: 0.7}
  fire-top: {type: ac-relay, part: fire-top, title: Реле 1ЖО, windings: {fire-top-coil: 1}, drop_seconds: 0.15}
  top-to-main: {type: contact, part: so-cabinet, title: Фронтовой контакт СО шкафа в цепи верхнего жёлтого, label: СО,
      nets: [top-fed, top-main-in], by: so-cabinet, closed: [up]}
  top-to-reserve: {type: contact, part: so-cabinet, title: Тыловой контакт СО шкафа в цепи верхнего жёлтого,
      label: СО, nets: [top-fed, top-reserve-in], by: so-cabinet, closed: [down]}
  top-main: {type: signal-filament, part: top-lamp, title: Основная нить верхнего жёлтого, label: основная,
      nets: [top-main-in, top-cap], ohms: 5.76, amps: 2.08}
  top-reserve: {type: signal-filament, part: top-lamp, title: Резервная нить верхнего жёлтого, label: резервная,
      nets: [top-reserve-in, top-cap], ohms: 5.76, amps: 2.08}
  top-base: {type: signal-lamp-base, part: top-lamp, title: Лампа верхнего жёлтого огня, label: цоколь,
      nets: [top-cap, top-back]}

  green-core: {type: wire, part: cable-lamps, title: Жила З, label: жила, nets: [green-post, green-in], ohms: 25}
  green-on: {type: contact, part: c, title: Фронтовой контакт С в цепи зелёного, label: С,
      nets: [green-in, green-high], by: c, closed: [up]}
  green-transformer: {type: transformer, part: green-transformer, title: Трансформатор зелёного огня, label: Тр,
      nets: [green-high, common], out: [green-low, green-back], ratio: 0.066, ohms: 60, henries: 40}
  fire-green-coil: {type: coil, part: fire-green, title: Обмотка реле ЗО, label: ЗО, nets: [green-low, green-fed],
      ohms: 0.7}
  fire-green: {type: ac-relay, part: fire-green, title: Реле ЗО, windings: {fire-green-coil: 1}, drop_seconds: 0.15}
  green-to-main: {type: contact, part: so-cabinet, title: Фронтовой контакт СО шкафа в цепи зелёного, label: СО,
      nets: [green-fed, green-main-in], by: so-cabinet, closed: [up]}
  green-to-reserve: {type: contact, part: so-cabinet, title: Тыловой контакт СО шкафа в цепи зелёного, label: СО,
      nets: [green-fed, green-reserve-in], by: so-cabinet, closed: [down]}
  green-main: {type: signal-filament, part: green-lamp, title: Основная нить зелёного, label: основная,
      nets: [green-main-in, green-cap], ohms: 5.76, amps: 2.08}
  green-reserve: {type: signal-filament, part: green-lamp, title: Резервная нить зелёного, label: резервная,
      nets: [green-reserve-in, green-cap], ohms: 5.76, amps: 2.08}
  green-base: {type: signal-lamp-base, part: green-lamp, title: Лампа зелёного огня, label: цоколь,
      nets: [green-cap, green-back]}

  bottom-core: {type: wire, part: cable-lamps, title: Жила 2Ж, label: жила, nets: [bottom-post, bottom-in], ohms: 25}
  bottom-on: {type: contact, part: c, title: Фронтовой контакт С в цепи нижнего жёлтого, label: С,
      nets: [bottom-in, bottom-high], by: c, closed: [up]}
  bottom-transformer: {type: transformer, part: bottom-transformer, title: Трансформатор нижнего жёлтого огня,
      label: Тр, nets: [bottom-high, common], out: [bottom-low, bottom-back], ratio: 0.066, ohms: 60, henries: 40}
  fire-bottom-coil: {type: coil, part: fire-bottom, title: Обмотка реле 2ЖО в шкафу, label: 2ЖО,
      nets: [bottom-low, bottom-fed], ohms: 0.7}
  fire-bottom: {type: ac-relay, part: fire-bottom, title: Реле 2ЖО в шкафу, windings: {fire-bottom-coil: 1},
      drop_seconds: 0.15}
  bottom-to-main: {type: contact, part: so-cabinet, title: Фронтовой контакт СО шкафа в цепи нижнего жёлтого,
      label: СО, nets: [bottom-fed, bottom-main-in], by: so-cabinet, closed: [up]}
  bottom-to-reserve: {type: contact, part: so-cabinet, title: Тыловой контакт СО шкафа в цепи нижнего жёлтого,
      label: СО, nets: [bottom-fed, bottom-reserve-in], by: so-cabinet, closed: [down]}
  bottom-main: {type: signal-filament, part: bottom-lamp, title: Основная нить нижнего жёлтого, label: основная,
      nets: [bottom-main-in, bottom-cap], ohms: 5.76, amps: 2.08}
  bottom-reserve: {type: signal-filament, part: bottom-lamp, title: Резервная нить нижнего жёлтого, label: резервная,
      nets: [bottom-reserve-in, bottom-cap], ohms: 5.76, amps: 2.08}
  bottom-base: {type: signal-lamp-base, part: bottom-lamp, title: Лампа нижнего жёлтого огня, label: цоколь,
      nets: [bottom-cap, bottom-back]}

  # The three supplies of red and white
  supply-core: {type: wire, part: cable-supply, title: Жила ПХРШ, label: жила, nets: [phrsh-fused, supply-in],
      ohms: 25}
  supply-return: {type: wire, part: cable-supply, title: Жила ОХРШ, label: жила, nets: [ox, ohrsh], ohms: 25}
  sa-coil: {type: coil, part: sa, title: Обмотка реле СА, label: СА, nets: [supply-in, ox], ohms: 10000}
  sa: {type: ac-relay, part: sa, title: Реле СА, windings: {sa-coil: 0.018}, release: 0.85}
  line-supply: {type: source, part: line-supply, title: Резервное питание ПХ–ОХ, label: ПХ–ОХ, nets: [px, ox],
      volts: 220, hertz: 50, ohms: 20, by: line, closed: [on]}
  ba-coil: {type: coil, part: ba, title: Обмотка реле БА, label: БА, nets: [px, ox], ohms: 10000}
  ba: {type: ac-relay, part: ba, title: Реле БА, windings: {ba-coil: 0.018}, release: 0.85}
  from-post: {type: contact, part: sa, title: Фронтовой контакт СА в цепи питания с поста, label: СА,
      nets: [supply-in, primary], by: sa, closed: [up]}
  from-line: {type: contact, part: sa, title: Тыловой контакт СА в цепи резервного питания, label: СА,
      nets: [px, primary], by: sa, closed: [down]}
  red-transformer: {type: transformer, part: red-transformer, title: Трансформатор красного и белого огней, label: Тр,
      nets: [primary, ox], out: [red-low, red-back], ratio: 0.065, ohms: 60, henries: 40}
  ac-by-sa: {type: contact, part: sa, title: Фронтовой контакт СА после трансформатора, label: СА,
      nets: [red-low, feed], by: sa, closed: [up]}
  ac-by-ba: {type: contact, part: ba, title: Фронтовой контакт БА после трансформатора, label: БА,
      nets: [red-low, feed], by: ba, closed: [up]}
  cabinet-battery: {type: source, part: cabinet-battery, title: Батарея шкафа, label: ПБ–МБ, nets: [pb, mb],
      volts: 13.5, ohms: 0.05}
  fuse-battery: {type: fuse, part: fuse-battery, title: Предохранитель батареи шкафа, label: Пр, nets: [pb, pb-fused],
      amps: 10}
  dc-by-sa: {type: contact, part: sa, title: Тыловой контакт СА в цепи батареи, label: СА, nets: [pb-fused, feed],
      by: sa, closed: [down]}
  dc-by-ba: {type: contact, part: ba, title: Тыловой контакт БА в цепи батареи, label: БА, nets: [red-back, mb],
      by: ba, closed: [down]}

  # Red, with both filaments proved cold as well as lit
  red-on: {type: contact, part: c, title: Тыловой контакт С в цепи основной нити красного, label: С,
      nets: [feed, ko-in], by: c, closed: [down]}
  red-check: {type: contact, part: c, title: Фронтовой контакт С в цепи холодного контроля, label: С,
      nets: [feed, ko-cold-in], by: c, closed: [up]}
  ko-coil: {type: coil, part: ko, title: Низкоомная обмотка реле КО в шкафу, label: КО, nets: [ko-in, red-main-in],
      ohms: 0.7}
  ko-cold: {type: coil, part: ko, title: Высокоомная обмотка реле КО, label: КО хол., nets: [ko-cold-in, ko-in],
      ohms: 150}
  ko: {type: ac-relay, part: ko, title: Реле КО в шкафу, windings: {ko-coil: 1, ko-cold: 0.06}, drop_seconds: 0.15}
  red-main: {type: signal-filament, part: red-lamp, title: Основная нить красного, label: основная,
      nets: [red-main-in, red-cap], ohms: 5.76, amps: 2.08}
  reserve-on: {type: contact, part: c, title: Тыловой контакт С в цепи резервной нити красного, label: С,
      nets: [feed, reserve-ready], by: c, closed: [down]}
  red-to-reserve: {type: contact, part: ko, title: Тыловой контакт КО в цепи резервной нити, label: КО,
      nets: [reserve-ready, rko-in], by: ko, closed: [down]}
  rko-coil: {type: coil, part: rko, title: Низкоомная обмотка реле РКО, label: РКО, nets: [rko-in, red-reserve-in],
      ohms: 0.7}
  rko-cold: {type: coil, part: rko, title: Высокоомная обмотка реле РКО, label: РКО хол., nets: [feed, rko-in],
      ohms: 150}
  rko: {type: ac-relay, part: rko, title: Реле РКО, windings: {rko-coil: 1, rko-cold: 0.06}, drop_seconds: 0.15}
  red-reserve: {type: signal-filament, part: red-lamp, title: Резервная нить красного, label: резервная,
      nets: [red-reserve-in, red-cap], ohms: 5.76, amps: 2.08}
  red-base: {type: signal-lamp-base, part: red-lamp, title: Лампа красного огня, label: цоколь,
      nets: [red-cap, red-back]}

  # The calling-on light
  kmg: {type: signal-ruled-relay, part: kmg, title: Реле КМГ, drop_seconds: 0.9,
      rules: {up: [{pmg: [up], c: [down]}]}}
  white-on: {type: contact, part: kmg, title: Фронтовой контакт КМГ в цепи белого огня, label: КМГ,
      nets: [feed, bo-in], by: kmg, closed: [up]}
  bo-coil: {type: coil, part: bo, title: Обмотка реле БО, label: БО, nets: [bo-in, white-in], ohms: 0.7}
  bo: {type: ac-relay, part: bo, title: Реле БО, windings: {bo-coil: 1}, drop_seconds: 0.15}
  white: {type: signal-filament, part: white-lamp, title: Лампа лунно-белого огня, label: белая,
      nets: [white-in, red-back], ohms: 5.76, amps: 2.08}

  # Repeaters at the post
  ki: {type: signal-ruled-relay, part: ki, title: Реле КИ в шкафу, drop_seconds: 0.5, rules: {
      up: [{ko: [up], rko: [up], sa: [up], ba: [up], c: [down]},
           {ko: [up], rko: [up], sa: [up], ba: [up], so-cabinet: [up]}]}}
  repeaters-core: {type: wire, part: cable-repeaters, title: Жила питания повторителей, label: жила,
      nets: [lp, repeaters], ohms: 25}
  fire-top-front: {type: contact, part: fire-top, title: Фронтовой контакт 1ЖО в цепи постового ЖЗО, label: 1ЖО,
      nets: [repeaters, zhzo-sent], by: fire-top, closed: [up]}
  fire-green-front: {type: contact, part: fire-green, title: Фронтовой контакт ЗО в цепи постового ЖЗО, label: ЗО,
      nets: [repeaters, zhzo-sent], by: fire-green, closed: [up]}
  zhzo-core: {type: wire, part: cable-repeaters, title: Жила повторителя ЖЗО, label: жила, nets: [zhzo-sent, zhzo-in],
      ohms: 25}
  zhzo-coil: {type: coil, part: zhzo, title: Обмотка реле ЖЗО на посту, label: ЖЗО, nets: [zhzo-in, m], ohms: 2400}
  zhzo: {type: neutral-relay, part: zhzo, title: Реле ЖЗО на посту, windings: {zhzo-coil: 0.0067}}
  fire-bottom-front: {type: contact, part: fire-bottom, title: Фронтовой контакт 2ЖО в цепи постового 2ЖО, label: 2ЖО,
      nets: [repeaters, bottom-proved-sent], by: fire-bottom, closed: [up]}
  bottom-proved-core: {type: wire, part: cable-repeaters, title: Жила повторителя 2ЖО, label: жила,
      nets: [bottom-proved-sent, bottom-proved-in], ohms: 25}
  bottom-proved-coil: {type: coil, part: bottom-proved, title: Обмотка реле 2ЖО на посту, label: 2ЖО,
      nets: [bottom-proved-in, m], ohms: 2400}
  bottom-proved: {type: neutral-relay, part: bottom-proved, title: Реле 2ЖО на посту,
      windings: {bottom-proved-coil: 0.0067}}
  ko-front: {type: contact, part: ko, title: Фронтовой контакт КО в цепи постового КО, label: КО,
      nets: [repeaters, red-proved-sent], by: ko, closed: [up]}
  rko-front: {type: contact, part: rko, title: Фронтовой контакт РКО в цепи постового КО, label: РКО,
      nets: [repeaters, red-proved-sent], by: rko, closed: [up]}
  red-proved-core: {type: wire, part: cable-repeaters, title: Жила повторителя КО, label: жила,
      nets: [red-proved-sent, red-proved-in], ohms: 25}
  red-proved-coil: {type: coil, part: red-proved, title: Обмотка реле КО на посту, label: КО,
      nets: [red-proved-in, m], ohms: 2400}
  red-proved: {type: neutral-relay, part: red-proved, title: Реле КО на посту, windings: {red-proved-coil: 0.0067}}
  ki-front: {type: contact, part: ki, title: Фронтовой контакт КИ в цепи постового КИ, label: КИ,
      nets: [repeaters, sound-sent], by: ki, closed: [up]}
  sound-core: {type: wire, part: cable-repeaters, title: Жила повторителя КИ, label: жила,
      nets: [sound-sent, sound-in], ohms: 25}
  sound-coil: {type: coil, part: sound, title: Обмотка реле КИ на посту, label: КИ, nets: [sound-in, m], ohms: 2400}
  sound: {type: neutral-relay, part: sound, title: Реле КИ на посту, windings: {sound-coil: 0.0067}}
  bo-front: {type: contact, part: bo, title: Фронтовой контакт БО в цепи постового КПС, label: БО,
      nets: [repeaters, kps-sent], by: bo, closed: [up]}
  kps-core: {type: wire, part: cable-repeaters, title: Жила повторителя КПС, label: жила, nets: [kps-sent, kps-in],
      ohms: 25}
  kps-coil: {type: coil, part: kps, title: Обмотка реле КПС на посту, label: КПС, nets: [kps-in, m], ohms: 2400}
  kps: {type: neutral-relay, part: kps, title: Реле КПС на посту, windings: {kps-coil: 0.0067}}

  shown: {type: signal-aspect, part: head, title: Показание светофора, uses: {flashing: flashing, white: white,
      red-main: red-main, red-reserve: red-reserve, green-main: green-main, green-reserve: green-reserve,
      top-main: top-main, top-reserve: top-reserve, bottom-main: bottom-main, bottom-reserve: bottom-reserve}}

indicators:
  repeater:
    title: Повторитель светофора на табло
    signs:
      green: {text: горит зелёная лампа, when: {ru: [up]}}
      red-flashing: {text: мигает красная лампа, when: {red-proved: [down]}}
      red-white: {text: горят красная и белая лампы, when: {kps: [up]}}
      red: {text: горит красная лампа}
  alarm:
    title: Лампа «Неисправность» на табло
    signs:
      lit: {text: горит, when: {sound: [down]}}
      dark: {text: не горит}
  aspect:
    title: Огни светофора
    signs:
      red: {text: красный, when: {shown: [red]}}
      yellow: {text: один жёлтый, when: {shown: [yellow]}}
      green: {text: зелёный, when: {shown: [green]}}
      two-yellows: {text: два жёлтых, when: {shown: [two-yellows]}}
      yellow-flashing-yellow: {text: "два жёлтых, верхний мигает", when: {shown: [yellow-flashing-yellow]}}
      red-white: {text: красный и мигающий лунно-белый, when: {shown: [red-white]}}
      white: {text: только мигающий лунно-белый, when: {shown: [white]}}
      mixed: {text: непонятное сочетание огней, when: {shown: [mixed]}}
      dark: {text: все погашены, when: {shown: [dark]}}
  shelf:
    title: Реле СА, БА, КО, РКО и КИ в шкафу
    signs:
      sa: {text: СА без тока, when: {sa: [down]}}
      ba: {text: БА без тока, when: {ba: [down]}}
      ko: {text: КО без тока, when: {ko: [down]}}
      rko: {text: РКО без тока, when: {rko: [down]}}
      ki: {text: КИ без тока, when: {ki: [down]}}
      up: {text: все под током}
  red-filament:
    title: Нити красной лампы
    signs:
      main: {text: горит основная, when: {red-main: [lit]}}
      reserve: {text: горит только резервная, when: {red-reserve: [lit]}}
      none: {text: не горят}

trials:
  closed: {title: Оставить светофор закрытым, expect: {shown: [red], red-proved: [up]},
      complaint: На повторителе входного мигает красная лампа.}
  closed-sound: {title: Посмотреть на «Неисправность» при закрытом, expect: {sound: [up]},
      complaint: "Входной закрыт, на табло горит «Неисправность»."}
  main: {title: Открыть на главный путь, actions: [{set: {signal: up}, seconds: 4}], expect: {proving: [up]},
      complaint: "Маршрут замыкается, а входной не открывается ни на главный путь, ни на боковой."}
  yellow: {title: Проверить жёлтый огонь, after: main, expect: {shown: [yellow]},
      complaint: Машинист видит на входном непонятное показание.}
  repeated: {title: Проверить повторитель открытого, after: main, expect: {ru: [up]},
      complaint: "Входной открыт, а зелёная лампа повторителя не горит."}
  yellow-sound: {title: Посмотреть на «Неисправность» при жёлтом, after: main, expect: {sound: [up]},
      complaint: При жёлтом огне на входном загорается «Неисправность».}
  green: {title: Открыть на проход по главному, actions: [{set: {signal: up, next: up}, seconds: 4}],
      expect: {shown: [green], proving: [up]}, complaint: "Выходной открыт, а на входном жёлтый вместо зелёного."}
  green-sound: {title: Посмотреть на «Неисправность» при зелёном, after: green, expect: {sound: [up]},
      complaint: «Неисправность» загорается только при зелёном огне на входном.}
  side: {title: Открыть на боковой путь, actions: [{set: {signal: up, main: down}, seconds: 4}],
      expect: {shown: [two-yellows], proving: [up]}, complaint: Входной не открывается только на боковой путь.}
  side-sound: {title: Посмотреть на «Неисправность» при двух жёлтых, after: side, expect: {sound: [up]},
      complaint: «Неисправность» загорается только при двух жёлтых на входном.}
  flashing: {title: Открыть на проход по боковому, after: side, actions: [{set: {next: up}}],
      expect: {shown: [yellow-flashing-yellow]}, complaint: "Выходной с бокового пути открыт, а верхний жёлтый не мигает."}
  calling-on: {title: Включить пригласительный, actions: [{set: {calling-on: on}}],
      expect: {shown: [red-white], kps: [up]}, complaint: При включении пригласительного нет белой лампы на повторителе.}
  reserve: {title: Снять питание с поста, actions: [{set: {mains: off}, seconds: 4}], expect: {shown: [red]},
      complaint: "Когда на посту пропало питание, красный на входном погас."}
  battery: {title: Снять оба питания переменного тока, after: reserve, actions: [{set: {line: off}}],
      expect: {shown: [red]}, complaint: "Когда пропали оба питания шкафа, красный на входном погас."}

limits:
  ec12.line-relay: {low: 19}
  ec12.signal-supply: {low: 180}
  ec12.cabinet-supply: {low: 180}
  ec12.lamp-circuit: {low: 9.5}
  ec12.cabinet-battery: {low: 12}

readings:
  red_primary_ac: {mode: volts_ac, between: [primary, ox]}
  red_lamp_ac: {mode: volts_ac, between: [red-main-in, red-back]}
  red_lamp_dc: {mode: volts_dc, between: [red-main-in, red-back]}
  red_reserve_amps: {mode: amps_ac, through: red-reserve}
  yellow_lamp_ac: {mode: volts_ac, between: [top-main-in, top-back]}
  green_lamp_ac: {mode: volts_ac, between: [green-main-in, green-back]}
  proceed_amps: {mode: amps_ac, through: common-core}
  signal_relay_dc: {mode: volts_dc, between: [c-in, c-out]}
  repeater_dc: {mode: volts_dc, between: [zhzo-in, m]}

silent:
  top-reserve.burnt: Резервную нить разрешающего огня схема не проверяет, пока цела основная.
  top-to-reserve.open: Контакт нужен только после перегорания основной нити.
  green-reserve.burnt: Резервную нить разрешающего огня схема не проверяет, пока цела основная.
  green-to-reserve.open: Контакт нужен только после перегорания основной нити.
  bottom-reserve.burnt: Резервную нить разрешающего огня схема не проверяет, пока цела основная.
  bottom-to-reserve.open: Контакт нужен только после перегорания основной нити.
  ac-by-sa.open: Параллельно включён контакт БА, и он замкнут, пока есть резервное питание.
  reserve-on.open: Контакт нужен только после перегорания основной нити.
  red-to-reserve.open: Контакт нужен только после перегорания основной нити.
  ko-front.open: Повторитель держится через контакт РКО.
  rko-front.open: Повторитель держится через контакт КО.

dangerous:
  cores-crossed.short: Вместе с жёлтым загорается зелёный, а табло показывает обычное открытие.

sheets:
  commands:
    title: Управление с поста
    rows:
      - [battery, fuse-line]
      - [c-send, c-core, c-coil, c-return]
      - [so-send, so-core, so-cabinet-coil, so-return]
      - [pulses, pmg-send, pmg-core, pmg-coil, pmg-return]
  proceed:
    title: Питание разрешающих огней
    rows:
      - [lamp-supply, fuse-lamps, lamps-on]
      - [top-choice, top-core, cores-crossed]
      - [green-choice, green-core]
      - [bottom-choice, bottom-core]
      - [common-core]
      - [cores-shorted]
  top:
    title: Цепь верхнего жёлтого огня
    ladders: [[top-in, common, top-on, top-transformer]]
    rows:
      - [fire-top-coil, top-to-main, top-main, top-base]
      - [top-to-reserve, top-reserve]
  green:
    title: Цепь зелёного огня
    ladders: [[green-in, common, green-on, green-transformer]]
    rows:
      - [fire-green-coil, green-to-main, green-main, green-base]
      - [green-to-reserve, green-reserve]
  bottom:
    title: Цепь нижнего жёлтого огня
    ladders: [[bottom-in, common, bottom-on, bottom-transformer]]
    rows:
      - [fire-bottom-coil, bottom-to-main, bottom-main, bottom-base]
      - [bottom-to-reserve, bottom-reserve]
  supply:
    title: Питание красного и белого огней
    ladders:
      - [phrsh, ohrsh, cabinet-supply, fuse-cabinet, supply-core, supply-return, sa-coil, from-post]
      - [px, ox, line-supply, ba-coil, from-line, red-transformer, ac-by-sa]
    rows:
      - [ac-by-ba]
      - [dc-by-ba, cabinet-battery, fuse-battery, dc-by-sa]
  red:
    title: Красный и лунно-белый огни
    rows:
      - [red-on, ko-coil, red-main, red-base]
      - [red-check, ko-cold]
      - [reserve-on, red-to-reserve, rko-coil, red-reserve]
      - [rko-cold]
      - [white-on, bo-coil, white]
  repeaters:
    title: Повторители на посту
    rows:
      - [repeaters-core]
      - [fire-top-front, zhzo-core, zhzo-coil]
      - [fire-green-front]
      - [fire-bottom-front, bottom-proved-core, bottom-proved-coil]
      - [ko-front, red-proved-core, red-proved-coil]
      - [rko-front]
      - [ki-front, sound-core, sound-coil]
      - [bo-front, kps-core, kps-coil]
