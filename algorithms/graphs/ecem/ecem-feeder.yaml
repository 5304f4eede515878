id: ecem-feeder
title: "ЭЦ-ЕМ: авария фидера"
family: ecem
covers: [ecem.feeder]
provenance: manual
about: Проверка качества напряжения и замена реле KV — из раздела 10.3.4.3. Диаграммы 10.4.4 в нашем экземпляре Сборника нет, поэтому остальные шаги восстановлены и помечены.
order: 33
symptoms: [На РМ ДСП или на двери РЩ горит «Авария фидера»]
keywords: [пропал фидер, реле контроля напряжения, РКН, KV, гармоники, несинусоидальность, счётчик Альфа, ВУФ]
retest: Убедитесь, что «Авария фидера» погасла на двери РЩ и на РМ ДСП, а напряжение всех фаз в норме.
repairs_disturb: true
start: confirm
nodes:
  confirm:
    kind: gate
    text: Убедитесь, что индикатор на РМ ДСП горит и есть запись в ДУ-46. Получите согласие ДСП на работу в СПУ.
    detail: ДСП делает запись, докладывает ДНЦ и вызывает электромеханика через ШЧД.
    why: Станция осталась на одном источнике, и ошибка при работе её обесточит.
    source: "10.3.4, 10.3.4.3"
    place: workstation
    next: voltage
  voltage:
    kind: measure
    text: Проверьте напряжение каждой фазы этого фидера на вводе в РЩ. Введите худшее.
    detail: Напряжения фаз передаются и на АРМ ШН.
    why: Реле KV бракует фидер, если вне допуска хотя бы одна фаза.
    caution: Напряжение опасно для жизни.
    source: "10.3.1.4"
    reconstructed: true
    place: power-room
    instrument: Мультиметр или АРМ ШН
    minutes: 3
    norm: ecem.feeder-voltage
    low: inlet
    ok: sequence
    high: outside
  inlet:
    kind: ask
    text: Проверьте напряжение фаз в ВУФ и положение его автомата.
    detail: Счётчик «Альфа» показывает напряжения в строках L1, L2 и L3 с буквой V.
    why: Так внешняя сеть отделяется от ввода в здание.
    source: "10.3.4.3, таблица 10.2"
    reconstructed: true
    place: power-room
    instrument: Счётчик «Альфа» или мультиметр
    minutes: 5
    answers:
      outside: {text: Нет или занижено уже на входе, next: outside}
      tripped: {text: "На входе в норме, автомат отключён", next: tripped}
      present: {text: "На входе в норме, автомат включён", next: cable}
  sequence:
    kind: ask
    text: Проверьте чередование фаз и частоту фидера.
    detail: Частоту показывает счётчик «Альфа». Чередование могло измениться после работ на линии.
    why: Фидер исправен, только когда в норме все его параметры.
    source: "10.3.4.3"
    reconstructed: true
    place: power-room
    instrument: Фазоуказатель, счётчик «Альфа»
    minutes: 5
    answers:
      normal: {text: В норме, next: distortion}
      wrong: {text: Нарушены, next: outside}
    cannot: distortion
  distortion:
    kind: measure
    text: Посмотрите коэффициент несинусоидальности напряжения каждой фазы. Введите наибольший.
    detail: В архиве АРМ ШН это параметры 22, 23 и 24. На счётчике «Альфа 1800» — строки L1.H2-15, L2.H2-15 и L3.H2-15 с буквой V.
    why: Из-за гармоник фидер бракуется и при нормальном напряжении.
    source: "10.3.4.3"
    place: workstation
    instrument: АРМ ШН или счётчик «Альфа»
    minutes: 3
    norm: ecem.distortion
    ok: relay-input
    high: harmonics
    cannot: relay-input
  relay-input:
    kind: ask
    text: Проверьте все фазы на входе реле KV и сверьте его переключатели с протоколом поставщика.
    why: Прежде чем менять реле, исключите его цепь и настройку.
    source: "10.3.4.3"
    reconstructed: true
    place: power-room
    instrument: Мультиметр
    minutes: 5
    answers:
      right: {text: "Фазы есть, настройка верна", next: relay}
      phase: {text: Одна из фаз до реле не доходит, next: relay-circuit}
      setting: {text: Настройка отличается, next: setting}
  outside:
    kind: escalate
    text: Фидер неисправен со стороны электроснабжения.
    reconstructed: true
    who: Диспетчер ШЧ, через него энергодиспетчер
    tell: Номер фидера, напряжение каждой фазы, частота и чередование, состояние второго фидера.
  harmonics:
    kind: cause
    text: Гармоники в напряжении фидера выше нормы
    detail: Предел установлен ГОСТ 13109-97. Показания счётчика — лишь предварительная оценка.
    source: "10.3.4.3"
    remedy: Сохраните архив и сообщите диспетчеру ШЧ. Качество энергии подтверждает энергонадзор или аккредитованная лаборатория. Не загрубляйте реле KV.
    who: Дистанция электроснабжения
    next: relay-input
  tripped:
    kind: cause
    text: Отключился автомат в ВУФ
    caution: Убедитесь, что его не отключили для работ.
    reconstructed: true
    remedy: Осмотрите ввод и включите автомат один раз. Если отключится снова, сначала найдите замыкание.
    who: ШН
    place: power-room
    next: cable
  cable:
    kind: cause
    forms: [cable-failure]
    text: Неисправен автомат ВУФ или кабель от него до РЩ
    reconstructed: true
    remedy: Отключите фидер по правилам работы в электроустановках. Проверьте полюсы автомата, зажимы и кабель.
    who: ШН, ШНС
    place: power-room
    spares: [Инфракрасный термометр из ЗИП СПУ, Изолированный инструмент из ЗИП СПУ]
  relay-circuit:
    kind: cause
    text: Обрыв в цепи реле KV
    reconstructed: true
    remedy: Проверьте защитный аппарат и зажимы этой цепи. Восстановите её при снятом напряжении.
    who: ШН
    place: power-room
    next: relay-input
  setting:
    kind: cause
    text: Сбита настройка реле KV
    reconstructed: true
    remedy: Верните переключатели в положения по протоколу.
    who: ШН
    place: power-room
    next: relay
  relay:
    kind: cause
    forms: [apparatus]
    text: Реле KV бракует исправный фидер
    caution: Меняйте реле при снятом с него напряжении.
    source: "10.3.4.3"
    remedy: Сверьте переключатели запасного реле с приложенным протоколом поставщика и поставьте его вместо KV.
    remedy_source: "10.3.4.3"
    who: ШН
    place: power-room
    spares: [Реле контроля напряжения РКН 3-15-08 из ЗИП СПУ и протокол его настройки]
