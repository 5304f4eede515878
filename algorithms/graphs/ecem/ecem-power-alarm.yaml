id: ecem-power-alarm
title: "ЭЦ-ЕМ: авария питающей установки"
family: ecem
covers: [ecem.power-alarm]
provenance: manual
about: Средства индикации, ЗИП и переход на ручной байпас — из разделов 10.3.1.4, 10.3.1.5 и 10.3.4.2. Диаграммы 10.4.2 в нашем экземпляре Сборника нет, поэтому выводы из индикации восстановлены и помечены.
order: 31
symptoms: [Горит «Авария питающей» или звучит сигнал УБП]
keywords: [КАП, СПУ, ИБП, UPS, бесперебойник, инвертор, байпас, контроль автоматов, РЩ, ТЩ]
retest: Убедитесь, что красные индикаторы на РЩ и РМ ДСП погасли, а УБП питает нагрузку от инвертора и новых тревог не выдаёт.
repairs_disturb: true
start: confirm
nodes:
  confirm:
    kind: gate
    text: Убедитесь, что индикатор на РМ ДСП горит и есть запись в ДУ-46. Получите согласие ДСП на работу в СПУ.
    detail: ДСП делает запись, докладывает ДНЦ и вызывает электромеханика через ШЧД.
    why: От СПУ питается вся централизация.
    source: "10.3.4, 10.3.4.2"
    place: workstation
    next: door
  door:
    kind: ask
    text: Какие красные индикаторы горят на двери шкафа РЩ?
    detail: У исправной установки не горит ни один. События УБП, напряжения фаз и аварии контакторов записаны в архиве АРМ ШН.
    why: Общая авария обычно сопровождается индикатором своей причины.
    source: "10.3.1.4"
    place: power-room
    answers:
      feeder: {text: «Авария фидера», next: feeder}
      breakers: {text: «Контроль автоматов» или «Контроль автоматов ВУФ», next: breakers}
      general: {text: Только «Авария питающей» или никакие, next: ups}
  feeder: {kind: call, graph: ecem-feeder, at: voltage, next: ups}
  breakers:
    kind: ask
    text: Найдите отключённый автомат в шкафах РЩ и ТЩ или, если горит его индикатор, в ВУФ.
    why: Индикатор включают вспомогательные контакты автоматов.
    caution: Не включайте автомат, отключённый для работ или с плакатом.
    source: "10.3.1.4"
    reconstructed: true
    place: power-room
    minutes: 3
    answers:
      first: {text: "Отключился сам, впервые", next: tripped}
      again: {text: Отключился снова после включения, next: short}
      none: {text: Все включены, next: auxiliary}
  short: {kind: call, graph: power-load-circuit, at: isolate, next: breaker}
  ups:
    kind: ask
    text: Посмотрите на дисплей и в архив тревог каждого УБП. Откуда питается нагрузка?
    why: Исправный УБП работает от инвертора, и его архив тревог пуст.
    source: "10.3.1.4"
    place: power-room
    minutes: 3
    answers:
      inverter: {text: "От инвертора, тревог нет", next: converters}
      warning: {text: "От инвертора, но есть тревоги", next: ups-alarm}
      battery: {text: От батареи, next: ups-input}
      bypass: {text: Через байпас или не питается, next: inverter}
  ups-input:
    kind: ask
    text: Посмотрите по дисплею УБП, есть ли напряжение на его входе, и проверьте, замкнут ли выключатель Q4.
    caution: Заряда батареи хватит на ограниченное время. Предупредите ДСП и диспетчера ШЧ.
    why: На батарею УБП переходит и без внешнего питания, и при собственной неисправности.
    source: "10.3.1.4, 10.3.4.2"
    reconstructed: true
    place: power-room
    minutes: 2
    answers:
      absent: {text: Напряжения нет или Q4 разомкнут, next: on-battery}
      present: {text: "Напряжение в норме, Q4 замкнут", next: ups-alarm}
  inverter:
    kind: ask
    text: Запишите тревоги и попробуйте по руководству УБП перевести нагрузку на инвертор.
    why: Если это не удаётся, УБП выводят на ручной байпас.
    source: "10.3.4.2"
    place: power-room
    minutes: 5
    disturbs: true
    answers:
      works: {text: Перешла на инвертор, next: transfer}
      fails: {text: Не переходит, next: bypass}
  bypass: {kind: call, graph: ecem-manual-bypass}
  converters:
    kind: ask
    text: Посмотрите на светодиоды преобразователей в шкафу ТЩ.
    why: У каждого преобразователя своя индикация.
    source: "10.3.4"
    place: power-room
    minutes: 2
    answers:
      fault: {text: Один погас или показывает аварию, next: converter}
      normal: {text: Все в норме, next: archive}
  archive:
    kind: ask
    text: Просмотрите архив СПУ на АРМ ШН и указатели состояния УЗИП.
    why: Авария контактора и отказ защиты могут не иметь своей лампы на двери.
    source: "10.3.1.4"
    reconstructed: true
    place: power-room
    minutes: 5
    answers:
      contactor: {text: Записана авария контактора, next: contactor}
      surge: {text: УЗИП показывает отказ, next: surge}
      lamp: {text: "Записана авария, а её индикатор на двери РЩ не горит", next: lamp}
      nothing: {text: Ничего нет, next: unknown}

  tripped:
    kind: cause
    text: Отключился автоматический выключатель
    source: "10.3.1.4"
    reconstructed: true
    remedy: Осмотрите его цепь и включите один раз. Если отключится снова, сначала найдите замыкание.
    who: ШН
    place: power-room
    next: breakers
  breaker:
    kind: cause
    forms: [apparatus]
    text: Автомат отключается без замыкания и перегрузки
    reconstructed: true
    remedy: Снимите с него напряжение и замените на автомат того же типа и номинала.
    who: ШН
    place: power-room
    spares: ["Автомат того же номинала. В минимальном ЗИП СПУ по одному: однополюсные S201 C1, C3, C6, C10 и трёхполюсный S203 C16"]
    next: unknown
  auxiliary:
    kind: cause
    text: Неисправен вспомогательный контакт автомата или цепь контроля
    reconstructed: true
    remedy: Найдите по схеме контакт, который не соответствует положению своего автомата. Замените его при снятом напряжении.
    who: ШН
    place: power-room
    spares: [Вспомогательные контакты S2C-H11L из ЗИП СПУ (в минимальном составе 2 шт.)]
    next: ups
  transfer:
    kind: cause
    text: УБП переходил на байпас
    source: "10.3.4.2"
    reconstructed: true
    remedy: Выясните причину по архиву тревог и руководству УБП. Проверьте ток нагрузки и вентиляцию.
    who: ШН, ШНС
    place: power-room
    spares: [Токовые клещи APPA-30R из ЗИП СПУ, Инфракрасный термометр КМ 400ЛЦ из ЗИП СПУ]
    next: converters
  converter:
    kind: cause
    forms: [apparatus]
    text: Не работает преобразователь в шкафу ТЩ
    source: "10.3.4"
    reconstructed: true
    remedy: Проверьте его входное напряжение и нагрузку. Если они в норме, обесточьте преобразователь и замените.
    who: ШН
    place: power-room
    spares: [Источник питания того же типа. В минимальном ЗИП СПУ есть по одному ADC 5483 и ADC 5723]
    next: archive
  contactor:
    kind: cause
    forms: [apparatus]
    text: Авария контактора
    source: "10.3.1.4"
    reconstructed: true
    caution: Не замыкайте контактор рукой.
    remedy: Проверьте по схеме напряжение на катушке, реле времени и блок-контакты. Неисправное замените при отключённых фидерах.
    who: ШН, ШНС
    place: power-room
    spares: [Реле времени CT-ERS из ЗИП СПУ (в минимальном составе 1 шт.)]
    next: unknown
  surge:
    kind: cause
    forms: [overvoltage]
    text: Вышло из строя устройство защиты от перенапряжений
    reconstructed: true
    remedy: Замените его при снятом напряжении.
    who: ШН
    place: power-room
    spares: [УЗИП того же типа. В минимальном ЗИП СПУ есть по одному SPC3-90 и Рк-2]
    next: unknown
  lamp:
    kind: cause
    text: Не работает индикатор на двери шкафа РЩ
    detail: Сама авария при этом остаётся. Чтобы найти её, нажмите «Отказ остался, искать дальше» и отвечайте так, будто индикатор горит.
    reconstructed: true
    remedy: Проверьте по схеме питание индикатора. Неисправное замените при снятом напряжении.
    who: ШН
    place: power-room
    spares: ["Светодиод того же типа. В минимальном ЗИП СПУ по одному: красный КА2-2021 на 24 В постоянного тока; красный КА2-2221, зелёный КА2-2222 и жёлтый КА2-2223 на 230 В переменного",
      "Трансформатор TS 40/12-24 C из ЗИП СПУ (1 шт.), если по схеме цепь питается от такого"]
    next: door
  on-battery:
    kind: escalate
    text: На вход УБП не приходит питание, и станция работает от батареи. Проверьте фидеры, контакторы и входной выключатель УБП.
    caution: Не переводите УБП на байпас. Без входного напряжения станция обесточится.
    reconstructed: true
    who: ДСП, диспетчер ШЧ, через него энергодиспетчер
    tell: Оставшееся время работы по дисплею УБП и напряжения обоих фидеров.
  ups-alarm:
    kind: escalate
    text: Нагрузка питается, но УБП неисправен. Действуйте по его руководству.
    detail: Если вернуть его в штатный режим не удаётся, а фидер в норме, откройте алгоритм перевода на ручной байпас.
    reconstructed: true
    who: Старший электромеханик, организация, обслуживающая УБП
    tell: Тип и номер УБП, точный текст и время тревог.
  unknown:
    kind: escalate
    text: Индикация причины не называет. Проверьте цепь контроля аварии по схеме СПУ.
    reconstructed: true
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какие индикаторы горят, режим каждого УБП, записи архива АРМ ШН.
