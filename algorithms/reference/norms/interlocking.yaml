# The source's limit is strict and ours are inclusive, so a ruler's reading of exactly 16 must not pass.
- {id: ec4.block-gap, high: 15.9, unit: mm, basis: manual, source: "7.3.2",
   title: Зазор между стопорной гайкой и выступом скобы релейного блока,
   note: "В Сборнике — «менее 16 мм». Ровно 16 мм уже не норма, поэтому предел записан как 15,9 мм."}
- {id: interlocking.msp-delay, low: 4, high: 6, unit: s, basis: manual, source: "8.11, 9.8",
   title: Выдержка блока БВМШ в комплекте повторителей МСП (ЭЦ-12 и ЭЦИ)}
- {id: interlocking.msp-control, high: 10, unit: s, basis: manual, source: "8.11, 9.8",
   title: Время под током реле 1У или 2У в комплекте МСП (ЭЦ-12 и ЭЦИ),
   note: "Если дольше и шина МСП всё это время без питания, выключается реле ОУ."}
- {id: ec12.auto-delay, unit: s, basis: site, source: "8.15",
   title: Выдержка от срабатывания ГСП до питания шины МСП при автодействии ЭЦ-12,
   compare: "Сборник называет 5 с без допуска. Для блоков того же комплекта в разделе 8.11 указано 4–6 с."}
- {id: ec12.throw-window, unit: s, basis: site, source: "8.7",
   title: Замедление реле СФ и СБ в схеме стрелки ЭЦ-12,
   compare: "Числа в Сборнике нет. Сравните с проектом: замедления СФ и СБ примерно равны, и их должно хватать на весь перевод."}
- {id: interlocking.battery, unit: V, current: dc, basis: site,
   title: Напряжение контрольной батареи поста ЭЦ,
   compare: Сравните с напряжением по журналу этой батареи и документации питающей установки.}
