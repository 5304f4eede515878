id: mrc-shunting-signal
title: "МРЦ: не открывается маневровый светофор"
family: mrc
covers: [mrc.shunting-signal]
provenance: reconstructed
about: Вместо рисунка 6.1.5, от которого в нашем экземпляре Сборника осталась подпись. Построен по учебному описанию БМРЦ. Белый огонь должен гореть, пока состав не освободит участок перед светофором или первую секцию за ним.
order: 21
circuit: mrc-shunting
symptoms:
  - Белая полоса есть, а маневровый светофор не открывается
  - Белый огонь гаснет перед составом или горит после него
keywords: [реле МС, лунно-белый огонь, подпитка, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП задать тот же маршрут и пропустить состав. Белый огонь должен загореться и погаснуть за последним вагоном. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: sign}
  sign:
    kind: ask
    text: Попросите ДСП открыть светофор. Следите за повторителем.
    why: "У реле МС три цепи: возбуждения, блокировки и подпитки на время прохода состава."
    caution: Пробуйте, только когда к светофору никто не движется. Если он горел разрешающим при занятом участке, не открывайте его, а сразу выберите этот ответ.
    place: panel
    who: ДСП
    minutes: 0.3
    disturbs: true
    needs: [not-trailed]
    probe: {watch: complaint}
    answers:
      closed: {text: Не открывается совсем, when: [clear], next: relays}
      closes: {text: Открывается и сразу закрывается, when: [hold], next: ks-relay}
      again: {text: "Не открывается только повторно, в замкнутом маршруте", when: [reopen], next: again}
      early: {text: "Закрывается, едва голова состава пройдёт светофор", when: [enter], next: passing}
      stays: {text: Горит после прохода состава или при занятой впереди секции, when: [passed, intrude], next: warn}
  relays:
    kind: ask
    text: Посмотрите на начальное реле и реле КС в блоке светофора.
    why: После замыкания маршрута начальное и конечное реле держатся по своим цепям. Без любого из них отпадает КС.
    place: relay-room
    minutes: 0.5
    probe: {look: signal-block}
    answers:
      n-down: {text: Начальное отпало, when: [n-down], next: n-hold}
      ks-down: {text: "Начальное под током, КС отпало", when: [ks-down], next: km-relay}
      both: {text: Оба под током, next: chain-end}
  km-relay:
    kind: ask
    text: Посмотрите на реле КМ в блоке, где кончается маршрут.
    why: Оно должно стоять до размыкания последней секции.
    place: relay-room
    minutes: 0.5
    probe: {look: track-block}
    answers:
      down: {text: Отпало, when: [km-down], next: km-hold}
      up: {text: Под током, when: [km-up], next: trace}
  chain-end:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока конца маршрута в цепи реле МС.
    detail: Противоповторное реле МП должно стоять под током.
    why: Остальная часть этой цепи общая с поездными маршрутами.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-second-block, m]}
    low: chain
    ok: end-block
  ks-relay:
    kind: ask
    text: После перекрытия посмотрите на реле КС в блоке светофора.
    why: Когда реле МП отпало, цепь КС держится через собственный контакт.
    place: relay-room
    minutes: 0.5
    probe: {look: signal-block}
    answers:
      down: {text: Отпало, when: [ks-down], next: ks-hold}
      up: {text: Под током, when: [ks-up], next: fire}
  fire:
    kind: ask
    text: Попросите ДСП открыть светофор повторно и посмотрите на огневое реле, пока МС под током.
    detail: Если огневое реле общее с синим огнём, при отказе белого оно отпадает в момент открытия.
    why: Реле МС блокируется, только если белая лампа горит.
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: signal-block, set: [start, pressed]}
    answers:
      up: {text: Под током, when: [fire-up], next: hold}
      down: {text: Без тока, when: [fire-down], next: white-lamp}
  passing:
    kind: measure
    text: Измерьте напряжение между плюсовой шиной статива и выводом цепи подпитки МС, который идёт к блоку первой секции.
    detail: Измеряйте в замкнутом маршруте, пока состав стоит по обе стороны светофора.
    why: Минус приходит сюда через тыловой контакт путевого реле этой секции.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [p, passing]}
    low: passing-section
    ok: passing-signal
    cannot: trace
  warn:
    kind: act
    text: Скажите ДСП закрыть этот светофор и не пользоваться им до конца проверки.
    why: Это опасный отказ. Разрешающий огонь горит без проверки свободности.
    place: panel
    who: ШН, ДСП
    minutes: 0.3
    next: track-relay
  track-relay:
    kind: ask
    text: Посмотрите на путевое реле занятого участка и его повторители.
    why: Если они отпали, рельсовая цепь поезд видит, а цепь светофора их контакт обходит.
    place: relay-room
    minutes: 0.5
    probe: {watch: track-relays}
    answers:
      behind: {text: "Отпало реле первой секции, а участок перед светофором свободен", when: [first], next: passing-bridged}
      ahead: {text: Отпало реле секции впереди, when: [second], next: section-bridged}
      up: {text: Реле или повторитель остаётся под током, when: [free], next: shunt}
  n-hold: {kind: call, graph: mrc-train-signal, at: n-hold}
  chain: {kind: call, graph: mrc-train-signal, at: signal-signal-block}
  ks-hold: {kind: call, graph: mrc-train-signal, at: ks-hold}
  hold: {kind: call, graph: mrc-train-signal, at: hold}
  white-lamp: {kind: call, graph: mrc-train-signal, at: lamp-line}
  again: {kind: call, graph: mrc-train-signal, at: again}
  section-bridged: {kind: call, graph: mrc-train-signal, at: section-bridged}
  shunt: {kind: call, graph: mrc-train-signal, at: shunt}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  km-hold:
    kind: cause
    text: Реле КМ не блокируется в блоке конца маршрута
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [km-locked.open, km-own.open]
    next: trace
  end-block:
    kind: cause
    text: Цепь реле МС оборвана в блоке конца маршрута
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-hostile.open, signal-km.open]
    next: trace
  passing-section:
    kind: cause
    text: Цепь подпитки МС оборвана в блоке первой секции
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [passing-first.open]
    next: trace
  passing-signal:
    kind: cause
    text: Цепь подпитки МС оборвана в блоке светофора
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [passing-own.open, passing-approach.open]
    next: trace
  passing-bridged:
    kind: cause
    text: Цепь подпитки МС не размыкается при освобождении участка перед светофором
    retest: Вместе со старшим электромехаником проверьте, что белый огонь гаснет, когда состав освободил участок перед светофором.
    remedy: Если известитель приближения без тока, проверьте его цепь. Иначе найдите сообщение проводов на розетке блока светофора или замените блок. Сообщите диспетчеру ШЧ.
    who: ШН, старший электромеханик
    place: relay-room
    forms: [apparatus]
    faults: [approach-bridge.short]
