id: block-tonal-one-red
title: "Автоблокировка с ТРЦ: одна точка горит красным"
family: block
covers: [block.tonal-one-red]
provenance: reconstructed
about: От рисунка 4.3 в нашем экземпляре Сборника осталась только подпись. Алгоритм построен по общему устройству автоблокировки с аппаратурой в шкафах. Названия реле и выводы берите из схемы своей точки.
order: 30
symptoms: [Автоблокировка с ТРЦ — одна точка горит красным без поезда]
keywords: [АБТ, тональная автоблокировка, ложная занятость блок-участка, красный на проходном]
retest: Убедитесь, что при свободных участках светофор горит разрешающим огнём, а коды ему соответствуют.
repairs_disturb: true
changes:
  line-off:
    title: Линейная цепь отключена на питающей её точке
    do: Отключите жилы линейной цепи, уходящие к точке с красным огнём. Пометьте их.
    undo: Подключите жилы на прежние зажимы, не меняя их местами.
    why: Без линии видно, исправен ли её источник.
    caution: Перепутанные жилы могут изменить огонь светофора.
    place: next-cabinet
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что блок-участок и защитный участок за ним свободны. Получите согласие на работу и проверьте запись в ДУ-46.
    why: Работа в шкафах может изменить огни светофоров перед поездом.
    place: panel
    next: relays
  relays:
    kind: ask
    text: В шкафу светофора с красным огнём посмотрите на путевые и линейные реле.
    why: Ближние рельсовые цепи проверяются в этом шкафу, а состояние дальних приходит по линейной цепи.
    place: cabinet
    minutes: 2
    answers:
      dead: {text: "Без тока всё, индикация приборов погасла", next: supply}
      track: {text: Без тока путевое реле, next: track}
      line: {text: "Путевые под током, линейное без тока", next: line-volts}
      up: {text: Все под током, next: signal-relay}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: unknown}
  track: {kind: call, graph: block-tonal-track, at: input, next: unknown}
  line-volts:
    kind: measure
    text: Измерьте напряжение на обмотке линейного реле.
    why: Так реле отделяется от линии и соседней точки.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.line-relay
    any_polarity: true
    low: line-in
    ok: line-relay
    high: line-relay
  line-in:
    kind: ask
    text: Проверьте напряжение линейной цепи на вводных клеммах шкафа.
    why: Прежде чем ехать на соседнюю точку, исключите монтаж этой.
    place: cabinet
    instrument: Вольтметр постоянного тока
    answers:
      present: {text: Есть, next: wiring}
      absent: {text: Нет или занижено, next: far-relays}
  far-relays:
    kind: ask
    text: На следующей точке по ходу поезда посмотрите на реле, контакты которых стоят в этой линейной цепи.
    why: Цепь размыкается там при занятости дальних рельсовых цепей, а в схемах с переносом красного — и при погасшем красном огне.
    place: next-cabinet
    minutes: 3
    answers:
      dead: {text: Шкаф без питания, next: supply}
      track: {text: Без тока путевое реле, next: track}
      lamp: {text: Без тока огневое реле, next: lamp}
      up: {text: Все под током, next: line-out}
  line-out:
    kind: ask
    text: Проверьте напряжение линейной цепи на выходных клеммах этого шкафа.
    why: Если оно уходит и не приходит, оборван кабель.
    place: next-cabinet
    instrument: Вольтметр постоянного тока
    answers:
      present: {text: Есть, next: cable-open}
      absent: {text: Нет или занижено, next: lift}
  lift: {kind: act, makes: line-off, next: unloaded}
  unloaded:
    kind: ask
    text: Снова проверьте напряжение со стороны шкафа.
    why: Если без линии оно вернулось, замкнуты жилы или источник не держит нагрузку.
    place: next-cabinet
    instrument: Вольтметр постоянного тока
    needs: [line-off]
    answers:
      restored: {text: Вернулось, next: line-ohms}
      down: {text: По-прежнему нет или занижено, next: line-source}
  line-ohms:
    kind: ask
    text: Измерьте сопротивление между отключёнными жилами. Сравните с сопротивлением линейного реле и кабеля по схеме.
    why: Без нагрузки напряжение возвращается и при плохом контакте со стороны источника.
    place: next-cabinet
    instrument: Омметр
    minutes: 3
    needs: [line-off]
    answers:
      lower: {text: Заметно меньше, next: cable-short}
      normal: {text: Не меньше, next: line-source}
  signal-relay:
    kind: ask
    text: Посмотрите на повторители путевых реле и сигнальные реле.
    why: Все условия для разрешающего огня выполнены. Осталась цепь от этих реле до ламп.
    place: cabinet
    answers:
      down: {text: Одно из них без тока, next: repeater}
      up: {text: Под током, next: lamp-circuit}
  line-relay:
    kind: cause
    forms: [apparatus]
    text: Линейное реле не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
    next: unknown
  wiring:
    kind: cause
    text: Линейная цепь оборвана в шкафу с красным огнём
    remedy: Пройдите с вольтметром от ввода через приборы защиты и контакты до обмотки реле. Восстановите цепь.
    who: ШН
    place: cabinet
    next: unknown
  lamp:
    kind: cause
    forms: [lamp]
    text: На следующем светофоре не горит огонь, и красный перенесён сюда
    detail: Если погас красный, выясните и то, почему тот светофор закрыт.
    remedy: Проверьте лампу, её цепь и огневое реле. Замените неисправное.
    who: ШН
    place: next-cabinet
    next: far-relays
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв линейной цепи между точками
    remedy: Проверьте зажимы по концам и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: unknown
  cable-short:
    kind: cause
    forms: [cable-failure]
    text: Замыкание жил линейной цепи
    remedy: Проверьте разрядники на обоих концах, затем кабель. Устраните замыкание.
    who: ШН, кабельная бригада
    place: line
    undoes: line-off
    next: unknown
  line-source:
    kind: cause
    text: Следующая точка не даёт напряжения в линейную цепь
    caution: Не ставьте перемычки на контакты путевых реле.
    remedy: Проверьте блок питания линейной цепи, его предохранитель и контакты до выходных клемм. Замените неисправное.
    who: ШН
    place: next-cabinet
    undoes: line-off
    next: unknown
  repeater:
    kind: cause
    forms: [apparatus]
    text: Не срабатывает повторитель или сигнальное реле
    remedy: Проверьте напряжение на обмотке. Если оно есть, замените реле. Если нет, найдите по схеме контакт, на котором оно пропадает.
    who: ШН
    place: cabinet
    next: unknown
  lamp-circuit:
    kind: cause
    text: Неисправна цепь переключения огней светофора
    remedy: Проверьте по схеме контакты сигнальных реле, разрешающие лампы и их огневые реле. Замените неисправное.
    who: ШН
    place: cabinet
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по принципиальной схеме точки.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Перегон, номер точки, какие реле без тока, измеренные напряжения.
