id: mrc-calling-on-entry
title: "МРЦ: пригласительный сигнал на входном светофоре"
family: mrc
covers: [mrc.calling-on-entry]
provenance: manual
about: Следует разделу 6.2.10 и проходит цепочку ПС, МГ1, М, КМ, БО, КМП и постовое КМ. Рисунков 6.2.11 и 6.2.12 в нашем экземпляре Сборника нет.
order: 80
symptoms: [Не включается пригласительный на входном светофоре]
keywords: [лунно-белый огонь, пригласилка, повторитель пригласительного не горит, БМРЦ]
retest: Попросите ДСП включить пригласительный сигнал. На светофоре должен мигать лунно-белый огонь, а его повторитель на табло — гореть ровно.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: calling-on, next: post}
  post:
    kind: ask
    text: Попросите ДСП нажать кнопку пригласительного. Посмотрите на постовые реле ПС, МГ1 и КМ этого светофора.
    why: ПС запускает мигание, МГ1 передаёт его в шкаф, а КМ приносит оттуда контроль огня.
    source: "6.2.10"
    place: relay-room
    who: ДСП и ШН
    minutes: 2
    disturbs: true
    answers:
      no-ps: {text: ПС не встаёт, next: fuses}
      no-flash: {text: "ПС под током, МГ1 не работает", next: flasher}
      no-km: {text: "МГ1 работает, КМ без тока", next: cabinet}
      all: {text: Всё работает и КМ под током, next: repeater}
  fuses:
    kind: ask
    text: Проверьте предохранители в цепи реле ПС.
    why: Если они целы, остаётся кнопка.
    source: "6.2.10"
    place: relay-room
    instrument: Вольтметр постоянного тока
    answers:
      blown: {text: Есть неисправный, next: fuse}
      whole: {text: Целы, next: button}
  flasher:
    kind: ask
    text: При нажатой кнопке посмотрите на маятник трансмиттера МТ-2 и на его повторители МГ.
    why: Комплект мигания один на станцию. Если он работает, отказал только повторитель МГ1.
    source: "6.2.9, 6.2.10"
    reconstructed: true
    place: relay-room
    disturbs: true
    answers:
      stopped: {text: Маятник стоит или качается с перебоями, next: transmitter}
      no-mg: {text: "Маятник качается, не работает ни один повторитель", next: mg}
      others: {text: Другие повторители работают, next: mg1}
  transmitter: {kind: call, graph: mrc-calling-on-exit, at: transmitter}
  mg: {kind: call, graph: mrc-calling-on-exit, at: mg}
  cabinet:
    kind: ask
    text: В шкафу светофора при нажатой кнопке посмотрите на реле ПС, М, КМ, БО и КМП. Какое первым не работает?
    detail: Реле М должно работать импульсами, остальные — стоять под током. Возьмите с собой лампу и конденсаторный блок.
    why: Каждое следующее реле зависит от предыдущих.
    source: "6.2.10"
    place: cabinet
    minutes: 3
    disturbs: true
    answers:
      ps: {text: Повторитель ПС, next: incoming}
      m: {text: М, next: incoming}
      km: {text: КМ, next: capacitors}
      bo: {text: Огневое БО, next: lamp}
      kmp: {text: КМП, next: kmp}
      none: {text: Работают все, next: control-line}
  incoming:
    kind: ask
    text: Проверьте напряжение на обмотке этого реле.
    why: Оба повторителя получают питание с поста по кабелю.
    source: "6.2.10"
    reconstructed: true
    place: cabinet
    instrument: Стрелочный вольтметр
    answers:
      absent: {text: Напряжения нет, next: command-core}
      present: {text: Напряжение есть, next: relay}
  control-line:
    kind: ask
    text: Проверьте напряжение на жилах постового реле КМ при выходе из шкафа и на кроссе поста.
    why: Огонь мигает, но контроль от реле КМП не доходит до поста.
    source: "6.2.10"
    reconstructed: true
    place: cabinet
    instrument: Вольтметр постоянного тока
    minutes: 5
    answers:
      lost: {text: "На одном конце есть, на другом нет", next: control-core}
      nowhere: {text: Нет нигде, next: kmp}
      both: {text: Есть на обоих, next: trace}
  lamp: {kind: call, graph: interlocking-lamp, at: socket}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  fuse:
    kind: cause
    text: Неисправен предохранитель в цепи реле ПС
    source: "6.2.10"
    remedy: Замените его предохранителем того же номинала.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: post
  button:
    kind: cause
    text: Неисправна кнопка пригласительного сигнала входного светофора
    source: "6.2.10"
    remedy: Восстановите контакт или замените кнопку. Если питание через неё проходит, ищите дальше в цепи ПС.
    who: ШН
    place: panel
    next: trace
  mg1:
    kind: cause
    text: Повторитель МГ1 не работает при исправном комплекте мигания
    source: "6.2.10"
    reconstructed: true
    remedy: Проверьте, приходят ли импульсы на обмотку МГ1. Если приходят, замените реле.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: trace
  command-core:
    kind: cause
    text: Повреждена жила кабеля к реле М или повторителю ПС в шкафу
    detail: Сборник называет эту причину для реле М. Повторитель ПС тоже управляется с поста.
    source: "6.2.10"
    remedy: Убедитесь, что с кросса поста напряжение уходит. Если нет, проверьте контакты ПС и МГ1. Если да, найдите повреждение жилы по муфтам.
    who: ШН, кабельная бригада
    place: cabinet
    forms: [cable-failure]
    next: cabinet
  relay:
    kind: cause
    text: Неисправно реле М или повторитель ПС в шкафу
    reconstructed: true
    remedy: Проверьте розетку и замените реле, которое не работает при напряжении на обмотке.
    who: ШН
    place: cabinet
    forms: [apparatus]
    next: cabinet
  capacitors:
    kind: cause
    text: Неисправен конденсаторный блок реле КМ
    source: "6.2.10"
    remedy: Замените конденсаторный блок. Если не помогло, проверьте контакт М, питание и обмотку КМ.
    who: ШН
    place: cabinet
    spares: [Конденсаторный блок того же типа]
    forms: [apparatus]
    next: cabinet
  kmp:
    kind: cause
    text: Реле КМП не включается или не передаёт контроль на пост
    source: "6.2.10"
    reconstructed: true
    remedy: Если КМП без тока, проверьте контакты КМ и БО в его цепи. Если под током — его контакты и питание цепи, идущей на пост.
    who: ШН
    place: cabinet
  control-core:
    kind: cause
    text: Повреждена жила кабеля к постовому реле КМ
    caution: Огонь на светофоре мигает, хотя табло его не показывает. Предупредите ДСП.
    source: "6.2.10"
    remedy: Найдите повреждение по муфтам. На запасную жилу переходите по действующим инструкциям.
    who: ШН, кабельная бригада
    place: cabinet
    forms: [cable-failure]
  repeater:
    kind: cause
    text: Не горит лампочка повторителя пригласительного сигнала
    source: "6.2.10"
    reconstructed: true
    remedy: Замените лампочку. Если она цела, проверьте её питание и контакт постового реле КМ.
    who: ШН
    place: panel
