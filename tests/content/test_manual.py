"""The sources' «sign → cause» statements: these answers must reach this cause, cited to this place.

A file in cases/ maps a graph, or `graph@node` to begin elsewhere, to rows of three: the answers, words of
the cause or escalation, and the section that it cites. Permissions and actions are passed on the way.
The answer `persists` goes on past a cause that did not help.
"""

from pathlib import Path

import pytest
import yaml

from app.graphs.walker import Walk

CASES = [
    (start, *row)
    for path in sorted(Path(__file__).with_name("cases").glob("*.yaml"))
    for start, rows in yaml.load(path.read_text("utf-8"), yaml.BaseLoader).items()
    for row in rows
]


@pytest.mark.parametrize(("start", "answers", "words", "source"), CASES)
def test_the_signs_lead_to_the_sources_cause(library, start, answers, words, source):
    walk, answers = Walk(library.book, *start.split("@")), answers.split()
    while not walk.ending and ((kind := walk.step.node.kind) != "cause" or answers):
        walk.choose({"gate": "granted", "act": "done"}.get(kind) or answers.pop(0))
    assert answers == []
    assert words in walk.step.node.text
    assert source in walk.step.node.source
