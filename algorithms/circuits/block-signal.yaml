id: block-signal
title: Сигнальная точка числовой кодовой автоблокировки
family: block
assumes:
  - Состав и названия реле взяты из учебного описания числовой кодовой автоблокировки. Монтаж восстановлен, напряжения, токи и ёмкости приняты типовыми.
  - Код показан как установившееся состояние. Вольтметр показывает напряжение в импульсе.
  - Дешифратор упрощён до выпрямителя, счётчика и цепей заряда. Принято, что выводы 1–81 блока БС-ДА — вход питания, а 52–72 — выход выпрямителя.
  - Из повторителей оставлены Ж2 и З1. Код КЖ идёт, пока под током хотя бы одно огневое реле.
  - Если реле Ж отпадает в интервалах кода, светофор считается красным, если реле З — жёлтым.
  - Рельсовая линия, резервное питание и движение в неправильном направлении в эту схему не входят.
place: cabinet
places:
  mast: [green-lamp, yellow-lamp, red-lamp, lg, ly, lm, lr, lc]
  panel: [driver]
parts:
  outside: Смежные цепи
  main-fuse: Предохранитель ввода
  transformer: Сигнальный трансформатор
  lamp-fuse: Предохранитель ламп
  decoder-fuse: Предохранитель дешифратора
  kpt-fuse: Предохранитель КПТШ
  input-wire: Монтаж от фильтра до реле И
  impulse: Импульсное реле И
  bs: Блок счётчиков БС-ДА
  bi: Блок исключения БИ-ДА
  bk: Блок конденсаторов БК-ДА
  zh: Сигнальное реле Ж
  z: Сигнальное реле З
  zh2: Повторитель Ж2
  z1: Повторитель З1
  o: Огневое реле О
  od: Огневое реле ОД
  lamp-wiring: Монтаж цепи ламп
  cable: Кабель светофора
  green-lamp: Лампа зелёного огня
  yellow-lamp: Лампа жёлтого огня
  red-lamp: Двухнитевая лампа красного огня
  kpt: Трансмиттер КПТШ
  t: Трансмиттерное реле Т
test_points:
  px: Ввод питания, ПХ
  ox: Ввод питания, ОХ
  px1: ПХ за предохранителем ввода
  motor-in: Питание двигателя КПТШ
  sx0: Обмотка ламп, до предохранителя
  sx: Полюс СХ
  msx: Полюс МСХ
  dx0: Обмотка дешифратора, до предохранителя
  d1: БС-ДА, вывод 1
  d81: БС-ДА, вывод 81
  p: Полюс П, вывод 52 БС-ДА
  m: Полюс М, вывод 72 БС-ДА
  f1: Выход фильтра, прямой провод
  f2: Выход фильтра, обратный провод
  i1: Обмотка реле И
  count: Вход счётчиков, за контактом И
  t-back: Вход блока БИ-ДА, за тыловым контактом Т
  charge: Выход блока БИ-ДА
  zh-in: Обмотка реле Ж
  z-in: Обмотка реле З
  zh2-in: Обмотка реле Ж2
  z1-in: Обмотка реле З1
  go: Цепь разрешающих огней, за контактом Ж2
  cg: Зажим жилы зелёного огня
  cy: Зажим жилы жёлтого огня
  cm: Зажим жилы основной нити
  cr: Зажим жилы резервной нити
  lg: Лампа зелёного огня
  ly: Лампа жёлтого огня
  lm: Основная нить красной лампы
  lr: Резервная нить красной лампы
  lc: Обратный провод на светофоре
  cam-z-in: Вход контакта З трансмиттера
  cam-zh-in: Вход контакта Ж трансмиттера
  cam-kzh-in: Вход контакта КЖ трансмиттера
  t-in: Обмотка реле Т
  feed-in: Питание рельсовой цепи, до контакта Т
  feed-out: Питание рельсовой цепи, за контактом Т
  feed-back: Питание рельсовой цепи, обратный провод
