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
