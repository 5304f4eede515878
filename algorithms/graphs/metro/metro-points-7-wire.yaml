id: metro-points-7-wire
title: 'Метро: семипроводная схема стрелки'
family: metro
covers: [metro.points-7-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: 'Привод с контактным автопереключателем и трёхфазным двигателем. Цепь определяют по признакам таблицы 12.3.1, действуют по таблице 12.3.2. Измерения добавлены: их сравнивают со схемой и исправной стрелкой.'
order: 10
symptoms:
  - Стрелка не переводится или после перевода нет контроля (семипроводная схема)
  - {text: 'Стрелку не переводили, а контроль пропал: красная мигает, через 7–8 с звонок (семипроводная схема)', start: lost}
keywords: [метро, 7-проводная, резервный комплект, ВКС, курбель, фрикция, взрез, СП-6]
retest: Включите привод, если опускали заслонку. Вместе с ДСЦП переведите стрелку в оба положения и сверьте контроль с остряками. Если отключали монтаж, выполните все проверки п. 9.12.1 пособия на основной и резервной схемах и запишите их в Журнал осмотра.
changes:
  reserve:
    title: Стрелка на резервном комплекте
    do: Попросите ДСЦП распломбировать и нажать кнопку резервного комплекта этой стрелки. Должна загореться его красная лампочка.
    undo: 'Попросите ДСЦП отключить резервный комплект общей кнопкой и опломбируйте кнопку включения. Если основной комплект ещё неисправен, резерв оставляют, но только когда диспетчер разрешил, в Журнале осмотра есть ваша запись с подписью ДСЦП, а ремонт принял названный в ней работник. До этого не уходите и шаг не подтверждайте.'
    undone_text: Всё на месте или передано под запись
    why: Резерв заменяет пусковые реле, предохранители и коммутацию рабочей цепи, питание контрольной цепи. Кнопки, управляющие и контрольные реле, кабель и привод остаются прежними.
    source: '9.10'
    place: metro-panel
start: permit
nodes:
  permit: {kind: call, graph: metro-points-permission, next: signs}
  signs:
    kind: ask
    text: Попросите ДСЦП перевести стрелку, включив амперметр. Следите за ним и за лампочками.
    detail: Если остряки остановились посередине, стрелку сначала возвращают, а потом переводят снова.
    why: Пусковая, рабочая и контрольная цепи отказывают по-разному.
    source: 9.9.2; 9.9.4; 12.3.1
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed]
    answers:
      still: {text: 'Не переводится, контроль не теряет', next: start-circuit}
      blink: {text: 'Контроль мигнул и вернулся, броска тока нет', next: blink-reserve}
      kick: {text: 'Контроль мигнул и вернулся, есть бросок тока', next: kick-reserve}
      steady-red: {text: 'Обычный ток 3–5 с, потом ноль; красная горит ровно', next: short-press}
      flashing: {text: 'Обычный ток; через 4–5 с красная мигает, звонок', next: detection}
      friction: {text: 'Ток не спадает, красная горит ровно, через 7–8 с звонок', next: friction}
      normal: {text: Перевелась и дала контроль, next: passing}
  passing:
    kind: cause
    text: Отказ не повторился
    reconstructed: true
    remedy: Запишите в Журнал осмотра его признаки со слов ДСЦП. В свободное от движения время осмотрите стрелку, привод и розетки реле.
    who: ШН
    place: metro-panel
    next: signs
  start-circuit: {kind: call, graph: metro-points-start, at: conditions, next: help}
  blink-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: blink-reserve-on
    refused: blink-no-reserve
  blink-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: blink-on-reserve}
  blink-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 9.9.2; 9.9.4; 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: blink-relay}
      same: {text: Ничего не изменилось, next: blink-reserve-off}
  blink-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: working
  blink-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: armature
  armature:
    kind: ask
    text: Попросите ДСЦП повторить перевод и посмотрите на якорь реле ПС.
    why: Если он перебрасывается, пусковая цепь сработала и остаётся рабочая.
    erratum: Пункт 9.9.2 относит этот признак к пусковой цепи, а п. 9.9.4 и таблица 12.3.1 — ещё и к рабочей. Здесь проверяют обе.
    source: 9.9.1; 9.9.2; 9.9.4
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      stuck: {text: Остался в прежнем положении, next: armature-stuck}
      thrown: {text: Встал в положение по команде, next: working}
  armature-stuck:
    kind: cause
    text: 'Отказ пусковой цепи: реле ПС не перебрасывает якорь'
    source: 9.9.2; 12.3.1, п. 2
    remedy: Проверьте цепь ПС и контакт НС в ней, при отказе замените реле.
    who: ШН
    spares: [Реле ПС]
    place: relay-room
    disturbs: true
    next: working
  blink-relay:
    kind: ask
    text: Проверьте предохранитель фазы С в основном комплекте стрелки.
    why: Единственный амперметр пульта стоит в фазе С, и её обрыв выглядит как отказ пусковой цепи.
    erratum: Пункт 9.9.2 относит этот признак к пусковой цепи, а п. 9.9.4 и таблица 12.3.1 — ещё и к рабочей. Здесь проверяют обе.
    source: 9.9.2; 9.9.4
    reconstructed: true
    place: relay-room
    minutes: 2
    answers:
      blown: {text: Перегорел, next: phase-c}
      whole: {text: Цел, next: polarised}
  phase-c:
    kind: cause
    text: 'Отказ рабочей цепи: фаза С основного комплекта'
    source: 9.9.4; 12.3.1, п. 2
    remedy: Выясните, почему перегорел предохранитель, и поставьте новый того же номинала.
    who: ШН
    spares: [Предохранитель того же номинала]
    reconstructed: true
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  polarised:
    kind: cause
    text: 'Отказ пусковой цепи: реле ПС не перебрасывает якорь'
    source: 9.9.2; 12.3.1, п. 2
    remedy: Проверьте цепь ПС и контакт НС в ней, при отказе замените реле.
    who: ШН
    spares: [Реле ПС]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: switching
  switching:
    kind: cause
    text: Обрыв фазы С в реле основного комплекта
    source: 9.9.3; 9.9.4
    remedy: Проверьте в этой фазе контакты и низкоомную обмотку НС. Замените реле.
    who: ШН
    spares: [Реле НС]
    reconstructed: true
    place: relay-room
    disturbs: true
    next: help
  kick-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: kick-reserve-on
    refused: kick-no-reserve
  kick-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: kick-on-reserve}
  kick-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 9.9.4; 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: main-working}
      same: {text: Ничего не изменилось, next: kick-reserve-off}
  kick-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: working
  kick-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: working
  main-working:
    kind: cause
    text: Отказ рабочей цепи в основном комплекте
    source: 9.9.4; 9.10; 12.3.1, п. 4
    remedy: Проверьте предохранители трёх фаз, контакты ПС и НС, низкоомные обмотки НС. Замените отказавшее.
    who: ШН
    spares: [Предохранитель того же номинала, Реле НС, Реле ПС]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  working: {kind: call, graph: metro-points-working, at: supply, next: help}
  short-press:
    kind: ask
    text: Попросите ДСЦП перевести стрелку индивидуально, нажав кнопку не дольше 2 с.
    why: Есть отказ пусковой цепи, заметный только в маршруте или когда кнопку держат дольше 5 с.
    source: 12.3.1, п. 3
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed]
    answers:
      works: {text: Так переводится и даёт контроль, next: held-reserve}
      same: {text: Контроля всё равно нет, next: detection}
  held-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: held-reserve-on
    refused: held-no-reserve
  held-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: held-on-reserve}
  held-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте заданием маршрута.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: held-main}
      same: {text: Ничего не изменилось, next: held-reserve-off}
  held-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: held-common
  held-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: held-common
  held-main:
    kind: cause
    text: 'Отказ пусковой цепи при долгой команде: основной комплект'
    detail: Пособие называет только цепь, но не прибор.
    source: 9.10; 12.3.1, п. 3
    remedy: 'Проверьте реле НС и ПС и блок с конденсатором и диодами: работа пусковых реле не должна зависеть от длительности нажатия.'
    who: ШН
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  held-common:
    kind: cause
    text: 'Отказ пусковой цепи при долгой команде: нерезервируемая часть'
    detail: Пособие называет только цепь, но не прибор.
    source: 9.10; 12.3.1, п. 3
    remedy: Проверьте по схеме цепи управляющих и маршрутно-наборных реле. До ремонта стрелку переводят индивидуально, коротким нажатием.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  friction: {kind: call, graph: metro-points-friction, at: retry, next: not-cut}
  not-cut:
    kind: cause
    text: Автопереключатель не размыкает рабочую цепь в конце перевода
    source: 9.5.4; 9.9.3
    reconstructed: true
    remedy: Проверьте контрольные тяги, линейки и рычаги автопереключателя.
    who: ШН
    place: point
    disturbs: true
    next: help
  lost: {kind: call, graph: metro-points-permission, at: inspect, next: detection}
  detection: {kind: call, graph: metro-points-detection, at: retry, next: sent}
  sent:
    kind: measure
    text: Измерьте на кроссе напряжение, которое ИСТ стрелки подаёт в линию.
    detail: Стрелка должна стоять в крайнем положении, а макет — быть снят.
    why: Дальше цепь идёт по кабелю через автопереключатель и возвращается к контрольному реле.
    source: 9.9.5
    reconstructed: true
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: metro.detection-voltage
    minutes: 3
    low: feed
    ok: on-relay
    high: on-relay
  on-relay:
    kind: measure
    text: Измерьте напряжение на контрольном реле того положения, в котором стоит стрелка.
    why: Если оно доходит, кабель и автопереключатель целы.
    source: 9.9.5
    reconstructed: true
    place: relay-room
    instrument: Вольтметр; род тока — по схеме
    norm: metro.detection-relay
    minutes: 3
    low: at-machine
    ok: relay
    high: relay
  at-machine:
    kind: measure
    text: Измерьте контрольное напряжение, приходящее на зажимы привода.
    why: Так обрыв питающей пары отделяется от отказа в приводе.
    source: 9.9.5
    reconstructed: true
    place: point
    instrument: Вольтметр переменного тока
    norm: metro.detection-voltage
    minutes: 3
    low: core
    ok: after-contacts
    high: after-contacts
  after-contacts:
    kind: measure
    text: Измерьте напряжение за контрольными контактами автопереключателя, на проводах к посту.
    why: Если оно уходит из привода, остаётся обратная пара.
    source: 9.9.5
    reconstructed: true
    place: point
    instrument: Вольтметр переменного тока
    norm: metro.detection-voltage
    minutes: 3
    low: contacts
    ok: core
    high: core
  feed:
    kind: cause
    text: Контрольное напряжение не уходит с поста
    source: 9.9.5
    reconstructed: true
    remedy: Проверьте общее питание контрольных цепей и монтаж до кросса. Если оно есть, ищите замыкание линейных проводов.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  relay:
    kind: cause
    text: 'Отказ контрольной цепи: контрольное реле'
    source: 9.9.5; 12.3.1, пп. 5, 6
    remedy: Замените реле. Если оно под током, проверьте его контакты и цепь лампочки.
    who: ШН
    spares: [Контрольное реле]
    reconstructed: true
    place: relay-room
    disturbs: true
    next: help
  contacts:
    kind: cause
    text: 'Отказ контрольной цепи: контакты автопереключателя'
    caution: Не ставьте перемычку на контрольные контакты.
    source: 9.9.5; 12.3.1, пп. 5, 6
    remedy: Очистите и отрегулируйте контакты или замените колодку.
    who: ШН
    reconstructed: true
    place: point
    disturbs: true
    next: help
  core:
    kind: cause
    text: 'Отказ контрольной цепи: линейный провод'
    caution: Перепутанные жилы могут дать ложный контроль.
    source: 9.9.5; 12.3.1, пп. 5, 6
    remedy: Проверьте зажимы в муфтах и монтаж от кросса до реле. Найдите повреждение или перейдите на запасную жилу.
    who: ШН
    reconstructed: true
    place: point
    disturbs: true
    next: help
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
