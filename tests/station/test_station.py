"""The circuits together. Expected behaviour is the railway's: the route table and the block's aspects."""

import os
import random
from contextlib import suppress
from functools import cache

import pytest

from app.circuits.drive import simulate
from app.content import built_in
from app.errors import BadInput
from app.station.station import ROUTE_COMMANDS, Station

PROCEED = ("green", "yellow", "two-yellows", "yellow-flashing-yellow")


@cache
def healthy(seed=0):
    library = built_in()
    names = {device: each.circuits[0] for device, each in library.station.devices.items()}
    sims = {name: simulate(library.circuits[name], seed) for name in set(names.values())}
    return Station(library.station, {device: sims[name] for device, name in names.items()})


@pytest.fixture
def station():
    return healthy().copy()


def break_down(station, device, fault):
    sim = station.sims[device]
    sim.inject(sim.circuit.faults[fault])
    station.touch(device)
    station.run(12)


def aspects(station):
    return [station.scene.aspect(signal) for signal in (*station.layout.line, "n")]


def test_at_rest_the_block_leads_up_to_a_red_entry_signal(station):
    assert aspects(station) == ["green", "green", "yellow", "red"]
    assert all(map(station.scene.free, station.layout.sections))


@pytest.mark.parametrize(
    ("route", "shown"), [("n-t1", "yellow"), ("n-t2", "two-yellows"), ("n-t4", "two-yellows")]
)
def test_a_route_throws_and_locks_its_points_and_clears_the_signal(station, route, shown):
    station.work_route(route, "set")
    points = station.layout.routes[route].points
    assert {name: station.scene.detected(name) for name in points} == points
    assert aspects(station) == ["green", "green", "green", shown]
    station.throw("p1", "minus" if points["p1"] == "plus" else "plus")
    assert station.scene.detected("p1") == points["p1"]


def test_a_train_runs_in_under_its_signals_and_releases_the_route(station):
    station.work_route("n-t2", "set")
    station.send_train()
    assert aspects(station)[0] == "red"
    cab = set()
    while station.moving:
        station.run(5)
        cab.add(station.scene.at["alsn"]["cab"])
    assert [train.sections for train in station.trains] == [("t2",)]
    assert "yellow" in cab
    assert aspects(station) == ["green", "green", "yellow", "red"]
    assert not any(map(station.scene.locked, ("np", "west")))


def test_a_train_waits_at_a_red_entry_signal(station):
    station.send_train()
    station.run(200)
    assert [train.sections for train in station.trains] == [("b1",)]
    assert aspects(station) == ["green", "yellow", "red", "red"]
    assert station.scene.at["alsn"]["cab"] == "red-yellow"


def test_a_train_leaves_only_once_the_direction_is_changed(station):
    station.work_route("n-t1", "set")
    station.send_train()
    station.run(300)
    station.work_route("ch1-out", "set")
    assert station.scene.aspect("ch1") == "red"
    station.work_route("ch1-out", "cancel")
    station.run(200)
    station.change_direction()
    station.work_route("ch1-out", "set")
    station.change_direction()
    assert station.scene.departure
    station.run(300)
    assert station.trains == [] and not station.scene.locked("np")


def test_a_shunting_move_reaches_the_headshunt(station):
    station.work_route("n-t4", "set")
    station.send_train()
    station.run(300)
    station.work_route("m8-spur", "set")
    station.run(200)
    assert [train.sections for train in station.trains] == [("spur",)]
    assert not station.scene.locked("east")


def test_a_route_is_not_set_against_another(station):
    station.work_route("m2-t1", "set")
    station.work_route("n-t1", "set")
    assert (station.scene.aspect("m2"), station.scene.aspect("n")) == ("white", "red")


def test_cancelling_waits_longer_with_a_train_on_the_approach(station):
    station.work_route("n-t1", "set")
    near = station.copy()
    near.occupy("b1", on=True)
    for each in (station, near):
        each.work_route("n-t1", "cancel")
    assert not station.scene.locked("west") and near.scene.locked("west")
    near.run(200)
    assert not near.scene.locked("west")


def test_a_broken_bond_shows_occupied_holds_the_points_and_keeps_the_signal_red(station):
    circuit = station.sims["west"].circuit
    bond = next(
        f.id
        for f in circuit.faults.values()
        if "bond" in f.element and f.mode.open and f.id not in circuit.silent
    )
    break_down(station, "west", bond)
    station.throw("p1", "minus")
    station.work_route("n-t1", "set")
    assert (station.scene.free("west"), station.scene.detected("p1"), station.scene.aspect("n")) == (
        False,
        "plus",
        "red",
    )


