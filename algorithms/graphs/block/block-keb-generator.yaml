id: block-keb-generator
title: "КЭБ: генератор кодов"
family: block
covers: [block.keb-generator]
provenance: reconstructed
about: От рисунка 4.7 в нашем экземпляре Сборника остались подпись и исходный признак — светофор горит по принятому коду, а в рельсы код не идёт или идёт не тот. Проверки построены по узлам. Выводы и значение индикаторов берите из документации генератора.
order: 40
symptoms: ["КЭБ — светофор горит правильно, а кода за ним нет или он не тот"]
keywords: [ГК-КЭБ, кодовая электронная автоблокировка, нет кодирования, не тот код]
retest: Убедитесь, что код в рельсах соответствует огню светофора, его ток и интервалы в норме, а предыдущий светофор горит правильно.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в схеме кодирования. Проверьте, что есть запись в ДУ-46.
    why: Без кода предыдущий светофор перекрывается на красный.
    place: panel
    next: rails
  rails:
    kind: ask
    text: При свободной рельсовой цепи проверьте код на рельсах питающего конца.
    why: Неверный код ищут в цепях его выбора, а отсутствующий — в питании и выходной цепи.
    source: "4.1, рис. 4.7"
    place: feed-end
    instrument: Вольтметр переменного тока или измеритель параметров кода
    minutes: 3
    answers:
      none: {text: Кода нет или он слабый, next: power}
      steady: {text: Напряжение идёт без интервалов, next: generator}
      wrong: {text: Код не соответствует огню, next: selection}
      right: {text: Код верный и обычного уровня, next: receiver}
  power:
    kind: ask
    text: Проверьте питание генератора и напряжение, которое он коммутирует в рельсовую цепь.
    why: Для кода нужны оба.
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 3
    answers:
      no-supply: {text: Нет питания генератора, next: supply}
      no-source: {text: Нет напряжения источника рельсовой цепи, next: source}
      both: {text: Есть оба, next: output}
  output:
    kind: ask
    text: Проверьте кодовые импульсы на выходе генератора.
    why: Так генератор отделяется от цепи до рельсов.
    place: cabinet
    instrument: Вольтметр переменного тока
    answers:
      present: {text: Есть, next: limiter}
      absent: {text: Нет, next: selection}
  selection:
    kind: ask
    text: Сверьте по схеме, какой вход выбора кода включён у генератора, с огнём светофора.
    why: Код выбирают контакты сигнальных и огневого реле.
    place: cabinet
    instrument: Вольтметр
    minutes: 5
    answers:
      right: {text: Включён нужный, next: generator}
      lamp: {text: Цепь разомкнута огневым реле, next: lamp}
      wrong: {text: "Включён другой, несколько или ни один", next: selection-circuit}
  limiter:
    kind: ask
    text: Проверьте импульсы на ограничителе тока питающего конца.
    why: При замыкании падение напряжения на нём растёт, при обрыве пропадает.
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 2
    answers:
      larger: {text: Больше обычного, next: short}
      smaller: {text: Нет или не больше обычного, next: open}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: unknown}
  receiver: {kind: call, graph: block-keb-receiver, at: input, next: unknown}
  source:
    kind: cause
    forms: [apparatus]
    text: Не работает источник питания рельсовой цепи
    remedy: Проверьте предохранитель и питание путевого трансформатора или преобразователя частоты. Неисправный прибор замените и установите напряжение по нормали.
    who: ШН
    place: cabinet
    next: output
  generator:
    kind: cause
    forms: [apparatus]
    text: Неисправен генератор кодов
    caution: Если в рельсы идёт код более разрешающий, чем огонь, немедленно сообщите ДСП и диспетчеру ШЧ.
    remedy: Проверьте разъём и приборы защиты на выходе. Замените генератор на такой же по типу кодового цикла.
    who: ШН
    place: cabinet
    next: unknown
  lamp:
    kind: cause
    forms: [lamp]
    text: Кодирование изменило огневое реле
    remedy: Проверьте лампу светофора, её цепь и само реле. Замените неисправное.
    who: ШН
    place: cabinet
    next: selection
  selection-circuit:
    kind: cause
    text: Неисправна цепь выбора кода
    caution: Не выбирайте код перемычкой. Если он более разрешающий, чем огонь, немедленно сообщите ДСП и диспетчеру ШЧ.
    remedy: Проверьте по схеме контакты сигнальных реле, их розетки и монтаж до генератора.
    who: ШН
    place: cabinet
    next: unknown
  short:
    kind: cause
    forms: [track-circuit]
    text: Замыкание на питающем конце или в рельсовой цепи
    remedy: Проверьте приборы защиты, кабель, перемычки и изоляцию рельсов. Устраните замыкание.
    who: ШН
    place: feed-end
    next: unknown
  open:
    kind: cause
    forms: [track-circuit]
    text: Обрыв между генератором и рельсами
    remedy: Пройдите с вольтметром через ограничитель, защиту, кабель, трансформатор и перемычки. Восстановите место, где импульсы пропадают.
    who: ШН
    place: feed-end
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше нужны схема точки и руководство по КЭБ.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер точки, огонь светофора, код в рельсах, индикация генератора, что уже заменено.
