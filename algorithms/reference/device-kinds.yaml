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
  norms: {track.relay-voltage: Напряжение на реле, track.feed-voltage: Напряжение питания,
    track.residual: Остаточное напряжение, track.feed-cable: Напряжение питающего конца,
    track.feed-current: Ток питающего конца, track.feed-rails: Напряжение на рельсах питающего конца,
    track.rail-voltage: Напряжение на рельсах релейного конца, track.relay-cable: Напряжение релейного конца,
    track.local-voltage: Напряжение местной обмотки, track.phase-angle: Угол на реле ДСШ,
    track.filter-input: Напряжение на входе ФП-25, block.generator-output: Напряжение генератора,
    block.receiver-input: Напряжение на входе приёмника, track.receiver-output: Напряжение на реле ТРЦ}
# The register does not say which system works a signal, so its start page offers them all.
- {id: signal, title: Светофор, names: [светофоры, сигнал, сигнальная точка]}
- {id: direction, title: Смена направления, names: [схема смены направления], families: [block]}
- {id: power, title: Электропитание, names: [питание, панель, панель питания, батарея], families: [power]}
- {id: uksps, title: УКСПС, names: [датчик схода], families: [uksps], forms: [derailment-detector]}
- {id: cable, title: Кабель, forms: [cable-failure]}
- {id: crossing, title: Переезд, names: [АПС]}
- {id: metro-point, title: Стрелка метро, families: [metro]}
- id: metro-track-circuit
  title: Рельсовая цепь метро
  names: [РЦ метро]
  families: [metro]
  norms: {metro.track-relay: Напряжение на реле (метро), metro.track-feed: Напряжение питания (метро),
    metro.track-rails: Напряжение на рельсах (метро), metro.track-residual: Остаточное напряжение (метро)}
- {id: metro-signal, title: Светофор и автостоп метро, names: [светофор метро, автостоп], families: [metro]}
- {id: metro-power, title: Электропитание метро, families: [metro]}
- {id: metro-detector, title: "КГУ, ПОНАБ метро", names: [КГУ], families: [metro]}
- {id: metro-train, title: Состав метро, names: [вагон метро], families: [metro]}
- {id: other, title: Прочее, names: [другое]}
