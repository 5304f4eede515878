id: apparatus
section: "1.8"
title: Отказ аппаратуры
fields:
  - {id: designation, label: Обозначение прибора на схеме}
  - {id: place, label: Место установки}
  - {id: type, label: Тип прибора}
  - {id: serial, label: Номер прибора}
  - {id: year, label: Год выпуска}
  - {id: maker, label: Завод-изготовитель}
  - {id: tested, label: Дата проверки в РТУ, type: date}
  - {id: fitted, label: Дата установки, type: date}
  - {id: fault, label: В чём проявилась неисправность, type: long-text, fill: incident.summary}
  - {id: cause, label: Причина выхода из строя, type: long-text, fill: incident.cause}
  - {id: conclusion, label: Техническое заключение РТУ или ШЛ, type: attachment}
  - {id: claim, label: Копия акта рекламации, type: attachment, hint: Если он нужен}

  - {id: contact-voltage, group: При потере контакта в реле или плате, label: Измеренное напряжение, type: number,
     unit: V}
  - {id: contact-current, label: Измеренный ток, type: number, unit: mA}
