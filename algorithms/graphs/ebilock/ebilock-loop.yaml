id: ebilock-loop
title: "EBILock 950: петля связи"
family: ebilock
covers: [ebilock.loop]
provenance: manual
about: Следует тексту разделов 11.3.4 и 11.3.10.6. От диаграммы из раздела 11.6 в нашем экземпляре остались только списки причин и признаков, поэтому шаги, которые различают модемы, питание и помехи, восстановлены.
order: 20
symptoms:
  - Сразу много объектов потеряло контроль
  - {text: "Сообщение о разделении петли связи, объекты под контролем", start: active-port}
keywords: [Эбилок, МПЦ, разделена петля, обрыв петли, разрыв петли, шлейф, концентратор, модем, COM, оптика, ВОЛС]
retest: В окне «Стативы объектных контроллеров» петля соединена, все её концентраторы на связи, объекты контролируются.
changes:
  other-port:
    title: Петлю соединяют с отключённого порта
    do: Дайте команду соединения петли с отключённого порта.
    undo: Если петля не соединилась, снова дайте команду соединения на порт, с которого работал шлейф. Убедитесь, что контроль объектов вернулся, и сообщите электромеханику.
    caution: При неудаче контроль потеряют все объекты этой петли.
    source: "11.3.4.1"
    place: workstation
  cores-off:
    title: Жилы петли отключены от модемов
    do: Отключите жилы разделённого участка от модемов на обоих его концах. Пометьте каждую.
    undo: Разрядите жилы и подключите их к прежним клеммам модемов.
    why: Напряжение мегаомметра не должно попасть на модем.
    caution: Не перепутайте участок. По остальным работает шлейф, и его объекты потеряют контроль.
    reconstructed: true
    place: computer-room
