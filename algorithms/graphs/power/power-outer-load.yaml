id: power-outer-load
title: Нет питания внешней нагрузки вводной панели
family: power
provenance: manual
about: Общая часть алгоритмов по панелям ПВ-60, ПВ1-ЭЦК и ПВ-ЭЦК.
order: 96
circuit: power-pv-eck
retest: Убедитесь, что нагрузка получает питание, а сигнализация перегорания предохранителей выключилась.
repairs_disturb: true
start: permit
nodes:
  permit: {kind: call, graph: power-permit, next: output}
  output:
    kind: measure
    text: Найдите по схеме предохранители этой нагрузки и измерьте напряжение за каждым относительно «земли». Введите наименьшее.
    why: Сигнализация перегорания срабатывает не всегда, поэтому её молчание ничего не доказывает.
    source: "12.1.2.1.5, 12.2.2.6, 12.3.2.9"
    place: power-room
    instrument: Вольтметр переменного тока
    norm: power.control-phase
    probe: {volts_ac: [outer-out, n]}
    low: before-fuse
    ok: isolate
  isolate:
    kind: gate
    text: Панель выдаёт напряжение. Перед осмотром линии отключите эту нагрузку, вывесите плакат и проверьте, что напряжения нет.
    why: Дальше придётся работать на зажимах и кабеле.
    reconstructed: true
    place: power-room
    minutes: 3
    grants: isolation
    signed_by: Кто отключил и проверил
    granted_text: Напряжение снято
    refused_text: Снять нельзя
    next: cable
  before-fuse: {kind: call, graph: power-permit, at: circuit, next: fuse}
  fuse:
    kind: cause
    text: Перегорел предохранитель внешней нагрузки
    caution: Силовой предохранитель меняйте только при снятом напряжении.
    source: "12.1.2.1.5, 12.2.2.6, 12.3.2.9"
    remedy: Один раз замените его на такой же номинал. Если сигнализация не сработала, проверьте и её.
    who: ШН
    needs: [isolation]
    forms: [fuse]
    faults: [outer-fuse.blown]
    next: short
  short: {kind: call, graph: power-load-circuit, at: isolate}
  cable:
    kind: cause
    text: Обрыв между панелью и нагрузкой
    reconstructed: true
    remedy: Проверьте зажимы, кабель и выключатель у самой нагрузки. Восстановите цепь.
    who: ШН
    needs: [isolation]
    faults: [outer-core.open]
