id: power-pp25-eck
title: Панель ПП25-ЭЦК
family: power
covers: [power.pp25-eck]
provenance: reconstructed
about: Раздел 12.4 состоит из одного рисунка, которого в нашем экземпляре Сборника нет. Алгоритм построен по узлам — ввод, местные и путевые преобразователи, фазирование, лучи. Клеммы и номиналы берите из схемы панели.
order: 40
symptoms: [Сразу заняты все рельсовые цепи 25 Гц или целая их группа]
keywords: [ПП25, преобразовательная панель, ПЧ50/25, преобразователь частоты, луч, местные элементы, фазирующее устройство]
retest: Убедитесь, что напряжения преобразователей и лучей обычные, а свободные секции показывают свободность.
repairs_disturb: true
changes:
  unloaded:
    title: Нагрузка преобразователя отключена
    do: Отключите нагрузку обесточенного преобразователя. Пометьте и изолируйте провода.
    undo: При выключенном преобразователе подключите нагрузку, не меняя провода местами. Включите его.
    why: Так отказ преобразователя отделяется от перегрузки.
    place: power-room
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в панели. Убедитесь, что есть запись в ДУ-46.
    why: Отключение преобразователя даёт занятость всех его рельсовых цепей.
    caution: Панель под опасным напряжением. Конденсаторы преобразователей держат заряд и после отключения.
    place: panel
    next: input
  input:
    kind: measure
    text: Измерьте напряжение сети на входе панели.
    why: Без него не работает ни один преобразователь.
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    norm: power.panel-input
    low: upstream
    ok: outputs
    high: upstream
  outputs:
    kind: ask
    text: Проверьте выходное напряжение каждого местного и путевого преобразователя.
    why: Путевому реле нужны оба напряжения, и притом в верной фазе.
    place: power-room
    instrument: Вольтметр панели или переносный
    minutes: 5
    answers:
      low: {text: У одного из них нет или занижено, next: converter-input}
      normal: {text: У всех обычное, next: beams}
  converter-input:
    kind: ask
    text: Проверьте напряжение на входе этого преобразователя.
    why: Так он отделяется от своей защиты и выключателя.
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    answers:
      tripped: {text: "Нет, сработала защита", next: protection}
      open: {text: "Нет, защита цела", next: before-input-open}
      present: {text: Есть, next: before-unload}
  before-unload: {kind: call, graph: power-permit, at: circuit, next: unload}
  unload: {kind: act, makes: unloaded, needs: [isolation], minutes: 3, next: idle}
  idle:
    kind: ask
    text: Включите преобразователь без нагрузки. Напряжение на выходе появилось?
    why: При перегрузке преобразователь срывается, хотя сам исправен.
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    needs: [unloaded]
    answers:
      runs: {text: "Да, обычное", next: overloaded}
      dead: {text: Нет или занижено, next: before-converter}
  beams:
    kind: ask
    text: Проверьте на выходных клеммах напряжение луча и местного питания занятых секций.
    why: Между преобразователем и клеммами стоят фазирующее устройство, коммутация и защита.
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 3
    answers:
      tripped: {text: "Нет, сработала защита", next: protection}
      absent: {text: "Нет, защита цела", next: phasing-relays}
      present: {text: Есть оба, next: phase}
  phasing-relays:
    kind: ask
    text: Посмотрите на реле фазирующего устройства этого преобразователя.
    why: Одно из них должно подключить нагрузку в нужной фазе.
    place: power-room
    answers:
      none: {text: Не сработало ни одно, next: phasing}
      up: {text: Одно под током, next: beam}
  phase:
    kind: ask
    text: На одном из отпущенных путевых реле проверьте оба напряжения и угол между ними.
    why: При обратной фазе реле не поднимет сектор и при нормальных напряжениях.
    place: relay-room
    instrument: Вольтметр, фазометр
    minutes: 5
    answers:
      wrong: {text: "Напряжения в норме, угол не по нормали", next: phasing}
      missing: {text: Одного из напряжений нет, next: downstream}
      normal: {text: Всё по нормали, next: unknown}
    cannot: unknown
  protection: {kind: call, graph: power-load-circuit, at: history, next: unknown}
  upstream: {kind: call, graph: power-input-panel, next: no-supply}
  no-supply:
    kind: escalate
    text: Панель не получает нормального питания, а причина во вводной панели не найдена.
    who: Диспетчер ШЧ
    tell: Напряжение на входе, состояние фидеров, какие ещё панели без питания.
  before-input-open: {kind: call, graph: power-permit, at: circuit, next: input-open}
  input-open:
    kind: cause
    text: Обрыв в цепи питания преобразователя
    remedy: Проверьте выключатель, контакты коммутации и зажимы. Восстановите цепь при снятом напряжении.
    who: ШН
    place: power-room
    needs: [isolation]
    next: outputs
  overloaded:
    kind: cause
    text: Преобразователь срывается из-за замыкания или перегрузки
    remedy: Подключая лучи по одному, каждый раз при выключенном преобразователе, найдите тот, что сажает напряжение. Устраните в нём замыкание.
    who: ШН
    place: power-room
    undoes: unloaded
    next: unknown
  before-converter: {kind: call, graph: power-permit, at: circuit, next: converter}
  converter:
    kind: cause
    forms: [apparatus]
    text: Неисправен преобразователь частоты или его конденсаторный блок
    remedy: Разрядите конденсаторы и замените преобразователь, сохранив фазировку. Если есть резервный, перейдите на него по схеме панели.
    who: ШН
    place: power-room
    needs: [isolation]
    undoes: unloaded
    next: outputs
  phasing:
    kind: cause
    forms: [apparatus]
    text: Преобразователь не сфазирован
    caution: Не меняйте провода местами, чтобы поднять реле. Это может лишить цепи защиты при сходе стыков.
    remedy: Проверьте, что на фазирующее устройство приходят оба напряжения. Замените его или его реле. Проверьте чередование фаз в рельсовых цепях.
    who: ШН, ШНС
    place: power-room
    next: unknown
  beam:
    kind: cause
    text: Луч отключён внутри панели
    remedy: Проверьте по схеме его выключатель и реле. Если луч отключила автоматика, до включения найдите замыкание.
    who: ШН
    place: power-room
    next: unknown
  downstream:
    kind: cause
    forms: [cable-failure]
    text: Обрыв между панелью и рельсовыми цепями
    remedy: Пройдите с вольтметром от клемм панели через стативы и кросс по общей части занятых секций. Восстановите цепь.
    who: ШН
    place: relay-room
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по схеме панели.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какие секции заняты, напряжения на входе, преобразователях и лучах.
