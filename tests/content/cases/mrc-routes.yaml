mrc-release:
  - [occupied none blown, предохранитель в цепи питания реле ТШ, 6.2.4.1]
  - [occupied none whole stopped, КПТШ, 6.2.4.1]
  - [once kept extra, ложная занятость, 6.2.4.2]
  - [once kept gap, потеря шунта, 6.2.4.2]
  - [once kept cannot-check short, потеря шунта, 6.2.4.2]
  - [once lost, теряла контроль под поездом, 6.2.4.2]
  - [always first one ok, Потерян контакт в цепи размыкания, 6.2.4.2]
mrc-cancel:
  - [free steady ok, комплект выдержки времени, 6.2.7]
  - [busy steady ok, комплект выдержки времени, 6.2.7]
  - [free flashing down low low, предохранитель шины выдержки, 6.2.7]
  - [busy flashing low low, предохранитель шины выдержки, 6.2.7]
  - [busy flashing ok low low, Потерян контакт в цепи реле Р, 6.2.7]
  - [group stuck, Запала сигнальная кнопка, 6.2.7]
  - [no-delay stuck, Запала сигнальная кнопка, 6.2.7]
  - [no-delay steady ok ok persists, "МГОТ, ММВ или МПВ", 6.2.7]
  - [no-delay flashing ok low, повторителя ДОГ, 6.2.7]
mrc-artificial-release:
  - [section none low, Нет полюса МИВ, 6.2.8.1]
  - [section not-second ok, Неисправна кнопка ИР, 6.2.8.1]
  - [group low, Неисправна кнопка ГИР, 6.2.8.2]
  - [itself low, Цепь реле ГРИ оборвана, 6.2.8.3]
  - [locked steady ok, БВМШ, 6.2.8.4]
  - [locked flashing second, реле Р не срабатывает, 6.2.8.5]
  - [locked flashing all low ok, Нет полюса ПИВ, 6.2.8.5]
mrc-train-signal:
  - [side lower ok ok, Перегорела лампа, 6.2.12]
  - [side lower low ok, схеме включения лампы, 6.2.12]
  - [side lower ok low low, жила кабеля, 6.2.12]
  - [side upper ok dark, Перегорела лампа, 7.11]
mrc-battery:
  - [alarm low none fed have, Не работает зарядное устройство, 6.2.13]
  - [many quiet low none fed rectifier, резервного нет, "7.12"]
mrc-start-button:
  - [dark low low, Нет полюса ПК, 6.2.3]
  - [no-arrow ok, реле направления, 6.2.1.10]
  - [busy, незаконченным набором, 6.2.1.3]
mrc-end-button:
  - [one turned, Рукоятка стрелки, 6.2.1.8]
  - [gap sets, АКН, 6.2.3]
  - [reset, защита от накопления, 6.2.3]
mrc-train-route:
  - [auxiliary up, не выключается полюс ПК, 6.2.3]
  - [auxiliary down, шины вспомогательного управления, 6.2.3]
  - [lock n-down ok ok ok, не подаёт питание в схему соответствия, 6.2.3]
mrc-shunting-route:
  - [lock ks-down down low, Контакт ВКМ, 6.2.3]
