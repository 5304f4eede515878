"""A set of graphs and norms that refer only to each other, and the moves between their nodes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from app.graphs.schema import CANNOT, RETURN, Act, Call, Cause, Escalate, Gate, Graph, Measure, Node
from app.reference.files import version_of
from app.reference.norms import Norm

Ending = Literal["fixed", "handed-over", "escalated", "abandoned"]

STUCK = "@stuck"
EXHAUSTED = "@exhausted"

_TELL = "Что отказало, что уже проверено и с каким результатом, какие причины не исключены."
BUILT_IN = {
    name: Escalate(kind="escalate", text=text, who="Диспетчер дистанции, старший электромеханик", tell=_TELL)
    for name, text in {
        STUCK: "Без этого шага алгоритм дальше не ведёт. Нужна помощь.",
        EXHAUSTED: "Проверки этого алгоритма закончились, причина не найдена. Нужна помощь.",
    }.items()
}


class Ref(NamedTuple):
    """A node or a temporary change, with the graph that names it."""

    graph: str
    name: str


@dataclass(frozen=True)
class Position:
    at: Ref
    calls: tuple[Ref, ...] = ()
    # A change counts from the moment its step is shown: people pull the link first and tap after.
    changes: tuple[Ref, ...] = ()
    permits: frozenset[str] = frozenset()
    ending: Ending | None = None


@dataclass(frozen=True, eq=False)
class Book:
    graphs: Mapping[str, Graph]
    norms: Mapping[str, Norm]
    _causes: dict[tuple[Ref, tuple[Ref, ...]], list[Ref]] = field(default_factory=dict, init=False)

    @property
    def version(self) -> str:
        graphs, norms = self.graphs.values(), self.norms.values()
        return version_of([[graph.version for graph in graphs], [norm.document() for norm in norms]])

    def node(self, ref: Ref) -> Node:
        return BUILT_IN.get(ref.name) or self.graphs[ref.graph].steps[ref.name]

    def with_graphs(self, graphs: Iterable[Graph]) -> "Book":
        """These in place of their namesakes or after the rest, each with its own norms."""
        laid = {graph.id: graph for graph in graphs}
        gone = {norm.id for name in laid.keys() & self.graphs.keys() for norm in self.graphs[name].norms}
        norms = {name: norm for name, norm in self.norms.items() if name not in gone}
        norms |= {norm.id: norm for graph in laid.values() for norm in graph.norms}
        return Book({**self.graphs, **laid}, norms)

    def needed_by(self, graph_id: str) -> "Book":
        """The graph, all that it calls, and their norms: what a run has to pin."""
        graphs = {graph_id: self.graphs[graph_id]}
        norms = {}
        queue = [graph_id]
        for name in queue:
            for node in graphs[name].nodes.values():
                if isinstance(node, Measure):
                    norms[node.norm] = self.norms[node.norm]
                elif isinstance(node, Call) and node.graph not in graphs:
                    graphs[node.graph] = self.graphs[node.graph]
                    queue.append(node.graph)
        return Book(graphs, norms)

    def begin(self, graph_id: str, start: str | None = None) -> Position:
        ref = Ref(graph_id, start or self.graphs[graph_id].start)
        return self._arrive(Position(ref), ref)

    def undone_by(self, position: Position, option: str) -> Ref | None:
        """The change that the user confirms to have undone by choosing `option`."""
        node = self.node(position.at)
        if isinstance(node, Act | Cause) and node.undoes and option in ("done", "fixed", "persists"):
            return Ref(position.at.graph, node.undoes)
        return None

    def follow(self, position: Position, option: str) -> Position:
        node = self.node(position.at)
        if undone := self.undone_by(position, option):
            position = replace(position, changes=tuple(c for c in position.changes if c != undone))
        if isinstance(node, Cause) and option != "persists":
            return replace(position, ending="fixed" if option == "fixed" else "handed-over")
        if isinstance(node, Gate) and option == "granted":
            position = replace(position, permits=position.permits | {node.grants})
        return self._arrive(position, Ref(position.at.graph, node.branches().get(option, STUCK)))

    def possible_causes(self, position: Position) -> list[Ref]:
        """The causes that some answers from here lead to first, nearest first."""
        key = (position.at, position.calls)
        if key not in self._causes:
            found: dict[Ref, None] = {}
            queue, seen = [position], {key}
            for here in queue:
                node = self.node(here.at)
                if isinstance(node, Cause):
                    found[here.at] = None
                    continue
                for option in [option for option in node.branches() if option != CANNOT]:
                    there = self.follow(here, option)
                    if (there.at, there.calls) not in seen:
                        seen.add((there.at, there.calls))
                        queue.append(there)
            self._causes[key] = list(found)
        return self._causes[key]

    def _arrive(self, position: Position, at: Ref) -> Position:
        """Step through calls and returns to the next node that has something to show."""
        calls = position.calls
        while True:
            if at.name == RETURN and calls:
                at = Ref(calls[-1].graph, self.node(calls[-1]).branches()["returned"])
                calls = calls[:-1]
                continue
            if at.name == RETURN:
                at = Ref(at.graph, EXHAUSTED)
            node = self.node(at)
            if not isinstance(node, Call):
                break
            calls = (*calls, at)
            at = Ref(node.graph, node.at or self.graphs[node.graph].start)
        changes = position.changes
        if isinstance(node, Act) and node.makes and Ref(at.graph, node.makes) not in changes:
            changes = (*changes, Ref(at.graph, node.makes))
        ending: Ending | None = "escalated" if isinstance(node, Escalate) else None
        return Position(at, calls, changes, position.permits, ending)
