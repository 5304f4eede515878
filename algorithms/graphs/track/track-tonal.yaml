id: track-tonal
title: Тональная рельсовая цепь
family: track
covers: [track.tonal]
provenance: reconstructed
about: 'Рисунка 3.1 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы и по указанию раздела 3: сначала аппаратура на посту, затем питающий конец, рельсовая линия и релейный конец.'
order: 30
circuit: track-tonal
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
symptoms:
  - {text: Ложная занятость участка с тональной рельсовой цепью, start: permit}
keywords: [ТРЦ, ТРЦ3, тональная, ложная занятость]
start: complaint
nodes:
  complaint:
    kind: ask
    text: Уточните у ДСП, как ведёт себя участок.
    why: Ложная свободность опасна, и ищут её иначе.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      occupied: {text: 'Свободен, а показывает занятость', when: [free, clears], next: permit}
      clear: {text: Показывает свободность под поездом или шунтом, next: loss}
  loss: {kind: call, graph: track-shunt-loss}
  permit: {kind: call, graph: track-permission, next: armature}
  armature:
    kind: ask
    text: Посмотрите на якорь путевого реле.
    detail: Если генератор питает две цепи, посмотрите и на второе реле. Когда оно под током, генератор, фильтр и кабель питающего конца исправны.
    why: Если он притянут, рельсовая цепь работает, и искать нужно за реле.
    place: relay-room
    minutes: 0.5
    probe: {look: relay}
    answers:
      down: {text: Отпущен, when: [down], next: room}
      up: {text: Притянут, when: [up], next: repeater}
      beats: {text: 'То притягивается, то отпадает', when: [beats], next: unsteady}
  repeater: {kind: call, graph: track-repeater, at: coil}
  unsteady:
    kind: ask
    text: Понаблюдайте за напряжением на входе приёмника, пока реле отпадает.
    why: Провалы сигнала дают плохие контакты, а при ровном сигнале приёмнику мешает помеха.
    place: relay-room
    minutes: 5
    answers:
      dips: {text: Проваливается или держится у нижнего предела, next: room}
      level: {text: Не падает или растёт, next: interference}
    instrument: Селективный вольтметр на частоте этой РЦ
  interference:
    kind: cause
    text: Помеха на входе приёмника
    remedy: Сопоставьте сбои с движением электропоездов. Измерьте асимметрию тягового тока, проверьте дроссельные перемычки, заземления и изоляцию кабеля.
    who: ШН
    place: relay-room
    next: room
    tool: asymmetry
  room:
    kind: measure
    text: Измерьте напряжение на жилах релейного конца на кроссе, со стороны кабеля.
    why: Если сигнал с поля приходит, выходить на путь незачем.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: track.relay-cable
    probe: {volts_ac: [relay-cross-a, relay-b]}
    low: draw
    ok: receiver
    high: receiver
    source: '3'
  receiver: {kind: call, graph: track-tonal-relay-room, at: output}
  draw:
    kind: measure
    text: Измерьте ток в жиле питающего конца на кроссе.
    why: Заниженный ток означает обрыв, завышенный — замыкание. Обычный ток говорит, что повреждение далеко от питающего конца.
    place: relay-room
    instrument: Токовые клещи на частоте этой РЦ
    norm: track.feed-current
    probe: {gauge: feed-current}
    low: room-feed
    ok: room-relay
    high: short-feed
    cannot: room-feed
  room-feed: {kind: call, graph: track-tonal-relay-room, at: cross, next: open-feed}
  open-feed: {kind: call, graph: track-feed-box, at: open, next: open-line}
  open-line: {kind: call, graph: track-rails, at: volts-2, next: relay-end}
  short-feed: {kind: call, graph: track-feed-box, at: short, next: short-line}
  short-line: {kind: call, graph: track-rails, at: current-2, next: short-end}
  short-end: {kind: call, graph: track-relay-box, at: jumper-current, next: relay-end}
  relay-end: {kind: call, graph: track-relay-box, at: extra}
  room-relay: {kind: call, graph: track-tonal-relay-room, at: back-current, next: main-line}
  main-line: {kind: call, graph: track-rails, at: current-4, next: far-end}
  far-end: {kind: call, graph: track-relay-box, at: extra, next: far-line}
  far-line: {kind: call, graph: track-rails, at: either-2, next: short-feed}
