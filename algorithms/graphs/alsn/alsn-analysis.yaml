id: alsn-analysis
title: Разбор сбоя АЛСН
family: alsn
circuit: alsn
repairs_disturb: true
retest: Измерьте на входном конце первый интервал и кодовый ток. По расшифровкам поездок убедитесь, что сбои прекратились.
covers: [alsn.analysis]
provenance: manual
about: Следует порядку раздела 5.1. Перед выходом на входной конец добавлены быстрые проверки у аппаратуры кодирования. Рисунка 5.1 в нашем экземпляре Сборника нет. Найдя причину, доложите её диспетчеру ШЧ для внесения в АСУ-Ш2.
order: 10
symptoms:
  - Машинист доложил о сбое кодов АЛСН
  - На локомотивном светофоре белый огонь на кодируемом участке
keywords: [сбой кодов, локомотивная сигнализация, КЛУБ, ДКСВ, первый интервал, кодовый ток, ИВП-АЛСН, АСУ-Ш2]
changes:
  shunt:
    title: На входном конце лежит шунт
    do: Наложите измерительный шунт на входной конец рельсовой цепи.
    undo: Снимите шунт и убедитесь, что участок свободен.
    why: Шунт заменяет первую колёсную пару локомотива.
    reconstructed: true
    place: relay-end
    sets: {shunt: "on"}
