id: points-2-wire-start
title: "Двух- и пятипроводная схемы: пусковая цепь"
family: points
covers: [points.2-wire, points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. По разделу 8.7 Сборника две схемы принципиально различаются только рабочими цепями. Порядок контактов в цепи НПС в вашем альбоме может быть иным, сверяйтесь со схемой стрелки.
order: 41
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  handle-turned:
    title: Рукоятка повёрнута в положение, куда стрелка не идёт
    do: Попросите ДСП оставить рукоятку в положении, куда стрелка не идёт.
    undo: Попросите ДСП вернуть рукоятку по положению остряков. Иначе стрелка пойдёт сама, как только цепь восстановится.
    undo_before_repair: true
    why: Пусковая цепь находится под напряжением, только пока дана команда.
    caution: Если контакт восстановится, стрелка пойдёт. У остряков никого не должно быть.
    place: panel
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: hold}
  lamps:
    kind: ask
    text: Пропадает ли при повороте рукоятки контроль прежнего положения?
    detail: Если лампы у рукоятки горят только по кнопке подсветки, держите её нажатой весь перевод.
    why: Сработав, НПС отключает реле ОК. Если контроль даже не мигнул, НПС не сработало.
    source: "6.2.14"
    place: panel
    minutes: 0.5
    disturbs: true
    needs: [not-trailed]
    probe: {watch: lamps, during: throw}
    answers:
      kept: {text: "Нет, горит не мигая", when: [kept], next: hold-for-feed}
      lost: {text: Пропадает или его не было, when: [lost], next: pps}
    cannot: pps
  pps:
    kind: ask
    text: Следите за реле ППС, пока ДСП возвращает рукоятку и повторяет перевод. Якорь перебрасывается?
    why: Переброс ППС — последнее, что делает пусковая цепь. Дальше работает рабочая.
    place: relay-room
    disturbs: true
    needs: [not-trailed]
    probe: {look: pps, during: throw}
    answers:
      moves: {text: Перебрасывается, when: [moved], next: return}
      stays: {text: Остаётся на месте, next: hold}
  hold: {kind: act, makes: handle-turned, needs: [not-trailed], minutes: 0, place: relay-room, next: nps}
  hold-for-feed: {kind: act, makes: handle-turned, needs: [not-trailed], minutes: 0, next: nps-feed}
  nps:
    kind: ask
    text: Посмотрите на якорь реле НПС.
    why: Пока ППС не перебросилось, исправное НПС остаётся под током.
    place: relay-room
    minutes: 0.5
    probe: {look: nps}
    answers:
      down: {text: Якорь отпущен, when: [down], next: nps-feed}
      up: {text: Якорь притянут, when: [up], next: pps-winding}

  nps-feed:
    kind: measure
    text: Измерьте напряжение между входом пусковой обмотки НПС и минусом батареи.
    why: Эта точка делит пусковую цепь пополам. До неё — питание и контакты СП и З, после — ППС и рукоятка.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [nps-in, m]}
    low: after-fuse
    ok: nps-winding
  after-fuse:
    kind: measure
    text: Измерьте напряжение между выходом предохранителя пусковой цепи и минусом батареи.
    why: Так питание отделяется от контактов СП и З.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [start-fused, m]}
    low: before-fuse
    ok: after-sp
  before-fuse:
    kind: measure
    text: Измерьте напряжение между входом этого предохранителя и минусом батареи.
    why: Если на входе оно есть, цепь рвёт предохранитель.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [p, m]}
    low: battery
    ok: fuse
  after-sp:
    kind: measure
    text: Измерьте напряжение между выходом контакта СП и минусом батареи.
    why: Остались два контакта, СП и З. Обрыв в том, за которым напряжение пропадает.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [start-free, m]}
    low: sp-contact
    ok: z-contact
  nps-winding:
    kind: measure
    text: Измерьте напряжение на самой пусковой обмотке НПС.
    why: Если оно есть, а якорь отпущен, виновато реле. Если нет, к обмотке не приходит минус.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [nps-in, nps-out]}
    low: handle-side
    ok: nps-relay
  handle-side:
    kind: measure
    text: Измерьте напряжение между входом обмотки НПС и проводом от рукоятки, до контакта ППС.
    detail: Нужен провод того положения, куда стрелка не идёт.
    why: Если минус от рукоятки приходит, его не пропускает контакт ППС.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: [nps-in, "handle-{side}"]}
    low: handle
    ok: pps-contact
  pps-winding:
    kind: measure
    text: Измерьте напряжение на той обмотке ППС, которая должна перебросить якорь.
    why: Обмотку включает контакт НПС. Измерение покажет, какое из двух реле виновато.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.control-voltage
    any_polarity: true
    probe: {volts_dc: ["pps-{side}-in", "handle-{side}"]}
    low: nps-contact
    ok: pps-relay

  battery:
    kind: cause
    forms: [battery]
    text: Питание пусковой цепи пропало или занижено
    remedy: Проверьте контрольную батарею, её заряд и подачу питания на статив.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [battery.dead, battery.weak]
  fuse:
    kind: cause
    forms: [fuse]
    text: Перегорел предохранитель пусковой цепи
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [fuse-start.blown]
    next: hold
  sp-contact:
    kind: cause
    forms: [apparatus]
    text: Цепь не проходит через контакт СП
    caution: Не ставьте перемычку на контакт. Он запрещает перевод под поездом.
    remedy: Если реле под током, проверьте монтаж и розетку, при отказе контакта замените реле. Если без тока, ищите причину занятости секции.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [sp-front.open]
    next: hold
  z-contact:
    kind: cause
    forms: [apparatus]
    text: Цепь не проходит через контакт З
    caution: Не ставьте перемычку на контакт. Он запрещает перевод в замкнутом маршруте.
    remedy: Если реле под током, проверьте монтаж и розетку, при отказе контакта замените реле. Если без тока, выясните, почему секция замкнута.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [z-front.open]
    next: hold
  nps-relay:
    kind: cause
    forms: [apparatus]
    text: НПС не срабатывает при напряжении на обмотке
    remedy: Замените реле НПС или пусковой блок, в котором оно стоит.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [nps.stuck, nps-start.open]
  handle:
    kind: cause
    text: Минус не приходит от стрелочной рукоятки
    remedy: Проверьте контакт рукоятки и провод от пульта. Восстановите контакт или замените коммутатор.
    who: ШН
    place: panel
    undoes: handle-turned
    faults: [handle-minus.open, handle-plus.open]
    next: hold
  pps-contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт ППС в цепи обмотки НПС
    remedy: Проверьте монтаж и розетку. При отказе контакта замените реле ППС или пусковой блок.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [pps-start-minus.open, pps-start-plus.open]
  nps-contact:
    kind: cause
    forms: [apparatus]
    text: Контакт НПС не включает обмотку ППС
    remedy: Проверьте монтаж и розетку. При отказе контакта замените реле НПС или пусковой блок.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [nps-to-minus.open, nps-to-plus.open]
  pps-relay:
    kind: cause
    forms: [apparatus]
    text: ППС не перебрасывается при напряжении на обмотке
    remedy: Замените реле ППС или пусковой блок, в котором оно стоит.
    who: ШН
    place: relay-room
    undoes: handle-turned
    faults: [pps.stuck, pps-minus.open, pps-plus.open]
