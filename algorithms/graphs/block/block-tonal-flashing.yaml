id: block-tonal-flashing
title: "Автоблокировка с ТРЦ: две точки горят красным, третья мигает"
family: block
covers: [block.tonal-flashing]
provenance: reconstructed
about: От рисунка 4.5 в нашем экземпляре Сборника осталась только подпись — две точки горят красным, третья мигает кодом 0,3 на 0,3 с. Что значит этот код, Сборник не говорит. Здесь он понят как сигнал диспетчерского контроля, а его смысл берётся из схемы точки.
order: 32
symptoms: ["Автоблокировка с ТРЦ — две точки горят красным, третья часто мигает"]
keywords: [АБТ, тональная автоблокировка, "код 0,3 на 0,3", мигает на табло ЧДК]
retest: Убедитесь, что при свободных участках все три светофора горят правильно, а на табло нет мигания.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что участки свободны. Получите согласие на работу и проверьте запись в ДУ-46.
    why: Работа в шкафах может изменить огни светофоров перед поездом.
    place: panel
    next: where
  where:
    kind: ask
    text: Уточните, что именно мигает.
    why: Мигание на табло — сообщение самой точки. Мигание светофора значит, что какое-то реле работает импульсами.
    place: panel
    answers:
      board: {text: Лампа точки на табло диспетчерского контроля, next: reporting}
      signal: {text: Огонь самого светофора, next: pulsing}
  reporting:
    kind: ask
    text: На мигающей точке найдите по схеме реле, которое включает этот код генератора ЧДК. Что оно контролирует?
    why: Точка сама сообщает об отказе, и с неё выгоднее начать.
    place: cabinet
    minutes: 5
    answers:
      supply: {text: "Питание, и реле без тока", next: supply}
      track: {text: "Рельсовую цепь, и реле без тока", next: track}
      lamp: {text: "Лампу светофора, и реле без тока", next: lamp}
      other: {text: Другое или отказа не видно, next: two-red}
    cannot: pulsing
  pulsing:
    kind: ask
    text: Посмотрите в шкафу мигающей точки, какое реле то притягивает, то отпускает якорь.
    why: Так работает реле при напряжении на грани срабатывания или при плохом контакте.
    place: cabinet
    minutes: 3
    answers:
      supply: {text: Аварийное или сразу многие, next: supply}
      track: {text: Путевое, next: track}
      line: {text: Линейное, next: line}
      lamp: {text: Огневое, next: lamp}
      none: {text: Никакое, next: two-red}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: two-red}
  track: {kind: call, graph: block-tonal-track, at: input, next: two-red}
  line: {kind: call, graph: block-tonal-one-red, at: line-volts}
  two-red: {kind: call, graph: block-tonal-two-red, at: relays}
  lamp:
    kind: cause
    forms: [lamp]
    text: Неисправна лампа мигающей точки или её цепь
    remedy: Проверьте лампу, патрон и огневое реле. Замените неисправное.
    who: ШН
    place: signal
    next: two-red
