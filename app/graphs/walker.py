"""One person's way through a book of graphs. Feed it the same options and it ends in the same place."""

from dataclasses import dataclass, replace

from app.errors import BadInput
from app.graphs.book import STUCK, Book, Ending, Position, Ref
from app.graphs.schema import ABANDON, BACK, CANNOT, RETURN, Act, Ask, Cause, Gate, Graph, Measure, Node
from app.reference.norms import Norm

VERDICTS = {"low": "Ниже нормы", "ok": "В норме", "high": "Выше нормы"}
_MOVES = {BACK: "Шаг назад", ABANDON: "Поиск прерван"}
_CANNOT_CHECK = {CANNOT: "Не могу проверить"}


@dataclass(frozen=True)
class Step:
    graph: Graph
    id: str
    node: Node
    norm: Norm | None = None

    @property
    def ref(self) -> Ref:
        return Ref(self.graph.id, self.id)

    @property
    def built_in(self) -> bool:
        """Supplied by the walker, so found in no file."""
        return self.id.startswith("@")


@dataclass
class Passed:
    """A step and the option chosen on it."""

    position: Position
    step: Step
    option: str
    label: str
    retracted: bool = False


def labels(node: Node) -> dict[str, str]:
    """The buttons of a step. A measurement's verdicts are not among them: they come from the reading."""
    match node:
        case Ask():
            return {name: answer.text for name, answer in node.answers.items()} | _CANNOT_CHECK
        case Measure():
            return dict(_CANNOT_CHECK)
        case Act() if node.undoes and not node.makes:
            return {"done": node.done_text or "Всё на месте"}
        case Act():
            return {"done": node.done_text or "Сделано", CANNOT: "Не могу выполнить"}
        case Gate():
            return {"granted": node.granted_text, "refused": node.refused_text}
        case Cause():
            return {
                "fixed": "Устранено, проверка прошла",
                "persists": "Отказ остался, искать дальше",
                "handed-over": "Устранят другие или позже",
            }
    return {}


class Walk:
    def __init__(self, book: Book, graph_id: str, start: str | None = None) -> None:
        self.book = book
        self.position = book.begin(graph_id, start)
        self.log: list[Passed] = []  # every option chosen, in order
        self.path: list[Passed] = []  # those that led here and were not taken back
        self.owed: list[Ref] = []  # changes to undo before anything else happens

    @property
    def ending(self) -> Ending | None:
        return None if self.owed else self.position.ending

    @property
    def changes(self) -> list[Ref]:
        """Everything that is, or may be, out of its place."""
        return [*self.position.changes, *self.owed]

    @property
    def step(self) -> Step:
        if self.owed:
            graph, change = self.book.graphs[self.owed[-1].graph], self.owed[-1].name
            undo = graph.completed(Act(kind="act", undoes=change, next=RETURN))
            return Step(graph, f"@undo.{change}", undo)
        graph_id, name = self.position.at
        node = self.book.node(self.position.at)
        norm = self.book.norms[node.norm] if isinstance(node, Measure) else None
        return Step(self.book.graphs[graph_id], name, node, norm)

    @property
    def options(self) -> dict[str, str]:
        return {} if self.ending else labels(self.step.node)

    @property
    def moves(self) -> list[str]:
        """What can be done apart from answering."""
        return [move for move, can in ((BACK, self.path), (ABANDON, not self.position.ending)) if can]

    def possible_causes(self) -> list[Ref]:
        position = self.path[-1].position if self.position.at.name == STUCK else self.position
        tried = {passed.step.ref for passed in self.path if passed.option == "persists"}
        return [ref for ref in self.book.possible_causes(position) if ref not in tried]

    def choose(self, option: str) -> Passed:
        step = self.step
        allowed = self.options | {move: _MOVES[move] for move in self.moves}
        if step.norm and not self.ending:
            allowed |= {verdict: VERDICTS[verdict] for verdict in step.norm.outcomes}
        if option not in allowed:
            raise BadInput(f"На этом шаге нет ответа «{option}». Допустимы: {', '.join(allowed)}.")
        passed = Passed(self.position, step, option, allowed[option])
        self.log.append(passed)
        if option == BACK:
            last = self.path.pop()
            last.retracted = True
            self._move(last.position)
        elif option == ABANDON:
            self.path.append(passed)
            self._move(replace(self.position, ending="abandoned"))
        elif self.owed:
            self.owed.pop()
        else:
            self.path.append(passed)
            self._move(self.book.follow(self.position, option), self.book.undone_by(self.position, option))
        return passed

    def _move(self, to: Position, undone: Ref | None = None) -> None:
        """Go to a position. Each change that has no place there becomes a step that undoes it."""
        self.position, held = replace(to, changes=()) if to.ending else to, self.changes
        self.owed = [change for change in held if change != undone and change not in self.position.changes]
