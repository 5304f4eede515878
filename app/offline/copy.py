"""The offline copy of the content: documents named by their hashes, and an index that lists them.

A tablet fetches only the documents that it lacks, so an edit to one graph costs it one graph.
"""

import json
import threading
import zlib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from sqlalchemy import select

from app.content import Library
from app.db import Database
from app.diagnosis import pins
from app.diagnosis.models import ContentVersion
from app.graphs.schema import Graph
from app.lookup.finder import Entry, finder
from app.lookup.norms import by_family
from app.offline import charts
from app.reference.files import Content, version_of
from app.reference.forms import Form
from app.reference.norms import Norm

_SHAPES: dict[str, type[Content]] = {"graph": Graph, "norm": Norm, "form": Form}
_building = threading.Lock()


@dataclass(frozen=True)
class _Documents(Mapping[str, Any]):
    """By version. Each is made when it is asked for, so that a copy is small enough to keep."""

    pinnable: dict[str, tuple[str, Content]]
    packed: dict[str, bytes]

    def __getitem__(self, version: str) -> Any:
        if version in self.packed:
            return json.loads(zlib.decompress(self.packed[version]))
        return _document(self.pinnable[version][1])

    def __iter__(self) -> Iterator[str]:
        return iter([*self.pinnable, *self.packed])

    def __len__(self) -> int:
        return len(self.pinnable) + len(self.packed)


@dataclass(frozen=True)
class Copy:
    index: dict[str, Any]
    documents: Mapping[str, Any]
    charts: dict[str, Graph]  # by the flowchart's version
    pinnable: dict[str, tuple[str, Content]]  # by version, with its kind

    @property
    def version(self) -> str:
        return str(self.index["version"])


# A library never changes. Each station with graphs of its own has one, and its tablets ask every minute.
_copies: WeakKeyDictionary[Library, Copy] = WeakKeyDictionary()


def of(library: Library) -> Copy:
    """Built on first use, so that it adds nothing to start-up."""
    if library not in _copies:
        with _building:
            if library not in _copies:
                _copies[library] = _build(library)
    return _copies[library]


def keep_versions(db: Database, copy: Copy) -> None:
    """Store what a tablet is about to hold: it may start a run on it and return only after an upgrade."""
    # The copy's own version is stored with the rest, so the check that tablets make each minute is one row.
    with db.read() as session:
        if not pins.missing(session, [copy.version]):
            return
    with db.write() as session:
        for kind in _SHAPES:
            pins.pin(session, kind, {v: item for v, (its, item) in copy.pinnable.items() if its == kind})
        session.merge(ContentVersion(version=copy.version, kind="copy", document={}))


def documents(db: Database, library: Library, versions: Collection[str], cache: Path) -> dict[str, Any]:
    """Of today's content, or pinned by a run or a report. A flowchart that is not ready is left out."""
    copy = of(library)
    found = {version: copy.documents[version] for version in set(versions).intersection(copy.documents)}
    if copy.charts.keys() & set(versions):
        ready = charts.ready(library.book, copy.charts, cache)
        found |= {version: ready[version] for version in versions if version in ready}
    older = set(versions) - found.keys() - copy.charts.keys()
    with db.read() as session:
        query = select(ContentVersion).where(
            ContentVersion.version.in_(older), ContentVersion.kind.in_(_SHAPES)
        )
        for row in session.scalars(query):
            found[row.version] = _document(_SHAPES[row.kind].model_validate(row.document))
    return found


def _build(library: Library) -> Copy:
    book = library.book
    pinnable: dict[str, tuple[str, Content]] = {}
    index: dict[str, Any] = {}
    groups: dict[str, Any] = {"graph": book.graphs, "norm": book.norms, "form": library.forms}
    for kind, items in groups.items():
        versions = {name: pins.version(item) for name, item in items.items()}
        pinnable |= {version: (kind, items[name]) for name, version in versions.items()}
        index[f"{kind}s"] = list(versions.items())
    packed = {}
    for name, document in {"reference": _reference(library), "search": _search(library)}.items():
        index[name] = version_of(document)
        packed[index[name]] = zlib.compress(json.dumps(document, ensure_ascii=False).encode(), 1)
    drawn = {charts.version(book, graph): graph for graph in book.graphs.values()}
    index["charts"] = {graph.version: version for version, graph in drawn.items()}
    return Copy(index | {"version": version_of(index)}, _Documents(pinnable, packed), drawn, pinnable)


def _document(item: Content) -> dict[str, Any]:
    if not isinstance(item, Graph):
        return item.model_dump(mode="json")
    document = item.document()
    for node in document["nodes"].values():
        # Only whether the model can take a step is shown.
        node |= {name: bool(node[name]) for name in ("probe", "faults") if name in node}
        if "answers" in node:
            node["answers"] = [[name, each["text"], each["next"]] for name, each in node["answers"].items()]
    # JavaScript puts an object's keys that look like numbers first, so whatever has an order goes as a list.
    return document | {"nodes": list(document["nodes"].items())}


def _reference(library: Library) -> dict[str, Any]:
    def listed(items: Collection[Content]) -> list[dict[str, Any]]:
        return [item.model_dump(mode="json") for item in items]

    summaries = [
        graph.model_dump(include={"id", "title", "family", "provenance", "circuit", "start"})
        | {
            "version": graph.version,
            "entries": listed(graph.entries),
            "nodes": {"length": len(graph.nodes)},
            "needs": [*(needed := library.book.needed_by(graph.id)).graphs],
            "norms": [*needed.norms],
        }
        for graph in library.book.graphs.values()
    ]
    return {
        "graphs": summaries,
        "drawings": sorted(
            {n.photo for g in library.book.graphs.values() for n in g.nodes.values() if n.photo}
        ),
        "local_stations": library.local_stations,
        "local_station": library.local_station,
        "families": listed(library.families.values()),
        "places": listed(library.places.values()),
        "kinds": listed(library.kinds.values()),
        "alarms": listed(library.alarms.values()),
        "abbreviations": listed(library.abbreviations),
        "norm_groups": [[title, [norm.id for norm in norms]] for title, norms in by_family(library).items()],
    }


def _search(library: Library) -> dict[str, Any]:
    def plain(entry: Entry) -> dict[str, Any]:
        by_weight: dict[float, list[str]] = {}
        for term, weight in sorted(entry.terms.items()):
            by_weight.setdefault(weight, []).append(term)
        return vars(entry) | {
            "terms": [[weight, " ".join(terms)] for weight, terms in by_weight.items()],
            "symptoms": [line.text for line in entry.symptoms],
            "causes": [line.text for line in entry.causes],
        }

    return {"tables": library.search_tables.model_dump(), "entries": [*map(plain, finder(library).entries)]}
