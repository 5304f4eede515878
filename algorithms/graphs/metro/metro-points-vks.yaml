id: metro-points-vks
title: 'Метро: перевод стрелки под кнопку ВКС'
family: metro
covers: [metro.points-7-wire, metro.points-9-wire]
provenance: textbook
book: Устройства автоматики, телемеханики движения поездов на метрополитене (Московский метрополитен, 2006)
about: Кнопка ВКС выключает проверку свободности секции, поэтому эту проверку делают на месте.
order: 94
start: on-its-own
nodes:
  on-its-own: {kind: call, graph: metro-points-permission, next: clear}
  clear:
    kind: gate
    text: Проверьте на месте, что стрелочная секция свободна. Если на ней стоит состав, свободны должны быть остряки.
    why: Под кнопку ВКС стрелка пойдёт и под вагоном.
    erratum: В пп. 9.9.2 и 12.3.2 кнопка ВКС названа без натурной проверки и разрешения диспетчера. Их требует п. 9.12, и здесь они обязательны.
    source: 9.12; 12.1
    place: point
    minutes: 5
    grants: blades-clear
    signed_by: Кто проверил на месте
    granted_text: Свободность проверена
    refused_text: Занято или не проверено
    next: allowed
    refused: return
  allowed:
    kind: gate
    text: Получите разрешение поездного диспетчера на кнопку ВКС.
    why: Кнопка опломбирована, без диспетчера ею не пользуются.
    source: '9.12'
    place: metro-panel
    minutes: 1
    grants: vks-allowed
    signed_by: Кто разрешил (ДЦХ)
    next: press
    refused: return
  press:
    kind: act
    text: Попросите ДСЦП нажать одновременно ВКС и кнопку перевода стрелки.
    detail: Маршрут должен быть разомкнут, авторежим отменён. Снятие пломбы записывают, после работ кнопку пломбируют.
    source: '9.12'
    who: ДСЦП
    place: metro-panel
    disturbs: true
    needs: [not-trailed, blades-clear, vks-allowed]
    next: return
