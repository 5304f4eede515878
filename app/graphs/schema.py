"""The graph file format. docs/graphs.md describes every field."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from app.reference.files import Content, Id, Text, version_of
from app.reference.norms import Norm
from app.reference.plain_yaml import MOST_NODES
from app.reference.terms import METRO

RETURN = "return"  # as a target: this graph found nothing
CANNOT = "cannot-check"
BACK = "back"
ABANDON = "abandon"

# How to take a step on a circuit model. app.station.probes gives it meaning.
Probe = dict[str, str | list[str]]


class BaseNode(Content):
    text: Text
    detail: Text | None = None
    why: Text | None = None
    caution: Text | None = None
    source: Text | None = None
    reconstructed: bool = False
    erratum: Text | None = None
    place: Id | None = None
    instrument: Text | None = None
    terminals: Text | None = None  # addresses on a station's own racks, which no source gives
    photo: Id | None = None  # of its drawing, in the site's database
    who: Text | None = None
    minutes: float = Field(default=1, ge=0)
    wait_seconds: int = Field(default=0, ge=0, le=86_400)  # the step shows a timer
    tool: Id | None = None  # a calculator that helps with the step
    disturbs: bool = False
    needs: list[Id] = Field(default_factory=list)
    forms: list[Id] = Field(default_factory=list)  # checklists to suggest for a run that came this way
    probe: Probe | None = None

    def branches(self) -> dict[str, str]:
        """The target that the file gives for each option."""
        return {}


class Answer(Content):
    text: Text
    next: Id
    when: list[str] = Field(default_factory=list)


class Ask(BaseNode):
    kind: Literal["ask"]
    answers: dict[Id, Answer] = Field(min_length=2)
    cannot: Id | None = None

    @model_validator(mode="after")
    def _no_reserved_answers(self) -> Self:
        if taken := {CANNOT, BACK, ABANDON} & self.answers.keys():
            raise ValueError(f"имя ответа «{min(taken)}» занято")
        return self

    def branches(self) -> dict[str, str]:
        return {name: answer.next for name, answer in self.answers.items()} | _given({CANNOT: self.cannot})


class Measure(BaseNode):
    kind: Literal["measure"]
    norm: Id
    any_polarity: bool = False
    low: Id | None = None
    ok: Id | None = None
    high: Id | None = None
    cannot: Id | None = None

    def branches(self) -> dict[str, str]:
        return _given({"low": self.low, "ok": self.ok, "high": self.high, CANNOT: self.cannot})


class Act(BaseNode):
    kind: Literal["act"]
    text: str = ""  # a step that makes or undoes a change takes its words from the change
    makes: Id | None = None
    undoes: Id | None = None
    done_text: Text | None = None  # in place of the button's usual words
    next: Id
    cannot: Id | None = None

    @model_validator(mode="after")
    def _has_words(self) -> Self:
        if not (self.text.strip() or self.makes or self.undoes):
            raise ValueError("нужен text, makes или undoes")
        if self.makes and self.undoes and (self.makes == self.undoes or not self.text.strip()):
            raise ValueError("шагу, который меняет одно изменение на другое, нужен свой text")
        return self

    def branches(self) -> dict[str, str]:
        return _given({"done": self.next, CANNOT: self.cannot})


class Gate(BaseNode):
    kind: Literal["gate"]
    grants: Id = "consent"
    signed_by: Text = "Кто разрешил"
    granted_text: Text = "Разрешение получено"
    refused_text: Text = "Разрешения нет"
    next: Id
    refused: Id | None = None

    def branches(self) -> dict[str, str]:
        return _given({"granted": self.next, "refused": self.refused})


class Call(BaseNode):
    kind: Literal["call"]
    text: str = ""
    graph: Id
    at: Id | None = None
    next: Id = RETURN

    def branches(self) -> dict[str, str]:
        return {"returned": self.next}


class Cause(BaseNode):
    kind: Literal["cause"]
    remedy: Text
    remedy_source: Text | None = None  # most sources name a cause and leave the remedy to the reader
    who: Text
    retest: Text | None = None
    spares: list[Text] = Field(default_factory=list)  # what to take to the repair
    undoes: Id | None = None
    faults: list[str] = Field(default_factory=list)
    next: Id = RETURN

    def branches(self) -> dict[str, str]:
        return {"persists": self.next}


class Escalate(BaseNode):
    kind: Literal["escalate"]
    who: Text
    tell: Text


Node = Annotated[Ask | Measure | Act | Gate | Call | Cause | Escalate, Field(discriminator="kind")]


class Change(Content):
    """Something done to the equipment for the search's sake, which must not be left so."""

    title: Text
    do: Text
    undo: Text
    undone_text: Text | None = None  # the button that confirms the undoing
    why: Text | None = None
    caution: Text | None = None
    source: Text | None = None
    reconstructed: bool = False
    place: Id | None = None
    undo_before_repair: bool = False  # on a cause that undoes it; usually that comes after
    opens: list[str] = Field(default_factory=list)  # the model's elements that it takes out
    sets: dict[str, str] = Field(default_factory=dict)  # the model's controls that it holds, and where


