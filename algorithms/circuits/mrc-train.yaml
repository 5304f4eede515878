# One train route of a block route-relay interlocking, over two sections. docs/model/mrc.md describes it.
# The figures are missing from our copy of the manual, so the chains are reconstructed from its prose.
# `given` and `shared-` elements of the cancellation and artificial release have their faults in mrc-shunting.
id: mrc-train
title: Поездной маршрут МРЦ
family: mrc
assumes:
  - Схема восстановлена по описаниям и упрощена. Сопротивления, токи реле и порядок контактов приняты для модели.
  - Цифра после точки в имени реле — номер секции по ходу поезда. Буквы на схеме отмечают один и тот же провод.
  - Реле ОП и ПП объединены. Промежуточных светофоров и реле АКН нет. Реле ИЗ не даёт встать реле ВК.
  - Выдержки отмены 6 с и 3 мин и замедление сигнального реле 5 с взяты из учебного пособия. Выдержка разделки 3 мин принята.
  - Одна кнопка разделки заменяет кнопки ИР обеих секций и ГИР.
  - Отказ заряда показан таким, каким его застают через несколько часов, с уже разряженной батареей.

parts:
  start-button: Начальная кнопка
  end-button: Конечная кнопка
  start-block: "Наборный блок светофора, НПМ"
  direction-block: Блок реле направлений НН
  end-block: Наборный блок конца маршрута
  selector-block: Наборный блок стрелок НСО
  signal-block: Сигнальный блок ВХД
  lights-block: Сигнальный блок ВХ
  point-block: Стрелочный блок С
  first-block: Блок СП первой секции
  second-block: Блок СП второй секции
  track-block: Блок пути П
  wiring: Межблочный монтаж и разъёмы
  iz: Реле ИЗ
  "on": Реле ОН
  cancel-button: Групповая кнопка отмены
  og: Реле ОГ
  sog: Реле СОГ
  vog: Реле ВОГ
  short-timer: БВМШ и реле ОВ
  long-timer: БВМШ и реле ПВ
  section-buttons: Кнопки ИР секций
  group-button: Кнопка ГИР
  gri: Реле ГРИ
  gri-1: Реле ГРИ1
  artificial-timer: БВМШ и реле ИВ
  battery: Контрольная батарея
  charger: Зарядное устройство
  power: Питающая установка
  cable: Кабель к светофору
  transformer: Сигнальный трансформатор
  lamp: Лампа нижнего жёлтого огня
  upper-lamp: Верхний разрешающий огонь
  fuse-charger: Предохранитель заряда
  fuse-buttons: Предохранитель ПК
  fuse-selection: Предохранитель набора
  fuse-route: Предохранитель блоков
  fuse-signal: Предохранитель реле С
  fuse-lamps: Предохранитель огней
  fuse-short: Предохранитель ПОВ
  fuse-long: Предохранитель ППВ
  fuse-miv: Предохранитель МИВ
  fuse-piv: Предохранитель ПИВ

# A block is sealed, so a meter reaches only the wires between blocks.
test_points:
  p: Плюс батареи П
  m: Минус батареи М
  charger-out: Выход зарядного устройства
  pk: Полюс кнопок ПК
  selection-fused: После предохранителя набора
  pg: Полюс набора ПГ
  on-in: "Цепь ОН, после «ОГ»"
  pe: Плюс исполнительных блоков
  pl: Плюс цепей размыкания
  start-in: "Цепь НКН, после «кн. начала»"
  kn-free: "Цепь блокировки НКН, после «ПУ тыл.»"
  kn-closed: "Цепь блокировки НКН, после «С тыл.»"
  direction-in: "Цепь реле направления, после «НКН»"
  bus: Шина направления
  pp-closed: "Цепь блокировки ПП, после «С тыл.»"
  end-in: "Цепь КН конца, после «кн. конца»"
  vk-out: "Цепь ВК, после «ВК»"
  vk-allowed: "Цепь ВК, после «ИЗ»"
  throw-in: "Цепь ПУ, после «ПП»"
  throw-out: "Цепь ПУ, после «ПУ»"
  n-signal-block: "Цепь соответствия, после «З·1»"
  n-start-block: "Цепь соответствия, после «ПП»"
  n-plugged: "Цепь соответствия, после «разъём»"
  n-selector-block: "Цепь соответствия, после «ПУ»"
  n-point-block: "Цепь соответствия, после «ПК»"
  ks-in: "Цепь КС, после «ПП»"
  ks-signal-block: "Цепь КС, после «Н»"
  ks-point-block: "Цепь КС, после «ПК»"
  ks-plugged: "Цепь КС, после «разъём»"
  ks-first-block: "Цепь КС, после «Р·1 тыл.»"
  ks-second-block: "Цепь КС, после «Р·2 тыл.»"
  first-entered: "Цепь 1М·1, после «Н»"
  first-passed: "Цепь 2М·1, после «СП·2 тыл.»"
  second-entered: "Цепь 1М·2, после «З·1»"
  second-passed: "Цепь 2М·2, после «П тыл.»"
  signal-fused: "Цепь С, после «пр. реле С»"
  signal-fed: "Цепь С, после «НКН тыл.»"
  signal-in: "Цепь С, после «ПП»"
  signal-out: "Цепь С, после «С»"
  signal-signal-block: "Цепь С, после «ОТ тыл.»"
  signal-point-block: "Цепь С, после «ПК»"
  signal-first-block: "Цепь С, после «РИ·1 тыл.»"
  signal-plugged: "Цепь С, после «разъём»"
  signal-second-block: "Цепь С, после «РИ·2 тыл.»"
  signal-proved: "Цепь блокировки С, после «1ЖО»"
  lamp-return: "Питание огней, обратный провод"
  lamp-mains: "Питание огней, прямой провод"
  lamp-fused: "Цепь огней, после «пр. огней»"
  lamp-fed: "Цепь огней, после «С»"
  lamp-side-out: "Цепь огня, после «боковой»"
  lamp-line: Прямая жила на кроссе
  lamp-far: Прямая жила у светофора
  lamp-far-return: Обратная жила у светофора
  socket: "Ламподержатель, первый вывод"
  socket-return: "Ламподержатель, второй вывод"
  upper-in: "Цепь верхнего огня, после «2ЖО»"
  upper-line: "Цепь верхнего огня, после «1ЖО»"
  cancel-released: "Цепь блокировки ОГ, после «кн. ОГ тыл.»"
  og-in: "Цепь блокировки ОГ, после «ОГ»"
  sog-in: "Цепь СОГ, после «ОГ тыл.»"
  cancel-pressed: "Цепь сброса отмены, после «кн. ОГ»"
  og-sog-out: "Цепь сброса отмены, после «СОГ»"
  vog-asked: "Цепь ВОГ, после «НКН»"
  vog-in: "Цепь ВОГ, после «ОГ тыл.»"
  og-asked: "Цепь возврата ОГ, после «НКН тыл.»"
  ot-asked: "Цепь ОТ, после «НКН»"
  ot-in: "Цепь ОТ, после «ВОГ»"
  ot-out: "Цепь ОТ, после «ОТ»"
  short-in: "Цепь пуска выдержки, после «ИП»"
  long-in: "Цепь пуска ПВ, после «ИП тыл.»"
  short-fused: "Цепь ПОВ, после «пр. ПОВ»"
  short-bus: Шина ПОВ
  long-fused: "Цепь ППВ, после «пр. ППВ»"
  long-bus: Шина ППВ
  r-signal-block: "Цепь реле Р, после «ОТ»"
  r-point-block: "Цепь реле Р, после «ПК»"
  r-plugged: "Цепь реле Р, после «разъём»"
  r-first-block: "Цепь реле Р, после «Р·1»"
  first-ri-out: "Цепь РИ·1, после «РИ·1»"
  miv: Полюс МИВ
  second-ri-out: "Цепь РИ·2, после «РИ·2»"
  miv-fused: "Цепь МИВ, после «ГРИ1 тыл.»"
  gri-first-block: "Цепь ГРИ, после «РИ·1 тыл.»"
  gri-in: "Цепь ГРИ, после «РИ·2 тыл.»"
  group-in: "Цепь ГРИ1, после «ГИР»"
  gri-1-in: "Цепь ГРИ1, после «ГРИ тыл.»"
  artificial-in: "Цепь пуска ИВ, после «ГРИ1»"
  piv-fused: "Цепь ПИВ, после «пр. ПИВ»"
  piv: Полюс ПИВ

