id: points-switch
title: Неисправности стрелочного перевода
family: points
covers: [points.switch]
provenance: manual
about: Признаки и причины — из таблицы 1.1.1. Порядок осмотра, способы устранения и проверка после ремонта в Сборнике не заданы и восстановлены по смыслу. Устранение всех этих причин Сборник поручает работникам пути, участие ШН указано по смыслу.
order: 20
circuit: point-2-wire
symptoms:
  - {text: Стрелка запирается с шаблоном 4 мм, start: permit-gauge}
retest: Вместе с ДСП переведите стрелку в оба положения и сверьте контроль с остряками. С шаблоном 2 мм она должна запираться, с шаблоном 4 мм — нет.
repairs_disturb: true
changes:
  crank-off:
    title: Курбельный контакт выключен
    do: Выключите курбельный контакт электропривода.
    undo: Убедившись, что у остряков никого нет, включите курбельный контакт. Если открывали привод, закройте его.
    why: Пока вы работаете у остряков, стрелка не должна пойти.
    reconstructed: true
    place: point
    opens: [crank-contact, crank-contact-2]
  gauge-in:
    title: В стрелку заложен шаблон 4 мм
    do: Заложите шаблон 4 мм между отведённым остряком и рамным рельсом.
    undo: Попросите ДСП перевести стрелку обратно и выньте шаблон.
    why: Так проверяют плотность прижатия остряка.
    caution: Держите руки вне хода остряка.
    source: "2.1, таблица 1.1.1, п. 1"
    place: point
