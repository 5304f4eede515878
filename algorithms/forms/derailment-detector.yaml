id: derailment-detector
section: "1.15"
title: Отказ устройств контроля схода (УКСПС)
fields:
  - {id: fault, label: В чём проявился отказ, type: long-text, fill: incident.summary}
  - {id: type, label: Тип УКСПС, fill: register.type}
  - {id: maker, label: Завод-изготовитель}
  - {id: ordinate, label: Ордината}
  - {id: place, label: Место установки}
  - {id: signal, label: Какой светофор перекрылся на запрещающий огонь}
  - {id: checked, label: Дата последней совместной проверки, type: date, hint: "ШН, ШЧ и работники смежных служб",
     fill: register.checked_on}
