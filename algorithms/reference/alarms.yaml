# EBILock 950 object controller codes: the manual's tables 11.2–11.5, section 11.3.11. docs/alarms.md has the fields.
# Our copy types many codes and classes in Cyrillic and leaves merged cells blank. Here they are Latin,
# and a blank cell continues the one above.

# Table 11.2: points
- code: "20"
  class: B
  meaning: Двигатель стрелки не запустился
  detail: За 3 с после приказа автопереключатель не разомкнулся. ОК снял рабочее напряжение, стрелка без контроля. Через 10 с придёт код 21 или 22.
  controllers: [point]
  output: always
  actions:
    - "Осмотрите стрелку: не опущена ли курбельная заслонка, нет ли препятствия, верно ли отрегулирован привод."
    - Проверьте, не оборвана ли одна из фаз.
    - Исключив взрез, попросите ДСП повторить приказ на перевод.
  source: "11.3.10.3.1, таблица 11.2"
  graph: ebilock-point-controller
  node: no-start
- code: "21"
  class: A/B
  meaning: Электропривод 1 не в том положении, которое задано приказом
  detail: За 10 с контроль заданного положения не получен. Код относится к первой плате MOT контроллера.
  controllers: [point]
  actions:
    - Исключите взрез. Только после этого переведите стрелку несколько раз.
    - Уберите снег и посторонние предметы, отрегулируйте перевод, проверьте направление вращения двигателя.
    - "Измерьте контрольную цепь, норма 17–27 В: в плюсе Л5–Л7 («+» на Л5), в минусе Л4–Л6 («+» на Л6)."
    - Если напряжение вне нормы, проверьте автопереключатель, монтаж и БДР. Если цепь исправна, а контроля нет, замените плату MOT.
  erratum: Сборник начинает с нескольких переводов. Здесь сначала исключают взрез. Плату таблица 11.2 велит менять «при отрицательном результате» измерения, а здесь при напряжении вне нормы сначала проверяют цепь.
  source: "11.3.10.3.6, таблица 11.2"
  graph: ebilock-point-controller
  node: mismatch
- code: "22"
  class: A/B
  meaning: Электропривод 2 не в том положении, которое задано приказом
  detail: За 10 с контроль заданного положения не получен. Код относится ко второй плате MOT контроллера.
  controllers: [point]
  actions:
    - Исключите взрез. Только после этого переведите стрелку несколько раз.
    - Уберите снег и посторонние предметы, отрегулируйте перевод, проверьте направление вращения двигателя.
    - "Измерьте контрольную цепь, норма 17–27 В: в плюсе Л5–Л7 («+» на Л5), в минусе Л4–Л6 («+» на Л6)."
    - Если напряжение вне нормы, проверьте автопереключатель, монтаж и БДР. Если цепь исправна, а контроля нет, замените плату MOT.
  erratum: Сборник начинает с нескольких переводов. Здесь сначала исключают взрез. Плату таблица 11.2 велит менять «при отрицательном результате» измерения, а здесь при напряжении вне нормы сначала проверяют цепь.
  source: "11.3.10.3.6, таблица 11.2"
  graph: ebilock-point-controller
  node: mismatch
- code: "23"
  class: B
  meaning: Неверные настройки задней панели, рассинхронизация телеграмм A/B или ошибка программы стрелочного ОК
  controllers: [point]
  actions:
    - Если ОК всё время перезапускается, восстановите настройки на задней панели и проверьте посадку плат и разъёмов.
    - Если код приходит часто, замените плату CCM вместе с ПЗУ. Не помогло — обратитесь в сервисный центр.
  source: таблица 11.2
  graph: ebilock-self-test
  node: restarting
- code: "24"
  class: B
  meaning: Ток перевода стрелки вне допуска
  detail: Чаще всего ток одной из фаз мал. ОК снял рабочее напряжение, стрелка без контроля. Через 10 с придёт код 21 или 22.
  controllers: [point]
  actions:
    - Прозвоните с кросса шлейф рабочих жил. С обмотками двигателя он не больше 100 Ом.
    - Проверьте двигатель, контакты курбельной заслонки и монтаж между ОК и приводом.
  on_repeat: [Замените плату MOT.]
  source: "11.3.10.3.2, таблица 11.2"
  graph: ebilock-point-controller
  node: current
- code: "25"
  class: B
  meaning: Стрелка стоит, а ток симисторов платы MOT вне допуска
  controllers: [point]
  on_repeat: [Замените плату MOT.]
  source: таблица 11.2
  graph: ebilock-self-test
  node: mot-repeat