marks: {px1: ПХ, ox: ОХ, charge: заряд, sx: СХ, msx: МСХ, p: П, m: М, d1: "1", d81: "81", lc: общий}
controls:
  received:
    title: Сигнал из рельсовой цепи впереди
    positions: {z: код З, zh: код Ж, kzh: код КЖ, none: кода нет, steady: непрерывный ток}
  mains: {title: Питание шкафа, positions: {"on": есть, "off": нет}}
  main-filament: {title: Основная нить красной лампы, positions: {in: подключена, out: отключена для проверки}}
removable:
  main-fuse: [main-fuse]
  lamp-fuse: [lamp-fuse]
  decoder-fuse: [decoder-fuse]
  kpt-fuse: [kpt-fuse]
  green-lamp: [green]
  yellow-lamp: [yellow]
  red-lamp: [red-main, red-reserve]
elements:
  # Supply
  supply: {type: given, part: outside, title: Питание шкафа, label: сеть, nets: [px, ox], volts: 220, hertz: 50, ohms: 1, by: mains, closed: ["on"]}
  main-fuse: {type: fuse, part: main-fuse, title: Предохранитель ввода, label: ввод, nets: [px, px1], amps: 20}
  lamp-winding: {type: transformer, part: transformer, title: "Сигнальный трансформатор, обмотка ламп", label: СТ,
                 nets: [px1, ox], out: [sx0, msx], ratio: 0.062, ohms: 40, henries: 20}
  lamp-fuse: {type: fuse, part: lamp-fuse, title: Предохранитель ламп, label: лампы, nets: [sx0, sx], amps: 3}
  decoder-winding: {type: transformer, part: transformer, title: "Сигнальный трансформатор, обмотка дешифратора", label: СТ,
                    nets: [px1, ox], out: [dx0, d81], ratio: 0.075, ohms: 40, henries: 20}
  decoder-fuse: {type: fuse, part: decoder-fuse, title: Предохранитель дешифратора, label: дешифратор, nets: [dx0, d1], amps: 2}
  rectifier: {type: decoder-rectifier, part: bs, title: Выпрямитель блока БС-ДА, label: БС-ДА,
              nets: [d1, d81], out: [p, m], ohms: 2, values: {input_ohms: 50}}

  # Reception
  filter: {type: given, part: outside, title: Выход фильтра рельсовой цепи, label: фильтр, nets: [f1, f2],
           volts: 4.5, hertz: 25, ohms: 20, by: received, closed: [z, zh, kzh, steady]}
  input-wire: {type: wire, part: input-wire, title: Провод от фильтра к реле И, label: монтаж, nets: [f1, i1]}
  impulse-coil: {type: coil, part: impulse, title: Обмотка реле И, label: И, nets: [i1, f2], ohms: 200}
  impulse: {type: welding-code-relay, part: impulse, title: Реле И, windings: {impulse-coil: 0.016}, uses: {rhythm: received}}
  impulse-front: {type: contact, part: impulse, title: Контакт И в цепи счётчиков, label: И, nets: [p, count], by: impulse, closed: [z, zh, kzh, steady]}
  counter-coil: {type: coil, part: bs, title: Обмотка реле-счётчика, label: счётчик, nets: [count, m], ohms: 200}
  counter: {type: code-pulse-relay, part: bs, title: Реле-счётчик, windings: {counter-coil: 0.04}, uses: {rhythm: impulse}}
  t-back: {type: contact, part: t, title: Тыловой контакт Т в цепи дешифратора, label: Т, nets: [p, t-back], by: t, closed: [z, zh, kzh, none]}
  exclusion: {type: resistor, part: bi, title: Цепь заряда в блоке БИ-ДА, label: БИ-ДА, nets: [t-back, charge], ohms: 5}
  first-pulse: {type: contact, part: bs, title: Контакт счётчика в цепи реле Ж, label: 1-й импульс, nets: [charge, zh-r], by: counter, closed: [z, zh, kzh]}
  zh-resistor: {type: resistor, part: bs, title: Зарядный резистор реле Ж, label: R, nets: [zh-r, zh-in], ohms: 100}
  c1: {type: capacitor, part: bk, title: Конденсатор С1, label: С1, nets: [zh-in, m], farads: 0.001}
  zh-coil: {type: coil, part: zh, title: Обмотка реле Ж, label: Ж, nets: [zh-in, m], ohms: 1230}
  zh: {type: held-relay, part: zh, title: Реле Ж, windings: {zh-coil: 0.003}, release: 0.5, pick_seconds: 0.5, drop_seconds: 2,
       uses: {capacitor: c1}, values: {gap_seconds: 0.8}}
  second-pulse: {type: contact, part: bs, title: Контакт счётчика в цепи реле З, label: 2-й импульс, nets: [charge, z-r], by: counter, closed: [z, zh]}
  z-resistor: {type: resistor, part: bs, title: Зарядный резистор реле З, label: R, nets: [z-r, z-in], ohms: 100}
  c3: {type: capacitor, part: bk, title: Конденсатор С3, label: С3, nets: [z-in, m], farads: 0.0007}
  z-coil: {type: coil, part: z, title: Обмотка реле З, label: З, nets: [z-in, m], ohms: 1230}
  z: {type: held-relay, part: z, title: Реле З, windings: {z-coil: 0.003}, release: 0.5, pick_seconds: 0.5, drop_seconds: 2,
      uses: {capacitor: c3}, values: {gap_seconds: 0.8}}
  zh-front: {type: contact, part: zh, title: Контакт Ж в цепи повторителя, label: Ж, nets: [p, zh2-in], by: zh, closed: [up]}
  zh2-coil: {type: coil, part: zh2, title: Обмотка реле Ж2, label: Ж2, nets: [zh2-in, m], ohms: 360}
  zh2: {type: neutral-relay, part: zh2, title: Реле Ж2, windings: {zh2-coil: 0.021}}
  z-front: {type: contact, part: z, title: Контакт З в цепи повторителя, label: З, nets: [p, z1-in], by: z, closed: [up]}
  z1-coil: {type: coil, part: z1, title: Обмотка реле З1, label: З1, nets: [z1-in, m], ohms: 400}
  z1: {type: neutral-relay, part: z1, title: Реле З1, windings: {z1-coil: 0.019}}

  # Permissive lamps
  zh2-lamps: {type: contact, part: zh2, title: Фронтовой контакт Ж2 в цепи разрешающих огней, label: Ж2, nets: [sx, go], by: zh2, closed: [up]}
  jumper: {type: stray-jumper, part: lamp-wiring, title: Монтаж у контакта Ж2, label: изоляция, nets: [sx, go]}
  z1-green: {type: contact, part: z1, title: Фронтовой контакт З1 в цепи зелёного огня, label: З1, nets: [go, cg], by: z1, closed: [up]}
  green-core: {type: wire, part: cable, title: Жила зелёного огня, label: жила, nets: [cg, lg], ohms: 0.2}
  green: {type: lamp, part: green-lamp, title: Лампа зелёного огня, label: зелёный, nets: [lg, lc], ohms: 9.6, amps: 1.25}
  z1-yellow: {type: contact, part: z1, title: Тыловой контакт З1 в цепи жёлтого огня, label: З1, nets: [go, cy], by: z1, closed: [down]}
  yellow-core: {type: wire, part: cable, title: Жила жёлтого огня, label: жила, nets: [cy, ly], ohms: 0.2}
  yellow: {type: lamp, part: yellow-lamp, title: Лампа жёлтого огня, label: жёлтый, nets: [ly, lc], ohms: 9.6, amps: 1.25}
  return-core: {type: wire, part: cable, title: Обратная жила, label: жила, nets: [lc, msx], ohms: 0.2}
  green-yellow: {type: crossed-cores, part: cable, title: Жилы зелёного и жёлтого огней, label: изоляция, nets: [lg, ly]}
  green-return: {type: crossed-cores, part: cable, title: Жила зелёного огня и обратная, label: изоляция, nets: [lg, lc]}

  # Red lamp, proved cold through the high-resistance windings and hot through the low
  zh2-cold: {type: contact, part: zh2, title: Фронтовой контакт Ж2 в цепи реле О, label: Ж2, nets: [sx, o-cold], by: zh2, closed: [up]}
  o-high: {type: coil, part: o, title: Высокоомная обмотка реле О, label: О 180, nets: [o-cold, o-hot], ohms: 180}
  zh2-main: {type: contact, part: zh2, title: Тыловой контакт Ж2 в цепи основной нити, label: Ж2, nets: [sx, o-hot], by: zh2, closed: [down]}
  o-low: {type: coil, part: o, title: Низкоомная обмотка реле О, label: "О 0,45", nets: [o-hot, cm], ohms: 0.45}
  o: {type: ac-relay, part: o, title: Реле О, windings: {o-high: 0.05, o-low: 0.75}, drop_seconds: 0.2}
  main-core: {type: wire, part: cable, title: Жила основной нити, label: жила, nets: [cm, lm], ohms: 0.2}
  red-main: {type: lamp, part: red-lamp, title: Основная нить красной лампы, label: основная, nets: [lm, bulb], ohms: 9.6, amps: 1.25,
             by: main-filament, closed: [in]}
  od-high: {type: coil, part: od, title: Высокоомная обмотка реле ОД, label: ОД 180, nets: [sx, od-hot], ohms: 180}
  zh2-reserve: {type: contact, part: zh2, title: Тыловой контакт Ж2 в цепи резервной нити, label: Ж2, nets: [sx, spare], by: zh2, closed: [down]}
  o-back: {type: contact, part: o, title: Тыловой контакт О в цепи резервной нити, label: О, nets: [spare, od-hot], by: o, closed: [down]}
  od-low: {type: coil, part: od, title: Низкоомная обмотка реле ОД, label: "ОД 0,45", nets: [od-hot, cr], ohms: 0.45}
  od: {type: ac-relay, part: od, title: Реле ОД, windings: {od-high: 0.05, od-low: 0.75}, drop_seconds: 0.2}
  reserve-core: {type: wire, part: cable, title: Жила резервной нити, label: жила, nets: [cr, lr], ohms: 0.2}
  red-reserve: {type: lamp, part: red-lamp, title: Резервная нить красной лампы, label: резервная, nets: [lr, bulb], ohms: 9.6, amps: 1.25}
  red-bulb: {type: two-filament-bulb, part: red-lamp, title: Лампа красного огня, label: цоколь, nets: [bulb, lc]}
  shown:
    type: logic
    part: outside
    title: Показание светофора
    rests: dark
    pick_seconds: 0
    drop_seconds: 0
    rules: {green: [{green: [lit]}], yellow: [{yellow: [lit]}], red: [{red-main: [lit]}, {red-reserve: [lit]}]}

  # Coding
  kpt-fuse: {type: fuse, part: kpt-fuse, title: Предохранитель КПТШ, label: КПТШ, nets: [px1, motor-in], amps: 2}
  motor-coil: {type: coil, part: kpt, title: Обмотка двигателя КПТШ, label: двигатель, nets: [motor-in, ox], ohms: 2200}
  motor: {type: code-motor, part: kpt, title: Трансмиттер КПТШ, windings: {motor-coil: 0.07}}
  zh2-code: {type: contact, part: zh2, title: Фронтовой контакт Ж2 в цепи кодирования, label: Ж2, nets: [p, choice], by: zh2, closed: [up]}
  z1-code-z: {type: contact, part: z1, title: Фронтовой контакт З1 в цепи кода З, label: З1, nets: [choice, cam-z-in], by: z1, closed: [up]}
  cam-z: {type: contact, part: kpt, title: Контакт З трансмиттера, label: КПТШ З, nets: [cam-z-in, t-in], by: motor, closed: [turning, jammed]}
  z1-code-zh: {type: contact, part: z1, title: Тыловой контакт З1 в цепи кода Ж, label: З1, nets: [choice, cam-zh-in], by: z1, closed: [down]}
  cam-zh: {type: contact, part: kpt, title: Контакт Ж трансмиттера, label: КПТШ Ж, nets: [cam-zh-in, t-in], by: motor, closed: [turning, jammed]}
  zh2-code-kzh: {type: contact, part: zh2, title: Тыловой контакт Ж2 в цепи кода КЖ, label: Ж2, nets: [p, proved], by: zh2, closed: [down]}
  o-code: {type: contact, part: o, title: Контакт О в цепи кода КЖ, label: О, nets: [proved, cam-kzh-in], by: o, closed: [up]}
  od-code: {type: contact, part: od, title: Контакт ОД в цепи кода КЖ, label: ОД, nets: [proved, cam-kzh-in], by: od, closed: [up]}
  cam-kzh: {type: contact, part: kpt, title: Контакт КЖ трансмиттера, label: КПТШ КЖ, nets: [cam-kzh-in, t-in], by: motor, closed: [turning, jammed]}
  cam:
    type: logic
    part: kpt
    title: "Шайба, к которой подключено реле Т"
    rests: kzh
    pick_seconds: 0
    drop_seconds: 0
    rules: {steady: [{motor: [jammed]}], z: [{zh2: [up], z1: [up]}], zh: [{zh2: [up]}]}
  t-coil: {type: coil, part: t, title: Обмотка реле Т, label: Т, nets: [t-in, m], ohms: 65}
  t: {type: welding-code-relay, part: t, title: Реле Т, windings: {t-coil: 0.115}, uses: {rhythm: cam}}
  converter: {type: given, part: outside, title: Питание рельсовой цепи позади, label: 25 Гц, nets: [feed-in, feed-back],
              volts: 110, hertz: 25, ohms: 5, by: mains, closed: ["on"]}
  t-front: {type: contact, part: t, title: Контакт Т в цепи питания рельсов, label: Т, nets: [feed-in, feed-out], by: t, closed: [z, zh, kzh, steady]}
  rails: {type: given, part: outside, title: Рельсовая цепь позади, label: РЦ, nets: [feed-out, feed-back], ohms: 500}
  code: {type: code-follower, part: outside, title: Код в рельсовую цепь позади, windings: {rails: 0.1}, uses: {rhythm: t},
         pick_seconds: 0, drop_seconds: 0}
