# The metro textbook's causes of a false clear.
track-shunt-loss:
  - [occupied up high ok train station high, Напряжение завышено, 6.3.2]
  - [occupied up ok, не отпускает, 6.3.2]
  - [free occupied station ok film, Плёнка, 6.3.2]
  - [free occupied tonal ok light, Лёгкая подвижная единица, 6.3.2]
  - [free occupied coded ok neither occupied, изолирующие стыки, 6.3.2]
track-25hz-relay:
  - [down low ok low, ФП-25, рис. 3.6]
# Section 3 of the manual: what breaks a track circuit, and what shorts it.
track-phase-sensitive:
  - [occupied down low low ok ok low ok, Обрыв рельсовой нити, "3"]
  - [occupied down low low ok low ok ok, контакт перемычки, "3"]
  - [occupied down low high low ok low ok, утечка между нитями, "3"]
  - [occupied down low high low low ok high, изолирующий стык, "3"]
track-branched:
  - [occupied main down low low low high, стрелочного соединителя, "3"]
  - [occupied down high ok low low ok high, изоляция гарнитуры, "3"]
