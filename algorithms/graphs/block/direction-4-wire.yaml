id: direction-4-wire
title: Смена направления, четырёхпроводная схема
family: block
covers: [block.direction-4-wire]
provenance: manual
about: Следует тексту раздела 4.2.2. Цепь контроля перегона К–ОК питает станция отправления, цепь направления Н–ОН — станция приёма. Рисунков со схемами в нашем экземпляре Сборника нет.
symptoms:
  - {text: "Перегон ложно занят на обеих станциях, участки приближения и удаления свободны", start: sending-end}
  - {text: "На станции отправления перегон свободен, на станции приёма занят", start: permit-short}
  - {text: Направление не меняется, start: direction-feed}
  - {text: "Перегон ложно занят, и направление не меняется даже вспомогательным режимом", start: permit-both}
  - {text: При попытке сменить направление появляется занятость перегона, start: permit-crossed}
retest: Вместе с обоими ДСП убедитесь, что свободный перегон показывает свободность на обеих станциях и направление меняется. Сравните ток в линейных цепях с записанным для этого перегона.
forms: [direction-change]
repairs_disturb: true
changes:
  k-links:
    title: Дужки К–ОК изъяты
    do: Изымите дужки цепи К–ОК на кроссе станции отправления.
    undo: Вставьте дужки К–ОК на прежние места.
    why: Без линии видно, исправен ли сам источник.
    source: "4.2.2"
    place: sending-station
  n-links:
    title: Дужки Н–ОН изъяты
    do: Изымите дужки цепи Н–ОН на кроссе станции приёма.
    undo: Вставьте дужки Н–ОН на прежние места.
    why: Без линии видно, исправен ли сам источник.
    source: "4.2.2"
    reconstructed: true
    place: receiving-station
  k-split:
    title: Цепь К–ОК разъединена на сигнальной точке
    do: На очередной сигнальной точке отключите провода К и ОК, уходящие к станции приёма. Пометьте их.
    undo: Подключите провода К и ОК на прежние зажимы, не меняя их местами.
    why: Замыкание ищут по участкам, двигаясь от станции отправления.
    source: "4.2.2"
    place: line
