id: ec4-battery
title: "ЭЦ-4: разряд контрольной батареи"
family: ec4
covers: [ec4.battery]
provenance: manual
about: Следует разделу 7.12. Поиск такой же, как в ЭЦ-12 и ЭЦИ, и вынесен в общий алгоритм.
order: 80
symptoms:
  - На табло сигнал разряда батареи
  - "Секции замыкаются сами, стрелки не переводятся, светофоры не открываются"
keywords: [села батарея, аккумулятор, зарядное устройство, выпрямитель, отказала вся станция]
start: search
nodes:
  search: {kind: call, graph: interlocking-battery}
