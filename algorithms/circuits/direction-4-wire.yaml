id: direction-4-wire
title: Четырёхпроводная схема смены направления
family: block
assumes:
  - Ваша станция — Б, она стоит на приёме. Станция А стоит на отправлении. На перегоне две сигнальные точки.
  - Реле, порядок их работы, напряжения на кроссе и замедление 5–8 с взяты из раздела 4.2.2 Сборника. Рисунка там нет, поэтому монтаж восстановлен, а сопротивления и токи срабатывания приняты типовыми.
  - Реле ВКП и ПКП объединены в одно. Самоблокировку реле В заменяет конденсатор. Замыкающих реле маршрутов отправления в схеме нет.
  - Отказы есть только в цепях, нужных для приёма на Б и для её разворота на отправление. Обратный разворот и вспомогательный режим работают, но своих отказов не имеют.
  - Питание отключается только у преобразователя станции Б. Местные реле работают от батареи.
place: receiving-station
places:
  sending-station: [a-ppsh, a-k-links, a-n-links, a-k-rheostat, a-n-rheostat, a-sn, a-sn1, a-v, a-kp, a-zp, a-thermal, a-vkp,
    a-button, a-vsn, a-lp, a-lm, a-k-post, a-ok-post, a-k, a-ok, a-n-post, a-on-post, a-n, a-on, a-on-r, a-s1, a-s2, a-p, a-m,
    a-sn1-in, a-zp-in, a-zp-out, a-v-low]
  line: [k-cable-1, k-cable-2, k-cable-3, n-cable-1, n-cable-2, n-cable-3, zh2-1, n-1, k1a, k1b, ok1, n1, on1a, on1b, zh2-2, n-2,
    k2a, k2b, ok2, n2, on2a, on2b]
  panel: [panel-b, panel-a, line-relays]
parts:
  outside: Смежные цепи
  b-ppsh: Преобразователь ППШ, ст. Б
  b-k-links: Дужки К–ОК, ст. Б
  b-n-links: Дужки Н–ОН, ст. Б
  b-k-rheostat: Реостат цепи К–ОК, ст. Б
  b-n-rheostat: Реостат цепи Н–ОН, ст. Б
  b-sn: Реле направления НСН, ст. Б
  b-sn1: Повторитель НСН1, ст. Б
  b-v: Реле НВ с конденсатором, ст. Б
  b-kp: Реле НКП, ст. Б
  b-zp: Реле Н1ЗП, ст. Б
  b-thermal: Термоэлемент, ст. Б
  b-vkp: Реле НВКП, ст. Б
  b-button: Кнопка смены направления, ст. Б
  b-vsn: Реле НВСН, ст. Б
  a-ppsh: Преобразователь ППШ, ст. А
  a-k-links: Дужки К–ОК, ст. А
  a-n-links: Дужки Н–ОН, ст. А
  a-k-rheostat: Реостат цепи К–ОК, ст. А
  a-n-rheostat: Реостат цепи Н–ОН, ст. А
  a-sn: Реле направления ЧСН, ст. А
  a-sn1: Повторитель ЧСН1, ст. А
  a-v: Реле ЧВ с конденсатором, ст. А
  a-kp: Реле ЧКП, ст. А
  a-zp: Реле Ч1ЗП, ст. А
  a-thermal: Термоэлемент, ст. А
  a-vkp: Реле ЧВКП, ст. А
  a-button: Кнопка смены направления, ст. А
  a-vsn: Реле ЧВСН, ст. А
  k-cable-1: Жилы К–ОК, ст. А — точка 1
  k-cable-2: Жилы К–ОК, точка 1 — точка 2
  k-cable-3: Жилы К–ОК, точка 2 — ст. Б
  n-cable-1: Жилы Н–ОН, ст. А — точка 1
  n-cable-2: Жилы Н–ОН, точка 1 — точка 2
  n-cable-3: Жилы Н–ОН, точка 2 — ст. Б
  zh2-1: Реле Ж2, точка 1
  n-1: Реле направления Н, точка 1
  zh2-2: Реле Ж2, точка 2
  n-2: Реле направления Н, точка 2
test_points:
  b-lp: Плюс ППШ, ст. Б
  b-lm: Минус ППШ, ст. Б
  b-k-post: Провод К до дужки, ст. Б
  b-ok-post: Провод ОК до дужки, ст. Б
  b-k: Провод К, выходная клемма кросса, ст. Б
  b-ok: Провод ОК, выходная клемма кросса, ст. Б
  b-n-post: Провод Н до дужки, ст. Б
  b-on-post: Провод ОН до дужки, ст. Б
  b-n: Провод Н, выходная клемма кросса, ст. Б
  b-on: Провод ОН, выходная клемма кросса, ст. Б
  b-on-r: Провод ОН за реостатом, ст. Б
  b-s1: Обмотка НСН со стороны провода Н, ст. Б
  b-s2: Обмотка НСН со стороны провода ОН, ст. Б
  b-p: Плюс батареи, ст. Б
  b-m: Минус батареи, ст. Б
  b-sn1-in: Обмотка НСН1, ст. Б
  b-kp1: Обмотка НКП со стороны провода К, ст. Б
  b-kp2: Обмотка НКП со стороны провода ОК, ст. Б
  b-ask: Цепь верхней обмотки НВ, ст. Б
  b-vkp-in: Обмотка НВКП, ст. Б
  b-heat: Нагреватель термоэлемента, ст. Б
  a-lp: Плюс ППШ, ст. А
  a-lm: Минус ППШ, ст. А
  a-k-post: Провод К до дужки, ст. А
  a-ok-post: Провод ОК до дужки, ст. А
  a-k: Провод К, выходная клемма кросса, ст. А
  a-ok: Провод ОК, выходная клемма кросса, ст. А
  a-n-post: Провод Н до дужки, ст. А
  a-on-post: Провод ОН до дужки, ст. А
  a-n: Провод Н, выходная клемма кросса, ст. А
  a-on: Провод ОН, выходная клемма кросса, ст. А
  a-on-r: Провод ОН за реостатом, ст. А
  a-s1: Обмотка ЧСН со стороны провода Н, ст. А
  a-s2: Обмотка ЧСН со стороны провода ОН, ст. А
  a-p: Плюс батареи, ст. А
  a-m: Минус батареи, ст. А
  a-sn1-in: Обмотка ЧСН1, ст. А
  a-zp-in: Обмотка Ч1ЗП, вход, ст. А
  a-zp-out: Обмотка Ч1ЗП, выход, ст. А
  a-v-low: Нижняя обмотка ЧВ, ст. А
  k1a: Провод К со стороны А, точка 1
  k1b: Провод К со стороны Б, точка 1
  ok1: Провод ОК, точка 1
  n1: Провод Н, точка 1
  on1a: Провод ОН со стороны А, точка 1
  on1b: Провод ОН со стороны Б, точка 1
  k2a: Провод К со стороны А, точка 2
  k2b: Провод К со стороны Б, точка 2
  ok2: Провод ОК, точка 2
  n2: Провод Н, точка 2
  on2a: Провод ОН со стороны А, точка 2
  on2b: Провод ОН со стороны Б, точка 2
