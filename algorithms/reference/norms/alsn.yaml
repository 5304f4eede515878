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
- {id: alsn.cab-lag, low: 6, high: 8, unit: s, basis: manual, source: "5.1.1",
   title: Время смены огня локомотивного светофора}
- {id: alsn.code-current, unit: A, current: ac, basis: site, title: Кодовый ток АЛСН в рельсах,
   compare: Сравните с регулировочной таблицей нормали этой рельсовой цепи.}
- {id: alsn.length-kptsh-5, low: 107, unit: m, basis: manual, source: "5.2.1",
   title: "Длина кодируемой РЦ при 120 км/ч, КПТШ-5"}
- {id: alsn.length-kptsh-7, low: 127, unit: m, basis: manual, source: "5.2.1",
   title: "Длина кодируемой РЦ при 120 км/ч, КПТШ-7",
   note: "Формула того же раздела при цикле 1,86 с даёт 124 м. Здесь оставлена более строгая цифра Сборника."}
- {id: alsn.asymmetry-dc, high: 6, unit: "%", basis: manual, source: "5.2.3, таблица 5.1",
   title: Коэффициент асимметрии при электротяге постоянного тока,
   note: Для уравнивающего ДТ в тональной РЦ допустимая асимметрия вдвое меньше.}
- {id: alsn.asymmetry-ac, high: 4, unit: "%", basis: manual, source: "5.2.3, таблица 5.1",
   title: Коэффициент асимметрии при электротяге переменного тока,
   note: Для уравнивающего ДТ в тональной РЦ допустимая асимметрия вдвое меньше.}
- {id: alsn.asymmetry-dt-500, high: 60, unit: A, current: dc, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ-0,2-500 и ДТ-0,6-500, тяга постоянного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 30 А.}
- {id: alsn.asymmetry-dt-1000, high: 120, unit: A, current: dc, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ-0,2-1000 и ДТ-0,6-1000, тяга постоянного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 60 А.}
- {id: alsn.asymmetry-dt-1500, high: 180, unit: A, current: dc, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ-0,2-1500 и ДТ-0,4-1500, тяга постоянного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 90 А.}
- {id: alsn.asymmetry-dt1-150, high: 12, unit: A, current: ac, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ1-150, тяга переменного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 6 А.}
- {id: alsn.asymmetry-dt1-300, high: 24, unit: A, current: ac, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ1-300, тяга переменного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 12 А.}
- {id: alsn.asymmetry-dt-500s, high: 40, unit: A, current: ac, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ДТ-0,6-500С, тяга переменного тока",
   note: Для уравнивающего ДТ в тональной РЦ — не более 20 А.}
- {id: alsn.asymmetry-pobs, high: 5, unit: A, basis: manual, source: "5.2.3, таблица 5.1",
   title: "Ток асимметрии: ПОБС-2А и ПОБС-2Г, любой род тяги"}
- {id: alsn.traction-current, low: 10, unit: A, basis: manual, source: "5.2.3",
   title: "Обратный тяговый ток, при котором можно измерять асимметрию"}
- {id: magnet.spare-rail-gap, low: 500, unit: mm, basis: manual, source: "5.3.2.2",
   title: Расстояние между головками рабочего рельса и плети внутри колеи}
- {id: magnet.compass-distance, low: 1, high: 5, unit: cm, basis: manual, source: "5.3.2.3",
   title: Расстояние от компаса до головки рельса}
- {id: magnet.settling, high: 10, unit: s, basis: manual, source: "5.3.2.3",
   title: Время установления показаний прибора А9-1}
- {id: magnet.change, high: 2, unit: mT, basis: manual, source: "5.3.2.3",
   title: "Перепад индукции на рельсе у отметки, по модулю"}
- {id: magnet.duration, high: 5, unit: s, basis: manual, source: "5.3.2.3",
   title: Длительность помехи от намагниченности,
   note: "Дольше, или больше трёх кодовых циклов, — и вероятность сбоя резко растёт."}
- {id: magnet.probe-distance, high: 10, unit: mm, basis: manual, source: "5.3.2.4",
   title: Расстояние от датчика А9-1 до торца рельса}
- {id: magnet.after-urr, low: -0.5, high: 0.5, unit: mT, basis: manual, source: "5.3.3.1.1",
   title: Индукция рельса после установки УРР-1}
- {id: magnet.car-first-pass, low: 18, unit: A, current: dc, basis: manual, source: "5.3.3.1.2",
   title: Ток электромагнитов вагона-дефектоскопа в первом заезде,
   note: "Во втором заезде полярность меняют, а ток снижают до 9 А. Зазор до рельса 10 мм, скорость не выше 15 км/ч."}
