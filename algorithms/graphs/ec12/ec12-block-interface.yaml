id: ec12-block-interface
title: "ЭЦ-12: увязка с автоблокировкой"
family: ec12
covers: [ec12.block-interface]
provenance: reconstructed
about: В разделе 8.13 нет ни схемы, ни порядка поиска, только совет начинать с рельсовых цепей у границ станции. Дальше идёт общий восстановленный алгоритм.
order: 65
symptoms: [Участок приближения или удаления ложно занят]
keywords: [увязка с перегоном, известитель приближения, выходной не открывается на перегон, ЭЦ-12-90]
start: search
nodes:
  search: {kind: call, graph: interlocking-block-interface}
