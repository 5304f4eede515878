id: track-25hz
title: Перегонная кодовая рельсовая цепь 25 Гц
family: track
covers: [track.25hz-feed, track.25hz-relay]
provenance: reconstructed
about: Связывает алгоритмы для питающего конца, релейного конца и рельсовой линии. С чего начать, подсказывает машинист, как советует раздел 4.1 Сборника. Если его не спросить, начинают с релейного конца.
order: 40
circuit: track-coded
retest: Убедитесь, что свободный участок показывает свободность, напряжения отвечают нормали, а испытательный шунт на каждом конце даёт занятость.
repairs_disturb: true
forms: [track-circuit]
symptoms:
  - {text: 'Ложная занятость блок-участка, кодовая рельсовая цепь 25 Гц', start: permit}
keywords: [кодовая рельсовая цепь, перегон, участок приближения, участок удаления, ложная занятость]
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
  permit: {kind: call, graph: track-permission, next: driver}
  driver:
    kind: ask
    text: Узнайте по радиосвязи у машиниста, где на этом блок-участке появился код.
    detail: 'Запишите километр и пикет: искать в рельсах нужно возле них.'
    why: Код идёт навстречу поезду и появляется, как только поезд минует повреждение.
    place: panel
    minutes: 2
    probe: {look: driver}
    answers:
      throughout: {text: Код был на всём блок-участке, when: [throughout], next: relay-first}
      partway: {text: Код появился в пути, when: [partway], next: line-first}
      nowhere: {text: Кода не было до следующего светофора, when: [nowhere], next: feed-first}
    source: '4.1'
    cannot: relay-first
  relay-first: {kind: call, graph: track-25hz-relay, at: impulse, next: feed-second}
  feed-second: {kind: call, graph: track-25hz-feed, at: transmitter, next: line-last}
  line-last: {kind: call, graph: track-rails, at: either-2}
  line-first: {kind: call, graph: track-rails, at: either-2, next: relay-second}
  relay-second: {kind: call, graph: track-25hz-relay, at: impulse, next: feed-last}
  feed-last: {kind: call, graph: track-25hz-feed, at: transmitter}
  feed-first: {kind: call, graph: track-25hz-feed, at: transmitter, next: line-second}
  line-second: {kind: call, graph: track-rails, at: either-2, next: relay-last}
  relay-last: {kind: call, graph: track-25hz-relay, at: impulse}
