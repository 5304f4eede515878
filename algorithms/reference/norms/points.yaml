- {id: point.knife-depth, low: 9, unit: mm, basis: manual, source: "2.1",
   title: Глубина врубания ножей автопереключателя}
- {id: point.ruler-gap, low: 1, high: 3, unit: mm, basis: manual, source: "2.1, таблица 1.1.2, п. 6",
   title: Зазор между зубом ножевого рычага и вырезом контрольной линейки}
- {id: point.control-voltage, low: 19, unit: V, current: dc, basis: model,
   title: Напряжение контрольной батареи в цепи стрелки,
   compare: Сравните с номинальным напряжением контрольной батареи поста.}
- {id: point.working-voltage, low: 160, unit: V, current: dc, basis: model,
   title: Рабочее напряжение стрелки,
   compare: Сравните с рабочим напряжением по схеме или на исправной стрелке.}
- {id: point.working-pulse, low: 160, unit: V, current: dc, basis: model,
   title: Бросок рабочего напряжения,
   compare: "В норме — отчётливый бросок, даже неполный. Ниже нормы — броска нет. Ровное контрольное напряжение за бросок не считайте."}
- {id: point.working-loaded, low: 160, unit: V, current: dc, basis: model,
   title: Рабочее напряжение под нагрузкой,
   compare: Сравните с номинальным напряжением двигателя.}
- {id: point.detection-dc, low: 50, unit: V, current: dc, basis: model,
   title: Постоянное напряжение на реле ОК,
   compare: Сравните с напряжением на реле ОК исправной стрелки.}
- {id: point.detection-ac, low: 100, unit: V, current: ac, basis: model,
   title: Переменное напряжение контрольной цепи,
   compare: "В норме — не меньше, чем в линии исправной стрелки, имеющей контроль."}
- {id: point.detection-supply, low: 140, unit: V, current: ac, basis: model,
   title: Напряжение контрольного трансформатора,
   compare: Сравните с напряжением по схеме или у трансформатора исправной стрелки.}
- {id: point.detection-capacitor, low: 1, high: 90, unit: V, current: ac, basis: model,
   title: Переменное напряжение на конденсаторе контрольной цепи,
   compare: "Ниже нормы — ноль даже на малом пределе. Несколько вольт — норма. Выше нормы — больше половины напряжения трансформатора."}
- {id: point.line-resistance, low: 600, unit: ohm, basis: model,
   title: Сопротивление линии стрелки без двигателя,
   compare: "В норме — не меньше сопротивления резистора выпрямительного блока по схеме."}
- {id: point.rectifier-reverse, low: 3, unit: kohm, basis: model,
   title: Обратное сопротивление выпрямительного блока,
   compare: "В норме — в несколько раз больше, чем при другой полярности щупов."}
- {id: point.friction-current, low: 2.6, high: 3.6, unit: A, basis: model,
   title: Ток при работе на фрикцию,
   compare: Сравните с током фрикции для этого двигателя и перевода по документации стрелки.}
- {id: point.lamp-voltage, low: 19, unit: V, basis: model,
   title: Напряжение на лампе пульта,
   compare: Сравните с напряжением на соседней горящей лампе.}
- {id: point.blade-gap, high: 3.99, unit: mm, basis: manual, source: "2.1, таблица 1.1.1",
   title: Зазор между остряком и рамным рельсом у запертой стрелки,
   note: "По Сборнику — меньше 4 мм; предел записан как 3,99, чтобы ровно 4 мм не считались нормой. С шаблоном 4 мм стрелка не должна запираться, с шаблоном 2 мм — должна."}
- {id: point.phase-voltage, low: 190, unit: V, current: ac, basis: model,
   title: Линейное напряжение трёхфазной рабочей цепи,
   compare: Сравните с напряжением по схеме или между теми же фазами исправной стрелки.}
- {id: point.phase-pulse, low: 160, unit: V, current: ac, basis: model,
   title: Бросок линейного напряжения при пуске,
   compare: "В норме — как при пуске исправной стрелки. Без одной фазы обмотки двигателя делят напряжение, и бросок примерно вдвое меньше."}
- {id: point.motor-loop, low: 20, high: 70, unit: ohm, basis: model,
   title: Сопротивление цепи двух обмоток трёхфазного двигателя,
   compare: "В норме — сумма сопротивлений двух обмоток по паспорту двигателя и жил до места измерения. Обрыв — выше нормы."}
- {id: point.wires-apart, low: 100, unit: kohm, basis: model,
   title: Сопротивление между несоединёнными проводами стрелки,
   compare: "В норме омметр показывает обрыв. Ниже нормы — видны обмотки двигателя."}
- {id: point.start-capacitor, low: 700, unit: uF, basis: model,
   title: Ёмкость конденсатора реле НПС,
   compare: Сравните с номиналом по схеме и допуском на корпусе конденсатора.}
- {id: point.holding-voltage, low: 15, unit: V, current: dc, basis: model,
   title: Напряжение на выходе блока контроля фаз,
   compare: "В норме — отчётливый бросок, как при пуске исправной стрелки. Ниже нормы — броска нет."}
