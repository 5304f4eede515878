id: metro-points-crank
title: 'Метро: перевод стрелки курбелем'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Ручной перевод, когда стрелка не идёт с пульта, а поезда ждать не могут.
order: 93
changes:
  crank:
    title: Курбель изъят
    do: Пока ДСЦП держит кнопку размыкания курбеля и на аппарате горит белая лампочка, поверните курбель на пол-оборота против часовой стрелки и выньте.
    undo: Когда переводы закончены, вставьте курбель в аппарат рукояткой вверх и поверните по часовой стрелке. На пульте должна загореться зелёная лампочка его замыкания.
    why: Курбель заперт электрозащёлкой, её кнопка опломбирована.
    source: '9.6'
    place: point
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: needed}
  needed:
    kind: ask
    text: Узнайте у ДСЦП, нужно ли перевести стрелку до ремонта.
    why: Курбель даёт движение, но выключает привод из централизации.
    source: 9.9.2; 12.3.2, п. 6
    reconstructed: true
    place: metro-panel
    answers:
      crank: {text: 'Нужно: переводим курбелем', next: permit}
      later: {text: 'Не нужно: ищем отказ дальше', next: return}
  permit:
    kind: gate
    text: Осмотрите стрелку, убедитесь, что остряки свободны, и получите разрешение ДСЦП взять курбель.
    why: 'При ручном переводе централизация ничего не проверяет: можно перевести и замкнутую, и занятую стрелку.'
    source: 9.6; 9.7; 12.1
    place: point
    minutes: 3
    grants: crank-allowed
    signed_by: Кто разрешил (ДСЦП, с ведома ДЦХ)
    next: take
  take: {kind: act, makes: crank, needs: [crank-allowed], next: throw}
  throw:
    kind: act
    text: Переведите стрелку курбелем. Затем ДСЦП нажимает кнопку того же положения или ставит в него рукоятку.
    source: '9.7'
    who: Работник по ТРА станции, ДСЦП
    place: point
    minutes: 3
    disturbs: true
    needs: [not-trailed, crank]
    next: detected
  detected:
    kind: ask
    text: Посмотрите, есть ли контроль нового положения.
    why: Без контроля стрелку надо запереть.
    source: '9.7'
    place: metro-panel
    answers:
      lit: {text: Контроль есть и совпадает с остряками, next: put-back}
      dark: {text: Контроля нет, next: lock}
  lock:
    kind: act
    text: Закройте стрелку на закладку и навесной замок. На её кнопки наденьте красные колпачки.
    source: '9.7'
    who: ДСЦП, работник службы движения
    place: point
    minutes: 3
    next: put-back
  put-back: {kind: act, undoes: crank, next: return}
