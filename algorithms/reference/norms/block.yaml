- {id: direction.loaded, low: 60, high: 90, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления под нагрузкой}
- {id: direction.open-circuit, low: 110, high: 150, unit: V, current: dc, basis: manual, source: "4.2.2",
   title: Линейная цепь смены направления на холостом ходу}
