id: ebilock-controller
title: "EBILock 950: общий отказ объектного контроллера"
family: ebilock
covers: [ebilock.signal-controller, ebilock.point-controller, ebilock.relay-controller]
provenance: reconstructed
about: От трёх диаграмм раздела 11.6 в нашем экземпляре Сборника остались только списки причин и признаков, одинаковые для всех ОК. Причины взяты из них, а порядок проверок восстановлен. Значения светодиодов Сборник не объясняет.
order: 36
symptoms:
  - Нет связи с одним объектным контроллером
keywords: [Эбилок, МПЦ, ОК не отвечает, CCM, ССМ, сабрек, полка, задняя панель, отказ контроллера]
retest: ОК на связи и не даёт алармов. Вместе с ДСП проверьте управление и контроль каждого его объекта, а стрелку переводите, только исключив взрез.
repairs_disturb: true
changes:
  object-off:
    title: Объект отключён от ОК
    do: Отключите от ОК провода его светофора, привода или реле. Пометьте каждый и убедитесь, что напряжения на них нет.
    undo: Подключите провода объекта к прежним клеммам ОК.
    why: Прозванивают только обесточенные жилы.
    caution: Светофор погаснет, а стрелка потеряет контроль. На выходах ОК бывает опасное напряжение.
    place: computer-room
start: permit
nodes:
  permit: {kind: call, graph: ebilock-permission, next: lights}
  lights:
    kind: ask
    text: Посмотрите на светодиоды передней панели ОК и на автоматы его питания.
    why: Так отказ питания отделяется от отказа плат.
    source: "11.6"
    place: computer-room
    minutes: 2
    answers:
      dark: {text: Светодиоды погашены или автомат выключен, next: supply}
      lit: {text: Питание есть, next: neighbours}
      recovered: {text: ОК уже работает как обычно, next: history}
  supply: {kind: call, graph: ebilock-power, at: source, next: seating}
  neighbours:
    kind: ask
    text: Посмотрите на АРМ ШН, на связи ли другие ОК этого концентратора.
    why: Если молчат все, дело в концентраторе или петле.
    place: workstation
    answers:
      alone: {text: Отказал только этот, next: restart}
      all: {text: Нет связи со всеми, next: loop}
    cannot: restart
  loop: {kind: call, graph: ebilock-loop, at: concentrators}
  restart:
    kind: ask
    text: Перезапустите ОК его кнопкой на плате OCT.
    detail: Отдельные коды при запуске — обычное дело. Важны те, что повторятся в течение часа.
    why: Сбой от помехи или провала питания снимается перезапуском.
    source: "11.3.10.2.2"
    place: computer-room
    minutes: 2
    disturbs: true
    answers:
      works: {text: ОК заработал, next: history}
      same: {text: Отказ остался, next: seating}
    cannot: seating
  history:
    kind: ask
    text: Посмотрите на АРМ ШН события за минуту отказа.
    why: Исправный ОК сбивают помехи и короткие провалы питания.
    source: "11.6"
    place: workstation
    minutes: 3
    answers:
      power: {text: Есть алармы питания или перезапуск соседних ОК, next: dip}
      nothing: {text: Сбой только у этого ОК, next: noise}
      again: {text: За последний час он не первый, next: seating}
  dip:
    kind: cause
    text: Кратковременно пропадало питание ОК
    source: "11.6"
    remedy: Выясните по алармам, какая линия отключалась, и проверьте её автоматы и клеммы.
    who: ШН
    place: power-room
    next: seating
  noise:
    kind: cause
    text: Вероятнее всего, ОК сбила помеха
    source: "11.6"
    remedy: Наблюдайте за ним час. Если сбой повторится, ищите дальше.
    who: ШН
    place: workstation
    next: seating
  seating:
    kind: ask
    text: Осмотрите крепление плат ОК, их разъёмы и заднюю панель полки.
    why: Плохой контакт выглядит так же, как отказ платы.
    source: "11.6"
    place: computer-room
    minutes: 5
    answers:
      loose: {text: Плата или разъём сидят неплотно, next: loose}
      damaged: {text: Задняя панель повреждена, next: backplane}
      sound: {text: Всё цело и закреплено, next: link}
  loose:
    kind: cause
    text: Плохой контакт платы или разъёма ОК
    remedy: Установите и закрепите их по эксплуатационной документации.
    who: ШН
    place: computer-room
    minutes: 5
    next: link
  link:
    kind: ask
    text: Что сообщает АРМ об этом ОК?
    why: Плата CCM есть в каждом ОК и ведёт обмен, а с объектом работает плата LMP, MOT или SRC.
    source: "11.6"
    place: workstation
    answers:
      silent: {text: С ним нет связи, next: ccm}
      troubled: {text: "Связь есть, сообщает о неисправности", next: lift}
  lift: {kind: act, makes: object-off, who: ШН, minutes: 5, next: cable-test}
  cable-test:
    kind: ask
    text: Проверьте на обрыв и замыкание кабель или провода от ОК до его светофора, привода или реле.
    why: Повреждённая цепь может вывести из строя и новую плату.
    source: "11.6"
    place: computer-room
    instrument: Омметр
    minutes: 15
    needs: [object-off]
    answers:
      damaged: {text: Есть повреждение, next: cable}
      sound: {text: Цепи исправны, next: put-back}
  put-back: {kind: act, undoes: object-off, who: ШН, minutes: 5, next: interface}
  cable:
    kind: cause
    text: Повреждён кабель между ОК и его объектом
    source: "11.6"
    remedy: Найдите место повреждения и восстановите цепь по действующим инструкциям.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: computer-room
    minutes: 60
    undoes: object-off
    next: interface
  interface:
    kind: cause
    text: Неисправна интерфейсная плата — LMP в сигнальном ОК, MOT в стрелочном или SRC в релейном
    source: "11.6"
    remedy: Замените её такой же из ЗИП.
    spares: ["Плата LMP, MOT или SRC того же исполнения"]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    next: ccm
  ccm:
    kind: cause
    text: Неисправна плата CCM
    source: "11.6"
    remedy: Замените её. ПЗУ должно соответствовать проекту этого ОК.
    spares: [Плата CCM с ПЗУ для этого ОК]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    next: backplane
  backplane:
    kind: cause
    text: Неисправна задняя панель полки (сабрека) ОК
    caution: Работа затронет все контроллеры этой полки. Согласуйте её с ДСП отдельно.
    source: "11.6"
    remedy: Сверьте настройки панели с проектом. Замену панели или полки согласуйте с сервисным центром.
    forms: [apparatus]
    who: ШН, сервисный центр
    place: computer-room
    minutes: 60
    next: service
  service:
    kind: escalate
    text: Причина отказа ОК не найдена. Нужен сервисный центр.
    who: Сервисный центр, диспетчер ШЧ
    tell: Адрес и тип ОК, его коды и светодиоды, какие платы заменены, что показала проверка кабеля.
