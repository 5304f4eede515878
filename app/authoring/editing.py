"""Edits of a draft, as its forms send them. Each gives a graph that fits the schema, however unfinished."""

from collections.abc import Iterator, Mapping
from itertools import count
from typing import Any

from pydantic import ValidationError

from app.authoring.wording import LABELS
from app.errors import BadInput
from app.graphs.book import Book
from app.graphs.schema import CANNOT, RETURN, Ask, Graph
from app.reference.norms import Norm, site_limits
from app.reference.text import clean
from app.reference.units import UNITS
from app.reference.validation import explain

Document = dict[str, Any]
Typed = Mapping[str, str]

BLANK = "(заполните)"  # stands for required words until they are typed
UNSET = "unset"  # likewise, for a norm or a called graph
OWN = "+"  # as a norm: the limits typed beside it; before a kind: a new step

_COMMON = ("text", "detail", "why", "caution", "terminals", "instrument", "who", "source", "place")
_WORDS = {
    "act": ("makes", "undoes"),
    "gate": ("grants", "signed_by", "granted_text", "refused_text"),
    "cause": ("remedy", "retest", "undoes"),
    "escalate": ("tell",),
}
_REQUIRED = {"cause": ("text", "remedy", "who"), "escalate": ("text", "who", "tell"), "call": ()}
# By kind, the field that holds each option's target.
TARGETS = {
    "ask": {CANNOT: "cannot"},
    "measure": {"low": "low", "ok": "ok", "high": "high", CANNOT: "cannot"},
    "act": {"done": "next", CANNOT: "cannot"},
    "gate": {"granted": "next", "refused": "refused"},
    "call": {"returned": "next"},
    "cause": {"persists": "next"},
    "escalate": {},
}


def working_copy(graph: Graph) -> Graph:
    document = graph.document() | {"provenance": "local"}
    document.pop("approval", None)
    return Graph.model_validate(document)


def new_graph(graph_id: str, title: str, family: str) -> Graph:
    """The smallest safe search: consent, one check, two causes."""
    answers = {name: {"text": BLANK, "next": f"cause-{name}"} for name in ("1", "2")}
    consent = "Получите согласие ДСП на работу. Убедитесь, что есть запись в ДУ-46."
    return Graph.model_validate(
        {"id": graph_id, "title": title, "family": family, "provenance": "local", "symptoms": [title]}
        | {"retest": "Вместе с ДСП проверьте работу устройства.", "start": "consent"}
        | {
            "nodes": {
                "consent": {"kind": "gate", "text": consent, "next": "check"},
                "check": {"kind": "ask", "text": BLANK, "answers": answers},
                **{answer["next"]: _blank("cause", RETURN) for answer in answers.values()},
            }
        }
    )


def unfinished(graph: Graph) -> Iterator[str]:
    for name, node in graph.nodes.items():
        answers = node.answers.values() if isinstance(node, Ask) else ()
        words = [*vars(node).values(), *(answer.text for answer in answers)]
        if BLANK in words or UNSET in words:
            yield name


