id: track-shunt-loss
title: Потеря шунта, ложная свободность
family: track
covers: [track.shunt-loss]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Причины взяты из учебника метрополитена, но его нормы и порядок действий к магистральным линиям не применяются. Порядок проверок восстановлен, показания сравнивают с нормалью своей цепи. Причин часто бывает несколько сразу.
order: 50
circuit: track-branched
retest: Проверьте шунтом 0,06 Ом оба конца и все ответвления, измерьте остаточное напряжение. Убедитесь, что участок занят под поездом, а напряжение свободной цепи не выше нормали.
repairs_disturb: true
forms: [track-circuit]
symptoms:
  - Участок под поездом показывает свободность
  - Рельсовая цепь не шунтируется испытательным шунтом
keywords: [потеря шунта, ложная свободность, шунтовая чувствительность, ржавчина, остаточное напряжение]
changes:
  shunt-on:
    title: Наложен испытательный шунт
    do: Попросите второго работника наложить шунт 0,06 Ом на зачищенные головки там, где терялась занятость.
    undo: Попросите снять испытательный шунт и дождитесь подтверждения.
    why: Так исправность цепи проверяется независимо от колёс и состояния головок.
    reconstructed: true
    sets: {shunt: '0'}
  feed-off:
    title: Питание рельсовой цепи отключено
    do: 'Отключите питающий конец: изымите его дужку или предохранитель.'
    undo: Включите питающий конец.
    why: Без своего питания на реле не должно остаться ничего.
    caution: Предупредите ДСП. Участок покажет занятость, а коды АЛСН в нём могут пропасть.
    reconstructed: true
    opens: [feed-link]
  shunt-ends:
    title: Испытательный шунт накладывают на концах цепи
    do: Попросите второго работника по очереди наложить шунт на релейном конце и в конце каждого ответвления.
    undo: Попросите снять испытательный шунт и дождитесь подтверждения.
    why: Ответвление без своего реле может быть отрезано от цепи незаметно.
    reconstructed: true