marks: {b-lp: ЛП, b-lm: ЛМ, b-p: П, b-m: М, b-k: К, b-ok: ОК Б, b-n: Н Б, b-on: ОН Б, a-lp: ЛП, a-lm: ЛМ, a-p: П, a-m: М, a-k: К А, a-ok: ОК А, a-n: Н, a-on: ОН А, ok1: ОК т. 1, on1a: ОН т. 1, ok2: ОК т. 2, on2a: ОН т. 2}
controls:
  line: {title: Перегон, positions: {free: свободен, occupied: занят поездом}}
  change-here: {title: "Кнопка смены направления, ст. Б", positions: {released: отпущена, pressed: нажата}}
  change-there: {title: "Кнопка смены направления, ст. А", positions: {released: отпущена, pressed: нажата}}
  auxiliary:
    title: Вспомогательные кнопки обеих станций
    positions: {released: отпущены, here: Б на отправление, there: А на отправление}
  mains: {title: "Питание ППШ, ст. Б", positions: {"on": есть, "off": нет}}
removable:
  a-k-links: [a-k-link, a-ok-link]
  a-n-links: [a-n-link, a-on-link]
  b-k-links: [b-k-link, b-ok-link]
  b-n-links: [b-n-link, b-on-link]
  k-cable-1: [k-core-1, ok-core-1]
  k-cable-2: [k-core-2, ok-core-2]
  k-cable-3: [k-core-3, ok-core-3]
  n-cable-1: [n-core-1, on-core-1]
  n-cable-2: [n-core-2, on-core-2]
  n-cable-3: [n-core-3, on-core-3]
