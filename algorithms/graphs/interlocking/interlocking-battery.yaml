id: interlocking-battery
title: Контрольная батарея не получает заряда
family: ec4
provenance: manual
about: Общая часть разделов 6.2.13, 7.12, 8.16 и 9.12. Сборник называет признаки, причину и способ быстро вернуть питание. Измерения добавлены. Предельного напряжения в этих разделах нет.
order: 91
circuit: mrc-train
retest: Убедитесь, что идёт ток заряда, напряжение батареи растёт и сигнал разряда снялся. Проверьте с ДСП стрелки, светофоры и размыкание оставшихся секций.
forms: [battery]
start: indication
nodes:
  indication:
    kind: ask
    text: Посмотрите контроль разряда батареи на табло и в СТДМ.
    why: Если заметить разряд поздно, централизация перестанет работать целиком.
    source: "7.12, 8.16, 9.12"
    place: panel
    minutes: 0.5
    probe: {watch: discharge}
    answers:
      alarm: {text: Есть сигнал разряда, when: [alarm], next: warn}
      quiet: {text: Сигнала нет или контроль не предусмотрен, next: volts}
    cannot: volts
  warn:
    kind: act
    text: Предупредите ДСП и диспетчера ШЧ, что ЭЦ может отказать полностью. Уточните, где резервное зарядное устройство.
    source: "7.12, 8.16, 9.12"
    reconstructed: true
    place: panel
    who: ШН
    next: permit-alarm
  permit-alarm:
    kind: gate
    text: Сразу получите согласие ДСП на работу в цепи заряда. Сделайте запись в ДУ-46.
    why: При сигнале разряда она почти наверняка понадобится, и возвращаться от батареи к ДСП не придётся.
    caution: Не отключайте батарею от нагрузки. Рядом с ней нельзя допускать искр и огня.
    reconstructed: true
    place: panel
    signed_by: Кто дал согласие (ДСП)
    next: volts-alarm
    refused: volts
  volts-alarm:
    kind: measure
    text: Измерьте напряжение на выводах контрольной батареи под нагрузкой.
    why: Сигнал разряда нужно подтвердить. По этому показанию потом видно, как быстро садится батарея.
    reconstructed: true
    place: power-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    norm: interlocking.battery
    any_polarity: true
    probe: {volts_dc: [p, m]}
    low: charge
    ok: racks
    high: overcharge
    cannot: charge
  volts:
    kind: measure
    text: Измерьте напряжение на выводах контрольной батареи под нагрузкой.
    why: Реле отпадают при разном напряжении, поэтому разряд выглядит как несколько не связанных отказов.
    reconstructed: true
    place: power-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    norm: interlocking.battery
    any_polarity: true
    probe: {volts_dc: [p, m]}
    low: permit
    ok: racks
    high: overcharge
    cannot: permit
  racks:
    kind: ask
    text: Сравните напряжение на шинах стативов с напряжением на батарее.
    why: Плохой контакт в цепи питания даёт те же признаки при заряженной батарее.
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      lower: {text: На стативах заметно ниже, next: permit-feed}
      same: {text: Почти одинаковое, next: return}
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в цепи заряда. Сделайте запись в ДУ-46.
    why: Ошибка при переключении оставит без питания всю релейную.
    caution: Не отключайте батарею от нагрузки. Рядом с ней нельзя допускать искр и огня.
    reconstructed: true
    place: panel
    signed_by: Кто дал согласие (ДСП)
    next: charge
  charge:
    kind: ask
    text: Проверьте, даёт ли ток зарядное устройство.
    why: Батарея разряжается, когда оно перестаёт работать.
    source: "7.12, 8.16, 9.12"
    reconstructed: true
    place: power-room
    instrument: Амперметр панели или клещи постоянного тока
    probe: {watch: charge-current}
    answers:
      none: {text: Тока нет или он меньше тока нагрузки, when: [none, unfed], next: mains}
      charging: {text: Батарея получает заряд, next: cells}
    cannot: mains
  mains:
    kind: ask
    text: Проверьте напряжение на входе зарядного устройства и его предохранители.
    why: Исправное устройство тоже не заряжает, если нет сети или оборвана цепь до батареи.
    caution: На входе сетевое напряжение.
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    minutes: 3
    probe: {look: fuse-charger}
    answers:
      fed: {text: "Сеть есть, предохранители целы", next: isolate}
      unfed: {text: Нет сети или сработала защита, when: [blown], next: isolate-supply}
  isolate:
    kind: gate
    text: Отключите зарядное устройство от сети и от батареи. Проверьте, что на его зажимах нет напряжения.
    why: Оно под напряжением с обеих сторон. Релейная остаётся на батарее.
    reconstructed: true
    place: power-room
    minutes: 3
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Отключить не удалось
    next: spare
  spare:
    kind: ask
    text: Найдите в аварийно-восстановительном запасе резервное зарядное устройство.
    why: Это самый быстрый способ вернуть заряд.
    source: "7.12, 8.16, 9.12"
    place: power-room
    minutes: 3
    probe: {watch: scheme}
    answers:
      have: {text: Резервное есть, next: charger}
      rectifier: {text: "Его нет, есть другой выпрямитель достаточной мощности", next: rectifier}
      nothing: {text: Заменить нечем, next: no-spare}
  isolate-supply:
    kind: gate
    text: Снимите напряжение с участка цепи заряда, на котором будете работать, и проверьте его отсутствие.
    why: Зажимы и держатели предохранителей ремонтируют без напряжения.
    reconstructed: true
    place: power-room
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Отключить не удалось
    next: supply
  permit-feed: {kind: call, graph: interlocking-permission, next: feed}

  charger:
    kind: cause
    text: Не работает зарядное устройство
    source: "6.2.13, 7.12, 8.16, 9.12"
    remedy: Поставьте резервное зарядное устройство из запаса станции.
    remedy_source: "7.12, 8.16, 9.12"
    who: ШН
    place: power-room
    disturbs: true
    needs: [isolation]
    spares: [Резервное зарядное устройство]
    faults: [charger.dead]
    next: charge
  rectifier:
    kind: cause
    text: Не работает зарядное устройство, резервного нет
    source: "7.12, 8.16, 9.12"
    erratum: Сборник допускает любой выпрямитель достаточной мощности. Здесь добавлено, что он должен подходить по напряжению и не заземлять батарею.
    caution: До подключения проверьте напряжение и полярность. Выход выпрямителя должен быть изолирован от сети и земли.
    remedy: Восстановите питание релейной от выпрямителя достаточной мощности. Сообщите диспетчеру ШЧ и следите за батареей, пока не поставят штатное устройство.
    remedy_source: "7.12, 8.16, 9.12"
    who: ШН, старший электромеханик
    place: power-room
    disturbs: true
    needs: [isolation]
    next: charge
  supply:
    kind: cause
    text: Оборвана цепь питания или выхода зарядного устройства
    reconstructed: true
    remedy: Восстановите цепь. Предохранитель ставьте того же номинала, автомат включайте один раз. При повторном срабатывании сначала найдите замыкание.
    who: ШН
    place: power-room
    disturbs: true
    needs: [isolation]
    forms: [fuse]
    faults: [fuse-charger.blown]
    next: charge
  cells:
    kind: cause
    text: Батарея не держит напряжения, хотя заряд идёт
    detail: После долгого перерыва заряда напряжение растёт не сразу.
    reconstructed: true
    remedy: Измерьте напряжение каждого аккумулятора и осмотрите перемычки. Отстающий заменяйте по технологии, не оставляя релейную без питания.
    who: ШН, старший электромеханик
    place: power-room
    disturbs: true
    faults: [battery.cells]
  feed:
    kind: cause
    text: Напряжение теряется между батареей и стативами
    reconstructed: true
    remedy: Найдите зажим или предохранитель, на котором падает напряжение. Порядок ремонта согласуйте со старшим электромехаником, потому что разрыв этой цепи обесточит ЭЦ.
    who: ШН
    place: power-room
    disturbs: true
  overcharge:
    kind: escalate
    text: Батарея не разряжена, её напряжение завышено
    reconstructed: true
    who: Старший электромеханик
    tell: Напряжение батареи, ток и режим зарядного устройства. Нужно проверить его регулировку.
  no-spare:
    kind: escalate
    text: Зарядное устройство отказало, заменить его нечем
    source: "7.12, 8.16, 9.12"
    reconstructed: true
    who: Диспетчер ШЧ и ДСП, немедленно
    tell: Тип устройства, напряжение батареи и как быстро оно падает. Без заряда ЭЦ перестанет работать.
