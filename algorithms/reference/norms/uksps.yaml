# Chapter 13 names these measurements and gives no figure for them.
- {id: uksps.loop, unit: ohm, basis: site, title: Сопротивление цепи датчиков УКСПС,
   compare: Сравните с документацией этого УКСПС и с прежними измерениями.}
- {id: uksps.rectifier, unit: V, current: dc, basis: site, title: Напряжение на выходе блока БВ УКСПС,
   compare: Сравните с напряжением по схеме УКСПС и с прежними измерениями.}
- {id: uksps.pick-up, unit: mA, basis: site, title: Ток притяжения реле КС,
   compare: Сравните с паспортными данными этого типа реле.}
- {id: uksps.line, unit: V, current: dc, basis: site, title: Напряжение линейной цепи КС–ОКС,
   compare: Сравните с напряжением по схеме УКСПС и с прежними измерениями.}
