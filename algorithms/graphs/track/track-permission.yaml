id: track-permission
title: Перед работой в рельсовой цепи
family: track
provenance: reconstructed
about: Общее начало алгоритмов по рельсовым цепям.
order: 90
start: consent
nodes:
  consent:
    kind: gate
    text: Убедитесь у ДСП, что участок на самом деле свободен, и получите согласие на работу. Проверьте, что есть запись в ДУ-46.
    detail: 'Возьмите нормаль этой рельсовой цепи: все показания сравнивают с ней.'
    why: Дальше придётся отключать приборы действующей цепи и выходить на путь.
    place: panel
    signed_by: Кто дал согласие (ДСП)
    granted_text: Согласие есть, запись сделана
    refused_text: Согласия нет
    next: return
