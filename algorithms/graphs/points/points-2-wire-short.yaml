id: points-2-wire-short
title: "Двухпроводная схема: замыкание в линии"
family: points
covers: [points.2-wire]
provenance: reconstructed
about: Построен по работе схемы. Отделяет кабель и выпрямительный блок от двигателя.
order: 44
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  links-out:
    title: Дужки Л1 и Л2 изъяты
    do: Изымите на кроссе дужки Л1 и Л2 этой стрелки.
    undo: Вставьте дужки Л1 и Л2 на прежние места.
    why: Сопротивление измеряют только в обесточенной линии.
    place: relay-room
    opens: [link-1, link-2]
  crank-off:
    title: Курбельный контакт выключен
    do: Выключите курбельный контакт электропривода.
    undo: Включите курбельный контакт, когда у остряков никого нет.
    why: Иначе омметр примет обмотки двигателя за замыкание.
    place: point
    opens: [crank-contact]
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: pull-links}
  pull-links: {kind: act, makes: links-out, next: cross}
  cross:
    kind: measure
    text: Измерьте сопротивление Л1–Л2 на кроссе, со стороны кабеля.
    why: Если оно не меньше, чем у резистора выпрямительного блока, кабель не замкнут.
    caution: Сначала убедитесь вольтметром, что напряжения в линии нет.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.line-resistance
    probe: {ohms: [line-1, line-2]}
    low: crank-off
    ok: rectifier
  rectifier:
    kind: measure
    text: Повторите измерение, поменяв щупы местами. Введите большее из двух показаний.
    why: Пробитый диод проводит в обе стороны. Постоянной составляющей он не даёт, а линию нагружает.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.rectifier-reverse
    probe: {ohms: [line-1, line-2]}
    low: diode
    ok: links-in
  crank-off: {kind: act, makes: crank-off, next: line}
  line:
    kind: measure
    text: Измерьте сопротивление Л1–Л2 в путевой коробке.
    why: Без поста и двигателя в линии остаются кабель, реле Р и выпрямительный блок. У двух последних сопротивление большое.
    caution: Сначала убедитесь вольтметром, что напряжения в линии нет.
    place: point
    instrument: Омметр
    minutes: 2
    needs: [links-out, crank-off]
    norm: point.line-resistance
    probe: {ohms: [box-1, box-2]}
    low: on-for-cable
    ok: crank-on
  on-for-cable: {kind: act, undoes: crank-off, next: cable}
  crank-on: {kind: act, undoes: crank-off, next: links-in}
  links-in: {kind: act, undoes: links-out, next: return}
  cable:
    kind: cause
    forms: [cable-failure]
    text: Замыкание или утечка между Л1 и Л2
    caution: Перепутанные Л1 и Л2 могут дать ложный контроль. После работ с жилами сверьте контроль с положением остряков.
    remedy: Осмотрите путевую коробку и муфты, найдите повреждённый участок. Ремонт кабеля — по действующим инструкциям. Сгоревший предохранитель замените тем же номиналом.
    who: ШН, кабельная бригада
    place: point
    undoes: links-out
    faults: [insulation.short, insulation.leak]
    next: pull-links
  diode:
    kind: cause
    forms: [apparatus]
    text: Пробит диод выпрямительного блока
    caution: Блок, включённый наоборот, может дать ложный контроль.
    remedy: Проверьте блок на месте, отключив его от линии. Пробитый замените, сохранив полярность подключения. Если он исправен, ищите утечку в кабеле.
    who: ШН
    place: point
    undoes: links-out
    faults: [diode.short]
    next: pull-again
  pull-again: {kind: act, makes: links-out, next: crank-off}
