id: hot-box
section: "1.14"
title: Отказ аппаратуры контроля букс
fields:
  - {id: fault, label: В чём проявился отказ, type: long-text, fill: incident.summary}
  - {id: type, label: Тип аппаратуры, fill: register.type}
  - {id: place, label: Где стоит напольное оборудование, hint: "Ордината, км"}
  - {id: direction, label: Направление контроля, type: choice, options: [Чётное, Нечётное]}
  - {id: receiver, label: Кому поступают данные с перегона, type: choice, options: [ДСП, Оператору, ДНЦ]}
  - {id: voice, label: Речевой информатор, type: choice, options: [Есть, Нет]}
  - {id: temperature-setting, label: Температурная настройка, type: long-text}
  - {id: alarm, label: Что выдал прибор, type: choice,
     options: [«Тревога», «Тревога-0», «Тревога-1», «Тревога-2», Тревоги не было]}
  - {id: wagon-count, label: Счёт вагонов, type: choice, options: [Без сбоя, Со сбоем]}
  - {id: printout, label: Распечатка контрольной программы, type: attachment}
  - {id: cause, label: Причина ложного срабатывания или пропуска, type: long-text, fill: incident.cause}

  - {id: units-tested, group: При неисправности субблоков, label: Дата проверки субблоков в РТУ, type: date,
     hint: Их проверяют раз в год}
