id: alsn-asymmetry
title: Асимметрия обратного тягового тока
family: alsn
circuit: alsn
repairs_disturb: true
retest: Повторите измерение асимметрии при наибольшем числе поездов на тяговом плече.
covers: [alsn.asymmetry]
provenance: manual
about: Условия измерения и пределы — из раздела 5.2.3, места проверки — из 5.1.1. Порядок поиска источника асимметрии восстановлен.
order: 30
symptoms: [Сбои АЛСН при тяжёлых поездах на тяговом плече]
keywords: [асимметрия, обратный тяговый ток, дроссель-трансформатор, ИПС-01, искровой промежуток, стыковой соединитель]
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на проверки в схеме кодирования и рельсовой цепи. Сделайте запись в ДУ-46.
    why: При наложении шунта и замене приборов участок покажет занятость, а коды пропадут.
    reconstructed: true
    place: panel
    next: traction
  traction:
    kind: measure
    text: Измерьте обратный тяговый ток в обеих нитях у дроссель-трансформатора и введите сумму.
    detail: Измеряйте при наибольшем числе поездов в фидерной зоне. Ток каждой нити запишите.
    why: При малом токе асимметрию верно не измерить.
    caution: Не разрывайте цепь тягового тока.
    source: "5.2.3"
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    norm: alsn.traction-current
    probe: {gauge: traction, after: idle}
    low: wait
    ok: type
    cannot: return
  wait:
    kind: act
    text: Узнайте у ДНЦ, когда на тяговом плече будет больше всего поездов, и дождитесь этого времени.
    source: "5.2.3"
    place: feed-end
    minutes: 30
    next: traction
    cannot: return
  type:
    kind: ask
    text: Посмотрите, какой дроссель-трансформатор или трансформатор стоит на этом конце.
    why: От типа зависит допустимый ток асимметрии.
    source: 5.2.3, таблица 5.1
    place: feed-end
    minutes: 0
    probe: {watch: scheme}
    answers:
      dt1-150: {text: ДТ1-150, next: dt1-150, when: [alsn]}
      dt1-300: {text: ДТ1-300, next: dt1-300}
      dt-500s: {text: "ДТ-0,6-500С", next: dt-500s}
      dt-500: {text: "ДТ-0,2-500 или ДТ-0,6-500", next: dt-500}
      dt-1000: {text: "ДТ-0,2-1000 или ДТ-0,6-1000", next: dt-1000}
      dt-1500: {text: "ДТ-0,2-1500 или ДТ-0,4-1500", next: dt-1500}
      pobs: {text: ПОБС-2А или ПОБС-2Г, next: pobs}
      equalising: {text: Уравнивающий ДТ тональной РЦ, next: equalising}
  dt1-150:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ1-150.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt1-150
    probe: {gauge: difference, after: idle}
    ok: share-ac
    high: jumpers
  dt1-300:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ1-300.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt1-300
    ok: share-ac
    high: jumpers
  dt-500s:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ-0,6-500С.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt-500s
    ok: share-ac
    high: jumpers
  dt-500:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ-0,2-500 или ДТ-0,6-500.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt-500
    ok: share-dc
    high: jumpers
  dt-1000:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ-0,2-1000 или ДТ-0,6-1000.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt-1000
    ok: share-dc
    high: jumpers
  dt-1500:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ДТ-0,2-1500 или ДТ-0,4-1500.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dt-1500
    ok: share-dc
    high: jumpers
  pobs:
    kind: measure
    text: Измерьте ток асимметрии — разность тяговых токов в нитях у ПОБС-2.
    why: Неравные токи намагничивают сердечник и наводят помеху в катушках локомотива.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-pobs
    ok: system
    high: jumpers
  system:
    kind: ask
    text: Уточните род тяги на участке.
    why: От него зависит допустимый коэффициент асимметрии.
    source: 5.2.3, таблица 5.1
    place: feed-end
    minutes: 0
    answers:
      ac: {text: Переменный ток, next: share-ac}
      dc: {text: Постоянный ток, next: share-dc}
  share-ac:
    kind: measure
    text: "Определите коэффициент асимметрии: разность токов в нитях в процентах от их суммы."
    detail: Сборник даёт предел без формулы. Здесь взято обычное определение коэффициента.
    why: При тяге переменного тока его ограничивают независимо от типа дроссель-трансформатора.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-ac
    probe: {gauge: asymmetry, after: idle}
    ok: return
    high: jumpers
  share-dc:
    kind: measure
    text: "Определите коэффициент асимметрии: разность токов в нитях в процентах от их суммы."
    detail: Сборник даёт предел без формулы. Здесь взято обычное определение коэффициента.
    why: При тяге постоянного тока его ограничивают независимо от типа дроссель-трансформатора.
    source: 5.2.3, таблица 5.1
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 0.5
    tool: asymmetry
    norm: alsn.asymmetry-dc
    ok: return
    high: jumpers
  equalising:
    kind: ask
    text: Рассчитайте асимметрию для уравнивающего дроссель-трансформатора.
    why: Ток идёт через его основную обмотку в одну сторону, поэтому пределы таблицы вдвое меньше.
    source: "5.2.3"
    place: feed-end
    tool: asymmetry
    answers:
      within: {text: В пределах нормы, next: return}
      over: {text: Выше нормы, next: jumpers}
  jumpers:
    kind: measure
    text: Измерьте переходные сопротивления дроссельных перемычек и введите наибольшее.
    detail: Начните с этого конца и с нити, в которой ток меньше.
    why: Через каждую идёт весь ток своей нити.
    source: "5.1.1"
    reconstructed: true
    place: feed-end
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 2
    norm: alsn.joint-resistance
    probe: {gauge: jumper-ohms, after: idle}
    ok: earthing
    high: bad-jumper
    cannot: earthing
  bad-jumper:
    kind: cause
    text: Плохой контакт дроссельной перемычки
    caution: Сначала поставьте временную обходную перемычку по технологической карте. Разрыв тяговой цепи опасен для жизни.
    source: "5.1.1"
    reconstructed: true
    remedy: Восстановите контакт или замените перемычку.
    who: ШН
    spares: [Дроссельная перемычка, Временная перемычка]
    place: feed-end
    faults: [jumper-a.loose, jumper-b.loose]
    next: earthing
  earthing:
    kind: measure
    text: Измерьте тяговый ток в заземлениях опор и других сооружений, подключённых к рельсу, и введите наибольший.
    why: Через пробитый искровой промежуток ток уходит только из одной нити.
    caution: Не отключайте заземления контактной сети.
    source: "5.1.1"
    reconstructed: true
    place: rails
    instrument: Токовые клещи
    minutes: 2
    norm: alsn.earthing-current
    probe: {gauge: earthing, after: idle}
    ok: joints
    high: bad-earthing
    cannot: joints
  bad-earthing:
    kind: cause
    text: Тяговый ток уходит через заземление опоры или сооружения
    source: "5.1.1"
    reconstructed: true
    remedy: Сообщите энергодиспетчеру номер опоры. Искровой промежуток меняют работники ЭЧ.
    who: ЭЧ
    place: rails
    faults: [spark-gap.pierced]
    next: joints
  joints:
    kind: measure
    text: Измерьте переходные сопротивления стыков и введите наибольшее.
    detail: Начните с нити, в которой ток меньше. Место стыка запишите в заметку.
    why: Стык с плохим соединителем вытесняет тяговый ток в другую нить.
    source: "5.1.1"
    reconstructed: true
    place: rails
    instrument: ИПС-01/1 при постоянном тяговом токе, ИПС-01/2 при переменном
    minutes: 5
    norm: alsn.joint-resistance
    probe: {gauge: joints, after: idle}
    ok: drain
    high: bad-joint
    cannot: drain
  bad-joint:
    kind: cause
    text: Большое переходное сопротивление рельсового стыка
    source: "5.1.1"
    reconstructed: true
    remedy: Восстановите стыковой соединитель и попросите путейцев подтянуть стык.
    who: ШН, ПЧ
    spares: [Стыковой соединитель]
    place: rails
    faults: [bond-a1.loose, bond-b1.loose, bond-a2.loose, bond-b2.loose]
    next: drain
  drain:
    kind: ask
    text: Сверьте с планом подключение отсосов, междупутных перемычек и заземлений.
    why: Подключение к одной нити вместо средней точки даёт асимметрию при исправных стыках.
    source: "5.1.1"
    reconstructed: true
    place: rails
    minutes: 15
    answers:
      right: {text: Соответствует, next: unexplained}
      wrong: {text: Есть отличия, next: wrong-drain}
  wrong-drain:
    kind: cause
    text: Канализация тягового тока не соответствует плану
    source: "5.1.1"
    reconstructed: true
    remedy: Вместе с ЭЧ приведите подключения к проекту.
    who: ШНС, ЭЧ
    place: rails
    next: unexplained
  unexplained:
    kind: escalate
    text: Асимметрия выше нормы, а её источник не найден. Остаются сам дроссель-трансформатор и утечка из одной нити.
    source: "5.1.3"
    reconstructed: true
    who: Диспетчер ШЧ, ШНС
    tell: Участок, токи в нитях, тип дроссель-трансформатора и что уже проверено.
