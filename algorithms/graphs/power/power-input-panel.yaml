id: power-input-panel
title: Выбор вводной панели
family: power
provenance: reconstructed
about: Ведёт к алгоритму той вводной панели, которая стоит на посту.
order: 92
start: type
nodes:
  type:
    kind: ask
    text: Продолжите поиск во вводной панели. Прочитайте её тип на табличке.
    why: У каждого типа свои реле, клеммы и нормы.
    place: power-room
    minutes: 0.5
    answers:
      pv-60: {text: ПВ-60, next: pv-60}
      pv1-eck: {text: ПВ1-ЭЦК, next: pv1-eck}
      pv-eck: {text: ПВ-ЭЦК, next: pv-eck}
      other: {text: Другой, next: return}
  pv-60: {kind: call, graph: power-pv-60, at: permit-dark}
  pv1-eck: {kind: call, graph: power-pv1-eck, at: permit-dark}
  pv-eck: {kind: call, graph: power-pv-eck, at: permit-dark}
