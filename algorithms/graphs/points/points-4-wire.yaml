id: points-4-wire
title: Четырёхпроводная схема управления стрелкой
family: points
covers: [points.4-wire]
provenance: reconstructed
about: Рисунка 2.2.2 в нашем экземпляре Сборника нет. Алгоритм построен по общему устройству схем с реверсированием на посту и контролем через автопереключатель. Назначение проводов и род контрольного тока берите из схемы своей стрелки.
order: 60
symptoms: [Стрелка с четырёхпроводной схемой не переводится или потеряла контроль]
keywords: [4-проводная, четырёхпроводка, нет контроля стрелки]
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: complaint}
  complaint:
    kind: ask
    text: Когда пропал контроль?
    why: Если он пропал у стоящей стрелки, переводить её незачем.
    place: panel
    minutes: 0.5
    answers:
      at-rest: {text: Без перевода, next: relay}
      on-throw: {text: "При переводе, или стрелка не переводится", next: ammeter}
  ammeter:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Что показывает амперметр?
    why: Ток двигателя отделяет электрическую схему от механики.
    caution: Не держите двигатель на фрикции дольше, чем нужно для наблюдения.
    place: panel
    instrument: Амперметр на пульте
    disturbs: true
    needs: [not-trailed]
    answers:
      still: {text: Тока нет или только короткий бросок, next: drive}
      runs-on: {text: "Ток держится, перевод не кончается", next: friction}
      heavy: {text: "Перевод прошёл, ток выше обычного", next: heavy}
      normal: {text: "Перевод прошёл как обычно, контроля нет", next: relay}
    cannot: drive
  drive: {kind: call, graph: points-multiwire-drive, at: relays, next: unknown}
  friction: {kind: call, forms: [point-no-throw], graph: points-switch, at: blades, next: unknown}
  heavy: {kind: call, forms: [point-no-throw], graph: points-switch, at: off-stuck, next: unknown}

  relay:
    kind: ask
    forms: [point-detection]
    text: Посмотрите на контрольное реле, включённое в линию стрелки.
    why: Если оно под током, линия и автопереключатель цепь замыкают.
    place: relay-room
    answers:
      down: {text: Без тока, next: coil}
      up: {text: Под током, next: agreement}
  agreement:
    kind: ask
    text: Сравните положение по контрольному реле с положением поляризованного пускового реле.
    why: ПК и МК срабатывают, только когда эти положения совпадают.
    place: relay-room
    answers:
      differ: {text: Не совпадают, next: mismatch}
      same-down: {text: "Совпадают, ПК и МК без тока", next: repeater}
      same-up: {text: "Совпадают, ПК или МК под током", next: lamp}
  coil:
    kind: ask
    text: Измерьте напряжение на обмотке контрольного реле и сравните с исправной стрелкой.
    why: Реле, отпущенное при нормальном напряжении, неисправно само.
    place: relay-room
    instrument: Вольтметр
    answers:
      normal: {text: Такое же, next: relay-faulty}
      low: {text: Нет или занижено, next: supply}
  supply:
    kind: ask
    text: Проверьте питание контрольной цепи после её предохранителя.
    detail: При местном питании источник стоит у стрелки.
    why: Источник проверить быстрее, чем линию.
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      present: {text: Есть, next: cross}
      absent: {text: Нет или занижено, next: no-supply}
  cross:
    kind: ask
    text: Проверьте на кроссе напряжение, уходящее к стрелке, и напряжение, которое возвращается к контрольному реле.
    detail: Пары проводов для этого положения стрелки найдите по схеме. При местном питании проверяйте только возвращающееся.
    why: Так пост отделяется от поля.
    place: relay-room
    instrument: Вольтметр
    minutes: 3
    answers:
      no-out: {text: К стрелке не уходит, next: post-open}
      returns: {text: "Возвращается, но до реле не доходит", next: post-open}
      no-return: {text: Не возвращается, next: machine}
  machine:
    kind: ask
    text: Проверьте те же пары проводов на клеммах привода.
    why: Напряжение должно прийти по кабелю, пройти контрольные контакты и уйти обратно.
    place: point
    instrument: Вольтметр
    minutes: 3
    answers:
      no-in: {text: Не приходит, next: cable}
      no-out: {text: "Приходит, за автопереключателем его нет", next: autoswitch}
      both: {text: Есть и до автопереключателя и за ним, next: cable}
  autoswitch: {kind: call, graph: points-machine, at: open-contacts, next: unknown}

  mismatch:
    kind: escalate
    text: Контроль не соответствует команде. Не пользуйтесь стрелкой, пока положение остряков не сверено на месте.
    detail: Так бывает после перевода курбелем, при сообщении проводов и когда их перепутали при работах.
    who: ДСП, старший электромеханик, диспетчер ШЧ
    tell: Положение рукоятки, пускового и контрольного реле и остряков. Были ли работы с кабелем или приводом.
  repeater:
    kind: cause
    text: Неисправность в цепи реле ПК или МК
    caution: Не ставьте перемычки в цепи контроля.
    remedy: Проверьте питание этой цепи, контакты контрольного и пускового реле и обмотку. Замените отказавший прибор.
    who: ШН
    place: relay-room
    next: unknown
  lamp:
    kind: cause
    text: Неисправна индикация положения стрелки на пульте
    remedy: Проверьте лампу, её питание и контакт ПК или МК в её цепи.
    who: ШН
    place: panel
    next: unknown
  relay-faulty:
    kind: cause
    forms: [apparatus]
    text: Контрольное реле не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    next: supply
  no-supply:
    kind: cause
    forms: [fuse]
    text: Нет питания контрольной цепи
    remedy: Проверьте источник и предохранитель. Перегоревший замените один раз на такой же номинал. Если сгорит снова, ищите замыкание в линии.
    who: ШН
    place: relay-room
    next: cross
  post-open:
    kind: cause
    text: Контрольная цепь оборвана на посту
    remedy: Убедитесь, что нейтральное пусковое реле отпустило якорь. Проверьте по схеме контакты пусковых реле, монтаж и дужки кросса.
    who: ШН
    place: relay-room
    next: machine
  cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждена жила контрольной цепи между кроссом и приводом
    caution: После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по принципиальной схеме стрелки.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер стрелки, как ведут себя пусковые реле, двигатель и контроль, где напряжение есть и где его нет.