- code: "26"
  class: A
  meaning: Неисправна схема опроса диода
  detail: Виноваты монтаж, возросшее сопротивление контрольного шлейфа, плохое врубание или дребезг автопереключателя либо схема CMD на плате MOT.
  controllers: [point]
  actions:
    - Проверьте монтаж до привода и соединения в муфтах.
    - Проверьте БДР, неисправный замените. Зимой включите электрообогрев.
    - Если цепь исправна, замените плату MOT.
  source: "11.3.10.3.3, таблица 11.2"
  graph: ebilock-point-controller
  node: diode
- code: "27"
  class: B
  meaning: Отказ аналого-цифрового преобразователя платы MOT
  detail: Передаётся только во время перевода.
  controllers: [point]
  output: always
  on_repeat: [Замените плату MOT.]
  source: таблица 11.2
  graph: ebilock-self-test
  node: mot-repeat
- code: "29"
  class: A
  meaning: Плата MOT неисправна, ОК остановлен
  controllers: [point]
  actions: [Замените плату MOT.]
  source: таблица 11.2
  graph: ebilock-self-test
  node: permit-mot
- code: "2A"
  class: C
  meaning: Сбой платы MOT, ОК работает дальше
  detail: Общий признак того, что в работе были сбои. Передаётся непрерывно.
  controllers: [point]
  source: таблица 11.2
  graph: ebilock-point-controller
  node: general
- code: "2B"
  class: A
  meaning: На плате MOT отказала схема включения безопасных реле
  controllers: [point]
  actions: [Замените плату MOT.]
  source: таблица 11.2
  graph: ebilock-self-test
  node: permit-mot
- code: "2D"
  class: C
  meaning: На плату MOT не приходит питание 3×220 В
  controllers: [point]
  actions:
    - Проверьте предохранители платы (тип T, 6,3 А, по одному на фазу), клеммы и провода.
  source: "11.3.10.3.7, таблица 11.2"
  graph: ebilock-point-controller
  node: fuses
- code: "2E"
  class: C
  meaning: Отказ реле на плате MOT
  controllers: [point]
  actions: [Замените плату MOT.]
  source: таблица 11.2
  graph: ebilock-self-test
  node: permit-mot
- code: "2F"
  class: A/B
  meaning: Понижена изоляция рабочих жил стрелки Л1, Л2, Л3
  detail: Порог — 20 кОм, ОК измеряет раз в 5 минут. Если за 12 часов причину не устранить, он перезапустится.
  controllers: [point]
  on_repeat:
    - Измерьте изоляцию кабеля вместе с монтажом привода.
    - Если она в норме, а код приходит, замените плату MOT.
  source: "11.3.10.3.4, таблица 11.2"
  graph: ebilock-point-circuits
  node: leak

# Table 11.3: the pumping of outputs
- code: "40"
  class: B
  meaning: Ошибка, найденная программой накачки AD06
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "41"
  class: B
  meaning: Нарушена адресация схемы накачки (программа AD06)
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "42"
  class: B
  meaning: Ошибка, найденная программой накачки BD06
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "43"
  class: B
  meaning: Нарушена адресация схемы накачки (программа BD06)
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "44"
  class: B
  meaning: Схема накачки вернула неверное проверочное слово (программа AD06)
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "45"
  class: B
  meaning: Схема накачки вернула неверное проверочное слово (программа BD06)
  controllers: [relay]
  on_repeat:
    - Замените плату SRC. Если их в ОК несколько, ставьте исправную на место каждой по очереди.
    - Если не помогло, обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: src-repeat
- code: "46"
  class: A
  meaning: Сбой программы накачки
  controllers: [signal, point]
  actions:
    - Перезапустите ОК, если он не перезапустился сам.
  on_repeat:
    - Если повторов много, замените плату LMP в сигнальном ОК или MOT в стрелочном.
  source: таблица 11.3
  graph: ebilock-self-test
  node: pump-repeat
- code: "47"
  class: A
  meaning: Сбой или отказ схем накачки
  controllers: [signal, point]
  actions:
    - Перезапустите ОК, если он не перезапустился сам.
  on_repeat:
    - Если повторов много, замените плату LMP в сигнальном ОК или MOT в стрелочном.
  source: таблица 11.3
  graph: ebilock-self-test
  node: pump-repeat
- code: "48"
  class: C
  meaning: Программа CD1711 прервала перевод стрелки
  controllers: [point]
  actions:
    - Если код приходит не впервые, замените платы MOT, а если это не помогло — CCM вместе с ПЗУ. Сообщите в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: interrupted
- code: "49"
  class: B
  meaning: Сбой или отказ схем накачки либо энергонезависимой памяти
  controllers: [signal, point]
  actions:
    - После второго такого кода от одного ОК обратитесь в сервисный центр.
  source: таблица 11.3
  graph: ebilock-self-test
  node: memory

