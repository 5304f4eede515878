"""Safety rules 2 and 3 of docs/safety.md, proved by visiting every position that a run can reach."""

from collections.abc import Iterator
from itertools import islice

from app.graphs.book import STUCK, Book, Position, Ref
from app.graphs.schema import Cause, Graph
from app.reference.files import Finding

_PERMITS_TO_DISTURB = {"consent", "isolation"}
# Each gate or change that a path may skip doubles them. The largest built-in graph has a few thousand.
_MOST_POSITIONS = 50_000


def check_safety(book: Book, graph: Graph) -> Iterator[tuple[str, Finding]]:
    for number, (here, moves) in enumerate(_positions(book, graph)):
        if number == _MOST_POSITIONS:
            problem = "путей слишком много, чтобы проверить их все"
            yield graph.id, Finding("too-large", "start", problem, "Сократите число необязательных допусков")
            return
        findings = list(_unpermitted(book, here))
        for there in moves:
            findings += _left_behind(here, there)
            if there.ending and there.at != here.at:
                yield from ((there.at.graph, finding) for finding in _unpermitted(book, there))
        yield from ((here.at.graph, finding) for finding in findings)


def guarantees(book: Book, graph: Graph) -> dict[Ref, frozenset[str]]:
    """By step, what the gates have granted on every path to it from this graph's starts."""
    found: dict[Ref, frozenset[str]] = {}
    for here, _ in islice(_positions(book, graph), _MOST_POSITIONS):
        found[here.at] = found.get(here.at, here.permits) & here.permits
    return found


def _positions(book: Book, graph: Graph) -> Iterator[tuple[Position, list[Position]]]:
    """Each position of a run under way, with those that its options lead to."""
    starts = [graph.start, *(entry.start for entry in graph.entries)]
    queue = list(dict.fromkeys(book.begin(graph.id, start) for start in starts))
    seen = set(queue)
    for here in queue:
        node = book.node(here.at)
        options = [*node.branches(), *(["fixed"] if isinstance(node, Cause) else [])]
        moves = [book.follow(here, option) for option in options]
        yield here, moves
        for there in moves:
            if not there.ending and there not in seen:
                seen.add(there)
                queue.append(there)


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
