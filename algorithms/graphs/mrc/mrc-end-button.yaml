id: mrc-end-button
title: "МРЦ: после конечной кнопки стрелки не переводятся"
family: mrc
covers: [mrc.end-button]
provenance: reconstructed
about: Вместо рисунка 6.1.2, которого нет в нашем экземпляре Сборника. Порядок работы реле взят из раздела 6.2.3, проверки выведены из него. Реле ОП и ПП, а у маневровых светофоров МП, названы здесь противоповторным реле.
order: 12
circuit: mrc-train
symptoms:
  - Нажал начальную и конечную кнопки, а стрелки по маршруту не идут
keywords: [маршрут не набирается, противоповторное реле, АКН, реле ПУ и МУ, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП задать тот же маршрут. Должна пройти белая полоса и открыться светофор. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: sign}
  sign:
    kind: ask
    text: Попросите ДСП нажать начальную, затем конечную кнопку. Следите за ячейками по трассе и за стрелками.
    why: По ячейкам видно, до какого реле дошёл набор.
    source: "6.2.1.11, 6.2.3"
    place: panel
    who: ДСП
    minutes: 0.3
    disturbs: true
    needs: [not-trailed]
    probe: {watch: complaint}
    answers:
      dark: {text: Ячейка конечной кнопки не загорается, when: [end], next: button-out}
      still: {text: "Она загорается, но ни одна стрелка не идёт", when: [throw], next: start-relays}
      gap: {text: Не загораются ячейки промежуточных кнопок, next: by-parts}
      one: {text: Не идёт только одна из стрелок, next: handle}
      blocked: {text: В маршруте занята секция или задан враждебный, next: conditions}
      fine: {text: Все стрелки встали по маршруту, next: return}
      reset: {text: "Набор сбрасывается сам: ячейки и указатель гаснут", next: accumulation}
  button-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом кнопочного реле, к которому приходит провод от конечной кнопки.
    detail: ДСП набирает маршрут и держит конечную кнопку.
    why: Начальная кнопка сработала, значит, предохранитель ПК цел.
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    needs: [not-trailed]
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [end-in, m]}
    low: button
    ok: kn
  start-relays:
    kind: ask
    text: Посмотрите на кнопочное и противоповторное реле в наборном блоке светофора. Если кнопочное отпало, посмотрите и на реле ПУ (МУ).
    detail: ДСП набирает маршрут и держит конечную кнопку.
    why: Противоповторное реле должно стоять до открытия светофора, а кнопочное отпадает после срабатывания ПУ (МУ).
    source: "6.2.3"
    place: relay-room
    minutes: 0.5
    disturbs: true
    needs: [not-trailed]
    probe: {look: start-block}
    answers:
      pp-down: {text: Противоповторное без тока, when: [pp-down], next: start-kn}
      kn-down: {text: "Противоповторное под током, кнопочное отпало, реле ПУ (МУ) не держатся", when: [kn-down], next: vk-hold}
      both: {text: Оба под током, next: vk-relay}
      called: {text: "Кнопочное отпало, реле ПУ (МУ) стоят под током", next: point}
  start-kn:
    kind: ask
    text: Посмотрите, осталось ли под током кнопочное реле в том же блоке.
    why: Если оно отпало, противоповторное реле срабатывало, но не удержалось.
    place: relay-room
    minutes: 0.2
    probe: {look: start-block}
    answers:
      up: {text: Под током, when: [kn-up], next: bus}
      down: {text: Отпало, when: [kn-down], next: pp-closed}
  bus:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и шиной этого направления на выходе блока НН.
    detail: "Набор не отменяйте: указатель направления должен гореть."
    why: От неё встают противоповторное и вспомогательное конечное реле.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [bus, m]}
    low: no-bus
    ok: pp
  pp-closed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом сигнального блока в цепи блокировки противоповторного реле.
    why: Тыловой контакт сигнального реле должен рвать эту цепь только после открытия светофора.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [pp-closed, m]}
    low: pp-signal
    ok: pp-hold
    cannot: trace
  vk-relay:
    kind: ask
    text: Посмотрите на реле ВК или ВКМ в наборном блоке конца маршрута.
    detail: ДСП набирает маршрут и держит конечную кнопку.
    why: Оно вместе с противоповторным реле включает цепь ПУ (МУ).
    source: "6.2.3"
    place: relay-room
    minutes: 0.5
    probe: {look: end-block}
    answers:
      down: {text: Без тока, when: [vk-down], next: vk-out}
      up: {text: Под током, when: [vk-up], next: throw-in}
  vk-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом блока конца маршрута, которым цепь реле ВК (ВКМ) уходит к замыкающему реле.
    detail: ДСП набирает маршрут и держит конечную кнопку.
    why: Если плюса нет, под подозрением блок конца маршрута, если есть — контакты за ним.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [vk-out, m]}
    low: vk
    ok: vk-allowed
    cannot: trace
  vk-allowed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока последней секции в цепи реле ВК (ВКМ).
    detail: ДСП держит конечную кнопку.
    why: Если плюса нет, цепь рвётся между блоками, если есть — на контакте замыкающего реле.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [vk-allowed, m]}
    low: iz
    ok: vk-lock
  throw-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом наборного блока стрелок в цепи реле ПУ (МУ).
    detail: "Измеряйте при набранном маршруте. У промежуточных светофоров эту цепь замыкают реле ВП: проверьте и их. Заниженное, но не нулевое напряжение бывает при разряде батареи."
    why: Если плюса нет, под подозрением наборный блок светофора, если есть — блок стрелок или блок конца маршрута.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [throw-in, m]}
    low: throw-pp
    ok: throw-out
  throw-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом наборного блока стрелок в цепи реле ПУ (МУ).
    why: Если плюса нет, под подозрением блок стрелок, если есть — блок конца маршрута.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [throw-out, m]}
    low: throw
    ok: throw-vk

  # Routes with intermediate signals, which the model lacks
  by-parts:
    kind: ask
    text: Попросите ДСП набрать тот же маршрут, нажав по порядку и все промежуточные кнопки.
    why: Так набор обходится без автоматических кнопочных реле АКН.
    source: "6.2.1.2, 6.2.3"
    place: panel
    who: ДСП
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      sets: {text: Так маршрут задаётся, next: akn}
      fails: {text: Не задаётся и так, next: battery}
  handle:
    kind: ask
    text: Посмотрите на рукоятку коммутатора этой стрелки.
    why: Повёрнутая рукоятка отключает стрелку от маршрутного набора.
    source: "6.2.1.8"
    place: panel
    minutes: 0.5
    answers:
      turned: {text: Повёрнута в «+» или «−», next: turned}
      middle: {text: В среднем положении, next: own-relay}
  own-relay:
    kind: ask
    text: При наборе маршрута посмотрите на реле ПУ или МУ этой стрелки.
    why: Если оно встаёт, набор своё дело сделал.
    source: "6.2.3"
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      down: {text: Не встаёт, next: throw}
      up: {text: Встаёт, next: point}
  point: {kind: call, graph: points-overall}
  conditions: {kind: call, graph: interlocking-route-conditions}
  battery: {kind: call, graph: mrc-battery, next: trace}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  button:
    kind: cause
    text: Не замыкается контакт конечной кнопки
    detail: Сначала проверьте, остаётся ли полюс ПК после первой кнопки. Блок НН должен снимать его только после второй.
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [end-button.open]
    next: trace
  kn:
    kind: cause
    text: Не срабатывает кнопочное реле в блоке конца маршрута
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [end-coil.open]
    next: trace
  no-bus:
    kind: cause
    text: Блок НН не подаёт питание в шину направления
    detail: До замены ДСП может включить резервный блок реле направлений его кнопкой.
    source: "6.2.1.10"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [bus-direction.open]
    next: trace
  pp:
    kind: cause
    text: В наборном блоке светофора не срабатывает противоповторное реле
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [pp-kn.open, pp-coil.open]
    next: trace
  pp-hold:
    kind: cause
    text: Противоповторное реле не блокируется в своём блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [pp-own.open]
    next: trace
  pp-signal:
    kind: cause
    text: Не проводит тыловой контакт сигнального реле в цепи противоповторного
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [pp-signal.open]
    next: trace
  vk:
    kind: cause
    text: В блоке конца маршрута не срабатывает реле ВК (ВКМ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [vk-kn.open, vk-coil.open]
    next: trace
  vk-hold:
    kind: cause
    text: Реле ВК (ВКМ) не блокируется в блоке конца маршрута
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [vk-own.open]
    next: trace
  iz:
    kind: cause
    text: Цепь реле ВК (ВКМ) рвётся между блоками, на проводе или контакте ИЗ
    detail: По разделу 6.2.3 реле ИЗ снимает питание всего набора через реле ОН. Есть ли его контакт и в этой цепи, посмотрите по своей схеме.
    source: "6.2.3"
    remedy: Проверьте провод и пайку между блоками. Если в цепи есть контакт ИЗ, а реле под током, замените реле. Если оно без тока при свободных секциях, найдите обрыв в его цепи.
    who: ШН
    place: relay-room
    forms: [apparatus]
    faults: [vk-iz.open]
    next: trace
  vk-lock:
    kind: cause
    text: В блоке последней секции не проводит контакт замыкающего реле
    detail: Если секция замкнута в другом маршруте, контакт разомкнут законно.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [vk-lock.open]
    next: trace
  throw-pp:
    kind: cause
    text: Контакт противоповторного реле не подаёт питание в цепь ПУ (МУ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [throw-pp.open]
    next: trace
  throw:
    kind: cause
    text: В наборном блоке стрелок не срабатывает реле ПУ (МУ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [throw-coil.open]
    next: trace
  throw-vk:
    kind: cause
    text: Контакт ВК (ВКМ) не замыкает цепь ПУ (МУ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [throw-vk.open]
    next: trace
  akn:
    kind: cause
    text: Не собирается цепь автоматических кнопочных реле АКН
    detail: Если не задаются только длинные маршруты, вероятен разряд батареи.
    source: "6.2.3"
    remedy: Проверьте угловые реле УК в блоках НСС и полюса П и МИ на концах цепи. Затем делите цепь пополам по наборным блокам.
    who: ШН
    place: relay-room
    next: battery
  turned:
    kind: cause
    text: Рукоятка стрелки не стоит в среднем положении
    source: "6.2.1.8"
    remedy: Это не отказ. Если стрелку не удерживают намеренно, ДСП возвращает рукоятку в среднее положение.
    who: ДСП
    place: panel
    next: own-relay
  accumulation:
    kind: cause
    text: Набор сбрасывает защита от накопления маршрутов, реле ИЗ
    detail: Так и должно быть, если маршрут набран через занятую секцию. Реле ИЗ отпадает и выключает ОН, а оно снимает питание набора.
    source: "6.2.3"
    remedy: Проверьте по табло секции маршрута. Если все свободны и не замкнуты, найдите обрыв в цепи ИЗ. До ремонта ДСП может вернуть ему питание пломбируемой кнопкой ВН по своей инструкции.
    who: ШН, ДСП
    place: relay-room
    next: conditions
