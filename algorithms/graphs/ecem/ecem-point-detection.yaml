id: ecem-point-detection
title: "ЭЦ-ЕМ: потеря контроля стрелки"
family: ecem
covers: [ecem.point-detection]
provenance: manual
about: Действия ДСП и электромеханика — из раздела 10.3.4.5. Долгую потерю контроля система показывает как взрез. Если за 12 с перевода контроля нет, она на 2 с выдаёт команду отключить рабочие цепи стрелок.
order: 40
symptoms:
  - {text: На РМ ДСП стрелка без контроля или показан взрез, start: who}
keywords: [взрез стрелки, нет контроля, курбель, ПК, МК, ТН-1, 12 секунд]
retest: Исключив взрез, вместе с ДСП переведите стрелку в оба положения. Контроль на мониторе должен совпадать с реле ПК и МК и с положением остряков.
forms: [point-detection]
start: who
nodes:
  who:
    kind: ask
    text: Кто сейчас действует?
    why: ДСП обеспечивает пропуск поездов, а электромеханик ищет причину.
    source: "10.3.4.5"
    place: workstation
    minutes: 0
    answers:
      officer: {text: "ДСП, стрелка не дала контроля при переводе", next: permit-officer}
      at-rest: {text: "ДСП, контроль пропал без перевода", next: maybe-trailed}
      mechanic: {text: Электромеханик, next: confirm}
  maybe-trailed:
    kind: escalate
    text: Возможен взрез. Не переводите стрелку, пока её не осмотрят на месте.
    reconstructed: true
    who: Работник станции для осмотра, диспетчер ШЧ для вызова электромеханика
    tell: Номер стрелки, время потери контроля, были ли по ней передвижения. Сделайте запись в ДУ-46.

  # The duty officer
  permit-officer: {kind: call, graph: points-permission, next: retry}
  retry:
    kind: ask
    text: Несколько раз переведите стрелку из одного положения в другое. Контроль появился?
    detail: На каждый перевод система отводит 12 с. Не получив контроля, она на 2 с подаёт в шкаф ТЩ команду отключить рабочие цепи стрелок.
    why: Повторный перевод может убрать помеху между остряком и рамным рельсом.
    erratum: Сборник велит сразу повторять перевод. Здесь сначала исключают взрез.
    source: "10.3.4.5"
    place: workstation
    who: ДСП
    minutes: 2
    wait_seconds: 12
    disturbs: true
    needs: [not-trailed]
    answers:
      detected: {text: Да, next: passing}
      none: {text: Нет, next: inspect}
  inspect:
    kind: ask
    text: Пошлите работника станции осмотреть стрелку. Что он нашёл?
    why: Препятствие можно убрать, не дожидаясь электромеханика.
    source: "10.3.4.5"
    place: point
    who: ДСП
    minutes: 10
    answers:
      obstacle: {text: Переводу что-то мешает, next: obstacle}
      nothing: {text: Препятствия нет, next: notify}
  notify:
    kind: ask
    text: Вызовите электромеханика через диспетчера ШЧ. Нужно ли перевести стрелку до его прихода?
    why: Курбелем пользуются только при необходимости.
    source: "10.3.4.5"
    place: workstation
    who: ДСП
    answers:
      crank: {text: Да, next: crank}
      wait: {text: "Нет, ждём электромеханика", next: confirm}
  crank:
    kind: ask
    text: Поручите перевести стрелку курбелем. Затем введите режим её вызова и задайте перевод в то же положение. Контроль появился?
    why: Контроль появится, только когда команда совпадёт с положением остряков.
    source: "10.3.4.5"
    place: workstation
    who: ДСП
    minutes: 10
    disturbs: true
    needs: [not-trailed]
    answers:
      detected: {text: Да, next: by-signal}
      none: {text: Нет, next: clamp}
  by-signal:
    kind: act
    text: Принимайте и отправляйте поезда по разрешающим огням светофоров. Причину отказа найдёт электромеханик.
    source: "10.3.4.5"
    place: workstation
    who: ДСП
    next: confirm
  clamp:
    kind: act
    text: Заприте стрелку типовой скобой, закладкой и навесным замком.
    detail: Пока идут приём и отправление, ключи и распломбированный курбель хранит ДСП.
    source: "10.3.4.5"
    place: point
    who: ДСП и работник станции
    minutes: 10
    disturbs: true
    next: confirm
  passing:
    kind: cause
    text: Разовый недоход стрелки
    reconstructed: true
    remedy: Сообщите электромеханику и попросите осмотреть и очистить стрелку.
    who: ДСП
    place: workstation
    next: inspect
  obstacle:
    kind: cause
    text: Переводу стрелки мешает препятствие
    caution: Пока человек у остряков, стрелку не переводите.
    source: "10.3.4.5"
    remedy: Поручите убрать препятствие по правилам очистки стрелок.
    who: Работник станции или пути
    place: point
    next: notify

  # The electromechanic
  confirm:
    kind: gate
    text: Убедитесь, что на РМ ДСП есть индикация отказа, а в ДУ-46 — запись. Получите согласие ДСП на работу.
    caution: Узнайте, не заперта ли стрелка скобой, закладкой и замком. Запертую не переводите, а отпирают её только по указанию ДСП.
    why: Проверка и ремонт затронут цепи контроля стрелки.
    source: "10.3.4.5"
    place: workstation
    who: ШН
    next: relays
  relays:
    kind: ask
    text: Посмотрите на контрольные реле ПК и МК этой стрелки.
    why: Если контроль есть в релейной, он теряется по пути к УВК.
    source: "10.3.4.5"
    place: relay-room
    who: ШН
    answers:
      none: {text: Оба без тока, next: point}
      up: {text: "Одно под током, а на мониторе контроля нет", next: tester}
      shown: {text: "Контроль есть и на мониторе, но стрелка не переводится", next: point}
  point: {kind: call, graph: points-overall}
  tester:
    kind: ask
    text: Тестером ТН-1 проверьте цепь от контакта ПК или МК до контрольного входа шкафа УСО. Где пропадает сигнал?
    detail: В ПО ОД МКИ/МУИ на АРМ ШН красный канал с «+0» означает обрыв, а с «+1» — замыкание между направлениями или каналами.
    why: Контакт реле подаёт на вход сигнал одного из направлений, 1Н или 2Н.
    source: "10.3.1.3, 10.3.4.5"
    place: relay-room
    who: ШН
    instrument: Тестер направлений ТН-1
    minutes: 10
    disturbs: true
    answers:
      contact: {text: На контакте реле, next: contact}
      wiring: {text: В монтаже или кабеле, next: wiring}
      crossed: {text: Направления 1Н и 2Н замкнуты между собой, next: crossed}
      arrives: {text: Доходит до входа УСО, next: uvk}
  contact:
    kind: cause
    forms: [apparatus]
    text: Нет цепи через контакт реле ПК или МК
    caution: Не ставьте перемычку на контакт контроля.
    source: "10.3.4.5"
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: relay-room
    disturbs: true
    spares: [Реле того же типа из релейного ЗИП]
    next: tester
  wiring:
    kind: cause
    text: Обрыв между контактом ПК или МК и входом шкафа УСО
    source: "10.3.4.5"
    remedy: Восстановите провод, пайку или контакт в разъёме.
    who: ШН
    place: relay-room
    disturbs: true
    spares: [Тестер направлений ТН-1]
    next: tester
  crossed:
    kind: cause
    text: Замыкание направлений в контрольной цепи
    source: "10.3, 10.3.1.3"
    remedy: Найдите замыкание на контактах реле или в разъёмах кабеля и устраните его.
    who: ШН
    place: relay-room
    disturbs: true
    spares: [Тестер направлений ТН-1]
    next: tester
  uvk: {kind: call, graph: ecem-uvk-inputs, at: letter, next: module}
  module:
    kind: escalate
    text: Сигнал доходит до шкафа УСО, а контроля на мониторе нет. Индикация УВК РА причину не показала.
    detail: В минимальном ЗИП УВК РА есть три модуля МСИ.
    source: "10.3.1.5, 10.3.2"
    reconstructed: true
    who: Старший электромеханик
    tell: Номер стрелки, канал и его значение в ПО ОД МКИ/МУИ, индикация модулей МСИ.
