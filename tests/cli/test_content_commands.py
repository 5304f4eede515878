import json
import re
import subprocess

import pytest

from app.resources import ALGORITHMS
from tests.support import edited_content, program, prozvonka


def test_check_passes_the_built_in_content(tmp_path):
    result = prozvonka(tmp_path, "check")
    assert (result.returncode, result.stdout[:10]) == (0, "Ошибок нет")


def test_check_names_the_file_the_node_and_the_remedy(tmp_path):
    folder = edited_content(tmp_path, "direction-4-wire.yaml", lambda g: g["nodes"]["k-source"].pop("high"))
    result = prozvonka(tmp_path, "check", folder)
    assert result.returncode == 1
    assert "k-source: у исхода high нет ветви. Добавьте поле high." in result.stdout


def test_check_lays_loose_graphs_over_the_built_in_ones(tmp_path):
    text = (ALGORITHMS / "graphs/points/points-2-wire.yaml").read_text("utf-8")
    (tmp_path / "ours.yaml").write_text(text.replace("id: points-2-wire", "id: ours"), "utf-8")
    assert prozvonka(tmp_path, "check", tmp_path).returncode == 0


def test_check_does_not_pass_a_folder_with_nothing_in_it(tmp_path):
    assert prozvonka(tmp_path, "check", tmp_path / "missing").returncode == 1


def test_verify_reports_every_fault_and_every_graph_with_a_circuit(tmp_path, library):
    result = prozvonka(tmp_path, "verify", "--json", "--seed", 5, "--no-costs")
    report = json.loads(result.stdout)
    listed = json.loads(prozvonka(tmp_path, "circuit", "list", "--json").stdout)
    assert result.returncode == 0
    assert {(item["circuit"], item["fault"]) for item in report["cases"] + report["silent"]} == {
        (circuit["id"], fault) for circuit in listed for fault in circuit["faults"]
    }
    assert {case["graph"] for case in report["cases"]} == {
        g.id for g in library.book.graphs.values() if g.circuit
    }
    assert report["cases"][0].keys() >= {"graph", "circuit", "fault", "reached", "correct", "minutes"}


def test_verify_sets_the_best_time_beside_each_graphs(tmp_path):
    graphs = json.loads(prozvonka(tmp_path, "verify", "--json", "--circuit", "ecem-uvk").stdout)["graphs"]
    assert graphs and all(0 < graph["best_minutes"] <= graph["mean_minutes"] for graph in graphs)


def test_verify_exits_with_1_when_two_answers_are_swapped(tmp_path):
    def swap(graph):
        one, other = graph["nodes"]["fuse"]["answers"].values()
        one["next"], other["next"] = other["next"], one["next"]

    folder = edited_content(tmp_path, "points-detection-post.yaml", swap)
    result = prozvonka(tmp_path, "verify", "--algorithms", folder, "--circuit", "point-2-wire")
    assert result.returncode == 1 and "ОШИБКА point-2-wire fuse-detection.blown" in result.stdout


def test_solve_and_the_spice_deck_give_the_same_readings(tmp_path):
    subject = ("point-2-wire", "--fault", "diode.short")
    ours = json.loads(prozvonka(tmp_path, "circuit", "solve", *subject, "--json").stdout)["readings"]
    deck = prozvonka(tmp_path, "circuit", "spice", *subject).stdout
    output = subprocess.run([program("ngspice"), "-b"], input=deck, capture_output=True, text=True).stdout
    theirs = {name: float(value) for name, value in re.findall(r"^(\w+) = (\S+)$", output, re.M)}
    assert ours == pytest.approx(theirs, rel=0.02, abs=0.01)


@pytest.mark.parametrize("subject", [["nothing"], ["point-2-wire", "--fault", "nothing"]])
def test_an_unknown_circuit_or_fault_is_named(tmp_path, subject):
    result = prozvonka(tmp_path, "circuit", "solve", *subject)
    assert result.returncode == 1 and "«nothing»" in result.stderr and "Traceback" not in result.stderr
