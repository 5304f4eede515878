"""Every node of every graph is reached by answering steps, as a user would."""

from copy import copy

from app.graphs.book import Book, Ref
from app.graphs.schema import Call, Graph
from app.graphs.walker import Walk


def branch(walk, option):
    other = copy(walk)
    other.log, other.path, other.owed = [], [], list(walk.owed)
    other.choose(option)
    return other


def unreached(book):
    """Take every option from every start. A call counts when a step is shown inside it."""
    starts = {
        (g.id, start) for g in book.graphs.values() for start in (g.start, *(e.start for e in g.entries))
    }
    queue, seen, reached = [Walk(book, *start) for start in starts], set(), set()
    while queue:
        walk = queue.pop()
        while walk.owed:
            walk.choose("done")
        if (place := (walk.position.at, walk.position.calls)) in seen:
            continue
        seen.add(place)
        reached |= {walk.position.at, *walk.position.calls}
        verdicts = walk.step.norm.outcomes if walk.step.norm else ()
        queue += [branch(walk, option) for option in (*walk.options, *verdicts)]
    return sorted({Ref(g.id, name) for g in book.graphs.values() for name in g.nodes} - reached)


def test_every_node_can_be_walked_to(library):
    assert unreached(library.book) == []


def test_a_node_after_a_call_that_never_returns_is_noticed():
    def graph(name, **nodes):
        return Graph(id=name, title=name, family="block", provenance="local", start="first", nodes=nodes)

    help_ = {"kind": "escalate", "text": "Нужна помощь", "who": "ШНС", "tell": "Что проверено"}
    caller = graph("caller", first=Call(kind="call", graph="called", next="after"), after=help_)
    book = Book({"caller": caller, "called": graph("called", first=help_)}, {})
    assert unreached(book) == [Ref("caller", "after")]
