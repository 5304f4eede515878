id: eci-msp
title: "ЭЦИ: медленнодействующие повторители МСП"
family: eci
covers: [eci.msp]
provenance: manual
about: Следует разделу 9.8. Здесь — мигание лампы «ВМП» и восстановление реле ОУ, остальное как в ЭЦ-12. Рисунков 9.11 и 9.12 в нашем экземпляре Сборника нет.
order: 45
symptoms: [Мигает лампа «ВМП», "Секция освободилась, а её повторитель МСП не встаёт"]
keywords: [повторитель путевого реле, пульс-пара, неразмыкание, белая полоса осталась, И-195-90]
retest: Убедитесь, что технологическая колодка пуста, реле ОУ под током, 1У и 2У чередуются, а лампа «ВМП» не мигает.
repairs_disturb: true
changes:
  starter:
    title: В технологической колодке реле ОУ стоит предохранитель
    do: Вставьте предохранитель в технологическую колодку, чтобы возбудить реле ОУ.
    undo: Изымите предохранитель из технологической колодки реле ОУ.
    why: Само реле ОУ после отказа не восстанавливается.
    caution: Пока предохранитель стоит, отказ блока не будет замечен.
    source: "9.8"
    place: relay-room
    undo_before_repair: true
start: permit
nodes:
  permit: {kind: call, graph: interlocking-permission, next: lamp}
  lamp:
    kind: ask
    text: Посмотрите, мигает ли лампа «ВМП».
    detail: Короткое погасание раз в 4–6 с при освобождении секций — обычная работа.
    why: Мигание значит, что реле ОУ выключилось и оба блока БВМШ включены параллельно.
    source: "9.8"
    place: panel
    minutes: 0.5
    answers:
      flashing: {text: Мигает, next: blocks}
      other: {text: Не мигает, next: search}
  search: {kind: call, graph: interlocking-msp, at: lamp}
  blocks:
    kind: ask
    text: При освобождении секции посмотрите, срабатывают ли блоки 1МБ и 2МБ.
    why: ОУ выключается, когда один из них не отработал за 10 с. Реле восстанавливают только после ремонта.
    source: "9.8"
    reconstructed: true
    erratum: В разделе 9.8 блоки названы то 1МБ и 2МБ, то 1М и 2М. Здесь блоки — 1МБ и 2МБ, а 1М и 2М — реле, как в разделе 8.10.2.
    place: relay-room
    minutes: 3
    answers:
      one: {text: Один не срабатывает, next: timer}
      neither: {text: Не срабатывают оба, next: common}
      both: {text: Срабатывают оба, next: insert}
    cannot: timer
  common: {kind: call, graph: interlocking-msp, at: vsp, next: timer}
  timer:
    kind: cause
    text: Неисправен блок БВМШ 1МБ или 2МБ
    detail: После замены лампа ещё будет мигать. Нажмите «Отказ остался, искать дальше», чтобы восстановить реле ОУ по шагам.
    source: "9.8"
    remedy: Замените блок, который не срабатывает.
    who: ШН
    place: relay-room
    spares: [Блок БВМШ, Предохранитель для технологической колодки]
    forms: [apparatus]
    next: insert
  insert: {kind: act, makes: starter, next: pair}
  pair:
    kind: ask
    text: Убедитесь, что реле 1У и 2У срабатывают по очереди.
    detail: Предохранитель ставят ненадолго. Не оставляйте его в колодке, уходя от статива.
    why: Предохранитель изымают, убедившись, что пульс-пара работает.
    source: "9.8"
    place: relay-room
    minutes: 3
    needs: [starter]
    answers:
      alternate: {text: Работают по очереди, next: remove}
      stuck: {text: Одно остаётся под током или не встаёт, next: remove-failed}
  remove: {kind: act, undoes: starter, next: holds}
  remove-failed: {kind: act, undoes: starter, next: search}
  holds:
    kind: ask
    text: Посмотрите, держится ли реле ОУ без предохранителя.
    why: При исправном комплекте оно остаётся под током.
    reconstructed: true
    place: relay-room
    minutes: 0.5
    answers:
      up: {text: Держится, next: latched}
      down: {text: Отпало, next: trace}
  trace: {kind: call, graph: interlocking-open-circuit, at: coil}
  latched:
    kind: cause
    text: Реле ОУ оставалось выключенным после отказа блока БВМШ
    source: "9.8"
    remedy: Реле восстановлено. Если блок не меняли, измерьте выдержку обоих, иначе сбой может повториться.
    who: ШН
    place: relay-room
    next: search
