id: points-2-wire-detection
title: "Двухпроводная схема: контрольная цепь"
family: points
covers: [points.2-wire]
provenance: reconstructed
about: Построен по работе схемы. Пост посылает в линию переменный ток, выпрямитель на стрелке создаёт постоянную составляющую, и от неё работает реле ОК. Рассчитан на одиночную стрелку. У спаренных цепь проходит через оба привода и кабель между ними.
order: 43
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: ok-relay}
  ok-relay: {kind: call, graph: points-detection-post, at: ok-relay, next: line}
  line:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 на кроссе, со стороны кабеля.
    why: При обрыве в поле оно не ниже обычного. При замыкании или обрыве на посту оно падает.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [line-1, line-2]}
    low: on-ok
    ok: on-rectifier
  on-ok:
    kind: measure
    text: Измерьте переменное напряжение на обмотке реле ОК.
    why: Замыкание в линии сажает напряжение и здесь. Обрыв на посту — нет.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [ok-1, ok-2]}
    low: short
    ok: post-side
  post-side:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 на кроссе, со стороны поста.
    why: Между реле ОК и кабелем остались тыловые контакты НПС и дужки.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [l1, l2]}
    low: nps-back
    ok: links
  short: {kind: call, graph: points-2-wire-short, at: pull-links, next: autoswitch}

  on-rectifier:
    kind: measure
    text: Измерьте переменное напряжение на выпрямительном блоке.
    detail: У спаренных стрелок найдите блок по схеме. Если напряжение до него не доходит, проверяйте оба привода и кабель между ними.
    why: Если оно доходит до блока, кабель цел, а контакты Р и автопереключателя замкнуты.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [anode, cathode]}
    low: after-reverser
    ok: rectifier
  after-reverser:
    kind: measure
    text: Измерьте переменное напряжение между Л2 и выходом контакта Р того положения, в котором стоит стрелка.
    why: Если за контактом Р напряжение есть, цепь рвёт автопереключатель.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["r-{side}", box-2]}
    low: box
    ok: autoswitch
  box:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 в путевой коробке.
    why: С поста напряжение уходит. Если оно доходит до стрелки, его не пропускает реле Р.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [box-1, box-2]}
    low: cable-open
    ok: reverser-contact
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}

  nps-back:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через тыловые контакты НПС
    remedy: Убедитесь, что НПС отпустило якорь, проверьте монтаж до кросса. При отказе контакта замените реле или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-back-1.open, nps-back-2.open]
  links:
    kind: cause
    text: Нет контакта в дужках линии на кроссе
    remedy: Восстановите контакт или замените дужку.
    who: ШН
    place: relay-room
    faults: [link-1.open, link-2.open]
    next: line
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв жилы между кроссом и путевой коробкой
    caution: Перепутанные Л1 и Л2 могут дать ложный контроль. После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-1.open, core-2.open]
  rectifier:
    kind: cause
    forms: [apparatus]
    text: Неисправен выпрямительный блок
    caution: Блок, включённый наоборот, может дать ложный контроль.
    remedy: Проверьте его зажимы. Замените блок, сохранив полярность подключения.
    who: ШН
    place: point
    faults: [diode.open, diode.short, rectifier-resistor.open]
    next: autoswitch
  reverser-contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт реверсирующего реле
    remedy: Убедитесь, что якорь Р стоит по положению стрелки, проверьте провода и розетку. При отказе контакта замените реле.
    who: ШН
    place: point
    faults: [reverser-plus.open, reverser-minus.open]
    next: autoswitch
