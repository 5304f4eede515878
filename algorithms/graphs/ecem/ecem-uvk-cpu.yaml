id: ecem-uvk-cpu
title: "ЭЦ-ЕМ: шкаф ЦПУ"
family: ecem
provenance: manual
about: "Часть алгоритма «ЭЦ-ЕМ: буквы Ц, С, К, У». Следует разделу 10.3.2.1. Светодиоды МИП осматривают до перезапуска СЦПУ: без питания он не поможет. Для остановки системы Сборник называет только причину, поиск восстановлен."
order: 91
changes:
  off-1:
    title: СЦПУ 1 выключен
    do: "Выключите СЦПУ 1: переведите его микротумблер от лицевой панели."
    undo: "Включите СЦПУ 1: переведите микротумблер к лицевой панели."
    caution: Выключайте только неисправный. Без второго СЦПУ система остановится.
    source: 10.3.2.1
    place: computer-room
    sets: {toggle-1: "off"}
  off-2:
    title: СЦПУ 2 выключен
    do: "Выключите СЦПУ 2: переведите его микротумблер от лицевой панели."
    undo: "Включите СЦПУ 2: переведите микротумблер к лицевой панели."
    caution: Выключайте только неисправный. Без второго СЦПУ система остановится.
    source: 10.3.2.1
    place: computer-room
    sets: {toggle-2: "off"}
  off-3:
    title: СЦПУ 3 выключен
    do: "Выключите СЦПУ 3: переведите его микротумблер от лицевой панели."
    undo: "Включите СЦПУ 3: переведите микротумблер к лицевой панели."
    caution: Выключайте только неисправный. Без второго СЦПУ система остановится.
    source: 10.3.2.1
    place: computer-room
    sets: {toggle-3: "off"}
