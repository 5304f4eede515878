id: ec12-group-set
title: "ЭЦ-12: общий комплект маршрутного набора"
family: ec12
covers: [ec12.group-set]
provenance: manual
about: Следует разделам 8.3 и 8.4. У упрощённого набора и набора с накоплением отказы комплекта одни и те же. Рисунков 8.1 и 8.2 в нашем экземпляре Сборника нет.
order: 10
symptoms:
  - От кнопки категории маршрута не мигают указатели направления
  - Указатель направления мигает после начальной кнопки или не гаснет после конечной
keywords: [групповой комплект, род маршрута, набор не работает, нормализация, ЭЦ-12-90]
retest: Попросите ДСП набрать маршрут заново.
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, at: routes, next: normalise}
  normalise:
    kind: ask
    text: Попросите ДСП нажать «Нормализацию» и набрать маршрут заново, начав с кнопки категории.
    detail: Категорий три — поездная, маневровая и маневровая по двум белым огням. Кнопка сбросит накопленные маршруты, но не установленные.
    why: После ошибочных нажатий комплект остаётся занятым и без всякого отказа.
    source: "8.1"
    reconstructed: true
    place: panel
    who: ДСП
    disturbs: true
    needs: [not-trailed]
    answers:
      same: {text: Всё по-прежнему, next: search}
      works: {text: Маршрут набрался, next: unfinished}
    cannot: search
  unfinished:
    kind: cause
    text: Комплект был занят незаконченным набором
    source: "8.1"
    remedy: После ошибочного нажатия ДСП сбрасывает набор кнопкой «Отмена» или «Нормализация».
    remedy_source: "8.1"
    who: ДСП
    place: panel
    next: search
  search: {kind: call, graph: interlocking-group-set, at: stage}
