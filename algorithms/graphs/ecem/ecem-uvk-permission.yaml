id: ecem-uvk-permission
title: "ЭЦ-ЕМ: перед работой в шкафах ЦПУ и УСО"
family: ecem
provenance: manual
about: Общее начало алгоритмов УВК РА. Запись и доклады требует раздел 10.3.2, согласие на работу добавлено.
order: 90
start: consent
nodes:
  consent:
    kind: gate
    text: Убедитесь, что ДСП записал отказ в ДУ-46. Получите его согласие на работу в шкафах ЦПУ и УСО.
    detail: ДСП докладывает ДНЦ и вызывает электромеханика через ШЧД.
    why: При жёлтой букве резерва уже нет, и ошибка в исправном канале отключит объекты или всю станцию.
    source: 10.3.2
    reconstructed: true
    place: workstation
    minutes: 2
    signed_by: Кто дал согласие (ДСП)
    granted_text: Согласие есть, запись сделана
    refused_text: Согласия нет
    next: return
