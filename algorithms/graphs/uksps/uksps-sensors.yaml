id: uksps-sensors
title: Срабатывание или отказ УКСПС
family: uksps
covers: [uksps.sensors]
provenance: manual
about: Следует двум таблицам главы 13, для первого и второго датчиков. Норм она не даёт, поэтому показания сравнивают с документацией своего УКСПС.
order: 10
symptoms:
  - На табло горит срабатывание УКСПС, первый или второй датчик
keywords: [1ДАТ, 2ДАТ, контроль схода, волочение, сбит датчик, реле КС, КС-ОКС, перекрылся входной]
retest: Убедитесь, что реле КС под током и не отпускает якорь при простукивании датчиков, а на табло ДСП срабатывания нет.
forms: [derailment-detector]
repairs_disturb: true
changes:
  loop-off:
    title: Цепь датчиков отключена от кабеля
    do: Отключите жилы цепи датчиков на клеммах в релейном шкафу или путевом ящике. Пометьте их.
    undo: Подключите жилы цепи датчиков на прежние клеммы.
    why: Сопротивление измеряют в обесточенной цепи.
    reconstructed: true
    place: cabinet
  line-off:
    title: Линия КС–ОКС отключена
    do: Отключите жилы КС и ОКС, уходящие к посту ЭЦ. Пометьте их.
    undo: Подключите жилы КС и ОКС на прежние клеммы, соблюдая полярность.
    why: Если без этой части линии напряжение вернётся, замыкание в ней.
    reconstructed: true
    place: cabinet
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь, что ДСП принял меры по срабатыванию и есть запись в ДУ-46. Получите согласие на работу.
    detail: Поиск начинают у того датчика, срабатывание которого показывает табло.
    why: Датчик мог сбить сошедший вагон или волочащаяся деталь.
    caution: Считайте срабатывание настоящим, пока не доказано обратное. Не ставьте перемычки на датчики и контакты реле КС.
    source: "13"
    reconstructed: true
    place: panel
    next: relay
  relay:
    kind: ask
    text: У сработавшего датчика посмотрите на реле КС.
    why: Реле без тока указывает на цепь датчиков, а под током — на линию к посту.
    source: "13"
    place: cabinet
    answers:
      down: {text: Без тока, next: inspect}
      first: {text: "Под током, сработал первый датчик (1ДАТ)", next: polarity}
      second: {text: "Под током, сработал второй датчик (2ДАТ)", next: incoming}

  # КС released
  inspect:
    kind: ask
    text: Осмотрите все датчики.
    why: Излом любого из них рвёт цепь реле КС.
    source: "13"
    place: rails
    minutes: 5
    answers:
      broken: {text: Есть излом или повреждение, next: broken}
      whole: {text: Все целы, next: loop-off}
  loop-off: {kind: act, makes: loop-off, minutes: 2, next: loop}
  loop:
    kind: measure
    text: Измерьте сопротивление всей цепи датчиков, пока помощник простукивает молотком каждый элемент и болт. Введите наибольшее.
    why: Плохой контакт выдаёт себя скачком показания при ударе.
    source: "13"
    place: cabinet
    instrument: Омметр, молоток
    minutes: 10
    needs: [loop-off]
    norm: uksps.loop
    low: loop-on
    ok: loop-on
    high: joint
  loop-on: {kind: act, undoes: loop-off, next: rectifier}
  rectifier:
    kind: measure
    text: Измерьте напряжение на блоках БВ.
    why: Цепь датчиков цела. Остались питание и само реле.
    source: "13"
    place: cabinet
    instrument: Вольтметр
    minutes: 2
    norm: uksps.rectifier
    any_polarity: true
    low: rectifier-faulty
    ok: pick-up
    high: rectifier-faulty
  pick-up:
    kind: measure
    text: Измерьте ток притяжения реле КС.
    why: Реле с завышенным током притяжения не сработает и в исправной цепи.
    source: "13"
    place: cabinet
    instrument: Миллиамперметр
    minutes: 10
    disturbs: true
    norm: uksps.pick-up
    low: relay-faulty
    ok: unknown
    high: relay-faulty
  broken:
    kind: cause
    text: Излом датчика УКСПС
    caution: О следах удара или волочения немедленно сообщите ДСП. Сфотографируйте их до замены.
    source: "13"
    remedy: Замените повреждённый датчик.
    remedy_source: "13"
    who: ШН
    place: rails
    spares: [Датчик того же типа с крепежом]
    next: relay
  joint:
    kind: cause
    text: Переходное сопротивление в цепи датчиков
    source: "13"
    remedy: Зачистите найденное соединение, отремонтируйте или соберите его заново и затяните болты.
    remedy_source: "13"
    who: ШН
    place: rails
    undoes: loop-off
    next: rectifier
  rectifier-faulty:
    kind: cause
    forms: [apparatus]
    text: Блок БВ не даёт нужного напряжения
    source: "13"
    remedy: Убедитесь, что питание на блок приходит, и замените его.
    remedy_source: "13"
    who: ШН
    place: cabinet
    spares: [Блок БВ]
    next: pick-up
  relay-faulty:
    kind: cause
    forms: [apparatus]
    text: Ток притяжения реле КС не в норме
    source: "13"
    remedy: Замените реле.
    remedy_source: "13"
    who: ШН
    place: cabinet
    spares: [Реле того же типа]
    next: unknown

  # First detector, КС energised
  polarity:
    kind: ask
    text: Проверьте полярность в линии КС–ОКС на боксе магистрального кабеля или на клеммах кабеля к посту ЭЦ. Сравните со схемой.
    detail: Случай, когда напряжения нет, Сборник разбирает только для второго датчика. Здесь он перенесён и на первый.
    why: При реле КС под током срабатывание первого датчика может дать неверная полярность в линии.
    source: "13"
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      wrong: {text: Обратная, next: source-polarity}
      right: {text: Верная, next: to-post}
      none: {text: Напряжения нет, next: line-off}
  source-polarity:
    kind: ask
    text: Проверьте полярность на выводах блока БВ.
    why: Так блок отделяется от монтажа и контактов реле.
    source: "13"
    place: cabinet
    instrument: Вольтметр постоянного тока
    answers:
      wrong: {text: Обратная, next: reversed}
      right: {text: Верная, next: wiring}
  reversed:
    kind: cause
    text: Обратная полярность на выводах блока БВ
    source: "13"
    remedy: Сверьте подключение блока со схемой. Исправьте его или замените блок.
    who: ШН
    place: cabinet
    next: polarity
  wiring:
    kind: cause
    text: Полярность меняется в монтаже, розетке или контактах реле
    source: "13"
    remedy: Сверьте монтаж со схемой, проверьте розетки и реле. Устраните найденное.
    who: ШН
    place: cabinet
    next: polarity

  # Second detector, КС energised
  incoming:
    kind: measure
    text: Измерьте напряжение КС–ОКС, приходящее от первого датчика.
    why: Линия питается у первого датчика и проходит через контакты реле КС второго.
    source: "13"
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 2
    norm: uksps.line
    any_polarity: true
    low: line-off
    ok: outgoing
    high: outgoing
  outgoing:
    kind: measure
    text: Измерьте напряжение КС–ОКС, уходящее на пост ЭЦ.
    why: Разница с приходящим теряется на контактах реле КС. Если их замена не поможет, ищут замыкание в линии.
    source: "13"
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: uksps.line
    any_polarity: true
    low: contacts
    ok: to-post
    high: to-post
  line-off: {kind: act, makes: line-off, minutes: 2, next: unloaded}
  unloaded:
    kind: ask
    text: Снова проверьте напряжение КС–ОКС со стороны источника.
    why: Напряжение сажает либо замыкание в линии, либо отказ её питания.
    source: "13"
    reconstructed: true
    place: cabinet
    instrument: Вольтметр постоянного тока
    needs: [line-off]
    answers:
      restored: {text: Вернулось, next: line-ohms}
      down: {text: По-прежнему нет или занижено, next: line-on}
  line-ohms:
    kind: ask
    text: Измерьте сопротивление отключённой пары в сторону поста. Сравните с сопротивлением линии и постового реле по схеме.
    why: Без нагрузки напряжение возвращается и при плохом контакте со стороны источника.
    reconstructed: true
    place: cabinet
    instrument: Омметр
    minutes: 3
    needs: [line-off]
    answers:
      lower: {text: Заметно меньше, next: short}
      normal: {text: Не меньше, next: line-on}
  line-on: {kind: act, undoes: line-off, next: source}
  source:
    kind: ask
    text: У первого датчика проверьте источник линии КС–ОКС и напряжение, уходящее в кабель.
    detail: Проверка кабеля между датчиками добавлена к таблице Сборника.
    why: Так питание линии отделяется от кабеля между датчиками.
    source: "13"
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 15
    answers:
      supply: {text: Занижено на самом источнике и без линии, next: line-supply}
      joints: {text: "Источник в норме, теряется до кабеля", next: joints}
      cable: {text: "Уходит в кабель, или источник садится только под линией", next: between}
  contacts:
    kind: cause
    forms: [apparatus]
    text: Переходное сопротивление на контактах реле КС
    source: "13"
    remedy: Проверьте розетку и пайки. Замените реле.
    who: ШН
    place: cabinet
    next: line-off
  short:
    kind: cause
    forms: [cable-failure]
    text: Короткое замыкание КС–ОКС в сторону поста
    source: "13"
    remedy: Проверьте разрядники и кабель по участкам. Устраните замыкание.
    who: ШН, кабельная бригада
    place: line
    undoes: line-off
    next: unknown
  line-supply:
    kind: cause
    forms: [apparatus]
    text: Неисправно питание линии КС–ОКС у первого датчика
    source: "13"
    remedy: Проверьте предохранитель, трансформатор и блок БВ. Замените неисправное.
    who: ШН
    place: cabinet
    next: joints
  joints:
    kind: cause
    text: Плохой контакт или пайка в цепи КС–ОКС у первого датчика
    source: "13"
    remedy: Найдите соединение, на котором теряется напряжение, и восстановите его.
    who: ШН
    place: cabinet
    next: unknown
  between:
    kind: cause
    forms: [cable-failure]
    text: Обрыв или замыкание КС–ОКС между датчиками
    source: "13"
    reconstructed: true
    remedy: Проверьте зажимы, разрядники и кабель. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    next: unknown
  to-post:
    kind: escalate
    text: У датчика всё в порядке. Проверьте линию КС–ОКС дальше к посту и приёмное реле на нём.
    reconstructed: true
    who: Электромеханик на посту ЭЦ, диспетчер ШЧ
    tell: Какой датчик показывает срабатывание, напряжение и полярность, уходящие к посту.
  unknown:
    kind: escalate
    text: Проверки главы 13 исчерпаны. Дальше ищите по схеме своего УКСПС.
    reconstructed: true
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какой датчик, состояние реле КС, сопротивление цепи и измеренные напряжения.
