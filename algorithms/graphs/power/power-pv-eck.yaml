id: power-pv-eck
title: Вводная панель ПВ-ЭЦК
family: power
covers: [power.pv-eck]
provenance: manual
about: Проверки и причины — из текста раздела 12.3. Рисунка 12.3 в нашем экземпляре Сборника нет. Обозначения в скобках относятся к фидеру 2. Если пропали оба фидера, проверьте их по очереди.
order: 12
symptoms:
  - {text: "Станция обесточена, панель ПВ-ЭЦК", start: permit-dark}
  - Фидер не включается или нагрузка не возвращается на него, панель ПВ-ЭЦК
  - {text: "Не запускается ДГА, панель ПВ-ЭЦК", start: permit-diesel}
keywords: [ПВЭЦК, вводная панель, пропало питание, пропали оба фидера, авария фидера, не переключается, пускатель, РНП, 1ВФ2, 2ВФ2, блок СБ, дизель]
circuit: power-pv-eck
retest: Снимите плакаты и подайте напряжение. Убедитесь, что горят Л1Ф и Л2Ф. С согласия ДСП проверьте переход на фидер 2 и возврат на фидер 1.
repairs_disturb: true
changes:
  jumper:
    title: Перемычка на контактах 33-32 реле РНП
    do: Кратковременно поставьте изолированную перемычку между контактами 33 и 32 одного реле РНП. Переносите её с реле на реле, пока не сработает 1Ф (2Ф).
    undo: Снимите перемычку с реле РНП.
    why: Перемычка заменяет контакт неисправного реле.
    caution: С перемычкой фаза остаётся без контроля, а нагрузка может перейти на этот фидер. Не оставляйте её вместо ремонта.
    source: "12.3.2.3"
    place: power-room
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: complaint}
  permit-dark: {kind: call, graph: power-permit, next: lamps}
  permit-diesel: {kind: call, graph: power-permit, next: diesel}
  complaint:
    kind: ask
    text: Узнайте у ДСП, что произошло с питанием.
    why: От этого зависит, с какой цепи начать.
    source: "12.3.2"
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      dark: {text: Станция обесточена, next: lamps, when: [supplied]}
      feeder: {text: Авария одного фидера, next: voltmeter, when: [feeder-1, feeder-2]}
      changeover: {text: "Фидер есть, нагрузка на него не перешла, и станция погасла", next: contactor,
                   when: [to-first, to-second, off-diesel]}
      no-return: {text: "Фидер 1 появился, а нагрузка осталась на фидере 2", next: reseat, when: [back]}
      diesel: {text: "Фидеров нет, и нет питания от ДГА", next: diesel, when: [diesel]}
      outer: {text: Нет питания внешней нагрузки, next: outer, when: [outer]}
  lamps:
    kind: ask
    text: Посмотрите на зелёные лампочки Л1Ф и Л2Ф.
    detail: У рабочего фидера горит ещё и белая Л1ВФ (Л2ВФ), и за ней зелёной не видно.
    why: Когда нет обоих фидеров, не горит ничего.
    source: "12.3.2.1"
    erratum: В Сборнике сказано, что зелёная лампочка горит при отсутствии фидера. Из дальнейшего текста видно, что при наличии.
    place: power-room
    minutes: 0.5
    probe: {watch: feeders}
    answers:
      none: {text: Ничего не горит. Начну с фидера 1, next: voltmeter, when: [none]}
      present: {text: "Хотя бы один фидер есть, а питания за панелью нет", next: contactor}
      lost: {text: "Одного фидера нет, нагрузка на другом", next: voltmeter}

  voltmeter:
    kind: measure
    text: Переключателем PV выберите пропавший фидер и прочитайте по щитовому вольтметру напряжение каждой фазы. Введите наименьшее.
    why: Фидер отключается, если пропала или занижена хотя бы одна фаза.
    source: "12.3.2.2"
    place: power-room
    instrument: Щитовой вольтметр
    minutes: 0.5
    norm: power.pv-eck-phase-minimum
    probe: {gauge: "panel-{feeder}"}
    low: relay-fuses
    ok: f-coil
    cannot: relay-fuses
  relay-fuses:
    kind: ask
    text: Проверьте три предохранителя в цепи реле РНП этого фидера.
    detail: При их перегорании должна сработать сигнализация. У фидера 2 это FU5, FU6 и FU7.
    why: Без любого из них реле РНП отпадает при исправном фидере.
    source: "12.3.2.2, 12.3.2.3"
    erratum: Для фидера 1 Сборник называет то FU1–FU3, то FU2–FU4. Найдите их по схеме панели.
    place: power-room
    minutes: 0.5
    probe: {watch: "relay-fuses-{feeder}"}
    answers:
      whole: {text: Целы, next: input, when: [whole]}
      blown: {text: Есть перегоревший, next: renew}
  renew:
    kind: act
    text: Один раз поставьте вместо перегоревшего предохранитель того же номинала.
    source: "12.3.2.3"
    place: power-room
    minutes: 0.5
    disturbs: true
    probe: {replace: "relay-fuses-{feeder}"}
    next: renewed
  renewed:
    kind: ask
    text: Новый предохранитель цел?
    why: Если он сгорает при установке, пробито реле РНП этой фазы.
    source: "12.3.2.3"
    place: power-room
    minutes: 0.5
    probe: {watch: "relay-fuses-{feeder}"}
    answers:
      whole: {text: Да, next: relay-fuse, when: [whole]}
      blown: {text: "Нет, сразу перегорел", next: before-shorted}
  input:
    kind: measure
    text: Измерьте напряжение на входных клеммах К9-1, К9-3, К8-1 (К1-1, К1-3, К2-1) относительно «земли», клеммы ШПО. Введите наименьшее.
    why: Так панель отделяется от щита и подстанции.
    source: "12.3.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.pv-eck-phase-minimum
    probe: {gauge: "in-{feeder}"}
    low: inlet
    ok: main-fuses
  inlet: {kind: call, graph: power-inlet, at: breaker}
  main-fuses: {kind: call, graph: power-inlet, at: fuses, next: f-coil}
  f-coil:
    kind: measure
    text: Измерьте напряжение на обмотке реле 1Ф (2Ф).
    detail: Сборник ищет неисправное РНП перемычкой. Чтобы перейти к этому способу, нажмите «Не могу проверить».
    why: Фазы в норме, поэтому напряжение должно пройти через контакты 33-32 всех реле РНП.
    source: "12.3.2.3"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    norm: power.relay-coil
    probe: {volts_dc: ["f{feeder}-coil", m]}
    low: find-rnp
    ok: f
    cannot: permit-jumper
  find-rnp:
    kind: act
    text: Измерьте напряжение между контактами 33 и 32 каждого реле РНП. Запомните реле, на котором оно есть.
    why: Напряжение окажется на разомкнутом контакте. Если отказали два реле, его не будет ни на одном.
    source: "12.3.2.3"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    next: before-rnp
    cannot: permit-jumper
  permit-jumper:
    kind: gate
    text: Получите отдельное согласие ДСП на проверку перемычкой. Убедитесь, что все три фазы фидера не ниже 191 В.
    why: Перемычка обходит контроль напряжения, и панель может переключить нагрузку.
    source: "12.3.2.3"
    erratum: В Сборнике перемычку ставят без оговорок. Здесь для этого нужно согласие, а снятие перемычки — отдельный шаг.
    place: power-room
    grants: jumper-consent
    next: jumper
  jumper: {kind: act, makes: jumper, needs: [jumper-consent], minutes: 2, next: jumped}
  jumped:
    kind: ask
    text: Сработало ли реле 1Ф (2Ф) с перемычкой?
    why: Оно сработает, когда перемычка окажется на неисправном РНП.
    source: "12.3.2.3"
    place: power-room
    minutes: 0
    needs: [jumper]
    answers:
      picked: {text: Да, next: jumper-off}
      none: {text: Ни на одном РНП, next: jumper-off-several}
  jumper-off: {kind: act, undoes: jumper, next: before-rnp}
  jumper-off-several: {kind: act, undoes: jumper, next: before-several}

  contactor: {kind: call, graph: power-contactor, at: state, next: vf}
  vf:
    kind: ask
    text: Посмотрите на реле 1ВФ1 (2ВФ1) того фидера, который должен взять нагрузку.
    why: Это реле включает пускатель 1ВФ2 (2ВФ2).
    source: "12.3.2.4, 12.3.2.6"
    place: power-room
    minutes: 0.5
    probe: {look: "vf{feeder}"}
    answers:
      up: {text: Под током, next: coil-fuse, when: [up]}
      down: {text: Без тока, next: switch-contact}
  switch-contact:
    kind: measure
    text: Проверьте положение тумблера 1ФВ (2ФВ) и измерьте напряжение между выводами его контакта.
    why: Тумблер ручного переключения стоит в цепи этого реле.
    source: "12.3.2.4, 12.3.2.6"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: ["switch{feeder}-in", "lock{feeder}-in"]}
    ok: lock-contact
    high: before-switch
  lock-contact:
    kind: measure
    text: Измерьте напряжение между выводами контакта 3-4 пускателя другого фидера.
    why: Потеря этого контакта — самое частое повреждение.
    source: "12.3.2.4, 12.3.2.6"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: ["lock{feeder}-in", "lock{feeder}-out"]}
    ok: vf-coil
    high: before-lock
  vf-coil:
    kind: measure
    text: Измерьте напряжение на обмотке реле 1ВФ1 (2ВФ1).
    why: Так отказ реле отделяется от обрыва его цепи.
    source: "12.3.2.4"
    place: power-room
    instrument: Вольтметр
    norm: power.relay-coil
    probe: {volts_dc: ["vf{feeder}-coil", m]}
    low: f-contact
    ok: vf-relay
  f-contact:
    kind: measure
    text: Найдите по схеме контакт реле 1Ф (2Ф) в этой цепи и измерьте напряжение между его выводами.
    why: Напряжение окажется на разрыве.
    source: "12.3.2.4"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: [p, "switch{feeder}-in"]}
    ok: before-chain
    high: f
  coil-fuse:
    kind: ask
    text: Проверьте предохранитель в цепи обмотки пускателя 1ВФ2 (2ВФ2).
    detail: При его перегорании должна сработать сигнализация.
    why: Реле под током, поэтому осталась цепь самого пускателя.
    source: "12.3.2.5, 12.3.2.6"
    erratum: Для фидера 1 Сборник называет FU4, но относит его и к реле РНП. Для фидера 2 он называет то FU8, то FU9. Найдите предохранитель по схеме панели.
    place: power-room
    minutes: 0.5
    probe: {look: "coil-fuse-{feeder}"}
    answers:
      blown: {text: Перегорел, next: fuse, when: [blown]}
      whole: {text: Цел, next: coil}
  coil:
    kind: measure
    text: Измерьте напряжение на выводе 1 обмотки пускателя относительно корпуса.
    why: Так отказ пускателя отделяется от обрыва его цепи.
    source: "12.3.2.6"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.control-phase
    probe: {volts_ac: ["km{feeder}-coil", n]}
    low: before-front
    ok: winding
  winding: {kind: call, graph: power-contactor, at: before-winding}

  reseat:
    kind: act
    text: Выньте блок выдержки времени СБ из штепсельной розетки и вставьте обратно.
    caution: Предупредите ДСП. Если блок заработает, нагрузка перейдёт на фидер 1.
    source: "12.3.2.7"
    place: power-room
    minutes: 0.5
    disturbs: true
    next: v
  v:
    kind: ask
    text: Подождите две минуты, наблюдая за реле В.
    why: Исправный блок СБ включает его через 1–2 мин.
    source: "12.3.2.7"
    place: power-room
    minutes: 2
    wait_seconds: 120
    probe: {look: v}
    answers:
      down: {text: Не сработало, next: sb, when: [down]}
      up: {text: "Сработало, а нагрузка не перешла", next: contactor}
      done: {text: "Сработало, и нагрузка перешла", next: seating}

  diesel:
    kind: ask
    text: Посмотрите на зелёную лампочку Л3Ф и на реле 3ВФ.
    detail: Чтобы не держать станцию без питания, ДГА можно сразу запустить вручную с пульта ДСП или со щитка управления.
    why: Реле 3ВФ даёт команду на пуск, а лампочка показывает, что ДГА запустился.
    source: "12.3.2.8"
    erratum: В нашем экземпляре лампочка названа «ЛЗФ», с буквой З. По образцу Л1Ф и Л2Ф здесь читается цифра 3.
    place: power-room
    minutes: 0.5
    probe: {watch: start}
    answers:
      down: {text: "Лампочка не горит, реле без тока", next: start-contacts, when: [down]}
      up: {text: "Лампочка не горит, реле под током", next: automatics, when: [up]}
      lit: {text: "Лампочка горит, а питания нет", next: diesel-load}
  diesel-load: {kind: call, graph: power-diesel-load, at: breaker}
  start-contacts:
    kind: measure
    text: Измерьте напряжение между выводами контакта 7-8 пускателя 1ВФ2, затем 2ВФ2. Введите большее.
    why: Потеря этих контактов — самое частое повреждение в цепи пуска.
    source: "12.3.2.8"
    place: power-room
    instrument: Вольтметр
    norm: power.closed-contact
    any_polarity: true
    probe: {volts_dc: [p, start-2]}
    ok: before-start
    high: before-start-lock
  outer: {kind: call, graph: power-outer-load, at: output}

  before-shorted: {kind: call, graph: power-permit, at: feeder, next: shorted}
  before-rnp: {kind: call, graph: power-permit, at: feeder, next: rnp}
  before-several: {kind: call, graph: power-permit, at: feeder, next: several}
  before-switch: {kind: call, graph: power-permit, at: feeder, next: switch}
  before-front: {kind: call, graph: power-permit, at: feeder, next: front}
  before-lock: {kind: call, graph: power-permit, at: panel, next: lock}
  before-chain: {kind: call, graph: power-permit, at: panel, next: chain}
  before-start-lock: {kind: call, graph: power-permit, at: panel, next: start-lock}
  before-start: {kind: call, graph: power-permit, at: panel, next: start-chain}
  relay-fuse:
    kind: cause
    text: Перегорал предохранитель реле РНП
    source: "12.3.2.3"
    remedy: Оставьте новый предохранитель и убедитесь, что реле 1Ф (2Ф) сработало.
    who: ШН
    forms: [fuse]
    faults: [relay-fuse-1a.blown, relay-fuse-1b.blown, relay-fuse-1c.blown, relay-fuse-2a.blown,
             relay-fuse-2b.blown, relay-fuse-2c.blown]
    next: voltmeter
  shorted:
    kind: cause
    text: Пробито реле РНП, оно сжигает предохранитель
    source: "12.3.2.3"
    remedy: Замените реле РНП этой фазы, а затем предохранитель.
    remedy_source: "12.3.2.3"
    who: ШН
    needs: [isolation]
    spares: [Реле РНП, Предохранитель того же номинала]
    forms: [apparatus]
    faults: [rn1a.short, rn1b.short, rn1c.short, rn2a.short, rn2b.short, rn2c.short]
    next: voltmeter
  rnp:
    kind: cause
    text: Неисправно реле РНП
    detail: После аварии внешнего электроснабжения могут отказать несколько РНП на обоих фидерах.
    source: "12.3.2.3"
    remedy: Замените найденное реле.
    who: ШН
    needs: [isolation]
    spares: [Реле РНП]
    forms: [apparatus]
    faults: [rn1a.open, rn1b.open, rn1c.open, rn2a.open, rn2b.open, rn2c.open, rn1a-front.open, rn1b-front.open,
             rn1c-front.open, rn2a-front.open, rn2b-front.open, rn2c-front.open]
    next: before-several
  several:
    kind: cause
    text: Неисправны несколько реле РНП или цепь реле 1Ф (2Ф)
    source: "12.3.2.3"
    remedy: Замените все три РНП этого фидера проверенными и прозвоните цепь реле по схеме. Проверьте и РНП другого фидера.
    who: ШН
    needs: [isolation]
    spares: [Три реле РНП]
    forms: [apparatus]
  f:
    kind: cause
    text: Неисправно реле 1Ф (2Ф) или его контакт
    source: "12.3.2.3, 12.3.2.4"
    reconstructed: true
    remedy: Замените реле и осмотрите его розетку.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [f1.open, f2.open, f1-front.open, f2-front.open]
  switch:
    kind: cause
    text: Выключен или неисправен тумблер 1ФВ (2ФВ)
    source: "12.3.2.4, 12.3.2.6"
    remedy: Если его выключили, выясните зачем и только потом включите. Неисправный замените.
    who: ШН
    needs: [isolation]
    faults: [switch-1-contact.open, switch-2-contact.open]
    next: vf
  lock:
    kind: cause
    text: Нет цепи через контакт 3-4 пускателя другого фидера
    caution: Не перемыкайте его. Он не даёт соединить фидеры.
    source: "12.3.2.4, 12.3.2.6"
    remedy: Почистите и отрегулируйте контакт. Если это не помогло, замените пускатель.
    who: ШН
    needs: [isolation]
    faults: [km1-locks-2.open, km2-locks-1.open]
    next: vf
  vf-relay:
    kind: cause
    text: Неисправно реле 1ВФ1 (2ВФ1)
    source: "12.3.2.4"
    remedy: Замените реле.
    remedy_source: "12.3.2.4"
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [vf1.open, vf2.open]
    next: vf
  chain:
    kind: cause
    text: Обрыв в остальной цепи реле 1ВФ1 (2ВФ1)
    source: "12.3.2.4, 12.3.2.6"
    remedy: Прозвоните всю цепь по схеме панели, включая блокировку от ДГА и контакты реле В, если они в ней есть.
    who: ШН
    needs: [isolation]
    faults: [kmg-locks-1.open, kmg-locks-2.open, v-back.open]
  fuse:
    kind: cause
    text: Перегорел предохранитель пускателя
    source: "12.3.2.5, 12.3.2.6"
    remedy: Один раз замените его на такой же. Если перегорит и новый, ищите замыкание в обмотке пускателя.
    remedy_source: "12.3.2.5"
    who: ШН
    forms: [fuse]
    faults: [coil-fuse-1.blown, coil-fuse-2.blown]
    next: short
  short: {kind: call, graph: power-load-circuit, at: isolate, next: coil}
  front:
    kind: cause
    text: Обрыв в цепи пускателя, на контакте 31-32 реле 1ВФ1 (2ВФ1) или рядом
    source: "12.3.2.6"
    remedy: Прозвоните цепь от обмотки через контакт 31-32 и предохранитель до фазы фидера. Реле с неисправным контактом замените.
    who: ШН
    needs: [isolation]
    faults: [vf1-front.open, vf2-front.open]
  sb:
    kind: cause
    text: Неисправен блок СБ, реле В не срабатывает
    source: "12.3.2.7"
    remedy: Замените блок СБ. Если реле В не сработает и с новым, замените реле.
    remedy_source: "12.3.2.7"
    retest: Подождите две минуты. Реле В должно сработать, а нагрузка — перейти на фидер 1.
    who: ШН
    spares: [Блок СБ, Реле того же типа]
    forms: [apparatus]
    faults: [sb.stuck, v.open]
    next: vf
  seating:
    kind: cause
    text: Сбой блока СБ или плохой контакт в его розетке
    source: "12.3.2.7"
    reconstructed: true
    remedy: Осмотрите розетку и закрепите блок. Если сбой повторится, замените блок.
    who: ШН
    next: sb
  automatics:
    kind: cause
    text: Неисправна автоматика ДГА
    source: "12.3.2.8"
    remedy: Запустите ДГА вручную с пульта ДСП или со щитка управления. Для ремонта автоматики вызовите обслуживающего его работника.
    remedy_source: "12.3.2.8"
    retest: Убедитесь, что лампочка Л3Ф горит и станция получает питание. После ремонта с согласия ДСП проверьте автоматический пуск.
    who: ШН, ДСП
    faults: [dga.stuck]
  start-lock:
    kind: cause
    text: Нет цепи через контакт 7-8 пускателя 1ВФ2 или 2ВФ2
    source: "12.3.2.8"
    remedy: Почистите и отрегулируйте контакт, на котором было напряжение.
    retest: Снимите плакаты и с согласия ДСП проверьте автоматический пуск ДГА.
    who: ШН
    needs: [isolation]
    faults: [km1-start.open, km2-start.open]
    next: diesel
  start-chain:
    kind: cause
    text: Неисправно реле 3ВФ или оборвана остальная его цепь
    source: "12.3.2.8"
    remedy: Прозвоните по схеме обмотку 3ВФ и все контакты его цепи. Замените неисправное реле или восстановите монтаж.
    retest: Снимите плакаты и с согласия ДСП проверьте автоматический пуск ДГА.
    who: ШН
    needs: [isolation]
    faults: [f1-back.open, f2-back.open, vf3.open]
