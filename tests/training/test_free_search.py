import re

import pytest

from tests.training.trainee import Trainee

pytestmark = pytest.mark.sqlite_only  # the other files here store all that these do


@pytest.fixture
def searching(with_fault):
    def begin(fault, topic="point-2-wire"):
        trainee = with_fault(fault, "free", topic)
        trainee.open()
        return trainee

    return begin


def lines(trainee):
    return re.findall(r"<li>\s*<p><small>(.*?)</p>\s*(?:<details.*?<ul>(.*?)</ul>)?", trainee.page, re.S)


def test_the_debrief_says_what_each_check_ruled_out_and_which_were_wasted(searching, circuit):
    trainee = searching("sp-front.open")
    trainee.bench(permit="consent")
    trainee.measure("start-fused", "m")
    trainee.measure("p", "m")  # the fuse has voltage, so the battery has too
    trainee.bench(replace="z")
    trainee.bench(replace="sp")
    trainee.bench(report="yes")
    _, fuse, battery, z, sp, _ = lines(trainee)
    assert circuit.faults["fuse-start.blown"].title in fuse[1] and "лишняя" not in fuse[0]
    assert "лишняя" in battery[0] and "была исправна" in z[0] and "была исправна" not in sp[0]
    assert "Отказ найден" in trainee.page
    # Consent 2, the walk to the relay room 1, two readings 2, and a relay changed for nothing 10.
    expected = {"Ваш поиск": "15 мин", "Лишних проверок": "1", "Заменено исправного": "1", "Нарушений": "0"}
    assert expected.items() <= trainee.score.items()


def test_a_report_with_the_fault_still_there_does_not_end_the_task(searching):
    trainee = searching("diode.open")
    assert "отказ остался" in trainee.bench(report="yes")
    trainee.bench(finish="yes")
    assert "Отказ не найден" in trainee.page and "Доклад об устранении без проверки" in trainee.page


@pytest.mark.parametrize(
    ("touches", "breach"),
    [
        ([{"pull": "links"}, {"restore": "links"}], "без согласия ДСП"),
        ([{"permit": "consent"}, {"pull": "links"}], "оставлена разомкнутой"),
        ([{"permit": "consent"}, {"turn": "minus"}], "не исключив взрез"),
        ([{"mode": "ohms"}, {"point": "p"}, {"point": "m"}], "Омметр"),
        ([{"permit": "consent"}, {"open": "power"}, {"replace": None}], "без снятия напряжения"),
        ([{"permit": "consent"}, {"open": "t1"}, {"control": "shunt", "position": None}], "шунт оставлен"),
        (
            [
                {"permit": "consent"},
                {"look": "switch"},
                {"turn": "minus"},
                {"pull": "links"},
                {"restore": "links"},
            ],
            None,
        ),
    ],
)
def test_safety_breaches_are_named(searching, library, touches, breach):
    any_one = {
        "replace": next(iter(library.circuits["power-pv1-eck"].parts)),
        "position": list(library.circuits["track-phase"].controls["shunt"].positions)[1],
    }
    trainee = searching("diode.open")
    for touch in touches:
        trainee.bench(**{name: value or any_one[name] for name, value in touch.items()})
    trainee.bench(finish="yes")
    assert trainee.score["Нарушений"] == ("1" if breach else "0")
    assert (breach or "") in trainee.page


def test_hints_lead_on_and_never_name_the_fault(searching, circuit):
    trainee = searching("sp-front.open")
    points = {title: net for net, title in circuit.test_points.items()}
    hints = []
    while found := re.search("Точки: «(.*?)» и «(.*?)»\\.", page := trainee.bench(hint="yes")):
        assert found[0] not in hints
        hints.append(found[0])
        trainee.measure(points[found[1]], points[found[2]])
    assert hints and "Сделанных проверок достаточно" in page
    assert not any(circuit.faults["sp-front.open"].title in page for page in trainee.seen)


def test_a_shunt_placed_on_the_schematic_shows_on_the_panel(searching, library):
    trainee = searching("diode.open")
    trainee.bench(open="t2")
    trainee.bench(
        control="shunt", position=list(library.circuits["track-phase"].controls["shunt"].positions)[1]
    )
    page = trainee.bench(panel="yes")
    assert "Участок 2П: занят" in page and "Участок IП: свободен" in page


def test_a_wrong_side_failure_is_shown_as_dangerous(searching, mechanic, library):
    fault, why = next(iter(library.circuits["track-phase"].dangerous.items()))
    trainee = searching(fault, "track-phase")
    assert why not in trainee.page
    trainee.bench(finish="yes")
    assert why in trainee.page and why in mechanic.get("/practice/dangerous").text


def test_a_free_search_takes_no_steps_of_the_graph(mechanic):
    trainee = Trainee(mechanic, mode="free")
    assert trainee.post(trainee.url, id=trainee.url[-36:], node="x", option="abandon").status_code == 422
