"""Times are the textbook's: 6 s, 1 min and 3–4 min to cancel, about 5 s for a train signal to close."""

import pytest

from tests.station.mrc import ROUTES, SHUNTING, TRAIN, Route

LOCKED, FREE = ("down", "down"), ("up", "up")
both = pytest.mark.parametrize("name", ROUTES)


def cleared(name, **controls):
    route = Route(name, **controls)
    route.set()
    route.wait(10)
    assert (route["signal"], route.locks) == ("up", LOCKED)
    return route


@both
def test_a_route_calls_for_its_points_and_locks_only_when_they_have_come(name):
    route = Route(name, points="down")
    route.set()
    route.wait(4)
    assert (route["throw"], route.locks, route["signal"]) == ("up", FREE, "down")
    route.wait(1, points="up")
    assert (route["throw"], route.locks, route["signal"]) == ("down", LOCKED, "up")
    assert {route[relay] for relay in ("kn", "direction", "pp", "vk")} == {"down"}


@both
@pytest.mark.parametrize("obstacle", ["hostile", "first", "second"])
def test_a_blocked_route_throws_no_points_and_is_not_stored_for_later(name, obstacle):
    route = Route(name, points="down", **{obstacle: "down"})
    states = route.set() + route.wait(10, **{obstacle: "up"})
    assert {state["throw"] for state in states} == {"down"}
    route.set()
    assert route["throw"] == "up"


@both
def test_a_hostile_route_that_locks_first_takes_the_call_off_the_points(name):
    route = Route(name, points="down")
    route.set()
    route.wait(0.2, hostile="down")
    assert route["throw"] == "down"


@both
@pytest.mark.parametrize("obstacle", ["points", "hostile", "second", "destination", "proving"])
def test_cancel_clears_whatever_a_failed_setting_left(name, obstacle):
    route = Route(name, **{obstacle: "down"})
    route.set()
    route.cancel()
    route.wait(12)
    route.wait(1, **{obstacle: "up"})
    assert route.at_rest()


@pytest.mark.parametrize(("name", "signal"), [(TRAIN, "down"), (SHUNTING, "up")])
def test_only_a_shunting_signal_clears_onto_an_occupied_track(name, signal):
    route = Route(name, destination="down")
    route.set()
    assert (route["signal"], route.locks) == (signal, LOCKED)


@both
def test_sections_release_one_by_one_behind_a_train_and_the_signal_stays_closed(name):
    route = cleared(name)
    for move, locks in [
        ({"approach": "down"}, LOCKED),
        ({"first": "down"}, LOCKED),
        ({"approach": "up"}, LOCKED),
        ({"second": "down"}, LOCKED),
        ({"first": "up"}, ("up", "down")),
        ({"destination": "down"}, ("up", "down")),
        ({"second": "up"}, FREE),
        ({"destination": "up"}, FREE),
    ]:
        route.wait(3, **move)
        assert route.locks == locks, move
    assert route.at_rest()


@both
@pytest.mark.parametrize("section", ["first", "second"])
def test_a_passing_false_occupancy_closes_the_signal_and_releases_nothing(name, section):
    route = cleared(name)
    route.wait(1, **{section: "down"})
    route.wait(10, **{section: "up"})
    assert (route["signal"], route.locks) == ("down", LOCKED)
    route.press("start")
    assert route["signal"] == "up"


def test_a_train_signal_closes_about_five_seconds_after_the_train_enters():
    route = cleared(TRAIN)
    route.wait(4.5, approach="down", first="down")
    assert route["signal"] == "up"
    route.wait(1)
    assert route["signal"] == "down"


@pytest.mark.parametrize("freed", ["approach", "first"])
def test_a_white_light_lasts_until_the_consist_frees_the_approach_or_the_first_section(freed):
    route = cleared(SHUNTING, approach="down")
    route.wait(30, first="down")
    route.wait(30, second="down")
    assert route["signal"] == "up"
    route.wait(2, **{freed: "up"})
    assert route["signal"] == "down"


@pytest.mark.parametrize(
    ("name", "approach", "seconds"),
    [(TRAIN, "up", 6), (SHUNTING, "up", 6), (TRAIN, "down", 180), (SHUNTING, "down", 60)],
)
def test_a_cancelled_route_stays_locked_for_its_delay_after_the_signal_closes(name, approach, seconds):
    route = cleared(name, approach=approach)
    route.press("cancel")
    route.wait(0.1, start="pressed")
    while route["signal"] == "up":
        route.wait(0.5)
    route.wait(seconds - 1, start="released")
    assert route.locks == LOCKED
    route.wait(2)
    route.wait(1, approach="up")
    assert route.at_rest()


@both
def test_a_shunt_lost_on_the_approach_does_not_shorten_the_delay(name):
    route = cleared(name, approach="down")
    route.cancel()
    route.wait(50, approach="up")
    assert route.locks == LOCKED


@both
def test_a_train_that_overruns_the_cancelled_signal_keeps_the_route_locked(name):
    route = cleared(name, approach="down")
    route.cancel()
    route.wait(10)
    route.wait(10, first="down")
    route.wait(600, first="up")
    assert route.locks == LOCKED


@both
def test_the_group_button_alone_closes_no_signal_and_a_second_press_undoes_it(name):
    route = cleared(name)
    route.press("cancel")
    route.wait(10)
    route.press("cancel")
    route.press("start", 2)
    route.wait(20)
    assert (route["signal"], route.locks) == ("up", LOCKED)


@both
def test_artificial_release_closes_the_signal_and_frees_even_an_occupied_section_after_its_delay(name):
    route = cleared(name)
    route.press("artificial", 2)
    route.wait(10)
    assert route["signal"] == "down"
    route.wait(160, second="down")
    assert route.locks == LOCKED
    route.wait(10)
    assert route.locks == FREE
    route.wait(1, second="up")
    assert route.at_rest()


@pytest.mark.parametrize(("way", "lower"), [("main", "dark"), ("side", "lit")])
def test_the_lower_yellow_shows_for_a_side_track_only(way, lower):
    route = cleared(TRAIN, way=way)
    assert (route["fire-upper"], route["lamp"]) == ("up", lower)


def test_with_the_lower_yellow_burnt_the_upper_never_shows_alone():
    route = Route(TRAIN, way="side")
    route.fail("lamp.burnt")
    states = route.set() + route.wait(10)
    assert {state["fire-upper"] for state in states} == {"down"}
    assert (route["signal"], route.locks) == ("down", LOCKED)


@both
def test_a_signal_rides_out_a_feeder_changeover(name):
    route = cleared(name)
    route.wait(1.3, mains="off")
    route.wait(10, mains="on")
    assert route["signal"] == "up"


@both
def test_track_relays_that_come_back_in_a_trains_order_after_a_power_cut_release_nothing(name):
    route = cleared(name)
    route.wait(3600, mains="off", approach="down", first="down", second="down", destination="down")
    route.wait(0.5, mains="on")
    for relay in ("approach", "first", "second", "destination"):
        route.wait(0.5, **{relay: "up"})
    route.wait(10)
    assert (route["signal"], route.locks) == ("down", LOCKED)
    route.press("start")
    route.wait(10)
    assert route["signal"] == "up"


def test_a_battery_left_without_charge_first_throws_no_points_and_then_locks_sections_by_itself():
    route = Route(TRAIN, points="down")
    route.fail("charger.dead")
    route.set()
    assert (route["charge"], route["vk"], route["throw"], route.locks) == ("down", "up", "down", FREE)
    route.wait(24 * 3600)
    assert route.locks == LOCKED
