id: ec12-signal-filament
title: "ЭЦ-12: входной горит на резервной нити"
family: ec12
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: "Часть алгоритма «ЭЦ-12: огни входного и выходного светофоров». Реле СО одно на все разрешающие огни. Когда оно отпадает, резервные нити включаются у всех. Что при этом загорается «Неисправность», в описании прямо не сказано."
order: 93
circuit: signal-entry
retest: Попросите ДСП закрыть и снова открыть светофор на то же показание. Реле СО должно остаться под током, а «Неисправность» — не загореться.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: so}
  so:
    kind: ask
    text: Пока ДСП открывает светофор, следите за постовым реле СО.
    why: Оно встаёт при каждом открытии и отпадает, если основная нить не загорелась.
    caution: "Пробуйте, только когда к светофору не приближается поезд: показание будет меняться и перекрываться."
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: so, during: failed}
    answers:
      drops: {text: Встаёт и отпадает, next: which, when: [dropped]}
      holds: {text: Встаёт и остаётся под током, next: sent, when: [picked]}
      still: {text: Не встаёт, next: no-so}
  which:
    kind: ask
    text: Уточните у ДСП, при каких показаниях загорается «Неисправность».
    why: Перегоревшая нить сказывается только там, где нужна её лампа.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    minutes: 0.25
    probe: {watch: complaint}
    answers:
      top: {text: При одном жёлтом и при двух, next: top, when: [yellow-sound]}
      green: {text: Только при зелёном, next: green, when: [green-sound]}
      bottom: {text: Только при двух жёлтых, next: bottom, when: [side-sound]}
      all: {text: При любом разрешающем, next: so-hold}
  top:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити верхнего жёлтого.
    why: Оно держится, пока не отпало СО. Если оно есть, а нить не горит, она перегорела.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [top-main-in, top-back], during: failed}
    low: so-contact
    ok: top-lamp
    high: top-lamp
  green:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити зелёного.
    why: Оно держится, пока не отпало СО. Если оно есть, а нить не горит, она перегорела.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [green-main-in, green-back], during: failed}
    low: so-contact
    ok: green-lamp
    high: green-lamp
  bottom:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити нижнего жёлтого.
    why: Оно держится, пока не отпало СО. Если оно есть, а нить не горит, она перегорела.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [bottom-main-in, bottom-back], during: failed}
    low: so-contact
    ok: bottom-lamp
    high: bottom-lamp
  sent:
    kind: measure
    text: При открытом светофоре измерьте на кроссе напряжение в проводах СО и ОСО.
    why: По ним постовое СО включает такое же реле в шкафу.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [so-post, m]}
    low: post-contact
    ok: cabinet
    high: cabinet
  cabinet:
    kind: ask
    text: При открытом светофоре посмотрите в шкафу на реле СО, КО и РКО.
    why: СО выбирает нить. КО и РКО в это время держатся током через холодные нити красного.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    probe: {look: so-cabinet}
    answers:
      down: {text: СО без тока, next: arrives, when: [down]}
      cold: {text: "СО под током, КО или РКО без тока", next: cold}
      fine: {text: Все три под током, next: alarm}
  arrives:
    kind: measure
    text: Измерьте напряжение на обмотке реле СО в шкафу.
    why: Так кабель отделяется от реле.
    reconstructed: true
    place: signal
    instrument: Вольтметр постоянного тока
    norm: ec12.line-relay
    probe: {volts_dc: [so-in, so-out]}
    low: cable
    ok: relay
    high: relay
  alarm: {kind: call, graph: ec12-signal-red, at: shelf}

  top-lamp:
    kind: cause
    text: Перегорела основная нить верхнего жёлтого
    detail: Резервная нить рассчитана лишь на 300 ч, а после неё показание сменится на менее разрешающее.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [top-main.burnt]
  green-lamp:
    kind: cause
    text: Перегорела основная нить зелёного
    detail: Резервная нить рассчитана лишь на 300 ч, а после неё показание сменится на менее разрешающее.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [green-main.burnt]
  bottom-lamp:
    kind: cause
    text: Перегорела основная нить нижнего жёлтого
    detail: Резервная нить рассчитана лишь на 300 ч, а после неё показание сменится на менее разрешающее.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [bottom-main.burnt]
  so-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт СО в шкафу
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [top-to-main.open, green-to-main.open, bottom-to-main.open]
  no-so:
    kind: cause
    text: Не срабатывает постовое реле СО
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2М-1000]
    forms: [apparatus]
    faults: [so.dead]
    next: trace
  so-hold:
    kind: cause
    text: Постовое реле СО не встаёт на самоблокировку
    detail: Оно должно перейти на неё, когда отпадёт ОСП. К этому времени ЖЗО уже должно стоять под током.
    source: 2.26, п. 2
    reconstructed: true
    remedy: Проверьте замедление ОСП и контакты СО и ЖЗО в цепи блокировки. Если они исправны, осмотрите основные нити всех разрешающих огней.
    place: relay-room
    who: ШН
    forms: [apparatus]
    next: trace
  post-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт постового СО
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [so-send.open]
    next: trace
  cable:
    kind: cause
    text: Обрыв жил СО и ОСО
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [so-core.open, so-return.open]
  relay:
    kind: cause
    text: Неисправно реле СО в шкафу
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [so-cabinet-coil.open, so-cabinet.stuck]
  cold:
    kind: cause
    text: Нарушен контроль нити красного в холодном состоянии
    source: 2.26, п. 2
    reconstructed: true
    remedy: Проверьте высокоомную обмотку отпавшего огневого реле и контакт С, который её включает. Замените неисправное реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150", Реле РЭЛ1-1600]
    forms: [apparatus]
    faults: [ko-cold.open, red-check.open]
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
