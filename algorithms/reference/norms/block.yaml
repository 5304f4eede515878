- {id: direction.loaded, low: 60, high: 90, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления под нагрузкой}
- {id: direction.open-circuit, low: 110, high: 150, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления на холостом ходу}
- {id: direction.delay, low: 5, high: 8, unit: s, basis: manual, source: "4.2.2",
   title: Замедление контроля перегона на случай потери шунта}
- {id: block.arrester-distance, low: 300, unit: m, basis: manual, source: "4.3.3",
   title: "Расстояние до высоковольтного разрядника или ОПН, подключённого к средней точке ДТ",
   note: "Сборник не запрещает меньшего расстояния, а велит отметить такой разрядник при расследовании."}
- {id: direction.line-current, unit: mA, current: dc, basis: site, title: Ток в линейной цепи смены направления,
   compare: "Сравните с током, записанным для этого перегона при исправной схеме и свободном перегоне."}
- {id: block.supply, unit: V, current: ac, basis: site, title: Напряжение питания сигнальной установки,
   compare: Сравните с напряжением по документации сигнальной установки.}
- {id: block.rail-voltage, unit: V, basis: site, title: Напряжение на рельсах перегонной РЦ,
   compare: "Сравните с нормалью этой рельсовой цепи для того конца, где измеряете."}
- {id: block.receiver-input, unit: V, current: ac, basis: site, title: Напряжение на входе путевого приёмника,
   compare: Сравните с нормалью этой рельсовой цепи.}
- {id: block.generator-output, unit: V, current: ac, basis: site, title: Напряжение на выходе путевого генератора,
   compare: Сравните с нормалью этой рельсовой цепи.}
- {id: block.line-relay, unit: V, current: dc, basis: site, title: Напряжение на линейном реле,
   compare: Сравните с рабочим напряжением этого типа реле и с прежними измерениями.}
- {id: block.impulse-relay, unit: V, current: ac, basis: site, title: Напряжение на входе импульсного реле,
   compare: Сравните с нормалью этой рельсовой цепи.}
- {id: block.decoder-ac, low: 13, unit: V, current: ac, basis: model, title: Питание дешифратора,
   compare: Сравните с напряжением по схеме точки или по документации блока.}
- {id: block.decoder-dc, low: 10, unit: V, current: dc, basis: model, title: Выпрямленное напряжение дешифратора,
   compare: Сравните с напряжением по схеме точки или по документации блока.}
- {id: block.relay-dc, low: 8, unit: V, current: dc, basis: model, title: Напряжение в цепи реле сигнальной точки,
   compare: В норме оно близко к напряжению между полюсами П и М.}
- {id: block.signal-relay, low: 4, unit: V, current: dc, basis: model, title: Напряжение на сигнальном реле Ж или З,
   compare: Сравните с напряжением срабатывания этого типа реле.}
- {id: block.lamp, low: 10, unit: V, current: ac, basis: model, title: Напряжение в цепи лампы проходного светофора,
   compare: "Сравните с напряжением ламп по схеме точки для включённого режима: дневного, ночного или двойного снижения."}
- {id: block.investigation-time, high: 24, unit: h, basis: manual, source: "4.3.8",
   title: Срок расследования отказа после перенапряжения}
