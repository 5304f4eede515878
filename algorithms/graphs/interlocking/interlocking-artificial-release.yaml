id: interlocking-artificial-release
title: Комплект искусственного размыкания ЭЦ-12 и ЭЦИ
family: ec12
provenance: reconstructed
about: Разделы 8.9 и 9.7 описывают только работу исправной схемы, а рисунков 8.9 и 9.10 с алгоритмами в нашем экземпляре Сборника нет. Реле, шины и индикация взяты из текста. Проверки и причины выведены из порядка их работы.
order: 92
retest: Попросите ДСП повторить разделку. Секции должны разомкнуться после полной выдержки, лампочка «ГРИ» — помигать и погаснуть.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: section}
  section:
    kind: ask
    text: Попросите ДСП нажать кнопки РИ нужных секций. Посмотрите на их ячейки.
    why: Реле РИ встаёт по шине СИВ и держится по второй обмотке. Ячейки секции при этом мигают.
    source: "8.9, 9.7"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      flashing: {text: Мигают все выбранные, next: group}
      dark: {text: Какая-то секция не замигала, next: siv}
      drops: {text: "Мигает, только пока нажата кнопка", next: ri-hold}
  siv:
    kind: ask
    text: Проверьте питание в шине СИВ и положение реле ГРИ.
    why: Пока комплект ИСБ отсчитывает время, шина отключена и добавить секцию нельзя.
    source: "8.9, 9.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      present: {text: Питание есть, next: ri-button}
      busy: {text: "Питания нет, ГРИ под током", next: busy}
      absent: {text: "Питания нет, ГРИ без тока", next: no-siv}
  ri-button:
    kind: ask
    text: Проверьте, проходит ли питание через нажатую кнопку РИ этой секции.
    why: Шина исправна, остаются кнопка и цепь реле РИ.
    place: panel
    instrument: Вольтметр постоянного тока
    minutes: 3
    disturbs: true
    answers:
      open: {text: Не проходит, next: section-button}
      closed: {text: Проходит, next: ri-circuit}
    cannot: ri-circuit
  group:
    kind: ask
    text: Попросите ДСП нажать групповую кнопку «ГРИ». Выждите положенное время, следя за её красной лампочкой.
    detail: Выдержка указана в документации станции.
    why: Лампочка горит ровно, пока идёт отсчёт, и мигает, когда блок ИСБ сработал.
    source: "8.9, 9.7"
    place: panel
    who: ДСП
    minutes: 4
    disturbs: true
    answers:
      dark: {text: Не загорелась или погасла вместе с кнопкой, next: button-relays}
      steady: {text: Так и горит ровно, next: isb-feed}
      flashed: {text: "Замигала, но секции замкнуты", next: buses}
      released: {text: Секции разомкнулись, next: return}
  button-relays:
    kind: ask
    text: При нажатии «ГРИ» посмотрите на реле ГРИПП, ОГРИ и ГРИ.
    why: Тыловой контакт кнопки выключает ГРИПП, фронтовой включает ОГРИ. Только после этого встаёт ГРИ.
    source: "8.9, 9.7"
    place: relay-room
    minutes: 2
    disturbs: true
    answers:
      gripp: {text: ГРИПП не отпадает или было без тока заранее, next: gripp}
      ogri: {text: ОГРИ не встаёт, next: ogri}
      gri: {text: "Оба отработали, ГРИ не встаёт", next: gri}
      hold: {text: ГРИ встаёт и отпадает с кнопкой, next: gri-hold}
      all: {text: ГРИ встало и держится, next: gri-lamp}
  isb-feed:
    kind: ask
    text: Проверьте питание на блоке ИСБ и напряжение на обмотке реле ИВ к концу выдержки.
    why: Блок запускают контакты ГРИ, а сам он включает реле ИВ.
    source: "8.9, 9.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 4
    answers:
      silent: {text: "Блок под питанием, на ИВ ничего не приходит", next: isb}
      unfed: {text: На блоке нет питания, next: isb-supply}
      iv: {text: "На ИВ напряжение приходит, реле не встаёт", next: iv}
    cannot: isb
  buses:
    kind: ask
    text: Попросите ДСП повторить разделку и в конце выдержки проверьте реле ИВ1 и шины ПИВ и МИВ.
    detail: Подключите прибор заранее. Питание появляется ненадолго.
    why: По этим шинам через контакты РИ возбуждаются замыкающие реле.
    source: "8.9, 9.7"
    place: relay-room
    who: ДСП и ШН
    instrument: Вольтметр постоянного тока
    minutes: 5
    disturbs: true
    answers:
      iv1: {text: ИВ1 не встаёт, next: iv}
      absent: {text: "ИВ1 встаёт, одной из шин нет", next: no-bus}
      present: {text: Обе шины появляются, next: locking}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}

  busy:
    kind: cause
    text: Комплект ИСБ уже запущен, шина СИВ отключена
    source: "8.9, 9.7"
    remedy: Дождитесь конца начатой разделки. Затем ДСП нажимает кнопки всех нужных секций и только после них «ГРИ».
    who: ДСП
    place: panel
    next: isb-feed
  no-siv:
    kind: cause
    text: Нет питания в шине СИВ
    remedy: Проверьте предохранитель шины и контакт реле ГРИ в её цепи. Предохранитель ставьте того же номинала.
    who: ШН
    place: relay-room
    forms: [fuse]
    next: trace-bus
  section-button:
    kind: cause
    text: Неисправна секционная кнопка РИ
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Восстановите пломбу, если она предусмотрена.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: ri-circuit
  ri-circuit:
    kind: cause
    text: Не возбуждается реле РИ секции
    detail: В ЭЦИ в эту цепь входит ещё тыловой контакт реле КС секции.
    source: "8.9, 9.7"
    remedy: Проверьте цепь от кнопки до обмотки возбуждения РИ и разъём прибора. Устраните обрыв или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  ri-hold:
    kind: cause
    text: Реле РИ не блокируется по второй обмотке
    remedy: Проверьте вторую обмотку, собственный контакт РИ и остальную цепь блокировки. Устраните обрыв или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  gripp:
    kind: cause
    text: Неисправна цепь тылового контакта кнопки «ГРИ» и реле ГРИПП
    remedy: Отрегулируйте или замените кнопку. Если её тыловой контакт работает верно, проверьте реле ГРИПП и его питание.
    who: ШН
    place: panel
    next: trace
  ogri:
    kind: cause
    text: Фронтовой контакт кнопки «ГРИ» не включает реле ОГРИ
    remedy: Почистите контакт или замените кнопку. Если питание через неё проходит, проверьте обмотку ОГРИ.
    who: ШН
    place: panel
    next: trace
  gri:
    kind: cause
    text: Оборвана цепь возбуждения реле ГРИ
    remedy: Проверьте в ней контакты ГРИПП и ОГРИ и обмотку ГРИ. Замените неисправное реле.
    who: ШН
    place: relay-room
    next: trace
  gri-hold:
    kind: cause
    text: Реле ГРИ не самоблокируется
    remedy: Проверьте его вторую обмотку, собственный контакт и тыловой контакт реле ИВ. Замените неисправное реле.
    who: ШН
    place: relay-room
    next: trace
  gri-lamp:
    kind: cause
    text: Не горит лампочка «ГРИ», хотя отсчёт идёт
    caution: Предупредите ДСП, что секции разомкнутся без индикации.
    remedy: Замените лампочку или восстановите её цепь.
    who: ШН
    place: panel
    next: isb-feed
  isb:
    kind: cause
    text: Неисправен блок выдержки времени ИСБ
    remedy: Замените блок. Проверьте настройку нового и измерьте выдержку.
    who: ШН
    place: relay-room
    spares: [Блок выдержки времени того же типа]
    forms: [apparatus]
    next: iv
  isb-supply:
    kind: cause
    text: Реле ГРИ не запускает блок ИСБ
    remedy: Проверьте предохранитель, контакты ГРИ и розетку блока. Устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  iv:
    kind: cause
    text: Не срабатывает реле ИВ или его повторитель ИВ1
    remedy: Проверьте обмотку несработавшего реле, а для ИВ1 ещё и контакт ИВ. Замените неисправное.
    who: ШН
    place: relay-room
    next: trace
  no-bus:
    kind: cause
    text: Нет питания в шине ПИВ или МИВ
    remedy: Проверьте предохранитель этой шины и контакт ИВ1. Предохранитель ставьте того же номинала.
    who: ШН
    place: relay-room
    forms: [fuse]
    next: trace-bus
  locking:
    kind: cause
    text: Шины ПИВ и МИВ не доходят до замыкающего реле секции
    remedy: В неразомкнувшейся секции проверьте фронтовые контакты РИ, разъём и обмотку замыкающего реле. Устраните обрыв или замените прибор.
    who: ШН
    place: relay-room
    next: trace