# Letters show where the rows of a sheet join.
marks: {p: П, m: М, pk: ПК, pg: ПГ, pe: П исп., lamp-line: кросс, pl: П разм., bus: шина, short-bus: ПОВ,
        long-bus: ППВ, miv: МИВ, piv: ПИВ, lamp-mains: ПХ, lamp-return: ОХ, selection-fused: а, pp-in: б, vk-in: в,
        n-out: г, ks-in: д, ks-first-block: е, ks-second-free: ж, first-m1-in: и, first-common: к, first-m2-in: л,
        second-m1-in: н, second-common: р, second-m2-in: с, signal-fed: т, signal-in: у, signal-second-block: ф,
        signal-proved: х, lamp-fed: ц, upper-in: ч, cancel-released: ш, og-in: щ, cancel-pressed: ы, ot-in: э,
        ip-in: ю, timer-asked: я, r-in: а′, first-ri-out: б′, second-ri-out: в′, group-in: г′, n-selector-block: д′,
        ks-plugged: е′, second-ks-coil-out: ж′, signal-checked: и′, signal-first-block: к′, r-first-block: л′}

places:
  panel: [start-button, end-button, cancel-button, section-buttons, group-button,
          start-cell, arrow, end-cell, strip, repeater, cancel-lamp, delay-lamp, artificial-lamp, flashing, discharge]
  power-room: [battery, charger, fuse-charger, power, charger-out, charge-current]
  signal: [cable, transformer, lamp, upper-lamp, lamp-far, lamp-far-return, socket, socket-return]

controls:
  start: {title: Начальная кнопка, positions: {released: отпущена, pressed: нажата}}
  end: {title: Конечная кнопка, positions: {released: отпущена, pressed: нажата}}
  cancel: {title: Групповая отмена, positions: {released: отпущена, pressed: нажата}}
  artificial: {title: Искусственная разделка, positions: {released: отпущена, pressed: нажата}}
  approach: {title: Участок приближения, positions: {up: свободен, down: занят}}
  first: {title: Первая секция, positions: {up: свободна, down: занята}}
  second: {title: Вторая секция, positions: {up: свободна, down: занята}}
  destination: {title: Путь за маршрутом, positions: {up: свободен, down: занят}}
  points: {title: Стрелки, positions: {up: стоят по маршруту, down: не по маршруту или без контроля}}
  hostile: {title: Враждебный маршрут, positions: {up: не задан, down: замкнут}}
  proving: {title: Лампа разрешающего огня, positions: {up: цела, down: перегорела}}
  mains: {title: Сеть, positions: {"on": есть, "off": нет}}
  way: {title: Маршрут ведёт, positions: {main: на главный путь, side: на боковой путь}}

