id: ec12-cancel
title: "ЭЦ-12: маршрут не отменяется"
family: ec12
covers: [ec12.cancel]
provenance: manual
about: Следует разделу 8.8 и порядку отмены из раздела 8.1. Комплект отмены такой же, как в ЭЦИ. Рисунков 8.7 и 8.8 в нашем экземпляре Сборника нет.
order: 50
symptoms: [Маршрут не отменяется]
keywords: [отмена маршрута, групповая отмена, выдержка времени, не разбирается маршрут, ЭЦ-12-90]
retest: Убедитесь с ДСП, что маршрут разомкнулся и лампочки отмены погасли.
start: how
nodes:
  how:
    kind: ask
    text: Узнайте у ДСП, какими кнопками он отменял маршрут.
    why: «Нормализация» сбрасывает только набор и накопленные маршруты. Замкнутый маршрут она не отменяет.
    source: "8.1"
    reconstructed: true
    place: panel
    minutes: 0.5
    answers:
      cancel: {text: «Отмена» и начальная кнопка, next: search}
      normalise: {text: «Нормализация», next: wrong-button}
    cannot: search
  wrong-button:
    kind: cause
    text: Установленный маршрут пытались отменить «Нормализацией»
    source: "8.1"
    remedy: ДСП нажимает вместе «Отмену» и начальную кнопку и держит их, пока светофор не закроется.
    remedy_source: "8.1"
    who: ДСП
    place: panel
    next: search
  search: {kind: call, graph: interlocking-cancel}
