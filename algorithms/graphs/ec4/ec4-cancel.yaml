id: ec4-cancel
title: "ЭЦ-4: маршрут не отменяется"
family: ec4
covers: [ec4.cancel]
provenance: manual
about: Следует разделу 7.6. Отказы после выдержки времени названы в Сборнике, более ранние выведены из описания схемы. Рисунков 7.3 и 7.4 в нашем экземпляре нет, выдержек времени в тексте тоже.
order: 50
symptoms:
  - Маршрут не отменяется
  - {text: "Время отмены вышло, а лампочка ОС, ОП или ОМ горит или мигает", start: permit-late}
keywords: [отмена маршрута, групповая отмена, выдержка времени, не разбирается маршрут]
retest: Попросите ДСП открыть светофор и отменить маршрут. Он должен разомкнуться после полной выдержки, а лампочки отмены — погаснуть.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: group}
  permit-late: {kind: call, graph: interlocking-permission, at: unlocking, next: after-delay}
  group:
    kind: ask
    text: Попросите ДСП нажать и отпустить «ОГ». Следите за красной лампочкой «Отмена».
    detail: Если она уже горит, сначала сбросьте режим повторным нажатием.
    why: От реле ОГ она мигает, а после отпускания кнопки реле ВГ зажигает её ровно.
    source: "7.6"
    reconstructed: true
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      steady: {text: Замигала и загорелась ровно, next: signal}
      flashing: {text: Продолжает мигать, next: vg}
      dark: {text: Не загорается, next: og}
  signal:
    kind: ask
    text: Попросите ДСП нажать кнопку светофора отменяемого маршрута.
    why: Светофор должен закрыться, а реле ОТ — зажечь одну из красных лампочек ОС, ОП или ОМ.
    source: "7.6"
    reconstructed: true
    place: panel
    who: ДСП
    minutes: 0.5
    disturbs: true
    answers:
      timing: {text: "Светофор закрыт, лампочка режима горит", next: after-delay}
      no-mode: {text: "Светофор закрыт, лампочка режима не горит", next: ot}
      open: {text: Светофор не перекрылся, next: smb-g}
  smb-g:
    kind: ask
    text: Пока «Отмена» горит ровно, проверьте шину СМБ-Г.
    why: Кнопочное реле переключает на неё сигнальное реле. Контакты ВГ должны были её обесточить.
    source: "7.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      live: {text: Питание осталось, next: bus-live}
      dead: {text: Питания нет, next: button-relay}
  after-delay:
    kind: ask
    text: Выждите положенное время и посмотрите на лампочку режима отмены.
    detail: ОС горит при свободном участке приближения. При занятом горит ОП для поездного маршрута и ОМ для маневрового. Выдержки указаны в документации станции.
    why: Она начинает мигать, когда сработало исполнительное реле комплекта — ОВ, МВ или ПВ.
    source: "7.6"
    place: panel
    minutes: 4
    answers:
      steady: {text: "Горит ровно, маршрут замкнут", next: timer}
      flashing: {text: "Мигает, маршрут замкнут", next: bus-fuse}
      released: {text: Маршрут отменился, next: return}
  bus-fuse:
    kind: ask
    text: Проверьте предохранитель шины этой выдержки времени.
    why: Время отсчитано, но реле РР в блоках маршрута не получили питания.
    source: "7.6"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      blown: {text: Перегорел, next: fuse}
      whole: {text: Цел, next: rr}
  rr:
    kind: ask
    text: Блок за блоком измеряйте напряжение в цепи реле РР этого маршрута относительно плюсовой шины статива.
    detail: Выводы блоков берите из принципиальной схемы. Место запишите в заметку.
    why: Обрыв там, где показание пропадает.
    source: "7.6"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 10
    answers:
      block: {text: Пропадает между входом и выходом блока, next: rr-block}
      between: {text: Пропадает между блоками, next: rr-wire}
      nowhere: {text: Место не найдено, next: trace}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  og:
    kind: cause
    text: Кнопка групповой отмены не включает реле ОГ
    source: "7.6"
    reconstructed: true
    remedy: Проверьте контакт кнопки, питание и обмотку ОГ. Если реле встаёт, замените лампочку «Отмена».
    who: ШН
    place: panel
    next: trace
  vg:
    kind: cause
    text: После отпускания кнопки «ОГ» не возбуждается реле ВГ
    source: "7.6"
    reconstructed: true
    remedy: Устраните западание кнопки. Если она вернулась, проверьте её контакт, контакт ОГ и обмотку ВГ.
    who: ШН
    place: relay-room
    next: trace
  bus-live:
    kind: cause
    text: С шины СМБ-Г не снимается питание
    caution: Кнопкой сейчас может не закрыться и любой другой светофор. Предупредите ДСП.
    source: "7.6"
    reconstructed: true
    remedy: Проверьте контакты ВГ. Замените реле или устраните сообщение шины с полюсом СМБ.
    who: ШН
    place: relay-room
  button-relay:
    kind: cause
    text: Кнопочное реле не переключает сигнальное реле на шину СМБ-Г
    caution: Светофор остаётся открытым. Предупредите ДСП.
    source: "7.6"
    reconstructed: true
    remedy: Если кнопочное реле не встаёт, исправьте кнопку и её цепь. Если встаёт, проверьте его контакт и сигнальное реле.
    who: ШН
    place: relay-room
    next: trace
  ot:
    kind: cause
    text: Не срабатывает реле ОТ в блоке светофора или не запускается комплект выдержки
    source: "7.6"
    reconstructed: true
    remedy: Убедитесь, что секции свободны и комплект не занят другой отменой. Проверьте разъём блока, цепь ОТ, а если оно встаёт — цепь запуска комплекта.
    who: ШН
    place: relay-room
    next: trace
  timer:
    kind: cause
    text: Неисправен блок БВМШ комплекта выдержки времени
    detail: Если замена не поможет, дальше проверяется исполнительное реле ОВ, МВ или ПВ.
    source: "7.6"
    remedy: Замените блок БВМШ этого режима отмены.
    remedy_source: "7.6"
    who: ШН
    place: relay-room
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: trace
  fuse:
    kind: cause
    text: Перегорел предохранитель шины выдержки времени
    source: "7.6"
    remedy: Замените его предохранителем того же номинала. При повторном перегорании найдите замыкание в цепи РР.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: rr
  rr-block:
    kind: cause
    text: Потерян контакт в цепи реле РР внутри блока или в его разъёме
    source: "7.6"
    remedy: Проверьте посадку блока. Если его реле стоят верно, а цепи нет, замените блок.
    who: ШН
    place: relay-room
    forms: [apparatus]
    next: rr
  rr-wire:
    kind: cause
    text: Потерян контакт в цепи реле РР между блоками
    source: "7.6"
    remedy: Восстановите провод или пайку между найденными выводами.
    who: ШН
    place: relay-room
    next: rr
