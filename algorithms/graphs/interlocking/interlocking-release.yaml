id: interlocking-release
title: Маршрут не разомкнулся за поездом, общие причины
family: ec4
provenance: manual
about: Общая часть разделов 6.2.4 (МРЦ), 7.4 (ЭЦ-4) и 8.10 (ЭЦ-12). Причины взяты из Сборника, проверки, которые их различают, восстановлены. Схема кодирования у каждой станции своя.
order: 90
retest: Проследите с ДСП за следующим поездом по этому маршруту. Секции должны освобождаться и размыкаться по очереди, а коды — идти на локомотив.
repairs_disturb: true
start: permit
nodes:
  # The whole route stays occupied
  permit: {kind: call, graph: interlocking-permission, next: driver}
  driver:
    kind: ask
    text: Узнайте через ДСП у машиниста, были ли коды АЛСН на этом маршруте.
    why: Занятость сразу всего маршрута оставляет схема кодирования. Отсутствие кодов это подтверждает.
    source: "6.2.4.1, 7.4.1, 8.10.1"
    place: panel
    who: ДСП
    minutes: 3
    answers:
      none: {text: Кодов не было на всём маршруте, next: tsh-fuse}
      coded: {text: Коды шли нормально или маршрут не кодируется, next: battery}
    cannot: tsh-fuse
  battery: {kind: call, graph: interlocking-battery, at: indication}
  tsh-fuse:
    kind: ask
    text: Проверьте предохранитель в цепи питания реле ТШ.
    why: Это самая вероятная причина. Трансмиттер отказывает реже.
    source: "6.2.4.1, 7.4.1, 8.10.1"
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      blown: {text: Перегорел, next: fuse}
      whole: {text: Цел, next: transmitter}
  transmitter:
    kind: ask
    text: Посмотрите, работает ли КПТШ этой схемы и есть ли импульсы на его выходе.
    detail: Если трансмиттер запускается только на время кодирования, смотрите при заданном маршруте и поезде на нём.
    why: Без импульсов трансмиттера реле ТШ не работает и при целом предохранителе.
    source: "6.2.4.1, 7.4.1, 8.10.1"
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр
    minutes: 3
    answers:
      stopped: {text: "Питание есть, импульсов нет", next: kptsh}
      unpowered: {text: На трансмиттер не приходит питание, next: coding}
      running: {text: Импульсы есть, next: coding}
  fuse:
    kind: cause
    text: Перегорел предохранитель в цепи питания реле ТШ
    source: "6.2.4.1, 7.4.1, 8.10.1"
    remedy: Поставьте предохранитель того же номинала. Если сгорит снова, ищите замыкание в цепи ТШ.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: transmitter
  kptsh:
    kind: cause
    text: Вышел из строя трансмиттер КПТШ
    detail: Сборник называет эту причину для маршрута приёма.
    source: "6.2.4.1, 7.4.1, 8.10.1"
    remedy: Замените трансмиттер прибором того же типа.
    who: ШН
    place: relay-room
    spares: [КПТШ того же типа]
    forms: [apparatus]
    next: coding
  coding:
    kind: cause
    text: Неисправность в схеме кодирования маршрута
    source: "6.2.4.1, 7.4.1, 8.10.1"
    remedy: По схеме своей станции проверьте питание трансмиттера, цепь от него до реле ТШ и само реле. Восстановите цепь или замените прибор.
    who: ШН
    place: relay-room

  # Some sections stay locked
  stopgap:
    kind: act
    text: Запишите, какие секции остались замкнутыми и как стоят их реле. Затем скажите ДСП, что можно применить искусственную разделку.
    detail: Она вернёт станции маршруты, но причину не устранит. ДСП выполняет её по своей инструкции, убедившись в свободности секций.
    source: "6.2.4.2, 7.4.2, 8.10.2"
    reconstructed: true
    place: relay-room
    who: ШН, затем ДСП
    minutes: 3
    next: return
    cannot: return
  archive:
    kind: ask
    text: Посмотрите в архиве СТДМ, как занимались и освобождались участки под этим поездом.
    why: Секция размыкается только при правильной очерёдности. «Чёрный ящик» покажет, где она нарушилась.
    source: "6.2.4.2, 7.4.2, 8.10.2"
    place: workstation
    instrument: СТДМ
    minutes: 5
    answers:
      extra: {text: Участок ненадолго занялся не в свою очередь, next: false-occupancy}
      gap: {text: Участок ненадолго освободился под поездом, next: shunt}
      regular: {text: Очерёдность правильная, next: return}
    cannot: train
  train:
    kind: ask
    text: Расспросите ДСП, что шло по маршруту и что было видно на табло.
    why: Без архива остаются косвенные признаки. Шунт чаще теряют короткие единицы.
    source: "6.2.4.2, 7.4.2, 8.10.2"
    reconstructed: true
    place: panel
    minutes: 2
    answers:
      short: {text: "Одиночный локомотив или дрезина, занятость пропадала", next: shunt}
      flicker: {text: Мелькала занятость свободного участка, next: false-occupancy}
      usual: {text: Ничего необычного, next: return}
    cannot: return
  false-occupancy:
    kind: cause
    text: Кратковременная ложная занятость участка в маршруте
    source: "6.2.4.2, 7.4.2, 8.10.2"
    remedy: Проверьте изолирующие стыки, соединители и перемычки этого участка, сравните напряжение путевого реле с нормалью. Подробнее — в разделе «Рельсовые цепи».
    who: ШН
    place: rails
    forms: [track-circuit]
  shunt:
    kind: cause
    text: Кратковременная потеря шунта
    caution: Участок может показать свободность под подвижным составом. Сразу предупредите ДСП.
    source: "6.2.4.2, 7.4.2, 8.10.2"
    remedy: Проверьте шунтовую чувствительность и чистоту головок рельсов. Убедитесь, что напряжение путевого реле не выше нормали.
    who: ШН, работники пути
    place: rails
    forms: [track-circuit]
  first-locked:
    kind: ask
    text: При следующем проходе поезда проследите за реле первой по ходу неразмыкающейся секции.
    why: Следующие секции ждут её размыкания, поэтому искать нужно в ней.
    source: "6.2.4.2, 7.4.2, 8.10.2"
    reconstructed: true
    place: relay-room
    minutes: 10
    answers:
      route-relay: {text: Не встаёт одно из маршрутных реле, next: contact}
      locking-relay: {text: "Маршрутные реле встали, замыкающее — нет", next: contact}
      releases: {text: На этот раз секция разомкнулась, next: fleeting}
    cannot: contact
  contact:
    kind: cause
    text: Потерян контакт в цепи размыкания секции
    detail: Чтобы найти место по шагам, нажмите «Отказ остался, искать дальше».
    source: "6.2.4.2, 7.4.2, 8.10.2"
    remedy: Найдите обрыв в цепи несработавшего реле по принципиальной схеме и схемам исполнительной группы. Восстановите контакт или замените прибор.
    remedy_source: "6.2.4.2, 7.4.2, 8.10.2"
    who: ШН
    place: relay-room
    next: trace
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  fleeting:
    kind: escalate
    text: Неразмыкание не повторяется
    reconstructed: true
    who: Старший электромеханик
    tell: Маршрут, время, род поезда и первую неразомкнувшуюся секцию. Нужны наблюдение за ней и проверка её рельсовой цепи.
