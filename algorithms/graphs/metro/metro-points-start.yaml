id: metro-points-start
title: 'Метро: пусковая цепь стрелки'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Стрелка не трогается и не теряет контроль. Порядок общий для семи- и девятипроводной схем, он следует таблице 12.3.2.
order: 91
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
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: conditions}
  conditions:
    kind: ask
    text: Посмотрите на пульте-табло, нет ли запрета на перевод этой стрелки.
    why: Пусковая цепь проверяет все эти условия и при любом запрете не собирается.
    source: 9.9.1; 9.9.2; 12.3.2, пп. 1, 2
    place: metro-panel
    answers:
      locked: {text: Лампочка «Размыкание маршрута» погашена, next: locked}
      occupied: {text: Занята секция или цепь за негабаритным стыком, next: occupied}
      auto: {text: Установлен авторежим, next: auto}
      kv: {text: Нажата кнопка КВ, next: kv}
      maket: {text: Стрелка на макете, next: maket}
      none: {text: Ничего из этого, next: retry}
  locked:
    kind: cause
    text: Стрелка замкнута в маршруте
    caution: Сначала убедитесь, что по маршруту не идёт поезд. На кнопку ОМОК и разделку нужно разрешение диспетчера.
    source: 9.9.2; 12.3.2, п. 1
    remedy: Отмените маршрут. Реле З должно встать под ток.
    who: ДСЦП
    place: metro-panel
    next: route
  route: {kind: call, graph: metro-route, at: stuck, next: conditions}
  auto:
    kind: cause
    text: Не отменён авторежим
    source: 9.9.2; 12.3.2, п. 1
    remedy: Нажмите ГОК и кнопку авторежима. Уже заданный маршрут отменяют отдельно.
    who: ДСЦП
    place: metro-panel
    next: conditions
  kv:
    kind: cause
    text: Стрелка выключена кнопкой КВ
    caution: Кнопкой КВ выключают и взрезанную стрелку, и ту, на которой работают люди.
    source: 9.9.2; 12.3.2, п. 2
    remedy: Выясните по Журналу осмотра, зачем её нажали. Если причина устранена, с ведома диспетчера верните кнопку.
    who: ДСЦП
    place: metro-panel
    next: conditions
  maket:
    kind: cause
    text: Стрелка стоит на макете
    source: 9.9.1
    remedy: На макете она с пульта не переводится. Снимайте его в порядке п. 9.11.1 пособия.
    who: ДСЦП и ШН
    place: metro-panel
    next: help
  occupied: {kind: call, graph: metro-points-vks, at: clear, next: occupied-result}
  occupied-result:
    kind: ask
    text: Посмотрите, перевелась ли стрелка под кнопку ВКС.
    why: Кнопка снимает только проверку свободности секции.
    source: '9.12'
    place: metro-panel
    answers:
      works: {text: Перевелась, next: section}
      same: {text: Не перевелась, next: two-faults}
      skipped: {text: Кнопку не нажимали, next: section}
  two-faults:
    kind: cause
    text: Секция занята, и стрелка не идёт даже под кнопку ВКС
    source: 9.9.1; 9.12
    reconstructed: true
    remedy: 'Сначала освободите секцию или устраните ложную занятость: при ней проба на резервном комплекте ничего не покажет. Если стрелка и тогда не идёт, ищите дальше. Проверьте также кнопку и реле ВКС.'
    who: ШН
    place: metro-panel
    next: conditions
  section:
    kind: cause
    text: Переводу мешает занятость стрелочной секции
    source: 9.9.2; 9.12; 12.3.2, п. 1
    remedy: 'Если состава нет, занятость ложная: ответьте, что неисправность осталась, и перейдите к рельсовой цепи. До ремонта каждый перевод под ВКС требует натурной проверки.'
    who: ДСЦП, ШН
    place: metro-panel
    next: track
  track: {kind: call, graph: metro-track, next: help}
  retry:
    kind: ask
    text: Попросите ДСЦП перевести стрелку её кнопкой, а затем заданием маршрута.
    why: Эти команды приходят в пусковую цепь через разные реле.
    source: 9.9.2; 12.3.2, п. 3
    who: ДСЦП
    place: metro-panel
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      route-only: {text: Идёт только в маршруте, next: button}
      button-only: {text: Идёт только от кнопки, next: selector}
      neither: {text: Не идёт никак, next: stuck-reserve}
      both: {text: Пошла обоими способами, next: passing}
  button:
    kind: cause
    text: Отказ стрелочной кнопки или управляющего реле
    source: 9.9.1
    reconstructed: true
    remedy: Проверьте контакт кнопки и цепь плюсового или минусового управляющего реле. Пока стрелку переводят маршрутом.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  selector:
    kind: cause
    text: Нет команды от маршрутно-наборного реле
    source: 9.9.1; 12.1
    reconstructed: true
    remedy: Проверьте его возбуждение и контакт в пусковой цепи. Пока стрелку переводят индивидуально.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  passing:
    kind: cause
    text: Перемежающийся отказ пусковой цепи
    source: 9.9.2
    reconstructed: true
    remedy: Проверьте контакты, розетки реле и пайки пусковой цепи. Запишите случай в Журнал осмотра.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  stuck-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: stuck-reserve-on
    refused: stuck-no-reserve
  stuck-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: stuck-on-reserve}
  stuck-on-reserve:
    kind: ask
    text: Попросите ДСЦП перевести стрелку на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 9.9.2; 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Переводится и даёт контроль, next: main-set}
      same: {text: Ничего не изменилось, next: stuck-reserve-off}
  stuck-reserve-off:
    kind: act
    text: Резерв не помог. Попросите ДСЦП отключить его общей кнопкой и опломбируйте кнопку включения.
    undoes: reserve
    next: vks
  stuck-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: vks
  main-set:
    kind: cause
    text: Отказ пусковой цепи в основном комплекте
    source: 9.9.2; 9.10; 12.3.1, п. 1
    remedy: Проверьте реле НС и блок с резисторами, конденсатором и диодами. Замените отказавший прибор.
    who: ШН
    spares: [Реле НС, Блок вспомогательных приборов]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  vks: {kind: call, graph: metro-points-vks, at: clear, next: vks-result}
  vks-result:
    kind: ask
    text: Посмотрите, перевелась ли стрелка под кнопку ВКС.
    why: Кнопка исключает из пусковой цепи контакты, проверяющие свободность.
    source: 9.9.2; 12.3.2, п. 5
    place: metro-panel
    answers:
      works: {text: Перевелась, next: vacancy}
      same: {text: Не перевелась, next: crank}
      skipped: {text: Кнопку не нажимали, next: vks-skipped}
  vacancy:
    kind: cause
    text: Обрыв в цепи контроля свободности секции
    caution: Не ставьте перемычку на этот контакт.
    source: 9.12; 12.3.2, п. 5
    remedy: Найдите по схеме контакт путевого реле или повторителя, который не замыкает пусковую цепь. Замените реле или восстановите монтаж.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  vks-skipped:
    kind: act
    text: Проверьте вольтметром по схеме контакты путевых реле и их повторителей в пусковой цепи. Без пробы под ВКС они остаются под подозрением.
    source: 9.9.1
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: crank
  crank: {kind: call, graph: metro-points-crank, at: needed, next: battery}
  battery:
    kind: measure
    text: Измерьте постоянное напряжение на входе пусковой цепи стрелки.
    why: Цепь питается от батареи. Если питание есть, остаётся её нерезервируемая часть.
    source: 9.9.1
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: metro.dc-supply
    minutes: 3
    low: no-supply
    ok: interlock
    high: interlock
  no-supply:
    kind: cause
    text: Нет питания пусковой цепи
    source: 9.9.1
    reconstructed: true
    remedy: Проверьте предохранитель и провод от батареи. Предохранитель ставьте только того же номинала.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  interlock:
    kind: cause
    text: Отказ нерезервируемой части пусковой цепи
    source: 9.10; 12.3.1, п. 1
    remedy: Пройдите по схеме контакты кнопки КВ, замыкающих реле, авторежима и макета. Устраните обрыв.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
