id: ec12-calling-on
title: "ЭЦ-12: пригласительные сигналы"
family: ec12
covers: [ec12.calling-on]
provenance: manual
about: Следует разделу 8.14, для входных и выходных светофоров. Поиск такой же, как в ЭЦИ. Рисунков 8.12 и 8.13 в нашем экземпляре Сборника нет.
order: 70
symptoms: [Не включается пригласительный сигнал]
keywords: [лунно-белый огонь, пригласилка, кнопка ГПС, ЭЦ-12-90]
start: search
nodes:
  search: {kind: call, graph: interlocking-calling-on}
