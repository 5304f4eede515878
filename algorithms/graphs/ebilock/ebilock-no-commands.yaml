id: ebilock-no-commands
title: "EBILock 950: не задаются команды"
family: ebilock
covers: [ebilock.no-commands]
provenance: manual
about: Следует тексту раздела 11.3.1. Снимков экрана в нашем экземпляре Сборника нет. Причины взяты из Сборника, а порядок проверок — наш, от того, что видно сразу.
order: 10
symptoms:
  - С АРМ ДСП не задаётся ни одна команда
  - {text: На плане надпись «Ввод команд блокирован», start: wait}
  - {text: "АРМ ДСП завис, не работает мышь или клавиатура", start: clock}
keywords: [Эбилок, Ебилок, МПЦ, MultiRcos, мультиркос, MultiRcosPlayback, завис компьютер, не проходят команды, резервный АРМ]
retest: Попросите ДСП задать команду. В окне событий должен появиться ответ ЦП о её выполнении.
start: clock
nodes:
  clock:
    kind: ask
    text: Посмотрите на часы на плане станции и на индикатор в правом верхнем углу.
    why: У работающего АРМ часы идут, а индикатор меняет цвет.
    source: "11.3.1.5"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      running: {text: "Часы идут, индикатор меняет цвет", next: screen}
      stopped: {text: "Часы стоят, цвет не меняется", next: permit-frozen}
      letter-r: {text: В углу мигает буква R, next: playback}
  permit-frozen:
    kind: gate
    text: Согласуйте с ДСП переход на резервный АРМ.
    why: Пока компьютеры переключают, ДСП не видит станцию и не может давать команды.
    reconstructed: true
    place: workstation
    next: frozen
  frozen:
    kind: cause
    text: Завис системный блок АРМ ДСП
    caution: Основной и резервный АРМ вместе не включают, у них один IP-адрес. Если работают оба, выключите оба и запустите один.
    source: "11.3.1.5"
    remedy: Выключите системный блок кнопкой питания и включите резервный. По приглашению нажмите Ctrl+Alt+Del и войдите в систему. Когда загрузится MultiRcos, ДСП регистрируется под своим именем.
    remedy_source: "11.3.1.1, 11.3.1.5"
    erratum: Сборник приводит заводское имя для входа в систему. Здесь его нет, смотрите документы станции.
    who: ДСП
    place: workstation
    minutes: 5
    disturbs: true
    next: screen
  playback:
    kind: cause
    text: Вместо MultiRcos запущена программа просмотра MultiRcosPlayback
    detail: Если программа не закрывается, перезапустите компьютер через «Пуск» → «Завершение работы» (без мыши — Alt+F4) и выключите питание, когда Windows это разрешит. Не выходит и так — выключите системный блок кнопкой.
    source: "11.3.1.1"
    remedy: Откройте меню кнопкой в левом верхнем углу и нажмите значок двери. Запустите MultiRcos с рабочего стола и зарегистрируйтесь. В окне событий появится «Добро пожаловать».
    remedy_source: "11.3.1.1"
    who: ДСП
    place: workstation
    minutes: 2
    next: screen
  screen:
    kind: ask
    text: Что ещё видно на плане станции?
    why: О блокировке ввода и о том, что никто не зарегистрирован, АРМ сообщает сам.
    source: "11.3.1.2, 11.3.1.5"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      locked: {text: Надпись «Ввод команд блокирован», next: wait}
      blue: {text: Значок рабочего места синий, next: not-registered}
      purple: {text: Весь план фиолетовый, next: purple}
      usual: {text: Ничего из этого, next: input}
  purple: {kind: call, graph: ebilock-purple-plan}
  wait:
    kind: act
    text: Подождите 3 минуты.
    why: Столько ввод команд закрыт при перезапуске половины ЦП.
    source: "11.3.1.5"
    place: workstation
    who: ДСП
    minutes: 3
    wait_seconds: 180
    next: still-locked
  still-locked:
    kind: ask
    text: Надпись «Ввод команд блокирован» пропала?
    why: Если она держится дольше 3 минут, ДСП вызывает электромеханика.
    source: "11.3.1.5"
    place: workstation
    who: ДСП
    minutes: 0
    answers:
      gone: {text: Пропала, next: restarted}
      stays: {text: Осталась, next: processor}
  restarted:
    kind: cause
    text: Ввод команд был закрыт на время перезапуска половины ЦП
    source: "11.3.1.5"
    remedy: Команды можно задавать. Электромеханику нужно снять коды сбоя и передать их в техническую поддержку, см. алгоритм о перезапуске половины ЦП.
    remedy_source: "11.3.7.1"
    who: ДСП, затем ШН
    place: workstation
    next: input
  processor: {kind: call, graph: ebilock-processor, at: connect}
  not-registered:
    kind: cause
    text: Дежурный не зарегистрирован
    source: "11.3.1.2"
    remedy: В окне регистрации выберите свой логин (строчными буквами, без пробела), введите пароль и нажмите «Зарегистрироваться с этим именем пользователя и паролем».
    remedy_source: "11.3.1.2"
    who: ДСП
    place: workstation
    next: input
  input:
    kind: ask
    text: Подвигайте мышь, пощёлкайте её кнопками и нажмите Ctrl+Alt+Del.
    why: Если указатель не появляется или на клавиши нет отклика, команду нечем ввести.
    source: "11.3.1.4"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      both-work: {text: Мышь и клавиатура отзываются, next: zone}
      no-mouse: {text: Не работает только мышь, next: trains}
      no-keyboard: {text: Не работает клавиатура или обе, next: permit-reboot}
  zone:
    kind: ask
    text: Посмотрите, кому принадлежит зона управления.
    why: Команды принимаются только от того, кто взял зону.
    source: "11.3.1.3"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      nobody: {text: Никому или не этому ДСП, next: no-zone}
      own: {text: Этому ДСП, next: link}
    cannot: link
  no-zone:
    kind: cause
    text: Зона управления не взята дежурным
    source: "11.3.1.3"
    remedy: Возьмите управление зоной так, как велит станционная инструкция о пользовании устройствами СЦБ.
    remedy_source: "11.3.1.3"
    who: ДСП
    place: workstation
    next: link
  link: {kind: call, graph: ebilock-processor}
  trains:
    kind: ask
    text: Нужно ли пропустить поезд до перехода на резервный АРМ?
    why: Без мыши команды можно набрать с клавиатуры.
    source: "11.3.1.4"
    place: workstation
    who: ДСП
    minutes: 0
    answers:
      waiting: {text: "Да, поезд ждёт", next: pick-window}
      none: {text: Нет, next: permit-reboot}
  pick-window:
    kind: act
    text: Удерживая Alt, нажимайте Tab, пока не выберете окно с планом станции. Отпустите Alt.
    detail: Заголовок окна станет синим. Пока окно не выбрано, команды не принимаются.
    source: "11.3.1.4"
    erratum: Во втором описании этого приёма Сборник велит в конце отпустить Tab. Окно выбирается, когда отпускают Alt, как и сказано в первом.
    place: workstation
    who: ДСП
    minutes: 0.5
    next: type-command
    cannot: permit-reboot
  type-command:
    kind: act
    text: Нажмите F12, наберите мнемонику команды и объект, нажмите Enter.
    detail: Поездной маршрут — это УПМ, а за ней через пробел все его сигналы и стрелки по порядку. Ответственную команду подтвердите клавишами «←» и Enter. Ответ ЦП придёт в окно событий.
    source: "11.3.1.4"
    place: workstation
    who: ДСП
    next: permit-reboot
    cannot: permit-reboot
  permit-reboot:
    kind: gate
    text: Согласуйте с ДСП время для перезагрузки АРМ и перехода на резервный.
    why: Пока компьютер выключен, ДСП не видит станцию и не может давать команды.
    reconstructed: true
    place: workstation
    next: reboot
  reboot:
    kind: act
    text: Выключите основной АРМ и включите резервный. В свободное от поездов время выключите резервный и снова запустите основной.
    detail: Если завершить работу Windows нечем, выключите системный блок кнопкой питания.
    caution: Два АРМ ДСП вместе не включают, у них один IP-адрес.
    source: "11.3.1.4"
    erratum: Сборник велит перейти на резервный АРМ и перезагрузить отказавший, не оговаривая очерёдность. По 11.3.1.1 вместе их включать нельзя, поэтому здесь их включают по очереди.
    place: workstation
    who: ДСП
    minutes: 8
    disturbs: true
    next: after-reboot
  after-reboot:
    kind: ask
    text: Проверьте мышь и клавиатуру на перезагруженном АРМ.
    why: Перезагрузка отличает зависание от поломки.
    source: "11.3.1.4"
    place: workstation
    answers:
      work: {text: Работают, next: hung}
      dead: {text: По-прежнему нет, next: broken-input}
  hung:
    kind: cause
    text: Системный блок зависал, мышь и клавиатура исправны
    source: "11.3.1.4"
    remedy: Зарегистрируйтесь в MultiRcos и продолжайте работу.
    who: ДСП
    place: workstation
    next: zone
  broken-input:
    kind: cause
    text: Неисправна мышь или клавиатура
    source: "11.3.1.4"
    remedy: Замените её при выключенном системном блоке. ДСП тем временем работает на резервном АРМ.
    remedy_source: "11.3.1.4"
    spares: [Мышь, Клавиатура]
    who: ШН
    place: workstation
    minutes: 10
    disturbs: true
