import pytest

from app.circuits.drive import simulate
from app.content import load
from app.reference.files import ContentError
from app.station.point_bench import open_bench
from app.station.verify import diagnose
from tests.support import edited_content


def test_the_two_wire_graph_finds_the_circuits_faults_when_started_on_its_own(library, circuit):
    healthy = simulate(circuit)
    wired = [f for f in circuit.faults.values() if f.part not in ("switch", "gear", "clutch", "autoswitch")]
    results = {
        fault.id: diagnose(library.book, "points-2-wire", open_bench(healthy, fault.id), library.distances)
        for fault in wired
        if fault.id not in circuit.silent
    }
    assert {fault: result.reached for fault, result in results.items() if result.problem} == {}


def test_swapping_two_branches_fails_verification(tmp_path):
    def swap(graph):
        node = graph["nodes"]["after-sp"]
        node["low"], node["ok"] = node["ok"], node["low"]

    report = load(edited_content(tmp_path, "points-2-wire-start.yaml", swap)).verify(
        best_tree=False, only=["point-2-wire"]
    )
    assert not report.passed
    assert {case.fault for case in report.cases if not case.correct} == {"sp-front.open", "z-front.open"}


def test_minutes_are_the_checks_plus_the_walk(library, circuit):
    result = diagnose(
        library.book, "points-overall", open_bench(simulate(circuit), "ok.stuck"), library.distances
    )
    # Complaint ½, trailing 2, consent 1, one minute to the relay room, a look ½, a measurement 1.
    assert result.minutes == 6


@pytest.mark.parametrize(
    ("node", "change", "code"),
    [
        (
            "fuse",
            {"faults": ["fuse-start.blown", "z-front.open", "sp-front.open", "nps.stuck"]},
            "wide-cause",
        ),
        ("fuse", {"faults": ["fuse-start.melted"]}, "unknown-fault"),
        ("after-sp", {"probe": {"volts_dc": ["nowhere", "m"]}}, "probe"),
        ("after-sp", {"probe": {"ohms": ["p", "m"]}}, "probe"),
        ("nps", {"probe": {"peek": "fault"}}, "probe"),
    ],
)
def test_a_graph_that_does_not_fit_its_circuit_is_refused(tmp_path, node, change, code):
    with pytest.raises(ContentError) as caught:
        load(edited_content(tmp_path, "points-2-wire-start.yaml", lambda g: g["nodes"][node].update(change)))
    assert [(finding.code, finding.node) for finding in caught.value.findings] == [(code, node)]
