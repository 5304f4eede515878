id: points-5-wire-short
title: "Пятипроводная схема: замыкание в линии"
family: points
covers: [points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. Отделяет кабель и выпрямительный блок от двигателя.
order: 53
circuit: point-5-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  links-out:
    title: Дужки пяти проводов стрелки изъяты
    do: Изымите на кроссе дужки всех пяти проводов этой стрелки.
    undo: Если привод открывали, закройте его. Убедившись, что у остряков никого нет, вставьте все пять дужек на прежние места.
    why: Сопротивление измеряют только в обесточенной линии.
    place: relay-room
    opens: [link-plus-1, link-plus-2, link-minus-1, link-minus-2, link-common]
  crank-off:
    title: Курбельный контакт выключен
    do: Выключите курбельный контакт электропривода.
    undo: Верните снятые провода на свои зажимы и закройте привод, если открывали. Включите курбельный контакт, когда у остряков никого нет.
    why: Так двигатель отделяется от кабеля.
    caution: Проверьте по схеме, какие провода рвёт контакт. Если пара остаётся соединённой с обмотками, снимите её с зажимов коробки и пометьте.
    place: point
    opens: [crank-contact, crank-contact-2]
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: pull-links}
  pull-links: {kind: act, makes: links-out, next: motor-in}
  motor-in:
    kind: measure
    text: Измерьте сопротивление на кроссе, со стороны кабеля, между общим проводом и первым проводом нужного направления.
    detail: Нужны два провода того положения, в которое переведена рукоятка. Найдите их по схеме стрелки.
    why: Общий провод идёт только к двигателю. Если цепи нет, автопереключатель отключил обмотки, и их нельзя принять за замыкание.
    caution: Сначала убедитесь вольтметром, что напряжения в линии нет.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.wires-apart
    probe: {ohms: ["line-{side}-1", line-common]}
    low: crank-off
    ok: pair
  pair:
    kind: measure
    text: Измерьте там же сопротивление между двумя проводами этого направления.
    why: Без двигателя в паре остаются кабель и выпрямительный блок с резистором.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.line-resistance
    probe: {ohms: ["line-{side}-1", "line-{side}-2"]}
    low: cable
    ok: rectifier
  rectifier:
    kind: measure
    text: Повторите измерение, поменяв щупы местами. Введите большее из двух показаний.
    why: Исправный диод в одну сторону тока не пропускает.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.rectifier-reverse
    probe: {ohms: ["line-{side}-1", "line-{side}-2"]}
    low: diode
    ok: links-in
  crank-off: {kind: act, makes: crank-off, next: box}
  box:
    kind: measure
    text: Измерьте в путевой коробке сопротивление между проводами нужного направления и от каждого к общему. Введите меньшее.
    why: Двигатель отключён. Если замыкание осталось, оно в кабеле или коробке.
    place: point
    instrument: Омметр
    minutes: 2
    needs: [links-out, crank-off]
    norm: point.line-resistance
    probe: {ohms: ["box-{side}-1", "box-{side}-2"]}
    low: on-for-cable
    ok: windings
  windings:
    kind: measure
    text: Откройте привод и измерьте сопротивление между зажимами двигателя попарно. Введите меньшее.
    why: У исправного двигателя все три показания одинаковы.
    place: point
    instrument: Омметр
    minutes: 2
    needs: [links-out, crank-off]
    norm: point.motor-loop
    probe: {ohms: [motor-1, motor-2]}
    low: on-for-motor
    ok: crank-on
    high: on-for-motor
  on-for-cable: {kind: act, undoes: crank-off, next: cable}
  crank-on: {kind: act, undoes: crank-off, next: links-in}
  links-in: {kind: act, undoes: links-out, next: return}
  cable:
    kind: cause
    forms: [cable-failure]
    text: Замыкание или утечка между жилами стрелки
    caution: Перепутанные жилы могут дать ложный контроль или обратный ход. После работ с ними сверьте контроль с положением остряков.
    remedy: Осмотрите путевую коробку и муфты, найдите повреждённый участок. Ремонт кабеля — по действующим инструкциям. Сгоревшие предохранители замените тем же номиналом.
    who: ШН, кабельная бригада
    place: point
    undoes: links-out
    faults: [insulation-plus.short, insulation-plus.leak, insulation-minus.short, insulation-minus.leak]
    next: pull-links
  diode:
    kind: cause
    forms: [apparatus]
    text: Пробит диод выпрямительного блока
    caution: Блок, включённый наоборот, может дать ложный контроль.
    remedy: Проверьте блок на месте, отключив его от линии. Пробитый замените, сохранив полярность подключения. Если он исправен, ищите утечку в кабеле.
    who: ШН
    place: point
    spares: [Выпрямительный блок]
    undoes: links-out
    faults: [diode.short]
  on-for-motor: {kind: act, text: Верните снятые провода на свои зажимы и включите курбельный контакт. Дужки на кроссе должны оставаться изъятыми до конца ремонта., undoes: crank-off, next: motor}
  motor:
    kind: cause
    forms: [fuse]
    text: Повреждены обмотки или выводы двигателя
    remedy: Осмотрите выводы и провода двигателя. Если они целы, замените его, сохранив порядок фаз. Закройте привод и поставьте предохранители прежнего номинала.
    who: ШН
    place: point
    spares: [Двигатель того же типа, Предохранители того же номинала]
    undoes: links-out
    faults: [motor-insulation.short]
