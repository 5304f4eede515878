id: direction-4-wire
title: Смена направления, четырёхпроводная схема
family: block
covers: [block.direction-4-wire]
provenance: manual
about: Следует тексту раздела 4.2.2. Цепь контроля перегона К–ОК питает станция отправления, цепь направления Н–ОН — станция приёма. Рисунков со схемами в нашем экземпляре Сборника нет. Названия реле даны для случая, когда на приёме стоит станция с реле НСН, а на отправлении — с ЧСН.
symptoms:
  - {text: "Перегон ложно занят на обеих станциях, участки приближения и удаления свободны", start: sending-end}
  - {text: "На станции отправления перегон свободен, на станции приёма занят", start: permit-short}
  - {text: Направление не меняется, start: direction-feed}
  - {text: "Перегон ложно занят, и направление не меняется даже вспомогательным режимом", start: permit-both}
  - {text: При попытке сменить направление появляется занятость перегона, start: permit-crossed}
  - {text: После попытки сменить направление обе станции стоят на приёме, start: permit-halfway}
circuit: direction-4-wire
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
    opens: [a-k-link, a-ok-link]
  n-links:
    title: Дужки Н–ОН изъяты
    do: Изымите дужки цепи Н–ОН на кроссе станции приёма.
    undo: Вставьте дужки Н–ОН на прежние места.
    why: Без линии видно, исправен ли сам источник.
    source: "4.2.2"
    reconstructed: true
    place: receiving-station
    opens: [b-n-link, b-on-link]
  k-split:
    title: Цепь К–ОК разъединена на сигнальной точке
    do: На первой от станции отправления сигнальной точке отключите провода К и ОК, уходящие к станции приёма. Пометьте их.
    undo: Подключите провода К и ОК на прежние зажимы, не меняя их местами.
    why: Замыкание ищут по участкам, двигаясь от станции отправления.
    source: "4.2.2"
    place: line
    opens: [k-core-2, ok-core-2]
  k-split-next:
    title: Цепь К–ОК разъединена на сигнальной точке
    do: На следующей сигнальной точке отключите провода К и ОК, уходящие к станции приёма. Пометьте их.
    undo: Подключите провода К и ОК на прежние зажимы, не меняя их местами.
    why: Замыкание ищут по участкам, удаляясь от источника.
    source: "4.2.2"
    place: line
    opens: [k-core-3, ok-core-3]
  n-split:
    title: Цепь Н–ОН разъединена на сигнальной точке
    do: На первой от станции приёма сигнальной точке отключите провода Н и ОН, уходящие к станции отправления. Пометьте их.
    undo: Подключите провода Н и ОН на прежние зажимы, не меняя их местами.
    why: Замыкание ищут по участкам, удаляясь от источника.
    source: "4.2.2"
    reconstructed: true
    place: line
    opens: [n-core-2, on-core-2]
  n-split-next:
    title: Цепь Н–ОН разъединена на сигнальной точке
    do: На следующей сигнальной точке отключите провода Н и ОН, уходящие к станции отправления. Пометьте их.
    undo: Подключите провода Н и ОН на прежние зажимы, не меняя их местами.
    why: Замыкание ищут по участкам, удаляясь от источника.
    source: "4.2.2"
    reconstructed: true
    place: line
    opens: [n-core-1, on-core-1]
