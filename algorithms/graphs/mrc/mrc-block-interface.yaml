id: mrc-block-interface
title: "МРЦ: увязка с автоблокировкой"
family: mrc
covers: [mrc.block-interface]
provenance: reconstructed
about: Раздел 6.2.6 называет только главную причину — рельсовые цепи участков приближения и удаления. Схемы увязки в Сборнике нет, поиск идёт по общему восстановленному алгоритму.
order: 75
symptoms: [Участок приближения или удаления ложно занят]
keywords: [увязка с перегоном, известитель приближения, выходной не открывается на перегон, БМРЦ]
start: search
nodes:
  search: {kind: call, graph: interlocking-block-interface}
