"""Laying a graph out as a flowchart. Graphviz places the boxes; a template draws them."""

import textwrap
import threading
from dataclasses import dataclass
from itertools import count

import pygraphviz

from app.graphs.book import Book
from app.graphs.schema import CANNOT, RETURN, Call, Cause, Gate, Graph, Measure, Node
from app.graphs.walker import VERDICTS, labels

LINE = 19
# Text is wrapped and sized here: the Graphviz in the wheel has no metrics for Cyrillic.
_LETTER, _BOX_COLUMNS, _LABEL_COLUMNS = 8.6, 27, 19
_SHORT_LABELS = {"done": "", "returned": "дальше", "persists": "отказ остался"}
KINDS = {
    "ask": "Проверка",
    "measure": "Измерение",
    "act": "Действие",
    "gate": "Допуск",
    "call": "Другой алгоритм",
    "cause": "Причина",
    "escalate": "Вызов помощи",
}

_KEPT = 400  # each edit of a draft adds one
_graphviz = threading.Lock()
_charts: dict[tuple[str, ...], "Chart"] = {}


@dataclass(frozen=True)
class Box:
    id: str
    kind: str
    heading: str
    lines: list[str]
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Arrow:
    source: str
    option: str
    path: str
    lines: list[str]
    x: float
    y: float


@dataclass(frozen=True)
class Chart:
    width: float
    height: float
    numbers: dict[str, int]
    boxes: list[Box]
    arrows: list[Arrow]


def node_title(book: Book, node: Node) -> str:
    called = book.graphs.get(node.graph) if isinstance(node, Call) else None  # a draft may name none
    return node.text or (called.title if called else "")


def branch_label(node: Node, option: str) -> str:
    if isinstance(node, Measure) and option != CANNOT:
        return VERDICTS[option]
    return _SHORT_LABELS[option] if option in _SHORT_LABELS else labels(node)[option]


def inputs(book: Book, graph: Graph) -> tuple[str, ...]:
    """All the content that a graph's layout depends on."""
    return graph.version, *(node_title(book, node) for node in graph.nodes.values() if isinstance(node, Call))


def flowchart(book: Book, graph: Graph) -> Chart:
    key = inputs(book, graph)
    with _graphviz:
        if key not in _charts:
            _charts[key] = _lay_out(book, graph)
        chart = _charts[key] = _charts.pop(key)  # last used, last dropped
        if len(_charts) > _KEPT:
            del _charts[next(iter(_charts))]
        return chart


def _lay_out(book: Book, graph: Graph) -> Chart:
    numbers = {name: number for number, name in enumerate(graph.steps, 1)}
    boxes: dict[str, tuple[str, str, list[str]]] = {}
    edges: list[tuple[str, str, str, list[str]]] = []
    exits = count()
    for name, node in graph.steps.items():
        heading = f"{numbers[name]}. {KINDS[node.kind]}" + (" · начало" if name == graph.start else "")
        text = node_title(book, node) + (" (восстановлено)" if node.reconstructed else "")
        boxes[name] = (node.kind, heading, textwrap.wrap(text, _BOX_COLUMNS))
        for option, target in node.branches().items():
            if isinstance(node, Cause):
                # Drawn as arrows, these returns would cross the whole chart.
                boxes[name][2].extend([f"Отказ остался → {numbers[target]}"] if target in numbers else [])
            elif target != RETURN or not isinstance(node, Call):
                if target not in numbers:  # in a draft, also a step that is missing
                    target = f"@exit-{next(exits)}"
                    words = "Продолжить поиск" if isinstance(node, Gate) else "Здесь причины нет"
                    boxes[target] = ("exit", "Выход", [words])
                edges.append(
                    (name, option, target, textwrap.wrap(branch_label(node, option), _LABEL_COLUMNS))
                )

    layout = pygraphviz.AGraph(directed=True, strict=False, rankdir="LR", nodesep=0.25, ranksep=0.3)
    index = {name: str(number) for number, name in enumerate(boxes)}
    sizes = {
        name: (_BOX_COLUMNS * _LETTER + 24, (len(box[2]) + 1) * LINE + 20) for name, box in boxes.items()
    }
    for name, (width, height) in sizes.items():
        layout.add_node(
            index[name], shape="box", fixedsize=True, label="", width=width / 72, height=height / 72
        )
    for number, (source, _, target, lines) in enumerate(edges):
        size = f'WIDTH="{round(max(map(len, lines), default=1) * _LETTER)}" HEIGHT="{len(lines) * LINE + 4}"'
        label = f'<<TABLE BORDER="0" CELLSPACING="0"><TR><TD FIXEDSIZE="TRUE" {size}></TD></TR></TABLE>>'
        layout.add_edge(index[source], index[target], key=str(number), label=label, arrowhead="none")
    layout.layout(prog="dot")
    _, _, right, top = map(float, layout.graph_attr["bb"].split(","))

    def spot(pair: str) -> tuple[float, float]:
        x, y = map(float, pair.split(","))
        return round(x + 10, 1), round(top - y + 10, 1)

    placed = []
    for name, (width, height) in sizes.items():
        x, y = spot(layout.get_node(index[name]).attr["pos"])
        placed.append(
            Box(name, *boxes[name], round(x - width / 2, 1), round(y - height / 2, 1), width, height)
        )
    arrows = []
    for number, (source, option, target, lines) in enumerate(edges):
        edge = layout.get_edge(index[source], index[target], key=str(number)).attr
        first, *rest = ("{},{}".format(*spot(pair)) for pair in edge["pos"].split())
        arrows.append(Arrow(source, option, f"M{first} C{' '.join(rest)}", lines, *spot(edge["lp"])))
    return Chart(right + 20, top + 20, numbers, placed, arrows)
