id: ec4-two-yellows
title: "ЭЦ-4: входной не открывается на два жёлтых огня"
family: ec4
covers: [ec4.two-yellows]
provenance: manual
about: Раздел 7.11 называет причины — лампа одного из жёлтых огней, схема их включения и жилы кабеля. Как найти нужный огонь, в Сборнике не сказано, эти шаги добавлены.
order: 20
symptoms: ["Входной не открывается на боковой путь, белая полоса есть"]
keywords: [два жёлтых, второй жёлтый, нижний жёлтый, приём на боковой]
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: signal-relay}
  signal-relay:
    kind: ask
    text: Попросите ДСП открыть входной на боковой путь и посмотрите на его сигнальное реле.
    why: Если оно хотя бы ненадолго встаёт, цепь маршрута цела и дело в огнях.
    source: "7.3.3, 7.11"
    reconstructed: true
    place: relay-room
    who: ДСП и ШН
    disturbs: true
    needs: [not-trailed]
    answers:
      drops: {text: Встаёт и отпадает, next: main-line}
      down: {text: Не встаёт, next: signal-circuit}
    cannot: main-line
  signal-circuit: {kind: call, graph: ec4-route, at: signal-circuit}
  main-line:
    kind: ask
    text: Попросите ДСП открыть входной по главному пути при закрытом выходном, на один жёлтый огонь.
    why: Верхний жёлтый горит в обоих показаниях. Если он исправен, остаётся нижний.
    reconstructed: true
    place: panel
    who: ДСП
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      opens: {text: Открывается, next: lower}
      fails: {text: Тоже не открывается, next: upper}
    cannot: both
  lower:
    kind: act
    text: Найдите на схеме цепь нижнего жёлтого огня. Дальше проверяйте её, открывая светофор на боковой путь.
    source: "7.11"
    reconstructed: true
    place: relay-room
    minutes: 2
    next: lamp
  upper:
    kind: act
    text: Найдите на схеме цепь верхнего жёлтого огня и общий обратный провод. Дальше проверяйте их.
    source: "7.11"
    reconstructed: true
    place: relay-room
    minutes: 2
    next: lamp
  both:
    kind: act
    text: Каждую следующую проверку выполняйте для обоих жёлтых огней. Возьмите с собой две лампы.
    source: "7.11"
    reconstructed: true
    place: relay-room
    next: lamp
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
