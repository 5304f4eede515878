id: mrc-start-button
title: "МРЦ: не действует начальная кнопка"
family: mrc
covers: [mrc.start-button]
provenance: reconstructed
about: Вместо рисунка 6.1.1, которого нет в нашем экземпляре Сборника. Порядок работы реле взят из раздела 6.2.3, проверки выведены из него. Подходит для поездных и маневровых кнопок.
order: 11
circuit: mrc-train
symptoms:
  - Нажимаю начальную кнопку, а ячейка или указатель направления не загорается
keywords: [маршрутный набор, кнопочное реле, реле направления, блок НН, БМРЦ, МРЦ-9, МРЦ-13]
retest: Попросите ДСП задать тот же маршрут. Должна пройти белая полоса и открыться светофор. После замены блока выполните проверки, которых требуют инструкции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: sign}
  sign:
    kind: ask
    text: Попросите ДСП нажать и отпустить начальную кнопку. Следите за её ячейкой и стрелкой указателя направления.
    why: Ячейку зажигает кнопочное реле, стрелку указателя — реле направления.
    source: "6.2.1.11, 6.2.1.12"
    place: panel
    who: ДСП
    minutes: 0.3
    disturbs: true
    probe: {watch: complaint}
    answers:
      dark: {text: Ячейка не загорается, when: [press], next: button-out}
      no-arrow: {text: "Ячейка горит, указатель нет", when: [direction], next: direction-in}
      drops: {text: "Указатель гаснет, как только кнопка отпущена", when: [select], next: hold-closed}
      busy: {text: Указатель горел ещё до нажатия, next: unfinished}
      fine: {text: Ячейка и указатель горят и после отпускания, next: return}
  button-out:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выводом кнопочного реле, к которому приходит провод от кнопки.
    detail: ДСП держит кнопку нажатой. Если между кнопкой и блоком стоит реле-повторитель К, проверьте и его.
    why: Если плюс доходит, кнопка и её питание исправны.
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [start-in, m]}
    low: pk
    ok: kn
  pk:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и полюсом ПК.
    detail: Сначала пусть ДСП нажмёт «Отмену набора». После двух нажатых кнопок ПК выключен, пока не отпадут их кнопочные реле.
    why: От него питаются все маршрутные кнопки.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [pk, m]}
    low: no-pk
    ok: button
  direction-in:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и входом блока НН, к которому идёт провод от этого кнопочного реле.
    detail: ДСП держит кнопку нажатой.
    why: Так блок НН отделяется от наборного блока и его питания.
    place: relay-room
    instrument: Вольтметр постоянного тока
    disturbs: true
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [direction-in, m]}
    low: pg
    ok: direction
  pg:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и полюсом ПГ.
    why: Без него не работает весь маршрутный набор.
    source: "6.2.3, 6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [pg, m]}
    low: selection-fuse
    ok: kn-direction
  selection-fuse:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом предохранителя маршрутного набора.
    why: Если он цел, полюс снимает реле ОН.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [selection-fused, m]}
    low: no-selection
    ok: on-coil
  on-coil:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и обмоткой реле ОН.
    why: Реле ОН выключают реле ОГ и ИЗ и кнопка «Отмена набора».
    source: "6.2.3, 6.2.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [on-in, m]}
    low: on-circuit
    ok: "on"
  hold-closed:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом сигнального блока в цепи блокировки кнопочного реле.
    detail: ДСП держит начальную кнопку. Кнопочное реле должно стоять, пока не встанет ПУ (МУ) или сигнальное реле. Если их контакты включены в его цепь иначе, нажмите «Не могу проверить».
    why: Если плюса нет, под подозрением блок стрелок или сигнальный блок, если есть — наборный блок светофора.
    source: "6.2.3"
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [kn-closed, m]}
    low: hold-free
    ok: hold
    cannot: trace
  hold-free:
    kind: measure
    text: Измерьте напряжение между минусовой шиной статива и выходом наборного блока стрелок в цепи блокировки кнопочного реле.
    detail: ДСП держит начальную кнопку.
    why: Если плюса нет, под подозрением блок стрелок, если есть — сигнальный блок.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: mrc.pole
    any_polarity: true
    probe: {volts_dc: [kn-free, m]}
    low: hold-throw
    ok: hold-signal
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  kn:
    kind: cause
    text: Не срабатывает кнопочное реле в наборном блоке светофора
    detail: Если реле встаёт, а ячейка тёмная, замените её лампочку.
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [kn-coil.open]
    next: trace
  button:
    kind: cause
    text: Не замыкается контакт начальной кнопки
    remedy: Почистите и отрегулируйте контакт или замените кнопку. Проверьте провод от пульта до статива.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    faults: [start-button.open]
    next: trace
  no-pk:
    kind: cause
    text: Нет полюса ПК
    detail: Полюс снимают и реле блока НН, пока не отпали кнопочные реле прошлого набора.
    source: "6.2.3"
    remedy: Проверьте предохранитель ПК и сгоревший замените тем же номиналом. Если сгорит и он, сначала найдите замыкание. Если он цел, проверьте выход ПК на блоке НН.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-buttons.blown]
    next: trace
  direction:
    kind: cause
    text: В блоке НН не срабатывает реле направления
    detail: До замены ДСП может включить резервный блок реле направлений его кнопкой.
    source: "6.2.1.10"
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [direction-coil.open]
    next: trace
  kn-direction:
    kind: cause
    text: Контакт кнопочного реле не подаёт питание в блок НН
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [direction-kn.open]
    next: trace
  no-selection:
    kind: cause
    text: Перегорел предохранитель маршрутного набора
    remedy: Убедитесь, что до предохранителя напряжение есть, и поставьте новый того же номинала. Если сгорит и он, сначала найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    faults: [fuse-selection.blown]
    next: trace
  on-circuit:
    kind: cause
    text: Оборвана цепь реле ОН
    detail: Если без тока реле ИЗ, ДСП может восстановить набор пломбируемой кнопкой ВН по своей инструкции.
    source: "6.2.3, 6.2.7"
    remedy: Проверьте в ней контакты реле ОГ и ИЗ и кнопки «Отмена набора». Неисправный прибор замените.
    who: ШН
    place: relay-room
    forms: [apparatus]
    faults: [on-og.open]
    next: trace
  "on":
    kind: cause
    text: Реле ОН не подаёт питание в маршрутный набор
    source: "6.2.7"
    remedy: Проверьте розетку реле и пайку на ней. Если они исправны, замените реле.
    who: ШН
    place: relay-room
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [on-coil.open, pg-on.open]
    next: trace
  hold-throw:
    kind: cause
    text: В наборном блоке стрелок не проводит тыловой контакт ПУ (МУ)
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [kn-throw.open]
    next: trace
  hold-signal:
    kind: cause
    text: Не проводит тыловой контакт сигнального реле в цепи кнопочного
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [kn-signal.open]
    next: trace
  hold:
    kind: cause
    text: Кнопочное реле не блокируется в своём блоке
    remedy: Сверьте со схемой, должна ли цепь сейчас быть замкнута. Проверьте посадку блока, пайку и полюса на его розетке. Если всё в порядке, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок того же типа]
    forms: [apparatus]
    faults: [kn-own.open, kn-hold.open]
    next: trace
  unfinished:
    kind: cause
    text: Комплект реле направлений занят незаконченным набором или запавшей кнопкой
    source: "6.2.1.3, 6.2.7"
    remedy: Пусть ДСП нажмёт «Отмену набора». Если указатель не погас, найдите запавшую кнопку и устраните западание.
    who: ДСП, ШН
    place: panel
    next: sign
