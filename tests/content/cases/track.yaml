# The metro textbook's causes of a false clear.
track-shunt-loss:
  - [occupied up high ok train station high, Напряжение завышено, 6.3.2]
  - [occupied up ok, не отпускает, 6.3.2]
  - [free occupied station ok film, Плёнка, 6.3.2]
  - [free occupied tonal ok light, Лёгкая подвижная единица, 6.3.2]
  - [free occupied coded ok neither occupied, изолирующие стыки, 6.3.2]
track-25hz-relay:
  - [down low ok low, ФП-25, рис. 3.6]
