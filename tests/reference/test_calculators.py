import pytest

from app.errors import BadInput
from app.reference.calculators.catalogue import CALCULATORS
from app.reference.calculators.fields import FieldProblems
from app.reference.calculators.magnetic_map import ELEMENTS
from app.reference.calculators.pickets import Place, PlaceField

PLACE = PlaceField(name="place", label="Место")


def result(calculator, **typed):
    return CALCULATORS[calculator].calculate(typed).result


def problems(calculator, **typed):
    with pytest.raises(FieldProblems) as caught:
        result(calculator, **typed)
    return caught.value.problems


@pytest.mark.parametrize(
    "text",
    ["35км 8пк", "35 КМ 8 ПК", "35км8пк", "км 35 пк 8", "35 км. пк.8", "35/8", "35 8", "35–8", "35 пк 8",
     "пк8 35км", "8 пк 35 км", "35-й километр, 8-й пикет", "35 km 8 pk"],
)  # fmt: skip
def test_a_place_is_read_in_its_usual_spellings(text):
    assert PLACE.read(text) == Place(35, 8)


@pytest.mark.parametrize(
    "text", ["35 км 8 пк + 40 м", "35км 8пк 40м", "35км8пк40м", "км35 пк8+40", "35/8+40"]
)
def test_a_place_may_have_metres(text):
    assert PLACE.read(text) == Place(35, 8, 40)


@pytest.mark.parametrize(
    "text",
    ["358", "35,8", "35 км", "35 км 11 пк", "35/0", "0/1", "35/8+100", "-35/8", "35 км 8 м", "у моста"],
)
def test_a_doubtful_place_is_refused(text):
    with pytest.raises(BadInput):
        PLACE.read(text)


@pytest.mark.parametrize(
    ("place", "speed", "direction", "found"),
    [
        ("35км 8пк", "36км/ч", "up", "35 км 7 пк"),  # the manual's example
        ("35км 8пк", "36", "down", "35 км 9 пк"),
        ("35/1", "90", "up", "34 км 9 пк"),
        ("35/10+50", "90", "down", "36 км 2 пк + 50 м"),
        ("35/8", "0", "up", "35 км 8 пк"),
    ],
)
def test_a_failure_began_eight_seconds_before_the_driver_saw_it(place, speed, direction, found):
    verdict = result("alsn-place", place=place, speed=speed, direction=direction, lag="8 с").verdict
    assert verdict.endswith(f": {found}.")


def test_without_a_lag_the_search_covers_six_to_eight_seconds():
    assert result("alsn-place", place="35/8+50", speed="36", direction="up").figures == [
        ("Путь поезда за 6–8 с", "60–80 м"),
        ("Где искать", "от 35 км 7 пк + 70 м до 35 км 7 пк + 90 м"),
    ]


def test_a_place_before_the_start_of_the_line_is_refused():
    assert "начало линии" in problems("alsn-place", place="1/1", speed="90", direction="up")["place"]


@pytest.mark.parametrize(("transmitter", "metres"), [("kptsh-5", 107), ("kptsh-7", 127)])
def test_the_shortest_section_at_120_is_the_manuals(transmitter, metres):
    def tone(length, neighbours=""):
        typed = {"transmitter": transmitter, "length": str(length), "neighbours": neighbours}
        return result("short-section", speed="120", **typed).tone

    assert f"не короче {metres} м" in result("short-section", speed="120", transmitter=transmitter).verdict
    assert tone(metres, "short") == "good"
    assert [tone(metres - 1, beside) for beside in ("", "long", "short")] == ["warn", "good", "danger"]


@pytest.mark.parametrize(
    ("choke", "amperes"),
    [("dc-500", 60), ("dc-1000", 120), ("dc-1500", 180), ("dc-pobs", 5),
     ("ac-150", 12), ("ac-300", 24), ("ac-500", 40), ("ac-pobs", 5)],
)  # fmt: skip
def test_each_choke_has_the_limit_of_table_5_1(choke, amperes):
    tones = [
        result("asymmetry", choke=choke, equalising="no", first="3000", second=str(3000 + more)).tone
        for more in (amperes, amperes + 0.1)
    ]
    assert tones == ["good", "danger"]


