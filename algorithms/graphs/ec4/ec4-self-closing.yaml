id: ec4-self-closing
title: "ЭЦ-4: светофор перекрывается сам"
family: ec4
covers: [ec4.self-closing]
provenance: manual
about: Следует разделу 7.5. Вопрос о режиме отмены добавлен по описанию шины СМБ-Г в разделе 7.6.
order: 40
symptoms: [Поездной светофор сам перекрылся на красный]
keywords: [самопроизвольное перекрытие, самостоятельное перекрытие, сигнал падает]
retest: Убедитесь с ДСП, что лампочка «Отмена» погасла и светофор остаётся открытым.
start: cancel-mode
nodes:
  cancel-mode:
    kind: ask
    text: Узнайте, горела ли в момент перекрытия красная лампочка «Отмена».
    why: В этом режиме шина СМБ-Г без питания, и светофор закрывается от любого срабатывания своего кнопочного реле.
    source: "7.6"
    reconstructed: true
    place: panel
    answers:
      dark: {text: Не горела, next: search}
      lit: {text: Горела, next: left-on}
    cannot: search
  left-on:
    kind: cause
    text: Кнопочное реле светофора сработало при включённой групповой отмене
    source: "7.6"
    reconstructed: true
    remedy: ДСП сбрасывает режим повторным нажатием «ОГ». Если кнопку светофора не трогали, посмотрите, не западает ли она.
    who: ДСП, ШН
    place: panel
    next: search
  search: {kind: call, graph: interlocking-self-closing}
