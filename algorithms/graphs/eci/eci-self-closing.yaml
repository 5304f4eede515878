id: eci-self-closing
title: "ЭЦИ: светофор перекрывается сам"
family: eci
covers: [eci.self-closing]
provenance: manual
about: Следует разделу 9.9. Первый вопрос добавлен по разделу 9.1.3, где сказано, что замедление сигнальным реле дают шины, а не конденсаторы.
order: 60
symptoms: [Поездной светофор сам перекрылся на красный]
keywords: [самопроизвольное перекрытие, самостоятельное перекрытие, сигнал падает, И-195-90]
retest: По согласованию с ДСП и без поездов переключите фидеры при открытом светофоре. Он не должен перекрыться.
start: feeders
nodes:
  feeders:
    kind: ask
    text: Выясните, совпало ли перекрытие с переключением фидеров.
    detail: Посмотрите заодно, что запомнил блок контроля неисправности К-И. ЭЦИ фиксирует кратковременные отказы в установленном маршруте.
    why: На время переключения сигнальные реле удерживаются по специальным шинам.
    source: "9.1.2, 9.1.3"
    reconstructed: true
    place: panel
    minutes: 2
    answers:
      unrelated: {text: Не совпало, next: search}
      switched: {text: Совпало, next: permit}
    cannot: search
  permit: {kind: call, graph: interlocking-permission, next: holding-bus}
  holding-bus:
    kind: cause
    text: Шины замедления не удержали сигнальное реле при переключении фидеров
    source: "9.1.3"
    reconstructed: true
    remedy: По схеме станции проверьте эти шины, их предохранители и формирующие реле. Проверьте и время переключения фидеров.
    who: ШН
    place: relay-room
    disturbs: true
    next: search
  search: {kind: call, graph: interlocking-self-closing}
