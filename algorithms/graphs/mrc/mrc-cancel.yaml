id: mrc-cancel
title: "МРЦ: маршрут не отменяется"
family: mrc
covers: [mrc.cancel]
provenance: manual
about: Следует разделу 6.2.7, где по лампочкам различаются отказ выдержки времени и обрыв цепи реле разделки Р (в Сборнике также РР). Остальные проверки выведены из описанной там работы схемы. Рисунков 6.1.3, 6.2.6 и 6.2.7 в нашем экземпляре нет.
order: 40
circuit: mrc-shunting
symptoms:
  - Маршрут не отменяется
  - Лампочка групповой отмены мигает и не гаснет
keywords: [отмена маршрута, выдержка времени, БВМШ, реле ОТ, запала кнопка, БМРЦ, МРЦ-9, МРЦ-13]
retest: Убедившись, что у стрелок есть контроль и на них никто не работает, попросите ДСП задать и отменить маршрут. Он должен разомкнуться после полной выдержки, а лампочки отмены — погаснуть. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: sign}
  sign:
    kind: ask
    text: Узнайте у ДСП, как идёт отмена после нажатия групповой и начальной кнопок.
    detail: Начальную кнопку при отмене удерживают. Незаконченный набор снимают другой кнопкой, «Отмена набора».
    why: Групповая кнопка готовит схему, начальная закрывает светофор и запускает выдержку времени.
    source: "6.2.7"
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      free: {text: "Время вышло, маршрут замкнут. Участок приближения свободен", when: [cancel-free], next: short-lamp}
      busy: {text: "Время вышло, маршрут замкнут. Участок приближения занят", when: [cancel-busy], next: long-lamp}
      no-delay: {text: Лампочка выдержки не загорается, when: [cancel-start], next: group-lamp}
      group: {text: Лампочка групповой отмены не загорается или не гаснет, when: [idle-cancel, group, undo, cancel-over], next: group-sign}
      early: {text: Маршрут размыкается без выдержки, when: [cancel-early, cancel-wait], next: early}
  short-lamp:
    kind: ask
    text: Посмотрите на красные лампочки режимов отмены.
    detail: Выдержки указаны в документации станции.
    why: Лампочка ОС горит ровно, пока идёт отсчёт, и мигает, когда выдержка отработала.
    source: "6.2.7"
    place: panel
    minutes: 0.3
    probe: {watch: delay-lamp}
    answers:
      steady: {text: ОС горит ровно, when: [short], next: short-feed}
      flashing: {text: ОС мигает, when: [short-done], next: r-relays}
      long: {text: Горит ОП или ОМ, when: [long], next: ip}
      dark: {text: Не горит ни одна, when: [dark], next: left}
  long-lamp:
    kind: ask
    text: Посмотрите на лампочку ОП, а для маневрового маршрута — на ОМ.
    detail: Выдержки указаны в документации станции.
    why: Она горит ровно, пока идёт отсчёт, и мигает, когда выдержка отработала.
    source: "6.2.7"
    place: panel
    minutes: 0.3
    probe: {watch: delay-lamp}
    answers:
      steady: {text: Горит ровно, when: [long], next: long-feed}
      flashing: {text: Мигает, when: [long-done], next: long-bus}
      dark: {text: Не горит, when: [dark], next: left}
  short-feed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом питания блока БВМШ реле ОВ.
    why: Блок без питания ведёт себя так же, как неисправный.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [short-in, m]}
    low: timer-start
    ok: short-timer
    cannot: short-timer
  long-feed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом питания блока БВМШ этого режима.
    why: Блок без питания ведёт себя так же, как неисправный.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [long-in, m]}
    low: timer-start
    ok: long-timer
    cannot: long-timer
  left:
    kind: ask
    text: Посмотрите, какие секции остались замкнутыми.
    why: Лампочка гаснет с реле ОТ, а оно должно стоять до размыкания первой секции.
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: strip}
    answers:
      all: {text: Все, when: [both], next: ot-hold}
      later: {text: "Первая разомкнулась, дальше полоса осталась", when: [second], next: second-release}

  # The delay has run out
  r-relays:
    kind: ask
    text: Посмотрите на реле Р в блоке первой секции.
    why: Реле Р всех секций включены последовательно и встают вместе.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    minutes: 0.5
    probe: {look: first-block}
    answers:
      down: {text: Без тока, when: [first-r-down], next: short-bus}
      up: {text: Под током, when: [first-r-up], next: first-release}
  short-bus:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и шиной ПОВ.
    why: По истечении выдержки плюс в неё подаёт реле ОВ.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [short-bus, m]}
    low: short-fused
    ok: r-plugged
  short-fused:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом предохранителя шины ПОВ.
    why: Если он цел, шину не включает контакт реле ОВ.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [short-fused, m]}
    low: short-fuse
    ok: short-relay
  long-bus:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и шиной этой выдержки, ППВ или ПМВ.
    detail: Шины маневровой выдержки раздел не называет. Уточните её имя по схеме.
    why: По истечении выдержки плюс в неё подаёт исполнительное реле.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [long-bus, m]}
    low: long-fused
    ok: r-plugged
  long-fused:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом предохранителя этой шины.
    why: Если он цел, шину не включает контакт исполнительного реле.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [long-fused, m]}
    low: long-fuse
    ok: long-relay
  r-plugged:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и входом блока первой секции в цепи реле Р.
    detail: Измеряйте, пока лампочка выдержки мигает.
    why: Если минуса нет, обрыв между этой точкой и концом маршрута, если есть — ближе к светофору.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, r-plugged]}
    low: r-first-block
    ok: r-signal-block
  r-signal-block:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и выходом сигнального блока в цепи реле Р.
    why: Если минуса нет, под подозрением стрелочный блок или разъём с проводом, если есть — сигнальный блок.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, r-signal-block]}
    low: r-point-block
    ok: r-signal
  r-point-block:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и выходом стрелочного блока в цепи реле Р.
    detail: Нужен стрелочный блок между сигнальным и блоком первой секции. Если по схеме его там нет, нажмите «Не могу проверить».
    why: Если минуса нет, под подозрением разъём с проводом, если есть — стрелочный блок.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, r-point-block]}
    low: r-plug
    ok: r-points
    cannot: r-plug
  r-first-block:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и выходом блока первой секции в цепи реле Р.
    why: Если минуса нет, обрыв дальше по маршруту, если есть — в блоке первой секции.
    source: "6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, r-first-block]}
    low: r-second
    ok: r-first

  # The delay does not begin
  group-lamp:
    kind: ask
    text: Пока ДСП держит начальную кнопку, посмотрите на лампочку групповой отмены.
    why: С нажатием кнопки у светофора мигание должно смениться ровным светом.
    source: "6.2.7"
    reconstructed: true
    place: panel
    minutes: 0.3
    disturbs: true
    probe: {watch: cancel-lamp}
    answers:
      flashing: {text: "Всё ещё мигает, указатель направления тёмный", when: [flashing], next: vog-asked}
      steady: {text: Горит ровно, when: [steady], next: ot-in}
      stuck: {text: "Мигает, и горит указатель направления", next: stuck}
  vog-asked:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом контакта кнопочного реле в цепи реле ВОГ.
    detail: ДСП нажимает групповую отмену и держит начальную кнопку. В типовой схеме это контакт 231-232 реле НКН.
    why: Если плюса нет, под подозрением наборный блок светофора, если есть — контакт ОГ или реле ВОГ.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [vog-asked, m]}
    low: vog-kn
    ok: vog-in
  vog-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и плюсовым выводом обмотки реле ВОГ.
    detail: ДСП нажимает групповую отмену и держит начальную кнопку.
    why: Если плюса нет, под подозрением контакты ОГ и ДОГ, если есть — реле ВОГ.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [vog-in, m]}
    low: vog-og
    ok: vog
  ot-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом сигнального блока в цепи реле ОТ.
    detail: ДСП нажимает групповую отмену и держит начальную кнопку.
    why: Если плюса нет, под подозрением наборный блок светофора или контакт ВОГ, если есть — сигнальный блок или блок первой секции.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ot-in, m]}
    low: ot-asked
    ok: ot-out
  ot-asked:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом контакта кнопочного реле в цепи реле ОТ.
    detail: ДСП нажимает групповую отмену и держит начальную кнопку. В типовой схеме плюс даёт контакт 221-222.
    why: Если плюса нет, под подозрением наборный блок светофора, если есть — цепь от него до сигнального блока.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ot-asked, m]}
    low: ot-kn
    ok: ot-vog
  ot-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом сигнального блока с другой стороны обмотки ОТ.
    detail: ДСП нажимает групповую отмену и держит начальную кнопку.
    why: Если плюса нет, под подозрением сигнальный блок. Если есть, к обмотке не приходит минус.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ot-out, m]}
    low: ot
    ok: ot-first

  # The group set
  group-sign:
    kind: ask
    text: Уточните, как ведёт себя лампочка групповой отмены, и посмотрите на указатель направления.
    why: Она мигает, пока реле ОГ без тока. Указатель при этом должен быть тёмным.
    source: "6.2.7"
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      stuck: {text: "Мигает, и указатель направления горит", next: stuck}
      itself: {text: "Мигает сама, кнопку не нажимали", when: [idle-cancel], next: og-hold}
      after: {text: Мигает после законченной отмены, when: [cancel-over], next: og-return}
      undo: {text: Не гаснет от второго нажатия, when: [undo], next: sog-relay}
      dark: {text: От нажатия не загорается, when: [group], next: group-button}
  og-hold:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом тылового контакта групповой кнопки.
    why: Через него реле ОГ стоит под током.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [cancel-released, m]}
    low: button-back
    ok: og
  og-return:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом тылового контакта кнопочного реле в цепи возврата ОГ.
    why: Реле ОГ должно встать, когда начальная кнопка отпущена.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [og-asked, m]}
    low: og-kn
    ok: og-vog
  sog-relay:
    kind: ask
    text: После первого нажатия и отпускания групповой кнопки посмотрите на реле СОГ.
    why: Оно готовит цепь, по которой второе нажатие возвращает реле ОГ.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: sog}
    answers:
      down: {text: Без тока, when: [sog-down], next: sog-in}
      up: {text: Под током, when: [sog-up], next: button-front}
  sog-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и обмоткой реле СОГ.
    detail: Измеряйте после первого нажатия, когда кнопка отпущена и лампочка мигает.
    why: Плюс на неё подаёт тыловой контакт ОГ.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [sog-in, m]}
    low: sog-og
    ok: sog
  button-front:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом фронтового контакта нажатой групповой кнопки.
    why: Через него реле ОГ возбуждается при втором нажатии.
    source: "6.2.7"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [cancel-pressed, m], set: [cancel, pressed]}
    low: button-contact
    ok: reset
  early:
    kind: ask
    text: Узнайте, был ли занят участок приближения.
    why: От него зависит, какой комплект отсчитывал время.
    caution: Это опасный отказ. До ремонта ДСП не должен полагаться на выдержку времени.
    reconstructed: true
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      free: {text: Был свободен, when: [cancel-early], next: short-early}
      busy: {text: Был занят, when: [cancel-wait], next: long-early}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  short-timer:
    kind: cause
    text: Неисправен комплект выдержки времени при свободном участке приближения
    source: "6.2.7"
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    remedy_source: "6.2.7"
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [short-timer.dead]
    next: trace
  long-timer:
    kind: cause
    text: Неисправен комплект выдержки времени при занятом участке приближения
    source: "6.2.7"
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    remedy_source: "6.2.7"
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [long-timer.dead]
    next: trace
  short-early:
    kind: cause
    text: Блок БВМШ реле ОВ срабатывает без выдержки
    reconstructed: true
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [short-timer.early]
  long-early:
    kind: cause
    text: Блок БВМШ поездной или маневровой отмены срабатывает без выдержки
    detail: "Если отмена шла по лампочке ОС, блок ни при чём: при занятом участке не отпал известитель приближения."
    reconstructed: true
    remedy: Замените блок БВМШ и измерьте выдержку нового. Если не помогло, проверьте его исполнительное реле.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    faults: [long-timer.early]
  timer-start:
    kind: cause
    text: Сигнальный блок не запускает комплект выдержки времени
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [timer-signal.open, timer-ot.open, short-ip.open, long-ip.open]
    next: trace
  ip:
    kind: cause
    text: Известитель приближения ИП в сигнальном блоке без тока при свободном участке
    detail: Так и должно быть, если участок хотя бы ненадолго занимался во время отмены.
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ip-ot.open, ip-approach.open, ip-coil.open, ip-own.open]
    next: trace
  ot-hold:
    kind: cause
    text: Реле ОТ не блокируется в сигнальном блоке
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ot-own.open]
    next: trace
  first-release:
    kind: cause
    text: В блоке первой секции реле Р не включает маршрутные реле
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [first-m1-r.open, first-m2-r.open]
    next: trace
  second-release:
    kind: cause
    text: В блоке оставшейся секции реле Р не включает маршрутные реле
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [second-m1-r.open, second-m2-r.open]
    next: trace
  short-fuse:
    kind: cause
    text: Перегорел предохранитель шины выдержки времени ПОВ
    source: "6.2.7"
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-short.blown]
    next: trace
  long-fuse:
    kind: cause
    text: Перегорел предохранитель шины выдержки времени ППВ или ПМВ
    source: "6.2.7"
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-long.blown]
    next: trace
  short-relay:
    kind: cause
    text: Контакт реле ОВ не подаёт плюс в шину ПОВ
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [short-front.open]
    next: trace
  long-relay:
    kind: cause
    text: Контакт исполнительного реле не подаёт плюс в шину ППВ или ПМВ
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [long-front.open]
    next: trace
  r-signal:
    kind: cause
    text: Потерян контакт в цепи реле Р, в сигнальном блоке
    source: "6.2.7"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [r-short.open, r-long.open, r-ot.open]
    next: trace
  r-points:
    kind: cause
    text: Потерян контакт в цепи реле Р, в стрелочном блоке
    detail: Если у стрелки нет контроля, цепь разомкнута законно.
    source: "6.2.7"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [r-points.open]
    next: trace
  r-plug:
    kind: cause
    text: Потерян контакт в цепи реле Р, между блоками
    source: "6.2.7"
    remedy: Осмотрите ножи и гнёзда обоих блоков и провод между ними. Закрепите блок, восстановите пайку или замените разъём.
    who: ШН
    place: relay-room
    faults: [r-plug.open]
    next: trace
  r-first:
    kind: cause
    text: Потерян контакт в цепи реле Р, в блоке первой секции
    detail: Если секция занята, цепь разомкнута законно.
    source: "6.2.7"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [r-first.open, first-r-coil.open]
    next: trace
  r-second:
    kind: cause
    text: Потерян контакт в цепи реле Р, в одном из блоков за первой секцией
    detail: Измеряйте так же на следующих блоках, пока не найдёте тот, за которым минус появляется. Если секция занята, цепь разомкнута законно.
    source: "6.2.7"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [r-second.open, second-r-coil.open]
    next: trace
  vog-kn:
    kind: cause
    text: Контакт кнопочного реле в наборном блоке не включает реле ВОГ
    detail: Если не встаёт само кнопочное реле, проверьте начальную кнопку.
    source: "6.2.7"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [vog-kn.open]
    next: trace
  vog-og:
    kind: cause
    text: В цепи реле ВОГ не проводит контакт ОГ или его повторителя ДОГ
    detail: В типовой схеме цепь идёт через контакт ОГ 41-43 или 61-63, а для маневрового маршрута через 21-23 и контакт ВПМ (ВОМ), затем через 11-13 ДОГ. Если ДОГ под током, ищите запавшую кнопку.
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [vog-og.open]
    next: trace
  vog:
    kind: cause
    text: Не срабатывает реле ВОГ
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [vog-coil.open]
    next: trace
  ot-kn:
    kind: cause
    text: Контакт кнопочного реле в наборном блоке не подаёт плюс на реле ОТ
    source: "6.2.7"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ot-kn.open]
    next: trace
  ot-vog:
    kind: cause
    text: Реле ВОГ не подключает к реле ОТ шину МГОТ, ММВ или МПВ
    detail: Шины не будет и тогда, когда этот комплект занят другой отменой.
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте предохранитель шины, провод до сигнального блока и розетку реле ВОГ. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [ot-vog.open]
    next: trace
  ot:
    kind: cause
    text: В сигнальном блоке не срабатывает реле ОТ
    source: "6.2.7"
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ot-n.open, ot-coil.open]
    next: trace
  ot-first:
    kind: cause
    text: К обмотке ОТ не приходит минус
    detail: В типовой схеме его даёт реле ВОГ по шине МГОТ, ММВ или МПВ. Если на маршрут уже вступил поезд, отмена и не должна идти.
    source: "6.2.7"
    reconstructed: true
    remedy: При нажатых кнопках проверьте эту шину относительно плюсовой. Если минуса в ней нет, ищите дальше. Если есть, пройдите цепь до сигнального блока. Блок первой секции меняйте, только если минус теряется в нём.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ot-first.open]
    next: ot-vog
  stuck:
    kind: cause
    text: Запала сигнальная кнопка, и реле ДОГ осталось под током
    source: "6.2.7"
    remedy: По указателю определите род и направление маршрута. Найдите запавшую кнопку, устраните западание или замените её.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  group-button:
    kind: cause
    text: Групповая кнопка не выключает реле ОГ
    detail: Если реле ОГ отпадает, замените лампочку.
    source: "6.2.7"
    reconstructed: true
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  button-back:
    kind: cause
    text: Не проводит тыловой контакт групповой кнопки
    source: "6.2.7"
    reconstructed: true
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [cancel-back.open]
    next: trace
  button-contact:
    kind: cause
    text: Не проводит фронтовой контакт групповой кнопки
    source: "6.2.7"
    reconstructed: true
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [cancel-front.open]
    next: trace
  og:
    kind: cause
    text: Реле ОГ не держится по цепи самоблокировки
    detail: В типовой схеме оно блокируется своим контактом 81-82.
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [og-own.open, og-coil.open]
    next: trace
  og-kn:
    kind: cause
    text: Тыловой контакт кнопочного реле в наборном блоке не возвращает реле ОГ
    reconstructed: true
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [og-kn.open]
    next: trace
  og-vog:
    kind: cause
    text: Контакт реле ВОГ не возвращает реле ОГ
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [og-vog.open]
    next: trace
  sog-og:
    kind: cause
    text: Тыловой контакт реле ОГ не включает реле СОГ
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [sog-og.open]
    next: trace
  sog:
    kind: cause
    text: Не срабатывает реле СОГ
    source: "6.2.7"
    reconstructed: true
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [sog-coil.open]
    next: trace
  reset:
    kind: cause
    text: При втором нажатии реле СОГ не возбуждает реле ОГ
    source: "6.2.7"
    reconstructed: true
    remedy: Замените реле СОГ. Если не помогло, замените реле ОГ.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [og-sog.open, sog-own.open, sog-hold.open, og-reset.open]
    next: trace
