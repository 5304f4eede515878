"""What the built-in graphs promise beyond `prozvonka check`."""

import re
from pathlib import Path

import pytest

from app.lookup.coverage import as_markdown


@pytest.fixture
def steps(library):
    return {
        (graph.id, name): node for graph in library.book.graphs.values() for name, node in graph.steps.items()
    }


def test_every_topic_has_a_graph(library):
    covered = {topic for graph in library.book.graphs.values() for topic in graph.covers}
    assert covered == library.topics.keys() and len(covered) == 115


def test_the_coverage_page_in_docs_is_current(library):
    """If not, run `make docs`."""
    assert (Path(__file__).parents[2] / "docs/coverage.md").read_text("utf-8") == as_markdown(library)


def test_every_check_says_where_and_why(steps):
    checks = {ref: node for ref, node in steps.items() if node.kind in ("ask", "measure", "gate")}
    assert [ref for ref, node in checks.items() if not (node.place and node.why)] == []
    assert [ref for ref, node in checks.items() if node.kind == "measure" and not node.instrument] == []


def test_a_point_is_thrown_only_with_consent_and_after_trailing_is_ruled_out(steps):
    throws = {
        ref: node
        for ref, node in steps.items()
        if ref[0].startswith("points-")
        and node.kind in ("ask", "measure")
        and ("during" in (node.probe or {}) or re.search("повтори?т[ья]|повторяет|перевести", node.text))
    }
    assert len(throws) > 20
    assert [ref for ref, node in throws.items() if not (node.disturbs and "not-trailed" in node.needs)] == []


def test_a_reconstructed_graph_states_no_electrical_figure(library, steps):
    for (graph, name), node in steps.items():
        if library.book.graphs[graph].provenance == "reconstructed":
            words = node.model_dump_json(include={"text", "detail", "why", "remedy", "caution", "answers"})
            assert not re.search(r"\d\s*(м?[ВА]|к?Ом)\b", words), (graph, name)


def test_a_norm_with_no_source_tells_what_to_compare_with(library):
    assert [norm.id for norm in library.book.norms.values() if not norm.sourced and not norm.compare] == []
