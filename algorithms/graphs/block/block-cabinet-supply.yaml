id: block-cabinet-supply
title: Питание сигнальной установки
family: block
provenance: reconstructed
about: Общая часть алгоритмов автоблокировки. Построена по обычному устройству питания релейного шкафа. Напряжения и номиналы берите из схемы установки.
order: 90
retest: Убедитесь, что есть основное и резервное питание, а светофор и коды соответствуют поездной обстановке.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП или ДНЦ на работу в цепях питания шкафа. Убедитесь, что есть запись в ДУ-46.
    why: При перерыве питания светофор погаснет, а коды пропадут.
    place: cabinet
    next: inputs
  inputs:
    kind: ask
    text: Проверьте напряжение основного и резервного питания на вводе в шкаф.
    why: Так внешнее электроснабжение отделяется от приборов шкафа.
    caution: Напряжение на вводе опасно для жизни.
    place: cabinet
    instrument: Вольтметр переменного тока
    minutes: 2
    answers:
      both: {text: Оба в норме, next: bus}
      one: {text: Одного нет или оно занижено, next: changeover}
      none: {text: Нет обоих, next: cable-box}
  changeover:
    kind: ask
    text: Проверьте, получает ли шкаф питание от оставшегося источника.
    why: Аварийное реле должно переключить нагрузку само.
    place: cabinet
    instrument: Вольтметр переменного тока
    answers:
      fed: {text: Получает, next: cable-box}
      dead: {text: Не получает, next: before-emergency-relay}
  cable-box:
    kind: ask
    text: Проверьте пропавшее напряжение в кабельном ящике, до защитного аппарата и после него.
    why: До ящика линию и трансформатор обслуживают энергетики.
    caution: К высоковольтной линии и её трансформатору не приближайтесь.
    place: line
    instrument: Вольтметр переменного тока
    minutes: 5
    answers:
      none: {text: Нет или занижено уже на входе, next: outside}
      tripped: {text: "На входе есть, после защиты нет", next: protection}
      present: {text: Есть и на выходе, next: before-cable}
    cannot: outside
  bus:
    kind: ask
    text: Проверьте питание аппаратуры — после аварийного реле, за предохранителями и на выходе трансформаторов и выпрямителей.
    why: Внешнее питание есть, значит, оно теряется в шкафу.
    place: cabinet
    instrument: Вольтметр
    minutes: 5
    answers:
      relay: {text: Нет после аварийного реле, next: before-emergency-relay}
      fuse: {text: Нет за предохранителем, next: fuse}
      unit: {text: Нет на выходе трансформатора или выпрямителя, next: unit}
      present: {text: Есть везде, next: return}
  outside:
    kind: escalate
    text: Напряжение не приходит от линии электроснабжения.
    who: Диспетчер ШЧ, через него энергодиспетчер
    tell: Перегон и номер точки, какого питания нет, измеренное напряжение, работает ли установка от резерва.
  protection:
    kind: cause
    forms: [fuse]
    text: Сработала защита в кабельном ящике
    remedy: Осмотрите разрядники. Один раз включите автомат или поставьте предохранитель того же номинала. Если защита сработает снова, сначала найдите замыкание.
    who: ШН
    place: line
    next: before-cable
  before-cable:
    kind: gate
    text: Отключите этот кабель в ящике и в шкафу и проверьте, что напряжения на нём нет.
    why: Кабель питания ремонтируют только без напряжения.
    place: line
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: cable
  cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждён кабель питания между ящиком и шкафом
    remedy: Проверьте зажимы и жилы. Если кабель цел, ищите замыкание на вводе шкафа. Ремонт — по действующим инструкциям.
    who: ШН, кабельная бригада
    place: line
    needs: [isolation]
  before-emergency-relay:
    kind: gate
    text: Отключите основное и резервное питание шкафа и проверьте, что напряжения нет.
    why: К розетке аварийного реле подходят оба источника.
    place: cabinet
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: emergency-relay
  emergency-relay:
    kind: cause
    forms: [apparatus]
    text: Аварийное реле не подключает питание к шкафу
    remedy: Осмотрите контакты и розетку реле и его повторителя. Замените повреждённое и верните оба питания.
    who: ШН
    place: cabinet
    needs: [isolation]
    next: inputs
  fuse:
    kind: cause
    forms: [fuse]
    text: Перегорел предохранитель в шкафу
    remedy: Один раз замените его на такой же номинал. Если сгорит снова, сначала найдите замыкание.
    who: ШН
    place: cabinet
    next: bus
  unit:
    kind: cause
    forms: [apparatus]
    text: Неисправен трансформатор или выпрямитель шкафа
    remedy: Убедитесь, что на входе прибора напряжение есть, а нагрузка не замкнута. Замените прибор.
    who: ШН
    place: cabinet
    next: bus
