"""The part of a library that a main-line site, or a metro, is offered."""

from collections.abc import Collection
from dataclasses import replace

from app.content import Library, suits
from app.graphs.book import Book
from app.reference.terms import METRO, DeviceKind, railway_of

CHOICES = {"main": "Магистральные линии", "metro": "Метрополитен", "both": "И то и другое"}


def narrowed(library: Library, railway: str) -> Library:
    """`check` proves that no graph needs anything of the other railway's."""
    if railway == "both":
        return library

    def ours(name: str) -> bool:
        return railway_of(name) == railway

    graphs = {name: graph for name, graph in library.book.graphs.items() if ours(graph.family)}
    covered = {topic for graph in graphs.values() for topic in graph.covers}
    families = {name: family for name, family in library.families.items() if ours(name)}
    return replace(
        library,
        book=Book(graphs, {name: norm for name, norm in library.book.norms.items() if ours(name)}),
        families=families,
        circuits={name: circuit for name, circuit in library.circuits.items() if ours(circuit.family)},
        topics={name: topic for name, topic in library.topics.items() if ours(name) or name in covered},
        forms={name: form for name, form in library.forms.items() if suits(form, [railway])},
        kinds={name: _kind(kind, railway, families) for name, kind in library.kinds.items()},
        alarms=library.alarms if "ebilock" in families else {},
        abbreviations=[
            item.model_copy(update={"families": [name for name in item.families if ours(name)]})
            for item in library.abbreviations
            if not item.families or any(map(ours, item.families))
        ],
    )


def _kind(kind: DeviceKind, railway: str, families: Collection[str]) -> DeviceKind:
    suited = [name for name in ([METRO] if railway == "metro" else kind.families) if name in families]
    norms = {name: title for name, title in kind.norms.items() if railway_of(name) == railway}
    return kind.model_copy(update={"families": suited, "norms": norms})
