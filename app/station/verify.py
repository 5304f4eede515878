"""Walking the graphs against every fault of their circuits, seeing only what the probes show."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from statistics import fmean

from app.circuits.drive import simulate
from app.circuits.schema import Circuit
from app.graphs.book import Book, Ref
from app.graphs.schema import Call, Cause, Gate
from app.graphs.walker import Walk
from app.reference.files import ContentError, Finding
from app.station.bench import Bench
from app.station.best_tree import Tree, best_tree
from app.station.costs import Clock, Distances
from app.station.point_bench import open_bench
from app.station.probes import NoAnswer, make_changes, take
from app.station.table import table

_MOST_STEPS = 200


@dataclass(frozen=True)
class Diagnosis:
    reached: Ref
    graphs: list[str]  # the one that holds the last node, and all that called it
    minutes: float
    problem: str | None
    gate_minutes: float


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
    best_minutes: float | None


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


@dataclass(frozen=True)
class Dangerous:
    circuit: str
    fault: str
    reason: str


@dataclass
class Report:
    cases: list[Case] = field(default_factory=list)
    graphs: list[Summary] = field(default_factory=list)
    silent: list[Silent] = field(default_factory=list)
    dangerous: list[Dangerous] = field(default_factory=list)
    unexamined: list[str] = field(default_factory=list)  # circuits that no graph names

    @property
    def passed(self) -> bool:
        return all(graph.found for graph in self.graphs) and all(case.correct for case in self.cases)


Each = Callable[[Callable[[Circuit], Report], Iterable[Circuit]], Iterable[Report]]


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
        clock.spend(step.node.place, step.node.minutes)
        try:
            option = take(bench, step.node, step.norm).option
        except NoAnswer as error:
            problem = str(error)
            break
        walk.choose(option)
        make_changes(bench, book, walk.changes)
    graphs = [*(call.graph for call in walk.position.calls), walk.position.at.graph]
    gates = sum(passed.step.node.minutes for passed in walk.log if isinstance(passed.step.node, Gate))
    return Diagnosis(walk.position.at, graphs, clock.minutes, problem, gates)


def entry_graphs(book: Book, circuit: str) -> list[str]:
    """The graphs of a circuit that no other graph of it calls."""
    graphs = [graph for graph in book.graphs.values() if graph.circuit == circuit]
    called = {node.graph for graph in graphs for node in graph.nodes.values() if isinstance(node, Call)}
    return [graph.id for graph in graphs if graph.id not in called]


def faulty_benches(circuit: Circuit, seed: int = 0) -> dict[str, Bench]:
    healthy = simulate(circuit, seed)
    if complaint := open_bench(healthy).complaint:
        problem = f"исправная схема не проходит испытание при seed {seed}"
        raise ContentError(Finding("unhealthy", complaint, problem, "Исправьте номиналы", circuit.id))
    return {fault: open_bench(healthy, fault) for fault in circuit.faults}


def cheapest(
    book: Book,
    benches: Mapping[str, Bench],
    distances: Distances,
    weights: Mapping[str, int] | None = None,
    *,
    own_checks: bool = False,
) -> Tree:
    """The best tree that ends at the book's causes, or at single parts for faults that it lacks."""
    circuit = next(iter(benches.values())).circuit
    nodes = [node for graph in book.graphs.values() for node in graph.nodes.values()]
    causes = [frozenset(node.faults) for node in nodes if isinstance(node, Cause)]
    others = [circuit.faults[fault] for fault in set(benches).difference(*causes)]
    causes += [frozenset(f.id for f in others if f.part == part) for part in circuit.parts]
    return best_tree(
        table(circuit, book, benches, own_checks=own_checks), benches, causes, distances, weights
    )


def verify_circuit(book: Book, distances: Distances, seed: int, costed: bool, circuit: Circuit) -> Report:
    report = Report()
    everything = faulty_benches(circuit, seed)
    benches = {fault: bench for fault, bench in everything.items() if bench.complaint}
    report.silent = [Silent(circuit.id, f, circuit.silent.get(f)) for f in everything if f not in benches]
    report.dangerous = [Dangerous(circuit.id, fault, why) for fault, why in circuit.dangerous.items()]
    report.unexamined = [] if entry_graphs(book, circuit.id) else [circuit.id]
    for entry in entry_graphs(book, circuit.id):
        leaves = cheapest(book.needed_by(entry), benches, distances).leaves() if costed else ()
        shortest = {fault: leaf.minutes for leaf in leaves if leaf.solved for fault in leaf.faults}
        for fault, bench in benches.items():
            result = diagnose(book, entry, bench.copy(), distances)
            # No repair starts without its permissions, so the best tree pays for the same ones.
            best = shortest[fault] + result.gate_minutes if fault in shortest else result.minutes
            where, node = result.reached
            outcome = (node, where, result.problem is None, result.minutes, result.problem)
            report.cases += [
                Case(g, circuit.id, fault, *outcome, best if costed else None) for g in result.graphs
            ]
    return report


def verify(
    book: Book,
    circuits: Mapping[str, Circuit],
    distances: Distances,
    seed: int = 0,
    *,
    best_tree: bool = True,
    each: Each = map,
) -> Report:
    """`best_tree` is most of the work, and has no bearing on whether the graphs pass.

    `each` may share the circuits out among processes, or show progress.
    """
    report = Report()
    for part in each(partial(verify_circuit, book, distances, seed, best_tree), circuits.values()):
        report.cases += part.cases
        report.silent += part.silent
        report.dangerous += part.dangerous
        report.unexamined += part.unexamined
    tested = [graph.id for graph in book.graphs.values() if graph.circuit in circuits]
    report.graphs = [_summary(book, graph_id, report.cases) for graph_id in tested]
    return report


def _summary(book: Book, graph_id: str, all_cases: list[Case]) -> Summary:
    cases = [case for case in all_cases if case.graph == graph_id]
    reached = {case.reached for case in cases if case.correct and case.reached_in == graph_id}
    causes = [name for name, node in book.graphs[graph_id].nodes.items() if isinstance(node, Cause)]
    best = [case.best_minutes for case in cases if case.best_minutes is not None]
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
