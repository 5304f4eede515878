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
