id: ecem-workstation
title: "ЭЦ-ЕМ: рабочее место ДСП"
family: ecem
covers: [ecem.workstation]
provenance: manual
about: Следует разделу 10.3.3. Все проверки выполняет ДСП. Переход на резервный комплект и вызов электромеханика, когда они не помогли, добавлены.
order: 20
symptoms:
  - {text: "На РМ ДСП не включается компьютер или монитор, не работают мышь, клавиатура или звук", start: symptom}
  - {text: На РМ ДСП «Нет связи АВ» или красная буква А либо В, start: permit-link}
  - {text: На РМ ДСП сообщение о системной ошибке, start: permit-error}
keywords: [АРМ ДСП, ПЭВМ, системный блок, чёрный экран, мышка, колонки, нет связи с УВК]
retest: Дождитесь загрузки. Убедитесь, что план станции обновляется, связь по линиям А и В есть, а мышь, клавиатура и звук работают.
changes:
  unit-off:
    title: Системный блок РМ ДСП выключен
    do: Выключите системный блок неисправного комплекта.
    undo: Включите монитор, если выключали его, затем системный блок.
    why: Кабели проверяют при выключенном компьютере.
    source: "10.3.3"
    place: workstation
start: symptom
nodes:
  symptom:
    kind: ask
    text: Что не работает?
    why: У каждого признака своя короткая проверка.
    source: "10.3.3"
    place: workstation
    who: ДСП
    minutes: 0.5
    answers:
      unit: {text: Индикаторы системного блока не горят или сразу гаснут, next: unit}
      monitor: {text: Индикатор монитора не горит или сразу гаснет, next: permit-monitor}
      input: {text: Мышь или клавиатура, next: permit-input}
      sound: {text: Нет звука, next: speakers}
      link: {text: «Нет связи АВ» или красная буква А либо В, next: permit-link}
      error: {text: Сообщение о системной ошибке, next: permit-error}

  unit:
    kind: ask
    text: Проверьте кабель питания и тумблер на задней стенке системного блока.
    why: Так выглядит блок, на который не приходит питание.
    source: "10.3.3.1"
    place: workstation
    who: ДСП
    answers:
      cable: {text: Кабель вставлен неплотно, next: unit-cable}
      switch: {text: Тумблер выключен, next: unit-switch}
      right: {text: Всё в порядке, next: mechanic}
  unit-cable:
    kind: cause
    text: Отошёл кабель питания системного блока
    source: "10.3.3.1"
    remedy: Вставьте кабель до упора и включите блок.
    who: ДСП
    place: workstation
    next: unit
  unit-switch:
    kind: cause
    text: Выключен тумблер питания системного блока
    source: "10.3.3.1"
    remedy: Переведите тумблер в положение «вкл.» и включите блок.
    who: ДСП
    place: workstation
    next: unit

  speakers:
    kind: ask
    text: Проверьте оба кабеля колонок — к системному блоку и к сети.
    why: У колонок своё питание.
    source: "10.3.3.4"
    place: workstation
    who: ДСП
    answers:
      audio: {text: Отошёл от системного блока, next: speaker-cable}
      mains: {text: Не включён в сеть, next: speaker-mains}
      right: {text: Оба на месте, next: mechanic}
  speaker-cable:
    kind: cause
    text: Колонки отсоединились от системного блока
    source: "10.3.3.4"
    remedy: Вставьте штекер до упора.
    who: ДСП
    place: workstation
    next: speakers
  speaker-mains:
    kind: cause
    text: Колонки не включены в сеть
    source: "10.3.3.4"
    remedy: Включите их кабель питания в штатную розетку.
    who: ДСП
    place: workstation
    next: speakers

  permit-monitor:
    kind: gate
    text: Убедитесь, что ДСП управляет станцией с другого комплекта и согласен выключить этот.
    why: Выключенный комплект не показывает станцию и не принимает команд.
    reconstructed: true
    place: workstation
    next: off-monitor
  off-monitor: {kind: act, makes: unit-off, who: ДСП, next: monitor}
  monitor:
    kind: ask
    text: Выключите монитор. Проверьте его кабель питания, оба конца видеокабеля и тумблер питания.
    why: Монитор гаснет и без питания, и без видеосигнала.
    source: "10.3.3.2"
    place: workstation
    who: ДСП
    minutes: 2
    needs: [unit-off]
    answers:
      power: {text: Отошёл кабель питания, next: monitor-cable}
      video: {text: Отошёл видеокабель, next: video-cable}
      switch: {text: Тумблер был выключен, next: monitor-switch}
      right: {text: Всё в порядке, next: restart}
  monitor-cable:
    kind: cause
    text: Отошёл кабель питания монитора
    source: "10.3.3.2"
    remedy: Вставьте кабель до упора.
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic
  video-cable:
    kind: cause
    text: Отошёл видеокабель
    source: "10.3.3.2"
    remedy: Закрепите его на мониторе и на системном блоке.
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic
  monitor-switch:
    kind: cause
    text: Выключен тумблер питания монитора
    source: "10.3.3.2"
    remedy: Переведите тумблер в положение «вкл.».
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic

  permit-input:
    kind: gate
    text: Убедитесь, что ДСП управляет станцией с другого комплекта и согласен выключить этот.
    why: Выключенный комплект не показывает станцию и не принимает команд.
    reconstructed: true
    place: workstation
    next: off-input
  off-input: {kind: act, makes: unit-off, who: ДСП, next: input}
  input:
    kind: ask
    text: Проверьте разъёмы мыши и клавиатуры на системном блоке.
    why: Отошедшее устройство компьютер найдёт заново при включении.
    source: "10.3.3.3"
    place: workstation
    who: ДСП
    needs: [unit-off]
    answers:
      loose: {text: Разъём отошёл, next: input-cable}
      right: {text: Оба на месте, next: restart}
  input-cable:
    kind: cause
    text: Отошёл разъём мыши или клавиатуры
    source: "10.3.3.3"
    remedy: Вставьте его до упора в прежнее гнездо.
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic

  permit-link:
    kind: gate
    text: Убедитесь, что ДСП управляет станцией с другого комплекта и согласен выключить этот.
    caution: Если связи нет у всех комплектов, дело не в рабочем месте. Не выключайте их, а вызовите электромеханика.
    why: Выключенный комплект не показывает станцию и не принимает команд.
    reconstructed: true
    place: workstation
    next: off-link
    refused: mechanic
  off-link: {kind: act, makes: unit-off, who: ДСП, next: link}
  link:
    kind: ask
    text: Проверьте разъёмы коммуникационных кабелей на системном блоке.
    detail: О потере одной линии говорит сообщение «Нет связи с УВК по линии А» или «…по линии В». «Несовпадение связи с УВК РА по линиям А и В» означает потерю обеих.
    why: Красная буква называет линию, по которой нет связи с УВК.
    source: "10.3.1.1, 10.3.3.5"
    place: workstation
    who: ДСП
    needs: [unit-off]
    answers:
      loose: {text: Разъём отошёл, next: link-cable}
      right: {text: Закреплены, next: restart}
  link-cable:
    kind: cause
    text: Отошёл коммуникационный кабель
    source: "10.3.3.5"
    remedy: Закрепите его в прежнем гнезде.
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic

  permit-error:
    kind: gate
    text: Сфотографируйте сообщение. Убедитесь, что ДСП управляет станцией с другого комплекта и согласен выключить этот.
    why: Выключенный комплект не показывает станцию и не принимает команд.
    reconstructed: true
    place: workstation
    next: off-error
  off-error: {kind: act, makes: unit-off, who: ДСП, next: cables}
  cables:
    kind: ask
    text: Проверьте крепление всех кабелей комплекта.
    why: Системную ошибку может вызвать любой отошедший разъём.
    source: "10.3.3.6"
    place: workstation
    who: ДСП
    minutes: 2
    needs: [unit-off]
    answers:
      loose: {text: Один из них отошёл, next: any-cable}
      right: {text: Все закреплены, next: restart}
  any-cable:
    kind: cause
    text: Не закреплён кабель комплекта РМ ДСП
    source: "10.3.3.6"
    remedy: Закрепите его на штатном месте.
    who: ДСП
    place: workstation
    undoes: unit-off
    next: mechanic

  restart: {kind: act, undoes: unit-off, who: ДСП, minutes: 3, next: after-restart}
  after-restart:
    kind: ask
    text: Дождитесь загрузки. Неисправность осталась?
    why: Разовый сбой проходит после перезапуска.
    source: "10.3.3"
    reconstructed: true
    place: workstation
    who: ДСП
    answers:
      gone: {text: Пропала, next: glitch}
      stays: {text: Осталась, next: mechanic}
  glitch:
    kind: cause
    text: Сбой компьютера, устранённый перезапуском
    reconstructed: true
    remedy: Сообщите о сбое электромеханику, чтобы он просмотрел архив АРМ ШН.
    who: ДСП
    place: workstation
    next: mechanic
  mechanic:
    kind: escalate
    text: Своими силами ДСП неисправность не устранит. Нужна проверка или замена части комплекта.
    source: "10.3.3.5"
    reconstructed: true
    who: Электромеханик СЦБ, через диспетчера ШЧ
    tell: Какой комплект отказал, что видно на экране и индикаторах, что проверено, работают ли другие комплекты.
