id: power-load-circuit
title: Защита одной нагрузки отключилась
family: power
provenance: reconstructed
about: Общая часть алгоритмов по панелям питания. Отделяет случайное срабатывание предохранителя или автомата от замыкания и перегрузки.
order: 90
retest: Убедитесь, что защита держит, напряжение и ток нагрузки обычные, а её устройства работают.
repairs_disturb: true
forms: [fuse]
changes:
  load-off:
    title: Нагрузка отключена от выхода
    do: Отключите провода нагрузки от выходных клемм этой цепи. Пометьте их.
    undo: Подключите провода на прежние клеммы, соблюдая фазы и полярность. Затем верните напряжение.
    why: Так замыкание в нагрузке отделяется от замыкания до клемм.
    place: power-room
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в цепях питания. Убедитесь, что есть запись в ДУ-46.
    why: Устройства этой цепи на время работы останутся без питания.
    place: power-room
    next: history
  history:
    kind: ask
    text: Эту защиту уже восстанавливали при этом отказе?
    why: Второе срабатывание подряд означает замыкание или перегрузку.
    place: power-room
    minutes: 0
    answers:
      first: {text: "Нет, следов нагрева нет, это автомат или не силовой предохранитель", next: once}
      first-power: {text: "Нет, следов нагрева нет, но это силовой предохранитель", next: before-power-fuse}
      again: {text: "Да, или есть гарь и следы нагрева", next: isolate}
  once:
    kind: cause
    text: Перегорел предохранитель или отключился автомат нагрузки
    remedy: Один раз поставьте предохранитель того же номинала или включите автомат.
    who: ШН
    place: power-room
    next: isolate
  before-power-fuse: {kind: call, graph: power-permit, at: circuit, next: power-fuse}
  power-fuse:
    kind: cause
    text: Перегорел силовой предохранитель нагрузки
    remedy: При снятом напряжении один раз замените его на такой же номинал.
    who: ШН
    place: power-room
    needs: [isolation]
    next: isolate
  isolate:
    kind: gate
    text: Снимите напряжение с этой цепи и проверьте, что его нет. Исключите подачу от резерва и батареи.
    why: Дальше придётся отключать провода и работать омметром.
    place: power-room
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: load-off
  load-off: {kind: act, makes: load-off, minutes: 3, next: ohms}
  ohms:
    kind: ask
    text: Измерьте сопротивление между полюсами и на корпус в обе стороны от клемм.
    detail: У обмоток трансформаторов и холодных ламп оно мало и в норме. Сравнивайте с такой же исправной цепью.
    why: Замыкание останется с одной из сторон.
    place: power-room
    instrument: Омметр
    minutes: 5
    needs: [load-off]
    answers:
      load: {text: Замыкание в сторону нагрузки, next: load-short}
      panel: {text: Замыкание в сторону защиты, next: panel-short}
      none: {text: Замыкания нет, next: load-on}
  load-on: {kind: act, undoes: load-off, next: current}
  current:
    kind: ask
    text: Восстановите защиту прежнего номинала и измерьте ток нагрузки. Сравните с номиналом и прежними записями.
    why: Замыкания нет, остались перегрузка и нагрев в плохом контакте.
    place: power-room
    instrument: Токовые клещи
    minutes: 5
    disturbs: true
    answers:
      high: {text: "Выше обычного, или защита сразу срабатывает", next: overload}
      hot: {text: "Обычный, но греется держатель или зажим", next: before-holder}
      normal: {text: "Обычный, нагрева нет", next: return}
  load-short:
    kind: cause
    text: Замыкание в нагрузке или её кабеле
    remedy: Отключая ветви по одной, найдите и устраните замыкание. Только потом восстановите защиту прежнего номинала.
    who: ШН
    place: relay-room
    undoes: load-off
  panel-short:
    kind: cause
    text: Замыкание между защитой и выходными клеммами
    remedy: Осмотрите монтаж и приборы этой цепи. Замените повреждённое и восстановите защиту прежнего номинала.
    who: ШН
    place: power-room
    undoes: load-off
  overload:
    kind: cause
    text: Цепь перегружена
    remedy: Найдите ветвь, ток которой вырос, и устраните причину. Не ставьте защиту большего номинала.
    who: ШН, ШНС
    place: relay-room
  before-holder: {kind: call, graph: power-permit, at: circuit, next: holder}
  holder:
    kind: cause
    text: Плохой контакт в держателе предохранителя или зажиме автомата
    remedy: При снятом напряжении зачистите и подтяните контакт или замените держатель.
    who: ШН
    place: power-room
    needs: [isolation]
