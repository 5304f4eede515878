"""УВК РА, against sections 10.3.1 and 10.3.2 of the manual."""

import pytest

from app.circuits.drive import simulate
from app.station.bench import Bench

LETTERS = {"cpu": "Ц", "links": "С", "inputs": "К", "outputs": "У"}


@pytest.fixture(scope="module")
def healthy(library):
    return simulate(library.circuits["ecem-uvk"])


def letters(bench, colour):
    return "".join(letter for name, letter in LETTERS.items() if colour in bench.watch(f"letter-{name}"))


def press_start(bench):
    bench.set("start", "pressed")
    bench.set("start", "released")


@pytest.mark.parametrize(
    ("fault", "yellow", "red"),
    [
        (None, "", ""),
        ("cpu-2.dead", "Ц", ""),
        ("cpu-mip-1.dead", "Ц", ""),
        ("near-3.dead", "С", ""),
        ("fibre-1.broken", "С", ""),
        ("sbs-2.port", "С", ""),
        ("sbs-1.dead", "СКУ", ""),
        ("uso-feed-3.lost", "СКУ", ""),
        ("msi-2.dead", "К", ""),
        ("cross.broken", "К", ""),
        ("mvu-1.dead", "У", ""),
        ("mbko-3.dead", "У", ""),
        ("sbs-program-2.upset", "У", ""),
        ("inputs.shorted", "", "К"),
        ("outputs.broken", "", "У"),
        ("dip.upset", "", "У"),
        ("trunk.broken", "", "СКУ"),
        ("cpu-supply.lost", "", "ЦСКУ"),
    ],
)
def test_the_letters_name_the_failure_and_only_a_red_one_stops_the_station(healthy, fault, yellow, red):
    bench = Bench(healthy, fault)
    assert (letters(bench, "yellow"), letters(bench, "red")) == (yellow, red)
    assert bench.sim.positions["running"] == ("off" if red else "on")


def test_switching_off_a_sound_processor_beside_a_failed_one_stops_the_system(healthy):
    bench = Bench(healthy, "cpu-1.dead")
    bench.set("toggle-2", "off")
    assert letters(bench, "red") == "ЦСКУ"
    bench.set("toggle-2", "on")
    assert letters(bench, "red") == "У"
    press_start(bench)
    assert (letters(bench, "yellow"), letters(bench, "red")) == ("Ц", "")


def test_a_hung_processor_looks_like_a_dead_one_and_is_back_three_minutes_after_a_restart(healthy):
    hung, dead = Bench(healthy, "cpu-program-3.upset"), Bench(healthy, "cpu-3.dead")
    assert hung.look("cpu-3") == dead.look("cpu-3") != hung.look("cpu-1")
    for bench, after in ((hung, ""), (dead, "Ц")):
        bench.set("toggle-3", "off")
        bench.sim.positions["toggle-3"] = "on"
        bench.sim.run(175)
        assert letters(bench, "yellow") == "Ц"
        bench.sim.run(10)
        assert letters(bench, "yellow") == after


def test_a_failed_output_module_lights_its_cut_off_module_red_until_the_button_is_pressed(healthy):
    bench = Bench(healthy, "mvu-2.dead")
    assert [*bench.watch("mvu-leds"), *bench.watch("mbko-leds")] == ["red-2", "red-2"]
    bench.replace("mvu-2")
    assert [*bench.watch("mvu-leds"), *bench.watch("mbko-leds")] == ["normal", "red-2"]
    press_start(bench)
    assert letters(bench, "yellow") == ""


@pytest.mark.parametrize("fault", ["sbs-program-1.upset", "dip.upset"])
def test_the_start_button_alone_mends_what_a_passing_upset_left_off(healthy, fault):
    bench = Bench(healthy, fault)
    assert not bench.works()
    press_start(bench)
    assert bench.works()


def test_a_cabinets_indicator_is_steady_only_while_all_in_it_is_sound(healthy):
    bench = Bench(healthy, "msi-1.dead")
    assert [*bench.watch("cpu-roof"), *bench.watch("uso-roof")] == ["steady", "blinks"]


def test_the_ups_carries_it_for_a_time_and_it_starts_again_by_itself(healthy):
    bench = Bench(healthy)
    bench.set("mains", "off")
    assert (bench.sim.positions["running"], *bench.watch("ups")) == ("on", "battery")
    bench.sim.run(3600)
    assert bench.sim.positions["running"] == "off"
    bench.set("mains", "on")
    assert bench.sim.positions == healthy.positions
