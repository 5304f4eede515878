id: mrc-shunting-route
title: "МРЦ: маневровый маршрут"
family: mrc
covers: [mrc.shunting-route]
provenance: reconstructed
about: Вместо рисунка 6.2.4, которого нет в нашем экземпляре Сборника. Этапы взяты из разделов 6.2.2 и 6.2.3. От поездного маршрут отличает конечное реле КМ, остальные цепи у них общие.
order: 13
circuit: mrc-shunting
symptoms:
  - Маневровый маршрут не задаётся
keywords: [нет белой полосы, конечное маневровое реле, ВКМ, БМРЦ, МРЦ-9, МРЦ-13]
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
      signal: {text: "Полоса есть, светофор работает неверно", when: [clear, hold, intrude, reopen, enter, passed], next: signal}
      release: {text: Секции замкнуты после прохода или без маршрута, when: [idle, release-first, release-second], next: release}
      cancel: {text: Неверно работает отмена, when: [idle-cancel, group, undo, cancel-early, cancel-start, cancel-free, cancel-over, cancel-wait, cancel-busy], next: cancel}
      artificial: {text: Неверно работает искусственная разделка, when: [idle-artificial, artificial-early, artificial-press, artificial-start, artificial-done], next: artificial}
      battery: {text: Сигнал разряда батареи или много отказов сразу, when: [battery], next: battery}
      auxiliary: {text: Маршрут не задаётся и вспомогательным управлением, next: auxiliary}
  start-button: {kind: call, graph: mrc-start-button}
  end-button: {kind: call, graph: mrc-end-button}
  signal: {kind: call, graph: mrc-shunting-signal}
  release: {kind: call, graph: mrc-release}
  cancel: {kind: call, graph: mrc-cancel}
  artificial: {kind: call, graph: mrc-artificial-release}
  battery: {kind: call, graph: mrc-battery}
  auxiliary: {kind: call, graph: mrc-train-route, at: permit-auxiliary}

  # The points have come, and the route does not lock
  permit: {kind: call, graph: interlocking-permission, at: routes, next: relays}
  relays:
    kind: ask
    text: При набранном маршруте посмотрите на начальное реле и реле КС в блоке маневрового светофора.
    detail: Занятый путь за последней секцией маневровому маршруту не мешает.
    why: Цепь КС собирается, только когда под током начальное и конечное реле.
    source: "6.2.3"
    place: relay-room
    minutes: 0.5
    disturbs: true
    needs: [not-trailed]
    probe: {look: signal-block}
    answers:
      n-down: {text: Начальное без тока, when: [n-down], next: correspondence}
      ks-down: {text: "Начальное под током, КС без тока", when: [ks-down], next: km-relay}
      both: {text: Оба под током, next: unlocked}
      blocked: {text: В маршруте занята секция или у стрелки нет контроля, when: [blocked], next: conditions}
  km-relay:
    kind: ask
    text: Посмотрите на реле КМ в блоке, где кончается маршрут.
    why: Оно подключает полюс к концу цепи КС.
    source: "6.2.3"
    place: relay-room
    minutes: 0.5
    probe: {look: track-block}
    answers:
      down: {text: Без тока, when: [km-down], next: km-in}
      up: {text: Под током, when: [km-up], next: ks-end}
  km-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом блока конца маршрута, к которому подключена обмотка КМ.
    detail: Измеряйте при набранном маршруте.
    why: Её включает контакт ВКМ наборного блока.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [km-in, m]}
    low: km-vk
    ok: km
  ks-end:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока конца маршрута в цепи КС.
    why: Если плюс прошёл все секции, остаётся только этот блок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [ks-second-block, m]}
    low: ks-chain
    ok: ks-km
  correspondence: {kind: call, graph: mrc-train-route, at: n-start-block}
  ks-chain: {kind: call, graph: mrc-train-route, at: ks-plugged}
  unlocked: {kind: call, graph: mrc-train-route, at: unlocked}
  conditions: {kind: call, graph: interlocking-route-conditions}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  km-vk:
    kind: cause
    text: Контакт ВКМ в наборном блоке не включает реле КМ
    source: "6.2.3"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [km-vk.open]
    next: trace
  km:
    kind: cause
    text: Не срабатывает конечное маневровое реле КМ
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [km-coil.open]
    next: trace
  ks-km:
    kind: cause
    text: Цепь КС оборвана в блоке конца маневрового маршрута
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-km.open]
    next: trace