start: sign
nodes:
  sign:
    kind: ask
    text: Как ведёт себя стрелка?
    why: У каждого признака свой набор причин.
    source: "2.1, таблица 1.1.1"
    place: point
    answers:
      unfinished: {text: "Перевод не кончается, двигатель работает на фрикцию", next: permit-blades}
      heavy: {text: "Переводится тяжело, ток повышен", next: permit-heavy}
      gauge: {text: Запирается с шаблоном 4 мм, next: permit-gauge}
  permit-blades: {kind: call, forms: [point-no-throw], graph: points-permission, next: blades}
  permit-heavy: {kind: call, forms: [point-no-throw], graph: points-permission, next: off-stuck}
  permit-gauge: {kind: call, graph: points-permission, next: gauge-in}

  # Row 1
  gauge-in: {kind: act, makes: gauge-in, next: gauge}
  gauge:
    kind: ask
    text: Попросите перевести стрелку на шаблон. Она заперлась?
    why: Запирание с шаблоном 4 мм значит, что контроль возможен при неприжатом остряке.
    source: "2.1, таблица 1.1.1, п. 1"
    place: point
    instrument: Шаблон 4 мм
    disturbs: true
    needs: [not-trailed, gauge-in]
    probe: {look: switch}
    answers:
      locks: {text: Заперлась, when: [locks-on-4], next: gauge-out}
      slips: {text: Не заперлась, next: gauge-out-sound}
  gauge-out-sound: {kind: act, undoes: gauge-in, next: return}
  gauge-out:
    kind: act
    undoes: gauge-in
    caution: Это опасный отказ. Сразу сообщите ДСП и оформите запись в ДУ-46. Порядок движения по стрелке определяют действующие инструкции.
    next: off-loose
  off-loose: {kind: act, makes: crank-off, next: inspect-loose}
  inspect-loose:
    kind: ask
    text: Измерьте колею у остряков и осмотрите крепления. Что не в порядке?
    why: Лишний зазор появляется, когда что-то сдвинулось или ослабло.
    source: "2.1, таблица 1.1.1, п. 1"
    place: point
    instrument: Путевой шаблон
    minutes: 4
    needs: [crank-off]
    probe: {look: switch}
    answers:
      wide-gauge: {text: Колея шире нормы, when: [wide-gauge], next: wide-gauge}
      loose-root: {text: "Остряк выкантован, корень ослаб", when: [loose-root], next: loose-root}
      loose-rail: {text: Рамный рельс отбит, when: [loose-rail], next: loose-rail}
      loose-fittings: {text: Ослабло крепление привода или гарнитуры, when: [loose-fittings], next: loose-fittings}
      none: {text: Ничего из этого, next: rods}
  wide-gauge:
    kind: cause
    text: Уширение колеи у остряков
    source: "2.1, таблица 1.1.1, п. 1.1"
    remedy: Приведите колею к норме.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.wide-gauge]
    next: off-loose
  loose-root:
    kind: cause
    text: Выкантовка остряка, ослабло корневое крепление
    source: "2.1, таблица 1.1.1, п. 1.2"
    remedy: Закрепите корень остряка.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.loose-root]
    next: off-loose
  loose-rail:
    kind: cause
    text: Отбой плохо закреплённого рамного рельса
    source: "2.1, таблица 1.1.1, п. 1.3"
    remedy: Верните рамный рельс на место и закрепите.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.loose-rail]
    next: off-loose
  loose-fittings:
    kind: cause
    text: Ослабло крепление электропривода или гарнитуры
    source: "2.1, таблица 1.1.1, п. 1.4"
    remedy: Закрепите электропривод и гарнитуру.
    who: Работники пути вместе с ШН
    place: point
    undoes: crank-off
    faults: [switch.loose-fittings]
    next: off-loose
  rods:
    kind: cause
    text: Неправильно отрегулированы тяги
    source: "2.1, таблица 1.1.1, п. 1.5"
    remedy: Отрегулируйте тяги.
    who: Работники пути вместе с ШН
    place: point
    undoes: crank-off

  blades:
    kind: ask
    text: Посмотрите, где остановились остряки, пока двигатель работает на фрикцию.
    why: По оставшемуся зазору видно, на каком участке хода мешает препятствие.
    caution: Не приближайте руки к острякам. Стрелка может дойти в любой момент.
    source: "2.1, таблица 1.1.1, пп. 2–4"
    reconstructed: true
    place: point
    disturbs: true
    needs: [not-trailed]
    probe: {look: switch, during: run}
    answers:
      unmoved: {text: Не тронулись с места, when: [unmoved], next: current-unmoved}
      wide: {text: "Не дошли, зазор 4 мм или больше", when: [gap-wide], next: current-wide}
      narrow: {text: "Не дошли, зазор меньше 4 мм", when: [gap-narrow], next: off-narrow}
      home: {text: "Остряк прилёг, но привод не запирает", when: [home], next: slide}

  # Row 2
  off-narrow: {kind: act, makes: crank-off, next: inspect-narrow}
  inspect-narrow:
    kind: ask
    text: Измерьте колею у остряков и осмотрите прилегающие грани. Что не в порядке?
    why: Остряку не хватает последних миллиметров хода.
    source: "2.1, таблица 1.1.1, п. 2"
    place: point
    instrument: Путевой шаблон
    minutes: 3
    needs: [crank-off]
    probe: {look: switch}
    answers:
      narrow-gauge: {text: Колея сужена, when: [narrow-gauge], next: narrow-gauge}
      burr: {text: Накат на остряке или рамном рельсе, when: [burr], next: burr}
      none: {text: Ничего из этого, next: drive-setting}
  narrow-gauge:
    kind: cause
    text: Сужение колеи у остряков
    source: "2.1, таблица 1.1.1, п. 2.1"
    remedy: Приведите колею к норме.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.narrow-gauge]
    next: off-narrow
  burr:
    kind: cause
    text: Накат на остряке или рамном рельсе
    source: "2.1, таблица 1.1.1, п. 2.2"
    remedy: Снимите накат.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.burr]
    next: off-narrow
  drive-setting:
    kind: cause
    text: Неправильно отрегулирован привод
    source: "2.1, таблица 1.1.1, п. 2.3"
    remedy: Отрегулируйте привод с тягами.
    who: Работники пути вместе с ШН
    place: point
    undoes: crank-off
    next: slide

  # Row 3
  current-wide:
    kind: measure
    text: Измерьте ток двигателя при работе на фрикцию.
    detail: Его может назвать ДСП по амперметру пульта.
    why: Слабая фрикция не дожимает остряк и на исправном переводе.
    source: "2.1, таблица 1.1.1, п. 3.6"
    place: point
    instrument: Амперметр
    disturbs: true
    needs: [not-trailed]
    norm: point.friction-current
    any_polarity: true
    probe: {gauge: ammeter, during: run}
    low: friction-current
    ok: off-wide
    high: off-wide
    cannot: off-wide
  off-wide: {kind: act, makes: crank-off, next: inspect-wide}
  inspect-wide:
    kind: ask
    text: Осмотрите недошедший остряк от острия до корня. Что ему мешает?
    why: Двигатель тянет, значит, остряк во что-то упирается или его держит трение.
    source: "2.1, таблица 1.1.1, п. 3"
    erratum: В нашем экземпляре таблицы местами напечатано «острый конец». Здесь это прочитано как «остряк».
    place: point
    minutes: 3
    needs: [crank-off]
    probe: {look: switch}
    answers:
      snow: {text: Снег или грязь у рамного рельса или в корне, when: [snow], next: snow}
      bent: {text: Остряк искривлён, when: [bent], next: bent}
      root-bolts: {text: Корневые болты перетянуты, next: root-bolts, when: [root-bolts]}
      stop-bolts: {text: Остряк упёрся в упорные болты, when: [stop-bolts], next: stop-bolts}
      dry-plates: {text: Башмаки грязные и сухие или остряк провис, when: [dry-plates], next: dry-plates}
      none: {text: Ничего из этого, next: on-for-slide}
  snow:
    kind: cause
    text: Напрессовка снега или грязи
    source: "2.1, таблица 1.1.1, п. 3.1"
    remedy: Очистите промежуток между остряком и рамным рельсом и корень остряка.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.snow]
    next: off-wide
  bent:
    kind: cause
    text: Искривлён остряк
    source: "2.1, таблица 1.1.1, п. 3.2"
    remedy: Выправьте или замените остряк.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.bent]
    next: off-wide
  root-bolts:
    kind: cause
    text: Перетянуты корневые болты
    source: "2.1, таблица 1.1.1, п. 3.3"
    remedy: Отрегулируйте затяжку корневых болтов.
    who: Работники пути
    place: point
    undoes: crank-off
    next: off-wide
  stop-bolts:
    kind: cause
    text: Остряк упирается в упорные болты
    source: "2.1, таблица 1.1.1, п. 3.4"
    remedy: Подгоните упорные болты.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.stop-bolts]
    next: off-wide
  dry-plates:
    kind: cause
    text: Грязные, несмазанные башмаки или провисание остряка
    source: "2.1, таблица 1.1.1, п. 3.5"
    remedy: Очистите и смажьте башмаки, устраните провисание.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.dry-plates]
    next: off-wide
  friction-current:
    kind: cause
    text: Ток фрикции не соответствует норме
    source: "2.1, таблица 1.1.1, п. 3.6"
    remedy: Отрегулируйте фрикцию по документации стрелки, не выше нормы. Регулируйте при выключенном курбельном контакте.
    who: ШН
    place: point
    faults: [clutch.slack]
    next: off-wide

  # Row 4
  current-unmoved:
    kind: measure
    text: Измерьте ток двигателя при работе на фрикцию.
    detail: Его может назвать ДСП по амперметру пульта.
    why: При нормальном токе остряки что-то держит. При малом не тянет сама фрикция.
    source: "2.1, таблица 1.1.1, п. 4; таблица 1.1.2, п. 2"
    place: point
    instrument: Амперметр
    disturbs: true
    needs: [not-trailed]
    norm: point.friction-current
    any_polarity: true
    probe: {gauge: ammeter, during: run}
    low: weak-clutch
    ok: off-stuck
    high: off-stuck
    cannot: off-stuck
  weak-clutch: {kind: call, graph: points-machine, at: open-weak, next: off-stuck}
  off-stuck: {kind: act, makes: crank-off, next: inspect-stuck}
  inspect-stuck:
    kind: ask
    text: Осмотрите оба остряка, начиная с прижатого. Что их держит?
    why: Одни и те же причины не дают стрелке тронуться или делают перевод тяжёлым.
    source: "2.1, таблица 1.1.1, п. 4"
    erratum: В нашем экземпляре таблицы местами напечатано «острый конец». Здесь это прочитано как «остряк».
    place: point
    minutes: 3
    needs: [crank-off]
    probe: {look: switch}
    answers:
      pinched: {text: Прижатый остряк зажат накатом, when: [pinched], next: pinched}
      fouled: {text: Перевод сильно загрязнён, when: [fouled], next: fouled}
      crept: {text: Остряк угнан, when: [crept], next: crept}
      root-bolts: {text: Корневые болты перетянуты, when: [root-bolts], next: tight-root}
      none: {text: Ничего из этого, next: inspect-gear}
  inspect-gear:
    kind: ask
    text: Откройте привод. Есть ли смазка на запорном зубе, главной шестерне и шибере?
    why: Снаружи помех нет, остаётся трение внутри привода.
    source: "2.1, таблица 1.1.1, п. 4.5"
    place: point
    minutes: 2
    needs: [crank-off]
    probe: {look: gear}
    answers:
      dry: {text: Сухо, when: [dry], next: dry-gear}
      greased: {text: Смазка есть, next: on-for-slide}
  pinched:
    kind: cause
    text: Прижатый остряк зажат накатом рамного рельса
    source: "2.1, таблица 1.1.1, п. 4.1"
    remedy: Снимите накат с рамного рельса.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.pinched]
    next: off-stuck
  fouled:
    kind: cause
    text: Стрелка сильно загрязнена
    source: "2.1, таблица 1.1.1, п. 4.2"
    remedy: Очистите и смажьте перевод.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.fouled]
    next: off-stuck
  crept:
    kind: cause
    text: Угон остряка
    source: "2.1, таблица 1.1.1, п. 4.3"
    remedy: Верните остряк на место и закрепите от угона.
    who: Работники пути
    place: point
    undoes: crank-off
    faults: [switch.crept]
    next: off-stuck
  tight-root:
    kind: cause
    text: Перетянуты корневые болты
    source: "2.1, таблица 1.1.1, п. 4.4"
    remedy: Отрегулируйте затяжку корневых болтов.
    who: Работники пути
    place: point
    undoes: crank-off
    next: off-stuck
  dry-gear:
    kind: cause
    text: Нет смазки на запорном зубе, главной шестерне и шибере
    source: "2.1, таблица 1.1.1, п. 4.5"
    remedy: Очистите и смажьте эти детали.
    who: ШН
    place: point
    undoes: crank-off
    faults: [gear.dry]
    next: slide

  on-for-slide: {kind: act, undoes: crank-off, next: slide}
  slide: {kind: call, graph: points-machine, at: open-slide}
