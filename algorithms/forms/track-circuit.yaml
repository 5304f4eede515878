id: track-circuit
section: "1.2"
title: Ложная занятость рельсовой цепи
fields:
  - {id: cause, label: Причина, type: long-text, fill: incident.cause}
  - {id: type, label: Тип РЦ, hint: Однониточная или двухниточная, fill: register.type}
  - {id: traction, label: Вид тяги, type: choice,
     options: [Автономная, Электрическая постоянного тока, Электрическая переменного тока]}
  - {id: length, label: Длина РЦ, type: number, unit: m, fill: register.length}
  - {id: normal, label: Нормаль, fill: register.normal}
  - {id: bonds, label: Исправность соединителей, type: long-text, hint: "Всех типов, основных и дублирующих"}
  - {id: bonds-welded, label: Последняя приварка соединителей, hint: Была ли и когда}
  - {id: graphite, label: Графитовая смазка, type: choice, options: [Есть, Нет]}
  - {id: jumpers, label: Тип и исправность перемычек}
  - {id: jumpers-fixing, label: Крепление перемычек,
     hint: "Как закреплены и на какой шпале: железобетонной или деревянной"}
  - {id: jumpers-compliant, label: Перемычки соответствуют ТО-139, type: choice, options: [Да, Нет]}
  - {id: joints, label: Изолирующие стыки, type: choice, options: [Есть, Нет]}
  - {id: joints-type, label: Тип изолирующих стыков}
  - {id: mast-earthing, label: Состояние заземлений опор контактной сети}
  - {id: group-earthing, label: Состояние групповых заземлений}
  - {id: drainage, label: Дренажные и прочие подключения, type: long-text,
     hint: "От газопроводов и подобных сооружений: есть ли и отвечают ли утверждённым схемам"}
  - {id: ballast, label: Материал и состояние балласта, hint: "Щебень, асбест"}
  - {id: ballast-resistance, label: Сопротивление балласта, type: norm-fact, unit: Ом·км}
  - {id: ballast-trimmed, label: Подрезка балласта, type: choice, options: [Есть, Нет]}
  - {id: traction-bonds, label: Междупутные и тяговые соединители отвечают проекту, type: choice, options: [Да, Нет],
     hint: Канализация тягового тока}
  - {id: feed-voltage, label: Напряжение питающего трансформатора, type: norm-fact, norm: track.feed-voltage}
  - {id: relay-type, label: Тип путевого реле}
  - {id: relay-voltage, label: Напряжение на путевом реле, type: norm-fact, norm: track.relay-voltage,
     hint: РЦ свободна}
  - {id: check-due, label: "Последняя проверка РЦ электромехаником: по графику", type: date}
  - {id: checked, label: "Последняя проверка РЦ электромехаником: фактически", type: date, fill: register.checked_on}
  - {id: check-findings, label: Что показал осмотр, type: long-text}
  - {id: asymmetry, label: Асимметрия тягового тока, type: choice, options: [Есть, Нет]}
  - {id: asymmetry-value, label: Величина асимметрии, type: number, unit: "%"}

  - {id: choke-fault, group: При неисправности дроссель-трансформатора, label: В чём неисправность ДТ, type: long-text}
  - {id: choke-oil, label: Масло в ДТ, type: choice, options: [Есть, Нет]}
  - {id: choke-damage, label: Повреждения снаружи и внутри, type: long-text}
  - {id: choke-secondary-insulation, label: Изоляция дополнительной обмотки вместе с монтажом, type: number, unit: Mohm}
  - {id: choke-main-insulation, label: Изоляция основной обмотки от корпуса, type: number, unit: Mohm}
  - {id: choke-seal, label: Уплотнение, type: choice, options: [Исправно, Неисправно]}
  - {id: choke-moisture, label: Влага в корпусе, type: choice, options: [Есть, Нет]}
  - {id: choke-checked, label: Дата проверки ДТ, type: date}

  - {id: bond-fault, group: При неисправности соединителя, label: В чём неисправность соединителя, type: long-text}
  - {id: bond-place, label: Где завышено переходное сопротивление}
  - {id: bond-maker, label: Изготовитель соединителя}

  - {id: shunt-due, group: При потере шунтовой чувствительности, label: "Последняя проверка на шунт: по графику",
     type: date}
  - {id: shunt-checked, label: "Последняя проверка на шунт: фактически", type: date}
  - {id: shunt-remarks, label: Замечания этой проверки, type: long-text}
  - {id: shunt-log, label: Записи в ДУ-46, type: long-text}
  - {id: commission-date, label: Дата месячного комиссионного осмотра, type: date}
  - {id: commission-remarks, label: Замечания комиссии, type: long-text}

  - {id: alsn-current, group: При сбое АЛСН, label: Ток АЛСН в рельсах, type: number, unit: A}
  - {id: alsn-first-gap, label: Первый интервал кода, type: norm-fact, norm: alsn.first-gap,
     hint: "Код «З» или «Ж», на входном конце"}
  - {id: alsn-timing, label: Остальные временные параметры кода, type: long-text}
  - {id: lab-car-date, label: Когда последний раз проезжал вагон-лаборатория, type: date}
  - {id: lab-car-readings, label: Результаты его измерений, type: long-text}
