id: eci-route
title: "ЭЦИ: маршрут не устанавливается"
family: eci
covers: [eci.route]
provenance: manual
about: Следует разделу 9.3. Названия блоков — из таблицы 9.1. Рисунков 9.3–9.5 в нашем экземпляре Сборника нет.
order: 20
symptoms:
  - При наборе маршрута ячейки у светофоров не загораются или гаснут
  - {text: "Маршрут набран, ячейки горят, а белой полосы нет", start: conditions}
keywords: [маршрут не задаётся, маршрут не замыкается, схема соответствия, наборный блок, соединитель, И-195-90]
retest: Попросите ДСП задать тот же маршрут. Ячейка начала должна замигать, остальные загореться ровно, затем должна пройти белая полоса.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: cells}
  cells:
    kind: ask
    text: Попросите ДСП набрать маршрут. На чём останавливается индикация?
    why: Ячейки начала, конца и промежуточных светофоров включают разные реле наборных блоков.
    source: "9.3"
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed]
    answers:
      no-start: {text: Ячейка начала не мигает, next: buttons}
      drops: {text: Ячейка гаснет после отпускания кнопки, next: holding}
      no-end: {text: Не горит ячейка конца, next: end}
      no-middle: {text: Не горят ячейки промежуточных светофоров, next: akn}
      no-strip: {text: "Все горят, белой полосы нет", next: conditions-permitted}
      arrows: {text: Неверно работают и указатели направления, next: group-set}
  group-set: {kind: call, graph: interlocking-group-set, at: stage}

  # The start cell
  buttons:
    kind: ask
    text: При нажатой начальной кнопке посмотрите на реле К и КН этого светофора.
    detail: Наборный блок поездного светофора — НПМх2-И, маневрового — НМх2-И.
    why: Без них не встанет противоповторное реле, которое включает ячейку.
    source: "9.3.1"
    place: relay-room
    minutes: 2
    answers:
      no-k: {text: Не встаёт К, next: button-contact}
      no-kn: {text: "К встаёт, КН нет", next: kn}
      train: {text: "Оба встают, светофор входной или выходной", next: vpp}
      shunting: {text: "Оба встают, светофор маневровый", next: vpm}
  button-contact:
    kind: ask
    text: Проверьте, проходит ли питание через контакт нажатой кнопки.
    why: Реле К не встаёт из-за кнопки или из-за разъёма на пути от пульта к блоку.
    source: "9.3.1, 9.3.2"
    reconstructed: true
    place: panel
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      open: {text: Не проходит, next: button}
      closed: {text: Проходит, next: connector}
  vpp:
    kind: ask
    text: При том же нажатии проверьте шину ВПП на наборном блоке.
    why: От неё возбуждается противоповторное реле ОП.
    source: "9.3.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-vpp}
      present: {text: Питание есть, next: op}
  vpm:
    kind: ask
    text: При том же нажатии проверьте шину ВПМ на наборном блоке.
    why: От неё возбуждается маневровое противоповторное реле МП.
    source: "9.3.1"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-vpm}
      present: {text: Питание есть, next: mp}
  holding:
    kind: ask
    text: Пока кнопка нажата, посмотрите в её блоке на реле ОП, В, ПВ, МП или ВКМ.
    detail: Какое должно встать, зависит от рода маршрута и светофора.
    why: Когда К отпадает, КН держится через это реле и обратную цепь с контактами ПУ (МУ).
    source: "9.3.1"
    place: relay-room
    minutes: 2
    answers:
      down: {text: Не встаёт, next: no-holder}
      up: {text: "Встаёт, но КН всё равно отпадает", next: return-path}
  button:
    kind: cause
    text: Неисправна кнопка светофора
    source: "9.3.1, 9.3.2"
    remedy: Почистите и отрегулируйте контакты или замените кнопку.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: connector
  connector:
    kind: cause
    text: Потерян контакт в разъёме между пультом и наборным блоком
    source: "9.3.1, 9.3.2"
    remedy: Проверьте разъёмы соединителей у пульта, на распределительном стативе и у блока. Закрепите разъём или замените соединитель.
    who: ШН
    place: relay-room
    spares: [Кабельный соединитель]
    next: trace
  kn:
    kind: cause
    text: Не возбуждается кнопочное реле КН
    source: "9.3.1"
    reconstructed: true
    remedy: Проверьте питание на разъёме наборного блока. Если оно есть, замените блок.
    who: ШН
    place: relay-room
    next: trace
  no-vpp:
    kind: cause
    text: Нет шины ВПП, реле ОП не срабатывает
    source: "9.3.1"
    remedy: Пройдите по шине от общего комплекта через распределительный статив до блока и устраните обрыв.
    who: ШН
    place: relay-room
    next: trace-bus
  op:
    kind: cause
    text: Неисправна цепь возбуждения реле ОП
    source: "9.3.1"
    remedy: Проверьте разъёмы блока НПМх2-И и замените его, если питание приходит. Если ОП встаёт, замените лампочку ячейки.
    who: ШН
    place: relay-room
    spares: [Блок НПМх2-И]
    forms: [apparatus]
    next: trace
  no-vpm:
    kind: cause
    text: Нет шины ВПМ, реле МП не срабатывает
    source: "9.3.1"
    remedy: Проверьте шину на выходе общего комплекта. Если там она есть, ищите обрыв в соединителях до блока.
    who: ШН
    place: relay-room
    next: trace-bus
  mp:
    kind: cause
    text: Неисправна цепь возбуждения реле МП
    source: "9.3.1"
    remedy: Проверьте разъёмы наборного блока этого светофора. Если питание приходит, а МП не встаёт, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок НМх2-И]
    forms: [apparatus]
    next: trace
  no-holder:
    kind: cause
    text: КН не блокируется, потому что не сработало ОП, В, ПВ, МП или ВКМ
    source: "9.3.1"
    remedy: Проверьте шину, от которой питается это реле, и разъём блока. Если питание есть, замените блок.
    who: ШН
    place: relay-room
    next: trace
  return-path:
    kind: cause
    text: Нет обратной цепи реле КН через контакты ПУ (МУ)
    source: "9.3.1"
    remedy: Проверьте контакты управляющих реле ближайшей стрелки и соединитель между её блоком и наборным.
    who: ШН
    place: relay-room
    next: trace

  # The end and the signals between
  end:
    kind: ask
    text: При нажатой конечной кнопке посмотрите на её реле К и проверьте шину направления на блоке.
    why: Ячейку конца включает реле В у выходного светофора, ПВ у входного, ВКМ у маневрового. Им нужны кнопка и эта шина.
    source: "9.3.2"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      no-k: {text: К не встаёт, next: button-contact}
      no-bus: {text: "К встаёт, шины нет", next: no-direction}
      both: {text: "К встаёт, шина есть", next: end-relay}
  akn:
    kind: ask
    text: Посмотрите на реле АКН в блоках промежуточных светофоров сразу после конечной кнопки.
    why: Их ячейки включают реле В и ВП, а те срабатывают вслед за АКН.
    source: "9.3.2"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      down: {text: Не встают, next: akn-circuit}
      up: {text: Встают, next: middle-relay}
  no-direction:
    kind: cause
    text: Нет шины направления для реле В, ПВ или ВКМ
    source: "9.3.2"
    remedy: Проверьте контакт реле направления, который её питает, и путь шины через распределительный статив.
    who: ШН
    place: relay-room
    next: trace-bus
  end-relay:
    kind: cause
    text: Не срабатывает реле конца маршрута В, ПВ или ВКМ
    source: "9.3.2"
    remedy: Проверьте контакт в разъёмах наборного блока. Если он надёжен, замените блок.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
  akn-circuit:
    kind: cause
    text: Не работает схема автоматических кнопочных реле АКН
    source: "9.3.2"
    remedy: Пройдите цепь АКН по соединителям между блоками начала и конца маршрута. Замените соединитель или блок, на котором она рвётся.
    who: ШН
    place: relay-room
    next: trace
  middle-relay:
    kind: cause
    text: Не срабатывает реле В или ВП промежуточного светофора
    source: "9.3.2"
    remedy: Проверьте шину направления на его наборном блоке. Если она есть, замените блок.
    who: ШН
    place: relay-room
    next: trace

  # No white strip
  conditions: {kind: call, graph: interlocking-route-conditions, next: permit-strip}
  permit-strip: {kind: call, graph: interlocking-permission, at: routes, next: chain}
  conditions-permitted: {kind: call, graph: interlocking-route-conditions, next: chain}
  chain:
    kind: ask
    text: Проследите по блокам маршрута за управляющими реле ПУ (МУ), стрелками, начальным реле Н и реле КС. Что не отработало первым?
    why: Каждая следующая ступень ждёт предыдущую.
    source: "9.3.3"
    place: relay-room
    minutes: 4
    answers:
      control: {text: ПУ (МУ), next: control}
      point: {text: Стрелка не встала по маршруту, next: points}
      initial: {text: Начальное реле Н, next: matching}
      ks: {text: Реле КС, next: narrow}
  points: {kind: call, graph: eci-points}
  narrow: {kind: call, graph: interlocking-route-conditions, at: narrow, next: ks}
  control:
    kind: cause
    text: Не отработала схема стрелочных управляющих реле
    source: "9.3.3"
    remedy: Найдите часть маршрута, где ПУ (МУ) без тока, и проверьте соединители и блоки между соседними светофорами.
    who: ШН
    place: relay-room
    next: trace
  matching:
    kind: cause
    text: Начальное реле Н не возбуждается по схеме соответствия
    detail: Чтобы найти место по шагам, нажмите «Отказ остался, искать дальше».
    source: "9.3.3"
    remedy: Проверьте всю цепь включения Н, от конца маршрута через блоки стрелок до блока светофора. Замените блок или соединитель с обрывом.
    who: ШН
    place: relay-room
    next: trace
  ks:
    kind: cause
    text: Не отработала схема контрольно-секционных реле
    source: "9.3.3, 9.7"
    remedy: Проверьте всю цепь КС. Если в конце маршрута под током кнопочное реле, она питается от шины МКГ, которую отключает кнопка «ГКМ».
    who: ШН
    place: relay-room
    next: trace
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}
