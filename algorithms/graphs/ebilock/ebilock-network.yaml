id: ebilock-network
title: "EBILock 950: локальная сеть"
family: ebilock
covers: [ebilock.purple-plan, ebilock.processor, ebilock.monitoring]
provenance: manual
about: Общая часть разделов 11.3.3.2, 11.3.6 и 11.3.9. Сборник перечисляет, что проверить. Порядок и способ проверки восстановлены.
order: 91
keywords: [Эбилок, ЛВС, патч-корд, витая пара, сетевой кабель]
retest: Связь восстановилась и не пропадает, индикация на АРМ обычная.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в локальной сети МПЦ. Сделайте запись в ДУ-46.
    why: По этой сети АРМ ДСП связан с процессором. Вынутый разъём может оставить ДСП без управления.
    reconstructed: true
    place: workstation
    next: plugs
  plugs:
    kind: ask
    text: Осмотрите разъёмы и розетки на всём пути от сервера до устройства, с которым нет связи.
    why: Это самая быстрая из проверок сети.
    source: "11.3.3.2"
    place: computer-room
    who: ШН
    minutes: 5
    answers:
      loose: {text: "Разъём вышел из гнезда, разъём или розетка повреждены", next: plug}
      sound: {text: Всё цело и вставлено, next: cords}
  plug:
    kind: cause
    text: Нет контакта в разъёме или розетке локальной сети
    source: "11.3.3.2"
    remedy: Вставьте разъём до щелчка. Повреждённый разъём или розетку замените.
    who: ШН
    place: computer-room
    minutes: 5
    next: cords
  cords:
    kind: ask
    text: По одному замените патч-корды этого пути заведомо исправным.
    detail: Если замена не помогла, верните прежний корд в те же гнёзда.
    why: Излом жилы внутри корда снаружи не виден.
    source: "11.3.3.2"
    reconstructed: true
    place: computer-room
    who: ШН
    minutes: 5
    disturbs: true
    answers:
      restored: {text: Связь появилась, next: cord}
      same: {text: Связи нет, next: cable-test}
    cannot: cable-test
  cord:
    kind: cause
    text: Неисправен патч-корд
    source: "11.3.3.2"
    remedy: Оставьте исправный корд и перенесите на него маркировку.
    spares: [Патч-корд]
    who: ШН
    place: computer-room
    next: cable-test
  cable-test:
    kind: ask
    text: Прозвоните сетевой кабель между розетками.
    why: Разъёмы и корды исключены, остаётся постоянная проводка.
    source: "11.3.3.2"
    place: computer-room
    instrument: Кабельный тестер или омметр
    who: ШН
    minutes: 10
    disturbs: true
    answers:
      broken: {text: Есть обрыв или замыкание жил, next: cable}
      sound: {text: Кабель исправен, next: return}
    cannot: return
  cable:
    kind: cause
    text: Повреждён кабель локальной сети
    source: "11.3.3.2"
    remedy: Заново разделайте концы или замените кабель.
    who: ШН
    place: computer-room
    minutes: 30
