"""Either kind of point, as the rest of the station works it."""

import random

import pytest

from app.circuits.drive import simulate
from app.station.point_bench import open_bench

PLUS, MINUS, NONE = ("up", "down"), ("down", "up"), ("down", "down")


@pytest.fixture(scope="module", params=["point-2-wire", "point-5-wire"])
def healthy(library, request):
    return simulate(library.circuits[request.param])


def work(sim, seconds=None, **controls):
    sim.positions.update(controls)
    sim.run(seconds)
    return sim.positions["pk"], sim.positions["mk"]


def test_it_throws_both_ways_with_no_detection_on_the_way(healthy):
    sim = healthy.copy()
    assert [work(sim, 1.5, handle="minus"), work(sim)] == [NONE, MINUS]
    assert [work(sim, 1.5, handle="plus"), work(sim)] == [NONE, PLUS]


@pytest.mark.parametrize("relay", ["sp", "z"])
def test_an_occupied_or_locked_section_holds_its_point(healthy, relay):
    sim = healthy.copy()
    assert (work(sim, handle="minus", **{relay: "down"}), sim.travel) == (PLUS, 0)


@pytest.mark.parametrize("relay", ["sp", "z"])
def test_a_throw_that_has_begun_finishes_and_cannot_be_turned_back_under_a_train(healthy, relay):
    sim = healthy.copy()
    work(sim, 1, handle="minus")
    assert work(sim, handle="plus", **{relay: "down"}) == MINUS


def test_detection_goes_with_the_mains_and_comes_back_by_itself(healthy):
    sim = healthy.copy()
    assert [work(sim, mains="off"), work(sim, mains="on")] == [NONE, PLUS]


def test_a_throw_cut_short_by_the_mains_waits_for_a_new_command(healthy):
    sim = healthy.copy()
    work(sim, 1, handle="minus")
    work(sim, mains="off")
    assert work(sim, mains="on") == NONE and 0 < sim.travel < 1
    assert [work(sim, handle="plus"), work(sim, handle="minus")] == [PLUS, MINUS]


@pytest.mark.parametrize("seed", range(3))
def test_any_sequence_of_controls_leaves_it_truthful_and_fit_to_work(healthy, seed):
    sim, dice = healthy.copy(), random.Random(seed)
    for _ in range(40):
        name = dice.choice(["handle", "handle", "sp", "z", "mains"])
        position = dice.choice(list(sim.circuit.controls[name].positions))
        shown = work(sim, dice.choice([0.06, 0.2, 1, 5]), **{name: position})
        assert shown in (NONE, {0: PLUS, 1: MINUS}.get(sim.travel))
    work(sim, sp="up", z="up", mains="on", handle="plus")
    assert [work(sim, handle="minus"), work(sim, handle="plus")] == [MINUS, PLUS]


def test_no_single_fault_shows_a_position_that_the_point_is_not_in(healthy):
    for fault in healthy.circuit.faults:
        bench = open_bench(healthy, fault)
        for side in ("minus", "plus", "minus"):
            bench.turn(side)
            assert bench.lamps() - {"lost"} <= {bench.sim.positions["autoswitch"]}, fault
