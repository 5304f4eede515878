id: interlocking-group-set
title: Общий комплект маршрутного набора ЭЦ-12 и ЭЦИ
family: ec12
provenance: manual
about: Разделы 8.3, 8.4 и 9.2 описывают комплект одинаково. Поиск идёт по указателям направления на табло. Рисунков 8.1, 8.2, 9.1 и 9.2 в нашем экземпляре Сборника нет.
order: 90
retest: Попросите ДСП набрать маршрут. Указатели должны замигать от кнопки категории, перестать мигать от начальной кнопки и погаснуть от конечной.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: stage}
  stage:
    kind: ask
    text: Попросите ДСП нажать по очереди кнопки категории, начала и конца маршрута. Следите за стрелками-указателями направления.
    why: Каждое нажатие меняет их индикацию. Отказ там, где она не изменилась.
    source: "8.3, 9.2"
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed]
    answers:
      dark: {text: От кнопки категории не замигали, next: other-category}
      flashing: {text: После начальной кнопки продолжают мигать, next: cell}
      stays: {text: После конечной кнопки указатель не гаснет, next: second-count}
      normal: {text: Все три нажатия отработали, next: return}

  # The category button
  other-category:
    kind: ask
    text: Попросите ДСП нажать кнопку другой категории маршрута.
    why: Так одна кнопка отделяется от общего питания комплекта.
    source: "8.3.1, 9.2.1"
    place: panel
    who: ДСП
    minutes: 0.5
    answers:
      works: {text: Указатели замигали, next: category-button}
      dead: {text: Ни одна кнопка не действует, next: og-lamp}
  og-lamp:
    kind: ask
    text: Посмотрите на лампочку «ОГ», когда кнопки отпущены.
    why: Она мигает, если реле ОГ без тока. Тогда у набора нет полюса МГ.
    source: "8.3.1, 9.2.1"
    place: panel
    minutes: 0.5
    answers:
      flashing: {text: Мигает, next: og-contact}
      dark: {text: Не мигает, next: mg}
  og-contact:
    kind: ask
    text: Проверьте, вернулась ли кнопка «Отмена» и проходит ли через её контакт питание реле ОГ.
    why: Чаще всего реле ОГ выключено из-за этой кнопки.
    source: "8.3.1, 9.2.1"
    reconstructed: true
    place: panel
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      open: {text: Кнопка запала или контакт не проводит, next: og-button}
      closed: {text: Питание проходит, next: og-relay}
    cannot: og-button
  mg:
    kind: ask
    text: Проверьте полюс МГ относительно плюсовой шины статива.
    why: Лампочка «ОГ» может не гореть и при выключенном реле.
    source: "8.3.1, 9.2.1"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Полюса нет, next: og-relay}
      present: {text: Полюс есть, next: category-circuit}
  category-button:
    kind: cause
    text: Неисправна кнопка этой категории маршрута
    source: "8.3.1, 9.2.1"
    remedy: Почистите и отрегулируйте контакты кнопки или замените её.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: category-circuit
  og-button:
    kind: cause
    text: Неисправна кнопка ОГ, поэтому реле ОГ без тока и нет полюса МГ
    source: "8.3.1, 9.2.1"
    remedy: Устраните западание, восстановите контакт или замените кнопку.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: og-relay
  og-relay:
    kind: cause
    text: Реле ОГ не подаёт полюс МГ
    source: "8.3.1, 9.2.1"
    remedy: Если ОГ без тока, восстановите его цепь или замените реле. Если под током, проверьте его контакт и предохранитель полюса МГ.
    who: ШН
    place: relay-room
    next: trace
  category-circuit:
    kind: cause
    text: Обрыв в цепи реле категории маршрута или указателей
    reconstructed: true
    remedy: Если реле категории не встаёт от кнопки, восстановите его цепь. Если встаёт, проверьте лампочки указателей и их мигающее питание.
    who: ШН
    place: relay-room
    next: trace

  # The start button
  cell:
    kind: ask
    text: Посмотрите, загорается ли от начальной кнопки зелёная ячейка у светофора.
    why: Реле категории сработало, а реле направления и ВПМ нет. Ячейка показывает, встало ли кнопочное реле КН.
    source: "8.3.2, 9.2.2"
    place: panel
    minutes: 0.5
    answers:
      lit: {text: Загорается, next: direction-bus}
      dark: {text: Не загорается, next: other-signals}
  other-signals:
    kind: ask
    text: Попросите ДСП сбросить набор и начать его с кнопок других светофоров.
    why: Если реле К и КН не встают нигде, пропал их общий плюсовой полюс.
    source: "8.3.2, 9.2.2"
    place: panel
    who: ДСП
    answers:
      work: {text: У других ячейки загораются, next: k-relay}
      dead: {text: Не действуют и другие, next: fuse-alarm}
  fuse-alarm:
    kind: ask
    text: Посмотрите на сигнализацию перегорания предохранителей и проверьте стативный предохранитель кнопочных реле.
    why: При его перегорании сигнализация должна сработать.
    source: "8.3.2, 9.2.2"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      blown: {text: Предохранитель перегорел, next: rack-fuse}
      whole: {text: Цел, next: trace-supply}
  k-relay:
    kind: ask
    text: Посмотрите на реле К этого светофора, пока ДСП держит его кнопку.
    why: Реле К повторяет кнопку и включает КН.
    source: "8.3.2, 9.2.2"
    place: relay-room
    who: ДСП и ШН
    answers:
      down: {text: Не встаёт, next: signal-button}
      up: {text: Встаёт, next: kn-circuit}
    cannot: signal-button
  direction-bus:
    kind: ask
    text: При нажатой начальной кнопке проверьте шину ВЧН или ВНН, смотря по направлению.
    why: Кнопочные реле исправны. Шина должна получить питание, как только они сработают.
    source: "8.3.2, 9.2.2"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-bus}
      present: {text: Питание есть, next: first-count}
    cannot: first-count
  first-count:
    kind: ask
    text: При том же нажатии посмотрите на реле 1С, реле направления и ВПМ. Какое из них первым в этом списке не встаёт?
    why: Искать нужно в цепи первого несработавшего реле.
    source: "8.3.2, 9.2.2"
    place: relay-room
    minutes: 2
    answers:
      count: {text: 1С, next: first-count-circuit}
      direction: {text: Реле направления, next: direction-circuit}
      vpm: {text: ВПМ, next: vpm-circuit}
  rack-fuse:
    kind: cause
    text: Перегорел стативный предохранитель, у кнопочных реле нет плюса
    source: "8.3.2, 9.2.2"
    remedy: Поставьте предохранитель того же номинала. Если сгорит снова, ищите замыкание. Если сигнализация перегорания молчала, проверьте и её.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: trace-supply
  signal-button:
    kind: cause
    text: Неисправна кнопка светофора
    source: "8.3.2, 9.2.2"
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Если она исправна, ищите дальше в цепи реле К.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  kn-circuit:
    kind: cause
    text: Реле К не включает кнопочное реле КН
    source: "8.3.2, 9.2.2"
    reconstructed: true
    remedy: Проверьте контакт К, обмотку КН и провода между ними. Замените прибор или восстановите монтаж.
    who: ШН
    place: relay-room
    next: trace
  no-bus:
    kind: cause
    text: Нет питания в шине ВЧН (ВНН)
    source: "8.3.2, 9.2.2"
    remedy: Проверьте контакт кнопочного реле, подающий питание в шину, и её провода до общего комплекта.
    who: ШН
    place: relay-room
    next: trace-supply
  first-count-circuit:
    kind: cause
    text: Не возбуждается реле первого счёта 1С
    source: "8.3.2, 9.2.2"
    remedy: Если на обмотке 1С есть напряжение, замените реле. Иначе найдите обрыв в его цепи.
    who: ШН
    place: relay-room
    next: trace
  direction-circuit:
    kind: cause
    text: Не возбуждается реле направления
    source: "8.3.2, 9.2.2"
    remedy: Проверьте обмотку реле нужного направления и его цепь. Для сравнения измерьте то же у реле встречного направления.
    who: ШН
    place: relay-room
    next: trace
  vpm-circuit:
    kind: cause
    text: Не возбуждается реле ВПМ
    source: "8.3.2, 9.2.2"
    remedy: Замените ВПМ, если оно не встаёт при напряжении на обмотке, или восстановите его цепь.
    who: ШН
    place: relay-room
    next: trace

  # The end button
  second-count:
    kind: ask
    text: Посмотрите на реле 2С и на кнопочное реле конца маршрута в момент нажатия конечной кнопки.
    why: Указатель гаснет после срабатывания реле второго счёта.
    source: "8.3.3, 9.2.3"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      down: {text: "Кнопочное реле встаёт, 2С нет", next: second-count-circuit}
      no-button: {text: Не встаёт и кнопочное реле, next: k-relay}
      up: {text: 2С встаёт, next: reset}
    cannot: second-count-circuit
  second-count-circuit:
    kind: cause
    text: Не срабатывает реле второго счёта 2С
    detail: Чтобы пройти цепь по шагам, нажмите «Отказ остался, искать дальше».
    source: "8.3.3, 9.2.3"
    remedy: Проверьте всю цепь возбуждения 2С. Восстановите её или замените реле.
    remedy_source: "8.3.3, 9.2.3"
    who: ШН
    place: relay-room
    next: trace
  reset:
    kind: cause
    text: Реле 2С срабатывает, но комплект не сбрасывается
    reconstructed: true
    remedy: Найдите по схеме, через какой контакт реле направления остаётся под током. Замените неисправное реле или устраните сообщение проводов.
    who: ШН
    place: relay-room
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-supply: {kind: call, graph: interlocking-open-circuit, at: poles}
