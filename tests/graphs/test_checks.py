import pytest

from app.graphs.checks import check_book
from tests.graphs.sample import book, documents, step


def findings(graphs):
    return {(finding.code, finding.node) for _, finding in check_book(book(graphs), ["block"], ["panel"])}


def test_a_sound_book_has_no_findings():
    assert findings(documents()) == set()


@pytest.mark.parametrize(
    ("graph", "node", "change", "expected"),
    [
        ("main", "permit", {"next": "nowhere"}, ("dangling", "permit")),
        ("main", "shared", {"graph": "nowhere"}, ("dangling", "shared")),
        ("main", "shared", {"at": "nowhere"}, ("dangling", "shared")),
        ("main", "pull", {"makes": "nothing"}, ("dangling", "pull")),
        ("main", "orphan", step("act", next="help"), ("unreachable", "orphan")),
        ("main", "put-back", {"next": "put-back"}, ("no-way-out", "put-back")),
        ("main", "put-back", {"next": "put-back", "cannot": "help"}, ("no-way-out", "put-back")),
        ("main", "shared", {"graph": "main"}, ("recursion", "shared")),
        ("shared", "again", step("call", graph="main"), ("recursion", "again")),
        ("main", "volts", {"high": None}, ("no-branch", "volts")),
        ("main", "volts", {"norm": "nothing"}, ("unknown-norm", "volts")),
        ("main", "look", {"source": None}, ("no-source", "look")),
        ("main", "look", {"place": "moon"}, ("unknown-place", "look")),
        ("main", "source", {"retest": None}, ("no-retest", "source")),
        # Rule 2
        ("main", "look", {"cannot": "pull"}, ("no-gate", "pull")),
        ("main", "permit", {"refused": "pull"}, ("no-gate", "pull")),
        ("main", "permit", {"grants": "not-trailed"}, ("no-gate", "pull")),
        ("shared", "blown", {"disturbs": True}, ("no-gate", "blown")),
        ("main", "permit", {"next": "volts", "refused": "pull"}, ("unmet-need", "volts")),
        # Rule 3
        ("main", "source", {"undoes": None}, ("not-undone", "source")),
        ("main", "volts", {"high": "help"}, ("not-undone", "volts")),
        ("main", "volts", {"high": "return"}, ("not-undone", "volts")),
        ("main", "volts", {"cannot": "help"}, ("not-undone", "volts")),
        ("main", "volts", {"high": "shared"}, ("not-undone", "blown")),
    ],
)
def test_each_kind_of_defect_is_found_at_its_node(graph, node, change, expected):
    graphs = documents()
    graphs[graph]["nodes"].setdefault(node, {}).update(change)
    assert expected in findings(graphs)


def test_a_symptom_cannot_start_behind_a_gate():
    graphs = documents()
    graphs["main"]["symptoms"] = [{"text": "Сразу", "start": "pull"}]
    assert findings(graphs) == {("no-gate", "pull")}


def test_a_step_marked_reconstructed_needs_no_source():
    graphs = documents()
    graphs["main"]["nodes"]["look"].update(source=None, reconstructed=True)
    assert findings(graphs) == set()
