"""What `check` finds when local graphs are laid over a library, and the gates that they must keep."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import lru_cache

from app.content import Library, check_names, entered_by_alarms
from app.graphs.book import Book, Ref
from app.graphs.checks import check_book, with_callers
from app.graphs.safety import guarantees
from app.graphs.schema import Call, Escalate, Gate, Graph
from app.reference.files import Finding
from app.station.bench import Bench
from app.station.checks import check_against_circuit, check_circuit

Found = list[tuple[str, Finding]]  # each with the id of its graph

UNWALKABLE = {"dangling", "reserved", "recursion", "unknown-norm", "no-branch", "dead-branch", "too-large"}


def laid_over(library: Library, graphs: Collection[Graph]) -> Library:
    return replace(library, book=library.book.with_graphs(graphs)) if graphs else library


def check_local(built_in: Library, library: Library, graph_ids: Collection[str]) -> Found:
    """`library` holds these graphs. Every graph that calls one is checked too: it may rely on its gates."""
    book = entered_by_alarms(library)[0]
    affected = with_callers(book, graph_ids)
    found = [
        (name, finding)
        for name, finding in check_book(book, library.families, library.places, affected)
        # Dropping a call may leave part of another graph unused. That is harmless, and no fault of it.
        if name in graph_ids or finding.code != "unreachable"
    ]
    for name in graph_ids:
        found += [(name, finding) for finding in check_names(library, book.graphs[name])]
        found += [(name, finding) for finding in _lost_marks(built_in, book.graphs[name])]
    if not any(finding.code in UNWALKABLE for _, finding in found):
        found += _lost_gates(built_in, book, sorted(affected & built_in.book.graphs.keys()))
    return found


def check_on_model(built_in: Library, book: Book, graph: Graph) -> Found:
    callers = (
        other
        for other in book.graphs.values()
        if any(isinstance(node, Call) and node.graph == graph.id for node in other.nodes.values())
    )
    circuits = {each.circuit for each in (graph, *callers) if each.circuit} & built_in.circuits.keys()
    benches = {name: _healthy(built_in, name) for name in circuits}
    return [(graph.id, finding) for finding in check_against_circuit(graph, book, benches)]


def _lost_marks(built_in: Library, graph: Graph) -> Iterator[Finding]:
    """The safety rules see only marked steps, so taking a mark off must not be a way past them."""
    original = built_in.book.graphs.get(graph.id)
    for name, before in original.steps.items() if original else ():
        after = graph.steps.get(name)
        if after and ((before.disturbs and not after.disturbs) or set(before.needs) - set(after.needs)):
            problem = "снята отметка о вмешательстве или условие, которые есть у встроенного шага"
            yield Finding("lost-mark", name, problem, "Верните их")


def _lost_gates(built_in: Library, book: Book, roots: list[str]) -> Found:
    """A built-in step stays behind the gates that always came before it, whether it is marked or not."""
    original = _entered(built_in)
    before = {root: guarantees(original, original.graphs[root]) for root in roots}
    anywhere: dict[Ref, frozenset[str]] = {}
    for root in roots:
        for ref, permits in before[root].items():
            anywhere[ref] = anywhere.get(ref, permits) & permits
    first: dict[str, Ref] = {}
    for root in roots:
        promised = {**anywhere, **before[root]}
        for ref, permits in guarantees(book, book.graphs[root]).items():
            lost = promised.get(ref, permits) - permits
            if lost and not isinstance(book.node(ref), Gate | Escalate):
                first = dict.fromkeys(sorted(lost), ref) | first
    problem = "во встроенном алгоритме этому шагу всегда предшествует допуск «{}», а теперь его можно обойти"
    return [
        (ref.graph, Finding("lost-gate", ref.name, problem.format(permit), "Верните допуск на каждый путь"))
        for permit, ref in first.items()
    ]


@lru_cache(maxsize=2)
def _entered(built_in: Library) -> Book:
    return entered_by_alarms(built_in)[0]


@lru_cache(maxsize=32)
def _healthy(built_in: Library, circuit: str) -> Bench | None:
    return check_circuit(built_in.circuits[circuit], built_in.book, built_in.families, built_in.places)[0]
