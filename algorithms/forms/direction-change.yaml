id: direction-change
section: "1.11"
title: Отказ смены направления двусторонней автоблокировки
fields:
  - {id: fault, label: В чём проявилась неисправность, type: long-text, fill: incident.summary}
  - {id: design, label: Типовой проект, fill: register.album}
  - {id: solutions, label: Технические решения для схемы смены направления}
  - {id: line, label: Линия, type: choice, options: [Воздушная, Кабельная]}
  - {id: auxiliary, label: Схема вспомогательной смены направления, type: choice, options: [Есть, Нет]}
  - {id: auxiliary-checked, label: Дата последней проверки вспомогательной смены, type: date}
  - {id: full-check-planned, label: Дата полной контрольной проверки смены направления по плану, type: date}
  - {id: full-check-window, label: Дата такой проверки перед «окном», type: date}
  - {id: last-change, label: Когда направление меняли последний раз, type: datetime}
  - {id: current-n, label: Ток в цепи Н-ОН, type: number, unit: mA}
  - {id: current-k, label: Ток в цепи К-ОК, type: number, unit: mA}
  - {id: insulation-n, label: Изоляция цепи Н-ОН, type: norm-fact, unit: Mohm}
  - {id: insulation-k, label: Изоляция цепи К-ОК, type: norm-fact, unit: Mohm}
  - {id: earth-monitor, label: Сигнализатор заземления в цепи смены направления, type: choice, options: [Есть, Нет]}
  - {id: earth-monitor-trips, label: Сведения о его срабатывании, type: long-text}
  - {id: permanent, label: Постоянная двусторонняя автоблокировка, type: choice,
     options: [По одному пути, По обоим путям, Нет]}
  - {id: temporary-solutions, label: Технические решения для временной схемы смены направления,
     hint: Если такая схема есть}
