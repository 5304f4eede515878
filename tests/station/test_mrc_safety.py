"""No sequence of controls with one fault keeps a signal clear into danger. SEEDS=20 tries more."""

import os
import random

import pytest

from app.content import circuits
from tests.station.mrc import ROUTES, SHUNTING, TRAIN, Route

SEEDS = range(1, int(os.environ.get("SEEDS", "2")))
SETTLING_SECONDS = 7  # longer than a signal relay's release
CONDITIONS = ("first", "second", "destination", "points", "hostile")


def hazards(name, state):
    """What is wrong ahead of a clear signal."""
    if state["signal"] == "down":
        return []
    needed = {"points": "up", "hostile": "up", "lock-first": "down", "lock-second": "down"}
    if name == TRAIN:
        needed["destination"] = "up"
    # A consist that is passing a white light stands on both sides of it.
    if not (name == SHUNTING and state["approach"] == state["first"] == "down"):
        needed |= {"first": "up", "second": "up"}
    return [each for each, position in needed.items() if state[each] != position]


def wander(route, dice, steps):
    """Work it at random, leaning towards a clear signal, and check each state that it would settle in."""
    circuit = route.sim.circuit
    for _ in range(steps):
        if route["signal"] == "down" and dice.random() < 0.6:
            route.wait(1, **{name: control.usual for name, control in circuit.controls.items()})
            route.set()
            yield route.wait(SETTLING_SECONDS)[-1]
        for control in dice.sample(list(circuit.controls), dice.choice((1, 1, 2))):
            positions = circuit.controls[control].positions
            route.sim.positions[control] = next(each for each in positions if each != route[control])
        settled = route.sim.copy()
        settled.run(SETTLING_SECONDS)
        yield settled.positions
        route.wait(dice.choice((0.1, 1, SETTLING_SECONDS, 200)))


def one_condition_lost(route):
    """From a clear signal, so that no fault escapes a condition by the luck of the draw."""
    for lost in (*([each] for each in CONDITIONS), ["approach", "first", "points"]):
        sim = route.sim.copy()
        sim.positions.update(dict.fromkeys(lost, "down"))
        sim.run(SETTLING_SECONDS)
        yield sim.positions


def hazards_with(name, fault, seed):
    route = Route(name)
    route.set()
    route.fail(fault)
    states = [*one_condition_lost(route)] if route["signal"] == "up" else []
    states += wander(route, random.Random(f"{seed} {fault}"), steps=2)
    return {each for state in states for each in hazards(name, state)}


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", ROUTES)
def test_a_healthy_route_is_safe_under_any_controls(name, seed):
    dice = random.Random(seed)
    states = [state for _ in range(12) for state in wander(Route(name), dice, steps=8)]
    assert sum(state["signal"] == "up" for state in states) > 10
    assert [state for state in states if hazards(name, state)] == []


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", ROUTES)
def test_no_single_fault_outside_the_dangerous_list_keeps_the_signal_clear(name, seed):
    circuit = circuits()[name]
    safe = [fault for fault in circuit.faults if fault not in circuit.dangerous]
    assert {fault: found for fault in safe if (found := hazards_with(name, fault, seed))} == {}


@pytest.mark.parametrize(
    ("name", "fault", "hazard"),
    [
        (TRAIN, "second-bridge.short", "second"),
        (TRAIN, "destination-bridge.short", "destination"),
        (SHUNTING, "approach-bridge.short", "first"),
    ],
)
def test_the_same_search_catches_a_bridged_contact(name, fault, hazard):
    assert fault in circuits()[name].dangerous
    assert hazard in hazards_with(name, fault, seed=1)


def test_a_white_light_does_not_open_before_a_consist_already_past_it():
    route = Route(SHUNTING)
    route.set()
    route.wait(5, first="down")
    states = route.wait(1, approach="down") + route.set()
    assert {state["signal"] for state in states} == {"down"}
