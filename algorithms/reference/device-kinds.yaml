- id: point
  title: Стрелка
  names: [стрелки, стр., стрелочный перевод, электропривод]
  families: [points]
  norms: {point.friction-current: Ток фрикции, point.working-loaded: Напряжение при переводе}
- id: track-circuit
  title: Рельсовая цепь
  names: [РЦ, ТРЦ, рельсовые цепи, секция]
  families: [track, alsn]
  forms: [track-circuit]
  norms: {track.relay-voltage: Напряжение на реле, track.feed-voltage: Напряжение питания}
# The register does not say which system works a signal, so its start page offers them all.
- {id: signal, title: Светофор, names: [светофоры, сигнал, сигнальная точка]}
- {id: direction, title: Смена направления, names: [схема смены направления], families: [block]}
- {id: power, title: Электропитание, names: [питание, панель, панель питания, батарея], families: [power]}
- {id: uksps, title: УКСПС, names: [датчик схода], families: [uksps], forms: [derailment-detector]}
- {id: cable, title: Кабель, forms: [cable-failure]}
- {id: crossing, title: Переезд, names: [АПС]}
- {id: other, title: Прочее, names: [другое]}
