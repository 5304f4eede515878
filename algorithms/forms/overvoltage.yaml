id: overvoltage
section: "1.9"
title: Отказ от атмосферных или коммутационных перенапряжений
deadline_hours: 24
deadline_source: "4.3.8"
fields:
  - {id: failed, label: Какая аппаратура отказала, type: long-text}
  - {id: damage, label: Как она повреждена, type: long-text}
  - {id: protection, label: Приборы защиты на объекте, type: choice, options: [Есть, Нет]}
  - {id: earthing-design, label: Схема заземления по проекту, type: attachment}
  - {id: earthing-actual, label: Фактическая схема заземления, type: attachment}
  - {id: earthing-document, label: "Нормативный документ на схему заземления: номер и лист"}
  - {id: earthing-method, label: Как заземлён объект, type: choice,
     options: [На среднюю точку ДТ, На собственный контур, Комбинированно]}
  - {id: earthing-protection, label: Защитные устройства в цепи заземления, type: choice, options: [Есть, Нет]}
  - {id: earthing-resistance, label: Измеренное сопротивление заземления, type: number, unit: ohm}
  - {id: bus, label: Заземляющая шина от разрядников к корпусу, type: choice, options: [Есть, Нет]}
  - {id: bus-section, label: Сечение шины, type: norm-fact, unit: мм², hint: Норма — значение по проекту}
  - {id: box-earthing, label: Заземление кабельного ящика (КЯ), type: choice, options: [Есть, Нет]}
  - {id: box-earthing-separate, label: Заземления КЯ и трансформатора ОМ разделены, type: choice, options: [Да, Нет]}
  - {id: supply-arresters, label: Разрядники в цепях ПХ–ОХ, type: choice, options: [Есть, Нет]}
  - {id: line-protection, label: Защита высоковольтной линии отвечает типовым решениям, type: choice,
     options: [Да, Нет]}
  - {id: arresters-high, label: "Типы приборов грозозащиты: высоковольтная сторона"}
  - {id: arresters-low, label: "Типы приборов грозозащиты: низковольтная сторона"}
  - {id: arresters-tested, label: Дата их проверки в РТУ (РРЦ), type: date}
  - {id: surge-path, label: Схема воздействия перенапряжения и пути его тока, type: attachment,
     hint: Покажите и токи через повреждённые элементы (п. 4.3.7)}

  - {id: phasing-voltage, group: При когерентных источниках питания сигнальной установки,
     label: Напряжение между основным и резервным питанием, type: number, unit: V,
     hint: "Измеряйте с нагрузочным резистором МЛТ-1 10 кОм. При верной фазировке вольтметр показывает разность напряжений (например, 230 − 197 = 33 В), при неверной — сумму (230 + 197 = 427 В). В пособии опечатка: сумма записана как разность. Под напряжением 427 В резистор рассеивает 18 Вт, а рассчитан на 1 Вт, поэтому сначала измерьте без него."}
  - {id: phasing, label: Фазировка основного и резервного питания, type: choice, options: [Правильная, Неправильная],
     hint: Этой проверки требует и раздел 4.3 (п. 4.3.4)}

  - {id: pulse-feed, group: Если на электровозе сработала защита БВ (ГВ),
     label: "Импульсное напряжение в рельсах: питающий конец", type: number, unit: V}
  - {id: pulse-relay, label: "Импульсное напряжение в рельсах: релейный конец", type: number, unit: V}
  - {id: pulse-filter-in, label: Импульсное напряжение на входе ЗБФ (ФП-25), type: number, unit: V}
  - {id: pulse-filter-out, label: Импульсное напряжение на выходе ЗБФ (ФП-25), type: number, unit: V}
  - {id: track-protection, label: Элементы защиты со стороны РЦ, type: choice,
     options: ["Есть, исправны", "Есть, неисправны", Нет]}

  - {id: burnt-contacts, group: При отказе на сигнальной установке АБ (раздел 4.3),
     label: "Подгар контактов ВР, счётчиков 1 и 1А, ДА", type: choice, options: [Есть, Нет],
     hint: "Раздел заполняют, если был сбой АБ, АПС или АЛСН. Идите по порядку и сверяйте параметры питания и кодирования с нормами."}
  - {id: burnt-sockets, label: Прожог штепсельных розеток, type: choice, options: [Есть, Нет],
     hint: "Осмотрите аварийное реле, его повторитель и путевой трансмиттер"}
  - {id: contact-damage, label: Какие контакты разрушены и насколько, type: long-text}
  - {id: main-voltage, label: Напряжение основного питания, type: number, unit: V,
     hint: Напряжения измеряют в действующих устройствах}
  - {id: reserve-voltage, label: Напряжение резервного питания, type: number, unit: V}
  - {id: rails-feed, label: "Напряжение в рельсах: питающий конец", type: number, unit: V}
  - {id: rails-relay, label: "Напряжение в рельсах: релейный конец", type: number, unit: V}
  - {id: filter-in, label: Напряжение на входе ЗБФ (ФП-25), type: number, unit: V}
  - {id: filter-out, label: Напряжение на выходе ЗБФ (ФП-25), type: number, unit: V}
  - {id: decoder-1-81, label: Напряжение на контактах 1-81 БС-ДА, type: number, unit: V}
  - {id: decoder-52-72, label: Напряжение на контактах 52-72 БС-ДА, type: number, unit: V}
  - {id: earth-om-main, label: Сопротивление высоковольтного заземления основного трансформатора ОМ,
     type: number, unit: ohm}
  - {id: earth-om-reserve, label: Сопротивление высоковольтного заземления резервного трансформатора ОМ,
     type: number, unit: ohm}
  - {id: earth-box-main, label: Сопротивление низковольтного заземления КЯ основного питания,
     type: number, unit: ohm}
  - {id: earth-box-reserve, label: Сопротивление низковольтного заземления КЯ резервного питания,
     type: number, unit: ohm}
  - {id: insulation-p, label: "Изоляция монтажа: полюс П", type: number, unit: Mohm}
  - {id: insulation-m, label: "Изоляция монтажа: полюс М", type: number, unit: Mohm}
  - {id: insulation-msh, label: "Изоляция монтажа: полюс МСХ", type: number, unit: Mohm}
  - {id: insulation-sh, label: "Изоляция монтажа: полюс СХ", type: number, unit: Mohm}
  - {id: insulation-lp, label: "Изоляция монтажа: полюс ЛП", type: number, unit: Mohm}
  - {id: insulation-lm, label: "Изоляция монтажа: полюс ЛМ", type: number, unit: Mohm}
  - {id: insulation-ph, label: "Изоляция монтажа: полюс ПХ", type: number, unit: Mohm}
  - {id: insulation-oh, label: "Изоляция монтажа: полюс ОХ", type: number, unit: Mohm}
  - {id: cable-main, label: Изоляция кабеля основного питания, type: number, unit: Mohm}
  - {id: cable-reserve, label: Изоляция кабеля резервного питания, type: number, unit: Mohm}
  - {id: cable-relay, label: Изоляция кабеля релейного конца РЦ, type: number, unit: Mohm}
  - {id: cable-feed, label: Изоляция кабеля питающего конца РЦ, type: number, unit: Mohm}
  - {id: cable-signal, label: Изоляция кабеля светофора, type: number, unit: Mohm}
  - {id: om-connection, label: Трансформаторы ОМ правильно включены в нижние провода ЛЭП, type: choice,
     options: [Да, Нет]}
  - {id: nearby-arresters, label: Высоковольтные разрядники или ОПН на средней точке ДТ ближе 300 м, type: choice,
     options: [Есть, Нет]}
  - {id: protection-wiring, label: "Защита включена так, как на принципиальных и монтажных схемах", type: choice,
     options: [Да, Нет]}
  - {id: sent-to-workshop, label: Отказавшие приборы и элементы защиты отправлены в РТУ, type: choice,
     options: [Да, Нет]}
  - {id: photo-apparatus, label: Фото повреждённой аппаратуры, type: attachment}
  - {id: photo-sockets, label: Фото штепсельных розеток, type: attachment}
  - {id: photo-cabinet, label: Фото элементов защиты в РШ, type: attachment}
  - {id: photo-box-main, label: Фото элементов защиты в КЯ основного питания, type: attachment}
  - {id: photo-box-reserve, label: Фото элементов защиты в КЯ резервного питания, type: attachment}
  - {id: photo-track-box, label: Фото путевой коробки РЦ и её элементов защиты, type: attachment}
  - {id: photo-gaps-masts, label: "Фото искровых промежутков: опоры контактной сети", type: attachment}
  - {id: photo-gaps-signals, label: "Фото искровых промежутков: мачты светофоров", type: attachment}
  - {id: photo-gaps-cabinets, label: "Фото искровых промежутков: релейные шкафы", type: attachment}
  - {id: workshop-protocol, label: Протокол проверки аппаратуры и элементов защиты в РТУ, type: attachment,
     hint: "По каждому отказавшему элементу: тип, годы выпуска и ввода в работу, дата проверки в РТУ"}
  - {id: reported, label: Сведения переданы диспетчеру службы Ш, type: choice, options: [Да, Нет],
     hint: На расследование отведено 24 часа}