def test_losing_both_feeders_darkens_the_station_until_the_diesel_starts(station):
    station.set_control("power", "diesel", "off")
    station.set_control("power", "feeder-1", "off")
    assert station.scene.aspect("ch1") == "red"
    station.set_control("power", "feeder-2", "off")
    assert station.scene.aspect("ch1") == station.scene.aspect("m2") == "dark"
    assert not station.scene.free("t1") and station.scene.detected("p1") is None
    station.set_control("power", "diesel", "ready")
    station.run(60)
    assert station.scene.aspect("ch1") == "red" and station.scene.free("t1")


def wrongs(station, before):
    """Judged by where vehicles and blades really are, and not by what relays say of them."""
    layout, scene = station.layout, station.scene
    cleared = {name: route for name, route in layout.routes.items() if scene.up(name, "signal")}
    for name, route in cleared.items():
        # A shunting signal stays clear while the move passes it, and may lead onto an occupied track.
        sections = route.over[1:3] if route.shunting else route.over[1:]
        own_move = route.over[:2] in [
            train.sections for train in station.trains if train.ahead == route.over[2:]
        ]
        if route.shunting and (name in before or own_move) and scene.stood_on(route.over[0]):
            sections = () if scene.stood_on(route.over[1]) else sections
        if any(map(scene.stood_on, sections)):
            yield f"{name} leads into an occupied section"
        for points, side in route.points.items():
            if station.sims[points].travel != ("plus", "minus").index(side):
                yield f"{name} is clear with {points} out of place"
        yield from (
            f"{name} is clear against {other}"
            for other, r in cleared.items()
            if other != name and r.conflicts(route)
        )
    if scene.aspect("n") in PROCEED and not scene.cleared("n"):
        yield "the entry signal is clear with no route"
    for signal, section in zip(layout.line, layout.blocks, strict=True):
        if scene.aspect(signal) in PROCEED and scene.stood_on(section):
            yield f"{signal} is clear into a train"


def command(station, dice):
    layout = station.layout
    match dice.choice(["route"] * 6 + ["occupy", "occupy", "throw", "train", "direction", "wait", "feeder"]):
        case "route":
            station.work_route(dice.choice(list(layout.routes)), dice.choices(ROUTE_COMMANDS, (6, 2, 1))[0])
        case "occupy":
            section = dice.choice([*layout.sections, *sorted(station.wagons) * 8])
            station.occupy(section, on=section not in station.wagons)
        case "throw":
            station.throw(dice.choice(list(layout.points)), dice.choice(["plus", "minus"]))
        case "train":
            station.send_train()
        case "direction":
            station.change_direction()
        case "wait":
            station.run(200)
        case "feeder":
            station.set_control(
                "power", dice.choice(["feeder-1", "feeder-2"]), dice.choice(["on", "on", "off"])
            )


def settle(station):
    """Relays are slow to drop, so trains are held while they do."""
    trains, station.trains[:] = list(station.trains), []
    wagons, station.wagons = station.wagons, station.wagons.union(*(train.sections for train in trains))
    station.run(12)
    station.trains[:], station.wagons = trains, wagons


@pytest.mark.parametrize("seed", range(int(os.environ.get("SEQUENCES", "10"))))
def test_no_commands_and_no_single_fault_clear_a_signal_into_danger(seed):
    dice, station = random.Random(seed), healthy(1 + seed % 2).copy()
    device = dice.choice(list(station.sims))
    circuit = station.sims[device].circuit
    fault, when = dice.choice(sorted(circuit.faults.keys() - circuit.dangerous.keys())), dice.randrange(8)
    before = set()
    for step in range(25):
        if step == when:
            break_down(station, device, fault)
        with suppress(BadInput):
            command(station, dice)
        settle(station)
        assert list(wrongs(station, before)) == [], (device, fault, step)
        before = {name for name in station.layout.routes if station.scene.up(name, "signal")}


def test_a_loss_of_shunt_is_what_that_check_would_catch(station):
    def clears_into_a_wagon(fault):
        each = station.copy()
        break_down(each, "t1", fault)
        each.occupy("t1", on=True)
        each.work_route("n-t1", "set")
        return "n-t1 leads into an occupied section" in wrongs(each, set())

    assert any(map(clears_into_a_wagon, station.sims["t1"].circuit.dangerous))
