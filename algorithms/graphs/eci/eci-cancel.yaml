id: eci-cancel
title: "ЭЦИ: маршрут не отменяется"
family: eci
covers: [eci.cancel]
provenance: manual
about: Следует разделу 9.6. Здесь — особенности ЭЦИ, то есть контакты МСП в цепи разделки и отмена через ложно занятую секцию. Комплект выдержки времени такой же, как в ЭЦ-12. Рисунков в нашем экземпляре Сборника нет.
order: 50
symptoms:
  - Маршрут не отменяется
  - {text: Не отменяется маршрут через ложно занятую секцию, start: permit-occupied}
keywords: [отмена маршрута, групповая отмена, выдержка времени, не разбирается маршрут, И-195-90]
retest: Попросите ДСП повторить отмену. После выдержки времени должны разомкнуться все секции.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: sections}
  permit-occupied: {kind: call, graph: interlocking-permission, at: unlocking, next: really-free}
  sections:
    kind: ask
    text: Посмотрите на табло, все ли секции отменяемого маршрута свободны.
    why: В цепи реле разделки Р свободность проверяют контакты МСП. Ложно занятую секцию к отмене готовят отдельно.
    source: "9.6"
    erratum: В нашем экземпляре заголовок раздела 9.6 утрачен, и его текст идёт как продолжение 9.5. Здесь он назван своим номером.
    place: panel
    minutes: 0.5
    answers:
      free: {text: Все свободны, next: msp}
      occupied: {text: Есть ложно занятая, next: really-free}
  msp:
    kind: ask
    text: Посмотрите на реле МСП в блоках СП-И и УП-И этого маршрута.
    detail: Там же стоят реле Р. Реле ОТ ищите в блоке светофора — М1-И, М2-И, М3-И, МТ-И, ВД-И или ВДП-И.
    why: Не вставший повторитель не даст отменить маршрут и при свободной секции.
    source: "9.6"
    reconstructed: true
    place: relay-room
    minutes: 2
    answers:
      up: {text: Все под током, next: usual}
      down: {text: Какое-то без тока, next: msp-set}
    cannot: usual
  msp-set: {kind: call, graph: interlocking-msp, at: lamp, next: usual}
  usual: {kind: call, graph: interlocking-cancel, at: press}
  really-free:
    kind: gate
    text: Убедитесь, что ДСП проверил по своей инструкции фактическую свободность секции, которая показывает занятость.
    why: Дальше маршрут разомкнётся без проверки её рельсовой цепи. Если занятость не ложная, стрелки разомкнутся под вагонами.
    source: "9.6"
    reconstructed: true
    place: panel
    minutes: 2
    grants: track-clear
    signed_by: Кто проверил
    granted_text: Секция свободна
    refused_text: Свободность не проверена
    next: red-cell
  red-cell:
    kind: ask
    text: Посмотрите на красные лампочки ложно занятой секции.
    why: Редкое мигание значит, что реле БИ под током, но отмена ещё не подтверждена.
    source: "9.5, 9.6"
    place: panel
    minutes: 0.5
    answers:
      flashing: {text: Редко мигают, next: confirm}
      prepared: {text: "Мигали, а после кнопки РИ горят ровно", next: prepared}
      never: {text: Горят ровно и не мигали, next: permit-route}
  confirm:
    kind: ask
    text: Попросите ДСП нажать и отпустить кнопку РИ этой секции.
    why: В блоке СП-И должно встать реле В (в УП-И — ВП). Вместе с БИ оно обходит контакт МСП в цепи Р.
    source: "9.6"
    place: panel
    who: ДСП
    disturbs: true
    needs: [track-clear]
    answers:
      steady: {text: Лампочки загорелись ровно, next: not-confirmed}
      drops: {text: "Горят ровно, только пока нажата кнопка", next: vo}
      flashing: {text: Продолжают мигать, next: ri}
  ri: {kind: call, graph: eci-auxiliary, at: siv}
  vo:
    kind: ask
    text: Проверьте питание в шине ВО, когда не идёт ни отмена, ни разделка.
    detail: Его снимает срабатывание блока ОСБ или МСБ и возбуждение реле ГРИ.
    why: По этой шине реле В самоблокируется через свой контакт и контакт БИ.
    source: "9.6"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Питания нет, next: no-vo}
      present: {text: Питание есть, next: v-hold}
  prepared:
    kind: ask
    text: Попросите ДСП отменить маршрут обычным порядком и следите за секцией и лампочками выдержки.
    why: Подтверждение должно сохраниться до срабатывания реле Р.
    source: "9.6"
    reconstructed: true
    place: panel
    who: ДСП
    minutes: 4
    disturbs: true
    needs: [track-clear]
    answers:
      lost: {text: Секция снова замигала раньше срока, next: vo}
      locked: {text: "Выдержка прошла, маршрут замкнут", next: bypass}
      no-timing: {text: Отсчёт не начался или не кончается, next: usual}
  permit-route: {kind: call, graph: interlocking-permission, at: routes, next: no-bi}
  no-bi:
    kind: cause
    text: Маршрут не задан через эту секцию во вспомогательном режиме, реле БИ без тока
    source: "9.1.3, 9.5"
    remedy: ДСП заново задаёт маршрут через неразомкнутые секции с кнопкой ВУ, нажимает РИ ложно занятых и отменяет его.
    remedy_source: "9.1.3, 9.5"
    who: ДСП
    place: panel
    needs: [not-trailed, track-clear]
    next: auxiliary
  auxiliary: {kind: call, graph: eci-auxiliary}
  not-confirmed:
    kind: cause
    text: Перед отменой не нажали кнопку РИ ложно занятой секции
    source: "9.6"
    remedy: Теперь, когда лампочки горят ровно, ДСП отменяет маршрут обычным порядком.
    remedy_source: "9.6"
    who: ДСП
    place: panel
    next: prepared
  no-vo:
    kind: cause
    text: Нет питания в шине ВО
    source: "9.6"
    remedy: Начните с предохранителя. Затем проверьте, вернулись ли в исходное состояние комплекты ОСБ и МСБ и реле ГРИ.
    who: ШН
    place: relay-room
    forms: [fuse]
    next: trace-bus
  v-hold:
    kind: cause
    text: Реле В ложно занятой секции не самоблокируется
    source: "9.6"
    reconstructed: true
    remedy: Проверьте шину ВО на разъёме блока. Если она доходит, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок СП-И или УП-И]
    next: usual
  bypass:
    kind: cause
    text: Контакты БИ и В (ВП) не замыкают цепь реле Р
    caution: Не обходите контакт МСП перемычкой.
    source: "9.6"
    reconstructed: true
    remedy: Проверьте, проходит ли цепь Р через блок этой секции. Если нет, замените его. Если проходит, ищите дальше в шинах выдержки.
    who: ШН
    place: relay-room
    spares: [Блок СП-И или УП-И]
    next: buses
  buses: {kind: call, graph: interlocking-cancel, at: output-bus}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}
