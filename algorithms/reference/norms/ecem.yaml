- {id: ecem.distortion, high: 12, unit: "%", basis: manual, source: "10.3.4.3",
   title: Несинусоидальность напряжения фазы}
- {id: ecem.relay-coil, low: 1600, unit: ohm, basis: manual, source: "10.1.2",
   title: Сопротивление обмотки реле на выходе УВК РА}
- {id: ecem.reaction, high: 2, unit: s, basis: manual, source: "10.1.2",
   title: Время реакции ЭЦ-ЕМ на внешнее воздействие, note: Обычно от 1 до 2 с при цикле 1 с.}
- {id: ecem.cycle, unit: s, basis: site, source: "10.1.2",
   title: Время цикла УВК РА, compare: Сборник называет 1 с без допуска.}
- {id: ecem.restart, high: 3, unit: min, basis: manual, source: "10.3.2",
   title: Время перезагрузки СЦПУ или СБС, note: Сборник называет это время примерным.}
- {id: ecem.inverter-off, high: 5, unit: s, basis: manual, source: "10.3.4.2",
   title: Пауза между двумя нажатиями кнопки «0» при выключении инвертора УБП}
- {id: ecem.point-throw, high: 12, unit: s, basis: manual, source: "10.3.4.5",
   title: Время от начала перевода до контроля стрелки в ЭЦ-ЕМ,
   note: Затем система на 2 с выдаёт команду отключить рабочие цепи стрелок.}
- {id: ecem.point-cut-off, unit: s, basis: site, source: "10.3.4.5",
   title: Длительность команды на отключение рабочих цепей стрелок, compare: Сборник называет 2 с без допуска.}
- {id: ecem.feeder-voltage, unit: V, current: ac, basis: site, title: Фазное напряжение фидера СПУ,
   compare: Сравните с допуском по документации СПУ и с протоколом настройки реле KV.}
