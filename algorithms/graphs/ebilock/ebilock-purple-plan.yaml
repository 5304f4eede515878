id: ebilock-purple-plan
title: "EBILock 950: план станции фиолетовый"
family: ebilock
covers: [ebilock.purple-plan]
provenance: manual
about: Следует тексту раздела 11.3.3. Снимка экрана в нашем экземпляре Сборника нет. Три причины взяты из Сборника, а первой проверяется та, что видна с места ДСП.
order: 14
symptoms:
  - План станции стал фиолетовым
keywords: [Эбилок, МПЦ, сиреневый план, фиолетовый экран, нет питания ЦП, два АРМ]
retest: План станции вернулся к обычным цветам, объекты контролируются, команды ДСП выполняются.
start: two-stations
nodes:
  two-stations:
    kind: ask
    text: Посмотрите, сколько системных блоков АРМ ДСП включено.
    why: У основного и резервного один IP-адрес, и вместе они работать не могут.
    source: "11.3.3.2"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      both: {text: И основной и резервный, next: both-on}
      one: {text: Один, next: halves}
  both-on:
    kind: cause
    text: Одновременно работают основной и резервный АРМ ДСП
    source: "11.3.3.2"
    remedy: Выключите резервный АРМ. Если план не восстановился, выключите оба и запустите один.
    remedy_source: "11.3.1.1, 11.3.3.2"
    who: ДСП
    place: workstation
    minutes: 3
    next: halves
  halves:
    kind: ask
    text: Посмотрите на индикацию в шкафу ЦП.
    why: План фиолетовый и когда выключены обе половины ЦП, и когда сервер потерял с ними связь.
    source: "11.3.3.1"
    place: computer-room
    who: ШН
    answers:
      dark: {text: Обе половины выключены, next: permit}
      lit: {text: Хотя бы одна работает, next: network}
  network: {kind: call, graph: ebilock-network}
  permit: {kind: call, graph: ebilock-permission, next: cabinet-supply}
  cabinet-supply:
    kind: ask
    text: Проверьте, приходит ли питание в шкаф ЦП.
    why: Так платы процессора отделяются от того, что их питает.
    caution: На вводе опасное напряжение.
    source: "11.3.3.1"
    place: computer-room
    instrument: Вольтметр
    who: ШН
    minutes: 2
    answers:
      present: {text: Питание есть, next: boards}
      absent: {text: Питания нет, next: ups}
    cannot: ups
  boards:
    kind: cause
    text: Не работают платы РСМ центрального процессора
    source: "11.3.3.1"
    erratum: Название платы дано так, как оно напечатано в нашем экземпляре. Сверьте его с маркировкой в шкафу.
    remedy: Проверьте платы РСМ обеих половин. Неисправную замените из ЗИП по эксплуатационной документации.
    spares: [Плата РСМ]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: network
  ups:
    kind: ask
    text: Посмотрите, работают ли УБП1 и УБП2.
    why: От них питаются половины ЦП.
    source: "11.3.3.1"
    place: computer-room
    who: ШН
    minutes: 2
    answers:
      failed: {text: Выключены или показывают аварию, next: ups-failed}
      working: {text: Оба работают, next: feed}
  ups-failed:
    kind: cause
    text: УБП1 и УБП2 не питают шкаф ЦП
    source: "11.3.3.1"
    remedy: Прочтите алармы УБП и восстановите их работу по руководству по эксплуатации. Если на их входе нет напряжения, ищите дальше в питающей установке.
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: power
  feed:
    kind: cause
    text: Питание пропадает между УБП и шкафом ЦП
    reconstructed: true
    remedy: Проверьте по схеме автоматы, клеммы и провода этой линии. Сработавший автомат включайте один раз, убедившись, что замыкания нет.
    who: ШН
    place: computer-room
    minutes: 10
    disturbs: true
    next: power
  power: {kind: call, graph: ebilock-power}