elements:
  kn: {type: block-relay, part: start-block, title: Кнопочное реле начала НКН, label: НКН, windings: {kn-coil: 0.01, kn-hold: 0.01}}
  pp: {type: block-relay, part: start-block, title: Противоповторное реле ПП, label: ПП, windings: {pp-coil: 0.01}}
  direction: {type: block-relay, part: direction-block, title: Реле направления П, label: П, windings: {direction-coil: 0.01}}
  end-kn: {type: block-relay, part: end-block, title: Кнопочное реле конца КН, label: КН, windings: {end-coil: 0.01}}
  vk: {type: block-relay, part: end-block, title: Вспомогательное конечное реле ВК, label: ВК, windings: {vk-coil: 0.01}}
  throw: {type: block-relay, part: selector-block, title: Стрелочное управляющее реле ПУ, label: ПУ, windings: {throw-coil: 0.02}}
  n: {type: block-relay, part: signal-block, title: Начальное реле Н, label: Н, windings: {n-coil: 0.01}}
  ks: {type: block-relay, part: signal-block, title: Контрольно-секционное реле светофора КС, label: КС, windings: {ks-coil: 0.045}}
  ot: {type: block-relay, part: signal-block, title: Реле отмены ОТ, label: ОТ, windings: {ot-coil: 0.01}}
  ip: {type: block-relay, part: signal-block, title: Известитель приближения ИП, label: ИП, windings: {ip-coil: 0.01}}
  signal: {type: block-relay, part: lights-block, title: Сигнальное реле С, label: С, windings: {signal-coil: 0.01}, pick_seconds: 0.15, drop_seconds: 5}
  fire: {type: block-relay, part: lights-block, title: Огневое реле 2ЖО, label: 2ЖО, windings: {fire-coil: 0.06}}
  fire-upper: {type: block-relay, part: lights-block, title: Огневое реле верхнего огня 1ЖО, label: 1ЖО, windings: {upper-coil: 0.06}}
  first-ks: {type: block-relay, part: first-block, title: Контрольно-секционное реле КС·1, label: КС·1, windings: {first-ks-coil: 0.045}}
  first-m1: {type: block-relay, part: first-block, title: Первое маршрутное реле 1М·1, label: 1М·1, windings: {first-m1-coil: 0.01}, rests: up}
  first-m2: {type: block-relay, part: first-block, title: Второе маршрутное реле 2М·1, label: 2М·1, windings: {first-m2-coil: 0.01}, rests: up}
  lock-first: {type: block-relay, part: first-block, title: Замыкающее реле З·1, label: З·1, windings: {first-lock-coil: 0.01}, rests: up}
  first-r: {type: block-relay, part: first-block, title: Реле разделки Р·1, label: Р·1, windings: {first-r-coil: 0.045, first-r-second: 0.01}}
  first-ri: {type: block-relay, part: first-block, title: Реле искусственной разделки РИ·1, label: РИ·1, windings: {first-ri-coil: 0.01}}
  second-ks: {type: block-relay, part: second-block, title: Контрольно-секционное реле КС·2, label: КС·2, windings: {second-ks-coil: 0.045}}
  second-m1: {type: block-relay, part: second-block, title: Первое маршрутное реле 1М·2, label: 1М·2, windings: {second-m1-coil: 0.01}, rests: up}
  second-m2: {type: block-relay, part: second-block, title: Второе маршрутное реле 2М·2, label: 2М·2, windings: {second-m2-coil: 0.01}, rests: up}
  lock-second: {type: block-relay, part: second-block, title: Замыкающее реле З·2, label: З·2, windings: {second-lock-coil: 0.01}, rests: up}
  second-r: {type: block-relay, part: second-block, title: Реле разделки Р·2, label: Р·2, windings: {second-r-coil: 0.045, second-r-second: 0.01}}
  second-ri: {type: block-relay, part: second-block, title: Реле искусственной разделки РИ·2, label: РИ·2, windings: {second-ri-coil: 0.01}}
  "on": {type: block-relay, part: "on", title: Реле отмены набора ОН, label: ОН, windings: {on-coil: 0.01}, rests: up}
  og: {type: block-relay, part: og, title: Реле групповой отмены ОГ, label: ОГ, windings: {og-coil: 0.01, og-reset: 0.01}, rests: up}
  sog: {type: block-relay, part: sog, title: Реле сброса отмены СОГ, label: СОГ, windings: {sog-coil: 0.01, sog-hold: 0.01}}
  vog: {type: block-relay, part: vog, title: Вспомогательное реле отмены ВОГ, label: ВОГ, windings: {vog-coil: 0.01}, drop_seconds: 0.3}
  gri: {type: block-relay, part: gri, title: Групповое реле разделки ГРИ, label: ГРИ, windings: {gri-coil: 0.01}, rests: up}
  gri-1: {type: block-relay, part: gri-1, title: Пусковое реле разделки ГРИ1, label: ГРИ1, windings: {gri-1-coil: 0.01}}
  charge: {type: block-relay, part: power, title: Реле контроля разряда батареи, label: контроль, windings: {charge-coil: 0.0105}, release: 0.95, rests: up}
  iz: {type: logic, part: iz, title: Реле защиты от накопления маршрутов ИЗ, rests: down, drop_seconds: 0, rules: {up: [{hostile: [up], first: [up], second: [up]}]}}
  track-power: {type: logic, part: power, title: Контроль питания рельсовых цепей, rests: down, pick_seconds: 5, drop_seconds: 0, rules: {up: [{mains: ["on"]}]}}

  # Supply, and the poles that the other sheets start from
  battery: {type: control-battery, part: battery, title: Контрольная батарея, label: батарея, nets: [p, m], volts: 24, ohms: 0.1, uses: {charger: charger, mains: mains}}
  fuse-charger: {type: fuse, part: fuse-charger, title: Предохранитель заряда, label: пр. заряда, nets: [p, charger-out], amps: 10}
  charger: {type: battery-charger, part: charger, title: Зарядное устройство, label: зарядное, nets: [charger-out, m], volts: 26.5, ohms: 2, by: mains, closed: ["on"]}
  charge-coil: {type: shared-coil, part: power, title: Обмотка контроль, label: контроль, nets: [p, m], ohms: 2000}
  fuse-buttons: {type: fuse, part: fuse-buttons, title: Предохранитель ПК, label: пр. ПК, nets: [p, pk], amps: 3}
  fuse-selection: {type: fuse, part: fuse-selection, title: Предохранитель набора, label: пр. набора, nets: [p, selection-fused], amps: 3}
  pg-on: {type: contact, part: "on", title: Фронтовой контакт ОН в цепи ПГ, label: ОН, nets: [selection-fused, pg], by: "on", closed: [up]}
  on-og: {type: contact, part: og, title: Фронтовой контакт ОГ в цепи ОН, label: ОГ, nets: [selection-fused, on-in], by: og, closed: [up]}
  on-coil: {type: coil, part: "on", title: Обмотка ОН, label: ОН, nets: [on-in, m], ohms: 1300}
  fuse-route: {type: fuse, part: fuse-route, title: Предохранитель блоков, label: пр. блоков, nets: [p, pe], amps: 3}
  release-feed: {type: given, part: power, title: Контакт контроля питания рельсовых цепей, label: питание РЦ, nets: [pe, pl], by: track-power, closed: [up]}

  # Start button. The second winding of the button relay keeps the button from feeding ПГ
  start-button: {type: contact, part: start-button, title: Контакт начальной кнопки, label: кн. начала, nets: [pk, start-in], by: start, closed: [pressed]}
  kn-coil: {type: coil, part: start-block, title: Обмотка НКН, label: НКН, nets: [start-in, m], ohms: 1300}
  kn-throw: {type: contact, part: selector-block, title: Тыловой контакт ПУ в цепи блокировки НКН, label: ПУ тыл., nets: [pg, kn-free], by: throw, closed: [down]}
  kn-signal: {type: contact, part: lights-block, title: Тыловой контакт С в цепи блокировки НКН, label: С тыл., nets: [kn-free, kn-closed], by: signal, closed: [down]}
  kn-own: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи блокировки НКН, label: НКН, nets: [kn-closed, kn-own-out], by: kn, closed: [up]}
  kn-hold: {type: coil, part: start-block, title: Вторая обмотка НКН, label: НКН, nets: [kn-own-out, m], ohms: 1300}
  direction-kn: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи реле направления, label: НКН, nets: [pg, direction-in], by: kn, closed: [up]}
  direction-coil: {type: coil, part: direction-block, title: Обмотка П, label: П, nets: [direction-in, m], ohms: 1300}
  bus-direction: {type: contact, part: direction-block, title: Фронтовой контакт П в цепи ПП, label: П, nets: [pg, bus], by: direction, closed: [up]}
  pp-kn: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи ПП, label: НКН, nets: [bus, pp-in], by: kn, closed: [up]}
  pp-coil: {type: coil, part: start-block, title: Обмотка ПП, label: ПП, nets: [pp-in, m], ohms: 1300}
  pp-signal: {type: contact, part: lights-block, title: Тыловой контакт С в цепи блокировки ПП, label: С тыл., nets: [pg, pp-closed], by: signal, closed: [down]}
  pp-own: {type: contact, part: start-block, title: Фронтовой контакт ПП в цепи блокировки ПП, label: ПП, nets: [pp-closed, pp-in], by: pp, closed: [up]}

  # End button, and the call for the points
  end-button: {type: contact, part: end-button, title: Контакт конечной кнопки, label: кн. конца, nets: [pk, end-in], by: end, closed: [pressed]}
  end-coil: {type: coil, part: end-block, title: Обмотка КН, label: КН, nets: [end-in, m], ohms: 1300}
  vk-kn: {type: contact, part: end-block, title: Фронтовой контакт КН в цепи ВК, label: КН, nets: [bus, vk-in], by: end-kn, closed: [up]}
  vk-coil: {type: coil, part: end-block, title: Обмотка ВК, label: ВК, nets: [vk-in, vk-out], ohms: 1300}
  vk-iz: {type: contact, part: iz, title: Фронтовой контакт ИЗ в цепи ВК, label: ИЗ, nets: [vk-out, vk-allowed], by: iz, closed: [up]}
  vk-lock: {type: contact, part: second-block, title: Фронтовой контакт З·2 в цепи ВК, label: З·2, nets: [vk-allowed, m], by: lock-second, closed: [up]}
  vk-own: {type: contact, part: end-block, title: Фронтовой контакт ВК в цепи блокировки ВК, label: ВК, nets: [pg, vk-in], by: vk, closed: [up]}
  throw-pp: {type: contact, part: start-block, title: Фронтовой контакт ПП в цепи ПУ, label: ПП, nets: [pg, throw-in], by: pp, closed: [up]}
  throw-coil: {type: coil, part: selector-block, title: Обмотка ПУ, label: ПУ, nets: [throw-in, throw-out], ohms: 900}
  throw-vk: {type: contact, part: end-block, title: Фронтовой контакт ВК в цепи ПУ, label: ВК, nets: [throw-out, m], by: vk, closed: [up]}

  # Correspondence and the control-section chain
  n-coil: {type: coil, part: signal-block, title: Обмотка Н, label: Н, nets: [pe, n-out], ohms: 1300}
  n-lock: {type: contact, part: signal-block, title: Фронтовой контакт З·1 в цепи соответствия, label: З·1, nets: [n-out, n-signal-block], by: lock-first, closed: [up]}
  n-pp: {type: contact, part: start-block, title: Фронтовой контакт ПП в цепи соответствия, label: ПП, nets: [n-signal-block, n-start-block], by: pp, closed: [up]}
  n-plug: {type: link, part: wiring, title: Разъём блока в цепи соответствия, label: разъём, nets: [n-start-block, n-plugged]}
  n-throw: {type: contact, part: selector-block, title: Фронтовой контакт ПУ в цепи соответствия, label: ПУ, nets: [n-plugged, n-selector-block], by: throw, closed: [up]}
  n-points: {type: contact, part: point-block, title: Фронтовой контакт ПК в цепи соответствия, label: ПК, nets: [n-selector-block, n-point-block], by: points, closed: [up]}
  n-vk: {type: contact, part: end-block, title: Фронтовой контакт ВК в цепи соответствия, label: ВК, nets: [n-point-block, m], by: vk, closed: [up]}
  n-locked: {type: contact, part: signal-block, title: Тыловой контакт З·1 в цепи блокировки Н, label: З·1 тыл., nets: [n-out, n-locked-out], by: lock-first, closed: [down]}
  n-own: {type: contact, part: signal-block, title: Фронтовой контакт Н в цепи блокировки Н, label: Н, nets: [n-locked-out, m], by: n, closed: [up]}
  ks-pp: {type: contact, part: start-block, title: Фронтовой контакт ПП в цепи КС, label: ПП, nets: [pe, ks-in], by: pp, closed: [up]}
  ks-coil: {type: coil, part: signal-block, title: Обмотка КС, label: КС, nets: [ks-in, ks-coil-out], ohms: 100}
  ks-n: {type: contact, part: signal-block, title: Фронтовой контакт Н в цепи КС, label: Н, nets: [ks-coil-out, ks-signal-block], by: n, closed: [up]}
  ks-points: {type: contact, part: point-block, title: Фронтовой контакт ПК в цепи КС, label: ПК, nets: [ks-signal-block, ks-point-block], by: points, closed: [up]}
  ks-plug: {type: link, part: wiring, title: Разъём блока в цепи КС, label: разъём, nets: [ks-point-block, ks-plugged]}
  ks-first: {type: contact, part: first-block, title: Фронтовой контакт СП·1 в цепи КС, label: СП·1, nets: [ks-plugged, ks-first-out], by: first, closed: [up]}
  first-ks-coil: {type: coil, part: first-block, title: Обмотка КС·1, label: КС·1, nets: [ks-first-out, first-ks-coil-out], ohms: 100}
  ks-first-r: {type: contact, part: first-block, title: Тыловой контакт Р·1 в цепи КС, label: Р·1 тыл., nets: [first-ks-coil-out, ks-first-block], by: first-r, closed: [down]}
  ks-second: {type: contact, part: second-block, title: Фронтовой контакт СП·2 в цепи КС, label: СП·2, nets: [ks-first-block, ks-second-free], by: second, closed: [up]}
  second-ks-coil: {type: coil, part: second-block, title: Обмотка КС·2, label: КС·2, nets: [ks-second-free, second-ks-coil-out], ohms: 100}
  ks-second-r: {type: contact, part: second-block, title: Тыловой контакт Р·2 в цепи КС, label: Р·2 тыл., nets: [second-ks-coil-out, ks-second-block], by: second-r, closed: [down]}
  ks-hostile: {type: contact, part: track-block, title: Фронтовой контакт И в цепи КС, label: И, nets: [ks-second-block, m], by: hostile, closed: [up]}
  ks-own: {type: contact, part: signal-block, title: Фронтовой контакт КС в цепи блокировки КС, label: КС, nets: [pe, ks-in], by: ks, closed: [up]}
  second-bridge: {type: contact-bridge, part: second-block, title: Контакт СП·2 в цепи КС, label: изоляция, nets: [ks-first-block, ks-second-free]}

  # The first section. 1М picks up as a train enters it, and 2М as the train leaves
  first-m1-own: {type: contact, part: first-block, title: Фронтовой контакт 1М·1 в цепи блокировки 1М·1, label: 1М·1, nets: [pe, first-m1-in], by: first-m1, closed: [up]}
  first-m1-coil: {type: coil, part: first-block, title: Обмотка 1М·1, label: 1М·1, nets: [first-m1-in, first-common], ohms: 1300}
  first-m-ks: {type: contact, part: first-block, title: Тыловой контакт КС·1 в цепи блокировки 1М·1, label: КС·1 тыл., nets: [first-common, m], by: first-ks, closed: [down]}
  first-m2-own: {type: contact, part: first-block, title: Фронтовой контакт 2М·1 в цепи блокировки 2М·1, label: 2М·1, nets: [pe, first-m2-in], by: first-m2, closed: [up]}
  first-m2-coil: {type: coil, part: first-block, title: Обмотка 2М·1, label: 2М·1, nets: [first-m2-in, first-common], ohms: 1300}
  first-lock-m1: {type: contact, part: first-block, title: Фронтовой контакт 1М·1 в цепи З·1, label: 1М·1, nets: [pe, first-lock-m1-out], by: first-m1, closed: [up]}
  first-lock-m2: {type: contact, part: first-block, title: Фронтовой контакт 2М·1 в цепи З·1, label: 2М·1, nets: [first-lock-m1-out, first-lock-m2-out], by: first-m2, closed: [up]}
  first-lock-coil: {type: coil, part: first-block, title: Обмотка З·1, label: З·1, nets: [first-lock-m2-out, m], ohms: 1300}
  first-m1-n: {type: contact, part: signal-block, title: Фронтовой контакт Н в цепи 1М·1, label: Н, nets: [pl, first-entered], by: n, closed: [up]}
  first-m1-occupied: {type: contact, part: first-block, title: Тыловой контакт СП·1 в цепи 1М·1, label: СП·1 тыл., nets: [first-entered, first-m1-in], by: first, closed: [down]}
  first-m2-next: {type: contact, part: second-block, title: Тыловой контакт СП·2 в цепи 2М·1, label: СП·2 тыл., nets: [pl, first-passed], by: second, closed: [down]}
  first-m2-m1: {type: contact, part: first-block, title: Фронтовой контакт 1М·1 в цепи 2М·1, label: 1М·1, nets: [first-passed, first-m2-m1-out], by: first-m1, closed: [up]}
  first-m2-free: {type: contact, part: first-block, title: Фронтовой контакт СП·1 в цепи 2М·1, label: СП·1, nets: [first-m2-m1-out, first-m2-in], by: first, closed: [up]}
  first-m1-r: {type: given, part: first-block, title: Фронтовой контакт Р·1 в цепи 1М·1, label: Р·1, nets: [pe, first-m1-in], by: first-r, closed: [up]}
  first-m2-r: {type: given, part: first-block, title: Фронтовой контакт Р·1 в цепи 2М·1, label: Р·1, nets: [pe, first-m2-in], by: first-r, closed: [up]}

  # The second section. 1М picks up as a train enters it, and 2М as the train leaves
  second-m1-own: {type: contact, part: second-block, title: Фронтовой контакт 1М·2 в цепи блокировки 1М·2, label: 1М·2, nets: [pe, second-m1-in], by: second-m1, closed: [up]}
  second-m1-coil: {type: coil, part: second-block, title: Обмотка 1М·2, label: 1М·2, nets: [second-m1-in, second-common], ohms: 1300}
  second-m-ks: {type: contact, part: second-block, title: Тыловой контакт КС·2 в цепи блокировки 1М·2, label: КС·2 тыл., nets: [second-common, m], by: second-ks, closed: [down]}
  second-m2-own: {type: contact, part: second-block, title: Фронтовой контакт 2М·2 в цепи блокировки 2М·2, label: 2М·2, nets: [pe, second-m2-in], by: second-m2, closed: [up]}
  second-m2-coil: {type: coil, part: second-block, title: Обмотка 2М·2, label: 2М·2, nets: [second-m2-in, second-common], ohms: 1300}
  second-lock-m1: {type: contact, part: second-block, title: Фронтовой контакт 1М·2 в цепи З·2, label: 1М·2, nets: [pe, second-lock-m1-out], by: second-m1, closed: [up]}
  second-lock-m2: {type: contact, part: second-block, title: Фронтовой контакт 2М·2 в цепи З·2, label: 2М·2, nets: [second-lock-m1-out, second-lock-m2-out], by: second-m2, closed: [up]}
  second-lock-coil: {type: coil, part: second-block, title: Обмотка З·2, label: З·2, nets: [second-lock-m2-out, m], ohms: 1300}
  second-m1-lock: {type: contact, part: first-block, title: Фронтовой контакт З·1 в цепи 1М·2, label: З·1, nets: [pl, second-entered], by: lock-first, closed: [up]}
  second-m1-occupied: {type: contact, part: second-block, title: Тыловой контакт СП·2 в цепи 1М·2, label: СП·2 тыл., nets: [second-entered, second-m1-in], by: second, closed: [down]}
  second-m2-next: {type: contact, part: track-block, title: Тыловой контакт П в цепи 2М·2, label: П тыл., nets: [pl, second-passed], by: destination, closed: [down]}
  second-m2-m1: {type: contact, part: second-block, title: Фронтовой контакт 1М·2 в цепи 2М·2, label: 1М·2, nets: [second-passed, second-m2-m1-out], by: second-m1, closed: [up]}
  second-m2-free: {type: contact, part: second-block, title: Фронтовой контакт СП·2 в цепи 2М·2, label: СП·2, nets: [second-m2-m1-out, second-m2-in], by: second, closed: [up]}
  second-m1-r: {type: given, part: second-block, title: Фронтовой контакт Р·2 в цепи 1М·2, label: Р·2, nets: [pe, second-m1-in], by: second-r, closed: [up]}
  second-m2-r: {type: given, part: second-block, title: Фронтовой контакт Р·2 в цепи 2М·2, label: Р·2, nets: [pe, second-m2-in], by: second-r, closed: [up]}
  lock-bridge: {type: contact-bridge, part: second-block, title: Тыловой контакт КС·2 в цепи маршрутных реле, label: изоляция, nets: [second-common, m]}

  # The signal relay. While its button relay is up it hangs on ПГ, which a cancellation takes away
  fuse-signal: {type: fuse, part: fuse-signal, title: Предохранитель реле С, label: пр. реле С, nets: [p, signal-fused], amps: 3}
  signal-kn: {type: contact, part: start-block, title: Тыловой контакт НКН в цепи С, label: НКН тыл., nets: [signal-fused, signal-fed], by: kn, closed: [down]}
  signal-pp: {type: contact, part: start-block, title: Фронтовой контакт ПП в цепи С, label: ПП, nets: [signal-fed, signal-in], by: pp, closed: [up]}
  signal-coil: {type: coil, part: lights-block, title: Обмотка С, label: С, nets: [signal-in, signal-out], ohms: 1300}
  signal-ks: {type: contact, part: signal-block, title: Фронтовой контакт КС в цепи С, label: КС, nets: [signal-out, signal-checked], by: ks, closed: [up]}
  signal-n: {type: contact, part: signal-block, title: Фронтовой контакт Н в цепи С, label: Н, nets: [signal-checked, signal-n-out], by: n, closed: [up]}
  signal-ot: {type: contact, part: signal-block, title: Тыловой контакт ОТ в цепи С, label: ОТ тыл., nets: [signal-n-out, signal-signal-block], by: ot, closed: [down]}
  signal-points: {type: contact, part: point-block, title: Фронтовой контакт ПК в цепи С, label: ПК, nets: [signal-signal-block, signal-point-block], by: points, closed: [up]}
  signal-lock-first: {type: contact, part: first-block, title: Тыловой контакт З·1 в цепи С, label: З·1 тыл., nets: [signal-point-block, signal-lock-first-out], by: lock-first, closed: [down]}
  signal-ri-first: {type: contact, part: first-block, title: Тыловой контакт РИ·1 в цепи С, label: РИ·1 тыл., nets: [signal-lock-first-out, signal-first-block], by: first-ri, closed: [down]}
  signal-plug: {type: link, part: wiring, title: Разъём блока в цепи С, label: разъём, nets: [signal-first-block, signal-plugged]}
  signal-lock-second: {type: contact, part: second-block, title: Тыловой контакт З·2 в цепи С, label: З·2 тыл., nets: [signal-plugged, signal-lock-second-out], by: lock-second, closed: [down]}
  signal-ri-second: {type: contact, part: second-block, title: Тыловой контакт РИ·2 в цепи С, label: РИ·2 тыл., nets: [signal-lock-second-out, signal-second-block], by: second-ri, closed: [down]}
  signal-destination: {type: contact, part: track-block, title: Фронтовой контакт П в цепи С, label: П, nets: [signal-second-block, m], by: destination, closed: [up]}
  signal-again: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи повторного открытия, label: НКН, nets: [pg, signal-fed], by: kn, closed: [up]}
  signal-own: {type: contact, part: lights-block, title: Фронтовой контакт С в цепи блокировки С, label: С, nets: [signal-fed, signal-own-out], by: signal, closed: [up]}
  signal-upper: {type: contact, part: lights-block, title: Фронтовой контакт 1ЖО в цепи блокировки С, label: 1ЖО, nets: [signal-own-out, signal-proved], by: fire-upper, closed: [up]}
  signal-fire: {type: contact, part: lights-block, title: Фронтовой контакт 2ЖО в цепи блокировки С, label: 2ЖО, nets: [signal-proved, signal-in], by: fire, closed: [up]}
  signal-main: {type: given, part: point-block, title: "Контакт выбора показания: главный путь", label: главный, nets: [signal-proved, signal-in], by: way, closed: [main]}
  destination-bridge: {type: contact-bridge, part: track-block, title: Контакт П в цепи С, label: изоляция, nets: [signal-second-block, m]}

  # Lamps. To a side track the upper one lights only after the lower, lest a single yellow show
  lamp-supply: {type: given, part: power, title: Питание светофоров, label: сеть, nets: [lamp-return, lamp-mains], volts: 220, hertz: 50, ohms: 2, by: mains, closed: ["on"]}
  fuse-lamps: {type: fuse, part: fuse-lamps, title: Предохранитель огней, label: пр. огней, nets: [lamp-mains, lamp-fused], amps: 1}
  lamp-signal: {type: contact, part: lights-block, title: Фронтовой контакт С в цепи огней, label: С, nets: [lamp-fused, lamp-fed], by: signal, closed: [up]}
  lamp-side: {type: given, part: point-block, title: "Контакт выбора показания: боковой путь", label: боковой, nets: [lamp-fed, lamp-side-out], by: way, closed: [side]}
  fire-coil: {type: coil, part: lights-block, title: Обмотка 2ЖО, label: 2ЖО, nets: [lamp-side-out, lamp-line], ohms: 60}
  lamp-core: {type: wire, part: cable, title: Прямая жила, label: жила, nets: [lamp-line, lamp-far], ohms: 15}
  lamp-return-core: {type: wire, part: cable, title: Обратная жила, label: жила, nets: [lamp-return, lamp-far-return], ohms: 15}
  transformer: {type: transformer, part: transformer, title: Сигнальный трансформатор, label: СТ, nets: [lamp-far, lamp-far-return], out: [socket, socket-return], ratio: 0.058, ohms: 40, henries: 80}
  lamp: {type: lamp, part: lamp, title: Лампа нижнего жёлтого огня, label: лампа, nets: [socket, socket-return], ohms: 5.8, amps: 2.1}
  upper-fire: {type: contact, part: lights-block, title: Фронтовой контакт 2ЖО в цепи верхнего огня, label: 2ЖО, nets: [lamp-fed, upper-in], by: fire, closed: [up]}
  upper-coil: {type: coil, part: lights-block, title: Обмотка 1ЖО, label: 1ЖО, nets: [upper-in, upper-line], ohms: 60}
  upper-lamp: {type: given, part: upper-lamp, title: Верхний огонь с кабелем и трансформатором, label: верхний огонь, nets: [upper-line, lamp-return], ohms: 1900, by: proving, closed: [up]}
  upper-main: {type: given, part: point-block, title: "Контакт выбора показания: главный путь", label: главный, nets: [lamp-fed, upper-in], by: way, closed: [main]}

  # Group cancellation. ОГ comes back when the start button is let go, or at a second press
  cancel-back: {type: given, part: cancel-button, title: Тыловой контакт кнопки отмены, label: кн. ОГ тыл., nets: [p, cancel-released], by: cancel, closed: [released]}
  og-own: {type: given, part: og, title: Фронтовой контакт ОГ в цепи блокировки ОГ, label: ОГ, nets: [cancel-released, og-in], by: og, closed: [up]}
  og-coil: {type: shared-coil, part: og, title: Обмотка ОГ, label: ОГ, nets: [og-in, m], ohms: 1300}
  sog-og: {type: given, part: og, title: Тыловой контакт ОГ в цепи СОГ, label: ОГ тыл., nets: [cancel-released, sog-in], by: og, closed: [down]}
  sog-coil: {type: shared-coil, part: sog, title: Обмотка СОГ, label: СОГ, nets: [sog-in, m], ohms: 1300}
  cancel-front: {type: given, part: cancel-button, title: Фронтовой контакт кнопки отмены, label: кн. ОГ, nets: [p, cancel-pressed], by: cancel, closed: [pressed]}
  og-sog: {type: given, part: sog, title: Фронтовой контакт СОГ в цепи сброса отмены, label: СОГ, nets: [cancel-pressed, og-sog-out], by: sog, closed: [up]}
  og-reset: {type: shared-coil, part: og, title: Вторая обмотка ОГ, label: ОГ, nets: [og-sog-out, m], ohms: 1300}
  sog-own: {type: given, part: sog, title: Фронтовой контакт СОГ в цепи блокировки СОГ, label: СОГ, nets: [cancel-pressed, sog-own-out], by: sog, closed: [up]}
  sog-hold: {type: shared-coil, part: sog, title: Вторая обмотка СОГ, label: СОГ, nets: [sog-own-out, m], ohms: 1300}
  vog-kn: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи ВОГ, label: НКН, nets: [p, vog-asked], by: kn, closed: [up]}
  vog-og: {type: given, part: og, title: Тыловой контакт ОГ в цепи ВОГ, label: ОГ тыл., nets: [vog-asked, vog-in], by: og, closed: [down]}
  vog-coil: {type: shared-coil, part: vog, title: Обмотка ВОГ, label: ВОГ, nets: [vog-in, m], ohms: 1300}
  og-kn: {type: contact, part: start-block, title: Тыловой контакт НКН в цепи возврата ОГ, label: НКН тыл., nets: [p, og-asked], by: kn, closed: [down]}
  og-vog: {type: given, part: vog, title: Фронтовой контакт ВОГ в цепи возврата ОГ, label: ВОГ, nets: [og-asked, og-in], by: vog, closed: [up]}

  # Cancellation. ИП cannot pick up again while ОТ is up, so a lost shunt does not shorten the delay
  ot-kn: {type: contact, part: start-block, title: Фронтовой контакт НКН в цепи ОТ, label: НКН, nets: [pe, ot-asked], by: kn, closed: [up]}
  ot-vog: {type: given, part: vog, title: Фронтовой контакт ВОГ в цепи ОТ, label: ВОГ, nets: [ot-asked, ot-in], by: vog, closed: [up]}
  ot-n: {type: contact, part: signal-block, title: Фронтовой контакт Н в цепи ОТ, label: Н, nets: [ot-in, ot-n-out], by: n, closed: [up]}
  ot-coil: {type: coil, part: signal-block, title: Обмотка ОТ, label: ОТ, nets: [ot-n-out, ot-out], ohms: 1300}
  ot-first: {type: given, part: first-block, title: Фронтовой контакт СП·1 в цепи ОТ, label: СП·1, nets: [ot-out, m], by: first, closed: [up]}
  ot-own: {type: contact, part: signal-block, title: Фронтовой контакт ОТ в цепи блокировки ОТ, label: ОТ, nets: [pe, ot-in], by: ot, closed: [up]}
  ip-ot: {type: given, part: signal-block, title: Тыловой контакт ОТ в цепи ИП, label: ОТ тыл., nets: [pe, ip-in], by: ot, closed: [down]}
  ip-approach: {type: given, part: signal-block, title: Фронтовой контакт приближение в цепи ИП, label: приближение, nets: [ip-in, ip-approach-out], by: approach, closed: [up]}
  ip-coil: {type: shared-coil, part: signal-block, title: Обмотка ИП, label: ИП, nets: [ip-approach-out, m], ohms: 1300}
  ip-own: {type: given, part: signal-block, title: Фронтовой контакт ИП в цепи блокировки ИП, label: ИП, nets: [pe, ip-in], by: ip, closed: [up]}
  timer-signal: {type: given, part: signal-block, title: Тыловой контакт С в цепи пуска выдержки, label: С тыл., nets: [pe, timer-signal-out], by: signal, closed: [down]}
  timer-ot: {type: given, part: signal-block, title: Фронтовой контакт ОТ в цепи пуска выдержки, label: ОТ, nets: [timer-signal-out, timer-asked], by: ot, closed: [up]}
  short-ip: {type: given, part: signal-block, title: Фронтовой контакт ИП в цепи пуска выдержки, label: ИП, nets: [timer-asked, short-in], by: ip, closed: [up]}
  short-timer: {type: shared-delay-unit, part: short-timer, title: БВМШ и реле ОВ, label: БВМШ ОВ, nets: [short-in, m], ohms: 2000, amps: 0.006, pick_seconds: 6}
  long-ip: {type: contact, part: signal-block, title: Тыловой контакт ИП в цепи пуска ПВ, label: ИП тыл., nets: [timer-asked, long-in], by: ip, closed: [down]}
  long-timer: {type: delay-unit, part: long-timer, title: БВМШ и реле ПВ, label: БВМШ ПВ, nets: [long-in, m], ohms: 2000, amps: 0.006, pick_seconds: 180}
  fuse-short: {type: shared-fuse, part: fuse-short, title: Предохранитель ПОВ, label: пр. ПОВ, nets: [p, short-fused], amps: 3}
  short-front: {type: given, part: short-timer, title: Фронтовой контакт ОВ в цепи ПОВ, label: ОВ, nets: [short-fused, short-bus], by: short-timer, closed: [up]}
  r-short: {type: given, part: signal-block, title: Фронтовой контакт ИП в цепи ПОВ, label: ИП, nets: [short-bus, r-in], by: ip, closed: [up]}
  fuse-long: {type: fuse, part: fuse-long, title: Предохранитель ППВ, label: пр. ППВ, nets: [p, long-fused], amps: 3}
  long-front: {type: contact, part: long-timer, title: Фронтовой контакт ПВ в цепи ППВ, label: ПВ, nets: [long-fused, long-bus], by: long-timer, closed: [up]}
  r-long: {type: contact, part: signal-block, title: Тыловой контакт ИП в цепи ППВ, label: ИП тыл., nets: [long-bus, r-in], by: ip, closed: [down]}
  r-ot: {type: given, part: signal-block, title: Фронтовой контакт ОТ в цепи реле Р, label: ОТ, nets: [r-in, r-signal-block], by: ot, closed: [up]}
  r-points: {type: given, part: point-block, title: Фронтовой контакт ПК в цепи реле Р, label: ПК, nets: [r-signal-block, r-point-block], by: points, closed: [up]}
  r-plug: {type: shared-link, part: wiring, title: Разъём блока в цепи реле Р, label: разъём, nets: [r-point-block, r-plugged]}
  r-first: {type: given, part: first-block, title: Фронтовой контакт СП·1 в цепи реле Р, label: СП·1, nets: [r-plugged, r-first-out], by: first, closed: [up]}
  first-r-coil: {type: shared-coil, part: first-block, title: Обмотка Р·1, label: Р·1, nets: [r-first-out, r-first-block], ohms: 150}
  r-second: {type: given, part: second-block, title: Фронтовой контакт СП·2 в цепи реле Р, label: СП·2, nets: [r-first-block, r-second-out], by: second, closed: [up]}
  second-r-coil: {type: shared-coil, part: second-block, title: Обмотка Р·2, label: Р·2, nets: [r-second-out, m], ohms: 150}

  # Artificial release. One control presses both section buttons and the group one
  first-ri-lock: {type: given, part: first-block, title: Тыловой контакт З·1 в цепи РИ·1, label: З·1 тыл., nets: [pe, first-ri-lock-out], by: lock-first, closed: [down]}
  first-ri-coil: {type: shared-coil, part: first-block, title: Обмотка РИ·1, label: РИ·1, nets: [first-ri-lock-out, first-ri-out], ohms: 1300}
  first-button: {type: given, part: section-buttons, title: Контакт кнопки ИР·1, label: ИР·1, nets: [first-ri-out, miv], by: artificial, closed: [pressed]}
  first-ri-own: {type: given, part: first-block, title: Фронтовой контакт РИ·1 в цепи блокировки РИ·1, label: РИ·1, nets: [first-ri-out, m], by: first-ri, closed: [up]}
  second-ri-lock: {type: given, part: second-block, title: Тыловой контакт З·2 в цепи РИ·2, label: З·2 тыл., nets: [pe, second-ri-lock-out], by: lock-second, closed: [down]}
  second-ri-coil: {type: shared-coil, part: second-block, title: Обмотка РИ·2, label: РИ·2, nets: [second-ri-lock-out, second-ri-out], ohms: 1300}
  second-button: {type: given, part: section-buttons, title: Контакт кнопки ИР·2, label: ИР·2, nets: [second-ri-out, miv], by: artificial, closed: [pressed]}
  second-ri-own: {type: given, part: second-block, title: Фронтовой контакт РИ·2 в цепи блокировки РИ·2, label: РИ·2, nets: [second-ri-out, m], by: second-ri, closed: [up]}
  miv-gri: {type: given, part: gri-1, title: Тыловой контакт ГРИ1 в цепи МИВ, label: ГРИ1 тыл., nets: [miv, miv-fused], by: gri-1, closed: [down]}
  fuse-miv: {type: shared-fuse, part: fuse-miv, title: Предохранитель МИВ, label: пр. МИВ, nets: [miv-fused, m], amps: 3}
  gri-first: {type: given, part: first-block, title: Тыловой контакт РИ·1 в цепи ГРИ, label: РИ·1 тыл., nets: [p, gri-first-block], by: first-ri, closed: [down]}
  gri-second: {type: given, part: second-block, title: Тыловой контакт РИ·2 в цепи ГРИ, label: РИ·2 тыл., nets: [gri-first-block, gri-in], by: second-ri, closed: [down]}
  gri-coil: {type: shared-coil, part: gri, title: Обмотка ГРИ, label: ГРИ, nets: [gri-in, m], ohms: 1300}
  group-button: {type: given, part: group-button, title: Контакт кнопки ГИР, label: ГИР, nets: [p, group-in], by: artificial, closed: [pressed]}
  gri-1-gri: {type: given, part: gri, title: Тыловой контакт ГРИ в цепи ГРИ1, label: ГРИ тыл., nets: [group-in, gri-1-in], by: gri, closed: [down]}
  gri-1-coil: {type: shared-coil, part: gri-1, title: Обмотка ГРИ1, label: ГРИ1, nets: [gri-1-in, m], ohms: 1300}
  gri-1-own: {type: given, part: gri-1, title: Фронтовой контакт ГРИ1 в цепи блокировки ГРИ1, label: ГРИ1, nets: [p, group-in], by: gri-1, closed: [up]}
  artificial-gri: {type: given, part: gri-1, title: Фронтовой контакт ГРИ1 в цепи пуска ИВ, label: ГРИ1, nets: [p, artificial-in], by: gri-1, closed: [up]}
  artificial-timer: {type: shared-delay-unit, part: artificial-timer, title: БВМШ и реле ИВ, label: БВМШ ИВ, nets: [artificial-in, m], ohms: 2000, amps: 0.006, pick_seconds: 180}
  fuse-piv: {type: shared-fuse, part: fuse-piv, title: Предохранитель ПИВ, label: пр. ПИВ, nets: [p, piv-fused], amps: 3}
  piv-front: {type: given, part: artificial-timer, title: Фронтовой контакт ИВ в цепи ПИВ, label: ИВ, nets: [piv-fused, piv], by: artificial-timer, closed: [up]}
  first-r-ri: {type: given, part: first-block, title: Фронтовой контакт РИ·1 в цепи Р·1, label: РИ·1, nets: [piv, first-r-ri-out], by: first-ri, closed: [up]}
  first-r-second: {type: shared-coil, part: first-block, title: Вторая обмотка Р·1, label: Р·1, nets: [first-r-ri-out, m], ohms: 1300}
  second-r-ri: {type: given, part: second-block, title: Фронтовой контакт РИ·2 в цепи Р·2, label: РИ·2, nets: [piv, second-r-ri-out], by: second-ri, closed: [up]}
  second-r-second: {type: shared-coil, part: second-block, title: Вторая обмотка Р·2, label: Р·2, nets: [second-r-ri-out, m], ohms: 1300}

