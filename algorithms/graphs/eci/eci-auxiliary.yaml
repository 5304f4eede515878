id: eci-auxiliary
title: "ЭЦИ: вспомогательное управление"
family: eci
covers: [eci.auxiliary]
provenance: manual
about: Следует разделу 9.5. Режим нужен при ложной занятости секции или негабаритного участка и при потере контроля охранной стрелки. Три вероятные причины названы в Сборнике, остальные выведены из описания схемы.
order: 40
symptoms:
  - Маршрут через ложно занятую секцию не задаётся кнопкой ВУ
  - Кнопкой ВУ не задаётся маршрут без контроля охранной стрелки или с занятым негабаритным участком
  - {text: Стрелка ложно занятой секции не переводится с кнопкой ГВК, start: permit-point}
keywords: [вспомогательный режим, маршрут без открытия сигнала, снятие контроля изоляции, вспомогательный перевод, И-195-90]
retest: Попросите ДСП повторить действия. Маршрут должен замкнуться при закрытом светофоре, а ложно занятая секция — редко мигать красным.
repairs_disturb: true
start: really-free
nodes:
  really-free:
    kind: gate
    text: Убедитесь, что ДСП проверил фактическую свободность секций и положение стрелок по своей инструкции.
    why: Вспомогательный режим обходит проверку свободности, охранных стрелок и негабаритных участков.
    source: "9.5"
    reconstructed: true
    place: panel
    minutes: 2
    grants: track-clear
    signed_by: Кто проверил
    granted_text: Секции свободны
    refused_text: Свободность не проверена
    next: permit
  permit: {kind: call, graph: interlocking-permission, at: routes, next: attempt}
  attempt:
    kind: ask
    text: Попросите ДСП набрать маршрут как обычно, а затем нажать вместе ВУ и начальную кнопку.
    why: Должна загореться красная лампочка «ВУМ», а ячейка ложно занятой секции — редко замигать.
    source: "9.5"
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed, track-clear]
    answers:
      no-vum: {text: «ВУМ» не загорается, next: vu-relay}
      no-flash: {text: "«ВУМ» загорается, секция не мигает", next: bi}
      no-lock: {text: "«ВУМ» загорается, маршрут не замыкается", next: initial}
      closed: {text: "Маршрут замкнулся, но светофор закрыт", next: by-design}
      no-ri: {text: "Маршрут замкнулся, но секция не отзывается на кнопку РИ", next: siv}
  vu-relay:
    kind: ask
    text: При нажатых кнопках посмотрите на реле ВУ и 1С и проверьте шину ВУ.
    why: Шину питают фронтовые контакты обоих реле, а от неё встаёт ВУМ.
    source: "9.5"
    reconstructed: true
    erratum: В нашем экземпляре реле первого счёта названо «ИС». Здесь оно прочитано как 1С, как в разделе 9.2.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 3
    disturbs: true
    needs: [not-trailed, track-clear]
    answers:
      no-vu: {text: Не встаёт ВУ, next: vu-button}
      no-count: {text: Не встаёт 1С, next: group-set}
      no-bus: {text: "Оба встают, в шине ВУ питания нет", next: no-bus}
      bus: {text: Шина есть, next: vum}
  group-set: {kind: call, graph: interlocking-group-set, at: cell}
  initial:
    kind: ask
    text: При том же нажатии посмотрите на начальное реле в исполнительном блоке светофора.
    why: Оно встаёт от шины ВУ через контакт противоповторного реле, минуя схему соответствия.
    source: "9.5"
    reconstructed: true
    erratum: В нашем экземпляре реле наборного блока названо «повторным». Здесь оно прочитано как противоповторное.
    place: relay-room
    minutes: 2
    disturbs: true
    needs: [not-trailed, track-clear]
    answers:
      down: {text: Не встаёт, next: initial-circuit}
      up: {text: Встаёт, next: bi}
  bi:
    kind: ask
    text: Посмотрите на реле БИ в блоке ложно занятой секции.
    why: Его контакты замыкают цепь КС в обход занятости и включают редкое мигание.
    source: "9.5"
    place: relay-room
    minutes: 2
    answers:
      down: {text: Не встаёт, next: bi-bus}
      drops: {text: Встаёт и отпадает, next: bi-hold}
      no-ks: {text: "Встаёт, а реле КС нет", next: ks}
      dark: {text: "Держится, маршрут замкнут, мигания нет", next: rshm}
  bi-bus:
    kind: ask
    text: При нажатых кнопках проверьте шину ВУ на соединителе этого блока.
    why: БИ не срабатывает либо без шины, либо из-за разъёма.
    source: "9.5"
    reconstructed: true
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    disturbs: true
    needs: [not-trailed, track-clear]
    answers:
      absent: {text: Питания нет, next: no-bus}
      present: {text: Питание есть, next: bi-plug}
  siv:
    kind: ask
    text: Проверьте полюс СИВ, когда искусственная разделка не идёт.
    why: Без него кнопка РИ не действует.
    source: "9.5"
    reconstructed: true
    erratum: В разделе 9.5 от этой кнопки должно сработать реле РИ, а по разделу 9.6 при подготовке отмены — реле В. Здесь проверяется общая для них часть цепи.
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      absent: {text: Полюса нет, next: no-siv}
      present: {text: Полюс есть, next: ri-contact}
  ri-contact:
    kind: ask
    text: Проверьте, проходит ли питание через нажатую кнопку РИ этой секции.
    why: Полюс есть, остаются кнопка и разъём.
    source: "9.5"
    reconstructed: true
    place: panel
    instrument: Вольтметр постоянного тока
    minutes: 3
    disturbs: true
    needs: [track-clear]
    answers:
      open: {text: Не проходит, next: ri-button}
      closed: {text: Проходит, next: ri-plug}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  trace-bus: {kind: call, graph: interlocking-open-circuit, at: fuse}

  # Throwing a point on a falsely occupied section
  permit-point: {kind: call, graph: points-permission, next: point-free}
  point-free:
    kind: gate
    text: Убедитесь, что ДСП проверил на месте или через работника, что на стрелке нет подвижного состава.
    why: Кнопка «ГВК» снимает защиту от перевода под вагонами. Её нажатия считает счётчик.
    source: "9.1.3, 9.5"
    reconstructed: true
    place: panel
    grants: track-clear
    signed_by: Кто проверил
    granted_text: Стрелка свободна
    refused_text: Свободность не проверена
    next: gvk
  gvk:
    kind: ask
    text: Попросите ДСП нажать вместе «ГВК» и СВ, отпустить «ГВК» и нажать «+» или «−».
    why: Порядок важен. Кнопку перевода нажимают после отпускания «ГВК».
    source: "9.5"
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed, track-clear]
    answers:
      moves: {text: Стрелка перевелась, next: gvk-order}
      still: {text: Не тронулась, next: gvk-circuit}
  gvk-order:
    kind: cause
    text: Кнопки вспомогательного перевода нажимали в другом порядке
    source: "9.5"
    reconstructed: true
    remedy: Схема перевода исправна. Остаётся найти причину ложной занятости секции.
    retest: Убедившись, что стрелка по-прежнему свободна, ДСП переводит её с кнопкой «ГВК». Контроль должен совпасть с положением остряков.
    who: ДСП, ШН
    place: panel
    next: gvk-circuit
  gvk-circuit:
    kind: cause
    text: Не действует кнопка «ГВК» или её цепь
    detail: Пока секция показывает занятость, каждый следующий перевод тоже выполняют с «ГВК», проверив свободность стрелки.
    caution: Не шунтируйте контакт путевого реле.
    reconstructed: true
    remedy: Убедитесь, что секция не замкнута в маршруте. Проверьте контакты «ГВК» и цепь от неё к блоку стрелки. Если они целы, ищите дальше в схеме стрелки.
    retest: Убедившись, что стрелка по-прежнему свободна, ДСП переводит её с кнопкой «ГВК». Контроль должен совпасть с положением остряков.
    who: ШН
    place: panel
    next: points
  points: {kind: call, graph: eci-points, at: block}

  by-design:
    kind: cause
    text: Светофор в этом режиме и не должен открываться
    detail: Сигнальную цепь размыкает реле ОЗ, повторитель реле З и БИ.
    source: "9.5"
    remedy: Это не отказ. ДСП пропускает поезд при закрытом светофоре по своей инструкции. Причину ложной занятости ищите отдельно.
    who: ДСП
    place: panel
  vu-button:
    kind: cause
    text: Неисправна кнопка ВУ, реле ВУ не возбуждается
    source: "9.5"
    remedy: Почистите и отрегулируйте контакты или замените кнопку.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  no-bus:
    kind: cause
    text: Нет питания в шине ВУ
    source: "9.5"
    remedy: Проверьте предохранитель, контакты реле ВУ и 1С и путь шины через распределительный статив.
    who: ШН
    place: relay-room
    next: trace-bus
  vum:
    kind: cause
    text: Не срабатывает реле ВУМ или не горит его лампочка
    detail: Сработав, ВУМ отключает полюса ПГ и МГ и сбрасывает противоповторное реле.
    source: "9.5"
    reconstructed: true
    remedy: Если ВУМ без тока, проверьте его цепь от шины ВУ и обмотку. Если под током, замените лампочку.
    who: ШН
    place: relay-room
    next: trace
  initial-circuit:
    kind: cause
    text: Шина ВУ не доходит до начального реле
    source: "9.5"
    reconstructed: true
    remedy: Проверьте шину на наборном блоке, контакт противоповторного реле и соединитель к исполнительному блоку.
    who: ШН
    place: relay-room
    next: trace
  bi-plug:
    kind: cause
    text: Реле БИ не срабатывает из-за потери контакта в разъёме
    source: "9.5"
    remedy: Закрепите разъём блока. Если не помогло, а реле СП без тока и З под током, замените блок.
    who: ШН
    place: relay-room
    spares: [Блок СП-И или УП-И]
    next: trace
  bi-hold:
    kind: cause
    text: Реле БИ не самоблокируется
    source: "9.5"
    reconstructed: true
    remedy: Оно держится через тыловой контакт З. Если З отпало, замените блок. Если нет, маршрут не замкнулся, и искать нужно в цепи КС.
    who: ШН
    place: relay-room
    next: ks
  ks:
    kind: cause
    text: Цепь КС не собирается и при сработавшем БИ
    reconstructed: true
    remedy: Убедитесь, что БИ встало во всех ложно занятых секциях и стрелки маршрута имеют контроль. Затем ищите обрыв в цепи КС.
    who: ШН
    place: relay-room
    next: trace
  rshm:
    kind: cause
    text: К индикации секции не приходит питание редкого мигания РСХМ
    source: "9.1.2, 9.5"
    reconstructed: true
    remedy: Проверьте групповой предохранитель РСХМ на распределительном стативе и фронтовой контакт БИ.
    who: ШН
    place: relay-room
    forms: [fuse]
  no-siv:
    kind: cause
    text: Нет полюса СИВ, реле РИ секции не срабатывает
    source: "9.5"
    remedy: Проверьте предохранитель полюса и не осталось ли под током реле ГРИ.
    retest: Попросите ДСП нажать кнопку РИ ложно занятой секции. Её красные лампочки должны перестать мигать и гореть ровно.
    who: ШН
    place: relay-room
    next: trace-bus
  ri-button:
    kind: cause
    text: Неисправна кнопка РИ ложно занятой секции
    source: "9.5"
    remedy: Восстановите контакт или замените кнопку.
    retest: Попросите ДСП нажать кнопку РИ ложно занятой секции. Её красные лампочки должны перестать мигать и гореть ровно.
    who: ШН
    place: panel
    next: ri-plug
  ri-plug:
    kind: cause
    text: Потерян контакт в разъёме между кнопкой РИ и блоком секции
    source: "9.5"
    remedy: Проверьте разъёмы у пульта, на распределительном стативе и у блока. Закрепите разъём или замените соединитель.
    retest: Попросите ДСП нажать кнопку РИ ложно занятой секции. Её красные лампочки должны перестать мигать и гореть ровно.
    who: ШН
    place: relay-room
    next: trace