indicators:
  aspect:
    title: Светофор
    signs:
      two: {text: горят зелёный и жёлтый, when: {green: [lit], yellow: [lit]}}
      with-red: {text: горят красный и разрешающий, when: {red-main: [lit], shown: [green, yellow]}}
      erratic: {text: огни меняются беспорядочно, when: {zh: [beats]}}
      wavering: {text: зелёный чередуется с жёлтым, when: {z: [beats], zh: [up]}}
      green: {text: зелёный, when: {shown: [green]}}
      yellow: {text: жёлтый, when: {shown: [yellow]}}
      red: {text: красный, when: {shown: [red]}}
      dark: {text: погашен}
  repeaters:
    title: Повторители Ж2 и З1
    signs:
      red: {text: Ж2 без тока, when: {zh2: [down]}}
      green: {text: оба под током, when: {z1: [up]}}
      yellow: {text: "Ж2 под током, З1 без тока"}
  proving:
    title: Огневые реле О и ОД
    signs:
      neither: {text: оба без тока, when: {o: [down], od: [down]}}
      main-down: {text: О без тока, when: {o: [down]}}
      reserve-down: {text: ОД без тока, when: {od: [down]}}
      both: {text: оба под током}
  input:
    title: Стрелка вольтметра на выходе фильтра
    signs:
      pulses: {text: колеблется в такт коду, when: {received: [z, zh, kzh]}}
      steady: {text: отклонена и стоит, when: {received: [steady]}}
      none: {text: на нуле}
  driver:
    title: Доклад машиниста о блок-участке за светофором
    signs:
      coded: {text: коды идут по всему участку, when: {received: [z, zh, kzh]}}
      uncoded: {text: кодов нет}
