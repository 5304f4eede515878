id: ec12-auto-working
title: "ЭЦ-12: автодействие сигналов"
family: ec12
covers: [ec12.auto-working]
provenance: reconstructed
about: Раздел 8.15 описывает работу исправной схемы, а рисунка 8.14 с неисправностями в нашем экземпляре Сборника нет. Реле и шины взяты из текста, проверки и причины выведены из порядка их работы.
order: 75
symptoms:
  - Автодействие не включается или не снимается
  - {text: На автодействии светофор не открывается за поездом, start: permit-reopen}
keywords: [автомат, автопропуск, сквозной пропуск, кнопка АВ, ЭЦ-12-90]
retest: Попросите ДСП включить автодействие. За поездом маршрут должен остаться замкнутым, а светофор — открыться снова. Проверьте и отмену режима.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: what}
  permit-reopen: {kind: call, graph: interlocking-permission, next: after-train}
  what:
    kind: ask
    text: Чего не удаётся добиться ДСП?
    why: Режим каждого светофора хранит его реле АС.
    source: "8.15"
    place: panel
    minutes: 0.5
    answers:
      set: {text: Включить автодействие, next: setting}
      clear: {text: Снять автодействие, next: clearing}
      reopen: {text: Чтобы светофор открылся за поездом, next: after-train}
  setting:
    kind: ask
    text: При открытом светофоре попросите ДСП нажать его кнопку и групповую «АВ». Посмотрите на реле АС.
    why: Оно должно сработать и остаться под током после отпускания кнопок.
    source: "8.15"
    place: relay-room
    who: ДСП и ШН
    minutes: 2
    disturbs: true
    answers:
      down: {text: Не встаёт, next: as-circuit}
      drops: {text: Отпадает вместе с кнопками, next: as-hold}
      holds: {text: Встаёт и держится, next: handling}
  clearing:
    kind: ask
    text: Попросите ДСП нажать вместе кнопки отмены и автодействия. Посмотрите на реле АС.
    detail: Так режим снимается без отмены маршрута. Если нажать «ОГ», а затем кнопку открытого светофора, отменится и маршрут.
    why: Отмена должна оборвать самоблокировку АС.
    source: "8.15"
    place: relay-room
    who: ДСП и ШН
    disturbs: true
    answers:
      holds: {text: Остаётся под током, next: as-stuck}
      drops: {text: Отпадает, next: handling}
  after-train:
    kind: ask
    text: Посмотрите на табло после прохода поезда.
    why: На автодействии маршрут остаётся замкнутым, а светофор ждёт освобождения пути приёма или участка удаления.
    source: "8.15"
    place: panel
    minutes: 0.5
    answers:
      locked: {text: "Маршрут замкнут, всё свободно", next: gsp}
      occupied: {text: "Занята секция, путь или участок удаления", next: occupied}
      released: {text: Маршрут разомкнулся, next: setting}
  gsp:
    kind: ask
    text: Посмотрите на групповое путевое реле ГСП этого светофора и проверьте шину ВСП.
    why: ГСП встаёт от этой шины, когда маршрут и комплект выдержки времени свободны.
    source: "8.15"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      no-bus: {text: "ГСП без тока, в шине ВСП питания нет", next: msp-set}
      down: {text: "ГСП без тока, шина есть", next: gsp-circuit}
      up: {text: ГСП под током, next: delay}
  delay:
    kind: ask
    text: Проверьте, появляется ли питание в шине МСП примерно через 5 с после срабатывания ГСП.
    why: От него встаёт противоповторное реле автодействия ППА.
    source: "8.15"
    erratum: В нашем экземпляре реле ППА местами названо «противоположным». Здесь оно прочитано как противоповторное.
    place: relay-room
    instrument: Стрелочный вольтметр
    wait_seconds: 5
    answers:
      absent: {text: Не появляется, next: msp-set}
      no-ppa: {text: "Появляется, ППА не встаёт", next: ppa-circuit}
      ppa: {text: "ППА встаёт, светофор закрыт", next: by-hand}
  by-hand:
    kind: ask
    text: Попросите ДСП открыть светофор повторно, кнопкой категории и начальной.
    why: ППА питает те же цепи КС и сигнального реле, что и обычное противоповторное реле.
    source: "8.1, 8.15"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      opens: {text: Открывается, next: ppa-contacts}
      closed: {text: Не открывается, next: route-circuit}
  msp-set: {kind: call, graph: interlocking-msp, at: lamp}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  handling:
    kind: cause
    text: Схема исправна, кнопки нажимали в другом порядке
    source: "8.15"
    remedy: Режим включают после открытия светофора, отдельно для каждого. Чтобы снять его, нажимают «ОГ» вместе с кнопкой автодействия либо сначала «ОГ», а потом кнопку светофора.
    who: ДСП
    place: panel
    next: gsp
  as-circuit:
    kind: cause
    text: Не возбуждается реле автодействия АС
    remedy: Если режим не включается ни у одного светофора, проверьте кнопку «АВ» и её питание. Иначе — начальную кнопку, цепь и обмотку этого АС.
    who: ШН
    place: relay-room
    next: trace
  as-hold:
    kind: cause
    text: Реле АС не самоблокируется
    remedy: Проверьте его собственный контакт и контакты отмены в цепи блокировки. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  as-stuck:
    kind: cause
    text: Отмена не обрывает самоблокировку реле АС
    caution: Светофор будет открываться сам. Предупредите ДСП.
    remedy: Проверьте обе кнопки и контакты их реле в цепи АС. Если напряжение с обмотки снимается, замените АС.
    who: ШН
    place: relay-room
  occupied:
    kind: cause
    text: Автодействие ждёт освобождения участка
    remedy: Если поезда там уже нет, найдите причину ложной занятости по алгоритмам раздела «Рельсовые цепи».
    who: ДСП, ШН
    place: panel
    next: gsp
  gsp-circuit:
    kind: cause
    text: Оборвана цепь реле ГСП
    remedy: Пройдите от шины ВСП через фронтовой контакт АС и контакты, проверяющие свободность участков, до обмотки. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  ppa-circuit:
    kind: cause
    text: Не возбуждается или не удерживается реле ППА
    remedy: Проверьте цепь от шины МСП через контакты АС и ГСП, а в цепи самоблокировки — тыловой контакт сигнального реле.
    who: ШН
    place: relay-room
    next: trace
  ppa-contacts:
    kind: cause
    text: Контакты ППА не подают питание в цепи КС и сигнального реле
    remedy: Проверьте эти контакты и их монтаж. Замените реле или восстановите провод.
    who: ШН
    place: relay-room
  route-circuit:
    kind: cause
    text: Отказала цепь КС или сигнального реле, а не автодействие
    remedy: Посмотрите, какое из этих реле не встаёт, и найдите обрыв. Если сигнальное встаёт и отпадает, проверьте лампу разрешающего огня.
    who: ШН
    place: relay-room
    next: trace
