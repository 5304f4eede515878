"""Safety rules 2 and 3 of docs/safety.md, proved by visiting every position that a run can reach."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from app.graphs.book import STUCK, Book, Position, Ref
from app.graphs.schema import Cause, Graph
from app.reference.files import Finding

_PERMITS_TO_DISTURB = {"consent", "isolation"}
# Each gate or change that a path may skip doubles them. The largest built-in graph has a few thousand.
_MOST_POSITIONS = 50_000
_KEPT = 1000


@dataclass
class _Proof:
    findings: dict[tuple[str, Finding], None] = field(default_factory=dict)
    guarantees: dict[Ref, frozenset[str]] = field(default_factory=dict)


# By the wiring of the graphs that a run can enter. An edit of words alone is then checked at no cost.
_proofs: dict[tuple[str, ...], _Proof] = {}


def check_safety(book: Book, graph: Graph) -> Iterator[tuple[str, Finding]]:
    return iter(_proof(book, graph).findings)


def guarantees(book: Book, graph: Graph) -> Mapping[Ref, frozenset[str]]:
    """By step, what the gates have granted on every path to it from this graph's starts."""
    return _proof(book, graph).guarantees


def _proof(book: Book, graph: Graph) -> _Proof:
    key = tuple(each.wiring for each in book.needed_by(graph.id).graphs.values())
    if not (proof := _proofs.get(key)):
        if len(_proofs) >= _KEPT:
            _proofs.clear()
        proof = _proofs[key] = _visit(book, graph)
    return proof


def _visit(book: Book, graph: Graph) -> _Proof:
    proof = _Proof()

    def note(graph_id: str, findings: Iterable[Finding]) -> None:
        for finding in findings:
            proof.findings[graph_id, finding] = None

    starts = [graph.start, *(entry.start for entry in graph.entries)]
    queue = list(dict.fromkeys(book.begin(graph.id, start) for start in starts))
    seen = set(queue)
    for here in queue:
        if len(queue) > _MOST_POSITIONS:
            problem = "путей слишком много, чтобы проверить их все"
            note(
                graph.id, [Finding("too-large", "start", problem, "Сократите число необязательных допусков")]
            )
            break
        node = book.node(here.at)
        proof.guarantees[here.at] = proof.guarantees.get(here.at, here.permits) & here.permits
        note(here.at.graph, _unpermitted(book, here))
        for option in [*node.branches(), *(["fixed"] if isinstance(node, Cause) else [])]:
            there = book.follow(here, option)
            if there.changes:
                note(here.at.graph, _left_behind(here, there))
            if not there.ending and there not in seen:
                seen.add(there)
                queue.append(there)
            elif there.ending and there.at != here.at:
                note(there.at.graph, _unpermitted(book, there))
    return proof


def _unpermitted(book: Book, here: Position) -> Iterator[Finding]:
    node = book.node(here.at)
    if node.disturbs and not here.permits & _PERMITS_TO_DISTURB:
        problem = "шаг вмешивается в действующие устройства, а к нему есть путь без разрешения"
        yield Finding("no-gate", here.at.name, problem, "Поставьте узел gate на каждом пути к нему")
    for need in node.needs:
        if need not in here.permits and Ref(here.at.graph, need) not in here.changes:
            remedy = "Поставьте перед ним gate с таким grants или act с таким makes"
            yield Finding("unmet-need", here.at.name, f"к шагу есть путь без условия «{need}»", remedy)


def _left_behind(here: Position, there: Position) -> Iterator[Finding]:
    # On the ways out that no file spells out (giving up, going back) the walker adds the undoing itself.
    if there.at.name == STUCK:
        return
    inside = {there.at.graph, *(call.graph for call in there.calls)}
    for change in there.changes:
        if change in here.changes and (there.ending or change.graph not in inside):
            problem = f"отсюда можно выйти, не отменив изменение «{change.name}»"
            yield Finding("not-undone", here.at.name, problem, f"Добавьте шаг с undoes: {change.name}")