@pytest.mark.parametrize(
    ("choke", "equalising", "first", "second", "tone"),
    [
        ("dc-1000", "no", "53", "47", "good"),
        ("dc-1000", "no", "53,1", "47", "danger"),
        ("ac-300", "no", "48", "52", "good"),
        ("ac-300", "no", "47,9", "52", "danger"),
        ("ac-300", "yes", "49", "51", "good"),
        ("ac-300", "yes", "48,9", "51", "danger"),
        ("ac-300", "yes", "500", "512", "good"),
        ("ac-300", "yes", "500", "513", "danger"),
        ("ac-300", "no", "9,9", "0", "warn"),
        ("ac-300", "no", "0", "0", "warn"),
        ("ac-300", "no", "5", "5", "good"),
    ],
)
def test_asymmetry_is_halved_when_equalising_and_unjudged_under_10_a(choke, equalising, first, second, tone):
    assert result("asymmetry", choke=choke, equalising=equalising, first=first, second=second).tone == tone


@pytest.mark.parametrize(
    ("main", "reserve", "between", "words"),
    [
        ("230", "197", "33", "Фазировка правильная"),
        ("197", "230", "33 В", "Фазировка правильная"),
        ("230", "197", "~427", "Фазировка неправильная"),
        ("230", "197", "", "около 33 В"),
        ("230", "197", "0", "невозможно"),
        ("230", "197", "500", "невозможно"),
        ("230", "5", "226", "почти одинаковы"),
    ],
)
def test_right_phasing_reads_the_difference_and_wrong_the_sum(main, reserve, between, words):
    assert words in result("phasing", main=main, reserve=reserve, between=between).verdict


def test_two_phases_of_one_line_are_120_degrees_apart():
    found = result("phasing", main="220", reserve="220", between="381")
    assert (found.tone, found.figures[-1][1]) == ("warn", "около 120°")


def spots(*rows):
    names = ("kind", "at", "before", "after", "rail")
    return {
        f"{name}{number}": str(value)
        for number, row in enumerate(rows, 1)
        for name, value in zip(names, (*row, "left"), strict=True)
    }


def test_the_manuals_change_of_induction_exceeds_the_norm():
    found = result("magnetic-map", **spots(("mark", 10, "0,9", "−1,2 мТл")))
    assert found.tone == "danger" and "изменение 2,1 мТл" in found.figures[0][1]
    assert found.plots[0].stems[0].values == [0.9, -1.2]
    assert result("magnetic-map", **spots(("mark", 10, "0,9", "-1,1"), ("mark", 20, 3, 2))).tone == "good"


@pytest.mark.parametrize("kind", ["joint", "check-rail", "wing-rail", "short-rail"])
def test_an_element_is_judged_by_its_stronger_end_as_its_norm_is(kind, library):
    limit = library.book.norms[f"magnet.{kind}"].high
    assert result("magnetic-map", **spots((kind, 0, limit, -limit))).tone == "good"
    assert result("magnetic-map", **spots((kind, 0, 1, f"-{limit},1"))).tone == "danger"
    assert ELEMENTS["boundary"].limit == ELEMENTS["joint"].limit


@pytest.mark.parametrize(
    ("places", "cycles"),
    [((0, 16, 32), 3), ((0, 10, 17), 3), ((0, 8, 16), 2), ((0, 1, 2), 2), ((0, 32, 64), 1)],
)
def test_three_cycles_in_a_row_can_be_hit_only_at_the_right_spacing(places, cycles):
    # At 36 km/h a cycle of КПТШ-5 covers 16 m. The joint at 48 m is within its norm and distorts nothing.
    typed = spots(*(("feed", at, "", "") for at in places), ("joint", 48, 1, -1))
    found = result("magnetic-map", speed="36", transmitter="kptsh-5", **typed)
    assert found.figures[-1][1].startswith(f"{cycles} (")
    assert ("Возможен сбой" in found.verdict, found.tone) == (
        (True, "warn") if cycles == 3 else (False, "good")
    )


def test_an_unfinished_map_names_what_is_missing():
    typed = spots(("mark", 0, 1, ""), ("joint", 5, "", ""), ("feed", 9, "", 3))
    assert problems("magnetic-map", speed="60", **typed).keys() == {
        "after1",
        "before2",
        "after3",
        "transmitter",
    }
    assert problems("magnetic-map").keys() == {"kind1", "rail1", "at1"}


def test_every_bad_field_is_named_at_once():
    found = problems("phasing", main="230 А", reserve="=197", between="OL")
    assert ("это ток" in found["main"], "переменный" in found["reserve"]) == (True, True)
    assert "зашкалил" in found["between"]
