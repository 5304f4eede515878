id: points-5-wire-detection
title: "Пятипроводная схема: контрольная цепь"
family: points
covers: [points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. У каждого положения своя пара проводов. Контакты ППС подключают к ней реле ОК, а автопереключатель — выпрямительный блок. Рассчитан на одиночную стрелку.
order: 52
circuit: point-5-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: post}
  post: {kind: call, graph: points-detection-post, at: ok-relay, next: line}
  line:
    kind: measure
    text: Измерьте переменное напряжение на кроссе, со стороны кабеля, между двумя проводами положения, в котором нет контроля.
    detail: Рукоятка остаётся в этом положении. Провода найдите по схеме стрелки.
    why: При обрыве в поле оно не ниже обычного. При замыкании или обрыве на посту оно падает.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["line-{side}-1", "line-{side}-2"]}
    low: on-ok
    ok: on-rectifier
  on-ok:
    kind: measure
    text: Измерьте переменное напряжение на обмотке реле ОК.
    why: Замыкание в линии сажает напряжение и здесь. Обрыв на посту — нет.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [ok-1, ok-2]}
    low: short
    ok: post-side
  post-side:
    kind: measure
    text: Измерьте переменное напряжение между теми же двумя проводами на кроссе, со стороны поста.
    why: Между реле ОК и кабелем остались контакты НПС, контакты ППС и дужки.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["post-{side}-1", "post-{side}-2"]}
    low: before-pps
    ok: links
  before-pps:
    kind: measure
    text: Измерьте переменное напряжение между двумя проводами, идущими от контактов НПС к контактам ППС.
    why: Так одно пусковое реле отделяется от другого.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [pair-1, pair-2]}
    low: nps-back
    ok: pps-contacts
    cannot: pps-contacts
  short: {kind: call, graph: points-5-wire-short, at: pull-links, next: autoswitch}
  on-rectifier:
    kind: measure
    text: Измерьте переменное напряжение на выпрямительном блоке.
    detail: У спаренных стрелок найдите блок по схеме. Если напряжение до него не доходит, проверяйте оба привода и кабель между ними.
    why: Если оно доходит до блока, кабель цел и контрольные контакты замкнуты.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [anode, cathode]}
    low: box
    ok: rectifier
  box:
    kind: measure
    text: Измерьте переменное напряжение между проводами этого положения в путевой коробке.
    why: Если оно доходит до коробки, цепь рвёт автопереключатель.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["box-{side}-1", "box-{side}-2"]}
    low: cable-open
    ok: autoswitch
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}

  nps-back:
    kind: cause
    forms: [apparatus]
    text: Тыловые контакты НПС не подключают контрольную цепь к линии
    remedy: Убедитесь, что НПС отпустило якорь, проверьте розетку и монтаж. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-back-1.open, nps-back-2.open]
  pps-contacts:
    kind: cause
    forms: [apparatus]
    text: Контакты ППС не подключают пару проводов этого положения
    remedy: Убедитесь, что якорь ППС стоит по рукоятке, проверьте розетку и монтаж до кросса. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
    faults: [pps-to-plus-1.open, pps-to-plus-2.open, pps-to-minus-1.open, pps-to-minus-2.open]
    next: nps-back
  links:
    kind: cause
    text: Нет контакта в дужке одного из двух проводов
    caution: В цепи опасное напряжение.
    remedy: Найдите её по напряжению между её гнёздами. Восстановите контакт или замените дужку.
    who: ШН
    place: relay-room
    faults: [link-plus-1.open, link-plus-2.open, link-minus-1.open, link-minus-2.open]
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв одной из двух жил этого положения
    caution: Перепутанные жилы могут дать ложный контроль или обратный ход. После работ с ними сверьте контроль с положением остряков.
    remedy: Сняв с линии напряжение, прозвоните каждую, проверьте зажимы в муфтах. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-plus-1.open, core-plus-2.open, core-minus-1.open, core-minus-2.open]
  rectifier:
    kind: cause
    forms: [apparatus]
    text: Обрыв в выпрямительном блоке
    caution: Блок, включённый наоборот, может дать ложный контроль.
    remedy: Сняв с линии напряжение, проверьте его зажимы. Замените блок, сохранив полярность подключения.
    who: ШН
    place: point
    spares: [Выпрямительный блок]
    faults: [diode.open, rectifier-resistor.open]
    next: autoswitch