indicators:
  start-cell:
    title: Ячейка начальной кнопки
    signs: {lit: {text: горит, when: {kn: [up]}}, held: {text: горит, when: {pp: [up]}}, dark: {text: не горит}}
  arrow:
    title: Указатель направления
    signs: {lit: {text: горит, when: {direction: [up]}}, dark: {text: не горит}}
  end-cell:
    title: Ячейка конечной кнопки
    signs: {lit: {text: горит, when: {end-kn: [up]}}, held: {text: горит, when: {vk: [up]}}, dark: {text: не горит}}
  strip:
    title: Замыкание секций
    signs:
      both: {text: замкнуты обе, when: {lock-first: [down], lock-second: [down]}}
      first: {text: замкнута первая, when: {lock-first: [down]}}
      second: {text: замкнута вторая, when: {lock-second: [down]}}
      none: {text: обе разомкнуты}
  repeater:
    title: Повторитель светофора
    signs: {open: {text: открыт, when: {signal: [up]}}, closed: {text: закрыт}}
  cancel-lamp:
    title: Лампочка групповой отмены
    signs:
      steady: {text: горит ровно, when: {vog: [up]}}
      flashing: {text: мигает, when: {og: [down]}}
      dark: {text: не горит}
  delay-lamp:
    title: Лампочки выдержки отмены
    signs:
      short-done: {text: ОС мигает, when: {short-timer: [up]}}
      long-done: {text: ОП мигает, when: {long-timer: [up]}}
      short: {text: ОС горит ровно, when: {ot: [up], ip: [up]}}
      long: {text: ОП горит ровно, when: {ot: [up]}}
      dark: {text: не горят}
  artificial-lamp:
    title: Лампочка «Искусственная разделка»
    signs:
      done: {text: мигает, when: {artificial-timer: [up]}}
      steady: {text: горит ровно, when: {gri-1: [up]}}
      flashing: {text: мигает, when: {gri: [down]}}
      dark: {text: не горит}
  flashing:
    title: Мигание белой полосы
    signs:
      both: {text: на обеих секциях, when: {first-ri: [up], second-ri: [up]}}
      first: {text: только на первой секции, when: {first-ri: [up]}}
      second: {text: только на второй секции, when: {second-ri: [up]}}
      none: {text: нет}
  track-relays:
    title: Путевые реле маршрута
    signs:
      first: {text: отпало реле первой секции, when: {first: [down]}}
      second: {text: отпало реле второй секции, when: {second: [down]}}
      destination: {text: отпало реле пути, when: {destination: [down]}}
      free: {text: все под током}
  discharge:
    title: Контроль разряда батареи
    signs: {alarm: {text: есть сигнал разряда, when: {charge: [down]}}, quiet: {text: сигнала нет}}
  charge-current:
    title: Амперметр заряда
    signs:
      none: {text: тока нет, when: {battery: [low, flat]}}
      unfed: {text: тока нет, when: {mains: ["off"]}}
      charging: {text: заряд идёт}

