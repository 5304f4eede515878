id: block-impulse-wire
title: Импульсно-проводная автоблокировка
family: block
covers: [block.impulse-wire]
provenance: manual
about: Очерёдность проверок и виды повреждений — из раздела 4.1. Рисунка 4.2 в нашем экземпляре Сборника нет, поэтому остальные шаги восстановлены по работе схемы и помечены.
order: 20
symptoms: [Импульсно-проводная автоблокировка — красный огонь при свободном блок-участке]
keywords: [автоблокировка постоянного тока, маятниковый трансмиттер, МТ, линейное реле, импульсная РЦ]
retest: Убедитесь, что при свободном блок-участке горит разрешающий огонь, а напряжения рельсовой цепи соответствуют нормали.
repairs_disturb: true
changes:
  line-off:
    title: Линейные провода отключены на питающей их точке
    do: Отключите линейные провода, уходящие к точке с красным огнём. Пометьте их.
    undo: Подключите линейные провода на прежние зажимы, не меняя их местами.
    why: Без линии видно, исправен ли её источник.
    caution: Перепутанные провода изменят полярность и огонь светофора.
    reconstructed: true
    place: next-cabinet
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что блок-участок свободен, и получите согласие на работу. Проверьте, что есть запись в ДУ-46.
    detail: Начинайте по возможности с той точки, где горит неверный огонь.
    why: Работа в шкафах может изменить огни светофоров перед поездом.
    source: "4.1"
    reconstructed: true
    place: panel
    next: line-relay
  line-relay:
    kind: ask
    text: На точке с красным огнём посмотрите на линейное реле.
    why: Оно под током, только когда исправны и рельсовая цепь, и линия.
    source: "4.1"
    place: cabinet
    answers:
      down: {text: Без тока, next: transmitter}
      up: {text: Под током, next: signal-circuit}
  transmitter:
    kind: ask
    text: Посмотрите на маятниковый трансмиттер.
    why: Без его импульсов рельсовая цепь показывает занятость.
    source: "4.1"
    place: cabinet
    answers:
      swings: {text: Качается равномерно, next: feed-rails}
      stopped: {text: Стоит или сбивается, next: transmitter-supply}
  transmitter-supply:
    kind: ask
    text: Проверьте напряжение питания на трансмиттере.
    why: Так трансмиттер отделяется от батареи.
    reconstructed: true
    place: cabinet
    instrument: Вольтметр постоянного тока
    answers:
      present: {text: Обычное, next: transmitter-faulty}
      absent: {text: Нет или занижено, next: battery}
  feed-rails:
    kind: measure
    text: Измерьте напряжение импульсов на рельсах питающего конца.
    why: Замыкание и отказ питания его снижают, обрыв рельсовой нити — повышает.
    source: "4.1"
    place: feed-end
    instrument: Вольтметр постоянного тока для импульсных РЦ
    minutes: 3
    norm: block.rail-voltage
    any_polarity: true
    low: limiter
    ok: line-volts
    high: track-relay
  limiter:
    kind: ask
    text: Проверьте импульсы напряжения на ограничивающем резисторе питающего конца.
    why: При замыкании в рельсах ток и падение на резисторе растут. При отказе питания они пропадают.
    reconstructed: true
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      larger: {text: Больше обычного, next: rails-short}
      smaller: {text: Нет или меньше обычного, next: feed}
  line-volts:
    kind: measure
    text: Измерьте напряжение на обмотке линейного реле.
    why: Рельсовая цепь на этом конце в порядке. Следующей проверяют линейную цепь.
    source: "4.1"
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.line-relay
    any_polarity: true
    low: track-relay
    ok: line-relay-faulty
    high: line-relay-faulty
  track-relay:
    kind: ask
    text: На релейном конце посмотрите на импульсное путевое реле и его повторитель.
    why: Повторитель получает питание через дешифратор и замыкает линейную цепь.
    source: "4.1"
    place: next-cabinet
    answers:
      still: {text: Путевое реле стоит или работает с пропусками, next: relay-volts}
      no-repeater: {text: "Путевое работает ровно, повторитель без тока", next: decoder}
      both: {text: "Путевое работает, повторитель под током", next: line-out}
  relay-volts:
    kind: measure
    text: Измерьте напряжение импульсов на обмотке путевого реле.
    why: При нормальных импульсах виновато само реле.
    reconstructed: true
    place: next-cabinet
    instrument: Вольтметр постоянного тока для импульсных РЦ
    norm: track.relay-voltage
    low: relay-rails
    ok: track-relay-faulty
    high: off-normal
  relay-rails:
    kind: ask
    text: Проверьте импульсы на рельсах релейного конца и сравните с нормалью.
    why: Так рельсовая линия отделяется от перемычек и кабеля.
    reconstructed: true
    place: relay-end
    instrument: Вольтметр постоянного тока для импульсных РЦ
    minutes: 3
    answers:
      normal: {text: В норме, next: relay-leads}
      low: {text: Нет или занижены, next: walk}
  walk:
    kind: ask
    text: Пройдите рельсовую цепь, измеряя напряжение между рельсами. Как оно меняется?
    why: На обрыве напряжение падает скачком, а к месту замыкания — плавно.
    reconstructed: true
    place: rails
    instrument: Вольтметр постоянного тока
    minutes: 30
    answers:
      step: {text: Скачком на стыке или рельсе, next: rails-open}
      smooth: {text: Плавно падает почти до нуля, next: rails-short}
      even: {text: Понемногу убывает по всей длине, next: ballast}
  line-out:
    kind: ask
    text: Проверьте напряжение на линейных проводах, уходящих к точке с красным огнём.
    why: Линейная цепь питается с этой стороны.
    source: "4.1"
    reconstructed: true
    place: next-cabinet
    instrument: Вольтметр постоянного тока
    answers:
      present: {text: Не ниже обычного, next: line-open}
      low: {text: Нет или занижено, next: lift}
  lift: {kind: act, makes: line-off, next: unloaded}
  unloaded:
    kind: ask
    text: Проверьте напряжение со стороны шкафа.
    why: Если без линии оно вернулось, его сажает линия.
    reconstructed: true
    place: next-cabinet
    instrument: Вольтметр постоянного тока
    needs: [line-off]
    answers:
      restored: {text: Вернулось, next: line-ohms}
      down: {text: По-прежнему нет или занижено, next: line-source}
  line-ohms:
    kind: ask
    text: Измерьте сопротивление между отключёнными проводами и от каждого до земли.
    detail: Между проводами исправной линии видна обмотка линейного реле. Пока приборы подключены, мегаомметр не применяйте.
    why: Сообщение проводов и утечка на землю устраняются по-разному.
    source: "4.1"
    reconstructed: true
    place: next-cabinet
    instrument: Омметр
    minutes: 5
    needs: [line-off]
    answers:
      crossed: {text: Между проводами меньше сопротивления реле, next: line-short}
      earth: {text: Утечка на землю, next: line-leak}
      sound: {text: Линия исправна, next: line-source}

  signal-circuit:
    kind: cause
    text: Неисправность между линейным реле и лампами светофора
    reconstructed: true
    remedy: Проверьте по схеме контакты линейного реле, его повторитель и цепь разрешающего огня. Замените отказавший прибор.
    who: ШН
    place: cabinet
  transmitter-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен маятниковый трансмиттер
    source: "4.1"
    remedy: Проверьте его установку и подключение. Замените трансмиттер.
    who: ШН
    place: cabinet
    next: feed-rails
  battery:
    kind: cause
    forms: [battery]
    text: Трансмиттер не получает питания
    reconstructed: true
    remedy: Проверьте предохранитель, батарею и её выпрямитель. Предохранитель меняйте только на такой же номинал.
    who: ШН
    place: cabinet
    next: supply
  supply: {kind: call, graph: block-cabinet-supply, at: inputs}
  feed:
    kind: cause
    forms: [track-circuit]
    text: Импульсы не доходят до рельсов на питающем конце
    reconstructed: true
    remedy: Пройдите с вольтметром от путевой батареи через контакт трансмиттера, резистор и кабель до перемычек. Восстановите место, где импульсы пропадают.
    who: ШН
    place: feed-end
    next: line-volts
  rails-short:
    kind: cause
    forms: [track-circuit]
    text: Замыкание рельсовых нитей
    source: "4.1"
    remedy: Проверьте перемычки, кабель, заземления и изоляцию, уберите посторонние предметы. Не поднимайте напряжение выше нормали.
    who: ШН и работники пути
    place: rails
  rails-open:
    kind: cause
    forms: [track-circuit]
    text: Обрыв рельсовой нити
    caution: Это может быть излом рельса. Увидев его, немедленно оградите место и сообщите ДСП.
    source: "4.1"
    remedy: Восстановите стыковой соединитель или перемычку. Изломанный рельс заменяют работники пути.
    who: ШН и работники пути
    place: rails
  ballast:
    kind: cause
    forms: [track-circuit]
    text: Понижено сопротивление балласта
    source: "3"
    reconstructed: true
    remedy: Вызовите работников пути для подрезки и очистки балласта. Не поднимайте напряжение выше нормали.
    who: Работники пути
    place: rails
  relay-leads:
    kind: cause
    forms: [track-circuit]
    text: Повреждение между рельсами и путевым реле
    reconstructed: true
    remedy: Проверьте перемычки, кабель, приборы защиты и розетку реле. Восстановите цепь.
    who: ШН
    place: relay-end
  track-relay-faulty:
    kind: cause
    forms: [apparatus]
    text: Импульсное путевое реле не следует за импульсами
    source: "4.1"
    reconstructed: true
    remedy: Проверьте полярность импульсов и розетку. Замените реле.
    who: ШН
    place: next-cabinet
    next: track-relay
  off-normal:
    kind: cause
    forms: [track-circuit]
    text: Напряжение на путевом реле выше нормали
    reconstructed: true
    remedy: Проверьте обмотку реле на обрыв и изолирующие стыки на пробой. Отрегулируйте цепь по нормали и проверьте шунтовую чувствительность.
    who: ШН
    place: next-cabinet
    next: track-relay
  decoder:
    kind: cause
    forms: [apparatus]
    text: Отказал элемент дешифратора
    source: "4.1"
    remedy: Проверьте питание дешифратора и контакт путевого реле в его цепи. Замените дешифратор или отказавший элемент.
    who: ШН
    place: next-cabinet
    next: track-relay
  line-relay-faulty:
    kind: cause
    forms: [apparatus]
    text: Линейное реле не срабатывает при напряжении на обмотке
    source: "4.1"
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
  line-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв линейного провода между точками
    source: "4.1"
    remedy: Проверьте зажимы в шкафах и кабельных ящиках, затем линию. Восстановите провод.
    who: ШН, кабельная бригада
    place: line
    next: lift
  line-short:
    kind: cause
    forms: [cable-failure]
    text: Сообщение линейных проводов
    source: "4.1"
    remedy: Проверьте разрядники, затем линию по участкам. Устраните сообщение.
    who: ШН, кабельная бригада
    place: line
    undoes: line-off
  line-leak:
    kind: cause
    forms: [cable-failure]
    text: Понижена изоляция одной или обеих жил
    source: "4.1"
    remedy: Проверьте разрядники и муфты, найдите участок с утечкой. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    undoes: line-off
  line-source:
    kind: cause
    text: Соседняя точка не даёт напряжения в линейную цепь
    caution: Не ставьте перемычки на контакты путевого и огневого реле.
    reconstructed: true
    remedy: Проверьте источник линейной цепи, предохранитель и контакты в ней. Если цепь разомкнуло огневое реле, проверьте лампу красного огня этой точки.
    who: ШН
    place: next-cabinet
    undoes: line-off
