id: ecem-uvk-outputs
title: "ЭЦ-ЕМ: буква «У», цепи управления"
family: ecem
provenance: manual
about: "Часть алгоритма «ЭЦ-ЕМ: буквы Ц, С, К, У». Следует разделам 10.3.2.7 и 10.3.2.8. Поиск начинается с пункта, на который указывает индикация, а дальше идёт в порядке Сборника."
order: 91
changes:
  extractors:
    title: Триада МВУ выключена
    do: Выключите экстракторы модулей этой триады МВУ.
    undo: Включите экстракторы модулей триады МВУ.
    caution: "Не перепутайте триаду: исправная управляет другими объектами."
    source: 10.3.2.8
    place: computer-room
    sets: {extractors: "off"}
circuit: ecem-uvk
retest: Убедитесь, что на РМ ДСП нет жёлтых и красных букв, а индикаторы на шкафах горят ровным зелёным. Выключившиеся МБКО включите кнопкой.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: ecem-uvk-permission, next: letter}
  letter:
    kind: ask
    text: Какого цвета буква «У» на РМ ДСП?
    why: Жёлтая означает потерю резерва, красная — отключение группы цепей управления.
    source: 10.3.1.1
    place: workstation
    minutes: 0.5
    answers:
      yellow: {text: Жёлтая, next: yellow}
      red: {text: Красная, next: red}
  yellow:
    kind: ask
    text: Посмотрите на АРМ ШН, как окрашены МВУ и МБКО.
    why: Красный модуль неисправен. Жёлтые МБКО целого канала исправны, но выключены.
    source: 10.3.2.7
    place: workstation
    minutes: 0.5
    probe: {watch: arm-outputs}
    answers:
      mvu: {text: "Один МВУ красный, его триада МБКО жёлтая", next: mvu, when: [mvu-1, mvu-2, mvu-3]}
      mbko: {text: Один МБКО красный, next: mbko, when: [mbko-1, mbko-2, mbko-3]}
      channel: {text: Все МБКО одного канала жёлтые, next: channel-off, when: [off-1, off-2, off-3]}
    cannot: leds
  leds:
    kind: ask
    text: Посмотрите в шкафу УСО, на каких модулях горят красные светодиоды.
    why: Они показывают то же, что АРМ ШН.
    source: 10.3.2.7, 10.3.2.8
    place: computer-room
    minutes: 0.5
    answers:
      mvu: {text: На одном МВУ и его МБКО, next: mvu}
      mbko: {text: На одном МБКО, next: mbko}
      channel: {text: На всех МБКО одного канала, next: channel-off}
      triad: {text: На всей триаде МВУ и её МБКО, next: tester}
      all: {text: На всех МБКО шкафа, next: all-off}
  red:
    kind: ask
    text: Посмотрите на АРМ ШН, как окрашены МВУ и МБКО.
    why: Триаду МВУ отключает неисправность её цепей. Все МБКО сразу выключаются после общего сбоя.
    source: 10.3.2.8
    place: workstation
    minutes: 0.5
    probe: {watch: arm-outputs}
    answers:
      triad: {text: Вся триада МВУ красная, next: data, when: [triad]}
      all: {text: Все МБКО в УСО жёлтые, next: all-off, when: [all-off]}
    cannot: leds
  data:
    kind: ask
    text: Найдите красный канал управления в ПО ОД МКИ/МУИ на АРМ ШН.
    detail: "Каналы управления — в секции IV окна. Эту программу ставят при ТПО с протоколом 1.5, 1.6 или 1.7. На некоторых станциях те же данные выведены на сам АРМ ШН."
    why: Программа указывает цепь РКИ, которую надо проверять.
    source: 10.3.1.3, 10.3.2.8
    place: workstation
    minutes: 1
    probe: {watch: data-outputs}
    answers:
      found: {text: Есть красный канал, next: wiring, when: [broken, shorted]}
      none: {text: Красных каналов нет, next: tester}
    cannot: tester
  tester:
    kind: ask
    text: Тестером ТН-1 проверьте целость цепей управления этой триады.
    detail: Выход МВУ рассчитан на обмотку реле не менее 1600 Ом (раздел 10.1.2).
    why: Перезапуск не поможет, пока цепь неисправна.
    source: 10.3.2.8
    place: computer-room
    instrument: Тестер направлений ТН-1
    minutes: 10
    disturbs: true
    probe: {watch: data-outputs}
    answers:
      faulty: {text: Есть обрыв или замыкание, next: wiring, when: [broken, shorted]}
      sound: {text: Цепи исправны, next: "off"}
  "off": {kind: act, makes: extractors, who: ШН, minutes: 0.5, next: "on"}
  "on": {kind: act, undoes: extractors, who: ШН, minutes: 0.5, next: restarted}
  restarted:
    kind: ask
    text: Нажмите кнопки включения МБКО этой триады. Погасли ли красные светодиоды?
    why: После перезапуска исправная триада включается.
    source: 10.3.2.8
    place: computer-room
    who: ШН
    minutes: 0.5
    disturbs: true
    probe: {watch: mbko-leds, set: [start, pressed]}
    answers:
      "yes": {text: Погасли, next: upset, when: [normal]}
      "no": {text: Горят, next: triad}

  mvu:
    kind: cause
    text: Отказ модуля МВУ
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    erratum: В Сборнике здесь «переходим к предыдущему пункту». Так поиск ходил бы по кругу, поэтому он идёт к следующему.
    source: 10.3.2.7
    remedy: Замените МВУ из ЗИП и нажмите кнопку включения МБКО.
    remedy_source: 10.3.2.7
    place: computer-room
    who: ШН
    spares: [Модуль МВУ из ЗИП УВК РА (в минимальном составе 2 шт.)]
    forms: [apparatus]
    faults: [mvu-1.dead, mvu-2.dead, mvu-3.dead]
    next: mbko
  mbko:
    kind: cause
    text: Отказ модуля МБКО
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    erratum: В Сборнике здесь «переходим к предыдущему пункту». Так поиск ходил бы по кругу, поэтому он идёт к следующему.
    source: 10.3.2.7
    remedy: Замените МБКО из ЗИП и нажмите кнопку его включения.
    remedy_source: 10.3.2.7
    place: computer-room
    who: ШН
    spares: [Модуль МБКО из ЗИП УВК РА (в минимальном составе 2 шт.)]
    forms: [apparatus]
    faults: [mbko-1.dead, mbko-2.dead, mbko-3.dead]
    next: channel-off
  channel-off:
    kind: cause
    text: МБКО канала выключились после потери связи между каналами или перезагрузки СБС
    source: 10.3.2.7
    remedy: Включите МБКО кнопками на модулях или попросите ДСП нажать «Запуск МБКО» на ЩВУ.
    remedy_source: 10.3.2.7
    place: computer-room
    who: ШН или ДСП
    faults: [sbs-program-1.upset, sbs-program-2.upset, sbs-program-3.upset]
  wiring:
    kind: cause
    text: Неисправность в цепях управления РКИ
    source: 10.3.2.8
    remedy: Проверьте тестером ТН-1 внешний монтаж этого канала и устраните неисправность.
    remedy_source: 10.3.2.8
    place: relay-room
    who: ШН
    spares: [Тестер направлений ТН-1]
    faults: [outputs.broken, outputs.shorted]
    next: "off"
  upset:
    kind: cause
    text: Сбой триады МВУ, устранённый перезапуском
    source: 10.3.2.8
    remedy: "Замена не нужна. Запишите триаду и время: если сбой повторится, замените модули."
    place: computer-room
    who: ШН
    faults: [mvu-triad.upset]
    next: triad
  triad:
    kind: cause
    text: Отказ модулей в триаде МВУ или МБКО
    source: 10.3.1.1, 10.3.2.8
    remedy: Заменяйте из ЗИП по одному модули триады МВУ, затем МБКО. После каждой замены нажимайте кнопку включения МБКО.
    remedy_source: 10.3.2.8
    place: computer-room
    who: ШН
    spares: [Модуль МВУ из ЗИП УВК РА (в минимальном составе 2 шт.), Модуль МБКО из ЗИП УВК РА (в минимальном составе 2 шт.)]
    forms: [apparatus]
    next: all-off
  all-off:
    kind: cause
    text: Все МБКО выключились после потери связи с ЦПУ, провала их питания или перезагрузки всех СБС
    source: 10.3.2.8
    remedy: Попросите ДСП нажать «Запуск МБКО» на ЩВУ или включите МБКО кнопками на модулях.
    remedy_source: 10.3.2.8
    place: computer-room
    who: ДСП или ШН
    faults: [dip.upset]