circuit: ecem-uvk
retest: Убедитесь, что на РМ ДСП нет жёлтых и красных букв, а индикаторы на шкафах горят ровным зелёным. Выключившиеся МБКО включите кнопкой.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: ecem-uvk-permission, next: supply}
  supply:
    kind: ask
    text: Посмотрите на светодиоды модулей МИП в шкафу ЦПУ.
    why: У каждого канала свой МИП. Без него канал молчит, даже если его модули исправны.
    source: 10.3.2.1
    place: computer-room
    minutes: 0.5
    probe: {watch: cpu-mips}
    answers:
      normal: {text: "На всех трёх горят одинаково, как обычно", next: which, when: [normal]}
      dark: {text: "На одном не горят ни зелёный, ни красный", next: feed, when: [dark-1, dark-2, dark-3]}
      red: {text: "На одном не горит зелёный или красный, в отличие от соседних", next: mip,
          when: [red-1, red-2, red-3]}
      all: {text: Не горят на всех, next: no-supply, when: [all-dark]}
  feed:
    kind: ask
    text: Проверьте вольтметром внешнее питание на входе этого МИП.
    why: Погасший МИП либо не получает питания, либо отказал.
    caution: На входе МИП может быть опасное напряжение.
    source: 10.3.2.1
    place: computer-room
    instrument: Мультиметр
    minutes: 1
    probe: {watch: cpu-feeds}
    answers:
      absent: {text: Напряжения нет, next: no-feed, when: [none-1, none-2, none-3, none]}
      present: {text: "Есть, как на соседних", next: mip}
  which:
    kind: ask
    text: Найдите СЦПУ, на котором перемигиваются зелёный и красный светодиоды.
    detail: "Сверьтесь с АРМ ШН: исправные СЦПУ там жёлтые. На шкафу ЦПУ при этом мигает зелёный индикатор."
    why: Так выглядит и отказавший, и перезагружающийся субблок.
    source: 10.3.2.1
    place: computer-room
    minutes: 0.5
    probe: {watch: cpu-leds}
    answers:
      first: {text: Первый канал, next: off-1, when: [blinks-1]}
      second: {text: Второй канал, next: off-2, when: [blinks-2]}
      third: {text: Третий канал, next: off-3, when: [blinks-3]}
      none: {text: "Такого уже нет, буква погасла", next: rebooted}
  off-1: {kind: act, makes: off-1, who: ШН, minutes: 0.25, next: on-1}
  on-1: {kind: act, undoes: off-1, who: ШН, minutes: 0.25, next: load}
  off-2: {kind: act, makes: off-2, who: ШН, minutes: 0.25, next: on-2}
  on-2: {kind: act, undoes: off-2, who: ШН, minutes: 0.25, next: load}
  off-3: {kind: act, makes: off-3, who: ШН, minutes: 0.25, next: on-3}
  on-3: {kind: act, undoes: off-3, who: ШН, minutes: 0.25, next: load}
  load:
    kind: act
    text: Дождитесь загрузки СЦПУ, около 3 минут.
    source: 10.3.2.1
    place: computer-room
    who: ШН
    minutes: 3
    wait_seconds: 180
    next: restored
  restored:
    kind: ask
    text: Посмотрите на СЦПУ. Канал восстановился?
    why: Неисправный субблок через 3 минуты уходит в необратимый отказ.
    source: 10.3.2.1
    place: computer-room
    minutes: 0.5
    probe: {watch: cpu-leds}
    answers:
      "yes": {text: "Да, светодиоды как на соседних", next: upset, when: [normal]}
      "no": {text: Нет, next: processor}
  stopped:
    kind: ask
    text: Посмотрите на светодиоды модулей МИП в шкафу ЦПУ.
    why: Система останавливается без двух СЦПУ. Сразу несколько каналов скорее лишились питания, чем отказали.
    source: 10.3.1.1
    reconstructed: true
    place: computer-room
    minutes: 0.5
    probe: {watch: cpu-mips}
    answers:
      all: {text: Не горят на всех, next: no-supply, when: [all-dark]}
      some: {text: Один или два отличаются от обычного, next: supply,
          when: [dark-1, dark-2, dark-3, red-1, red-2, red-3]}
      normal: {text: Горят как обычно, next: several}

  rebooted:
    kind: cause
    text: СЦПУ перезагрузился сам
    source: 10.3.2.1
    remedy: Дождитесь рабочего режима, около 3 минут.
    remedy_source: 10.3.2.1
    place: computer-room
    who: ШН
    wait_seconds: 180
    next: supply
  upset:
    kind: cause
    text: Сбой СЦПУ, устранённый перезапуском
    source: 10.3.2.1
    remedy: "Замена не нужна. Запишите канал и время: если сбой повторится, замените субблок."
    place: computer-room
    who: ШН
    faults: [cpu-program-1.upset, cpu-program-2.upset, cpu-program-3.upset]
    next: processor
  processor:
    kind: cause
    text: Отказ СЦПУ
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.1
    remedy: Выключите его микротумблером, замените из ЗИП, включите и дождитесь рабочего режима, около 3 минут.
    remedy_source: 10.3.2.1
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Субблок ЦПУ из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [cpu-1.dead, cpu-2.dead, cpu-3.dead]
    next: supply
  several:
    kind: cause
    text: Отказ двух или трёх СЦПУ
    source: 10.3.1.1
    remedy: Перезапустите микротумблером каждый неисправный СЦПУ. Тот, что не восстановился за 3 минуты, замените. Для работы хватит двух.
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Субблок ЦПУ из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
  no-feed:
    kind: cause
    text: Нет внешнего питания на МИП шкафа ЦПУ
    source: 10.3.2.1
    remedy: Восстановите питание этого МИП и дождитесь загрузки канала. Отключившийся автомат включайте только один раз.
    place: computer-room
    who: ШН
    wait_seconds: 180
    faults: [cpu-feed-1.lost, cpu-feed-2.lost, cpu-feed-3.lost]
    next: power
  mip:
    kind: cause
    text: Отказ модуля МИП в шкафу ЦПУ
    caution: "Не трогайте два исправных канала: без любого из них работа остановится."
    source: 10.3.2.1
    remedy: Замените МИП из ЗИП и дождитесь загрузки канала.
    remedy_source: 10.3.2.1
    place: computer-room
    who: ШН
    wait_seconds: 180
    spares: [Модуль МИП из ЗИП УВК РА (в минимальном составе 1 шт.)]
    forms: [apparatus]
    faults: [cpu-mip-1.dead, cpu-mip-2.dead, cpu-mip-3.dead, cpu-mip-1.dark, cpu-mip-2.dark, cpu-mip-3.dark]
  no-supply:
    kind: cause
    text: Нет питания шкафа ЦПУ
    reconstructed: true
    remedy: Проверьте автоматы этого шкафа в СПУ и кабель от неё. Отключившийся автомат включайте только один раз.
    place: computer-room
    who: ШН
    wait_seconds: 180
    faults: [cpu-supply.lost]
    next: power
  power: {kind: call, graph: ecem-power-alarm, at: door}
