id: metro-track
title: 'Метро: рельсовые цепи'
family: metro
covers: [metro.track]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Причины и действия ДСЦП даны в пособии. Порядок измерений добавлен, показания сравнивают с нормалью своей цепи.
order: 30
symptoms:
  - Рельсовая цепь метро ложно занята
  - {text: Рельсовая цепь метро показывает свободность под составом, start: free-protect}
keywords: [метро, ложная занятость, ложная свободность, потеря шунта, излом рельса, изолирующий стык]
retest: Свободная цепь должна показывать свободность при напряжении в пределах нормали, а с шунтом 0,06 Ом на каждом конце и ответвлении — занятость. Запишите проверку в Журнал осмотра.
changes:
  shunt:
    title: Наложен нормативный шунт
    do: Попросите второго работника наложить шунт 0,06 Ом на зачищенные головки там, где терялась занятость.
    undo: Попросите снять шунт и дождитесь подтверждения.
    why: Так цепь проверяется независимо от колёс и состояния головок.
    caution: 'На пути работают в порядке, принятом на вашем метрополитене: рядом контактный рельс.'
    reconstructed: true
    place: rails
start: protect
nodes:
  protect:
    kind: act
    text: Убедитесь, что ДСЦП записал отказ, доложил диспетчеру и отменил авторежимы маршрутов с этой цепью.
    detail: Поезда идут по пригласительному сигналу после проверки свободности. Стрелку в занятой секции переводят под ВКС только после осмотра остряков и с разрешения диспетчера.
    caution: Пока рельсы не осмотрены, причиной может быть излом.
    source: 6.3.1; 6.3.3
    who: ДСЦП
    place: metro-panel
    minutes: 2
    next: extent
  extent:
    kind: ask
    text: Посмотрите, какие цепи показывают занятость.
    why: Общая причина занимает сразу несколько цепей.
    source: 5.4; 6.3.1
    reconstructed: true
    place: metro-panel
    answers:
      one: {text: Одна, next: permit}
      pair: {text: Две смежные, next: permit-joint}
      many: {text: Все цепи пути или станции, next: power}
  power: {kind: call, graph: metro-power, next: permit}
  permit-joint: {kind: call, graph: metro-consent, next: joint}
  joint:
    kind: ask
    text: Осмотрите границу этих цепей и проверьте изолирующий стык.
    why: Пробитый стык мешает обеим цепям. У бесстыковых цепей общей бывает аппаратура на границе.
    source: 6.3.1
    reconstructed: true
    place: rails
    minutes: 5
    answers:
      bad: {text: Стык замкнут или его изоляция разрушена, next: insulating-joint}
      good: {text: Стык цел или цепи бесстыковые, next: relay-volts}
  permit: {kind: call, graph: metro-consent, next: relay-volts}
  relay-volts:
    kind: measure
    text: Измерьте напряжение на путевом реле свободной цепи.
    why: Нормальное или повышенное напряжение при отпавшем якоре указывает на реле, пониженное — на цепь.
    source: 6.3.1
    reconstructed: true
    place: relay-room
    instrument: Вольтметр; род тока — по типу реле
    norm: metro.track-relay
    minutes: 3
    low: feed
    ok: relay
    high: relay
  feed:
    kind: measure
    text: Измерьте напряжение на выходе аппаратуры питающего конца.
    detail: При децентрализованном размещении аппаратура стоит в шкафу у цепи.
    why: Так источник отделяется от кабеля и рельсов. При обрыве за ним напряжение может и вырасти.
    source: 6.3.1
    reconstructed: true
    place: relay-room
    instrument: Вольтметр для частоты этой цепи
    norm: metro.track-feed
    minutes: 3
    low: feed-set
    ok: walk
    high: walk
  feed-set:
    kind: ask
    text: Сверьте установку выводов и регуляторов питающего конца с нормалью.
    why: Напряжение занижает и ошибка регулировки, и отказ прибора.
    source: 6.3.1
    reconstructed: true
    place: relay-room
    minutes: 3
    answers:
      differs: {text: Не совпадает, next: adjustment}
      same: {text: Совпадает, next: feed-apparatus}
  walk:
    kind: ask
    text: Пройдите цепь и осмотрите рельсы, стыки и стрелочную гарнитуру.
    why: Рельсовая линия занимает цепь и при обрыве, и при замыкании.
    source: 6.3.1; 6.3.3
    place: rails
    minutes: 15
    answers:
      rail: {text: Излом рельса, next: rail}
      bond: {text: Нарушен температурный стык или его соединитель, next: bond}
      joint: {text: Замкнут изолирующий стык, next: insulating-joint}
      fittings: {text: Повреждена изоляция стрелочной гарнитуры, next: fittings}
      none: {text: Ничего не видно, next: rail-volts}
  rail-volts:
    kind: measure
    text: Измерьте напряжение между рельсами на приёмном конце.
    why: Если сигнал прошёл рельсы, отказ между ними и реле.
    source: 6.3.1
    reconstructed: true
    place: rails
    instrument: Вольтметр для частоты этой цепи
    norm: metro.track-rails
    minutes: 3
    low: hidden
    ok: receiver
    high: receiver
  relay:
    kind: cause
    text: Механическая неисправность путевого реле
    caution: Не ставьте перемычки на контакты путевого реле.
    source: 6.3.1
    remedy: Замените реле. Если оно фазочувствительное, сначала проверьте местное напряжение и фазу. Завышенное напряжение снизьте до нормали.
    who: ШН
    spares: [Путевое реле]
    place: relay-room
    disturbs: true
    next: help
  adjustment:
    kind: cause
    text: Неправильная регулировка рельсовой цепи
    caution: 'Не поднимайте напряжение выше нормали: цепь может потерять шунт.'
    source: 6.3.1
    remedy: Отрегулируйте цепь по её нормали.
    who: ШН
    place: relay-room
    disturbs: true
    next: walk
  feed-apparatus:
    kind: cause
    text: Неисправна аппаратура питающего конца
    source: 6.3.1
    remedy: Проверьте предохранитель и приборы по ходу сигнала, замените отказавший. Выход может сажать и замыкание в линии.
    who: ШН
    place: relay-room
    disturbs: true
    next: walk
  receiver:
    kind: cause
    text: Неисправна аппаратура или кабель приёмного конца
    caution: Не исключайте из схемы защитный фильтр.
    source: 6.3.1
    remedy: Измеряя от рельсов к реле, найдите перемычку, жилу или прибор, за которым пропадает сигнал. Замените.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  rail:
    kind: cause
    text: Излом рельса
    caution: Не восстанавливайте цепь перемычкой вокруг излома.
    source: 6.3.3
    remedy: Немедленно сообщите поездному диспетчеру и вызовите службу пути. Можно ли пропускать поезда, решает она.
    who: Служба пути
    place: rails
    next: help
  bond:
    kind: cause
    text: Неисправен температурный стык
    caution: По стыку идёт обратный тяговый ток.
    source: 6.3.1
    remedy: Восстановите проводимость стыка и его соединитель.
    who: Служба пути, ШН
    place: rails
    disturbs: true
    next: help
  insulating-joint:
    kind: cause
    text: Неисправен изолирующий стык
    source: 6.3.1
    remedy: Удалите стружку, при пробое замените изоляцию. Проверьте обе цепи.
    who: Служба пути, ШН
    place: rails
    disturbs: true
    next: help
  fittings:
    kind: cause
    text: Нарушена изоляция стрелочной гарнитуры
    source: 6.3.1
    remedy: Замените повреждённые прокладки и втулки.
    who: ШН, служба пути
    place: point
    disturbs: true
    next: help
  hidden:
    kind: cause
    text: Сигнал теряется до приёмного конца, а повреждения не видно
    source: 6.3.1
    reconstructed: true
    remedy: Измеряйте напряжение на рельсах от питающего конца. Если его нет уже там, проверьте кабель и перемычки. Скачок на стыке или рельсе укажет обрыв.
    who: ШН, служба пути
    place: rails
    disturbs: true
    next: help
  free-protect:
    kind: act
    text: Убедитесь, что ДСЦП записал отказ, доложил диспетчеру и отменил авторежимы. Перед каждым маршрутом и переводом стрелки свободность этой цепи проверяют на месте.
    caution: 'Ложная свободность — опасный отказ: устройства не защищают состав на этой цепи. Причин обычно несколько сразу, пройдите все проверки.'
    source: 6.3.2
    who: ДСЦП
    place: metro-panel
    minutes: 2
    next: free-permit
  free-permit: {kind: call, graph: metro-consent, next: free-volts}
  free-volts:
    kind: measure
    text: Когда цепь свободна, измерьте напряжение на путевом реле.
    why: При завышенном напряжении поездного шунта может не хватить.
    source: 6.3.2
    place: relay-room
    instrument: Вольтметр; род тока — по типу реле
    norm: metro.track-relay
    minutes: 3
    low: shunt-on
    ok: shunt-on
    high: too-high
  too-high:
    kind: cause
    text: Завышено напряжение на путевом реле
    caution: Причин ложной свободности обычно несколько. После ремонта выберите «искать дальше» и пройдите остальные проверки.
    source: 6.3.2
    remedy: Снизьте его до нормали.
    who: ШН
    place: relay-room
    disturbs: true
    next: shunt-on
  shunt-on: {kind: act, makes: shunt, minutes: 5, next: residual}
  residual:
    kind: measure
    text: Измерьте напряжение на путевом реле при наложенном шунте.
    why: Если шунт его не снимает, на реле попадает чужой сигнал.
    source: 6.3.2
    reconstructed: true
    place: relay-room
    instrument: Вольтметр; род тока — по типу реле
    norm: metro.track-residual
    minutes: 3
    needs: [shunt]
    low: armature
    ok: armature
    high: foreign
  armature:
    kind: ask
    text: Посмотрите на якорь путевого реле, пока лежит шунт.
    why: Без напряжения он обязан отпасть.
    source: 6.3.2
    reconstructed: true
    place: relay-room
    needs: [shunt]
    answers:
      held: {text: Не отпал, next: sticks}
      dropped: {text: Отпал, next: shunt-off}
  foreign:
    kind: cause
    text: Неисправны изолирующие стыки и контроль их исправности
    caution: Причин ложной свободности обычно несколько. После ремонта выберите «искать дальше» и пройдите остальные проверки.
    source: 6.3.2
    remedy: Проверьте стыки на обеих границах и защиту от сигнала смежной цепи. В бесстыковой цепи ищите другой путь постороннего сигнала.
    who: ШН, служба пути
    place: rails
    disturbs: true
    undoes: shunt
    next: heads
  sticks:
    kind: cause
    text: 'Механическая неисправность реле: якорь не отпадает'
    caution: Причин ложной свободности обычно несколько. После ремонта выберите «искать дальше» и пройдите остальные проверки.
    source: 6.3.2
    remedy: Замените реле, а снятое сохраните для расследования.
    who: ШН
    spares: [Путевое реле]
    place: relay-room
    disturbs: true
    undoes: shunt
    next: heads
  shunt-off: {kind: act, undoes: shunt, next: heads}
  heads:
    kind: ask
    text: Осмотрите поверхность катания там, где терялась занятость.
    why: Плёнка повышает сопротивление между колесом и рельсом.
    source: 6.3.2
    place: rails
    minutes: 5
    answers:
      film: {text: Ржавчина или масляная плёнка, next: film}
      clean: {text: Головки чистые, next: vehicle}
  film:
    kind: cause
    text: Ржавчина или масло на головках рельсов
    caution: Причин ложной свободности обычно несколько. После ремонта выберите «искать дальше» и пройдите остальные проверки.
    source: 6.3.2
    remedy: Организуйте очистку или обкатку рельсов.
    who: Служба пути
    place: rails
    next: vehicle
  vehicle:
    kind: ask
    text: Узнайте, под чем цепь показывала свободность.
    why: У лёгких единиц шунт хуже.
    source: 6.3.2
    place: metro-panel
    answers:
      light: {text: Хозяйственная единица или рельсовозная тележка, next: light}
      train: {text: Электропоезд, next: help}
  light:
    kind: cause
    text: Плохой шунт лёгкой подвижной единицы
    source: 6.3.2
    remedy: Доложите диспетчеру. Пока она на путях, свободность проверяют на месте перед каждым маршрутом и переводом стрелки.
    who: ДСЦП
    place: metro-panel
    next: help
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
