# Table 11.1: currents on the primary side of the signal transformer
- {id: ebilock.primary-voltage, unit: V, current: ac, basis: site, source: "11.3.10.2.1, таблица 11.1",
   title: Первичное напряжение сигнального трансформатора,
   compare: "Сборник называет 220 В без допуска. Для удалённых светофоров на ОК подают 240 или 260 В. Сверьтесь с проектом."}
- {id: ebilock.lamp-15w-day, low: 57, high: 100, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 15 Вт, режим «день»"}
- {id: ebilock.lamp-15w-night, low: 50, high: 85, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 15 Вт, режим «ночь»"}
- {id: ebilock.lamp-15w-dsn, low: 40, high: 70, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 15 Вт, режим ДСН"}
- {id: ebilock.lamp-15w-off, high: 30, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Первичный ток погашенной лампы 15 Вт}
- {id: ebilock.lamp-15w-inrush, high: 470, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Бросок тока при включении лампы 15 Вт}
- {id: ebilock.lamp-25w-day, low: 95, high: 170, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 25 Вт, режим «день»"}
- {id: ebilock.lamp-25w-night, low: 80, high: 130, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 25 Вт, режим «ночь»"}
- {id: ebilock.lamp-25w-dsn, low: 65, high: 110, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток лампы 25 Вт, режим ДСН"}
- {id: ebilock.lamp-25w-off, high: 47, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Первичный ток погашенной лампы 25 Вт}
- {id: ebilock.lamp-25w-inrush, high: 706, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Бросок тока при включении лампы 25 Вт}
- {id: ebilock.green-bar-day, low: 290, high: 500, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток зелёной полосы 3×25 Вт, режим «день»"}
- {id: ebilock.green-bar-night, low: 250, high: 390, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток зелёной полосы 3×25 Вт, режим «ночь»"}
- {id: ebilock.green-bar-dsn, low: 200, high: 330, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: "Первичный ток зелёной полосы 3×25 Вт, режим ДСН"}
- {id: ebilock.green-bar-off, high: 110, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Первичный ток погашенной зелёной полосы 3×25 Вт}
- {id: ebilock.green-bar-inrush, high: 800, unit: mA, basis: manual, source: "11.3.10.2.1, таблица 11.1",
   title: Бросок тока при включении зелёной полосы 3×25 Вт}
- {id: ebilock.return-imbalance, high: 10, unit: "%", basis: manual, source: "11.3.10.2.7, таблица 11.1",
   title: "Разность токов прямого и обратного проводов лампы 15 или 25 Вт: порог аларма 5E"}

# Signal controller
- {id: ebilock.lamp-imbalance, high: 10, unit: "%", basis: manual, source: "11.3.11.3, таблица 11.4",
   title: "Разность токов ламп одного показания: порог аларма 5A"}
- {id: ebilock.lamp-voltage, low: 10.5, high: 12, unit: V, basis: manual, source: "11.3.10.2.1",
   title: Напряжение на светофорной лампе ЖЛС}
- {id: ebilock.frequency, low: 45, high: 55, unit: Hz, basis: manual, source: "11.3.10.2.4",
   title: Частота питания платы LMP}
- {id: ebilock.insulation, low: 20, unit: kohm, basis: manual, source: "11.3.10.2.5",
   title: "Изоляция сигнального кабеля: порог аларма 5D",
   note: "Это порог аларма, а не норма содержания кабеля. ОК измеряет раз в 5 минут и через 24 часа после аларма перезапускается."}
- {id: ebilock.cold-test-pulse, low: 85, high: 130, unit: ms, basis: manual, source: "11.3.10.2.1",
   title: Длительность импульса теста холодных нитей}
- {id: ebilock.cold-test-period, unit: s, basis: site, source: "11.3.10.2.1",
   title: Период теста холодных нитей, compare: Сборник называет 25 с без допуска.}
- {id: ebilock.short-retry, unit: s, basis: site, source: "11.3.10.2.2",
   title: Пробное включение замкнутого выхода запрещающего огня,
   compare: "Сборник называет 1 с через каждые 25 с, без допуска."}
- {id: ebilock.signal-leak-deadline, high: 24, unit: h, basis: manual, source: "11.3.10.2.5",
   title: Время от аларма 5D до перезапуска сигнального ОК}
- {id: ebilock.lmp-fuse, unit: A, basis: site, source: "11.3.10.2.3",
   title: Номинал предохранителя платы LMP, compare: "По Сборнику — 2 А, быстродействующий, тип FF. Другой не ставьте."}

# Point controller
- {id: ebilock.point-start, high: 3, unit: s, basis: manual, source: "11.3.10.3.1",
   title: "Время от приказа до размыкания автопереключателя: порог аларма 20"}
- {id: ebilock.point-throw, high: 10, unit: s, basis: manual, source: "11.3.11.1",
   title: "Время перевода стрелки: порог алармов 21 и 22"}
- {id: ebilock.point-loop, high: 100, unit: ohm, basis: manual, source: "11.3.10.3.2",
   title: Шлейф рабочих жил стрелки с обмотками двигателя}
- {id: ebilock.point-insulation, low: 20, unit: kohm, basis: manual, source: "11.3.10.3.4",
   title: "Изоляция рабочих жил стрелки: порог аларма 2F",
   note: "Это порог аларма, а не норма содержания кабеля. ОК измеряет раз в 5 минут и через 12 часов после аларма перезапускается."}
- {id: ebilock.point-leak-deadline, high: 12, unit: h, basis: manual, source: "11.3.10.3.4",
   title: Время от аларма 2F до перезапуска стрелочного ОК}
- {id: ebilock.leak-test-voltage, unit: V, current: dc, basis: site, source: "11.3.10.3.4",
   title: Напряжение измерителя изоляции платы MOT1 между рабочими жилами и землёй,
   compare: Сборник называет 40 В постоянного тока без допуска. Сравните с исправной стрелкой.}
- {id: ebilock.point-detection, low: 17, high: 27, unit: V, current: dc, basis: manual, source: "11.3.10.3.6",
   title: Контрольная цепь стрелки на стативе ОК}
- {id: ebilock.mot-supply, unit: V, current: ac, basis: site, source: "11.3.10.3.7",
   title: Питание рабочих цепей на входе платы MOT, compare: Сборник называет 3×220 В без допуска. Сверьтесь с проектом.}
- {id: ebilock.mot-fuse, unit: A, basis: site, source: "11.3.10.3.7",
   title: Номинал предохранителя платы MOT1, compare: "По Сборнику — 6,3 А, тип T, по одному на фазу. Другой не ставьте."}

# Contacts and the central processor
- {id: ebilock.contact, high: 10, unit: ohm, basis: manual, source: "11.3.10.1",
   title: "Замкнутый контакт, измеренный с клемм ОК",
   note: "Сборник требует устойчивого показания меньше 10 Ом, поэтому ровно 10 Ом — уже не норма."}
- {id: ebilock.command-lock, high: 3, unit: min, basis: manual, source: "11.3.1.5, 11.3.7.1",
   title: Блокировка ввода команд при перезапуске активной половины ЦП}
- {id: ebilock.section-release, low: 3, unit: min, basis: manual, source: "11.3.2.2",
   title: Выдержка от команды СЕИР до задания маршрута}
- {id: ebilock.alarm-repeat, low: 1, unit: h, basis: manual, source: "11.3.11",
   title: "Промежуток между одинаковыми кодами ОК, при котором хватает наблюдения",
   note: "Повтор в течение часа, в том числе ровно через час, требует мер. Код класса A требует их сразу."}
