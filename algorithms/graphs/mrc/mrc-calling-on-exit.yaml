id: mrc-calling-on-exit
title: "МРЦ: пригласительный сигнал на выходном или маршрутном светофоре"
family: mrc
covers: [mrc.calling-on-exit]
provenance: manual
about: Следует разделу 6.2.9. Комплект мигания один на станцию, поэтому эта часть нужна и для входных светофоров. Рисунка 6.2.10 в нашем экземпляре Сборника нет.
order: 81
symptoms:
  - Не включается пригласительный на выходном или маршрутном светофоре
  - {text: Горит красная лампочка «Мигающая сигнализация», start: permit-flasher}
keywords: [лунно-белый огонь, пригласилка, комплект мигания, маятник, МТ-2, не мигает]
retest: Попросите ДСП включить пригласительный сигнал. Огонь и повторитель на табло (у выходного — зелёная лампочка) должны мигать, а контроль мигающей сигнализации — гореть белым.
repairs_disturb: true
changes:
  starter:
    title: В гнёздах возбуждения реле ВМГ стоит предохранитель
    do: Ненадолго вставьте предохранитель в гнёзда возбуждения реле ВМГ.
    undo: Изымите предохранитель из гнёзд возбуждения ВМГ.
    why: Само выключившееся реле ВМГ не восстанавливается.
    caution: Оставленный предохранитель скроет следующий отказ мигания.
    source: "6.2.9"
    place: relay-room
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: calling-on, next: ps}
  permit-flasher: {kind: call, graph: interlocking-permission, at: calling-on, next: kmg}
  ps:
    kind: ask
    text: Попросите ДСП нажать кнопку пригласительного сигнала и посмотрите на реле ПС этого светофора.
    why: С него начинается всё остальное. Оно включает и комплект мигания, и цепь лампы.
    source: "6.2.9"
    place: relay-room
    who: ДСП и ШН
    disturbs: true
    answers:
      down: {text: Не встаёт, next: vpp}
      up: {text: Встаёт, next: kmg-first}
  vpp:
    kind: ask
    text: Проверьте полюс ВПП относительно минусовой шины статива.
    why: Реле ПС не встаёт либо без этого полюса, либо из-за кнопки.
    source: "6.2.9"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Полюса нет, next: fuse}
      present: {text: Полюс есть, next: button}
  kmg-first:
    kind: ask
    text: При нажатой кнопке посмотрите на реле КМГ.
    why: Оно под током, только пока повторители трансмиттера МГ работают импульсами.
    source: "6.2.9"
    place: relay-room
    minutes: 0.5
    answers:
      down: {text: Без тока, next: pendulum}
      up: {text: Под током, next: pso}
  pso:
    kind: ask
    text: Посмотрите на огневое реле ПСО.
    why: При целой лампе оно держится и в паузах, получая ток через ограничивающие резисторы.
    source: "6.2.9"
    reconstructed: true
    place: relay-room
    minutes: 0.5
    answers:
      down: {text: Без тока, next: lamp}
      pulsing: {text: Отпадает в паузах, next: resistors}
      up: {text: Держится, next: repeater}
    cannot: lamp
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  fuse:
    kind: cause
    text: Неисправен предохранитель, нет полюса ВПП
    source: "6.2.9"
    remedy: Поставьте предохранитель того же номинала. При повторном перегорании найдите замыкание.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: trace
  button:
    kind: cause
    text: Неисправна кнопка пригласительного сигнала
    source: "6.2.9"
    remedy: Проверьте контакт нажатой кнопки вольтметром. Почистите его или замените кнопку. Если он проводит, ищите дальше в цепи ПС.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  resistors:
    kind: cause
    text: Оборвана цепь ограничивающих резисторов, которая держит ПСО в паузах
    source: "6.2.9"
    reconstructed: true
    remedy: Проверьте резисторы и контакты ПС в их цепи. Неисправный резистор замените таким же. В паузах лампа должна гаснуть.
    who: ШН
    place: relay-room
    next: lamp
  repeater:
    kind: cause
    text: Цепь огня цела, не мигает повторитель на табло
    source: "6.2.9"
    reconstructed: true
    remedy: Проверьте лампочку повторителя и контакты ПС, ПСО и МГ в её цепи. Убедитесь, что огонь на светофоре действительно мигает.
    who: ШН
    place: panel
    next: lamp

  # The station's flasher
  kmg:
    kind: ask
    text: Попросите ДСП включить мигающее показание или пригласительный сигнал и посмотрите на реле КМГ.
    why: Красная лампочка означает, что выключилось реле ВМГ. Она останется и после того, как сбой мигания прошёл.
    source: "6.2.9"
    reconstructed: true
    place: relay-room
    who: ДСП и ШН
    disturbs: true
    answers:
      down: {text: Без тока, next: pendulum}
      up: {text: Под током, next: vmg}
  pendulum:
    kind: ask
    text: Посмотрите на маятник трансмиттера МТ-2 и на реле МГ.
    why: КМГ отпадает, если прекратились импульсы или потерял ёмкость его конденсаторный блок.
    source: "6.2.9"
    place: relay-room
    answers:
      stopped: {text: Маятник стоит или качается с перебоями, next: transmitter}
      no-mg: {text: "Маятник качается, МГ не работает", next: mg}
      both: {text: Оба работают ровно, next: capacitors}
  transmitter:
    kind: cause
    text: Остановился или неисправен маятниковый трансмиттер МТ-2
    detail: Если после ремонта лампочка «Мигающая сигнализация» ещё красная, нажмите «Отказ остался, искать дальше», чтобы восстановить ВМГ.
    source: "6.2.9, 6.2.10"
    remedy: Проверьте, запускают ли трансмиттер контакты ПС и есть ли на нём питание. Если оно есть, замените его.
    who: ШН
    place: relay-room
    spares: [Трансмиттер МТ-2]
    forms: [apparatus]
    next: after-repair
  mg:
    kind: cause
    text: Реле МГ не повторяет импульсы трансмиттера
    source: "6.2.9, 6.2.10"
    reconstructed: true
    remedy: Проверьте контакт МТ-2, контакт ПС и обмотку МГ. Замените неисправный прибор. После этого может понадобиться восстановить ВМГ.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: after-repair
  capacitors:
    kind: cause
    text: Потерял ёмкость конденсаторный блок реле КМГ
    source: "6.2.9"
    remedy: Замените конденсаторный блок таким же. После этого может понадобиться восстановить ВМГ.
    who: ШН
    place: relay-room
    spares: [Конденсаторный блок того же типа]
    forms: [apparatus]
    next: after-repair
  after-repair:
    kind: ask
    text: Снова посмотрите на реле КМГ при включённом мигании.
    why: Восстанавливать ВМГ есть смысл только при работающем комплекте.
    reconstructed: true
    place: relay-room
    answers:
      up: {text: Под током, next: vmg}
      down: {text: По-прежнему без тока, next: trace}
  vmg:
    kind: ask
    text: Посмотрите на реле ВМГ.
    why: Оно запоминает любой сбой комплекта и меняет белую лампочку «Мигающая сигнализация» на красную.
    source: "6.2.9"
    place: relay-room
    minutes: 0.5
    answers:
      down: {text: Без тока, next: insert}
      up: {text: Под током, next: return}
  insert: {kind: act, makes: starter, next: remove}
  remove: {kind: act, undoes: starter, next: holds}
  holds:
    kind: ask
    text: Посмотрите, осталось ли реле ВМГ под током без предохранителя.
    why: При исправном комплекте оно дальше держится само.
    source: "6.2.9"
    reconstructed: true
    place: relay-room
    minutes: 0.5
    answers:
      up: {text: Осталось, next: latched}
      down: {text: Не встало или отпало, next: trace}
  latched:
    kind: cause
    text: Реле ВМГ оставалось выключенным после сбоя комплекта мигания
    source: "6.2.9"
    remedy: Реле восстановлено. Убедитесь, что гнёзда возбуждения пусты. Если причина сбоя не найдена, понаблюдайте за МТ-2 и КМГ.
    who: ШН
    place: relay-room
