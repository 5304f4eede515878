id: ec4-calling-on
title: "ЭЦ-4: пригласительные сигналы"
family: ec4
covers: [ec4.calling-on]
provenance: manual
about: Следует разделам 7.8 и 7.9. У выходных и маршрутных светофоров комплект мигания на посту, у входного — в его шкафу. Рисунков 7.7 и 7.8 в нашем экземпляре Сборника нет.
order: 70
symptoms:
  - {text: Не включается пригласительный на входном светофоре, start: permit-entry}
  - {text: Не включается пригласительный на выходном или маршрутном светофоре, start: permit-exit}
keywords: [лунно-белый огонь, пригласилка, контроль мигания, неисправность входного светофора, маятник]
retest: Попросите ДСП включить пригласительный сигнал. Огонь должен мигать. Повторитель входного горит ровно, у выходного мигает зелёная лампочка.
repairs_disturb: true
start: which
nodes:
  which:
    kind: ask
    text: На каком светофоре не работает пригласительный сигнал?
    why: У них разные противоповторные реле и комплекты мигания.
    source: "7.8, 7.9"
    place: panel
    minutes: 0
    answers:
      entry: {text: На входном, next: permit-entry}
      exit: {text: На выходном или маршрутном, next: permit-exit}

  # Exit and intermediate signals
  permit-exit: {kind: call, graph: interlocking-permission, at: calling-on, next: flash-lamp}
  flash-lamp:
    kind: ask
    text: Попросите ДСП нажать кнопку пригласительного. Загорается ли красная лампочка «Контроль мигания»?
    why: Её включают контакты ВМГ, когда без тока реле КМГ.
    source: "7.8"
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      lit: {text: Загорается, next: mg}
      dark: {text: Нет, next: exit-relays}
  mg:
    kind: ask
    text: При нажатой кнопке посмотрите на реле МГ.
    why: КМГ держится только при его ровной импульсной работе.
    source: "7.8"
    reconstructed: true
    place: relay-room
    answers:
      faulty: {text: "Стоит, частит или работает неровно", next: mg-capacitor}
      even: {text: Работает ровно, next: kmg}
  exit-relays:
    kind: ask
    text: Посмотрите на противоповторное реле ПСПП до нажатия и на реле ЧПС (НПС) при нажатой кнопке.
    why: При выключенном ПСПП исправная кнопка сигнал не включит.
    source: "7.8"
    place: relay-room
    minutes: 2
    answers:
      no-pspp: {text: ПСПП без тока, next: pspp}
      no-ps: {text: "ПСПП под током, ЧПС (НПС) не встаёт", next: button}
      up: {text: ЧПС (НПС) встаёт, next: lamp}
  mg-capacitor:
    kind: cause
    text: Неисправна схема реле МГ, вероятно, конденсатор на его обмотке
    source: "7.8"
    remedy: Замените конденсатор таким же. Если не помогло, проверьте питание и само реле МГ.
    who: ШН
    place: relay-room
    spares: [Конденсатор того же типа и ёмкости]
    forms: [apparatus]
    next: trace
  kmg:
    kind: cause
    text: Реле КМГ без тока, хотя МГ работает
    source: "7.8"
    reconstructed: true
    remedy: Проверьте контакт МГ в цепи КМГ, элементы замедления и обмотку. Замените неисправный прибор.
    who: ШН
    place: relay-room
    next: trace
  pspp:
    kind: cause
    text: Выключено противоповторное реле ПСПП
    source: "7.8"
    remedy: Убедитесь, что все кнопки пригласительных сигналов вернулись в исходное положение. Затем проверьте цепь ПСПП.
    who: ШН
    place: relay-room
    next: trace

  # The entry signal
  permit-entry: {kind: call, graph: interlocking-permission, at: calling-on, next: fault-lamp}
  fault-lamp:
    kind: ask
    text: Попросите ДСП нажать кнопку пригласительного. Загорается ли при этом «Неисправность входного светофора»?
    why: Эта красная лампочка означает, что в шкафу без тока реле контроля мигания КМ.
    source: "7.9"
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      lit: {text: Загорается, next: pendulum}
      dark: {text: Нет, next: entry-relays}
  pendulum:
    kind: ask
    text: В шкафу входного светофора при нажатой кнопке посмотрите на трансмиттер МТ и его повторитель М.
    why: КМ отпадает, если остановится любой из них.
    source: "7.9"
    place: cabinet
    minutes: 2
    answers:
      stopped: {text: Маятник стоит, next: transmitter}
      no-m: {text: "Маятник качается, М не работает", next: m-relay}
      both: {text: Оба работают, next: km}
  entry-relays:
    kind: ask
    text: Посмотрите на противоповторное реле ЧПП (НПП) до нажатия и на реле ЧПС (НПС) при нажатой кнопке.
    why: Если ЧПС (НПС) встаёт и мигание исправно, остаётся цепь лампы.
    source: "7.9"
    place: relay-room
    minutes: 2
    answers:
      no-pp: {text: ЧПП (НПП) без тока, next: pp}
      no-ps: {text: "ЧПП (НПП) под током, ЧПС (НПС) не встаёт", next: button}
      up: {text: ЧПС (НПС) встаёт, next: lamp}
  transmitter:
    kind: cause
    text: Не работает маятниковый трансмиттер МТ в шкафу входного светофора
    source: "7.9"
    remedy: Проверьте, получает ли он питание. Если получает, замените трансмиттер.
    who: ШН
    place: cabinet
    spares: [Маятниковый трансмиттер того же типа]
    forms: [apparatus]
    next: pendulum
  m-relay:
    kind: cause
    text: Неисправен повторитель трансмиттера, реле М
    source: "7.9"
    remedy: Если импульсы на обмотку приходят, замените реле. Если нет, проверьте контакт трансмиттера и монтаж.
    who: ШН
    place: cabinet
    spares: [Реле того же типа]
    forms: [apparatus]
    next: pendulum
  km:
    kind: cause
    text: Реле КМ не держится при работающем реле М
    source: "7.9"
    reconstructed: true
    remedy: Проверьте контакт М, замедление и обмотку КМ. Замените неисправный прибор.
    who: ШН
    place: cabinet
    next: lamp
  pp:
    kind: cause
    text: Выключено противоповторное реле ЧПП (НПП)
    source: "7.9"
    remedy: Проверьте, полностью ли возвращается кнопка, затем цепь и обмотку этого реле.
    who: ШН
    place: relay-room
    next: trace

  button:
    kind: cause
    text: Неисправна кнопка пригласительного сигнала, реле ЧПС (НПС) не включается
    source: "7.8, 7.9"
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Если она исправна, ищите дальше в цепи реле.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
