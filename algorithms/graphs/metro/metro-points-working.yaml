id: metro-points-working
title: 'Метро: рабочая цепь стрелки за постом'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: 'Резервный комплект не помог: остаются общее питание, кабель и привод. Состав цепи дан в пособии, измерения добавлены.'
order: 92
retest: Включите привод, если опускали заслонку. Вместе с ДСЦП переведите стрелку в оба положения и сверьте контроль с остряками. Если отключали монтаж, выполните все проверки п. 9.12.1 пособия на основной и резервной схемах и запишите их в Журнал осмотра.
changes:
  fuses:
    title: Рабочие предохранители стрелки изъяты
    do: Изымите предохранители всех трёх фаз рабочей цепи стрелки. Резервный комплект должен быть отключён от неё.
    undo: 'Если стрелка заперта или её переводят курбелем, снова опустите заслонку. Закройте привод, предупредите людей на стрелке и вставьте рабочие предохранители.'
    why: Так на привод не попадёт рабочее напряжение.
    caution: Контрольная цепь в приводе остаётся под напряжением.
    reconstructed: true
    place: relay-room
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: supply}
  supply:
    kind: measure
    text: Измерьте напряжение между каждой парой фаз рабочего питания стрелок. Введите наименьшее.
    why: Это питание общее для основного и резервного комплектов.
    source: 9.9.3
    reconstructed: true
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: metro.point-supply
    minutes: 3
    low: no-supply
    ok: shutter
    high: shutter
  no-supply:
    kind: cause
    text: Нет фазы рабочего питания стрелок
    source: 9.9.3
    reconstructed: true
    remedy: Проверьте защиту и провода от вводной панели, а в фазе с амперметром и его цепь.
    who: ШН
    place: relay-room
    disturbs: true
    next: help
  shutter:
    kind: ask
    text: Прежде чем брать курбель, посмотрите на курбельную заслонку привода.
    why: Она может опуститься сама и разомкнуть блокировочные контакты. Броска тока тогда нет даже при трёх амперметрах.
    source: 9.9.4
    place: point
    minutes: 2
    answers:
      down: {text: Опущена, next: shutter-down}
      up: {text: Поднята, next: crank}
  shutter-down:
    kind: cause
    text: Опущена курбельная заслонка, блокировочные контакты разомкнуты
    source: 9.9.4; 12.3.1, п. 2
    remedy: Убедитесь, что привод не выключен намеренно. Предупредите ДСЦП, поднимите и закрепите заслонку, включите блокировочные контакты.
    who: ШН
    place: point
    disturbs: true
    next: crank
  crank: {kind: call, graph: metro-points-crank, at: needed, next: isolate}
  isolate:
    kind: gate
    text: Согласуйте с ДСЦП снятие рабочего питания со стрелки на время прозвонки.
    why: Сопротивление измеряют без напряжения, а привод не должен тронуться под руками.
    reconstructed: true
    place: metro-panel
    minutes: 2
    grants: isolation
    signed_by: Кто дал согласие (ДСЦП)
    next: fuses-out
  fuses-out: {kind: act, makes: fuses, needs: [isolation], next: motor}
  motor:
    kind: measure
    text: Убедитесь, что напряжения нет, и измерьте сопротивление между каждой парой выводов двигателя. Введите то, которое отличается от остальных, а если все равны — любое.
    why: У исправного трёхфазного двигателя все три одинаковы.
    source: 9.9.3
    reconstructed: true
    place: point
    instrument: Омметр
    norm: metro.motor-winding
    minutes: 5
    needs: [fuses]
    low: winding
    ok: contacts
    high: winding
  contacts:
    kind: measure
    text: Поднимите заслонку, включите блокировочный контакт и прозвоните каждую фазу от кабельного зажима привода до двигателя. Введите наибольшее сопротивление.
    detail: После курбеля контакт сам не замыкается, его включают под крышкой привода. Путь для нужного направления перевода найдите по схеме.
    why: Здесь стоят блокировочные контакты, а в семипроводной схеме и рабочие контакты автопереключателя.
    source: 9.9.3
    reconstructed: true
    place: point
    instrument: Омметр
    norm: metro.continuity
    minutes: 5
    needs: [fuses]
    low: cores
    ok: cores
    high: contact
  cores:
    kind: measure
    text: Измерьте с кросса сопротивление рабочих проводов через двигатель, попарно. Введите наибольшее.
    detail: Берите пары, замкнутые по схеме при этом положении стрелки.
    why: Привод прозвонен, поэтому обрыв теперь указывает на кабель.
    source: 9.9.3
    reconstructed: true
    place: relay-room
    instrument: Омметр
    norm: metro.working-loop
    minutes: 4
    needs: [fuses]
    low: core
    ok: fuses-in
    high: core
  winding:
    kind: cause
    text: 'Отказ рабочей цепи: обмотка двигателя'
    source: 9.9.3; 12.3.1, п. 4
    remedy: Проверьте выводы и замените двигатель.
    who: ШН
    spares: [Электродвигатель]
    reconstructed: true
    place: point
    disturbs: true
    undoes: fuses
    next: help
  contact:
    kind: cause
    text: 'Отказ рабочей цепи: контакты или монтаж в приводе'
    source: 9.9.3; 12.3.1, п. 4
    remedy: Очистите, отрегулируйте или замените контакт, на котором рвётся фаза.
    who: ШН
    reconstructed: true
    place: point
    disturbs: true
    undoes: fuses
    next: help
  core:
    kind: cause
    text: 'Отказ рабочей цепи: линейный провод'
    detail: При обрыве фазы С единственный амперметр пульта броска не покажет.
    caution: Перепутанные фазы меняют направление перевода.
    source: 9.9.3; 9.9.4; 12.3.1, пп. 2, 4
    remedy: Проверьте зажимы в муфтах, найдите повреждение или перейдите на запасную жилу.
    who: ШН
    reconstructed: true
    place: point
    disturbs: true
    undoes: fuses
    next: help
  fuses-in: {kind: act, undoes: fuses, next: return}
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
