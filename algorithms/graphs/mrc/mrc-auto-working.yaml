id: mrc-auto-working
title: "МРЦ: автодействие сигналов"
family: mrc
covers: [mrc.auto-working]
provenance: manual
about: Следует разделу 6.2.11. Рисунка 6.2.13 в нашем экземпляре Сборника нет.
order: 85
symptoms:
  - {text: "Не включается автодействие, лампочка НАС или ЧАС не горит ровно", start: permit-on}
  - {text: На автодействии светофор не открывается за поездом, start: permit-reopen}
keywords: [автомат, автопропуск, сквозной пропуск, автодействие нечётное, автодействие чётное]
retest: Попросите ДСП открыть светофоры и включить автодействие. Лампочка должна гореть ровно, а светофоры — снова открыться после прохода поезда.
repairs_disturb: true
start: symptom
nodes:
  symptom:
    kind: ask
    text: Что не так с автодействием?
    why: Режим включает реле НАС (ЧАС), а светофоры за поездом открывают другие реле.
    source: "6.2.11"
    place: panel
    minutes: 0.5
    answers:
      no-mode: {text: Режим не включается, next: permit-on}
      no-reopen: {text: Светофор не открывается за поездом, next: permit-reopen}
      locked: {text: На автодействии не переводятся стрелки или не задаётся другой маршрут, next: by-design}
  permit-on: {kind: call, graph: interlocking-permission, next: signals}
  permit-reopen: {kind: call, graph: interlocking-permission, next: ahead}
  signals:
    kind: ask
    text: Посмотрите, открыты ли все поездные светофоры по маршруту автодействия, входной и выходной.
    why: Без этого реле автодействия не возбуждается.
    source: "6.2.11"
    place: panel
    minutes: 0.5
    answers:
      open: {text: Открыты все, next: lamp}
      closed: {text: Какой-то закрыт или маршрут задан по другому пути, next: not-ready}
  lamp:
    kind: ask
    text: Попросите ДСП вернуть кнопку автодействия в исходное положение и нажать снова. Посмотрите на лампочку НАС (ЧАС).
    why: От кнопки она мигает, а когда встанет реле НАС (ЧАС), горит ровно.
    source: "6.2.11"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      steady: {text: Горит ровно, next: not-reset}
      flashing: {text: Мигает, next: ota}
      dark: {text: Не горит, next: nas}
  nas:
    kind: ask
    text: Посмотрите на реле НАС (ЧАС) при нажатой кнопке.
    why: Если оно под током, режим включён и неисправна только индикация.
    source: "6.2.11"
    reconstructed: true
    place: relay-room
    answers:
      down: {text: Без тока, next: button}
      up: {text: Под током, next: bulb}
  ota:
    kind: ask
    text: Сверьте со схемой положение группового реле отмены ОТА, когда никакой маршрут не отменяют.
    why: Оно снимает автодействие при отмене маршрута и должно вернуться в исходное положение.
    source: "6.2.11"
    reconstructed: true
    place: relay-room
    minutes: 2
    answers:
      normal: {text: В исходном положении, next: nas-circuit}
      cancel: {text: Осталось в положении отмены, next: ota-stuck}
    cannot: nas-circuit
  ahead:
    kind: ask
    text: Посмотрите на лампочку НАС (ЧАС) и на путь или участок удаления за светофором.
    why: Светофор откроется сам, только если режим не сброшен и впереди свободно.
    source: "6.2.11"
    place: panel
    minutes: 0.5
    answers:
      free: {text: "Лампочка горит ровно, впереди свободно", next: minus}
      occupied: {text: Путь или участок удаления занят, next: occupied}
      dropped: {text: Лампочка мигает или погасла, next: signals}
  minus:
    kind: ask
    text: Проверьте полюс М, который приходит в цепь реле НАПП (Н1АПП, ЧАПП, Ч1АПП) со стороны реле ППВ.
    detail: Измеряйте относительно плюсовой шины статива.
    why: Эти вспомогательные противоповторные реле открывают светофор за поездом. Чаще всего отказывает их схема, в частности пропадает минус.
    source: "6.2.11"
    erratum: В нашем экземпляре реле чётного выходного названо то «ЧПАПП», то «41АПП». Здесь оно прочитано как Ч1АПП, но «П» может быть и римской II. Номер пути сверьте со схемой станции.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 3
    answers:
      absent: {text: Минуса нет, next: no-minus}
      present: {text: Минус есть, next: app}
    cannot: app
  app:
    kind: ask
    text: Посмотрите, встаёт ли это противоповторное реле, когда поезд освободил маршрут и участок за ним.
    why: Так его собственная цепь отделяется от цепей, которые оно включает.
    source: "6.2.11"
    place: relay-room
    minutes: 3
    answers:
      down: {text: Не встаёт, next: app-circuit}
      up: {text: "Встаёт, светофор закрыт", next: app-contacts}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  not-ready:
    kind: cause
    text: Автодействие включают, не открыв все светофоры маршрута
    source: "6.2.11"
    remedy: ДСП возвращает кнопку, открывает входной и выходной по пути с автодействием и нажимает её снова.
    remedy_source: "6.2.11"
    who: ДСП
    place: panel
    next: lamp
  not-reset:
    kind: cause
    text: После сброса режима кнопку не вернули в исходное положение
    detail: Режим сбрасывает реле ОТА, если маршрут отменили при включённом автодействии.
    source: "6.2.11"
    remedy: Перед каждым повторным включением ДСП возвращает кнопку и повторяет установку режима.
    remedy_source: "6.2.11"
    who: ДСП
    place: panel
    next: ahead
  by-design:
    kind: escalate
    text: Стрелки и совпадающие маршруты запирает включённое автодействие
    detail: Контакт НАС (ЧАС) не даёт перевести стрелки этого маршрута и включить начальные и конечные реле маршрутов с тем же положением стрелок. Так режим сохраняется, пока занят путь или участок удаления.
    source: "6.2.11"
    who: ДСП
    tell: Это не отказ. Чтобы задать другой маршрут, сначала нужно снять автодействие.
  button:
    kind: cause
    text: Кнопка автодействия не замыкает цепь
    source: "6.2.11"
    reconstructed: true
    remedy: Проверьте её фиксацию, контакты и питание на них. Отрегулируйте или замените кнопку.
    who: ШН
    place: panel
    next: nas-circuit
  bulb:
    kind: cause
    text: Не горит лампочка НАС (ЧАС) при включённом режиме
    caution: Светофоры будут открываться сами. Предупредите ДСП.
    reconstructed: true
    remedy: Замените лампочку или восстановите её цепь.
    who: ШН
    place: panel
  ota-stuck:
    kind: cause
    text: Реле ОТА не вернулось в исходное положение
    reconstructed: true
    remedy: Убедитесь, что групповая отмена сброшена и кнопки не запали. Проверьте цепь ОТА и само реле.
    who: ШН
    place: relay-room
    next: nas-circuit
  nas-circuit:
    kind: cause
    text: Неисправна схема возбуждения реле НАС (ЧАС)
    source: "6.2.11"
    remedy: Проверьте в ней контакты кнопки, контакты, контролирующие открытие светофоров, и обмотку. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  occupied:
    kind: cause
    text: Светофор закрыт из-за занятого пути или участка удаления
    source: "6.2.11"
    reconstructed: true
    remedy: Если там поезд, отказа нет. Ложную занятость ищите по алгоритмам раздела «Рельсовые цепи».
    who: ДСП, ШН
    place: panel
    next: minus
  no-minus:
    kind: cause
    text: Нет полюса М со стороны реле ППВ
    source: "6.2.11"
    remedy: Проверьте минус до и после контакта ППВ, предохранитель и провод. Восстановите цепь.
    who: ШН
    place: relay-room
    next: app
  app-circuit:
    kind: cause
    text: Неисправна схема противоповторного реле НАПП (Н1АПП, ЧАПП, Ч1АПП)
    source: "6.2.11"
    remedy: Пройдите цепь от полюса М до обмотки и дальше до плюса. Устраните обрыв или замените реле.
    who: ШН
    place: relay-room
    next: trace
  app-contacts:
    kind: cause
    text: Противоповторное реле автодействия не включает цепи открытия светофора
    reconstructed: true
    remedy: Если от кнопки светофор открывается, проверьте контакты этого реле и их монтаж. Если не открывается, ищите отказ установки маршрута.
    who: ШН
    place: relay-room
    next: trace
