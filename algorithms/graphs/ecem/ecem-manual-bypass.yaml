id: ecem-manual-bypass
title: "ЭЦ-ЕМ: перевод УБП на ручной байпас"
family: ecem
covers: [ecem.power-alarm]
provenance: manual
about: Порядок переключений — из раздела 10.3.4.2. Рисунка 10.11 в нашем экземпляре Сборника нет, поэтому выключатели находите по маркировке. Обратного перевода Сборник не описывает.
order: 32
symptoms: ["УБП не переходит на инвертор, нужен ручной байпас"]
keywords: [ИБП, UPS, bypass, обходная цепь, Load on bypass, Load Off]
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на перевод УБП на ручной байпас. Убедитесь, что есть запись в ДУ-46 и напряжение фидера в норме.
    detail: Если УБП несколько, каждый шаг делайте на всех по порядку, начиная с УБП1, и лишь потом переходите к следующему.
    why: На байпасе станция остаётся без батареи и обесточится при любом перерыве внешнего питания.
    source: "10.3.4.2"
    reconstructed: true
    place: power-room
    next: initial
  initial:
    kind: ask
    text: Проверьте исходное положение. Q1 и Q4 должны быть замкнуты, Q2 разомкнут, предохранители F8 и F9 вставлены.
    why: Порядок переключений рассчитан только на это положение.
    source: "10.3.4.2"
    place: power-room
    answers:
      right: {text: Всё так, next: inverter-off}
      other: {text: Положение или маркировка другие, next: stop}
    cannot: stop
  inverter-off:
    kind: act
    text: Выключите инвертор. Нажмите «0» на панели управления и не позже чем через 5 с нажмите ещё раз.
    detail: Сделайте это на каждом УБП по порядку, начиная с УБП1.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: on-bypass
    cannot: stop
  on-bypass:
    kind: ask
    text: Появилась ли на дисплее надпись «Load on bypass»?
    why: Пока инвертор работает, замыкать Q2 нельзя.
    source: "10.3.4.2"
    place: power-room
    answers:
      shown: {text: "Да, на каждом УБП", next: close-q2}
      missing: {text: Нет, next: stop}
    cannot: stop
  close-q2:
    kind: act
    text: Откройте переднюю дверцу и замкните выключатель Q2.
    detail: Сделайте это на каждом УБП по порядку, начиная с УБП1.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: open-q1
    cannot: stop
  open-q1:
    kind: act
    text: Разомкните выключатель Q1.
    detail: Сделайте это на каждом УБП по порядку, начиная с УБП1.
    caution: Сначала убедитесь, что Q2 замкнут на каждом УБП. Иначе станция может обесточиться.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: load-off
    cannot: stop
  load-off:
    kind: act
    text: На одном из УБП нажмите кнопку «Load Off» под красной крышкой.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: open-q4
    cannot: stop
  open-q4:
    kind: act
    text: Разомкните Q4 — входной выключатель выпрямителя.
    detail: Сделайте это на каждом УБП по порядку, начиная с УБП1.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: battery-off
    cannot: stop
  battery-off:
    kind: act
    text: Выньте предохранители F8 и F9, чтобы отсоединить батарею.
    detail: Сделайте это на каждом УБП по порядку, начиная с УБП1.
    caution: Батарея и цепь байпаса остаются под опасным напряжением.
    source: "10.3.4.2"
    place: power-room
    who: ШН
    disturbs: true
    next: result
    cannot: stop
  result:
    kind: ask
    text: Появилась ли на дисплее надпись «Load Off»?
    why: Она подтверждает, что УБП выведен из работы.
    source: "10.3.4.2"
    place: power-room
    answers:
      shown: {text: Да, next: bypassed}
      missing: {text: Нет, next: stop}
    cannot: stop
  bypassed:
    kind: escalate
    text: УБП на ручном байпасе и ждёт ремонта. Станция питается без резерва от батареи.
    detail: Обратно УБП включают по его руководству. Не повторяйте эти шаги в обратном порядке наугад.
    source: "10.3.4.2"
    reconstructed: true
    who: ДСП, диспетчер ШЧ, организация, обслуживающая УБП
    tell: Время перевода и тревоги УБП. Попросите предупредить энергодиспетчера, что любой перерыв питания выключит централизацию.
  stop:
    kind: escalate
    text: Остановите переключения и оставьте выключатели как есть. Дальше действуйте только по руководству этого УБП.
    reconstructed: true
    who: Старший электромеханик, организация, обслуживающая УБП
    tell: Последний выполненный шаг, положение Q1, Q2, Q4, F8 и F9 и надпись на дисплее каждого УБП.
