"""The input panels. Thresholds and delays are those of the manual's sections 12.1 to 12.3."""

import math
import random

import pytest

from app.circuits.drive import simulate
from app.content import circuits

PANELS = PV_60, PV1_ECK, PV_ECK = "power-pv-60", "power-pv1-eck", "power-pv-eck"
SOURCES = {"km1": "feeder-1", "km2": "feeder-2", "kmg": "diesel"}
BOTH_OFF = {"feeder-1": "off", "feeder-2": "off"}
BOTH_ON = {"feeder-1": "on", "feeder-2": "on"}


def panel(name, fault=None, **changes):
    """`changes` gives new fields for elements, with underscores for the dashes in their names."""
    circuit = circuits()[name]
    elements = dict(circuit.elements)
    for key, fields in changes.items():
        element = key.replace("_", "-")
        elements[element] = elements[element].model_copy(update=fields)
    sim = simulate(circuit.model_copy(update={"elements": elements}))
    if fault:
        sim.inject(circuit.faults[fault])
    return sim


def work(sim, controls, seconds=200):
    sim.positions.update(controls)
    return sim.run(seconds)


def on_the_bus(moment):
    """The sources that have a closed main contact in the network itself."""
    closed = {branch.name for branch in moment.network}
    return [source for km, source in SOURCES.items() if closed & {f"{km}-{phase}" for phase in "abc"}]


def seconds_until(moments, source):
    first = next(k for k, moment in enumerate(moments) if on_the_bus(moment) == [source])
    return sum(moment.seconds for moment in moments[:first])


def churn(sim, seed, steps):
    """Any control, at any moment, the middle of a contactor's stroke included."""
    dice, controls = random.Random(seed), sim.circuit.controls
    for _ in range(steps):
        name = dice.choice([*controls, "feeder-1", "feeder-2"])
        position = dice.choice([controls[name].usual, dice.choice(list(controls[name].positions))])
        yield from work(sim, {name: position}, dice.choice([0.01, 0.05, 0.1, 0.2, 1, 15.2, 81.3, 100]))


@pytest.mark.parametrize("name", PANELS)
def test_no_sequence_of_controls_joins_two_sources_and_the_panel_recovers(name):
    sim, used = panel(name), set()
    for seed in range(3):
        for moment in churn(sim, seed, 40):
            assert len(on_the_bus(moment)) <= 1
            used.update(on_the_bus(moment))
        work(sim, {control: each.usual for control, each in sim.circuit.controls.items()})
        assert sim.positions["load"] == "on"
        assert sim.plan().seconds == math.inf
    assert used == {"feeder-1", "feeder-2", "diesel"}


@pytest.mark.parametrize("name", PANELS)
def test_no_single_fault_joins_two_sources(name):
    healthy = panel(name)
    for fault in healthy.circuit.faults.values():
        sim = healthy.copy()
        sim.inject(fault)
        for controls in ({"feeder-1": "off"}, BOTH_OFF, BOTH_ON):
            assert all(len(on_the_bus(moment)) <= 1 for moment in work(sim, controls)), fault.id


@pytest.mark.parametrize("name", PANELS)
def test_feeders_that_come_back_together_do_not_race_onto_the_load(name):
    dark = panel(name)
    work(dark, BOTH_OFF | {"diesel": "off"})
    for hundredths in range(1, 40, 2):
        sim = dark.copy()
        moments = work(sim, {"feeder-2": "on"}, hundredths / 100) + work(sim, {"feeder-1": "on"}, 3)
        assert all(len(on_the_bus(moment)) <= 1 for moment in moments), hundredths
        assert sim.positions["load"] == "on", hundredths


def test_a_bridged_interlock_contact_does_join_them():
    sim = panel(PV_60, km2_locks_1={"by": None}, km1_locks_2={"by": None})
    assert on_the_bus(sim.now()) == ["feeder-1", "feeder-2"]


@pytest.mark.parametrize("name", PANELS)
@pytest.mark.parametrize("fault", ["grid-1.off", "grid-1.two-phase", "grid-1.low", "main-fuse-1c.blown"])
def test_losing_one_phase_or_more_moves_the_load_to_feeder_2(name, fault):
    sim = panel(name, fault)
    assert on_the_bus(sim.now()) == ["feeder-2"]
    assert sim.positions["load"] == "on"


@pytest.mark.parametrize("name", PANELS)
def test_the_diesel_set_takes_over_from_both_feeders_and_stops_when_they_return(name):
    sim = panel(name)
    moments = work(sim, BOTH_OFF)
    assert "off" in {moment.positions["load"] for moment in moments}
    assert (on_the_bus(sim.now()), sim.positions["load"]) == (["diesel"], "on")
    work(sim, BOTH_ON)
    assert (on_the_bus(sim.now()), sim.positions["dga"]) == (["feeder-1"], "off")