limits:
  interlocking.battery: {low: 21, high: 28}

trials:
  battery:
    title: Посмотреть на контроль батареи
    expect: {charge: [up]}
    complaint: На табло сигнал разряда батареи, стрелки по маршруту не переводятся.
  idle:
    title: Посмотреть на табло без маршрута
    expect: {lock-first: [up], lock-second: [up]}
    complaint: Маршрут не задавали, а на табло белая полоса.
  idle-cancel:
    title: Посмотреть на лампочку отмены
    expect: {og: [up]}
    complaint: Лампочка групповой отмены мигает сама, маршруты не набираются.
  idle-artificial:
    title: Посмотреть на лампочку разделки
    expect: {gri: [up]}
    complaint: Лампочка «Искусственная разделка» мигает сама.
  press:
    title: Нажать и держать начальную кнопку
    actions: [{set: {start: pressed}, seconds: 1}]
    expect: {kn: [up]}
    complaint: Нажимаю начальную кнопку, а её ячейка не загорается.
  direction:
    title: Посмотреть на указатель направления
    after: press
    expect: {direction: [up]}
    complaint: Ячейка начальной кнопки горит, а указатель направления нет.
  select:
    title: Отпустить начальную кнопку
    after: press
    actions: [{set: {start: released}, seconds: 1}]
    expect: {direction: [up]}
    complaint: Отпускаю начальную кнопку, и указатель направления гаснет.
  end:
    title: "Нажать и держать конечную кнопку, стрелки не по маршруту"
    after: select
    actions: [{set: {points: down, end: pressed}, seconds: 1}]
    expect: {end-kn: [up]}
    complaint: Нажимаю конечную кнопку, а её ячейка не загорается.
  throw:
    title: Дождаться команды стрелкам
    after: end
    expect: {throw: [up]}
    complaint: "Обе кнопки нажаты, а стрелки по маршруту не переводятся."
  lock:
    title: Отпустить кнопку и дождаться перевода стрелок
    after: end
    actions: [{set: {end: released}, seconds: 4}, {set: {points: up}, seconds: 1}]
    expect: {lock-first: [down], lock-second: [down]}
    complaint: "Стрелки перевелись, а белая полоса по маршруту не проходит."
  clear:
    title: Посмотреть на светофор
    after: lock
    expect: {signal: [up]}
    complaint: "Белая полоса есть, а светофор не открывается."
  hold:
    title: Задать маршрут и подождать
    after: lock
    actions: [{seconds: 8}]
    expect: {signal: [up]}
    complaint: Светофор открывается и через несколько секунд перекрывается.
  intrude:
    title: Занять вторую секцию при открытом светофоре
    after: hold
    actions: [{set: {second: down}, seconds: 6}]
    expect: {signal: [down]}
    complaint: "Секция в маршруте занята, а светофор остаётся открытым."
  occupy:
    title: Занять путь приёма при открытом светофоре
    after: hold
    actions: [{set: {destination: down}, seconds: 6}]
    expect: {signal: [down]}
    complaint: "Путь приёма занят, а светофор остаётся открытым."
  reopen:
    title: Освободить секцию и открыть светофор повторно
    after: intrude
    actions: [{set: {second: up, start: pressed}, seconds: 1}, {set: {start: released}, seconds: 8}]
    expect: {signal: [up]}
    complaint: В замкнутом маршруте светофор не открывается повторно.
  side:
    title: Задать маршрут на боковой путь
    after: select
    actions: [{set: {way: side, end: pressed}, seconds: 1}, {set: {end: released}, seconds: 8}]
    expect: {signal: [up]}
    complaint: "На боковой путь белая полоса проходит, а два жёлтых огня не горят."
  enter:
    title: Ввести поезд на первую секцию
    after: hold
    actions: [{set: {approach: down, first: down}, seconds: 6}]
    expect: {signal: [down]}
    complaint: Светофор не перекрывается за поездом.
  release-first:
    title: Освободить первую секцию
    after: enter
    actions: [{set: {approach: up, second: down}}, {set: {first: up}}]
    expect: {lock-first: [up]}
    complaint: Первая секция освободилась и осталась замкнутой.
  release-second:
    title: Освободить вторую секцию
    after: release-first
    actions: [{set: {destination: down}}, {set: {second: up}}]
    expect: {lock-second: [up]}
    complaint: "Первая секция разомкнулась, а вторая осталась замкнутой."
  group:
    title: Нажать групповую отмену при свободном участке приближения
    after: hold
    actions: [{set: {approach: down}}, {set: {approach: up, cancel: pressed}, seconds: 1}, {set: {cancel: released}, seconds: 1}]
    expect: {og: [down]}
    complaint: "Нажимаю групповую отмену, а её лампочка не мигает."
  cancel-early:
    title: Нажать и держать начальную кнопку отменяемого маршрута
    after: group
    actions: [{set: {start: pressed}, seconds: 6}]
    expect: {lock-first: [down]}
    complaint: При отмене маршрут размыкается без выдержки времени.
  cancel-start:
    title: "Посмотреть, началась ли отмена"
    after: cancel-early
    expect: {ot: [up]}
    complaint: "Нажимаю отмену и начальную кнопку, а лампочка выдержки не загорается."
  cancel-free:
    title: Отпустить кнопку и выждать короткую выдержку
    after: cancel-early
    actions: [{set: {start: released}, seconds: 8}]
    expect: {lock-first: [up], lock-second: [up]}
    complaint: "Участок приближения свободен, а маршрут не отменяется."
  cancel-over:
    title: Посмотреть на лампочку отмены после неё
    after: cancel-free
    expect: {og: [up]}
    complaint: "Маршрут отменился, а лампочка групповой отмены продолжает мигать."
  cancel-wait:
    title: Начать отмену при занятом участке приближения
    after: group
    actions: [{set: {approach: down, start: pressed}, seconds: 2}, {set: {start: released}, seconds: 50}]
    expect: {lock-first: [down]}
    complaint: "Участок приближения занят, а маршрут отменился без выдержки времени."
  cancel-busy:
    title: Выждать долгую выдержку
    after: cancel-wait
    actions: [{seconds: 140}]
    expect: {lock-first: [up], lock-second: [up]}
    complaint: При занятом участке приближения маршрут не отменяется.
  artificial-early:
    title: Нажать и держать кнопки разделки
    after: hold
    actions: [{set: {artificial: pressed}, seconds: 2}]
    expect: {lock-first: [down]}
    complaint: При искусственной разделке секции размыкаются без выдержки времени.
  artificial-press:
    title: Посмотреть на полосу при нажатых кнопках разделки
    after: artificial-early
    expect: {first-ri: [up], second-ri: [up]}
    complaint: "Нажимаю кнопки разделки, а белая полоса мигает не на всех секциях."
  artificial-start:
    title: Отпустить кнопки разделки
    after: artificial-early
    actions: [{set: {artificial: released}, seconds: 1}]
    expect: {gri-1: [up]}
    complaint: После нажатия ГИР лампочка разделки не горит ровным светом.
  artificial-done:
    title: Выждать выдержку разделки
    after: artificial-start
    actions: [{seconds: 185}]
    expect: {lock-first: [up], lock-second: [up]}
    complaint: "Время разделки вышло, а маршрут не разомкнулся."
  undo:
    title: Сбросить групповую отмену вторым нажатием
    after: group
    actions: [{set: {cancel: pressed}, seconds: 1}, {set: {cancel: released}, seconds: 1}]
    expect: {og: [up]}
    complaint: Второе нажатие не сбрасывает групповую отмену.

