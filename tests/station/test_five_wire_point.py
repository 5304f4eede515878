"""What a mechanic expects of a point with a three-phase motor."""

import math

import pytest
from pytest import approx

from app.circuits.drive import simulate
from app.graphs.book import Ref
from app.station.point_bench import open_bench
from app.station.verify import diagnose


@pytest.fixture(scope="module")
def healthy(library):
    return simulate(library.circuits["point-5-wire"])


def test_the_starting_current_is_the_phase_voltage_over_the_stalled_loop(healthy):
    bench = open_bench(healthy, "rotor.seized")
    # The source, the phase-control unit, a core and a winding; 54 mH at 50 Hz.
    ohms = math.hypot(1 + 0.3 + 5 + 16, 2 * math.pi * 50 * 0.054)
    assert (bench.ammeter(), bench.amps(bench.sim.now())) == ("runs-on", approx(127 / ohms, rel=0.01))


def test_the_ammeter_kicks_runs_rises_as_the_blade_closes_and_falls_to_zero(healthy):
    bench = open_bench(healthy)
    bench.turn("minus")
    levels = [bench.amps(moment) for moment in bench.running()]
    # 2 A of load, and 15% more at the stock rail, at a right angle to 1.2 A of magnetising current.
    assert levels[0] > 1.5 * levels[-1]
    assert {round(level, 2) for level in levels if level < 0.9 * levels[0]} == {2.33, 2.59}
    assert bench.amps(bench.sim.now()) == approx(0, abs=0.01)


def test_the_two_directions_swap_two_phases_at_the_motor(healthy):
    bench = open_bench(healthy)
    for side, lag in (("minus", -120), ("plus", 120)):
        bench.turn(side)
        first, second = (bench.moments("run")[0].flow(f"winding-{k}").at(50)[1] for k in (1, 2))
        assert first / second == approx(complex(-0.5, math.sin(math.radians(lag))), abs=0.01)


@pytest.mark.parametrize("fault", ["fuse-a.blown", "phase-b.dead", "core-common.open", "winding-2.open"])
def test_without_one_phase_the_motor_stands_and_is_cut_off_at_once(healthy, fault):
    bench = open_bench(healthy, fault)
    powered = sum(moment.seconds for moment in bench.trace if moment.positions["nps"] == "up")
    assert 0 < powered < 0.5
    assert (bench.sim.travel, bench.lamps()) == (0, {"lost"})


def test_a_phase_lost_on_the_way_stops_the_point(healthy):
    sim = healthy.copy()
    sim.positions["handle"] = "minus"
    sim.run(1.5)
    reached = sim.travel
    sim.inject(sim.circuit.faults["phase-a.dead"])
    assert 0 < reached == sim.travel < 1 and sim.positions["nps"] == "down"


def test_a_kick_cannot_be_read_as_a_steady_current(healthy):
    bench = open_bench(healthy, "fuse-a.blown")
    assert bench.gauge("ammeter", "throw") > 3 and bench.gauge("ammeter", "run") == approx(0, abs=0.01)


def test_a_dry_capacitor_lets_the_start_relay_go_before_the_motor_holds_it(healthy):
    bench = open_bench(healthy, "nps-capacitor.dry")
    assert "moved" in bench.look("pps", "throw") and bench.sim.travel == 0


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("fuse-b.blown", Ref("points-5-wire-working", "old-fuse")),
        ("detect-plus-2.iced", Ref("points-machine", "iced")),
        ("switch.snow", Ref("points-switch", "snow")),
    ],
)
def test_the_first_look_at_any_point_leads_on_to_the_five_wire_causes(library, healthy, fault, cause):
    result = diagnose(library.book, "points-overall", open_bench(healthy, fault), library.distances)
    assert (result.reached, result.problem) == (cause, None)
