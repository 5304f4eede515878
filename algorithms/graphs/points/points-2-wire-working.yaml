id: points-2-wire-working
title: "Двухпроводная схема: рабочая цепь"
family: points
covers: [points.2-wire]
provenance: reconstructed
about: Построен по работе схемы. При обрыве цепи НПС сразу отпускает, поэтому рабочее напряжение видно в линии только коротким броском. Затем в линию возвращается контрольное напряжение, и обрыв за реле Р ищут по нему, без переводов.
order: 42
circuit: point-2-wire
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  drive-open:
    title: Привод открыт и под напряжением
    do: Откройте привод, чтобы измерить напряжение на зажимах двигателя. Попросите ДСП не трогать рукоятку.
    undo: Снимите щупы, убедитесь, что курбельный контакт включён, и закройте привод.
    why: Пост и реле Р сработали, дальше цепь идёт внутри привода.
    caution: Перед тем как открыть привод, выключите курбельный контакт. На автопереключателе напряжение остаётся.
    place: point
  drive-dead:
    title: Привод обесточен и открыт, курбельный контакт выключен
    do: Выключите курбельный контакт, снимите с привода напряжение и откройте его.
    undo: Убедившись, что у остряков никого нет, включите курбельный контакт, закройте привод и верните напряжение.
    why: Дальше нужен ремонт внутри привода.
    caution: Отключите линию, как требуют инструкции, и проверьте вольтметром, что напряжения нет.
    place: point
    opens: [crank-contact, link-1, link-2]
  links-out:
    title: Дужки Л1 и Л2 изъяты
    do: Изымите на кроссе дужки Л1 и Л2 этой стрелки.
    undo: Убедившись, что привод закрыт и у остряков никого нет, вставьте дужки Л1 и Л2 на прежние места.
    why: Дальше нужен ремонт внутри привода, и напряжения в нём быть не должно.
    place: relay-room
    opens: [link-1, link-2]
