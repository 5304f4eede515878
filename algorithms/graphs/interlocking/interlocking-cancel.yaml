id: interlocking-cancel
title: Комплект отмены маршрутов ЭЦ-12 и ЭЦИ
family: ec12
provenance: manual
about: Разделы 8.8 и 9.6 описывают работу схемы и называют три частые причины — кнопки, блоки БВМШ и шины. Проверки выстроены по порядку срабатывания реле. Рисунков в нашем экземпляре Сборника нет, выдержек времени в тексте тоже.
order: 91
retest: Попросите ДСП задать и отменить маршрут. Он должен разомкнуться после полной выдержки времени, а лампочки отмены — погаснуть.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: press}
  press:
    kind: ask
    text: Попросите ДСП нажать вместе «ОГ» и начальную кнопку и держать их до перекрытия светофора.
    why: Лампочка «ОГ» должна замигать, а после отпускания кнопок загореться ровно.
    source: "8.8, 9.6"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      dark: {text: Лампочка «ОГ» не замигала, next: og-button}
      open: {text: "Мигает, но светофор не перекрылся", next: start-button}
      no-steady: {text: "Светофор закрыт, ровным светом «ОГ» не загорелась", next: svv}
      steady: {text: «ОГ» горит ровно, next: lamps}
  svv:
    kind: ask
    text: Проверьте питание в шине СВВ, когда никакой маршрут не отменяется.
    detail: На время отмены его снимает тыловой контакт реле ВВ.
    why: По этой шине реле ОТ проверяет, свободен ли комплект выдержки времени.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      present: {text: Питание есть, next: ot}
      busy: {text: "Питания нет, реле ВВ под током", next: busy}
      absent: {text: "Питания нет, реле ВВ без тока", next: no-svv}
    cannot: ot
  ot:
    kind: ask
    text: При повторной отмене посмотрите на реле ОТ этого светофора.
    why: Оно встаёт после выключения сигнального реле и подаёт минус в шину ВВ.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    answers:
      down: {text: Не встаёт, next: ot-circuit}
      up: {text: Встаёт, next: vv-bus}
  vv-bus:
    kind: ask
    text: После отпускания обеих кнопок проверьте минус в шине ВВ.
    why: От него срабатывает реле ВВ, которое зажигает «ОГ» ровным светом.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    answers:
      absent: {text: Минуса нет, next: no-vv-bus}
      present: {text: Минус есть, next: vv-relay}
  lamps:
    kind: ask
    text: Выждите положенное время и посмотрите на красные лампочки ОВ, МВ и ПВ.
    detail: Нужна ОВ при свободном участке приближения, а при занятом — ПВ для поездного маршрута и МВ для маневрового. Выдержки указаны в документации станции.
    why: Все три загораются от реле ВВ1. Каждая начинает мигать, когда отработал её блок БВМШ.
    source: "8.8, 9.6"
    place: panel
    minutes: 4
    answers:
      dark: {text: Ни одна не загорелась, next: vv1}
      steady: {text: Нужная так и горит ровно, next: timer-feed}
      flashing: {text: "Нужная замигала, маршрут замкнут", next: output-bus}
      late: {text: "Участок приближения свободен, а отмена шла с долгой выдержкой", next: approach}
      released: {text: Маршрут отменился вовремя, next: handling}
  timer-feed:
    kind: ask
    text: Проверьте питание на блоке БВМШ нужной выдержки.
    why: Блок без питания ведёт себя так же, как неисправный.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      present: {text: Питание есть, next: timer}
      absent: {text: Питания нет, next: vv1}
    cannot: timer
  output-bus:
    kind: ask
    text: Проверьте питание в шине этой выдержки — ПОВ, ПМВ или ППВ.
    why: От неё срабатывают реле разделки Р в секциях маршрута.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-output}
      present: {text: Питание есть, next: r-relays}
  r-relays:
    kind: ask
    text: Посмотрите на реле Р в секциях маршрута.
    why: Сработав, они обрывают цепь КС. Шина ВВ теряет питание, и комплект возвращается в исходное состояние.
    source: "8.8, 9.6"
    reconstructed: true
    place: relay-room
    minutes: 2
    answers:
      down: {text: Не встают, next: r-circuit}
      up: {text: "Встают, но секция остаётся замкнутой", next: locking}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}

  og-button:
    kind: cause
    text: Неисправна групповая кнопка «ОГ»
    source: "8.8, 9.6"
    remedy: Проверьте, переключается ли её контакт и отзывается ли реле ОГ. Отрегулируйте или замените кнопку. Если реле отзывается, проверьте лампочку.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  start-button:
    kind: cause
    text: Не действует начальная кнопка отменяемого маршрута
    detail: Если светофор нужно закрыть сейчас, ДСП нажимает вместе «ГКМ» и кнопку конца маршрута. Секции затем размыкают искусственно.
    source: "8.1, 8.8, 9.6, 9.7"
    remedy: Почистите, отрегулируйте или замените кнопку. Если она исправна, ищите в цепи её кнопочного реле.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  busy:
    kind: cause
    text: Комплект выдержки времени занят другой отменой
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Дождитесь её конца и повторите отмену. Если ничего не отменяется, найдите реле ОТ, которое держит минус в шине ВВ, и разберитесь с его маршрутом.
    who: ДСП, ШН
    place: relay-room
    next: press
  no-svv:
    kind: cause
    text: Нет питания в шине СВВ
    source: "8.8, 9.6"
    remedy: Начните с предохранителя, новый ставьте того же номинала. Затем проверьте тыловой контакт реле ВВ.
    who: ШН
    place: relay-room
    forms: [fuse]
    next: trace-bus
  ot-circuit:
    kind: cause
    text: Не возбуждается реле отмены ОТ
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Пройдите цепь от шины СВВ до обмотки ОТ, включая тыловой контакт сигнального реле. Восстановите её или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  no-vv-bus:
    kind: cause
    text: Реле ОТ не подаёт минус в шину ВВ
    source: "8.8, 9.6"
    remedy: Проверьте предохранитель минусового полюса, фронтовой контакт ОТ и провод шины. Устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  vv-relay:
    kind: cause
    text: Не включается реле ВВ
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Убедитесь, что обе кнопки вернулись. Проверьте обмотку ВВ и его цепь. Если реле под током, замените лампочку «ОГ».
    who: ШН
    place: relay-room
    next: trace
  vv1:
    kind: cause
    text: Реле ВВ1 не подаёт питание на блоки выдержки времени
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Если ВВ1 без тока, проверьте фронтовой контакт ВВ и обмотку. Если под током — его контакты и предохранитель питания блоков.
    who: ШН
    place: relay-room
    next: trace
  timer:
    kind: cause
    text: Неисправен блок выдержки времени БВМШ
    source: "8.8, 9.6"
    remedy: Замените блок. Проверьте, что новый настроен на ту же выдержку, и измерьте её.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: trace
  no-output:
    kind: cause
    text: Нет питания в шине ПОВ, ПМВ или ППВ
    detail: Обычно перегорает её предохранитель.
    source: "8.8, 9.6"
    remedy: Замените предохранитель таким же. Если он цел, проверьте контакт исполнительного реле этой выдержки.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: trace-bus
  r-circuit:
    kind: cause
    text: Оборвана цепь реле разделки Р
    source: "8.8, 9.6"
    reconstructed: true
    remedy: В начале маршрута проверьте контакты начального реле, реле ОТ и известителя приближения ИП. Дальше идите по секциям.
    who: ШН
    place: relay-room
    next: trace
  locking:
    kind: cause
    text: После реле Р не возбуждается замыкающее реле секции
    reconstructed: true
    remedy: В неразомкнувшейся секции проверьте контакты Р и цепи маршрутных и замыкающего реле. Восстановите цепь или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  approach:
    kind: cause
    text: Известитель приближения ИП без тока при свободном участке
    detail: Его контакт выбирает шину выдержки. Так же выглядит отказ короткой выдержки, если лампочка ОВ не замигала.
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Если ИП без тока, проверьте его цепь и рельсовую цепь участка приближения. Если под током, проверьте блок и шину выдержки ОВ.
    who: ШН
    place: relay-room
    next: timer-feed
  handling:
    kind: cause
    text: Схема отмены работает, вероятно, кнопки отпускали слишком рано
    source: "8.8, 9.6"
    reconstructed: true
    remedy: Напомните ДСП, что обе кнопки держат до перекрытия светофора. Если отказ повторяется при верных действиях, проверьте контакты кнопок.
    who: ДСП
    place: panel
