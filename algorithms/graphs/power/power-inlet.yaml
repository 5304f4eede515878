id: power-inlet
title: Фидер не доходит до вводной панели
family: power
provenance: manual
about: Общая часть алгоритмов по панелям ПВ-60, ПВ1-ЭЦК и ПВ-ЭЦК. Проходит путь от подстанции через ЩВП и кабель до силовых предохранителей.
order: 93
circuit: power-pv-eck
retest: Снимите плакаты и подайте напряжение. Убедитесь, что фидер есть по индикации, все три фазы в норме и станция получает питание.
repairs_disturb: true
changes:
  fuses-out:
    title: Силовые предохранители вынуты
    do: Выньте силовые предохранители обоих фидеров. Пометьте их места.
    undo: При снятом напряжении поставьте силовые предохранители на прежние места.
    why: Так кабели отделяются от панели.
    reconstructed: true
    place: power-room
    opens: [main-fuse-1a, main-fuse-1b, main-fuse-1c, main-fuse-2a, main-fuse-2b, main-fuse-2c]
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: breaker}
  breaker:
    kind: ask
    text: Посмотрите на автомат этого фидера в ЩВП или ЩВПУ.
    why: На входе панели напряжения нет. Ближайший аппарат перед ней — этот автомат.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    place: power-room
    minutes: 0.5
    probe: {look: "qf{feeder}"}
    answers:
      closed: {text: Включён, next: supply, when: ["on"]}
      tripped: {text: "Отключён, и его ещё не включали", next: close, when: [tripped]}
      again: {text: Отключился повторно, next: before-ohms}
      all: {text: В ЩВПУ отключены все четыре автомата, next: no-danger}
  supply:
    kind: measure
    text: Измерьте напряжение каждой фазы этого фидера на входе ЩВП относительно «земли». Введите наименьшее.
    detail: Предел дан для панелей ПВ1-ЭЦК и ПВ-ЭЦК. Реле панели ПВ-60 срабатывают при близком значении, 325 В между фазами.
    why: Так внешнее электроснабжение отделяется от устройств поста.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.phase-minimum
    probe: {gauge: "grid-{feeder}"}
    low: outside
    ok: poles
  poles:
    kind: measure
    text: Измерьте те же фазы на выходе автомата. Введите наименьшее напряжение.
    why: У включённого автомата может не замыкаться полюс.
    source: "12.2.2.2"
    place: power-room
    instrument: Вольтметр переменного тока
    minutes: 1.5
    norm: power.phase-minimum
    probe: {gauge: "out-{feeder}"}
    low: supply-off
    ok: before-core
  supply-off:
    kind: gate
    text: Автомат не пропускает фазу. Попросите работников электроснабжения отключить этот фидер и проверьте, что на входе щита напряжения нет.
    why: Вход автомата нельзя обесточить с поста.
    reconstructed: true
    place: power-room
    minutes: 10
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: pole
  close:
    kind: act
    text: Осмотрите щит и панель. Если нет гари и повреждений, включите автомат один раз.
    caution: Сначала убедитесь, что его не отключили для работ.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    erratum: Сборник не везде ограничивает число включений. Здесь автомат включают один раз, а после второго отключения сначала ищут замыкание.
    place: power-room
    minutes: 0.5
    disturbs: true
    probe: {replace: "qf{feeder}"}
    next: holds
  holds:
    kind: ask
    text: Автомат остался включённым?
    why: Повторное отключение почти наверняка означает устойчивое замыкание.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    place: power-room
    minutes: 0.5
    probe: {look: "qf{feeder}"}
    answers:
      holds: {text: Да, next: tripped, when: ["on"]}
      again: {text: "Нет, отключился снова", next: before-ohms}
  before-ohms: {kind: call, graph: power-permit, at: panel, next: fuses-out}
  fuses-out: {kind: act, makes: fuses-out, needs: [isolation], next: ohms}
  ohms:
    kind: measure
    text: На входных клеммах панели прозвоните жилы кабеля этого фидера между собой и на «землю». Введите наименьшее сопротивление.
    why: Замыкание либо в кабеле от щита, либо на шине гарантированного питания.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    reconstructed: true
    place: power-room
    instrument: Омметр
    minutes: 2
    needs: [fuses-out]
    norm: power.cable-ohms
    probe: {ohms: ["in{feeder}-a", n]}
    low: cable-short
    ok: bus-past-fuses
  no-danger:
    kind: gate
    text: Сработало дистанционное выключение. Выясните у ДСП его причину и убедитесь, что пожара и угрозы людям нет.
    why: Замыкание отключает только фидерные автоматы. Все четыре отключают намеренно.
    source: "12.2.2.2"
    reconstructed: true
    place: panel
    minutes: 5
    signed_by: Кто подтвердил
    granted_text: Опасности нет
    refused_text: Опасность не исключена
    next: remote

  fuses:
    kind: ask
    text: Проверьте силовые предохранители обоих фидеров. У перегоревшего напряжение есть на входе, а на выходе его нет.
    detail: В ПВ-60 это П1–П3 и П7–П9, в ПВ1-ЭЦК — F1–F3 и F4–F6, в ПВ-ЭЦК — FUC1–FUC3 и FUC4–FUC6.
    why: Замыкание на шине сжигает предохранители обоих фидеров по очереди.
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    erratum: В перечнях Сборника F2 и FUC2 названы дважды. Третий предохранитель — F3 и FUC3.
    place: power-room
    instrument: Вольтметр переменного тока
    probe: {watch: main-fuses}
    answers:
      both: {text: Перегорели в обоих фидерах, next: before-bus, when: [both]}
      one: {text: Перегорели только в одном, next: before-fuse}
      again: {text: Снова перегорел только что заменённый, next: before-bus}
      whole: {text: Все целы, next: return, when: [whole]}

  before-core: {kind: call, graph: power-permit, at: feeder, next: core}
  before-fuse: {kind: call, graph: power-permit, at: panel, next: fuse}
  before-bus: {kind: call, graph: power-permit, at: panel, next: bus}
  outside:
    kind: cause
    text: Напряжение пропало или занижено со стороны подстанции
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    remedy: О полном пропадании фидеров со стороны КТП доложите ШЧД. О пропавшей или заниженной фазе сообщите диспетчеру ЭЧ. Назовите фидер и напряжение каждой фазы.
    remedy_source: "12.2.2.2"
    who: Дистанция электроснабжения
    faults: [grid-1.off, grid-1.two-phase, grid-1.low, grid-2.off, grid-2.two-phase, grid-2.low]
  pole:
    kind: cause
    text: Неисправен автомат щита
    source: "12.2.2.2"
    remedy: Замените автомат таким же, с той же уставкой.
    who: ШН, работники электроснабжения
    needs: [isolation]
    forms: [apparatus]
    faults: [qf1-a.open, qf1-b.open, qf1-c.open, qf2-a.open, qf2-b.open, qf2-c.open]
  core:
    kind: cause
    text: Обрыв фазы между щитом и панелью
    reconstructed: true
    remedy: Осмотрите и подтяните зажимы на обоих концах, прозвоните жилу. Повреждённый кабель отремонтируйте, не меняя порядка фаз.
    who: ШН, ШНС
    needs: [isolation]
    forms: [cable-failure]
    faults: [core-1a.open, core-1b.open, core-1c.open, core-2a.open, core-2b.open, core-2c.open]
  tripped:
    kind: cause
    text: Аварийно отключался автомат щита, устойчивого замыкания нет
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    remedy: Оставьте его включённым. Проверьте токи фаз и нагрев зажимов. Если он отключится снова, не включайте до проверки.
    who: ШН
    faults: [qf1.tripped, qf2.tripped]
    next: breaker
  cable-short:
    kind: cause
    text: Замыкание в силовом кабеле от щита до панели
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    remedy: Отремонтируйте или замените кабель. Перед включением проверьте изоляцию и порядок фаз.
    who: ШН, ШНС
    undoes: fuses-out
    forms: [cable-failure]
    faults: [cable-1.short, cable-2.short]
  bus-past-fuses:
    kind: cause
    text: Замыкание на шине гарантированного питания, а уставки автоматов не согласованы с предохранителями
    source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    remedy: Найдите и устраните замыкание, и только потом включайте автоматы. Сверьте уставки и номиналы с проектом, не повышая их.
    remedy_source: "12.3.2.2"
    who: ШН, ШНС
    undoes: fuses-out
  remote:
    kind: cause
    text: Сработала схема дистанционного выключения питания
    detail: Если она сработала сама, проверьте её по алгоритму «Щит выключения питания ЩВПУ».
    source: "12.2.2.2"
    remedy: Верните схему в исходное состояние и включите автоматы один раз.
    remedy_source: "12.2.2.2"
    who: ШН
    next: breaker
  fuse:
    kind: cause
    text: Перегорел силовой предохранитель
    detail: Проверьте и нагрузку. ПВ-60 допускает 100 А на фазу и 60 кВА. У ПВ-ЭЦК, по исполнению, это 63, 80, 100 или 125 А при 40, 53, 66 или 80 кВА. Вставки ПВ1-ЭЦК бывают на те же четыре тока.
    caution: Если перегорит и новый, больше не меняйте. Ищите замыкание.
    source: "12.1.1, 12.1.2.1.2, 12.2.1, 12.2.2.2, 12.3.1, 12.3.2.2"
    remedy: При выключенных автоматах обоих фидеров в ЩВП замените предохранитель или плавкую вставку. Номинал сверьте с проектом.
    remedy_source: "12.1.2.1.2, 12.2.2.2, 12.3.2.2"
    who: ШН
    needs: [isolation]
    spares: [Плавкая вставка проектного номинала]
    forms: [fuse]
    faults: [main-fuse-1a.blown, main-fuse-1b.blown, main-fuse-1c.blown, main-fuse-2a.blown, main-fuse-2b.blown,
             main-fuse-2c.blown]
    next: fuses
  bus:
    kind: cause
    text: Устойчивое замыкание на шине гарантированного питания
    detail: В ПВ-60 шина выведена на клеммы К21-1, К22-1 и К22-2.
    source: "12.1.2.1.2"
    remedy: Отключая отходящие цепи по одной, найдите и устраните замыкание. Только потом замените предохранители на проектные.
    remedy_source: "12.1.2.1.2"
    who: ШН, ШНС
    needs: [isolation]
    spares: [Плавкие вставки проектного номинала]
    forms: [fuse]
    faults: [bus.short]
