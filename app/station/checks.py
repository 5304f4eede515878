"""Static checks of a graph against the circuit that it names."""

from collections.abc import Iterator, Mapping

from app.circuits.schema import Circuit
from app.graphs.book import Book
from app.graphs.schema import Cause, Graph, Measure
from app.reference.files import Finding
from app.station.probes import probe_problems

# A cause that covers more would pass verification without telling the mechanic anything.
MOST_PARTS = 3


def check_against_circuit(graph: Graph, book: Book, circuits: Mapping[str, Circuit]) -> Iterator[Finding]:
    if not graph.circuit:
        return
    if not (circuit := circuits.get(graph.circuit)):
        yield Finding("unknown-circuit", "circuit", f"схемы «{graph.circuit}» нет", "Исправьте поле circuit")
        return
    for name, change in graph.changes.items():
        for element in sorted(set(change.opens) - circuit.elements.keys()):
            yield Finding("probe", name, f"в схеме нет элемента «{element}»", "Исправьте поле opens")
    for name, node in graph.nodes.items():
        if node.probe:
            norm = book.norms.get(node.norm) if isinstance(node, Measure) else None
            for problem in dict.fromkeys(probe_problems(node, norm, circuit)):
                yield Finding("probe", name, problem, "Исправьте поле probe")
        if isinstance(node, Cause):
            for fault in sorted(set(node.faults) - circuit.faults.keys()):
                yield Finding("unknown-fault", name, f"отказа «{fault}» нет", "Сверьтесь с circuit list")
            parts = {circuit.faults[fault].part for fault in node.faults if fault in circuit.faults}
            if len(parts) > MOST_PARTS:
                problem = f"причина охватывает больше {MOST_PARTS} деталей"
                yield Finding("wide-cause", name, problem, "Разделите её ещё одной проверкой")