- {id: magnet.after-car, low: 0.4, high: 0.5, unit: mT, basis: manual, source: "5.3.3.1.2",
   title: Индукция рельса после обработки вагоном-дефектоскопом,
   note: "Это ожидаемый результат обработки, а не браковочный предел."}
- {id: magnet.vpo-current, low: 60, unit: A, current: dc, basis: manual, source: "5.3.3.1.3",
   title: Ток электромагнитов машины ВПО-3000}
- {id: magnet.vpo-height-fast, high: 50, unit: mm, basis: manual, source: "5.3.3.1.3",
   title: Высота электромагнитов ВПО-3000 над рельсом при 10 км/ч}
- {id: magnet.vpo-height-slow, high: 100, unit: mm, basis: manual, source: "5.3.3.1.3",
   title: Высота электромагнитов ВПО-3000 над рельсом при 5 км/ч}
- {id: magnet.vpo-compass-height, low: 5, high: 10, unit: cm, basis: manual, source: "5.3.3.1.3",
   title: Высота компаса над головкой рельса при проверке полярности ВПО-3000}
- {id: magnet.vpo-compass-distance, low: 0.5, high: 1, unit: m, basis: manual, source: "5.3.3.1.3",
   title: Расстояние от компаса до крайних полюсных наконечников ВПО-3000}
- {id: alsn.feed-voltage, unit: V, current: ac, basis: site, title: Кодовое напряжение на выходе питающего конца,
   compare: Сравните с нормалью этой рельсовой цепи и с прежними измерениями.}
- {id: alsn.kt-voltage, unit: V, current: ac, basis: site, title: Напряжение на вторичной обмотке кодового трансформатора,
   compare: "Сравните с нормалью этой рельсовой цепи. Сборник отсылает к технологическим картам № 3.15.1 и № 3.4.1, часть 3."}
- {id: alsn.feed-current, unit: A, current: ac, basis: site, title: Кодовый ток питающего конца при свободной РЦ,
   compare: Сравните с нормалью этой рельсовой цепи или с прежними измерениями.}
- {id: alsn.contact-current, unit: A, current: ac, basis: site, title: Наибольший ток через контакты трансмиттерного реле,
   compare: Сравните с нормалью этой рельсовой цепи и с допустимым током контактов по паспорту реле.}
- {id: alsn.transmitter-gap, low: 0.1, high: 0.14, unit: s, basis: model, title: Первый интервал на контакте КПТШ,
   compare: Сравните с паспортом трансмиттера.}
- {id: alsn.source-voltage, low: 95, unit: V, current: ac, basis: model, title: Напряжение источника кодирования,
   compare: Сравните с напряжением источника по схеме.}
- {id: alsn.chain-voltage, low: 55, unit: V, current: ac, basis: model, title: Кодовое напряжение за ограничителем,
   compare: В норме оно составляет заметную часть напряжения КТ. Сравните с прежними измерениями или с такой же исправной цепью.}
- {id: alsn.quench-voltage, low: 1.2, high: 3.5, unit: V, current: ac, basis: model, title: Напряжение на резисторе искрогасящего контура,
   compare: Сравните с таким же исправным контуром.}
- {id: alsn.joint-resistance, high: 1, unit: mohm, basis: model, title: Переходное сопротивление стыка или дроссельной перемычки,
   compare: Сравните с нормой технологической карты и с соседними стыками.}
- {id: alsn.earthing-current, high: 1, unit: A, basis: model, title: Тяговый ток в заземлении на рельс,
   compare: Через исправный искровой промежуток тяговый ток не идёт.}
- {id: magnet.car-speed, high: 15, unit: km/h, basis: manual, source: "5.3.3.1.2",
   title: Скорость вагона-дефектоскопа при магнитной обработке}
- {id: magnet.car-gap, low: 10, high: 10, unit: mm, basis: manual, source: "5.3.3.1.2",
   title: Зазор между полюсами электромагнитов вагона-дефектоскопа и рельсом,
   note: Это устанавливаемое значение. Допуска Сборник не даёт.}
- {id: magnet.car-second-pass, low: 9, high: 9, unit: A, current: dc, basis: manual, source: "5.3.3.1.2",
   title: "Ток электромагнитов вагона-дефектоскопа во втором заезде, по модулю",
   note: "Это устанавливаемое значение, при обратной полярности. Допуска Сборник не даёт."}
