id: metro-points-detection
title: 'Метро: стрелка без контроля'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: 'Общая часть поиска: повторные переводы, резервный комплект, осмотр, курбель и макет. Измерения в контрольной цепи у каждой схемы свои.'
order: 92
retest: Включите привод, если опускали заслонку. Вместе с ДСЦП переведите стрелку в оба положения и сверьте контроль с остряками. Если отключали монтаж, выполните все проверки п. 9.12.1 пособия на основной и резервной схемах и запишите их в Журнал осмотра.
changes:
  reserve:
    title: Стрелка на резервном комплекте
    do: Попросите ДСЦП распломбировать и нажать кнопку резервного комплекта этой стрелки. Должна загореться его красная лампочка.
    undo: Попросите ДСЦП отключить резервный комплект общей кнопкой; опломбируйте кнопку включения. Если ремонт не закончен, а стрелка работает только на резерве, оставьте его и передайте под запись в Журнале осмотра.
    why: Резерв заменяет пусковые реле, предохранители и коммутацию рабочей цепи, питание контрольной цепи. Кнопки, управляющие и контрольные реле, кабель и привод остаются прежними.
    source: '9.10'
    place: metro-panel
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: retry}
  retry:
    kind: ask
    text: Попросите ДСЦП несколько раз перевести стрелку индивидуально из положения в положение.
    detail: 'Если стрелка замкнута, маршрут сначала разделывают: при потере контроля он сам не размыкается.'
    why: Контроль может восстановиться. Если нет, ДСЦП докладывает ДЦХ и ЦДПШ.
    source: 9.5.3; 9.5.4; 9.9.5; 12.3.2, п. 3
    who: ДСЦП
    place: metro-panel
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      works: {text: Контроль появился, next: passing}
      same: {text: Контроля нет, next: dark-reserve}
  passing:
    kind: cause
    text: Неустойчивый контроль стрелки
    source: 9.9.5
    reconstructed: true
    remedy: 'Осмотрите автопереключатель, линейки и прилегание остряка: отказ может повториться.'
    who: ШН
    place: point
    disturbs: true
    next: dark-reserve
  dark-reserve:
    kind: gate
    text: Получите через ДСЦП разрешение поездного диспетчера включить резервный комплект.
    why: 'Его кнопка опломбирована. Комплект один на все однотипные стрелки: если он занят, включить его нельзя.'
    source: 9.10; 12.1
    place: metro-panel
    minutes: 1
    grants: reserve-allowed
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разрешения нет или комплект занят
    next: dark-reserve-on
    refused: dark-no-reserve
  dark-reserve-on: {kind: act, makes: reserve, needs: [reserve-allowed], who: ДСЦП, next: dark-on-reserve}
  dark-on-reserve:
    kind: ask
    text: Посмотрите на контроль стрелки. Если его нет, попросите ДСЦП перевести её на резервном комплекте.
    why: Если резерв помог, отказ в той части схемы, которую он заменил.
    source: 9.9.5; 12.3.2, п. 4
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, reserve]
    answers:
      works: {text: Контроль есть, next: main-set}
      same: {text: Ничего не изменилось, next: dark-reserve-off}
  dark-reserve-off: {kind: act, undoes: reserve, next: inspect}
  dark-no-reserve:
    kind: act
    text: Осмотрите предохранители и реле основного комплекта стрелки. Без пробы на резерве он остаётся под подозрением, что бы ни показали следующие шаги.
    reconstructed: true
    who: ШН
    place: relay-room
    minutes: 3
    next: inspect
  main-set:
    kind: cause
    text: Отказ контрольной цепи в основном комплекте
    source: 9.9.5; 9.10; 12.3.1, пп. 5, 6
    remedy: Проверьте контрольные предохранители, стрелочный трансформатор с конденсатором и тыловые контакты НС. Замените отказавшее.
    who: ШН
    spares: [Предохранитель того же номинала, Стрелочный трансформатор, Реле НС]
    place: relay-room
    disturbs: true
    undoes: reserve
    next: help
  inspect:
    kind: ask
    text: Осмотрите остряки и контрольные тяги. Проверьте зазор у прижатого остряка.
    why: Автопереключатель даёт контроль, только когда остряк заперт и обе линейки прошли весь путь.
    caution: Договоритесь с ДСЦП, что во время осмотра стрелку не переводят.
    source: 9.5.3; 9.5.4; 12.3.2, п. 6
    place: point
    instrument: Шаблон 4 мм
    minutes: 5
    answers:
      gap: {text: Остряк не дошёл или отстаёт на 4 мм и более, next: gap}
      apart: {text: Остряки разъединены, next: apart}
      rod-off: {text: Контрольная тяга отсоединилась, next: rod-off}
      rod-bent: {text: Контрольная тяга погнута, next: rod-bent}
      none: {text: 'Всё цело, остряк прилегает', next: machine}
  machine:
    kind: ask
    text: Откройте привод и посмотрите, заперт ли шибер и переключился ли автопереключатель.
    why: Так механический отказ привода отделяется от электрического.
    source: 9.5.3; 9.5.4
    place: point
    minutes: 3
    answers:
      stuck: {text: Шибер не заперт или рычаг не запал в вырезы линеек, next: mechanism}
      switched: {text: 'Заперт, автопереключатель переключился', next: crank}
  gap:
    kind: cause
    text: Остряк не прилегает к рамному рельсу и не заперт
    caution: Не добивайтесь контроля регулировкой линеек при таком зазоре.
    source: 9.5.3; 9.5.4
    remedy: Уберите помеху и вместе со службой пути восстановите прилегание.
    who: ШН, служба пути
    place: point
    disturbs: true
    next: crank
  apart:
    kind: cause
    text: Остряки разъединены
    source: 9.5.3; 9.5.4
    remedy: Прекратите движение и восстановите связь остряков. Для движения до ремонта их зашивает служба пути.
    who: Служба пути и ШН
    place: point
    disturbs: true
    next: traffic
  rod-off:
    kind: cause
    text: Контрольная тяга отсоединилась от остряка или линейки
    source: 9.5.4
    remedy: Восстановите и законтрите крепление.
    who: ШН
    place: point
    disturbs: true
    next: crank
  rod-bent:
    kind: cause
    text: Деформирована контрольная тяга
    source: 9.5.4
    remedy: 'Выясните, чем она погнута: так бывает и при взрезе. Замените тягу и отрегулируйте линейки.'
    who: ШН
    place: point
    disturbs: true
    next: crank
  mechanism:
    kind: cause
    text: Неисправен механизм привода
    source: 9.5.3; 9.5.4
    remedy: Проверьте запирание шибера, рычаги и пружину автопереключателя, положение вырезов линеек. Замените узел или привод.
    who: ШН
    place: point
    disturbs: true
    next: crank
  crank: {kind: call, graph: metro-points-crank, at: needed, next: traffic}
  traffic:
    kind: ask
    text: Узнайте у ДСЦП, нужно ли до ремонта пропускать поезда по сигналам.
    why: Без контроля стрелки не задать маршрут, а по ходовой стрелке не включить и пригласительный сигнал.
    source: 9.9.5; 12.3.2, п. 7
    place: metro-panel
    answers:
      search: {text: 'Нет: ищем отказ дальше', next: return}
      maket: {text: 'Нужно: ставим стрелку на макет', next: maket}
  maket: {kind: call, graph: metro-points-maket, at: allowed, next: return}
  help:
    kind: escalate
    text: Причина не найдена. Неисправным устройством пользоваться нельзя.
    source: '12.1'
    tell: Что отказало, индикацию на пульте-табло, результаты проверок, какие кнопки распломбированы и нажаты.
    who: Сменный инженер ЦДПШ, ШНС, поездной диспетчер
