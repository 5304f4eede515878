id: point-detection
section: "1.7"
title: Стрелка потеряла контроль
fields:
  - {id: point-type, label: Тип стрелки}
  - {id: machine-type, label: Тип электропривода, fill: register.type}
  - {id: control-circuit, label: Схема управления, hint: "Двухпроводная, пятипроводная или другая",
     fill: register.system}
  - {id: cause, label: Причина потери контроля, type: long-text,
     hint: "Например, разрегулированы контрольные тяги или перегорел предохранитель", fill: incident.cause}
  - {id: checked, label: Когда последний раз проверяли привод и гарнитуру, type: date, fill: register.checked_on}
  - {id: upkeep, label: Сведения о содержании привода и перевода, type: long-text, hint: "По ЦШ-720-09, если они нужны"}