class Edit:
    def __init__(self, graph: Graph, book: Book) -> None:
        self.graph, self.book = graph, book
        self.document = graph.document()
        self.nodes: dict[str, Document] = self.document["nodes"]
        self.added: list[str] = []

    def result(self) -> Graph:
        used = {node.get("norm") for node in self.nodes.values()}
        if "norms" in self.document:
            self.document["norms"] = [norm for norm in self.document["norms"] if norm["id"] in used]
        try:
            return Graph.model_validate(self.document)
        except ValidationError as error:
            item = error.errors()[0]
            label = LABELS.get(str(item["loc"][-1]) if item["loc"] else "", "Форма")
            raise BadInput(f"{label}: {explain(item)}.") from error

    def step(self, name: str, typed: Typed) -> None:
        """A field that the form did not send stays as it is."""
        node = self.nodes[name]
        kind = node["kind"]
        _put_words(node, typed, (*_COMMON, *_WORDS.get(kind, ())))
        both = node.get("makes") and node.get("undoes")
        worded = (node.get("makes") or node.get("undoes")) and kind == "act" and not both
        for field in () if worded else _REQUIRED.get(kind, ("text",)):
            node.setdefault(field, BLANK)
        if worded and node.get("text") == BLANK:
            del node["text"]
        if both and node["makes"] == node["undoes"]:
            raise BadInput("Шаг не может вносить и отменять одно и то же изменение.")
        for field in ("minutes", "wait_seconds"):
            if field in typed:
                node[field] = typed[field].strip().replace(",", ".") or 0
        for field in ("disturbs", "any_polarity") if kind == "measure" else ("disturbs",):
            if field in typed:
                node[field] = typed[field] == "1"
        for field in ("needs", "spares") if kind == "cause" else ("needs",):
            if field in typed:
                node[field] = _lines(typed[field])
        if kind == "ask":
            self._answers(node, typed)
        if kind == "call" and typed.get("graph"):
            same = node["graph"] == typed["graph"]
            node |= {"graph": typed["graph"], "at": typed.get("at", node.get("at")) or None if same else None}
        outcomes = self._norm(name, node, typed) if kind == "measure" else None
        for option, field in TARGETS[kind].items():
            if outcomes and option not in (*outcomes, CANNOT):
                node.pop(field, None)
            elif target := self._target(typed.get(f"to.{option}", node.get(field)), node.get(field)):
                node[field] = target
            else:
                node.pop(field, None)

    def whole(self, typed: Typed) -> None:
        """The graph's own fields."""
        document = self.document
        _put_words(document, typed, ("title", "about", "retest"))
        if "keywords" in typed:
            document["keywords"] = _lines(typed["keywords"])
        start = self._target(typed.get("start") or self.graph.start, self.graph.start)
        symptoms: list[str | Document] = []
        for number, old in enumerate([*self.graph.entries, None]):
            if text := clean(typed.get(f"symptom.{number}", old.text if old else "")):
                # One that began at the start goes on doing so, or a gate put in front would be passed by.
                kept = old.start if old and old.start != self.graph.start else ""
                at = typed.get(f"from.{number}", kept)
                symptoms.append({"text": text, "start": at} if at else text)
        document |= {"start": start, "symptoms": symptoms}
        changes = document.setdefault("changes", {})
        for name in [*changes, OWN]:
            words = {field: clean(typed.get(f"{field}.{name}", "")) for field in ("title", "do", "undo")}
            if all(words.values()):
                changes.setdefault(_free("change", changes) if name == OWN else name, {}).update(words)
            elif any(words.values()):
                raise BadInput("У временного изменения заполните все три поля или очистите их.")
            elif f"title.{name}" in typed and name != OWN:
                if any(name in (node.get("makes"), node.get("undoes")) for node in self.nodes.values()):
                    raise BadInput("Это временное изменение ещё вносят или отменяют шаги алгоритма.")
                del changes[name]

    def remove(self, name: str) -> None:
        """Whatever led to the step leads to the one after it."""
        branches = self.graph.nodes[name].branches()
        after = branches.get("ok") or next(iter(branches.values()), RETURN)
        after = after if after in self.nodes and after != name else RETURN
        if len(self.nodes) == 1:
            raise BadInput("Единственный шаг удалить нельзя.")
        del self.nodes[name]
        for node in self.nodes.values():
            for holder in (node, *node.get("answers", {}).values()):
                for field in ("next", "low", "ok", "high", "cannot", "refused"):
                    if holder.get(field) == name:
                        holder[field] = after
        first = next(iter(self.nodes)) if after == RETURN else after
        for holder in (self.document, *self.document.get("symptoms", ())):
            if isinstance(holder, dict) and holder["start"] == name:
                holder["start"] = first

    def add_cause(self, branch: tuple[str, str] | None, text: str, remedy: str) -> None:
        """`branch` is a step and its option. If this is not the cause, the search goes on as before."""
        holder: Document = {}
        field = "next"
        if branch:
            node, option = self.nodes[branch[0]], branch[1]
            answer = node.get("answers", {}).get(option)
            holder, field = (answer, field) if answer else (node, TARGETS[node["kind"]][option])
        holder[field] = self._target(f"{OWN}cause", holder.get(field))
        self.nodes[holder[field]] |= {"text": text, "remedy": remedy or BLANK}

    def _target(self, chosen: str | None, before: str | None) -> str | None:
        if not chosen or not chosen.startswith(OWN):
            return chosen
        if (kind := chosen.removeprefix(OWN)) not in TARGETS:
            raise BadInput("Такого вида шага нет.")
        # Not the name of a built-in step that was removed: the new one would be held to its marks.
        original = self.book.graphs.get(self.graph.id)
        name = _free("local", {**self.nodes, **(original.nodes if original else {})})
        self.nodes[name] = _blank(kind, before or RETURN)
        self.added.append(name)
        return name

    def _answers(self, node: Document, typed: Typed) -> None:
        answers = node["answers"]
        if clean(typed.get(f"answer.{OWN}", "")) or typed.get(f"to.{OWN}", "").startswith(OWN):
            added = _free("answer", answers)
            answers[added] = {"text": BLANK, "next": RETURN}
            text = clean(typed.get(f"answer.{OWN}", "")) or BLANK
            typed = {**typed, f"answer.{added}": text, f"to.{added}": typed.get(f"to.{OWN}", "")}
        for name, answer in list(answers.items()):
            text = clean(typed.get(f"answer.{name}", answer["text"]))
            if not text and len(answers) > 2:
                del answers[name]
            else:
                target = self._target(typed.get(f"to.{name}"), answer["next"]) or answer["next"]
                answer |= {"text": text or BLANK, "next": target}

    def _norm(self, name: str, node: Document, typed: Typed) -> tuple[str, ...] | None:
        """Gives the outcomes of the step's norm, if it has one."""
        before = self.book.norms.get(node["norm"])
        if typed.get("norm") == OWN:
            norm: Norm | None = _own_norm(f"{self.graph.norm_prefix}.{name.replace('.', '-')}", typed)
            assert norm
            others = [each for each in self.document.get("norms", []) if each["id"] != norm.id]
            self.document["norms"] = [*others, norm.document()]
            node["norm"] = norm.id
        else:
            node["norm"] = typed.get("norm") or node["norm"]
            norm = self.book.norms.get(node["norm"])
        if norm and before and UNITS[norm.unit].dimension != UNITS[before.unit].dimension:
            node.pop("probe", None)  # the model would measure something else
        return norm.outcomes if norm else None