# Table 11.4: signals
- code: "50"
  class: A
  meaning: Обрыв в цепи лампы
  detail: Показание снижается на более запрещающее. Если названы все выходы разрешающих огней, перегорел их предохранитель.
  controllers: [signal]
  output: always
  actions:
    - Проверьте лампу, перегоревшую замените.
    - Проверьте предохранители платы LMP, разъём, клеммы, кабель и сигнальный трансформатор.
  source: "11.3.10.2.1, таблица 11.4"
  graph: ebilock-signal-controller
  node: open-outputs
- code: "52"
  class: A
  meaning: Короткое замыкание в цепи лампы
  detail: Показание снижается на более запрещающее. Замыкание может сжечь предохранитель или повредить плату LMP, даже когда нить погашена.
  controllers: [signal]
  output: always
  actions:
    - Проверьте лампу и напряжение на ней, неисправную замените.
    - Проверьте входное напряжение платы LMP, при необходимости отрегулируйте.
    - Проверьте разъём, клеммы, кабель и включение сигнальных трансформаторов.
    - После ремонта попросите ДСП заново открыть светофор или перезапустите ОК кнопкой на плате OCT. Сам вернётся только запрещающий огонь.
  source: "11.3.10.2.2, таблица 11.4"
  graph: ebilock-signal-lamp
  node: short
- code: "53"
  class: A
  meaning: На плате LMP отказал измеритель тока с выпрямителем
  controllers: [signal]
  on_repeat:
    - Замените плату LMP.
  source: таблица 11.4
  graph: ebilock-self-test
  node: lmp-repeat
- code: "54"
  class: A
  meaning: На плате LMP отказал источник опорного напряжения
  controllers: [signal]
  on_repeat:
    - Замените плату LMP.
  source: таблица 11.4
  graph: ebilock-self-test
  node: lmp-repeat
- code: "55"
  class: C
  meaning: Частота мигания вне нормы
  controllers: [signal]
  actions:
    - Проверьте питание платы LMP.
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.4
  graph: ebilock-signal-controller
  node: flashing
- code: "56"
  class: C
  meaning: Напряжение на входе платы LMP вне нормы
  detail: ОК следит только за питанием запрещающих огней. Без него безопасные реле платы выключаются.
  controllers: [signal]
  actions:
    - Проверьте предохранители (тип FF, 2 А). Меняйте их с разрешения ДСП, так как ОК может перезапуститься.
    - Измерьте питание платы LMP.
  source: "11.3.10.2.3, таблица 11.4"
  graph: ebilock-signal-controller
  node: fuses
- code: "57"
  class: A
  meaning: Системная ошибка сигнального ОК
  detail: Причина в аппаратуре или в программе. После этого кода ОК перезапускается.
  controllers: [signal]
  on_repeat:
    - Замените плату LMP.
  source: таблица 11.4
  graph: ebilock-self-test
  node: lmp-repeat
- code: "58"
  class: C
  meaning: Неверный приказ на включение показания
  detail: Это ошибка программы.
  controllers: [signal]
  actions:
    - Обратитесь в сервисный центр.
  source: таблица 11.4
  graph: ebilock-self-test
  node: record
- code: "59"
  class: A
  meaning: Не прошёл внутренний тест аппаратуры
  detail: ОК проверяет выходы раз в сутки. Код с номером выхода означает отказ симистора, без номера — наводки или повреждение кабеля, и повтор тогда перезапустит ОК.
  controllers: [signal]
  output: sometimes
  actions:
    - Сверьте включение светофора с проектом. Жилы запрещающих и разрешающих огней не должны идти в одной паре.
    - Проверьте изоляцию кабеля и его экран. Он должен быть цел и заземлён только у кросса.
    - Если вместе с кодом пришёл номер выхода, замените плату LMP.
  with_output:
    actions: [Замените плату LMP. На этом выходе отказал симистор.]
    node: permit-triac
  erratum: Таблица 11.4 велит менять плату MOT. В сигнальном ОК её нет, а раздел 11.3.10.2.6 говорит о плате LMP.
  source: "11.3.10.2.6, таблица 11.4"
  graph: ebilock-signal-cable
  node: self-test
- code: "5A"
  class: C
  meaning: Токи ламп одного показания расходятся больше чем на 10 %
  controllers: [signal]
  actions:
    - Измерьте напряжение на лампах этого показания и их первичные токи.
    - Если токи различаются больше чем на 10 %, найдите и устраните причину.
  source: таблица 11.4
  graph: ebilock-signal-lamp
  node: unequal
