id: metro-points-friction
title: 'Метро: стрелка работает на фрикцию'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Двигатель вращается, а остряки стоят. Красная лампочка горит ровно, через 7–8 с от начала перевода звонит звонок.
order: 92
retest: Включите привод, если опускали заслонку. Вместе с ДСЦП переведите стрелку в оба положения и сверьте контроль с остряками. Если отключали монтаж, выполните все проверки п. 9.12.1 пособия на основной и резервной схемах и запишите их в Журнал осмотра.
changes:
  kv:
    title: Нажата кнопка КВ
    do: Попросите ДСЦП нажать кнопку КВ этой стрелки.
    undo: Убедитесь, что люди отошли от остряков, и попросите ДСЦП вернуть кнопку КВ. Если стрелка осталась неисправной, оставьте её выключенной и передайте под запись в Журнале осмотра.
    why: Кнопка отключает двигатель и не даёт перевести стрелку во время осмотра.
    source: 9.5.2
    place: metro-panel
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: retry}
  retry:
    kind: ask
    text: Попросите ДСЦП вернуть стрелку и 2–3 раза перевести её индивидуально. Запомните ток по амперметру.
    why: Случайная помеха может выпасть, а ток понадобится дальше.
    source: 9.5.2; 12.3.2
    who: ДСЦП
    place: metro-panel
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      works: {text: Стрелка перевелась, next: passing}
      same: {text: Снова работает на фрикцию, next: kv-permit}
  passing:
    kind: cause
    text: Временная помеха ходу остряков
    source: 9.5.2
    reconstructed: true
    remedy: Осмотрите стрелку и уберите то, что могло попасть между остряком и рамным рельсом.
    who: ШН, служба пути
    place: point
    next: kv-permit
  kv-permit:
    kind: gate
    text: Доложите поездному диспетчеру и получите разрешение отключить двигатель кнопкой КВ. Известите ЦДПШ.
    why: Двигатель надо остановить до осмотра, а кнопка выключает стрелку из централизации.
    erratum: В перечне действий при фрикции (12.3.2) кнопка КВ названа без разрешения диспетчера. Его требует п. 9.5.2, и здесь оно обязательно.
    source: 9.5.2
    place: metro-panel
    minutes: 1
    grants: kv-allowed
    signed_by: Кто разрешил (ДЦХ)
    next: kv
  kv: {kind: act, makes: kv, needs: [kv-allowed], who: ДСЦП, next: inspect}
  inspect:
    kind: ask
    text: Осмотрите остряки и тяги.
    why: Фрикцию вызывают помеха, разъединение остряков или слабая муфта.
    source: 9.5.2
    place: point
    minutes: 5
    needs: [kv]
    answers:
      obstacle: {text: Остряку что-то мешает, next: obstacle}
      apart: {text: Остряки разъединены, next: apart}
      home: {text: Остряки дошли до конца и заперты, next: kv-off}
      none: {text: 'Не дошли, помехи не видно', next: current}
  current:
    kind: ask
    text: Сравните ток, который был при фрикции, с током обычного перевода.
    why: Препятствие повышает ток, а проскальзывающая муфта снижает.
    source: 9.5.2; 12.3.1
    place: metro-panel
    answers:
      high: {text: 'Больше обычного, примерно на 10–30 %', next: obstacle}
      low: {text: Меньше обычного, next: clutch}
  obstacle:
    kind: cause
    text: 'Фрикция: внешнее препятствие ходу остряка'
    source: 9.5.2; 12.3.1
    remedy: Найдите и устраните помеху. Если её не видно, вместе со службой пути найдите место заедания, переводя стрелку курбелем.
    who: ШН, служба пути
    place: point
    disturbs: true
    needs: [not-trailed]
    undoes: kv
    next: crank
  apart:
    kind: cause
    text: 'Фрикция: остряки разъединены'
    source: 9.5.2; 9.11.1
    remedy: Прекратите движение по стрелке и восстановите связь остряков. Для движения до ремонта служба пути должна их зашить.
    who: Служба пути и ШН
    place: point
    disturbs: true
    undoes: kv
    next: help
  clutch:
    kind: cause
    text: 'Фрикция: муфта затянута слабо'
    source: 9.5.2; 12.3.1
    remedy: Отрегулируйте сжатие дисков по технологической карте привода.
    who: ШН
    place: point
    disturbs: true
    undoes: kv
    next: crank
  crank: {kind: call, graph: metro-points-crank, at: needed, next: help}
  kv-off: {kind: act, undoes: kv, next: return}
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
