id: cable-cut
section: "1.3"
title: Кабель оборван при строительных или путевых работах
fields:
  - {id: project-survey, group: Согласование проекта работ, label: Сверка исполненной трассы и схемы сети с натурой,
     type: choice, options: [Проводилась, Не проводилась]}
  - {id: project-survey-date, label: Дата последней сверки, type: date}
  - {id: project-survey-by, label: Кто сверял}
  - {id: project-brand, label: Марка кабеля}
  - {id: project-maker, label: Завод-изготовитель}
  - {id: project-purpose, label: Назначение кабеля}
  - {id: project-laid, label: Год укладки}
  - {id: project-depth, label: Фактическая глубина укладки, type: number, unit: m}
  - {id: project-approval, label: Письменное согласование работ, type: choice, options: [Есть, Нет]}
  - {id: project-approval-terms, label: На каких условиях ШЧ согласовала проект, type: long-text}
  - {id: project-approval-date, label: Дата согласования, type: date}
  - {id: project-approval-by, label: "Согласовавший руководитель ШЧ: ФИО и должность"}

  - {id: window-contractor, group: Согласование «окна», label: Какая организация ведёт работы}
  - {id: window-work, label: Характер работ, type: long-text}
  - {id: window-machinery, label: Механизмы и средства}
  - {id: window-permit, label: Разрешение на работы, type: choice, options: [Есть, Нет]}
  - {id: window-access-act, label: Акт-допуск, type: attachment}
  - {id: window-work-order, label: Наряд-допуск, type: attachment}
  - {id: window-telegram, label: "Копия телеграммы, разрешающей «окно»", type: attachment}
  - {id: window-decision, label: Разрешение или запрет работ, type: choice,
     options: [Есть разрешение, Есть запрет, "Нет ни того, ни другого"]}
  - {id: window-representative, label: "Представитель ШЧ на месте: ФИО и должность"}
  - {id: window-order-number, label: "Приказ ШЧ об ответственном за сохранность кабелей: номер"}
  - {id: window-order-date, label: Дата приказа, type: date}
  - {id: window-responsible, label: "Ответственный за сохранность: ФИО"}
  - {id: window-clearance, label: Как оформлено разрешение на работы, type: choice,
     options: [Записью в ДУ-46 (станция), Разрешением ДНЦ (перегон), Не оформлено]}
  - {id: window-route-check, label: "Проверка трассы приборами, шурфление или выноска кабеля", type: long-text,
     hint: Что из этого выполнено}
  - {id: window-survey, label: Сверка исполненной трассы и схемы сети с натурой, type: choice,
     options: [Проводилась, Не проводилась]}
  - {id: window-survey-date, label: Дата последней сверки, type: date}
  - {id: window-survey-by, label: Кто сверял}
  - {id: window-markers, label: Указатели на трассе, type: choice, options: [Есть, Нет]}
  - {id: window-joints, label: Наличие наземных и подземных муфт проверено с откопкой, type: choice, options: [Да, Нет]}
  - {id: window-approval, label: Письменное согласование работ, type: choice, options: [Есть, Нет]}
  - {id: window-approval-terms, label: На каких условиях ШЧ согласовала проект, type: long-text}
  - {id: window-approval-date, label: Дата согласования, type: date}
  - {id: window-approval-by, label: "Согласовавший руководитель ШЧ: ФИО и должность"}

  - {id: damage-count, group: Повреждение кабеля, label: Число кабелей, type: number, unit: шт.}
  - {id: damage-brand, label: Марка кабеля}
  - {id: damage-maker, label: Завод-изготовитель}
  - {id: damage-purpose, label: Назначение кабеля}
  - {id: damage-laid, label: Год укладки}
  - {id: damage-depth, label: Фактическая глубина укладки, type: number, unit: m}
  - {id: damage-contractor, label: Какая организация ведёт работы}
  - {id: damage-work, label: Характер работ, type: long-text}
  - {id: damage-machinery, label: Механизмы и средства}
  - {id: damage-telegram, label: "Копия телеграммы, разрешающей «окно»", type: attachment}
  - {id: damage-decision, label: Разрешение или запрет работ, type: choice,
     options: [Есть разрешение, Есть запрет, "Нет ни того, ни другого"]}
  - {id: damage-representative, label: "Представитель ШЧ на месте: ФИО и должность"}
  - {id: damage-order-number, label: "Приказ ШЧ об ответственном за сохранность кабелей: номер"}
  - {id: damage-order-date, label: Дата приказа, type: date}
  - {id: damage-responsible, label: "Ответственный за сохранность: ФИО"}
  - {id: damage-clearance, label: Как оформлено разрешение на работы, type: choice,
     options: [Записью в ДУ-46 (станция), Разрешением ДНЦ (перегон), Не оформлено]}
  - {id: damage-route-check, label: "Проверка трассы приборами, шурфление или выноска кабеля", type: long-text,
     hint: Что из этого выполнено}
  - {id: damage-survey, label: Сверка исполненной трассы и схемы сети с натурой, type: choice,
     options: [Проводилась, Не проводилась]}
  - {id: damage-survey-date, label: Дата последней сверки, type: date}
  - {id: damage-survey-by, label: Кто сверял}
  - {id: damage-markers, label: Указатели на трассе, type: choice, options: [Есть, Нет]}
  - {id: damage-order-copy, label: Копия приказа ШЧ об ответственном за кабели на месте стройки, type: attachment}
  - {id: damage-order-copy-date, label: Дата этого приказа, type: date}
  - {id: damage-order-copy-number, label: Номер этого приказа}
  - {id: damage-order-signer, label: "Кто подписал приказ: ФИО"}
  - {id: damage-repair, label: Как восстановили кабель, type: long-text,
     hint: "«Временка», наружные групповые муфты или подземные муфты"}
  - {id: damage-crew, label: Кабельная бригада СЦБ в дистанции, type: choice, options: [Есть, Нет]}
  - {id: damage-statements, label: Объяснения ответственных и причастных работников, type: attachment}
  - {id: damage-letters, label: Куда направлены письма о нарушении правил работ, type: long-text,
     hint: "Адреса: прокуратура, организация"}
  - {id: damage-material, label: Материальный ущерб, type: number, unit: ед.}
  - {id: damage-financial, label: Финансовый ущерб, type: number, unit: руб.}