def _own_norm(norm_id: str, typed: Typed) -> Norm:
    title, source, unit = (clean(typed.get(f"norm.{field}", "")) for field in ("title", "source", "unit"))
    if not title or not source or unit not in UNITS:
        raise BadInput("У своей нормы укажите название, единицу и документ, из которого она взята.")
    if len(norm_id) > 80:
        raise BadInput("Имена алгоритма и шага слишком длинны для своей нормы. Сократите их в файле.")
    named = {"id": norm_id, "title": title, "unit": unit, "source": source}
    unlimited = Norm.model_validate(named | {"basis": "site"})
    if not (limits := site_limits(unlimited, typed.get("norm.low"), typed.get("norm.high"))):
        raise BadInput("У своей нормы укажите хотя бы один предел.")
    current = {"current": typed["norm.current"]} if typed.get("norm.current") in ("ac", "dc") else {}
    return Norm.model_validate(named | {"basis": "local"} | current | limits.document())


def _blank(kind: str, then: str) -> Document:
    """Actions and repairs begin as disturbing, so that leaving out a gate is a decision."""
    fields: dict[str, Document] = {
        "ask": {"answers": {name: {"text": BLANK, "next": then} for name in ("1", "2")}},
        "measure": {"norm": UNSET, "low": then, "ok": then, "high": then},
        "act": {"disturbs": True, "next": then},
        "gate": {"next": then},
        "call": {"text": "", "graph": UNSET, "next": then},
        "cause": {"remedy": BLANK, "who": "ШН", "disturbs": True, "next": then},
        "escalate": {"who": "Диспетчер ШЧ", "tell": BLANK},
    }
    return {"kind": kind, "text": BLANK} | fields[kind]


def _put_words(target: Document, typed: Typed, fields: tuple[str, ...]) -> None:
    for field in fields:
        if text := clean(typed.get(field, "")):
            target[field] = text
        elif field in typed:
            target.pop(field, None)


def _lines(text: str) -> list[str]:
    return [line for line in map(clean, text.splitlines()) if line]


def _free(stem: str, taken: Mapping[str, object]) -> str:
    return next(name for number in count(1) if (name := f"{stem}-{number}") not in taken)
