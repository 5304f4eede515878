"""The circuit of docs/circuits.md, whose answers can be worked out by hand."""

import re
import textwrap

import pytest
from pytest import approx

from app.circuits.drive import simulate
from app.circuits.schema import Circuit
from app.reference.files import read
from app.resources import ALGORITHMS
from app.station.bench import Bench
from app.station.best_tree import best_tree
from app.station.table import Check
from tests.circuits.test_against_ngspice import assert_agrees


@pytest.fixture
def bell(tmp_path):
    text = re.search(r"```yaml\n(.*?)```", (ALGORITHMS.parent / "docs/circuits.md").read_text("utf-8"), re.S)[
        1
    ]
    (tmp_path / "bell.yaml").write_text(textwrap.dedent(text), "utf-8")
    return simulate(read(tmp_path / "bell.yaml", Circuit))


def test_a_trial_moves_the_relay_and_the_indicator_follows(bell):
    bench = Bench(bell)
    assert bench.complaint is None
    assert bench.watch("ringing", "approach").keys() == {"quiet", "rings"}
    assert bench.look("relay", "approach").keys() == {"up", "picked"}
    # 22 V across the relay, the core, and the transformer's 50 Ω seen through a ratio of ten.
    assert bench.read("volts_ac", "coil", "b") == approx(22 * 500 / 510.5, rel=1e-3)
    assert_agrees(bell.circuit, bench.sim.now().network, "ringing")


def test_a_fault_gives_the_complaint_until_it_is_mended(bell):
    bench = Bench(bell, "core.open")
    assert (bench.words, bench.works()) == ("Звонок молчит.", False)
    bench.replace("relay")
    assert not bench.works()
    bench.replace("cable")
    assert bench.works()


def test_a_delay_runs_on_across_separate_stretches_of_time(bell):
    bell.positions["train"] = "near"
    bell.run(0.03)
    assert bell.positions["relay"] == "down"
    bell.run(0.03)
    assert bell.positions["relay"] == "up"


def chain(size, place=lambda k: "room"):
    faults = [f"break-{k}" for k in range(size)]
    checks = [Check(str(k), place(k), 1, {f: n < k for n, f in enumerate(faults)}) for k in range(1, size)]
    return checks, faults, [frozenset([fault]) for fault in faults]


@pytest.mark.parametrize(("size", "checks"), [(4, 2), (32, 5)])
def test_the_best_tree_halves_a_chain(size, checks):
    tree = best_tree(*chain(size), {"room": 0})
    assert [leaf.minutes for leaf in tree.leaves()] == [checks] * size


def test_the_best_tree_rules_out_what_it_can_before_a_long_walk():
    tree = best_tree(*chain(4, lambda k: "room" if k == 1 else "field"), {"room": 0, "field": 10})
    assert sum(leaf.minutes for leaf in tree.leaves()) == 1 + 12 + 13 + 13


def test_the_best_tree_looks_first_for_a_common_fault():
    tree = best_tree(*chain(4), {"room": 0}, {"break-3": 10})
    assert {leaf.faults[0]: leaf.minutes for leaf in tree.leaves()}["break-3"] == 1
