id: ec12-signal-proceed
title: "ЭЦ-12: разрешающие огни входного"
family: ec12
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: "Часть алгоритма «ЭЦ-12: огни входного и выходного светофоров». Когда разрешающий огонь не горит, схема сама переходит на менее разрешающий или на красный. Поэтому напряжение в его цепи появляется лишь на мгновение."
order: 93
circuit: signal-entry
retest: Попросите ДСП открыть светофор по тому же маршруту. Сверьте показание с маршрутом. Повторитель должен гореть зелёным, без «Неисправности». После работ с жилами проверьте все показания.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: which}
  which:
    kind: ask
    text: Уточните у ДСП, какое показание не получается.
    why: Верхний жёлтый нужен всем маршрутам, кроме прохода по главному пути. Зелёный и нижний жёлтый нужны каждый своему.
    source: 2.26, п. 2
    place: panel
    minutes: 0.25
    probe: {watch: complaint}
    answers:
      none: {text: "Не открывается ни на главный, ни на боковой путь", next: c2, when: [main]}
      side: {text: Не открывается только на боковой путь, next: bottom-repeater, when: [side]}
      green: {text: Жёлтый вместо зелёного при открытом выходном, next: zs, when: [green]}
      steady: {text: Верхний жёлтый не мигает при открытом выходном, next: mgs, when: [flashing]}
      repeater: {text: "Открывается, но нет зелёной лампы на повторителе", next: ru, when: [repeated]}
  c2:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле С2.
    why: Его контакты подают питание в шкаф и на лампы. Если оно не встаёт, огни ни при чём.
    caution: "Пробуйте, только когда к светофору не приближается поезд: показание будет меняться и перекрываться."
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: c2, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: zhzo-volts, when: [picked]}
      still: {text: Не притягивается, next: osp}
  osp:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ОСП.
    why: Оно встаёт от начального реле и включает СО, СО1 и ВНП.
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: osp, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: vnp, when: [picked]}
      still: {text: Не притягивается, next: no-osp}
  vnp:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ВНП.
    why: С1 и С2 встают только через его фронтовой контакт.
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: vnp, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: no-c2, when: [picked]}
      still: {text: Не притягивается, next: no-vnp}
  zhzo-volts:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на обмотке реле ЖЗО.
    why: Оно приходит из шкафа, когда загорелся верхний жёлтый или зелёный.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [zhzo-in, m], during: failed}
    low: top-post
    ok: zhzo-holds
    high: zhzo-holds
  zhzo-holds:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ЖЗО.
    why: Оно держит СО и включает РУ. Сигнальное реле блокируется через С1 и СО1, а на резервной нити — через РУ.
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: zhzo, during: failed}
    answers:
      picks: {text: "Притягивается, но светофор всё равно закрывается", next: self-closing, when: [picked]}
      still: {text: Не притягивается, next: zhzo}
  self-closing: {kind: call, graph: ec12-self-closing}
  top-post:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на кроссе напряжение между жилой верхнего жёлтого и обратной.
    why: Так пост отделяется от кабеля и шкафа.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [top-post, ohs], during: failed}
    low: fuse
    ok: c-post
    high: c-post
  fuse:
    kind: ask
    text: Проверьте предохранитель ПХС этого светофора.
    why: Если он цел, цепь рвётся на контактах.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-lamps}
    answers:
      blown: {text: Перегорел, next: renew, when: [blown]}
      whole: {text: Цел, next: top-contacts}
  renew:
    kind: act
    text: Один раз поставьте предохранитель того же номинала.
    reconstructed: true
    place: relay-room
    disturbs: true
    probe: {replace: fuse-lamps}
    next: fuse-again
  fuse-again:
    kind: ask
    text: Попросите ДСП открыть светофор и снова проверьте предохранитель.
    why: Замыкание сожжёт и новый.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: fuse-lamps, during: failed}
    answers:
      blown: {text: Сгорел снова, next: short, when: [blown]}
      whole: {text: Цел, next: fuse-aged}
  c-post:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на кроссе напряжение в проводах реле С шкафа.
    detail: В описании это провода ПМГ и ОС.
    why: Пока это реле без тока, горит красный, а цепь разрешающих огней разомкнута.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [c-post, m], during: failed}
    low: c2-contact
    ok: c
    high: c
  c:
    kind: ask
    text: Пока ДСП открывает светофор, следите в шкафу за реле С.
    why: Оно гасит красный и включает трансформаторы разрешающих огней.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: c, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: top-fire, when: [picked]}
      still: {text: Не притягивается, next: c-volts}
  c-volts:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на обмотке реле С в шкафу.
    why: Так кабель отделяется от реле.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [c-in, c-out], during: failed}
    low: c-cable
    ok: c-relay
    high: c-relay
  top-fire:
    kind: ask
    text: Пока ДСП открывает светофор, следите в шкафу за реле 1ЖО.
    why: Оно встаёт от тока лампы верхнего жёлтого.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: fire-top, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: top-sent, when: [picked]}
      still: {text: Не притягивается, next: top-lamp}
  top-lamp:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити верхнего жёлтого.
    why: Лампа отказывает чаще, чем её цепь.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [top-main-in, top-back], during: failed}
    low: top-primary
    ok: top-lit
    high: top-lit
  top-lit:
    kind: ask
    text: Пока ДСП открывает светофор, посмотрите, вспыхивает ли лампа верхнего жёлтого.
    why: Если она горит, а огневое реле не встаёт, неисправно реле.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {watch: aspect, during: failed}
    answers:
      lit: {text: Вспыхивает, next: top-relay, when: [yellow]}
      dark: {text: Не вспыхивает, next: top-both}
  top-primary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на первичной обмотке трансформатора 1Ж.
    why: Так трансформатор и огневое реле отделяются от кабеля.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [top-high, common], during: failed}
    low: top-arrives
    ok: top-secondary
    high: top-secondary
  top-arrives:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение между жилой верхнего жёлтого и обратной на вводе в шкаф.
    why: Между вводом и трансформатором стоит контакт реле С.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [top-in, common], during: failed}
    low: top-cable
    ok: c-contact
    high: c-contact
  top-secondary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на вторичной обмотке трансформатора 1Ж.
    why: Между ней и лампой стоит обмотка реле 1ЖО.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [top-low, top-back], during: failed}
    low: top-transformer
    ok: top-relay
    high: top-relay
  top-sent:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на выходе из шкафа напряжение между жилой ЖЗО и её обратным проводом.
    why: Так контакт 1ЖО отделяется от кабеля.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [zhzo-sent, c-out], during: failed}
    low: top-contact
    ok: zhzo-cable
    high: zhzo-cable

  zs:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ЗС. Выходной должен быть открыт.
    why: Оно переключает питание с жёлтого на зелёный и сбрасывается, если зелёный не загорелся.
    caution: "Пробуйте, только когда к светофору не приближается поезд: показание будет меняться и перекрываться."
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: zs, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: green-post, when: [picked]}
      still: {text: Не притягивается, next: so1}
  so1:
    kind: ask
    text: При открытом светофоре посмотрите на реле СО и СО1.
    why: Пока они без тока, схема считает основную нить перегоревшей.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: so1}
    answers:
      up: {text: Оба под током, next: no-zs, when: [up]}
      down: {text: "СО под током, СО1 без тока", next: no-so1}
      both: {text: Оба без тока, next: filament}
  filament: {kind: call, graph: ec12-signal-filament, at: so}
  green-post:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на кроссе напряжение между жилой зелёного и обратной.
    why: Так контакт ЗС отделяется от кабеля и шкафа.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [green-post, ohs], during: failed}
    low: zs-contact
    ok: green-fire
    high: green-fire
  green-fire:
    kind: ask
    text: Пока ДСП открывает светофор, следите в шкафу за реле ЗО.
    why: Оно встаёт от тока лампы зелёного.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: fire-green, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: green-contact, when: [picked]}
      still: {text: Не притягивается, next: green-lamp}
  green-lamp:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити зелёного.
    why: Лампа отказывает чаще, чем её цепь.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [green-main-in, green-back], during: failed}
    low: green-primary
    ok: green-lit
    high: green-lit
  green-lit:
    kind: ask
    text: Пока ДСП открывает светофор, посмотрите, вспыхивает ли лампа зелёного.
    why: Если она горит, а огневое реле не встаёт, неисправно реле.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {watch: aspect, during: failed}
    answers:
      lit: {text: Вспыхивает, next: green-relay, when: [green]}
      dark: {text: Не вспыхивает, next: green-both}
  green-primary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на первичной обмотке трансформатора З.
    why: Так трансформатор и огневое реле отделяются от кабеля.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [green-high, common], during: failed}
    low: green-arrives
    ok: green-secondary
    high: green-secondary
  green-arrives:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение между жилой зелёного и обратной на вводе в шкаф.
    why: Между вводом и трансформатором стоит контакт реле С.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [green-in, common], during: failed}
    low: green-cable
    ok: c-contact
    high: c-contact
  green-secondary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на вторичной обмотке трансформатора З.
    why: Между ней и лампой стоит обмотка реле ЗО.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [green-low, green-back], during: failed}
    low: green-transformer
    ok: green-relay
    high: green-relay

  bottom-repeater:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на обмотке постового реле, которое контролирует нижний жёлтый.
    detail: Название этого реле и огневого реле нижнего жёлтого (здесь 2ЖО) возьмите из своей схемы.
    why: "Без этого контроля ВНП закрывает светофор: один жёлтый разрешал бы больше, чем два."
    caution: "Пробуйте, только когда к светофору не приближается поезд: показание будет меняться и перекрываться."
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [bottom-proved-in, m], during: failed}
    low: bottom-post
    ok: bottom-proved
    high: bottom-proved
  bottom-post:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на кроссе напряжение между жилой нижнего жёлтого и обратной.
    why: Его подают тыловые контакты ГМ.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [bottom-post, ohs], during: failed}
    low: gm-contact
    ok: bottom-fire
    high: bottom-fire
  bottom-fire:
    kind: ask
    text: Пока ДСП открывает светофор, следите в шкафу за реле 2ЖО.
    detail: Имя этого реле в описании не дано. Найдите по схеме огневое реле нижнего жёлтого.
    why: Оно встаёт от тока лампы нижнего жёлтого.
    source: 2.26, п. 2
    reconstructed: true
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: fire-bottom, during: failed}
    answers:
      picks: {text: "Притягивается, хотя бы ненадолго", next: bottom-sent, when: [picked]}
      still: {text: Не притягивается, next: bottom-lamp}
  bottom-lamp:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте в шкафу напряжение на проводах основной нити нижнего жёлтого.
    why: Лампа отказывает чаще, чем её цепь.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [bottom-main-in, bottom-back], during: failed}
    low: bottom-primary
    ok: bottom-lit
    high: bottom-lit
  bottom-lit:
    kind: ask
    text: Пока ДСП открывает светофор, посмотрите, вспыхивает ли лампа нижнего жёлтого.
    why: Если она горит, а огневое реле не встаёт, неисправно реле.
    source: 2.26, п. 2
    reconstructed: true
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {watch: aspect, during: failed}
    answers:
      lit: {text: Вспыхивает, next: bottom-relay, when: [two-yellows]}
      dark: {text: Не вспыхивает, next: bottom-both}
  bottom-primary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на первичной обмотке трансформатора 2Ж.
    why: Так трансформатор и огневое реле отделяются от кабеля.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [bottom-high, common], during: failed}
    low: bottom-arrives
    ok: bottom-secondary
    high: bottom-secondary
  bottom-arrives:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение между жилой нижнего жёлтого и обратной на вводе в шкаф.
    why: Между вводом и трансформатором стоит контакт реле С.
    caution: В цепи опасное напряжение.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.signal-supply
    probe: {volts_ac: [bottom-in, common], during: failed}
    low: bottom-cable
    ok: c-contact
    high: c-contact
  bottom-secondary:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте напряжение на вторичной обмотке трансформатора 2Ж.
    why: Между ней и лампой стоит обмотка реле 2ЖО.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [bottom-low, bottom-back], during: failed}
    low: bottom-transformer
    ok: bottom-relay
    high: bottom-relay
  bottom-sent:
    kind: measure
    text: Пока ДСП открывает светофор, измерьте на выходе из шкафа напряжение между жилой повторителя 2ЖО и её обратным проводом.
    why: Так контакт 2ЖО отделяется от кабеля.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [bottom-proved-sent, c-out], during: failed}
    low: bottom-contact
    ok: bottom-proved-cable
    high: bottom-proved-cable

  mgs:
    kind: ask
    text: При открытых входном и выходном посмотрите на реле МГС и СО.
    why: МГС переводит верхнюю лампу на полюс ПХСМ и запускает комплект мигания. После перегорания основной нити оно сбрасывается, чтобы сберечь резервную.
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    probe: {look: mgs}
    answers:
      up: {text: МГС под током, next: flasher, when: [up]}
      down: {text: "МГС без тока, СО под током", next: no-mgs}
      both: {text: Оба без тока, next: filament}
  ru:
    kind: ask
    text: При открытом светофоре посмотрите на реле РУ.
    detail: Какое реле включает зелёную лампу повторителя, уточните по схеме.
    why: Его включает ЖЗО, когда разрешающий огонь действительно горит.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: ru}
    answers:
      up: {text: Под током, next: panel-lamp, when: [up]}
      down: {text: Без тока, next: no-ru}

  no-osp:
    kind: cause
    text: Не срабатывает реле ОСП
    detail: Сначала убедитесь, что маршрут замкнулся и начальное реле Н под током.
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2М-1000]
    forms: [apparatus]
    faults: [osp.dead]
    next: route
  no-vnp:
    kind: cause
    text: Не срабатывает реле ВНП
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2М-1000]
    forms: [apparatus]
    faults: [vnp.dead]
    next: trace
  no-c2:
    kind: cause
    text: Не срабатывают дополнительные сигнальные реле С1, С2
    detail: Если не встаёт и основное реле С, не выполнены условия маршрута.
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ1М-160]
    forms: [apparatus]
    faults: [c2.dead]
    next: route
  route: {kind: call, graph: ec12-route}
  zhzo:
    kind: cause
    text: Неисправно реле ЖЗО
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [zhzo-coil.open, zhzo.stuck]
    next: trace
  fuse-aged:
    kind: cause
    text: Перегорел предохранитель ПХС, замыкания нет
    reconstructed: true
    remedy: Оставьте новый предохранитель и измерьте ток при каждом показании.
    place: relay-room
    who: ШН
    forms: [fuse]
    faults: [fuse-lamps.blown]
  short:
    kind: cause
    text: Замыкание в жилах или трансформаторе разрешающего огня
    reconstructed: true
    remedy: Сняв напряжение, пометьте и отключите жилы в шкафу. Проверьте отдельно кабель и трансформаторы. После ремонта верните жилы на свои места и поставьте предохранитель прежнего номинала.
    place: signal
    who: ШН, кабельная бригада
    spares: [Предохранитель того же номинала, Мегаомметр]
    forms: [cable-failure]
    faults: [cores-shorted.short]
  top-contacts:
    kind: cause
    text: Нет цепи через фронтовой контакт С2 или тыловой ЗС
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [lamps-on.open, top-choice.open]
    next: trace
  c2-contact:
    kind: cause
    text: Контакт С2 не подаёт питание на реле С шкафа
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [c-send.open]
    next: trace
  c-cable:
    kind: cause
    text: Обрыв жил реле С
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [c-core.open, c-return.open]
  c-relay:
    kind: cause
    text: Неисправно реле С в шкафу
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: [Реле РЭЛ1-1600]
    forms: [apparatus]
    faults: [c-coil.open, c.stuck]
  c-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт реле С в шкафу
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [top-on.open, green-on.open, bottom-on.open]
  zhzo-cable:
    kind: cause
    text: Обрыв жилы реле ЖЗО
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [zhzo-core.open]
  no-zs:
    kind: cause
    text: Не срабатывает реле ЗС
    detail: Ему нужны маршрут на главный путь и открытый попутный выходной.
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ1М-600]
    forms: [apparatus]
    faults: [zs.dead]
    next: trace
  no-so1:
    kind: cause
    text: Не срабатывает повторитель СО1
    source: 2.26, п. 2
    reconstructed: true
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2М-1000]
    forms: [apparatus]
    faults: [so1.dead]
    next: trace
  zs-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт ЗС
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [green-choice.open]
    next: trace
  bottom-proved:
    kind: cause
    text: Неисправен постовой повторитель огневого реле нижнего жёлтого
    detail: Если при открытии якорь притягивается, проверьте контакт этого реле в цепи блокировки ВНП.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [bottom-proved-coil.open, bottom-proved.stuck]
    next: trace
  gm-contact:
    kind: cause
    text: Нет цепи через тыловой контакт ГМ
    detail: На маршруте на боковой путь реле ГМ и ГМ1 должны быть без тока.
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: relay-room
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [bottom-choice.open]
    next: trace
  bottom-proved-cable:
    kind: cause
    text: Обрыв жилы повторителя нижнего жёлтого
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [bottom-proved-core.open]
  top-both:
    kind: cause
    text: Не горят обе нити лампы верхнего жёлтого
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [top-base.both, top-base.open]
  top-relay:
    kind: cause
    text: Неисправно реле 1ЖО
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [fire-top-coil.open, fire-top.stuck]
  top-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт 1ЖО
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [fire-top-front.open]
  top-transformer:
    kind: cause
    text: Неисправен трансформатор 1Ж
    reconstructed: true
    remedy: Сняв напряжение, замените трансформатор. Подключите те же выводы и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Трансформатор СТ-5]
    forms: [apparatus]
    faults: [top-transformer.open]
  top-cable:
    kind: cause
    text: Обрыв жилы верхнего жёлтого или обратной
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [top-core.open, common-core.open]
  green-both:
    kind: cause
    text: Не горят обе нити лампы зелёного
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [green-base.both, green-base.open]
  green-relay:
    kind: cause
    text: Неисправно реле ЗО
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [fire-green-coil.open, fire-green.stuck]
  green-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт ЗО
    detail: Цепь от него до постового ЖЗО общая с жёлтым. Если контакт исправен, проверьте цепь блокировки ЗС на посту.
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [fire-green-front.open]
    next: trace
  green-transformer:
    kind: cause
    text: Неисправен трансформатор З
    reconstructed: true
    remedy: Сняв напряжение, замените трансформатор. Подключите те же выводы и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Сигнальный трансформатор того же типа]
    forms: [apparatus]
    faults: [green-transformer.open]
  green-cable:
    kind: cause
    text: Обрыв жилы зелёного
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [green-core.open]
  bottom-both:
    kind: cause
    text: Не горят обе нити лампы нижнего жёлтого
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Лампа ЖС12-25+25]
    forms: [lamp]
    faults: [bottom-base.both, bottom-base.open]
  bottom-relay:
    kind: cause
    text: Неисправно реле 2ЖО
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [fire-bottom-coil.open, fire-bottom.stuck]
  bottom-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт 2ЖО
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [fire-bottom-front.open]
  bottom-transformer:
    kind: cause
    text: Неисправен трансформатор 2Ж
    reconstructed: true
    remedy: Сняв напряжение, замените трансформатор. Подключите те же выводы и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Сигнальный трансформатор того же типа]
    forms: [apparatus]
    faults: [bottom-transformer.open]
  bottom-cable:
    kind: cause
    text: Обрыв жилы нижнего жёлтого
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [bottom-core.open]
  no-mgs:
    kind: cause
    text: Не срабатывает реле МГС
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [mgs.dead]
    next: trace
  flasher:
    kind: cause
    text: Не работает комплект мигания
    source: 2.26, п. 2
    remedy: В питающей установке проверьте, встало ли реле ВМ и работает ли импульсами реле М. В паузах автотрансформатор ВХС должен снижать напряжение ПХСМ так, чтобы лампа гасла, а огневое реле держалось.
    place: power-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [flasher.dead]
  no-ru:
    kind: cause
    text: Не срабатывает реле РУ
    source: 2.26, п. 2
    reconstructed: true
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ1М-600]
    forms: [apparatus]
    faults: [ru.dead]
    next: trace
  panel-lamp:
    kind: cause
    text: Неисправна зелёная лампа повторителя или её цепь
    reconstructed: true
    remedy: Замените лампу на табло. Если не помогло, пройдите её цепь вольтметром.
    place: panel
    who: ШН
    spares: [Лампа табло]
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
