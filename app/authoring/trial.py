"""A draft on the circuit model, beside the version in force: which faults it loses, and the minutes."""

import threading
from collections import OrderedDict
from dataclasses import dataclass
from statistics import fmean

from app.authoring.wording import step_name
from app.content import Library
from app.graphs.book import Book
from app.graphs.checks import with_callers
from app.reference.files import version_of
from app.station.verify import Diagnosis, diagnose, entry_graphs, faulty_benches

Results = dict[str, Diagnosis]  # by fault

simulating = threading.Lock()  # one at a time, so that steps of real runs keep their share of the processor
_KEPT = 32
_results: OrderedDict[str, Results] = OrderedDict()


@dataclass(frozen=True)
class Trial:
    circuit: str
    entry: str
    faults: int
    found: int
    found_before: int | None  # None for a new graph
    missed: dict[str, list[str]]  # the faults that only the draft misses, by what happens instead
    minutes: float | None  # over the faults that both find: losing a slow one must not look like a gain
    minutes_before: float | None

    @property
    def lost(self) -> int:
        return sum(map(len, self.missed.values()))


def entries(before: Book, after: Book, graph_id: str) -> list[tuple[str, str]]:
    """Each circuit, with the graph that its faults enter by, from which a run can come into this graph."""
    book = before if graph_id in before.graphs else after
    above = with_callers(book, [graph_id])
    circuits = dict.fromkeys(g.circuit for g in book.graphs.values() if g.id in above and g.circuit)
    return [(name, entry) for name in circuits for entry in entry_graphs(book, name) if entry in above]


def results(library: Library, circuit: str, entry: str, *books: Book) -> list[Results]:
    keys = [version_of([circuit, entry, book.needed_by(entry).version]) for book in books]
    with simulating:
        lacking = {key: book for key, book in zip(keys, books, strict=True) if key not in _results}
        benches = faulty_benches(library.circuits[circuit]) if lacking else {}
        for key, book in lacking.items():
            _results[key] = {
                fault: diagnose(book, entry, bench.copy(), library.distances)
                for fault, bench in benches.items()
                if bench.complaint
            }
        for key in keys:
            _results.move_to_end(key)
        while len(_results) > _KEPT:
            _results.popitem(last=False)
        return [_results[key] for key in keys]


def compare(library: Library, after: Book, circuit_id: str, entry: str) -> Trial:
    """`library` is the one in force. Takes seconds, unless the same versions were tried lately."""
    circuit = library.circuits[circuit_id]
    books = [after, library.book] if entry in library.book.graphs else [after]
    new, *rest = results(library, circuit_id, entry, *books)
    old = rest[0] if rest else None
    expected = [fault for fault in new if not old or not old[fault].problem]
    missed: dict[str, list[str]] = {}
    for fault in expected:
        if new[fault].problem:
            missed.setdefault(_instead(after, new[fault]), []).append(circuit.faults[fault].title)
    both = [fault for fault in expected if not new[fault].problem]

    def mean(of: Results | None) -> float | None:
        return round(fmean(of[fault].minutes for fault in both), 1) if of and both else None

    def found(of: Results) -> int:
        return sum(not result.problem for result in of.values())

    title = after.graphs[entry].title
    return Trial(
        circuit.title, title, len(new), found(new), found(old) if old else None, missed, mean(new), mean(old)
    )


def _instead(book: Book, result: Diagnosis) -> str:
    node, graph = book.node(result.reached), book.graphs[result.reached.graph]
    if node.kind == "cause":
        return f"{str(result.problem).capitalize()}: «{node.text}»"
    if node.kind == "escalate":
        return f"Причина не найдена: «{node.text}»"
    step = step_name(book, graph, result.reached.name)
    if node.kind in ("ask", "measure") and not node.probe:
        return f"Модель не умеет выполнять шаг «{step}», и эти отказы остаются непроверенными"
    return f"На шаге «{step}» {result.problem}"