start: racks
nodes:
  racks:
    kind: ask
    text: Откройте окно «Стативы объектных контроллеров» и посмотрите на петли и концентраторы.
    detail: Если выключен концентратор, ДСП вызывает электромеханика.
    why: Сразу много объектов пропадает, когда разделена петля или выключен концентратор.
    source: "11.3.4.1, 11.3.4.2"
    place: workstation
    who: ДСП
    answers:
      split: {text: Петля разделена, next: active-port}
      concentrator: {text: Концентратор выключен, next: permit}
      whole: {text: Петли и концентраторы в порядке, next: supply}
      blank: {text: Индикации петель нет совсем, next: monitoring}
    cannot: permit
  supply: {kind: call, graph: ebilock-power, at: permit-source}
  monitoring: {kind: call, graph: ebilock-monitoring, at: feu, next: permit}
  active-port:
    kind: ask
    text: Дайте команду соединения петли с рабочего порта.
    detail: Напротив рабочего порта горит зелёная надпись «Актив».
    why: Если петлю разделил короткий сбой, она соединится.
    source: "11.3.4.1"
    place: workstation
    who: ДСП
    answers:
      joined: {text: Петля соединилась, next: history}
      split: {text: Осталась разделённой, next: no-routes}
    cannot: permit
  no-routes:
    kind: gate
    text: Убедитесь, что заданных маршрутов нет, и получите согласие ДСП на попытку с отключённого порта.
    why: Если петля не соединится, все её объекты потеряют контроль до обратной команды.
    source: "11.3.4.1"
    place: workstation
    grants: no-routes
    granted_text: Маршрутов нет, ДСП согласен
    refused_text: Есть маршруты или нет согласия
    next: permit-port
    refused: permit
  permit-port: {kind: call, graph: ebilock-permission, next: try-port}
  try-port: {kind: act, makes: other-port, needs: [no-routes], who: ДСП, next: port-result}
  port-result:
    kind: ask
    text: Посмотрите, соединилась ли петля.
    why: Если нет, объекты нужно сразу вернуть на прежний шлейф.
    source: "11.3.4.1"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      joined: {text: Соединилась, next: port-kept}
      split: {text: "Нет, объекты потеряли контроль", next: port-back}
    cannot: port-back
  port-kept:
    kind: act
    text: Убедитесь, что все объекты петли контролируются, и сообщите электромеханику.
    undoes: other-port
    who: ДСП
    next: history
  port-back: {kind: act, undoes: other-port, who: ДСП, next: concentrators}
  history:
    kind: ask
    text: Посмотрите на АРМ ШН события за минуту, когда петля разделилась.
    why: Исправную петлю делят помехи и короткие провалы питания.
    source: "11.6"
    reconstructed: true
    place: workstation
    who: ШН
    minutes: 3
    answers:
      power: {text: Есть алармы питания или перезапуск контроллеров, next: dip}
      nothing: {text: Только разделение петли, next: noise}
      again: {text: Петля делится не впервые, next: permit}
  dip:
    kind: cause
    text: Кратковременно пропадало питание аппаратуры петли
    source: "11.6"
    remedy: Выясните по алармам питающей установки, какая линия отключалась, и устраните причину.
    who: ШН
    place: power-room
    next: permit
  noise:
    kind: cause
    text: Вероятнее всего, помеха в канале связи
    source: "11.6"
    remedy: Возьмите петлю под наблюдение. При повторе проверьте экран кабеля и парность жил.
    who: ШН
    place: workstation
    next: permit

  # The mechanic's part
  permit: {kind: call, graph: ebilock-permission, next: concentrators}
  concentrators:
    kind: ask
    text: Осмотрите концентраторы этой петли, их светодиоды, автоматы и разъёмы.
    detail: Начните с тех, между которыми окно показывает разрыв.
    why: Концентратор без питания или с отошедшим разъёмом делит петлю при целом кабеле.
    source: "11.3.10.6.1, 11.6"
    place: computer-room
    who: ШН
    minutes: 5
    answers:
      dark: {text: Один погашен или его автомат выключен, next: concentrator-off}
      loose: {text: Отошёл разъём, next: connector}
      lit: {text: "Все включены, разъёмы закреплены", next: restart}
  concentrator-off:
    kind: cause
    text: Концентратор выключен
    caution: Автомат включают один раз. Если он сработал снова, сначала найдите замыкание.
    source: "11.3.4.2"
    remedy: Убедитесь, что в цепи питания нет замыкания, и включите концентратор. Соедините петлю с рабочего порта.
    who: ШН
    place: computer-room
    minutes: 5
    disturbs: true
    next: source
  source: {kind: call, graph: ebilock-power, at: source, next: restart}
  connector:
    kind: cause
    text: Плохо закреплён разъём концентратора
    source: "11.3.10.6.1"
    remedy: Вставьте и закрепите разъём. Соедините петлю с рабочего порта.
    who: ШН
    place: computer-room
    disturbs: true
    next: restart
  restart:
    kind: ask
    text: По одному перезапустите концентраторы петли, затем попросите ДСП её соединить.
    caution: На время перезапуска объекты концентратора теряют контроль.
    why: Сбой концентратора снимается перезапуском, и до проверки кабеля дело не доходит.
    source: "11.3.10.6.1"
    erratum: В перечне Сборника концентраторы стоят после кабеля. Здесь они проверяются раньше, потому что это быстрее.
    place: computer-room
    who: ШН
    minutes: 5
    disturbs: true
    answers:
      joined: {text: Петля соединилась, next: hung}
      split: {text: Осталась разделённой, next: medium}
    cannot: medium
  hung:
    kind: cause
    text: Сбой концентратора
    source: "11.3.10.6.1"
    remedy: Перезапуск его снял. Запишите, какой это концентратор, и возьмите его под наблюдение.
    who: ШН
    place: computer-room
    next: medium
  medium:
    kind: ask
    text: Каким кабелем выполнен участок, где петля разделена?
    why: Медный и оптический кабели проверяют по-разному.
    source: "11.3.10.6.1"
    place: computer-room
    minutes: 0
    answers:
      copper: {text: Медным, next: lift}
      fibre: {text: Оптическим, next: fibre-plugs}
  lift: {kind: act, makes: cores-off, who: ШН, minutes: 5, next: copper}
  copper:
    kind: ask
    text: Проверьте жилы этого участка на обрыв, изоляцию, парность и целость экрана.
    detail: Парность сверяйте с проектом. Нормы изоляции для петли Сборник не даёт.
    why: Обрыв и утечка рвут связь, а повреждённый экран и разбитые пары пропускают помехи.
    source: "11.3.10.6.1"
    place: computer-room
    instrument: Омметр, мегаомметр
    who: ШН
    minutes: 20
    needs: [cores-off]
    answers:
      open: {text: Обрыв или понижена изоляция, next: cable}
      screen: {text: Повреждён экран или жилы не из одной пары, next: screen}
      sound: {text: Кабель исправен, next: put-back}
  put-back: {kind: act, undoes: cores-off, who: ШН, minutes: 5, next: modems}
  cable:
    kind: cause
    text: Повреждён петлевой кабель
    source: "11.3.10.6.1, 11.6"
    remedy: Найдите место повреждения и отремонтируйте кабель по действующим инструкциям.
    retest: Попросите ДСП соединить петлю. Все её концентраторы должны быть на связи, а объекты — под контролем.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: computer-room
    minutes: 60
    disturbs: true
    undoes: cores-off
    next: modems
  screen:
    kind: cause
    text: Помехи в петле из-за повреждённого экрана или нарушенной парности жил
    source: "11.3.10.6.1, 11.6"
    remedy: Восстановите экран и включите жилы парами по проекту.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: computer-room
    minutes: 30
    disturbs: true
    undoes: cores-off
    next: modems
  modems:
    kind: ask
    text: Сравните светодиоды модемов по концам участка с модемами исправной петли.
    detail: Модемы стоят в шкафу ЦП и на платах COM концентраторов. Что значит каждый светодиод, смотрите в их документации.
    why: Кабель исключён, остаётся аппаратура на его концах.
    source: "11.6"
    reconstructed: true
    place: computer-room
    who: ШН
    minutes: 5
    answers:
      central: {text: Отличается модем в шкафу ЦП, next: central-modem}
      com: {text: Отличается модем на плате COM, next: com-modem}
      same: {text: Разницы не видно, next: support}
    cannot: support
  central-modem:
    kind: cause
    text: Неисправен модем в шкафу ЦП
    source: "11.6"
    remedy: Замените модем из ЗИП, сохранив его настройки. Соедините петлю.
    spares: [Модем петли связи]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: modems
  com-modem:
    kind: cause
    text: Неисправен модем на плате COM концентратора
    source: "11.6"
    remedy: Замените плату COM из ЗИП. Соедините петлю.
    spares: [Плата COM]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 15
    disturbs: true
    next: modems
  fibre-plugs:
    kind: ask
    text: Проверьте крепления в оптических кроссах и разъёмы на ЦП, концентраторах и оптических модемах.
    caution: Не смотрите в торец волокна и в открытый оптический порт.
    why: Ослабший разъём находят без приборов.
    source: "11.3.10.6.1"
    place: computer-room
    who: ШН
    minutes: 10
    answers:
      loose: {text: Есть ослабшее крепление или разъём, next: fibre-plug}
      firm: {text: Всё закреплено, next: attenuation}
  fibre-plug:
    kind: cause
    text: Ослабло соединение в оптическом тракте
    source: "11.3.10.6.1"
    remedy: Закрепите разъём и соедините петлю.
    who: ШН
    place: computer-room
    disturbs: true
    next: attenuation
  attenuation:
    kind: ask
    text: Измерьте затухание волокон этой петли и сравните с паспортом линии.
    detail: Нормы затухания Сборник не даёт.
    why: Если волокна в порядке, остаются оптические модемы.
    source: "11.3.10.6.1"
    place: computer-room
    instrument: Оптический тестер или рефлектометр
    who: ШН
    minutes: 20
    disturbs: true
    answers:
      high: {text: Выросло или волокно оборвано, next: fibre}
      usual: {text: Как в паспорте, next: optical-modem}
    cannot: support
  fibre:
    kind: cause
    text: Повреждено оптическое волокно петли
    source: "11.3.10.6.1"
    remedy: Вызовите тех, кто обслуживает оптическую линию, и передайте им результат измерения.
    forms: [cable-failure]
    who: ШН, кабельная бригада
    place: computer-room
    disturbs: true
    next: optical-modem
  optical-modem:
    kind: cause
    text: Неисправен оптический модем
    source: "11.3.10.6.1"
    remedy: Проверьте питание модемов по концам участка и по очереди замените их исправным.
    spares: [Оптический модем]
    forms: [apparatus]
    who: ШН
    place: computer-room
    minutes: 20
    disturbs: true
    next: modems
  support:
    kind: escalate
    text: Причина разделения петли не найдена. Нужна техническая поддержка.
    reconstructed: true
    who: Сервисный центр, диспетчер ШЧ
    tell: Номер петли, место разрыва, с какого порта работает шлейф, индикация модемов, что показала проверка кабеля.
