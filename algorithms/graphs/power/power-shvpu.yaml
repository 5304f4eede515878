id: power-shvpu
title: Щит выключения питания ЩВПУ
family: power
covers: [power.shvpu]
provenance: manual
about: Состав щита — из раздела 12.7, проверка автоматов — из раздела 12.2.2.2. Рисунка 12.7 в нашем экземпляре Сборника нет, и назначение каждого из реле К1–К10 текст не называет. Проверки схемы управления восстановлены и помечены.
order: 43
symptoms:
  - {text: Отключились автоматы в щите выключения питания, start: permit}
  - {text: "ЩВПУ не отключает питание дистанционно или показывает неисправность", start: permit-control}
keywords: [ЩВПУ1, ЩВП, ШВПУ, дистанционное отключение, пожарное отключение, ВА51-35, QF]
retest: Убедитесь, что все четыре автомата включены, напряжение доходит до панелей, а схема дистанционного выключения готова к работе.
repairs_disturb: true
start: permit
nodes:
  permit:
    kind: gate
    text: Получите согласие ДСП на работу в щите. Убедитесь, что есть запись в ДУ-46.
    why: Через щит идут все источники питания здания.
    caution: Входные клеммы остаются под напряжением и при выключенных автоматах.
    source: "12.7"
    reconstructed: true
    place: power-room
    next: breakers
  breakers:
    kind: ask
    text: Посмотрите на автоматы QF1–QF4.
    why: Дистанционное выключение отключает все четыре, а замыкание — только фидерные.
    source: "12.2.2.2, 12.7"
    place: power-room
    answers:
      all: {text: Отключены все четыре, next: reason}
      some: {text: Отключены не все, next: history}
      none: {text: Все включены, next: voltages}
  reason:
    kind: ask
    text: Выясните у ДСП и по пломбам, почему сработало дистанционное выключение. Осмотрите помещения.
    why: Питание могли снять из-за пожара или угрозы людям.
    source: "12.2.2.2"
    reconstructed: true
    place: panel
    minutes: 5
    answers:
      danger: {text: Есть или не исключена опасность, next: danger}
      pressed: {text: "Выключили кнопкой, опасности нет", next: remote}
      itself: {text: "Сработало само, опасности нет", next: false-trip}
  history:
    kind: ask
    text: Эти автоматы уже включали при этом отказе?
    why: Повторное отключение почти наверняка означает устойчивое замыкание.
    source: "12.2.2.2"
    place: power-room
    minutes: 0
    answers:
      first: {text: Нет, next: tripped}
      again: {text: "Да, отключились снова", next: isolate}
  isolate:
    kind: gate
    text: Отключите все источники, исключите запуск ДГА и проверьте, что за щитом напряжения нет.
    why: Замыкание ищут только в обесточенной установке.
    reconstructed: true
    place: power-room
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: short
  short:
    kind: ask
    text: Прозвоните силовые кабели от щита до вводной панели, затем её шину гарантированного питания.
    why: Замыкание бывает в одном из этих двух мест.
    source: "12.2.2.2"
    reconstructed: true
    place: power-room
    instrument: Омметр
    minutes: 15
    answers:
      cable: {text: Замыкание в кабеле, next: cable}
      bus: {text: Замыкание на шине, next: bus}
      none: {text: Замыкания нет, next: unknown}
  voltages:
    kind: measure
    text: Измерьте напряжение каждой фазы на входных клеммах щита относительно «земли». Введите наименьшее.
    detail: Предел взят из раздела о панели ПВ1-ЭЦК.
    why: Так внешнее электроснабжение отделяется от щита.
    source: "12.2.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 3
    norm: power.phase-minimum
    low: outside
    ok: poles
  poles:
    kind: ask
    text: Проверьте те же фазы на выходе автоматов.
    why: У включённого автомата может не замыкаться один полюс.
    source: "12.2.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 2
    answers:
      missing: {text: Одной из фаз нет, next: before-breaker}
      present: {text: Есть все, next: panel}

  permit-control:
    kind: gate
    text: Согласуйте с ДСП и диспетчером ШЧ работу в схеме управления щита. Сделайте запись в ДУ-46.
    why: Ошибка в этой схеме обесточит весь пост.
    caution: Пока она неисправна, ДСП должен знать, как отключить автоматы вручную. Не пробуйте кнопку без отдельного разрешения.
    reconstructed: true
    place: panel
    next: control-supply
  control-supply:
    kind: ask
    text: Проверьте напряжение на входе и выходе трансформатора TV, затем на выходе выпрямителя В.
    detail: TV — трансформатор СОБС-2А, В — блок БВ. Напряжения сравните со схемой щита.
    why: Без своего питания схема управления не работает.
    source: "12.7"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    minutes: 5
    answers:
      none: {text: Нет на входе TV, next: no-control-supply}
      transformer: {text: Нет на выходе TV, next: before-transformer}
      rectifier: {text: Нет на выходе выпрямителя, next: before-rectifier}
      present: {text: Есть везде, next: relays}
  relays:
    kind: ask
    text: Сравните состояние реле К1–К10 с нормальным по схеме щита. У несовпавшего проверьте напряжение на обмотке.
    why: Так отказ реле отделяется от отказа его цепи.
    source: "12.7"
    reconstructed: true
    place: power-room
    instrument: Вольтметр
    minutes: 10
    answers:
      relay: {text: Якорь не соответствует напряжению на обмотке, next: relay}
      circuit: {text: Напряжение на обмотке не такое, next: control-line}
      right: {text: Все реле стоят верно, next: release}

  danger:
    kind: escalate
    text: Не включайте питание, пока опасность не устранена.
    source: "12.7"
    reconstructed: true
    who: ДСП и диспетчер ШЧ; при пожаре — пожарная охрана
    tell: Что произошло, когда снято питание, есть ли в здании люди.
  remote:
    kind: cause
    text: Сработала схема дистанционного выключения питания
    source: "12.2.2.2"
    remedy: Разобравшись в причине, верните схему в исходное состояние и включите автоматы.
    remedy_source: "12.2.2.2"
    who: ШН
    place: power-room
    next: false-trip
  false-trip:
    kind: cause
    text: Ложная команда на дистанционное выключение
    caution: Не выводите схему из действия.
    source: "12.2.2.2"
    reconstructed: true
    remedy: Проверьте кнопку, её кабель и внешние цепи отключения, если они есть. Устраните повреждение, восстановите схему и включите автоматы один раз.
    who: ШН, ШНС
    place: power-room
    next: control-supply
  tripped:
    kind: cause
    text: Аварийно отключились автоматы щита
    caution: Убедитесь, что их не отключили для работ.
    source: "12.2.2.2"
    erratum: Сборник велит включить автоматы и не ограничивает число попыток. Здесь их включают один раз, а после второго отключения сначала ищут замыкание.
    remedy: Осмотрите щит и панель и включите автоматы один раз.
    remedy_source: "12.2.2.2"
    who: ШН
    place: power-room
    next: breakers
  cable:
    kind: cause
    forms: [cable-failure]
    text: Повреждён силовой кабель от щита до панели
    source: "12.2.2.2"
    remedy: Отремонтируйте или замените кабель. Перед включением проверьте изоляцию и порядок фаз.
    who: ШН, ШНС
    place: power-room
    next: unknown
  bus:
    kind: cause
    text: Замыкание на шине гарантированного питания
    detail: Автоматы отключились раньше предохранителей панели, значит, их уставки с ними не согласованы.
    source: "12.2.2.2"
    remedy: Устраните замыкание. Сверьте уставки автоматов и номиналы предохранителей с проектом, не повышая их самовольно.
    who: ШН, ШНС
    place: power-room
    next: unknown
  before-breaker:
    kind: gate
    text: Попросите работников электроснабжения отключить этот фидер. Исключите пуск ДГА и проверьте, что по обе стороны автомата напряжения нет.
    why: Вход автомата нельзя обесточить с поста.
    reconstructed: true
    place: power-room
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: breaker
  breaker:
    kind: cause
    forms: [apparatus]
    text: Неисправен автомат щита
    source: "12.2.2.2"
    remedy: Замените автомат таким же, с той же уставкой.
    who: ШН, работники электроснабжения
    place: power-room
    needs: [isolation]
    spares: [Выключатель ВА51-35 с той же уставкой]
    next: panel
  no-control-supply:
    kind: cause
    text: Нет питания схемы управления щита
    reconstructed: true
    remedy: Проверьте по схеме предохранители и контакты перед трансформатором. Предохранитель замените один раз на такой же номинал.
    who: ШН
    place: power-room
    next: control-supply
  before-transformer: {kind: call, graph: power-permit, at: circuit, next: transformer}
  transformer:
    kind: cause
    forms: [apparatus]
    text: Неисправен трансформатор TV
    source: "12.7"
    reconstructed: true
    remedy: Замените его при снятом напряжении.
    who: ШН
    place: power-room
    needs: [isolation]
    spares: [Трансформатор СОБС-2А]
    next: control-supply
  before-rectifier: {kind: call, graph: power-permit, at: circuit, next: rectifier}
  rectifier:
    kind: cause
    forms: [apparatus]
    text: Неисправен выпрямитель щита
    source: "12.7"
    reconstructed: true
    remedy: Замените блок.
    who: ШН
    place: power-room
    needs: [isolation]
    spares: [Блок выпрямителя БВ]
    next: control-supply
  relay:
    kind: cause
    forms: [apparatus]
    text: Неисправно реле схемы управления щита
    detail: По Сборнику К1 и К2 — РЭЛ-2400, К3 — РЭЛ1-400, К4 — ДЗ-2700, К5–К7 — А2-2204, К8 и К9 — ПЛЗУ-73/1000, К10 — РЭЛ2-2400. Сверьте тип с табличкой реле.
    caution: Прежде чем вынуть реле, проверьте по схеме, не отключит ли это автоматы.
    source: "12.7"
    reconstructed: true
    remedy: Замените реле таким же.
    who: ШН
    place: power-room
    next: relays
  control-line:
    kind: cause
    text: Повреждена цепь кнопки выключения или цепь контроля
    reconstructed: true
    remedy: Пройдите по схеме от обмотки этого реле до кнопки и источника. Устраните обрыв или замыкание.
    who: ШН
    place: power-room
    next: relays
  release:
    kind: escalate
    text: Питание и реле в порядке. Остались расцепители автоматов и их цепи, а для такой проверки пост нужно обесточить.
    reconstructed: true
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какой автомат не отключается или какая индикация горит. Попросите назначить время для проверки.
  outside:
    kind: escalate
    text: Напряжение пропало или занижено со стороны подстанции.
    source: "12.2.2.2"
    who: Диспетчер ЭЧ; если пропали фидеры целиком — и диспетчер ШЧ
    tell: Какой фидер и напряжение каждой фазы на входе щита.
  panel: {kind: call, graph: power-input-panel, next: beyond}
  beyond:
    kind: escalate
    text: Щит пропускает питание, а причина во вводной панели не найдена.
    source: "12.2.2.2"
    reconstructed: true
    who: Диспетчер ШЧ
    tell: Напряжения на выходе щита и индикация вводной панели.
  unknown:
    kind: escalate
    text: Причина отключения не найдена. Больше не включайте автомат, пока не проверены он сам и нагрузка.
    reconstructed: true
    who: Старший электромеханик, диспетчер ШЧ
    tell: Какие автоматы и сколько раз отключались, их уставки, результаты прозвонки.
