id: ebilock-window
title: "EBILock 950: исчез план станции"
family: ebilock
covers: [ebilock.window]
provenance: manual
about: Следует тексту раздела 11.3.5.
order: 16
symptoms:
  - С экрана исчезло окно с планом станции
keywords: [Эбилок, МПЦ, MultiRcos, мультиркос, пропала мнемосхема, закрылась программа, пропал план]
retest: План станции на экране, часы на нём идут, команды ДСП выполняются.
start: taskbar
nodes:
  taskbar:
    kind: ask
    text: Посмотрите, есть ли на панели задач значки MultiRcos.
    why: По ним видно, работает ли программа.
    source: "11.3.5.1, 11.3.5.2"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      none: {text: Значков нет, next: closed}
      icons: {text: Значки есть, next: layout}
  closed:
    kind: cause
    text: Программа MultiRcos закрыта
    source: "11.3.5.1"
    remedy: Дважды щёлкните её ярлык на рабочем столе. Когда откроется план, зарегистрируйтесь.
    remedy_source: "11.3.5.1"
    who: ДСП
    place: workstation
    minutes: 2
    next: workstation
  layout:
    kind: ask
    text: Щёлкните любое окно MultiRcos и нажмите F5, F6, F7 или F8.
    detail: Те же клавиши можно нажимать с Alt или Ctrl.
    why: Они расставляют окна по местам и возвращают то, что ушло за край экрана.
    source: "11.3.5.2"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      restored: {text: План вернулся, next: moved}
      others: {text: Видны только окна событий и алармов, next: plan-closed}
      nothing: {text: АРМ не отзывается, next: workstation}
  moved:
    kind: cause
    text: Окно плана было сдвинуто за край экрана
    source: "11.3.5.2"
    remedy: Выберите клавишами F5–F8 привычное расположение окон.
    remedy_source: "11.3.5.2"
    who: ДСП
    place: workstation
    next: plan-closed
  plan-closed:
    kind: cause
    text: Закрыто только окно плана станции
    source: "11.3.5.1"
    remedy: Щёлкните правой кнопкой по синему заголовку окна событий или алармов. Выберите «Главное меню» → «Файл» → «Новое окно» → «Станция». Заново регистрироваться не надо.
    remedy_source: "11.3.5.1"
    who: ДСП
    place: workstation
    next: workstation
  workstation:
    kind: ask
    text: Подвигайте мышь и нажмите Ctrl+Alt+Del.
    why: Плана с часами на экране нет, поэтому зависание узнают по отклику компьютера.
    source: "11.3.1.4"
    reconstructed: true
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      silent: {text: Отклика нет, next: frozen}
      responds: {text: Компьютер отзывается, next: program}
  frozen: {kind: call, graph: ebilock-no-commands, at: permit-frozen}
  program:
    kind: escalate
    text: Компьютер работает, а план не открывается. Перейдите на резервный АРМ и вызовите электромеханика.
    caution: Сначала выключите основной АРМ. Вместе их не включают, у них один IP-адрес.
    reconstructed: true
    who: Электромеханик СЦБ, диспетчер ШЧ
    tell: Какие окна MultiRcos видны, есть ли сообщения об ошибках, работает ли резервный АРМ.
