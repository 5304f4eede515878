id: block-direction-2-wire
title: Смена направления, двухпроводная схема
family: block
covers: [block.direction-2-wire]
provenance: manual
about: Признаки, причины и способы поиска — из таблицы 4.1 раздела 4.2.1. Порядок проверок внутри каждого признака восстановлен. Цепь Н–ОН питает станция приёма. Норм для этой схемы Сборник не даёт.
order: 60
symptoms:
  - {text: "Двухпроводная смена направления: перегон ложно занят или станция не разворачивается", start: permit}
  - {text: После отправления поезда остались занятыми стрелочная секция или первый участок удаления, start: permit-section}
  - {text: "Станция стоит на приёме, а предвходной светофор горит красным", start: permit-distant}
keywords: [2-проводная смена направления, Н-ОН, не разворачивается перегон, КПр, ПТМ]
retest: Вместе с обоими ДСП убедитесь, что ложной занятости нет, направление меняется, а предвходной светофор горит правильно.
forms: [direction-change]
repairs_disturb: true
changes:
  terminals:
    title: Провода Н и ОН отключены на нулевых клеммах
    do: На станции приёма отключите уходящие в линию провода Н и ОН на нулевых клеммах. Пометьте их.
    undo: Подключите провода Н и ОН на прежние нулевые клеммы, не меняя их местами.
    why: Замыкание ищут, отключая цепь по частям от источника.
    caution: Пока провода замкнуты, станция приёма может не увидеть поезд за местом замыкания. Предупредите обоих ДСП.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
  cable-box:
    title: Провода Н и ОН отключены в кабельном ящике
    do: В очередном кабельном ящике отключите провода Н и ОН, уходящие к станции отправления. Пометьте их.
    undo: Подключите провода Н и ОН в кабельном ящике на прежние зажимы.
    why: Если без дальней части напряжение вернулось, замыкание в ней.
    source: "4.2.1, таблица 4.1"
    place: line
  t-wire:
    title: Снят провод с трансмиттерного реле Т
    do: Отключите провод от трансмиттерного реле Т. Оно стоит в шкафу входного или выходных светофоров либо в помещении ДСП.
    undo: Поставьте провод реле Т на место.
    why: Оставшееся под током реле Т держит занятость первого участка удаления.
    caution: Убедитесь у ДСП, что поезд освободил участок и новых передвижений по нему не будет.
    source: "4.2.1, таблица 4.1"
    place: cabinet
