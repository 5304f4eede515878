id: ebilock-relay-controller
title: "EBILock 950: релейный ОК и контакты"
family: ebilock
covers: [ebilock.relay-controller]
provenance: manual
about: Следует тексту разделов 11.3.10.1 и 11.3.10.4 (в нашем экземпляре у второго номер 11.4.10.4). Величины напряжений Сборник не называет, берите их из проекта.
order: 35
symptoms:
  - {text: "Приказ дан, а интерфейсное реле не встаёт под ток", start: permit-relay}
  - {text: На АРМ нет информации от контакта реле, start: permit-contact}
keywords: [Эбилок, МПЦ, релейный контроллер, SRC, CCM, КП, КМ, не притягивает реле, не виден контакт, увязка]
retest: Вместе с ДСП проверьте, что реле срабатывает по приказу, а АРМ верно показывает оба состояния его контакта.
repairs_disturb: true
changes:
  contact-off:
    title: Цепь контакта отключена от ОК
    do: Отключите провода этого контакта от клемм ОК. Пометьте их.
    undo: Подключите провода контакта к прежним клеммам ОК.
    why: Без импульсов опроса омметр покажет только саму цепь.
    reconstructed: true
    place: computer-room
start: what
nodes:
  what:
    kind: ask
    text: Что не работает?
    why: Реле включает плата SRC, а контакты опрашивает плата CCM или MOT.
    source: "11.3.10.1, 11.3.10.4"
    place: workstation
    minutes: 0.5
    tool: alarms
    answers:
      relay: {text: Реле не встаёт под ток по приказу, next: permit-relay}
      contact: {text: Нет информации от контакта, next: permit-contact}
      code: {text: ОК даёт код сбоя, next: self-test}
      no-link: {text: Нет связи с ОК, next: controller}
  self-test: {kind: call, graph: ebilock-self-test, at: relay-code}
  controller: {kind: call, graph: ebilock-controller}

  permit-relay: {kind: call, graph: ebilock-permission, next: output}
  output:
    kind: ask
    text: При действующем приказе проверьте напряжение на выходных клеммах ОК, к которым подключено реле.
    detail: Сначала убедитесь по АРМ, что выполнены все условия включения реле.
    why: Так контроллер отделяется от реле и проводов к нему.
    source: "11.3.10.4"
    place: computer-room
    instrument: Вольтметр
    who: ШН
    minutes: 3
    answers:
      present: {text: Напряжение есть, next: coil}
      absent: {text: Напряжения нет, next: input}
  coil:
    kind: ask
    text: Проверьте напряжение на обмотке реле.
    why: ОК выход включил, остаются провода и само реле.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр
    minutes: 3
    answers:
      present: {text: Напряжение есть, next: relay}
      absent: {text: Напряжения нет, next: wires}
  relay:
    kind: cause
    text: Неисправно интерфейсное реле или его розетка
    reconstructed: true
    remedy: Проверьте розетку и полярность на обмотке, замените реле.
    forms: [apparatus]
    who: ШН
    place: relay-room
    minutes: 10
    next: input
  wires:
    kind: cause
    text: Повреждены провода между ОК и реле
    source: "11.6"
    remedy: Найдите место, где пропадает напряжение, и восстановите цепь.
    who: ШН
    place: relay-room
    minutes: 20
    next: coil
  input:
    kind: ask
    text: Проверьте напряжение на входных клеммах релейного ОК.
    why: Без питания на входе выход не включится и у исправной платы.
    source: "11.3.10.4"
    place: computer-room
    instrument: Вольтметр
    who: ШН
    minutes: 2
    answers:
      present: {text: Напряжение есть, next: poles}
      absent: {text: Напряжения нет, next: fuse}
  fuse:
    kind: ask
    text: Проверьте предохранитель в цепи питания этого ОК.
    why: Если он цел, напряжение пропадает раньше.
    source: "11.3.10.4"
    place: computer-room
    who: ШН
    answers:
      blown: {text: Перегорел, next: fuse-blown}
      whole: {text: Цел, next: poles}
  fuse-blown:
    kind: cause
    text: Перегорел предохранитель релейного ОК
    caution: Если новый сгорит, третий не ставьте, пока не найдёте замыкание.
    source: "11.3.10.4"
    remedy: Убедитесь, что замыкания нет, и поставьте предохранитель проектного типа и номинала.
    forms: [fuse]
    who: ШН
    place: computer-room
    minutes: 5
    next: poles
  poles:
    kind: ask
    text: Проверьте напряжение на проводах КП и КМ.
    why: Плату меняют, только когда есть все напряжения и целы предохранители.
    source: "11.3.10.4"
    place: computer-room
    instrument: Вольтметр постоянного тока
    who: ШН
    minutes: 2
    answers:
      present: {text: "Есть, и на входе ОК тоже", next: src}
      not-reaching: {text: "Есть, а на входе ОК нет", next: feed-wire}
      absent: {text: Напряжения нет, next: no-poles}
  feed-wire:
    kind: cause
    text: Обрыв или замыкание в цепи питания перед входом ОК
    reconstructed: true
    remedy: Пройдите цепь по схеме от источника через предохранитель до клемм ОК и восстановите её.
    who: ШН
    place: computer-room
    minutes: 15
    next: input
  no-poles:
    kind: cause
    text: Нет питания на проводах КП и КМ
    source: "11.3.10.4"
    remedy: Проследите их по схеме до источника и восстановите цепь.
    who: ШН
    place: computer-room
    minutes: 15
    next: source
  source: {kind: call, graph: ebilock-power, at: source}
  src:
    kind: cause
    text: Неисправна плата SRC
    source: "11.3.10.4"
    remedy: Убедитесь, что предохранители ОК целы, и замените плату SRC.
    remedy_source: "11.3.10.4"
    spares: [Плата SRC]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    next: further
  further: {kind: call, graph: ebilock-controller, at: seating}

  permit-contact: {kind: call, graph: ebilock-permission, next: steady}
  steady:
    kind: ask
    text: Когда контакт должен быть замкнут, подключите омметр к его клеммам на ОК и последите за показанием.
    detail: Плата CCM или MOT опрашивает контакт короткими импульсами.
    why: Замкнутым контакт считается только при устойчивом показании.
    source: "11.3.10.1"
    place: computer-room
    instrument: Омметр
    who: ШН
    minutes: 3
    disturbs: true
    answers:
      steady: {text: Показание устойчиво, next: resistance}
      jumping: {text: Показание скачет, next: lift}
  resistance:
    kind: measure
    text: Введите сопротивление, которое показывает омметр.
    detail: Нужно меньше 10 Ом. Ровно 10 Ом — уже повод проверить цепь.
    why: Если цепь замкнута на самих клеммах, её не видит контроллер.
    source: "11.3.10.1"
    place: computer-room
    instrument: Омметр
    who: ШН
    norm: ebilock.contact
    ok: reader
    high: lift
  reader:
    kind: cause
    text: Контакт замкнут, но плата CCM или MOT его не читает
    source: "11.3.10.1, 11.6"
    reconstructed: true
    remedy: Проверьте разъём платы, к которой по проекту подключён контакт. Если он исправен, замените плату.
    spares: [Плата CCM с ПЗУ для этого ОК или плата MOT]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    next: further
  lift: {kind: act, makes: contact-off, minutes: 2, next: at-relay}
  at-relay:
    kind: ask
    text: Посмотрите на якорь реле и измерьте сопротивление прямо на выводах контакта.
    caution: Не ставьте на контакт перемычку. Реле может верно показывать занятость или отказ своей цепи.
    why: Так контакт отделяется от проводов к нему.
    reconstructed: true
    place: relay-room
    instrument: Омметр
    minutes: 5
    needs: [contact-off]
    answers:
      closed: {text: На выводах контакт надёжно замкнут, next: contact-wires}
      poor: {text: "Якорь в нужном положении, а контакта нет", next: bad-contact}
      other-state: {text: Якорь в другом положении, next: contact-back}
  contact-wires:
    kind: cause
    text: Повреждены провода между ОК и контактом
    source: "11.6"
    remedy: Прозвоните их по участкам и восстановите цепь.
    who: ШН
    place: relay-room
    minutes: 20
    undoes: contact-off
    next: steady
  bad-contact:
    kind: cause
    text: Контакт реле не замыкает цепь
    source: "11.3.10.1"
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    forms: [apparatus]
    who: ШН
    place: relay-room
    minutes: 10
    undoes: contact-off
    next: steady
  contact-back: {kind: act, undoes: contact-off, next: own-circuit}
  own-circuit:
    kind: escalate
    text: ОК верно показывает положение реле. Причину ищите в схеме самого реле.
    detail: Для путевого реле откройте алгоритм по рельсовым цепям.
    reconstructed: true
    who: ДСП, диспетчер ШЧ
    tell: Какое реле, в каком оно положении и в каком должно быть.
