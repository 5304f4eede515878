id: interlocking-route-conditions
title: Условия установки маршрута и пробные маршруты
family: ec4
provenance: manual
about: Общая часть разделов 7.3.2, 8.5.3, 8.6.3 и 9.3.3. Сначала исключают законные причины, по которым маршрут не замыкается, затем сужают поиск пробными маршрутами. Этот приём Сборник даёт для ЭЦ-4.
order: 92
retest: Попросите ДСП задать тот же маршрут. Должна пройти белая полоса и открыться светофор.
start: conditions
nodes:
  conditions:
    kind: ask
    text: Сверьте табло с таблицей зависимостей для этого маршрута.
    why: Исправная схема не замкнёт маршрут, пока не выполнено хотя бы одно условие.
    source: "7.3.2, 8.5.3, 8.6.3, 9.3.3"
    place: panel
    minutes: 2
    answers:
      met: {text: Все условия выполнены, next: return}
      occupied: {text: В маршруте занята секция или путь, next: occupied}
      point: {text: У стрелки нет контроля, next: point}
      flank: {text: Охранная стрелка не в том положении или занят негабаритный участок, next: flank}
      unlisted: {text: Такого маршрута нет в таблице или задан враждебный, next: unlisted}
  point: {kind: call, graph: points-overall, next: conditions}
  occupied:
    kind: cause
    text: Маршрут не замыкается из-за занятой рельсовой цепи
    source: "7.3.2, 8.5.3, 8.6.3, 9.3.3"
    remedy: Выясните, свободен ли участок на самом деле. Ложную занятость ищите по алгоритмам раздела «Рельсовые цепи».
    who: ДСП, затем ШН
    place: panel
    forms: [track-circuit]
    next: conditions
  flank:
    kind: cause
    text: Не выполнено условие по охранной стрелке или негабаритному стыку
    detail: Эти два условия названы в главе об ЭЦ-4. Для ЭЦ-12 и ЭЦИ сказано о дополнительных требованиях зависимостей вообще.
    source: "7.3.2, 8.5.3, 8.6.3, 9.3.3"
    remedy: ДСП обеспечивает охранное положение и свободность негабаритного участка. Если у стрелки нет контроля или занятость ложная, ищите этот отказ.
    who: ДСП
    place: panel
    next: conditions
  unlisted:
    kind: cause
    text: Маршрут не разрешён таблицей зависимостей
    detail: Сверку с таблицей Сборник даёт для ЭЦ-4. На другие системы она перенесена.
    source: "7.3.2"
    remedy: Это не отказ. ДСП выбирает предусмотренный маршрут или ждёт размыкания враждебного.
    who: ДСП
    place: panel
    next: conditions

  # The caller has the permission, and knows which circuit is open
  narrow:
    kind: ask
    text: Попросите ДСП задать короткие маршруты внутри нужного или маршрут, частично совпадающий с ним.
    detail: Этот приём Сборник даёт для ЭЦ-4. На другие системы он перенесён.
    why: Где пробный маршрут проходит, общая с ним часть цепи цела. На длинном маршруте это сильно сокращает поиск.
    source: "7.3.2, 7.3.3"
    place: panel
    who: ДСП
    minutes: 5
    disturbs: true
    needs: [not-trailed]
    answers:
      shared: {text: Один из пробных тоже не проходит, next: common-part}
      own: {text: Пробные проходят, next: own-part}
    cannot: whole
  common-part:
    kind: act
    text: Отметьте на схеме приборы, общие для непроходящих маршрутов. Попросите ДСП снова задать один из них.
    source: "7.3.2, 7.3.3"
    reconstructed: true
    place: relay-room
    who: ДСП и ШН
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    next: return
  own-part:
    kind: act
    text: Отметьте на схеме то, что в пробные маршруты не вошло, включая начало и конец цепи. Попросите ДСП снова задать нужный маршрут.
    source: "7.3.2, 7.3.3"
    reconstructed: true
    place: relay-room
    who: ДСП и ШН
    minutes: 3
    disturbs: true
    needs: [not-trailed]
    next: return
  whole:
    kind: act
    text: Подготовьте принципиальную схему всего маршрута. Цепь придётся проверить целиком.
    source: "7.3.2, 7.3.3"
    place: relay-room
    minutes: 3
    next: return
