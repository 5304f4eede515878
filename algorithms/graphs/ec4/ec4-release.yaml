id: ec4-release
title: "ЭЦ-4: маршрут не размыкается за поездом"
family: ec4
covers: [ec4.release]
provenance: manual
about: Следует разделу 7.4. Причины, общие с ЭЦ-12, вынесены в отдельный алгоритм. Потерю контроля стрелки под поездом Сборник называет для ЭЦ-4.
order: 30
symptoms:
  - {text: После поезда весь маршрут остался ложно занятым, start: coding}
  - {text: После поезда на части маршрута осталась белая полоса, start: permit}
keywords: [неразмыкание, секция не разделалась, маршрут завис, замкнутость]
retest: Проследите с ДСП за следующим поездом. Стрелка не должна терять контроль, а маршрут должен разомкнуться весь.
start: what
nodes:
  what:
    kind: ask
    text: Что осталось на табло после прохода поезда?
    why: Занятость всего маршрута указывает на кодирование, белая полоса — на сбой размыкания.
    source: "7.4"
    place: panel
    minutes: 0.5
    answers:
      red: {text: Занятость по всему кодируемому маршруту, next: coding}
      white: {text: Белая полоса на части секций, next: permit}
  coding: {kind: call, graph: interlocking-release}
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: detection}
  detection:
    kind: ask
    text: Узнайте у ДСП или по архиву СТДМ, пропадал ли под поездом контроль стрелок маршрута.
    why: Без контроля стрелки цепь размыкания обрывается.
    source: "7.4.2"
    place: panel
    minutes: 2
    answers:
      kept: {text: Не пропадал, next: stopgap}
      lost: {text: Пропадал, next: crossover}
    cannot: stopgap
  crossover:
    kind: ask
    text: Это спаренная стрелка съезда, по второй стрелке которого в плюсе тогда шёл другой поезд?
    why: Контроль у спаренных стрелок общий. Сбой на одной действует на оба маршрута.
    source: "7.4.2"
    place: panel
    answers:
      paired: {text: Да, next: both-points}
      single: {text: Нет, next: permit-point}
    cannot: permit-point
  both-points:
    kind: act
    text: Наметьте осмотр обеих стрелок съезда. Контроль могла потерять и та, по которой шёл другой поезд.
    source: "7.4.2"
    reconstructed: true
    place: panel
    next: permit-point
  permit-point: {kind: call, graph: points-permission, next: rods}
  rods:
    kind: cause
    text: Стрелка теряет контроль под поездом, вероятнее всего из-за регулировки контрольных тяг
    detail: Чтобы проверить привод по шагам, нажмите «Отказ остался, искать дальше».
    caution: Перед работой в приводе снимите напряжение и выключите курбельный контакт.
    source: "7.4.2"
    remedy: Измерьте зазоры в контрольных линейках и, если они не в норме, отрегулируйте тяги по технологии. Оставшиеся секции ДСП размыкает искусственной разделкой.
    who: ШН
    place: point
    disturbs: true
    needs: [not-trailed]
    forms: [point-detection]
    next: machine
  machine: {kind: call, graph: points-machine, at: open-ruler, next: stopgap}
  stopgap: {kind: call, graph: interlocking-release, at: stopgap, next: archive}
  archive: {kind: call, graph: interlocking-release, at: archive, next: circuit}
  circuit: {kind: call, graph: interlocking-release, at: first-locked}
