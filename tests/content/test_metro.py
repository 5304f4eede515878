"""The metro's graphs keep apart from the main line's, and hold the precautions that their textbook omits."""

import pytest

from app.graphs.walker import Walk
from app.reference.norms import judge


def test_metro_and_main_line_share_no_graph_and_no_norm(library):
    for graph in library.book.graphs.values():
        used = library.book.needed_by(graph.id)
        sides = {g.family == "metro" for g in used.graphs.values()}
        assert len(sides | {norm.startswith("metro.") for norm in used.norms}) == 1, graph.id


def test_every_metro_topic_is_covered(library):
    covered = {topic for graph in library.book.graphs.values() for topic in graph.covers}
    assert len([topic for topic in covered if topic.startswith("metro.")]) == 10


@pytest.mark.parametrize(
    ("graph", "step", "needs"),
    [
        ("metro-points-detection", "retry", {"not-trailed"}),
        ("metro-points-vks", "press", {"not-trailed", "blades-clear", "vks-allowed"}),
        ("metro-points-friction", "kv", {"kv-allowed"}),
        ("metro-points-maket", "on", {"not-trailed", "maket-allowed", "clamped", "switched-off"}),
        ("metro-points-crank", "throw", {"not-trailed", "crank", "shutter"}),
        ("metro-detectors", "again-off", {"kgu-off-allowed"}),
    ],
)
def test_a_hazardous_metro_step_names_the_gates_that_check_must_prove(library, graph, step, needs):
    assert set(library.book.graphs[graph].steps[step].needs) >= needs


def walked(library, start, options):
    walk = Walk(library.book, *start.split("@"))
    for option in options.split():
        walk.choose(option)
    return walk


@pytest.mark.parametrize(
    ("start", "options", "owed"),
    [
        ("metro-points-crank", "kept granted granted crank granted done done", {"crank", "shutter"}),
        (
            "metro-points-maket",
            "kept granted granted granted done joined granted granted",
            {"maket", "out-of-use"},
        ),
        ("metro-ars-trackside@ao", "open granted done", {"av"}),
    ],
)
def test_an_abandoned_metro_run_still_owes_what_it_switched_off(library, start, options, owed):
    walk = walked(library, start, f"{options} abandon")
    assert not walk.ending
    assert {change.name for change in walk.owed} == owed


def test_a_blink_with_no_reserve_set_keeps_both_the_start_and_the_working_circuit(library):
    walk = walked(library, "metro-points-7-wire", "kept granted granted blink refused done")
    causes = " ".join(library.book.node(ref).text for ref in walk.possible_causes())
    assert "пусковой цепи" in causes and "рабочей цепи" in causes


@pytest.mark.parametrize(
    ("line", "speeds"),
    [
        ("moscow", {75: 80, 125: 70, 175: 60, 225: 40, 275: 0}),
        ("tkl", {75: 80, 125: 75, 175: 60, 225: 40, 275: 0}),
        ("ring", {75: 80, 125: 60, 175: 40, 225: 0}),
    ],
)
def test_a_metro_code_is_judged_by_its_own_lines_table(library, line, speeds):
    for hertz, speed in speeds.items():
        walk = Walk(library.book, "metro-ars-frequencies")
        walk.choose(line)
        walk.choose(f"f{hertz}")
        norm = walk.step.norm
        limits = norm.limits(simulated=False)
        assert [judge(str(shown), norm, limits).verdict for shown in (speed, speed + 5)] == ["ok", "high"]
        assert limits.describe(norm.label) == f"{speed} км/ч"
