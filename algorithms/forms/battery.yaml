id: battery
section: "1.12"
title: Разрядилась аккумуляторная батарея
fields:
  - {id: purpose, label: Назначение батареи}
  - {id: type, label: Тип аккумуляторов, fill: register.type}
  - {id: count, label: Число аккумуляторов, type: number, unit: шт.}
  - {id: maker, label: Завод-изготовитель}
  - {id: year, label: Год выпуска}
  - {id: density, label: Плотность электролита в момент повреждения, type: number, unit: г/см³}
  - {id: cells, label: Состояние батареи и напряжение каждой банки, type: long-text}
  - {id: density-charged, label: Плотность электролита при полном заряде, type: number, unit: г/см³}
  - {id: voltage-float, label: Напряжение на банках в буферном режиме, type: norm-fact, unit: V}
  - {id: voltage-no-float, label: Напряжение на банках без буферного режима, type: norm-fact, unit: V}
  - {id: charger, label: Тип зарядного устройства}
  - {id: charge-current, label: Ток заряда, type: number, unit: A}
  - {id: load-current, label: Ток нагрузки, type: number, unit: A}
  - {id: fitted, label: Год установки батареи}
  - {id: indication, label: Что показывает индикация}
  - {id: checked, label: Когда последний раз проверяли плотность и напряжение банок, type: date,
     hint: Включая проверку нагрузочной вилкой, fill: register.checked_on}
  - {id: check-results, label: Результаты проверок за последние 3 месяца, type: long-text}
  - {id: level, label: Уровень электролита в банках}
  - {id: last-outage, label: Последнее отключение внешнего электроснабжения, type: datetime}
  - {id: last-outage-duration, label: Сколько оно длилось, type: number, unit: min}
  - {id: outage-count, label: Число отключений за последний месяц, type: number, unit: раз}
  - {id: outage-durations, label: Длительность этих отключений, type: long-text}

  - {id: temperature, group: Если батарея стоит вне помещения, label: Температура воздуха в момент повреждения,
     type: number, unit: °C}

  - {id: uncharged, group: Если отключалось внешнее электроснабжение, label: Сколько батарея оставалась без заряда,
     type: number, unit: min}