start: permit
nodes:
  permit:
    kind: gate
    text: Согласуйте с ДСП обеих станций работу в схеме смены направления. Сделайте запись в ДУ-46.
    detail: Уточните, что перегон действительно свободен и какая станция стоит на приёме.
    why: Одна пара проводов и контролирует перегон, и меняет направление.
    reconstructed: true
    place: panel
    next: symptom
  symptom:
    kind: ask
    text: Что видят дежурные обеих станций?
    why: Замыкание, обрыв и нехватка замедления дают разную индикацию.
    source: "4.2.1, таблица 4.1"
    place: panel
    answers:
      one-end: {text: Перегон занят только у станции отправления, next: off-terminals}
      both-ends: {text: Перегон занят у обеих станций, next: blocks}
      no-turn: {text: "Станция не развернулась на отправление, заняты перегон и первый участок", next: turn-current}
      section: {text: После отправления занята секция или первый участок удаления, next: permit-section}
      distant: {text: "Станция на приёме, предвходной горит красным", next: permit-distant}

  # Н and ОН shorted
  off-terminals: {kind: act, makes: terminals, minutes: 3, next: at-terminals}
  at-terminals:
    kind: ask
    text: Проверьте напряжение Н–ОН со стороны поста.
    why: Занятость у одной станции отправления означает сообщение Н и ОН. Сначала исключают пост.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    needs: [terminals]
    answers:
      restored: {text: Выросло после отключения линии, next: on-terminals}
      down: {text: По-прежнему нет или занижено, next: post-short}
  on-terminals: {kind: act, undoes: terminals, next: off-box}
  off-box: {kind: act, makes: cable-box, minutes: 15, next: at-box}
  at-box:
    kind: ask
    text: Проверьте напряжение на проводах, приходящих от станции приёма.
    why: Замыкание лежит между последним местом, где напряжение возвращалось, и первым, где оно не вернулось.
    source: "4.2.1, таблица 4.1"
    place: line
    instrument: Вольтметр постоянного тока
    needs: [cable-box]
    answers:
      more: {text: "Вернулось, впереди есть ещё ящики", next: on-box}
      last: {text: "Вернулось, это последний ящик", next: on-last}
      down: {text: По-прежнему нет или занижено, next: on-found}
  on-box: {kind: act, undoes: cable-box, next: off-box}
  on-last: {kind: act, undoes: cable-box, next: far-short}
  on-found: {kind: act, undoes: cable-box, next: inspect-short}
  inspect-short:
    kind: ask
    text: Осмотрите участок до предыдущего места отключения и проверьте его разрядники.
    why: Провода сообщаются через пробитый разрядник, при схлёстывании или в кабеле.
    caution: Омметр к цепи под напряжением не подключайте. Разрядники вынимайте по одному и сразу ставьте обратно.
    source: "4.2.1, таблица 4.1"
    place: line
    instrument: Омметр
    minutes: 20
    answers:
      arrester: {text: Пробит разрядник, next: arrester}
      wires: {text: Провода схлестнулись, next: tangled}
      nothing: {text: Разрядники и воздушная линия исправны, next: cable-short}
  post-short:
    kind: cause
    text: Сообщение Н и ОН на посту станции приёма
    source: "4.2.1, таблица 4.1"
    remedy: Проверьте разрядники и монтаж до нулевых клемм. Устраните замыкание.
    who: ШН станции приёма
    place: receiving-station
    undoes: terminals
    next: supply
  far-short:
    kind: cause
    text: Сообщение Н и ОН между последним ящиком и станцией отправления
    source: "4.2.1, таблица 4.1"
    remedy: Отключая провода на нулевых клеммах этой станции, отделите кабель от поста. Проверьте разрядники и устраните замыкание.
    who: ШН станции отправления
    place: sending-station
  arrester:
    kind: cause
    forms: [overvoltage]
    text: Пробит разрядник в цепи Н–ОН
    source: "4.2.1, таблица 4.1"
    remedy: Замените разрядник. Не оставляйте цепь без защиты.
    who: ШН
    place: line
  tangled:
    kind: cause
    text: Схлёстывание проводов Н и ОН
    source: "4.2.1, таблица 4.1"
    remedy: Разведите и отрегулируйте провода по правилам работы на воздушных линиях.
    who: Работники, обслуживающие линию
    place: line
  cable-short:
    kind: cause
    forms: [cable-failure]
    text: Сообщение жил Н и ОН в кабеле
    source: "4.2.1, таблица 4.1"
    remedy: Найдите место повреждения измерениями. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line

  # Occupied at both ends
  blocks:
    kind: ask
    text: Проверьте по диспетчерскому контролю или по докладам машинистов, нет ли ложно занятого блок-участка.
    why: Путевое реле любой точки, оставшись без тока, рвёт цепь Н–ОН.
    source: "4.2.1, таблица 4.1"
    place: panel
    minutes: 2
    answers:
      occupied: {text: Есть, next: block-occupied}
      free: {text: Все свободны, next: current}
    cannot: current
  current:
    kind: ask
    text: Измерьте ток в цепи Н–ОН на станции приёма и сравните с записанным для этого перегона.
    why: При обрыве тока нет совсем, при слабом питании он занижен.
    caution: Миллиамперметр в разрыв цепи включайте с ведома обоих ДСП и сразу восстановите её.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
    instrument: Миллиамперметр постоянного тока
    minutes: 3
    disturbs: true
    answers:
      none: {text: Тока нет, next: source}
      low: {text: "Есть, но меньше обычного", next: supply}
      normal: {text: Обычный, next: return}
  source:
    kind: ask
    text: Проверьте напряжение на выходе блока питания цепи Н–ОН.
    why: Если оно есть, а тока нет, цепь оборвана.
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр постоянного тока
    answers:
      present: {text: Есть, next: trace}
      absent: {text: Нет, next: supply}
  trace:
    kind: ask
    text: Пройдите с вольтметром по цепи Н–ОН от блока питания до кросса, затем на станции отправления от кросса до реле. Где пропадает напряжение?
    detail: Проверьте пайки, монтаж статива, кроссировку и резисторы 400 и 100 Ом.
    erratum: В одной строке таблицы 4.1 второй резистор назван 100 Ом, в другой — 1000 Ом. Это могут быть разные резисторы или опечатка, поэтому сверьте номинал со схемой.
    why: Обрыв на станции исключают до выезда на перегон.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 10
    answers:
      resistor: {text: На резисторе, next: resistor-open}
      wiring: {text: "На пайке, стативе или кроссировке", next: wiring-open}
      line: {text: "Уходит в линию, до станции отправления не доходит", next: walk}
  walk:
    kind: ask
    text: На очередной точке, считая от станции приёма, проверьте путевое реле и напряжение Н–ОН на входе.
    why: Обрыв провода и разомкнутый контакт со станции выглядят одинаково.
    reconstructed: true
    place: line
    instrument: Вольтметр постоянного тока
    minutes: 15
    answers:
      further: {text: "Реле под током, напряжение есть, иду дальше", next: walk}
      relay: {text: Путевое реле без тока, next: block-occupied}
      absent: {text: Напряжения нет или точки кончились, next: line-open}
  supply:
    kind: ask
    text: На станции приёма проверьте по порядку трансформатор ПТМ, выпрямитель блока питания и резистор 400 Ом.
    detail: Сборник называет эти три элемента. Порядок и признаки их отказа восстановлены.
    why: Ток в цепи задают эти три элемента.
    source: "4.2.1, таблица 4.1"
    reconstructed: true
    place: receiving-station
    instrument: Вольтметр
    minutes: 5
    answers:
      transformer: {text: Занижено уже переменное напряжение ПТМ, next: transformer}
      diodes: {text: "Переменное в норме, выпрямленное занижено", next: diodes}
      slider: {text: "Выпрямленное в норме, ток меняется при нажиме на движок", next: slider}
      sound: {text: Отклонений нет, next: arresters}
  block-occupied:
    kind: cause
    forms: [track-circuit]
    text: Цепь Н–ОН разомкнута путевым реле ложно занятого блок-участка
    caution: Не ставьте перемычки на контакты путевого реле.
    source: "4.2.1, таблица 4.1"
    remedy: Найдите и устраните причину занятости этого блок-участка.
    remedy_source: "4.2.1, таблица 4.1"
    who: ШН
    place: line
    next: current
  resistor-open:
    kind: cause
    text: Обрыв цепи Н–ОН на резисторе
    source: "4.2.1, таблица 4.1"
    remedy: Восстановите контакт или замените резистор таким же. Установите прежний ток.
    who: ШН
    place: relay-room
    next: current
  wiring-open:
    kind: cause
    text: Обрыв провода Н или ОН на пайке, стативе или кроссировке
    source: "4.2.1, таблица 4.1"
    remedy: Восстановите соединение.
    who: ШН
    place: relay-room
    next: current
  line-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв провода Н или ОН на перегоне
    source: "4.2.1, таблица 4.1"
    remedy: Ищите за последним местом, где напряжение было, начиная с зажимов и контактов в шкафу. Восстановите провод.
    who: ШН, кабельная бригада
    place: line
  transformer:
    kind: cause
    forms: [apparatus]
    text: Трансформатор ПТМ не даёт нужного напряжения
    source: "4.2.1, таблица 4.1"
    remedy: Проверьте его питание. Если оно в норме, замените трансформатор.
    who: ШН станции приёма
    place: receiving-station
  diodes:
    kind: cause
    forms: [apparatus]
    text: Неисправны диоды блока питания цепи Н–ОН
    source: "4.2.1, таблица 4.1"
    remedy: Замените блок питания.
    who: ШН станции приёма
    place: receiving-station
  slider:
    kind: cause
    text: Плохой контакт движка резистора 400 Ом
    source: "4.2.1, таблица 4.1"
    remedy: Зачистите и закрепите движок или замените резистор. Установите прежний ток.
    who: ШН станции приёма
    place: receiving-station

  # The station did not turn round
  turn-current:
    kind: ask
    text: Выясните, каким был ток в цепи Н–ОН перед сменой направления, или измерьте его, восстановив прежнее направление.
    detail: Направление восстанавливают оба ДСП по своей инструкции.
    why: При нормальном токе развороту мешает малое замедление реле.
    caution: Миллиамперметр в разрыв цепи включайте с ведома обоих ДСП и сразу восстановите её.
    source: "4.2.1, таблица 4.1"
    reconstructed: true
    place: receiving-station
    instrument: Миллиамперметр постоянного тока
    minutes: 5
    disturbs: true
    answers:
      low: {text: Меньше обычного, next: supply}
      normal: {text: Обычный, next: delay}
    cannot: delay
  delay:
    kind: ask
    text: Проверьте замедление реле ВР на неразвернувшейся станции и реле КПр, КПрП на другой. Сравните с указанным в схеме.
    why: Отпустив якорь раньше времени, эти реле обрывают смену направления.
    source: "4.2.1, таблица 4.1"
    place: relay-room
    instrument: Секундомер или измеритель ёмкости
    minutes: 10
    disturbs: true
    answers:
      short: {text: Меньше нужного, next: capacitor}
      normal: {text: Достаточное, next: arresters}
    cannot: arresters
  arresters:
    kind: ask
    text: Осмотрите и прозвоните разрядники в цепи Н–ОН.
    why: Утечка через разрядник отбирает ток у реле направления.
    caution: Омметр к цепи под напряжением не подключайте. Разрядники вынимайте по одному и сразу ставьте обратно.
    source: "4.2.1, таблица 4.1"
    place: relay-room
    instrument: Омметр
    minutes: 10
    answers:
      leaking: {text: Есть пробой или утечка, next: arrester}
      sound: {text: Исправны, next: return}
  capacitor:
    kind: cause
    forms: [apparatus]
    text: Мало замедление реле ВР, КПр или КПрП
    source: "4.2.1, таблица 4.1"
    remedy: Замените конденсатор замедления этого реле.
    remedy_source: "4.2.1, таблица 4.1"
    who: ШН
    place: relay-room
    next: arresters

  # Occupancy left behind a departing train
  permit-section:
    kind: gate
    text: Получите согласие ДСП на отключение провода трансмиттерного реле. Сделайте запись в ДУ-46.
    why: Без реле Т участок не кодируется.
    source: "4.2.1, таблица 4.1"
    erratum: Сборник велит снять провод без оговорок. Здесь это делают с согласия ДСП, а возврат провода подтверждают отдельным шагом.
    reconstructed: true
    place: panel
    next: off-t
  off-t: {kind: act, makes: t-wire, minutes: 10, next: cleared}
  cleared:
    kind: ask
    text: Спросите ДСП, пропала ли занятость первого участка удаления.
    why: Если пропала, участок исправен, а реле Т удерживала повреждённая РЦ стрелочной секции.
    source: "4.2.1, таблица 4.1"
    place: cabinet
    needs: [t-wire]
    answers:
      cleared: {text: Пропала, next: on-t}
      stays: {text: Осталась, next: on-t-stays}
  on-t: {kind: act, undoes: t-wire, next: section}
  on-t-stays: {kind: act, undoes: t-wire, next: departure-section}
  section:
    kind: cause
    forms: [track-circuit]
    text: Повреждена РЦ стрелочной секции, из-за чего реле Т осталось под током
    source: "4.2.1, таблица 4.1"
    remedy: Найдите и устраните повреждение в рельсовой цепи этой секции.
    remedy_source: "4.2.1, таблица 4.1"
    who: ШН
    place: rails
  departure-section:
    kind: cause
    forms: [track-circuit]
    text: Неисправна рельсовая цепь самого участка удаления
    reconstructed: true
    remedy: Ищите причину его занятости по алгоритму для этого типа РЦ.
    who: ШН
    place: rails

  # Distant signal at red
  permit-distant:
    kind: gate
    text: Получите согласие ДСП на работу в линейной цепи предвходного светофора. Сделайте запись в ДУ-46.
    why: Ремонт затронет действующую схему светофора.
    reconstructed: true
    place: panel
    next: line-supply
  line-supply:
    kind: ask
    text: Проверьте напряжение на выходе блока питания линейной цепи предвходного светофора.
    why: Красный огонь дают либо этот блок, либо провода до сигнальной точки.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Нет или занижено, next: line-unit}
      present: {text: Обычное, next: line-resistors}
  line-resistors:
    kind: ask
    text: Проверьте напряжение за резисторами 400 и 1000 Ом.
    why: Если оно уходит с поста, остаются линейные провода.
    source: "4.2.1, таблица 4.1"
    place: receiving-station
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Нет или скачет, next: line-resistor}
      present: {text: Есть, next: line-wires}
  line-unit:
    kind: cause
    forms: [apparatus]
    text: Неисправен блок питания линейной цепи
    source: "4.2.1, таблица 4.1"
    remedy: Убедитесь, что питание на блок приходит, и замените его.
    remedy_source: "4.2.1, таблица 4.1"
    who: ШН
    place: receiving-station
    next: line-resistors
  line-resistor:
    kind: cause
    text: Нет контакта на резисторе линейной цепи
    source: "4.2.1, таблица 4.1"
    remedy: Восстановите контакт или замените резистор таким же.
    who: ШН
    place: receiving-station
    next: line-wires
  line-wires:
    kind: cause
    forms: [cable-failure]
    text: Неисправны линейные провода от поста до предвходной точки
    source: "4.2.1, таблица 4.1"
    remedy: Проверьте провода на обрыв и замыкание и восстановите их.
    who: ШН, кабельная бригада
    place: line
