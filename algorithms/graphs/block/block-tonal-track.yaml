id: block-tonal-track
title: "Автоблокировка с ТРЦ: путевое реле без тока"
family: block
provenance: reconstructed
about: Общая часть алгоритмов для автоблокировки с тональными РЦ. Рисунков 4.3–4.6 в нашем экземпляре Сборника нет. Все напряжения сравнивают с нормалью своей рельсовой цепи.
order: 91
retest: Убедитесь, что путевые реле под током, напряжения соответствуют нормали, шунт занимает цепь, а светофоры горят правильно.
repairs_disturb: true
forms: [track-circuit]
start: permit
nodes:
  permit:
    kind: gate
    text: Убедитесь у ДСП или ДНЦ, что участок свободен, и получите согласие на работу. Проверьте, что есть запись в ДУ-46.
    why: Один генератор может питать две рельсовые цепи, и работа затронет обе.
    place: cabinet
    next: input
  input:
    kind: measure
    text: Измерьте напряжение на входе путевого приёмника, реле которого без тока.
    why: Так приёмник и реле отделяются от генератора и рельсовой линии.
    place: cabinet
    instrument: Селективный вольтметр на частоте этой РЦ
    minutes: 2
    norm: block.receiver-input
    low: neighbour
    ok: output
    high: too-high
  output:
    kind: ask
    text: Проверьте питание приёмника и напряжение на обмотке путевого реле.
    why: Сигнал на входе есть. Остались питание, сам приёмник и реле.
    place: cabinet
    instrument: Вольтметр
    minutes: 2
    answers:
      no-supply: {text: Нет питания приёмника, next: supply}
      no-output: {text: "Питание есть, на реле напряжения нет", next: receiver}
      present: {text: На реле обычное напряжение, next: relay}
  supply: {kind: call, graph: block-cabinet-supply, at: inputs}
  neighbour:
    kind: ask
    text: Проверьте вторую рельсовую цепь, которую питает тот же генератор.
    why: Если она работает, генератор, фильтр и кабель питающего конца исправны.
    place: cabinet
    minutes: 2
    answers:
      works: {text: Работает нормально, next: relay-rails}
      down: {text: "Тоже занята, или второй цепи нет", next: generator}
    cannot: generator
  generator:
    kind: measure
    text: Измерьте напряжение на выходе путевого генератора.
    why: С него начинается общая часть обеих цепей.
    place: cabinet
    instrument: Селективный вольтметр на частоте этой РЦ
    minutes: 5
    norm: block.generator-output
    low: generator-supply
    ok: feed-chain
    high: too-high
  generator-supply:
    kind: ask
    text: Проверьте питание генератора.
    why: Генератор без питания менять незачем.
    place: cabinet
    instrument: Вольтметр переменного тока
    answers:
      present: {text: Обычное, next: generator-faulty}
      absent: {text: Нет или занижено, next: supply}
  feed-chain:
    kind: ask
    text: Проверьте сигнал на выходе фильтра, затем на рельсах питающего конца. Сравните с нормалью.
    why: Повреждение лежит перед первым местом, где сигнал занижен.
    place: feed-end
    instrument: Селективный вольтметр на частоте этой РЦ
    minutes: 10
    answers:
      filter: {text: Занижен уже на выходе фильтра, next: filter}
      rails: {text: "После фильтра в норме, на рельсах занижен", next: feed-leads}
      normal: {text: На рельсах не ниже нормы, next: relay-rails}
  relay-rails:
    kind: ask
    text: Проверьте сигнал на рельсах релейного конца и сравните с нормалью.
    why: Так рельсовая линия отделяется от аппаратуры релейного конца.
    place: relay-end
    instrument: Селективный вольтметр на частоте этой РЦ
    minutes: 5
    answers:
      normal: {text: Не ниже нормы, next: relay-leads}
      low: {text: Нет или занижен, next: walk}
  walk:
    kind: ask
    text: Пройдите рельсовую цепь от питающего конца с индикатором тока и вольтметром.
    why: На обрыве скачком падает напряжение, за замыканием пропадает ток.
    place: rails
    instrument: ИТРЦ, селективный вольтметр
    minutes: 20
    answers:
      open: {text: Напряжение падает скачком на стыке или рельсе, next: rails-open}
      short: {text: Ток резко пропадает за одним местом, next: rails-short}
      leak: {text: Сигнал затухает равномерно, next: ballast}
  too-high:
    kind: cause
    text: Сигнал рельсовой цепи выше нормали
    remedy: Выясните, что изменилось в цепи, и отрегулируйте её по нормали. Проверьте шунтовую чувствительность.
    who: ШН
    place: cabinet
    next: output
  receiver:
    kind: cause
    forms: [apparatus]
    text: Путевой приёмник не включает реле
    remedy: Проверьте розетку и то, что генератор даёт нужную модуляцию. Замените приёмник на такой же по несущей и модулирующей частотам.
    who: ШН
    place: cabinet
    next: generator
  relay:
    kind: cause
    forms: [apparatus]
    text: Путевое реле не срабатывает при напряжении на обмотке
    caution: Не ставьте перемычки на его контакты.
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
  generator-faulty:
    kind: cause
    forms: [apparatus]
    text: Неисправен путевой генератор
    remedy: Замените генератор. Настройте частоты по схеме, а напряжение — по нормали.
    who: ШН
    place: cabinet
    next: feed-chain
  filter:
    kind: cause
    forms: [apparatus]
    text: Путевой фильтр расстроен, неисправен или нагружен замыканием
    remedy: Проверьте настроечные перемычки и кабель за фильтром. Неисправный фильтр замените и настройте. Не включайте цепь в обход него.
    who: ШН
    place: cabinet
    next: feed-leads
  feed-leads:
    kind: cause
    text: Сигнал теряется между фильтром и рельсами
    remedy: Пройдите с вольтметром через кабель, путевой трансформатор, приборы защиты и перемычки. Восстановите место, где он пропадает.
    who: ШН
    place: feed-end
    next: walk
  relay-leads:
    kind: cause
    text: Сигнал теряется между рельсами и приёмником
    remedy: Пройдите с вольтметром через перемычки, приборы защиты, путевой трансформатор и кабель. Восстановите место, где он пропадает.
    who: ШН
    place: relay-end
  rails-open:
    kind: cause
    text: Обрыв рельсовой нити
    caution: Это может быть излом рельса. Увидев его, немедленно оградите место и сообщите ДСП.
    remedy: Восстановите стыковой соединитель. Изломанный рельс заменяют работники пути.
    who: ШН и работники пути
    place: rails
  rails-short:
    kind: cause
    text: Замыкание рельсовых нитей
    remedy: Уберите посторонний предмет, проверьте в этом месте заземления и изоляцию скреплений.
    who: ШН и работники пути
    place: rails
  ballast:
    kind: cause
    text: Понижено сопротивление балласта
    remedy: Вызовите работников пути для подрезки и очистки балласта. Не поднимайте напряжение выше нормали.
    who: Работники пути
    place: rails
