id: power-pv-60
title: Вводная панель ПВ-60
family: power
covers: [power.pv-60]
provenance: manual
about: Проверки и причины — из текста раздела 12.1. Рисунка 12.1 в нашем экземпляре Сборника нет. Обозначения в скобках относятся к фидеру 2. Если пропали оба фидера, проверьте их по очереди.
order: 10
symptoms:
  - {text: "Станция обесточена, панель ПВ-60", start: permit-dark}
  - Авария фидера или нет переключения на другой фидер, панель ПВ-60
  - {text: "Не запускается ДГА, панель ПВ-60", start: permit-diesel}
keywords: [ПВ60, вводная панель, пропало питание, пропали оба фидера, погасло табло, контактор, 1КТ, 2КТ, 1ФК, 2ФК, РН, ГАЦ, дизель]
circuit: power-pv-60
retest: Снимите плакаты и подайте напряжение. Убедитесь, что 1ФК и 2ФК не горят. С согласия ДСП проверьте переключение нагрузки в обе стороны.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: complaint}
  permit-dark: {kind: call, graph: power-permit, next: lamps}
  permit-diesel: {kind: call, graph: power-permit, next: diesel}
  complaint:
    kind: ask
    text: Узнайте у ДСП, что произошло с питанием.
    why: От этого зависит, с какой цепи начать.
    source: "12.1.2"
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      dark: {text: Станция обесточена, next: lamps, when: [supplied]}
      feeder: {text: Авария одного фидера, next: voltmeter, when: [feeder-1, feeder-2]}
      changeover: {text: "Фидер есть, а нагрузка на него не перешла", next: contactor, when: [to-first, to-second, off-diesel]}
      diesel: {text: "Фидеров нет, и нет питания от ДГА", next: diesel, when: [diesel]}
      outer: {text: Нет питания внешней нагрузки, next: outer, when: [outer]}
  lamps:
    kind: ask
    text: Посмотрите на красные лампочки 1ФК и 2ФК.
    why: Красная лампочка горит, когда фидера нет и его реле Ф без тока.
    source: "12.1.2.1.1"
    place: power-room
    minutes: 0.5
    probe: {watch: feeders}
    answers:
      none: {text: Горят обе. Начну с фидера 1, next: voltmeter, when: [none]}
      present: {text: "Хотя бы один фидер есть, а питания за панелью нет", next: contactor}
      lost: {text: "Горит одна, нагрузка на другом фидере", next: voltmeter}

  voltmeter:
    kind: measure
    text: Переключателем Vк выберите пропавший фидер и прочитайте по щитовому вольтметру напряжения А–В, А–С и В–С. Введите наименьшее.
    detail: Реле РН отпадает при 260 В, а снова срабатывает только при 325 В.
    why: Фидер отключается, если пропала или занижена хотя бы одна фаза.
    source: "12.1.2.1.2"
    erratum: Щитовой прибор этой панели и пороги реле РН — линейные. У панелей ПВ-ЭЦК и ПВ1-ЭЦК нормы даны для фазного напряжения.
    place: power-room
    instrument: Щитовой вольтметр
    minutes: 0.5
    norm: power.pv-60-pick-up
    probe: {gauge: "panel-{feeder}"}
    low: relay-fuses
    ok: relays
    cannot: relay-fuses
  relay-fuses:
    kind: ask
    text: Проверьте предохранители реле РН — ПС7, ПС9, ПС11 (ПС13, ПС14, ПС15).
    detail: При их перегорании должна сработать сигнализация.
    why: Без любого из них реле РН отпадает при исправном фидере.
    source: "12.1.2.1.2"
    place: power-room
    minutes: 0.5
    probe: {watch: "relay-fuses-{feeder}"}
    answers:
      whole: {text: Целы, next: input, when: [whole]}
      blown: {text: Есть перегоревший, next: renew}
  renew:
    kind: act
    text: Один раз замените перегоревшие предохранители на такие же.
    source: "12.1.2.1.2"
    place: power-room
    minutes: 0.5
    disturbs: true
    probe: {replace: "relay-fuses-{feeder}"}
    next: renewed
  renewed:
    kind: ask
    text: Новые предохранители целы?
    why: Если предохранитель сгорает при установке, пробито реле РН.
    source: "12.1.2.1.2"
    place: power-room
    minutes: 0.5
    probe: {watch: "relay-fuses-{feeder}"}
    answers:
      whole: {text: Да, next: relay-fuse, when: [whole]}
      blown: {text: "Нет, сразу перегорели", next: before-shorted}
  input:
    kind: measure
    text: Измерьте напряжение на входных клеммах К21-2, К11-1, К11-2 (К27-2, К17-1, К17-2) относительно «земли», клеммы К27-1 или К26-2. Введите наименьшее.
    detail: Фазного предела для ПВ-60 в Сборнике нет. Здесь взят предел панели ПВ1-ЭЦК, близкий к 325 В между фазами.
    why: Так панель отделяется от щита и подстанции.
    source: "12.1.2.1.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.phase-minimum
    probe: {gauge: "in-{feeder}"}
    low: inlet
    ok: main-fuses
  inlet: {kind: call, graph: power-inlet, at: breaker}
  main-fuses: {kind: call, graph: power-inlet, at: fuses, next: relays}
  relays:
    kind: ask
    text: Посмотрите на реле РН этого фидера.
    why: Реле 1Ф (2Ф) включается через контакты всех реле РН.
    source: "12.1.2.1.2"
    place: power-room
    minutes: 0.5
    probe: {look: "rn{feeder}"}
    answers:
      down: {text: Есть выключенное, next: relay-coil, when: [down]}
      up: {text: Все под током, next: f-coil}
  relay-coil:
    kind: measure
    text: Измерьте напряжение на обмотке выключенного реле РН.
    why: Так отказ реле отделяется от обрыва перед ним.
    source: "12.1.2.1.2"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.pv-60-pick-up
    probe: {gauge: "panel-{feeder}"}
    low: before-wiring
    ok: before-rn
  f-coil:
    kind: measure
    text: Измерьте напряжение на контакте 2 реле 1Ф (2Ф) относительно «земли».
    why: Так отказ реле отделяется от обрыва его цепи.
    source: "12.1.2.1.2"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.control-phase
    probe: {volts_ac: ["f{feeder}-coil", n]}
    low: switch-contact
    ok: before-f
  switch-contact:
    kind: measure
    text: Измерьте напряжение между контактами С1 и Л1 пакетного выключателя 5ПВ (6ПВ).
    why: В цепи реле стоят этот выключатель и контакты 1-3 реле РН. Напряжение окажется на разрыве.
    source: "12.1.2.1.2"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.closed-contact
    probe: {volts_ac: ["switch{feeder}-in", "f{feeder}-coil"]}
    ok: before-rn-contact
    high: before-switch

  contactor: {kind: call, graph: power-contactor, at: state, next: coil}
  coil:
    kind: measure
    text: Измерьте напряжение на обмотке выключенного контактора 1КТ (2КТ), выводы 1-2.
    why: Так отказ контактора отделяется от обрыва его цепи.
    source: "12.1.2.1.3"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.control-phase
    probe: {volts_ac: ["km{feeder}-coil", n]}
    low: lock-contact
    ok: winding
  winding: {kind: call, graph: power-contactor, at: before-winding}
  lock-contact:
    kind: measure
    text: Измерьте напряжение между выводами контакта 15-16 контактора другого фидера.
    why: Потеря этого контакта — самое частое повреждение.
    source: "12.1.2.1.3"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.closed-contact
    probe: {volts_ac: ["lock{feeder}-in", "lock{feeder}-out"]}
    ok: before-chain
    high: before-lock

  diesel:
    kind: ask
    text: Посмотрите на зелёную лампочку РЭ.
    why: Она показывает, запустился ли ДГА.
    source: "12.1.2.1.4"
    place: power-room
    minutes: 0.5
    probe: {watch: diesel}
    answers:
      dark: {text: Не горит, next: start-circuit, when: [dark]}
      lit: {text: "Горит, а питания нет", next: diesel-load}
  diesel-load: {kind: call, graph: power-diesel-load, at: breaker}
  start-circuit:
    kind: measure
    text: Проверьте, замкнута ли цепь пуска. Измерьте напряжение между клеммами К12-5 и К12-6.
    detail: Если напряжения нет, замыкание можно подтвердить омметром. Чтобы не держать станцию без питания, сначала запустите ДГА вручную с пульта ДСП или со щитка.
    why: Замкнув эти клеммы, панель даёт команду на пуск.
    source: "12.1.2.1.4"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    probe: {volts_dc: [sp, start]}
    ok: automatics
    high: before-start
  outer: {kind: call, graph: power-outer-load, at: output}

  before-shorted: {kind: call, graph: power-permit, at: feeder, next: shorted}
  before-rn: {kind: call, graph: power-permit, at: feeder, next: rn}
  before-wiring: {kind: call, graph: power-permit, at: feeder, next: wiring}
  before-rn-contact: {kind: call, graph: power-permit, at: feeder, next: rn-contact}
  before-switch: {kind: call, graph: power-permit, at: feeder, next: switch}
  before-f: {kind: call, graph: power-permit, at: feeder, next: f}
  before-lock: {kind: call, graph: power-permit, at: panel, next: lock}
  before-chain: {kind: call, graph: power-permit, at: panel, next: chain}
  before-start: {kind: call, graph: power-permit, at: panel, next: start-open}
  relay-fuse:
    kind: cause
    text: Перегорал предохранитель реле РН
    source: "12.1.2.1.2"
    remedy: Оставьте новый предохранитель и убедитесь, что реле РН сработали.
    who: ШН
    forms: [fuse]
    faults: [relay-fuse-1a.blown, relay-fuse-1b.blown, relay-fuse-1c.blown, relay-fuse-2a.blown,
             relay-fuse-2b.blown, relay-fuse-2c.blown]
    next: voltmeter
  shorted:
    kind: cause
    text: Пробито реле РН, оно сжигает предохранители
    source: "12.1.2.1.2"
    remedy: Замените реле, которое питается через сгоревшие предохранители, а затем и их.
    remedy_source: "12.1.2.1.2"
    who: ШН
    needs: [isolation]
    spares: [Реле напряжения РН, Предохранители того же номинала]
    forms: [apparatus]
    faults: [rn1a.short, rn1b.short, rn1c.short, rn2a.short, rn2b.short, rn2c.short]
    next: voltmeter
  rn:
    kind: cause
    text: Неисправно реле РН
    source: "12.1.2.1.2"
    remedy: Замените реле.
    who: ШН
    needs: [isolation]
    spares: [Реле напряжения РН]
    forms: [apparatus]
    faults: [rn1a.open, rn1b.open, rn1c.open, rn2a.open, rn2b.open, rn2c.open]
    next: voltmeter
  wiring:
    kind: cause
    text: Обрыв между входом панели и обмоткой реле РН
    source: "12.1.2.1.2"
    reconstructed: true
    remedy: Прозвоните силовой предохранитель этой фазы, предохранитель реле, их держатели и провода. Восстановите цепь.
    who: ШН
    needs: [isolation]
    next: voltmeter
  rn-contact:
    kind: cause
    text: Нет цепи через контакт 1-3 реле РН
    source: "12.1.2.1.2"
    remedy: Осмотрите контакты 1-3 и провода между реле. Реле с неисправным контактом замените.
    who: ШН
    needs: [isolation]
    spares: [Реле напряжения РН]
    faults: [rn1a-front.open, rn1b-front.open, rn1c-front.open, rn2a-front.open, rn2b-front.open, rn2c-front.open]
    next: relays
  switch:
    kind: cause
    text: Выключен или неисправен пакетный выключатель 5ПВ (6ПВ)
    source: "12.1.2.1.2"
    remedy: Если его выключили, выясните зачем и только потом включите. Неисправный замените.
    who: ШН
    needs: [isolation]
    faults: [switch-1-contact.open, switch-2-contact.open]
    next: relays
  f:
    kind: cause
    text: Неисправно реле 1Ф (2Ф)
    detail: Если реле притянуто, оно исправно, а лампочка горит из-за своей цепи.
    source: "12.1.2.1.2"
    remedy: Замените реле.
    remedy_source: "12.1.2.1.2"
    who: ШН
    needs: [isolation]
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [f1.open, f2.open]
    next: contactor
  lock:
    kind: cause
    text: Нет цепи через контакт 15-16 контактора другого фидера
    caution: Не перемыкайте его. Он не даёт соединить фидеры.
    source: "12.1.2.1.3"
    remedy: Почистите или отрегулируйте контакт.
    remedy_source: "12.1.2.1.3"
    who: ШН
    needs: [isolation]
    faults: [km1-locks-2.open, km2-locks-1.open]
    next: contactor
  chain:
    kind: cause
    text: Обрыв в остальной цепи возбуждения контактора
    source: "12.1.2.1.3"
    remedy: Прозвоните всю цепь по принципиальной схеме. Начните с контакта реле 1Ф (2Ф) и блокировки от ДГА.
    who: ШН
    needs: [isolation]
    faults: [f1-front.open, f2-front.open, kmg-locks-1.open, kmg-locks-2.open]
  automatics:
    kind: cause
    text: Неисправна автоматика ДГА
    source: "12.1.2.1.4"
    remedy: Запустите ДГА вручную с пульта ДСП или со щитка управления. Затем вызовите обслуживающего его работника, чтобы проверить стартерную батарею и автоматику.
    remedy_source: "12.1.2.1.4"
    retest: Убедитесь, что лампочка РЭ горит и станция получает питание. После ремонта с согласия ДСП проверьте автоматический пуск.
    who: ШН, ДСП
    faults: [dga.stuck, start-relay.open, starter-battery.dead, starter-battery.weak]
  start-open:
    kind: cause
    text: Панель не замыкает цепь пуска ДГА
    source: "12.1.2.1.4"
    reconstructed: true
    remedy: Прозвоните по схеме цепь между К12-5 и К12-6, прежде всего контакты реле 1Ф и 2Ф. Восстановите её.
    retest: Снимите плакаты и с согласия ДСП проверьте автоматический пуск ДГА.
    who: ШН
    needs: [isolation]
    faults: [f1-back.open, f2-back.open]
