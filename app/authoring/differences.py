"""What one version of a graph says that another does not, in the editor's words."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any, Literal

from app.authoring.wording import LABELS, conditions, step_name
from app.content import Library
from app.graphs.book import Book
from app.graphs.flowchart import KINDS, branch_label, node_title
from app.graphs.schema import Ask, Call, Graph, Measure, Node

_IN_BRANCHES = {"answers", "next", "low", "ok", "high", "cannot", "refused"}
_NOT_COMPARED = {"id", "provenance", "approval", "nodes", "norms"}

Shown = dict[str, tuple[Any, str]]  # by field: what is compared, and its words


@dataclass(frozen=True)
class Changed:
    field: str
    before: str
    after: str

    @property
    def label(self) -> str:
        return LABELS.get(self.field, self.field)

    @property
    def pieces(self) -> list[tuple[str, str]]:
        """The words in order, each marked `same`, `del` or `ins`."""
        old, new = (re.findall(r"\s+|\S+", text) for text in (self.before, self.after))
        matcher = SequenceMatcher(None, old, new)
        if matcher.ratio() < 0.7:
            return [("del", self.before), ("same", "\n" * bool(old and new)), ("ins", self.after)]
        found = []
        for tag, a, b, c, d in matcher.get_opcodes():
            gone, come = "".join(old[a:b]), "".join(new[c:d])
            found += [("same", gone)] if tag == "equal" else [("del", gone), ("ins", come)]
        return found


@dataclass(frozen=True)
class Difference:
    node: str | None  # None for the graph's own fields
    title: str
    how: Literal["added", "removed", "changed"]
    is_gate: bool
    fields: list[Changed]


def differences(library: Library, before: Graph | None, after: Graph) -> list[Difference]:
    """`library` names the norms, places and graphs that the two refer to."""
    old_book, new_book = (library.book.with_graphs([graph or after]) for graph in (before, after))
    old = _shown(library, old_book, before) if before else {}
    new = _shown(library, new_book, after)
    found = []
    for name in new | old:
        was, now = old.get(name, {}), new.get(name, {})
        fields = [
            Changed(field, was.get(field, (None, ""))[1], now.get(field, (None, ""))[1])
            for field in now | was
            if was.get(field, (None,))[0] != now.get(field, (None,))[0]
        ]
        if fields:
            book, graph = (new_book, after) if now else (old_book, before or after)
            title = step_name(book, graph, name) if name else "Алгоритм в целом"
            is_gate = any(each.get("kind", ("",))[0] == "gate" for each in (was, now))
            how: Any = "changed" if was and now else "added" if now else "removed"
            found.append(Difference(name, title, how, is_gate, fields))
    return found


def _shown(library: Library, book: Book, graph: Graph) -> dict[str | None, Shown]:
    names = conditions(book, graph)

    def target(name: str) -> str:
        title = node_title(book, graph.steps[name]) if name in graph.steps else "выход"
        return title if len(title) < 70 else f"{title[:68]}…"

    own = {field: _plain(value) for field, value in vars(graph).items() if field in LABELS and value}
    own = {field: value for field, value in own.items() if field not in _NOT_COMPARED}
    own["start"] = graph.start, target(graph.start)
    own["family"] = graph.family, getattr(library.families.get(graph.family), "title", graph.family)
    if graph.order == Graph.model_fields["order"].default:
        del own["order"]
    if graph.symptoms:
        lines = (e.text + (f" → {target(e.start)}" if e.start != graph.start else "") for e in graph.entries)
        own["symptoms"] = graph.entries, "\n".join(lines)
    if graph.changes:
        lines = (f"{change.title}: {change.do} {change.undo}" for change in graph.changes.values())
        own["changes"] = {name: vars(change) for name, change in graph.changes.items()}, "\n".join(lines)
    found: dict[str | None, Shown] = {None: own}
    for name, node in graph.steps.items():
        found[name] = shown = _step(library, book, node, names)
        if branches := [(branch_label(node, o) or "дальше", to) for o, to in node.branches().items()]:
            shown["branches"] = branches, "\n".join(f"{label} → {target(to)}" for label, to in branches)
    return found


def _step(library: Library, book: Book, node: Node, names: dict[str, str]) -> Shown:
    fields = type(node).model_fields
    shown = {
        field: _plain(value)
        for field, value in vars(node).items()
        if field not in _IN_BRANCHES and value != fields[field].default and value != []
    }
    words = {
        "kind": KINDS[node.kind],
        "needs": ", ".join(names.get(need, need) for need in node.needs),
        "place": getattr(library.places.get(node.place or ""), "title", node.place or ""),
    }
    words |= {f: names.get(shown[f][0], shown[f][1]) for f in ("makes", "undoes", "grants") if f in shown}
    if isinstance(node, Call) and (called := book.graphs.get(node.graph)):
        words |= {"graph": called.title, "at": step_name(book, called, node.at or called.start)}
    shown |= {field: (shown[field][0], text) for field, text in words.items() if field in shown}
    if isinstance(node, Measure) and (norm := book.norms.get(node.norm)):
        limits = (
            f"{norm.describe(norm.label)} ({norm.source})" if norm.sourced else "по документации устройства"
        )
        current = {"ac": ", переменный ток", "dc": ", постоянный ток", None: ""}[norm.current]
        shown["norm"] = vars(norm), f"{norm.title}: {limits}{current}"
    if isinstance(node, Ask) and node.probe:
        shown["signs"] = _plain(
            [f"{name}: {', '.join(a.when)}" for name, a in node.answers.items() if a.when]
        )
    return shown


def _plain(value: object) -> tuple[Any, str]:
    if isinstance(value, list):
        return value, "\n".join(map(str, value))
    return value, "да" if value is True else f"{value:g}" if isinstance(value, float) else str(value)
