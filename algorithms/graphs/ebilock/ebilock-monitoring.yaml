id: ebilock-monitoring
title: "EBILock 950: канал FEU и связь с УБП"
family: ebilock
covers: [ebilock.monitoring]
provenance: manual
about: Следует тексту разделов 11.3.8 и 11.3.9. Снимков экрана в нашем экземпляре Сборника нет.
order: 42
symptoms:
  - {text: "Нет индикации петель связи, не приходят алармы", start: feu}
  - {text: На АРМ потеряна связь с УБП, start: permit-reboot}
keywords: [Эбилок, МПЦ, FEU, SNMP, мониторинг УБП, ИБП, UPS, бесперебойник, пустое окно алармов]
retest: На АРМ видно состояние петель связи и УБП, алармы приходят.
start: what
nodes:
  what:
    kind: ask
    text: Какие сведения пропали с АРМ?
    why: Петли и алармы идут по каналу FEU, а состояние УБП — через его плату SNMP.
    source: "11.3.8.1, 11.3.9.1"
    place: workstation
    minutes: 0.5
    answers:
      loops: {text: Индикация петель и алармы, next: feu}
      ups: {text: Состояние УБП, next: permit-reboot}
  feu:
    kind: ask
    text: Посмотрите на АРМ ШН значок монитора, который показывает канал FEU.
    detail: На управление движением этот канал не влияет.
    why: По нему ЦП передаёт состояние петель и алармы. Он может восстановиться и сам.
    source: "11.3.8.1"
    place: workstation
    who: ШН
    answers:
      disconnected: {text: Канал отключён, next: feu-down}
      recovered: {text: "Подключён, индикация вернулась", next: feu-blinked}
      connected: {text: "Подключён, а индикации нет", next: processor}
    cannot: feu-down
  feu-down:
    kind: cause
    text: Отключился канал FEU
    source: "11.3.8.1"
    erratum: В конце раздела 11.3.8 повторены действия при потере связи с УБП из 11.3.9. К каналу FEU они здесь не отнесены.
    remedy: На АРМ ШН щёлкните правой кнопкой по значку монитора и дайте команду ОТКЛ, затем ПОДКЛ.
    remedy_source: "11.3.8.1"
    who: ШН
    place: workstation
    next: processor
  feu-blinked:
    kind: cause
    text: Канал FEU отключался и восстановился сам
    source: "11.3.8.1"
    remedy: Ремонт не нужен. Просмотрите состояние петель и контроллеров, так как алармы в это время не показывались.
    who: ШН
    place: workstation
    next: feu-down
  processor: {kind: call, graph: ebilock-processor}
  permit-reboot:
    kind: gate
    text: Согласуйте с ДСП время для перезагрузки его АРМ.
    why: Пока АРМ загружается, ДСП не видит станцию и не может давать команды.
    reconstructed: true
    place: workstation
    next: reboot
    refused: permit-snmp
  reboot:
    kind: ask
    text: Перезагрузите АРМ ДСП и посмотрите, появилось ли состояние УБП.
    why: С этого Сборник начинает восстановление мониторинга.
    source: "11.3.9.1"
    place: workstation
    who: ШН
    minutes: 5
    disturbs: true
    answers:
      restored: {text: Появилось, next: workstation}
      same: {text: Связи с УБП нет, next: snmp}
    cannot: snmp
  workstation:
    kind: cause
    text: Мониторинг УБП остановился на АРМ ДСП
    source: "11.3.9.1"
    remedy: Перезагрузка его восстановила. Проверьте, что ДСП зарегистрировался и взял зону управления.
    who: ШН
    place: workstation
    next: snmp
  permit-snmp:
    kind: gate
    text: Получите согласие ДСП на перезапуск платы SNMP основного УБП.
    why: АРМ при этом продолжит работать, но работа идёт на действующем источнике питания.
    reconstructed: true
    place: workstation
    next: snmp
  snmp:
    kind: ask
    text: Нажмите кнопку reset на плате SNMP основного УБП. Когда плата запустится, посмотрите на АРМ.
    caution: Нажимайте осторожно, кнопку легко сломать.
    why: Через эту плату УБП подключён к сети.
    source: "11.3.9.1"
    place: power-room
    who: ШН
    minutes: 4
    disturbs: true
    answers:
      restored: {text: Связь появилась, next: snmp-hung}
      same: {text: Связи нет, next: network}
    cannot: network
  snmp-hung:
    kind: cause
    text: Зависала плата SNMP основного УБП
    source: "11.3.9.1"
    remedy: Перезапуск её восстановил. Если связь пропадает снова, проверьте сеть.
    who: ШН
    place: power-room
    next: network
  network: {kind: call, graph: ebilock-network}