elements:
  # Station Б, resting in reception
  b-ppsh: {type: source, part: b-ppsh, title: "Преобразователь ППШ, ст. Б", label: ППШ, nets: [b-lp, b-lm], volts: 130, ohms: 700, by: mains, closed: ["on"]}
  b-k-feed: {type: given, part: b-sn1, title: "Фронтовой контакт НСН1 в проводе К, ст. Б", label: НСН1, nets: [b-lp, b-zp-in], by: b-sn1, closed: [up]}
  b-zp-coil: {type: mirror-coil, part: b-zp, title: "Обмотка реле Н1ЗП, ст. Б", label: Н1ЗП, nets: [b-zp-in, b-zp-out], ohms: 600}
  b-zp: {type: mirror-relay, part: b-zp, title: "Реле Н1ЗП, ст. Б", windings: {b-zp-coil: 0.022}}
  b-k-rheostat: {type: mirror-resistor, part: b-k-rheostat, title: "Реостат цепи К–ОК, ст. Б", label: "400", nets: [b-zp-out, b-k-post], ohms: 400}
  b-ok-feed: {type: given, part: b-sn1, title: "Фронтовой контакт НСН1 в проводе ОК, ст. Б", label: НСН1, nets: [b-lm, b-ok-post], by: b-sn1, closed: [up]}
  b-k-listen: {type: contact, part: b-sn1, title: "Тыловой контакт НСН1 в проводе К, ст. Б", label: НСН1, nets: [b-k-post, b-kp1], by: b-sn1, closed: [down]}
  b-kp-coil: {type: coil, part: b-kp, title: "Обмотка реле НКП, ст. Б", label: НКП, nets: [b-kp1, b-kp2], ohms: 2000}
  b-kp: {type: neutral-relay, part: b-kp, title: "Реле НКП, ст. Б", windings: {b-kp-coil: 0.022}, release: 0.5}
  b-ok-listen: {type: contact, part: b-sn1, title: "Тыловой контакт НСН1 в проводе ОК, ст. Б", label: НСН1, nets: [b-kp2, b-ok-post], by: b-sn1, closed: [down]}
  b-k-link: {type: link, part: b-k-links, title: "Дужка провода К, ст. Б", label: дужка, nets: [b-k-post, b-k]}
  b-ok-link: {type: link, part: b-k-links, title: "Дужка провода ОК, ст. Б", label: дужка, nets: [b-ok-post, b-ok]}
  b-n-link: {type: link, part: b-n-links, title: "Дужка провода Н, ст. Б", label: дужка, nets: [b-n-post, b-n]}
  b-on-link: {type: link, part: b-n-links, title: "Дужка провода ОН, ст. Б", label: дужка, nets: [b-on-post, b-on]}
  b-n-rheostat: {type: resistor, part: b-n-rheostat, title: "Реостат цепи Н–ОН, ст. Б", label: "400", nets: [b-on-r, b-on-post], ohms: 400}
  b-ov-back: {type: given, part: outside, title: "Тыловой контакт НОВ, ст. Б", label: НОВ, nets: [b-n1, b-n-post], by: auxiliary, closed: [released, there]}
  b-ov-front: {type: given, part: outside, title: "Фронтовой контакт НОВ, ст. Б", label: НОВ, nets: [b-vsn-in, b-n-post], by: auxiliary, closed: [here]}
  b-vsn-coil: {type: mirror-coil, part: b-vsn, title: "Обмотка реле НВСН, ст. Б", label: НВСН, nets: [b-vsn-in, b-on-r], ohms: 600}
  b-vsn: {type: mirror-relay, part: b-vsn, title: "Реле НВСН, ст. Б", windings: {b-vsn-coil: 0.025}}
  b-sn-feed: {type: given, part: b-sn, title: "Поляризованный контакт НСН в цепи питания Н–ОН, ст. Б", label: НСН, nets: [b-lp, b-fed], by: b-sn, closed: [plus]}
  b-pv-front: {type: given, part: outside, title: "Фронтовой контакт НПВ, ст. Б", label: НПВ, nets: [b-lp, b-fed], by: auxiliary, closed: [there]}
  b-n-feed: {type: given, part: b-v, title: "Тыловой контакт НВ в проводе Н, ст. Б", label: НВ, nets: [b-fed, b-n1], by: b-v, closed: [down]}
  b-on-feed: {type: given, part: b-v, title: "Тыловой контакт НВ в проводе ОН, ст. Б", label: НВ, nets: [b-lm, b-on-r], by: b-v, closed: [down]}
  b-n-front: {type: contact, part: b-v, title: "Фронтовой контакт НВ в проводе Н, ст. Б", label: НВ, nets: [b-v1, b-n1], by: b-v, closed: [up, asking]}
  b-on-front: {type: contact, part: b-v, title: "Фронтовой контакт НВ в проводе ОН, ст. Б", label: НВ, nets: [b-v2, b-on-r], by: b-v, closed: [up, asking]}
  b-n-pulse: {type: contact, part: b-vkp, title: "Фронтовой контакт НВКП в проводе Н, ст. Б", label: НВКП, nets: [b-lm, b-v1], by: b-vkp, closed: [up]}
  b-on-pulse: {type: contact, part: b-vkp, title: "Фронтовой контакт НВКП в проводе ОН, ст. Б", label: НВКП, nets: [b-lp, b-v2], by: b-vkp, closed: [up]}
  b-n-listen: {type: contact, part: b-vkp, title: "Тыловой контакт НВКП в проводе Н, ст. Б", label: НВКП, nets: [b-s1, b-v1], by: b-vkp, closed: [down]}
  b-on-listen: {type: contact, part: b-vkp, title: "Тыловой контакт НВКП в проводе ОН, ст. Б", label: НВКП, nets: [b-s2, b-v2], by: b-vkp, closed: [down]}
  b-sn-coil: {type: coil, part: b-sn, title: "Обмотка реле НСН, ст. Б", label: НСН, nets: [b-s1, b-s2], ohms: 600}
  b-sn: {type: polar-relay, part: b-sn, title: "Реле НСН, ст. Б", windings: {b-sn-coil: -0.034}, pick_seconds: 0.2}
  b-battery: {type: given, part: outside, title: "Батарея, ст. Б", label: 24 В, nets: [b-p, b-m], volts: 24, ohms: 0.5}
  b-sn-repeat: {type: contact, part: b-sn, title: "Поляризованный контакт НСН в цепи повторителя, ст. Б", label: НСН, nets: [b-p, b-sn1-in], by: b-sn, closed: [minus]}
  b-sn1-coil: {type: coil, part: b-sn1, title: "Обмотка реле НСН1, ст. Б", label: НСН1, nets: [b-sn1-in, b-m], ohms: 1800}
  b-sn1: {type: neutral-relay, part: b-sn1, title: "Реле НСН1, ст. Б", windings: {b-sn1-coil: 0.009}}
  b-v-hold: {type: given, part: b-sn1, title: "Фронтовой контакт НСН1 в цепи реле НВ, ст. Б", label: НСН1, nets: [b-p, b-v-held], by: b-sn1, closed: [up]}
  b-pv-back: {type: given, part: outside, title: "Тыловой контакт НПВ, ст. Б", label: НПВ, nets: [b-v-held, b-v-low], by: auxiliary, closed: [released, here]}
  b-v-lower: {type: mirror-coil, part: b-v, title: "Нижняя обмотка реле НВ, ст. Б", label: НВ, nets: [b-v-low, b-m], ohms: 900}
  b-button: {type: contact, part: b-button, title: "Кнопка смены направления, ст. Б", label: кнопка, nets: [b-p, b-pressed], by: change-here, closed: [pressed]}
  b-kp-ask: {type: contact, part: b-kp, title: "Фронтовой контакт НКП в цепи кнопки, ст. Б", label: НКП, nets: [b-pressed, b-proved], by: b-kp, closed: [up]}
  b-vkp-ask: {type: contact, part: b-vkp, title: "Фронтовой контакт НВКП в цепи кнопки, ст. Б", label: НВКП, nets: [b-proved, b-ask], by: b-vkp, closed: [up]}
  b-vsn-ask: {type: given, part: b-vsn, title: "Фронтовой контакт НВСН в цепи реле НВ, ст. Б", label: НВСН, nets: [b-p, b-ask], by: b-vsn, closed: [up]}
  b-v-resistor: {type: resistor, part: b-v, title: "Зарядный резистор, ст. Б", label: R, nets: [b-ask, b-v-up], ohms: 51}
  b-v-capacitor: {type: capacitor, part: b-v, title: "Конденсатор реле НВ, ст. Б", label: С, nets: [b-v-up, b-m], farads: 0.002}
  b-v-upper: {type: coil, part: b-v, title: "Верхняя обмотка реле НВ, ст. Б", label: НВ, nets: [b-v-up, b-m], ohms: 900}
  b-v: {type: auxiliary-relay, part: b-v, title: "Реле НВ, ст. Б", windings: {b-v-upper: 0.018, b-v-lower: 0.018}, pick_seconds: 0.2, drop_seconds: 4, farads: 0.002, uses: {asking: b-v-upper, capacitor: b-v-capacitor}}
  b-kp-heat: {type: contact, part: b-kp, title: "Фронтовой контакт НКП в цепи термоэлемента, ст. Б", label: НКП, nets: [b-p, b-heat], by: b-kp, closed: [up]}
  b-heater: {type: resistor, part: b-thermal, title: "Нагреватель термоэлемента, ст. Б", label: термо, nets: [b-heat, b-m], ohms: 100}
  b-thermal: {type: neutral-relay, part: b-thermal, title: "Термоэлемент, ст. Б", windings: {b-heater: 0.18}, pick_seconds: 6.5}
  b-thermal-front: {type: contact, part: b-thermal, title: "Контакт термоэлемента, ст. Б", label: термо, nets: [b-p, b-vkp-in], by: b-thermal, closed: [up]}
  b-vsn-vkp: {type: given, part: b-vsn, title: "Фронтовой контакт НВСН в цепи реле НВКП, ст. Б", label: НВСН, nets: [b-p, b-vkp-in], by: b-vsn, closed: [up]}
  b-vkp-coil: {type: coil, part: b-vkp, title: "Обмотка реле НВКП, ст. Б", label: НВКП, nets: [b-vkp-in, b-m], ohms: 1800}
  b-vkp: {type: neutral-relay, part: b-vkp, title: "Реле НВКП, ст. Б", windings: {b-vkp-coil: 0.009}, drop_seconds: 1.5}

  # Station А, resting in departure
  a-ppsh: {type: source, part: a-ppsh, title: "Преобразователь ППШ, ст. А", label: ППШ, nets: [a-lp, a-lm], volts: 130, ohms: 700}
  a-k-feed: {type: contact, part: a-sn1, title: "Фронтовой контакт ЧСН1 в проводе К, ст. А", label: ЧСН1, nets: [a-lp, a-zp-in], by: a-sn1, closed: [up]}
  a-zp-coil: {type: coil, part: a-zp, title: "Обмотка реле Ч1ЗП, ст. А", label: Ч1ЗП, nets: [a-zp-in, a-zp-out], ohms: 600}
  a-zp: {type: neutral-relay, part: a-zp, title: "Реле Ч1ЗП, ст. А", windings: {a-zp-coil: 0.022}}
  a-k-rheostat: {type: resistor, part: a-k-rheostat, title: "Реостат цепи К–ОК, ст. А", label: "400", nets: [a-zp-out, a-k-post], ohms: 400}
  a-ok-feed: {type: contact, part: a-sn1, title: "Фронтовой контакт ЧСН1 в проводе ОК, ст. А", label: ЧСН1, nets: [a-lm, a-ok-post], by: a-sn1, closed: [up]}
  a-k-listen: {type: given, part: a-sn1, title: "Тыловой контакт ЧСН1 в проводе К, ст. А", label: ЧСН1, nets: [a-k-post, a-kp1], by: a-sn1, closed: [down]}
  a-kp-coil: {type: mirror-coil, part: a-kp, title: "Обмотка реле ЧКП, ст. А", label: ЧКП, nets: [a-kp1, a-kp2], ohms: 2000}
  a-kp: {type: mirror-relay, part: a-kp, title: "Реле ЧКП, ст. А", windings: {a-kp-coil: 0.022}, release: 0.5}
  a-ok-listen: {type: given, part: a-sn1, title: "Тыловой контакт ЧСН1 в проводе ОК, ст. А", label: ЧСН1, nets: [a-kp2, a-ok-post], by: a-sn1, closed: [down]}
  a-k-link: {type: link, part: a-k-links, title: "Дужка провода К, ст. А", label: дужка, nets: [a-k-post, a-k]}
  a-ok-link: {type: link, part: a-k-links, title: "Дужка провода ОК, ст. А", label: дужка, nets: [a-ok-post, a-ok]}
  a-n-link: {type: link, part: a-n-links, title: "Дужка провода Н, ст. А", label: дужка, nets: [a-n-post, a-n]}
  a-on-link: {type: link, part: a-n-links, title: "Дужка провода ОН, ст. А", label: дужка, nets: [a-on-post, a-on]}
  a-n-rheostat: {type: resistor, part: a-n-rheostat, title: "Реостат цепи Н–ОН, ст. А", label: "400", nets: [a-on-r, a-on-post], ohms: 400}
  a-ov-back: {type: given, part: outside, title: "Тыловой контакт ЧОВ, ст. А", label: ЧОВ, nets: [a-n1, a-n-post], by: auxiliary, closed: [released, here]}
  a-ov-front: {type: given, part: outside, title: "Фронтовой контакт ЧОВ, ст. А", label: ЧОВ, nets: [a-vsn-in, a-n-post], by: auxiliary, closed: [there]}
  a-vsn-coil: {type: mirror-coil, part: a-vsn, title: "Обмотка реле ЧВСН, ст. А", label: ЧВСН, nets: [a-vsn-in, a-on-r], ohms: 600}
  a-vsn: {type: mirror-relay, part: a-vsn, title: "Реле ЧВСН, ст. А", windings: {a-vsn-coil: 0.025}}
  a-sn-feed: {type: contact, part: a-sn, title: "Поляризованный контакт ЧСН в цепи питания Н–ОН, ст. А", label: ЧСН, nets: [a-lp, a-fed], by: a-sn, closed: [minus]}
  a-pv-front: {type: given, part: outside, title: "Фронтовой контакт ЧПВ, ст. А", label: ЧПВ, nets: [a-lp, a-fed], by: auxiliary, closed: [here]}
  a-n-feed: {type: contact, part: a-v, title: "Тыловой контакт ЧВ в проводе Н, ст. А", label: ЧВ, nets: [a-fed, a-n1], by: a-v, closed: [down]}
  a-on-feed: {type: contact, part: a-v, title: "Тыловой контакт ЧВ в проводе ОН, ст. А", label: ЧВ, nets: [a-lm, a-on-r], by: a-v, closed: [down]}
  a-n-front: {type: contact, part: a-v, title: "Фронтовой контакт ЧВ в проводе Н, ст. А", label: ЧВ, nets: [a-v1, a-n1], by: a-v, closed: [up, asking]}
  a-on-front: {type: contact, part: a-v, title: "Фронтовой контакт ЧВ в проводе ОН, ст. А", label: ЧВ, nets: [a-v2, a-on-r], by: a-v, closed: [up, asking]}
  a-n-pulse: {type: given, part: a-vkp, title: "Фронтовой контакт ЧВКП в проводе Н, ст. А", label: ЧВКП, nets: [a-lm, a-v1], by: a-vkp, closed: [up]}
  a-on-pulse: {type: given, part: a-vkp, title: "Фронтовой контакт ЧВКП в проводе ОН, ст. А", label: ЧВКП, nets: [a-lp, a-v2], by: a-vkp, closed: [up]}
  a-n-listen: {type: contact, part: a-vkp, title: "Тыловой контакт ЧВКП в проводе Н, ст. А", label: ЧВКП, nets: [a-s1, a-v1], by: a-vkp, closed: [down]}
  a-on-listen: {type: contact, part: a-vkp, title: "Тыловой контакт ЧВКП в проводе ОН, ст. А", label: ЧВКП, nets: [a-s2, a-v2], by: a-vkp, closed: [down]}
  a-sn-coil: {type: coil, part: a-sn, title: "Обмотка реле ЧСН, ст. А", label: ЧСН, nets: [a-s1, a-s2], ohms: 600}
  a-sn: {type: polar-relay, part: a-sn, title: "Реле ЧСН, ст. А", windings: {a-sn-coil: 0.034}, pick_seconds: 0.2}
  a-battery: {type: given, part: outside, title: "Батарея, ст. А", label: 24 В, nets: [a-p, a-m], volts: 24, ohms: 0.5}
  a-sn-repeat: {type: contact, part: a-sn, title: "Поляризованный контакт ЧСН в цепи повторителя, ст. А", label: ЧСН, nets: [a-p, a-sn1-in], by: a-sn, closed: [plus]}
  a-sn1-coil: {type: coil, part: a-sn1, title: "Обмотка реле ЧСН1, ст. А", label: ЧСН1, nets: [a-sn1-in, a-m], ohms: 1800}
  a-sn1: {type: neutral-relay, part: a-sn1, title: "Реле ЧСН1, ст. А", windings: {a-sn1-coil: 0.009}}
  a-v-hold: {type: contact, part: a-sn1, title: "Фронтовой контакт ЧСН1 в цепи реле ЧВ, ст. А", label: ЧСН1, nets: [a-p, a-v-held], by: a-sn1, closed: [up]}
  a-pv-back: {type: given, part: outside, title: "Тыловой контакт ЧПВ, ст. А", label: ЧПВ, nets: [a-v-held, a-v-low], by: auxiliary, closed: [released, there]}
  a-v-lower: {type: coil, part: a-v, title: "Нижняя обмотка реле ЧВ, ст. А", label: ЧВ, nets: [a-v-low, a-m], ohms: 900}
  a-button: {type: given, part: a-button, title: "Кнопка смены направления, ст. А", label: кнопка, nets: [a-p, a-pressed], by: change-there, closed: [pressed]}
  a-kp-ask: {type: given, part: a-kp, title: "Фронтовой контакт ЧКП в цепи кнопки, ст. А", label: ЧКП, nets: [a-pressed, a-proved], by: a-kp, closed: [up]}
  a-vkp-ask: {type: given, part: a-vkp, title: "Фронтовой контакт ЧВКП в цепи кнопки, ст. А", label: ЧВКП, nets: [a-proved, a-ask], by: a-vkp, closed: [up]}
  a-vsn-ask: {type: given, part: a-vsn, title: "Фронтовой контакт ЧВСН в цепи реле ЧВ, ст. А", label: ЧВСН, nets: [a-p, a-ask], by: a-vsn, closed: [up]}
  a-v-resistor: {type: mirror-resistor, part: a-v, title: "Зарядный резистор, ст. А", label: R, nets: [a-ask, a-v-up], ohms: 51}
  a-v-capacitor: {type: mirror-capacitor, part: a-v, title: "Конденсатор реле ЧВ, ст. А", label: С, nets: [a-v-up, a-m], farads: 0.002}
  a-v-upper: {type: mirror-coil, part: a-v, title: "Верхняя обмотка реле ЧВ, ст. А", label: ЧВ, nets: [a-v-up, a-m], ohms: 900}
  a-v: {type: auxiliary-relay, part: a-v, title: "Реле ЧВ, ст. А", windings: {a-v-upper: 0.018, a-v-lower: 0.018}, pick_seconds: 0.2, drop_seconds: 4, farads: 0.002, uses: {asking: a-v-upper, capacitor: a-v-capacitor}}
  a-kp-heat: {type: given, part: a-kp, title: "Фронтовой контакт ЧКП в цепи термоэлемента, ст. А", label: ЧКП, nets: [a-p, a-heat], by: a-kp, closed: [up]}
  a-heater: {type: mirror-resistor, part: a-thermal, title: "Нагреватель термоэлемента, ст. А", label: термо, nets: [a-heat, a-m], ohms: 100}
  a-thermal: {type: mirror-relay, part: a-thermal, title: "Термоэлемент, ст. А", windings: {a-heater: 0.18}, pick_seconds: 6.5}
  a-thermal-front: {type: given, part: a-thermal, title: "Контакт термоэлемента, ст. А", label: термо, nets: [a-p, a-vkp-in], by: a-thermal, closed: [up]}
  a-vsn-vkp: {type: given, part: a-vsn, title: "Фронтовой контакт ЧВСН в цепи реле ЧВКП, ст. А", label: ЧВСН, nets: [a-p, a-vkp-in], by: a-vsn, closed: [up]}
  a-vkp-coil: {type: mirror-coil, part: a-vkp, title: "Обмотка реле ЧВКП, ст. А", label: ЧВКП, nets: [a-vkp-in, a-m], ohms: 1800}
  a-vkp: {type: mirror-relay, part: a-vkp, title: "Реле ЧВКП, ст. А", windings: {a-vkp-coil: 0.009}, drop_seconds: 1.5}

  # The line. Signal point 1 is nearer to А
  k-core-1: {type: wire, part: k-cable-1, title: "Жила К, ст. А — точка 1", label: жила К, nets: [a-k, k1a], ohms: 60}
  ok-core-1: {type: wire, part: k-cable-1, title: "Жила ОК, ст. А — точка 1", label: жила ОК, nets: [a-ok, ok1], ohms: 60}
  k-insulation-1: {type: insulation, part: k-cable-1, title: "Изоляция К–ОК, ст. А — точка 1", label: изоляция, nets: [k1a, ok1]}
  k-core-2: {type: wire, part: k-cable-2, title: "Жила К, точка 1 — точка 2", label: жила К, nets: [k1b, k2a], ohms: 60}
  ok-core-2: {type: wire, part: k-cable-2, title: "Жила ОК, точка 1 — точка 2", label: жила ОК, nets: [ok1, ok2], ohms: 60}
  k-insulation-2: {type: insulation, part: k-cable-2, title: "Изоляция К–ОК, точка 1 — точка 2", label: изоляция, nets: [k2a, ok2]}
  k-core-3: {type: wire, part: k-cable-3, title: "Жила К, точка 2 — ст. Б", label: жила К, nets: [k2b, b-k], ohms: 60}
  ok-core-3: {type: wire, part: k-cable-3, title: "Жила ОК, точка 2 — ст. Б", label: жила ОК, nets: [ok2, b-ok], ohms: 60}
  k-insulation-3: {type: insulation, part: k-cable-3, title: "Изоляция К–ОК, точка 2 — ст. Б", label: изоляция, nets: [b-k, b-ok]}
  n-core-1: {type: wire, part: n-cable-1, title: "Жила Н, ст. А — точка 1", label: жила Н, nets: [a-n, n1], ohms: 60}
  on-core-1: {type: wire, part: n-cable-1, title: "Жила ОН, ст. А — точка 1", label: жила ОН, nets: [a-on, on1a], ohms: 60}
  n-insulation-1: {type: insulation, part: n-cable-1, title: "Изоляция Н–ОН, ст. А — точка 1", label: изоляция, nets: [a-n, a-on]}
  n-core-2: {type: wire, part: n-cable-2, title: "Жила Н, точка 1 — точка 2", label: жила Н, nets: [n1, n2], ohms: 60}
  on-core-2: {type: wire, part: n-cable-2, title: "Жила ОН, точка 1 — точка 2", label: жила ОН, nets: [on1b, on2a], ohms: 60}
  n-insulation-2: {type: insulation, part: n-cable-2, title: "Изоляция Н–ОН, точка 1 — точка 2", label: изоляция, nets: [n1, on1b]}
  n-core-3: {type: wire, part: n-cable-3, title: "Жила Н, точка 2 — ст. Б", label: жила Н, nets: [n2, b-n], ohms: 60}
  on-core-3: {type: wire, part: n-cable-3, title: "Жила ОН, точка 2 — ст. Б", label: жила ОН, nets: [on2b, b-on], ohms: 60}
  n-insulation-3: {type: insulation, part: n-cable-3, title: "Изоляция Н–ОН, точка 2 — ст. Б", label: изоляция, nets: [n2, on2b]}
  n-coil-1: {type: coil, part: n-1, title: "Обмотка реле Н, точка 1", label: Н т. 1, nets: [on1a, on1b], ohms: 80}
  n-1: {type: polar-relay, part: n-1, title: "Реле Н, точка 1", windings: {n-coil-1: 0.034}, pick_seconds: 0.2}
  fed-1: {type: logic, part: outside, title: "Питание рельсовой цепи 1: оба её конца развёрнуты одинаково", drop_seconds: 2, rules: {"on": [{a-sn: [plus], n-1: [plus]}, {a-sn: [minus], n-1: [minus]}]}}
  zh2-1: {type: logic, part: zh2-1, title: "Реле Ж2, точка 1", rests: down, rules: {up: [{fed-1: ["on"]}]}}
  zh2-front-1: {type: contact, part: zh2-1, title: "Контакт Ж2, точка 1", label: Ж2 т. 1, nets: [k1a, k1b], by: zh2-1, closed: [up]}
  n-coil-2: {type: coil, part: n-2, title: "Обмотка реле Н, точка 2", label: Н т. 2, nets: [on2a, on2b], ohms: 80}
  n-2: {type: polar-relay, part: n-2, title: "Реле Н, точка 2", windings: {n-coil-2: 0.034}, pick_seconds: 0.2}
  fed-2: {type: logic, part: outside, title: "Питание рельсовой цепи 2: оба её конца развёрнуты одинаково", drop_seconds: 2, rules: {"on": [{n-1: [plus], n-2: [plus]}, {n-1: [minus], n-2: [minus]}]}}
  zh2-2: {type: logic, part: zh2-2, title: "Реле Ж2, точка 2", rests: down, rules: {up: [{fed-2: ["on"], line: [free]}]}}
  zh2-front-2: {type: contact, part: zh2-2, title: "Контакт Ж2, точка 2", label: Ж2 т. 2, nets: [k2a, k2b], by: zh2-2, closed: [up]}

  # What the panels show
  here: {type: logic, part: outside, title: Направление на ст. Б, rests: reception, pick_seconds: 0, drop_seconds: 0, rules: {departure: [{b-sn1: [up]}]}}
  there: {type: logic, part: outside, title: Направление на ст. А, rests: reception, pick_seconds: 0, drop_seconds: 0, rules: {departure: [{a-sn1: [up]}]}}
  free: {type: logic, part: outside, title: Свободность перегона на ст. Б, rests: down, pick_seconds: 0, drop_seconds: 0, rules: {up: [{b-kp: [up]}, {b-zp: [up]}]}}
  free-there: {type: logic, part: outside, title: Свободность перегона на ст. А, rests: down, pick_seconds: 0, drop_seconds: 0, rules: {up: [{a-kp: [up]}, {a-zp: [up]}]}}
  blocked: {type: logic, part: outside, title: Занятость на обеих станциях, rests: none, pick_seconds: 0, drop_seconds: 0, rules: {unturned: [{free: [down], free-there: [down], there: [departure]}], halfway: [{here: [reception], there: [reception]}]}}
  stranded: {type: logic, part: outside, title: "Занятость, которую не снял вспомогательный режим", pick_seconds: 20, drop_seconds: 0, rules: {"on": [{here: [reception], free: [down], line: [free]}]}}
