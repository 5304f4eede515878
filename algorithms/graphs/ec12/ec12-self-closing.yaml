id: ec12-self-closing
title: "ЭЦ-12: светофор перекрывается сам"
family: ec12
covers: [ec12.self-closing]
provenance: manual
about: Следует разделу 8.12. Способ поиска тот же, что в других системах. В ЭЦ-12 блоков нет, поэтому проверяют штепсельные реле и их розетки.
order: 60
symptoms: [Поездной светофор сам перекрылся на красный]
keywords: [самопроизвольное перекрытие, самостоятельное перекрытие, сигнал падает, ЭЦ-12-90]
start: search
nodes:
  search: {kind: call, graph: interlocking-self-closing}
