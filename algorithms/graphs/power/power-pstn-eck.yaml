id: power-pstn-eck
title: Стрелочные панели ПСТН-ЭЦК
family: power
covers: [power.pstn-eck]
provenance: reconstructed
about: Рисунка к разделу 12.6 в нашем экземпляре Сборника нет. Из текста известно, что измеряют между фазами, а кнопка КВС снимает рабочее напряжение и полюс ПС. Остальное построено по узлам панели. Клеммы и номиналы берите из схемы своего исполнения.
order: 42
symptoms: [Не переводится ни одна стрелка или целая группа стрелок]
keywords: [ПСТН, стрелочная панель, КВС, выключение стрелок, полюс ПС, нет рабочего напряжения]
retest: Убедитесь, что есть рабочее напряжение и полюс ПС. Вместе с ДСП переведите по одной исправной стрелке каждой группы.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в панели. Убедитесь, что есть запись в ДУ-46.
    why: Пока идёт работа, стрелки с пульта не переводятся.
    caution: Панель под опасным напряжением. Когда оно вернётся, стрелки могут пойти по уже заданным командам. Предупредите работающих на них.
    place: panel
    next: button
  button:
    kind: ask
    text: Посмотрите на кнопку выключения стрелок КВС.
    why: Нажатая кнопка снимает и рабочее напряжение, и полюс ПС пусковых цепей.
    source: "12.6"
    place: panel
    minutes: 0.5
    answers:
      pressed: {text: Нажата, next: switched-off}
      normal: {text: Не нажата, next: input}
  input:
    kind: measure
    text: Измерьте напряжение на входе панели между фазами А–В, В–С и С–А. Введите худшее.
    why: На этой панели измеряют между фазами, а не относительно корпуса.
    source: "12.6"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    norm: power.panel-input
    low: upstream
    ok: outputs
    high: upstream
  outputs:
    kind: ask
    text: Проверьте на выходе панели рабочее напряжение отказавшей группы и полюс ПС.
    detail: Трёхфазное напряжение измеряйте между каждой парой фаз.
    why: Оба сразу снимает схема выключения стрелок. Порознь они пропадают каждое в своей цепи.
    place: power-room
    instrument: Вольтметр
    minutes: 3
    answers:
      neither: {text: Нет обоих, next: cut-out}
      no-working: {text: Нет рабочего или одной его фазы, next: fuses}
      no-start: {text: Нет только ПС, next: start-pole}
      both: {text: Есть оба, next: downstream}
  cut-out:
    kind: ask
    text: Посмотрите на реле и пускатели схемы выключения стрелок.
    why: Они могут снять питание из-за обрыва цепи кнопки или после долгой работы стрелки на фрикцию.
    place: power-room
    minutes: 2
    answers:
      tripped: {text: В положении «стрелки выключены», next: cut-out-circuit}
      normal: {text: В рабочем положении, next: fuses}
  fuses:
    kind: ask
    text: Проверьте предохранители и автоматы рабочей цепи в каждой фазе.
    why: Через обмотки напряжение возвращается и на оборванную фазу, поэтому сравнивайте все три пары.
    place: power-room
    instrument: Вольтметр
    minutes: 3
    answers:
      tripped: {text: Один из них разомкнут, next: protection}
      whole: {text: Все целы, next: transformer}
  protection: {kind: call, graph: power-load-circuit, at: history, next: transformer}
  transformer:
    kind: ask
    text: Проверьте напряжение до силового трансформатора, после него и, если есть выпрямитель, после выпрямителя.
    why: Неисправен узел, за которым напряжение впервые пропадает.
    place: power-room
    instrument: Вольтметр
    minutes: 5
    answers:
      transformer: {text: Пропадает на трансформаторе, next: before-transformer-faulty}
      rectifier: {text: Пропадает на выпрямителе, next: before-rectifier}
      contacts: {text: Пропадает до них или после них, next: before-contacts}
  switched-off:
    kind: cause
    text: Стрелки выключены кнопкой КВС
    caution: Сначала выясните, зачем её нажали. Стрелка могла работать на фрикцию, или на ней работают люди.
    source: "12.6"
    remedy: Когда причины для выключения нет, ДСП возвращает кнопку.
    who: ДСП
    place: panel
    next: input
  upstream: {kind: call, graph: power-input-panel, next: no-supply}
  no-supply:
    kind: escalate
    text: Панель не получает нормального питания, а причина во вводной панели не найдена.
    who: Диспетчер ШЧ
    tell: Напряжение между каждой парой фаз и состояние фидеров.
  cut-out-circuit:
    kind: cause
    text: Схема выключения стрелок сработала без кнопки
    caution: Не ставьте перемычки в обход неё.
    remedy: Выясните, не работала ли стрелка на фрикцию. Проверьте цепь кнопки КВС, питание схемы и её реле.
    who: ШН
    place: power-room
    next: fuses
  start-pole:
    kind: cause
    text: Обрыв цепи полюса ПС
    remedy: Проверьте его источник, предохранитель и контакт схемы выключения стрелок. Предохранитель замените один раз на такой же номинал.
    who: ШН
    place: power-room
    next: unknown
  before-transformer-faulty: {kind: call, graph: power-permit, at: circuit, next: transformer-faulty}
  transformer-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен силовой трансформатор
    remedy: При снятом напряжении проверьте выводы и перемычки. Если они целы, замените трансформатор, сохранив порядок фаз.
    who: ШН, ШНС
    place: power-room
    needs: [isolation]
    next: unknown
  before-rectifier: {kind: call, graph: power-permit, at: circuit, next: rectifier}
  rectifier:
    kind: cause
    forms: [apparatus]
    text: Неисправен выпрямитель рабочей цепи
    remedy: Замените его при снятом напряжении. Если есть резервный, перейдите на него по схеме панели.
    who: ШН
    place: power-room
    needs: [isolation]
    next: unknown
  before-contacts: {kind: call, graph: power-permit, at: circuit, next: contacts}
  contacts:
    kind: cause
    text: Нет контакта в пускателе, выключателе или зажиме рабочей цепи
    remedy: Восстановите контакт или замените аппарат при снятом напряжении. Сохраните порядок фаз.
    who: ШН
    place: power-room
    needs: [isolation]
    next: unknown
  downstream:
    kind: cause
    text: Питание теряется между панелью и стрелочными стативами
    remedy: Пройдите с вольтметром по кабелю, шинам и групповым предохранителям. Восстановите цепь.
    who: ШН
    place: relay-room
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше ищите по схеме панели.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Исполнение панели, какие стрелки не переводятся, напряжения на входе и выходе.