start: symptom
nodes:
  symptom:
    kind: ask
    text: Что видят дежурные обеих станций?
    detail: Последние четыре признака добавлены по модели схемы, в Сборнике их нет.
    why: Цепи контроля перегона и смены направления разделены, и отказывают они по-разному.
    source: "4.2.2"
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      occupied: {text: "Перегон ложно занят у обоих, участки приближения и удаления свободны", next: sending-end, when: [both-free]}
      one-end: {text: "У отправления перегон свободен, у приёма занят", next: permit-short, when: [receiving-free]}
      no-change: {text: "Перегон свободен, направление не меняется", next: direction-feed, when: [turn]}
      no-auxiliary: {text: "Перегон ложно занят, не помогает и вспомогательный режим", next: permit-both, when: [rescue]}
      crossed: {text: Занятость появляется при попытке сменить направление, next: permit-crossed, when: [press]}
      halfway: {text: После попытки смены обе станции стоят на приёме, next: permit-halfway, when: [finish]}
      after-change: {text: "Направление сменилось, и после этого перегон занят", next: permit-turned, when: [turned-free]}
      sending-only: {text: Перегон занят только у отправления, next: permit-sending-only, when: [sending-free]}
      dropped: {text: У отправления сама погасла лампа направления, next: permit-dropped, when: [standing]}

  # False occupancy: К–ОК
  sending-end:
    kind: measure
    text: Измерьте постоянное напряжение К–ОК на выходных клеммах кросса станции отправления.
    detail: Дужки вставлены. Уточните у обоих ДСП, что на перегоне нет поезда и маршрут отправления не замкнут. Иначе цепь разомкнута и при исправной схеме — путевыми реле или замыкающим реле НОЗ.
    why: Цепь контроля перегона питается с этой станции.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 1
    norm: direction.loaded
    any_polarity: true
    probe: {volts_dc: [a-k, a-ok]}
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
    probe: {volts_dc: [a-k-post, a-ok-post]}
    low: k-supply
    ok: k-back
    high: k-supply-high
  k-back: {kind: act, undoes: k-links, next: how-low}
  how-low:
    kind: ask
    text: Вставив дужки, снова проверьте напряжение К–ОК со стороны поста.
    detail: Случай, когда оно не изменилось, добавлен по модели схемы.
    why: Чем ближе замыкание к посту, тем меньше напряжения остаётся на кроссе.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 0.5
    probe: {volts_dc: [a-k-post, a-ok-post], present_above: "100"}
    answers:
      none: {text: Практически ноль, next: near-short, when: [absent]}
      some: {text: "Заметное, но ниже нормы", next: split}
      unloaded: {text: Осталось как на холостом ходу, next: k-link, when: [present]}
  k-link:
    kind: cause
    text: Нет контакта в дужках К–ОК станции отправления
    reconstructed: true
    remedy: Зачистите и подожмите гнёзда или замените дужки.
    who: ШН станции отправления
    place: sending-station
    faults: [a-k-link.open, a-ok-link.open]
  k-supply:
    kind: cause
    text: Станция отправления не даёт нужного напряжения в цепь К–ОК
    source: "4.2.2"
    remedy: Проверьте преобразователь ППШ (полюсы ЛП4–ЛМ4), его питание и цепь от него до кросса через реле занятости перегона и контакты замыкающего реле и повторителя реле направления.
    who: ШН станции отправления
    place: sending-station
    undoes: k-links
    faults: [a-k-feed.open, a-zp-coil.open, a-k-rheostat.open, a-ok-feed.open]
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
    minutes: 1
    probe: {volts_dc: [b-k, b-ok], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: permit-receiving, when: [present]}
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
    minutes: 1
    probe: {volts_dc: [b-k, b-ok], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: permit-receiving, when: [present]}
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
    faults: [b-k-listen.open, b-kp-coil.open, b-ok-listen.open, b-k-link.open, b-ok-link.open, b-kp.stuck]
  permit-walk:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи К–ОК на перегоне. Сделайте запись в ДУ-46.
    why: Дальше придётся работать в шкафах действующих сигнальных точек.
    reconstructed: true
    place: sending-station
    next: walk-k
  walk-k:
    kind: ask
    text: На первой от станции отправления сигнальной точке проверьте напряжение К–ОК на входе.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показания запишите в заметку.
    why: Цепь проходит через контакты всех рельсовых цепей перегона. Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    minutes: 1
    probe: {volts_dc: [k1a, ok1], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: walk-k-out, when: [present]}
      absent: {text: Напряжения нет, next: k-cable-first}
  walk-k-out:
    kind: ask
    text: Проверьте напряжение К–ОК на выходе этой точки.
    why: В шкафу цепь проходит через контакт рельсовой цепи.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [k1b, ok1], present_above: "10"}
    answers:
      both: {text: "Есть, иду к следующей точке", next: walk-k-next, when: [present]}
      input-only: {text: Напряжения нет, next: k-cabinet, when: [absent]}
      last: {text: "Есть, точка последняя, а на станции приёма нет", next: k-cable-last}
      through: {text: Доходит до станции приёма, next: still-occupied}
  walk-k-next:
    kind: ask
    text: На следующей сигнальной точке проверьте напряжение К–ОК на входе.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показания запишите в заметку.
    why: Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [k2a, ok2], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: walk-k-next-out, when: [present]}
      absent: {text: Напряжения нет, next: k-cable}
  walk-k-next-out:
    kind: ask
    text: Проверьте напряжение К–ОК на выходе этой точки.
    why: В шкафу цепь проходит через контакт рельсовой цепи.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [k2b, ok2], present_above: "10"}
    answers:
      both: {text: "Есть, иду к следующей точке", next: walk-k-next}
      input-only: {text: Напряжения нет, next: k-cabinet, when: [absent]}
      last: {text: "Есть, точка последняя, а на станции приёма нет", next: k-cable-last, when: [present]}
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
    reconstructed: true
    remedy: Если реле без тока, ищите причину занятости блок-участка. Если под током, проверьте контакт и монтаж.
    who: ШН
    place: line
    faults: [zh2-front-1.open, zh2-front-2.open]
    next: walk-k
  k-cable:
    kind: cause
    text: Повреждены жилы К–ОК между этой точкой и предыдущей
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [k-core-2.open, ok-core-2.open]
    next: walk-k
  k-cable-first:
    kind: cause
    text: Повреждены жилы К–ОК между станцией отправления и первой точкой
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [k-core-1.open, ok-core-1.open]
    next: walk-k
  k-cable-last:
    kind: cause
    text: Повреждены жилы К–ОК между последней точкой и станцией приёма
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [k-core-3.open, ok-core-3.open]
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
    next: loaded
  loaded:
    kind: measure
    text: Измерьте постоянное напряжение К–ОК на выходных клеммах кросса станции отправления.
    why: Замыкание сажает напряжение. Если оно в норме, не работает реле на станции приёма.
    reconstructed: true
    place: sending-station
    instrument: Вольтметр постоянного тока
    norm: direction.loaded
    any_polarity: true
    probe: {volts_dc: [a-k, a-ok]}
    low: monitoring
    ok: receiving-room
    high: receiving-end-unloaded
    cannot: monitoring
  monitoring:
    kind: ask
    text: Можно ли по СТДМ проследить, как цепь К–ОК отзывается на проход поезда?
    why: Поезд по очереди размыкает цепь контактами реле Ж сигнальных точек. Так замыкание находят с точностью до блок-участка, не выезжая.
    source: "4.2.2"
    place: sending-station
    minutes: 0
    probe: {watch: scheme}
    answers:
      watch: {text: "Да, есть СТДМ и поезд на перегоне или в архиве", next: watch-train}
      walk: {text: Нет, next: split, when: [direction-4-wire]}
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
  split: {kind: act, minutes: 1, makes: k-split, next: split-voltage}
  split-voltage:
    kind: ask
    text: Проверьте напряжение К–ОК на проводах, приходящих от станции отправления.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показание запишите в заметку.
    why: Если с отключённой дальней частью напряжение вернулось, замыкание дальше.
    source: "4.2.2"
    place: line
    instrument: Вольтметр постоянного тока
    needs: [k-split]
    probe: {volts_dc: [k1a, ok1], present_above: "100"}
    answers:
      more: {text: "Вернулось, впереди есть ещё точки", next: rejoin, when: [present]}
      last: {text: "Вернулось, это единственная точка", next: rejoin-last}
      down: {text: По-прежнему нет или занижено, next: short-first, when: [absent]}
  rejoin: {kind: act, undoes: k-split, next: split-next}
  rejoin-last: {kind: act, undoes: k-split, next: short-beyond}
  split-next: {kind: act, makes: k-split-next, next: split-next-voltage}
  split-next-voltage:
    kind: ask
    text: Проверьте напряжение К–ОК на проводах, приходящих от станции отправления.
    detail: Между вами и станцией отправления не должно быть поезда. Номер точки и показание запишите в заметку.
    why: Если с отключённой дальней частью напряжение вернулось, замыкание дальше.
    source: "4.2.2"
    place: line
    instrument: Вольтметр постоянного тока
    needs: [k-split-next]
    probe: {volts_dc: [k2a, ok2], present_above: "100"}
    answers:
      more: {text: "Вернулось, впереди есть ещё точки", next: rejoin-next}
      last: {text: "Вернулось, это последняя точка", next: rejoin-end, when: [present]}
      down: {text: По-прежнему нет или занижено, next: short-behind, when: [absent]}
  rejoin-next: {kind: act, undoes: k-split-next, next: split-next}
  rejoin-end: {kind: act, undoes: k-split-next, next: short-beyond}
  short-first:
    kind: cause
    text: Замыкание К–ОК между станцией отправления и первой точкой
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    undoes: k-split
    faults: [k-insulation-1.short, k-insulation-1.leak]
    next: split
  short-behind:
    kind: cause
    text: Замыкание К–ОК между этой точкой и предыдущей
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    undoes: k-split-next
    faults: [k-insulation-2.short, k-insulation-2.leak]
    next: split
  short-beyond:
    kind: cause
    text: Замыкание К–ОК между последней точкой и реле станции приёма
    source: "4.2.2"
    remedy: Проверьте кабель до станции приёма, её кросс и монтаж до реле контроля перегона. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [k-insulation-3.short, k-insulation-3.leak]

  # No change of direction: Н–ОН
  direction-feed:
    kind: measure
    text: Измерьте постоянное напряжение Н–ОН на выходных клеммах кросса станции приёма.
    detail: Дужки вставлены. Если для этого перегона записан рабочий ток цепи, сравните и его, пока перегон свободен.
    why: Цепь смены направления питается со станции приёма.
    source: "4.2.2"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 1
    norm: direction.loaded
    any_polarity: true
    probe: {volts_dc: [b-n, b-on]}
    low: permit-n-links
    ok: direction-far-end
    high: direction-unloaded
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
    probe: {volts_dc: [b-n-post, b-on-post]}
    low: n-supply
    ok: n-back
    high: n-supply
  n-back: {kind: act, undoes: n-links, next: n-loaded}
  n-loaded:
    kind: ask
    text: Вставив дужки, снова проверьте напряжение Н–ОН со стороны поста.
    why: Если линия его не сажает, цепь разорвана в самих дужках.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 0.5
    probe: {volts_dc: [b-n-post, b-on-post], present_above: "100"}
    answers:
      down: {text: Упало, next: flipped}
      unloaded: {text: Осталось как на холостом ходу, next: n-link, when: [present]}
  n-link:
    kind: cause
    text: Нет контакта в дужках Н–ОН станции приёма
    reconstructed: true
    remedy: Зачистите и подожмите гнёзда или замените дужки.
    who: ШН станции приёма
    place: receiving-station
    faults: [b-n-link.open, b-on-link.open]
  n-supply:
    kind: cause
    text: Станция приёма не даёт нужного напряжения в цепь Н–ОН
    source: "4.2.2"
    remedy: Проверьте преобразователь ППШ (полюсы ЛП3–ЛМ3), его питание и цепь от него до кросса через контакты реле направления и вспомогательных реле.
    who: ШН станции приёма
    place: receiving-station
    undoes: n-links
    faults: [b-ppsh.dead, b-ppsh.weak, b-n-rheostat.open]
    next: direction-far-end
  direction-far-end:
    kind: ask
    text: Проверьте постоянное напряжение Н–ОН на кроссе станции отправления.
    detail: Попросите измерить электромеханика той станции. Нормы для этой точки Сборник не даёт.
    why: Если напряжение дошло, станция приёма и перегон исправны.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 1
    probe: {volts_dc: [a-n, a-on], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: permit-sending, when: [present]}
      absent: {text: Напряжения нет, next: permit-walk-n}
    cannot: permit-walk-n
  direction-unloaded:
    kind: ask
    text: Похоже на обрыв. Проверьте, доходит ли напряжение Н–ОН до кросса станции отправления.
    detail: Попросите измерить электромеханика той станции.
    why: Без нагрузки напряжение растёт к холостому ходу. Обрыв может быть и на перегоне, и в релейной станции отправления.
    source: "4.2.2"
    reconstructed: true
    place: sending-station
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [a-n, a-on], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: permit-open, when: [present]}
      absent: {text: Напряжения нет, next: permit-walk-n}
    cannot: permit-walk-n
  permit-open:
    kind: gate
    text: Получите согласие ДСП станции отправления на работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Неисправность в релейной этой станции, ремонт затронет действующую схему.
    reconstructed: true
    place: sending-station
    next: behind-rheostat
  permit-sending:
    kind: gate
    text: Получите согласие ДСП обеих станций на работу в схеме смены направления и на пробную смену при свободном перегоне. Сделайте запись в ДУ-46.
    why: Линия цела, неисправность в релейной. Проверки и ремонт затронут действующую схему.
    reconstructed: true
    place: sending-station
    next: relay-v
  relay-v:
    kind: ask
    text: Пока ДСП станции приёма держит кнопку смены направления, посмотрите на вспомогательное реле НВ этой станции.
    why: Оно посылает в линию импульс обратной полярности. Пока его нет, станция отправления ни при чём.
    reconstructed: true
    place: receiving-station
    minutes: 0.5
    disturbs: true
    probe: {look: b-v, after: press}
    answers:
      up: {text: Срабатывает, next: pulse, when: [asking, up]}
      down: {text: Не срабатывает, next: relay-vkp}
    cannot: sending-room
  relay-vkp:
    kind: ask
    text: Посмотрите на повторитель контроля перегона НВКП станции приёма.
    why: Без него кнопка не действует. После освобождения перегона он встаёт через 5–8 с.
    source: "4.2.2"
    reconstructed: true
    place: receiving-station
    minutes: 0.5
    probe: {look: b-vkp}
    answers:
      up: {text: Под током, next: v-coil, when: [up]}
      down: {text: Без тока, next: thermal}
  thermal:
    kind: cause
    text: Не встаёт под ток повторитель контроля перегона
    caution: Не обходите термоэлемент. Он не даёт сменить направление при кратковременной потере шунта.
    reconstructed: true
    remedy: Пройдите с вольтметром через контакт НКП и термоэлемент до обмоток НВКП и НПКП. Замените неисправный прибор.
    who: ШН станции приёма
    forms: [apparatus]
    place: receiving-station
    faults: [b-kp-heat.open, b-heater.open, b-thermal.stuck, b-thermal-front.open, b-vkp-coil.open, b-vkp.stuck]
  v-coil:
    kind: ask
    text: При нажатой кнопке проверьте напряжение в цепи верхней обмотки реле НВ, за контактами контроля перегона.
    why: Так реле отделяется от кнопки и контактов.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    disturbs: true
    probe: {volts_dc: [b-ask, b-m], present_above: "10", after: press}
    answers:
      present: {text: Напряжение есть, next: v-faulty, when: [present]}
      absent: {text: Напряжения нет, next: button}
  button:
    kind: cause
    text: Обрыв в цепи кнопки смены направления
    reconstructed: true
    remedy: Пройдите с вольтметром через кнопку и контакты НКП, НВКП и НПКП. Замените кнопку или реле.
    who: ШН станции приёма
    place: receiving-station
    faults: [b-button.open, b-kp-ask.open, b-vkp-ask.open]
  v-faulty:
    kind: cause
    text: Неисправно реле НВ или цепь его замедления
    reconstructed: true
    remedy: Проверьте обмотку, конденсатор и резистор. Замените неисправное.
    who: ШН станции приёма
    forms: [apparatus]
    place: receiving-station
    faults: [b-v-resistor.open, b-v-capacitor.short, b-v-upper.open, b-v.stuck]
  pulse:
    kind: ask
    text: При нажатой кнопке проверьте напряжение Н–ОН на кроссе станции приёма.
    why: Оно должно сменить полярность, а не пропасть.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    disturbs: true
    probe: {volts_dc: [b-n, b-on], present_above: "10", after: press}
    answers:
      present: {text: Напряжение есть, next: behind-rheostat, when: [present]}
      absent: {text: Напряжения нет, next: no-pulse}
  no-pulse:
    kind: cause
    text: Станция приёма не посылает импульс обратной полярности
    reconstructed: true
    remedy: Проверьте фронтовые контакты реле НВ, НВКП и НПКП в обоих проводах. Замените реле.
    who: ШН станции приёма
    forms: [apparatus]
    place: receiving-station
    faults: [b-n-front.open, b-on-front.open, b-n-pulse.open, b-on-pulse.open]
  behind-rheostat:
    kind: ask
    text: На станции отправления проверьте напряжение Н–ОН за дужками и реостатом.
    why: Эта точка делит путь от кросса до реле ЧСН пополам.
    reconstructed: true
    place: sending-station
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [a-n-post, a-on-r], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: sending-v, when: [present]}
      absent: {text: Напряжения нет, next: sending-cross}
  sending-cross:
    kind: cause
    text: Обрыв в дужках или реостате Н–ОН станции отправления
    reconstructed: true
    remedy: Проверьте гнёзда дужек и движок реостата 400 Ом. После замены восстановите прежний ток в цепи.
    who: ШН станции отправления
    place: sending-station
    faults: [a-n-link.open, a-on-link.open, a-n-rheostat.open]
  sending-v:
    kind: ask
    text: Посмотрите на вспомогательное реле ЧВ станции отправления.
    why: Его фронтовые контакты подключают к линии реле ЧСН.
    source: "4.2.2"
    reconstructed: true
    place: sending-station
    minutes: 0.5
    probe: {look: a-v}
    answers:
      up: {text: Под током, next: sending-room, when: [up]}
      down: {text: Без тока, next: sending-v-faulty}
  sending-v-faulty:
    kind: cause
    text: На станции отправления без тока реле ЧВ
    reconstructed: true
    remedy: Проверьте контакт ЧСН1 в цепи его нижней обмотки и само реле. Замените неисправное.
    who: ШН станции отправления
    forms: [apparatus]
    place: sending-station
    faults: [a-v-hold.open, a-v-lower.open, a-v.stuck]
  sending-room:
    kind: cause
    text: Неисправность между кроссом и реле направления станции отправления
    source: "4.2.2"
    remedy: Пройдите с вольтметром от кросса через реостат и контакты вспомогательных реле до обмотки реле ЧСН (НСН). Восстановите цепь или замените реле.
    who: ШН станции отправления
    place: sending-station
    faults: [a-n-front.open, a-on-front.open, a-n-listen.open, a-on-listen.open, a-sn-coil.open, a-sn.stuck]
  permit-walk-n:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи Н–ОН на перегоне. Сделайте запись в ДУ-46.
    why: Дальше придётся работать в шкафах действующих сигнальных точек.
    reconstructed: true
    place: receiving-station
    next: walk-n
  walk-n:
    kind: ask
    text: На первой от станции приёма сигнальной точке проверьте напряжение Н–ОН на входе.
    detail: Номер точки и показания запишите в заметку.
    why: Обмотки перегонных реле Н включены в цепь последовательно. Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    erratum: В нашем экземпляре перегонные реле местами названы «Я». Здесь это прочитано как «Н».
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    minutes: 1
    probe: {volts_dc: [n2, on2b], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: walk-n-out, when: [present]}
      absent: {text: Напряжения нет, next: n-cable-first}
  walk-n-out:
    kind: ask
    text: Проверьте напряжение Н–ОН на выходе этой точки.
    why: В шкафу цепь проходит через обмотку реле Н.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [n2, on2a], present_above: "10"}
    answers:
      both: {text: "Есть, иду к следующей точке", next: walk-n-next, when: [present]}
      input-only: {text: Напряжения нет, next: n-cabinet, when: [absent]}
      last: {text: "Есть, точка последняя, а на станции отправления нет", next: n-cable-last}
      through: {text: Доходит до станции отправления, next: permit-sending}
  walk-n-next:
    kind: ask
    text: На следующей сигнальной точке проверьте напряжение Н–ОН на входе.
    detail: Номер точки и показания запишите в заметку.
    why: Повреждение там, где напряжение пропадает.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [n1, on1b], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: walk-n-next-out, when: [present]}
      absent: {text: Напряжения нет, next: n-cable}
  walk-n-next-out:
    kind: ask
    text: Проверьте напряжение Н–ОН на выходе этой точки.
    why: В шкафу цепь проходит через обмотку реле Н.
    source: "4.2.2"
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [n1, on1a], present_above: "10"}
    answers:
      both: {text: "Есть, иду к следующей точке", next: walk-n-next}
      input-only: {text: Напряжения нет, next: n-cabinet, when: [absent]}
      last: {text: "Есть, точка последняя, а на станции отправления нет", next: n-cable-last, when: [present]}
      through: {text: Доходит до станции отправления, next: permit-sending}
  n-cabinet:
    kind: cause
    text: Цепь Н–ОН оборвана в шкафу этой сигнальной точки
    source: "4.2.2"
    reconstructed: true
    remedy: Проверьте обмотку реле Н, его розетку и монтаж. Восстановите цепь или замените реле.
    who: ШН
    place: line
    faults: [n-coil-1.open, n-coil-2.open]
    next: walk-n
  n-cable:
    kind: cause
    text: Повреждены жилы Н–ОН между этой точкой и предыдущей
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-core-2.open, on-core-2.open]
    next: walk-n
  n-cable-first:
    kind: cause
    text: Повреждены жилы Н–ОН между станцией приёма и первой точкой
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-core-3.open, on-core-3.open]
    next: walk-n
  n-cable-last:
    kind: cause
    text: Повреждены жилы Н–ОН между последней точкой и станцией отправления
    source: "4.2.2"
    remedy: Проверьте зажимы по концам участка и найдите место повреждения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-core-1.open, on-core-1.open]
    next: walk-n
  permit-crossed:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в цепи Н–ОН. Сделайте запись в ДУ-46.
    why: Такой признак даёт сообщение проводов Н и ОН. Его поиск затронет действующую схему.
    source: "4.2.2"
    reconstructed: true
    place: panel
    next: crossed-volts
  crossed-volts:
    kind: measure
    text: При отпущенной кнопке измерьте постоянное напряжение Н–ОН на кроссе станции приёма.
    why: Сообщение проводов сажает напряжение. Тот же признак бывает, когда перегон разворачивается, а реле ЧСН — нет.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    norm: direction.loaded
    any_polarity: true
    probe: {volts_dc: [b-n, b-on], after: standing}
    low: flipped
    ok: sending-v
    high: direction-far-end
    cannot: flipped
  flipped:
    kind: ask
    text: Посмотрите по записи СТДМ, какие перегонные реле Н перебрасывались при неудачной попытке смены.
    why: Импульс доходит только до места сообщения проводов. Так его находят, не выезжая.
    source: "4.2.2"
    reconstructed: true
    place: receiving-station
    instrument: СТДМ
    probe: {watch: line-relays, after: press}
    answers:
      none: {text: Ни одно, next: crossed-first, when: [unturned]}
      some: {text: Только ближние к станции приёма, next: crossed, when: [odd]}
      all: {text: Все, next: crossed-beyond, when: [turned]}
      unknown: {text: СТДМ нет или она их не контролирует, next: n-split}
    cannot: n-split
  n-split: {kind: act, makes: n-split, next: n-split-voltage}
  n-split-voltage:
    kind: ask
    text: Проверьте напряжение Н–ОН на проводах, приходящих от станции приёма.
    detail: Номер точки и показание запишите в заметку.
    why: Если с отключённой дальней частью напряжение вернулось, замыкание дальше.
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    needs: [n-split]
    probe: {volts_dc: [n2, on2b], present_above: "100", after: standing}
    answers:
      more: {text: "Вернулось, впереди есть ещё точки", next: n-rejoin, when: [present]}
      last: {text: "Вернулось, это единственная точка", next: n-rejoin-last}
      down: {text: По-прежнему нет или занижено, next: n-rejoin-first, when: [absent]}
  n-rejoin: {kind: act, undoes: n-split, next: n-split-next}
  n-rejoin-last: {kind: act, undoes: n-split, next: crossed-beyond}
  n-split-next: {kind: act, makes: n-split-next, next: n-split-next-voltage}
  n-split-next-voltage:
    kind: ask
    text: Проверьте напряжение Н–ОН на проводах, приходящих от станции приёма.
    detail: Номер точки и показание запишите в заметку.
    why: Если с отключённой дальней частью напряжение вернулось, замыкание дальше.
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    needs: [n-split-next]
    probe: {volts_dc: [n1, on1b], present_above: "100", after: standing}
    answers:
      more: {text: "Вернулось, впереди есть ещё точки", next: n-rejoin-next}
      last: {text: "Вернулось, это последняя точка", next: n-rejoin-end, when: [present]}
      down: {text: По-прежнему нет или занижено, next: n-rejoin-behind, when: [absent]}
  n-rejoin-next: {kind: act, undoes: n-split-next, next: n-split-next}
  n-rejoin-end: {kind: act, undoes: n-split-next, next: crossed-beyond}
  n-rejoin-first: {kind: act, undoes: n-split, next: crossed-first}
  n-rejoin-behind: {kind: act, undoes: n-split-next, next: crossed}
  crossed-first:
    kind: cause
    text: Сообщение проводов Н и ОН между станцией приёма и первой точкой
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-insulation-3.short, n-insulation-3.leak]
    next: direction-far-end
  crossed-beyond:
    kind: cause
    text: Сообщение проводов Н и ОН между последней точкой и реле станции отправления
    source: "4.2.2"
    remedy: Проверьте кабель до станции отправления, её кросс и монтаж до реле направления. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-insulation-1.short, n-insulation-1.leak]
    next: direction-far-end
  crossed:
    kind: cause
    text: Сообщение проводов Н и ОН за последней точкой, до которой доходит ток
    detail: При смене направления реле Н перебрасываются лишь на части перегона. Рельсовые цепи теряют питание, и перегон показывает занятость.
    source: "4.2.2"
    remedy: Проверьте кабель этого участка и монтаж в шкафах по его концам. Устраните замыкание.
    who: ШН, кабельная бригада
    forms: [cable-failure]
    place: line
    faults: [n-insulation-2.short, n-insulation-2.leak]
    next: direction-far-end

  # Both circuits dead
  permit-both:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в линейных цепях. Сделайте запись в ДУ-46.
    detail: Во вспомогательном режиме на станции отправления от конденсатора 500 мкФ ненадолго срабатывает реле ЧПВ и подаёт в цепь Н–ОН напряжение ЛП4–ЛМ4. На станции приёма реле ЧОВ подключает к линии реле НВСН, а оно включает НВКП, НПКП и НВ.
    why: Отказ обеих цепей обычно вызван преобразователем ППШ или магистральным кабелем.
    source: "4.2.2"
    reconstructed: true
    place: panel
    next: converters
  converters:
    kind: ask
    text: Проверьте напряжение на выходе преобразователя ППШ станции отправления.
    why: Он питает цепь контроля, а во вспомогательном режиме — и цепь направления.
    source: "4.2.2"
    place: sending-station
    instrument: Вольтметр постоянного тока
    minutes: 1
    probe: {volts_dc: [a-lp, a-lm], present_above: "75", after: standing}
    answers:
      sending: {text: Нет или занижено, next: converter-sending, when: [absent]}
      present: {text: В норме, next: other-converter}
    cannot: sending-end
  other-converter:
    kind: ask
    text: Проверьте напряжение на выходе преобразователя ППШ станции приёма.
    why: Если оба преобразователя работают, остаётся обрыв жил в магистральном кабеле.
    source: "4.2.2"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [b-lp, b-lm], present_above: "75", after: standing}
    answers:
      receiving: {text: Нет или занижено, next: converter-receiving, when: [absent]}
      both: {text: В норме, next: main-cable}
    cannot: sending-end
  converter-sending:
    kind: cause
    text: Не работает ППШ станции отправления
    source: "4.2.2"
    remedy: Проверьте питание преобразователя. Если оно есть, замените ППШ.
    who: ШН станции отправления
    forms: [apparatus]
    place: sending-station
    faults: [a-ppsh.dead, a-ppsh.weak]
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

  # Signs that the model adds
  permit-halfway:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Станция отправления развернулась на приём, а вторая половина смены не прошла.
    reconstructed: true
    place: panel
    next: polar
  polar:
    kind: ask
    text: На станции, которая запрашивала смену, посмотрите на поляризованный якорь реле НСН.
    why: Его перебрасывает ток от соседней станции.
    reconstructed: true
    place: receiving-station
    minutes: 0.5
    probe: {look: b-sn}
    answers:
      moved: {text: Перебросился на отправление, next: repeater, when: [minus]}
      stayed: {text: Остался на приёме, next: pull-halfway}
  repeater:
    kind: cause
    text: Не встаёт под ток повторитель НСН1
    reconstructed: true
    remedy: Проверьте поляризованный контакт НСН и обмотку повторителя. Замените неисправное реле.
    who: ШН станции приёма
    forms: [apparatus]
    place: receiving-station
    faults: [b-sn-repeat.open, b-sn1-coil.open, b-sn1.stuck]
  pull-halfway: {kind: act, makes: n-links, next: answering}
  answering:
    kind: ask
    text: На той же станции проверьте напряжение Н–ОН со стороны линии.
    why: Встав на приём, соседняя станция должна питать цепь направления.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    needs: [n-links]
    probe: {volts_dc: [b-n, b-on], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: not-listening, when: [present]}
      absent: {text: Напряжения нет, next: not-answering}
  not-listening:
    kind: cause
    text: Реле НСН не получает ток из линии или не перебрасывается
    reconstructed: true
    remedy: Проверьте замедление реле НВ, тыловые контакты НВКП и НПКП и само реле НСН. Замените конденсатор или реле. Затем оба ДСП по своей инструкции меняют направление вспомогательным режимом.
    who: ШН станции приёма
    forms: [apparatus]
    place: receiving-station
    undoes: n-links
    faults: [b-v-capacitor.open, b-v-capacitor.dry, b-n-listen.open, b-on-listen.open, b-sn-coil.open, b-sn.stuck]
  not-answering:
    kind: cause
    text: Соседняя станция встала на приём, но не питает цепь Н–ОН
    reconstructed: true
    remedy: Пройдите с вольтметром от её ППШ через поляризованный контакт ЧСН и тыловые контакты ЧВ. Замените реле. Затем оба ДСП по своей инструкции меняют направление вспомогательным режимом.
    who: ШН соседней станции
    forms: [apparatus]
    place: sending-station
    undoes: n-links
    faults: [a-sn-feed.open, a-n-feed.open, a-on-feed.open]
  permit-turned:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Если реле Н одной точки не перебросилось, её рельсовые цепи остались без питания.
    reconstructed: true
    place: panel
    next: line-relays
  line-relays:
    kind: ask
    text: Сравните по СТДМ положение реле Н на сигнальных точках.
    detail: Без СТДМ осмотрите реле на месте, начиная с ложно занятых участков.
    why: Все они должны стоять по новому направлению.
    reconstructed: true
    place: panel
    probe: {watch: line-relays}
    answers:
      odd: {text: Одно осталось в прежнем положении, next: line-relay, when: [odd]}
      same: {text: Все перебросились, next: sending-end}
  line-relay:
    kind: cause
    text: Перегонное реле Н не перебросило якорь
    reconstructed: true
    remedy: Сравните ток в цепи Н–ОН с записанным для этого перегона. Если он прежний, замените реле.
    who: ШН
    forms: [apparatus]
    place: line
    faults: [n-1.stuck, n-2.stuck]
  permit-sending-only:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Станция приёма видит свободность, значит, ток в цепи К–ОК есть.
    reconstructed: true
    place: panel
    next: occupancy-relay
  occupancy-relay:
    kind: ask
    text: Посмотрите на реле занятости перегона Ч1ЗП станции отправления.
    why: Оно включено в цепь К–ОК, а табло работает от его повторителя.
    erratum: В нашем экземпляре в названиях этих реле вместо буквы З стоит цифра 3.
    reconstructed: true
    place: sending-station
    minutes: 0.5
    probe: {look: a-zp}
    answers:
      down: {text: Без тока, next: occupancy-relay-faulty, when: [down]}
      up: {text: Под током, next: occupancy-repeater}
  occupancy-relay-faulty:
    kind: cause
    text: Реле занятости перегона не притягивает якорь
    reconstructed: true
    remedy: Сравните ток в цепи К–ОК с записанным для этого перегона. Если он прежний, замените реле.
    who: ШН станции отправления
    forms: [apparatus]
    place: sending-station
    faults: [a-zp.stuck]
  occupancy-repeater:
    kind: cause
    text: Неисправен повторитель ЧЗП или цепь лампы на табло
    reconstructed: true
    remedy: Пройдите с вольтметром от контакта реле занятости до повторителя и лампы.
    who: ШН станции отправления
    place: sending-station
  permit-dropped:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в схеме смены направления. Сделайте запись в ДУ-46.
    why: Без повторителя ЧСН1 станция не питает цепь контроля перегона.
    reconstructed: true
    place: panel
    next: sending-repeater
  sending-repeater:
    kind: ask
    text: На станции отправления проверьте напряжение на обмотке повторителя ЧСН1.
    why: Его включает поляризованный контакт реле ЧСН.
    reconstructed: true
    place: sending-station
    instrument: Вольтметр постоянного тока
    probe: {volts_dc: [a-sn1-in, a-m], present_above: "10"}
    answers:
      present: {text: Напряжение есть, next: sending-repeater-faulty, when: [present]}
      absent: {text: Напряжения нет, next: polar-contact}
  sending-repeater-faulty:
    kind: cause
    text: Неисправен повторитель ЧСН1
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    who: ШН станции отправления
    forms: [apparatus]
    place: sending-station
    faults: [a-sn1-coil.open, a-sn1.stuck]
  polar-contact:
    kind: cause
    text: Нет поляризованного контакта реле ЧСН
    caution: Якорь нового реле должен стоять по установленному направлению. Не перебрасывайте его рукой на действующей схеме.
    reconstructed: true
    remedy: Проверьте питание цепи, розетку и замените реле.
    who: ШН станции отправления
    forms: [apparatus]
    place: sending-station
    faults: [a-sn-repeat.open]
