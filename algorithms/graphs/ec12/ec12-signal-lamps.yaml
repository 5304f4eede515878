id: ec12-signal-lamps
title: "ЭЦ-12: огни входного и выходного светофоров"
family: ec12
covers: [ec12.signal-lamps]
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: Учебное описание ЭЦ-12-00 объясняет, как работают схемы и что они делают при перегорании нитей. Порядка поиска и рисунков в нашем экземпляре нет, поэтому измерения восстановлены и помечены. В других вариантах ЭЦ-12 названия реле могут отличаться.
order: 65
symptoms:
  - Входной не открывается или горит не тем огнём
  - На повторителе входного мигает красная или горит «Неисправность»
  - {text: На повторителе выходного мигает белая лампа, start: exit}
keywords: [перегорела лампа, резервная нить, огневое реле, погас светофор, жёлтый вместо зелёного, два жёлтых, не мигает, тусклый огонь, ЭЦ-12-00]
circuit: signal-entry
retest: Попросите ДСП включить каждое показание. Сверьте огни светофора с маршрутом и с повторителем на табло.
repairs_disturb: true
start: what
nodes:
  what:
    kind: ask
    text: Узнайте у ДСП, что не так со светофором.
    why: У красного, разрешающих и пригласительного огней разные цепи и разное питание.
    source: 2.26, п. 2
    place: panel
    minutes: 0.25
    probe: {watch: complaint}
    answers:
      red: {text: "Входной закрыт: мигает красная лампа повторителя, горит «Неисправность» или гаснет красный",
          next: red, when: [closed, closed-sound, reserve, battery]}
      proceed: {text: "Входной не открывается, даёт менее разрешающее показание или его не повторяет табло",
          next: proceed, when: [main, repeated, green, side, flashing]}
      filament: {text: "«Неисправность» загорается, только когда входной открыт", next: filament,
          when: [yellow-sound, green-sound, side-sound]}
      white: {text: Не работает пригласительный на входном, next: white, when: [calling-on]}
      wrong: {text: "Показание непонятное или более разрешающее, чем положено", next: close, when: [yellow]}
      dim: {text: Огни горят тускло, next: permit}
      exit: {text: Отказ на выходном светофоре, next: exit}
      switchover: {text: Входной перекрывается при переключении фидеров, next: permit-feed}
  red: {kind: call, graph: ec12-signal-red}
  proceed: {kind: call, graph: ec12-signal-proceed}
  filament: {kind: call, graph: ec12-signal-filament}
  white: {kind: call, graph: ec12-signal-white}
  exit: {kind: call, graph: ec12-signal-exit}

  permit-feed: {kind: call, graph: interlocking-permission, next: no-feed}
  no-feed:
    kind: cause
    text: Реле светофора не получают подпитки от шин ПВЗ и МВЗ
    detail: Она удерживает С1, С2, ГМ, ГМ1, СО и ВНП при смене источника питания и при кратком шунте.
    source: 2.26, п. 2
    remedy: Проверьте по схеме предохранители этих шин, реле, которые их включают, и цепи подпитки. Устраните обрыв.
    retest: По согласованию с ДСП, когда нет поездов, переключите фидеры при открытом светофоре. Показание должно сохраниться.
    place: relay-room
    who: ШН
    next: self-closing
  self-closing: {kind: call, graph: ec12-self-closing}

  close:
    kind: gate
    text: Попросите ДСП закрыть светофор и не открывать его до проверки. Сделайте запись в ДУ-46 и получите согласие на работу.
    why: Ложное или более разрешающее показание — опасный отказ. Табло его может не показывать.
    source: 2.26, п. 2
    reconstructed: true
    place: panel
    minutes: 2
    signed_by: Кто дал согласие (ДСП)
    granted_text: Светофор закрыт, запись сделана
    next: seen
  seen:
    kind: ask
    text: Уточните, что видел машинист и какой маршрут был задан.
    why: Лишний огонь получает питание по чужой жиле, а неверное показание выбирают реле поста.
    reconstructed: true
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      extra: {text: "Горел лишний огонь, например зелёный вместе с жёлтым", next: crossed, when: [yellow]}
      lower: {text: На боковой путь горел один жёлтый или зелёный, next: unsafe}
      other: {text: Зелёный или мигающий жёлтый при закрытом выходном, next: unsafe}
  crossed:
    kind: cause
    text: Сообщение жил разрешающих огней
    reconstructed: true
    remedy: Сняв напряжение, пометьте жилы огней, отключите их с обоих концов и проверьте изоляцию между ними. Осмотрите клеммы кросса, муфт и шкафа. Устраните сообщение и верните жилы на свои места. Сообщите диспетчеру ШЧ.
    place: signal
    who: ШН, кабельная бригада
    spares: [Мегаомметр]
    forms: [cable-failure]
    faults: [cores-crossed.short]
    next: unsafe
  unsafe:
    kind: escalate
    text: Опасный отказ в схеме выбора или контроля огней. Светофор не открывайте, приборы до осмотра не меняйте.
    detail: Без нижнего жёлтого реле ВНП обязано закрыть светофор. Зелёный включает реле ЗС, нижний жёлтый — тыловые контакты ГМ, мигание — МГС.
    source: 2.26, п. 2
    reconstructed: true
    tell: Маршрут, показание, время, положение реле ГМ, ЗС, МГС, ВНП и огневых реле.
    who: Старший электромеханик и диспетчер ШЧ

  mode:
    kind: ask
    text: Посмотрите, какой режим питания светофоров включён.
    why: Ночью и при ДСН напряжение ламп снижают намеренно.
    source: 2.26, п. 2
    place: panel
    minutes: 0.5
    answers:
      wrong: {text: "«Ночь» или ДСН, хотя нужен «День»", next: wrong-mode}
      right: {text: "Тот, что нужен", next: poles}
  permit: {kind: call, graph: interlocking-permission, next: mode}
  poles:
    kind: measure
    text: Измерьте напряжение между полюсами ПХС и ОХС.
    detail: Днём в полюсах 220 В, ночью 180 В, при ДСН 110 В.
    why: Режим переключается в питающей установке, сразу для всех светофоров.
    caution: В цепи опасное напряжение.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: ec12.signal-supply
    low: plant
    ok: which-dim
    high: plant
  which-dim:
    kind: ask
    text: Посмотрите, какие огни горят тускло.
    why: У красного и пригласительного на входном своё питание и своё реле ДСН в шкафу.
    source: 2.26, п. 2
    place: signal
    minutes: 2
    answers:
      both: {text: Красный и пригласительный входного, next: dsn}
      one: {text: Один огонь, next: one-dim}
  wrong-mode:
    kind: cause
    text: Включён режим пониженного напряжения
    source: 2.26, п. 2
    remedy: Попросите ДСП включить нужный режим.
    place: panel
    who: ДСП
    next: poles
  plant:
    kind: cause
    text: Напряжение светофоров не соответствует режиму
    source: 2.26, п. 2
    remedy: Проверьте в питающей установке реле и обмотки, которые переключают режимы.
    place: power-room
    who: ШН
  dsn:
    kind: cause
    text: В шкафу входного осталось включённым снижение напряжения
    source: 2.26, п. 2
    remedy: Проверьте реле ДСН в шкафу и его цепь, затем напряжение питания шкафа.
    place: signal
    who: ШН
    next: one-dim
  one-dim:
    kind: cause
    text: Занижено напряжение на лампе или загрязнены линзы
    reconstructed: true
    remedy: Измерьте напряжение на лампе, подтяните зажимы, очистите линзы и проверьте наводку.
    place: signal
    who: ШН
    forms: [lamp]
