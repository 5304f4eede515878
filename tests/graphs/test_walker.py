import random

import pytest

from app.errors import BadInput
from app.graphs.walker import Walk
from tests.graphs.sample import book

LINK_OUT = ("dark", "granted", "done")


def walked(*options):
    walk = Walk(book(), "main")
    for option in options:
        walk.choose(option)
    return walk


def test_a_call_returns_to_its_caller_when_it_finds_nothing():
    assert walked("lit").step.ref == ("shared", "fuse")
    walk = walked("lit", "whole")
    assert (walk.step.id, walk.ending, walk.options) == ("help", "escalated", {})


def test_a_cause_ends_the_run_only_if_the_symptom_is_gone():
    assert walked("lit", "blown").ending is None
    assert walked("lit", "blown", "fixed").ending == "fixed"
    assert walked("lit", "blown", "persists").step.id == "help"


def test_a_graph_that_runs_out_of_checks_escalates():
    walk = Walk(book(), "shared")
    walk.choose("whole")
    assert (walk.step.node.kind, walk.ending) == ("escalate", "escalated")


def test_back_returns_through_a_call_and_reopens_an_ended_run():
    walk = walked("lit", "blown", "fixed", "back", "back", "back")
    assert (walk.step.id, walk.ending, walk.moves) == ("look", None, ["abandon"])
    assert [passed.retracted for passed in walk.log[:3]] == [True] * 3


def test_a_refused_permission_never_leads_to_the_guarded_step():
    assert walked("dark", "refused").ending == "escalated"


def test_a_check_that_cannot_be_made_escalates_with_the_causes_not_ruled_out():
    walk = walked("lit", "cannot-check")
    assert (walk.ending, walk.possible_causes()) == ("escalated", [("shared", "blown")])


def test_each_answer_narrows_the_causes():
    assert set(walked().possible_causes()) == {("main", "source"), ("shared", "blown")}
    assert walked(*LINK_OUT, "ok").possible_causes() == [("shared", "blown")]


@pytest.mark.parametrize(
    ("way_out", "ending"),
    [
        (["abandon"], "abandoned"),
        (["cannot-check"], "escalated"),
        (["low", "handed-over"], "handed-over"),
        (["back", "back"], None),
    ],
)
def test_a_pulled_link_is_put_back_on_every_way_out(way_out, ending):
    walk = walked(*LINK_OUT, *way_out)
    assert (walk.step.node.text, walk.ending, list(walk.options)) == ("Вставьте дужку", None, ["done"])
    walk.choose("done")
    assert (walk.ending, walk.changes) == (ending, [])


def test_a_link_counts_as_pulled_once_the_instruction_has_been_shown():
    assert walked("dark", "granted", "abandon").step.node.text == "Вставьте дужку"


def test_going_back_over_the_undoing_puts_the_link_on_the_list_again():
    assert walked(*LINK_OUT, "ok", "done", "back", "back").changes == [("main", "link")]


def test_an_option_that_the_step_lacks_is_refused():
    with pytest.raises(BadInput, match="нет ответа «ok»"):
        walked("ok")


def test_no_wandering_through_the_real_graphs_ends_with_something_left_out(library):
    dice, undone = random.Random(1), 0
    for graph in list(library.book.graphs) * 60:
        walk, out = Walk(library.book, graph), set()
        while not walk.ending:
            step = walk.step
            if getattr(step.node, "makes", None):
                out.add((step.graph.id, step.node.makes))
            answers = [o for o in walk.options if o not in ("cannot-check", "refused")]
            answers += step.norm.outcomes if step.norm else []
            option = dice.choice(answers if dice.random() < 0.85 else [*walk.options, *walk.moves])
            if getattr(step.node, "undoes", None) and option in ("done", "fixed", "persists"):
                out.discard((step.graph.id, step.node.undoes))
                undone += 1
            walk.choose(option)
        assert not out, [passed.option for passed in walk.log]
    assert undone > 100
