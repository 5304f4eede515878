id: ec12-points
title: "ЭЦ-12: схема управления стрелкой"
family: ec12
covers: [ec12.points]
provenance: manual
about: Раздел 8.7 описывает порядок работы реле пятипроводной схемы и называет частые причины — кнопки, предохранители и конденсаторы. Проверки выстроены по этому порядку. Рисунков 8.5 и 8.6 в нашем экземпляре Сборника нет.
order: 30
symptoms:
  - Стрелка не переводится кнопками или маршрутом
  - {text: Стрелка останавливается на ходу или возвращается назад, start: permit-stops}
keywords: [двукратный перевод, реверс стрелки, авария стрелки, сброс стрелки, недоход остряка, ЭЦ-12-90]
retest: Вместе с ДСП переведите стрелку в оба положения кнопками и маршрутом. Она должна доходить с первой попытки, а контроль — совпадать с положением остряков.
repairs_disturb: true
forms: [point-no-throw]
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: attempt}
  permit-stops: {kind: call, graph: points-permission, next: stops}
  attempt:
    kind: ask
    text: Попросите ДСП перевести стрелку, нажав вместе её кнопку СВ и «+» или «−». Следите за амперметром.
    why: Так видно, дошла ли команда до двигателя.
    source: "8.7"
    reconstructed: true
    place: panel
    who: ДСП
    instrument: Амперметр на пульте
    disturbs: true
    needs: [not-trailed]
    answers:
      still: {text: Тока нет или только бросок, next: buttons}
      stops: {text: "Ток идёт, но стрелка не доходит или возвращается", next: stops}
      no-detection: {text: "Перевод прошёл, контроля нет", next: detection}
      works: {text: "От кнопок переводится, не идёт только маршрутом", next: route-relays}
  buttons: {kind: call, graph: interlocking-point-control, at: lamps, next: fuses}
  fuses: {kind: call, graph: interlocking-point-control, at: fuses, next: start-relays}
  start-relays:
    kind: ask
    text: При команде на перевод посмотрите на пусковые реле НПС и ППС.
    why: НПС отключает контрольное реле ОК и включает ППС. Перебросив якорь, ППС снимает питание с обмотки 2–4 НПС и замыкает рабочую цепь.
    source: "8.7"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      no-nps: {text: НПС не встаёт, next: group-relays}
      no-pps: {text: "НПС встаёт, ППС не перебрасывается", next: pps}
      drops: {text: "ППС перебросилось, НПС сразу отпало", next: working}
  working:
    kind: ask
    text: По какой схеме управляется стрелка?
    detail: Где дальше сказано о рукоятке, ДСП нажимает вместе кнопку СВ и «+» или «−».
    why: В ЭЦ-12 применяют обе схемы, и различаются они рабочими цепями.
    source: "8.7"
    place: relay-room
    minutes: 0
    answers:
      five-wire: {text: "Пятипроводная, трёхфазный двигатель", next: five-wire}
      two-wire: {text: "Двухпроводная, двигатель постоянного тока", next: two-wire}
    cannot: cross
  five-wire: {kind: call, graph: points-5-wire-working, at: on-ok, next: cross}
  two-wire: {kind: call, graph: points-2-wire-working, at: fuse, next: cross}
  cross: {kind: call, graph: interlocking-point-control, at: cross}

  # The chain that starts one point after another
  route-relays:
    kind: ask
    text: При задании маршрута посмотрите на реле ПУ (МУ), ВУ этой стрелки, ВСК, ГУ (ГУ1) и ПВУ. Где обрывается порядок?
    detail: ПУ (МУ) включает ВУ. Оно включает ВСК и выключает ГУ, а тыловой контакт ГУ включает ПВУ очередной стрелки.
    why: Эти реле выбирают стрелки и переводят их по очереди.
    source: "8.7"
    reconstructed: true
    place: relay-room
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      pu: {text: Не встаёт ПУ (МУ), next: pu}
      vu: {text: Не встаёт или не удерживается ВУ, next: vu}
      gu: {text: Не встаёт ВСК или не отпадает ГУ, next: gu}
      pvu: {text: Не встаёт ПВУ, next: pvu}
      all: {text: ПВУ встаёт, next: group-relays}
  group-relays:
    kind: ask
    text: При команде посмотрите на групповые реле ВПС, ВЦ, СБ, СБ1 и СЗ. Какое первым не встаёт?
    detail: Этот порядок Сборник описывает для маршрутного управления. При переводе кнопками сверьте его со схемой.
    why: Они включаются в этом порядке, и только СЗ даёт пусковому реле НПС полный ток.
    source: "8.7"
    reconstructed: true
    erratum: В описании после СБ1 один раз названо реле «ВЗ», которого больше нигде нет. Возможно, это СЗ или ВЦ. Сверьтесь со схемой станции.
    place: relay-room
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      vps: {text: ВПС или ВЦ, next: vps}
      sb: {text: СБ, next: sb}
      sz: {text: СБ1 или СЗ, next: sz}
      drops: {text: "Встают, но ВПС отпадает раньше начала перевода", next: hold-over}
      all: {text: Встают все, next: nps}

  # The throw does not finish
  stops:
    kind: ask
    text: Попросите ДСП повторить перевод и сравните его по амперметру с обычным.
    detail: При недоходе исправная схема возвращает стрелку и пробует ещё раз. Третьей попытки не бывает.
    why: Работа на фрикцию указывает на стрелку. Обрыв нормального тока раньше срока — на схему.
    source: "8.7"
    reconstructed: true
    place: panel
    who: ДСП
    instrument: Амперметр на пульте
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      early: {text: "Ток обычный, но перевод обрывается раньше времени", next: first-down}
      twice: {text: "Фрикция, возврат и вторая попытка", next: mechanics}
      alarm: {text: "Фрикция в обе стороны, загорелся контроль аварии", next: jammed}
      no-reverse: {text: "Фрикция, а возврата или второй попытки нет", next: reverse}
  first-down:
    kind: ask
    text: Посмотрите, какое реле первым отпускает якорь во время перевода.
    why: Время перевода задают замедления СФ и СБ. Конденсаторы этих реле и НПС часто теряют ёмкость.
    source: "8.7"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    answers:
      timer: {text: СФ или СБ, next: window}
      nps: {text: НПС, next: nps-capacitor}
    cannot: capacitors
  window:
    kind: measure
    text: Измерьте время от начала перевода до отпадания этого реле.
    why: Если замедление в норме, слишком медленно идёт сама стрелка.
    source: "8.7"
    reconstructed: true
    place: relay-room
    instrument: Секундомер
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: ec12.throw-window
    low: capacitors
    ok: mechanics
    high: mechanics
    cannot: capacitors
  jammed:
    kind: act
    text: Предупредите ДСП, что стрелка осталась в среднем положении, и идите к ней.
    detail: Она не вернулась за время замедления СБ. Контакт СЗ отключил двигатель, а реле ЧСС (НСС), отпав, включило контроль аварии.
    source: "8.7"
    reconstructed: true
    place: panel
    next: mechanics
  mechanics: {kind: call, graph: points-switch}
  reverse:
    kind: ask
    text: При следующем недоходе проследите за реле СФ, СФ1, РЕВ и РЕВ1.
    why: Отпав, СФ выключает СФ1. Оно включает РЕВ, и через контакты РЕВ1 и ОК реле ППС возвращает стрелку.
    source: "8.7"
    reconstructed: true
    place: relay-room
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    answers:
      no-rev: {text: РЕВ или РЕВ1 не встаёт, next: rev}
      no-return: {text: "РЕВ1 встаёт, ППС не перебрасывается", next: rev-pps}
      no-second: {text: "Стрелка вернулась, второй попытки нет", next: second}
  detection:
    kind: ask
    text: Посмотрите после перевода на реле НПС и контрольное реле ОК.
    why: ОК подключается к линии только после отпадания НПС.
    source: "8.7"
    reconstructed: true
    place: relay-room
    answers:
      nps: {text: НПС осталось под током, next: mechanics}
      down: {text: "НПС отпало, ОК без тока", next: scheme}
      up: {text: ОК под током, next: repeaters}
  scheme:
    kind: ask
    text: Посмотрите по схеме стрелки, сколько проводов идёт к приводу.
    detail: Дальше проверяется контрольная цепь. Рукоятку, о которой там говорится, в ЭЦ-12 заменяют кнопки.
    why: В двухпроводной схеме контроль обоих положений идёт по одной паре, в пятипроводной — по разным.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    answers:
      five-wire: {text: Пять, next: five-wire-detection}
      two-wire: {text: Два, next: two-wire-detection}
    cannot: ok-circuit
  five-wire-detection: {kind: call, graph: points-5-wire-detection, at: post, next: ok-circuit}
  two-wire-detection: {kind: call, graph: points-2-wire-detection, at: ok-relay, next: ok-circuit}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  machine: {kind: call, graph: points-machine, at: open-contacts}

  capacitors:
    kind: cause
    text: Потеряли ёмкость конденсаторы реле СФ или СБ
    detail: Рабочая цепь выключается раньше, чем стрелка успевает дойти.
    source: "8.7"
    remedy: Замените конденсаторы такими же и измерьте замедление обоих реле. Оно должно быть примерно одинаковым.
    who: ШН
    place: relay-room
    spares: [Конденсаторы того же типа и ёмкости]
    forms: [apparatus]
    next: nps-capacitor
  nps-capacitor:
    kind: cause
    text: Потерял ёмкость конденсатор в цепи реле НПС
    source: "8.7"
    remedy: Замените конденсатор или блок, в котором он стоит. Если не помогло, ищите дальше в рабочей цепи.
    who: ШН
    place: relay-room
    spares: [Конденсатор того же типа и ёмкости]
    forms: [apparatus]
    next: fuses-again
  fuses-again: {kind: call, graph: interlocking-point-control, at: fuses, next: working}
  pu:
    kind: cause
    text: Маршрутный набор не включает управляющее реле ПУ (МУ)
    reconstructed: true
    remedy: Схема стрелки исправна. Проверьте цепь управляющих реле этого маршрута.
    who: ШН
    place: relay-room
    next: trace
  vu:
    kind: cause
    text: Оборвана цепь реле ВУ стрелки
    source: "8.7"
    reconstructed: true
    remedy: Проверьте контакты ПУ (МУ), медленнодействующего повторителя путевого реле, З и ОСВ, обмотки ВУ и НПС. Если ВУ отпадает вместе с ГУ, проверьте его самоблокировку.
    who: ШН
    place: relay-room
    next: trace
  gu:
    kind: cause
    text: Реле ВУ не включает ВСК или не выключает ГУ (ГУ1)
    source: "8.7"
    reconstructed: true
    remedy: Проверьте контакты ВУ в цепях этих реле и сами реле. Замените неисправное.
    who: ШН
    place: relay-room
    next: trace
  pvu:
    kind: cause
    text: Очередь не доходит до реле ПВУ этой стрелки
    source: "8.7"
    reconstructed: true
    remedy: Убедитесь, что предыдущая по очереди стрелка закончила перевод. Проверьте тыловой контакт ГУ и цепь до обмотки ПВУ.
    who: ШН
    place: relay-room
    next: trace
  vps:
    kind: cause
    text: Не включается реле ВПС или ВЦ
    source: "8.7"
    reconstructed: true
    remedy: Для ВПС проверьте фронтовой контакт ПВУ, для ВЦ — контакт ВПС. Затем обмотку несработавшего реле.
    who: ШН
    place: relay-room
    next: trace
  sb:
    kind: cause
    text: Не включается реле СБ
    source: "8.7"
    reconstructed: true
    remedy: Проверьте фронтовой контакт ВЦ, собственный тыловой контакт СБ и снимается ли с него шунт контактом ВПС.
    who: ШН
    place: relay-room
    next: trace
  sz:
    kind: cause
    text: Не включается реле СБ1 или СЗ
    source: "8.7"
    reconstructed: true
    remedy: Для СБ1 проверьте контакт СБ, для СЗ — контакты СБ1. Замените неисправное реле.
    who: ШН
    place: relay-room
    next: trace
  hold-over:
    kind: cause
    text: Не хватает замедления реле ВУ или ВСК
    detail: Оно должно удержать ВПС от включения НПС до начала перевода.
    source: "8.7"
    reconstructed: true
    remedy: Проверьте замедление на отпадание обоих реле и замените то, у которого оно мало.
    who: ШН
    place: relay-room
  nps:
    kind: cause
    text: Пусковое реле НПС не получает полного тока
    detail: Через обмотку ВУ тока для него мало. Минус в обход ВУ подают контакты СЗ и ПВУ.
    source: "8.7"
    reconstructed: true
    remedy: Проверьте эти контакты, контакты ОСВ, З и повторителя путевого реле, затем обмотку 2–4 НПС.
    who: ШН
    place: relay-room
    next: trace
  pps:
    kind: cause
    text: Реле ППС не перебрасывает якорь
    source: "8.7"
    reconstructed: true
    remedy: Проверьте контакт НПС в его цепи и напряжение на обмотке. Если оно есть, замените ППС.
    who: ШН
    place: relay-room
    next: trace
  rev:
    kind: cause
    text: Не запускается возврат стрелки, реле РЕВ или РЕВ1 без тока
    source: "8.7"
    reconstructed: true
    remedy: Проверьте, отпадают ли СФ и СФ1, затем контакт СФ1 и обмотки РЕВ и РЕВ1. Причину самого недохода ищите на стрелке.
    who: ШН
    place: relay-room
    next: mechanics
  rev-pps:
    kind: cause
    text: Оборвана цепь реверсирования реле ППС
    source: "8.7"
    reconstructed: true
    remedy: Проверьте тыловой и поляризованный контакты ОК и фронтовой контакт РЕВ1. После этого осмотрите стрелку.
    who: ШН
    place: relay-room
    next: mechanics
  second:
    kind: cause
    text: После возврата стрелки не собирается цепь второй попытки
    source: "8.7"
    reconstructed: true
    remedy: Проверьте по порядку. Контакты РЕВ и ОК включают ВСК, оно включает СФ, СФ выключает ВЦ, после чего отпадают РЕВ и РЕВ1. Замените реле, на котором порядок обрывается.
    who: ШН
    place: relay-room
    next: mechanics
  ok-circuit:
    kind: cause
    text: Оборвана контрольная цепь стрелки
    caution: Не ставьте перемычки на контрольные контакты.
    reconstructed: true
    remedy: Проверьте предохранитель контрольной цепи и контакты НПС. Если напряжение уходит в линию, ищите в кабеле и автопереключателе. Подробнее — в разделе «Стрелки».
    who: ШН
    place: relay-room
    forms: [point-detection]
    next: machine
  repeaters:
    kind: cause
    text: Контроль не проходит от реле ОК к его повторителям или на табло
    reconstructed: true
    remedy: Сверьте положение поляризованных якорей ОК и ППС. Проверьте цепь повторителей и лампу, которая горит при нажатой кнопке СВ.
    who: ШН
    place: relay-room
    forms: [point-detection]
    next: trace
