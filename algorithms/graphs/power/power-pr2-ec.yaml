id: power-pr2-ec
title: Панель ПР2-ЭЦ
family: power
covers: [power.pr2-ec]
provenance: reconstructed
about: Раздел 12.5 состоит из одного рисунка, которого в нашем экземпляре Сборника нет. Алгоритм идёт по общему пути питания в распределительной панели — ввод, источник, коммутация, защита, выход. Состав нагрузок, клеммы и номиналы берите из схемы панели.
order: 41
symptoms: ["Фидеры есть, а одна из нагрузок панели ПР2-ЭЦ без питания"]
keywords: [ПР2, распределительная панель, пропал полюс, нет мигания, погасло табло]
retest: Убедитесь, что напряжение на выходе обычное во всех режимах этой нагрузки, а её устройства работают.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в панели. Убедитесь, что есть запись в ДУ-46.
    detail: Узнайте, какие устройства не работают, и найдите по схеме их полюс питания.
    why: От панели питаются и исправные устройства.
    caution: Панель под опасным напряжением.
    place: panel
    next: input
  input:
    kind: measure
    text: Измерьте напряжение каждой фазы на входе панели. Введите худшее.
    why: Без одной фазы пропадает лишь часть нагрузок.
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    norm: power.panel-input
    low: upstream
    ok: output
    high: upstream
  output:
    kind: measure
    text: Измерьте напряжение отказавшей нагрузки на выходных клеммах панели.
    why: Так панель отделяется от стативов и кабеля.
    place: power-room
    instrument: Вольтметр по роду тока нагрузки
    minutes: 2
    norm: power.panel-output
    low: fuses
    ok: downstream
    high: source
  fuses:
    kind: ask
    text: Проверьте вольтметром предохранители и автоматы этой цепи, до её источника и после него.
    why: Сигнализация перегорания срабатывает не всегда.
    place: power-room
    instrument: Вольтметр
    minutes: 3
    answers:
      tripped: {text: Один из них разомкнут, next: protection}
      whole: {text: Все целы, next: source}
  protection: {kind: call, graph: power-load-circuit, at: history, next: source}
  source:
    kind: ask
    text: Проверьте вход и выход источника этой нагрузки — трансформатора, выпрямителя или преобразователя.
    why: Неисправен тот узел, у которого вход в норме, а выход нет.
    place: power-room
    instrument: Вольтметр
    minutes: 5
    answers:
      no-input: {text: Нет напряжения на входе, next: before-input-open}
      no-output: {text: "Вход в норме, выход нет", next: before-source-faulty}
      normal: {text: Оба в норме, next: mode}
  mode:
    kind: ask
    text: Посмотрите на реле и переключатели, через которые идёт эта нагрузка.
    why: Они задают режим — дневной или ночной, основной или резервный, непрерывный или мигающий.
    place: power-room
    minutes: 3
    answers:
      wrong: {text: Стоят не по заданному режиму, next: mode-circuit}
      no-flash: {text: Не работает мигание, next: flasher}
      right: {text: Стоят верно, next: find-contact}
  upstream: {kind: call, graph: power-input-panel, next: no-supply}
  no-supply:
    kind: escalate
    text: Панель не получает нормального питания, а причина во вводной панели не найдена.
    who: Диспетчер ШЧ
    tell: Напряжение каждой фазы на входе и состояние фидеров.
  downstream:
    kind: cause
    text: Питание теряется между панелью и устройствами
    remedy: Пройдите с вольтметром по обоим полюсам через кабель, шины и предохранители стативов. Восстановите цепь.
    who: ШН
    place: relay-room
    next: unknown
  before-input-open: {kind: call, graph: power-permit, at: circuit, next: input-open}
  input-open:
    kind: cause
    text: Обрыв между вводом панели и источником нагрузки
    remedy: Проверьте выключатель, контакты и зажимы. Восстановите цепь при снятом напряжении.
    who: ШН
    place: power-room
    needs: [isolation]
    next: output
  before-source-faulty: {kind: call, graph: power-permit, at: circuit, next: source-faulty}
  source-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен трансформатор, выпрямитель или преобразователь
    remedy: Исключите перегрузку и сверьте перемычки со схемой. Замените узел при снятом напряжении. Если он заряжает батарею, проверьте и её.
    who: ШН
    place: power-room
    needs: [isolation]
    next: output
  mode-circuit:
    kind: cause
    text: Не переключается режим питания
    remedy: Уточните у ДСП положение кнопок режима. Проверьте цепь от них до реле панели и само реле.
    who: ШН
    place: power-room
    next: find-contact
  flasher:
    kind: cause
    forms: [apparatus]
    text: Не работает датчик импульсов или его реле
    remedy: Проверьте его питание и цепь запуска. Замените неисправный прибор.
    who: ШН
    place: power-room
    next: unknown
  find-contact:
    kind: act
    text: Найдите вольтметром контакт или зажим между источником и выходными клеммами, на котором теряется напряжение.
    why: После отключения это место по напряжению уже не найти.
    place: power-room
    instrument: Вольтметр
    minutes: 3
    next: before-contacts
  before-contacts: {kind: call, graph: power-permit, at: circuit, next: contacts}
  contacts:
    kind: cause
    text: Нет контакта между источником и выходными клеммами
    remedy: При снятом напряжении восстановите найденный контакт или зажим.
    who: ШН
    place: power-room
    needs: [isolation]
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по схеме панели.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какая нагрузка без питания, напряжения на входе, источнике и выходе.
