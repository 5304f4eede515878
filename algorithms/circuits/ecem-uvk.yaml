# The computer of ЭЦ-ЕМ: three channels, of which two must agree. Signs follow sections 10.3.1 and 10.3.2
# of the manual. docs/model/ecem.md says what is assumed.
id: ecem-uvk
title: УВК РА системы ЭЦ-ЕМ
family: ecem
assumes:
  - Буквы, сообщения и признаки отказов взяты из раздела 10.3 Сборника. Индикация исправных модулей и сочетания, которых там нет, приняты для модели.
  - В модели один шкаф УСО и по одной триаде МСИ, МВУ и МБКО, поэтому потеря триады останавливает всю станцию.
  - СЦПУ и СБС загружаются 3 минуты. Выключившийся МБКО включают кнопкой.
  - Принято, что УБП держит нагрузку 30 минут, а после полного обесточивания МБКО запускают сразу после загрузки.
place: computer-room
settle_seconds: 240

parts:
  cpu-supply: Питание шкафа ЦПУ
  uso-supply: Питание шкафа УСО
  cpu-feed-1: Внешнее питание МИП 1 шкафа ЦПУ
  cpu-mip-1: МИП 1 шкафа ЦПУ
  cpu-1: СЦПУ 1
  cpu-feed-2: Внешнее питание МИП 2 шкафа ЦПУ
  cpu-mip-2: МИП 2 шкафа ЦПУ
  cpu-2: СЦПУ 2
  cpu-feed-3: Внешнее питание МИП 3 шкафа ЦПУ
  cpu-mip-3: МИП 3 шкафа ЦПУ
  cpu-3: СЦПУ 3
  plugs: Разъёмы кабелей между ЦПУ и УСО
  trunk: Общий кабель ВОЛС
  fibre-1: Линия связи канала 1
  near-1: Преобразователь MOXA 1 у ЦПУ
  far-1: Преобразователь MOXA 1 у УСО
  fibre-2: Линия связи канала 2
  near-2: Преобразователь MOXA 2 у ЦПУ
  far-2: Преобразователь MOXA 2 у УСО
  fibre-3: Линия связи канала 3
  near-3: Преобразователь MOXA 3 у ЦПУ
  far-3: Преобразователь MOXA 3 у УСО
  uso-feed-1: Внешнее питание МИП 1 шкафа УСО
  uso-mip-1: МИП 1 шкафа УСО
  sbs-1: СБС 1
  msi-1: МСИ 1
  mvu-1: МВУ 1
  mbko-1: МБКО 1
  uso-feed-2: Внешнее питание МИП 2 шкафа УСО
  uso-mip-2: МИП 2 шкафа УСО
  sbs-2: СБС 2
  msi-2: МСИ 2
  mvu-2: МВУ 2
  mbko-2: МБКО 2
  uso-feed-3: Внешнее питание МИП 3 шкафа УСО
  uso-mip-3: МИП 3 шкафа УСО
  sbs-3: СБС 3
  msi-3: МСИ 3
  mvu-3: МВУ 3
  mbko-3: МБКО 3
  cross: Монтаж в кроссовом шкафу
  inputs: Контрольные цепи РКИ
  outputs: Цепи управления РКИ
  mvu-triad: Триада МВУ в целом
  dip: Питание МБКО
  system: УВК РА в целом

places:
  workstation: [letter-cpu, letter-links, letter-inputs, letter-outputs, arm-links, arm-inputs, arm-outputs,
    data-inputs, data-outputs]
  relay-room: [inputs, outputs]
  power-room: [ups]

controls:
  mains: {title: Питание на входе УБП, positions: {on: есть, off: нет}}
  toggle-1: {title: Микротумблер СЦПУ 1, positions: {on: включён, off: выключен}}
  toggle-2: {title: Микротумблер СЦПУ 2, positions: {on: включён, off: выключен}}
  toggle-3: {title: Микротумблер СЦПУ 3, positions: {on: включён, off: выключен}}
  extractors: {title: Экстракторы триады МВУ, positions: {on: включены, off: выключены}}
  start: {title: Кнопка «Запуск МБКО», positions: {released: отпущена, pressed: нажата}}

