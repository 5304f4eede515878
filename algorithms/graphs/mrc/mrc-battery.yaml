id: mrc-battery
title: "МРЦ: разряд контрольной батареи"
family: mrc
covers: [mrc.battery]
provenance: manual
about: Раздел 6.2.13 называет причину, отказ зарядного устройства. Признаки и способ вернуть питание взяты из такого же раздела 7.12. Отказ одних длинных маршрутов — признак из учебного описания БМРЦ.
order: 70
circuit: mrc-train
symptoms:
  - Горит лампочка разряда батареи
  - Не переводятся стрелки, не открываются светофоры, секции замыкаются сами
keywords: [села батарея, зарядное устройство, выпрямитель, длинные маршруты не задаются, БМРЦ, МРЦ-9, МРЦ-13]
start: spread
nodes:
  spread:
    kind: ask
    text: Узнайте у ДСП, есть ли сигнал разряда и что ещё отказало на станции.
    detail: В длинном маршруте больше последовательно включённых реле АКН и ПУ (МУ), и они первыми перестают срабатывать.
    why: Батарея питает все реле, поэтому её разряд не ограничивается одним маршрутом.
    source: "6.2.13, 7.12"
    reconstructed: true
    place: panel
    minutes: 0.5
    probe: {watch: discharge}
    answers:
      alarm: {text: Есть сигнал разряда, when: [alarm], next: warn}
      many: {text: "Отказывают разные стрелки и светофоры, секции замыкаются или не размыкаются", next: search}
      long: {text: "Короткие маршруты задаются, длинные нет", next: volts}
      one: {text: Отказ только в одном месте, next: return}
  warn: {kind: call, graph: interlocking-battery, at: warn}
  search: {kind: call, graph: interlocking-battery}
  volts: {kind: call, graph: interlocking-battery, at: volts}
