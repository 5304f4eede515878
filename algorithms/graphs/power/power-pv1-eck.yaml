id: power-pv1-eck
title: Вводная панель ПВ1-ЭЦК
family: power
covers: [power.pv1-eck]
provenance: manual
about: Проверки и причины — из текста раздела 12.2. Рисунка 12.2 в нашем экземпляре Сборника нет. Обозначения в скобках относятся к фидеру 2. Если пропали оба фидера, проверьте их по очереди.
order: 11
symptoms:
  - {text: "Станция обесточена, панель ПВ1-ЭЦК", start: permit-dark}
  - Авария фидера или нагрузка не переключается на другой фидер, панель ПВ1-ЭЦК
  - {text: "Не запускается ДГА, панель ПВ1-ЭЦК", start: permit-diesel}
keywords: [ПВ1ЭЦК, вводная панель, пропало питание, пропали оба фидера, второй фидер, БВФ, пускатель, КМ1, КМ2, чередование фаз, негарантированные нагрузки, дизель]
circuit: power-pv1-eck
retest: Снимите плакаты и подайте напряжение. «1Ф» и «2Ф» должны гореть ровно, а «1КМ» и «2КМ» — погаснуть. С согласия ДСП проверьте переключение нагрузки в обе стороны.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: complaint}
  permit-dark: {kind: call, graph: power-permit, next: feeders}
  permit-diesel: {kind: call, graph: power-permit, next: diesel}
  complaint:
    kind: ask
    text: Узнайте у ДСП, что произошло с питанием. Запишите индикацию табло, прежде чем что-либо переключать.
    detail: "«1ФК» и «2ФК» на табло — фидер есть, «1ФЖ» и «2ФЖ» — он под нагрузкой. «РЭЗ» — ДГА запущен, «РЭКЗ» — он под нагрузкой. «КН» — отказ пускателя или БВФ. Звонок звенит при каждом включении и выключении фидера и отключается кнопкой."
    why: Панель сама показывает многие свои отказы.
    source: "12.2.2.1"
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      dark: {text: Станция обесточена, next: feeders, when: [supplied]}
      feeder: {text: Индикатор одного фидера погас или мигает, next: lamps, when: [feeder-1, feeder-2]}
      changeover: {text: "Фидер есть, а нагрузку не взял, или горит «КН»", next: alarm, when: [to-first, to-second]}
      no-return: {text: "Фидер 1 появился, а нагрузка осталась на фидере 2", next: mode, when: [back]}
      diesel: {text: "Фидеров нет, и нет питания от ДГА", next: diesel, when: [diesel]}
      off-diesel: {text: "Фидер появился, а нагрузка с ДГА на него не перешла", next: still-running, when: [off-diesel]}
      outer: {text: "Нет питания внешней нагрузки, или горит индикатор предохранителей", next: outer, when: [outer]}
      unreserved: {text: Нет питания негарантированных нагрузок при исправном фидере 1, next: fu19, when: [unreserved]}
      gap: {text: "Питание есть, но горит «ВФ» или «> Т»", next: gap}
  feeders:
    kind: ask
    text: Посмотрите на зелёные индикаторы «1Ф» и «2Ф» на мнемосхеме панели.
    why: Когда нет обоих фидеров, не горят ни зелёные, ни жёлтые.
    source: "12.2.2.2"
    place: power-room
    minutes: 0.5
    probe: {watch: feeders}
    answers:
      none: {text: Не горят. Начну с фидера 1, next: voltmeter, when: [none]}
      present: {text: "Хотя бы один фидер есть, а питания за панелью нет", next: alarm}
      lost: {text: "Один не горит или мигает, нагрузка включена", next: lamps}
  lamps:
    kind: ask
    text: Посмотрите на зелёный индикатор «1Ф» («2Ф») и жёлтый «1ВФ» («2ВФ») этого фидера.
    detail: Вместе с жёлтым мигает индикатор «Контроль чередования фаз» на блоке БВФ.
    why: Мигание означает, что напряжение есть, но оно не в норме.
    source: "12.2.2.1, 12.2.2.2"
    place: power-room
    minutes: 0.5
    probe: {watch: "lamps-{feeder}"}
    answers:
      dark: {text: Не горят, next: voltmeter, when: [dark]}
      high: {text: Мигает зелёный, next: high, when: [high]}
      reversed: {text: Мигает жёлтый, next: reversed, when: [reversed]}
      steady: {text: Зелёный горит ровно, next: alarm}

  voltmeter:
    kind: measure
    text: Переключателем SAV выберите этот фидер и прочитайте по щитовому вольтметру PV напряжение каждой фазы. Введите наименьшее.
    why: Фидер отключается, если пропала или занижена хотя бы одна фаза.
    source: "12.2.2.2"
    erratum: В одном месте Сборник называет предел 187 В, в остальных — 191 В. Здесь принят 191 В.
    place: power-room
    instrument: Щитовой вольтметр
    minutes: 0.5
    norm: power.phase-minimum
    probe: {gauge: "panel-{feeder}"}
    low: input
    ok: unit-lamp
    cannot: input
  input:
    kind: measure
    text: Измерьте напряжение каждой фазы на входных клеммах панели относительно «земли», клеммы ШпО/23 или ШпО/4. Введите наименьшее.
    why: Так панель отделяется от щита и подстанции.
    source: "12.2.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.phase-minimum
    probe: {gauge: "in-{feeder}"}
    low: inlet
    ok: main-fuses
  inlet: {kind: call, graph: power-inlet, at: breaker}
  main-fuses: {kind: call, graph: power-inlet, at: fuses, next: unit-lamp}
  unit-lamp:
    kind: ask
    text: Посмотрите на красный светодиод «Неисправность» блока БВФ1 (БВФ2).
    why: Фазы в норме, а реле К1 (К2), оно же 1Ф (2Ф), без тока. Его включает этот блок.
    source: "12.2.2.1, 12.2.2.2"
    place: power-room
    minutes: 0.5
    probe: {watch: "unit-{feeder}"}
    answers:
      lit: {text: Горит, next: before-unit, when: [lit]}
      dark: {text: Не горит, next: f-coil}
  f-coil:
    kind: measure
    text: Измерьте напряжение на обмотке реле К1 (К2).
    detail: Если его нет, проверьте и питание панели постоянным током. Нормы — от 21,6 до 28,6 В и от 4,8 до 5,2 В.
    why: Самодиагностика находит не каждый отказ блока.
    source: "12.2.1, 12.2.2.2"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    norm: power.relay-coil
    probe: {volts_dc: ["f{feeder}-coil", m]}
    low: before-unit
    ok: f

  alarm:
    kind: ask
    text: Посмотрите на красный индикатор «1КМ» («2КМ») и реле К3 (К4) того фидера, который должен взять нагрузку.
    why: К3 (1КФ) и К4 (2КФ) следят за исправностью пускателей КМ1 и КМ2.
    source: "12.2.2.1, 12.2.2.2, 12.2.2.3"
    erratum: Пускатель КМ2 один раз назван в Сборнике 1ВФ2. КМ1 — это 1ВФ2, а КМ2 — 2ВФ2.
    place: power-room
    minutes: 0.5
    probe: {watch: "alarm-{feeder}"}
    answers:
      lit: {text: "Индикатор горит, реле без тока", next: coil-fuse, when: [lit]}
      dark: {text: "Не горит, реле под током", next: contactor}
      unit: {text: Горит и «Неисправность» на блоке БВФ, next: before-unit}
  coil-fuse:
    kind: ask
    text: Проверьте предохранитель FU1 (FU11).
    why: Без него пускатель не включится.
    source: "12.2.2.2, 12.2.2.3"
    place: power-room
    minutes: 0.5
    probe: {look: "coil-fuse-{feeder}"}
    answers:
      blown: {text: Перегорел, next: fuse, when: [blown]}
      whole: {text: Цел, next: retry}
  retry:
    kind: ask
    text: Предупредите ДСП и повторите включение этого фидера, как указано в руководстве панели. Наблюдайте за пускателем КМ1 (КМ2).
    why: Если К3 (К4) уже отключило пускатель, его отказ виден только при включении.
    caution: Станция может ненадолго остаться без питания. Не прижимайте якорь рукой.
    source: "12.2.2.2"
    reconstructed: true
    place: power-room
    disturbs: true
    probe: {watch: "contactor-{feeder}", during: failed}
    answers:
      drops: {text: Включается и снова отпадает, next: before-proof, when: [up]}
      chatter: {text: Дребезжит и вибрирует, next: magnet, when: [chatter]}
      still: {text: Не трогается, next: coil}
    cannot: before-proof
  magnet: {kind: call, graph: power-contactor, at: before-magnet}
  coil:
    kind: measure
    text: Подключите вольтметр к обмотке пускателя и повторите включение. Введите наибольшее показание.
    why: Так отказ пускателя отделяется от отказа реле, которые его включают.
    source: "12.2.2.3"
    reconstructed: true
    place: power-room
    instrument: Вольтметр переменного тока
    disturbs: true
    norm: power.control-phase
    probe: {volts_ac: ["km{feeder}-coil", n], during: failed}
    low: vf-moved
    ok: winding
  winding: {kind: call, graph: power-contactor, at: before-winding}
  vf-moved:
    kind: ask
    text: Притягивалось ли при этом реле К5 (К6)?
    why: Оно включает пускатель, но само не встанет без К3 (К4).
    source: "12.2.2.3"
    reconstructed: true
    place: power-room
    minutes: 0.5
    probe: {look: "vf{feeder}", during: failed}
    answers:
      picked: {text: Да, next: vf-relay, when: [picked]}
      still: {text: Нет, next: kf}
  contactor: {kind: call, graph: power-contactor, at: state, next: vf}
  vf:
    kind: ask
    text: Посмотрите на реле К5 (1ВФ) или К6 (2ВФ) этого фидера.
    why: Это реле включает пускатель.
    source: "12.2.2.2, 12.2.2.3"
    place: power-room
    minutes: 0.5
    probe: {look: "vf{feeder}"}
    answers:
      down: {text: Без тока, next: lock-contact, when: [down]}
      up: {text: Под током, next: coil-fuse}
  lock-contact:
    kind: measure
    text: Найдите в цепи реле К5 (К6) контакт 3-4 пускателя и измерьте напряжение между его выводами.
    why: Фидер есть и К3 (К4) под током, поэтому разрыв ищут в цепи этого реле.
    source: "12.2.2.2, 12.2.2.3"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: ["lock{feeder}-in", "lock{feeder}-out"]}
    ok: switch-contact
    high: before-lock
  switch-contact:
    kind: measure
    text: Проверьте положение тумблера SA1 (SA2) и измерьте напряжение между выводами его контакта.
    why: Тумблер стоит в цепи того же реле.
    source: "12.2.2.2"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: ["switch{feeder}-in", "lock{feeder}-in"]}
    ok: vf-coil
    high: before-switch
  vf-coil:
    kind: measure
    text: Измерьте напряжение на обмотке реле К5 (К6).
    why: Так отказ реле отделяется от обрыва его цепи.
    source: "12.2.2.3"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    norm: power.relay-coil
    probe: {volts_dc: ["vf{feeder}-coil", m]}
    low: f-contact
    ok: vf-relay
  f-contact:
    kind: measure
    text: Найдите по схеме контакт реле К1 (К2) в этой цепи и измерьте напряжение между его выводами.
    why: Напряжение окажется на разрыве.
    source: "12.2.2.3"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: [p, "chain{feeder}-1"]}
    ok: before-chain
    high: f

  mode:
    kind: ask
    text: Проверьте, в каком режиме панель, и убедитесь, что фидер 1 есть дольше 84 с.
    why: Нагрузка возвращается на фидер 1 только в режиме П и только через 78–84 с.
    source: "12.2.1, 12.2.2.4"
    place: power-room
    minutes: 0.5
    wait_seconds: 84
    probe: {watch: mode}
    answers:
      priority: {text: "Режим П, время вышло", next: way, when: [priority]}
      equal: {text: "Режим Р, равноценные фидеры", next: equal}
      alarm: {text: Горит «1КМ» или мигает «1ВФ», next: lamps}
  way:
    kind: measure
    text: Проверьте цепь между блоками БВФ. Измерьте напряжение между выводами а4 (В1.1) и а2 (В2.1).
    why: Эта цепь идёт через контакты 41 реле К3 и К1. Если она цела, неисправен один из блоков.
    source: "12.2.2.4"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: [a4, a2]}
    ok: before-units
    high: way-open
  still-running:
    kind: ask
    text: Убедитесь, что фидер есть дольше 84 с, и посмотрите на реле К7.
    why: С ДГА на фидер нагрузка переходит через 78–84 с.
    source: "12.2.1"
    reconstructed: true
    place: power-room
    minutes: 0.5
    wait_seconds: 84
    probe: {look: vf3}
    answers:
      up: {text: "Под током, а «1КМ» и «2КМ» не горят", next: before-units, when: [up]}
      down: {text: "Без тока, или горит «1КМ» либо «2КМ»", next: alarm}

  diesel:
    kind: ask
    text: Посмотрите на красный индикатор «3Ф» и на реле К7 (3ВФ).
    detail: Чтобы не держать станцию без питания, ДГА можно сразу запустить вручную с пульта ДСП или со щитка управления.
    why: Реле К7 даёт команду на пуск. «3Ф» показывает, что ДГА включился, а жёлтый «3ВФ» — что он взял нагрузку.
    source: "12.2.2.1, 12.2.2.5"
    place: power-room
    minutes: 0.5
    probe: {watch: start}
    answers:
      down: {text: "«3Ф» не горит, реле без тока", next: starter-supply, when: [down]}
      up: {text: "«3Ф» не горит, реле под током", next: automatics, when: [up]}
      lit: {text: "«3Ф» горит, а «3ВФ» нет", next: diesel-load}
  diesel-load: {kind: call, graph: power-diesel-load, at: breaker}
  starter-supply:
    kind: measure
    text: Измерьте напряжение между клеммами Х11/4 и Х12/4.
    why: Реле К7 питается от стартерной батареи ДГА.
    source: "12.2.2.5"
    place: power-room
    instrument: Вольтметр постоянного тока
    norm: power.relay-coil
    any_polarity: true
    probe: {volts_dc: [sp, sm]}
    low: starter-battery
    ok: before-start
  outer: {kind: call, graph: power-outer-load, at: output}
  fu19:
    kind: ask
    text: Проверьте предохранитель FU19.
    why: Выходы X3/1, X3/2 и X3/3 включает пускатель КМ3 (ОН). Сначала исключают предохранитель.
    source: "12.2.2.6"
    place: power-room
    minutes: 0.5
    probe: {look: fu19}
    answers:
      blown: {text: Перегорел, next: fu19-blown, when: [blown]}
      whole: {text: Цел, next: x3}
  x3:
    kind: measure
    text: Измерьте напряжение на выходах X3/1, X3/2 и X3/3 относительно «земли». Введите наименьшее.
    why: Так пускатель КМ3 отделяется от линии к нагрузке.
    source: "12.2.2.6"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.control-phase
    probe: {gauge: x3}
    low: before-km3
    ok: outer

  before-unit: {kind: call, graph: power-permit, at: feeder, next: unit}
  before-switch: {kind: call, graph: power-permit, at: feeder, next: switch}
  before-km3: {kind: call, graph: power-permit, at: feeder, next: km3}
  before-units: {kind: call, graph: power-permit, at: panel, next: units}
  before-way-wire: {kind: call, graph: power-permit, at: panel, next: way-wire}
  before-proof: {kind: call, graph: power-permit, at: panel, next: proof}
  before-lock: {kind: call, graph: power-permit, at: panel, next: lock}
  before-chain: {kind: call, graph: power-permit, at: panel, next: chain}
  before-start: {kind: call, graph: power-permit, at: panel, next: start-chain}
  high:
    kind: cause
    text: Напряжение фидера выше нормы
    source: "12.2.1, 12.2.2.1"
    remedy: Прочитайте фазные напряжения по вольтметру PV и сообщите их диспетчеру ЭЧ. Норма — от 198 до 242 В. Если они в норме, неисправен блок БВФ.
    who: Дистанция электроснабжения
    faults: [grid-1.high, grid-2.high]
    next: before-unit
  reversed:
    kind: cause
    text: Нарушено чередование фаз фидера
    detail: Пока на нагрузке есть напряжение, панель не переведёт её на такой фидер.
    source: "12.2.1, 12.2.2.1"
    remedy: Проверьте чередование фазоуказателем и сообщите диспетчеру ЭЧ. Не переставляйте фазы в панели. Если чередование верное, неисправен блок БВФ.
    who: Дистанция электроснабжения
    faults: [grid-1.reversed, grid-2.reversed]
    next: before-unit
  gap:
    kind: cause
    text: Оба фидера пропадали одновременно дольше 1,3–1,5 с
    source: "12.2.1, 12.2.2.1"
    remedy: Запишите время и показания счётчиков отключений, сообщите ШЧД. Сбросьте индикацию по руководству панели.
    retest: Убедитесь, что оба фидера есть, а индикатор погас.
    who: ШН
    next: lamps
  equal:
    kind: cause
    text: Отказа нет. В режиме Р нагрузка остаётся на исправном фидере 2
    source: "12.2.1"
    remedy: Сверьте режим с проектом. Меняйте его, только если он не соответствует проекту.
    retest: Убедитесь, что панель работает в проектном режиме.
    who: ШН, ШНС
    next: way
  unit:
    kind: cause
    text: Неисправен блок БВФ1 (БВФ2)
    source: "12.2.2.1, 12.2.2.2"
    remedy: Замените блок.
    remedy_source: "12.2.2.2"
    retest: Подайте напряжение и нажмите на блоке кнопку «Контроль чередования фаз». Должны замигать одноимённый индикатор и «ФЖ» на табло. «Неисправность» гореть не должна.
    who: ШН
    needs: [isolation]
    spares: [Блок БВФ]
    forms: [apparatus]
    faults: [bvf1.failed, bvf2.failed, bvf1.dead, bvf2.dead]
  units:
    kind: cause
    text: Неисправен один из блоков БВФ, выдержка времени не отрабатывает
    source: "12.2.2.4"
    remedy: Замените блок того фидера, на который должна перейти нагрузка. Если не помогло, замените другой.
    retest: Подайте напряжение и с согласия ДСП проверьте возврат нагрузки. Он должен занять от 78 до 84 с.
    who: ШН
    needs: [isolation]
    spares: [Блок БВФ]
    forms: [apparatus]
    faults: [delay-1.stuck, delay-2.stuck, give-way.open]
  f:
    kind: cause
    text: Неисправно реле К1 (К2) или его контакт
    source: "12.2.2.3"
    reconstructed: true
    remedy: Замените реле и осмотрите его розетку.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [f1.open, f2.open, f1-front.open, f2-front.open]
  fuse:
    kind: cause
    text: Перегорел предохранитель FU1 (FU11)
    source: "12.2.2.2"
    remedy: Один раз замените его на такой же и повторите включение фидера. Если перегорит и новый, ищите замыкание в обмотке пускателя.
    remedy_source: "12.2.2.2"
    who: ШН
    forms: [fuse]
    faults: [coil-fuse-1.blown, coil-fuse-2.blown]
    next: short
  short: {kind: call, graph: power-load-circuit, at: isolate, next: retry}
  proof:
    kind: cause
    text: Нет цепи через блокировочный контакт 1-2 пускателя
    source: "12.2.2.2"
    remedy: Почистите и отрегулируйте контакт. Если магнитопровод смыкается неплотно, замените пускатель.
    remedy_source: "12.2.2.2"
    who: ШН
    needs: [isolation]
    faults: [km1-proves.open, km2-proves.open]
    next: kf
  kf:
    kind: cause
    text: Неисправно реле К3 (К4) или его цепь
    source: "12.2.2.3"
    reconstructed: true
    remedy: Замените реле. Если не помогло, проверьте по схеме цепь его возбуждения.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [kf1.open, kf2.open]
  vf-relay:
    kind: cause
    text: Неисправно реле К5 (К6) или его контакт
    source: "12.2.2.3"
    reconstructed: true
    remedy: Замените реле и осмотрите его розетку. Если не помогло, проверьте провода к обмотке пускателя.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [vf1.open, vf2.open, vf1-front.open, vf2-front.open]
  lock:
    kind: cause
    text: Нет цепи через контакт 3-4 пускателя
    caution: Не перемыкайте его. Он не даёт соединить фидеры.
    source: "12.2.2.2"
    remedy: Почистите и отрегулируйте контакт. Если причина в магнитопроводе, замените пускатель.
    remedy_source: "12.2.2.2"
    who: ШН
    needs: [isolation]
    faults: [km1-locks-2.open, km2-locks-1.open]
    next: alarm
  switch:
    kind: cause
    text: Выключен или неисправен тумблер SA1 (SA2)
    source: "12.2.2.2"
    remedy: Неисправный тумблер замените. Если его выключили, выясните зачем и только потом включите.
    remedy_source: "12.2.2.2"
    who: ШН
    needs: [isolation]
    faults: [switch-1-contact.open, switch-2-contact.open]
    next: alarm
  chain:
    kind: cause
    text: Обрыв в остальной цепи реле К5 (К6)
    source: "12.2.2.3"
    reconstructed: true
    remedy: Прозвоните всю цепь по схеме панели, начиная с контакта К3 (К4) и блокировки от ДГА. Если она цела, проверьте блок БВФ заменой.
    who: ШН
    needs: [isolation]
    faults: [kf1-front.open, kf2-front.open, kmg-locks-1.open, kmg-locks-2.open]
  way-open:
    kind: cause
    text: Нет цепи между блоками БВФ через контакты 41 реле К3 и К1
    source: "12.2.2.4"
    remedy: Найдите вольтметром, на каком из двух контактов напряжение, и замените это реле. Если оно на проводе, пометьте его и укажите, что отказ остался. Провод под напряжением не чините.
    retest: Убедитесь, что нагрузка вернулась на фидер 1 не позже чем через 84 с.
    who: ШН
    faults: [kf1-41.open, f1-41.open]
    next: before-way-wire
  way-wire:
    kind: cause
    text: Обрыв провода в цепи между блоками БВФ
    source: "12.2.2.4"
    reconstructed: true
    remedy: Прозвоните провода и розетки от вывода а4 через контакты 41 реле К3 и К1 до вывода а2. Восстановите оборванный.
    retest: Снимите плакаты и подайте напряжение. Убедитесь, что нагрузка возвращается на фидер 1 не позже чем через 84 с.
    who: ШН
    needs: [isolation]
    next: before-units
  automatics:
    kind: cause
    text: Неисправна автоматика управления ДГА
    source: "12.2.2.5"
    remedy: Запустите ДГА вручную с пульта ДСП или со щитка управления. Для ремонта автоматики вызовите обслуживающего его работника.
    remedy_source: "12.2.2.5"
    retest: Убедитесь, что горят «3Ф» и «3ВФ». После ремонта с согласия ДСП проверьте автоматический пуск.
    who: ШН, ДСП
    faults: [dga.stuck]
  starter-battery:
    kind: cause
    text: Нет питания от стартерной батареи ДГА
    source: "12.2.2.5"
    remedy: Проверьте батарею, её зажимы, защиту и кабель до панели. Разряженную батарею зарядите или замените.
    retest: Убедитесь, что реле К7 сработало и ДГА запустился.
    who: ШН, работник, обслуживающий ДГА
    forms: [battery]
    faults: [starter-battery.dead, starter-battery.weak]
    next: diesel
  start-chain:
    kind: cause
    text: Неисправно реле К7 или оборвана цепь его возбуждения
    source: "12.2.2.5"
    remedy: Прозвоните по схеме обмотку К7 и все контакты его цепи. Замените неисправное реле или восстановите монтаж.
    retest: Снимите плакаты и с согласия ДСП проверьте автоматический пуск ДГА.
    who: ШН
    needs: [isolation]
    faults: [start-1.open, start-2.open, vf3.open]
  fu19-blown:
    kind: cause
    text: Перегорел предохранитель FU19
    source: "12.2.2.6"
    remedy: Один раз замените его на такой же номинал.
    retest: Убедитесь, что на выходах X3/1, X3/2 и X3/3 есть напряжение.
    who: ШН
    forms: [fuse]
    faults: [fu19.blown]
    next: before-km3
  km3:
    kind: cause
    text: Неисправен пускатель КМ3 (ОН)
    source: "12.2.2.6"
    remedy: Прозвоните его обмотку с её цепью и силовые контакты. Неисправный пускатель замените.
    retest: Подайте напряжение. Убедитесь, что оно есть на выходах X3/1, X3/2 и X3/3.
    who: ШН
    needs: [isolation]
    spares: [Пускатель того же типа]
    forms: [apparatus]
    faults: [km3.open, km3-a.open, km3-b.open, km3-c.open]
