id: block-tonal-three-red
title: "Автоблокировка с ТРЦ: три точки горят красным"
family: block
covers: [block.tonal-three-red]
provenance: reconstructed
about: От рисунка 4.6 в нашем экземпляре Сборника осталась только подпись. Алгоритм ищет общую причину — электроснабжение, направление движения, среднюю точку и магистральный кабель.
order: 33
symptoms: [Автоблокировка с ТРЦ — три точки подряд горят красным]
keywords: [АБТ, тональная автоблокировка, три красных, весь перегон красный]
retest: Убедитесь, что при свободных участках все три светофора горят разрешающими огнями.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что участки свободны. Получите согласие на работу и проверьте запись в ДУ-46.
    why: Работа в шкафах может изменить огни светофоров перед поездом.
    place: panel
    next: history
  history:
    kind: ask
    text: Узнайте у ДСП и диспетчера ШЧ, с чем совпал отказ.
    why: У трёх точек сразу причина обычно общая, и её можно назвать до выезда.
    place: panel
    minutes: 3
    answers:
      power: {text: С отключением или переключением линии электроснабжения, next: supply}
      direction: {text: Со сменой направления, next: direction}
      storm: {text: С грозой или срабатыванием защиты электровоза, next: storm}
      digging: {text: С земляными или путевыми работами, next: other-pairs}
      nothing: {text: Ни с чем, next: middle}
    cannot: middle
  direction:
    kind: ask
    text: Сравните положение реле направления на этих точках с направлением, установленным на станциях.
    why: Точка, которая не развернулась, неверно подключает линейные цепи к обеим соседним.
    place: cabinet
    minutes: 10
    answers:
      differs: {text: На одной из точек не совпадает, next: not-turned}
      same: {text: Везде совпадает, next: middle}
  middle:
    kind: ask
    text: Посмотрите на аппаратуру в шкафу средней из трёх точек.
    why: Её генераторы, приёмники и линейные цепи работают на обе стороны.
    place: cabinet
    minutes: 3
    answers:
      dead: {text: Индикация генераторов и приёмников погасла, next: supply}
      track: {text: "Питание есть, без тока путевые реле", next: track}
      line: {text: "Путевые под током, линейные без тока", next: other-pairs}
      up: {text: Путевые и линейные под током, next: two-red}
  other-pairs:
    kind: ask
    text: Проверьте на вводе шкафа напряжение в других цепях магистрального кабеля.
    detail: Например, в цепях смены направления, извещения и двойного снижения напряжения.
    why: При повреждении кабеля пропадают сразу несколько цепей.
    place: cabinet
    instrument: Вольтметр
    minutes: 5
    answers:
      many: {text: Пропало в нескольких, next: cable}
      sound: {text: В остальных есть, next: two-red}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: two-red}
  track: {kind: call, graph: block-tonal-track, at: input, next: two-red}
  storm: {kind: call, graph: block-overvoltage, at: contacts, next: middle}
  two-red: {kind: call, graph: block-tonal-two-red, at: relays}
  not-turned:
    kind: cause
    forms: [direction-change]
    text: Сигнальная точка не сменила направление
    caution: Не перебрасывайте якорь реле рукой.
    remedy: Проверьте ток в цепи смены направления, реле направления и его повторители. Замените неисправное и попросите обоих ДСП сменить направление.
    who: ШН
    place: cabinet
    next: middle
  cable:
    kind: cause
    forms: [cable-cut]
    text: Повреждён магистральный кабель
    remedy: Сообщите диспетчеру ШЧ. Найдите участок, измеряя напряжение на соседних точках. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: two-red
