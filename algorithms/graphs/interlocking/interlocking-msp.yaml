id: interlocking-msp
title: Групповой комплект повторителей МСП в ЭЦ-12 и ЭЦИ
family: ec12
provenance: manual
about: Общая часть разделов 8.11 и 9.8. Времена и признак отказа блока БВМШ взяты из текста. Остальные проверки выстроены по описанию схемы, потому что рисунков 8.10 и 9.11 в нашем экземпляре Сборника нет.
order: 93
retest: Проследите за освобождением нескольких секций. Реле 1У и 2У должны работать по очереди, лампа «ВМП» — гаснуть через 4–6 с, а реле МСП — вставать.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: lamp}
  lamp:
    kind: ask
    text: Посмотрите на лампу «ВМП», когда секция освобождается.
    why: Она горит, пока блок БВМШ отсчитывает время, и ненадолго гаснет, когда он сработал.
    source: "8.11, 9.8"
    place: panel
    minutes: 2
    answers:
      cycles: {text: Загорается и гаснет, next: delay}
      steady: {text: Горит и долго не гаснет, next: held}
      dark: {text: Не загорается, next: vsp}
    cannot: vsp
  delay:
    kind: measure
    text: Измерьте время от загорания лампы «ВМП» до её погасания.
    detail: Блоки работают по очереди. Измерьте два цикла подряд и введите худший.
    why: Эта выдержка не даёт разомкнуть секцию при короткой потере шунта.
    source: "8.11, 9.8"
    place: panel
    instrument: Секундомер
    minutes: 2
    norm: interlocking.msp-delay
    low: fast
    ok: msp-bus
    high: held
    cannot: msp-bus
  held:
    kind: measure
    text: Измерьте, сколько остаётся под током реле 1У или 2У. Запишите в заметку, какое из них держится дольше.
    detail: Если реле не отпадает совсем, введите время, которое вы ждали. При отказе блока столько же нет питания и в шине МСП.
    why: Реле отпадает, когда сработал его блок. Затянувшийся отсчёт выключает реле ОУ.
    source: "8.11, 9.8"
    place: relay-room
    instrument: Секундомер
    minutes: 2
    norm: interlocking.msp-control
    ok: slow
    high: timer
  vsp:
    kind: ask
    text: Проверьте питание в шине ВСП, когда реле 1У и 2У без тока.
    why: Оно означает, что комплект свободен. Без него запуск невозможен.
    source: "8.11, 9.8"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-vsp}
      present: {text: Питание есть, next: vzu}
  vzu:
    kind: ask
    text: Проверьте шину ВЗУ, когда секция уже свободна, а её реле МСП ещё без тока.
    why: По этой шине секция запускает управляющие реле 1У и 2У.
    source: "8.11, 9.8"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      absent: {text: Питания нет, next: no-vzu}
      idle: {text: "Питание есть, 1У и 2У не встают", next: control}
      running: {text: "Питание есть, 1У и 2У работают", next: msp-bus}
  msp-bus:
    kind: ask
    text: Проверьте, появляется ли питание в шине МСП в конце каждой выдержки.
    why: Если оно есть, групповой комплект исправен и искать нужно в секции.
    source: "8.10.2, 8.11, 9.8"
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр
    minutes: 2
    answers:
      absent: {text: Не появляется или появляется через раз, next: pulses}
      section: {text: "Появляется, а реле МСП секции не встаёт", next: section}
      fine: {text: "Появляется, реле МСП встаёт", next: return}
  pulses:
    kind: ask
    text: В конце выдержки посмотрите на реле 1М, 2М и ПМ.
    why: Импульс в шину МСП не пройдёт, если не отработает любое из них.
    source: "8.10.2, 8.11, 9.8"
    reconstructed: true
    erratum: В разделе 8.10.2 имена 1М и 2М носят реле, а в 8.11 и 9.8 — блоки БВМШ. Здесь так названы реле, которые срабатывают от этих блоков. Сверьтесь со схемой станции.
    place: relay-room
    minutes: 2
    answers:
      pulse: {text: Не срабатывает 1М или 2М, next: pulse-relays}
      pm: {text: Не работает ПМ, next: pm}
      all: {text: Все работают, next: no-msp}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}

  timer:
    kind: cause
    text: Неисправен один из двух блоков БВМШ
    detail: Реле ОУ при этом выключается и переводит оба блока на параллельную работу.
    source: "8.11, 9.8"
    remedy: Замените блок, чьё управляющее реле не отпадало (1У — первый, 2У — второй). Если реле ОУ выключилось, восстановите его по схеме своей станции.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: pulses
  fast:
    kind: cause
    text: Выдержка блока БВМШ меньше нормы
    caution: Защита от размыкания при потере шунта ослаблена. Предупредите ДСП.
    source: "8.11, 9.8"
    reconstructed: true
    remedy: Сверьте настройку блока со схемой. Если она верна, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: msp-bus
  slow:
    kind: cause
    text: Выдержка блока БВМШ затянута, но до выключения ОУ не доходит
    source: "8.11, 9.8"
    reconstructed: true
    remedy: Если отсчёт дольше 6 с, проверьте питание и настройку блока и при необходимости замените его.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    next: msp-bus
  no-vsp:
    kind: cause
    text: Нет питания в шине ВСП
    detail: Без неё не работает и автодействие сигналов.
    source: "8.11, 9.8"
    reconstructed: true
    remedy: Проверьте предохранитель и тыловые контакты реле 1У, 2У и ПМ. Выясните, не осталось ли ПМ под током.
    who: ШН
    place: relay-room
    next: trace-bus
  no-vzu:
    kind: cause
    text: Секция не подаёт питание в шину ВЗУ
    source: "8.11, 9.8"
    reconstructed: true
    remedy: Если отказ в одной секции, проверьте её узел между шинами ВСП и ВЗУ. Если во всех — провод шины и тыловые контакты 1У, 2У и ПМ.
    who: ШН
    place: relay-room
    next: trace-bus
  control:
    kind: cause
    text: Не работает пульс-пара управляющих реле 1У и 2У
    source: "8.11, 9.8"
    reconstructed: true
    remedy: Проверьте цепь от шины ВЗУ до обмотки реле, чья очередь сработать. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  pulse-relays:
    kind: cause
    text: Нарушена схема формирования импульсов на реле 1М и 2М
    detail: Эту причину Сборник называет для ЭЦ-12. На ЭЦИ она перенесена, потому что комплект описан так же.
    source: "8.10.2"
    remedy: Проверьте несработавшее реле и выход его блока БВМШ. Замените неисправный прибор.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
  pm:
    kind: cause
    text: Неисправна схема реле ПМ
    detail: Эту причину Сборник называет для ЭЦ-12. На ЭЦИ она перенесена, потому что комплект описан так же.
    source: "8.10.2"
    remedy: Проверьте обмотку ПМ и контакты в его цепи. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  no-msp:
    kind: cause
    text: Комплект работает, а в шину МСП питание не попадает
    reconstructed: true
    remedy: Проверьте предохранитель, контакт, формирующий шину, и её провод. Устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  section:
    kind: cause
    text: Оборвана цепь реле МСП одной секции
    reconstructed: true
    remedy: Убедитесь, что путевое реле под током. Проверьте цепь от шины МСП до обмотки повторителя и цепь его блокировки.
    who: ШН
    place: relay-room
    next: trace
