id: lamp
section: "1.10"
title: Перегорела лампа светофора
fields:
  - {id: fault, label: В чём проявилась неисправность, type: long-text, fill: incident.summary}
  - {id: voltage, label: Напряжение на лампе, type: norm-fact, unit: V}
  - {id: power, label: Мощность лампы, type: number, unit: Вт}
  - {id: filaments, label: Число нитей, type: choice, options: [Одна, Две]}
  - {id: tested, label: Дата проверки в РТУ, type: date}
  - {id: green-to-yellow, label: Есть ли переключение с зелёного огня на жёлтый, type: choice, options: [Есть, Нет]}
  - {id: reserve-filament, label: Есть ли переключение на резервную нить, hint: Для двухнитевой лампы, type: choice, options: [Есть, Нет]}
  - {id: maker, label: Завод-изготовитель}
  - {id: made, label: Дата изготовления, hint: Как указано на лампе}
  - {id: fitted, label: Дата установки на светофор, type: date}