start: place
nodes:
  place:
    kind: act
    text: "Найдите настоящее место сбоя: от названного машинистом отступите назад на путь, пройденный за 6–8 с."
    detail: При 36 км/ч за 8 с поезд проходит 80 м.
    why: Локомотивный светофор меняет огонь с запаздыванием, и сбой мог начаться на предыдущей рельсовой цепи.
    source: "5.1.1"
    place: panel
    minutes: 0.5
    tool: alsn-place
    next: permit
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на проверки в схеме кодирования и рельсовой цепи. Сделайте запись в ДУ-46.
    why: При наложении шунта и замене приборов участок покажет занятость, а коды пропадут.
    reconstructed: true
    place: panel
    next: contacts
  contacts:
    kind: ask
    text: Осмотрите контакты и плату трансмиттерного реле этого участка.
    detail: На станции аппаратура кодирования стоит в релейной, на перегоне — в шкафу питающего конца.
    why: Подгоревший контакт ослабляет и дробит импульсы.
    source: "5.1.1"
    place: feed-end
    minutes: 0.5
    probe: {look: tsh}
    answers:
      clean: {text: Подгара и прожога нет, next: switching-relay}
      burnt: {text: Контакты подгорели, next: burnt, when: [burnt]}
      board: {text: Плата прожжена, next: board, when: [burnt-through]}
  burnt: {kind: call, graph: alsn-burnt-contacts, at: kt, next: switching-relay}
  board:
    kind: cause
    text: Прожог платы трансмиттерного реле
    source: "5.1.1"
    remedy: Замените реле. Осмотрите розетку и приборы защиты от перенапряжений.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: feed-end
    faults: [tsh-board.burnt-through]
    next: burnt
  switching-relay:
    kind: ask
    text: Осмотрите контакты и плату кодововключающего реле.
    why: Через него включается кодирование участка.
    source: "5.1.1"
    place: feed-end
    minutes: 0.5
    probe: {look: kv}
    answers:
      clean: {text: "Подгара и прожога нет, или такого реле нет", next: working}
      burnt: {text: Есть подгар или прожог, next: switching-burnt, when: [burnt]}
  switching-burnt:
    kind: cause
    text: Подгар контактов или прожог платы кодововключающего реле
    source: "5.1.1"
    remedy: Замените реле и проверьте, не перегружен ли его контакт.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    place: feed-end
    faults: [kv-front.burnt]
    next: working
  working:
    kind: ask
    text: При включённом кодировании посмотрите, работает ли трансмиттерное реле.
    why: Если код не формируется, на путь выходить незачем.
    reconstructed: true
    place: feed-end
    minutes: 0.5
    probe: {look: tsh, after: idle}
    answers:
      code: {text: Работает кодом, next: report, when: [z, zh, kzh]}
      still: {text: Не работает или замкнуто непрерывно, next: no-rhythm}
    cannot: report
  no-rhythm: {kind: call, graph: alsn-coding, at: motor, next: report}
  report:
    kind: ask
    text: Уточните по докладу машиниста, как выглядел сбой.
    why: Беспорядочная смена огней при тяжёлых поездах похожа на помеху от тягового тока. Её можно измерить на этом же конце.
    reconstructed: true
    place: feed-end
    minutes: 0
    probe: {watch: complaint}
    answers:
      erratic: {text: Огни менялись беспорядочно, next: noise, when: [calm]}
      other: {text: Белый или более запрещающий огонь, next: feed}
    cannot: feed
  noise: {kind: call, graph: alsn-asymmetry, at: traction, next: feed}
  feed:
    kind: measure
    text: Измерьте кодовое напряжение на выходе питающего конца, у дроссель-трансформатора или на рельсах.
    detail: Читайте наибольшее показание, в импульсе.
    why: Так аппаратура отделяется от рельсовой линии.
    reconstructed: true
    place: feed-end
    instrument: Селективный вольтметр
    norm: alsn.feed-voltage
    probe: {gauge: feed-volts, after: idle}
    low: weak-feed
    ok: relay-gap
    high: relay-gap
    cannot: relay-gap
  relay-gap:
    kind: measure
    text: Измерьте первый интервал кода «З» или «Ж» на контакте трансмиттерного реле.
    detail: Норма Сборника относится к входному концу. Окончательно интервал проверяют там.
    why: Искажение, которое видно уже здесь, устраняют без выхода на путь.
    reconstructed: true
    place: feed-end
    instrument: ИВП-АЛСН или аналогичный
    norm: alsn.first-gap
    probe: {gauge: relay-gap, after: idle}
    low: cam-gap
    ok: gap
    high: cam-gap
    cannot: gap
  weak-feed: {kind: call, graph: alsn-coding, at: kt, next: relay-gap}
  gap:
    kind: measure
    text: На входном конце измерьте первый интервал между импульсами кода «З» или «Ж».
    why: По этому интервалу локомотив отличает импульсы одного цикла от разных циклов.
    source: "5.1.1"
    place: relay-end
    instrument: ИВП-АЛСН или аналогичный
    minutes: 2
    norm: alsn.first-gap
    probe: {gauge: entry-gap, after: idle}
    low: cam-gap
    ok: shunt
    high: cam-gap
    cannot: shunt
  cam-gap:
    kind: measure
    text: Измерьте тот же интервал на контакте КПТШ.
    why: Так трансмиттер отделяется от реле, которое его повторяет.
    reconstructed: true
    place: feed-end
    instrument: ИВП-АЛСН или аналогичный
    norm: alsn.transmitter-gap
    probe: {gauge: cam-gap, after: idle}
    low: kpt-timing
    ok: tsh-timing
    high: kpt-timing
  kpt-timing:
    kind: cause
    text: Первый интервал искажает трансмиттер КПТШ
    source: "5.1.1"
    reconstructed: true
    remedy: Замените трансмиттер на такой же по типу.
    who: ШН
    spares: [КПТШ того же типа]
    forms: [apparatus]
    place: feed-end
    faults: [cam-gap.worn, cam-gap.close]
    next: gap
  tsh-timing:
    kind: cause
    text: Первый интервал искажает трансмиттерное реле
    source: "5.1.1"
    reconstructed: true
    remedy: Проверьте напряжение на обмотке и цепь коррекции импульсов. Если они в порядке, замените реле.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: feed-end
    faults: [tsh-gap.slow]
    next: shunt
  shunt: {kind: act, minutes: 0.5, makes: shunt, next: current}
  current:
    kind: measure
    text: Измерьте кодовый ток на входном конце.
    why: Здесь он наименьший.
    source: "5.1.1"
    place: relay-end
    instrument: А9-1 или Ц-4380
    needs: [shunt]
    norm: alsn.code-current
    probe: {gauge: entry-current, after: idle}
    low: unshunt-low
    ok: unshunt
    high: strong
    cannot: unshunt
  unshunt: {kind: act, minutes: 0.5, undoes: shunt, next: tonal}
  unshunt-low: {kind: act, minutes: 0.5, undoes: shunt, next: leak}
  strong:
    kind: cause
    text: Кодовый ток выше нормали
    source: "5.1.1"
    remedy: Снизьте напряжение кодирования по регулировочной таблице. Проверьте шунтовую чувствительность.
    who: ШН
    place: feed-end
    undoes: shunt
    next: tonal
  leak:
    kind: ask
    text: Пройдите к питающему концу, осматривая изоляцию стяжных полос, гарнитур и стыков.
    why: Питающий конец даёт напряжение, а ток до входного не доходит.
    source: "5.1.1"
    reconstructed: true
    place: rails
    minutes: 5
    probe: {look: tie}
    answers:
      short: {text: Есть замыкание рельсов, next: insulation, when: [short]}
      clean: {text: Замыканий нет, next: weak}
  insulation:
    kind: cause
    text: Нарушена изоляция рельсовой цепи
    source: "5.1.1"
    remedy: Удалите посторонний предмет или вызовите путейцев заменить изоляцию.
    who: ШН, ПЧ
    forms: [track-circuit]
    place: rails
    faults: [tie.short]
    next: tonal
  weak:
    kind: cause
    text: Кодовый ток ниже нормали
    source: "5.1.1"
    remedy: Проверьте соединители и перемычки. Отрегулируйте напряжение кодирования по таблице, не выходя за нормаль.
    who: ШН
    place: feed-end
    next: tonal
  tonal:
    kind: ask
    text: Посмотрите по документации, тональная ли это рельсовая цепь.
    why: У тональных проверяют ещё и защитные резисторы в путевых коробках.
    source: "5.1.1"
    place: relay-end
    minutes: 0
    answers:
      tonal: {text: Тональная, next: protective}
      other: {text: Другая, next: field}
  protective:
    kind: measure
    text: Измерьте защитное сопротивление Rз в путевой коробке вместе с подводящими проводами.
    detail: Проверьте оба конца и введите меньшее значение.
    why: Оно ограничивает ток асимметрии в обмотке путевого трансформатора.
    source: "5.1.1"
    place: relay-end
    instrument: Миллиомметр или вольтметр с амперметром
    minutes: 5
    disturbs: true
    norm: alsn.protective-resistance
    low: low-resistance
    ok: field
    cannot: field
  low-resistance:
    kind: cause
    text: Защитное сопротивление меньше нормы
    source: "5.1.1"
    remedy: Установите сопротивление по нормали и заново отрегулируйте рельсовую цепь.
    who: ШН
    place: feed-end
    next: field
  field:
    kind: ask
    text: Осмотрите напольное оборудование на участке сбоя.
    detail: Проверьте изоляцию, шлейфы, перемычки, заземления контактной сети и другого оборудования.
    why: Его повреждения ослабляют код или делают тяговые токи в нитях неравными.
    source: "5.1.1"
    place: rails
    minutes: 15
    answers:
      sound: {text: Всё исправно, next: asymmetry}
      insulation: {text: Повреждена изоляция рельсовой цепи, next: insulation}
      loop: {text: Повреждён шлейф АЛС, next: loop}
      jumpers: {text: Повреждены путевые или дроссельные перемычки, next: jumpers}
      earthing: {text: Повреждено или плохо закреплено заземление на рельс, next: earthing}
  loop:
    kind: cause
    text: Повреждён шлейф АЛС
    source: "5.1.1"
    remedy: Восстановите провод и его крепление, измерьте ток в шлейфе.
    who: ШН
    place: rails
    next: asymmetry
  jumpers:
    kind: cause
    text: Повреждена путевая или дроссельная перемычка
    caution: Не разрывайте цепь тягового тока. Дроссельную перемычку меняют с временной обходной по технологической карте.
    source: "5.1.1"
    remedy: Закрепите или замените перемычку.
    who: ШН
    place: rails
    next: asymmetry
  earthing:
    kind: cause
    text: Неисправно заземление, подключённое к рельсу
    caution: Не отключайте заземление контактной сети сами.
    source: "5.1.1"
    remedy: Вызовите владельца заземления для ремонта.
    who: ЭЧ, ШН
    place: rails
    next: asymmetry
  asymmetry: {kind: call, graph: alsn-asymmetry, at: traction, next: joints}
  joints:
    kind: ask
    text: Измерьте переходные сопротивления стыковых соединителей и дроссельных перемычек, если ещё не измеряли.
    why: Плохой контакт может проявляться только под поездом.
    source: "5.1.1"
    place: rails
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 15
    answers:
      sound: {text: В норме, next: drain}
      bad: {text: Есть завышенные, next: bad-joint}
    cannot: drain
  bad-joint:
    kind: cause
    text: Завышено переходное сопротивление соединителя или перемычки
    source: "5.1.1"
    remedy: Восстановите контакт по технологической карте, не разрывая цепь тягового тока.
    who: ШН, ПЧ
    place: rails
    next: drain
  drain:
    kind: ask
    text: Сверьте канализацию обратного тягового тока с двухниточным или путевым планом, а обвязку устройств — с альбомом ТО-139.
    why: Лишняя или пропущенная перемычка меняет путь тягового и кодового тока.
    source: "5.1.1"
    place: rails
    minutes: 15
    answers:
      right: {text: Соответствуют, next: magnetism}
      wrong: {text: Есть отличия, next: wrong-drain}
  wrong-drain:
    kind: cause
    text: Канализация тягового тока или обвязка не соответствует проекту
    source: "5.1.1"
    remedy: Приведите подключения к проекту. Отсосы и междупутные перемычки переключают вместе с ЭЧ.
    who: ШНС, ЭЧ
    place: rails
    next: magnetism
  magnetism:
    kind: ask
    text: Проверьте равномерность намагниченности рельсов в месте сбоя.
    why: Перепады поля наводят в катушках движущегося локомотива ложные импульсы.
    source: "5.1.1"
    place: rails
    instrument: А9-1 с функцией F или СТЫК-3Д
    minutes: 15
    tool: magnetic-map
    answers:
      even: {text: Перепадов нет, next: situation}
      uneven: {text: Есть перепады, next: magnetised}
    cannot: situation
  magnetised: {kind: call, graph: alsn-magnetisation, at: where, next: situation}
  situation:
    kind: act
    text: "Восстановите поездную обстановку на момент сбоя: как поезд шёл по удалению и сколько поездов было на тяговом плече."
    detail: Используйте сведения ДСП, доклад машиниста и АПК-ДК. Тяговый ток оценивайте по наибольшему числу поездов на главных путях.
    source: "5.1.2"
    who: ШНС или ШЧУ
    place: relay-room
    minutes: 15
    next: repeats
  repeats:
    kind: ask
    text: Узнайте, сколько раз был сбой в этом месте.
    why: Повторный сбой требует дополнительного разбора.
    source: "5.1.2"
    place: relay-room
    answers:
      once: {text: Один, next: unexplained}
      again: {text: Два или больше, next: tapes}
  tapes:
    kind: act
    text: Разберите расшифровки скоростемерных лент и схему включения кодирования.
    source: "5.1.2"
    who: ШНС или ШЧУ
    place: relay-room
    minutes: 30
    next: site
  site:
    kind: ask
    text: Посмотрите по плану, что находится в месте сбоев.
    why: Для двух таких мест у Сборника есть свои меры.
    source: "5.2.1, 5.2.4"
    reconstructed: true
    place: relay-room
    answers:
      short: {text: Короткие рельсовые цепи, next: short-sections}
      power-line: {text: Пересечение с ЛЭП, next: power-line}
      nothing: {text: "Ни того, ни другого", next: unexplained}
  short-sections: {kind: call, graph: alsn-short-sections, at: speed, next: unexplained}
  power-line: {kind: call, graph: alsn-power-line, at: permit, next: unexplained}
  unexplained:
    kind: escalate
    text: Причина сбоя в путевых устройствах не найдена.
    source: "5.1.3"
    who: Диспетчер ШЧ
    tell: Настоящее место сбоя и результаты всех проверок. Их вносят в базу КЗ АЛСН системы АСУ-Ш2 и в экран сбоев.