trials:
  lit: {names: {lamp: g, code: z}, title: Посмотреть на светофор при свободном перегоне, expect: {shown: [green, yellow, red]},
        complaint: "Машинист доложил: проходной светофор погашен, перегон впереди свободен."}
  calm: {names: {lamp: g, code: z}, title: Понаблюдать за огнями, expect: {zh: [up, down], z: [up, down]},
         complaint: Огни проходного светофора меняются беспорядочно.}
  clear: {names: {lamp: g, code: z}, title: "Проверить, что красного нет", expect: {shown: [green, yellow]},
          complaint: На проходном светофоре красный при свободном блок-участке.}
  green: {names: {lamp: g, code: z}, title: Проверить зелёный огонь, expect: {shown: [green]},
          complaint: "На проходном светофоре жёлтый, хотя следующий светофор открыт."}
  single: {names: {lamp: g, code: z}, title: "Проверить, что огонь один", expect: {yellow: [dark]},
           complaint: "Машинист доложил: на проходном светофоре горят зелёный и жёлтый сразу."}
  code-z: {names: {lamp: g, code: z}, title: Проверить код З, expect: {code: [z]},
           complaint: "На светофоре зелёный, а перед ним нет кодов, и предыдущий горит красным."}
  yellow: {names: {lamp: y, code: zh}, title: Подать код КЖ, actions: [{set: {received: kzh}, seconds: 5}], expect: {shown: [yellow]},
           complaint: "Проходной светофор гаснет, когда должен гореть жёлтым."}
  code-zh: {names: {lamp: y, code: zh}, title: Проверить код Ж, after: yellow, expect: {code: [zh]},
            complaint: "Когда на светофоре жёлтый, перед ним пропадают коды."}
  occupied: {names: {lamp: m, code: kzh}, title: Занять блок-участок, actions: [{set: {received: none}, seconds: 5}], expect: {shown: [red, dark]},
             complaint: На проходном светофоре горит разрешающий огонь при занятом блок-участке.}
  red: {names: {lamp: m, code: kzh}, title: Проверить красный огонь, after: occupied, expect: {shown: [red]},
        complaint: "За поездом светофор гаснет, а красный загорается на предыдущем."}
  code-kzh: {names: {lamp: m, code: kzh}, title: Проверить код КЖ, after: occupied, expect: {code: [kzh]},
             complaint: "Когда на светофоре красный, перед ним пропадают коды."}
  cold: {names: {lamp: g, code: z}, title: Проверить контроль холодных нитей, expect: {o: [up], od: [up]},
         complaint: ЧДК сообщает о перегорании нити красной лампы.}
  hot: {names: {lamp: m, code: kzh}, title: Проверить контроль горящей нити, after: occupied, expect: {o: [up], od: [up]},
        complaint: "ЧДК сообщает о перегорании нити, только пока горит красный."}
  reserve: {names: {lamp: m, code: kzh}, title: Отключить основную нить при красном огне, after: occupied, actions: [{set: {main-filament: out}}],
            expect: {shown: [red]}, complaint: При проверке красный огонь не переключился на резервную нить.}
  reserve-code: {names: {lamp: m, code: kzh}, title: Проверить код КЖ при резервной нити, after: reserve, expect: {code: [kzh]},
                 complaint: При проверке резервной нити красного огня пропал код КЖ.}
