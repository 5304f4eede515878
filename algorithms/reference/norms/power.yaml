- {id: power.phase-supply, low: 198, high: 242, unit: V, current: ac, basis: manual, source: "12.2.1",
   title: Фазное напряжение на входе панели ПВ1-ЭЦК}
- {id: power.dc-supply, low: 21.6, high: 28.6, unit: V, current: dc, basis: manual, source: "12.2.1",
   title: Постоянное напряжение питания панели ПВ1-ЭЦК}
- {id: power.changeover, low: 78, high: 84, unit: s, basis: manual, source: "12.2.1",
   title: Выдержка возврата нагрузки на восстановившийся фидер}
- {id: power.phase-minimum, low: 191, unit: V, current: ac, basis: manual, source: "12.2.2.2",
   title: Наименьшее фазное напряжение фидера на панели ПВ1-ЭЦК}
- {id: power.pv-60-current, high: 100, unit: A, current: ac, basis: manual, source: "12.1.1",
   title: Ток фазы панели ПВ-60, note: Вся нагрузка панели — не более 60 кВА.}
- {id: power.pv-60-release, low: 260, unit: V, current: ac, basis: manual, source: "12.1.2.1.2",
   title: "Линейное напряжение фидера ПВ-60: порог отпускания реле РН",
   note: "Напряжение линейное, между фазами. Отпустившее реле сработает снова только при 325 В."}
- {id: power.pv-60-pick-up, low: 325, unit: V, current: ac, basis: manual, source: "12.1.2.1.2",
   title: "Линейное напряжение фидера ПВ-60: порог срабатывания реле РН",
   note: "Напряжение линейное, между фазами. У панелей ПВ-ЭЦК и ПВ1-ЭЦК пределы даны для фазного."}
- {id: power.generator-phase, low: 198, high: 242, unit: V, current: ac, basis: manual, source: "12.2.1",
   title: Фазное напряжение ДГА на входе панели ПВ1-ЭЦК}
- {id: power.logic-supply, low: 4.8, high: 5.2, unit: V, current: dc, basis: manual, source: "12.2.1",
   title: Напряжение источника 5 В панели ПВ1-ЭЦК}
- {id: power.both-feeders-off, low: 1.3, high: 1.5, unit: s, basis: manual, source: "12.2.1",
   title: "Порог, с которого ПВ1-ЭЦК фиксирует одновременное отключение фидеров"}
- {id: power.pv-eck-phase-minimum, low: 191, unit: V, current: ac, basis: manual, source: "12.3.2.2",
   title: Наименьшее фазное напряжение фидера на панели ПВ-ЭЦК}
- {id: power.pv-eck-current-40, high: 63, unit: A, current: ac, basis: manual, source: "12.3.1",
   title: Ток фазы панели ПВ-ЭЦК при мощности 40 кВА}
- {id: power.pv-eck-current-53, high: 80, unit: A, current: ac, basis: manual, source: "12.3.1",
   title: Ток фазы панели ПВ-ЭЦК при мощности 53 кВА}
- {id: power.pv-eck-current-66, high: 100, unit: A, current: ac, basis: manual, source: "12.3.1",
   title: Ток фазы панели ПВ-ЭЦК при мощности 66 кВА}
- {id: power.pv-eck-current-80, high: 125, unit: A, current: ac, basis: manual, source: "12.3.1",
   title: Ток фазы панели ПВ-ЭЦК при мощности 80 кВА}
- {id: power.pv-eck-return-delay, high: 2, unit: min, basis: manual, source: "12.3.2.7",
   title: Время срабатывания реле В после установки блока СБ панели ПВ-ЭЦК,
   note: "Сборник велит ждать от 1 до 2 мин. Если реле не сработало, блок заменяют."}
- {id: power.panel-input, unit: V, current: ac, basis: site, title: Напряжение на входе панели питания,
   compare: Сравните с напряжением по схеме и паспорту панели.}
- {id: power.panel-output, unit: V, basis: site, title: Напряжение на выходе панели питания,
   compare: Сравните с напряжением этого выхода по схеме и паспорту панели.}
- {id: power.control-phase, low: 150, unit: V, current: ac, basis: model,
   title: Напряжение фазы внутри вводной панели,
   compare: "Должно быть почти таким же, как фазное напряжение источника. Намного меньшее — наводка или подпитка через обмотки."}
- {id: power.relay-coil, low: 16, unit: V, basis: model, title: Напряжение в цепи реле вводной панели,
   compare: Род тока и напряжение возьмите из схемы панели и паспорта реле.}
- {id: power.closed-contact, high: 2, unit: V, basis: model, title: Напряжение между выводами замкнутого контакта,
   compare: "На замкнутом контакте напряжения практически нет, а на разрыве — всё напряжение цепи."}
- {id: power.cable-ohms, low: 1000, unit: ohm, basis: model, title: Сопротивление между жилами отключённого силового кабеля,
   compare: У исправного кабеля омметр показывает обрыв. Изоляцию перед включением проверяют мегаомметром.}
- {id: power.pv-60-load, high: 60, unit: kVA, basis: manual, source: "12.1.1", title: Суммарная нагрузка панели ПВ-60}
- {id: power.pv-eck-load, high: 80, unit: kVA, basis: manual, source: "12.3.1",
   title: Наибольшая суммарная нагрузка панели ПВ-ЭЦК,
   note: "У других исполнений предел меньше: 40, 53 или 66 кВА. Уточните своё по паспорту панели."}
