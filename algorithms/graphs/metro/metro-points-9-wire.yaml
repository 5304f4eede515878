id: metro-points-9-wire
title: 'Метро: девятипроводная схема стрелки'
family: metro
covers: [metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Привод с бесконтактными датчиками. Двигатель включают коммутаторы БКТ, фазы контролирует фазоконтрольный блок. Напряжения блока и датчиков даны в пособии, порядок измерений добавлен.
order: 11
symptoms:
  - Стрелка с бесконтактным приводом не переводится или работает на фрикцию (девятипроводная схема)
  - {text: Стрелка с бесконтактным приводом сама потеряла контроль (девятипроводная схема), start: lost}
keywords: [метро, 9-проводная, бесконтактный датчик, БКТ, фазоконтрольный блок, СП-6БМ, СПГБ]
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
    why: Цепи те же, что в семипроводной схеме, но здесь отказ датчика ведёт к работе на фрикцию.
    source: 13.1; 12.3.1
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed]
    answers:
      still: {text: 'Не переводится, контроль не теряет', next: start-circuit}
      drops: {text: 'Контроль гаснет, но двигатель не идёт или сразу встаёт', next: phase-block}
      friction: {text: 'Ток не спадает, стрелка работает на фрикцию', next: friction}
      no-detection: {text: 'Перевелась, ток спал, контроля нет', next: detection}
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
  phase-block:
    kind: measure
    text: Подключите вольтметр к выходу фазоконтрольного блока и попросите ДСЦП перевести стрелку. Введите наибольшее показание.
    why: Блок держит реле НС, пока ток идёт по всем трём фазам. При обрыве фазы на нём остаётся 1–2 В.
    source: '13.1'
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: metro.phase-block
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    low: polarised
    ok: neutral
    high: block
  neutral:
    kind: cause
    text: Реле НС не удерживается при нормальном напряжении блока
    detail: Реле НМПШ-1200/250 срабатывает при 24 В и отпадает при 4,5 В.
    source: '13.1'
    reconstructed: true
    remedy: Проверьте провода от блока к обмотке НС и замените реле.
    who: ШН
    spares: [Реле НМПШ-1200/250]
    place: relay-room
    disturbs: true
    next: help
  block:
    kind: cause
    text: Напряжение фазоконтрольного блока завышено
    source: '13.1'
    reconstructed: true
    remedy: Проверьте, подключена ли к нему обмотка НС и не завышен ли рабочий ток. Если всё в порядке, замените блок.
    who: ШН
    spares: [Фазоконтрольный блок]
    place: relay-room
    disturbs: true
    next: help
  polarised:
    kind: ask
    text: Попросите ДСЦП повторить перевод и посмотрите на оба поляризованных пусковых реле.
    why: Они реверсируют двигатель и открывают БКТ в фазах А и В.
    source: '13.1'
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      both: {text: Оба встали в положение по команде, next: phase-reserve}
      stuck: {text: Хотя бы одно не перебросилось, next: polarised-relay}
  polarised-relay:
    kind: cause
    text: Не перебрасывается поляризованное пусковое реле
    source: '13.1'
    reconstructed: true
    remedy: Проверьте контакт НС в цепи этих реле. Замените отказавшее реле.
    who: ШН
    spares: [Поляризованное пусковое реле]
    place: relay-room
    disturbs: true
    next: help
  phase-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: phase-reserve-on
    refused: phase-no-reserve
  phase-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: phase-on-reserve}
  phase-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 9.10; 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: main-working}
      same: {text: Ничего не изменилось, next: phase-reserve-off}
  phase-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: working
  phase-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: working
  main-working:
    kind: cause
    text: 'Нет тока в одной из фаз: основной комплект'
    source: 13.1; 9.10
    remedy: Проверьте рабочие предохранители, БКТ фаз А и В с цепями управления и сам фазоконтрольный блок.
    who: ШН
    spares: [Предохранитель того же номинала, БКТ, Фазоконтрольный блок]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  working: {kind: call, graph: metro-points-working, at: supply, next: sensor-contacts}
  sensor-contacts:
    kind: cause
    text: БКТ не получают команды на открытие
    source: '13.1'
    reconstructed: true
    remedy: Проверьте контакты реле ПД и МД в цепях управления коммутаторами.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  friction: {kind: call, graph: metro-points-friction, at: retry, next: transformer}
  lost: {kind: call, graph: metro-points-permission, at: inspect, next: lost-relays}
  lost-relays:
    kind: ask
    text: Не переводя стрелку, посмотрите на реле ПД и МД.
    why: Если реле датчика не встаёт, любой перевод закончится фрикцией.
    source: '13.1'
    reconstructed: true
    place: relay-room
    answers:
      down: {text: Оба без тока, next: transformer}
      up: {text: Хотя бы одно под током, next: other-sensor}
  detection: {kind: call, graph: metro-points-detection, at: retry, next: transformer}
  transformer:
    kind: measure
    text: Измерьте напряжение контрольного трансформатора стрелки.
    why: При пониженном напряжении ПД или МД не срабатывает, и рабочая цепь не размыкается.
    source: '13.1'
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: metro.sensor-supply
    minutes: 3
    low: low-reserve
    ok: sensor
    high: sensor
  low-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: low-reserve-on
    refused: low-no-reserve
  low-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: low-on-reserve}
  low-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: '13.1'
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: weak-transformer}
      same: {text: Ничего не изменилось, next: low-reserve-off}
  low-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: common-supply
  low-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: common-supply
  weak-transformer:
    kind: cause
    text: Понижено напряжение контрольного стрелочного трансформатора
    source: '13.1'
    remedy: Проверьте его предохранитель, зажимы и первичное напряжение. Замените трансформатор, если неисправен он.
    who: ШН
    spares: [Контрольный трансформатор]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  common-supply:
    kind: cause
    text: Мало общее питание контрольных цепей или замкнута линия датчиков
    source: '13.1'
    reconstructed: true
    remedy: Сравните с соседней стрелкой. Если у неё напряжение в норме, проверьте пару питания датчиков на замыкание.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  sensor:
    kind: measure
    text: 'Измерьте на кроссе напряжение от датчика того положения, в котором стоит стрелка: в плюсе на проводах реле ПД, в минусе — МД.'
    why: В контрольном положении датчик должен дать достаточно для срабатывания реле.
    source: '13.1'
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: metro.sensor-on
    minutes: 3
    low: sensor-feed
    ok: sensor-relay
  sensor-feed:
    kind: measure
    text: Измерьте в приводе напряжение питания датчиков.
    why: Оба датчика, ДЛ и ДП, питает одна пара жил.
    source: '13.1'
    reconstructed: true
    place: point
    instrument: Вольтметр переменного тока
    norm: metro.sensor-supply
    minutes: 3
    low: feed-cores
    ok: sensor-out
    high: sensor-out
  sensor-out:
    kind: measure
    text: Измерьте напряжение на выходе этого датчика в приводе.
    why: Так датчик отделяется от своей пары жил.
    source: '13.1'
    place: point
    instrument: Вольтметр переменного тока
    norm: metro.sensor-on
    minutes: 3
    low: sensor-weak
    ok: signal-cores
  feed-cores:
    kind: cause
    text: Повреждена пара питания датчиков
    source: '13.1'
    reconstructed: true
    remedy: Проверьте зажимы и муфты, перейдите на запасные жилы.
    who: ШН
    place: point
    disturbs: true
    next: help
  signal-cores:
    kind: cause
    text: Повреждена пара от датчика к реле ПД или МД
    caution: Перепутанные пары могут дать ложный контроль.
    source: '13.1'
    reconstructed: true
    remedy: Проверьте зажимы и муфты, перейдите на запасные жилы.
    who: ШН
    place: point
    disturbs: true
    next: help
  sensor-weak:
    kind: cause
    text: Датчик не перешёл в контрольное положение или неисправен
    source: '13.1'
    remedy: Проверьте прилегание остряка, контрольные тяги и рычаг датчика, исключите замыкание его пары. Если всё цело, замените датчик.
    who: ШН
    spares: [Бесконтактный датчик]
    reconstructed: true
    place: point
    disturbs: true
    next: maket
  maket: {kind: call, graph: metro-points-detection, at: traffic, next: help}
  sensor-relay:
    kind: ask
    text: Посмотрите, под током ли реле этого датчика.
    why: Оно закрывает БКТ и готовит цепь реле ПК или МК.
    source: '13.1'
    place: relay-room
    answers:
      down: {text: Без тока, next: dead-relay}
      up: {text: Под током, next: other-sensor}
  dead-relay:
    kind: cause
    text: Реле ПД или МД не срабатывает при нормальном напряжении датчика
    source: '13.1'
    remedy: Проверьте монтаж от кросса и замените реле.
    who: ШН
    spares: [Реле контроля датчика]
    reconstructed: true
    place: relay-room
    disturbs: true
    next: help
  other-sensor:
    kind: measure
    text: Измерьте на кроссе напряжение от датчика противоположного положения.
    why: Он должен стоять в начальном положении и почти ничего не давать.
    source: '13.1'
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: metro.sensor-off
    minutes: 3
    ok: neutral-released
    high: sensor-stuck
  sensor-stuck:
    kind: cause
    text: Второй датчик не вернулся в начальное положение или на его паре постороннее напряжение
    caution: Такой отказ может дать ложный контроль. До ремонта не доверяйте индикации.
    source: '13.1'
    remedy: Проверьте рычаг и регулировку датчика, изоляцию между парами. Замените неисправный датчик.
    who: ШН
    reconstructed: true
    place: point
    disturbs: true
    next: help
  neutral-released:
    kind: ask
    text: Вспомните, спадал ли ток сам в конце перевода.
    why: После срабатывания ПД или МД коммутаторы закрываются, и НС включает цепь ПК и МК.
    source: '13.1'
    reconstructed: true
    place: metro-panel
    answers:
      runs: {text: 'Нет, была фрикция', next: switches}
      stops: {text: 'Спадал, или стрелку не переводили', next: detection-relay}
  switches:
    kind: cause
    text: БКТ не закрываются после срабатывания реле датчика
    source: '13.1'
    reconstructed: true
    remedy: Проверьте контакты ПД и МД в цепях управления и сами коммутаторы на пробой.
    who: ШН
    spares: [БКТ]
    place: relay-room
    disturbs: true
    next: help
  detection-relay:
    kind: cause
    text: Обрыв цепи реле ПК или МК
    source: '13.1'
    reconstructed: true
    remedy: Проверьте тыловой контакт НС, контакты ПД и МД и само контрольное реле.
    who: ШН
    place: relay-room
    disturbs: true
    next: maket
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