limits:
  block.supply: {low: 198, high: 242}
  block.impulse-relay: {low: 3.4, high: 6}
  track.feed-voltage: {low: 90, high: 120}
readings:
  lamp_supply: {mode: volts_ac, between: [sx, msx]}
  green_lamp: {mode: volts_ac, between: [lg, lc]}
  red_amps: {mode: amps_ac, through: red-bulb}
  impulse_coil: {mode: volts_ac, between: [i1, f2]}
  decoder_dc: {mode: volts_dc, between: [p, m]}
  zh_coil: {mode: volts_dc, between: [zh-in, m]}
  t_coil: {mode: volts_dc, between: [t-in, m]}
silent:
  o-code.open: Контакт О в цепи кода КЖ продублирован контактом ОД. Отказ проявится, только когда перегорит резервная нить.
dangerous:
  jumper.left: Перемычка в обход контакта Ж2 зажигает жёлтый огонь при занятом блок-участке.
  green-yellow.short: Вместе с жёлтым огнём горит зелёный, хотя следующий светофор закрыт.
sheets:
  supply:
    title: Питание
    ladders:
      - [px, ox, supply, main-fuse, lamp-winding, lamp-fuse]
      - [px1, ox, decoder-winding, decoder-fuse, rectifier]
    rows: [[kpt-fuse, motor-coil]]
  decoder:
    title: Приём и дешифратор
    ladders:
      - [f1, f2, filter, input-wire, impulse-coil]
      - [charge, m, first-pulse, zh-resistor, c1, zh-coil]
      - [charge, m, second-pulse, z-resistor, c3, z-coil]
    rows: [[impulse-front, counter-coil], [t-back, exclusion], [zh-front, zh2-coil], [z-front, z1-coil]]
  lamps:
    title: Разрешающие огни
    height: 320
    nets: {sx: [30, 200], go: [170, 200], cg: [310, 130], lg: [450, 130], cy: [310, 280], ly: [450, 280], lc: [600, 200], msx: [730, 200]}
    elements:
      zh2-lamps: [100, 200, right]
      jumper: [100, 280, right]
      z1-green: [240, 130, right]
      green-core: [380, 130, right]
      green: [525, 130, right]
      z1-yellow: [240, 280, right]
      yellow-core: [380, 280, right]
      yellow: [525, 280, right]
      green-yellow: [450, 205, down]
      green-return: [525, 50, right]
      return-core: [665, 200, right]
  red:
    title: Красный огонь
    height: 380
    nets: {sx: [30, 190], o-cold: [140, 50], o-hot: [270, 130], cm: [390, 130], lm: [500, 130],
           spare: [140, 260], od-hot: [270, 260], cr: [390, 260], lr: [500, 260], bulb: [620, 190], lc: [730, 190]}
    elements:
      zh2-cold: [85, 50, right]
      o-high: [205, 50, right]
      zh2-main: [150, 130, right]
      o-low: [330, 130, right]
      main-core: [445, 130, right]
      red-main: [560, 130, right]
      zh2-reserve: [85, 260, right]
      o-back: [205, 260, right]
      od-high: [150, 340, right]
      od-low: [330, 260, right]
      reserve-core: [445, 260, right]
      red-reserve: [560, 260, right]
      red-bulb: [675, 190, right]
  coding:
    title: Кодирование
    height: 330
    nets: {p: [30, 130], choice: [170, 50], cam-z-in: [330, 50], cam-zh-in: [330, 130], proved: [170, 220],
           cam-kzh-in: [330, 220], t-in: [500, 130], m: [680, 130]}
    elements:
      zh2-code: [100, 50, right]
      z1-code-z: [250, 50, right]
      cam-z: [415, 50, right]
      z1-code-zh: [250, 130, right]
      cam-zh: [415, 130, right]
      zh2-code-kzh: [100, 220, right]
      o-code: [250, 220, right]
      od-code: [250, 300, right]
      cam-kzh: [415, 220, right]
      t-coil: [590, 130, right]
    ladders: [[feed-in, feed-back, converter, t-front, rails]]
