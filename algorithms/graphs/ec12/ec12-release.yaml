id: ec12-release
title: "ЭЦ-12: маршрут не размыкается за поездом"
family: ec12
covers: [ec12.release]
provenance: manual
about: Следует разделу 8.10. К причинам, общим с ЭЦ-4, здесь добавляются повторители МСП. Вопрос об автодействии взят из раздела 8.15.
order: 40
symptoms:
  - {text: После поезда весь маршрут остался ложно занятым, start: coding}
  - {text: После поезда осталась белая полоса, start: auto}
keywords: [неразмыкание, секция не разделалась, маршрут завис, замкнутость, ЭЦ-12-90]
retest: Убедитесь с ДСП, что следующий маршрут размыкается за поездом.
start: what
nodes:
  what:
    kind: ask
    text: Каким цветом горит маршрут после ухода поезда?
    why: Красная полоса по всему маршруту говорит о схеме кодирования, белая — о том, что секции остались замкнутыми.
    source: "8.10"
    place: panel
    minutes: 0.5
    answers:
      red: {text: Весь красным, next: coding}
      white: {text: Целиком или частью белым, next: auto}
  coding: {kind: call, graph: interlocking-release}
  auto:
    kind: ask
    text: Узнайте, не стоит ли светофор этого маршрута на автодействии.
    why: Тогда маршрут и не должен размыкаться. Тыловой контакт АС рвёт цепь второго маршрутного реле.
    source: "8.15"
    reconstructed: true
    place: panel
    minutes: 0.5
    answers:
      manual: {text: Не стоит, next: permit}
      auto: {text: Стоит, next: auto-on}
    cannot: permit
  auto-on:
    kind: cause
    text: Маршрут удерживается включённым автодействием
    source: "8.15"
    remedy: Это не отказ. Чтобы снять режим, не отменяя маршрута, ДСП нажимает вместе кнопки отмены и автодействия. Если нажать «ОГ», а затем кнопку светофора, открытый светофор закроется и маршрут отменится.
    remedy_source: "8.15"
    who: ДСП
    place: panel
    next: permit
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: msp}
  msp:
    kind: ask
    text: Посмотрите на реле МСП освободившихся, но замкнутых секций.
    why: Пока медленнодействующий повторитель путевого реле не встанет, секция не разомкнётся.
    source: "8.10.2"
    place: relay-room
    answers:
      down: {text: "МСП без тока, хотя путевое реле под током", next: msp-set}
      up: {text: МСП под током, next: stopgap}
    cannot: stopgap
  msp-set: {kind: call, graph: interlocking-msp, at: lamp, next: stopgap}
  stopgap: {kind: call, graph: interlocking-release, at: stopgap, next: archive}
  archive: {kind: call, graph: interlocking-release, at: archive, next: circuit}
  circuit: {kind: call, graph: interlocking-release, at: first-locked}
