id: power-contactor
title: Контактор вводной панели не передаёт питание
family: power
provenance: manual
about: Общая часть алгоритмов по панелям ПВ-60, ПВ1-ЭЦК и ПВ-ЭЦК. Отказы самого контактора или магнитного пускателя. Приварившиеся и подгоревшие силовые контакты добавлены по модели.
order: 94
circuit: power-pv-eck
retest: Снимите плакаты и подайте напряжение. С согласия ДСП проверьте переключение нагрузки в обе стороны. Контакторы не должны дребезжать.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: state}
  state:
    kind: ask
    text: Посмотрите на контактор или пускатель того источника, который должен взять нагрузку, и на остальные.
    detail: В ПВ-60 это 1КТ и 2КТ, в ПВ1-ЭЦК — КМ1 и КМ2, в ПВ-ЭЦК — 1ВФ2 и 2ВФ2.
    why: Контактор включается, только когда остальные отпали.
    caution: Не прижимайте якорь рукой и не перемыкайте блок-контакты. Так можно соединить два источника.
    source: "12.1.2.1.3, 12.2.2.2, 12.3.2.5"
    place: power-room
    minutes: 0.5
    probe: {watch: "contactor-{source}"}
    answers:
      down: {text: Он выключен, next: return, when: [down]}
      chatter: {text: Он сильно дребезжит, next: before-magnet, when: [chatter]}
      up: {text: Он включён, next: bus, when: [up]}
      held: {text: "Он выключен, а контактор пропавшего источника не отпал", next: before-welded}
  bus:
    kind: measure
    text: Измерьте напряжение каждой фазы на шине за контактором относительно «земли». Введите наименьшее.
    why: У включённого контактора может не замыкаться силовой контакт.
    reconstructed: true
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.control-phase
    probe: {gauge: bus}
    low: before-mains
    ok: beyond
  before-magnet: {kind: call, graph: power-permit, at: panel, next: magnet}
  before-mains: {kind: call, graph: power-permit, at: panel, next: mains}
  before-welded: {kind: call, graph: power-permit, at: panel, next: welded}
  before-winding: {kind: call, graph: power-permit, at: panel, next: winding}
  magnet:
    kind: cause
    text: Дефект магнитопровода, контактор срабатывает не полностью
    detail: Из-за этого не замыкаются и его блок-контакты.
    source: "12.1.2.1.3, 12.2.2.2"
    remedy: Замените контактор или пускатель.
    remedy_source: "12.2.2.2"
    who: ШН
    needs: [isolation]
    spares: [Контактор или пускатель того же типа]
    forms: [apparatus]
    faults: [km1.chatter, km2.chatter, kmg.chatter]
  mains:
    kind: cause
    text: Не замыкается силовой контакт контактора
    reconstructed: true
    remedy: Осмотрите контакты и зажимы этой фазы. Подтяните зажимы, а контактор с выгоревшим контактом замените.
    who: ШН
    needs: [isolation]
    spares: [Контактор или пускатель того же типа]
    forms: [apparatus]
    faults: [km1-a.open, km1-b.open, km1-c.open, km2-a.open, km2-b.open, km2-c.open, kmg-a.open, kmg-b.open, kmg-c.open]
  welded:
    kind: cause
    text: Контактор пропавшего источника не отпадает и блокирует остальные
    reconstructed: true
    remedy: Замените контактор, у которого приварились контакты или заел якорь. Не обходите его блокировку.
    who: ШН
    needs: [isolation]
    spares: [Контактор или пускатель того же типа]
    forms: [apparatus]
    faults: [km1.welded, km2.welded, kmg.welded]
  winding:
    kind: cause
    text: Неисправен контактор или пускатель. Напряжение на обмотке есть, а он не включается
    source: "12.1.2.1.3, 12.2.2.3, 12.3.2.6"
    remedy: Проверьте второй вывод обмотки и его провод. Если они целы, замените контактор или пускатель.
    who: ШН
    needs: [isolation]
    spares: [Контактор или пускатель того же типа]
    forms: [apparatus]
    faults: [km1.open, km2.open, kmg.open]
  beyond:
    kind: escalate
    text: Вводная панель выдаёт питание. Продолжите по алгоритму той панели, от которой питаются отказавшие устройства.
    reconstructed: true
    who: Диспетчер ШЧ
    tell: Напряжения на шине и какие устройства без питания.
