id: points-multiwire-drive
title: "Четырёх- и девятипроводная схемы: пусковая и рабочая цепи"
family: points
covers: [points.4-wire, points.9-wire]
provenance: reconstructed
about: Общая часть двух схем. Рисунков 2.2.2 и 2.2.4 в нашем экземпляре Сборника нет, поэтому проверки идут по узлам — пусковые реле, предохранители, линия, привод. Выводы и номиналы берите из схемы своей стрелки.
order: 62
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
forms: [point-no-throw]
changes:
  line-off:
    title: Предохранители стрелки вынуты, линия отключена на кроссе
    do: Выньте предохранители рабочей и контрольной цепей этой стрелки. Отключите на кроссе все провода её линии и пометьте их.
    undo: Подключите провода линии на прежние места и поставьте предохранители прежних номиналов.
    why: Замыкание ищут в обесточенной линии, отдельно от поста.
    caution: Перепутанные провода могут дать ложный контроль.
    place: relay-room
  meter:
    title: Привод открыт, к двигателю подключён вольтметр
    do: Сняв с привода напряжение, откройте его и подключите вольтметр к зажимам двигателя. Верните напряжение.
    undo: Сняв напряжение, отключите вольтметр. Закройте привод и верните напряжение.
    why: Во время перевода рук в приводе быть не должно.
    caution: Заметьте, в каком положении был курбельный контакт до открытия, и оставьте его в том же.
    place: point
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: relays}
  relays:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Что делают пусковые реле?
    why: Сначала срабатывает нейтральное пусковое реле, за ним перебрасывается поляризованное, и лишь тогда замыкается рабочая цепь.
    place: relay-room
    disturbs: true
    needs: [not-trailed]
    answers:
      none: {text: Нейтральное не срабатывает, next: neutral-coil}
      neutral: {text: "Нейтральное срабатывает, поляризованное остаётся на месте", next: polar-coil}
      both: {text: Срабатывают оба, next: fuse}
  neutral-coil:
    kind: ask
    text: Попросите повторить перевод. Появляется ли напряжение на пусковой обмотке нейтрального реле?
    why: Так реле отделяется от цепи, которая проверяет условия перевода.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      present: {text: "Да, как у исправной стрелки", next: neutral-relay}
      absent: {text: Нет или занижено, next: conditions}
  conditions:
    kind: ask
    text: Посмотрите на путевое и замыкающее реле стрелочной секции.
    why: Их фронтовые контакты разрешают пуск.
    place: relay-room
    answers:
      up: {text: Оба под током, next: start-supply}
      down: {text: Хотя бы одно без тока, next: held}
  start-supply:
    kind: measure
    text: Измерьте напряжение питания пусковой цепи после её предохранителя.
    why: Если питание есть, цепь рвётся между ним и обмоткой реле.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    low: no-start-supply
    ok: start-open
  polar-coil:
    kind: ask
    text: Попросите повторить перевод. Появляется ли напряжение на обмотке поляризованного пускового реле?
    why: Оно получает питание через контакт нейтрального реле.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      present: {text: Да, next: polar-relay}
      absent: {text: Нет, next: polar-open}

  fuse:
    kind: ask
    text: Проверьте предохранители рабочей цепи.
    detail: У трёхфазного двигателя проверьте каждую фазу.
    why: Без рабочего тока нейтральное реле не удерживается и сразу отпускает якорь.
    place: relay-room
    answers:
      whole: {text: Целы, next: at-post}
      blown: {text: Перегорел впервые, next: fuse-blown}
      again: {text: Перегорел снова после замены, next: line-off}
  at-post:
    kind: ask
    text: Попросите повторить перевод и проверьте рабочее напряжение на кроссе.
    detail: Рабочие провода нужного направления найдите по схеме. У трёхфазного двигателя проверьте каждую пару фаз. При обрыве виден только короткий бросок.
    why: Если напряжение ушло в линию, пост исправен.
    caution: Рабочее напряжение опасно для жизни.
    place: relay-room
    instrument: Стрелочный вольтметр по роду рабочего тока
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      present: {text: "Есть, хотя бы броском", next: at-machine}
      absent: {text: Нет или не во всех фазах, next: bus}
  bus:
    kind: ask
    text: Проверьте рабочее напряжение перед контактами пусковых реле.
    why: Так питание стрелок отделяется от контактов и монтажа этой схемы.
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      present: {text: Есть полностью, next: post-contacts}
      absent: {text: Нет или не во всех фазах, next: no-working-supply}
  at-machine:
    kind: ask
    text: Попросите повторить перевод. Доходит ли рабочее напряжение до клемм привода?
    why: Между кроссом и приводом остались только кабель и муфты.
    caution: Держитесь в стороне от остряков и тяг.
    place: point
    instrument: Стрелочный вольтметр по роду рабочего тока
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      present: {text: Доходит, next: meter}
      absent: {text: "Нет, занижено или не во всех фазах", next: cable-open}
  meter: {kind: act, makes: meter, minutes: 2, next: at-motor}
  at-motor:
    kind: ask
    text: Попросите повторить перевод. Есть ли напряжение на зажимах двигателя?
    why: Внутри привода ток идёт через курбельный контакт и, если они есть, рабочие контакты автопереключателя.
    caution: Не приближайте руки к механизму, острякам и тягам.
    place: point
    instrument: Стрелочный вольтметр по роду рабочего тока
    minutes: 3
    disturbs: true
    needs: [not-trailed, meter]
    answers:
      absent: {text: Нет или не во всех фазах, next: meter-off-crank}
      dc: {text: "Есть, двигатель постоянного тока стоит", next: meter-off-dc-motor}
      ac: {text: "Есть во всех фазах, трёхфазный двигатель стоит", next: meter-off-ac-motor}
      drops: {text: Двигатель трогается и сразу отключается, next: meter-off-no-holding}
  meter-off-crank: {kind: act, undoes: meter, next: crank}
  meter-off-dc-motor: {kind: act, undoes: meter, next: dc-motor}
  meter-off-ac-motor: {kind: act, undoes: meter, next: ac-motor}
  meter-off-no-holding: {kind: act, undoes: meter, next: no-holding}
  crank:
    kind: ask
    text: Посмотрите на курбельную заслонку и её контакт.
    why: После перевода курбелем контакт остаётся выключенным.
    place: point
    answers:
      open: {text: Контакт выключен или не замыкается, next: crank-open}
      closed: {text: Замкнут, next: autoswitch}
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}
  dc-motor: {kind: call, graph: points-machine, at: open-motor}

  line-off: {kind: act, makes: line-off, minutes: 3, next: short}
  short:
    kind: ask
    text: Измерьте сопротивление между рабочими проводами и от каждого до земли со стороны кабеля. Сравните с такой же исправной стрелкой.
    detail: Между рабочими проводами прибор видит обмотки двигателя, поэтому малое сопротивление само по себе не замыкание.
    why: Предохранитель сжигает замыкание в поле, замыкание на посту или тяжёлый перевод.
    caution: Сначала убедитесь, что напряжения в линии нет.
    place: relay-room
    instrument: Омметр
    minutes: 5
    needs: [line-off]
    answers:
      lower: {text: Заметно меньше, next: field-short}
      same: {text: Такое же, next: post-short}

  held:
    kind: escalate
    text: Пуск запрещает занятая или замкнутая секция. Сначала разберитесь с ней.
    caution: Не ставьте перемычки на контакты путевого и замыкающего реле.
    who: ДСП; при ложной занятости или неразмыкании — диспетчер ШЧ
    tell: Какая секция, какое реле без тока, есть ли на ней подвижной состав.
  neutral-relay:
    kind: cause
    forms: [apparatus]
    text: Неисправно нейтральное пусковое реле
    remedy: Проверьте розетку. Замените реле или пусковой блок.
    who: ШН
    place: relay-room
  no-start-supply:
    kind: cause
    text: Нет питания пусковой цепи
    remedy: Проверьте шину питания и предохранитель. Перегоревший замените один раз на такой же номинал.
    who: ШН
    place: relay-room
    next: relays
  start-open:
    kind: cause
    text: Обрыв пусковой цепи между рукояткой и нейтральным реле
    remedy: Пройдите с вольтметром по схеме через контакты рукоятки, замыкающего, путевого и поляризованного реле. Восстановите монтаж или замените прибор, за которым пропадает напряжение.
    who: ШН
    place: relay-room
  polar-relay:
    kind: cause
    forms: [apparatus]
    text: Поляризованное пусковое реле не перебрасывает якорь
    remedy: Проверьте полярность напряжения и розетку. Замените реле или пусковой блок.
    who: ШН
    place: relay-room
  polar-open:
    kind: cause
    text: Нет цепи от контакта нейтрального реле до обмотки поляризованного
    remedy: Проверьте этот контакт и монтаж. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
  fuse-blown:
    kind: cause
    forms: [fuse]
    text: Перегорел предохранитель рабочей цепи
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите причину.
    who: ШН
    place: relay-room
    next: fuse
  no-working-supply:
    kind: cause
    text: Рабочее напряжение не приходит с панели питания
    remedy: Узнайте у ДСП, не выключены ли стрелки кнопкой. Проверьте выход панели и провода до статива.
    who: ШН
    place: power-room
  post-contacts:
    kind: cause
    text: Рабочая цепь оборвана на посту
    remedy: Проверьте по схеме контакты пусковых реле, токовую обмотку или блок контроля фаз и дужки кросса. Замените прибор, за которым пропадает напряжение.
    who: ШН
    place: relay-room
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв или плохой контакт рабочей жилы между кроссом и приводом
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
  crank-open:
    kind: cause
    text: Разомкнут курбельный контакт
    caution: Сначала выясните, кто и зачем его выключил. У остряков могут работать люди.
    remedy: Включите контакт. Если он не замыкается, отрегулируйте или замените его при снятом напряжении.
    who: ШН
    place: point
    next: autoswitch
  ac-motor:
    kind: cause
    forms: [apparatus]
    text: Обрыв обмотки или заклинивание трёхфазного двигателя
    remedy: При снятом напряжении сравните сопротивления обмоток и проверните вал. Неисправный двигатель замените.
    who: ШН
    place: point
  no-holding:
    kind: cause
    forms: [apparatus]
    text: Нейтральное пусковое реле не удерживается рабочим током
    remedy: Проверьте его удерживающую обмотку, а у трёхфазной схемы — и блок контроля фаз. Неисправный прибор замените.
    who: ШН
    place: relay-room
  field-short:
    kind: cause
    forms: [cable-failure, fuse]
    text: Замыкание в кабеле или в приводе
    remedy: Отделите привод от кабеля и проверьте их порознь. Устраните замыкание, затем поставьте предохранитель прежнего номинала.
    who: ШН, кабельная бригада
    place: point
    undoes: line-off
  post-short:
    kind: ask
    text: Осмотрите пусковые реле и прозвоните рабочую цепь со стороны поста.
    why: Линия исправна. Если и на посту замыкания нет, остаётся перегрузка двигателя.
    place: relay-room
    instrument: Омметр
    minutes: 5
    needs: [line-off]
    answers:
      found: {text: Есть замыкание или следы дуги, next: post-short-found}
      clean: {text: Замыкания нет, next: line-on}
  post-short-found:
    kind: cause
    forms: [fuse]
    text: Замыкание рабочей цепи на посту
    remedy: Замените повреждённый прибор, розетку или провод. Поставьте предохранитель прежнего номинала.
    who: ШН
    place: relay-room
    undoes: line-off
  line-on: {kind: act, undoes: line-off, next: overload}
  overload: {kind: call, graph: points-switch, at: off-stuck}
