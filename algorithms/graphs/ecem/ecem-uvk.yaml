id: ecem-uvk
title: "ЭЦ-ЕМ: буквы Ц, С, К, У"
family: ecem
covers: [ecem.uvk]
provenance: manual
about: "Следует разделам 10.3, 10.3.1 и 10.3.2: от буквы на РМ ДСП к шкафу и модулю. Диаграммы 10.4.1 в нашем экземпляре Сборника нет, поэтому порядок проверок взят из текста, а добавленные шаги помечены. В минимальный ЗИП УВК РА, кроме модулей, названных у причин, входят две фильтрующие прокладки."
order: 10
symptoms:
  - На РМ ДСП жёлтая буква Ц, С, К или У
  - На РМ ДСП красные буквы, станция или часть объектов не управляется
  - Индикатор на шкафу ЦПУ или УСО мигает или погас
keywords: [УВК РА, ЦПУ без резерва, СВВ работает без резерва, СВВ не работает, система остановлена, потеря резерва цепей контроля, потеря резерва цепей управления, отключена группа цепей, СЦПУ, СБС, МСИ, МВУ, МБКО, МИП]
circuit: ecem-uvk
retest: Убедитесь, что на РМ ДСП нет жёлтых и красных букв, а индикаторы на шкафах горят ровным зелёным. Выключившиеся МБКО включите кнопкой.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: ecem-uvk-permission, next: letters}
  letters:
    kind: ask
    text: Посмотрите на окно состояния УВК на РМ ДСП. Какие буквы горят?
    detail: "Сверьтесь с сообщением. «ЦПУ работает без резерва» — жёлтая «Ц». «СВВ работает без резерва» — жёлтая «С», одна или с «К» и «У». «Потеря резерва цепей» контроля или управления — жёлтая «К» или «У», а «Отключена группа цепей» — красная. «СВВ не работает» — три красные, «ЦПУ не работает, система остановлена» — четыре. «Неисправность охлаждения ЦПУ» не используется."
    why: Буква называет часть комплекса. Жёлтая означает потерю резерва, красная — потерю работы.
    source: 10.3, 10.3.1.1
    place: workstation
    minutes: 0.5
    probe: {watch: complaint}
    answers:
      cpu: {text: Мигает жёлтая «Ц», next: cpu, when: [cpu]}
      link: {text: Жёлтая «С», next: link, when: [link]}
      channel: {text: "Жёлтые «С», «К», «У»", next: channel, when: [channel]}
      input: {text: Жёлтая «К», next: input, when: [input]}
      output: {text: Жёлтая «У», next: output, when: [output]}
      no-inputs: {text: Красная «К», next: no-inputs, when: [no-inputs]}
      no-outputs: {text: Красная «У», next: no-outputs, when: [no-outputs]}
      cut-off: {text: "Красные «С», «К», «У»", next: cut-off, when: [cut-off]}
      stopped: {text: "Красные «Ц», «С», «К», «У»", next: stopped, when: [stopped]}
      none: {text: Таких букв нет, next: other}
    cannot: cabinets
  cpu: {kind: call, graph: ecem-uvk-cpu, at: supply}
  stopped: {kind: call, graph: ecem-uvk-cpu, at: stopped}
  link: {kind: call, graph: ecem-uvk-links, at: which-link}
  channel: {kind: call, graph: ecem-uvk-links, at: supply}
  cut-off: {kind: call, graph: ecem-uvk-links, at: cpu-state}
  input: {kind: call, graph: ecem-uvk-inputs, at: yellow}
  no-inputs: {kind: call, graph: ecem-uvk-inputs, at: red}
  output: {kind: call, graph: ecem-uvk-outputs, at: yellow}
  no-outputs: {kind: call, graph: ecem-uvk-outputs, at: red}
  other:
    kind: ask
    text: Что ещё показывает РМ ДСП?
    why: Связь с рабочим местом и питающая установка имеют свою индикацию.
    source: 10.3.1.1, 10.3.1.4
    place: workstation
    minutes: 0.5
    answers:
      link: {text: "Нет связи с УВК по линии А, В или по обеим", next: workstation}
      power: {text: Аварию питающей установки, next: power}
      nothing: {text: Ничего, next: cabinets}
  workstation: {kind: call, graph: ecem-workstation, at: permit-link, next: cabinets}
  power: {kind: call, graph: ecem-power-alarm, next: cabinets}
  cabinets:
    kind: ask
    text: Посмотрите на индикаторы наверху шкафов ЦПУ и УСО. Откройте тот, где индикатор мигает или погас. Какой модуль показывает отказ?
    detail: "То же видно на АРМ ШН: красный модуль неисправен, жёлтый работает без резерва, чёрного нет на месте или он без питания. Красная линия или стрелка — нет связи."
    why: На исправном шкафу индикатор горит ровным зелёным. Красный светодиод на субблоке означает его отказ.
    source: 10.3, 10.3.1.2, 10.3.1.3
    place: computer-room
    minutes: 2
    answers:
      cpu: {text: СЦПУ или МИП в шкафу ЦПУ, next: cpu}
      channel: {text: СБС или МИП в шкафу УСО, next: channel}
      input: {text: МСИ, next: input}
      output: {text: МВУ или МБКО, next: output}
      all: {text: Модули всех каналов УСО, next: cut-off}
      none: {text: Никакой, next: archive}
  archive:
    kind: escalate
    text: "Сейчас отказ не виден. Найдите его в архиве АРМ ШН: там он записан с точностью до модуля или субблока."
    source: "10.3"
    tell: Время, буквы и сообщения на РМ ДСП, записи архива АРМ ШН.
    who: Старший электромеханик
