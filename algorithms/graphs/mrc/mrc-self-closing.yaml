id: mrc-self-closing
title: "МРЦ: светофор перекрывается сам"
family: mrc
covers: [mrc.self-closing]
provenance: manual
about: Следует разделу 6.2.5. Первый вопрос добавлен по описанию схемы отмены в разделе 6.2.7.
order: 55
symptoms: [Поездной светофор сам перекрылся на красный]
keywords: [самопроизвольное перекрытие, перекрытие сигнала, сигнал падает, БМРЦ, МРЦ-9, МРЦ-13]
retest: При открытом светофоре и без поездов попросите ДСП нажать и сбросить групповую отмену. Светофор должен остаться открытым.
start: when
nodes:
  when:
    kind: ask
    text: Узнайте у ДСП, не нажимал ли он в тот момент «Отмену маршрута» или «Отмену набора».
    why: Эти кнопки снимают полюса ПГ и МГ. На них переключено сигнальное реле, если кнопочное реле светофора под током.
    source: "6.2.7"
    reconstructed: true
    place: panel
    answers:
      idle: {text: Не нажимал, next: search}
      cancel: {text: "Нажимал, но для другого маршрута", next: button-relay}
    cannot: search
  button-relay:
    kind: ask
    text: Посмотрите на кнопочное реле перекрывшегося светофора, когда его кнопка отпущена.
    why: После открытия светофора оно должно быть без тока.
    source: "6.2.3, 6.2.7"
    reconstructed: true
    place: relay-room
    answers:
      up: {text: Под током, next: permit}
      down: {text: Без тока, next: search}
  permit: {kind: call, graph: interlocking-permission, next: stuck}
  stuck:
    kind: cause
    text: Запала кнопка светофора, и сигнальное реле питалось от полюса ПГ или МГ
    source: "6.2.7"
    reconstructed: true
    remedy: Устраните западание или замените кнопку. Если она исправна, найдите, что держит кнопочное реле.
    who: ШН
    place: panel
    disturbs: true
    next: search
  search: {kind: call, graph: interlocking-self-closing}
