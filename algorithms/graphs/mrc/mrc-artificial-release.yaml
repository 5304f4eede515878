id: mrc-artificial-release
title: "МРЦ: не работает искусственная разделка"
family: mrc
covers: [mrc.artificial-release]
provenance: manual
about: Следует разделу 6.2.8, где пять признаков связаны с причинами. Измерения, которые выбирают между названными причинами, добавлены. Рисунков 6.2.8 и 6.2.9 в нашем экземпляре Сборника нет.
order: 45
circuit: mrc-shunting
symptoms:
  - Секция не размыкается искусственной разделкой
  - Лампочка «Искусственная разделка» мигает сама
keywords: [искусственное размыкание, ГИР, реле РИ, БВМШ, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП повторить разделку. Секции должны разомкнуться после полной выдержки, а лампочка — погаснуть. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: sign}
  sign:
    kind: ask
    text: Узнайте у ДСП, на каком шаге останавливается разделка.
    why: После кнопки ИР лампочка и полоса мигают, после ГИР лампочка горит ровно, а по истечении выдержки секции размыкаются.
    source: "6.2.8"
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      section: {text: После кнопки ИР полоса секции не мигает, when: [artificial-press], next: which}
      group: {text: После ГИР лампочка не горит ровно, when: [artificial-start], next: group-in}
      itself: {text: "Лампочка мигает, хотя кнопок не нажимали", when: [idle-artificial], next: gri-first-block}
      locked: {text: "Время вышло, а секции замкнуты", when: [artificial-done], next: lamp}
      early: {text: Секции размыкаются без выдержки, when: [artificial-early], next: early}
  which:
    kind: ask
    text: Посмотрите, у каких из выбранных секций полоса замигала.
    why: Полюс МИВ общий для всех реле РИ, а кнопка у каждой секции своя.
    source: "6.2.8.1"
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: flashing}
    answers:
      none: {text: Ни у одной или выбрана всего одна, when: [none], next: miv}
      not-first: {text: Не мигает первая секция маршрута, when: [second], next: first-ri-out}
      not-second: {text: Не мигает одна из следующих, when: [first], next: second-ri-out}
  miv:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и выходом предохранителя полюса МИВ.
    why: Без этого полюса не встанет ни одно реле РИ.
    source: "6.2.8.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, miv-fused]}
    low: miv-fuse
    ok: miv-bus
  miv-bus:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и полюсом МИВ на кнопках ИР.
    why: Предохранитель цел, остаются контакт в цепи полюса и сами кнопки.
    source: "6.2.8.1"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, miv]}
    low: miv-contact
    ok: first-ri-out
  first-ri-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом блока, которым обмотка РИ соединена с кнопкой ИР.
    detail: Берите первую из секций, у которых полоса не мигает. ДСП держит её кнопку ИР нажатой.
    why: Исправная нажатая кнопка соединяет этот вывод с минусом, и напряжения на нём нет.
    source: "6.2.8.1"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [first-ri-out, m]}
    low: first-ri
    ok: first-button
  second-ri-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом обмотки РИ этой секции, который идёт к кнопке ИР.
    detail: ДСП держит кнопку ИР нажатой.
    why: Исправная нажатая кнопка соединяет этот вывод с минусом, и напряжения на нём нет.
    source: "6.2.8.1"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [second-ri-out, m]}
    low: second-ri
    ok: second-button
  group-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом контакта кнопки ГИР.
    detail: ДСП нажимает кнопки ИР и держит ГИР.
    why: Если плюс проходит, кнопка исправна.
    source: "6.2.8.2"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [group-in, m], set: [artificial, pressed]}
    low: group-button
    ok: gri-1-in
  gri-1-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и обмоткой реле ГРИ1.
    detail: ДСП нажимает кнопки ИР и держит ГИР.
    why: Так реле отделяется от контактов между ним и кнопкой. Их состав уточните по схеме.
    source: "6.2.8.2"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [gri-1-in, m], set: [artificial, pressed]}
    low: gri-back
    ok: gri-1
  gri-first-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом блока секции в середине цепи реле ГРИ.
    why: Цепь проходит через блоки всех секций станции, поэтому её делят пополам.
    source: "6.2.8.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [gri-first-block, m]}
    low: gri-near
    ok: gri-in
  gri-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и обмоткой реле ГРИ.
    why: Если плюс прошёл все блоки, неисправно само реле.
    source: "6.2.8.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [gri-in, m]}
    low: gri-far
    ok: gri
  lamp:
    kind: ask
    text: Посмотрите на лампочку «Искусственная разделка».
    detail: Выдержки указаны в документации станции.
    why: Ровный свет означает, что отсчёт не кончился. Мигание — что выдержка отработала, но реле ГРИ не встало.
    source: "6.2.8.4, 6.2.8.5"
    place: panel
    minutes: 0.3
    probe: {watch: artificial-lamp}
    answers:
      steady: {text: Горит ровно, when: [steady], next: timer-feed}
      flashing: {text: Мигает, when: [done, flashing], next: left}
      dark: {text: Погасла, when: [dark], next: left}
  timer-feed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом питания блока БВМШ разделки.
    why: Блок без питания ведёт себя так же, как неисправный.
    source: "6.2.8.4"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [artificial-in, m]}
    low: timer-start
    ok: timer
    cannot: timer
  left:
    kind: ask
    text: Посмотрите, какие из выбранных секций остались замкнутыми.
    why: Если реле Р не встало ни в одном блоке, пропал общий полюс ПИВ.
    source: "6.2.8.5"
    place: panel
    minutes: 0.3
    probe: {watch: strip}
    answers:
      all: {text: Все, when: [both], next: piv}
      first: {text: Только первая секция маршрута, when: [first], next: first-r}
      second: {text: Только одна из следующих, when: [second], next: second-r}
  piv:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и полюсом ПИВ.
    detail: Измеряйте после выдержки, пока секции ещё выбраны. До этого полюса и не должно быть.
    why: В типовой схеме его подаёт контакт 61-62 реле ИВ.
    source: "6.2.8.5"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [piv, m]}
    low: piv-fused
    ok: first-r
  piv-fused:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом этого контакта реле ИВ.
    why: Так контакт отделяется от предохранителя.
    source: "6.2.8.5"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [piv-fused, m]}
    low: piv-fuse
    ok: piv-contact
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  miv-fuse:
    kind: cause
    text: Нет полюса МИВ, перегорел его предохранитель
    source: "6.2.8.1"
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-miv.blown]
    next: trace
  miv-contact:
    kind: cause
    text: Полюс МИВ теряется за предохранителем, вероятно на тыловом контакте ГРИ1
    detail: Пока идёт отсчёт другой разделки, полюса и не должно быть.
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [miv-gri.open]
    next: trace
  first-button:
    kind: cause
    text: Неисправна кнопка ИР первой из выбранных секций
    source: "6.2.8.1"
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [first-button.open]
    next: trace
  first-ri:
    kind: cause
    text: В блоке первой из выбранных секций не срабатывает реле РИ
    detail: У секции, которая не замкнута, оно может и не вставать.
    source: "6.2.8.1"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-ri-lock.open, first-ri-coil.open]
    next: trace
  first-r:
    kind: cause
    text: В блоке первой из оставшихся секций пропал контакт, и реле Р не срабатывает
    detail: Если полоса перестаёт мигать, как только отпущена кнопка ИР, в том же блоке не блокируется реле РИ.
    source: "6.2.8.5"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-r-ri.open, first-r-second.open, first-ri-own.open]
    next: trace
  second-button:
    kind: cause
    text: Неисправна кнопка ИР этой секции
    source: "6.2.8.1"
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [second-button.open]
    next: trace
  second-ri:
    kind: cause
    text: В блоке этой секции не срабатывает реле РИ
    source: "6.2.8.1"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-ri-lock.open, second-ri-coil.open]
    next: trace
  second-r:
    kind: cause
    text: В блоке этой секции пропал контакт, и реле Р не срабатывает
    detail: Если полоса перестаёт мигать, как только отпущена кнопка ИР, в том же блоке не блокируется реле РИ.
    source: "6.2.8.5"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-r-ri.open, second-r-second.open, second-ri-own.open]
    next: trace
  group-button:
    kind: cause
    text: Неисправна кнопка ГИР
    source: "6.2.8.2"
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [group-button.open]
    next: trace
  gri-back:
    kind: cause
    text: Цепь реле ГРИ1 рвётся между кнопкой и обмоткой, вероятно на тыловом контакте ГРИ
    detail: Реле ГРИ должно отпасть после нажатия кнопки ИР.
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [gri-1-gri.open]
    next: trace
  gri-1:
    kind: cause
    text: Реле ГРИ1 не срабатывает или не блокируется
    source: "6.2.8.2"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [gri-1-coil.open, gri-1-own.open]
    next: trace
  gri-near:
    kind: cause
    text: Цепь реле ГРИ оборвана в блоке секции между плюсом и серединой
    source: "6.2.8.3"
    remedy: Делите эту половину дальше, пока не останется один блок. Если его реле РИ под током, проверьте кнопку ИР. Иначе проверьте разъём и замените блок.
    who: ШН
    place: relay-room
    spares: [Блок СП или УП]
    forms: [apparatus]
    faults: [gri-first.open]
    next: trace
  gri-far:
    kind: cause
    text: Цепь реле ГРИ оборвана в блоке секции между серединой и обмоткой
    source: "6.2.8.3"
    remedy: Делите эту половину дальше, пока не останется один блок. Если его реле РИ под током, проверьте кнопку ИР. Иначе проверьте разъём и замените блок.
    who: ШН
    place: relay-room
    spares: [Блок СП или УП]
    forms: [apparatus]
    faults: [gri-second.open]
    next: trace
  gri:
    kind: cause
    text: Неисправно реле ГРИ
    source: "6.2.8.3"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [gri-coil.open]
    next: trace
  timer:
    kind: cause
    text: Неисправен блок БВМШ искусственной разделки
    source: "6.2.8.4"
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    remedy_source: "6.2.8.4"
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [artificial-timer.dead]
    next: trace
  timer-start:
    kind: cause
    text: Контакт реле ГРИ1 не запускает блок БВМШ
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [artificial-gri.open]
    next: trace
  early:
    kind: cause
    text: Блок БВМШ разделки срабатывает без выдержки
    caution: Это опасный отказ. До ремонта ДСП не должен полагаться на выдержку времени.
    reconstructed: true
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [artificial-timer.early]
  piv-fuse:
    kind: cause
    text: Нет полюса ПИВ, перегорел его предохранитель
    source: "6.2.8.5"
    reconstructed: true
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-piv.blown]
    next: trace
  piv-contact:
    kind: cause
    text: Нет полюса ПИВ, не проводит контакт реле ИВ
    source: "6.2.8.5"
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [piv-front.open]
    next: trace