indicators:
  panel-b:
    title: Табло станции Б
    signs:
      reception-free: {text: "приём, перегон свободен", when: {here: [reception], free: [up]}}
      reception-occupied: {text: "приём, перегон занят", when: {here: [reception], free: [down]}}
      departure-free: {text: "отправление, перегон свободен", when: {here: [departure], free: [up]}}
      departure-occupied: {text: "отправление, перегон занят", when: {here: [departure], free: [down]}}
  panel-a:
    title: Табло станции А
    signs:
      reception-free: {text: "приём, перегон свободен", when: {there: [reception], free-there: [up]}}
      reception-occupied: {text: "приём, перегон занят", when: {there: [reception], free-there: [down]}}
      departure-free: {text: "отправление, перегон свободен", when: {there: [departure], free-there: [up]}}
      departure-occupied: {text: "отправление, перегон занят", when: {there: [departure], free-there: [down]}}
  line-relays:
    title: Перегонные реле Н по данным СТДМ
    signs:
      unturned: {text: оба на движение от А к Б, when: {n-1: [plus], n-2: [plus]}}
      turned: {text: оба на движение от Б к А, when: {n-1: [minus], n-2: [minus]}}
      odd: {text: стоят по-разному}
trials:
  standing: {title: Посмотреть на табло, expect: {there: [departure]},
             complaint: "На станции А сама погасла лампа отправления, перегон показывает занятость."}
  passed: {title: Пропустить поезд, actions: [{set: {line: occupied}}, {set: {line: free}, seconds: 10}], expect: {here: [reception]},
           complaint: Направление сменилось само.}
  rescue: {title: Сменить направление вспомогательным режимом, after: passed,
           actions: [{set: {auxiliary: here}}, {set: {auxiliary: released}, seconds: 12}], expect: {stranded: ["off"]},
           complaint: "Перегон ложно занят, и направление не меняется даже вспомогательным режимом."}
  both-free: {title: Проверить свободность после поезда, after: passed, expect: {blocked: [none]},
              complaint: "Перегон ложно занят на обеих станциях, участки приближения и удаления свободны."}
  receiving-free: {title: Проверить свободность на станции приёма, after: passed, expect: {free: [up]},
                   complaint: "На станции отправления перегон свободен, на станции приёма занят."}
  sending-free: {title: Проверить свободность на станции отправления, after: passed, expect: {free-there: [up]},
                 complaint: "На станции приёма перегон свободен, на станции отправления занят."}
  press: {title: Нажать и держать кнопку смены направления, actions: [{set: {change-here: pressed}}], expect: {blocked: [none, halfway]},
          complaint: При попытке сменить направление появляется занятость перегона.}
  turn: {title: Сменить направление, after: press, actions: [{set: {change-here: released}, seconds: 12}], expect: {there: [reception]},
         complaint: "Перегон свободен, но направление не меняется."}
  finish: {title: Проверить отправление на станции Б, after: turn, expect: {here: [departure]},
           complaint: "После попытки сменить направление обе станции стоят на приёме."}
  turned-free: {title: Проверить свободность после смены, after: turn, expect: {free: [up], free-there: [up]},
                complaint: "Направление сменилось, но перегон после этого показывает занятость."}
