id: ebilock-processor
title: "EBILock 950: связь с ЦП, перезапуск половины"
family: ebilock
covers: [ebilock.processor]
provenance: manual
about: Следует тексту разделов 11.3.6 и 11.3.7. Снимков экрана в нашем экземпляре Сборника нет. Адреса, имя и пароль берите из документов станции.
order: 40
symptoms:
  - Половина ЦП на экране в красной рамке
  - {text: Перезапустилась половина ЦП, start: which-half}
keywords: [Эбилок, МПЦ, центральный процессор, IPU, половинка, нет связи с сервером, ping, пинг, telnet, getPcode, перезагрузка процессора]
retest: Красной рамки нет ни на одной половине ЦП, команды ДСП выполняются.
start: frames
nodes:
  frames:
    kind: ask
    text: Посмотрите на экране, какие половины ЦП в красной рамке.
    why: Рамка на одной половине — потеря её связи с сервером. На обеих она бывает и при переключении АРМ ДСП.
    source: "11.3.6"
    place: workstation
    who: ШН
    minutes: 0.5
    answers:
      one: {text: Одна, next: wait}
      switching: {text: "Обе, только что переключали АРМ ДСП", next: wait-switching}
      both: {text: "Обе, АРМ не переключали", next: wait}
      none: {text: Рамок нет, next: return}
  wait-switching:
    kind: ask
    text: Подождите несколько минут и снова посмотрите на рамки.
    detail: Точного времени Сборник не называет, таймер поставлен на 3 минуты.
    why: После переключения АРМ связь восстанавливается сама.
    source: "11.3.6"
    place: workstation
    minutes: 3
    wait_seconds: 180
    answers:
      gone: {text: Рамки пропали, next: switched}
      stays: {text: Рамка осталась, next: ping}
  switched:
    kind: cause
    text: Связь с ЦП прерывалась на время переключения АРМ ДСП
    source: "11.3.6"
    remedy: Ремонт не нужен. Проверьте, что включён только один АРМ ДСП.
    who: ШН
    place: workstation
    next: ping
  wait:
    kind: ask
    text: Подождите несколько минут и снова посмотрите на рамки.
    detail: Точного времени Сборник не называет, таймер поставлен на 3 минуты.
    why: Сеть проверяют, если индикация не снялась сама.
    source: "11.3.6"
    place: workstation
    minutes: 3
    wait_seconds: 180
    answers:
      gone: {text: Рамки пропали, next: brief-loss}
      stays: {text: Рамка осталась, next: ping}
  brief-loss:
    kind: cause
    text: Половина ЦП ненадолго теряла связь с сервером
    source: "11.3.6"
    remedy: Запишите время и возьмите её под наблюдение. Если половина перезапускалась или рамка вернётся, ищите дальше.
    who: ШН
    place: workstation
    next: ping
  ping:
    kind: ask
    text: В командной строке наберите ping -t и IP-адрес этой половины.
    detail: Адрес возьмите из документов станции. Остановить опрос можно клавишами Ctrl+C.
    why: Ответы показывают, что сеть между сервером и половиной цела.
    source: "11.3.6"
    erratum: Сборник приводит адрес для примера, здесь его нет. За проверкой сети он отсылает к 11.3.1.2, где речь о регистрации. Сеть описана в 11.3.3.2.
    place: workstation
    who: ШН
    minutes: 2
    answers:
      replies: {text: Ответы приходят, next: connect}
      silent: {text: Ответов нет или они с пропусками, next: network}
    cannot: network
  network: {kind: call, graph: ebilock-network, next: unreachable}
  which-half:
    kind: ask
    text: Какая половина перезапустилась?
    why: Перезапуск резервной на движение не влияет. Перезапуск активной на 3 минуты закрывает ввод команд.
    source: "11.3.7.1"
    place: workstation
    minutes: 0.5
    answers:
      active: {text: "Активная, ввод команд блокирован", next: lock}
      standby: {text: Резервная, next: connect}
    cannot: connect
  lock:
    kind: act
    text: Предупредите ДСП, что 3 минуты команды приниматься не будут, и дождитесь конца блокировки.
    source: "11.3.7.1"
    place: workstation
    minutes: 3
    wait_seconds: 180
    next: connect
  connect:
    kind: act
    text: Подключитесь к половине ЦП командой telnet с её IP-адресом и войдите.
    detail: Имя и пароль набирают латиницей, пароль на экране не виден. После входа появится строка с названием половины.
    why: Причину перезапуска или сбоя показывают коды, которые хранит процессор.
    source: "11.3.7.1"
    erratum: Сборник приводит заводские имя, пароль и адрес. Здесь их нет, смотрите документы станции.
    place: workstation
    who: ШН
    minutes: 3
    next: codes
    cannot: unreachable
  codes:
    kind: ask
    text: Наберите getPcode 2 и нажмите Enter.
    detail: Перепишите коды в заметку или сфотографируйте экран.
    why: По этим кодам причину сбоя определяет изготовитель.
    source: "11.3.7.1"
    place: workstation
    who: ШН
    minutes: 2
    answers:
      shown: {text: Коды сбоя появились, next: support}
      none: {text: Кодов нет, next: unreachable}
    cannot: unreachable
  support:
    kind: escalate
    text: Сбой центрального процессора. Передайте его коды в техническую поддержку.
    source: "11.3.7.1"
    who: Техническая поддержка изготовителя (в Сборнике — «Бомбардье Транспортейшн (Сигнал)»), диспетчер ШЧ
    tell: Станция, половина ЦП, время сбоя, коды из ответа на getPcode 2, принимаются ли команды.
  unreachable:
    kind: escalate
    text: Половина ЦП не отвечает или не выдаёт кодов. Дальше нужна техническая поддержка.
    reconstructed: true
    who: Техническая поддержка изготовителя, диспетчер ШЧ
    tell: Станция, половина ЦП, её индикация, ответ на ping, что проверено в сети, работает ли вторая половина.
