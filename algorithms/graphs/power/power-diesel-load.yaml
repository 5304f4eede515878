id: power-diesel-load
title: ДГА работает, а нагрузку не берёт
family: power
provenance: reconstructed
about: Сборник разбирает только отказ пуска ДГА. Этот алгоритм идёт по общему пути от генератора через его автомат и контактор к шине. Где они стоят и как сблокированы, смотрите в проекте.
order: 95
circuit: power-pv-eck
retest: Снимите плакаты и верните ДГА в автоматический режим. С согласия ДСП проверьте его пуск с приёмом нагрузки.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: breaker}
  breaker:
    kind: ask
    text: Посмотрите на автомат ДГА и на вольтметр его щита.
    why: Двигатель может работать, а напряжение не доходить до контактора.
    place: power-room
    minutes: 0.5
    probe: {look: qfg}
    answers:
      closed: {text: "Автомат включён, напряжение есть", next: contactor, when: ["on"]}
      tripped: {text: Автомат отключён, next: tripped, when: [tripped]}
      none: {text: Генератор не даёт напряжения, next: generator}
  contactor: {kind: call, graph: power-contactor, at: state, next: coil}
  coil:
    kind: measure
    text: Измерьте напряжение на обмотке контактора ДГА.
    why: Так отказ контактора отделяется от обрыва его цепи.
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.control-phase
    probe: {volts_ac: [kmg-coil, n]}
    low: before-locks
    ok: winding
  winding: {kind: call, graph: power-contactor, at: before-winding, next: generator}
  before-locks: {kind: call, graph: power-permit, at: panel, next: locks}
  locks:
    kind: cause
    text: Разомкнута цепь контактора ДГА
    remedy: Прозвоните её по схеме, начиная с блок-контактов фидерных контакторов. Почистите и отрегулируйте их. Не перемыкайте блокировку.
    who: ШН
    needs: [isolation]
    faults: [km1-locks-g.open, km2-locks-g.open]
    next: generator
  tripped:
    kind: cause
    text: Отключён автомат ДГА
    caution: Убедитесь, что его не отключили для работ и что на шине нет замыкания.
    remedy: Включите автомат один раз. Если он отключится снова, сначала найдите замыкание или перегрузку.
    who: ШН
    faults: [qfg.tripped]
    next: generator
  generator:
    kind: escalate
    text: Нужна проверка генератора и его щита.
    who: Диспетчер ШЧ и работник, обслуживающий ДГА
    tell: Показания и сигналы щита ДГА, положение его автомата и контактора.
