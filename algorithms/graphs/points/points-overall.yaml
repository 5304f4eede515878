id: points-overall
title: "Стрелка не переводится или нет контроля: первый разбор"
family: points
covers: [points.overall]
provenance: reconstructed
about: Рисунка 2.1.1 в нашем экземпляре Сборника нет. Порядок проверок восстановлен по признакам таблиц 1.1.1 и 1.1.2 и по работе схемы.
order: 10
circuit: point-2-wire
symptoms:
  - {text: Стрелка не переводится или после перевода нет контроля, start: section}
  - {text: Стрелка потеряла контроль без перевода, start: permit-lost}
  - {text: "Стрелка переводится тяжело, медленно или рывками", start: permit-throw}
  - {text: У спаренных стрелок растёт ток и горит предохранитель, start: permit-paired}
start: complaint
nodes:
  complaint:
    kind: ask
    text: Что сообщил ДСП?
    why: От этого зависит, с какой цепи начинать.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      no-throw: {text: Не переводится или после перевода нет контроля, when: [no-throw], next: section}
      lost: {text: Потеряла контроль без перевода, when: [lost], next: permit-lost}
      heavy: {text: "Переводится тяжело, медленно или рывками", when: [heavy], next: permit-throw}
      gauge: {text: Запирается с шаблоном 4 мм, when: [gauge], next: gauge}
      machine: {text: "Другое: искрение, подгар, излом в электроприводе", next: machine}
  gauge: {kind: call, graph: points-switch, at: permit-gauge}
  machine: {kind: call, graph: points-machine}

  section:
    kind: ask
    text: "Посмотрите на табло: стрелочная секция свободна и не замкнута в маршруте?"
    why: Занятая или замкнутая секция запрещает перевод и при исправной стрелке.
    place: panel
    minutes: 0.5
    probe: {watch: section}
    answers:
      free: {text: Свободна и не замкнута, when: [free], next: permit-throw}
      held: {text: Показывает занятость или замкнута, when: [held], next: held}
  held:
    kind: escalate
    text: Стрелку удерживает секция. Сначала разберитесь с её занятостью или замыканием.
    who: ДСП; при ложной занятости или неразмыкании — диспетчер ШЧ
    tell: Какая секция, занята она или замкнута, есть ли на ней подвижной состав.

  permit-paired: {kind: call, graph: points-permission, next: paired}
  paired: {kind: call, forms: [point-no-throw], graph: points-machine, at: paired-current, next: scheme}
  permit-throw: {kind: call, graph: points-permission, next: scheme}
  scheme:
    kind: ask
    text: По какой схеме управляется стрелка?
    why: Механика у всех схем общая, а электрические проверки разные.
    place: panel
    minutes: 0
    probe: {watch: scheme}
    answers:
      two-wire: {text: "Двухпроводная, двигатель постоянного тока", when: [point-2-wire], next: ammeter}
      five-wire: {text: "Пятипроводная, трёхфазный двигатель", when: [point-5-wire], next: five-wire}
      other: {text: Другая, next: other-motor}
    cannot: other-motor
  ammeter:
    kind: ask
    text: Попросите ДСП вернуть рукоятку и повторить перевод. Следите за амперметром.
    why: Ток двигателя сразу отделяет электрическую схему от механики.
    caution: Не держите двигатель на фрикции дольше, чем нужно для наблюдения.
    place: panel
    instrument: Амперметр на пульте
    disturbs: true
    needs: [not-trailed]
    probe: {watch: ammeter, during: throw}
    answers:
      still: {text: Тока нет или только короткий бросок, when: [still], next: no-start}
      runs-on: {text: "Ток держится, перевод не кончается", when: [runs-on], next: motor-turns}
      normal: {text: "Перевод прошёл как обычно, контроля нет", when: [normal], next: detection}
      heavy: {text: "Перевод прошёл, ток выше обычного", when: [heavy], next: heavy}
      slow: {text: "Перевод прошёл медленно, ток не выше обычного", when: [slow], next: sag}
      unsteady: {text: "Ток скачет, перевод идёт рывками", when: [unsteady], next: unsteady}
  motor-turns:
    kind: ask
    text: Попросите повторить перевод и послушайте электропривод. Двигатель вращается?
    why: Амперметр показывает ток и при работе на фрикцию, и у двигателя, которому не хватает напряжения.
    caution: Держитесь в стороне от остряков и тяг.
    place: point
    disturbs: true
    needs: [not-trailed]
    probe: {look: motor, during: run}
    answers:
      turning: {text: "Вращается, работает на фрикцию", when: [turning], next: friction}
      still: {text: Стоит под током, when: [still], next: stalled}
  no-start: {kind: call, forms: [point-no-throw], graph: points-2-wire, at: lamps}
  sag: {kind: call, forms: [point-no-throw], graph: points-2-wire-working, at: sag-at-post, next: heavy}
  stalled: {kind: call, forms: [point-no-throw], graph: points-2-wire-working, at: stalled-at-box, next: motor}
  motor: {kind: call, graph: points-machine, at: open-motor}
  friction: {kind: call, forms: [point-no-throw], graph: points-switch, at: blades}
  heavy: {kind: call, forms: [point-no-throw], graph: points-switch, at: off-stuck}
  unsteady: {kind: call, forms: [point-no-throw], graph: points-machine, at: open-uneven, next: heavy}

  permit-lost: {kind: call, forms: [point-detection], graph: points-permission, next: scheme-lost}
  scheme-lost:
    kind: ask
    text: По какой схеме управляется стрелка?
    why: Контрольная цепь у каждой схемы своя.
    place: panel
    minutes: 0
    probe: {watch: scheme}
    answers:
      two-wire: {text: "Двухпроводная, двигатель постоянного тока", when: [point-2-wire], next: detection}
      five-wire: {text: "Пятипроводная, трёхфазный двигатель", when: [point-5-wire], next: five-wire-lost}
      other: {text: Другая, next: other-contacts}
    cannot: other-contacts
  detection: {kind: call, forms: [point-detection], graph: points-2-wire, at: detection}

  five-wire: {kind: call, graph: points-5-wire, at: ammeter}
  five-wire-lost: {kind: call, graph: points-5-wire, at: detection}

  other-motor:
    kind: ask
    text: Попросите повторить перевод. Как работает двигатель?
    why: Механику и автопереключатель можно проверить при любой схеме.
    place: panel
    disturbs: true
    needs: [not-trailed]
    answers:
      friction: {text: Работает на фрикцию, next: friction}
      heavy: {text: "Переводит тяжело, ток выше обычного", next: heavy}
      finishes: {text: "Переводит как обычно, контроля нет", next: other-contacts}
      still: {text: Не запускается, next: other-scheme}
  other-contacts: {kind: call, forms: [point-detection], graph: points-machine, at: open-contacts, next: other-scheme}
  other-scheme:
    kind: escalate
    text: Для электрической части этой схемы алгоритма нет. Ищите по принципиальной схеме стрелки.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер стрелки, тип схемы, как ведут себя двигатель и контроль, что уже проверено.