- code: "5B"
  class: A
  meaning: Частота питания платы LMP вне нормы
  detail: Норма — от 45 до 55 Гц. Код бывает, когда УБП работает в обход батареи или входной светофор питается от резервного генератора.
  controllers: [signal]
  actions:
    - Если код пришёл при перегорании или установке предохранителя, не учитывайте его.
    - В остальных случаях проверьте напряжение и частоту на входе платы LMP.
  source: "11.3.10.2.3, 11.3.10.2.4, таблица 11.4"
  graph: ebilock-signal-controller
  node: frequency-when
- code: "5C"
  class: C
  meaning: Сбой теста холодных нитей
  controllers: [signal]
  actions:
    - Проверьте кабель до светофора.
  on_repeat:
    - Замените плату LMP.
  source: таблица 11.4
  graph: ebilock-signal-cable
  node: cold-test
- code: "5D"
  class: B
  meaning: Понижена изоляция сигнального кабеля или есть заземление
  detail: Порог — 20 кОм, ОК измеряет раз в 5 минут. Код дают все ОК, питаемые одной обмоткой PSU61. Через 24 часа после него ОК перезапустится.
  controllers: [signal]
  actions:
    - Измерьте изоляцию кабеля с монтажом у каждого светофора этой обмотки PSU61.
    - Если везде норма, а код приходит, замените плату LMP.
  source: "11.3.10.2.5, таблица 11.4"
  graph: ebilock-signal-cable
  node: leak
- code: "5E"
  class: A
  meaning: Токи прямого и обратного проводов расходятся больше чем на 10 %
  detail: После этого кода ОК перезапускается.
  controllers: [signal]
  actions:
    - Сверьте включение светофора с проектом, проверьте экран кабеля и его заземление.
    - Измерьте изоляцию, прежде всего между жилами от разных плат LMP.
    - Если светофор далеко и делит кабель с другими, разнесите их жилы по разным кабелям.
  on_repeat: [При исправном кабеле замените плату LMP.]
  source: "11.3.10.2.7, таблица 11.4"
  graph: ebilock-signal-cable
  node: imbalance
- code: "5F"
  class: A
  meaning: Ошибка программы сигнального ОК
  controllers: [signal]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.4
  graph: ebilock-self-test
  node: program-repeat

# Table 11.5: auxiliary information
- code: "E0"
  class: B
  meaning: Сбой, найденный программой управления стрелкой A/B17INIT
  detail: Бывает, когда стрелку переводят много раз подряд или прерывают перевод встречным приказом.
  controllers: [point]
  actions:
    - Напомните ДСП, что новый приказ стрелке дают после конца перевода.
  on_repeat:
    - Замените плату MOT или обратитесь в сервисный центр.
  source: "11.3.10.3.5, таблица 11.5"
  graph: ebilock-self-test
  node: hurried
- code: "E1"
  class: D
  meaning: ОК перезапущен
  detail: Обычное сообщение при перезапуске.
  controllers: [signal, point, relay]
  source: таблица 11.5
  graph: ebilock-self-test
  node: restarted
- code: "E5"
  class: B
  meaning: Сбой, найденный программой управления стрелкой AD17
  controllers: [point]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "E6"
  class: B
  meaning: Сбой, найденный программой управления стрелкой BD17
  controllers: [point]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "E7"
  class: B
  meaning: Перегружен обработчик прерываний CD00
  controllers: [signal, point]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "E8"
  class: B
  meaning: Переполнен стек
  controllers: [signal]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "E9"
  class: B
  meaning: Не прошёл тест памяти (программа CD09)
  controllers: [signal, point, relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "EA"
  class: B
  meaning: Обработчик прерываний CD00 работает неверно
  controllers: [signal, relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "EB"
  class: B
  meaning: Ошибка базовой платформы API
  controllers: [signal, point]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "EC"
  class: B
  meaning: Ошибка базовой платформы (программа VI2TC)
  controllers: [signal, point]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: platform-repeat
- code: "F3"
  class: C
  meaning: Сбой, найденный программой управления выходами AD61
  controllers: [relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: program-repeat
- code: "F4"
  class: C
  meaning: Сбой, найденный программой управления выходами BD61
  controllers: [relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: program-repeat
- code: "F5"
  class: C
  meaning: Сбой при запуске ОК
  controllers: [relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: program-repeat
- code: "F6"
  class: C
  meaning: Сбой, найденный программой подготовки кода состояния AD62
  controllers: [relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: program-repeat
- code: "F7"
  class: C
  meaning: Сбой, найденный программой подготовки кода состояния BD62
  controllers: [relay]
  on_repeat:
    - Обратитесь в сервисный центр.
  source: таблица 11.5
  graph: ebilock-self-test
  node: program-repeat
