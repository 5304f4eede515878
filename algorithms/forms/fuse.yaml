id: fuse
section: "1.6"
title: Перегорел предохранитель или оборвалась его нить
fields:
  - {id: cause, label: Причина перегорания, type: long-text, hint: Установленная или предполагаемая,
     fill: incident.cause}
  - {id: type, label: Тип предохранителя}
  - {id: rating, label: Номинал, type: number, unit: A}
  - {id: load, label: Фактический ток нагрузки, type: number, unit: A}
  - {id: logged-load, label: Последний записанный в журнале ток нагрузки, type: number, unit: A}
  - {id: load-measured, label: Дата этого измерения, type: date}
  - {id: alarm, label: Контроль перегорания, type: choice, options: ["Есть, сработал", "Есть, не сработал", Нет]}
  - {id: alarm-place, label: Куда выведен контроль}
  - {id: reserve, label: Резервирование, type: choice, options: [УРП, Лампа ПЖ, Другое, Нет]}
  - {id: tested, label: Дата проверки в РТУ, type: date}
  - {id: test-term, label: Срок проверки по приказу ШЧ}

  - {id: turnout-type, group: Если перегорел рабочий предохранитель стрелки, label: Тип стрелочного перевода}
  - {id: control-circuit, label: Схема управления стрелкой, fill: register.system}
  - {id: machine-type, label: Тип электропривода, fill: register.type}
  - {id: motor-type, label: Тип электродвигателя}
  - {id: throw-current, label: Ток нормального перевода, type: number, unit: A}
  - {id: friction-current, label: Ток фрикции, type: norm-fact, norm: point.friction-current}
  - {id: force, label: Переводное усилие, type: norm-fact, unit: кгс}
  - {id: force-checked, label: Дата последней проверки усилия, type: date}
  - {id: present-current, label: "Ток, который стрелка потребляет при расследовании", type: number, unit: A}
  - {id: point-cause, label: Из-за чего перегорел предохранитель, type: choice,
     options: [Неисправен электропривод, Неисправен стрелочный перевод, Другая причина]}
