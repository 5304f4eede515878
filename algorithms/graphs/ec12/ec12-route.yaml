id: ec12-route
title: "ЭЦ-12: маршрут не устанавливается"
family: ec12
covers: [ec12.route]
provenance: manual
about: Следует разделам 8.5 (упрощённый набор) и 8.6 (набор с накоплением и автоматическим открытием попутных светофоров). Рисунков 8.3 и 8.4 в нашем экземпляре Сборника нет.
order: 20
symptoms:
  - При наборе маршрута не загорается ячейка начала или конца
  - {text: "Маршрут набран, ячейки горят, а белой полосы нет", start: conditions}
keywords: [маршрут не задаётся, маршрут не замыкается, схема соответствия, противоповторное реле, ЭЦ-12-90]
retest: Попросите ДСП задать тот же маршрут. Зелёные ячейки должны загореться и погаснуть после замыкания, белая полоса — пройти по всему маршруту.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: cells}
  cells:
    kind: ask
    text: Попросите ДСП набрать маршрут и следите за зелёными ячейками у светофоров.
    detail: Конец приёма — кнопка встречного выходного, конец отправления — кнопка входного.
    why: Ячейка начала должна мигать, ячейка конца — гореть ровно.
    source: "8.1, 8.5, 8.6"
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed]
    answers:
      no-start: {text: Ячейка начала не мигает, next: signal-kind}
      no-end: {text: "Начало мигает, ячейка конца не горит", next: end-kind}
      no-strip: {text: "Обе горят, белой полосы нет", next: conditions-permitted}
      arrows: {text: Неверно работают и указатели направления, next: group-set}
  group-set: {kind: call, graph: interlocking-group-set, at: stage}

  # The start cell
  signal-kind:
    kind: ask
    text: С какого светофора начинается маршрут?
    why: Ячейку включает противоповторное реле. У каждого рода светофоров оно своё и питается от своей шины.
    source: "8.5.1, 8.6.1"
    place: panel
    minutes: 0
    answers:
      exit: {text: С выходного, next: vpp}
      entry: {text: С входного, next: pv-bus}
      shunting: {text: С маневрового, next: mv-bus}
  vpp:
    kind: ask
    text: При нажатии начальной кнопки проверьте шину ВПП и посмотрите на реле ПВ.
    why: Не сработало реле ОП. Ему нужны и эта шина, и возбуждённое ПВ.
    source: "8.5.1, 8.6.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      no-bus: {text: В шине ВПП нет питания, next: no-vpp}
      no-pv: {text: "Шина есть, ПВ не встаёт", next: pv-relay}
      both: {text: "Шина есть, ПВ встаёт", next: op}
  pv-bus:
    kind: ask
    text: При нажатии начальной кнопки проверьте шину ПВ.
    why: У входного светофора не сработало противоповторное реле ПП, которое от неё питается.
    source: "8.5.1, 8.6.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-pv}
      present: {text: Питание есть, next: pp}
  mv-bus:
    kind: ask
    text: При нажатии начальной кнопки проверьте шину МВ.
    why: От неё встаёт противоповторное реле МП маневрового светофора.
    source: "8.5.1, 8.6.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-mv}
      present: {text: Питание есть, next: mp}
  no-vpp:
    kind: cause
    text: Нет шины ВПП, реле ОП не возбуждается
    source: "8.5.1, 8.6.1"
    remedy: Проверьте предохранитель и контакты общего комплекта, которые формируют шину ВПП. Устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  pv-relay:
    kind: cause
    text: Не возбуждается реле ПВ, а за ним и ОП
    source: "8.5.1, 8.6.1"
    remedy: Проверьте цепь и обмотку ПВ этого светофора. Восстановите цепь или замените реле.
    who: ШН
    place: relay-room
    next: trace
  op:
    kind: cause
    text: Неисправна цепь возбуждения реле ОП
    source: "8.5.1, 8.6.1"
    remedy: Пройдите от шины ВПП до обмотки ОП. Если реле встаёт, а ячейка тёмная, замените её лампочку.
    who: ШН
    place: relay-room
    next: trace
  no-pv:
    kind: cause
    text: Нет шины ПВ, реле ПП не возбуждается
    source: "8.5.1, 8.6.1"
    remedy: Найдите, где шина ПВ теряет питание между предохранителем, общим комплектом и стативом входного светофора.
    who: ШН
    place: relay-room
    next: trace-bus
  pp:
    kind: cause
    text: Неисправна цепь возбуждения реле ПП
    source: "8.5.1, 8.6.1"
    remedy: Пройдите от шины ПВ до обмотки ПП. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  no-mv:
    kind: cause
    text: Нет шины МВ, реле МП не возбуждается
    source: "8.5.1, 8.6.1"
    remedy: Если не набирается ни один маневровый маршрут, ищите в общем комплекте. Иначе — в проводе шины к этому стативу.
    who: ШН
    place: relay-room
    next: trace-bus
  mp:
    kind: cause
    text: Неисправна цепь возбуждения реле МП
    source: "8.5.1, 8.6.1"
    remedy: Пройдите от шины МВ до обмотки МП. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace

  # The end cell
  end-kind:
    kind: ask
    text: Какой маршрутный набор на станции?
    why: Ячейку конца в них включают разные реле.
    source: "8.5.2, 8.6.2"
    place: panel
    minutes: 0
    answers:
      simple: {text: Упрощённый, next: end-buttons}
      storing: {text: С накоплением и открытием попутных светофоров, next: end-relays}
    cannot: end-buttons
  end-buttons:
    kind: ask
    text: Посмотрите на реле К и КН светофора конца маршрута при нажатии его кнопки.
    why: Если оба встают, не работает схема стрелочных управляющих реле.
    source: "8.5.2"
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      no-k: {text: Не встаёт К, next: end-button}
      no-kn: {text: "К встаёт, КН нет", next: end-kn}
      both: {text: Оба встают, next: control-relays}
  end-relays:
    kind: ask
    text: При нажатии конечной кнопки посмотрите на реле конца маршрута — ВП, В, ПВ, ВКМ или ВКП.
    detail: Какое из них должно встать, зависит от категории маршрута и светофора.
    why: Оно должно сработать и заблокироваться через управляющие реле ПУ (МУ).
    source: "8.6.2"
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      down: {text: Не встаёт, next: end-relay}
      drops: {text: Встаёт и отпадает, next: control-relays}
  end-button:
    kind: cause
    text: Не срабатывает реле К конечной кнопки
    source: "8.5.2"
    remedy: Начните с контактов кнопки, затем проверьте провод и обмотку К.
    who: ШН
    place: panel
    next: trace
  end-kn:
    kind: cause
    text: Не срабатывает реле КН конца маршрута
    source: "8.5.2"
    remedy: Проверьте контакт К, питание и обмотку КН. Замените неисправное реле.
    who: ШН
    place: relay-room
    next: trace
  end-relay:
    kind: cause
    text: Не срабатывает реле конца маршрута ВП, В, ПВ, ВКМ или ВКП
    source: "8.6.2"
    remedy: Убедитесь, что от кнопки встают К и КН. Затем проверьте шину направления и цепь несработавшего реле.
    who: ШН
    place: relay-room
    next: trace
  control-relays:
    kind: cause
    text: Не срабатывает схема стрелочных управляющих реле ПУ (МУ)
    source: "8.5.2, 8.6.2"
    remedy: Пройдите их цепь от начала маршрута до конца. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace

  # No white strip
  conditions: {kind: call, graph: interlocking-route-conditions, next: permit-strip}
  permit-strip: {kind: call, graph: interlocking-permission, at: routes, next: initial}
  conditions-permitted: {kind: call, graph: interlocking-route-conditions, next: initial}
  initial:
    kind: ask
    text: При набранном маршруте посмотрите на реле ПУ (МУ), положение стрелок и начальное реле Н.
    why: Реле Н встаёт по схеме соответствия, когда стрелки выполнили команду. За ним включаются реле КС.
    source: "8.5.3, 8.6.3"
    place: relay-room
    minutes: 3
    answers:
      no-control: {text: ПУ (МУ) без тока, next: control-relays}
      no-throw: {text: "ПУ (МУ) под током, стрелка осталась в прежнем положении", next: points}
      no-initial: {text: "Стрелки стоят верно, Н без тока", next: other-routes}
      no-ks: {text: "Н под током, КС без тока", next: narrow}
  points: {kind: call, graph: ec12-points}
  other-routes:
    kind: ask
    text: Попросите ДСП задать другие маршруты. Встаёт ли в них начальное реле?
    why: Если нигде, у схемы соответствия нет питания.
    source: "8.5.3, 8.6.3"
    place: panel
    who: ДСП
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      none: {text: Не встаёт ни в одном, next: no-supply}
      some: {text: В других встаёт, next: matching}
    cannot: matching
  matching:
    kind: ask
    text: Снова наберите нужный маршрут и проверьте, где в схеме соответствия пропадает питание, идя от его конца.
    detail: В упрощённом наборе его даёт шина ВН (где нет маневровых маршрутов) или ВНМ. В наборе с накоплением оно идёт через контакты В, ВКМ или ВКП.
    why: Питание подаётся с конца маршрута, а реле Н стоит в начале.
    source: "8.5.3, 8.6.3"
    reconstructed: true
    erratum: В разделе 8.6.3 нашего экземпляра реле названо «противоположным». Здесь оно прочитано как противоповторное, как в 8.5.3.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 8
    disturbs: true
    needs: [not-trailed]
    answers:
      end: {text: Нет уже в конце маршрута, next: matching-end}
      middle: {text: Пропадает на одной из стрелок, next: matching-point}
      start: {text: Доходит до начала маршрута, next: matching-start}
  no-supply:
    kind: cause
    text: Нет шин питания схемы соответствия (в упрощённом наборе — ВН или ВНМ)
    source: "8.5.3, 8.6.3"
    remedy: Проверьте предохранитель и контакты, формирующие шину. Предохранитель ставьте того же номинала.
    who: ШН
    place: relay-room
    next: trace-bus
  matching-end:
    kind: cause
    text: Схема соответствия не получает питания в конце маршрута
    source: "8.5.3, 8.6.3"
    remedy: Проверьте тыловой контакт противоповторного реле встречного светофора, а в наборе с накоплением ещё контакт В, ВКМ или ВКП.
    who: ШН
    place: relay-room
    next: trace
  matching-point:
    kind: cause
    text: Схема соответствия оборвана в узле одной из стрелок
    source: "8.5.3, 8.6.3"
    reconstructed: true
    remedy: Проверьте контакты управляющего и контрольного реле этой стрелки и монтаж между ними. Не обходите их перемычкой.
    who: ШН
    place: relay-room
    next: trace
  matching-start:
    kind: cause
    text: Начальное реле Н не подключается к схеме соответствия
    source: "8.5.3, 8.6.3"
    remedy: Проверьте контакт противоповторного реле, фронтовой контакт замыкающего реле первой секции и обмотку Н.
    who: ШН
    place: relay-room
    next: trace
  narrow: {kind: call, graph: interlocking-route-conditions, at: narrow, next: ks}
  ks:
    kind: cause
    text: Оборвана цепь контрольно-секционных реле КС
    detail: Чтобы найти место по шагам, нажмите «Отказ остался, искать дальше».
    source: "8.5.3, 8.6.3"
    remedy: Проверьте цепь возбуждения КС, начиная с отмеченной части маршрута, и устраните обрыв.
    who: ШН
    place: relay-room
    next: trace
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}
