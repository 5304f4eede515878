id: points-9-wire
title: Девятипроводная схема управления стрелкой
family: points
covers: [points.9-wire]
provenance: reconstructed
about: Рисунка 2.2.4 в нашем экземпляре Сборника нет, а текст схему не описывает. Алгоритм исходит из того, что рабочие и контрольные провода раздельны и у каждого положения своя цепь контроля. Если ваша схема устроена иначе, следуйте ей. К схеме метрополитена он не относится.
order: 61
symptoms: [Стрелка с девятипроводной схемой не переводится или потеряла контроль]
keywords: [9-проводная, девятипроводка, бесконтактный автопереключатель, датчик положения]
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  opened:
    title: Привод открыт, курбельный контакт выключен
    do: Выключите курбельный контакт и откройте привод.
    undo: Убедившись, что у остряков никого нет, включите курбельный контакт и закройте привод.
    why: Во время осмотра двигатель не должен запуститься.
    caution: Контрольная цепь остаётся под напряжением.
    place: point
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
      runs-on: {text: "Ток держится, двигатель не отключается", next: blades}
      heavy: {text: "Перевод прошёл, ток выше обычного", next: heavy}
      normal: {text: "Перевод прошёл как обычно, контроля нет", next: relay}
    cannot: drive
  blades:
    kind: ask
    text: Посмотрите, дошли ли остряки и заперта ли стрелка.
    why: Если двигатель отключает сигнал датчика положения, без этого сигнала он работает на фрикцию и у запертой стрелки.
    caution: Не приближайте руки к острякам. Стрелка может дойти в любой момент.
    place: point
    answers:
      short: {text: Не дошли или не заперта, next: friction}
      locked: {text: "Дошли, заперта", next: relay}
  drive: {kind: call, graph: points-multiwire-drive, at: relays, next: unknown}
  friction: {kind: call, forms: [point-no-throw], graph: points-switch, at: blades, next: unknown}
  heavy: {kind: call, forms: [point-no-throw], graph: points-switch, at: off-stuck, next: unknown}

  relay:
    kind: ask
    forms: [point-detection]
    text: Посмотрите на реле, включённые в линии плюсового и минусового контроля.
    why: Под током должно быть одно из них — того положения, в котором стоит стрелка.
    place: relay-room
    answers:
      none: {text: Оба без тока, next: coil}
      right: {text: Под током только нужное, next: repeater}
      wrong: {text: Под током оба или реле другого положения, next: false-detection}
  coil:
    kind: ask
    text: Измерьте напряжение на реле нужного положения и сравните с исправной стрелкой.
    why: Реле, отпущенное при нормальном напряжении, неисправно само.
    place: relay-room
    instrument: Вольтметр
    answers:
      normal: {text: Такое же, next: relay-faulty}
      low: {text: Нет или занижено, next: supply}
  supply:
    kind: ask
    text: Проверьте на кроссе питание контрольной цепи, уходящее к приводу.
    why: Оно общее для обоих положений, и без него контроля нет ни в одном.
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      present: {text: Как у исправной стрелки, next: cross-return}
      absent: {text: Нет или занижено, next: no-supply}
  cross-return:
    kind: ask
    text: Проверьте на кроссе напряжение в паре контроля нужного положения.
    why: Если оно вернулось с поля, привод и кабель исправны.
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      present: {text: Есть, next: post-open}
      absent: {text: Нет или занижено, next: machine}
  machine:
    kind: ask
    text: На клеммах привода проверьте питание контроля и выход нужного положения.
    why: Так питающая пара и пара контроля отделяются от автопереключателя.
    place: point
    instrument: Вольтметр
    minutes: 3
    answers:
      no-in: {text: Питание не приходит, next: feed-cable}
      no-out: {text: "Питание есть, на выходе нет или занижено", next: type}
      both: {text: Есть и питание и выход, next: return-cable}
  type:
    kind: ask
    text: Какой автопереключатель стоит в приводе?
    why: Контакты осматривают, а датчик проверяют по напряжению и ходу.
    place: point
    minutes: 0
    answers:
      contacts: {text: Контактный, next: autoswitch}
      sensors: {text: "Бесконтактный, с датчиками", next: open}
  open: {kind: act, makes: opened, next: lever}
  lever:
    kind: ask
    text: Посмотрите, довёл ли рычаг датчик до контрольного положения.
    why: Рычаг не западает, если вырез контрольной линейки не встал напротив зуба.
    place: point
    minutes: 3
    needs: [opened]
    answers:
      home: {text: Довёл, next: sensor}
      short: {text: Не довёл, next: close}
  close: {kind: act, undoes: opened, next: ruler}
  autoswitch: {kind: call, graph: points-machine, at: open-contacts, next: unknown}
  ruler: {kind: call, graph: points-machine, at: open-ruler, next: unknown}

  false-detection:
    kind: escalate
    text: Возможен ложный контроль. Не пользуйтесь стрелкой, пока положение остряков не сверено на месте.
    detail: Проверить нужно сообщение и правильность подключения контрольных жил, а также сам автопереключатель.
    who: ДСП, старший электромеханик, диспетчер ШЧ
    tell: Положение остряков и обоих контрольных реле. Были ли работы с кабелем или приводом.
  repeater:
    kind: cause
    text: Неисправность в цепи реле ПК, МК или индикации
    caution: Не ставьте перемычки в цепи контроля.
    remedy: Убедитесь, что нейтральное пусковое реле отпущено, а поляризованное стоит по положению стрелки. Затем проверьте по схеме цепь ПК или МК и лампу пульта.
    who: ШН
    place: relay-room
    next: unknown
  relay-faulty:
    kind: cause
    forms: [apparatus]
    text: Реле контроля положения не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    next: supply
  no-supply:
    kind: cause
    forms: [fuse]
    text: Пост не даёт питания в контрольную цепь
    remedy: Проверьте контрольный трансформатор или другой источник, предохранитель и дужки. Предохранитель замените один раз на такой же номинал. Если сгорит снова, ищите замыкание в линии.
    who: ШН
    place: relay-room
    next: cross-return
  post-open:
    kind: cause
    text: Обрыв между кроссом и реле контроля положения
    remedy: Проверьте дужки, монтаж и розетку реле. Восстановите цепь.
    who: ШН
    place: relay-room
    next: unknown
  feed-cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждены жилы питания контроля
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    next: machine
  return-cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждены жилы контроля этого положения
    caution: После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    next: unknown
  sensor:
    kind: cause
    forms: [apparatus]
    text: Неисправен датчик положения или замкнута его выходная пара
    remedy: Сняв питание контроля, проверьте выводы датчика и пару контроля на замыкание. Если они исправны, замените датчик и отрегулируйте его по документации привода.
    who: ШН
    place: point
    undoes: opened
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по принципиальной схеме стрелки.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер стрелки, тип привода, как ведут себя пусковые реле, двигатель и контроль, где пропадает напряжение.