class Symptom(Content):
    text: Text
    start: Id


class Approval(Content):
    """Added to a local graph as it is published."""

    author: Text
    approver: Text
    date: Text
    station: Text | None
    origin: Literal["manual", "textbook", "reconstructed"] | None  # of the built-in graph that it replaces
    edited: list[Id]  # the steps that are not as they are there


class Graph(Content):
    id: Id
    title: Text
    family: Id
    covers: list[Id] = Field(default_factory=list)
    provenance: Literal["manual", "textbook", "reconstructed", "local"]
    book: Text | None = None
    about: Text | None = None
    order: int = 100
    symptoms: list[Text | Symptom] = Field(default_factory=list)
    keywords: list[Text] = Field(default_factory=list)  # other words for it, for the search
    circuit: Id | None = None
    retest: Text | None = None
    forms: list[Id] = Field(default_factory=list)
    repairs_disturb: bool = False
    changes: dict[Id, Change] = Field(default_factory=dict)
    start: Id
    nodes: dict[Id, Node] = Field(min_length=1, max_length=MOST_NODES)
    norms: list[Norm] = Field(default_factory=list)  # its own, from a district's documents
    approval: Approval | None = None

    @model_validator(mode="after")
    def _own_norms(self) -> Self:
        """So that a graph can neither replace another's norm nor pass its own off as the manual's."""
        for norm in self.norms:
            if norm.basis != "local" or norm.id.rpartition(".")[0] != self.norm_prefix:
                raise ValueError(f"своей норме нужны basis: local и id вида {self.norm_prefix}.имя")
        return self

    @property
    def norm_prefix(self) -> str:
        return f"{METRO}.local.{self.id}" if self.family == METRO else f"local.{self.id}"

    @cached_property
    def version(self) -> str:
        return version_of(self.document())

    @cached_property
    def wiring(self) -> str:
        """As `version`, of only what decides where a run can go and what the safety rules say of it."""
        marks = ("kind", "disturbs", "needs", "grants", "makes", "undoes", "graph", "at")
        steps = [
            [name, node.branches(), *(vars(node).get(mark) for mark in marks)]
            for name, node in self.steps.items()
        ]
        return version_of([self.id, self.start, [entry.start for entry in self.entries], steps])

    @cached_property
    def entries(self) -> list[Symptom]:
        return [Symptom(text=s, start=self.start) if isinstance(s, str) else s for s in self.symptoms]

    @cached_property
    def steps(self) -> dict[str, Node]:
        """The nodes, with what they inherit from the graph filled in."""
        return {name: self.completed(node) for name, node in self.nodes.items()}

    def completed(self, node: Node) -> Node:
        inherited: dict[str, Any] = {}
        if isinstance(node, Cause):
            inherited = {"retest": self.retest, "disturbs": self.repairs_disturb}
        elif isinstance(node, Act) and (change := self.changes.get(node.makes or node.undoes or "")):
            inherited = change.model_dump(include={"source", "reconstructed", "place"})
            if node.makes:
                inherited |= {"text": change.do, "why": change.why, "caution": change.caution}
                inherited |= {"disturbs": True}
            else:
                inherited |= {"text": change.undo, "done_text": change.undone_text}
        return node.model_copy(update={k: v for k, v in inherited.items() if not getattr(node, k)})


def _given(targets: dict[str, str | None]) -> dict[str, str]:
    return {option: target for option, target in targets.items() if target}
