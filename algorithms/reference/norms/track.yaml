- {id: track.feed-voltage, unit: V, basis: site, title: Напряжение на питающем трансформаторе РЦ,
   compare: Сравните с нормалью этой рельсовой цепи.}
- {id: track.relay-voltage, unit: V, basis: site, title: Напряжение на путевом реле при свободной РЦ,
   compare: Сравните с нормалью этой рельсовой цепи.}
