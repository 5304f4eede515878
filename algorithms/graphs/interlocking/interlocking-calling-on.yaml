id: interlocking-calling-on
title: Пригласительный сигнал с групповой кнопкой ГПС
family: ec12
provenance: manual
about: Разделы 8.14 (ЭЦ-12) и 9.11 (ЭЦИ) называют одни и те же причины. Проверки, которые их различают, восстановлены. Рисунков 8.12, 8.13 и 9.13 в нашем экземпляре Сборника нет.
order: 94
retest: Попросите ДСП включить пригласительный сигнал. Лунно-белый огонь должен мигать, показываться на табло и гаснуть после отпускания кнопки светофора.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: calling-on, next: order}
  order:
    kind: ask
    text: Попросите ДСП нажать сначала «ГПС», а затем кнопку светофора.
    detail: Кнопку «ГПС» можно отпустить только после включения сигнала.
    why: При другом порядке нажатий исправная схема сигнал не включит.
    source: "8.14, 9.11"
    place: panel
    who: ДСП
    disturbs: true
    answers:
      works: {text: Сигнал включился и горит, next: handling}
      drops: {text: Включился и погас при нажатой кнопке светофора, next: kn-hold}
      dark: {text: Не включился, next: relays}
  relays:
    kind: ask
    text: При тех же нажатиях посмотрите на реле ГПС, ДПС и реле ПС этого светофора.
    why: ГПС и ДПС общие для станции. Если встало и ПС, групповой комплект исправен.
    source: "8.14, 9.11"
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    answers:
      gps: {text: Не встаёт ГПС, next: gps-button}
      dps: {text: "ГПС встаёт, ДПС нет", next: dps}
      ps: {text: "ДПС встаёт, ПС нет", next: ps}
      all: {text: ПС под током, next: signal}
  signal:
    kind: ask
    text: На каком светофоре нет пригласительного огня?
    why: У входного лампу включают реле в его шкафу, у выходного — постовая схема.
    source: "8.14, 9.11"
    place: relay-room
    minutes: 0
    answers:
      entry: {text: На входном, next: pulses}
      exit: {text: На выходном, next: lamp}
  pulses:
    kind: ask
    text: При включённом ПС проверьте импульсное питание ППЛМ–ПМЛМ после предохранителей.
    why: От него работает реле ПМГ в шкафу. Пост лучше исключить до выхода к светофору.
    source: "8.14, 9.11"
    reconstructed: true
    place: relay-room
    instrument: Стрелочный вольтметр
    minutes: 2
    answers:
      present: {text: Импульсы есть, next: pmg}
      fuse: {text: Есть только до предохранителей, next: fuses}
      none: {text: Импульсов нет и до них, next: flasher}
    cannot: pmg
  pmg:
    kind: ask
    text: В шкафу входного светофора посмотрите на реле ПМГ и ФКМ.
    why: ПМГ должно работать в такт миганию, а ФКМ, контролирующее мигание, — стоять под током.
    source: "8.14, 9.11"
    reconstructed: true
    place: cabinet
    minutes: 2
    answers:
      still: {text: ПМГ не работает, next: pmg-coil}
      fkm: {text: "ПМГ работает, ФКМ без тока", next: fkm}
      both: {text: Оба работают, next: lamp}
  pmg-coil:
    kind: ask
    text: Проверьте импульсы на обмотке реле ПМГ.
    why: Так реле отделяется от кабеля с поста.
    reconstructed: true
    place: cabinet
    instrument: Стрелочный вольтметр
    answers:
      absent: {text: Импульсов нет, next: cable}
      present: {text: Импульсы есть, next: pmg-relay}
  lamp: {kind: call, graph: interlocking-lamp, at: outgoing}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}

  handling:
    kind: cause
    text: Кнопки нажимали не в том порядке
    source: "8.14, 9.11"
    remedy: Напомните ДСП, что первой нажимают «ГПС». Если сигнал не включался и при верном порядке, проверьте её контакты.
    who: ДСП
    place: panel
    next: relays
  gps-button:
    kind: cause
    text: Неисправна кнопка «ГПС», реле ГПС не включается
    detail: Тогда пригласительный не работает ни на одном светофоре.
    source: "8.14, 9.11"
    remedy: Почистите и отрегулируйте контакты или замените кнопку. Если она исправна, ищите дальше в цепи реле ГПС.
    who: ШН
    place: panel
    spares: [Кнопка того же типа]
    next: trace
  dps:
    kind: cause
    text: От кнопки светофора не срабатывает реле ДПС
    reconstructed: true
    remedy: Проверьте, встаёт ли кнопочное реле КН. Если нет, исправьте кнопку. Если да, ищите обрыв в цепи ДПС.
    who: ШН
    place: relay-room
    next: trace
  ps:
    kind: cause
    text: Не включается реле ПС этого светофора
    reconstructed: true
    remedy: Проверьте его обмотку и контакты ДПС и КН в его цепи. Устраните обрыв или замените прибор.
    who: ШН
    place: relay-room
    next: trace
  kn-hold:
    kind: cause
    text: Реле КН отпадает, когда ДПС отключает шину МГН
    detail: В исправной схеме КН в этот момент получает минус батареи через фронтовой контакт ПС.
    source: "8.14, 9.11"
    reconstructed: true
    remedy: Если КН отпадает, проверьте этот контакт ПС и минус на нём. Если держится, ищите дальше в цепи огня.
    who: ШН
    place: relay-room
    next: relays
  fuses:
    kind: cause
    text: Неисправен предохранитель полюса ППЛМ или ПМЛМ, реле ПМГ не включается
    source: "8.14, 9.11"
    remedy: Поставьте предохранитель того же номинала. Если сгорит снова, ищите замыкание в кабеле к шкафу.
    who: ШН
    place: relay-room
    spares: [Предохранитель того же номинала]
    forms: [fuse]
    next: pmg
  flasher:
    kind: cause
    text: Источник не даёт импульсов в полюса ППЛМ и ПМЛМ
    reconstructed: true
    remedy: По схеме питающей установки проверьте запуск, питание и датчик импульсов комплекта мигания. Замените неисправный прибор.
    who: ШН
    place: power-room
    next: pmg
  cable:
    kind: cause
    text: Обрыв кабеля или монтажа в цепи реле ПМГ
    source: "8.14, 9.11"
    remedy: Проверьте импульсы на вводе в шкаф и на кроссе поста. Если их нет уже на кроссе, проверьте контакты ПС. Восстановите повреждённый участок.
    who: ШН, кабельная бригада
    place: cabinet
    forms: [cable-failure]
  pmg-relay:
    kind: cause
    text: Неисправно реле ПМГ
    reconstructed: true
    remedy: Проверьте розетку и замените реле.
    who: ШН
    place: cabinet
    spares: [Реле того же типа]
    forms: [apparatus]
    next: pmg
  fkm:
    kind: cause
    text: Неисправна схема возбуждения реле контроля мигания ФКМ
    source: "8.14, 9.11"
    remedy: Проверьте питание ФКМ, контакт ПМГ в его цепи и элементы замедления. Замените неисправный прибор.
    who: ШН
    place: cabinet
    forms: [apparatus]
    next: lamp