elements:
  # Supply
  flat: {type: logic, part: system, title: Батарея УБП разрядилась, pick_seconds: 1800, rules: {on: [{mains: [off]}]}}
  ups: {type: logic, part: system, title: УБП,
      rules: {line: [{mains: [on]}], battery: [{ups: [line, battery], flat: [off]}]}}
  cold: {type: logic, part: system, title: Пуск после полного обесточивания, pick_seconds: 0, drop_seconds: 200,
      rules: {on: [{ups: [off]}]}}
  cpu-supply: {type: uvk-feed, part: cpu-supply, title: Питание шкафа ЦПУ, rules: {on: [{ups: [line, battery]}]}}
  uso-supply: {type: uvk-feed, part: uso-supply, title: Питание шкафа УСО, rules: {on: [{ups: [line, battery]}]}}

  # ЦПУ, channel 1
  cpu-feed-1: {type: uvk-feed, part: cpu-feed-1, title: Внешнее питание МИП 1 шкафа ЦПУ,
      rules: {on: [{cpu-supply: [on]}]}}
  cpu-mip-1: {type: uvk-power, part: cpu-mip-1, title: МИП 1 шкафа ЦПУ, rules: {on: [{cpu-feed-1: [on]}]}}
  cpu-1: {type: uvk-processor, part: cpu-1, title: СЦПУ 1, rules: {
      waiting: [{cpu-mip-1: [on], toggle-1: [on], cpu-loaded-1: [off]}],
      unlinked: [{cpu-mip-1: [on], toggle-1: [on], link-1: [off]}],
      on: [{cpu-mip-1: [on], toggle-1: [on]}]}}
  cpu-loaded-1: {type: logic, part: cpu-1, title: СЦПУ 1 загрузился, pick_seconds: 180,
      rules: {on: [{cpu-mip-1: [on], toggle-1: [on], cpu-program-1: [clear, cured]}]}}
  cpu-program-1: {type: uvk-upset, part: cpu-1, title: Работа СЦПУ 1,
      rules: {cured: [{toggle-1: [off]}, {cpu-mip-1: [off]}]}}

  # ЦПУ, channel 2
  cpu-feed-2: {type: uvk-feed, part: cpu-feed-2, title: Внешнее питание МИП 2 шкафа ЦПУ,
      rules: {on: [{cpu-supply: [on]}]}}
  cpu-mip-2: {type: uvk-power, part: cpu-mip-2, title: МИП 2 шкафа ЦПУ, rules: {on: [{cpu-feed-2: [on]}]}}
  cpu-2: {type: uvk-processor, part: cpu-2, title: СЦПУ 2, rules: {
      waiting: [{cpu-mip-2: [on], toggle-2: [on], cpu-loaded-2: [off]}],
      unlinked: [{cpu-mip-2: [on], toggle-2: [on], link-2: [off]}],
      on: [{cpu-mip-2: [on], toggle-2: [on]}]}}
  cpu-loaded-2: {type: logic, part: cpu-2, title: СЦПУ 2 загрузился, pick_seconds: 180,
      rules: {on: [{cpu-mip-2: [on], toggle-2: [on], cpu-program-2: [clear, cured]}]}}
  cpu-program-2: {type: uvk-upset, part: cpu-2, title: Работа СЦПУ 2,
      rules: {cured: [{toggle-2: [off]}, {cpu-mip-2: [off]}]}}

  # ЦПУ, channel 3
  cpu-feed-3: {type: uvk-feed, part: cpu-feed-3, title: Внешнее питание МИП 3 шкафа ЦПУ,
      rules: {on: [{cpu-supply: [on]}]}}
  cpu-mip-3: {type: uvk-power, part: cpu-mip-3, title: МИП 3 шкафа ЦПУ, rules: {on: [{cpu-feed-3: [on]}]}}
  cpu-3: {type: uvk-processor, part: cpu-3, title: СЦПУ 3, rules: {
      waiting: [{cpu-mip-3: [on], toggle-3: [on], cpu-loaded-3: [off]}],
      unlinked: [{cpu-mip-3: [on], toggle-3: [on], link-3: [off]}],
      on: [{cpu-mip-3: [on], toggle-3: [on]}]}}
  cpu-loaded-3: {type: logic, part: cpu-3, title: СЦПУ 3 загрузился, pick_seconds: 180,
      rules: {on: [{cpu-mip-3: [on], toggle-3: [on], cpu-program-3: [clear, cured]}]}}
  cpu-program-3: {type: uvk-upset, part: cpu-3, title: Работа СЦПУ 3,
      rules: {cured: [{toggle-3: [off]}, {cpu-mip-3: [off]}]}}

  # Lines from ЦПУ to УСО
  plugs: {type: uvk-plugs, part: plugs, title: Разъёмы кабелей между ЦПУ и УСО}
  trunk: {type: uvk-line, part: trunk, title: Общий кабель ВОЛС}
  fibre-1: {type: uvk-line, part: fibre-1, title: Линия связи канала 1}
  near-1: {type: uvk-converter, part: near-1, title: Преобразователь MOXA 1 у ЦПУ, rules: {
      on: [{cpu-supply: [on], far-1: [on, unheard], fibre-1: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{cpu-supply: [on]}]}}
  far-1: {type: uvk-converter, part: far-1, title: Преобразователь MOXA 1 у УСО, rules: {
      on: [{uso-supply: [on], near-1: [on, unheard], fibre-1: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{uso-supply: [on]}]}}
  link-1: {type: logic, part: system, title: Связь СЦПУ 1 с СБС 1, rules: {on: [{near-1: [on], far-1: [on]}]}}
  fibre-2: {type: uvk-line, part: fibre-2, title: Линия связи канала 2}
  near-2: {type: uvk-converter, part: near-2, title: Преобразователь MOXA 2 у ЦПУ, rules: {
      on: [{cpu-supply: [on], far-2: [on, unheard], fibre-2: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{cpu-supply: [on]}]}}
  far-2: {type: uvk-converter, part: far-2, title: Преобразователь MOXA 2 у УСО, rules: {
      on: [{uso-supply: [on], near-2: [on, unheard], fibre-2: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{uso-supply: [on]}]}}
  link-2: {type: logic, part: system, title: Связь СЦПУ 2 с СБС 2, rules: {on: [{near-2: [on], far-2: [on]}]}}
  fibre-3: {type: uvk-line, part: fibre-3, title: Линия связи канала 3}
  near-3: {type: uvk-converter, part: near-3, title: Преобразователь MOXA 3 у ЦПУ, rules: {
      on: [{cpu-supply: [on], far-3: [on, unheard], fibre-3: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{cpu-supply: [on]}]}}
  far-3: {type: uvk-converter, part: far-3, title: Преобразователь MOXA 3 у УСО, rules: {
      on: [{uso-supply: [on], near-3: [on, unheard], fibre-3: [whole], trunk: [whole], plugs: [whole]}],
      unheard: [{uso-supply: [on]}]}}
  link-3: {type: logic, part: system, title: Связь СЦПУ 3 с СБС 3, rules: {on: [{near-3: [on], far-3: [on]}]}}

  # УСО, channel 1
  uso-feed-1: {type: uvk-feed, part: uso-feed-1, title: Внешнее питание МИП 1 шкафа УСО,
      rules: {on: [{uso-supply: [on]}]}}
  uso-mip-1: {type: uvk-power, part: uso-mip-1, title: МИП 1 шкафа УСО, rules: {on: [{uso-feed-1: [on]}]}}
  sbs-1: {type: uvk-communicator, part: sbs-1, title: СБС 1, rules: {
      waiting: [{uso-mip-1: [on], sbs-loaded-1: [off]}],
      unlinked: [{uso-mip-1: [on], io: [lost]}],
      on: [{uso-mip-1: [on]}]}}
  sbs-loaded-1: {type: logic, part: sbs-1, title: СБС 1 загрузился, pick_seconds: 180,
      rules: {on: [{uso-mip-1: [on], sbs-program-1: [clear, rebooted, cured]}]}}
  sbs-program-1: {type: uvk-upset, part: sbs-1, title: Работа СБС 1, rules: {
      rebooted: [{sbs-program-1: [active], sbs-loaded-1: [off]}],
      cured: [{sbs-1: [on], start: [pressed]}, {cold: [on]}]}}
  channel-1: {type: logic, part: system, title: Канал 1 от СЦПУ до СБС,
      rules: {on: [{cpu-1: [on, unlinked], link-1: [on], sbs-1: [on, unlinked, port], jammed: [off]}]}}
  msi-1: {type: uvk-io, part: msi-1, title: МСИ 1, rules: {
      alarm: [{uso-mip-1: [on], inputs: [broken, shorted]}],
      doubt: [{uso-mip-1: [on], sbs-1: [on, port], cross: [broken]}],
      on: [{uso-mip-1: [on], sbs-1: [on, port]}],
      waiting: [{uso-mip-1: [on]}]}}
  mvu-1: {type: uvk-io, part: mvu-1, title: МВУ 1, rules: {
      alarm: [{uso-mip-1: [on], extractors: [on], outputs: [broken, shorted]},
              {uso-mip-1: [on], extractors: [on], mvu-triad: [active]}],
      on: [{uso-mip-1: [on], extractors: [on], sbs-1: [on, port]}],
      waiting: [{uso-mip-1: [on], extractors: [on]}]}}
  mbko-1: {type: uvk-cut-off, part: mbko-1, title: МБКО 1, rules: {
      on: [{mvu-1: [on], sbs-program-1: [clear, cured], dip: [clear, cured], mbko-1: [on]},
           {mvu-1: [on], sbs-program-1: [clear, cured], dip: [clear, cured], start: [pressed]},
           {mvu-1: [on], sbs-program-1: [clear, cured], dip: [clear, cured], cold: [on]}],
      tripped: [{uso-mip-1: [on]}]}}

  # УСО, channel 2
  uso-feed-2: {type: uvk-feed, part: uso-feed-2, title: Внешнее питание МИП 2 шкафа УСО,
      rules: {on: [{uso-supply: [on]}]}}
  uso-mip-2: {type: uvk-power, part: uso-mip-2, title: МИП 2 шкафа УСО, rules: {on: [{uso-feed-2: [on]}]}}
  sbs-2: {type: uvk-communicator, part: sbs-2, title: СБС 2, rules: {
      waiting: [{uso-mip-2: [on], sbs-loaded-2: [off]}],
      unlinked: [{uso-mip-2: [on], io: [lost]}],
      on: [{uso-mip-2: [on]}]}}
  sbs-loaded-2: {type: logic, part: sbs-2, title: СБС 2 загрузился, pick_seconds: 180,
      rules: {on: [{uso-mip-2: [on], sbs-program-2: [clear, rebooted, cured]}]}}
  sbs-program-2: {type: uvk-upset, part: sbs-2, title: Работа СБС 2, rules: {
      rebooted: [{sbs-program-2: [active], sbs-loaded-2: [off]}],
      cured: [{sbs-2: [on], start: [pressed]}, {cold: [on]}]}}
  channel-2: {type: logic, part: system, title: Канал 2 от СЦПУ до СБС,
      rules: {on: [{cpu-2: [on, unlinked], link-2: [on], sbs-2: [on, unlinked, port], jammed: [off]}]}}
  msi-2: {type: uvk-io, part: msi-2, title: МСИ 2, rules: {
      alarm: [{uso-mip-2: [on], inputs: [broken, shorted]}],
      doubt: [{uso-mip-2: [on], sbs-2: [on, port], cross: [broken]}],
      on: [{uso-mip-2: [on], sbs-2: [on, port]}],
      waiting: [{uso-mip-2: [on]}]}}
  mvu-2: {type: uvk-io, part: mvu-2, title: МВУ 2, rules: {
      alarm: [{uso-mip-2: [on], extractors: [on], outputs: [broken, shorted]},
              {uso-mip-2: [on], extractors: [on], mvu-triad: [active]}],
      on: [{uso-mip-2: [on], extractors: [on], sbs-2: [on, port]}],
      waiting: [{uso-mip-2: [on], extractors: [on]}]}}
  mbko-2: {type: uvk-cut-off, part: mbko-2, title: МБКО 2, rules: {
      on: [{mvu-2: [on], sbs-program-2: [clear, cured], dip: [clear, cured], mbko-2: [on]},
           {mvu-2: [on], sbs-program-2: [clear, cured], dip: [clear, cured], start: [pressed]},
           {mvu-2: [on], sbs-program-2: [clear, cured], dip: [clear, cured], cold: [on]}],
      tripped: [{uso-mip-2: [on]}]}}

  # УСО, channel 3
  uso-feed-3: {type: uvk-feed, part: uso-feed-3, title: Внешнее питание МИП 3 шкафа УСО,
      rules: {on: [{uso-supply: [on]}]}}
  uso-mip-3: {type: uvk-power, part: uso-mip-3, title: МИП 3 шкафа УСО, rules: {on: [{uso-feed-3: [on]}]}}
  sbs-3: {type: uvk-communicator, part: sbs-3, title: СБС 3, rules: {
      waiting: [{uso-mip-3: [on], sbs-loaded-3: [off]}],
      unlinked: [{uso-mip-3: [on], io: [lost]}],
      on: [{uso-mip-3: [on]}]}}
  sbs-loaded-3: {type: logic, part: sbs-3, title: СБС 3 загрузился, pick_seconds: 180,
      rules: {on: [{uso-mip-3: [on], sbs-program-3: [clear, rebooted, cured]}]}}
  sbs-program-3: {type: uvk-upset, part: sbs-3, title: Работа СБС 3, rules: {
      rebooted: [{sbs-program-3: [active], sbs-loaded-3: [off]}],
      cured: [{sbs-3: [on], start: [pressed]}, {cold: [on]}]}}
  channel-3: {type: logic, part: system, title: Канал 3 от СЦПУ до СБС,
      rules: {on: [{cpu-3: [on, unlinked], link-3: [on], sbs-3: [on, unlinked, port], jammed: [off]}]}}
  msi-3: {type: uvk-io, part: msi-3, title: МСИ 3, rules: {
      alarm: [{uso-mip-3: [on], inputs: [broken, shorted]}],
      doubt: [{uso-mip-3: [on], sbs-3: [on, port], cross: [broken]}],
      on: [{uso-mip-3: [on], sbs-3: [on, port]}],
      waiting: [{uso-mip-3: [on]}]}}
  mvu-3: {type: uvk-io, part: mvu-3, title: МВУ 3, rules: {
      alarm: [{uso-mip-3: [on], extractors: [on], outputs: [broken, shorted]},
              {uso-mip-3: [on], extractors: [on], mvu-triad: [active]}],
      on: [{uso-mip-3: [on], extractors: [on], sbs-3: [on, port]}],
      waiting: [{uso-mip-3: [on], extractors: [on]}]}}
  mbko-3: {type: uvk-cut-off, part: mbko-3, title: МБКО 3, rules: {
      on: [{mvu-3: [on], sbs-program-3: [clear, cured], dip: [clear, cured], mbko-3: [on]},
           {mvu-3: [on], sbs-program-3: [clear, cured], dip: [clear, cured], start: [pressed]},
           {mvu-3: [on], sbs-program-3: [clear, cured], dip: [clear, cured], cold: [on]}],
      tripped: [{uso-mip-3: [on]}]}}

  # What the channels of УСО share
  cross: {type: uvk-line, part: cross, title: Монтаж в кроссовом шкафу}
  inputs: {type: uvk-interface, part: inputs, title: Контрольные цепи РКИ}
  outputs: {type: uvk-interface, part: outputs, title: Цепи управления РКИ}
  mvu-triad: {type: uvk-upset, part: mvu-triad, title: Триада МВУ в целом,
      rules: {cured: [{extractors: [off]}, {uso-supply: [off]}]}}
  dip: {type: uvk-upset, part: dip, title: Питание МБКО, rules: {cured: [{start: [pressed]}, {cold: [on]}]}}

  # Two out of three, and the duty officer's letters
  jammed: {type: logic, part: system, title: Нет обмена между СБС,
      rules: {on: [{sbs-1: [jams]}, {sbs-2: [jams]}, {sbs-3: [jams]}]}}
  cpus: {type: uvk-vote, part: system, title: Исправные СЦПУ, uses: {first: cpu-1, second: cpu-2, third: cpu-3},
      closed: [on, unlinked]}
  io: {type: uvk-vote, part: system, title: Каналы связи с УСО,
      uses: {first: channel-1, second: channel-2, third: channel-3}, closed: [on]}
  sbss: {type: uvk-vote, part: system, title: Работающие СБС, uses: {first: sbs-1, second: sbs-2, third: sbs-3},
      closed: [on, unlinked, port]}
  msis: {type: uvk-vote, part: system, title: Исправные МСИ, uses: {first: msi-1, second: msi-2, third: msi-3},
      closed: [on, doubt]}
  mbkos: {type: uvk-vote, part: system, title: Включённые МБКО, uses: {first: mbko-1, second: mbko-2, third: mbko-3},
      closed: [on]}
  letter-cpu: {type: logic, part: system, title: Буква «Ц», rests: red,
      rules: {normal: [{cpus: [three]}], yellow: [{cpus: [two]}]}}
  letter-links: {type: logic, part: system, title: Буква «С», rests: red, rules: {
      normal: [{link-1: [on], sbs-1: [on], link-2: [on], sbs-2: [on], link-3: [on], sbs-3: [on]}],
      yellow: [{io: [three, two]}]}}
  letter-inputs: {type: logic, part: system, title: Буква «К», rests: red,
      rules: {normal: [{msi-1: [on], msi-2: [on], msi-3: [on]}], yellow: [{msis: [three, two]}]}}
  letter-outputs: {type: logic, part: system, title: Буква «У», rests: red,
      rules: {normal: [{mbkos: [three]}], yellow: [{mbkos: [two]}]}}
  running: {type: logic, part: system, title: Станцией можно управлять,
      rules: {on: [{io: [three, two], msis: [three, two], mbkos: [three, two]}]}}

indicators:
  letter-cpu:
    title: "РМ ДСП: буква «Ц»"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      red: {text: "красная: «ЦПУ не работает, система остановлена»", when: {letter-cpu: [red]}}
      yellow: {text: "мигает жёлтым: «ЦПУ работает без резерва»", when: {letter-cpu: [yellow]}}
      normal: {text: отказа не показывает}
  letter-links:
    title: "РМ ДСП: буква «С»"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      red: {text: "красная: «СВВ не работает»", when: {letter-links: [red]}}
      yellow: {text: "жёлтая: «СВВ работает без резерва»", when: {letter-links: [yellow]}}
      normal: {text: отказа не показывает}
  letter-inputs:
    title: "РМ ДСП: буква «К»"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      red: {text: "красная: «Отключена группа цепей контроля»", when: {letter-inputs: [red]}}
      yellow: {text: "жёлтая: «Потеря резерва цепей контроля»", when: {letter-inputs: [yellow]}}
      normal: {text: отказа не показывает}
  letter-outputs:
    title: "РМ ДСП: буква «У»"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      red: {text: "красная: «Отключена группа цепей управления»", when: {letter-outputs: [red]}}
      yellow: {text: "жёлтая: «Потеря резерва цепей управления»", when: {letter-outputs: [yellow]}}
      normal: {text: отказа не показывает}
  arm-links:
    title: "АРМ ШН: связи"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      all: {text: связи УСО с ЦПУ красные, when: {io: [lost]}}
      channel-1: {text: "все связи СБС 1 красные, модулей его канала не видно", when: {sbs-1: [off, waiting, dead]}}
      channel-2: {text: "все связи СБС 2 красные, модулей его канала не видно", when: {sbs-2: [off, waiting, dead]}}
      channel-3: {text: "все связи СБС 3 красные, модулей его канала не видно", when: {sbs-3: [off, waiting, dead]}}
      line-1: {text: связь СЦПУ 1 с СБС 1 красная, when: {link-1: [off]}}
      line-2: {text: связь СЦПУ 2 с СБС 2 красная, when: {link-2: [off]}}
      line-3: {text: связь СЦПУ 3 с СБС 3 красная, when: {link-3: [off]}}
      between-1: {text: связи СБС 1 с соседними СБС красные, when: {sbs-1: [port]}}
      between-2: {text: связи СБС 2 с соседними СБС красные, when: {sbs-2: [port]}}
      between-3: {text: связи СБС 3 с соседними СБС красные, when: {sbs-3: [port]}}
      normal: {text: красных связей нет}
  arm-inputs:
    title: "АРМ ШН: триада МСИ"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      hidden: {text: модули УСО не отображаются, when: {io: [lost]}}
      all-red: {text: все три красные, when: {msi-1: [alarm], msi-2: [alarm], msi-3: [alarm]}}
      all-yellow: {text: все три жёлтые, when: {msi-1: [doubt], msi-2: [doubt], msi-3: [doubt]}}
      red-1: {text: "МСИ 1 красный, два других жёлтые", when: {msi-1: [dead]}}
      red-2: {text: "МСИ 2 красный, два других жёлтые", when: {msi-2: [dead]}}
      red-3: {text: "МСИ 3 красный, два других жёлтые", when: {msi-3: [dead]}}
      absent: {text: "одного не видно, два других жёлтые", when: {msis: [two]}}
      normal: {text: отказов нет}
  arm-outputs:
    title: "АРМ ШН: МВУ и МБКО"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      hidden: {text: модули УСО не отображаются, when: {io: [lost]}}
      triad: {text: все три МВУ красные, when: {mvu-1: [alarm], mvu-2: [alarm], mvu-3: [alarm]}}
      mvu-1: {text: "МВУ 1 красный, триада МБКО жёлтая", when: {mvu-1: [dead]}}
      mvu-2: {text: "МВУ 2 красный, триада МБКО жёлтая", when: {mvu-2: [dead]}}
      mvu-3: {text: "МВУ 3 красный, триада МБКО жёлтая", when: {mvu-3: [dead]}}
      mbko-1: {text: МБКО 1 красный, when: {mbko-1: [dead]}}
      mbko-2: {text: МБКО 2 красный, when: {mbko-2: [dead]}}
      mbko-3: {text: МБКО 3 красный, when: {mbko-3: [dead]}}
      all-off: {text: все МБКО жёлтые, when: {mbko-1: [tripped], mbko-2: [tripped], mbko-3: [tripped]}}
      absent-1: {text: модулей канала 1 не видно, when: {sbs-1: [off, waiting, dead]}}
      absent-2: {text: модулей канала 2 не видно, when: {sbs-2: [off, waiting, dead]}}
      absent-3: {text: модулей канала 3 не видно, when: {sbs-3: [off, waiting, dead]}}
      off-1: {text: МБКО канала 1 жёлтый, when: {mbko-1: [tripped]}}
      off-2: {text: МБКО канала 2 жёлтый, when: {mbko-2: [tripped]}}
      off-3: {text: МБКО канала 3 жёлтый, when: {mbko-3: [tripped]}}
      normal: {text: отказов нет}
  data-inputs:
    title: "ОД МКИ/МУИ: каналы контроля"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      hidden: {text: данных нет, when: {io: [lost]}}
      broken: {text: есть красный канал с «+0», when: {inputs: [broken]}}
      cross: {text: есть красный канал с «+0», when: {cross: [broken]}}
      shorted: {text: есть красный канал с «+1», when: {inputs: [shorted]}}
      normal: {text: красных каналов нет}
  data-outputs:
    title: "ОД МКИ/МУИ: каналы управления"
    signs:
      blank: {text: экран погас, when: {ups: [off]}}
      hidden: {text: данных нет, when: {io: [lost]}}
      broken: {text: есть красный канал с «+0», when: {outputs: [broken]}}
      shorted: {text: есть красный канал с «+1», when: {outputs: [shorted]}}
      normal: {text: красных каналов нет}
  cpu-roof:
    title: "Шкаф ЦПУ: непрерывный индикатор"
    signs:
      dark: {text: не горит, when: {cpus: [lost]}}
      steady: {text: горит ровным зелёным, when: {cpu-1: [on], cpu-2: [on], cpu-3: [on]}}
      blinks: {text: мигает}
  cpu-leds:
    title: "Шкаф ЦПУ: светодиоды СЦПУ"
    signs:
      all-dark: {text: не горят на всех трёх, when: {cpu-1: [off], cpu-2: [off], cpu-3: [off]}}
      all: {text: на всех трёх перемигиваются зелёный и красный,
          when: {cpu-1: [waiting, unlinked, dead], cpu-2: [waiting, unlinked, dead], cpu-3: [waiting, unlinked, dead]}}
      blinks-1: {text: "СЦПУ 1: перемигиваются зелёный и красный", when: {cpu-1: [waiting, unlinked, dead]}}
      blinks-2: {text: "СЦПУ 2: перемигиваются зелёный и красный", when: {cpu-2: [waiting, unlinked, dead]}}
      blinks-3: {text: "СЦПУ 3: перемигиваются зелёный и красный", when: {cpu-3: [waiting, unlinked, dead]}}
      dark-1: {text: "СЦПУ 1: не горят", when: {cpu-1: [off]}}
      dark-2: {text: "СЦПУ 2: не горят", when: {cpu-2: [off]}}
      dark-3: {text: "СЦПУ 3: не горят", when: {cpu-3: [off]}}
      normal: {text: на всех горит зелёный}
  cpu-mips:
    title: "Шкаф ЦПУ: светодиоды МИП"
    signs:
      all-dark: {text: не горят на всех трёх, when: {cpu-mip-1: [off], cpu-mip-2: [off], cpu-mip-3: [off]}}
      dark-1: {text: "МИП 1: не горят", when: {cpu-mip-1: [off, dark]}}
      dark-2: {text: "МИП 2: не горят", when: {cpu-mip-2: [off, dark]}}
      dark-3: {text: "МИП 3: не горят", when: {cpu-mip-3: [off, dark]}}
      red-1: {text: "МИП 1: горит красный", when: {cpu-mip-1: [dead]}}
      red-2: {text: "МИП 2: горит красный", when: {cpu-mip-2: [dead]}}
      red-3: {text: "МИП 3: горит красный", when: {cpu-mip-3: [dead]}}
      normal: {text: на всех горит зелёный}
  cpu-feeds:
    title: "Шкаф ЦПУ: вольтметр на входах МИП"
    signs:
      none: {text: напряжения нет на всех трёх, when: {cpu-supply: [off]}}
      none-1: {text: "МИП 1: напряжения нет", when: {cpu-feed-1: [off]}}
      none-2: {text: "МИП 2: напряжения нет", when: {cpu-feed-2: [off]}}
      none-3: {text: "МИП 3: напряжения нет", when: {cpu-feed-3: [off]}}
      normal: {text: напряжение есть на всех}
  converters:
    title: Преобразователи MOXA
    signs:
      near-1: {text: "канал 1, у ЦПУ: не мигают ни FiberTx, ни FiberRx", when: {near-1: [dead, off]}}
      near-2: {text: "канал 2, у ЦПУ: не мигают ни FiberTx, ни FiberRx", when: {near-2: [dead, off]}}
      near-3: {text: "канал 3, у ЦПУ: не мигают ни FiberTx, ни FiberRx", when: {near-3: [dead, off]}}
      far-1: {text: "канал 1, у УСО: не мигают ни FiberTx, ни FiberRx", when: {far-1: [dead, off]}}
      far-2: {text: "канал 2, у УСО: не мигают ни FiberTx, ни FiberRx", when: {far-2: [dead, off]}}
      far-3: {text: "канал 3, у УСО: не мигают ни FiberTx, ни FiberRx", when: {far-3: [dead, off]}}
      all: {text: во всех каналах мигает только FiberTx,
          when: {near-1: [unheard], near-2: [unheard], near-3: [unheard]}}
      line-1: {text: "канал 1: с обеих сторон мигает только FiberTx", when: {near-1: [unheard]}}
      line-2: {text: "канал 2: с обеих сторон мигает только FiberTx", when: {near-2: [unheard]}}
      line-3: {text: "канал 3: с обеих сторон мигает только FiberTx", when: {near-3: [unheard]}}
      normal: {text: на всех мигают FiberTx и FiberRx}
  uso-roof:
    title: "Шкаф УСО: непрерывный индикатор"
    signs:
      dark: {text: не горит, when: {uso-supply: [off]}}
      steady: {text: горит ровным зелёным,
          when: {sbs-1: [on], msi-1: [on], sbs-2: [on], msi-2: [on], sbs-3: [on], msi-3: [on], mbkos: [three]}}
      blinks: {text: мигает}
  uso-mips:
    title: "Шкаф УСО: светодиоды МИП"
    signs:
      all-dark: {text: не горят на всех трёх, when: {uso-mip-1: [off], uso-mip-2: [off], uso-mip-3: [off]}}
      dark-1: {text: "МИП 1: не горят", when: {uso-mip-1: [off, dark]}}
      dark-2: {text: "МИП 2: не горят", when: {uso-mip-2: [off, dark]}}
      dark-3: {text: "МИП 3: не горят", when: {uso-mip-3: [off, dark]}}
      red-1: {text: "МИП 1: горит красный", when: {uso-mip-1: [dead]}}
      red-2: {text: "МИП 2: горит красный", when: {uso-mip-2: [dead]}}
      red-3: {text: "МИП 3: горит красный", when: {uso-mip-3: [dead]}}
      normal: {text: на всех горит зелёный}
  uso-feeds:
    title: "Шкаф УСО: вольтметр на входах МИП"
    signs:
      none: {text: напряжения нет на всех трёх, when: {uso-supply: [off]}}
      none-1: {text: "МИП 1: напряжения нет", when: {uso-feed-1: [off]}}
      none-2: {text: "МИП 2: напряжения нет", when: {uso-feed-2: [off]}}
      none-3: {text: "МИП 3: напряжения нет", when: {uso-feed-3: [off]}}
      normal: {text: напряжение есть на всех}
  sbs-leds:
    title: "Шкаф УСО: светодиоды СБС"
    signs:
      all-dark: {text: не горят на всех трёх, when: {sbs-1: [off], sbs-2: [off], sbs-3: [off]}}
      all: {text: на всех трёх перемигиваются зелёный и красный,
          when: {sbs-1: [waiting, unlinked, jams], sbs-2: [waiting, unlinked, jams], sbs-3: [waiting, unlinked, jams]}}
      red-1: {text: "СБС 1: горит красный, «Тест» не мигает", when: {sbs-1: [dead]}}
      red-2: {text: "СБС 2: горит красный, «Тест» не мигает", when: {sbs-2: [dead]}}
      red-3: {text: "СБС 3: горит красный, «Тест» не мигает", when: {sbs-3: [dead]}}
      dark-1: {text: "СБС 1: не горят", when: {sbs-1: [off]}}
      dark-2: {text: "СБС 2: не горят", when: {sbs-2: [off]}}
      dark-3: {text: "СБС 3: не горят", when: {sbs-3: [off]}}
      blinks-1: {text: "СБС 1: перемигиваются зелёный и красный", when: {sbs-1: [waiting, unlinked, jams]}}
      blinks-2: {text: "СБС 2: перемигиваются зелёный и красный", when: {sbs-2: [waiting, unlinked, jams]}}
      blinks-3: {text: "СБС 3: перемигиваются зелёный и красный", when: {sbs-3: [waiting, unlinked, jams]}}
      port-1: {text: "СБС 1: «Левый» и «Правый» мигают не так, как на других", when: {sbs-1: [port]}}
      port-2: {text: "СБС 2: «Левый» и «Правый» мигают не так, как на других", when: {sbs-2: [port]}}
      port-3: {text: "СБС 3: «Левый» и «Правый» мигают не так, как на других", when: {sbs-3: [port]}}
      normal: {text: "на всех горит зелёный, жёлтые мигают одинаково"}
  msi-leds:
    title: "Шкаф УСО: светодиоды МСИ"
    signs:
      all-dark: {text: не горят на всех трёх, when: {msi-1: [off], msi-2: [off], msi-3: [off]}}
      all-red: {text: на всех трёх горит красный,
          when: {msi-1: [alarm, dead], msi-2: [alarm, dead], msi-3: [alarm, dead]}}
      all: {text: на всех трёх перемигиваются зелёный и красный,
          when: {msi-1: [waiting, doubt], msi-2: [waiting, doubt], msi-3: [waiting, doubt]}}
      red-1: {text: "МСИ 1: горит красный", when: {msi-1: [alarm, dead]}}
      red-2: {text: "МСИ 2: горит красный", when: {msi-2: [alarm, dead]}}
      red-3: {text: "МСИ 3: горит красный", when: {msi-3: [alarm, dead]}}
      dark-1: {text: "МСИ 1: не горят", when: {msi-1: [off]}}
      dark-2: {text: "МСИ 2: не горят", when: {msi-2: [off]}}
      dark-3: {text: "МСИ 3: не горят", when: {msi-3: [off]}}
      blinks-1: {text: "МСИ 1: перемигиваются зелёный и красный", when: {msi-1: [waiting, doubt]}}
      blinks-2: {text: "МСИ 2: перемигиваются зелёный и красный", when: {msi-2: [waiting, doubt]}}
      blinks-3: {text: "МСИ 3: перемигиваются зелёный и красный", when: {msi-3: [waiting, doubt]}}
      normal: {text: на всех горит зелёный}
  mvu-leds:
    title: "Шкаф УСО: светодиоды МВУ"
    signs:
      all-dark: {text: не горят на всех трёх, when: {mvu-1: [off], mvu-2: [off], mvu-3: [off]}}
      all-red: {text: на всех трёх горит красный,
          when: {mvu-1: [alarm, dead], mvu-2: [alarm, dead], mvu-3: [alarm, dead]}}
      all: {text: на всех трёх перемигиваются зелёный и красный,
          when: {mvu-1: [waiting], mvu-2: [waiting], mvu-3: [waiting]}}
      red-1: {text: "МВУ 1: горит красный", when: {mvu-1: [alarm, dead]}}
      red-2: {text: "МВУ 2: горит красный", when: {mvu-2: [alarm, dead]}}
      red-3: {text: "МВУ 3: горит красный", when: {mvu-3: [alarm, dead]}}
      dark-1: {text: "МВУ 1: не горят", when: {mvu-1: [off]}}
      dark-2: {text: "МВУ 2: не горят", when: {mvu-2: [off]}}
      dark-3: {text: "МВУ 3: не горят", when: {mvu-3: [off]}}
      blinks-1: {text: "МВУ 1: перемигиваются зелёный и красный", when: {mvu-1: [waiting]}}
      blinks-2: {text: "МВУ 2: перемигиваются зелёный и красный", when: {mvu-2: [waiting]}}
      blinks-3: {text: "МВУ 3: перемигиваются зелёный и красный", when: {mvu-3: [waiting]}}
      normal: {text: на всех горит зелёный}
  mbko-leds:
    title: "Шкаф УСО: светодиоды МБКО"
    signs:
      all-dark: {text: не горят на всех трёх, when: {mbko-1: [off], mbko-2: [off], mbko-3: [off]}}
      all-red: {text: на всех трёх горит красный,
          when: {mbko-1: [tripped, dead], mbko-2: [tripped, dead], mbko-3: [tripped, dead]}}
      red-1: {text: "МБКО 1: горит красный", when: {mbko-1: [tripped, dead]}}
      red-2: {text: "МБКО 2: горит красный", when: {mbko-2: [tripped, dead]}}
      red-3: {text: "МБКО 3: горит красный", when: {mbko-3: [tripped, dead]}}
      dark-1: {text: "МБКО 1: не горят", when: {mbko-1: [off]}}
      dark-2: {text: "МБКО 2: не горят", when: {mbko-2: [off]}}
      dark-3: {text: "МБКО 3: не горят", when: {mbko-3: [off]}}
      normal: {text: на всех горит зелёный}
  ups:
    title: Дисплей УБП
    signs:
      line: {text: "нагрузка от инвертора, сеть есть", when: {ups: [line]}}
      battery: {text: нагрузка от батареи, when: {ups: [battery]}}
      off: {text: нагрузка обесточена}

trials:
  stopped: {title: "Проверить, работает ли ЦПУ", expect: {letter-cpu: [normal, yellow]},
      complaint: "Горят красные «Ц», «С», «К», «У». Система остановлена."}
  cut-off: {title: "Проверить, есть ли связь с УСО", expect: {letter-links: [normal, yellow]},
      complaint: "Горят красные «С», «К», «У». Станция не управляется."}
  no-inputs: {title: "Проверить, работают ли цепи контроля", expect: {letter-inputs: [normal, yellow]},
      complaint: Горит красная «К». Отключена группа цепей контроля.}
  no-outputs: {title: "Проверить, работают ли цепи управления", expect: {letter-outputs: [normal, yellow]},
      complaint: Горит красная «У». Отключена группа цепей управления.}
  cpu: {title: "Проверить, есть ли резерв ЦПУ", expect: {letter-cpu: [normal]},
      complaint: Мигает жёлтая «Ц». ЦПУ без резерва.}
  channel: {title: "Проверить, работают ли все каналы УСО", expect: {sbss: [three]},
      complaint: "Горят жёлтые «С», «К», «У»."}
  link: {title: "Проверить, есть ли резерв связи", expect: {letter-links: [normal]},
      complaint: Горит жёлтая «С». СВВ работает без резерва.}
  input: {title: "Проверить, есть ли резерв цепей контроля", expect: {letter-inputs: [normal]},
      complaint: Горит жёлтая «К». Потеря резерва цепей контроля.}
  output: {title: "Проверить, есть ли резерв цепей управления", expect: {letter-outputs: [normal]},
      complaint: Горит жёлтая «У». Потеря резерва цепей управления.}
