id: ec12-artificial-release
title: "ЭЦ-12: искусственная разделка"
family: ec12
covers: [ec12.artificial-release]
provenance: reconstructed
about: Построен по описанию работы схемы в разделе 8.9 и подготовки к размыканию в разделе 8.1. Рисунка 8.9 с алгоритмом в нашем экземпляре Сборника нет. Комплект размыкания такой же, как в ЭЦИ.
order: 55
symptoms: [Не работает искусственная разделка]
keywords: [искусственное размыкание, секция не разделывается, кнопка ГРИ, ЭЦ-12-90]
retest: Убедитесь, что светофор закрыт, а секции размыкаются после кнопок РИ, «ГРИ» и выдержки.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: signal}
  signal:
    kind: ask
    text: Посмотрите, закрыт ли светофор маршрута и отпали ли реле КС его секций.
    why: Маршрут, который не удалось отменить, к размыканию сначала готовят.
    source: "8.1"
    place: relay-room
    answers:
      closed: {text: "Закрыт, КС без тока", next: search}
      held: {text: Открыт или КС под током, next: gkm}
    cannot: search
  gkm:
    kind: ask
    text: Попросите ДСП нажать вместе «ГКМ» и кнопку конца маршрута. Закрылся ли светофор и отпали ли КС?
    why: Так в ЭЦ-12 перекрывают светофор в обход отмены и готовят секции к искусственному размыканию.
    caution: Открытый светофор при этом перекроется.
    source: "8.1"
    place: relay-room
    who: ДСП и ШН
    disturbs: true
    answers:
      dropped: {text: Да, next: search}
      held: {text: Нет, next: no-gkm}
  no-gkm:
    kind: cause
    text: Не действует кнопка «ГКМ» или кнопка конца маршрута
    caution: Светофор может оставаться открытым. Предупредите ДСП.
    remedy: Проверьте контакты обеих кнопок и встаёт ли кнопочное реле конца маршрута. Исправьте кнопку или замените реле.
    who: ШН
    place: relay-room
    next: gkm
  search: {kind: call, graph: interlocking-artificial-release, at: section}
