id: block-tonal-two-red
title: "Автоблокировка с ТРЦ: две точки горят красным"
family: block
covers: [block.tonal-two-red]
provenance: reconstructed
about: От рисунка 4.4 в нашем экземпляре Сборника осталась только подпись. Алгоритм ищет то, что у двух соседних светофоров общее, — защитный участок, генератор, питание и кабель.
order: 31
symptoms: [Автоблокировка с ТРЦ — две точки подряд горят красным]
keywords: [АБТ, тональная автоблокировка, защитный участок, два красных]
retest: Убедитесь, что при свободных участках оба светофора горят разрешающими огнями.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что оба блок-участка свободны. Получите согласие на работу и проверьте запись в ДУ-46.
    why: Два красных огня подряд даёт и настоящий вагон на защитном участке.
    place: panel
    next: relays
  relays:
    kind: ask
    text: Начните с дальнего по ходу поезда из двух светофоров. Посмотрите на реле в его шкафу.
    why: Рельсовые цепи возле него входят и в его блок-участок, и в участок, который проверяет предыдущий светофор.
    place: cabinet
    minutes: 2
    answers:
      dead: {text: Не работает вся аппаратура рельсовых цепей, next: supply}
      track: {text: Без тока одно или два путевых реле, next: track}
      line: {text: "Путевые под током, линейное без тока", next: outgoing}
      up: {text: Путевые и линейные под током, next: common}
  outgoing:
    kind: ask
    text: Проверьте напряжение линейной цепи, уходящей из этого шкафа к предыдущему светофору.
    why: Если оно есть, второй красный огонь вызван не этим шкафом.
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Нет, next: this-signal}
      present: {text: Есть, next: cables}
  cables:
    kind: ask
    text: Узнайте у диспетчера ШЧ, не было ли на перегоне земляных работ, грозы или отказа других цепей в том же кабеле.
    why: Две линейные цепи редко отказывают порознь в одно время.
    place: cabinet
    minutes: 3
    answers:
      cable: {text: Были работы или отказали другие цепи, next: cable}
      storm: {text: Была гроза или сработала защита электровоза, next: storm}
      nothing: {text: Ничего не было, next: this-signal}
    cannot: this-signal
  common:
    kind: ask
    text: Проверьте питание повторителей, сигнальных реле и линейных цепей этого шкафа.
    why: От него зависят и свой светофор, и предыдущий.
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      absent: {text: Нет или занижено, next: supply}
      present: {text: В норме, next: repeaters}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: this-signal}
  track: {kind: call, graph: block-tonal-track, at: input, next: this-signal}
  storm: {kind: call, graph: block-overvoltage, at: contacts, next: this-signal}
  repeaters: {kind: call, graph: block-tonal-one-red, at: signal-relay}
  this-signal: {kind: call, graph: block-tonal-one-red, at: relays}
  cable:
    kind: cause
    forms: [cable-cut]
    text: Вероятно, повреждён кабель с линейными цепями обеих точек
    remedy: Осмотрите трассу в месте работ и подтвердите повреждение измерением жил. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: this-signal
