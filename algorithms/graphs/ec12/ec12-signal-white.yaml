id: ec12-signal-white
title: "ЭЦ-12: лунно-белый огонь входного"
family: ec12
provenance: textbook
book: Схемы управления светофорами в электрической централизации системы ЭЦ-12-00 (лабораторная работа)
about: "Часть алгоритма «ЭЦ-12: огни входного и выходного светофоров». Здесь цепь от реле ПС до лампы и её контроль. Групповой комплект разобран в алгоритме пригласительных сигналов."
order: 93
circuit: signal-entry
retest: Попросите ДСП включить пригласительный. Лунно-белый должен мигать, а на повторителе — гореть красная и белая лампы.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: calling-on, next: ps}
  ps:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на реле ПС этого светофора.
    why: "Его включает групповой комплект: реле ГПСП, ГПС и ДПС."
    source: 2.26, п. 2
    place: relay-room
    minutes: 0.5
    disturbs: true
    probe: {look: calling-on}
    answers:
      up: {text: Под током, next: kps-volts, when: ["on"]}
      down: {text: Без тока, next: group}
  group: {kind: call, graph: interlocking-calling-on, at: order}
  kps-volts:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте напряжение на обмотке реле КПС.
    why: Оно приходит из шкафа, когда белый огонь горит.
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [kps-in, m], during: failed}
    low: sent
    ok: kps
    high: kps
  sent:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте на кроссе импульсы в проводах ПМГ и ОПМГ.
    why: Их подают контакты ПС от полюсов ППЛМ и ПМЛМ.
    source: 2.26, п. 2
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [pmg-post, m], during: failed}
    low: no-pulses
    ok: burning
    high: burning
  burning:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на лунно-белый огонь.
    why: Если он мигает, теряется только его контроль.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {watch: aspect}
    answers:
      lit: {text: Мигает, next: bo, when: [red-white]}
      dark: {text: Не горит, next: kmg}
  bo:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на реле БО.
    why: В паузах оно держится по высокоомной обмотке и отпадать не должно.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: bo}
    answers:
      up: {text: Под током, next: kps-sent, when: [up]}
      down: {text: Всё время без тока, next: bo-relay}
      beats: {text: Отпадает в паузах, next: bo-pauses}
  kps-sent:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте на выходе из шкафа напряжение между жилой КПС и её обратным проводом.
    why: Так контакт БО отделяется от кабеля.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [kps-sent, c-out], during: failed}
    low: bo-contact
    ok: kps-cable
    high: kps-cable
  kmg:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на реле КМГ.
    why: Оно держится, пока ПМГ работает импульсами, и подаёт питание на лампу.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: kmg}
    answers:
      up: {text: Под током, next: lamp-volts, when: [up]}
      down: {text: Без тока, next: pmg}
  pmg:
    kind: ask
    text: Пока ДСП держит пригласительный, посмотрите на реле ПМГ.
    why: Оно повторяет импульсы с поста.
    source: 2.26, п. 2
    place: signal
    minutes: 0.5
    disturbs: true
    probe: {look: pmg}
    answers:
      works: {text: Работает импульсами, next: no-kmg, when: [up]}
      still: {text: Стоит, next: pmg-volts}
  pmg-volts:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте импульсы на обмотке реле ПМГ.
    why: Так кабель отделяется от реле.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр постоянного тока
    disturbs: true
    norm: ec12.line-relay
    probe: {volts_dc: [pmg-in, pmg-out], during: failed}
    low: pmg-cable
    ok: pmg-relay
    high: pmg-relay
  lamp-volts:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте в шкафу напряжение на проводах лунно-белой лампы.
    why: У неё одна нить, резервной нет.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [white-in, red-back], during: failed}
    low: bo-volts
    ok: lamp
    high: lamp
  bo-volts:
    kind: measure
    text: Пока ДСП держит пригласительный, измерьте напряжение между входом обмотки БО и обратным проводом лампы.
    why: Так контакты отделяются от огневого реле.
    reconstructed: true
    place: signal
    instrument: Стрелочный вольтметр переменного тока
    disturbs: true
    norm: ec12.lamp-circuit
    probe: {volts_ac: [bo-in, red-back], during: failed}
    low: contacts
    ok: bo-relay
    high: bo-relay

  kps:
    kind: cause
    text: Неисправно реле КПС
    detail: Если якорь притянут, обмотка исправна. Тогда проверьте контакт этого реле и цепь, которую он включает.
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [kps-coil.open, kps.stuck]
    next: panel-lamp
  panel-lamp:
    kind: cause
    text: Неисправна белая лампа повторителя или её цепь
    reconstructed: true
    remedy: Замените лампу на табло. Если не помогло, пройдите её цепь вольтметром.
    place: panel
    who: ШН
    spares: [Лампа табло]
  no-pulses:
    kind: cause
    text: Импульсы не выходят с поста
    source: 2.26, п. 2
    remedy: Проверьте импульсы на полюсах ППЛМ–ПМЛМ. Если они есть, замените реле ПС или восстановите его монтаж, если нет — проверьте комплект мигания.
    place: relay-room
    who: ШН
    spares: [Реле РЭЛ1-1600]
    forms: [apparatus]
    faults: [pmg-send.open]
    next: trace
  bo-relay:
    kind: cause
    text: Неисправно реле БО
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
    faults: [bo-coil.open, bo.stuck]
  bo-pauses:
    kind: cause
    text: Реле БО не получает подпитки в паузах
    source: 2.26, п. 2
    remedy: Проверьте тыловые контакты реле ПМГ и С и высокоомную обмотку 4–83 реле БО. Замените неисправное реле.
    place: signal
    who: ШН
    spares: ["Реле О2-0,7/150"]
    forms: [apparatus]
  bo-contact:
    kind: cause
    text: Нет цепи через фронтовой контакт БО
    reconstructed: true
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [bo-front.open]
  kps-cable:
    kind: cause
    text: Обрыв жилы реле КПС
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [kps-core.open]
  no-kmg:
    kind: cause
    text: Не срабатывает реле КМГ
    detail: "Паузы оно перекрывает своим замедлением: 0,9 с при 12 В."
    source: 2.26, п. 2
    remedy: Измерьте напряжение на обмотке в момент, когда реле должно сработать. Если оно есть, замените реле, если нет — пройдите его цепь по схеме.
    place: signal
    who: ШН
    spares: [Реле АНШМ2-310]
    forms: [apparatus]
    faults: [kmg.dead]
  pmg-cable:
    kind: cause
    text: Обрыв жил ПМГ и ОПМГ
    reconstructed: true
    remedy: Проверьте зажимы на кроссе, в муфтах и в шкафу, найдите повреждённый участок. После перехода на запасные жилы проверьте все показания.
    place: signal
    who: ШН, кабельная бригада
    forms: [cable-failure]
    faults: [pmg-core.open, pmg-return.open]
  pmg-relay:
    kind: cause
    text: Неисправно реле ПМГ
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    place: signal
    who: ШН
    spares: [Реле РЭЛ2-2400]
    forms: [apparatus]
    faults: [pmg-coil.open, pmg.stuck]
  lamp:
    kind: cause
    text: Перегорела лампа лунно-белого огня
    caution: На мачте работайте по правилам охраны труда, не при проходе поезда.
    source: 2.26, п. 2
    remedy: Осмотрите лампу и контакты ламподержателя, поставьте проверенную того же типа и измерьте напряжение на ней. Если прежняя цела, ищите обрыв между шкафом и головкой.
    place: signal
    who: ШН
    spares: [Однонитевая лампа того же типа]
    forms: [lamp]
    faults: [white.burnt]
  contacts:
    kind: cause
    text: Нет цепи через контакты КМГ, ПМГ или С к лунно-белой лампе
    detail: Если не горит и красный, сначала проверьте питание шкафа.
    source: 2.26, п. 2
    remedy: Найдите вольтметром контакт, на котором теряется напряжение. Замените реле или восстановите пайку.
    place: signal
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    faults: [white-on.open]
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
