id: points-5-wire
title: Пятипроводная схема управления стрелкой
family: points
covers: [points.5-wire]
provenance: reconstructed
about: Рисунков 2.2.3 и 8.6 в нашем экземпляре Сборника нет. Алгоритм построен по работе схемы, порядок работы пусковых реле и частые причины взяты из раздела 8.7. Номера проводов, выводы и номиналы берите из схемы своей стрелки. Кнопки и групповые реле ЭЦ-12 разобраны в алгоритме этой системы.
order: 50
circuit: point-5-wire
keywords: [трёхфазный двигатель, электропривод переменного тока, блок контроля фаз, БФК, обрыв фазы, чередование фаз]
retest: Вместе с ДСП переведите стрелку в оба положения. Ток должен быть обычным, а контроль на пульте — совпадать с положением остряков.
repairs_disturb: true
changes:
  drive-dead:
    title: Привод обесточен и открыт, курбельный контакт выключен
    do: Выключите курбельный контакт, снимите с привода напряжение и откройте его.
    undo: Убедившись, что у остряков никого нет, включите курбельный контакт, закройте привод и верните напряжение.
    why: Вал двигателя проворачивают рукой, и запуститься он не должен.
    caution: Отключите линию, как требуют инструкции, и проверьте вольтметром, что напряжения нет.
    place: point
    opens: [crank-contact, crank-contact-2, link-plus-1, link-plus-2, link-minus-1, link-minus-2, link-common]
