alsn-analysis:
  - [board, "Прожог платы", "5.1.1"]
  - [clean burnt, "кодововключающего реле", "5.1.1"]
  - [burnt high, "кодового трансформатора", "5.2.2"]
alsn-analysis@gap:
  - [high high, "Первый интервал", "5.1.1"]
  - [ok low clean, "ниже нормали", "5.1.1"]
  - [ok ok tonal low, "Защитное сопротивление", "5.1.1"]
  - [ok ok other insulation, "изоляция", "5.1.1"]
  - [ok ok other loop, "шлейф", "5.1.1"]
  - [ok ok other jumpers, "перемычка", "5.1.1"]
  - [ok ok other earthing, "заземление", "5.1.1"]
  - [ok ok other sound ok dt1-150 ok ok bad, "переходное сопротивление", "5.1.1"]
alsn-analysis@drain:
  - [wrong, "Канализация", "5.1.1"]
  - [right even once, "не найдена", "5.1.3"]
  - [right even again short kptsh-5 low short no-help, "коротких рельсовых цепей", "5.2.1"]
alsn-burnt-contacts:
  - [ok wrong, "контур отсутствует", "5.2.2"]
  - [ok right low, "реле РИ", "5.2.2"]
  - [ok right ok works low, "элемент искрогасящего контура", "5.2.2"]
  - [ok right ok works ok high, "ток через контакты", "5.2.2"]
alsn-asymmetry:
  - [low ok dt-1000 high high, "дроссельной перемычки", "5.1.1"]
  - [ok pobs ok dc high ok ok high, "стыка", "5.1.1"]
  - [ok equalising over ok high, "заземление", "5.1.1"]
