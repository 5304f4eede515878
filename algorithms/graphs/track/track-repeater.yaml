id: track-repeater
title: Путевое реле под током, а участок занят
family: track
provenance: reconstructed
about: 'Общая часть алгоритмов по станционным рельсовым цепям: от контактов путевого реле до табло.'
order: 91
circuit: track-branched
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
start: permit
nodes:
  permit: {kind: call, graph: track-permission, next: coil}
  coil:
    kind: measure
    text: Измерьте напряжение на обмотке повторителя путевого реле.
    why: Так контакты путевых реле отделяются от самого повторителя.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: track.repeater-voltage
    probe: {volts_dc: [repeater-coil, m]}
    low: contact
    ok: armature
    high: armature
    any_polarity: true
  armature:
    kind: ask
    text: Посмотрите на якорь повторителя.
    why: Напряжение на обмотке есть, и он должен быть притянут.
    place: relay-room
    minutes: 0.5
    probe: {look: track}
    answers:
      down: {text: Отпущен, when: [down], next: repeater}
      up: {text: Притянут, when: [up], next: indication}
  contact:
    kind: cause
    text: Нет цепи через фронтовой контакт путевого реле
    caution: Не ставьте перемычки на контакты путевого реле и его повторителя.
    remedy: Пройдите вольтметром от полюса батареи через контакты всех путевых реле участка. Восстановите монтаж или замените реле, на контакте которого пропадает напряжение.
    who: ШН
    place: relay-room
    spares: [Путевое реле того же типа]
    faults: [relay-front.open, side-front.open]
    forms: [apparatus]
  repeater:
    kind: cause
    text: Повторитель не срабатывает при напряжении на обмотке
    caution: Не ставьте перемычки на контакты путевого реле и его повторителя.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    faults: [track-coil.open, track.stuck]
    forms: [apparatus]
  indication:
    kind: cause
    text: Рельсовая цепь исправна, занятость даёт схема индикации
    remedy: Проверьте следующие повторители и цепь индикации этого участка по схемам станции.
    who: ШН
    place: relay-room
