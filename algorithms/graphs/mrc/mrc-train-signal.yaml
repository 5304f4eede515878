id: mrc-train-signal
title: "МРЦ: не открывается поездной светофор"
family: mrc
covers: [mrc.train-signal]
provenance: reconstructed
about: Вместо рисунка 6.1.6, которого нет в нашем экземпляре Сборника. Причины отказа двух жёлтых огней названы в разделе 6.2.12. Цепь сигнального реле взята из учебного описания БМРЦ, лампы питаются с поста.
order: 20
circuit: mrc-train
symptoms:
  - Белая полоса есть, а поездной светофор не открывается
  - Входной не открывается на два жёлтых, полоса проходит
keywords: [сигнальное реле, огневое реле, два жёлтых огня, боковой путь, повторное открытие, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП задать тот же маршрут. Должна пройти белая полоса и открыться светофор. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: sign}
  sign:
    kind: ask
    text: Попросите ДСП открыть светофор. Следите за повторителем.
    why: Сигнальное реле встаёт через противоповторное, а держится через огневое.
    caution: Пробуйте, только когда к светофору никто не движется. Если он горел разрешающим при занятом участке, не открывайте его, а сразу выберите этот ответ.
    source: "6.2.3, 6.2.12"
    place: panel
    who: ДСП
    minutes: 0.3
    disturbs: true
    needs: [not-trailed]
    probe: {watch: complaint}
    answers:
      closed: {text: Не открывается совсем, when: [clear], next: n-relay}
      closes: {text: Открывается и через несколько секунд закрывается, when: [hold], next: ks-relay}
      side: {text: Не открывается только на два жёлтых огня, when: [side], next: lower-fire}
      again: {text: "Не открывается только повторно, в замкнутом маршруте", when: [reopen], next: again}
      stays: {text: Остаётся открытым при занятом участке, when: [intrude, occupy, enter], next: warn}
      later: {text: "Перекрывается сам, но не сразу и не всегда", next: self-closing}
  n-relay:
    kind: ask
    text: Посмотрите на реле Н в сигнальном блоке.
    why: После замыкания маршрута оно должно остаться под током по своей цепи.
    place: relay-room
    minutes: 0.5
    probe: {look: signal-block}
    answers:
      down: {text: Отпало, when: [n-down], next: n-hold}
      up: {text: Под током, when: [n-up], next: signal-signal-block}
  signal-signal-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом сигнального блока, которым цепь сигнального реле уходит к стрелкам и секциям.
    detail: Маршрут должен быть замкнут, а реле КС и противоповторное — под током.
    why: Если плюса нет, под подозрением часть цепи до этой точки, если есть — часть цепи за этой точкой.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-signal-block, m]}
    low: signal-in
    ok: signal-first-block
  signal-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом блока, которым обмотка сигнального реле соединена с наборным блоком.
    why: Если плюса нет, под подозрением предохранитель или наборный блок светофора, если есть — обмотка или сигнальный блок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-in, m]}
    low: signal-fused
    ok: signal-out
    cannot: trace
  signal-fused:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом предохранителя в цепи сигнального реле.
    why: Если плюса нет, под подозрением предохранитель, если есть — наборный блок светофора.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-fused, m]}
    low: fuse
    ok: start-block
  signal-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и вторым выводом обмотки сигнального реле, который идёт к контактам КС и Н.
    detail: Если этого вывода нет на розетке блока, нажмите «Не могу проверить».
    why: Если плюса нет, под подозрением обмотка, если есть — сигнальный блок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-out, m]}
    low: coil
    ok: signal-block
    cannot: trace
  signal-first-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом блока первой секции в цепи сигнального реле.
    why: Если плюса нет, под подозрением стрелочный блок или блок первой секции, если есть — часть цепи за этой точкой.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-first-block, m]}
    low: signal-point-block
    ok: signal-plugged
  signal-point-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом стрелочного блока в цепи сигнального реле.
    detail: Нужен стрелочный блок между сигнальным и блоком первой секции. Если по схеме его там нет, нажмите «Не могу проверить».
    why: Если плюса нет, под подозрением стрелочный блок, если есть — блок первой секции.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-point-block, m]}
    low: point-block
    ok: first-block
    cannot: first-block
  signal-plugged:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом следующего по маршруту блока в цепи сигнального реле.
    why: Если плюса нет, под подозрением разъём с проводом, если есть — остальные блоки маршрута.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-plugged, m]}
    low: plug
    ok: signal-second-block
  signal-second-block:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом блока последней секции в цепи сигнального реле.
    why: Если плюса нет, обрыв между первой секцией и этой точкой, если есть — в блоке пути.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [signal-second-block, m]}
    low: second-block
    ok: track-block

  # The relay picks up and does not hold
  ks-relay:
    kind: ask
    text: После перекрытия посмотрите на реле КС в сигнальном блоке.
    why: Когда противоповторное реле отпало, цепь КС держится через собственный контакт.
    place: relay-room
    minutes: 0.5
    probe: {look: signal-block}
    answers:
      down: {text: Отпало, when: [ks-down], next: ks-hold}
      up: {text: Под током, when: [ks-up], next: upper-fire}
  upper-fire:
    kind: ask
    text: Попросите ДСП открыть светофор повторно и посмотрите на огневое реле разрешающего огня.
    why: Без него сигнальное реле не блокируется.
    source: "6.2.1.6"
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: lights-block, set: [start, pressed]}
    answers:
      up: {text: Встаёт, when: [fire-upper-up], next: hold}
      down: {text: Не встаёт, when: [fire-upper-down], next: upper-line}
  upper-line:
    kind: measure
    text: Измерьте на кроссе напряжение на жилах разрешающего огня.
    detail: Напряжение есть, только пока сигнальное реле под током. Подключите прибор и попросите ДСП открыть светофор повторно. Если лампы питаются из релейного шкафа, измеряйте на его клеммах.
    why: Так схема включения отделяется от кабеля и светофора.
    caution: В цепи огня опасное напряжение.
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: mrc.lamp-line
    probe: {volts_ac: [upper-line, lamp-return], set: [start, pressed]}
    low: lamp-supply
    ok: upper-lamp
  upper-lamp: {kind: call, graph: interlocking-lamp, at: socket}
  lower-fire:
    kind: ask
    text: Попросите ДСП открыть светофор повторно и посмотрите на огневые реле обоих жёлтых огней.
    why: Два жёлтых держатся, только когда горят обе лампы.
    source: "6.2.12"
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: lights-block, set: [start, pressed]}
    answers:
      lower: {text: Не встаёт реле нижнего огня, when: [fire-down], next: lamp-line}
      upper: {text: "Нижнее встаёт, верхнее нет", when: [fire-upper-down], next: upper-side}
      both: {text: Встают оба, next: hold}
  upper-side:
    kind: measure
    text: Измерьте на кроссе напряжение на жилах верхнего жёлтого огня.
    detail: Напряжение есть, только пока сигнальное реле под током. Подключите прибор и попросите ДСП открыть светофор повторно. Если лампы питаются из релейного шкафа, измеряйте на его клеммах.
    why: Так схема включения отделяется от кабеля и светофора.
    caution: В цепи огня опасное напряжение.
    source: "6.2.12"
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: mrc.lamp-line
    probe: {volts_ac: [upper-line, lamp-return], set: [start, pressed]}
    low: switching
    ok: upper-lamp
  lamp-line:
    kind: measure
    text: Измерьте на кроссе напряжение на жилах огня, который не загорается.
    detail: Напряжение есть, только пока сигнальное реле под током. Подключите прибор и попросите ДСП открыть светофор повторно. Если лампы питаются из релейного шкафа, измеряйте на его клеммах.
    why: Если напряжение уходит в кабель, на посту искать нечего.
    caution: В цепи огня опасное напряжение.
    source: "6.2.12"
    place: relay-room
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: mrc.lamp-line
    probe: {volts_ac: [lamp-line, lamp-return], set: [start, pressed]}
    low: lamp-supply
    ok: socket
  lamp-supply:
    kind: measure
    text: Измерьте напряжение после предохранителя огней этого светофора.
    why: Если оно есть, цепь рвётся на контактах или обмотке огневого реле.
    caution: В цепи огня опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: mrc.lamp-line
    probe: {volts_ac: [lamp-fused, lamp-return]}
    low: lamp-fuse
    ok: switching
  socket:
    kind: measure
    text: При открытии светофора измерьте напряжение на ламподержателе.
    detail: Возьмите с собой запасную лампу.
    why: Если напряжение дошло, дело в лампе.
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: "6.2.12"
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    minutes: 3
    disturbs: true
    norm: mrc.lamp-socket
    probe: {volts_ac: [socket, socket-return], set: [start, pressed]}
    low: lamp-far
    ok: lamp
  lamp-far:
    kind: measure
    text: При открытии светофора измерьте напряжение на первичной обмотке сигнального трансформатора.
    why: Так кабель отделяется от трансформатора и проводов головки.
    caution: В цепи огня опасное напряжение.
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    minutes: 2
    disturbs: true
    norm: mrc.lamp-line
    probe: {volts_ac: [lamp-far, lamp-far-return], set: [start, pressed]}
    low: cable
    ok: transformer
  again:
    kind: ask
    text: Пока ДСП держит начальную кнопку, посмотрите на кнопочное реле.
    why: При повторном открытии оно стоит до срабатывания сигнального реле и питает его от полюса ПГ.
    source: "6.2.1.6, 6.2.3, 6.2.7"
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: start-block}
    answers:
      up: {text: Под током, when: [kn-up], next: again-contact}
      down: {text: Без тока, when: [kn-down], next: start-button}

  # A wrong-side failure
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
      section: {text: Отпало реле секции, when: [first, second], next: section-bridged}
      track: {text: Отпало реле пути приёма, when: [destination], next: track-bridged}
      up: {text: Реле или повторитель остаётся под током, when: [free], next: shunt}
  start-button: {kind: call, graph: mrc-start-button, at: sign}
  self-closing: {kind: call, graph: mrc-self-closing}
  shunt-loss: {kind: call, graph: track-shunt-loss}
  lamp-search: {kind: call, graph: interlocking-lamp, at: outgoing}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  n-hold:
    kind: cause
    text: Начальное реле не блокируется в сигнальном блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [n-locked.open, n-own.open]
    next: trace
  fuse:
    kind: cause
    text: Перегорел предохранитель сигнального реле
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-signal.blown]
    next: trace
  start-block:
    kind: cause
    text: Цепь сигнального реле оборвана в наборном блоке светофора
    detail: В ней стоят тыловой контакт кнопочного и фронтовой противоповторного реле.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-kn.open, signal-pp.open]
    next: trace
  coil:
    kind: cause
    text: Оборвана обмотка сигнального реле
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-coil.open]
    next: trace
  signal-block:
    kind: cause
    text: Цепь сигнального реле оборвана на контактах КС, Н или ОТ сигнального блока
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-ks.open, signal-n.open, signal-ot.open]
    next: trace
  point-block:
    kind: cause
    text: Цепь сигнального реле оборвана в стрелочном блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-points.open]
    next: trace
  first-block:
    kind: cause
    text: Цепь сигнального реле оборвана в блоке первой секции
    detail: Цепь законно размыкает реле РИ, если нажата кнопка разделки этой секции.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-lock-first.open, signal-ri-first.open]
    next: trace
  plug:
    kind: cause
    text: Потерян контакт между блоками в цепи сигнального реле
    remedy: Осмотрите ножи и гнёзда обоих блоков и провод между ними. Закрепите блок, восстановите пайку или замените разъём.
    who: ШН
    place: relay-room
    faults: [signal-plug.open]
    next: trace
  second-block:
    kind: cause
    text: Цепь сигнального реле оборвана за первой секцией, в одном из следующих блоков
    detail: Делите цепочку блоков пополам, пока не останется один. Цепь законно размыкает реле РИ, если нажата кнопка разделки его секции.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-lock-second.open, signal-ri-second.open]
    next: trace
  track-block:
    kind: cause
    text: Цепь сигнального реле оборвана в блоке пути
    detail: Сначала убедитесь, что путь свободен. В маршруте отправления здесь проверяются участок удаления и ключ-жезл.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-destination.open]
    next: trace
  ks-hold:
    kind: cause
    text: Реле КС не блокируется в сигнальном блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [ks-own.open]
    next: trace
  hold:
    kind: cause
    text: Оборвана цепь блокировки сигнального реле через контакты огневых
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-own.open, signal-upper.open, signal-fire.open]
    next: trace
  lamp-fuse:
    kind: cause
    text: Перегорел предохранитель огней светофора
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-lamps.blown]
    next: lamp-search
  switching:
    kind: cause
    text: Обрыв в схеме включения лампы, в блоке светофора
    source: "6.2.12"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [lamp-signal.open, upper-coil.open, fire-coil.open, upper-fire.open]
    next: lamp-search
  lamp:
    kind: cause
    text: Перегорела лампа
    detail: "Если при открытии лампа вспыхивает, она цела. Тогда не встаёт огневое реле: ищите дальше."
    source: "6.2.12"
    remedy: Замените лампу проверенной, того же типа и мощности, и измерьте напряжение на ней.
    who: ШН
    place: signal
    spares: [Светофорная лампа того же типа]
    forms: [lamp]
    faults: [lamp.burnt]
    next: lamp-search
  cable:
    kind: cause
    text: Оборвана сигнальная жила кабеля
    source: "6.2.12"
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. На запасную жилу переходите по действующим инструкциям, с проверкой показаний.
    who: ШН, кабельная бригада
    place: signal
    forms: [cable-failure]
    faults: [lamp-core.open, lamp-return-core.open]
    next: lamp-search
  transformer:
    kind: cause
    text: Неисправен сигнальный трансформатор или провод от него к лампе
    remedy: Сняв напряжение, проверьте провода головки. Если они целы, замените трансформатор и измерьте напряжение на лампе.
    who: ШН
    place: signal
    spares: [Сигнальный трансформатор того же типа]
    forms: [apparatus]
    faults: [transformer.open]
    next: lamp-search
  again-contact:
    kind: cause
    text: Фронтовой контакт кнопочного реле не подаёт ПГ на сигнальное реле
    source: "6.2.7"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [signal-again.open]
    next: trace
  section-bridged:
    kind: cause
    text: Цепь КС замкнута в обход контакта путевого реле секции
    remedy: Найдите сообщение проводов или забытую перемычку на розетке блока и устраните. Если монтаж чист, замените блок. Сообщите диспетчеру ШЧ.
    who: ШН, старший электромеханик
    retest: "Вместе со старшим электромехаником проверьте зависимость: при занятии каждого участка маршрута светофор должен закрываться."
    place: relay-room
    forms: [apparatus]
    faults: [second-bridge.short]
  track-bridged:
    kind: cause
    text: Цепь сигнального реле замкнута в обход контакта реле пути
    remedy: Найдите сообщение проводов или забытую перемычку на розетке блока и устраните. Если монтаж чист, замените блок. Сообщите диспетчеру ШЧ.
    who: ШН, старший электромеханик
    retest: "Вместе со старшим электромехаником проверьте зависимость: при занятии каждого участка маршрута светофор должен закрываться."
    place: relay-room
    forms: [apparatus]
    faults: [destination-bridge.short]
  shunt:
    kind: cause
    text: Участок занят, а путевое реле или его повторитель не отпадает
    caution: Участок показывает ложную свободность. Сразу предупредите ДСП.
    remedy: Проверьте шунтовую чувствительность рельсовой цепи и цепь повторителя. Сообщите диспетчеру ШЧ.
    who: ШН
    retest: "Вместе со старшим электромехаником проверьте зависимость: при занятии каждого участка маршрута светофор должен закрываться."
    place: rails
    forms: [track-circuit]
    next: shunt-loss
