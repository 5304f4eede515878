id: crossing
section: "1.13"
title: Наезд поезда на автомобиль на переезде
fields:
  - {id: circumstances, label: Обстоятельства, type: long-text}
  - {id: name, label: Номер или название переезда, fill: incident.device}
  - {id: location, label: Переезд, type: choice, options: [Станционный, Перегонный]}
  - {id: approach-odd, label: Длина нечётного участка приближения, type: norm-fact, unit: m,
     hint: Норма — расчётная длина}
  - {id: approach-even, label: Длина чётного участка приближения, type: norm-fact, unit: m,
     hint: Норма — расчётная длина}
  - {id: visibility, label: Видимость переездных светофоров в момент происшествия, type: number, unit: m}
  - {id: visibility-checked, label: Их видимость при последней проверке, type: number, unit: m}
  - {id: check-due, label: "Последняя проверка автоматики: по графику", type: date}
  - {id: checked, label: "Последняя проверка автоматики: фактически", type: date, fill: register.checked_on}
  - {id: plan, label: Схема переезда, type: attachment}
  - {id: train-kind, label: Вид поезда}
  - {id: train-number, label: Номер поезда}
  - {id: vehicle, label: Марка автомобиля}
  - {id: vehicle-owner, label: Кому принадлежит автомобиль}
  - {id: driver, label: ФИО водителя}
  - {id: monitoring, label: Контроль исправности АПС у ДСП, type: choice, options: [Есть, Нет],
     hint: "На той станции, куда он выведен"}
  - {id: condition-act, label: Акт о состоянии АПС до происшествия и в его момент, type: attachment}
  - {id: damaged, label: Какие устройства ЖАТ повреждены, type: long-text}
  - {id: consequences, label: Последствия наезда, type: long-text}
  - {id: investigators, label: Кто вёл расследование, type: long-text}
  - {id: pu-70, label: Акт оперативного служебного расследования (ПУ-70), type: attachment,
     hint: Форма ОАО «РЖД» 2004 года. В акте нужны состояние АПС и подпись сотрудника ГИБДД.}
  - {id: album, label: Номер альбома схем АПС, fill: register.album}
  - {id: circuit, label: Выкопировка из принципиальной схемы АПС, type: attachment}
  - {id: damage-material, label: Материальный ущерб хозяйству Ш, type: long-text}
  - {id: damage-financial, label: Финансовый ущерб хозяйству Ш, type: number, unit: руб.}

  - {id: tracks, group: Если переезд станционный, label: Число пересекаемых путей, type: number, unit: шт.}

  - {id: block-system, group: Если переезд перегонный, label: Система интервального регулирования}
  - {id: line, label: Характеристика участка, type: long-text}

  - {id: barrier, group: Если на переезде есть УЗП, label: Состояние УЗП, type: choice, options: [Исправно, Неисправно]}
