id: alsn-short-sections
title: Сбои АЛСН на коротких рельсовых цепях
family: alsn
covers: [alsn.short-sections]
provenance: manual
about: Следует разделу 5.2.1. На изолирующем стыке кодовый цикл искажается, поэтому на каждой рельсовой цепи локомотив должен успеть принять не меньше двух циклов.
order: 40
symptoms: [Сбои АЛСН в горловине у поездов на большой скорости]
keywords: [короткая секция, короткая РЦ, минимальная длина, КПТШ-5, КПТШ-7, шлейф кодирования]
retest: Проверьте по расшифровкам поездок, что у поездов с наибольшей скоростью сбои здесь прекратились.
start: place
nodes:
  place:
    kind: act
    text: Найдите настоящее место сбоя и выпишите из двухниточного плана длины кодируемых РЦ вокруг него.
    detail: Локомотивный светофор меняет огонь через 6–8 с, поэтому сбой начался раньше места, которое назвал машинист.
    source: "5.1.1, 5.2.1"
    place: relay-room
    who: ШН или ШНС
    minutes: 10
    tool: alsn-place
    next: speed
  speed:
    kind: ask
    text: Какие здесь наибольшая скорость и тип трансмиттера?
    why: Нужная длина растёт со скоростью и длительностью кодового цикла.
    source: "5.2.1"
    place: relay-room
    answers:
      kptsh-5: {text: "120 км/ч, КПТШ-5", next: length-5}
      kptsh-7: {text: "120 км/ч, КПТШ-7", next: length-7}
      other: {text: Другие, next: computed}
  length-5:
    kind: measure
    text: Введите длину самой короткой кодируемой РЦ в месте сбоя.
    why: На более короткой локомотив не успеет принять два цикла.
    source: "5.2.1"
    place: relay-room
    instrument: Двухниточный план
    norm: alsn.length-kptsh-5
    low: neighbours
    ok: elsewhere
  length-7:
    kind: measure
    text: Введите длину самой короткой кодируемой РЦ в месте сбоя.
    why: У КПТШ-7 цикл длиннее, и рельсовая цепь нужна длиннее.
    erratum: Сборник даёт 127 м, а его же формула при цикле 1,86 с — 124 м. Здесь оставлена более строгая цифра.
    source: "5.2.1"
    place: relay-room
    instrument: Двухниточный план
    norm: alsn.length-kptsh-7
    low: neighbours
    ok: elsewhere
  computed:
    kind: ask
    text: Рассчитайте наименьшую длину и сравните с ней рельсовые цепи в месте сбоя.
    detail: Длина в метрах равна 2 × скорость в км/ч × цикл в секундах / 3,6.
    why: Двойка нужна потому, что первый цикл после стыка может оказаться неполным.
    source: "5.2.1"
    place: relay-room
    minutes: 3
    tool: short-section
    answers:
      short: {text: Есть более короткая, next: neighbours}
      enough: {text: Все не короче, next: elsewhere}
  neighbours:
    kind: ask
    text: Сравните с той же длиной рельсовые цепи по обе стороны от короткой.
    why: Одна короткая цепь между достаточно длинными допустима.
    source: "5.2.1"
    place: relay-room
    tool: short-section
    answers:
      long: {text: Обе не короче, next: elsewhere}
      short: {text: Коротких две или больше подряд, next: transmitter}
  transmitter:
    kind: ask
    text: Хватило бы этих длин при КПТШ-5?
    why: Для станционных участков рекомендован КПТШ-5, у которого цикл короче.
    source: "5.2.1"
    reconstructed: true
    place: relay-room
    tool: short-section
    answers:
      helps: {text: "Да, а сейчас стоит КПТШ-7", next: long-cycle}
      no-help: {text: "Нет, или он уже стоит", next: in-a-row}
  long-cycle:
    kind: cause
    text: Цикл КПТШ-7 слишком длинный для этих участков
    source: "5.2.1"
    reconstructed: true
    remedy: Предложите кодировать их от КПТШ-5. Тип трансмиттера меняют только через утверждённое изменение проекта.
    who: ШНС, технический отдел ШЧ
    next: in-a-row
  in-a-row:
    kind: cause
    text: Несколько коротких рельсовых цепей подряд
    source: "5.2.1"
    remedy: Предложите удлинить их до расчётной длины, объединить или кодировать шлейфами. Любое из решений требует изменения проекта.
    remedy_source: "5.2.1"
    who: ШНС, технический отдел ШЧ
  elsewhere:
    kind: escalate
    text: Длина рельсовых цепей допустима. Ищите другую причину — параметры кода, асимметрию или намагниченность.
    detail: Если короткая цепь всё же есть, а другой причины не найдётся, рассмотрите её удлинение до расчётной длины.
    source: "5.1.3, 5.2.1"
    who: Диспетчер ШЧ
    tell: Место сбоя, скорость, тип трансмиттера и длины рельсовых цепей.
