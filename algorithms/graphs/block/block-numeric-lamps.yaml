id: block-numeric-lamps
title: Лампы проходного светофора кодовой автоблокировки
family: block
provenance: reconstructed
about: Часть алгоритма сигнальной точки. Построена по учебному описанию схемы с двухнитевой красной лампой, где основную нить контролирует реле О, а резервную — ОД.
order: 11
keywords: [погас проходной светофор, огневое реле, резервная нить, двухнитевая лампа]
retest: Убедитесь, что огонь светофора и код, который он посылает, соответствуют поездной обстановке, а оба огневых реле под током.
repairs_disturb: true
circuit: block-signal
start: which
nodes:
  which:
    kind: ask
    text: Уточните, что происходит с огнями.
    why: У каждого огня своя жила и свои контакты, а питание общее.
    place: panel
    minutes: 0
    probe: {watch: complaint}
    answers:
      dark: {text: Не горит зелёный или жёлтый, next: permit, when: [lit, yellow]}
      red: {text: Не горит красный или есть сообщение о его нити, next: permit-red, when: [red, cold, hot, reserve]}
      wrong: {text: Горит лишний или более разрешающий огонь, next: protect, when: [single, occupied]}
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в шкафу сигнальной точки. Убедитесь, что есть запись в ДУ-46.
    why: При замене прибора светофор может перекрыться или погаснуть, а коды пропасть.
    place: panel
    next: supply
  supply:
    kind: measure
    text: Измерьте напряжение питания ламп между полюсами СХ и МСХ.
    why: Без него не горит ни один огонь.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [sx, msx]}
    low: before-fuse
    ok: outgoing
  before-fuse:
    kind: measure
    text: Измерьте напряжение до предохранителя ламп.
    why: Так предохранитель отделяется от трансформатора.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [sx0, msx]}
    low: primary
    ok: new-fuse
  new-fuse:
    kind: act
    text: Один раз замените предохранитель ламп на такой же номинал.
    place: cabinet
    disturbs: true
    probe: {replace: lamp-fuse}
    next: fuse-holds
  fuse-holds:
    kind: ask
    text: Посмотрите, цел ли новый предохранитель.
    why: При замыкании он сгорает сразу.
    place: cabinet
    minutes: 0.5
    probe: {look: lamp-fuse}
    answers:
      blown: {text: Сгорел, next: short, when: [blown]}
      whole: {text: Цел, next: fuse}
  fuse:
    kind: cause
    text: Перегорел предохранитель ламп
    remedy: Оставьте новый предохранитель. Проверьте, что он не сгорает при других огнях.
    who: ШН
    forms: [fuse]
    place: cabinet
    faults: [lamp-fuse.blown]
    next: outgoing
  short:
    kind: cause
    text: Замыкание в цепи включённого огня
    remedy: Сняв питание ламп, найдите замыкание в кабеле, головке или патроне. Только после этого ставьте предохранитель.
    who: ШН
    forms: [cable-failure]
    place: cabinet
    faults: [green-return.short]
  primary:
    kind: measure
    text: Измерьте напряжение на первичной обмотке сигнального трансформатора.
    why: Так трансформатор отделяется от питания шкафа.
    caution: Это напряжение опасно для жизни.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [px1, ox]}
    low: input
    ok: transformer
    high: transformer
  input:
    kind: measure
    text: Измерьте напряжение ПХ–ОХ до предохранителя ввода.
    why: Если его нет, отказ в электроснабжении точки.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.supply
    probe: {volts_ac: [px, ox]}
    low: cabinet-supply
    ok: main-fuse
    high: main-fuse
  cabinet-supply: {kind: call, graph: block-cabinet-supply}
  main-fuse:
    kind: cause
    text: Перегорел предохранитель на вводе питания
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    forms: [fuse]
    place: cabinet
    faults: [main-fuse.blown]
    next: cabinet-supply
  transformer:
    kind: cause
    text: Сигнальный трансформатор не даёт питания лампам
    remedy: Сняв питание, проверьте зажимы и замените трансформатор.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [lamp-winding.open]
  outgoing:
    kind: measure
    text: Измерьте напряжение между зажимом жилы негорящего огня и полюсом МСХ.
    detail: Измеряйте, когда этот огонь должен гореть.
    why: Так контакты в шкафу отделяются от кабеля и лампы.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: ["c{lamp}", msx]}
    low: contacts
    ok: socket
  socket:
    kind: measure
    text: Измерьте напряжение на патроне негорящей лампы.
    why: Если оно есть, неисправна лампа или её патрон.
    caution: Не работайте на мачте во время прохода поезда.
    place: mast
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: ["l{lamp}", lc]}
    low: cable
    ok: lamp
  contacts:
    kind: cause
    text: Нет контакта повторителя Ж или З в цепи огня
    remedy: Пройдите с вольтметром от СХ через контакты повторителей и обмотку огневого реле, если оно есть в этой цепи. Замените реле, на котором теряется напряжение.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [zh2-lamps.open, z1-green.open, z1-yellow.open]
  lamp:
    kind: cause
    text: Перегорела лампа разрешающего огня или нет контакта в патроне
    remedy: Замените лампу, проверьте патрон и напряжение на ней.
    who: ШН
    spares: [Светофорная лампа того же типа]
    forms: [lamp]
    place: mast
    faults: [green.burnt, yellow.burnt]
  cable:
    kind: cause
    text: Обрыв прямой или обратной жилы между шкафом и лампой
    remedy: Проверьте зажимы в шкафу, стакане и головке светофора. Повреждённую жилу замените запасной и проверьте соответствие огней.
    who: ШН
    forms: [cable-failure]
    place: cabinet
    faults: [green-core.open, yellow-core.open, return-core.open, main-core.open, reserve-core.open]

  # The red lamp
  permit-red:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в шкафу сигнальной точки. Убедитесь, что есть запись в ДУ-46.
    why: При замене прибора светофор может перекрыться или погаснуть, а коды пропасть.
    place: panel
    next: proving
  proving:
    kind: ask
    text: Посмотрите на огневые реле красной лампы.
    detail: Если отказ бывает только при красном огне, смотрите, когда блок-участок занят.
    why: Реле О контролирует основную нить, ОД — резервную, и горящую, и холодную.
    place: cabinet
    minutes: 0.5
    probe: {watch: proving}
    answers:
      neither: {text: Оба без тока, next: red-supply, when: [neither]}
      main: {text: Без тока только О, next: transfer, when: [main-down]}
      reserve: {text: Без тока только ОД, next: reserve-out, when: [reserve-down]}
      both: {text: Оба под током, next: red-contact, when: [both]}
  red-supply:
    kind: measure
    text: Измерьте напряжение между зажимом жилы основной нити и полюсом МСХ.
    why: "Обе нити сразу теряет общая часть: питание, обратная жила или сама лампа."
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [cm, msx]}
    low: supply
    ok: main-socket
  transfer:
    kind: ask
    text: Уточните, загорается ли красный на резервной нити.
    why: Её включает тыловой контакт реле О.
    place: cabinet
    minutes: 0
    probe: {watch: complaint}
    answers:
      fails: {text: Не загорается, next: switchover, when: [reserve]}
      works: {text: Загорается или ещё не было случая проверить, next: main-out}
  main-out:
    kind: measure
    text: Измерьте напряжение между зажимом жилы основной нити и полюсом МСХ.
    why: При обрыве за зажимом здесь полное напряжение ламп. На целой холодной нити оно почти нулевое.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [cm, msx]}
    low: main-relay
    ok: main-socket
  main-socket:
    kind: measure
    text: Измерьте напряжение на выводах основной нити в патроне красной лампы.
    why: Если оно дошло, оборвана нить или нет контакта в патроне.
    caution: Не работайте на мачте во время прохода поезда.
    place: mast
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [lm, lc]}
    low: cable
    ok: red-lamp
  reserve-out:
    kind: measure
    text: Измерьте напряжение между зажимом жилы резервной нити и полюсом МСХ.
    why: При обрыве за зажимом здесь полное напряжение ламп. На целой холодной нити оно почти нулевое.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [cr, msx]}
    low: reserve-relay
    ok: reserve-socket
  reserve-socket:
    kind: measure
    text: Измерьте напряжение на выводах резервной нити в патроне красной лампы.
    why: Если оно дошло, оборвана нить или нет контакта в патроне.
    caution: Не работайте на мачте во время прохода поезда.
    place: mast
    instrument: Вольтметр переменного тока
    norm: block.lamp
    probe: {volts_ac: [lr, lc]}
    low: cable
    ok: red-lamp
  red-lamp:
    kind: cause
    text: Перегорела одна или обе нити красной лампы
    detail: Без обеих нитей код КЖ выключается, и красный переносится на предыдущий светофор.
    remedy: Замените лампу, даже если вторая нить цела. Проверьте патрон.
    who: ШН
    spares: [Двухнитевая лампа того же типа]
    forms: [lamp]
    place: mast
    faults: [red-main.burnt, red-reserve.burnt, red-bulb.burnt]
    next: main-relay
  main-relay:
    kind: cause
    text: Неисправно реле О или контакт повторителя Ж в его цепи
    remedy: Проверьте вольтметром контакты повторителя перед обмотками реле О. Если напряжение проходит, замените реле О.
    who: ШН
    spares: [Огневое реле]
    forms: [apparatus]
    place: cabinet
    faults: [zh2-cold.open, zh2-main.open, o-high.open, o-low.open, o.stuck]
    next: reserve-relay
  reserve-relay:
    kind: cause
    text: Неисправно реле ОД или его монтаж
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Огневое реле]
    forms: [apparatus]
    place: cabinet
    faults: [od-high.open, od-low.open, od.stuck]
  switchover:
    kind: cause
    text: Нет контакта в цепи включения резервной нити
    remedy: При красном огне проверьте вольтметром тыловые контакты повторителя Ж и реле О. Замените реле, на котором теряется напряжение.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [zh2-reserve.open, o-back.open]
  red-contact:
    kind: cause
    text: Красная лампа остаётся в цепи холодного контроля
    remedy: При занятом блок-участке проверьте тыловой контакт повторителя Ж, который включает лампу, и напряжение на ней. Замените неисправное реле.
    who: ШН
    forms: [apparatus]
    place: cabinet

  # Wrong-side failures
  protect:
    kind: gate
    text: Немедленно сообщите ДСП и ДНЦ, что показанию светофора верить нельзя. Получите согласие на работу и сделайте запись в ДУ-46.
    why: Это опасный отказ. Порядок движения до его устранения определяет ДНЦ.
    place: panel
    next: false-relay
  false-relay:
    kind: ask
    text: Сравните положение повторителей Ж и З с поездной обстановкой.
    why: Если реле стоят верно, лампа получает питание в обход их контактов.
    place: cabinet
    minutes: 0.5
    probe: {watch: repeaters}
    answers:
      red: {text: "Участок занят, повторитель Ж без тока", next: bypass, when: [red]}
      right: {text: "Участок свободен, реле стоят верно", next: crossed, when: [green, yellow]}
      wrong: {text: "Реле под током, хотя не должно", next: false-clear}
  bypass:
    kind: cause
    text: Разрешающий огонь получает питание в обход контакта повторителя Ж
    remedy: Сверьте монтаж со схемой и найдите перемычку или сообщение проводов. Покажите находку ШНС, устраните её и проверьте все показания.
    who: ШН, ШНС
    place: cabinet
    faults: [jumper.left]
    next: crossed
  crossed:
    kind: cause
    text: Сообщение жил разных огней
    remedy: Сняв питание ламп, измерьте изоляцию между жилами в кабеле и головке. Устраните сообщение и проверьте все показания.
    who: ШН, ШНС
    forms: [cable-failure]
    place: cabinet
    faults: [green-yellow.short]
  false-clear:
    kind: escalate
    text: Сигнальное реле под током без основания. Возможны потеря шунта, посторонняя подпитка или залипание реле.
    who: Диспетчер ШЧ, ШНС
    tell: Номер точки, поездная обстановка и положение реле И, Ж и З. До расследования приборы не снимайте.
