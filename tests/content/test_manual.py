"""The manual's «sign → cause» statements: these answers must reach this cause, cited to this place.

Permissions, and steps that only open or close something, are passed on the way.
"""

import pytest

from app.graphs.walker import Walk

SWITCH = [
    ("gauge locks wide-gauge", "Уширение колеи", "п. 1.1"),
    ("gauge locks loose-root", "Выкантовка", "п. 1.2"),
    ("gauge locks loose-rail", "Отбой", "п. 1.3"),
    ("gauge locks loose-fittings", "гарнитуры", "п. 1.4"),
    ("gauge locks none", "тяги", "п. 1.5"),
    ("unfinished narrow narrow-gauge", "Сужение колеи", "п. 2.1"),
    ("unfinished narrow burr", "Накат", "п. 2.2"),
    ("unfinished narrow none", "привод", "п. 2.3"),
    ("unfinished wide ok snow", "снега", "п. 3.1"),
    ("unfinished wide ok bent", "Искривлён", "п. 3.2"),
    ("unfinished wide ok root-bolts", "корневые болты", "п. 3.3"),
    ("unfinished wide ok stop-bolts", "упорные болты", "п. 3.4"),
    ("unfinished wide ok dry-plates", "башмаки", "п. 3.5"),
    ("unfinished wide low", "Ток фрикции", "п. 3.6"),
    ("unfinished unmoved ok pinched", "зажат накатом", "п. 4.1"),
    ("heavy fouled", "загрязнена", "п. 4.2"),
    ("unfinished unmoved ok crept", "Угон", "п. 4.3"),
    ("heavy root-bolts", "корневые болты", "п. 4.4"),
    ("heavy none dry", "Нет смазки", "п. 4.5"),
]
MACHINE = [
    ("uneven", "перекошены", "п. 1"),
    ("weak", "Ослабло фрикционное", "п. 2"),
    ("slide dry", "без смазки", "п. 3 (шибер)"),
    ("slide debris", "посторонним", "п. 3 (шибер)"),
    ("slide none home fails", "2 мм", "п. 3 (шибер)"),
    ("knives rebound", "завышено напряжение", "п. 3 (ножи)"),
    ("contacts burnt springs", "пружин кручения", "п. 4"),
    ("contacts burnt pressure", "выше нормы", "п. 4"),
    ("contacts burnt lopsided", "Несимметричное", "п. 4"),
    ("contacts block pressure", "слабом нажатии", "п. 5"),
    ("train low", "контрольные тяги", "п. 6"),
    ("train high", "контрольные тяги", "п. 6"),
    ("paired grows", "спаренных", "п. 7"),
    ("sparks both pressure", "нажатие щёток", "п. 8"),
    ("sparks both none", "замыкание в коллекторе", "п. 8"),
    ("sparks both raised", "Пластины", "п. 8"),
    ("dead sound", "обмотка возбуждения", "п. 9"),
    ("sparks one none", "с нейтрали", "п. 10"),
    ("sparks one dust", "Загрязнён коллектор", "п. 10"),
    ("sparks one seating", "неплотно", "п. 10"),
]
MACHINE_PROSE = [
    ("contacts iced", "Иней"),
    ("contacts broken", "Излом контактной пружины"),
    ("contacts none ok weak", "Слабое нажатие"),
    ("contacts none low ruler", "контрольную линейку"),
    ("contacts none low roller", "взрезная пружина"),
    ("contacts none low loose-base", "Основание"),
    ("contacts block none", "регулировки врубания"),
    ("contacts block base", "основания"),
    ("contacts block pin", "стержня"),
]
DIRECTION = [
    ("occupied low low", "Станция отправления не даёт"),
    ("occupied low ok none", "недалеко от поста"),
    ("occupied ok present", "в релейной станции приёма"),
    ("occupied ok absent both neither", "жилы К–ОК"),
    ("no-change low low", "Станция приёма не даёт"),
    ("no-change ok present", "реле направления станции отправления"),
    ("no-change ok absent both neither", "жилы Н–ОН"),
    ("no-auxiliary sending", "ППШ станции отправления"),
    ("no-auxiliary receiving", "ППШ станции приёма"),
    ("no-auxiliary both", "магистрального кабеля"),
    ("one-end walk more down", "Замыкание К–ОК"),
    ("one-end watch found", "блок-участка"),
    ("crossed", "Сообщение проводов"),
]


@pytest.mark.parametrize(
    ("graph", "answers", "words", "source"),
    [
        *(("points-switch", answers, words, f"таблица 1.1.1, {row}") for answers, words, row in SWITCH),
        *(("points-machine", answers, words, f"таблица 1.1.2, {row}") for answers, words, row in MACHINE),
        *(("points-machine", answers, words, "2.1") for answers, words in MACHINE_PROSE),
        *(("direction-4-wire", answers, words, "4.2.2") for answers, words in DIRECTION),
    ],
)
def test_the_signs_lead_to_the_manuals_cause(library, graph, answers, words, source):
    walk, answers = Walk(library.book, graph), answers.split()
    while (kind := walk.step.node.kind) != "cause":
        walk.choose({"gate": "granted", "act": "done"}.get(kind) or answers.pop(0))
    assert answers == []
    assert words in walk.step.node.text and walk.step.node.source.endswith(source)
