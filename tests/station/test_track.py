"""What the railway expects of a track circuit: its normal, shunt and broken-rail modes."""

import cmath
import math

import pytest
from pytest import approx

from app.circuits.drive import simulate
from app.circuits.element import Element
from app.circuits.kinds.rails import Rails
from app.circuits.network import Branch
from app.circuits.solver import solve
from app.station.bench import Bench

NAMES = ["track-phase", "track-tonal", "track-branched", "track-coded"]
every_circuit = pytest.mark.parametrize("name", NAMES)
several_seeds = pytest.mark.parametrize("seed", range(5))


@pytest.fixture
def track(library):
    def bench(name, seed=0, ballast="dry", fault=None):
        sim = simulate(library.circuits[name], seed)
        sim.positions["ballast"] = ballast
        sim.run()
        return Bench(sim, fault)

    return bench


def is_free(bench):
    return bench.sim.positions["track"] == "up"


@every_circuit
@several_seeds
@pytest.mark.parametrize(("control", "down", "up"), [("train", "on", "away"), ("mains", "off", "on")])
def test_it_picks_up_on_wet_ballast_after_a_train_or_a_blackout(track, name, seed, control, down, up):
    bench = track(name, seed, "wet")
    bench.set(control, down)
    assert not is_free(bench)
    bench.set(control, up)
    assert is_free(bench)


@every_circuit
@several_seeds
def test_a_standard_shunt_anywhere_drops_it_on_dry_ballast(track, name, seed):
    bench = track(name, seed, "dry")
    for metres in list(bench.circuit.controls["shunt"].positions)[1:]:
        assert is_free(bench) and bench.circuit.elements[f"shunt-{metres}"].ohms == 0.06
        bench.set("shunt", metres)
        assert not is_free(bench), metres
        bench.set("shunt", "off")


@every_circuit
@several_seeds
@pytest.mark.parametrize("ballast", ["dry", "wet"])
def test_a_broken_rail_anywhere_drops_it(track, name, seed, ballast):
    healthy = track(name, seed, ballast)
    breaks = [fault for fault in healthy.circuit.faults.values() if fault.name == "broken"]
    assert is_free(healthy) and len(breaks) >= 4
    for fault in breaks:
        sim = healthy.sim.copy()
        sim.inject(fault)
        assert sim.positions["track"] == "down", fault.id


@every_circuit
def test_the_dangerous_faults_are_exactly_those_that_hide_a_shunt(track, name):
    healthy = track(name)
    complaints = {fault: Bench(healthy.sim, fault).complaint for fault in healthy.circuit.faults}
    hiding = {fault for fault, trial in complaints.items() if trial in ("train", "shunt-feed", "shunt-far")}
    assert hiding == healthy.circuit.dangerous.keys()


def test_a_stretch_has_the_coefficients_of_the_textbooks_line():
    # 2 km of 0.8∠65° Ω/km on 0.859 Ω·km. Only the product and the ratio of the totals count,
    # so the same line is had on our 0.95 Ω·km with the length scaled up and the impedance down.
    scale = 0.95 / 0.859
    element = Element(
        type="rails", title="-", part="r", nets=("a", "b"), out=("c", "d"), ohms=0.8 / scale, degrees=65,
        hertz=50, values={"metres": 2000 * scale}, uses={"ballast": "ballast"},
    )  # fmt: skip
    line = (*Rails("r", element).branches({"ballast": "wet"}), Branch("in", "a", "b", 1e-6, ac=1, hertz=50))

    def far_end(ohms):
        flows = solve((*line, Branch("load", "c", "d", ohms)))
        return *flows["load"].at(50), -flows["in"].at(50)[1]

    (volts, _, drawn), (_, amps, _) = far_end(1e6), far_end(1e-6)
    expected = [(2.501, 57.45), (2.151, 93.822), (3.131, 28.822)]
    assert [1 / volts, 1 / amps, drawn / volts] == approx(
        [cmath.rect(size, math.radians(angle)) for size, angle in expected], rel=0.002
    )


def test_voltage_stops_at_a_break_and_current_at_a_short(track):
    healthy, broken, shorted = (
        track("track-phase", fault=fault) for fault in (None, "rails-3.broken", "rails-3.short")
    )
    volts = [[b.read("volts_ac", f"a{k}", f"b{k}") for k in (2, 3)] for b in (healthy, broken)]
    assert volts[1][0] > volts[0][0] and volts[1][1] < 0.1 * volts[0][1]
    assert shorted.gauge("current-2") > healthy.gauge("current-2")
    assert shorted.gauge("current-3") < 0.1 * healthy.gauge("current-3")


def test_the_sector_relay_refuses_full_voltage_in_the_wrong_phase(track):
    healthy, crossed = track("track-phase"), track("track-phase", fault="feed.reversed")
    assert crossed.gauge("level") == approx(healthy.gauge("level"), rel=0.02)
    assert crossed.gauge("relay-angle") - healthy.gauge("relay-angle") == approx(180, abs=1)
    assert not is_free(crossed)


def test_the_tonal_receiver_refuses_a_carrier_without_keying(track):
    bench = track("track-tonal", fault="feed.carrier")
    assert bench.gauge("level") == approx(track("track-tonal").gauge("level"))
    assert not is_free(bench)


def test_a_broken_point_bond_drops_only_the_relay_of_its_branch(track):
    positions = track("track-branched", fault="side-bond.torn").sim.positions
    assert [positions[name] for name in ("relay", "side", "track")] == ["up", "down", "down"]


@pytest.mark.parametrize("code", ["z", "zh", "kzh", "none"])
def test_the_code_fed_in_is_received_until_a_train_comes(track, code):
    bench = track("track-coded")
    bench.set("code", code)
    assert (bench.sim.positions["received"], is_free(bench)) == (code, code != "none")
    bench.set("train", "on")
    assert bench.sim.positions["received"] == "none"


@pytest.mark.parametrize(
    ("fault", "received"),
    [("key.welded", "steady"), ("transmitter.held", "steady"), ("relay-joint.short", "none")],
)
def test_steady_current_or_a_neighbours_pulses_are_no_code(track, fault, received):
    bench = track("track-coded", fault=fault)
    assert bench.sim.positions["received"] == received and not is_free(bench)


@pytest.mark.parametrize(
    ("fault", "story"),
    [("filter.open", "throughout"), ("rails-2.broken", "partway"), ("fuse.blown", "nowhere")],
)
def test_the_cab_signal_returns_once_the_train_has_passed_the_fault(track, fault, story):
    assert list(track("track-coded", fault=fault).look("driver")) == [story]
