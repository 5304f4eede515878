"""Seeds 0 and 1; the test of `prozvonka verify` takes a third. SEEDS=21 tries seeds 0 to 20."""

import os

import pytest

from app.content import circuits

NAMES = list(circuits())
SEEDS = range(1, int(os.environ.get("SEEDS", "2")))


def assert_all_found(report, circuit):
    assert [(case.fault, case.reached, case.problem) for case in report.cases if not case.correct] == []
    assert report.passed and not report.unexamined
    assert {item.fault for item in report.silent} == circuit.silent.keys()


@pytest.mark.parametrize("name", NAMES)
def test_nominal_faults_are_found_in_no_more_than_a_quarter_over_the_best_time(library, name):
    report = library.verify(only=[name])
    assert_all_found(report, library.circuits[name])
    entry = max(report.graphs, key=lambda graph: graph.found)
    assert entry.mean_minutes <= 1.25 * entry.best_minutes


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", NAMES)
def test_faults_are_found_under_scattered_conditions(library, name, seed):
    assert_all_found(library.verify(seed, best_tree=False, only=[name]), library.circuits[name])


def test_three_hundred_distinct_faults_give_a_symptom(library):
    """A fault that two circuits share, by id or by title, counts once. The silent lists are checked above."""
    faults = [f for c in library.circuits.values() for f in c.faults.values() if f.id not in c.silent]
    assert len({fault.title for fault in {fault.id: fault for fault in faults}.values()}) >= 300
