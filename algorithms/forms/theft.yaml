id: theft
section: "1.16"
title: Хищение или порча оборудования
fields:
  - {id: fault, label: В чём проявился отказ, type: long-text, fill: incident.summary}
  - {id: damage, label: Как повреждены устройства, type: long-text}
  - {id: protection, label: Как эти устройства были защищены, type: long-text,
     hint: Защита и меры по сохранности в данном случае}
  - {id: police-date, label: "Заявка в ЛОВД: дата", type: date}
  - {id: police-number, label: "Заявка в ЛОВД: регистрационный номер"}
  - {id: police-officer, label: "Кто принял заявку в ЛОВД: ФИО"}
  - {id: police-phone, label: Телефон сотрудника ЛОВД}
  - {id: guard-date, label: "Заявка в ВОХР: дата", type: date}
  - {id: guard-number, label: "Заявка в ВОХР: регистрационный номер"}
  - {id: guard-officer, label: "Кто принял заявку в ВОХР: ФИО"}
  - {id: guard-phone, label: Телефон сотрудника ВОХР}
  - {id: attended, label: "Кто выезжал на место: ФИО", type: long-text}
  - {id: vandalism, label: Обстановка с вандализмом на участке, type: long-text}
  - {id: measures, label: Общие меры по сохранности и состояние защиты устройств, type: long-text}
  - {id: appeals-count, label: Число обращений в правоохранительные органы, type: number, unit: шт.}
  - {id: results, label: Результаты этой работы, type: long-text}
  - {id: damage-material, label: Материальный ущерб, type: long-text}
  - {id: damage-financial, label: Финансовый ущерб, type: number, unit: руб.}
  - {id: appeals, label: Копии обращений ШЧ и службы Ш к правоохранителям, type: attachment}
  - {id: photo, label: Фото места происшествия, type: attachment}