start: symptom
nodes:
  symptom:
    kind: ask
    text: Что видят дежурные обеих станций?
    why: Цепи контроля перегона и смены направления разделены, и отказывают они по-разному.
    source: "4.2.2"
    place: panel
    answers:
      occupied: {text: "Перегон ложно занят у обоих, участки приближения и удаления свободны", next: sending-end}
      one-end: {text: "У отправления перегон свободен, у приёма занят", next: permit-short}
      no-change: {text: "Перегон свободен, направление не меняется", next: direction-feed}
      no-auxiliary: {text: "Перегон ложно занят, не помогает и вспомогательный режим", next: permit-both}
      crossed: {text: Занятость появляется при попытке сменить направление, next: permit-crossed}

  # False occupancy: К–ОК
  sending-end:
    kind: measure
    text: Измерьте постоянное напряжение К–ОК на выходных клеммах кросса станции отправления.
    detail: Дужки вставлены. Уточните у обоих ДСП, что на перегоне нет поезда и маршрут отправления не замкнут. Иначе цепь разомкнута и при исправной схеме.
    why: Цепь контроля перегона питается с этой станции.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 2
    norm: direction.loaded
    any_polarity: true
    low: permit-k-links
    ok: receiving-end
    high: receiving-end-unloaded
  permit-k-links:
    kind: gate
    text: Получите согласие ДСП на изъятие дужек и работу в цепи К–ОК. Сделайте запись в ДУ-46.
    why: Без дужек перегон покажет занятость на обеих станциях.
    reconstructed: true
    place: sending-station
    next: pull-k
  pull-k: {kind: act, makes: k-links, next: k-source}
  k-source:
    kind: measure
    text: Измерьте постоянное напряжение К–ОК на кроссе со стороны поста.
    why: Если без линии напряжение вернулось, его сажает замыкание в линии.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    needs: [k-links]
    norm: direction.open-circuit
    any_polarity: true
    low: k-supply
    ok: k-back
    high: k-supply-high
  k-back: {kind: act, undoes: k-links, next: how-low}
  how-low:
    kind: ask
    text: Каким было напряжение при вставленных дужках?
    why: Чем ближе замыкание к посту, тем меньше напряжения остаётся на кроссе.
    source: "4.2.2"
    place: sending-station
    minutes: 0
    answers:
      none: {text: Практически ноль, next: near-short}
      some: {text: "Заметное, но ниже нормы", next: split}
  k-supply:
    kind: cause
    text: Станция отправления не даёт нужного напряжения в цепь К–ОК
    source: "4.2.2"
    remedy: Проверьте преобразователь ППШ, его питание и цепь от него до кросса через реле занятости перегона и контакты замыкающего реле и повторителя реле направления.
    who: ШН станции отправления
    place: sending-station
    undoes: k-links
    next: receiving-end
  k-supply-high:
    kind: cause
    text: Напряжение холостого хода К–ОК выше нормы
    detail: Само по себе это не объясняет малого напряжения под нагрузкой. Если отказ останется, искать нужно замыкание.
    reconstructed: true
    remedy: Сверьте включение и питание преобразователя с проектом.
    who: ШН станции отправления
    place: sending-station
    undoes: k-links
    next: how-low
  near-short:
    kind: cause
    forms: [cable-failure]
    text: Короткое замыкание К–ОК недалеко от поста станции отправления
    source: "4.2.2"
    remedy: Найдите и устраните замыкание, начиная с кросса и ближайшего к посту участка кабеля.
    who: ШН, кабельная бригада
    place: sending-station
    next: split
  receiving-end:
    kind: ask
    text: Проверьте постоянное напряжение К–ОК на выходных клеммах кросса станции приёма.
    detail: Попросите измерить электромеханика той станции. Нормы для этой точки Сборник не даёт.
    why: Если напряжение дошло, станция отправления и перегон исправны.
    source: "4.2.2"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      present: {text: Напряжение есть, next: permit-receiving}
      absent: {text: Напряжения нет, next: permit-walk}
    cannot: permit-walk
  receiving-end-unloaded:
    kind: ask
    text: Похоже на обрыв. Проверьте, доходит ли напряжение К–ОК до кросса станции приёма.
    detail: Попросите измерить электромеханика той станции.
    why: Без нагрузки напряжение растёт к холостому ходу. Обрыв может быть и на перегоне, и в релейной станции приёма.
    source: "4.2.2"
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      present: {text: Напряжение есть, next: permit-receiving}
      absent: {text: Напряжения нет, next: permit-walk}
    cannot: permit-walk
  permit-receiving:
    kind: gate
    text: Получите согласие ДСП станции приёма на работу в цепи контроля перегона. Сделайте запись в ДУ-46.
    why: Неисправность в релейной этой станции, ремонт затронет действующую схему.
    reconstructed: true
    place: receiving-station
    next: receiving-room
  receiving-room:
    kind: cause
    text: Неисправность цепи контроля перегона в релейной станции приёма
    source: "4.2.2"
    remedy: Пройдите с вольтметром от кросса до обмотки реле контроля перегона НКП (ЧКП). Восстановите цепь или замените реле.
    who: ШН станции приёма
    place: receiving-station
  permit-walk:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи К–ОК на перегоне. Сделайте запись в ДУ-46.
    why: Дальше придётся работать в шкафах действующих сигнальных точек.
    reconstructed: true
    place: sending-station
    next: walk-k
  walk-k:
    kind: ask
    text: На очередной сигнальной точке, считая от станции отправления, проверьте напряжение К–ОК на входе и на выходе.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показания запишите в заметку.
    why: Цепь проходит через контакты всех рельсовых цепей перегона. Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    minutes: 15
    answers:
      both: {text: "Есть на входе и выходе, иду к следующей точке", next: walk-k}
      input-only: {text: "На входе есть, на выходе нет", next: k-cabinet}
      neither: {text: Нет уже на входе, next: k-cable}
      last: {text: "Есть на выходе последней точки, а на станции приёма нет", next: k-cable}
      through: {text: Доходит до станции приёма, next: still-occupied}
  still-occupied:
    kind: ask
    text: Узнайте у дежурных, что осталось от отказа.
    why: Цепь К–ОК на перегоне цела. Цепь направления идёт по другим жилам.
    reconstructed: true
    place: line
    answers:
      occupied: {text: Перегон всё ещё показывает занятость, next: permit-receiving}
      no-change: {text: "Перегон свободен, но направление не меняется", next: direction-feed}
  k-cabinet:
    kind: cause
    text: Цепь К–ОК разомкнута в шкафу этой сигнальной точки
    detail: Её размыкают контакты реле П при автоблокировке постоянного тока или Ж2 при автоблокировке переменного тока.
    caution: Не ставьте перемычки на эти контакты. Они контролируют свободность перегона, и реле может быть без тока из-за настоящего поезда. Вспомогательную смену направления оба ДСП применяют только по своей инструкции.
    source: "4.2.2"
    remedy: Если реле без тока, ищите причину занятости блок-участка. Если под током, проверьте контакт и монтаж.
    who: ШН
    reconstructed: true
    place: line
    next: walk-k
  k-cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждены жилы К–ОК за последней точкой, где напряжение было
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: walk-k

  # Free at one end only: К–ОК shorted
  permit-short:
    kind: gate
    text: Предупредите ДСП обеих станций и получите согласие на работу в цепи К–ОК. Сделайте запись в ДУ-46.
    why: Такая индикация вероятнее всего означает замыкание К–ОК. Для поиска цепь придётся разъединять.
    caution: Пока цепь замкнута, станция отправления может не увидеть поезд за местом замыкания.
    source: "4.2.2"
    reconstructed: true
    place: sending-station
    next: monitoring
  monitoring:
    kind: ask
    text: Можно ли по СТДМ проследить, как цепь К–ОК отзывается на проход поезда?
    why: Поезд по очереди размыкает цепь контактами реле Ж сигнальных точек. Так замыкание находят с точностью до блок-участка, не выезжая.
    source: "4.2.2"
    place: sending-station
    answers:
      watch: {text: "Да, есть СТДМ и поезд на перегоне или в архиве", next: watch-train}
      walk: {text: Нет, next: split}
    cannot: split
  watch-train:
    kind: ask
    text: Найдите блок-участок, начиная с которого поезд перестаёт размыкать цепь для станции отправления.
    detail: Номер блок-участка запишите в заметку.
    why: Контакты, стоящие за местом замыкания, на станцию отправления уже не влияют.
    source: "4.2.2"
    reconstructed: true
    place: sending-station
    instrument: СТДМ
    minutes: 10
    answers:
      found: {text: Блок-участок найден, next: short-seen}
      unclear: {text: По записи не понять, next: split}
    cannot: split
  short-seen:
    kind: cause
    forms: [cable-failure]
    text: Замыкание К–ОК в пределах найденного блок-участка
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    place: line
    next: split
  split: {kind: act, makes: k-split, minutes: 15, next: split-voltage}
  split-voltage:
    kind: ask
    text: Проверьте напряжение К–ОК на проводах, приходящих от станции отправления.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показание запишите в заметку.
    why: Если с отключённой дальней частью напряжение вернулось, замыкание дальше.
    source: "4.2.2"
    place: line
    instrument: Вольтметр постоянного тока
    needs: [k-split]
    answers:
      more: {text: "Вернулось, впереди есть ещё точки", next: rejoin}
      last: {text: "Вернулось, это последняя точка", next: short-beyond}
      down: {text: По-прежнему нет или занижено, next: short-behind}
  rejoin: {kind: act, undoes: k-split, next: split}
  short-behind:
    kind: cause
    forms: [cable-failure]
    text: Замыкание К–ОК между этой точкой и предыдущей
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    place: line
    undoes: k-split
    next: split
  short-beyond:
    kind: cause
    forms: [cable-failure]
    text: Замыкание К–ОК между последней точкой и реле станции приёма
    source: "4.2.2"
    remedy: Проверьте кабель до станции приёма, её кросс и монтаж до реле контроля перегона. Устраните замыкание.
    who: ШН, кабельная бригада
    place: line
    undoes: k-split

  # No change of direction: Н–ОН
  direction-feed:
    kind: measure
    text: Измерьте постоянное напряжение Н–ОН на выходных клеммах кросса станции приёма.
    detail: Дужки вставлены.
    why: Цепь смены направления питается со станции приёма.
    source: "4.2.2"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 2
    norm: direction.loaded
    any_polarity: true
    low: permit-n-links
    ok: direction-far-end
    high: direction-far-end
  permit-n-links:
    kind: gate
    text: Получите согласие ДСП обеих станций на изъятие дужек и работу в цепи Н–ОН. Сделайте запись в ДУ-46.
    why: От этой цепи питаются реле направления всего перегона.
    reconstructed: true
    place: receiving-station
    next: pull-n
  pull-n: {kind: act, makes: n-links, next: n-source}
  n-source:
    kind: measure
    text: Измерьте постоянное напряжение Н–ОН на кроссе со стороны поста.
    why: Если без линии напряжение вернулось, источник исправен.
    source: "4.2.2"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    needs: [n-links]
    norm: direction.open-circuit
    any_polarity: true
    low: n-supply
    ok: n-back
    high: n-supply
  n-back: {kind: act, undoes: n-links, next: crossed}
  n-supply:
    kind: cause
    text: Станция приёма не даёт нужного напряжения в цепь Н–ОН
    source: "4.2.2"
    remedy: Проверьте преобразователь ППШ, его питание и цепь от него до кросса через контакты реле направления и вспомогательных реле.
    who: ШН станции приёма
    place: receiving-station
    undoes: n-links
    next: direction-far-end
  direction-far-end:
    kind: ask
    text: Проверьте постоянное напряжение Н–ОН на кроссе станции отправления.
    detail: Попросите измерить электромеханика той станции. Нормы для этой точки Сборник не даёт.
    why: Если напряжение дошло, станция приёма и перегон исправны.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      present: {text: Напряжение есть, next: permit-sending}
      absent: {text: Напряжения нет, next: permit-walk-n}
    cannot: permit-walk-n
  permit-sending:
    kind: gate
    text: Получите согласие ДСП станции отправления на работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Неисправность в релейной этой станции, ремонт затронет действующую схему.
    reconstructed: true
    place: sending-station
    next: sending-room
  sending-room:
    kind: cause
    text: Неисправность между кроссом и реле направления станции отправления
    source: "4.2.2"
    remedy: Пройдите с вольтметром от кросса через реостат и контакты вспомогательных реле до обмотки реле ЧСН (НСН). Восстановите цепь или замените реле.
    who: ШН станции отправления
    place: sending-station
  permit-walk-n:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи Н–ОН на перегоне. Сделайте запись в ДУ-46.
    why: Дальше придётся работать в шкафах действующих сигнальных точек.
    reconstructed: true
    place: receiving-station
    next: walk-n
  walk-n:
    kind: ask
    text: На очередной сигнальной точке, считая от станции приёма, проверьте напряжение Н–ОН на входе и на выходе.
    detail: Номер точки и показания запишите в заметку.
    why: Обмотки перегонных реле Н включены в цепь последовательно. Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    erratum: В нашем экземпляре перегонные реле местами названы «Я». Здесь это прочитано как «Н».
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    minutes: 15
    answers:
      both: {text: "Есть на входе и выходе, иду к следующей точке", next: walk-n}
      input-only: {text: "На входе есть, на выходе нет", next: n-cabinet}
      neither: {text: Нет уже на входе, next: n-cable}
      last: {text: "Есть на выходе последней точки, а на станции отправления нет", next: n-cable}
      through: {text: Доходит до станции отправления, next: permit-sending}
  n-cabinet:
    kind: cause
    text: Цепь Н–ОН оборвана в шкафу этой сигнальной точки
    source: "4.2.2"
    remedy: Проверьте обмотку реле Н, его розетку и монтаж. Восстановите цепь или замените реле.
    who: ШН
    reconstructed: true
    place: line
    next: walk-n
  n-cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждены жилы Н–ОН за последней точкой, где напряжение было
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: walk-n
  permit-crossed:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи Н–ОН. Сделайте запись в ДУ-46.
    why: Такой признак даёт сообщение проводов Н и ОН. Его поиск затронет действующую схему.
    source: "4.2.2"
    reconstructed: true
    place: panel
    next: crossed
  crossed:
    kind: cause
    forms: [cable-failure]
    text: Сообщение проводов Н и ОН
    detail: При смене направления реле Н перебрасываются лишь на части перегона. Рельсовые цепи теряют питание, и перегон показывает занятость.
    source: "4.2.2"
    remedy: Измеряя напряжение Н–ОН на сигнальных точках от станции приёма, найдите участок с замыканием и устраните его.
    who: ШН, кабельная бригада
    place: line
    next: direction-far-end

  # Both circuits dead
  permit-both:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в линейных цепях. Сделайте запись в ДУ-46.
    why: Отказ обеих цепей обычно вызван преобразователем ППШ или магистральным кабелем.
    source: "4.2.2"
    reconstructed: true
    place: panel
    next: converters
  converters:
    kind: ask
    text: Проверьте напряжение на выходе преобразователей ППШ обеих станций.
    why: Если оба преобразователя работают, остаётся обрыв жил в магистральном кабеле.
    source: "4.2.2"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 5
    answers:
      sending: {text: Нет на станции отправления, next: converter-sending}
      receiving: {text: Нет на станции приёма, next: converter-receiving}
      both: {text: Есть на обеих, next: main-cable}
    cannot: sending-end
  converter-sending:
    kind: cause
    forms: [apparatus]
    text: Не работает ППШ станции отправления
    source: "4.2.2"
    remedy: Проверьте питание преобразователя. Если оно есть, замените ППШ.
    who: ШН станции отправления
    place: sending-station
    next: converters
  converter-receiving:
    kind: cause
    forms: [apparatus]
    text: Не работает ППШ станции приёма
    source: "4.2.2"
    remedy: Проверьте питание преобразователя. Если оно есть, замените ППШ.
    who: ШН станции приёма
    place: receiving-station
    next: converters
  main-cable:
    kind: cause
    forms: [cable-failure]
    text: Обрыв жил магистрального кабеля СЦБ
    detail: Чтобы найти участок по шагам, нажмите «Отказ остался, искать дальше».
    source: "4.2.2"
    remedy: Сообщите диспетчеру ШЧ. Найдите участок, измеряя напряжение на сигнальных точках. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: walk-k
