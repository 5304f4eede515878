"""Checks of a circuit, and of a graph against the circuit that it names."""

from collections.abc import Collection, Iterator, Mapping

from app.circuits.drive import simulate
from app.circuits.schema import Circuit
from app.circuits.solver import Unsolvable
from app.graphs.book import Book
from app.graphs.schema import Call, Cause, Graph, Measure
from app.reference.files import Finding
from app.station.bench import Bench
from app.station.point_bench import open_bench
from app.station.probes import probe_problems

# A cause that covers more would pass verification without telling the mechanic anything.
MOST_PARTS = 3


def check_circuit(
    circuit: Circuit, book: Book, families: Collection[str], places: Collection[str]
) -> tuple[Bench | None, list[Finding]]:
    """The healthy circuit, if it can be solved, and what is wrong with its file."""
    findings = [
        Finding(f"unknown-{what}", name, f"«{name}» нигде не описано", "Исправьте имя")
        for what, names, known in (
            ("family", [circuit.family], families),
            ("place", [circuit.place, *circuit.places], places),
            ("norm", list(circuit.limits), book.norms),
        )
        for name in names
        if name not in known
    ]
    try:
        bench = open_bench(simulate(circuit))
    except Unsolvable as error:
        return None, [*findings, Finding("unsolvable", "", f"схема не решается: {error}", "Исправьте её")]
    if bench.complaint:
        problem = "исправная схема не проходит это испытание"
        findings.append(Finding("unhealthy", bench.complaint, problem, "Исправьте схему или испытание"))
    return bench, findings


def check_against_circuit(graph: Graph, book: Book, benches: Mapping[str, Bench | None]) -> Iterator[Finding]:
    """`benches` has each circuit, healthy."""
    if not graph.circuit:
        return
    if graph.circuit not in benches:
        yield Finding("unknown-circuit", "circuit", f"схемы «{graph.circuit}» нет", "Исправьте поле circuit")
    if not (bench := benches.get(graph.circuit)):
        return
    circuit = bench.circuit
    # A graph that another circuit's graph calls may name that circuit's faults and elements too.
    served = [circuit, *(other.circuit for name in _callers(graph, book) if (other := benches.get(name)))]
    faults = {name: fault for each in served for name, fault in each.faults.items()}
    elements = {name for each in served for name in each.elements}
    for name, change in graph.changes.items():
        for control in sorted(change.sets.keys() - circuit.controls.keys()):
            yield Finding("probe", name, f"в схеме нет органа управления «{control}»", "Исправьте поле sets")
        for element in sorted(set(change.opens) - elements):
            yield Finding("probe", name, f"в схеме нет элемента «{element}»", "Исправьте поле opens")
    for name, node in graph.nodes.items():
        if node.probe:
            norm = book.norms.get(node.norm) if isinstance(node, Measure) else None
            for problem in dict.fromkeys(probe_problems(node, norm, bench)):
                yield Finding("probe", name, problem, "Исправьте поле probe")
        if isinstance(node, Cause):
            for fault in sorted(set(node.faults) - faults.keys()):
                yield Finding("unknown-fault", name, f"отказа «{fault}» нет", "Сверьтесь с circuit list")
            parts = {faults[fault].part for fault in node.faults if fault in faults}
            if len(parts) > MOST_PARTS:
                problem = f"причина охватывает больше {MOST_PARTS} деталей"
                yield Finding("wide-cause", name, problem, "Разделите её ещё одной проверкой")


def _callers(graph: Graph, book: Book) -> set[str]:
    """The circuits of the graphs that call this one."""
    return {
        other.circuit
        for other in book.graphs.values()
        if other.circuit and any(isinstance(n, Call) and n.graph == graph.id for n in other.nodes.values())
    }
