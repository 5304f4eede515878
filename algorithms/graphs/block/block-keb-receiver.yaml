id: block-keb-receiver
title: "КЭБ: приёмник-дешифратор"
family: block
covers: [block.keb-receiver]
provenance: reconstructed
about: От рисунка 4.8 в нашем экземпляре Сборника осталась только подпись. Проверки построены по узлам — рельсы, фильтр, приёмник-дешифратор, сигнальные реле. Выводы и значение индикаторов берите из документации прибора.
order: 41
symptoms: [КЭБ — на светофоре красный или жёлтый при свободных участках]
keywords: [ПД-КЭБ, кодовая электронная автоблокировка, дешифратор, не принимает код]
retest: Убедитесь, что огонь светофора соответствует принимаемому коду, а напряжение на входе приёмника — нормали.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что блок-участок свободен, и получите согласие на работу. Проверьте, что есть запись в ДУ-46.
    why: Работа с приёмником меняет огонь светофора и код за ним.
    place: panel
    next: input
  input:
    kind: measure
    text: В шкафу светофора с неверным огнём измерьте напряжение кодовых импульсов на входе приёмника-дешифратора.
    why: Так рельсовая цепь отделяется от приёмника и реле.
    place: cabinet
    instrument: Вольтметр переменного тока для кодовых РЦ
    minutes: 2
    norm: block.receiver-input
    low: before-filter
    ok: code
    high: too-high
  before-filter:
    kind: ask
    text: Проверьте импульсы на входе фильтра, затем на рельсах релейного конца. Сравните с нормалью.
    why: Повреждение лежит за последним местом, где код в норме.
    place: relay-end
    instrument: Вольтметр переменного тока для кодовых РЦ
    minutes: 5
    answers:
      filter: {text: На входе фильтра в норме, next: filter}
      rails: {text: В норме только на рельсах, next: leads}
      none: {text: Занижены и на рельсах, next: far-end}
  far-end:
    kind: ask
    text: Проверьте код на рельсах питающего конца.
    why: Если он там есть, повреждена рельсовая линия.
    place: feed-end
    instrument: Вольтметр переменного тока для кодовых РЦ
    minutes: 20
    answers:
      present: {text: Не ниже нормы, next: rails}
      absent: {text: Нет или занижен, next: generator}
  code:
    kind: ask
    text: Сравните принимаемый код с огнём следующего светофора.
    why: Приёмник не должен расшифровывать искажённый или чужой код.
    place: cabinet
    instrument: Измеритель параметров кода
    minutes: 3
    answers:
      right: {text: "Соответствует, интервалы чистые", next: outputs}
      wrong: {text: "Чистый, но не тот", next: generator}
      noisy: {text: В интервалах есть постороннее напряжение, next: interference}
    cannot: outputs
  outputs:
    kind: ask
    text: Проверьте питание приёмника и напряжение на сигнальных реле, которые должен включить этот код.
    why: Код приходит верный. Остались приёмник и его нагрузка.
    place: cabinet
    instrument: Вольтметр
    minutes: 3
    answers:
      no-supply: {text: Нет питания приёмника, next: supply}
      no-output: {text: "Питание есть, на реле напряжения нет", next: receiver}
      relay-down: {text: "Напряжение есть, реле без тока", next: relay}
      relay-up: {text: Реле под током, next: lamps}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs, next: unknown}
  generator:
    kind: escalate
    text: Нужный код не посылает следующая точка. Продолжите там по алгоритму «КЭБ, генератор кодов».
    who: Электромеханик у следующей точки, диспетчер ШЧ
    tell: Номера обеих точек, огни светофоров, какой код приходит.
  too-high:
    kind: cause
    forms: [track-circuit]
    text: Напряжение на входе приёмника выше нормали
    remedy: Проверьте изолирующие стыки и отрегулируйте цепь по нормали. Проверьте шунтовую чувствительность.
    who: ШН
    place: cabinet
    next: code
  filter:
    kind: cause
    forms: [apparatus]
    text: Фильтр не пропускает код к приёмнику
    remedy: Проверьте монтаж и вход приёмника на замыкание. Замените фильтр. Не включайте приёмник в обход него.
    who: ШН
    place: cabinet
    next: receiver
  leads:
    kind: cause
    forms: [track-circuit]
    text: Код теряется между рельсами и фильтром
    remedy: Пройдите с вольтметром через перемычки, трансформатор, защиту и кабель. Восстановите место, где он пропадает.
    who: ШН
    place: relay-end
    next: unknown
  rails:
    kind: cause
    forms: [track-circuit]
    text: Обрыв или замыкание рельсовой линии
    caution: Возможен излом рельса. Увидев его, немедленно оградите место и сообщите ДСП.
    remedy: Пройдите участок с вольтметром и индикатором тока. Восстановите соединитель или устраните замыкание.
    who: ШН и работники пути
    place: rails
    next: unknown
  interference:
    kind: cause
    forms: [track-circuit]
    text: В рельсовую цепь проникает соседний код или помеха тягового тока
    remedy: Проверьте изолирующие стыки, дроссельные перемычки и асимметрию тягового тока. Устраните найденное.
    who: ШН и работники пути
    place: relay-end
    tool: asymmetry
    next: outputs
  receiver:
    kind: cause
    forms: [apparatus]
    text: Неисправен приёмник-дешифратор
    remedy: Проверьте разъём и соответствие исполнения прибора схеме. Замените его на такой же.
    who: ШН
    place: cabinet
    next: unknown
  relay:
    kind: cause
    forms: [apparatus]
    text: Сигнальное реле не срабатывает при напряжении на обмотке
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
    next: unknown
  lamps:
    kind: cause
    text: Неисправна цепь от сигнальных реле до ламп
    remedy: Проверьте по схеме повторители, их контакты и лампу разрешающего огня. Замените неисправное.
    who: ШН
    place: cabinet
    next: unknown
  unknown:
    kind: escalate
    text: Общие проверки исчерпаны. Дальше нужны схема точки и руководство по КЭБ.
    who: Старший электромеханик, диспетчер ШЧ
    tell: Номер точки, принимаемый код и его напряжение, индикация приёмника, что уже заменено.
