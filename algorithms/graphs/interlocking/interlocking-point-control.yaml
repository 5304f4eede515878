id: interlocking-point-control
title: Кнопочное управление стрелкой в ЭЦ-12 и ЭЦИ
family: ec12
provenance: manual
about: Общая часть разделов 8.7 и 9.4 — кнопки СВ, «+», «−», ОТК и ВКЛ и постовая часть рабочей цепи. Проверки выстроены по описанию схемы, рисунков в нашем экземпляре Сборника нет.
order: 95
retest: Вместе с ДСП переведите стрелку в оба положения кнопками и маршрутом. Контроль на табло должен совпадать с положением остряков.
repairs_disturb: true
forms: [point-no-throw]
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: lamps}
  lamps:
    kind: ask
    text: Посмотрите на лампы контроля стрелки, затем попросите ДСП нажать одну её кнопку СВ.
    why: От кнопки СВ лампа положения горит ровно. У стрелки, отключённой от управления, она мигает.
    source: "8.7, 9.4"
    place: panel
    who: ДСП
    minutes: 0.5
    answers:
      steady: {text: Загорается ровным светом, next: section}
      flashing: {text: Мигает, next: why-off}
      dark: {text: Не загорается, next: sv}
  why-off:
    kind: ask
    text: Узнайте у ДСП и по ДУ-46, отключали ли стрелку от управления кнопкой ОТК.
    why: Её могли отключить ради чьей-то безопасности.
    source: "8.7, 9.4"
    reconstructed: true
    place: panel
    answers:
      reason: {text: "Да, и причина ещё действует", next: keep-off}
      no-reason: {text: "Не отключали, или причины больше нет", next: switched-off}
  sv:
    kind: ask
    text: Посмотрите на реле вызова СВ и контрольные реле стрелки при нажатой кнопке.
    why: Лампа не горит и без вызова, и без контроля положения.
    source: "8.7, 9.4"
    reconstructed: true
    place: relay-room
    answers:
      no-call: {text: Вызов не проходит, next: sv-button}
      no-detection: {text: "Вызов есть, контроля положения нет", next: section}
      both: {text: Есть и вызов и контроль, next: bulb}
  section:
    kind: ask
    text: Посмотрите на табло, свободна и разомкнута ли секция стрелки.
    why: Занятую или замкнутую стрелку исправная схема не переведёт.
    source: "8.7"
    reconstructed: true
    place: panel
    minutes: 0.5
    answers:
      free: {text: Свободна и разомкнута, next: others}
      held: {text: Занята или замкнута, next: locked}
  others:
    kind: ask
    text: Попросите ДСП перевести в ту же сторону другую свободную стрелку с контролем.
    detail: Её кнопку СВ нажимают вместе с групповой «+» или «−».
    why: Кнопки перевода общие для всех стрелок, и отказывают они часто.
    source: "8.7, 9.4"
    reconstructed: true
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed]
    answers:
      moves: {text: Другая переводится, next: return}
      one-way: {text: В эту сторону не идёт ни одна, next: group-button}
      none: {text: Не идёт ни одна ни в какую сторону, next: return}
    cannot: return
  keep-off:
    kind: escalate
    text: Стрелка отключена от управления намеренно
    reconstructed: true
    who: ДСП и тот, по чьей записи её отключили
    tell: Это не отказ. Подключать стрелку можно только после того, как отпадёт причина отключения.
  switched-off:
    kind: cause
    text: Стрелка отключена от управления, реле ОСВ без тока
    detail: Контакты ОСВ размыкают пусковую цепь.
    source: "8.7, 9.4"
    remedy: ДСП нажимает вместе кнопку СВ этой стрелки и групповую «ВКЛ».
    remedy_source: "8.7, 9.4"
    who: ДСП
    place: panel
    needs: [not-trailed]
    next: osv
  osv:
    kind: cause
    text: Реле ОСВ не встаёт или не удерживается
    reconstructed: true
    remedy: Проверьте кнопку «ВКЛ», не запала ли «ОТК», и цепь блокировки ОСВ. Исправьте кнопку или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  sv-button:
    kind: cause
    text: Неисправна кнопка вызова СВ или её цепь
    source: "8.7, 9.4"
    reconstructed: true
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Если она исправна, проверьте провод и реле СВ.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  bulb:
    kind: cause
    text: Не горит лампа контроля положения на табло
    reconstructed: true
    remedy: Замените лампу или восстановите её цепь.
    who: ШН
    place: panel
    next: section
  locked:
    kind: cause
    text: Перевод запрещён занятостью или замыканием секции
    source: "8.7"
    reconstructed: true
    remedy: Если занятость ложная или секция не разомкнулась за поездом, ищите этот отказ. Вспомогательный перевод ДСП выполняет только по своей инструкции.
    who: ДСП, ШН
    place: panel
    next: others
  group-button:
    kind: cause
    text: Неисправна групповая кнопка перевода «+» или «−»
    detail: Частой эту причину Сборник называет для ЭЦ-12. В ЭЦИ кнопки те же.
    source: "8.7, 9.4"
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Проверьте питание, которое она подаёт в пусковые цепи.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  # The start relays work, and the motor does not
  fuses:
    kind: ask
    text: Проверьте предохранители рабочей цепи стрелки, у трёхфазной — во всех фазах.
    why: Их перегорание в ЭЦ-12 — одна из самых частых причин.
    caution: В рабочей цепи опасное напряжение.
    source: "8.7"
    place: relay-room
    instrument: Вольтметр
    minutes: 2
    answers:
      blown: {text: Есть перегоревший, next: fuse}
      whole: {text: Все целы, next: return}
  fuse:
    kind: cause
    text: Перегорел предохранитель рабочей цепи стрелки
    source: "8.7"
    remedy: Поставьте предохранитель того же номинала. Если сгорит снова, ищите замыкание в кабеле или двигателе.
    who: ШН
    place: relay-room
    needs: [not-trailed]
    spares: [Предохранители того же номинала]
    forms: [fuse]
  cross:
    kind: ask
    text: Во время перевода проверьте рабочее напряжение на жилах стрелки на кроссе.
    detail: У трёхфазной схемы — между каждой парой рабочих жил. Сравните с исправной стрелкой.
    why: Так пост отделяется от кабеля и привода.
    caution: Подключайте прибор до команды на перевод.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр
    minutes: 4
    disturbs: true
    needs: [not-trailed]
    answers:
      missing: {text: Напряжения или одной фазы нет, next: post}
      present: {text: Напряжение есть полностью, next: field}
  post:
    kind: cause
    text: Рабочая цепь оборвана на посту
    reconstructed: true
    remedy: Пройдите от предохранителей через контакты пусковых реле до кросса. Замените прибор или восстановите монтаж.
    who: ШН
    place: relay-room
    needs: [not-trailed]
  field:
    kind: cause
    text: Рабочая цепь оборвана в кабеле или приводе
    caution: Перед работой в приводе снимите напряжение и выключите курбельный контакт.
    reconstructed: true
    remedy: Проверьте, доходит ли напряжение до привода, затем курбельный контакт, автопереключатель и двигатель. Подробнее — в разделе «Стрелки».
    who: ШН
    place: point
    needs: [not-trailed]
