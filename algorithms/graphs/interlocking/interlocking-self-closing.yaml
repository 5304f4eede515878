id: interlocking-self-closing
title: Поиск пропадающего контакта в цепях КС и сигнального реле
family: mrc
provenance: manual
about: Способ из разделов 6.2.5, 7.5, 8.12 и 9.9, общий для МРЦ, ЭЦ-4, ЭЦ-12 и ЭЦИ. Работают вдвоём. Как исключить напольные устройства и узнать, какая цепь рвётся, Сборник не говорит, эти шаги добавлены.
order: 93
keywords: [плавающий отказ, переходное сопротивление, тыловой контакт, простукивание]
retest: Задайте с ДСП тот же маршрут и снова проверьте отремонтированное место. Светофор не должен перекрываться. Проследите за ним при следующих поездах.
changes:
  meter:
    title: В цепь маршрута включён миллиамперметр
    do: При закрытом светофоре включите миллиамперметр последовательно в проверяемую цепь.
    undo: Попросите ДСП отменить пробный маршрут. Отключите миллиамперметр и восстановите цепь точно по монтажной схеме.
    why: Прибор замечает ухудшение контакта раньше, чем реле отпустит якорь.
    caution: Только в разрыв провода. Включённый параллельно контакту, прибор станет перемычкой.
    source: "6.2.5.2, 7.5, 8.12, 9.9"
    place: relay-room
    undo_before_repair: true