@pytest.mark.parametrize("name", PANELS)
def test_with_no_source_the_station_is_dark(name):
    sim = panel(name)
    work(sim, BOTH_OFF | {"diesel": "off"})
    assert sim.positions["load"] == "off"


@pytest.mark.parametrize("name", PANELS)
def test_a_short_on_the_bus_blows_a_fuse_in_both_feeders_and_trips_neither_breaker(name):
    positions = panel(name, "bus.short").positions
    assert [positions[f"main-fuse-{n}a"] for n in "12"] == ["blown", "blown"]
    assert [positions[f"qf{n}"] for n in "12"] == ["on", "on"]


@pytest.mark.parametrize("name", PANELS)
def test_the_switch_moves_the_load_by_hand(name):
    sim = panel(name)
    work(sim, {"switch-1": "off"}, 3)
    assert on_the_bus(sim.now()) == ["feeder-2"]


def feeder_2_at(name, volts):
    """Feeder 2 carries no load, so the panel sees the whole of this phase voltage."""
    return panel(name, **{f"phase_2{phase}": {"volts": volts} for phase in "abc"})


@pytest.mark.parametrize(("line_volts", "relay"), [(324, "down"), (326, "up")])
def test_pv_60_accepts_a_feeder_from_325_volts_between_phases(line_volts, relay):
    assert feeder_2_at(PV_60, line_volts / math.sqrt(3)).positions["f2"] == relay


@pytest.mark.parametrize(("line_volts", "relay"), [(259, "down"), (261, "up")])
def test_pv_60_keeps_a_feeder_down_to_260_volts_between_phases(line_volts, relay):
    sim = feeder_2_at(PV_60, line_volts / math.sqrt(3))
    sim.restart(panel(PV_60))
    sim.run()
    assert sim.positions["f2"] == relay


@pytest.mark.parametrize("name", [PV1_ECK, PV_ECK])
@pytest.mark.parametrize(("volts", "relay"), [(190.5, "down"), (191.5, "up")])
def test_the_eck_panels_accept_a_feeder_from_191_volts_a_phase(name, volts, relay):
    assert feeder_2_at(name, volts).positions["f2"] == relay


@pytest.mark.parametrize(("name", "least", "most"), [(PV1_ECK, 78, 84), (PV_ECK, 60, 120)])
def test_the_load_returns_to_feeder_1_after_a_delay_that_a_dip_starts_again(name, least, most):
    sim = panel(name)
    work(sim, {"feeder-1": "off"})
    work(sim, {"feeder-1": "on"}, 50)
    work(sim, {"feeder-1": "off"}, 1)
    assert least <= seconds_until(work(sim, {"feeder-1": "on"}), "feeder-1") <= most


@pytest.mark.parametrize("mode", ["priority", "equal"])
@pytest.mark.parametrize("feeder", ["feeder-1", "feeder-2"])
def test_pv1_eck_leaves_the_diesel_set_after_78_to_84_seconds(mode, feeder):
    sim = panel(PV1_ECK)
    work(sim, BOTH_OFF | {"mode": mode})
    assert 78 <= seconds_until(work(sim, {feeder: "on"}), feeder) <= 84


def test_pv1_eck_with_equal_feeders_changes_over_at_once_and_stays():
    sim = panel(PV1_ECK)
    work(sim, {"mode": "equal"})
    assert seconds_until(work(sim, {"feeder-1": "off"}), "feeder-2") < 1
    work(sim, {"feeder-1": "on"})
    assert on_the_bus(sim.now()) == ["feeder-2"]
    assert seconds_until(work(sim, {"feeder-2": "off"}), "feeder-1") < 1


@pytest.mark.parametrize(("seconds", "lamp"), [(1.3, "off"), (1.5, "on")])
def test_pv1_eck_remembers_a_gap_in_both_feeders_of_over_1_3_to_1_5_seconds(seconds, lamp):
    sim = panel(PV1_ECK)
    work(sim, BOTH_OFF, seconds)
    work(sim, BOTH_ON)
    assert sim.positions["gap"] == lamp


def test_pv1_eck_falls_back_from_a_failed_starter_to_feeder_2_and_then_the_diesel_set():
    sim = panel(PV1_ECK, "km1.open")
    assert (on_the_bus(sim.now()), sim.positions["kf1"]) == (["feeder-2"], "down")
    work(sim, {"feeder-2": "off"})
    assert on_the_bus(sim.now()) == ["diesel"]


def test_pv1_eck_takes_a_feeder_with_reversed_phases_only_when_the_load_is_dead():
    sim = panel(PV1_ECK)
    work(sim, {"feeder-1": "off"})
    work(sim, {"feeder-1": "reversed"})
    assert on_the_bus(sim.now()) == ["feeder-2"]
    work(sim, {"feeder-2": "off"})
    assert on_the_bus(sim.now()) == ["feeder-1"]
