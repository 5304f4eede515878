id: points-machine
title: Неисправности электропривода и двигателя
family: points
covers: [points.machine]
provenance: manual
about: Признаки и причины — из раздела 2.1 и таблицы 1.1.2. Порядок осмотра, проверка после ремонта и большинство способов устранения в Сборнике не заданы и восстановлены по смыслу.
order: 30
circuit: point-2-wire
symptoms:
  - {text: Контроль пропадает при проходе поезда, start: permit-train}
  - {text: Сильно искрят щётки двигателя, start: permit-sparks}
  - {text: "Иней, подгар или излом в автопереключателе", start: permit-contacts}
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  opened:
    title: Привод обесточен и открыт, курбельный контакт выключен
    do: Выключите курбельный контакт, снимите с привода напряжение и откройте его.
    undo: Убедившись, что у остряков никого нет, включите курбельный контакт, закройте привод и верните напряжение.
    why: Пока руки в приводе, двигатель не должен запуститься, а контакты должны быть без напряжения.
    caution: Курбельный контакт не снимает напряжения с автопереключателя. Отключите линию, как требуют инструкции, и проверьте вольтметром.
    reconstructed: true
    place: point
    opens: [crank-contact, crank-contact-2, link-1, link-2, link-plus-1, link-plus-2, link-minus-1, link-minus-2, link-common]
  watching:
    title: Привод открыт и под напряжением
    do: Откройте привод для наблюдения. Если выключали курбельный контакт, снова включите его.
    undo: Закройте привод.
    why: Этот признак виден только во время перевода.
    caution: Не приближайте руки и инструмент к механизму и контактам.
    reconstructed: true
    place: point
  gauge-in:
    title: В стрелку заложен шаблон 2 мм
    do: Заложите шаблон 2 мм между отведённым остряком и рамным рельсом.
    undo: Попросите ДСП перевести стрелку обратно и выньте шаблон.
    why: Шиберу нужен запас хода, чтобы запереть стрелку.
    caution: Держите руки вне хода остряка.
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    place: point
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: unit}
  permit-train: {kind: call, forms: [point-detection], graph: points-permission, next: open-ruler}
  permit-sparks: {kind: call, forms: [point-no-throw], graph: points-permission, next: watch-sparks}
  permit-contacts: {kind: call, graph: points-permission, next: open-contacts}
  unit:
    kind: ask
    text: Что замечено в электроприводе?
    why: Чаще всего отказывает автопереключатель, нередко и двигатель.
    source: "2.1, таблица 1.1.2"
    place: point
    answers:
      contacts: {text: "Нет контакта, подгар или излом в автопереключателе", next: open-contacts}
      train: {text: Контроль пропадает под поездом, next: open-ruler}
      knives: {text: При переводе ножи отходят из губок, next: watch-knives}
      sparks: {text: Сильно искрят щётки, next: watch-sparks}
      dead: {text: "Напряжение на двигателе есть, якорь стоит", next: open-motor}
      uneven: {text: Фрикция работает нестабильно, next: open-uneven}
      weak: {text: "Не переводится, ток меньше номинального", next: open-weak}
      slide: {text: Заклинивает шибер, next: open-slide}
      paired: {text: У спаренных стрелок горит предохранитель, next: paired-current}

  # Clutch and slide: rows 1, 2 and the first row 3
  open-uneven: {kind: act, makes: opened, next: uneven}
  uneven:
    kind: cause
    text: Фрикционные диски перекошены и не смазаны
    source: "2.1, таблица 1.1.2, п. 1"
    remedy: Устраните перекос, смажьте диски и отрегулируйте ток фрикции по документации стрелки.
    who: ШН
    place: point
    undoes: opened
    faults: [clutch.uneven]
  open-weak: {kind: act, makes: opened, next: weak}
  weak:
    kind: cause
    text: Ослабло фрикционное сцепление
    source: "2.1, таблица 1.1.2, п. 2"
    remedy: Подтяните фрикцию до тока, указанного в документации стрелки, не выше.
    who: ШН
    place: point
    undoes: opened
    faults: [clutch.weak, clutch.slack]
  open-slide: {kind: act, makes: opened, next: inspect-slide}
  inspect-slide:
    kind: ask
    text: Осмотрите шибер и запорные зубья шиберной шестерни.
    why: Шибер заклинивают сухие зубья, посторонний предмет или слишком плотное прижатие остряка.
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    place: point
    minutes: 2
    needs: [opened]
    probe: {look: gear}
    answers:
      dry: {text: Нет смазки, when: [dry], next: dry-slide}
      debris: {text: Попал посторонний предмет, when: [debris], next: debris}
      none: {text: Чисто и смазано, next: close-for-gauge}
  dry-slide:
    kind: cause
    text: Шибер заклинивает без смазки
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    remedy: Очистите и смажьте запорные зубья шестерни и шибера.
    who: ШН
    place: point
    undoes: opened
    faults: [gear.dry]
    next: open-slide
  debris:
    kind: cause
    text: Шибер заклинен посторонним предметом
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    remedy: Удалите предмет и осмотрите зубья.
    who: ШН
    place: point
    undoes: opened
    faults: [gear.debris]
    next: open-slide
  close-for-gauge: {kind: act, undoes: opened, next: reaches}
  reaches:
    kind: ask
    text: Попросите повторить перевод. Остряк доходит до рамного рельса?
    why: Шаблоном проверяют только стрелку, у которой остряк проходит весь путь.
    reconstructed: true
    place: point
    disturbs: true
    needs: [not-trailed]
    probe: {look: switch, during: throw}
    answers:
      home: {text: Доходит, when: [home], next: gauge-in}
      short: {text: Не доходит, next: return}
  gauge-in: {kind: act, makes: gauge-in, next: gauge}
  gauge:
    kind: ask
    text: Попросите перевести стрелку на шаблон. Она заперлась?
    why: Если с шаблоном 2 мм запирания нет, остряк прижат без нужного зазора.
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    place: point
    instrument: Шаблон 2 мм
    disturbs: true
    needs: [not-trailed, gauge-in]
    probe: {look: switch}
    answers:
      fails: {text: Не заперлась, when: [fails-on-2], next: gauge-out}
      locks: {text: Заперлась, next: gauge-out-sound}
  gauge-out: {kind: act, undoes: gauge-in, next: no-clearance}
  gauge-out-sound: {kind: act, undoes: gauge-in, next: return}
  no-clearance:
    kind: cause
    text: Нет зазора, при котором стрелка запирается с шаблоном 2 мм
    source: "2.1, таблица 1.1.2, п. 3 (шибер)"
    remedy: При выключенном курбельном контакте отрегулируйте прижатие остряка. С шаблоном 2 мм стрелка должна запираться, с шаблоном 4 мм — нет.
    who: ШН вместе с работниками пути
    place: point
    faults: [switch.no-clearance]

  # Autoswitch: the prose of 2.1, the second row 3, rows 4 to 6
  open-contacts: {kind: act, makes: opened, next: inspect-contacts}
  inspect-contacts:
    kind: ask
    text: Осмотрите ножи, контактные пружины и колодки автопереключателя.
    why: Потеря контакта здесь — самый частый отказ электропривода, зимой в основном из-за инея.
    source: "2.1"
    place: point
    minutes: 2
    needs: [opened]
    probe: {look: autoswitch}
    answers:
      iced: {text: Иней на контактах, when: [iced], next: iced}
      burnt: {text: Подгар рабочих контактов, when: [burnt], next: inspect-arc}
      broken: {text: Сломана контактная пружина, when: [broken], next: broken-spring}
      block: {text: Сломана колодка, when: [block], next: inspect-block}
      none: {text: Чисто и цело, next: knife-depth}
  iced:
    kind: cause
    text: Иней на контактах автопереключателя
    source: "2.1"
    remedy: Очистите контакты. От инея защищают обогрев и токопроводящая смазка, например графитовая или глицерин.
    remedy_source: "2.1"
    who: ШН
    place: point
    undoes: opened
    faults: [work-plus.iced, work-minus.iced, work-plus-2.iced, work-minus-2.iced,
             detect-plus-1.iced, detect-plus-2.iced, detect-minus-1.iced, detect-minus-2.iced]
    next: open-contacts
  broken-spring:
    kind: cause
    text: Излом контактной пружины автопереключателя
    detail: Пружину ломает неверная или слишком частая регулировка. Её загнутые концы должны лежать на одной прямой, без перегибов.
    source: "2.1"
    erratum: "Расстояния между пружинами в Сборнике даны без пояснения, какое к чему относится: 6,4 и 12,5 мм; 5,7 и 11,6 мм. Проверяйте их изоляционными шаблонами по документации привода."
    remedy: Замените колодку с пружиной. Отрегулируйте врубание ножей и расстояния между пружинами.
    who: ШН
    place: point
    undoes: opened
    faults: [work-plus.broken, work-minus.broken, work-plus-2.broken, work-minus-2.broken,
             detect-plus-1.broken, detect-plus-2.broken, detect-minus-1.broken, detect-minus-2.broken]
    next: open-contacts
  knife-depth:
    kind: measure
    text: Измерьте, на какую глубину ножи врублены в контакты.
    why: Недоврубленные ножи не замыкают цепь, хотя выглядят исправными.
    source: "2.1"
    place: point
    instrument: Изоляционный шаблон
    needs: [opened]
    norm: point.knife-depth
    probe: {gauge: knife-depth}
    low: inspect-shallow
    ok: pressure
    cannot: inspect-shallow
  pressure:
    kind: ask
    text: Проверьте нажатие контактных пружин на ножи.
    why: При слабом нажатии цепь пропадает, особенно когда появляется иней. При сильном контакты размыкаются медленно или не размыкаются вовсе.
    source: "2.1"
    erratum: Сборник даёт для нажатия два разных значения, 35–50 Н и 4–5 Н. Берите норму из паспорта привода.
    place: point
    minutes: 3
    needs: [opened]
    answers:
      weak: {text: Меньше нормы, next: weak-pressure}
      high: {text: Больше нормы, next: high-pressure}
      sound: {text: В норме, next: close-sound}
    cannot: close-sound
  weak-pressure:
    kind: cause
    text: Слабое нажатие контактных пружин
    source: "2.1"
    remedy: Отрегулируйте нажатие по паспорту привода или замените колодку.
    who: ШН
    place: point
    undoes: opened
  inspect-shallow:
    kind: ask
    text: Выясните, что не даёт ножам врубиться.
    detail: Нажмите на контрольную тягу. Проверьте болты основания автопереключателя. У взрезного привода посмотрите на валик под переключающим рычагом.
    why: Если зуб рычага лежит на контрольной линейке, она потянет ножи за собой.
    source: "2.1"
    place: point
    minutes: 2
    needs: [opened]
    probe: {look: autoswitch}
    answers:
      ruler: {text: При нажатии на тягу ножи двигаются, when: [ruler], next: ruler}
      loose-base: {text: Основание сидит неплотно, when: [loose-base], next: loose-base}
      roller: {text: "Привод взрезной, ось валика ниже корпуса взрезного механизма", when: [roller], next: roller}
      none: {text: Ничего из этого, next: close-for-rebound}
  ruler:
    kind: cause
    text: Зуб ножевого рычага упирается в контрольную линейку
    source: "2.1"
    remedy: Отрегулируйте контрольную линейку так, чтобы зуб западал в вырез.
    who: ШН
    place: point
    undoes: opened
    faults: [autoswitch.ruler]
    next: open-contacts
  loose-base:
    kind: cause
    text: Основание автопереключателя ослабло или не по размеру
    source: "2.1"
    remedy: Подтяните крепящие болты. Если размеры основания нарушены, замените автопереключатель.
    who: ШН
    place: point
    undoes: opened
    faults: [autoswitch.loose-base]
    next: open-contacts
  roller:
    kind: cause
    text: Ослабла взрезная пружина или валик не по размеру
    source: "2.1"
    remedy: Восстановите взрезной механизм по документации привода или замените привод.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  close-for-rebound:
    kind: act
    text: Уберите из привода руки и инструмент, включите курбельный контакт и верните напряжение. Крышку оставьте открытой.
    makes: watching
    undoes: opened
    next: rebound
  watch-knives: {kind: act, makes: watching, next: rebound}
  stop-watching: {kind: act, undoes: watching, next: return}
  rebound:
    kind: ask
    text: Попросите повторить перевод и следите за ножами. Они отходят из губок в конце хода?
    why: Слишком резкая остановка выбивает уже врубившиеся ножи.
    caution: Не приближайте руки к механизму.
    source: "2.1, таблица 1.1.2, п. 3 (ножи)"
    place: point
    disturbs: true
    needs: [not-trailed, watching]
    probe: {look: autoswitch, during: throw}
    answers:
      rebound: {text: Врубаются и отходят, when: [rebound], next: open-tight}
      steady: {text: Не отходят, next: stop-watching}
  open-tight:
    kind: act
    text: Выключите курбельный контакт и снимите с привода напряжение.
    makes: opened
    undoes: watching
    next: tight
  tight:
    kind: cause
    text: Перетянута фрикция, завышено напряжение на двигателе
    source: "2.1, таблица 1.1.2, п. 3 (ножи)"
    remedy: Приведите ток фрикции и напряжение на двигателе к значениям из документации стрелки.
    who: ШН
    place: point
    undoes: opened
    faults: [clutch.tight]
  inspect-arc:
    kind: ask
    text: Проверьте, почему ножи перебрасываются медленно.
    why: Затянутое размыкание рабочих контактов в конце перевода даёт дугу и подгар.
    source: "2.1, таблица 1.1.2, п. 4"
    erratum: Сборник даёт для нажатия два разных значения, 35–50 Н и 4–5 Н. Берите норму из паспорта привода.
    place: point
    minutes: 4
    needs: [opened]
    answers:
      springs: {text: Ослабли пружины кручения, next: tired-springs}
      pressure: {text: Нажатие губок на ножи выше нормы, next: high-pressure}
      lopsided: {text: Ножи врубаются несимметрично, next: lopsided}
      none: {text: Ничего из этого, next: burnt}
  burnt:
    kind: cause
    text: Подгар рабочих контактов без видимой причины
    reconstructed: true
    remedy: Зачистите или замените подгоревшие контакты.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  tired-springs:
    kind: cause
    text: Усталость пружин кручения автопереключателя
    source: "2.1, таблица 1.1.2, п. 4"
    remedy: Замените пружины, зачистите или замените подгоревшие контакты.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  high-pressure:
    kind: cause
    text: Контактное нажатие выше нормы
    source: "2.1, таблица 1.1.2, п. 4"
    remedy: Отрегулируйте нажатие по паспорту привода, зачистите или замените подгоревшие контакты.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  lopsided:
    kind: cause
    text: Несимметричное врубание ножей
    source: "2.1, таблица 1.1.2, п. 4"
    remedy: Выставьте ножи посередине между пружинами, зачистите или замените подгоревшие контакты.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  inspect-block:
    kind: ask
    text: Выясните, отчего нож бьёт по колодке.
    why: Если не убрать удар, сломается и новая колодка.
    source: "2.1; таблица 1.1.2, п. 5"
    erratum: Сборник даёт для нажатия два разных значения, 35–50 Н и 4–5 Н. Берите норму из паспорта привода.
    place: point
    minutes: 4
    needs: [opened]
    answers:
      pressure: {text: "Нажатие пружин мало, ножи входят с размаху", next: block-pressure}
      base: {text: Основание ослабло или не по размеру, next: block-base}
      pin: {text: "Изношен стержень, в который упирается зуб рычага", next: block-pin}
      none: {text: Ничего из этого, next: block-setting}
  block-pressure:
    kind: cause
    text: Излом колодки при слабом нажатии пружин
    source: "2.1, таблица 1.1.2, п. 5"
    remedy: Замените колодку и отрегулируйте нажатие по паспорту привода.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  block-base:
    kind: cause
    text: Нож бьёт по колодке из-за основания автопереключателя
    source: "2.1"
    remedy: Замените колодку. Закрепите основание или замените автопереключатель.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  block-pin:
    kind: cause
    text: Нож бьёт по колодке из-за износа упорного стержня
    source: "2.1"
    remedy: Замените колодку и изношенную деталь.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  block-setting:
    kind: cause
    text: Излом колодки из-за неверной регулировки врубания ножей
    source: "2.1"
    remedy: Замените колодку и отрегулируйте врубание.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
  open-ruler: {kind: act, makes: opened, next: ruler-gap}
  ruler-gap:
    kind: measure
    text: Измерьте зазор между зубом ножевого рычага и рабочей гранью выреза контрольной линейки.
    why: Под поездом остряки смещаются. При неверном зазоре линейка выталкивает зуб.
    source: "2.1, таблица 1.1.2, п. 6"
    place: point
    instrument: Контрольная скоба
    minutes: 2
    needs: [opened]
    norm: point.ruler-gap
    low: control-rods
    ok: inspect-contacts
    high: control-rods
  control-rods:
    kind: cause
    text: Не отрегулированы контрольные тяги
    source: "2.1, таблица 1.1.2, п. 6"
    remedy: Отрегулируйте тяги по контрольной скобе на зазор 1–3 мм.
    who: ШН
    place: point
    undoes: opened
    next: open-contacts
    remedy_source: "2.1, таблица 1.1.2, п. 6"

  # Row 7
  paired-current:
    kind: ask
    text: Узнайте у ДСП, как вёл себя ток, перед тем как сгорел предохранитель.
    why: Дуга в автопереключателе первой стрелки открывает току второй путь, к двигателю второй стрелки.
    source: "2.1, таблица 1.1.2, п. 7"
    reconstructed: true
    place: panel
    answers:
      grows: {text: Сильно вырос уже во время перевода одной из стрелок, next: open-paired}
      at-once: {text: Предохранитель сгорел сразу при пуске, next: return}
    cannot: return
  open-paired: {kind: act, makes: opened, next: paired}
  paired:
    kind: cause
    forms: [fuse]
    text: На одной из спаренных стрелок перетянута фрикция и слишком плотно замыкается шибер
    source: "2.1, таблица 1.1.2, п. 7"
    remedy: Отрегулируйте фрикцию и замыкание шибера с шестернёй главного вала. Осмотрите контакты после дуги и поставьте предохранитель прежнего номинала.
    who: ШН
    place: point
    undoes: opened

  # Motor: rows 8 to 10
  watch-sparks: {kind: act, makes: watching, next: sparks}
  sparks:
    kind: ask
    text: Сравните искрение щёток при переводе в одну и в другую сторону.
    why: Разница между направлениями указывает на положение и прилегание щёток.
    caution: Не приближайте руки к механизму.
    source: "2.1, таблица 1.1.2, пп. 8, 10"
    place: point
    minutes: 2
    disturbs: true
    needs: [not-trailed, watching]
    answers:
      both: {text: Сильно искрит в обе стороны, next: open-both}
      one: {text: В одну сторону сильнее, next: open-one}
  open-both:
    kind: act
    text: Выключите курбельный контакт и снимите с привода напряжение.
    makes: opened
    undoes: watching
    next: inspect-both
  inspect-both:
    kind: ask
    text: Осмотрите щётки и коллектор.
    why: Искрит там, где щётка теряет контакт с пластинами или пластины замкнуты.
    source: "2.1; таблица 1.1.2, п. 8"
    place: point
    minutes: 3
    needs: [opened]
    answers:
      pressure: {text: Щётки прижаты слабо или слишком сильно, next: brush-pressure}
      dust: {text: Коллектор в угольной пыли, next: dirty-commutator}
      raised: {text: Одни пластины выступают над другими, next: raised-bars}
      none: {text: Ничего из этого, next: commutator-short}
  brush-pressure:
    kind: cause
    text: Неверное нажатие щёток на коллектор
    source: "2.1, таблица 1.1.2, п. 8"
    remedy: Восстановите нажатие. Щётки должны свободно ходить в гнёздах.
    who: ШН
    place: point
    undoes: opened
    next: open-both
  raised-bars:
    kind: cause
    text: Пластины коллектора выступают одна над другой
    source: "2.1, таблица 1.1.2, п. 8"
    remedy: Замените двигатель на проверенный, с биркой РТУ.
    who: ШН
    place: point
    undoes: opened
  commutator-short:
    kind: cause
    text: Короткое замыкание в коллекторе
    source: "2.1, таблица 1.1.2, п. 8"
    remedy: Замените двигатель на проверенный, с биркой РТУ.
    who: ШН
    place: point
    undoes: opened
  open-one:
    kind: act
    text: Выключите курбельный контакт и снимите с привода напряжение.
    makes: opened
    undoes: watching
    next: inspect-one
  inspect-one:
    kind: ask
    text: Осмотрите коллектор и проверьте, как стоят и прилегают щётки.
    why: Щётки должны быть притёрты и стоять строго друг против друга.
    source: "2.1; таблица 1.1.2, п. 10"
    place: point
    minutes: 3
    needs: [opened]
    answers:
      dust: {text: Коллектор загрязнён, next: dirty-commutator}
      seating: {text: Щётка прилегает неплотно, next: brush-seating}
      none: {text: Ничего из этого, next: off-neutral}
  dirty-commutator:
    kind: cause
    text: Загрязнён коллектор
    source: "2.1; таблица 1.1.2, п. 10"
    remedy: Протрите коллектор тканью с бензином.
    who: ШН
    place: point
    undoes: opened
    next: watch-sparks
    remedy_source: "2.1"
    caution: Бензин горюч, а щётки искрят. Не запускайте двигатель, пока коллектор не высох.
  brush-seating:
    kind: cause
    text: Щётка неплотно прилегает к коллектору
    source: "2.1, таблица 1.1.2, п. 10"
    remedy: Притрите или замените щётку.
    who: ШН
    place: point
    undoes: opened
    next: open-one
  off-neutral:
    kind: cause
    text: Щётки смещены с нейтрали
    source: "2.1, таблица 1.1.2, п. 10"
    remedy: Верните щётки на нейтраль или замените двигатель.
    who: ШН
    place: point
    undoes: opened
  open-motor: {kind: act, makes: opened, next: inspect-motor}
  inspect-motor:
    kind: ask
    text: Проверьте, свободно ли щётки ходят в гнёздах и касаются ли коллектора.
    why: Зависшая щётка рвёт цепь так же, как обрыв обмотки, а устраняется на месте.
    source: "2.1"
    reconstructed: true
    place: point
    minutes: 2
    needs: [opened]
    probe: {look: motor}
    answers:
      stuck: {text: Щётка зависла или стёрта, when: [brushes], next: brushes}
      sound: {text: Щётки в порядке, next: winding}
    cannot: winding
  brushes:
    kind: cause
    text: Щётка не касается коллектора
    source: "2.1"
    remedy: Освободите щётку в гнезде или замените её и притрите.
    who: ШН
    place: point
    undoes: opened
    faults: [armature.brushes]
    next: open-motor
    reconstructed: true
  winding:
    kind: cause
    text: "Обрыв в двигателе: обмотка якоря, обмотка возбуждения или соединение секции с коллектором"
    source: "2.1, таблица 1.1.2, п. 9"
    erratum: Норма изоляции двигателя напечатана в Сборнике как «100 Ом». Это явная ошибка в единице, берите норму из паспорта двигателя.
    remedy: Замените двигатель. У нового проверьте бирку РТУ, отсутствие повреждений, изоляцию, притирку и свободный ход щёток.
    who: ШН
    place: point
    undoes: opened
    faults: [armature.open, field-plus.open, field-minus.open]
  close-sound: {kind: act, undoes: opened, next: return}
