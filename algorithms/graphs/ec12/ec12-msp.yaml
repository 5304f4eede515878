id: ec12-msp
title: "ЭЦ-12: медленнодействующие повторители МСП"
family: ec12
covers: [ec12.msp]
provenance: manual
about: Следует разделу 8.11. Блоки выдержки здесь называются 1М и 2М. Мигание лампы «ВМП» и восстановление реле ОУ Сборник описывает только для ЭЦИ. Рисунков 8.10 и 8.11 в нашем экземпляре нет.
order: 45
symptoms: [Лампа «ВМП» долго не гаснет или не загорается]
keywords: [повторитель путевого реле, пульс-пара, МСП не встаёт, ЭЦ-12-90]
retest: Убедитесь, что реле ОУ под током, а 1У и 2У работают по очереди.
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: ou}
  ou:
    kind: ask
    text: Посмотрите на реле ОУ в групповом комплекте МСП.
    why: Оно выключается, если 1У или 2У простояло под током больше 10 с без питания в шине МСП.
    source: "8.11"
    place: relay-room
    minutes: 0.5
    answers:
      up: {text: Под током, next: search}
      down: {text: Без тока, next: parallel}
    cannot: search
  parallel:
    kind: cause
    text: Отказал блок БВМШ 1М или 2М, блоки включены параллельно
    source: "8.11"
    remedy: Посмотрите, какой из двух блоков не срабатывает, и замените его. Реле ОУ восстановите так, как предусмотрено схемой станции.
    who: ШН
    place: relay-room
    disturbs: true
    spares: [Блок БВМШ]
    forms: [apparatus]
    next: search
  search: {kind: call, graph: interlocking-msp, at: lamp}