start: protect
nodes:
  protect:
    kind: gate
    text: Предупредите ДСП, что показаниям этого участка верить нельзя. Убедитесь, что есть запись в ДУ-46, и получите согласие на проверку.
    detail: Движение по участку и перевод его стрелок организует ДСП по действующим инструкциям, проверяя свободность на месте.
    caution: 'Это опасный отказ: сигнал может открыться на занятый путь, а стрелка — перевестись под составом.'
    why: До конца проверки цепь не защищает поезда.
    place: panel
    minutes: 2
    signed_by: Кто дал согласие (ДСП)
    granted_text: ДСП предупреждён, запись сделана
    refused_text: Согласия нет
    next: state
    reconstructed: true
  state:
    kind: ask
    text: Уточните у ДСП, занят ли участок сейчас на самом деле.
    why: Пока отказ виден, причину можно измерить. Потом она может пропасть.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      occupied: {text: На нём стоит состав или наложен шунт, when: [train, shunt-feed, shunt-far], next: armature}
      free: {text: Участок свободен, next: shunt}
    reconstructed: true
  shunt: {kind: act, makes: shunt-on, minutes: 3, next: shunt-holds, reconstructed: true}
  shunt-holds:
    kind: ask
    text: Спросите у ДСП, что показывает участок.
    why: Так цепь проверяется независимо от колёс и состояния головок.
    place: panel
    minutes: 0.5
    probe: {watch: panel}
    answers:
      occupied: {text: Занят, when: [occupied], next: unshunt}
      free: {text: Свободен, when: [free], next: shunt-armature}
    needs: [shunt-on]
    reconstructed: true
  shunt-armature:
    kind: ask
    text: Посмотрите на все путевые реле участка и измерьте на них остаточное напряжение.
    why: Так реле и повторитель отделяются от самой рельсовой цепи.
    place: track-relay
    minutes: 2
    answers:
      down: {text: Все отпали, next: unshunt-repeater}
      held: {text: 'Реле держится, хотя напряжение не выше допустимого', next: unshunt-relay}
      high: {text: Остаточное напряжение выше допустимого, next: unshunt-cut}
    needs: [shunt-on]
    instrument: Вольтметр, в тональной РЦ селективный
    reconstructed: true
  unshunt: {kind: act, undoes: shunt-on, minutes: 0.5, next: type, reconstructed: true}
  unshunt-repeater: {kind: act, undoes: shunt-on, minutes: 0.5, next: repeater, reconstructed: true}
  unshunt-relay: {kind: act, undoes: shunt-on, minutes: 0.5, next: relay, reconstructed: true}
  unshunt-cut: {kind: act, undoes: shunt-on, minutes: 0.5, next: cut, reconstructed: true}
  armature:
    kind: ask
    text: Посмотрите на все путевые реле участка.
    why: Если они отпали, свободность даёт схема за ними.
    place: track-relay
    minutes: 0.5
    probe: {watch: armature}
    answers:
      down: {text: Все отпали, when: [down], next: repeater}
      up: {text: Хотя бы одно под током, next: residual}
    reconstructed: true
  residual:
    kind: measure
    text: Измерьте остаточное напряжение на путевом реле, в тональной цепи — на входе приёмника.
    detail: В разветвлённой цепи измеряйте на том реле, которое не отпало.
    why: Если оно мало, электрически цепь шунтируется, и не отпускает само реле.
    place: track-relay
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.residual
    probe: {gauge: level}
    low: relay
    ok: relay
    high: cut
    reconstructed: true
  cut: {kind: act, makes: feed-off, minutes: 0.5, next: foreign, reconstructed: true}
  foreign:
    kind: measure
    text: Измерьте, что осталось на путевом реле или входе приёмника без своего питания.
    why: Оставшееся напряжение приходит из чужой цепи.
    place: track-relay
    instrument: Вольтметр, в тональной РЦ селективный
    norm: track.residual
    probe: {gauge: level}
    low: restore-own
    ok: restore-own
    high: restore-foreign
    needs: [feed-off]
    reconstructed: true
  restore-own: {kind: act, undoes: feed-off, minutes: 0.5, next: where, reconstructed: true}
  restore-foreign: {kind: act, undoes: feed-off, minutes: 0.5, next: stranger, reconstructed: true}
  type:
    kind: ask
    text: Дождитесь, пока участок освободят от состава и шунта. Уточните по нормали тип рельсовой цепи.
    why: От него зависит, где и чем измерять.
    place: track-relay
    minutes: 0.5
    probe: {watch: scheme}
    answers:
      station: {text: 'Станционная, с реле ДСШ', when: [track-phase, track-branched], next: station}
      tonal: {text: Тональная, when: [track-tonal], next: tonal}
      coded: {text: Перегонная кодовая, when: [track-coded], next: coded}
    reconstructed: true
  station:
    kind: measure
    text: Измерьте напряжение на путевом реле при свободном участке.
    detail: В разветвлённой цепи измерьте на каждом реле.
    why: Завышенного напряжения хватает, чтобы реле держалось и при шунте.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: track.relay-voltage
    probe: {volts_ac: [relay-a, relay-b], after: free}
    low: heads
    ok: heads
    high: too-high
    source: 6.3.2
    reconstructed: true
  tonal:
    kind: measure
    text: Измерьте напряжение на входе путевого приёмника при свободном участке.
    why: Завышенного напряжения хватает, чтобы реле держалось и при шунте.
    place: relay-room
    instrument: Селективный вольтметр на частоте этой РЦ
    norm: block.receiver-input
    probe: {volts_ac: [relay-a, relay-b], after: free}
    low: heads
    ok: heads
    high: too-high
    reconstructed: true
  coded:
    kind: measure
    text: Измерьте напряжение импульса на реле И при свободном участке.
    why: Завышенного напряжения хватает, чтобы реле держалось и при шунте.
    place: cabinet
    instrument: Вольтметр с режимом измерения импульсов
    norm: track.relay-voltage
    probe: {volts_ac: [relay-a, relay-b], after: free}
    low: heads
    ok: heads
    high: too-high
    reconstructed: true
  where:
    kind: ask
    text: Уточните, чего не почувствовала цепь.
    why: Шунт на чистых головках исключает плохой контакт колёс. Слабый шунт у питающего конца указывает на ограничитель.
    place: track-relay
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      train: {text: Подвижного состава, when: [train], next: type}
      feed: {text: 'Испытательного шунта, но только у питающего конца', when: [shunt-feed], next: too-high}
      shunt: {text: Испытательного шунта в другом месте, next: ends}
    reconstructed: true
  # The minutes of laying and lifting the shunt are counted in the check.
  ends: {kind: act, makes: shunt-ends, minutes: 0, next: ends-hold, reconstructed: true}
  ends-hold:
    kind: ask
    text: При каждом наложении шунта узнайте у ДСП, что показывает участок.
    needs: [shunt-ends]
    why: Ответвление без своего реле может быть отрезано от цепи незаметно.
    place: track-relay
    minutes: 5
    probe: {watch: panel, after: shunt-far}
    answers:
      occupied: {text: Везде даёт занятость, when: [occupied], next: unshunt-joints}
      free: {text: Где-то занятости нет, when: [free], next: unshunt-branch}
    disturbs: true
    reconstructed: true
  unshunt-joints: {kind: act, undoes: shunt-ends, minutes: 0, next: joints, reconstructed: true}
  unshunt-branch: {kind: act, undoes: shunt-ends, minutes: 0, next: branch, reconstructed: true}
  heads:
    kind: ask
    text: Осмотрите головки рельсов там, где терялся шунт, и узнайте, что стояло на участке.
    why: Напряжение не завышено. Вероятнее всего, плох контакт колеса с рельсом.
    place: rails
    minutes: 3
    probe: {look: wheels}
    answers:
      film: {text: 'Ржавчина, масло, песок или лёд на головках', when: [rust], next: film}
      light: {text: 'Головки чистые, была лёгкая подвижная единица', when: [light], next: light}
      neither: {text: 'Головки чистые, был обычный состав', next: ends}
    source: 6.3.2
    reconstructed: true
  film:
    kind: cause
    text: Плёнка на головках рельсов изолирует колёса
    remedy: Сообщите ДСП. Головки зачищают или обкатывают, до этого свободность участка проверяют на месте.
    who: Работники пути и ДСП
    place: rails
    faults: [wheels.rust]
    next: ends
    source: 6.3.2
  light:
    kind: cause
    text: Лёгкая подвижная единица плохо шунтирует цепь
    remedy: Сообщите ДСП и диспетчеру ШЧ, какая это была единица. Её пропускают по инструкциям для единиц с ненадёжным шунтом.
    who: ШН и ДСП
    place: rails
    faults: [wheels.light]
    next: ends
    source: 6.3.2
  joints:
    kind: cause
    text: Неисправны изолирующие стыки или защита при их пробое
    remedy: Проверьте изоляцию стыков и чередование фаз или частот со смежными цепями. Проверьте, нет ли обходной цепи через междупутные перемычки и заземления.
    who: ШН и работники пути
    place: rails
    source: 6.3.2
  branch:
    kind: cause
    text: 'Часть участка отрезана от цепи: оборван соединитель или нить'
    caution: Это может быть излом рельса. Увидев его, немедленно оградите место и сообщите ДСП. При электротяге не касайтесь сразу обоих концов разрыва.
    remedy: Восстановите стрелочные и стыковые соединители между местом шунта и остальной цепью, вместе с дублирующими. Осмотрите рельсы.
    who: ШН
    place: rails
    spares: [Стрелочный соединитель]
    faults: [stub-jumper.torn, stub-jumper.loose]
    reconstructed: true
  too-high:
    kind: cause
    text: Напряжение завышено или выведен ограничитель
    detail: Учебник называет завышенное напряжение. Проверка ограничителя добавлена.
    remedy: 'Сверьте с нормалью выводы источника и сопротивление ограничителя, восстановите их. Выясните, зачем поднимали напряжение: в цепи может оставаться повреждение.'
    who: ШН
    place: track-relay
    faults: [feed.high, limiter.short]
    next: ends
    source: 6.3.2
  stranger:
    kind: cause
    text: Реле получает постороннее питание
    remedy: Отключите кабель релейного конца от рельсов. Если напряжение осталось, ищите сообщение жил или монтажа, если пропало — пробитый изолирующий стык. Устраните причину и подключите кабель.
    who: ШН
    place: track-relay
    faults: [stranger.contact]
    next: joints
    forms: [cable-failure]
    reconstructed: true
  relay:
    kind: cause
    text: Путевое реле не отпускает при допустимом остаточном напряжении
    remedy: 'Замените реле и сохраните его для расследования. В тональной цепи сначала измерьте напряжение на обмотке: если оно есть, замените приёмник и проверьте монтаж.'
    who: ШН
    place: track-relay
    spares: [Путевое реле того же типа]
    faults: [relay.held, side.held]
    source: 6.3.2
    forms: [apparatus]
  repeater:
    kind: cause
    text: Повторитель не отпускает или питается помимо контакта путевого реле
    remedy: Измерьте напряжение на его обмотке. Если его нет, замените реле. Если есть, ищите перемычку, сообщение проводов или сварившийся контакт. В кодовой цепи проверьте дешифратор.
    who: ШН
    place: track-relay
    faults: [track.held]
    forms: [apparatus]
    reconstructed: true
