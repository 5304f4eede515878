"""What the log says of a graph's causes, and the order of checks that would suit it. It changes nothing."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from app.authoring import trial
from app.content import Library
from app.equipment.models import Device
from app.graphs.book import Book, Ref
from app.graphs.flowchart import branch_label
from app.graphs.schema import Cause
from app.incidents.models import LISTED, Incident
from app.station.best_tree import Tree
from app.station.verify import cheapest, faulty_benches

_CLOSED = (LISTED, Incident.state == "closed")
_MOST_WEIGHT = 1000  # a longer history is scaled down: the search spends a bit on each unit
_WORTH_TELLING = 0.5  # minutes


@dataclass(frozen=True)
class Tally:
    title: str
    closed: int
    confirmed: Counter[str]  # by the cause's text


@dataclass(frozen=True)
class Branch:
    answer: str
    text: str  # the next check, or the causes that are left
    weight: int
    branches: list["Branch"]


@dataclass(frozen=True)
class Advice:
    entry: str
    confirmed: list[tuple[str, int]]
    minutes: float
    best_minutes: float
    order: Branch | None  # None when nothing cheaper was found


def tallies(session: Session, library: Library, incident: Incident, names: Mapping[str, str]) -> list[Tally]:
    """For the incident's device, and for its type of equipment. `names` is what `spellings` gives."""
    scopes: list[tuple[str, ColumnElement[bool]]] = []
    if incident.device_key:
        scopes.append(("На этом устройстве", Incident.device_key == incident.device_key))
    if device := incident.registered:
        alike = select(Device.id).filter_by(
            kind=device.kind, **({"type": device.type} if device.type else {})
        )
        kind = getattr(library.kinds.get(device.kind), "title", device.kind)
        scopes.append((f"{kind} {device.type or ''}".strip() + ", все", Incident.device_id.in_(alike)))
    elif family := library.families.get(incident.family):
        scopes.append((f"{family.title}, все", Incident.family == family.id))
    return [_tally(session, title, names, where) for title, where in scopes]


def spellings(built_in: Book, book: Book, causes: Collection[Ref]) -> dict[str, str]:
    """The log keeps a cause in words. Those of the built-in step count for one that was reworded here."""
    names = {}
    for ref in causes:
        original = built_in.graphs.get(ref.graph)
        if original and isinstance(node := original.nodes.get(ref.name), Cause):
            names[node.text] = book.node(ref).text
    return names | {book.node(ref).text: book.node(ref).text for ref in causes}


def causes_in(book: Book) -> dict[Ref, Cause]:
    nodes = ((Ref(g.id, name), node) for g in book.graphs.values() for name, node in g.nodes.items())
    return {ref: node for ref, node in nodes if isinstance(node, Cause)}


def history(session: Session, built_in: Book, book: Book, station_key: str) -> Counter[str]:
    """How often each cause of the book was confirmed, at one station or at all."""
    here = (Incident.station_key == station_key) if station_key else LISTED
    where = Incident.family.in_({graph.family for graph in book.graphs.values()}) & here
    return _tally(session, "", spellings(built_in, book, causes_in(book)), where).confirmed


def weights(causes: Iterable[Cause], faults: Collection[str], confirmed: Counter[str]) -> dict[str, int]:
    """Each fault counts once, so none is ruled out. A cause's confirmations are shared among its faults."""
    covered: dict[str, set[str]] = {}
    for cause in causes:
        covered.setdefault(cause.text, set()).update(set(cause.faults) & set(faults))
    scale = min(1, _MOST_WEIGHT / (confirmed.total() or 1))
    found = dict.fromkeys(faults, 1)
    for text, own in covered.items():
        for fault in own:
            found[fault] += math.ceil(scale * confirmed[text] / len(own))
    return found


def advise(library: Library, book: Book, circuit: str, entry: str, confirmed: Counter[str]) -> Advice | None:
    """`book` is what `entry` needs. Only its own checks are reordered: the model's others have no norms."""
    [results] = trial.results(library, circuit, entry, book)
    found = {fault: result for fault, result in results.items() if not result.problem}
    if not found:
        return None
    weight = weights(causes_in(book).values(), found, confirmed)
    with trial.simulating:
        benches = {f: bench for f, bench in faulty_benches(library.circuits[circuit]).items() if f in found}
        tree = cheapest(book, benches, library.distances, weight, own_checks=True)
    # No repair starts without its permissions. Where the tree cannot tell, the graph's own way follows.
    best = {
        fault: leaf.minutes + (found[fault].gate_minutes if leaf.solved else found[fault].minutes)
        for leaf in tree.leaves()
        for fault in leaf.faults
    }
    total = sum(weight.values())
    minutes = round(sum(weight[fault] * result.minutes for fault, result in found.items()) / total, 1)
    least = round(sum(weight[fault] * best[fault] for fault in found) / total, 1)

    def worded(answer: str, part: Tree) -> Branch:
        size = sum(weight[fault] for fault in part.faults)
        if not (part.check and part.check.step):
            causes = dict.fromkeys(book.node(found[fault].reached).text for fault in part.faults)
            return Branch(answer, "; ".join(causes), size, [])
        node = book.node(part.check.step)
        branches = [
            worded("Иначе" if option == "—" else branch_label(node, option), branch)
            for option, branch in part.branches.items()
        ]
        return Branch(answer, node.text, size, sorted(branches, key=lambda branch: -branch.weight))

    order = worded("", tree) if minutes - least >= _WORTH_TELLING else None
    return Advice(book.graphs[entry].title, confirmed.most_common(5), minutes, least, order)


def _tally(session: Session, title: str, names: Mapping[str, str], where: ColumnElement[bool]) -> Tally:
    query = select(Incident.cause, func.count()).where(*_CLOSED, where).group_by(Incident.cause)
    closed, confirmed = 0, Counter[str]()
    for cause, number in session.execute(query):
        closed += number
        if cause in names:
            confirmed[names[cause]] += number
    return Tally(title, closed, confirmed)
