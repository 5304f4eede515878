id: metro-signal
title: 'Метро: светофор и автостоп'
family: metro
covers: [metro.signal]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Светофор полуавтоматического действия и его автостоп. Причину указывают индикация пульта, огонь и положение скобы. Проверки внутри автостопа добавлены по его устройству.
order: 40
symptoms:
  - Светофор метро не открывается, перекрылся или погас
  - {text: Автостоп сработал без причины или не остановил поезд, start: struck}
keywords: [метро, автостоп, скоба, пригласительный сигнал, повторитель, лампа, СУ]
retest: Вместе с ДСЦП задайте и отмените маршрут. Разрешающий огонь должен загораться после того, как скоба легла, а при красном скоба должна стоять. Сверьте повторитель.
start: panel
nodes:
  panel:
    kind: ask
    text: Посмотрите на маршрут и повторитель светофора на пульте-табло.
    why: Зелёная полоса означает, что маршрут установлен и замкнут.
    source: 9.17.4; 9.19; 9.20
    place: metro-panel
    answers:
      no-route: {text: 'Зелёной полосы нет, маршрут не задаётся', next: no-route}
      closed: {text: 'Полоса есть, светофор не открылся или горит не тот огонь', next: traffic}
      dropped: {text: Светофор был открыт и сам перекрылся, next: dropped}
      flashing: {text: 'Маршрут не задан, на повторителе мигает лампочка', next: red-permit}
  no-route:
    kind: ask
    text: Проверьте на пульте стрелки, участки и враждебные маршруты.
    why: Всё это проверяет главное сигнальное реле ГС.
    source: 9.17.1
    place: metro-panel
    answers:
      point: {text: Нет контроля ходовой или охранной стрелки, next: point}
      occupied: {text: Свободный участок показывает занятость, next: track}
      hostile: {text: Задан враждебный маршрут или идёт разделка, next: hostile}
      none: {text: Всё в порядке, next: main-permit}
  point:
    kind: ask
    text: Уточните по документации схему этой стрелки.
    why: У двух схем разные контрольные цепи.
    source: '9.8'
    reconstructed: true
    place: metro-panel
    answers:
      seven: {text: Семипроводная, next: seven}
      nine: {text: Девятипроводная, next: nine}
  seven: {kind: call, graph: metro-points-7-wire, at: lost, next: help}
  nine: {kind: call, graph: metro-points-9-wire, at: lost, next: help}
  track: {kind: call, graph: metro-track, next: help}
  hostile:
    kind: cause
    text: Маршрут исключён враждебным маршрутом или разделкой
    source: 9.17.1
    remedy: Дождитесь размыкания и задайте маршрут снова.
    who: ДСЦП
    place: metro-panel
    next: panel
  main-permit: {kind: call, graph: metro-consent, next: main-relay}
  main-relay:
    kind: cause
    text: Отказ наборной группы или цепи реле ГС
    source: 9.17.1; 12.1
    reconstructed: true
    remedy: Посмотрите на контрольном табло, встаёт ли ГС, и пройдите его цепь по схеме. До ремонта стрелки переводят индивидуально, поезда идут по пригласительному сигналу.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  dropped:
    kind: ask
    text: Посмотрите, осталась ли на пульте причина перекрытия.
    why: После кратковременного отказа светофор сам не откроется.
    source: 9.17.4; 9.19
    place: metro-panel
    answers:
      point: {text: Стрелка без контроля, next: point}
      occupied: {text: Участок маршрута занят без поезда, next: track}
      kgu: {text: Мигает красная лампа КГУ, next: kgu}
      none: {text: 'Полоса есть, всё восстановилось', next: repeat-permit}
  kgu: {kind: call, graph: metro-detectors, at: kgu, next: help}
  repeat-permit:
    kind: gate
    text: Убедитесь, что поезд по маршруту не движется, и получите разрешение диспетчера отменить или разделать маршрут.
    why: Светофор откроется только после нового задания, а для этого стрелки придётся разомкнуть.
    caution: Если стрелка теряла контроль под составом, сначала исключите взрез.
    source: 9.17.4; 12.1
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    next: no-repeat
    refused: traffic
  no-repeat:
    kind: cause
    text: Противоповторное реле не даёт светофору открыться после кратковременного отказа
    detail: Так бывает только при окончательно замкнутом маршруте и без авторежима.
    source: 9.17.4
    remedy: Отмените маршрут кнопками ГОК, ОМОК и маршрутной или разделайте его кнопками ОИРК и ИРК, затем задайте снова.
    remedy_source: 9.17.4
    who: ДСЦП
    disturbs: true
    place: metro-panel
    next: traffic
  traffic:
    kind: ask
    text: Узнайте у ДСЦП, ждёт ли поезд у закрытого светофора.
    why: До ремонта поезда идут по пригласительному сигналу.
    source: 9.19; 9.21
    place: metro-panel
    answers:
      waiting: {text: Ждёт, next: invite-permit}
      nobody: {text: Нет, next: permit}
  invite-permit:
    kind: gate
    text: Убедитесь, что условия для пригласительного сигнала выполнены, и диспетчер его разрешил.
    detail: Ходовые стрелки имеют контроль; охранные сигнал не проверяет. Авторежимы отменены, кроме входных светофоров первой части маршрута приёма. Ложно занятые секции проверены на месте. Ошибочный перевод стрелок и враждебные маршруты исключены колпачками.
    why: По нему поезд часто идёт по незамкнутым стрелкам, и враждебные маршруты не исключены.
    source: '9.21'
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    next: invite
    refused: permit
  invite:
    kind: act
    text: Попросите ДСЦП включить пригласительный сигнал для этого поезда.
    caution: Если светофор не открылся не из-за лампы, скоба автостопа остаётся в заграждающем положении.
    detail: У светофоров на главный станционный путь в неправильном направлении пригласительного сигнала нет.
    source: '9.21'
    who: ДСЦП
    place: metro-panel
    disturbs: true
    next: permit
  permit: {kind: call, graph: metro-consent, next: arm}
  arm:
    kind: ask
    text: При заданном маршруте посмотрите на скобу автостопа и огонь светофора.
    detail: Если светофор погашен, на повторителе мигает лампочка самого разрешающего показания. Если включился красный, лампочка разрешающего огня просто гаснет.
    why: Разрешающий огонь включается только после того, как скоба легла.
    source: 9.19; 9.20; 9.21
    place: signal
    minutes: 2
    answers:
      up: {text: 'Скоба стоит вертикально, горит красный', next: control-relay}
      dark: {text: 'Скоба лежит, светофор погашен', next: lamp}
      red: {text: 'Скоба лежит, горит красный', next: commutator}
      yellow: {text: 'Скоба лежит, вместо зелёного жёлтый', next: green-lamp}
      other-yellow: {text: 'Скоба лежит, горит жёлтый от красно-жёлтого показания', next: yellow-lamp}
  control-relay:
    kind: ask
    text: При заданном маршруте посмотрите на реле СУ и линейное реле светофора.
    why: На пульте отказ СУ и отказ автостопа выглядят одинаково.
    source: 9.19; 9.20
    place: relay-room
    minutes: 2
    answers:
      su-down: {text: СУ без тока, next: su}
      line-down: {text: 'СУ под током, линейное без тока', next: line-relay}
      up: {text: Оба под током, next: drive}
  su:
    kind: cause
    text: Неисправна цепь возбуждения реле СУ
    source: '9.19'
    remedy: Проверьте фронтовой контакт ГС, тыловые контакты замыкающих реле, контакты свободности участков и само СУ.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  line-relay:
    kind: cause
    text: Не встаёт линейное реле
    source: '9.20'
    reconstructed: true
    remedy: Проверьте контакт СУ, линейную цепь и обмотку реле.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  drive:
    kind: measure
    text: При заданном маршруте измерьте напряжение на электроприводе автостопа.
    why: Так цепь управления отделяется от самого автостопа.
    caution: Скоба и груз могут прийти в движение.
    source: 2.2.1; 9.20
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: metro.stop-drive
    minutes: 3
    low: drive-feed
    ok: linkage
    high: linkage
  drive-feed:
    kind: cause
    text: Автостоп не получает питания
    source: '9.20'
    reconstructed: true
    remedy: Проверьте предохранитель, кабель и контакты линейного или включающего автостопного реле.
    who: ШН
    place: signal
    disturbs: true
    next: help
  linkage:
    kind: ask
    text: Посмотрите на привод и гарнитуру, пока ДСЦП задаёт маршрут.
    why: Скоба сама встаёт в заграждающее положение и при отказе привода, и при разрыве связи с ним.
    source: 2.2.1
    place: signal
    minutes: 3
    answers:
      turns: {text: 'Привод работает, а скоба стоит', next: linkage-broken}
      still: {text: Привод не идёт, next: drive-failed}
  linkage-broken:
    kind: cause
    text: Нарушена связь скобы автостопа с гарнитурой
    caution: Не закрепляйте скобу в разрешающем положении.
    source: 2.2.1; 9.20
    remedy: Восстановите тяги и крепления.
    who: ШН
    place: signal
    disturbs: true
    next: help
  drive-failed:
    kind: cause
    text: Неисправен электропривод автостопа
    caution: Не закрепляйте скобу в разрешающем положении.
    source: 2.2.1; 9.20
    remedy: Исключите заедание гарнитуры. Отремонтируйте или замените привод.
    who: ШН
    spares: [Электропривод автостопа]
    place: signal
    disturbs: true
    next: help
  commutator:
    kind: measure
    text: Измерьте напряжение на лампе разрешающего огня, пока ДСЦП задаёт маршрут.
    detail: Если схема сама переключает светофор на красный, напряжение появится лишь ненадолго.
    why: Красный при лежащей скобе даёт и перегоревшая лампа, и коммутатор автостопа.
    source: 2.2.1; 9.20
    reconstructed: true
    place: signal
    instrument: Вольтметр переменного тока
    norm: metro.lamp-voltage
    minutes: 3
    low: commutator-open
    ok: lamp
    high: lamp
  commutator-open:
    kind: cause
    text: Цепь разрешающего огня не замыкается через коммутатор автостопа
    caution: Не ставьте перемычку на контакты коммутатора.
    source: 2.2.1
    reconstructed: true
    remedy: Проверьте коммутатор, затем огневое реле и провода огня.
    who: ШН
    place: signal
    disturbs: true
    next: help
  lamp:
    kind: cause
    text: Перегорела лампа разрешающего огня
    detail: На линиях с АЛС-АРС коды при этом подаются как обычно. О погасшем синем огне предупреждают машинистов (п. 8.6).
    source: '9.20'
    remedy: Замените лампу. Если она цела, проверьте патрон, провода и огневое реле.
    who: ШН
    spares: [Светофорная лампа]
    place: signal
    disturbs: true
    next: help
  green-lamp:
    kind: cause
    text: Перегорела лампа зелёного огня
    source: '9.20'
    remedy: Убедитесь, что по поездной обстановке должен гореть зелёный, и замените лампу.
    who: ШН
    spares: [Светофорная лампа]
    place: signal
    disturbs: true
    next: help
  yellow-lamp:
    kind: cause
    text: Перегорела лампа жёлтого огня
    source: '9.20'
    remedy: Замените лампу.
    who: ШН
    spares: [Светофорная лампа]
    place: signal
    disturbs: true
    next: help
  red-permit: {kind: call, graph: metro-consent, next: red-lamp}
  red-lamp:
    kind: cause
    text: Перегорела лампа красного огня
    source: '9.20'
    remedy: Сообщите диспетчеру, что светофор погашен, и замените лампу. Если красный горит, проверьте его огневое реле.
    who: ШН
    retest: Красный огонь должен гореть, а лампочка повторителя — не мигать.
    spares: [Светофорная лампа]
    place: signal
    disturbs: true
    next: help
  struck: {kind: call, graph: metro-consent, next: stop-kind}
  stop-kind:
    kind: ask
    text: Выясните, какой автостоп сработал или не сработал.
    detail: Электромеханический стоит перед светофором, на подходе к станции — до 20 м от него, у маневровых на путях оборота и отстоя — в 0,7–1,0 м за изолирующим стыком. Инерционный ставят перед упорами и на главных путях станций.
    why: Электромеханический зависит от светофора, инерционный — от скорости.
    source: 2.2; 2.2.2
    place: rails
    minutes: 2
    answers:
      driven: {text: Электромеханический, next: follows}
      inertial: {text: Инерционный, next: swing}
  follows:
    kind: ask
    text: Сверьте положение скобы с огнём, пока ДСЦП открывает и закрывает светофор.
    why: При запрещающем огне скоба стоит вертикально, при разрешающем лежит.
    source: 2.2.1
    reconstructed: true
    disturbs: true
    place: signal
    minutes: 3
    answers:
      right: {text: Совпадает, next: offset}
      wrong: {text: Не совпадает или скоба не доходит до конца, next: unsafe}
  unsafe:
    kind: escalate
    text: Положение скобы не соответствует светофору. Это опасный отказ.
    source: 2.2.1
    reconstructed: true
    tell: Светофор, его огонь и положение скобы. До проверки гарнитуры, груза и коммутатора на автостоп полагаться нельзя.
    who: Поездной диспетчер немедленно, затем ЦДПШ и ШНС
  swing:
    kind: ask
    text: Отклоните скобу и отпустите.
    why: Груз должен вернуть её в вертикальное положение после нескольких качаний.
    source: 2.2.2
    reconstructed: true
    place: rails
    minutes: 2
    disturbs: true
    answers:
      free: {text: Качается свободно и возвращается, next: offset}
      binds: {text: 'Заедает, или груз сбит', next: binds}
  binds:
    kind: cause
    text: Заедает ось или нарушен груз инерционного автостопа
    source: 2.2.2
    reconstructed: true
    remedy: 'Очистите ось и поставьте груз по проекту: от его массы зависит скорость срабатывания.'
    who: ШН
    retest: Скоба должна свободно качаться и сама вставать вертикально.
    place: rails
    disturbs: true
    next: help
  offset:
    kind: measure
    text: Измерьте расстояние от внутренней грани головки правого рельса до скобы.
    why: Смещённая скоба не встретит скобу срывного клапана.
    source: '2.2'
    place: rails
    instrument: Шаблон или линейка
    norm: metro.stop-offset
    minutes: 3
    low: misplaced
    ok: height
    high: misplaced
  height:
    kind: measure
    text: Измерьте возвышение скобы в заграждающем положении над головками рельсов.
    why: От него зависит зацепление со скобой поезда.
    source: '2.2'
    place: rails
    instrument: Шаблон или линейка
    norm: metro.stop-height
    minutes: 3
    low: misplaced
    ok: train-side
    high: misplaced
  misplaced:
    kind: cause
    text: Скоба автостопа установлена не по размерам
    source: '2.2'
    remedy: Отрегулируйте и закрепите её.
    who: ШН
    retest: Повторите оба измерения и проверьте ход скобы.
    place: rails
    disturbs: true
    next: help
  train-side:
    kind: escalate
    text: Путевая скоба в норме. Остаются скорость поезда, проезд запрещающего огня и поездной автостоп.
    source: 2.2; 2.2.2
    reconstructed: true
    tell: Номер поезда, место и размеры скобы. Нужно проверить срывной клапан и УАВА, а у инерционного автостопа — скорость прохода.
    who: Поездной диспетчер, электродепо
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
