# The metro's own norms. No main-line graph uses them, and no metro graph uses another.
# Numbered sections are of the 2006 textbook on signalling; named ones, of the 2015 textbook on АРС.
- {id: metro.phase-block, low: 24, high: 36, unit: V, current: dc, basis: textbook, source: "13.1",
   title: Выход фазоконтрольного блока при переводе стрелки метро,
   note: При обрыве фазы — от 1 до 2 В.}
- {id: metro.sensor-on, low: 55, unit: V, current: ac, basis: textbook, source: "13.1",
   title: Выход бесконтактного датчика стрелки метро в контрольном положении}
- {id: metro.sensor-off, high: 4, unit: V, current: ac, basis: textbook, source: "13.1",
   title: Выход бесконтактного датчика стрелки метро в начальном положении}
- {id: metro.stop-offset, low: 288, high: 328, unit: mm, basis: textbook, source: "2.2",
   title: Расстояние от головки рельса до скобы автостопа}
- {id: metro.stop-height, low: 85, high: 90, unit: mm, basis: textbook, source: "2.2",
   title: Возвышение скобы автостопа над головками рельсов}
- {id: metro.ao-pulse, low: 1.5, high: 1.8, unit: s, basis: textbook, source: "8.5",
   title: Длительность импульса и паузы сигнала АРС-АО}

# The speed that each code frequency stands for, by line of the Moscow metro.
- {id: metro.speed-75, low: 80, high: 80, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 75 Гц (Москва, все линии)",
   note: Пособие 2006 года называет для этой частоты также 90 км/ч.}
- {id: metro.speed-125, low: 70, high: 70, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 125 Гц (Москва, кроме Кольцевой и Таганско-Краснопресненской)"}
- {id: metro.speed-125-tkl, low: 75, high: 75, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 125 Гц (Москва, Таганско-Краснопресненская линия)"}
- {id: metro.speed-125-ring, low: 60, high: 60, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 125 Гц (Москва, Кольцевая линия)"}
- {id: metro.speed-175, low: 60, high: 60, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 175 Гц (Москва, кроме Кольцевой)"}
- {id: metro.speed-175-ring, low: 40, high: 40, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 175 Гц (Москва, Кольцевая линия)"}
- {id: metro.speed-225, low: 40, high: 40, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 225 Гц (Москва, кроме Кольцевой)"}
- {id: metro.speed-225-ring, low: 0, high: 0, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 225 Гц (Москва, Кольцевая линия)"}
- {id: metro.speed-275, low: 0, high: 0, unit: km/h, basis: textbook, source: «Генератор частот АЛС»,
   title: "Скорость по коду АРС 275 Гц (Москва, кроме Кольцевой)"}

# The textbooks give no limits for these.
- {id: metro.speed-site, unit: km/h, basis: site,
   title: Скорость по коду АРС на своей линии,
   compare: Сравните с таблицей частот своей линии.}
- {id: metro.ars-level, unit: V, current: ac, basis: site,
   title: Напряжение кода АРС,
   compare: Сравните с нормалью цепи или с записью прошлых измерений в этой же точке.}
- {id: metro.dc-supply, unit: V, current: dc, basis: site,
   title: Постоянное напряжение питания СЦБ метро,
   compare: Номинал — 24 В. Допуск возьмите из документов питающей установки.}
- {id: metro.feeder, unit: V, current: ac, basis: site,
   title: Напряжение фидера в релейной метро,
   compare: Номинал — 220 В. Допуск возьмите из документов вводной панели.}
- {id: metro.main-feeder, unit: V, current: ac, basis: site,
   title: Напряжение магистрального питания в тоннеле,
   compare: "Номинал — 380 или 130 В, по проекту. Допуск возьмите из документов участка."}
- {id: metro.point-supply, unit: V, current: ac, basis: site,
   title: Рабочее напряжение стрелок метро,
   compare: Сравните со схемой. Все три напряжения должны быть близки.}
- {id: metro.motor-winding, unit: ohm, basis: site,
   title: Сопротивление обмоток двигателя стрелки метро,
   compare: "Сравните с паспортом двигателя. Выше нормы — обрыв, ниже — замыкание."}
- {id: metro.continuity, unit: ohm, basis: site,
   title: Сопротивление замкнутых контактов привода метро,
   compare: В норме — почти как у замкнутых щупов. Выше нормы — заметно больше или обрыв.}
- {id: metro.working-loop, unit: ohm, basis: site,
   title: Сопротивление рабочих проводов стрелки метро с двигателем,
   compare: "Сравните пары между собой и с прошлыми измерениями. Выше нормы — обрыв, ниже — замыкание."}
- {id: metro.detection-voltage, unit: V, current: ac, basis: site,
   title: Напряжение контрольной цепи стрелки метро,
   compare: Сравните со схемой или с той же точкой у исправной стрелки.}
- {id: metro.detection-relay, unit: V, basis: site,
   title: Напряжение на контрольном реле стрелки метро,
   compare: Сравните с реле исправной стрелки.}
- {id: metro.sensor-supply, unit: V, current: ac, basis: site,
   title: Напряжение питания бесконтактных датчиков стрелки метро,
   compare: Сравните со схемой или с той же точкой у исправной стрелки.}
- {id: metro.track-relay, unit: V, basis: site,
   title: Напряжение на путевом реле метро,
   compare: Сравните с нормалью этой цепи.}
- {id: metro.track-feed, unit: V, current: ac, basis: site,
   title: Напряжение питающего конца рельсовой цепи метро,
   compare: Сравните с нормалью этой цепи.}
- {id: metro.track-rails, unit: V, current: ac, basis: site,
   title: Напряжение на рельсах приёмного конца цепи метро,
   compare: Сравните с нормалью или с прошлыми измерениями этой цепи.}
- {id: metro.track-residual, unit: V, basis: site,
   title: Остаточное напряжение на путевом реле метро,
   compare: Сравните с допустимым остаточным напряжением по нормали этой цепи.}
- {id: metro.stop-drive, unit: V, current: ac, basis: site,
   title: Напряжение на электроприводе автостопа,
   compare: Сравните с паспортом привода или с исправным автостопом.}
- {id: metro.lamp-voltage, unit: V, current: ac, basis: site,
   title: Напряжение на лампе светофора метро,
   compare: Сравните с номиналом лампы. Ниже нормы — напряжение не появляется даже ненадолго.}
