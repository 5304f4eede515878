id: block-chdk
title: Коды неисправностей ЧДК
family: block
covers: [block.chdk]
provenance: textbook
book: Система интервального регулирования для перегона с электротягой переменного тока (выпускная работа, Ташкент, 2016)
about: Значения кодов — из раздела 4.3 учебной работы о числовой кодовой автоблокировке с генератором ГКШ. В другом проекте коды могут значить иное, поэтому сверьте их со схемой точки. Проверки на месте восстановлены.
order: 80
symptoms:
  - На табло ЧДК мигает лампа сигнальной точки
  - {text: "ЧДК показывает занятость, а блок-участок свободен", start: permit-silent}
keywords: [частотный диспетчерский контроль, ГКШ, ДСН, перегорела красная лампа, код ЧДК]
retest: Убедитесь, что при свободном блок-участке от точки идёт непрерывный сигнал, а при занятом он пропадает.
repairs_disturb: true
start: code
nodes:
  code:
    kind: ask
    text: Определите, какой сигнал приходит от точки.
    detail: Речь о сигнале генератора. Лампа табло может гореть в его паузах, поэтому проверьте её поведение по исправной точке.
    why: Каждое контрольное реле задаёт генератору свой ритм.
    source: "4.3, таблица 4.3.1"
    place: panel
    instrument: Секундомер
    minutes: 2
    answers:
      short-long: {text: "Импульс 0,3 с, пауза 1 с", next: permit-lamp}
      long-long: {text: "Импульс 1 с, пауза 1 с", next: permit-supply}
      long-short: {text: "Импульс 1 с, пауза 0,3 с", next: permit-dsn}
      short-short: {text: "Импульс 0,3 с, пауза 0,3 с", next: fast}
      none: {text: Сигнала нет, next: permit-silent}
      steady: {text: Непрерывный, next: healthy}
  healthy:
    kind: escalate
    text: Непрерывный сигнал означает, что блок-участок свободен, а контролируемые устройства исправны.
    detail: Генератор питается через фронтовые контакты КО, ДСН, С1 и А, которые соединяют его выводы 53 и 61.
    source: "4.3"
    who: ДСП
    tell: По ЧДК отказа нет. Если на участке стоит поезд, а сигнал не пропал, немедленно сообщите диспетчеру ШЧ.
  fast:
    kind: escalate
    text: По источнику частый равномерный код означает исправную установку. Уточните его значение по схеме точки.
    detail: Его дают перемычки 53–31 и 43–42–41 генератора. Найдите, контакты какого реле их образуют.
    erratum: Источник называет исправным состоянием и непрерывный сигнал, и этот код, а Сборник в подписи к рисунку 4.5 упоминает такое мигание при отказе. Поэтому здесь код не считается доказательством исправности.
    source: "4.3, таблица 4.3.1"
    who: Старший электромеханик
    tell: Номер точки, ритм кода, огни этого и соседних светофоров.

  permit-lamp:
    kind: gate
    text: Предупредите ДСП, что красный огонь этой точки может не загореться. Получите согласие на работу и сделайте запись в ДУ-46.
    detail: Код даёт реле КО, замыкая выводы 53–31 и 43–41. Он идёт и при свободном, и при занятом блок-участке.
    why: Этот код означает обрыв цепи красной лампы.
    source: "4.3"
    reconstructed: true
    place: panel
    next: lamp
  lamp:
    kind: ask
    text: Проверьте нити лампы красного огня.
    why: Реле КО отпускает якорь и при перегорании лампы, и при обрыве её цепи.
    source: "4.3"
    reconstructed: true
    place: signal
    instrument: Омметр
    minutes: 5
    answers:
      burnt: {text: Основная или резервная нить оборвана, next: lamp-burnt}
      whole: {text: Целы, next: lamp-circuit}
  lamp-burnt:
    kind: cause
    forms: [lamp]
    text: Перегорела лампа красного огня
    source: "4.3"
    remedy: Замените лампу, проверьте напряжение на ней и видимость огня.
    who: ШН
    place: signal
    next: lamp-circuit
  lamp-circuit:
    kind: cause
    text: Обрыв цепи красной лампы или отказ реле КО
    reconstructed: true
    remedy: Проверьте патрон, кабель светофора и напряжение на реле КО. Восстановите цепь или замените реле.
    who: ШН
    place: cabinet

  permit-supply:
    kind: gate
    text: Получите согласие ДСП на работу в цепях питания точки. Сделайте запись в ДУ-46.
    detail: Код даёт реле А, замыкая выводы 53–31. Он виден только при свободном блок-участке.
    why: Этот код означает, что пропало питание переменного тока.
    source: "4.3"
    reconstructed: true
    place: panel
    next: relay-a
  relay-a:
    kind: ask
    text: Проверьте переменное напряжение на аварийных реле основного и резервного питания.
    why: Так пропавшее питание отделяется от отказа самого реле.
    reconstructed: true
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 2
    answers:
      absent: {text: На одном из них напряжения нет, next: no-supply}
      present: {text: Есть на обоих, next: relay-a-faulty}
  no-supply:
    kind: cause
    text: На точке нет переменного тока от одного из источников
    detail: Чтобы найти место по шагам, нажмите «Отказ остался, искать дальше».
    source: "4.3"
    remedy: Узнайте через диспетчера ШЧ, не отключена ли линия. Если нет, проверьте защиту в кабельном ящике и кабель до шкафа.
    who: ШН, работники электроснабжения
    place: cabinet
    next: supply
  supply: {kind: call, graph: block-cabinet-supply, at: inputs}
  relay-a-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправно аварийное реле или его контакт в цепи генератора
    reconstructed: true
    remedy: Проверьте розетку и монтаж до генератора. Сняв оба питания, замените реле.
    who: ШН
    place: cabinet

  permit-dsn:
    kind: gate
    text: Получите согласие ДСП на работу в цепи ДСН–ОДСН. Сделайте запись в ДУ-46.
    detail: Код даёт отпустившее якорь реле ДСН. Уточните, не включён ли режим двойного снижения намеренно.
    why: Этот код означает отказ цепи двойного снижения напряжения.
    erratum: Перемычки этого кода в источнике названы по-разному — 53–31 и 43–43 в тексте, 51–32 и 43–42 в таблице. Берите их из схемы точки.
    source: "4.3"
    reconstructed: true
    place: panel
    next: dsn
  dsn:
    kind: ask
    text: Проверьте постоянное напряжение ДСН–ОДСН на вводе шкафа и на реле ДСН.
    detail: Если код идёт от нескольких точек, начните с ближайшей к питающей станции.
    why: Так линия отделяется от шкафа.
    reconstructed: true
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Нет или занижено на вводе, next: dsn-line}
      present: {text: На вводе есть, next: dsn-relay}
  dsn-line:
    kind: cause
    forms: [cable-failure]
    text: Неисправна цепь двойного снижения напряжения
    source: "4.3"
    remedy: Проверьте источник на станции, затем линию ДСН–ОДСН за последней исправной точкой.
    who: ШН, кабельная бригада
    place: line
  dsn-relay:
    kind: cause
    forms: [apparatus]
    text: Реле ДСН не срабатывает, хотя линия исправна
    source: "4.3"
    reconstructed: true
    remedy: Если напряжение доходит до обмотки, замените реле. Иначе восстановите монтаж от ввода.
    who: ШН
    place: cabinet

  permit-silent:
    kind: gate
    text: Убедитесь у ДСП, что поезда на блок-участке нет, и получите согласие на работу. Сделайте запись в ДУ-46.
    why: При занятом участке генератор и должен молчать.
    source: "4.3"
    reconstructed: true
    place: panel
    next: how-many
  how-many:
    kind: ask
    text: От скольких точек пропал сигнал?
    why: Все генераторы перегона работают в одну линию ДСН–ОДСН, каждый на своей частоте.
    source: "4.3"
    reconstructed: true
    place: panel
    answers:
      one: {text: От одной, next: relay-c1}
      many: {text: От всех или от нескольких подряд, next: common}
  relay-c1:
    kind: ask
    text: Посмотрите на реле С1 этой точки.
    why: Его фронтовые контакты подают питание на генератор.
    source: "4.3"
    place: cabinet
    answers:
      down: {text: Без тока, next: occupied}
      up: {text: Под током, next: generator-output}
  generator-output:
    kind: ask
    text: Проверьте питание генератора и сигнал на его выходе.
    why: Если сигнал уходит, неисправен его приёмник на станции.
    reconstructed: true
    place: cabinet
    instrument: Вольтметр
    minutes: 3
    answers:
      absent: {text: Нет питания или сигнала, next: generator}
      present: {text: Сигнал уходит в линию, next: receiver}
  occupied:
    kind: cause
    forms: [track-circuit]
    text: Точка считает блок-участок занятым, ЧДК работает верно
    source: "4.3"
    remedy: Ищите причину ложной занятости по алгоритму для этой системы автоблокировки.
    who: ШН
    place: cabinet
  generator:
    kind: cause
    forms: [apparatus]
    text: Не работает генератор ЧДК
    reconstructed: true
    remedy: Проверьте цепь его питания через контакты КО, ДСН, С1 и А. Если она цела, замените генератор на прибор той же частоты.
    who: ШН
    place: cabinet
  receiver:
    kind: cause
    forms: [apparatus]
    text: Станция не принимает частоту этой точки
    reconstructed: true
    remedy: Проверьте приёмник этой частоты и лампу табло. Замените неисправное.
    who: ШН
    place: relay-room
  common:
    kind: cause
    text: Неисправна линия ДСН–ОДСН или общая аппаратура приёма
    reconstructed: true
    remedy: Если молчат все точки, проверьте питание и усилитель на станции. Если только дальние, ищите повреждение линии за последней слышной точкой.
    who: ШН
    place: relay-room
