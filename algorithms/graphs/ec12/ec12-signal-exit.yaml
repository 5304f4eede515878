id: ec12-signal-exit
title: "ЭЦ-12: огни выходного светофора"
family: ec12
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: "Часть алгоритма «ЭЦ-12: огни входного и выходного светофоров». На модели не проверялась: выходного светофора в ней нет."
order: 93
retest: Попросите ДСП включить это показание. Проверьте огонь на светофоре. Белая лампа повторителя мигать не должна.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: when}
  when:
    kind: ask
    text: Узнайте у ДСП, когда виден отказ.
    why: У закрытого исправного выходного повторитель погашен. Белую лампу в мигающий режим включает отпавшее огневое реле О или реле СО.
    source: 2.26, п. 3
    place: panel
    minutes: 1
    answers:
      closed: {text: "Светофор закрыт, белая лампа мигает", next: red}
      train: {text: При открытии для поезда, next: signal-relays}
      green: {text: Жёлтый вместо зелёного, next: sections}
      two: {text: Только на показании «два жёлтых», next: two}
      shunting: {text: При открытии для манёвров, next: ms}
      calling-on: {text: Не работает пригласительный, next: permit-white}
  red:
    kind: ask
    text: Посмотрите на красный огонь.
    why: Реле О контролирует только основную нить. Резервную схема не проверяет.
    source: 2.26, п. 3
    place: signal
    minutes: 1
    answers:
      reserve: {text: Горит резервная нить, next: red-main}
      dark: {text: Не горит, next: lamp}
      main: {text: Горит основная нить, next: fire}
  signal-relays:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле СО, С, С1 и С2.
    detail: Лампы разрешающих огней здесь однонитевые, если на светофоре нет показания «два жёлтых».
    why: Контакты С1 и С2 переключают красный на разрешающий огонь, а С2 включает зелёную лампу повторителя.
    caution: Пробуйте, только когда у светофора нет поезда, готового отправиться.
    source: 2.26, п. 3
    place: relay-room
    minutes: 1
    disturbs: true
    answers:
      pick: {text: "Встают, затем светофор закрывается", next: lamp}
      no-so: {text: "С встаёт, а СО, С1 или С2 — нет", next: trace}
      no-c: {text: Не встаёт С, next: route}
  sections:
    kind: ask
    text: Посмотрите на табло, сколько участков удаления свободно.
    why: Зелёный положен, когда свободны хотя бы два.
    source: 2.26, п. 3
    place: panel
    minutes: 1
    answers:
      one: {text: Один, next: by-design}
      two: {text: Два или больше, next: zs}
  zs:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ЗС.
    why: Оно подключается к цепи 1М и включает зелёный.
    source: 2.26, п. 3
    place: relay-room
    minutes: 1
    disturbs: true
    answers:
      picks: {text: "Встаёт, хотя бы ненадолго", next: lamp}
      still: {text: Не встаёт, next: no-zs}
  two:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле ЖО и СО.
    why: Обе жёлтые лампы здесь двухнитевые. Нижнюю контролирует реле ЖО.
    source: 2.26, п. 3
    reconstructed: true
    place: relay-room
    minutes: 1
    disturbs: true
    answers:
      reserve: {text: "СО отпадает, светофор остаётся открытым", next: yellow-main}
      dark: {text: "ЖО не встаёт, светофор закрывается", next: lamp}
  ms:
    kind: ask
    text: Пока ДСП открывает светофор, следите за реле МС.
    why: Оно переключает огни и включает белую лампу повторителя ровным светом.
    source: 2.26, п. 3
    place: relay-room
    minutes: 1
    disturbs: true
    answers:
      picks: {text: Встаёт, next: lamp}
      still: {text: Не встаёт, next: route}
  permit-white: {kind: call, graph: interlocking-permission, at: calling-on, next: ps}
  ps:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на реле ПС и групповое огневое реле ПСО.
    detail: На выходных, которые отправляют на однопутный перегон, пригласительного огня нет.
    why: Контакты ПС подают импульсы от полюса ПХСМК по проводам ПС1 и ПС2, а ПСО контролирует эту цепь.
    source: 2.26, п. 3
    place: relay-room
    minutes: 1
    disturbs: true
    answers:
      no-ps: {text: ПС без тока, next: group}
      no-pso: {text: "ПС под током, ПСО не встаёт", next: lamp}
      beats: {text: ПСО отпадает в паузах, next: pmm}
      up: {text: "Оба под током, а зелёная лампа повторителя не мигает", next: ps3}
  group: {kind: call, graph: interlocking-calling-on, at: order}
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  route: {kind: call, graph: ec12-route}

  red-main:
    kind: cause
    text: Перегорела основная нить красного
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 3
    remedy: Поставьте проверенную лампу того же типа. Осмотрите контакты ламподержателя и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Двухнитевая лампа того же типа]
    forms: [lamp]
  fire:
    kind: cause
    text: Огневое реле О не контролирует горящую лампу
    detail: Если реле О под током, мигание включает тыловой контакт СО.
    source: 2.26, п. 3
    remedy: Измерьте ток лампы. Если он в норме, замените реле О и проверьте цепь белой лампы повторителя от полюса СХМ.
    place: relay-room
    who: ШН
    spares: [Реле ОЛ2-88]
    forms: [apparatus]
  by-design:
    kind: cause
    text: "Свободен один участок удаления: жёлтый горит правильно"
    source: 2.26, п. 3
    remedy: Если на втором участке нет поезда, ищите его ложную занятость.
    place: panel
    who: ШН
    next: zs
  no-zs:
    kind: cause
    text: Реле ЗС не получает питания по цепи 1М
    source: 2.26, п. 3
    remedy: Пройдите с вольтметром цепь 1М от контакта реле второго участка удаления до обмотки ЗС. Замените неисправное реле или восстановите монтаж.
    place: relay-room
    who: ШН
    forms: [apparatus]
  yellow-main:
    kind: cause
    text: Перегорела основная нить одной из жёлтых ламп
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 3
    remedy: Поставьте проверенную лампу того же типа. Осмотрите контакты ламподержателя и измерьте напряжение на лампе.
    place: signal
    who: ШН
    spares: [Двухнитевая лампа того же типа]
    forms: [lamp]
  pmm:
    kind: cause
    text: Нет подпитки реле ПСО в паузах
    source: 2.26, п. 3
    remedy: Проверьте полюс ПММ и цепь обмотки 3–4 реле ПСО.
    place: relay-room
    who: ШН
    spares: [Реле ОЛ2-88]
  ps3:
    kind: cause
    text: Обрыв цепи лампы повторителя по проводу ПС3
    source: 2.26, п. 3
    remedy: Проверьте зелёную лампу на табло и провод ПС3.
    place: panel
    who: ШН
    spares: [Лампа табло]