readings:
  battery_dc: {mode: volts_dc, between: [p, m]}
  selection_dc: {mode: volts_dc, between: [pg, m]}
  throw_dc: {mode: volts_dc, between: [throw-in, throw-out]}
  ks_middle_dc: {mode: volts_dc, between: [ks-first-block, m]}
  ks_amps: {mode: amps_dc, through: ks-coil}
  signal_dc: {mode: volts_dc, between: [signal-in, signal-out]}
  lamp_ac: {mode: volts_ac, between: [socket, socket-return]}

dangerous:
  second-bridge.short: Светофор остаётся открытым при занятой секции маршрута.
  destination-bridge.short: Светофор открывается на занятый путь.
  long-timer.early: Маршрут размыкается перед приближающимся поездом.

sheets:
  power:
    title: Питание
    rows:
      - [battery]
      - [fuse-charger, charger]
      - [charge-coil]
      - [fuse-buttons]
      - [fuse-selection, pg-on]
      - [on-og, on-coil]
      - [fuse-route, release-feed]
  start:
    title: Начальная кнопка
    rows:
      - [start-button, kn-coil]
      - [kn-throw, kn-signal, kn-own, kn-hold]
      - [direction-kn, direction-coil]
      - [bus-direction, pp-kn, pp-coil]
      - [pp-signal, pp-own]
  end:
    title: Конечная кнопка
    rows:
      - [end-button, end-coil]
      - [vk-kn, vk-coil, vk-iz, vk-lock]
      - [vk-own]
      - [throw-pp, throw-coil, throw-vk]
  route:
    title: Соответствие и КС
    rows:
      - [n-coil, n-lock, n-pp, n-plug, n-throw, n-points, n-vk]
      - [n-locked, n-own]
      - [ks-pp, ks-coil, ks-n, ks-points, ks-plug, ks-first, first-ks-coil, ks-first-r, ks-second, second-ks-coil,
         ks-second-r, ks-hostile]
      - [ks-own]
      - [second-bridge]
  first:
    title: Секция 1
    rows:
      - [first-m1-own, first-m1-coil, first-m-ks]
      - [first-m2-own, first-m2-coil]
      - [first-lock-m1, first-lock-m2, first-lock-coil]
      - [first-m1-n, first-m1-occupied]
      - [first-m2-next, first-m2-m1, first-m2-free]
      - [first-m1-r]
      - [first-m2-r]
  second:
    title: Секция 2
    rows:
      - [second-m1-own, second-m1-coil, second-m-ks]
      - [second-m2-own, second-m2-coil]
      - [second-lock-m1, second-lock-m2, second-lock-coil]
      - [second-m1-lock, second-m1-occupied]
      - [second-m2-next, second-m2-m1, second-m2-free]
      - [second-m1-r]
      - [second-m2-r]
      - [lock-bridge]
  signal:
    title: Сигнальное реле
    rows:
      - [fuse-signal, signal-kn, signal-pp, signal-coil, signal-ks, signal-n, signal-ot, signal-points,
         signal-lock-first, signal-ri-first, signal-plug, signal-lock-second, signal-ri-second, signal-destination]
      - [signal-again]
      - [signal-own, signal-upper, signal-fire]
      - [signal-main]
      - [destination-bridge]
  lamps:
    title: Огни
    rows:
      - [lamp-supply, fuse-lamps, lamp-signal]
      - [lamp-side, fire-coil]
      - [upper-fire, upper-coil, upper-lamp]
      - [upper-main]
  cable:
    title: Светофор
    ladders:
      - [lamp-line, lamp-return, lamp-core, lamp-return-core, transformer, lamp]
  group:
    title: Групповая отмена
    rows:
      - [cancel-back, og-own, og-coil]
      - [sog-og, sog-coil]
      - [cancel-front, og-sog, og-reset]
      - [sog-own, sog-hold]
      - [vog-kn, vog-og, vog-coil]
      - [og-kn, og-vog]
  cancel:
    title: Отмена маршрута
    rows:
      - [ot-kn, ot-vog, ot-n, ot-coil, ot-first]
      - [ot-own]
      - [ip-ot, ip-approach, ip-coil]
      - [ip-own]
      - [timer-signal, timer-ot, short-ip, short-timer]
      - [long-ip, long-timer]
      - [fuse-short, short-front, r-short]
      - [fuse-long, long-front, r-long]
      - [r-ot, r-points, r-plug, r-first, first-r-coil, r-second, second-r-coil]
  artificial:
    title: Искусственная разделка
    rows:
      - [first-ri-lock, first-ri-coil, first-button]
      - [first-ri-own]
      - [second-ri-lock, second-ri-coil, second-button]
      - [second-ri-own]
      - [miv-gri, fuse-miv]
      - [gri-first, gri-second, gri-coil]
      - [group-button, gri-1-gri, gri-1-coil]
      - [gri-1-own]
      - [artificial-gri, artificial-timer]
      - [fuse-piv, piv-front]
      - [first-r-ri, first-r-second]
      - [second-r-ri, second-r-second]
