id: point-no-throw
section: "1.5"
title: Стрелка не переводится
fields:
  - {id: fault, label: В чём проявилась неисправность, type: long-text,
     hint: "От этого зависит, какие сведения понадобятся для расследования", fill: incident.summary}
  - {id: motor-type, label: Тип электродвигателя}
  - {id: motor-year, label: Год выпуска двигателя}
  - {id: motor-maker, label: Изготовитель двигателя}
  - {id: motor-tested, label: Дата проверки двигателя в РТУ, type: date}
  - {id: motor-checked, label: Когда электромеханик последний раз проверял двигатель, type: date,
     hint: "По ЦШ-720-09, приложение 1, п. 2.1.3"}
  - {id: turnout-type, label: Тип стрелочного перевода}
  - {id: throw-voltage, label: Напряжение на двигателе при переводе, type: norm-fact, norm: point.working-loaded}
  - {id: throw-current, label: Ток нормального перевода, type: norm-fact, unit: A, hint: Измерьте на двигателе}
  - {id: friction-current, label: Ток фрикции, type: norm-fact, norm: point.friction-current,
     hint: Измерьте на двигателе}
  - {id: ammeter-agrees, label: Амперметр на пульте показывает те же токи, type: choice, options: [Да, Нет]}
  - {id: force, label: Переводное усилие, type: norm-fact, unit: кгс}
  - {id: force-checked, label: Дата последней проверки усилия, type: date}
  - {id: auto-cutoff, label: Схема автоотключения двигателя при долгой работе на фрикцию, type: choice,
     options: [Есть, Нет]}
  - {id: clutch-discs, label: Тип фрикционных дисков}
  - {id: machine-type, label: Тип электропривода, fill: register.type}
  - {id: machine-year, label: Год выпуска привода}
  - {id: machine-fitted, label: Год установки привода}
  - {id: machine-maker, label: Изготовитель привода}
  - {id: inspected, label: Дата последнего внутреннего осмотра, type: date, fill: register.checked_on}
  - {id: turnout, label: Характеристика стрелочного перевода, type: long-text}
  - {id: photo, label: Фото повреждения, type: attachment, hint: "Например, излома ножевой колодки"}
  - {id: claim, label: Копия рекламации заводу, type: attachment}

  - {id: excess-cause, group: Если завышены переводное усилие и ток фрикции, label: Причина завышения, type: long-text}

  - {id: capacitors, group: При двухпроводной схеме управления, label: Конденсаторы в приводе, type: choice,
     options: [Есть, Нет]}
