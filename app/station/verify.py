"""Walking the graphs against every fault of their circuits, seeing only what the probes show."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from statistics import fmean

from app.circuits.schema import Circuit
from app.circuits.simulation import Simulation
from app.graphs.book import Book, Ref
from app.graphs.schema import Call, Cause
from app.graphs.walker import Walk
from app.station.bench import Bench
from app.station.best_tree import best_minutes
from app.station.costs import Clock, Distances
from app.station.probes import NoAnswer, take, taken_out

_MOST_STEPS = 200


@dataclass(frozen=True)
class Diagnosis:
    reached: Ref
    graphs: list[str]  # the one that holds the last node, and all that called it
    minutes: float
    problem: str | None


@dataclass(frozen=True)
class Case:
    graph: str
    circuit: str
    fault: str
    reached: str
    reached_in: str
    correct: bool
    minutes: float
    problem: str | None


@dataclass(frozen=True)
class Summary:
    id: str
    found: int
    missed: int
    mean_minutes: float | None
    best_minutes: float | None
    untested_causes: list[str]


@dataclass(frozen=True)
class Silent:
    circuit: str
    fault: str
    reason: str | None


@dataclass
class Report:
    cases: list[Case] = field(default_factory=list)
    graphs: list[Summary] = field(default_factory=list)
    silent: list[Silent] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return all(graph.found and not graph.missed for graph in self.graphs)


def diagnose(book: Book, graph_id: str, bench: Bench, distances: Distances) -> Diagnosis:
    """Follow a graph to its first cause, carry out the remedy and re-test."""
    walk, clock = Walk(book, graph_id), Clock(distances)
    hidden = bench.sim.fault
    problem: str | None = "алгоритм ходит по кругу"
    for _ in range(_MOST_STEPS):
        step = walk.step
        if walk.ending:
            problem = "причина не найдена"
            break
        if isinstance(step.node, Cause):
            bench.repair(step.node.faults)
            if not hidden or hidden.id not in step.node.faults:
                problem = "названа другая причина"
            else:
                problem = None if bench.works() else "после ремонта отказ остался"
            break
        clock.spend(step.node)
        try:
            option = take(bench, step.node, step.norm).option
        except NoAnswer as error:
            problem = str(error)
            break
        walk.choose(option)
        bench.take_out(taken_out(book, walk.changes))
    graphs = [*(call.graph for call in walk.position.calls), walk.position.at.graph]
    return Diagnosis(walk.position.at, graphs, clock.minutes, problem)


def entry_graphs(book: Book, circuit: str) -> list[str]:
    """The graphs of a circuit that no other graph of it calls."""
    graphs = [graph for graph in book.graphs.values() if graph.circuit == circuit]
    called = {node.graph for graph in graphs for node in graph.nodes.values() if isinstance(node, Call)}
    return [graph.id for graph in graphs if graph.id not in called]


def verify(
    book: Book,
    circuits: Mapping[str, Circuit],
    distances: Distances,
    seed: int = 0,
    *,
    best_tree: bool = True,
) -> Report:
    """`best_tree` is most of the work, and has no bearing on whether the graphs pass."""
    report = Report()
    best: dict[str, list[float]] = {}
    for circuit in circuits.values():
        healthy = Simulation(circuit, seed)
        benches = {fault: Bench(healthy, fault) for fault in circuit.faults}
        report.silent += [
            Silent(circuit.id, fault, circuit.silent.get(fault))
            for fault, bench in benches.items()
            if not bench.complaint
        ]
        benches = {fault: bench for fault, bench in benches.items() if bench.complaint}
        for entry in entry_graphs(book, circuit.id):
            results = {fault: diagnose(book, entry, b.copy(), distances) for fault, b in benches.items()}
            shortest = best_minutes(book.needed_by(entry), benches, distances) if best_tree else None
            for fault, result in results.items():
                for graph in result.graphs:
                    where, node = result.reached
                    correct = result.problem is None
                    report.cases.append(
                        Case(graph, circuit.id, fault, node, where, correct, result.minutes, result.problem)
                    )
                    if shortest is not None:
                        best.setdefault(graph, []).append(shortest.get(fault, result.minutes))
    report.graphs = [
        _summary(book, graph.id, report.cases, best.get(graph.id, []))
        for graph in book.graphs.values()
        if graph.circuit
    ]
    return report


def _summary(book: Book, graph_id: str, all_cases: list[Case], best: list[float]) -> Summary:
    cases = [case for case in all_cases if case.graph == graph_id]
    reached = {case.reached for case in cases if case.correct and case.reached_in == graph_id}
    causes = [name for name, node in book.graphs[graph_id].nodes.items() if isinstance(node, Cause)]
    mean = round(fmean(case.minutes for case in cases), 1) if cases else None
    return Summary(
        id=graph_id,
        found=sum(case.correct for case in cases),
        missed=sum(not case.correct for case in cases),
        mean_minutes=mean,
        # The graph is itself a tree over the same checks, so the best known is never worse than it.
        best_minutes=min(mean, round(fmean(best), 1)) if best and mean is not None else None,
        untested_causes=[name for name in causes if name not in reached],
    )