start: complaint
nodes:
  complaint:
    kind: ask
    text: Что сообщил ДСП?
    why: Стрелку, потерявшую контроль на месте, переводить незачем.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      no-throw: {text: "Не переводится, переводится тяжело или после перевода нет контроля", when: [no-throw, heavy], next: section}
      lost: {text: Потеряла контроль без перевода, when: [lost], next: permit-lost}
      gauge: {text: Запирается с шаблоном 4 мм, when: [gauge], next: gauge}
  gauge: {kind: call, graph: points-switch, at: permit-gauge}
  section:
    kind: ask
    text: Посмотрите на табло, свободна ли стрелочная секция и не замкнута ли она в маршруте.
    why: Пусковая цепь проверяет и то и другое.
    source: "8.7"
    place: panel
    minutes: 0.5
    probe: {watch: section}
    answers:
      free: {text: Свободна и не замкнута, when: [free], next: permit-throw}
      held: {text: Показывает занятость или замкнута, when: [held], next: held}
  held:
    kind: escalate
    text: Пуск запрещает занятая или замкнутая секция. Искать нужно в ней, а не в стрелке.
    who: ДСП; при ложной занятости или неразмыкании — диспетчер ШЧ
    tell: Какая секция, занята она или замкнута, есть ли на ней подвижной состав.
  permit-lost: {kind: call, graph: points-permission, next: detection}
  permit-throw: {kind: call, graph: points-permission, next: ammeter}
  ammeter:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Следите за амперметром.
    detail: Ток трёхфазного двигателя растёт с нагрузкой слабее, чем у двигателя постоянного тока. Сравнивайте с обычным переводом этой стрелки.
    why: НПС удерживается, только пока ток идёт по всем трём фазам. Если ток держится, электрическая цепь цела.
    caution: Не держите двигатель на фрикции дольше, чем нужно для наблюдения. В ЭЦ-12 недошедшая стрелка сама возвращается и идёт второй раз.
    place: panel
    instrument: Амперметр на пульте
    disturbs: true
    needs: [not-trailed]
    probe: {watch: ammeter, during: throw}
    answers:
      still: {text: Тока нет или только короткий бросок, when: [still], next: starting}
      runs-on: {text: "Ток держится, перевод не кончается", when: [runs-on], next: current}
      normal: {text: "Перевод прошёл как обычно, контроля нет", when: [normal], next: detection}
      heavy: {text: "Перевод прошёл, но медленно или с повышенным током", when: [heavy, slow], next: heavy}
      unsteady: {text: "Ток скачет, перевод идёт рывками", when: [unsteady], next: unsteady}
      cut: {text: "Двигатель пошёл, но отключился раньше обычного времени перевода", next: timing}
  current:
    kind: measure
    text: Запишите по амперметру ток, который держится, пока перевод не кончается.
    detail: Если фрикцию этого привода проверяют по усилию, а не по току, нажмите «Не могу проверить».
    why: Ослабшая фрикция проскальзывает раньше, чем ток дойдёт до обычного для неё значения.
    place: panel
    instrument: Амперметр на пульте
    source: "2.1, таблица 1.1.1, п. 3.6; таблица 1.1.2, п. 2"
    disturbs: true
    needs: [not-trailed]
    norm: point.friction-current
    probe: {gauge: ammeter, during: run}
    low: weak-clutch
    ok: motor-turns
    high: motor-turns
    cannot: motor-turns
  timing:
    kind: ask
    text: Попросите повторить перевод и следите за реле СФ и СБ, если они есть в схеме.
    why: В ЭЦ-12 их замедление отмеряет время перевода.
    source: "8.7"
    place: relay-room
    disturbs: true
    needs: [not-trailed]
    answers:
      early: {text: "Одно из них отпадает, и лишь затем пропадает ток", next: timing-capacitors}
      hold: {text: Ток пропадает раньше или таких реле нет, next: working}
  motor-turns:
    kind: ask
    text: Попросите повторить перевод и посмотрите, что делает двигатель.
    detail: Смотрите в первые секунды. В ЭЦ-12 обратный ход после выдержки — это возврат стрелки, а не ошибка в фазах.
    why: Под током во всех фазах он может работать на фрикцию, стоять или тянуть не в ту сторону.
    caution: Держитесь в стороне от остряков и тяг. В ЭЦ-12 стрелка повторяет перевод без новой команды.
    place: point
    disturbs: true
    needs: [not-trailed]
    probe: {look: motor, during: run}
    answers:
      turning: {text: "Вращается, работает на фрикцию", when: [turning], next: friction}
      backwards: {text: "Вращается в обратную сторону, прижимая остряк", when: [backwards], next: sequence}
      still: {text: Гудит и стоит, when: [still], next: isolate}
  isolate: {kind: act, makes: drive-dead, next: seized}
  starting: {kind: call, forms: [point-no-throw], graph: points-2-wire-start, at: lamps, next: working}
  working: {kind: call, forms: [point-no-throw], graph: points-5-wire-working, at: fuses}
  detection: {kind: call, forms: [point-detection], graph: points-5-wire-detection, at: post}
  friction: {kind: call, forms: [point-no-throw], graph: points-switch, at: blades}
  heavy: {kind: call, forms: [point-no-throw], graph: points-switch, at: off-stuck}
  unsteady: {kind: call, forms: [point-no-throw], graph: points-machine, at: open-uneven, next: heavy}
  weak-clutch:
    kind: cause
    forms: [point-no-throw]
    text: Ослабло фрикционное сцепление
    remedy: При выключенном курбельном контакте отрегулируйте фрикцию по документации привода, не выше нормы.
    who: ШН
    place: point
    source: "2.1, таблица 1.1.2, п. 2"
    faults: [clutch.weak, clutch.slack]
    next: motor-turns
  sequence:
    kind: cause
    forms: [point-no-throw]
    text: Нарушен порядок чередования фаз
    caution: Не меняйте провода местами наугад. По тем же жилам идёт контроль положения.
    remedy: Если так ведут себя все стрелки, проверьте чередование фаз на панели питания. Если одна, сверьте со схемой провода, которые недавно отключали, от статива до двигателя.
    who: ШН
    place: point
  seized:
    kind: cause
    forms: [point-no-throw]
    text: Двигатель под током не вращается
    remedy: Проверните вал рукой. Если он заклинен, замените двигатель или устраните заедание в редукторе. Если свободен, соберите привод и проверьте напряжение на двигателе при пуске.
    who: ШН
    place: point
    spares: [Двигатель того же типа]
    undoes: drive-dead
    faults: [rotor.seized]
  timing-capacitors:
    kind: cause
    forms: [apparatus]
    text: Конденсаторы реле СФ или СБ потеряли ёмкость
    source: "8.7"
    caution: Эти реле общие для группы стрелок. Перед заменой разрядите конденсатор.
    remedy: Замените конденсаторы такими же и сверьте замедление реле с проектом.
    who: ШН
    place: relay-room
    spares: [Конденсаторы того же типа и ёмкости]
    next: working
