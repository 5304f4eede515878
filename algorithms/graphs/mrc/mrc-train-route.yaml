id: mrc-train-route
title: "МРЦ: поездной маршрут"
family: mrc
covers: [mrc.train-route]
provenance: reconstructed
about: Вместо рисунков 6.2.1 и 6.2.3, которых нет в нашем экземпляре Сборника. Этапы взяты из разделов 6.2.2 и 6.2.3. Состав цепей и поиск делением пополам — из учебного описания БМРЦ, на примере маршрута по двум секциям.
order: 10
circuit: mrc-train
symptoms:
  - Поездной маршрут не задаётся
keywords: [нет белой полосы, схема соответствия, контрольно-секционные реле, цепь КС, начальное реле, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП задать тот же маршрут. Должна пройти белая полоса и открыться светофор. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: stage
nodes:
  stage:
    kind: ask
    text: Узнайте у ДСП, на чём остановилась работа с маршрутом.
    why: Реле срабатывают по очереди, и каждый этап виден на табло.
    source: "6.2.2"
    place: panel
    minutes: 0.3
    probe: {watch: complaint}
    answers:
      start: {text: Не действует начальная кнопка, when: [press, direction, select], next: start-button}
      end: {text: После конечной кнопки стрелки не идут, when: [end, throw], next: end-button}
      lock: {text: "Стрелки встали, белой полосы нет", when: [lock], next: permit}
      signal: {text: "Полоса есть, светофор работает неверно", when: [clear, hold, intrude, occupy, reopen, side, enter], next: signal}
      release: {text: Секции замкнуты после прохода или без маршрута, when: [idle, release-first, release-second], next: release}
      cancel: {text: Неверно работает отмена, when: [idle-cancel, group, undo, cancel-early, cancel-start, cancel-free, cancel-over, cancel-wait, cancel-busy], next: cancel}
      artificial: {text: Неверно работает искусственная разделка, when: [idle-artificial, artificial-early, artificial-press, artificial-start, artificial-done], next: artificial}
      battery: {text: Сигнал разряда батареи или много отказов сразу, when: [battery], next: battery}
      auxiliary: {text: Маршрут не задаётся и вспомогательным управлением, next: permit-auxiliary}
  start-button: {kind: call, graph: mrc-start-button}
  end-button: {kind: call, graph: mrc-end-button}
  signal: {kind: call, graph: mrc-train-signal}
  release: {kind: call, graph: mrc-release}
  cancel: {kind: call, graph: mrc-cancel}
  artificial: {kind: call, graph: mrc-artificial-release}
  battery: {kind: call, graph: mrc-battery}

  # The points have come, and the route does not lock
  permit: {kind: call, graph: interlocking-permission, at: routes, next: relays}
  relays:
    kind: ask
    text: При набранном маршруте посмотрите на реле Н и КС в сигнальном блоке светофора.
    why: Реле Н встаёт по схеме соответствия и включает цепь КС, а реле КС замыкают секции.
    source: "6.2.3"
    place: relay-room
    minutes: 0.5
    disturbs: true
    needs: [not-trailed]
    probe: {look: signal-block}
    answers:
      n-down: {text: Н без тока, when: [n-down], next: n-start-block}
      ks-down: {text: "Н под током, КС без тока", when: [ks-down], next: ks-plugged}
      both: {text: Оба под током, next: unlocked}
      blocked: {text: На табло занятость или у стрелки нет контроля, when: [blocked], next: conditions}
  n-start-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом наборного блока светофора в цепи соответствия.
    detail: Измеряйте при набранном маршруте. Если поезд ждёт, ДСП может по своей инструкции установить стрелки вручную и, держа кнопку ВУ, нажать начальную, затем конечную кнопку.
    why: Если плюса нет, под подозрением сигнальный блок или наборный блок светофора, если есть — часть цепи за этой точкой.
    caution: Вспомогательное управление обходит схему соответствия. Положение каждой стрелки ДСП проверяет сам.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [n-start-block, m]}
    low: n-signal-block
    ok: n-selector-block
  n-signal-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом сигнального блока в цепи соответствия.
    why: Если плюса нет, под подозрением сигнальный блок, если есть — наборный блок светофора.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [n-signal-block, m]}
    low: n-relay
    ok: n-pp
  n-selector-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом наборного блока стрелок в цепи соответствия.
    detail: Если стрелок несколько, повторите это и следующее измерение у каждой по ходу маршрута, до первой, за которой плюс пропадает.
    why: Если плюса нет, под подозрением разъём с проводом или наборный блок стрелок, если есть — стрелочный блок или блок конца маршрута.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [n-selector-block, m]}
    low: n-plugged
    ok: n-point-block
  n-plugged:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом наборного блока стрелок в цепи соответствия.
    why: Если плюса нет, под подозрением разъём с проводом, если есть — наборный блок стрелок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [n-plugged, m]}
    low: n-plug
    ok: n-throw
  n-point-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом контактов ПК (МК) в цепи соответствия.
    why: Если плюса нет, под подозрением стрелочный блок, если есть — блок конца маршрута.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [n-point-block, m]}
    low: n-points
    ok: n-vk
  ks-plugged:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока первой секции в цепи КС.
    detail: Измеряйте при набранном маршруте, когда начальное реле под током.
    why: Если плюса нет, под подозрением часть цепи до этой точки, если есть — часть цепи за этой точкой.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-plugged, m]}
    low: ks-signal-block
    ok: ks-first-block
    cannot: narrow
  ks-signal-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом сигнального блока в цепи КС.
    why: Если плюса нет, под подозрением наборный блок светофора или сигнальный блок, если есть — стрелочный блок или разъём с проводом.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-signal-block, m]}
    low: ks-in
    ok: ks-point-block
  ks-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом сигнального блока в цепи КС.
    why: Если плюса нет, под подозрением наборный блок светофора, если есть — сигнальный блок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-in, m]}
    low: ks-pp
    ok: ks-relay
  ks-point-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом стрелочного блока в цепи КС.
    detail: Нужен стрелочный блок между сигнальным и блоком первой секции. Если по схеме его там нет, нажмите «Не могу проверить».
    why: Если плюса нет, под подозрением стрелочный блок, если есть — разъём с проводом.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-point-block, m]}
    low: ks-points
    ok: ks-plug
    cannot: ks-plug
  ks-first-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом блока первой секции в цепи КС.
    why: Если плюса нет, под подозрением блок первой секции, если есть — блок второй секции или блок пути.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-first-block, m]}
    low: ks-first
    ok: ks-second-block
  ks-second-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом блока последней секции в цепи КС.
    why: Если плюса нет, обрыв между первой секцией и этой точкой, если есть — в блоке пути.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-second-block, m]}
    low: ks-second
    ok: ks-track

  # Auxiliary control, which the model lacks
  permit-auxiliary: {kind: call, graph: interlocking-permission, at: routes, next: krn}
  krn:
    kind: ask
    text: Пусть ДСП установит стрелки по маршруту и, держа кнопку ВУ, нажмёт начальную и конечную кнопки. Следите за реле КРН.
    why: Вторая кнопка снимает полюс ПК. Реле КРН отпадает и подаёт питание в шину, от которой встаёт начальное реле.
    source: "6.2.3"
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      up: {text: Остаётся под током, next: pk-stays}
      down: {text: "Отпадает, а начальное реле не встаёт", next: auxiliary-bus}
      started: {text: Начальное реле встаёт, next: relays}
  narrow: {kind: call, graph: interlocking-route-conditions, at: narrow, next: trace}
  conditions: {kind: call, graph: interlocking-route-conditions}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  n-relay:
    kind: cause
    text: В сигнальном блоке оборвана цепь начального реле
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-coil.open, n-lock.open]
    next: trace
  n-pp:
    kind: cause
    text: В схеме соответствия не проводит контакт противоповторного реле
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-pp.open]
    next: trace
  n-plug:
    kind: cause
    text: Потерян контакт между блоками в схеме соответствия
    remedy: Осмотрите ножи и гнёзда обоих блоков и провод между ними. Закрепите блок, восстановите пайку или замените разъём.
    who: ШН
    place: relay-room
    faults: [n-plug.open]
    next: trace
  n-throw:
    kind: cause
    text: В схеме соответствия не проводит контакт ПУ (МУ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-throw.open]
    next: trace
  n-points:
    kind: cause
    text: В схеме соответствия не проводит контакт ПК (МК)
    detail: Сначала убедитесь, что стрелка стоит по маршруту и имеет контроль.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-points.open]
    next: trace
  n-vk:
    kind: cause
    text: Контакт ВК (ВКМ) не подаёт питание в схему соответствия
    source: "6.2.3"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-vk.open]
    next: trace
  ks-pp:
    kind: cause
    text: Контакт противоповторного реле не подаёт питание в цепь КС
    source: "6.2.3"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-pp.open]
    next: trace
  ks-relay:
    kind: cause
    text: Цепь КС оборвана в сигнальном блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-coil.open, ks-n.open]
    next: trace
  ks-points:
    kind: cause
    text: Цепь КС оборвана в стрелочном блоке
    detail: Её законно размыкает и реле ВЗ, если не выполнены условия по охранной стрелке или негабаритному участку.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-points.open]
    next: trace
  ks-plug:
    kind: cause
    text: Потерян контакт между блоками в цепи КС
    remedy: Осмотрите ножи и гнёзда обоих блоков и провод между ними. Закрепите блок, восстановите пайку или замените разъём.
    who: ШН
    place: relay-room
    faults: [ks-plug.open]
    next: trace
  ks-first:
    kind: cause
    text: Цепь КС оборвана в блоке первой секции
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-first.open, first-ks-coil.open, ks-first-r.open]
    next: trace
  ks-second:
    kind: cause
    text: Цепь КС оборвана за первой секцией, в одном из следующих блоков
    detail: "Делите цепочку блоков секций, стрелок и попутных светофоров пополам, пока не останется один: на его входе плюс есть, на выходе нет."
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-second.open, second-ks-coil.open, ks-second-r.open]
    next: trace
  ks-track:
    kind: cause
    text: Цепь КС оборвана в блоке пути
    detail: Её законно размыкает исключающее реле, если на этот путь задан встречный маршрут.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-hostile.open]
    next: trace
  unlocked:
    kind: cause
    text: Реле КС не выключает маршрутные реле секции, на которой нет полосы
    caution: Стрелки этой секции могут быть не замкнуты. Предупредите ДСП.
    remedy: Посмотрите на реле 1М и 2М этой секции. Если они отпали, проверьте лампочки полосы и их питание. Если стоят, ищите сообщение проводов на розетке блока, затем замените блок.
    who: ШН
    place: relay-room
    spares: [Блок СП]
    forms: [apparatus]
    faults: [lock-bridge.short]
  pk-stays:
    kind: cause
    text: После второй кнопки не выключается полюс ПК
    detail: Его снимают вспомогательные реле ВОР и ВПМ блока НН. В поездном маршруте им нужно ещё реле ВВ.
    source: "6.2.3"
    remedy: Проверьте, встают ли оба кнопочных реле и эти реле блока НН. Попросите ДСП включить резервный блок. Если с ним маршрут задаётся, замените основной.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
  auxiliary-bus:
    kind: cause
    text: Нет цепи от шины вспомогательного управления к начальному реле
    source: "6.2.3"
    remedy: Пройдите вольтметром по схеме кнопку ВУ, тыловой контакт КРН и фронтовой контакт кнопочного реле начала. Замените прибор, за которым пропадает полюс.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