start: permit
nodes:
  permit: {kind: call, graph: points-permission, next: fuse}
  fuse:
    kind: ask
    text: Проверьте предохранитель рабочей цепи стрелки.
    why: Это самая быстрая проверка, и она сразу говорит, обрыв в цепи или замыкание.
    place: relay-room
    minutes: 0.5
    probe: {look: fuse-work}
    answers:
      whole: {text: Цел, when: [whole], next: ok-relay}
      blown: {text: Перегорел, when: [blown], next: new-fuse}
  new-fuse:
    kind: act
    forms: [fuse]
    text: Замените предохранитель на новый того же номинала.
    why: Предохранитель мог сгореть от старости. Одна замена отличит это от замыкания.
    caution: Меняйте только один раз. Больший номинал ставить нельзя.
    place: relay-room
    disturbs: true
    probe: {replace: fuse-work}
    next: blows-again
  blows-again:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Предохранитель выдержал?
    why: Повторное перегорание означает замыкание или перегрузку.
    place: relay-room
    disturbs: true
    needs: [not-trailed]
    probe: {look: fuse-work, during: throw}
    answers:
      whole: {text: Выдержал, when: [whole], next: old-fuse}
      blown: {text: Снова перегорел, when: [blown], next: paired}
  paired:
    kind: ask
    text: Стрелка одиночная или спаренная?
    why: У спаренных стрелок предохранитель может сжигать дуга в автопереключателе.
    source: "2.1, таблица 1.1.2, п. 7"
    place: relay-room
    minutes: 0
    probe: {watch: layout}
    answers:
      single: {text: Одиночная, when: [single], next: when-blows}
      paired: {text: Спаренная, next: paired-arc}
  paired-arc: {kind: call, graph: points-machine, at: paired-current, next: when-blows}
  when-blows:
    kind: ask
    text: Узнайте у ДСП, в какой момент сгорел предохранитель.
    why: Замыкание сжигает его при пуске, перегрузка — позже.
    place: relay-room
    minutes: 0.5
    probe: {watch: ammeter}
    answers:
      at-once: {text: Сразу при пуске, when: [still], next: had-detection}
      later: {text: Во время хода или на фрикции, next: heavy}
    cannot: short
  had-detection:
    kind: ask
    text: Узнайте у ДСП, был ли у стрелки контроль до первого неудачного перевода.
    why: Замыкание между Л1 и Л2 снимает контроль и у стоящей стрелки. Двигатель же подключается к линии только при переводе.
    place: relay-room
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      had: {text: Контроль был, when: [no-throw], next: isolate-motor}
      none: {text: Контроля уже не было, next: short}
    cannot: short
  heavy: {kind: call, graph: points-switch, at: off-stuck, next: overload}
  short: {kind: call, graph: points-2-wire-short, at: pull-links, next: isolate-motor}
  isolate-motor: {kind: act, makes: links-out, next: motor-short}

  ok-relay:
    kind: ask
    text: Посмотрите на нейтральный якорь реле ОК после неудачного перевода.
    detail: Рукоятка остаётся в положении, куда стрелка не идёт.
    why: Перебросившись, реле Р отключает выпрямительный блок. Если ОК снова под током, линия цела, а Р осталось на месте.
    place: relay-room
    minutes: 0.5
    probe: {look: ok}
    answers:
      up: {text: Притянут, when: [up], next: after-pps}
      down: {text: Отпущен, when: [down], next: line}
    cannot: after-pps
  after-pps:
    kind: measure
    text: Измерьте напряжение на выходе рабочих контактов ППС, до контактов НПС.
    detail: Рукоятка остаётся в положении, куда стрелка не идёт. Если выводы блока недоступны, нажмите «Не могу проверить».
    why: По броску в линии отказ контакта ППС легко пропустить. НПС срабатывает раньше ППС и успевает послать бросок прежней полярности.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.working-voltage
    any_polarity: true
    probe: {volts_dc: [pps-1, pps-2]}
    low: supply
    ok: line-pulse
    cannot: supply-only
  supply:
    kind: measure
    text: Измерьте рабочее напряжение после предохранителя.
    why: Если оно есть, его не пропускают контакты ППС.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.working-voltage
    any_polarity: true
    probe: {volts_dc: [work-fused, work-m]}
    low: no-supply
    ok: pps-contacts
  supply-only:
    kind: measure
    text: Измерьте рабочее напряжение после предохранителя.
    why: Здесь оно есть постоянно, переводить стрелку не нужно.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока
    norm: point.working-voltage
    any_polarity: true
    probe: {volts_dc: [work-fused, work-m]}
    low: no-supply
    ok: line-pulse
  line-pulse:
    kind: measure
    text: Измерьте бросок напряжения Л1–Л2 на кроссе, со стороны кабеля, в момент перевода.
    detail: ДСП возвращает рукоятку и повторяет перевод. Запишите наибольшее показание.
    why: Кросс отделяет пост от поля. Если бросок есть, на него не отвечает реле Р.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-pulse
    any_polarity: true
    probe: {volts_dc: [line-1, line-2], during: throw}
    low: post-pulse
    ok: reverser-relay
  post-pulse:
    kind: measure
    text: Измерьте бросок напряжения Л1–Л2 на кроссе, со стороны поста, в момент перевода.
    why: Между этой точкой и кабелем остаются только дужки.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр постоянного тока, стрелочный или с фиксацией максимума
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-pulse
    any_polarity: true
    probe: {volts_dc: [l1, l2], during: throw}
    low: nps-contacts
    ok: links

  line:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 на кроссе, со стороны кабеля.
    why: Целая цепь двигателя замкнула бы контрольное напряжение почти накоротко. Если оно полное, обрыв в поле.
    caution: В цепи опасное напряжение.
    place: relay-room
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [line-1, line-2]}
    low: after-pps
    ok: open-drive
    cannot: after-pps
  open-drive: {kind: act, makes: drive-open, next: before-motor}
  before-motor:
    kind: measure
    text: Измерьте переменное напряжение между Л2 и зажимом той обмотки двигателя, которая должна работать.
    why: Контрольное напряжение доходит до самого обрыва. До этой точки — кабель, контакт Р и автопереключатель, после — двигатель и курбельный контакт.
    caution: Щупы ставьте при выключенном курбельном контакте. Для отсчёта снова включите его и уберите руки из привода.
    place: point
    instrument: Вольтметр переменного тока
    needs: [drive-open]
    norm: point.detection-ac
    probe: {volts_ac: ["motor-{side}", box-2]}
    low: after-reverser
    ok: on-motor
  after-reverser:
    kind: measure
    text: Измерьте переменное напряжение между Л2 и выходом контакта Р того же направления.
    why: Если за контактом Р напряжение есть, цепь рвёт автопереключатель.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: ["r-{side}", box-2]}
    low: close-drive
    ok: close-for-contacts
  close-drive: {kind: act, undoes: drive-open, next: box}
  box:
    kind: measure
    text: Измерьте переменное напряжение Л1–Л2 в путевой коробке.
    why: С поста напряжение уходит. Если оно доходит до стрелки, его не пропускает реле Р.
    caution: В цепи опасное напряжение.
    place: point
    instrument: Вольтметр переменного тока
    norm: point.detection-ac
    probe: {volts_ac: [box-1, box-2]}
    low: cable-open
    ok: reverser-contact
  on-motor:
    kind: measure
    text: Измерьте переменное напряжение на зажимах двигателя, между той же обмоткой и общим зажимом.
    why: Напряжение на зажимах стоящего двигателя означает обрыв внутри него.
    source: "2.1, таблица 1.1.2, п. 9"
    caution: Щупы ставьте при выключенном курбельном контакте. Для отсчёта снова включите его и уберите руки из привода.
    place: point
    instrument: Вольтметр переменного тока
    needs: [drive-open]
    norm: point.detection-ac
    probe: {volts_ac: ["motor-{side}", motor-common]}
    low: isolate-crank
    ok: close-for-motor
  isolate-crank:
    kind: act
    text: Снимите щупы и отключите напряжение от привода.
    makes: drive-dead
    undoes: drive-open
    next: crank-contact
  # The next step cuts the power, and its change takes over the duty of closing the machine.
  close-for-contacts: {kind: act, text: Снимите щупы. Крышку пока не закрывайте., undoes: drive-open, minutes: 0, next: autoswitch}
  close-for-motor: {kind: act, text: Снимите щупы. Крышку пока не закрывайте., undoes: drive-open, minutes: 0, next: motor}
  autoswitch: {kind: call, graph: points-machine, at: open-contacts}
  motor: {kind: call, graph: points-machine, at: open-motor}

  sag-at-post:
    kind: measure
    text: Измерьте напряжение Л1–Л2 на кроссе, пока двигатель под током.
    detail: Если вы на стрелке, попросите измерить того, кто остался на посту.
    why: Двигателю может не хватать напряжения. Под нагрузкой видно, где оно теряется.
    caution: В цепи опасное напряжение. Не держите стоящий двигатель под током дольше, чем нужно.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-loaded
    any_polarity: true
    probe: {volts_dc: [line-1, line-2], during: run}
    low: no-supply
    ok: sag-at-box
  sag-at-box:
    kind: measure
    text: Измерьте напряжение Л1–Л2 в путевой коробке, пока двигатель под током.
    why: Разница с кроссом — это потеря в кабеле.
    caution: В цепи опасное напряжение. Держитесь в стороне от остряков и тяг.
    place: point
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-loaded
    any_polarity: true
    probe: {volts_dc: [box-1, box-2], during: run}
    low: cable-resistive
    ok: return
  stalled-at-box:
    kind: measure
    text: Измерьте напряжение Л1–Л2 в путевой коробке, пока двигатель стоит под током.
    why: Если оно в норме, двигатель не вращается по своей вине.
    caution: В цепи опасное напряжение. Не держите стоящий двигатель под током дольше, чем нужно.
    place: point
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-loaded
    any_polarity: true
    probe: {volts_dc: [box-1, box-2], during: run}
    low: stalled-at-post
    ok: return
  stalled-at-post:
    kind: measure
    text: Измерьте напряжение Л1–Л2 на кроссе, пока двигатель стоит под током.
    detail: Если на посту кто-то остался, попросите измерить его.
    why: Разница с путевой коробкой — это потеря в кабеле.
    caution: В цепи опасное напряжение. Не держите стоящий двигатель под током дольше, чем нужно.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed]
    norm: point.working-loaded
    any_polarity: true
    probe: {volts_dc: [line-1, line-2], during: run}
    low: no-supply
    ok: cable-resistive

  old-fuse:
    kind: cause
    text: Перегорел предохранитель рабочей цепи, замыкания не видно
    remedy: Предохранитель уже заменён. Посмотрите на ток при переводе. Повышенный ток сожжёт и новый.
    who: ШН
    place: relay-room
    faults: [fuse-work.blown]
    next: ok-relay
  motor-short:
    kind: cause
    text: Замыкание в двигателе или его проводах
    detail: Без двигателя замыкания в линии не видно, а при переводе предохранитель горит.
    caution: Перед работой в приводе проверьте вольтметром, что напряжения нет.
    remedy: Осмотрите провода двигателя и проверьте его омметром. Устраните замыкание или замените двигатель. Затем поставьте предохранитель прежнего номинала.
    who: ШН
    place: point
    undoes: links-out
    faults: [armature.short]
    next: short-again
  short-again: {kind: call, graph: points-2-wire-short, at: pull-links}
  overload:
    kind: cause
    text: Завышен ток фрикции или занижен номинал предохранителя
    caution: Предохранитель больше проектного ставить нельзя.
    remedy: Сверьте номинал с проектом. При выключенном курбельном контакте отрегулируйте фрикцию по документации стрелки.
    who: ШН
    place: point
    next: short
  no-supply:
    kind: cause
    text: Рабочее напряжение на посту пропало или занижено
    remedy: Проверьте источник рабочего тока и цепь от него до кросса. Узнайте у ДСП, как переводятся другие стрелки.
    who: ШН
    place: relay-room
    faults: [work-supply.dead, work-supply.weak]
  pps-contacts:
    kind: cause
    forms: [apparatus]
    text: Рабочее напряжение не проходит через контакты ППС
    remedy: Проверьте монтаж и розетку. При отказе контакта замените реле ППС или пусковой блок.
    who: ШН
    place: relay-room
    faults: [pps-1-plus.open, pps-1-minus.open, pps-2-plus.open, pps-2-minus.open]
    next: line-pulse
  nps-contacts:
    kind: cause
    forms: [apparatus]
    text: Обрыв в удерживающей обмотке или фронтовых контактах НПС
    remedy: Проверьте монтаж до кросса и розетку. При отказе реле замените НПС или пусковой блок.
    who: ШН
    place: relay-room
    faults: [nps-hold.open, nps-front-1.open, nps-front-2.open]
  links:
    kind: cause
    text: Нет контакта в дужках линии на кроссе
    remedy: Восстановите контакт или замените дужку.
    who: ШН
    place: relay-room
    faults: [link-1.open, link-2.open]
    next: line-pulse
  cable-open:
    kind: cause
    forms: [cable-failure]
    text: Обрыв жилы между кроссом и путевой коробкой
    caution: Перепутанные Л1 и Л2 могут дать ложный контроль. После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и найдите повреждённый участок. Ремонт или переход на запасную жилу — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-1.open, core-2.open]
  cable-resistive:
    kind: cause
    forms: [cable-failure]
    text: Повышенное сопротивление жилы между кроссом и путевой коробкой
    caution: Перепутанные Л1 и Л2 могут дать ложный контроль. После работ с жилами сверьте контроль с положением остряков.
    remedy: Проверьте зажимы в муфтах и дублирующие жилы, найдите место потери напряжения. Ремонт кабеля — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: point
    faults: [core-1.resistive, core-2.resistive]
  reverser-relay:
    kind: cause
    forms: [apparatus]
    text: Реверсирующее реле не перебрасывается
    detail: Если выход контактов ППС измерить не удалось, сначала убедитесь, что полярность броска меняется вместе с рукояткой. Иначе виновато ППС.
    remedy: Убедитесь, что бросок доходит до путевой коробки. Проверьте резистор и провода в цепи обмотки Р. Если они целы, замените реле.
    who: ШН
    place: point
    faults: [reverser.stuck, reverser-coil.open, reverser-resistor.open]
    next: open-drive
  reverser-contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт реверсирующего реле
    remedy: Убедитесь, что якорь Р перебросился, проверьте провода и розетку. При отказе контакта или якоря замените реле.
    who: ШН
    place: point
    faults: [reverser-plus.open, reverser-minus.open]
  crank-contact:
    kind: cause
    text: Разомкнут курбельный контакт или оборван провод от него
    caution: Контакт мог выключить тот, кто работает на стрелке. Выясните это, прежде чем включать.
    remedy: Восстановите врубание контакта и провод между двигателем и Л2.
    who: ШН
    place: point
    undoes: drive-dead
    faults: [crank-contact.open]
