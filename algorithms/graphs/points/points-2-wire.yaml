id: points-2-wire
title: Двухпроводная схема управления стрелкой
family: points
covers: [points.2-wire]
provenance: reconstructed
about: Рисунков 2.2.1, 6.2.15 и 7.10 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы. Выводы приборов и номиналы берите из схемы своей стрелки.
order: 40
circuit: point-2-wire
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: complaint}
  complaint:
    kind: ask
    text: Когда пропал контроль?
    why: Если он пропал у стоящей стрелки, переводить её незачем.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      at-rest: {text: Без перевода, when: [lost], next: detection}
      on-throw: {text: "При переводе, или стрелка не переводится", next: motor}
    cannot: motor
  motor:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Что показывает амперметр?
    why: Если двигатель отработал, пусковая и рабочая цепи исправны.
    place: panel
    instrument: Амперметр на пульте
    disturbs: true
    needs: [not-trailed]
    probe: {watch: ammeter, during: throw}
    answers:
      still: {text: Тока нет или только короткий бросок, when: [still], next: lamps}
      normal: {text: "Перевод прошёл, контроля нет", when: [normal], next: detection}
      runs: {text: "Ток есть, но перевод затянулся или не кончается", next: sag}
  lamps: {kind: call, forms: [point-no-throw], graph: points-2-wire-start, at: lamps, next: working}
  working: {kind: call, forms: [point-no-throw], graph: points-2-wire-working, at: fuse}
  sag: {kind: call, forms: [point-no-throw], graph: points-2-wire-working, at: sag-at-post, next: mechanics}
  mechanics: {kind: call, graph: points-switch, at: blades}
  detection: {kind: call, forms: [point-detection], graph: points-2-wire-detection, at: ok-relay}
