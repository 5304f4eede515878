id: metro-route-release
title: 'Метро: искусственная разделка маршрута'
family: metro
covers: [metro.route]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Разделка снимает замыкание стрелок, поэтому сначала проверяют её условия.
order: 95
retest: Повторите разделку. Затем задайте и отмените маршрут.
start: ready
nodes:
  ready:
    kind: gate
    text: Убедитесь, что светофор закрыт, авторежимы отменены и поезд по маршруту не движется. Получите разрешение диспетчера на разделку.
    detail: Свободность ложно занятых участков проверяют на месте.
    why: Стрелки разомкнутся. При открытом светофоре или авторежиме разделка не пройдёт.
    caution: Если стрелка маршрута потеряла контроль, скажите об этом диспетчеру. Она может быть взрезана.
    source: 9.17.5; 9.5.5; 12.1
    place: metro-panel
    minutes: 2
    grants: consent
    signed_by: Кто разрешил (ДЦХ)
    refused_text: Разделку пока не делаем
    next: press
    refused: return
  press:
    kind: ask
    text: Попросите ДСЦП одновременно нажать ОИРК и ИРК этой сигнальной группы.
    why: Реле РИ ставит под ток маршрутные и замыкающее реле.
    source: 9.17.5
    who: ДСЦП
    place: metro-panel
    disturbs: true
    answers:
      released: {text: Лампочка «Размыкание маршрута» загорелась, next: return}
      locked: {text: Маршрут остался замкнутым, next: relay}
  relay:
    kind: ask
    text: Попросите повторить нажатие и посмотрите на реле РИ.
    why: Так цепь кнопок отделяется от цепи замыкающего реле.
    source: 9.17.5
    reconstructed: true
    place: relay-room
    minutes: 2
    disturbs: true
    answers:
      down: {text: Не встаёт, next: buttons}
      up: {text: Встаёт, next: locking}
  buttons:
    kind: cause
    text: Не возбуждается реле искусственной разделки РИ
    source: 9.17.5
    reconstructed: true
    remedy: Проверьте контакты кнопок ОИРК и ИРК и само реле. Убедитесь, что ГС без тока.
    who: ШН
    place: relay-room
    disturbs: true
    next: return
  locking:
    kind: cause
    text: Замыкающее реле не встаёт и от реле РИ
    source: 9.17.2; 9.17.5
    reconstructed: true
    remedy: Проверьте питание и обмотку З, контакты РИ и тыловой контакт ГС.
    who: ШН
    place: relay-room
    disturbs: true
    next: return
