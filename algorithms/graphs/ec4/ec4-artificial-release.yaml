id: ec4-artificial-release
title: "ЭЦ-4: искусственная разделка"
family: ec4
covers: [ec4.artificial-release]
provenance: manual
about: Следует пунктам 7.7.1–7.7.5. Рисунков 7.5 и 7.6 в нашем экземпляре Сборника нет, выдержки времени в тексте тоже.
order: 60
symptoms:
  - Не работает искусственная разделка
  - {text: "Лампочка «Искусственная разделка» мигает, хотя кнопки не нажимали", start: permit-idle}
keywords: [искусственное размыкание, ИР, ГИР, секция не разделывается]
retest: Попросите ДСП разделать замкнутую свободную секцию. Она должна разомкнуться после полной выдержки, а лампочка — погаснуть. Восстановите пломбы.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: section}
  permit-idle: {kind: call, graph: interlocking-permission, next: gri-chain}
  section:
    kind: ask
    text: Попросите ДСП нажать кнопку ИР замкнутой секции. Замигали ли её белая полоса и лампочка «Искусственная разделка»?
    why: Мигание показывает, что сработало реле РИ этой секции.
    source: "7.7.1"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      flashing: {text: Замигали, next: group}
      nothing: {text: Нет, next: smb-iv}
      before: {text: Лампочка мигала ещё до нажатия, next: gri-chain}
  smb-iv:
    kind: ask
    text: Проверьте полюс СМБ-ИВ относительно плюсовой шины статива.
    why: Реле РИ не срабатывает либо без этого полюса, либо из-за кнопки.
    source: "7.7.1"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Полюса нет, next: fuse}
      present: {text: Полюс есть, next: ir-button}
  group:
    kind: ask
    text: Попросите ДСП нажать групповую кнопку ГИР. Загорелась ли лампочка ровным светом?
    why: Ровный свет показывает, что сработало реле ГРИ1.
    source: "7.7.2"
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      steady: {text: Да, next: after-delay}
      flashing: {text: Нет, next: gir-button}
  after-delay:
    kind: ask
    text: Выждите положенное время и снова посмотрите на лампочку «Искусственная разделка».
    detail: Выдержка указана в документации станции.
    why: По ней видно, отработал ли блок выдержки времени.
    source: "7.7.4, 7.7.5"
    place: panel
    minutes: 4
    answers:
      steady: {text: "Горит ровно, секции замкнуты", next: timer}
      flashing: {text: "Мигает, секции замкнуты", next: rr}
      released: {text: Секции разомкнулись, next: return}
  rr:
    kind: ask
    text: Посмотрите, в каких блоках разделываемого маршрута не сработало реле РР.
    why: Пока хоть одно РР не сработает, реле ГРИ не возбудится.
    source: "7.7.5"
    place: relay-room
    minutes: 2
    answers:
      one: {text: В одном, next: rr-contact}
      all: {text: Во всех, next: no-spb-iv}
      none: {text: Сработало везде, next: gri-chain}
  gri-chain:
    kind: ask
    text: Измеряйте напряжение на выводах цепи реле ГРИ у блоков путевых секций относительно минусовой шины статива.
    detail: Цепь идёт через блоки всех секций станции, поэтому делите её пополам. Место запишите в заметку.
    why: Лампочка мигает, когда эта цепь разорвана.
    source: "7.7.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 10
    answers:
      block: {text: Плюс пропадает на одном из блоков, next: ri-state}
      between: {text: Плюс пропадает между блоками, next: gri-open}
      other: {text: Плюса нет с начала цепи или он доходит до реле, next: trace}
  ri-state:
    kind: ask
    text: Посмотрите на реле РИ в этом блоке.
    why: Сработавшее РИ размыкает цепь ГРИ и в исправной схеме.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    answers:
      down: {text: Без тока, next: gri-open}
      up: {text: Под током, next: ri-up}
    cannot: gri-open
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}

  fuse:
    kind: cause
    text: Нет полюса СМБ-ИВ, перегорел его предохранитель
    source: "7.7.1"
    remedy: Поставьте предохранитель того же номинала. Если прежний цел, ищите дальше в цепи полюса.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: trace-bus
  ir-button:
    kind: cause
    text: Неисправна кнопка ИР, реле РИ секции не срабатывает
    source: "7.7.1"
    remedy: Проверьте контакт кнопки, почистите его или замените кнопку. Если он проводит, ищите дальше в цепи РИ.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  gir-button:
    kind: cause
    text: Неисправна кнопка ГИР, реле ГРИ1 не срабатывает
    source: "7.7.2"
    remedy: Восстановите контакт или замените кнопку. Если она исправна, ищите дальше в цепи ГРИ1.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  timer:
    kind: cause
    text: Неисправен блок БВМШ искусственной разделки
    source: "7.7.4"
    remedy: Замените блок.
    remedy_source: "7.7.4"
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: trace
  rr-contact:
    kind: cause
    text: Пропал контакт в цепи реле РР одного блока
    source: "7.7.5"
    remedy: Проверьте разъём этого блока и приходит ли на него полюс СПБ-ИВ. Если приходит, замените блок.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
  no-spb-iv:
    kind: cause
    text: Нет полюса СПБ-ИВ
    source: "7.7.5"
    remedy: Проверьте предохранитель и контакт реле, которое подаёт этот полюс после выдержки. Устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  gri-open:
    kind: cause
    text: Разрыв цепи реле ГРИ
    source: "7.7.3"
    remedy: В найденном месте восстановите пайку, провод или посадку блока. При обрыве внутри блока замените его.
    who: ШН
    place: relay-room
    next: gri-chain
  ri-up:
    kind: cause
    text: Реле РИ одной из секций стоит под током
    caution: При следующем нажатии ГИР разомкнётся и эта секция. Предупредите ДСП.
    reconstructed: true
    remedy: Выясните, нажимали ли её кнопку ИР. Если нет, устраните западание кнопки или сообщение в её цепи.
    who: ШН, ДСП
    place: panel
    next: gri-chain
