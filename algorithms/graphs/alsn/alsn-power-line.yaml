id: alsn-power-line
title: Сбои АЛСН у пересечения с ЛЭП
family: alsn
covers: [alsn.power-line]
provenance: manual
about: Три способа борьбы с помехой — из раздела 5.2.4. Порядок выбора между ними восстановлен, от простого к дорогому. Рисунка 5.2.1 с укладкой троса в нашем экземпляре Сборника нет.
order: 50
symptoms: [Сбои АЛСН повторяются под линией электропередачи]
keywords: [ЛЭП, наводка, помеха, высоковольтная линия, компенсирующий шлейф, экранирующий трос]
retest: Проверьте по нормали кодовый ток, напряжение на путевом реле и шунтовую чувствительность. По расшифровкам поездок убедитесь, что сбои прекратились.
changes:
  shunt:
    title: На входном конце лежит шунт
    do: Наложите измерительный шунт на входной конец рельсовой цепи.
    undo: Снимите шунт и убедитесь, что участок свободен.
    why: Кодовый ток измеряют под шунтом.
    reconstructed: true
    place: relay-end
start: place
nodes:
  place:
    kind: ask
    text: Найдите настоящее место сбоев с учётом запаздывания в 6–8 с. Оно у пересечения с ЛЭП?
    detail: Сила помехи зависит от угла пересечения, напряжения линии, высоты и расположения проводов и нагрузки её фаз.
    why: Помеха действует на катушки локомотива только вблизи линии.
    source: "5.1.1, 5.2.4"
    place: relay-room
    minutes: 10
    tool: alsn-place
    answers:
      near: {text: Да, next: permit}
      far: {text: Нет, next: elsewhere}
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на измерения с шунтом и регулировку рельсовой цепи. Сделайте запись в ДУ-46.
    why: На время измерений цепь покажет занятость.
    reconstructed: true
    place: panel
    next: shunt
  shunt: {kind: act, makes: shunt, next: current}
  current:
    kind: measure
    text: Измерьте кодовый ток на входном конце рельсовой цепи.
    why: Слабый код помеха перебивает легче.
    source: "5.1.1"
    place: relay-end
    instrument: А9-1 или Ц-4380
    minutes: 10
    needs: [shunt]
    norm: alsn.code-current
    low: unshunt-low
    ok: unshunt
    high: strong
    cannot: unshunt
  unshunt: {kind: act, undoes: shunt, next: headroom}
  unshunt-low: {kind: act, undoes: shunt, next: weak-code}
  headroom:
    kind: ask
    text: Сравните напряжение питающего конца с наибольшим по нормали.
    why: Ток можно поднять, только пока выполняются нормальный и шунтовой режимы.
    source: "5.2.4"
    place: feed-end
    instrument: Вольтметр переменного тока
    minutes: 5
    tool: track-modes
    answers:
      room: {text: Запас есть, next: weak-code}
      limit: {text: Запаса нет, next: frequency}
  frequency:
    kind: ask
    text: На какой частоте кодируется эта рельсовая цепь?
    why: Совместить по фазе код и помеху можно только при одной частоте.
    reconstructed: true
    place: feed-end
    minutes: 0
    answers:
      mains: {text: 50 Гц, next: phase}
      other: {text: 25 или 75 Гц, next: distance}
  phase:
    kind: ask
    text: Узнайте по записям, меняли ли здесь фазу питания из-за этих сбоев.
    why: Помеха в фазе с кодом прибавляется к нему, и автоматическая регулировка усиления на локомотиве её подавляет.
    source: "5.2.4"
    reconstructed: true
    place: feed-end
    minutes: 2
    answers:
      untried: {text: Не меняли, next: antiphase}
      tried: {text: "Меняли, не помогло", next: distance}
  distance:
    kind: ask
    text: Посмотрите по плану, какой конец рельсовой цепи ближе к ЛЭП.
    why: Чем ближе локомотив к питающему концу, тем больше кодовый ток.
    source: "5.2.4"
    place: relay-room
    minutes: 3
    answers:
      far: {text: "Релейный, и питающий можно перенести ближе", next: far-feed}
      near: {text: "Питающий, или перенос невозможен", next: field}
  strong:
    kind: cause
    text: Кодовый ток выше нормали
    detail: Превышать нормаль нельзя и ради защиты от помехи.
    source: "5.1.1, 5.2.4"
    remedy: Снизьте напряжение кодирования по регулировочной таблице. Против помехи остаются другие способы.
    who: ШН
    place: feed-end
    disturbs: true
    undoes: shunt
    next: frequency
  weak-code:
    kind: cause
    text: Кодовый ток мал по сравнению с помехой от ЛЭП
    source: "5.2.4"
    remedy: Поднимите напряжение питающего конца, не выходя за нормаль.
    remedy_source: "5.2.4"
    who: ШН
    place: feed-end
    disturbs: true
    next: frequency
  antiphase:
    kind: cause
    text: Кодовый ток может быть не в фазе с помехой
    caution: Согласуйте переключение с ШНС. После него проверьте чередование фаз на изолирующих стыках и работу путевого реле. Если чередование нарушилось или сбои остались, верните провода.
    source: "5.2.4"
    erratum: Сборник предлагает поменять ПХ и ОХ без оговорок. Здесь добавлена проверка чередования фаз, от которого зависит контроль схода изолирующих стыков.
    remedy: Сняв напряжение, поменяйте местами ПХ и ОХ на первичной обмотке питающего трансформатора.
    remedy_source: "5.2.4"
    who: ШН, ШНС
    place: feed-end
    disturbs: true
    next: distance
  far-feed:
    kind: cause
    text: Питающий конец слишком далеко от ЛЭП
    source: "5.2.4"
    remedy: Предложите перенести питающий конец ближе к пересечению. Для этого нужно изменение проекта.
    remedy_source: "5.2.4"
    who: ШНС, технический отдел ШЧ
    next: field
  field:
    kind: cause
    text: Поле ЛЭП слишком сильное, его нужно компенсировать
    caution: Работы под ЛЭП ведут по проекту и по согласованию с её владельцем.
    source: "5.2.4"
    remedy: Под каждой линией, вдоль её оси, закапывают голый медный трос или провод ПБСМ-95. Его концы соединяют с отдельным заземлителем.
    remedy_source: "5.2.4"
    who: ШЧ вместе с владельцем ЛЭП
    place: line
  elsewhere:
    kind: escalate
    text: ЛЭП эти сбои не объясняет. Продолжите общий разбор сбоя АЛСН.
    source: "5.1.3"
    reconstructed: true
    who: Диспетчер ШЧ
    tell: Настоящее место сбоев и расстояние от него до ЛЭП.
