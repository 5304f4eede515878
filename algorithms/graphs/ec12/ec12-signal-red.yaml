id: ec12-signal-red
title: "ЭЦ-12: красный огонь входного и питание шкафа"
family: ec12
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: "Часть алгоритма «ЭЦ-12: огни входного и выходного светофоров». Перечня отказов, при которых отпадает КИ, в описании нет: он восстановлен."
order: 93
circuit: signal-entry
retest: Проверьте красный огонь на светофоре. Повторитель должен гореть ровно, а «Неисправность» — погаснуть.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: sign}
  sign:
    kind: ask
    text: Посмотрите на повторитель входного и лампу «Неисправность».
    why: Красная лампа мигает без обеих нитей красного. «Неисправность» включает отпавшее реле КИ.
    caution: Пока красный может не гореть, ДСП должен предупреждать машинистов по своей инструкции.
    source: 2.26, п. 2
    place: panel
    minutes: 0.25
    probe: {watch: complaint}
    answers:
      flashing: {text: Мигает красная лампа, next: red-repeater, when: [closed]}
      alarm: {text: "Красная горит ровно, горит «Неисправность»", next: alarm-repeater, when: [closed-sound]}
      reserve: {text: "Сейчас всё в норме, но без питания с поста красный гаснет", next: which-reserve,
          when: [reserve, battery]}
  red-repeater:
    kind: measure
    text: Измерьте напряжение на обмотке постового реле КО.
    detail: Нужно реле, которое включает мигание красной лампы. В описании оно названо КО (РЭЛ2-2400) и отнесено к шкафу. Где оно стоит у вас, посмотрите по схеме.
    why: Так отказ повторителя отделяется от отказа в шкафу.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [red-proved-in, m]}
    low: line-fuse
    ok: post-ko
    high: post-ko
  line-fuse:
    kind: ask
    text: Проверьте предохранитель, от которого питаются линейные цепи шкафа.
    why: Без него отпадают все повторители, хотя красный горит.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-line}
    answers:
      blown: {text: Перегорел, next: line-fuse-blown, when: [blown]}
      whole: {text: Цел, next: burning}
  burning:
    kind: ask
    text: Посмотрите на светофор. Горит ли красный?
    why: Если горит, теряется только его контроль.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    probe: {watch: aspect}
    answers:
      lit: {text: Горит, next: repeaters-feed, when: [red]}
      dark: {text: Не горит, next: feed}
  repeaters-feed:
    kind: measure
    text: Измерьте в шкафу напряжение между питающим и обратным проводами цепи постового реле КО, до контактов огневых реле.
    why: Так питание этой цепи отделяется от её контактов и жилы к посту.
    reconstructed: true
    place: signal
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [repeaters, c-out]}
    low: repeaters-cable
    ok: red-cable
    high: red-cable
  feed:
    kind: measure
    text: Измерьте в шкафу напряжение питания красного огня после его трансформатора.
    detail: Если реле СА и БА оба без тока, лампа питается от батареи. Тогда нажмите «Не могу проверить».
    why: Если оно есть, остаются контакты, провода и сама лампа.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.lamp-circuit
    probe: {volts_ac: [feed, red-back]}
    low: primary
    ok: both
    high: both
    cannot: battery
  primary:
    kind: measure
    text: Измерьте напряжение на первичной обмотке этого трансформатора.
    why: Источник для него выбирают контакты реле СА.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.cabinet-supply
    probe: {volts_ac: [primary, ox]}
    low: sa-contact
    ok: transformer
    high: transformer

  alarm-repeater:
    kind: measure
    text: Измерьте напряжение на обмотке постового реле КИ.
    why: Если оно есть, в шкафу всё исправно.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [sound-in, m]}
    low: cabinet-fuse
    ok: post-ki
    high: post-ki
  cabinet-fuse:
    kind: ask
    text: Проверьте предохранители ПХРШ–ОХРШ.
    why: Без питания с поста шкаф переходит на резервное.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-cabinet}
    answers:
      blown: {text: Перегорел, next: cabinet-fuse-blown, when: [blown]}
      whole: {text: Цел, next: shelf}
  shelf:
    kind: ask
    text: Посмотрите в шкафу на реле СА, БА, КО, РКО и КИ. Какое первым в этом списке стоит без тока?
    why: СА и БА следят за питанием с поста и резервным, КО и РКО — за основной и резервной нитями красного.
    source: 2.26, п. 2
    reconstructed: true
    place: signal
    minutes: 0.5
    probe: {watch: shelf}
    answers:
      sa: {text: СА, next: sa-volts, when: [sa]}
      ba: {text: БА, next: ba-volts, when: [ba]}
      ko: {text: КО, next: main-volts, when: [ko]}
      rko: {text: РКО, next: reserve-volts, when: [rko]}
      ki: {text: Только КИ, next: ki, when: [ki]}
      none: {text: Все под током, next: alarm-sent}
  sa-volts:
    kind: measure
    text: Измерьте напряжение на обмотке реле СА.
    why: На неё приходит питание с поста.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.cabinet-supply
    probe: {volts_ac: [supply-in, ox]}
    low: supply-cable
    ok: sa
    high: sa
  ba-volts:
    kind: measure
    text: Измерьте напряжение ПХ–ОХ на обмотке реле БА.
    why: Это резервное питание от линейного трансформатора.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.cabinet-supply
    probe: {volts_ac: [px, ox]}
    low: line-supply
    ok: ba
    high: ba
  main-volts:
    kind: measure
    text: Измерьте в шкафу напряжение на проводах основной нити красного.
    why: На перегоревшей нити остаётся всё напряжение цепи.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.lamp-circuit
    probe: {volts_ac: [red-main-in, red-back]}
    low: ko-volts
    ok: main-lit
    high: main-lit
  main-lit:
    kind: ask
    text: Посмотрите на лампу красного. Горит ли основная нить?
    why: Если она горит, реле КО должно быть под током.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    probe: {watch: red-filament}
    answers:
      lit: {text: Горит вместе с резервной, next: ko, when: [main]}
      dark: {text: Горит только резервная, next: main}
  ko-volts:
    kind: measure
    text: Измерьте напряжение между входом низкоомной обмотки КО и обратным проводом лампы.
    why: К обмотке оно идёт через тыловой контакт реле С.
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.lamp-circuit
    probe: {volts_ac: [ko-in, red-back]}
    low: c-contact
    ok: ko
    high: ko
  reserve-volts:
    kind: measure
    text: Измерьте в шкафу напряжение на проводах резервной нити красного.
    detail: Здесь полное напряжение означает обрыв нити.
    why: "Целая холодная нить почти не берёт напряжения: оно падает на высокоомной обмотке РКО."
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: ec12.lamp-circuit
    probe: {volts_ac: [red-reserve-in, red-back]}
    low: rko
    ok: reserve
    high: reserve
  alarm-sent:
    kind: measure
    text: Измерьте на выходе из шкафа напряжение между жилой постового КИ и её обратным проводом.
    why: Так контакт КИ отделяется от кабеля.
    reconstructed: true
    place: signal
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [sound-sent, c-out]}
    low: ki-contact
    ok: alarm-cable
    high: alarm-cable

  which-reserve:
    kind: ask
    text: Уточните, было ли в это время резервное питание ПХ–ОХ.
    why: Сначала СА включает резервный переменный ток, а без него БА включает батарею.
    source: 2.26, п. 2
    place: panel
    minutes: 0.25
    probe: {watch: complaint}
    answers:
      line: {text: "Было: пропадало только питание с поста", next: line-contacts, when: [reserve]}
      battery: {text: Не было или неизвестно, next: battery, when: [battery]}
  battery:
    kind: measure
    text: Измерьте напряжение ПБ–МБ после предохранителя батареи шкафа.
    why: Батарея остаётся последним источником для красного и пригласительного.
    reconstructed: true
    place: signal
    instrument: Вольтметр постоянного тока
    norm: ec12.cabinet-battery
    probe: {volts_dc: [pb-fused, mb]}
    low: battery-fuse
    ok: battery-contacts
    high: battery-contacts
  battery-fuse:
    kind: ask
    text: Проверьте предохранитель батареи.
    why: Если он цел, напряжения нет на самой батарее.
    reconstructed: true
    place: signal
    minutes: 0.5
    probe: {look: fuse-battery}
    answers:
      blown: {text: Перегорел, next: battery-fuse-blown, when: [blown]}
      whole: {text: Цел, next: flat}

  post-ko:
    kind: cause
    text: Неисправно реле КО на посту
    detail: Если якорь притянут, обмотка исправна. Тогда проверьте контакт этого реле и цепь, которую он включает.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [red-proved-coil.open, red-proved.stuck]
    next: trace
  post-ki:
    kind: cause
    text: Неисправно реле КИ на посту
    detail: Если якорь притянут, обмотка исправна. Тогда проверьте контакт этого реле и цепь, которую он включает.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [sound-coil.open, sound.stuck]
    next: trace
  line-fuse-blown:
    kind: cause
    text: Перегорел предохранитель линейных цепей шкафа
    reconstructed: true
    remedy: Один раз поставьте предохранитель того же номинала. Если сгорит снова, сначала найдите замыкание.
    place: relay-room
    who: ШН
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-line.blown]
  cabinet-fuse-blown:
    kind: cause
    text: Перегорел предохранитель питания шкафа с поста
    reconstructed: true
    remedy: Один раз поставьте предохранитель того же номинала. Если сгорит снова, сначала найдите замыкание.
    place: relay-room
    who: ШН
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-cabinet.blown]
  repeaters-cable:
    kind: cause
    text: Обрыв жилы питания повторителей
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [repeaters-core.open]
  red-cable:
    kind: cause
    text: Обрыв в цепи постового реле КО
    detail: Сначала проверьте в шкафу контакты огневых реле в этой цепи.
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [red-proved-core.open]
  both:
    kind: cause
    text: Не горят обе нити лампы красного огня
    detail: Так же гасит огонь обрыв на контактах реле С или ДСН в шкафу. Перед подъёмом на мачту проверьте, уходит ли напряжение к лампе.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [red-base.both, red-base.open]
    next: main-volts
  sa-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт СА
    detail: "Это верно, если СА под током. Если нет, пропало питание с поста и не включилось резервное: ищите дальше."
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [from-post.open]
    next: sa-volts
  transformer:
    kind: cause
    text: Неисправен трансформатор красного огня
    reconstructed: true
    remedy: Сняв напряжение, замените трансформатор. Подключите те же выводы и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Сигнальный трансформатор того же типа]
    forms: [apparatus]
    faults: [red-transformer.open]
  supply-cable:
    kind: cause
    text: "Обрыв жил ПХРШ–ОХРШ: шкаф работает от резервного питания"
    source: 2.26, п. 2
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [supply-core.open, supply-return.open]
  sa:
    kind: cause
    text: Неисправно реле СА
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: [Реле А2-220]
    forms: [apparatus]
    faults: [sa-coil.open, sa.stuck]
  line-supply:
    kind: cause
    text: Пропало или занижено резервное питание ПХ–ОХ
    source: 2.26, п. 2
    remedy: Проверьте вводные предохранители и кабель от линейного трансформатора. Если напряжения нет на вводе, сообщите энергодиспетчеру.
    place: signal
    who: ШН, работники электроснабжения
    faults: [line-supply.dead, line-supply.weak]
  ba:
    kind: cause
    text: Неисправно реле БА
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: [Реле А2-220]
    forms: [apparatus]
    faults: [ba-coil.open, ba.stuck]
  main:
    kind: cause
    text: Перегорела основная нить красного, горит резервная
    detail: Резервная нить рассчитана на 300 ч против 2000 ч у основной. Оставлять её надолго нельзя.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда. На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [red-main.burnt]
  c-contact:
    kind: cause
    text: Нет цепи через тыловой контакт реле С в шкафу
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [red-on.open]
  ko:
    kind: cause
    text: Неисправно реле КО в шкафу
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [ko-coil.open, ko.stuck]
  reserve:
    kind: cause
    text: Перегорела резервная нить красного
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда. На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [red-reserve.burnt]
  rko:
    kind: cause
    text: Неисправно реле РКО
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [rko-coil.open, rko.stuck, rko-cold.open]
  ki:
    kind: cause
    text: Не срабатывает реле КИ в шкафу
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: signal
    who: ШН
    spares: [Реле АНШМ2-310]
    forms: [apparatus]
    faults: [ki.dead]
  ki-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт КИ
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [ki-front.open]
  alarm-cable:
    kind: cause
    text: Обрыв жилы постового реле КИ
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [sound-core.open]
  line-contacts:
    kind: cause
    text: Резервное питание не проходит через тыловой контакт СА или фронтовой БА
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    source: 2.26, п. 2
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    retest: По согласованию с ДСП, когда нет поездов, проверьте, что красный горит от этого резервного источника.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [from-line.open, ac-by-ba.open]
    next: battery
  battery-contacts:
    kind: cause
    text: Батарея не подключается тыловыми контактами СА и БА
    caution: На время работы красный может погаснуть. Согласуйте её с ДСП и начинайте, когда к светофору не приближается поезд.
    source: 2.26, п. 2
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    retest: По согласованию с ДСП, когда нет поездов, проверьте, что красный горит от этого резервного источника.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [dc-by-sa.open, dc-by-ba.open]
    next: flat
  battery-fuse-blown:
    kind: cause
    text: Перегорел предохранитель батареи шкафа
    reconstructed: true
    remedy: Один раз поставьте предохранитель того же номинала. Если сгорит снова, сначала найдите замыкание.
    retest: По согласованию с ДСП, когда нет поездов, проверьте, что красный горит от этого резервного источника.
    place: signal
    who: ШН
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-battery.blown]
  flat:
    kind: cause
    text: Батарея шкафа разряжена или оборвана
    reconstructed: true
    remedy: Проверьте перемычки, каждый аккумулятор под нагрузкой и зарядное устройство. Замените негодное.
    retest: По согласованию с ДСП, когда нет поездов, проверьте, что красный горит от этого резервного источника.
    place: signal
    who: ШН
    forms: [battery]
    faults: [cabinet-battery.dead, cabinet-battery.weak]
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
