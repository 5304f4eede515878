id: block-numeric-code
title: Сигнальная точка числовой кодовой автоблокировки
family: block
covers: [block.numeric-code]
provenance: reconstructed
about: Рисунка 4.1 в нашем экземпляре Сборника нет. Из раздела 4.1 взяты признаки, опрос машиниста и начало поиска с релейного конца. Остальное построено по работе схемы. Названия реле — по учебному описанию, в вашем проекте повторители могут называться иначе.
order: 10
symptoms:
  - {text: На проходном светофоре красный при свободном блок-участке, start: driver}
  - {text: Огни проходного светофора меняются беспорядочно, start: permit}
  - Проходной светофор погас или горит не тем огнём
keywords: [кодовая автоблокировка, ЧКАБ, сигнальная точка, дешифратор, БС-ДА, БИ-ДА, БК-ДА, импульсное реле, ИВГ, перенос красного]
retest: Убедитесь, что огонь светофора и код, который он посылает, соответствуют поездной обстановке, а оба огневых реле под током.
repairs_disturb: true
circuit: block-signal
start: complaint
nodes:
  complaint:
    kind: ask
    text: Узнайте у ДСП или ДНЦ, что не так на сигнальной точке.
    why: Приём кода, лампы и кодирование — разные цепи, и признаки у них разные.
    place: panel
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      red: {text: Красный при свободном блок-участке, next: driver, when: [clear]}
      erratic: {text: Огни меняются беспорядочно, next: permit, when: [calm]}
      yellow: {text: Жёлтый вместо зелёного, next: permit-yellow, when: [green]}
      lamps: {text: "Погас, горят два огня, разрешающий при занятом участке или отказ нити", next: lamps, when: [lit, yellow, single, occupied, red, cold, hot, reserve]}
      code: {text: "Огонь верный, а перед светофором нет кодов", next: coding, when: [code-z, code-zh, code-kzh, reserve-code]}
  lamps: {kind: call, graph: block-numeric-lamps}
  coding: {kind: call, graph: block-numeric-coding}

  # Red on a free section: from the relay end
  driver:
    kind: ask
    text: Вызовите по радиосвязи машиниста и узнайте, где на блок-участке появились коды.
    detail: Километр и пикет запишите в заметку. Локомотивный светофор меняет огонь с запаздыванием.
    why: Код идёт навстречу поезду. Он появляется, как только локомотив минует повреждение.
    source: "4.1"
    who: ДСП
    place: panel
    tool: alsn-place
    probe: {watch: driver}
    answers:
      everywhere: {text: Коды шли от самого светофора, next: permit, when: [coded]}
      resumed: {text: Коды появились в середине участка, next: permit-rails}
      nowhere: {text: Кодов не было до следующего светофора, next: go-ahead, when: [uncoded]}
    cannot: permit
  permit-rails:
    kind: gate
    text: Согласуйте с ДСП или ДНЦ работу в рельсовой цепи. Убедитесь, что есть запись в ДУ-46.
    why: Повреждение, по-видимому, на пути, и это может быть излом рельса.
    place: panel
    next: rail-place
  rail-place:
    kind: cause
    text: Повреждение рельсовой линии там, где появились коды
    caution: При изломе рельса оградите место и немедленно сообщите ДСП и дорожному мастеру.
    source: "4.1"
    remedy: Осмотрите рельсы, соединители и изоляцию перед этим местом. Восстановите соединитель или устраните замыкание.
    who: ШН
    forms: [track-circuit]
    place: line
    next: impulse
  go-ahead:
    kind: act
    text: Перейдите к шкафу следующей по ходу поезда сигнальной точки. Дальнейшие шаги относятся к нему.
    source: "4.1"
    place: next-cabinet
    next: coding-ahead
  coding-ahead: {kind: call, graph: block-numeric-coding}
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в шкафу сигнальной точки. Убедитесь, что есть запись в ДУ-46.
    why: При замене прибора светофор может перекрыться или погаснуть, а коды пропасть.
    place: panel
    next: impulse
  impulse:
    kind: ask
    text: Посмотрите, как работает импульсное реле И в шкафу светофора с ложным показанием.
    why: Реле И отделяет рельсовую цепь от дешифратора. Поиск начинают с релейного конца.
    source: "4.1"
    place: cabinet
    minutes: 0.5
    probe: {look: impulse}
    answers:
      code: {text: Чётко повторяет код, next: relay-zh, when: [z, zh, kzh]}
      still: {text: Не работает или пропускает импульсы, next: impulse-volts, when: [none]}
      steady: {text: Замкнуто непрерывно, next: input-steady, when: [steady]}
  impulse-volts:
    kind: measure
    text: Измерьте напряжение на входе реле И.
    detail: Читайте наибольшее показание, в импульсе.
    why: Если сигнал приходит, неисправно само реле.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.impulse-relay
    probe: {volts_ac: [i1, f2]}
    low: filter-volts
    ok: impulse-faulty
    high: track
  filter-volts:
    kind: measure
    text: Измерьте напряжение на выходе защитного фильтра.
    detail: Читайте наибольшее показание, в импульсе.
    why: Так монтаж шкафа отделяется от рельсовой цепи.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.impulse-relay
    probe: {volts_ac: [f1, f2]}
    low: track
    ok: input-wire
    high: input-wire
  input-steady:
    kind: ask
    text: Проследите за стрелкой вольтметра на выходе защитного фильтра.
    why: Реле держит либо залипший контакт, либо непрерывный ток из рельсов.
    place: cabinet
    instrument: Стрелочный вольтметр переменного тока
    probe: {watch: input}
    answers:
      pulses: {text: Колеблется в такт коду или стоит на нуле, next: impulse-faulty, when: [pulses, none]}
      steady: {text: Отклонена и стоит, next: foreign, when: [steady]}
  impulse-faulty:
    kind: cause
    text: Неисправно импульсное реле И
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Импульсное реле того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [impulse-coil.open, impulse.stuck, impulse.welded, impulse-front.open]
    next: dc
  input-wire:
    kind: cause
    text: Обрыв между фильтром и реле И
    remedy: Найдите вольтметром место обрыва и восстановите провод или пайку.
    who: ШН
    place: cabinet
    faults: [input-wire.open]
  foreign:
    kind: cause
    text: Из рельсов приходит непрерывный ток вместо кода
    caution: Не отключайте и не обходите защитный фильтр.
    remedy: "Проверьте реле Т и КПТШ на следующей точке. Если они работают, ищите посторонний ток: неисправный фильтр или асимметрию тягового тока."
    who: ШН
    place: cabinet
    next: track
  track: {kind: call, graph: track-25hz-relay, at: volts, next: track-feed}
  track-feed: {kind: call, graph: track-25hz-feed}
  relay-zh:
    kind: ask
    text: Понаблюдайте за сигнальными реле Ж и З несколько кодовых циклов.
    why: Если реле И работает, а Ж без тока, вероятнее всего отказал дешифратор.
    place: cabinet
    minutes: 0.5
    probe: {look: zh}
    answers:
      down: {text: Ж без тока, next: dc, when: [down]}
      beats: {text: Ж отпадает в интервалах кода, next: capacitors, when: [beats]}
      up: {text: Ж устойчиво под током, next: repeater, when: [up]}
  dc:
    kind: measure
    text: Измерьте постоянное напряжение П–М на выходе выпрямителя дешифратора.
    detail: Сборник называет для измерений на БС-ДА выводы 1–81 и 52–72. Какая пара вход, а какая выход, сверьте со схемой.
    why: От него работают счётчики, сигнальные реле и реле Т.
    source: "4.3.2"
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.decoder-dc
    probe: {volts_dc: [p, m]}
    low: ac
    ok: counters
  ac:
    kind: measure
    text: Измерьте переменное напряжение на входе питания дешифратора.
    why: Если оно есть, неисправен выпрямитель.
    source: "4.3.2"
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.decoder-ac
    probe: {volts_ac: [d1, d81]}
    low: before-fuse
    ok: bs
  before-fuse:
    kind: measure
    text: Измерьте напряжение до предохранителя дешифратора.
    why: Так предохранитель отделяется от трансформатора.
    place: cabinet
    instrument: Вольтметр переменного тока
    norm: block.decoder-ac
    probe: {volts_ac: [dx0, d81]}
    low: transformer
    ok: fuse
  fuse:
    kind: cause
    text: Перегорел предохранитель дешифратора
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание в блоках и цепях П–М.
    who: ШН
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    place: cabinet
    faults: [decoder-fuse.blown]
    next: bs
  transformer:
    kind: cause
    text: Трансформатор не даёт питания дешифратору
    remedy: Если на первичной обмотке напряжение есть, проверьте зажимы и замените трансформатор.
    who: ШН
    forms: [apparatus]
    place: cabinet
    faults: [decoder-winding.open]
    next: supply
  supply: {kind: call, graph: block-cabinet-supply}
  counters:
    kind: ask
    text: Посмотрите, работают ли реле-счётчики в блоке БС-ДА.
    why: Счётчики повторяют реле И и замыкают цепи заряда конденсаторов.
    place: cabinet
    minutes: 0.5
    probe: {look: bs}
    answers:
      working: {text: Работают в такт коду, next: relay-t, when: [z, zh, kzh]}
      still: {text: Стоят, next: counter-volts}
  counter-volts:
    kind: measure
    text: Измерьте напряжение между входом счётчиков, за контактом реле И, и полюсом М.
    detail: Читайте наибольшее показание, в импульсе.
    why: Реле может работать, а его контакт — не замыкаться.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [count, m]}
    low: impulse-faulty
    ok: bs
  relay-t:
    kind: ask
    text: Посмотрите на трансмиттерное реле Т этой же точки.
    why: Для защиты от схода стыков дешифратор принимает импульсы, только пока Т отпущено.
    place: cabinet
    minutes: 0.5
    probe: {look: t}
    answers:
      steady: {text: Замкнуто непрерывно, next: own-transmitter, when: [steady]}
      other: {text: Работает кодом или отпущено, next: zh-volts}
  own-transmitter: {kind: call, graph: block-numeric-coding, at: closed-motor}
  zh-volts:
    kind: measure
    text: Измерьте напряжение на обмотке реле Ж.
    why: Если оно есть, дешифратор исправен.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.signal-relay
    probe: {volts_dc: [zh-in, m]}
    low: charge
    ok: zh-faulty
  charge:
    kind: measure
    text: Измерьте напряжение цепи заряда на выходе блока БИ-ДА относительно полюса М.
    detail: Читайте наибольшее показание, в импульсе. Вывод найдите по схеме точки.
    why: Эта точка делит цепь заряда пополам.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [charge, m]}
    low: t-back
    ok: bs-or-bk
    cannot: decoder
  t-back:
    kind: measure
    text: Измерьте напряжение за тыловым контактом реле Т в цепи дешифратора относительно полюса М.
    why: Так контакт отделяется от блока исключения.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [t-back, m]}
    low: t-contact
    ok: bi
    cannot: decoder
  t-contact:
    kind: cause
    text: Нет тылового контакта реле Т в цепи дешифратора
    remedy: Проверьте розетку и замените реле Т.
    who: ШН
    spares: [Трансмиттерное реле]
    forms: [apparatus]
    place: cabinet
    faults: [t-back.open]
  bi:
    kind: cause
    text: Неисправен блок исключения БИ-ДА
    remedy: Проверьте розетку и замените блок.
    who: ШН
    spares: [Блок БИ-ДА]
    forms: [apparatus]
    place: cabinet
    faults: [exclusion.open]
    next: decoder
  bs:
    kind: cause
    text: Неисправен блок счётчиков БС-ДА
    remedy: Проверьте розетку и замените блок.
    who: ШН
    spares: [Блок БС-ДА]
    forms: [apparatus]
    place: cabinet
    faults: [rectifier.dead, counter-coil.open, counter.stuck]
    next: decoder
  bs-or-bk:
    kind: cause
    text: Обрыв цепи заряда в БС-ДА или пробой конденсатора в БК-ДА
    remedy: Замените блок БК-ДА. Если реле не встало под ток, замените БС-ДА.
    who: ШН
    spares: [Блок БК-ДА, Блок БС-ДА]
    forms: [apparatus]
    place: cabinet
    faults: [first-pulse.open, zh-resistor.open, c1.short, second-pulse.open, z-resistor.open, c3.short]
    next: joints
  decoder:
    kind: cause
    text: Неисправен один из блоков дешифратора или монтаж между ними
    remedy: Заменяйте БС-ДА, БИ-ДА и БК-ДА по одному, каждый раз выжидая несколько кодовых циклов. Проверьте розетки.
    who: ШН
    spares: ["Блоки БС-ДА, БИ-ДА и БК-ДА"]
    forms: [apparatus]
    place: cabinet
    next: joints
  zh-faulty:
    kind: cause
    text: Неисправно реле Ж
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Сигнальное реле того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [zh-coil.open, zh.stuck, zh-front.open]
  capacitors:
    kind: cause
    text: Конденсаторы блока БК-ДА не удерживают реле в интервалах кода
    remedy: Замените блок БК-ДА.
    who: ШН
    spares: [Блок БК-ДА]
    forms: [apparatus]
    place: cabinet
    faults: [c1.open, c1.dry, c3.open, c3.dry]
    next: joints
  joints:
    kind: ask
    text: Сравните работу реле И с работой своего реле Т и осмотрите изолирующие стыки.
    why: При сходе стыков реле И принимает код своей же точки, и защита дешифратора выключает реле Ж.
    place: cabinet
    minutes: 3
    answers:
      together: {text: И срабатывает и в такт своему Т, next: joint}
      apart: {text: Работают независимо, next: track}
  joint:
    kind: cause
    text: Замыкание изолирующих стыков у светофора
    remedy: Найдите пробитый стык. Удалите стружку или вызовите путейцев для переборки.
    who: ШН, ПЧ
    forms: [track-circuit]
    place: line
    next: track
  repeater:
    kind: ask
    text: Посмотрите на повторители сигнальных реле.
    why: Лампы и коды переключают их контакты.
    place: cabinet
    minutes: 0.5
    probe: {watch: repeaters}
    answers:
      zh: {text: Повторитель Ж без тока, next: zh2-volts, when: [red]}
      z: {text: Повторитель З без тока или отпадает, next: relay-z, when: [yellow]}
      up: {text: Все под током, next: lamps, when: [green]}
  zh2-volts:
    kind: measure
    text: Измерьте напряжение на обмотке обесточенного повторителя реле Ж.
    why: Так повторитель отделяется от контакта, который его включает.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [zh2-in, m]}
    low: zh-faulty
    ok: zh2-faulty
  zh2-faulty:
    kind: cause
    text: Неисправен повторитель реле Ж
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [zh2-coil.open, zh2.stuck]

  # Yellow in place of green
  permit-yellow:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в шкафу сигнальной точки. Убедитесь, что есть запись в ДУ-46.
    why: При замене прибора светофор может перекрыться или погаснуть, а коды пропасть.
    place: panel
    next: which-code
  which-code:
    kind: ask
    text: Сосчитайте импульсы реле И в кодовом цикле.
    why: При коде КЖ жёлтый огонь правилен, и искать нужно впереди.
    place: cabinet
    minutes: 0.5
    probe: {look: impulse}
    answers:
      more: {text: Два или три, next: relay-z, when: [z, zh]}
      one: {text: Один, next: wrong-code}
  wrong-code:
    kind: cause
    text: С открытого светофора приходит код КЖ или искажённый код
    remedy: На следующей точке проверьте, какой код выбран контактами повторителей, и измерьте интервалы на контакте реле Т. Замените реле или КПТШ, которые искажают код.
    who: ШН
    forms: [apparatus]
    place: next-cabinet
    next: track
  relay-z:
    kind: ask
    text: Понаблюдайте за реле З несколько кодовых циклов.
    why: Его конденсатор заряжается от второго импульса кода.
    place: cabinet
    minutes: 0.5
    probe: {look: z}
    answers:
      down: {text: Без тока, next: z-volts, when: [down]}
      beats: {text: Отпадает в интервалах кода, next: capacitors, when: [beats]}
      up: {text: Устойчиво под током, next: z1-volts, when: [up]}
  z-volts:
    kind: measure
    text: Измерьте напряжение на обмотке реле З.
    why: Если оно есть, дешифратор исправен.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.signal-relay
    probe: {volts_dc: [z-in, m]}
    low: bs-or-bk
    ok: z-faulty
  z1-volts:
    kind: measure
    text: Измерьте напряжение на обмотке повторителя реле З.
    why: Так повторитель отделяется от контакта, который его включает.
    place: cabinet
    instrument: Вольтметр постоянного тока
    norm: block.relay-dc
    probe: {volts_dc: [z1-in, m]}
    low: z-faulty
    ok: z1-faulty
  z-faulty:
    kind: cause
    text: Неисправно реле З
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Сигнальное реле того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [z-coil.open, z.stuck, z-front.open]
  z1-faulty:
    kind: cause
    text: Неисправен повторитель реле З или его контакт
    remedy: Проверьте розетку и замените реле.
    who: ШН
    spares: [Реле того же типа]
    forms: [apparatus]
    place: cabinet
    faults: [z1-coil.open, z1.stuck]
