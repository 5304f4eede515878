# Limits are inclusive. `source` is a section of the manual.

- {id: direction.loaded, low: 60, high: 90, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления под нагрузкой}
- {id: direction.open-circuit, low: 110, high: 150, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления на холостом ходу}

- {id: alsn.first-gap, low: 0.12, high: 0.18, unit: s, basis: manual, source: "5.1",
   title: Первый интервал кода «З» или «Ж» на входном конце}
- {id: alsn.protective-resistance, low: 0.28, unit: ohm, basis: manual, source: "5.1",
   title: Защитное сопротивление тональной РЦ вместе с проводами}
- {id: alsn.ri-coil, low: 10, high: 14, unit: V, basis: manual, source: "5.2.2",
   title: Напряжение на обмотке реле РИ}
- {id: alsn.branch-receiver, low: 0.36, unit: V, basis: manual, source: "5.3.2.4",
   title: "Приёмник бокового пути (схема КЗО) при шунте 0,01 Ом на главном"}

- {id: magnet.joint, low: -10, high: 10, unit: mT, basis: manual, source: "5.3.2.4",
   title: Намагниченность изолирующего стыка}
- {id: magnet.check-rail, low: -5, high: 5, unit: mT, basis: manual, source: "5.3.2.4",
   title: Намагниченность концов контррельса}
- {id: magnet.wing-rail, low: -3, high: 3, unit: mT, basis: manual, source: "5.3.2.4",
   title: Намагниченность концов усовика}
- {id: magnet.short-rail, low: -2, high: 2, unit: mT, basis: manual, source: "5.3.2.4",
   title: Намагниченность концов рельсовой рубки}

- {id: ecem.distortion, high: 12, unit: "%", basis: manual, source: "10.3.4.3",
   title: Несинусоидальность напряжения фазы}

- {id: ebilock.lamp-15w-day, low: 57, high: 100, unit: mA, basis: manual, source: "11.3.10.2, таблица 11.1",
   title: "Первичный ток лампы 15 Вт, режим «день»"}
- {id: ebilock.lamp-25w-day, low: 95, high: 170, unit: mA, basis: manual, source: "11.3.10.2, таблица 11.1",
   title: "Первичный ток лампы 25 Вт, режим «день»"}
- {id: ebilock.lamp-voltage, low: 10.5, high: 12, unit: V, basis: manual, source: "11.3.10.2",
   title: Напряжение на светофорной лампе ЖЛС}
- {id: ebilock.frequency, low: 45, high: 55, unit: Hz, basis: manual, source: "11.3.10.2.4",
   title: Частота питания платы LMP}
- {id: ebilock.insulation, low: 20, unit: kohm, basis: manual, source: "11.3.10.2.5",
   title: "Изоляция сигнального кабеля: порог аларма 5D"}
- {id: ebilock.point-loop, high: 100, unit: ohm, basis: manual, source: "11.3.10.3.2",
   title: Шлейф рабочих жил стрелки с обмотками двигателя}
- {id: ebilock.point-detection, low: 17, high: 27, unit: V, current: dc, basis: manual, source: "11.3.10.3.6",
   title: Контрольная цепь стрелки на стативе ОК}

- {id: power.phase-supply, low: 198, high: 242, unit: V, current: ac, basis: manual, source: "12.2.1",
   title: Фазное напряжение на входе панели ПВ1-ЭЦК}
- {id: power.dc-supply, low: 21.6, high: 28.6, unit: V, current: dc, basis: manual, source: "12.2.1",
   title: Постоянное напряжение питания панели ПВ1-ЭЦК}
- {id: power.changeover, low: 78, high: 84, unit: s, basis: manual, source: "12.2.1",
   title: Выдержка возврата нагрузки на восстановившийся фидер}
- {id: power.phase-minimum, low: 191, unit: V, current: ac, basis: manual, source: "12.2.2.2",
   title: Наименьшее фазное напряжение фидера на панели ПВ1-ЭЦК}

- {id: point.knife-depth, low: 9, unit: mm, basis: manual, source: "2.1",
   title: Глубина врубания ножей автопереключателя}
- {id: point.ruler-gap, low: 1, high: 3, unit: mm, basis: manual, source: "2.1, таблица 1.1.2, п. 6",
   title: Зазор между зубом ножевого рычага и вырезом контрольной линейки}

# No source gives these. The figures suit the model only; in a real run the mechanic judges by `compare`.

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
- {id: point.friction-current, low: 2.6, high: 3.6, unit: A, current: dc, basis: model,
   title: Ток при работе на фрикцию,
   compare: Сравните с током фрикции для этого двигателя и перевода по документации стрелки.}
- {id: point.lamp-voltage, low: 19, unit: V, basis: model,
   title: Напряжение на лампе пульта,
   compare: Сравните с напряжением на соседней горящей лампе.}

# Each track circuit has its own нормаль (the manual, section 3). The register supplies the limits.

- {id: track.feed-voltage, unit: V, basis: site, title: Напряжение на питающем трансформаторе РЦ,
   compare: Сравните с нормалью этой рельсовой цепи.}
- {id: track.relay-voltage, unit: V, basis: site, title: Напряжение на путевом реле при свободной РЦ,
   compare: Сравните с нормалью этой рельсовой цепи.}
