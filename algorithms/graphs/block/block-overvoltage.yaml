id: block-overvoltage
title: Отказ после грозы или срабатывания защиты электровоза
family: block
covers: [block.overvoltage]
provenance: manual
about: Следует порядку расследования из раздела 4.3. Оно обязательно, если был сбой автоблокировки, переездной сигнализации или АЛСН. Сборник перечисляет проверки без норм, а выводы из них и ремонт восстановлены.
order: 70
symptoms:
  - Сигнальная точка отказала после грозы
  - Сбой после срабатывания БВ или ГВ на электровозе
keywords: [перенапряжение, молния, прожог розетки, разрядник, фазировка, быстродействующий выключатель]
retest: Убедитесь, что светофор и коды работают от обоих источников питания. Даже если отказ устранён, за 24 часа нужно выполнить все проверки раздела 4.3. Они собраны в перечне для акта.
forms: [overvoltage]
repairs_disturb: true
changes:
  isolated:
    title: Цепи отключены для измерения изоляции
    do: Отключите от проверяемых цепей электронные приборы и разрядники. Пометьте провода.
    undo: Подключите провода, приборы и разрядники на прежние места и верните оба питания.
    why: Напряжение мегаомметра повреждает электронику, а разрядники искажают показание.
    reconstructed: true
    place: cabinet
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу на сигнальной установке. Проверьте, что есть запись в ДУ-46.
    why: Измерения и замена приборов прервут работу точки.
    caution: Пока идёт гроза, к работе не приступайте.
    reconstructed: true
    place: panel
    next: contacts
  contacts:
    kind: ask
    text: Осмотрите контакты ВР, счётчиков 1 и 1А и ДА, розетки аварийного реле, его повторителя и путевого трансмиттера.
    detail: Запишите, насколько разрушены контакты. Всё повреждённое сфотографируйте до замены.
    why: Следы дуги показывают, откуда пришло перенапряжение.
    source: "4.3.1"
    place: cabinet
    minutes: 5
    answers:
      contacts: {text: Подгорели контакты, next: burnt-contacts}
      socket: {text: Прожжена розетка, next: before-burnt-socket}
      clean: {text: Следов нет или всё уже заменено, next: supplies}
  supplies:
    kind: measure
    text: Измерьте напряжение основного и резервного питания. Введите худшее.
    why: Перенапряжение может вывести из строя защиту на вводе.
    source: "4.3.2"
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 2
    norm: block.supply
    low: supply
    ok: signal-path
    high: supply-high
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: signal-path}
  signal-path:
    kind: ask
    text: Измерьте напряжение на рельсах обоих концов, затем на входе и выходе ЗБФ или ФП-25. Сравните с нормалью.
    why: Повреждённый элемент стоит перед первым местом, где напряжение не в норме.
    source: "4.3.2"
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 30
    answers:
      feed: {text: Не в норме на рельсах питающего конца, next: feed-end}
      rails: {text: Впервые не в норме на рельсах релейного конца, next: rails}
      input: {text: Впервые не в норме на входе фильтра, next: relay-end}
      output: {text: Не в норме только на выходе фильтра, next: filter}
      normal: {text: Везде в норме, next: decoder}
  decoder:
    kind: ask
    text: Измерьте напряжение на выводах 1–81 и 52–72 блока БС-ДА и сравните с его документацией.
    why: Так проверяют питание дешифратора и его выпрямитель.
    source: "4.3.2"
    place: cabinet
    instrument: Вольтметр
    minutes: 2
    answers:
      normal: {text: В норме или такого блока нет, next: earthing}
      wrong: {text: Не в норме, next: decoder-faulty}
    cannot: earthing
  earthing:
    kind: ask
    text: Измерьте сопротивление высоковольтных заземлений обоих трансформаторов ОМ и низковольтных заземлений обоих кабельных ящиков.
    detail: Сравните с нормами для этого грунта и проекта.
    why: При плохом заземлении разрядники не отводят ток.
    caution: Высоковольтное заземление не отсоединяйте. Его измеряют вместе с работниками электроснабжения.
    source: "4.3.2"
    place: line
    instrument: Измеритель сопротивления заземления
    minutes: 30
    answers:
      normal: {text: В норме, next: isolate}
      high: {text: Выше нормы, next: bad-earth}
    cannot: isolate
  isolate:
    kind: gate
    text: Снимите напряжение с цепей, изоляцию которых будете измерять, и убедитесь, что его нет.
    why: Мегаомметр подключают только к обесточенной цепи.
    reconstructed: true
    place: cabinet
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Сейчас отключить нельзя
    next: disconnect
    refused: transformers
  disconnect: {kind: act, makes: isolated, next: insulation}
  insulation:
    kind: ask
    text: Измерьте изоляцию монтажа и кабелей и сравните с действующими нормами.
    detail: Полюсы П, М, СХ, МСХ, ЛП, ЛМ, ПХ, ОХ. Кабели обоих питаний, обоих концов РЦ и светофора.
    why: Пробой изоляции может не дать отказа сразу.
    source: "4.3.2"
    place: cabinet
    instrument: Мегаомметр
    minutes: 30
    needs: [isolated]
    answers:
      normal: {text: В норме, next: reconnect}
      wiring: {text: Понижена у монтажа, next: bad-wiring}
      cable: {text: Понижена у кабеля, next: bad-cable}
    cannot: reconnect
  reconnect: {kind: act, undoes: isolated, next: transformers}
  transformers:
    kind: ask
    text: Посмотрите с земли, как подключены трансформаторы ОМ.
    why: Они должны быть включены в нижние провода ЛЭП.
    source: "4.3.3"
    place: line
    minutes: 5
    answers:
      lower: {text: К нижним проводам, next: arresters}
      other: {text: Иначе, next: wrong-wires}
  arresters:
    kind: ask
    text: Есть ли ближе 300 м высоковольтный разрядник или ОПН, подключённый к средней точке ДТ?
    why: Его ток разряда попадает в рельсы рядом с аппаратурой.
    source: "4.3.3"
    place: line
    minutes: 10
    answers:
      none: {text: Нет, next: protection}
      near: {text: Есть, next: near-arrester}
  protection:
    kind: ask
    text: Сверьте элементы защиты с принципиальной и монтажной схемами.
    why: Пропущенный или неверно включённый элемент открывает путь перенапряжению.
    source: "4.3.3"
    place: cabinet
    minutes: 10
    answers:
      right: {text: "Всё по схеме, повреждений нет", next: phasing}
      wrong: {text: Есть расхождение или повреждение, next: bad-protection}
  phasing:
    kind: ask
    text: Измерьте напряжение между одноимёнными полюсами основного и резервного питания. Если без нагрузки оно мало, повторите измерение с резистором МЛТ-1 10 кОм.
    detail: При 230 и 197 В верная фазировка даёт 33 В, неверная — 427 В. Проверка имеет смысл для когерентных источников.
    why: При встречных фазах на контактах аварийного реле оказывается сумма двух напряжений.
    caution: При неверной фазировке, под напряжением 427 В, резистор 10 кОм рассеивает 18 Вт, а МЛТ-1 рассчитан на 1 Вт. Если показание близко к сумме или плавает, не подключайте его. Предел вольтметра выберите выше суммы напряжений.
    erratum: Для неверной фазировки Сборник пишет разность, а вычисляет сумму. Верная фазировка даёт разность, неверная — сумму. Измерение без резистора добавлено, чтобы не сжечь его. Схемы подключения в нашем экземпляре нет.
    source: "1.9, 4.3.4"
    place: cabinet
    instrument: Вольтметр переменного тока, резистор 10 кОм
    minutes: 5
    tool: phasing
    answers:
      difference: {text: Близко к разности напряжений, next: photos}
      sum: {text: Близко к их сумме, next: before-wrong-phasing}
      other: {text: "Ни к тому, ни к другому, или плавает", next: incoherent}
    cannot: photos
  incoherent:
    kind: act
    text: Запишите показание и уточните у работников электроснабжения, от каких линий и фаз питается установка. Провода по такому показанию не переставляйте.
    why: Разность или сумму дают только источники одной фазы.
    reconstructed: true
    place: cabinet
    minutes: 5
    next: photos
  photos:
    kind: act
    text: Сфотографируйте повреждённые приборы, розетки и элементы защиты.
    detail: Нужны снимки из шкафа, обоих кабельных ящиков и путевой коробки. Снимите и искровые промежутки — у опор контактной сети, мачт светофоров и шкафов.
    source: "4.3.5"
    place: cabinet
    minutes: 10
    next: workshop
  workshop:
    kind: act
    text: Отправьте отказавшие приборы и элементы защиты на проверку в РТУ.
    detail: В протоколе РТУ для каждого отказавшего элемента нужны тип, годы выпуска и установки, дата проверки.
    source: "4.3.3, 4.3.6"
    next: current-path
  current-path:
    kind: act
    text: Начертите, каким путём ток прошёл через повреждённые элементы.
    source: "4.3.7"
    minutes: 15
    next: report
  report:
    kind: escalate
    text: Передайте материалы расследования. На всё отведено 24 часа.
    source: "4.3.8"
    who: Диспетчер службы Ш
    tell: Результаты осмотра и измерений, фотографии, протокол РТУ и схему прохождения тока. Устранён ли отказ.

  burnt-contacts:
    kind: cause
    forms: [apparatus]
    text: Перенапряжение сожгло контакты реле или дешифратора
    source: "4.3.1"
    remedy: Замените прибор. Снятый отправьте в РТУ, не зачищая контактов.
    who: ШН
    place: cabinet
    next: contacts
  before-burnt-socket:
    kind: gate
    text: Отключите основное и резервное питание шкафа и проверьте, что напряжения нет.
    why: К прожжённой розетке могут подходить оба источника.
    reconstructed: true
    place: cabinet
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: burnt-socket
  burnt-socket:
    kind: cause
    forms: [apparatus]
    text: Прожог штепсельной розетки
    source: "4.3.1"
    remedy: Замените розетку вместе с прибором. Верните напряжение и проверьте фазировку питаний.
    who: ШН
    place: cabinet
    needs: [isolation]
    next: contacts
  supply-high:
    kind: cause
    text: Завышено напряжение питания
    source: "4.3.2"
    reconstructed: true
    remedy: Через диспетчера ШЧ вызовите работников электроснабжения для проверки трансформатора ОМ.
    who: Работники электроснабжения
    place: line
    next: signal-path
  feed-end:
    kind: cause
    forms: [track-circuit]
    text: Повреждена аппаратура или защита питающего конца
    source: "4.3.2"
    reconstructed: true
    remedy: Пройдите с вольтметром от источника через трансмиттерное реле и защиту до рельсов. Замените повреждённое.
    who: ШН
    place: feed-end
    next: signal-path
  rails:
    kind: cause
    forms: [track-circuit]
    text: Сигнал теряется в рельсовой линии
    source: "4.3.2"
    reconstructed: true
    remedy: Проверьте соединители, изолирующие стыки и искровые промежутки заземлений. Пробитые промежутки опор заменяют работники контактной сети.
    who: ШН, работники пути и контактной сети
    place: rails
    next: signal-path
  relay-end:
    kind: cause
    forms: [track-circuit]
    text: Повреждены защита, трансформатор или кабель релейного конца
    source: "4.3.2"
    reconstructed: true
    remedy: Пройдите с вольтметром от рельсов до фильтра. Замените повреждённое.
    who: ШН
    place: relay-end
    next: signal-path
  filter:
    kind: cause
    forms: [apparatus]
    text: Повреждён фильтр ЗБФ или ФП-25
    source: "4.3.2"
    reconstructed: true
    remedy: Замените фильтр и отправьте его в РТУ. Не включайте реле в обход фильтра.
    who: ШН
    place: cabinet
    next: decoder
  decoder-faulty:
    kind: cause
    forms: [apparatus]
    text: Повреждён блок БС-ДА или его питание
    source: "4.3.2"
    reconstructed: true
    remedy: Если питание на блок приходит, замените блок и отправьте его в РТУ. Иначе восстановите питание.
    who: ШН
    place: cabinet
    next: earthing
  bad-earth:
    kind: cause
    text: Сопротивление заземления выше нормы
    source: "4.3.2"
    remedy: Восстановите заземляющий проводник или заземлитель. Высоковольтное заземление ремонтируют работники электроснабжения.
    who: ШН, работники электроснабжения
    place: line
    next: isolate
  bad-wiring:
    kind: cause
    text: Пробита изоляция монтажа шкафа
    source: "4.3.2"
    remedy: Разделяя цепь этого полюса, найдите и замените повреждённый провод, розетку или разрядник.
    who: ШН
    place: cabinet
    undoes: isolated
    next: isolate
  bad-cable:
    kind: cause
    forms: [cable-failure]
    text: Пробита изоляция кабеля
    source: "4.3.2"
    remedy: Найдите место пробоя. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    undoes: isolated
    next: isolate
  wrong-wires:
    kind: cause
    text: Трансформатор ОМ включён не в нижние провода ЛЭП
    source: "4.3.3"
    remedy: Через диспетчера ШЧ передайте замечание в дистанцию электроснабжения.
    who: Работники электроснабжения
    place: line
    next: arresters
  near-arrester:
    kind: cause
    text: Рядом с точкой на среднюю точку ДТ включён высоковольтный разрядник или ОПН
    source: "4.3.3"
    remedy: Запишите расстояние в акт. Подключение проверяют вместе с дистанцией электроснабжения. Сами его не отсоединяйте.
    who: ШНС, работники электроснабжения
    place: line
    next: protection
  bad-protection:
    kind: cause
    text: Элементы защиты повреждены или включены не по схеме
    source: "4.3.3"
    remedy: Восстановите защиту по схеме. Снятые элементы отправьте в РТУ.
    who: ШН
    place: cabinet
    next: phasing
  before-wrong-phasing:
    kind: gate
    text: Отключите основное и резервное питание шкафа и проверьте, что напряжения нет.
    why: Питания включены встречно, и между вводами сумма их напряжений.
    reconstructed: true
    place: cabinet
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: wrong-phasing
  wrong-phasing:
    kind: cause
    text: Основное и резервное питание включены встречно
    source: "4.3.4"
    remedy: Поменяйте местами провода одного из вводов. Верните напряжение, повторите измерение и проверьте работу рельсовых цепей от каждого источника.
    who: ШН, ШНС
    place: cabinet
    needs: [isolation]
    next: photos
