id: cable-failure
section: "1.4"
title: Понижение изоляции или внутренний обрыв жил кабеля
fields:
  - {id: brand, label: Марка кабеля}
  - {id: maker, label: Завод-изготовитель}
  - {id: purpose, label: Назначение кабеля}
  - {id: laid, label: Год укладки}
  - {id: depth, label: Фактическая глубина укладки, type: number, unit: m}
  - {id: fault-depth, label: Глубина в месте порыва, type: number, unit: m}
  - {id: fault-place, label: Где находится порыв, type: choice,
     options: [В переходе, Вдоль пути, В междупутье, В другом месте]}
  - {id: sleeper-distance, label: Расстояние от концов шпал, type: number, unit: m}
  - {id: dead-circuits, label: Неработающие цепи, type: long-text}
  - {id: earth-monitor, label: Контроль изоляции рабочих цепей через СЗИ, type: choice, options: [Есть, Нет],
     hint: СЗИ — сигнализатор заземления}
  - {id: logged-insulation, label: Изоляция жил по журналу за последние 3 месяца, type: long-text,
     hint: Даты и значения сопротивления}
  - {id: insulation-earth, label: Изоляция жил от земли в момент повреждения, type: number, unit: Mohm}
  - {id: insulation-cores, label: Изоляция между жилами в момент повреждения, type: number, unit: Mohm}
  - {id: watched, label: Стоял ли кабель на контроле, type: choice,
     options: [В ШЧ, В службе Ш, В ШЧ и службе Ш, Не стоял]}
  - {id: dispatcher-entry, label: Запись о пониженной изоляции в журнале ШЧД, type: choice, options: [Есть, Нет]}
  - {id: dispatcher-entry-date, label: Дата записи, type: date}
  - {id: repair, label: Как восстановили кабель, type: long-text}

  - {id: insulation-checked, group: Если СЗИ нет, label: Дата последней проверки изоляции, type: date}
  - {id: insulation-checker, label: Кто проверял}
  - {id: insulation-instruments, label: Чем проверяли}

  - {id: spare-cores, group: При обрыве жил, label: Число свободных жил, type: number, unit: шт.}
  - {id: spare-faulty, label: Из них неисправных, type: number, unit: шт.,
     hint: "С обрывом, замыканием или пониженной изоляцией"}

  - {id: cores-checked, group: При коротком замыкании жил, label: Дата последней проверки межжильной изоляции,
     type: date, hint: "В пределах одного кабеля, включая запасные жилы, с минимальным отключением"}
  - {id: cores-readings, label: Результаты этой проверки, type: long-text}