start: field
nodes:
  field:
    kind: ask
    text: Выясните по архиву СТДМ и у ДСП, что ещё изменилось в момент перекрытия.
    why: Искать контакт на посту стоит, только если напольные устройства работали нормально.
    source: "6.2.5, 7.5, 9.9"
    reconstructed: true
    place: panel
    minutes: 5
    answers:
      nothing: {text: Ничего, next: which}
      track: {text: "Мелькнула занятость секции, пути или участка удаления", next: track}
      point: {text: Пропадал контроль стрелки, next: point}
      lamp: {text: Погас разрешающий огонь, next: lamp}
      power: {text: Переключались фидеры или проседало питание, next: permit-power}
    cannot: which
  point: {kind: call, graph: points-machine, at: permit-train, next: which}
  lamp: {kind: call, graph: interlocking-lamp, next: which}
  permit-power: {kind: call, graph: interlocking-permission, at: routes, next: power}
  track:
    kind: cause
    text: Светофор перекрыла кратковременная занятость рельсовой цепи
    reconstructed: true
    remedy: Найдите причину ложной занятости этого участка по алгоритмам раздела «Рельсовые цепи».
    place: rails
    who: ШН
    forms: [track-circuit]
    next: which
  power:
    kind: cause
    text: Сигнальное реле не выдержало перерыва питания
    caution: Фидеры для проверки переключают только в перерыве движения. Перекрыться могут и другие светофоры.
    reconstructed: true
    remedy: Проверьте замедление сигнального реле и время переключения фидеров. Замените элемент, который не даёт нужного времени.
    retest: По согласованию с ДСП и без поездов переключите фидеры при открытом светофоре. Он не должен перекрыться.
    place: relay-room
    who: ШН
    disturbs: true
    next: which
  which:
    kind: ask
    text: Выясните по архиву или по состоянию схемы после перекрытия, остались ли под током реле КС.
    why: Сначала нужно знать, какая из двух цепей рвётся. При обрыве только сигнальной цепи реле КС не отпадают.
    source: "6.2.5, 7.5, 8.12, 9.9"
    reconstructed: true
    place: relay-room
    minutes: 3
    answers:
      dropped: {text: КС отпадали, next: list-ks}
      held: {text: "КС держали, отпало только сигнальное реле", next: list-signal}
    cannot: list-ks
  list-ks:
    kind: act
    text: Выпишите из схем монтажные адреса всей цепи реле КС этого маршрута, от шин питания.
    detail: Отметьте тыловые контакты и самые старые приборы. Чаще всего виноваты они.
    source: "6.2.5.1, 7.5, 8.12, 9.9"
    place: relay-room
    who: ШН
    minutes: 15
    next: window
  list-signal:
    kind: act
    text: Выпишите из схем монтажные адреса всей цепи сигнального реле этого маршрута, от шин питания.
    detail: Первыми в список ставьте тыловые контакты приборов, которые давно в работе.
    source: "6.2.5.1, 7.5, 8.12, 9.9"
    place: relay-room
    who: ШН
    minutes: 15
    next: window
  window:
    kind: gate
    text: Согласуйте с ДСП время без движения поездов и сделайте запись в ДУ-46. Позовите второго работника.
    why: Во время проверки светофор будет перекрываться. Один проверяет контакты, другой не отрывается от прибора.
    source: "6.2.5"
    erratum: Согласия ДСП, перерыва в движении и записи Сборник требует только в главе о МРЦ. Здесь они обязательны для всех систем.
    place: panel
    minutes: 3
    signed_by: Кто дал согласие (ДСП)
    granted_text: Движения нет, запись сделана
    next: points
  points:
    kind: gate
    text: Убедитесь, что все стрелки этого маршрута имеют контроль и на них никто не работает.
    why: Маршрут придётся задать. Стрелку без контроля не переводят, пока не исключён взрез.
    reconstructed: true
    place: panel
    grants: not-trailed
    signed_by: Кто подтвердил
    granted_text: Контроль есть, людей нет
    refused_text: Есть стрелка без контроля или не уверен
    next: connect
    refused: trailing
  trailing: {kind: call, graph: points-permission, next: connect}
  connect: {kind: act, makes: meter, minutes: 5, next: set-route}
  set-route:
    kind: act
    text: Попросите ДСП задать маршрут, в котором перекрывается светофор. Запомните ток.
    source: "6.2.5.2, 7.5, 8.12, 9.9"
    place: panel
    who: ДСП
    disturbs: true
    needs: [meter, not-trailed]
    next: tap
  tap:
    kind: ask
    text: Слегка простучите реле и блоки по списку, начиная от шин питания. Напарник следит за прибором.
    detail: Адрес прибора, на котором дрогнула стрелка, запишите в заметку.
    why: Даже малейшее изменение тока выдаёт плохой контакт в том элементе, которого вы касаетесь.
    source: "7.5, 8.12, 9.9"
    erratum: Для МРЦ (6.2.5.3) названа только проверка крепления и пайки. Простукивание и проверка разъёмов взяты из глав о других системах.
    place: relay-room
    instrument: Миллиамперметр
    minutes: 10
    disturbs: true
    needs: [meter]
    answers:
      moves: {text: Ток дрогнул, next: back-contact}
      steady: {text: Ток не меняется, next: wiring}
  wiring:
    kind: ask
    text: В том же порядке проверьте крепление и пайку, продёрните провода и пошевелите разъёмы.
    why: Если контакты приборов надёжны, остаются соединения между ними.
    source: "6.2.5.3, 7.5, 8.12, 9.9"
    place: relay-room
    instrument: Миллиамперметр
    minutes: 15
    disturbs: true
    needs: [meter]
    answers:
      wire: {text: Ток дрогнул на проводе или пайке, next: joint}
      plug: {text: Ток дрогнул на разъёме, next: plug}
      steady: {text: Ток не меняется, next: disconnect}
  disconnect: {kind: act, undoes: meter, minutes: 5, next: other}
  other:
    kind: ask
    text: Какие цепи уже проверены с миллиамперметром?
    why: Светофор перекрывает обрыв любой из двух.
    reconstructed: true
    place: relay-room
    minutes: 0
    answers:
      ks: {text: Только цепь КС, next: list-signal}
      signal: {text: Только цепь сигнального реле, next: list-ks}
      both: {text: Обе, next: return}

  back-contact:
    kind: cause
    text: Большое переходное сопротивление контакта реле или блока
    detail: Самая частая причина. Обычно это тыловой контакт прибора с большим сроком службы.
    source: "6.2.5.4, 7.5, 8.12, 9.9"
    remedy: Замените реле или блок проверенным. Снятый прибор отправьте в РТУ с описанием отказа.
    who: ШН
    place: relay-room
    disturbs: true
    undoes: meter
    spares: [Реле или блок того же типа]
    forms: [apparatus]
    next: window
  joint:
    kind: cause
    text: Плохая пайка, слабое крепление или надлом провода
    source: "6.2.5.3, 7.5, 8.12, 9.9"
    remedy: Перепаяйте или подтяните соединение. Надломленный провод замените.
    who: ШН
    place: relay-room
    disturbs: true
    undoes: meter
    next: window
  plug:
    kind: cause
    text: Ненадёжный контакт в разъёме блока или розетке реле
    source: "7.5, 8.12, 9.9"
    remedy: Осмотрите ножи и гнёзда, закрепите прибор. Ослабшую розетку или соединитель замените.
    who: ШН
    place: relay-room
    disturbs: true
    undoes: meter
    next: window
