id: ecem-uvk-links
title: "ЭЦ-ЕМ: линии связи и субблоки СБС"
family: ecem
provenance: manual
about: "Часть алгоритма «ЭЦ-ЕМ: буквы Ц, С, К, У». Следует разделам 10.3.2.2–10.3.2.4. Как по FiberTx и FiberRx отличить преобразователь от линии, Сборник не говорит: это восстановлено."
order: 91
circuit: ecem-uvk
retest: Убедитесь, что на РМ ДСП нет жёлтых и красных букв, а индикаторы на шкафах горят ровным зелёным. Выключившиеся МБКО включите кнопкой.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: ecem-uvk-permission, next: letters}
  letters:
    kind: ask
    text: Какие буквы горят на РМ ДСП?
    why: Одна «С» означает потерю связи, три жёлтые — канала УСО, три красные — всего УСО.
    source: 10.3.1.1
    place: workstation
    minutes: 0.5
    answers:
      link: {text: Жёлтая «С», next: which-link}
      channel: {text: "Жёлтые «С», «К», «У»", next: supply}
      cut-off: {text: "Красные «С», «К», «У»", next: cpu-state}
  which-link:
    kind: ask
    text: Посмотрите на АРМ ШН, какая связь окрашена красным.
    why: Так линия до шкафа ЦПУ отделяется от связей внутри шкафа УСО.
    source: 10.3.2.2
    place: workstation
    minutes: 0.5
    probe: {watch: arm-links}
    answers:
      line: {text: Между СЦПУ и СБС, next: converters, when: [line-1, line-2, line-3]}
      between: {text: Одна или обе между СБС и соседними каналами, next: recover,
          when: [between-1, between-2, between-3]}
    cannot: link-leds
  link-leds:
    kind: ask
    text: Сравните светодиоды трёх СЦПУ и трёх СБС.
    why: Потерявший связь субблок мигает не так, как соседние.
    source: 10.3.2.2
    place: computer-room
    minutes: 1
    answers:
      line: {text: На СЦПУ попеременно горят зелёный и красный, next: converters}
      between: {text: На СБС «Левый» или «Правый» мигает иначе либо не мигает «Приём» или «Передача», next: recover}
  converters:
    kind: ask
    text: Посмотрите на светодиоды FiberTx и FiberRx преобразователей TCF-142-S MOXA на обоих концах этой линии.
    why: У исправного преобразователя мигают оба. При обрыве линии он передаёт, но ничего не принимает.
    source: 10.3.2.2
    reconstructed: true
    place: computer-room
    minutes: 0.5
    probe: {watch: converters}
    answers:
      near: {text: На преобразователе у ЦПУ не мигают оба, next: near, when: [near-1, near-2, near-3]}
      far: {text: На преобразователе у УСО не мигают оба, next: far, when: [far-1, far-2, far-3]}
      sound: {text: Мигают оба или только FiberTx, next: line, when: [line-1, line-2, line-3, normal]}
      copper: {text: "ВОЛС нет, связь по кабелю", next: line}
  recover:
    kind: act
    text: "Подождите около 3 минут: после сбоя СБС восстанавливается сам."
    source: 10.3.2.2
    place: computer-room
    who: ШН
    minutes: 3
    wait_seconds: 180
    next: recovered
  recovered:
    kind: ask
    text: Сравните светодиоды «Левый», «Правый», «Приём» и «Передача» на трёх СБС.
    why: Если за это время связь не вернулась, субблок неисправен.
    source: 10.3.2.2
    place: computer-room
    minutes: 0.5
    probe: {watch: sbs-leds}
    answers:
      same: {text: "Мигают одинаково, буква погасла", next: glitch, when: [normal]}
      differ: {text: На одном мигают иначе или не мигают, next: port}

  supply:
    kind: ask
    text: Посмотрите на светодиоды модулей МИП в шкафу УСО.
    why: У каждого канала свой МИП. Без него канал молчит, даже если его модули исправны.
    source: 10.3.2.3
    place: computer-room
    minutes: 0.5
    probe: {watch: uso-mips}
    answers:
      normal: {text: "На всех трёх горят одинаково, как обычно", next: reboot, when: [normal]}
      dark: {text: "На одном не горят ни зелёный, ни красный", next: feed, when: [dark-1, dark-2, dark-3]}
      red: {text: На одном горит только красный, next: mip, when: [red-1, red-2, red-3]}
      all: {text: Не горят на всех, next: no-supply, when: [all-dark]}
  feed:
    kind: ask
    text: Проверьте вольтметром внешнее питание на входе этого МИП.
    why: Погасший МИП либо не получает питания, либо отказал.
    caution: На входе МИП может быть опасное напряжение.
    source: 10.3.2.3
    place: computer-room
    instrument: Мультиметр
    minutes: 1
    probe: {watch: uso-feeds}
    answers:
      absent: {text: Напряжения нет, next: no-feed, when: [none-1, none-2, none-3, none]}
      present: {text: "Есть, как на соседних", next: mip}
  reboot:
    kind: act
    text: "Подождите 3 минуты: СБС может перезагружаться."
    detail: При перезагрузке на нём перемигиваются зелёный и красный, а на МСИ и МВУ его канала горит красный или идёт такое же перемигивание. На АРМ ШН связи этого СБС красные, модулей канала не видно.
    source: 10.3.2.3
    place: computer-room
    who: ШН
    minutes: 3
    wait_seconds: 180
    next: rebooted
  rebooted:
    kind: ask
    text: Посмотрите на СБС этого канала.
    why: Исправный субблок за это время выходит в рабочий режим.
    source: 10.3.2.3
    place: computer-room
    minutes: 0.5
    probe: {watch: sbs-leds}
    answers:
      first: {text: "Работает, сбой был впервые", next: self-reboot, when: [normal]}
      again: {text: "Работает, но сбой повторяется", next: sbs}
      dead: {text: "Горит красный, не мигает «Тест» или перемигивание не кончилось", next: sbs,
          when: [red-1, red-2, red-3, blinks-1, blinks-2, blinks-3]}

  cpu-state:
    kind: ask
    text: Посмотрите на индикатор непрерывной работы шкафа ЦПУ и на его субблоки.
    detail: На АРМ ШН связи УСО с ЦПУ красные, а модули УСО не отображаются.
    why: УСО остаётся без связи и тогда, когда не работает само ЦПУ.
    source: 10.3.2.4
    place: computer-room
    minutes: 0.5
    probe: {watch: cpu-roof}
    answers:
      works: {text: "Индикатор горит или мигает, СЦПУ под питанием", next: uso-state, when: [steady, blinks]}
      dark: {text: Индикатор погас, next: cpu, when: [dark]}
  cpu: {kind: call, graph: ecem-uvk-cpu, at: stopped, next: uso-state}
  uso-state:
    kind: ask
    text: Посмотрите на модули в шкафу УСО.
    why: Без связи они мигают красным и зелёным во всех каналах, а без питания гаснут.
    source: 10.3.2.4
    reconstructed: true
    place: computer-room
    minutes: 0.5
    probe: {watch: uso-mips}
    answers:
      blinking: {text: Мигают красным и зелёным, next: cables, when: [normal]}
      some: {text: Погасли в одном или двух каналах, next: supply,
          when: [dark-1, dark-2, dark-3, red-1, red-2, red-3]}
      dark: {text: "Погасли все, и МИП тоже", next: no-supply, when: [all-dark]}
  cables:
    kind: ask
    text: Проверьте, целы ли и подсоединены ли кабели связи между шкафами УСО и ЦПУ.
    why: Красные буквы означают потерю не менее двух связей из трёх.
    source: 10.3.2.4
    place: computer-room
    minutes: 1
    probe: {look: plugs}
    answers:
      loose: {text: Кабель отсоединён или повреждён, next: plugs, when: [loose]}
      sound: {text: Целы и подсоединены, next: all-converters}
  all-converters:
    kind: ask
    text: Посмотрите на светодиоды FiberTx и FiberRx преобразователей TCF-142-S MOXA на обоих концах каждой линии.
    why: Если все линии живы, связи нет между самими СБС.
    source: 10.3.2.4
    reconstructed: true
    place: computer-room
    minutes: 0.5
    probe: {watch: converters}
    answers:
      near: {text: На преобразователе у ЦПУ не мигают оба, next: near, when: [near-1, near-2, near-3]}
      far: {text: На преобразователе у УСО не мигают оба, next: far, when: [far-1, far-2, far-3]}
      deaf: {text: Мигает только FiberTx, next: trunk, when: [all, line-1, line-2, line-3]}
      sound: {text: На всех мигают оба, next: each-sbs, when: [normal]}
      copper: {text: "ВОЛС нет, связь по кабелю", next: each-sbs}

  near:
    kind: cause
    text: Неисправен преобразователь TCF-142-S MOXA у шкафа ЦПУ
    source: 10.3.2.2, 10.3.2.4
    remedy: Замените преобразователь из ЗИП.
    remedy_source: 10.3.2.2, 10.3.2.4
    place: computer-room
    who: ШН
    spares: [Преобразователь TCF-142-S MOXA (в минимальный ЗИП УВК РА не входит)]
    forms: [apparatus]
    faults: [near-1.dead, near-2.dead, near-3.dead]
    next: line
  far:
    kind: cause
    text: Неисправен преобразователь TCF-142-S MOXA у шкафа УСО
    source: 10.3.2.2, 10.3.2.4
    remedy: Замените преобразователь из ЗИП.
    remedy_source: 10.3.2.2, 10.3.2.4
    place: computer-room
    who: ШН
    spares: [Преобразователь TCF-142-S MOXA (в минимальный ЗИП УВК РА не входит)]
    forms: [apparatus]
    faults: [far-1.dead, far-2.dead, far-3.dead]
    next: line
  line:
    kind: cause
    text: Обрыв линии связи СЦПУ с СБС
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.2
    remedy: Переключите связь на резервную линию ВОЛС или резервную жилу кабеля.
    remedy_source: 10.3.2.2
    place: computer-room
    who: ШН
    forms: [cable-failure]
    faults: [fibre-1.broken, fibre-2.broken, fibre-3.broken]
    next: recover
  glitch:
    kind: cause
    text: Сбой в работе СБС
    source: 10.3.2.2
    remedy: Замена не нужна, если связь восстановилась и отказ не повторяется.
    remedy_source: 10.3.2.2
    place: computer-room
    who: ШН
    next: port
  port:
    kind: cause
    text: "Отказ СБС: нет связи с соседними каналами"
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.2
    remedy: Замените СБС из ЗИП.
    remedy_source: 10.3.2.2
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Субблок БС из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [sbs-1.port, sbs-2.port, sbs-3.port]
  self-reboot:
    kind: cause
    text: СБС автоматически перезагрузился
    source: 10.3.2.3, 10.3.2.7
    remedy: Включите МБКО этого канала кнопками на модулях или кнопкой «Запуск МБКО» на ЩВУ. Если сбой повторится, замените СБС.
    remedy_source: 10.3.2.3, 10.3.2.7
    place: computer-room
    who: ШН
    next: sbs
  sbs:
    kind: cause
    text: Отказ СБС
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.3
    remedy: Замените СБС из ЗИП и дождитесь рабочего режима, 3 минуты.
    remedy_source: 10.3.2.3
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Субблок БС из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [sbs-1.dead, sbs-2.dead, sbs-3.dead]
  no-feed:
    kind: cause
    text: Нет внешнего питания на МИП шкафа УСО
    source: 10.3.2.3
    remedy: Восстановите питание этого МИП и дождитесь загрузки канала. Отключившийся автомат включайте только один раз.
    place: computer-room
    who: ШН
    wait_seconds: 180
    faults: [uso-feed-1.lost, uso-feed-2.lost, uso-feed-3.lost]
    next: power
  mip:
    kind: cause
    text: Отказ модуля МИП в шкафу УСО
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.3
    remedy: Замените МИП из ЗИП и дождитесь загрузки канала.
    remedy_source: 10.3.2.3
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Модуль МИП из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [uso-mip-1.dead, uso-mip-2.dead, uso-mip-3.dead, uso-mip-1.dark, uso-mip-2.dark, uso-mip-3.dark]
  no-supply:
    kind: cause
    text: Нет питания шкафа УСО
    reconstructed: true
    remedy: Проверьте автоматы этого шкафа в СПУ и кабель от неё. Отключившийся автомат включайте только один раз.
    place: computer-room
    who: ШН
    wait_seconds: 180
    faults: [uso-supply.lost]
    next: power
  power: {kind: call, graph: ecem-power-alarm, at: door}
  plugs:
    kind: cause
    text: Нарушено подсоединение кабелей связи между УСО и ЦПУ
    source: 10.3.2.4
    remedy: Подсоедините и закрепите разъёмы, повреждённый кабель замените.
    place: computer-room
    who: ШН
    faults: [plugs.loose]
    next: all-converters
  trunk:
    kind: cause
    text: Оборваны две или три линии связи с ЦПУ
    source: 10.3.2.4
    remedy: Переключите связь на резервную линию ВОЛС.
    remedy_source: 10.3.2.4
    place: computer-room
    who: ШН
    forms: [cable-failure]
    faults: [trunk.broken]
    next: each-sbs
  each-sbs:
    kind: cause
    text: Нет связей между СБС в шкафу УСО
    source: 10.3.2.4
    remedy: Если есть резервная линия ВОЛС и её ещё не пробовали, сначала переключитесь на неё. Затем заменяйте СБС из ЗИП по одному. После каждой замены ждите восстановления 3 минуты.
    remedy_source: 10.3.2.4
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Субблок БС из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [sbs-1.jams, sbs-2.jams, sbs-3.jams]
