id: general
section: "1.1"
title: Общие данные
fields:
  - {id: district, label: Номер дистанции СЦБ (ШЧ) и её станция, fill: register.district}
  - {id: station, label: Станция или перегон, fill: incident.station}
  - {id: system, label: Система ЖАТ, hint: "ЭЦ, МПЦ, РПЦ, АБ, ПАБ, ДЦ, УКСПС, КТСМ, ДИСК или другая", fill: register.system}
  - {id: album, label: Номер типового альбома, fill: register.album}
  - {id: year, label: Год ввода системы в эксплуатацию, fill: register.year}
  - {id: started, label: Начало отказа, type: datetime, fill: incident.started_at}
  - {id: ended, label: Конец отказа, type: datetime, fill: incident.restored_at}
  - {id: duration, label: Фактическая длительность, type: number, unit: min, fill: incident.duration}
  - {id: permitted, label: Утверждённый регламент устранения, type: number, unit: min, fill: incident.permitted}
  - {id: workers, label: "Кто устранял: должности и фамилии", type: long-text, fill: incident.workers}
  - {id: investigator, label: Ответственный за расследование от ШЧ}
  - {id: order-number, label: Номер приказа о его назначении}
  - {id: order-date, label: Дата приказа, type: date}
