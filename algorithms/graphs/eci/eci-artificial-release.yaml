id: eci-artificial-release
title: "ЭЦИ: искусственная разделка"
family: eci
covers: [eci.artificial-release]
provenance: reconstructed
about: Построен по описанию схемы в разделах 9.1.3 и 9.7, рисунка 9.10 с алгоритмом в нашем экземпляре Сборника нет. Реле РИ здесь включено через тыловой контакт КС. Для ЭЦ-12 Сборник этого не указывает.
order: 55
symptoms: [Не работает искусственная разделка]
keywords: [искусственное размыкание, секция не разделывается, резервное перекрытие, кнопка ГКМ, И-195-90]
retest: Убедитесь, что реле КС отпали, секции отзываются на кнопки РИ и размыкаются после «ГРИ» и выдержки.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: unlocking, next: ks}
  ks:
    kind: ask
    text: Посмотрите на реле КС секций, которые нужно разомкнуть.
    why: Пока КС под током, кнопка РИ не действует. Так светофор защищён от её ошибочного нажатия.
    source: "9.7"
    place: relay-room
    answers:
      down: {text: Без тока, next: usual}
      up: {text: Под током, next: gkm}
    cannot: usual
  usual: {kind: call, graph: interlocking-artificial-release, at: section}
  gkm:
    kind: ask
    text: Попросите ДСП нажать вместе «ГКМ» и кнопку конца маршрута. Отпали ли реле КС?
    why: Так снимается питание с шины МКГ, на которую кнопочное реле переключает конец цепи КС.
    caution: Открытый светофор при этом перекроется.
    source: "9.7"
    erratum: В нашем экземпляре кнопка один раз названа «ГМК». Здесь везде «ГКМ», как в разделе 9.1.3.
    place: relay-room
    who: ДСП
    disturbs: true
    answers:
      dropped: {text: Отпали, next: protected}
      held: {text: Остались под током, next: mkg}
  mkg:
    kind: ask
    text: При нажатой кнопке «ГКМ» проверьте шину МКГ.
    why: Если она обесточена, цепь КС не переключилась на неё.
    source: "9.7"
    place: relay-room
    instrument: Вольтметр постоянного тока
    minutes: 2
    answers:
      live: {text: Питание осталось, next: gkm-button}
      dead: {text: Питания нет, next: end-button}
  protected:
    kind: cause
    text: Разделку не пускали оставшиеся под током реле КС
    source: "9.1.3, 9.7"
    remedy: Теперь ДСП нажимает кнопки РИ и «ГРИ». Если перед этим не прошла обычная отмена, найдите и её причину.
    who: ДСП
    place: panel
    next: usual
  gkm-button:
    kind: cause
    text: Кнопка «ГКМ» не снимает питание с шины МКГ
    remedy: Проверьте контакты кнопки и цепь, которой она отключает шину. Исправьте кнопку, замените реле или устраните сообщение.
    who: ШН
    place: panel
    next: gkm
  end-button:
    kind: cause
    text: Кнопочное реле конца маршрута не переключает цепь КС на шину МКГ
    remedy: Убедитесь, что нажата кнопка именно конца маршрута. Проверьте её контакт, разъём и наборный блок.
    who: ШН
    place: relay-room
    next: gkm
