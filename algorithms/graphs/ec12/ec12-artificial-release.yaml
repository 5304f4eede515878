id: ec12-artificial-release
title: "ЭЦ-12: искусственная разделка"
family: ec12
covers: [ec12.artificial-release]
provenance: reconstructed
about: Построен по описанию работы схемы в разделе 8.9. Рисунка 8.9 с алгоритмом в нашем экземпляре Сборника нет. Комплект размыкания такой же, как в ЭЦИ.
order: 55
symptoms: [Не работает искусственная разделка]
keywords: [искусственное размыкание, секция не разделывается, кнопка ГРИ, ЭЦ-12-90]
start: search
nodes:
  search: {kind: call, graph: interlocking-artificial-release}
