id: eci-calling-on
title: "ЭЦИ: пригласительные сигналы"
family: eci
covers: [eci.calling-on]
provenance: manual
about: Следует разделу 9.11. Вопрос об однопутном перегоне добавлен по разделу 9.1.3. Рисунка 9.13 в нашем экземпляре Сборника нет.
order: 70
symptoms: [Не включается пригласительный сигнал]
keywords: [лунно-белый огонь, пригласилка, кнопка ГПС, И-195-90]
retest: Когда встречное движение исключено, ДСП снова включает пригласительный сигнал.
start: single-line
nodes:
  single-line:
    kind: ask
    text: Если это выходной на однопутный перегон, посмотрите, в какую сторону установлено направление.
    why: ЭЦИ открывает пригласительный на такой перегон только с контролем того, что встречное движение исключено.
    source: "9.1.3"
    reconstructed: true
    place: panel
    minutes: 0.5
    answers:
      other: {text: "На отправление, или это другой светофор", next: search}
      opposing: {text: На приём, next: opposing}
    cannot: search
  opposing:
    kind: cause
    text: Пригласительный не открывается, потому что не исключено встречное движение
    caution: Не обходите эту зависимость.
    source: "9.1.3"
    reconstructed: true
    remedy: ДСП меняет направление или отправляет поезд по своей инструкции. Отказ смены направления ищите в разделе «Автоблокировка».
    who: ДСП
    place: panel
    next: search
  search: {kind: call, graph: interlocking-calling-on}
