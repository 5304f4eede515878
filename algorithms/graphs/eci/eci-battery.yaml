id: eci-battery
title: "ЭЦИ: разряд контрольной батареи"
family: eci
covers: [eci.battery]
provenance: manual
about: Следует разделу 9.12. По разделу 9.1.3 схемы ЭЦИ могут питаться от двух батарей, это учтено в первом шаге.
order: 80
symptoms:
  - На табло сигнал разряда батареи
  - "Сразу многие стрелки и сигналы не работают, остаются занятость и белая полоса"
keywords: [села батарея, аккумулятор, зарядное устройство, отказала вся станция, И-195-90]
start: how-many
nodes:
  how-many:
    kind: act
    text: Уточните, сколько на посту контрольных батарей. Если две, дальше проверяйте каждую.
    detail: Блоки могут быть разделены по питанию, и тогда отказывает только часть станции.
    source: "9.1.3"
    reconstructed: true
    place: panel
    minutes: 0.5
    next: search
    cannot: search
  search: {kind: call, graph: interlocking-battery}
