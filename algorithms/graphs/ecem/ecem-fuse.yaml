id: ecem-fuse
title: "ЭЦ-ЕМ: перегорание предохранителя"
family: ecem
covers: [ecem.fuse]
provenance: reconstructed
about: Раздел 10.3.4.1 отсылает к диаграмме 10.4.3, которой в нашем экземпляре Сборника нет. Из текста взяты первые действия, индикаторы и состав ЗИП. Поиск построен по обычной схеме контроля предохранителей.
order: 30
symptoms: [На РМ ДСП горит индикатор перегорания предохранителя]
keywords: [сгорел предохранитель, контроль автоматов, выбило автомат, СПУ]
retest: Убедитесь, что индикатор на РМ ДСП погас, а устройства этой цепи работают.
forms: [fuse]
repairs_disturb: true
start: confirm
nodes:
  confirm:
    kind: gate
    text: Убедитесь, что индикатор на РМ ДСП горит и есть запись в ДУ-46. Получите согласие ДСП на работу.
    detail: ДСП делает запись, докладывает ДНЦ и вызывает электромеханика через ШЧД. Спросите, какие устройства перестали работать.
    why: По отказавшим устройствам быстрее найти цепь.
    source: "10.3.4, 10.3.4.1"
    place: workstation
    next: where
  where:
    kind: ask
    text: Осмотрите сигнализацию на релейных стативах и на двери шкафа РЩ.
    why: Индикатор на экране общий, а место показывает местная сигнализация.
    place: relay-room
    minutes: 3
    answers:
      rack: {text: Горит на стативе, next: history}
      cabinet: {text: Горит «Контроль автоматов» или «Контроль автоматов ВУФ», next: breakers}
      none: {text: Нигде не горит, next: test-fuses}
  breakers: {kind: call, graph: ecem-power-alarm, at: breakers}
  test-fuses:
    kind: ask
    text: Проверьте напряжение за предохранителями стативов и шкафов СПУ, начиная с цепей отказавших устройств.
    why: Предохранитель может перегореть, не включив свою лампу.
    place: relay-room
    instrument: Мультиметр
    minutes: 10
    answers:
      blown: {text: За одним из них напряжения нет, next: history}
      whole: {text: Все целы, next: alarm-relay}
  history:
    kind: ask
    text: Найдите перегоревший предохранитель. Его уже меняли при этом отказе?
    why: Второе перегорание подряд означает замыкание или перегрузку.
    place: relay-room
    answers:
      first: {text: Нет, next: blown}
      again: {text: "Да, сгорел снова", next: short}
  short: {kind: call, graph: power-load-circuit, at: isolate}
  alarm-relay:
    kind: ask
    text: Посмотрите на реле контроля предохранителей. Сравните его состояние с нормальным по схеме.
    why: УВК узнаёт о перегорании по контакту этого реле.
    place: relay-room
    minutes: 2
    answers:
      alarm: {text: Показывает перегорание, next: alarm-circuit}
      normal: {text: В нормальном состоянии, next: input}
  blown:
    kind: cause
    text: Перегорел предохранитель
    remedy: Один раз замените его на такой же номинал и измерьте ток нагрузки. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: ["Предохранитель того же номинала, из ЗИП СПУ или релейного ЗИП", Токовые клещи APPA-30R из ЗИП СПУ]
    next: where
  alarm-circuit:
    kind: cause
    text: Ложно сработала схема контроля предохранителей
    remedy: Проверьте её питание, сигнальные контакты предохранителей и само реле. Замените неисправное.
    who: ШН
    place: relay-room
  input:
    kind: cause
    text: Неисправна цепь от реле контроля до входа шкафа УСО
    remedy: Найдите этот канал в ПО ОД МКИ/МУИ на АРМ ШН. Проверьте его тестером ТН-1 и восстановите монтаж.
    who: ШН
    place: computer-room
    spares: [Тестер направлений ТН-1]
