id: metro-ars-frequencies
title: 'Метро: частоты АРС и скорости'
family: metro
covers: [metro.ars-trackside, metro.ars-onboard]
provenance: textbook
book: Системы АРС и поездной автоматики вагонов типов 81-720, 81-740 и 81-760 (Московский метрополитен, 2015)
about: Одна и та же частота на разных линиях означает разную скорость. Таблицы даны для Московского метрополитена на 2015 год; действующие документы линии важнее. Порядок сверки добавлен.
order: 61
symptoms:
  - АЛС в метро показывает не ту допустимую скорость
keywords: [метро, таблица частот, АРС, 75 Гц, 125 Гц, 175 Гц, 225 Гц, 275 Гц, 325 Гц]
retest: Повторите измерение частоты и сверьте показание АЛС у следующего поезда.
start: line
nodes:
  line:
    kind: ask
    text: Выберите линию.
    why: Таблица частот у каждой линии своя.
    erratum: Пособие 2006 года (8.1) даёт одну таблицу на все линии, пособие 2015 года — разные. Здесь сначала выбирают линию.
    source: «Генератор частот АЛС»
    place: metro-panel
    answers:
      ring: {text: 'Москва, Кольцевая', next: ring}
      tkl: {text: 'Москва, Таганско-Краснопресненская', next: tkl}
      moscow: {text: 'Москва, другая линия из существовавших в 2015 году', next: moscow}
      elsewhere: {text: 'Другой метрополитен, новая линия или таблица изменена', next: own-table}
  ring:
    kind: ask
    text: Пока цепь занята поездом, измерьте частоту кода. Если частот две, выберите меньшую.
    why: Допустимую скорость задаёт меньшая частота.
    source: «Генератор частот АЛС»
    reconstructed: true
    who: ШН
    place: relay-room
    instrument: Частотомер или селективный прибор
    minutes: 5
    answers:
      f75: {text: 75 Гц, next: speed-75}
      f125: {text: 125 Гц, next: speed-125-ring}
      f175: {text: 175 Гц, next: speed-175-ring}
      f225: {text: 225 Гц, next: speed-225-ring}
      f275: {text: 275 Гц, next: unused-permit}
      f325: {text: Только 325 Гц, next: direction}
      other: {text: Другая частота, next: drift-permit}
  tkl:
    kind: ask
    text: Пока цепь занята поездом, измерьте частоту кода. Если частот две, выберите меньшую.
    why: Допустимую скорость задаёт меньшая частота.
    source: «Генератор частот АЛС»
    reconstructed: true
    who: ШН
    place: relay-room
    instrument: Частотомер или селективный прибор
    minutes: 5
    answers:
      f75: {text: 75 Гц, next: speed-75}
      f125: {text: 125 Гц, next: speed-125-tkl}
      f175: {text: 175 Гц, next: speed-175}
      f225: {text: 225 Гц, next: speed-225}
      f275: {text: 275 Гц, next: speed-275}
      f325: {text: Только 325 Гц, next: direction}
      other: {text: Другая частота, next: drift-permit}
  moscow:
    kind: ask
    text: Пока цепь занята поездом, измерьте частоту кода. Если частот две, выберите меньшую.
    why: Допустимую скорость задаёт меньшая частота.
    source: «Генератор частот АЛС»
    reconstructed: true
    who: ШН
    place: relay-room
    instrument: Частотомер или селективный прибор
    minutes: 5
    answers:
      f75: {text: 75 Гц, next: speed-75}
      f125: {text: 125 Гц, next: speed-125}
      f175: {text: 175 Гц, next: speed-175}
      f225: {text: 225 Гц, next: speed-225}
      f275: {text: 275 Гц, next: speed-275}
      f325: {text: Только 325 Гц, next: direction}
      other: {text: Другая частота, next: drift-permit}
  speed-75:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 75 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-75
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-125:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 125 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-125
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-125-tkl:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 125 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-125-tkl
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-125-ring:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 125 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-125-ring
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-175:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 175 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-175
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-175-ring:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 175 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-175-ring
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-225:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 225 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-225
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-225-ring:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 225 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-225-ring
    minutes: 2
    low: lower
    ok: matches
    high: higher
  speed-275:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при частоте 275 Гц.
    why: Так видно, верно ли поезд понимает код.
    source: «Генератор частот АЛС»
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-275
    minutes: 2
    low: lower
    ok: matches
    high: higher
  own-table:
    kind: measure
    text: Введите допустимую скорость, которую показывает АЛС при этом коде.
    detail: Сначала измерьте частоту в занятой цепи и найдите её скорость в таблице своей линии.
    why: Так видно, верно ли поезд понимает код.
    reconstructed: true
    place: metro-panel
    instrument: Указатель АЛС в кабине, со слов машиниста
    norm: metro.speed-site
    minutes: 2
    low: lower
    ok: matches
    high: higher
  direction:
    kind: escalate
    text: 'Частота 325 Гц служебная: по таблице скоростей её не проверяют.'
    detail: По пособию 2006 года (8.1) в ДАУ-АРС она, как и пара 225 и 325 Гц в «Днепре», означает направление и скорость 40 км/ч.
    source: «Генератор частот АЛС»
    tell: Линию, цепь и показание АЛС. На СЛ, ЛДЛ, АПЛ и КалЛ это признак направления; на АПЛ, БЛ, СЛ и ЛДЛ — признак равенства скоростей. Нужно сверить по проекту, не пропала ли вторая частота.
    who: ШНС, ЦДПШ
  drift-permit: {kind: call, graph: metro-consent, next: drift}
  unused-permit: {kind: call, graph: metro-consent, next: unused}
  drift:
    kind: cause
    text: Частота генератора ушла от номинала
    detail: Частота, кратная 50 Гц, может быть гармоникой неисправного выпрямителя тяговой подстанции. Тогда сообщите службе электроснабжения.
    source: «Выбор соответствия сигнальных частот допустимым скоростям»
    remedy: Замените генератор. При отказе его частота растёт, то есть смещается к меньшим скоростям.
    who: ШН
    spares: [Генератор АРС]
    place: relay-room
    disturbs: true
    next: return
  unused:
    kind: cause
    text: На Кольцевой линии частота 275 Гц подаваться не должна
    source: «Генератор частот АЛС»
    remedy: Сверьтесь с проектом, проверьте генератор и цепи выбора частоты.
    who: ШН
    place: relay-room
    disturbs: true
    next: return
  higher:
    kind: escalate
    text: АЛС разрешает скорость выше, чем задаёт код. Это опасный отказ.
    source: «Генератор частот АЛС»
    reconstructed: true
    tell: Линию, цепь, поезд, частоту и показание. Нужно проверить поездной дешифратор и посторонние частоты в рельсах.
    who: Поездной диспетчер немедленно, затем ЦДПШ и электродепо
  lower:
    kind: escalate
    text: АЛС показывает скорость ниже, чем задаёт код.
    source: «Генератор частот АЛС»
    reconstructed: true
    tell: Линию, цепь, поезд, частоту и показание. Если так у всех поездов, надо проверить уровень кода, если у одного — его приёмник и режим дешифратора.
    who: Поездной диспетчер, электродепо
  matches:
    kind: ask
    text: Сверьте измеренную частоту с проектной для нынешней свободности пути впереди.
    why: Поезд понимает код верно. Остаётся проверить, тот ли код выбран.
    reconstructed: true
    place: relay-room
    minutes: 5
    answers:
      right: {text: Совпадает, next: sound}
      slower: {text: Код задаёт меньшую скорость, next: choice-permit}
      faster: {text: Код задаёт большую скорость, next: unsafe}
  sound:
    kind: cause
    text: Код и показание соответствуют обстановке
    reconstructed: true
    remedy: Сообщите диспетчеру, что отказа не найдено.
    who: ШН
    place: metro-panel
    next: return
  choice-permit: {kind: call, graph: metro-consent, next: choice}
  choice:
    kind: cause
    text: Шифратор выбирает не ту частоту
    source: «Шифратор»
    reconstructed: true
    remedy: Проверьте путевые и управляющие реле участков впереди и их контакты в цепи выбора частоты.
    who: ШН
    place: relay-room
    disturbs: true
    next: return
  unsafe:
    kind: escalate
    text: В цепь подаётся код большей скорости, чем допускает свободный путь. Это опасный отказ.
    reconstructed: true
    tell: Цепь, частоту и положение поездов. Пользоваться показаниями АЛС на ней нельзя.
    who: Поездной диспетчер немедленно, затем ЦДПШ и ШНС
