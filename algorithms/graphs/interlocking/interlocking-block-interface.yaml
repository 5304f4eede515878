id: interlocking-block-interface
title: Увязка станции с автоблокировкой
family: mrc
provenance: reconstructed
about: В разделах 6.2.6, 8.13 и 9.10 сказано лишь, что чаще всего виноваты рельсовые цепи участков приближения и удаления, а сама схема зависит от перегона и типа автоблокировки. Остальное построено по назначению узлов.
order: 94
retest: Вместе с ДСП убедитесь, что свободные участки показывают свободность, поезд их занимает, а выходной светофор открывается с верным показанием.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: panel}
  panel:
    kind: ask
    text: Сравните индикацию участков приближения и удаления с действительным положением поездов.
    detail: Свободность перегона ДСП уточняет у соседней станции или поездного диспетчера.
    why: Большинство отказов увязки вызывают рельсовые цепи этих участков.
    source: "6.2.6, 8.13, 9.10"
    place: panel
    minutes: 3
    answers:
      occupied: {text: Свободный участок показывает занятость, next: track-relay}
      clear: {text: Участок под поездом показывает свободность, next: false-clear}
      direction: {text: "Участки в порядке, но перегон занят или не меняется направление", next: direction}
      aspect: {text: "Индикация верна, а выходной закрыт или даёт не то показание", next: post-relay}
  track-relay:
    kind: ask
    text: Посмотрите на путевое реле этого участка там, где стоит его приёмный конец.
    detail: Если есть СТДМ или диспетчерский контроль, начните с них. Приёмный конец может быть и на посту.
    why: Так рельсовая цепь отделяется от цепи, которая передаёт её состояние на пост.
    place: cabinet
    minutes: 5
    answers:
      down: {text: Без тока или не принимает код, next: track-kind}
      up: {text: Работает нормально, next: post-relay}
    cannot: post-relay
  track-kind:
    kind: ask
    text: Посмотрите по документации, какая на этом участке рельсовая цепь.
    why: У каждого типа свой порядок измерений.
    place: cabinet
    minutes: 0.5
    answers:
      coded: {text: Кодовая 25 Гц, next: coded}
      tonal: {text: Тональная, next: tonal}
      other: {text: Другая, next: track}
    cannot: track
  coded: {kind: call, graph: track-25hz, at: permit, next: track}
  tonal: {kind: call, graph: track-tonal, at: permit, next: track}
  post-relay:
    kind: ask
    text: Проверьте на посту реле увязки этого участка и напряжение на его обмотке.
    detail: Это известительное, линейное или сигнальное реле, смотря по типу автоблокировки. Напряжение и полярность сравните со схемой.
    why: Через него станция узнаёт о состоянии перегона.
    place: relay-room
    instrument: Вольтметр
    minutes: 3
    answers:
      dead: {text: "Напряжения нет, оно занижено или не той полярности", next: far-end}
      stuck: {text: "Напряжение верное, а реле ему не следует", next: relay}
      works: {text: Реле в верном положении, next: repeaters}
  far-end:
    kind: ask
    text: Проверьте напряжение там, откуда эта цепь получает питание.
    detail: Это выход в линию на сигнальной точке или выход дешифратора, если увязка идёт по кодам.
    why: Если там всё верно, повреждение по дороге к реле.
    place: cabinet
    instrument: Вольтметр
    minutes: 5
    answers:
      right: {text: Напряжение и полярность верные, next: line}
      wrong: {text: Неверные уже там, next: sender}
  direction:
    kind: ask
    text: Посмотрите по документации, какая на перегоне схема смены направления.
    why: У этой схемы свои линейные цепи и свой порядок поиска.
    place: relay-room
    answers:
      four: {text: Четырёхпроводная, next: four-wire}
      two: {text: Двухпроводная, next: two-wire}
      other: {text: Другая, next: beyond}
  four-wire: {kind: call, graph: direction-4-wire}
  two-wire: {kind: call, graph: block-direction-2-wire}
  repeaters:
    kind: act
    text: Найдите по схеме увязки первый повторитель или сигнальное реле, которое не следует за реле увязки.
    place: relay-room
    minutes: 5
    next: trace
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  track:
    kind: cause
    text: Неисправна рельсовая цепь участка приближения или удаления
    caution: Причиной может быть излом рельса. Не поднимайте путевое реле и не повышайте напряжение сверх нормали.
    source: "6.2.6, 8.13, 9.10"
    remedy: Найдите повреждение по алгоритму для этого типа цепи в разделе «Рельсовые цепи» или «Автоблокировка».
    who: ШН, при повреждении пути — работники пути
    place: line
    forms: [track-circuit]
    next: post-relay
  relay:
    kind: cause
    text: Неисправно постовое реле увязки
    remedy: Замените реле проверенным того же типа.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
  line:
    kind: cause
    text: Повреждена цепь между перегонной аппаратурой и реле увязки
    remedy: Измеряя на кроссе и в муфтах, найдите участок с обрывом или замыканием. Восстановите жилы, не меняя их местами.
    who: ШН, кабельная бригада
    place: line
    forms: [cable-failure]
  sender:
    kind: cause
    text: Перегонная аппаратура не питает цепь увязки как нужно
    remedy: Проверьте источник этой цепи или дешифратор, предохранитель и контакты реле, включённые в неё. Замените неисправный прибор.
    who: ШН
    place: cabinet
    forms: [apparatus]
  false-clear:
    kind: escalate
    text: Ложная свободность участка — опасный отказ
    who: ДСП и диспетчер ШЧ, немедленно
    tell: Какой участок показал свободность под поездом и когда. Пользоваться его показаниями нельзя, пока причина не найдена. Сделайте запись в ДУ-46 и сохраните архив СТДМ.
  beyond:
    kind: escalate
    text: Отказ в схеме смены направления, а не в увязке
    who: ШН соседней станции, диспетчер ШЧ
    tell: Участки приближения и удаления исправны. Назовите индикацию на обеих станциях и продолжайте по алгоритму своей схемы в разделе «Автоблокировка».