readings:
  k_sending: {mode: volts_dc, between: [a-k, a-ok]}
  k_receiving: {mode: volts_dc, between: [b-k, b-ok]}
  n_receiving: {mode: volts_dc, between: [b-n, b-on]}
  n_sending: {mode: volts_dc, between: [a-n, a-on]}
  k_amps: {mode: amps_dc, through: k-core-2}
  n_amps: {mode: amps_dc, through: n-core-2}
dangerous:
  k-insulation-1.short: Станция отправления видит перегон свободным, когда поезд находится за местом повреждения.
  k-insulation-1.leak: Станция отправления видит перегон свободным, когда поезд находится за местом повреждения.
  k-insulation-2.short: Станция отправления видит перегон свободным, когда поезд находится за местом повреждения.
  k-insulation-2.leak: Станция отправления видит перегон свободным, когда поезд находится за местом повреждения.
  k-insulation-3.short: "Если станция Б стоит на отправлении, она видит занятый перегон свободным."
  k-insulation-3.leak: "Если станция Б стоит на отправлении, она видит занятый перегон свободным."
sheets:
  k-line:
    title: Цепь К–ОК на перегоне
    ladders:
      - [a-k, a-ok, k-core-1, ok-core-1, k-insulation-1, zh2-front-1]
      - [k1b, ok1, k-core-2, ok-core-2, k-insulation-2, zh2-front-2]
      - [k2b, ok2, k-core-3, ok-core-3, k-insulation-3]
  n-line:
    title: Цепь Н–ОН на перегоне
    ladders:
      - [b-n, b-on, n-core-3, on-core-3, n-insulation-3, n-coil-2]
      - [n2, on2a, n-core-2, on-core-2, n-insulation-2, n-coil-1]
      - [n1, on1a, n-core-1, on-core-1, n-insulation-1]
  b-k:
    title: Ст. Б. Контроль перегона
    height: 330
    nets: {b-lp: [30, 50], b-lm: [30, 280], b-zp-in: [170, 50], b-zp-out: [310, 50], b-k-post: [560, 50], b-k: [710, 50], b-ok-post: [560, 280], b-ok: [710, 280], b-kp1: [400, 120], b-kp2: [400, 210]}
    elements:
      b-ppsh: [30, 165, down]
      b-k-feed: [100, 50, right]
      b-zp-coil: [240, 50, right]
      b-k-rheostat: [435, 50, right]
      b-k-link: [635, 50, right]
      b-ok-feed: [100, 280, right]
      b-ok-link: [635, 280, right]
      b-k-listen: [480, 120, left]
      b-kp-coil: [400, 165, down]
      b-ok-listen: [480, 210, right]
  b-n:
    title: Ст. Б. Смена направления
    height: 600
    nets: {b-lp: [30, 120], b-lm: [70, 540], b-fed: [200, 120], b-n1: [430, 120], b-n-post: [600, 120], b-n: [730, 120], b-on-r: [470, 540], b-on-post: [620, 540], b-on: [730, 540], b-v1: [330, 210], b-v2: [330, 450], b-s1: [200, 285], b-s2: [200, 375], b-vsn-in: [600, 330]}
    elements:
      b-ppsh: [30, 495, down]
      b-sn-feed: [115, 120, right]
      b-pv-front: [115, 50, right]
      b-n-feed: [315, 120, right]
      b-ov-back: [515, 120, right]
      b-n-link: [665, 120, right]
      b-on-feed: [270, 540, right]
      b-n-rheostat: [545, 540, right]
      b-on-link: [675, 540, right]
      b-n-front: [380, 210, right]
      b-on-front: [400, 450, right]
      b-n-pulse: [200, 210, right]
      b-on-pulse: [200, 450, right]
      b-n-listen: [265, 285, right]
      b-on-listen: [265, 375, right]
      b-sn-coil: [200, 330, down]
      b-ov-front: [600, 225, up]
      b-vsn-coil: [535, 330, left]
  b-local:
    title: Ст. Б. Местные цепи
    height: 600
    nets: {b-p: [30, 50], b-m: [730, 50], b-sn1-in: [310, 120], b-v-held: [170, 190], b-v-low: [310, 190], b-pressed: [150, 260], b-proved: [270, 260], b-ask: [390, 260], b-v-up: [530, 260], b-heat: [310, 410], b-vkp-in: [310, 490]}
    elements:
      b-battery: [380, 50, right]
      b-sn-repeat: [100, 120, right]
      b-sn1-coil: [630, 120, right]
      b-v-hold: [100, 190, right]
      b-pv-back: [240, 190, right]
      b-v-lower: [630, 190, right]
      b-button: [100, 260, right]
      b-kp-ask: [210, 260, right]
      b-vkp-ask: [330, 260, right]
      b-v-resistor: [460, 260, right]
      b-v-upper: [630, 260, right]
      b-v-capacitor: [630, 335, right]
      b-vsn-ask: [100, 335, right]
      b-kp-heat: [100, 410, right]
      b-heater: [630, 410, right]
      b-thermal-front: [100, 490, right]
      b-vsn-vkp: [100, 560, right]
      b-vkp-coil: [630, 490, right]
  a-k:
    title: Ст. А. Контроль перегона
    height: 330
    nets: {a-lp: [30, 50], a-lm: [30, 280], a-zp-in: [170, 50], a-zp-out: [310, 50], a-k-post: [560, 50], a-k: [710, 50], a-ok-post: [560, 280], a-ok: [710, 280], a-kp1: [400, 120], a-kp2: [400, 210]}
    elements:
      a-ppsh: [30, 165, down]
      a-k-feed: [100, 50, right]
      a-zp-coil: [240, 50, right]
      a-k-rheostat: [435, 50, right]
      a-k-link: [635, 50, right]
      a-ok-feed: [100, 280, right]
      a-ok-link: [635, 280, right]
      a-k-listen: [480, 120, left]
      a-kp-coil: [400, 165, down]
      a-ok-listen: [480, 210, right]
  a-n:
    title: Ст. А. Смена направления
    height: 600
    nets: {a-lp: [30, 120], a-lm: [70, 540], a-fed: [200, 120], a-n1: [430, 120], a-n-post: [600, 120], a-n: [730, 120], a-on-r: [470, 540], a-on-post: [620, 540], a-on: [730, 540], a-v1: [330, 210], a-v2: [330, 450], a-s1: [200, 285], a-s2: [200, 375], a-vsn-in: [600, 330]}
    elements:
      a-ppsh: [30, 495, down]
      a-sn-feed: [115, 120, right]
      a-pv-front: [115, 50, right]
      a-n-feed: [315, 120, right]
      a-ov-back: [515, 120, right]
      a-n-link: [665, 120, right]
      a-on-feed: [270, 540, right]
      a-n-rheostat: [545, 540, right]
      a-on-link: [675, 540, right]
      a-n-front: [380, 210, right]
      a-on-front: [400, 450, right]
      a-n-pulse: [200, 210, right]
      a-on-pulse: [200, 450, right]
      a-n-listen: [265, 285, right]
      a-on-listen: [265, 375, right]
      a-sn-coil: [200, 330, down]
      a-ov-front: [600, 225, up]
      a-vsn-coil: [535, 330, left]
  a-local:
    title: Ст. А. Местные цепи
    height: 600
    nets: {a-p: [30, 50], a-m: [730, 50], a-sn1-in: [310, 120], a-v-held: [170, 190], a-v-low: [310, 190], a-pressed: [150, 260], a-proved: [270, 260], a-ask: [390, 260], a-v-up: [530, 260], a-heat: [310, 410], a-vkp-in: [310, 490]}
    elements:
      a-battery: [380, 50, right]
      a-sn-repeat: [100, 120, right]
      a-sn1-coil: [630, 120, right]
      a-v-hold: [100, 190, right]
      a-pv-back: [240, 190, right]
      a-v-lower: [630, 190, right]
      a-button: [100, 260, right]
      a-kp-ask: [210, 260, right]
      a-vkp-ask: [330, 260, right]
      a-v-resistor: [460, 260, right]
      a-v-upper: [630, 260, right]
      a-v-capacitor: [630, 335, right]
      a-vsn-ask: [100, 335, right]
      a-kp-heat: [100, 410, right]
      a-heater: [630, 410, right]
      a-thermal-front: [100, 490, right]
      a-vsn-vkp: [100, 560, right]
      a-vkp-coil: [630, 490, right]
