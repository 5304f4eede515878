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
  pull-links: {kind: act, makes: links-out, next: crank-off}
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
    ok: rectifier
  rectifier:
    kind: measure
    text: Измерьте сопротивление выпрямительного блока при обеих полярностях щупов. Введите большее.
    why: Пробитый диод проводит в обе стороны. Постоянной составляющей он не даёт, а линию нагружает.
    place: point
    instrument: Омметр
    minutes: 2
    needs: [links-out, crank-off]
    norm: point.rectifier-reverse
    probe: {ohms: [cathode, anode]}
    low: on-for-diode
    ok: crank-on
  on-for-cable: {kind: act, undoes: crank-off, next: cable}
  on-for-diode: {kind: act, undoes: crank-off, next: diode}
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
    remedy: Замените выпрямительный блок, сохранив полярность подключения.
    who: ШН
    place: point
    undoes: links-out
    faults: [diode.short]
    next: pull-links
