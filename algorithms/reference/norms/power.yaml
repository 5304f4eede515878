- {id: power.phase-supply, low: 198, high: 242, unit: V, current: ac, basis: manual, source: "12.2.1",
   title: Фазное напряжение на входе панели ПВ1-ЭЦК}
- {id: power.dc-supply, low: 21.6, high: 28.6, unit: V, current: dc, basis: manual, source: "12.2.1",
   title: Постоянное напряжение питания панели ПВ1-ЭЦК}
- {id: power.changeover, low: 78, high: 84, unit: s, basis: manual, source: "12.2.1",
   title: Выдержка возврата нагрузки на восстановившийся фидер}
- {id: power.phase-minimum, low: 191, unit: V, current: ac, basis: manual, source: "12.2.2.2",
   title: Наименьшее фазное напряжение фидера на панели ПВ1-ЭЦК}
