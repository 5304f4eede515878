id: ecem-uvk-inputs
title: "ЭЦ-ЕМ: буква «К», цепи контроля"
family: ecem
provenance: manual
about: "Часть алгоритма «ЭЦ-ЕМ: буквы Ц, С, К, У». Следует разделам 10.3.2.5 и 10.3.2.6."
order: 91
circuit: ecem-uvk
retest: Убедитесь, что на РМ ДСП нет жёлтых и красных букв, а индикаторы на шкафах горят ровным зелёным. Выключившиеся МБКО включите кнопкой.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: ecem-uvk-permission, next: letter}
  letter:
    kind: ask
    text: Какого цвета буква «К» на РМ ДСП?
    why: Жёлтая означает потерю резерва, красная — отключение группы цепей контроля.
    source: 10.3.1.1
    place: workstation
    minutes: 0.5
    answers:
      yellow: {text: Жёлтая, next: yellow}
      red: {text: Красная, next: red}
      none: {text: Не горит, next: return}
  yellow:
    kind: ask
    text: Посмотрите на АРМ ШН, как окрашены модули этой триады МСИ.
    why: Один модуль отказывает сам, а на все три действует их общий монтаж.
    source: 10.3.2.5
    place: workstation
    minutes: 0.5
    probe: {watch: arm-inputs}
    answers:
      one: {text: "Один красный, два других жёлтые", next: module, when: [red-1, red-2, red-3]}
      all: {text: Все три жёлтые, next: wiring, when: [all-yellow]}
    cannot: leds
  leds:
    kind: ask
    text: Посмотрите на светодиоды модулей МСИ в шкафу УСО.
    why: Они показывают то же, что АРМ ШН.
    source: 10.3.2.5, 10.3.2.6
    place: computer-room
    minutes: 0.5
    answers:
      one: {text: На одном горит красный или перемигиваются красный и зелёный, next: module}
      all: {text: На всей триаде перемигиваются красный и зелёный, next: wiring}
      red: {text: На всей триаде горят красные, next: tester}
  red:
    kind: ask
    text: Найдите красный канал контроля в ПО ОД МКИ/МУИ на АРМ ШН. Какое у него значение?
    detail: "Каналы контроля — в секции III окна. Эту программу ставят при ТПО с протоколом 1.5, 1.6 или 1.7. На некоторых станциях те же данные выведены на сам АРМ ШН."
    why: Красная триада МСИ означает неисправность в контрольных цепях РКИ. Программа показывает, в какой.
    source: 10.3.1.3, 10.3.2.6
    place: workstation
    minutes: 1
    probe: {watch: data-inputs}
    answers:
      broken: {text: «+0», next: broken, when: [broken]}
      shorted: {text: «+1», next: shorted, when: [shorted]}
      none: {text: Красных каналов нет, next: tester}
    cannot: tester
  tester:
    kind: ask
    text: Тестером ТН-1 проверьте контрольные цепи этой триады на разъёмах кабелей и на контактах реле.
    why: Тестер показывает сигналы направлений 1Н и 2Н и их замыкание между собой.
    source: 10.3, 10.3.2.6
    place: relay-room
    instrument: Тестер направлений ТН-1
    minutes: 10
    disturbs: true
    answers:
      broken: {text: Сигнал направления не доходит, next: broken}
      shorted: {text: Направления замкнуты между собой или с другим каналом, next: shorted}
      sound: {text: Цепи исправны, next: modules}

  module:
    kind: cause
    text: Отказ модуля МСИ
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.5
    remedy: Замените модуль МСИ из ЗИП.
    remedy_source: 10.3.2.5
    place: computer-room
    who: ШН
    spares: [Модуль МСИ из ЗИП УВК РА (в минимальном составе 3 шт.)]
    forms: [apparatus]
    faults: [msi-1.dead, msi-2.dead, msi-3.dead]
    next: wiring
  wiring:
    kind: cause
    text: Неисправен внешний монтаж в кроссовом шкафу УВК РА или в РКИ
    source: 10.3.2.5
    remedy: По таблице каналов контроля и управления этой триады найдите её цепи. Проверьте их целость и устраните неисправность.
    remedy_source: 10.3.2.5
    place: computer-room
    who: ШН
    spares: [Тестер направлений ТН-1, Таблица обозначения каналов контроля и управления УВК РА]
    faults: [cross.broken]
    next: red
  broken:
    kind: cause
    text: Обрыв в контрольной цепи РКИ
    caution: Не ставьте перемычки на контакты реле и входы УСО.
    source: 10.3.1.3, 10.3.2.6
    remedy: Пройдите цепь этого канала тестером ТН-1 от контакта реле до входа УСО и восстановите её.
    remedy_source: 10.3, 10.3.2.6
    place: relay-room
    who: ШН
    spares: [Тестер направлений ТН-1]
    faults: [inputs.broken]
    next: tester
  shorted:
    kind: cause
    text: Замыкание между направлениями или каналами в контрольных цепях РКИ
    detail: Сборник называет такую неисправность внесённой. Начните с места, где недавно работали.
    source: 10.3.1.3, 10.3.2.6
    remedy: Тестером ТН-1 найдите замыкание на разъёмах кабелей или контактах реле и устраните его.
    remedy_source: 10.3, 10.3.2.6
    place: relay-room
    who: ШН
    spares: [Тестер направлений ТН-1]
    faults: [inputs.shorted]
    next: tester
  modules:
    kind: cause
    text: Отказ двух или трёх модулей в триаде МСИ
    source: 10.3.1.1
    remedy: Заменяйте модули триады из ЗИП по одному.
    place: computer-room
    who: ШН
    spares: [Модуль МСИ из ЗИП УВК РА (в минимальном составе 3 шт.)]
    forms: [apparatus]
