"""The entry signal, against the textbook's account of ЭЦ-12-00."""

import random

import pytest
from pytest import approx

from app.circuits.drive import simulate
from app.station.bench import Bench


@pytest.fixture(scope="module")
def healthy(library):
    return simulate(library.circuits["signal-entry"])


def signal(healthy, *out, **controls):
    """With these elements out of the circuit, as burnt filaments are."""
    sim = healthy.copy()
    sim.removed = set(out)
    sim.run()
    return work(sim, **controls)


def work(sim, seconds=None, **controls):
    sim.positions.update({name.replace("_", "-"): position for name, position in controls.items()})
    sim.run(seconds)
    return sim


def lit(sim):
    return {name for name, position in sim.positions.items() if position == "lit"}


@pytest.mark.parametrize(
    ("main", "exit_", "aspect"),
    [
        ("up", "down", "yellow"),
        ("up", "up", "green"),
        ("down", "down", "two-yellows"),
        ("down", "up", "yellow-flashing-yellow"),
    ],
)
def test_the_aspect_follows_the_route_and_the_exit_signal_and_is_proved_throughout(
    healthy, main, exit_, aspect
):
    sim = signal(healthy, main=main, next=exit_)
    assert sim.positions["shown"] == "red"
    sim.positions["signal"] = "up"
    assert {moment.positions["proving"] for moment in sim.run()} == {"up"}
    assert sim.positions["shown"] == aspect


def test_green_falls_to_its_reserve_then_to_the_yellow_reserve_then_to_the_red_main(healthy):
    sim = signal(healthy, signal="up", next="up")
    for burnt, burning, proving in (
        ("green-main", "green-reserve", "up"),
        ("green-reserve", "top-reserve", "up"),
        ("top-reserve", "red-main", "down"),
    ):
        sim.removed.add(burnt)
        assert {moment.positions["proving"] for moment in sim.run()} == {"up", proving}
        assert lit(sim) == {burning}


@pytest.mark.parametrize("filament", ["top-main", "bottom-main"])
def test_the_top_yellow_stops_flashing_when_either_main_filament_burns(healthy, filament):
    sim = signal(healthy, filament, signal="up", main="down", next="up")
    assert sim.positions["shown"] == "two-yellows"
    assert lit(sim) == {"top-reserve", "bottom-reserve"}


def test_two_yellows_without_the_lower_lamp_become_red_and_not_one_yellow(healthy):
    sim = signal(healthy, "bottom-main", "bottom-reserve", signal="up", main="down")
    assert (sim.positions["shown"], sim.positions["proving"]) == ("red", "down")


def test_red_has_a_reserve_filament_and_its_repeater_flashes_without_both(healthy):
    one, both = Bench(healthy, "red-main.burnt"), Bench(healthy, "red-base.both")
    assert lit(one.sim) == {"red-reserve"}
    assert [*one.watch("repeater"), *one.watch("alarm")] == ["red", "lit"]
    assert [*both.watch("repeater"), *both.watch("aspect")] == ["red-flashing", "dark"]


@pytest.mark.parametrize("filament", ["red-main", "red-reserve"])
def test_the_red_filaments_are_proved_cold_while_the_signal_is_open(healthy, filament):
    sim = signal(healthy, filament, signal="up")
    assert (sim.positions["shown"], sim.positions["sound"]) == ("yellow", "down")


def test_red_and_white_burn_from_the_post_then_the_line_then_the_battery(healthy):
    bench = Bench(healthy)
    bench.set("calling-on", "on")
    for lost, mode in ((None, "volts_ac"), ("mains", "volts_ac"), ("line", "volts_dc")):
        if lost:
            bench.set(lost, "off")
        assert bench.sim.positions["shown"] == "red-white"
        assert bench.read(mode, "red-main-in", "red-back") == approx(12, rel=0.12)


def test_an_open_signal_outlasts_a_change_of_feeder_but_not_an_outage(healthy):
    sim = work(signal(healthy, signal="up", next="up"), 1.3, mains="off")
    assert sim.positions["proving"] == "up"
    assert lit(work(sim, mains="on")) == {"green-main"}
    work(sim, mains="off")
    assert (sim.positions["shown"], sim.positions["proving"]) == ("red", "down")


def test_after_any_sequence_of_controls_it_rests_and_shows_no_more_than_is_called_for(healthy):
    dice, sim = random.Random(1), healthy.copy()
    allowed = {
        ("up", "down"): {"yellow"},
        ("up", "up"): {"yellow", "green"},
        ("down", "down"): {"two-yellows"},
        ("down", "up"): {"two-yellows", "yellow-flashing-yellow"},
    }
    seen = set()
    for _ in range(60):
        for name in dice.choices(list(sim.circuit.controls), k=3):
            work(
                sim,
                dice.choice([0.03, 0.3, 1, 2.5]),
                **{name: dice.choice([*sim.circuit.controls[name].positions])},
            )
        now = work(sim).positions
        seen.add(now["shown"])
        assert not sim.due
        is_open = now["signal"] == now["proving"] == "up"
        assert now["shown"] in (allowed[now["main"], now["next"]] if is_open else {"red", "red-white"})
    assert len(seen) > 3
    assert (
        work(sim, **{name: c.usual for name, c in sim.circuit.controls.items()}).positions
        == healthy.positions
    )
