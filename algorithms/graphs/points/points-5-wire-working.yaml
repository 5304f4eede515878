id: points-5-wire-working
title: "Пятипроводная схема: рабочая цепь"
family: points
covers: [points.5-wire]
provenance: reconstructed
about: Построен по работе схемы. Две фазы идут к двигателю по паре проводов нужного направления, третья — по общему проводу. Без любой из них блок контроля фаз не удерживает НПС. После этого в ту же пару возвращается контрольное напряжение, и обрыв в ней ищут без переводов.
order: 51
circuit: point-5-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  links-out:
    title: Дужки пяти проводов стрелки изъяты
    do: Изымите на кроссе дужки всех пяти проводов этой стрелки.
    undo: Если привод открывали, закройте его и включите курбельный контакт. Убедившись, что у остряков никого нет, вставьте все пять дужек на прежние места.
    why: Сопротивление измеряют только в обесточенной линии.
    place: relay-room
    opens: [link-plus-1, link-plus-2, link-minus-1, link-minus-2, link-common]
  drive-open:
    title: Привод открыт и под напряжением
    do: Откройте привод, чтобы измерить напряжение в нём. Попросите ДСП не трогать рукоятку.
    undo: Снимите щупы, убедитесь, что курбельный контакт включён, и закройте привод.
    why: До путевой коробки цепь цела, дальше она идёт внутри привода.
    caution: Перед тем как открыть привод, выключите курбельный контакт. На автопереключателе напряжение остаётся.
    place: point
  capacitor-off:
    title: Конденсатор реле НПС отключён
    do: Попросите ДСП не переводить стрелку. Пометьте полярность конденсатора в цепи НПС, отключите его и разрядите через резистор.
    undo: Убедитесь, что конденсатор подключён на своё место с верной полярностью.
    why: В схеме его ёмкость не измерить.
    place: relay-room
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: fuses}
  fuses:
    kind: ask
    text: Проверьте предохранители рабочей цепи во всех трёх фазах.
    why: Сборник относит их перегорание к самым частым повреждениям.
    caution: На держателях опасное напряжение.
    source: "8.7"
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-work}
    answers:
      blown: {text: Есть перегоревший, when: [blown], next: new-fuse}
      whole: {text: Все целы, when: [whole], next: on-ok}
  new-fuse:
    kind: act
    forms: [fuse]
    text: Замените перегоревшие предохранители новыми того же номинала.
    why: Одна замена отличит старый предохранитель от замыкания.
    caution: Меняйте только один раз. Больший номинал ставить нельзя.
    place: relay-room
    disturbs: true
    probe: {replace: fuse-work}
    next: blows-again
  blows-again:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Предохранители выдержали?
    why: Замыкание между фазами сжигает их снова, часто сразу два.
    place: relay-room
    disturbs: true
    needs: [not-trailed]
    probe: {look: fuse-work, during: throw}
    answers:
      blown: {text: Снова есть перегоревший, when: [blown], next: short}
      whole: {text: Выдержали, when: [whole], next: old-fuse}
  short: {kind: call, graph: points-5-wire-short, at: pull-links, next: post-short}

  on-ok:
    kind: measure
    text: Измерьте переменное напряжение на обмотке реле ОК.
    detail: Рукоятка остаётся в положении, куда стрелка не идёт. Если схема сама вернула якорь ППС, как бывает в ЭЦ-12, нажмите «Не могу проверить».
    why: Целые обмотки двигателя замыкают контрольное напряжение почти накоротко. Если оно полное, пара проводов этого направления оборвана.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [ok-1, ok-2]}
    low: phases-ab
    ok: pair
    cannot: phases-ab
  pair:
    kind: measure
    text: Измерьте переменное напряжение на кроссе, со стороны кабеля, между двумя проводами нужного направления.
    detail: Нужны два провода того положения, в которое переведена рукоятка. Найдите их по схеме стрелки.
    why: Если оно уходит в линию, обрыв в поле.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["line-{side}-1", "line-{side}-2"]}
    low: post-open
    ok: box
  post-open: {kind: call, graph: points-5-wire-detection, at: post-side, next: phases-ab}
  phases-ab:
    kind: measure
    text: Измерьте напряжение между первой и второй фазами после блока контроля фаз, до контактов НПС.
    detail: В ЭЦ-12 цепь двигателя рвёт ещё и контакт реле СЗ. Если по вашей схеме между переводами напряжения здесь нет, нажмите «Не могу проверить».
    why: Измерение проверяет сразу питание и токовые обмотки блока.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.phase-voltage
    probe: {volts_ac: [sensed-a, sensed-b]}
    low: supply-ab
    ok: phases-bc
    cannot: capacitor-off
  phases-bc:
    kind: measure
    text: Измерьте там же напряжение между второй и третьей фазами.
    why: Осталась непроверенной третья фаза.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.phase-voltage
    probe: {volts_ac: [sensed-b, sensed-c]}
    low: supply-bc
    ok: capacitor-off
  supply-ab:
    kind: measure
    text: Измерьте напряжение между первой и второй фазами сразу после предохранителей.
    why: Если здесь оно есть, фазу не пропускает блок контроля фаз.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.phase-voltage
    probe: {volts_ac: [fused-a, fused-b]}
    low: no-phase
    ok: sense-open
  supply-bc:
    kind: measure
    text: Измерьте напряжение между второй и третьей фазами сразу после предохранителей.
    why: Если здесь оно есть, фазу не пропускает блок контроля фаз.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.phase-voltage
    probe: {volts_ac: [fused-b, fused-c]}
    low: no-phase
    ok: sense-open
  # The minutes of disconnecting and reconnecting are counted in the measurement.
  capacitor-off: {kind: act, makes: capacitor-off, minutes: 0, next: capacitor, cannot: capacitor-on}
  capacitor:
    kind: measure
    text: Измерьте ёмкость конденсатора в цепи реле НПС.
    why: Он держит якорь, пока не появится рабочий ток. Потерю его ёмкости Сборник называет частой причиной.
    place: relay-room
    instrument: Измеритель ёмкости
    minutes: 2
    source: "8.7"
    disturbs: true
    needs: [capacitor-off]
    norm: point.start-capacitor
    probe: {gauge: nps-capacitance}
    low: capacitor-dry
    ok: capacitor-on
    cannot: capacitor-on
  capacitor-on: {kind: act, undoes: capacitor-off, minutes: 0, next: pull-links}
  pull-links: {kind: act, makes: links-out, next: loop-pair}
  loop-pair:
    kind: measure
    text: Измерьте сопротивление на кроссе, со стороны кабеля, между двумя проводами нужного направления.
    why: Плохой контакт пропускает малый контрольный ток, но не рабочий.
    caution: Сначала убедитесь вольтметром, что напряжения в линии нет.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.motor-loop
    probe: {ohms: ["line-{side}-1", "line-{side}-2"]}
    low: in-for-short
    ok: loop-common
    high: pair-resistive
  loop-common:
    kind: measure
    text: Измерьте там же сопротивление между общим проводом и первым проводом этого направления.
    why: Контрольный ток по общему проводу не идёт, поэтому его обрыв до сих пор не был виден.
    place: relay-room
    instrument: Омметр
    needs: [links-out]
    norm: point.motor-loop
    probe: {ohms: ["line-{side}-1", line-common]}
    low: in-for-short
    ok: links-in
    high: box-common
  in-for-short: {kind: act, undoes: links-out, next: short}
  links-in: {kind: act, undoes: links-out, next: pulse-common}
  pulse-common:
    kind: measure
    text: Измерьте бросок напряжения на кроссе, со стороны кабеля, между общим проводом и первым проводом нужного направления.
    detail: ДСП возвращает рукоятку и повторяет перевод. Запишите наибольшее показание.
    why: Поле исправно. Осталось узнать, все ли фазы уходят с поста.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.phase-pulse
    probe: {volts_ac: ["line-{side}-1", line-common], during: throw}
    low: post-pulse
    ok: pulse-pair
  pulse-pair:
    kind: measure
    text: Измерьте там же бросок напряжения между двумя проводами нужного направления.
    detail: ДСП возвращает рукоятку и повторяет перевод. Запишите наибольшее показание.
    why: Осталась непроверенной вторая фаза.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.phase-pulse
    probe: {volts_ac: ["line-{side}-1", "line-{side}-2"], during: throw}
    low: nps-contacts
    ok: holding
  post-pulse:
    kind: measure
    text: Измерьте тот же бросок на кроссе со стороны поста.
    detail: ДСП возвращает рукоятку и повторяет перевод. Запишите наибольшее показание.
    why: Между этой точкой и кабелем остаются только дужки.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.phase-pulse
    probe: {volts_ac: ["post-{side}-1", post-common], during: throw}
    low: nps-contacts
    ok: link
  holding:
    kind: measure
    text: Измерьте бросок напряжения на удерживающей обмотке НПС в момент перевода.
    detail: ДСП возвращает рукоятку и повторяет перевод. Запишите наибольшее показание.
    why: Все три фазы идут к двигателю, и блок контроля фаз должен питать эту обмотку.
    place: relay-room
    instrument: Вольтметр постоянного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    any_polarity: true
    norm: point.holding-voltage
    probe: {volts_dc: [hold-p, hold-m], during: throw}
    low: phase-control
    ok: nps-hold

  # In the field, with an ohmmeter
  box-common:
    kind: measure
    text: Измерьте в путевой коробке сопротивление между общим проводом и первым проводом нужного направления.
    why: Если отсюда обмотки видны нормально, сопротивление добавляет кабель.
    caution: Сначала убедитесь вольтметром, что напряжения в линии нет.
    place: point
    instrument: Омметр
    needs: [links-out]
    norm: point.motor-loop
    probe: {ohms: ["box-{side}-1", box-common]}
    low: cable-common
    ok: cable-common
    high: windings
  windings:
    kind: measure
    text: Откройте привод и измерьте сопротивление между зажимами двигателя, от общего провода к каждому из двух других. Введите большее.
    why: Если обмотки целы, цепь рвётся между коробкой и двигателем.
    caution: Перед тем как открыть привод, выключите курбельный контакт.
    place: point
    instrument: Омметр
    minutes: 2
    needs: [links-out]
    norm: point.motor-loop
    probe: {ohms: [motor-1, motor-common]}
    low: motor
    ok: crank-contact
    high: motor

  # In the field, following the detection voltage
  box:
    kind: measure
    text: Измерьте переменное напряжение между теми же двумя проводами в путевой коробке.
    why: Контрольное напряжение доходит до самого обрыва.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["box-{side}-1", "box-{side}-2"]}
    low: cable-open
    ok: open-drive
  open-drive: {kind: act, makes: drive-open, next: after-knives}
  after-knives:
    kind: measure
    text: Измерьте переменное напряжение этой пары за рабочими контактами автопереключателя, до курбельного контакта.
    why: Если оно сюда не доходит, цепь рвёт автопереключатель.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    needs: [drive-open]
    norm: point.detection-ac
    probe: {volts_ac: [drive-1, motor-2]}
    low: close-for-contacts
    ok: on-motor
  on-motor:
    kind: measure
    text: Измерьте переменное напряжение между двумя зажимами двигателя, к которым идёт эта пара.
    why: На целых обмотках оно было бы малым. Полное означает обрыв внутри двигателя.
    caution: Щупы ставьте при выключенном курбельном контакте. Для отсчёта снова включите его и уберите руки из привода.
    place: point
    instrument: Вольтметр переменного тока
    needs: [drive-open]
    norm: point.detection-ac
    probe: {volts_ac: [motor-1, motor-2]}
    low: isolate-crank
    ok: isolate-motor
  # The next step cuts the power, and its change takes over the duty of closing the machine.
  close-for-contacts: {kind: act, text: Снимите щупы. Крышку пока не закрывайте., undoes: drive-open, minutes: 0, next: autoswitch}
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}
  isolate-crank:
    kind: act
    text: Снимите щупы и попросите изъять на кроссе дужки всех пяти проводов. Проверьте вольтметром, что напряжения в приводе нет.
    place: point
    makes: links-out
    undoes: drive-open
    next: crank-contact
  isolate-motor:
    kind: act
    text: Снимите щупы и попросите изъять на кроссе дужки всех пяти проводов. Проверьте вольтметром, что напряжения в приводе нет.
    place: point
    makes: links-out
    undoes: drive-open
    next: motor

  old-fuse:
    kind: cause
    text: Перегорел предохранитель рабочей цепи, замыкания не видно
    remedy: Предохранитель уже заменён. Посмотрите на ток при переводе. Повышенный ток сожжёт и новый.
    who: ШН
    place: relay-room
    source: "8.7"
    faults: [fuse-a.blown, fuse-b.blown, fuse-c.blown]
    next: on-ok
  post-short:
    kind: cause
    forms: [fuse]
    text: Замыкание на посту, замыкание на землю или перегрузка
    detail: Между проводами линии замыкания не найдено.
    caution: Предохранитель больше проектного ставить нельзя.
    remedy: Осмотрите пусковые реле, блок контроля фаз и монтаж до кросса. Измерьте изоляцию линии. Сверьте номинал предохранителей с проектом и проверьте фрикцию.
    who: ШН
    place: relay-room
  no-phase:
    kind: cause
    text: Нет одной из фаз рабочего питания
    remedy: Узнайте у ДСП, переводятся ли другие стрелки. Найдите, где пропадает фаза между панелью питания и предохранителями стрелки.
    who: ШН
    place: relay-room
    faults: [phase-a.dead, phase-b.dead, phase-c.dead]
  sense-open:
    kind: cause
    forms: [apparatus]
    text: Обрыв токовой обмотки блока контроля фаз
    caution: Не обходите блок перемычкой. Он отключает двигатель при пропадании фазы.
    remedy: Проверьте розетку и монтаж. Замените блок.
    who: ШН
    place: relay-room
    spares: [Блок контроля фаз]
    faults: [sense-a.open, sense-b.open, sense-c.open]
  capacitor-dry:
    kind: cause
    forms: [apparatus]
    text: Конденсатор в цепи реле НПС потерял ёмкость
    remedy: Замените конденсатор таким же или блок, в котором он стоит.
    who: ШН
    place: relay-room
    spares: [Конденсатор того же типа и ёмкости]
    source: "8.7"
    undoes: capacitor-off
    faults: [nps-capacitor.open, nps-capacitor.dry]
    next: pull-links
  nps-contacts:
    kind: cause
    forms: [apparatus]
    text: Фаза не проходит через фронтовой контакт НПС
    detail: В ЭЦ-12 сначала проверьте контакт реле СЗ и фазы перед контактами НПС в момент перевода.
    remedy: Проверьте розетку и монтаж до кросса. При отказе контакта замените реле НПС или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-front-a.open, nps-front-b.open, nps-front-c.open]
  link:
    kind: cause
    text: Нет контакта в дужке на кроссе
    remedy: Начните с дужки общего провода. Восстановите контакт или замените её.
    who: ШН
    place: relay-room
    faults: [link-common.open]
  phase-control:
    kind: cause
    forms: [apparatus]
    text: Блок контроля фаз не питает удерживающую обмотку НПС
    remedy: Проверьте розетку и провода от блока к обмотке. Если они целы, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок контроля фаз]
    faults: [phase-control.dead]
  nps-hold:
    kind: cause
    forms: [apparatus]
    text: НПС не удерживается при напряжении на удерживающей обмотке
    remedy: Проверьте розетку. Замените реле НПС или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-hold.open]
  pair-resistive:
    kind: cause
    forms: [cable-failure]
    text: Повышенное сопротивление в паре проводов этого направления
    caution: Перепутанные жилы могут дать ложный контроль или обратный ход. После работ с ними сверьте контроль с положением остряков.
    remedy: Повторите измерение в путевой коробке. Если там оно в норме, проверьте зажимы в муфтах и дублирующие жилы. Если нет, проверьте зажимы и контакты в приводе. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    undoes: links-out
    faults: [core-plus-1.resistive, core-plus-2.resistive, core-minus-1.resistive, core-minus-2.resistive]
    next: autoswitch
  cable-common:
    kind: cause
    forms: [cable-failure]
    text: Обрыв или повышенное сопротивление общей жилы
    caution: Перепутанные жилы могут дать ложный контроль или обратный ход. После работ с ними сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и дублирующие жилы, найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    undoes: links-out
    faults: [core-common.open, core-common.resistive]
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв одной из двух жил нужного направления
    caution: Перепутанные жилы могут дать ложный контроль или обратный ход. После работ с ними сверьте контроль с положением остряков.
    remedy: Сняв с линии напряжение, прозвоните каждую, проверьте зажимы в муфтах. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-plus-1.open, core-plus-2.open, core-minus-1.open, core-minus-2.open]
  crank-contact:
    kind: cause
    text: Разомкнут курбельный контакт или оборван провод к двигателю
    caution: Контакт мог выключить тот, кто работает на стрелке. Выясните это, прежде чем включать.
    remedy: Восстановите врубание контакта и провод. Закройте привод.
    who: ШН
    place: point
    undoes: links-out
    faults: [crank-contact.open, crank-contact-2.open]
    next: autoswitch
  motor:
    kind: cause
    forms: [point-no-throw]
    text: Неисправна обмотка трёхфазного двигателя
    remedy: Проверьте зажимы и перемычки на двигателе. Если они целы, замените его, сохранив порядок фаз. Закройте привод.
    who: ШН
    place: point
    spares: [Двигатель того же типа]
    undoes: links-out
    faults: [winding-1.open, winding-2.open, winding-3.open]
