"""What the search looks through, and how a match becomes a hit. Knows neither web nor database."""

import threading
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Literal
from urllib.parse import quote

from app.content import Library
from app.errors import BadInput
from app.graphs.schema import Ask, Call, Cause, Graph
from app.reference.alarms import decode
from app.reference.search import Index, Language, Slot, Terms, split

Kind = Literal["graph", "alarm", "norm", "abbreviation"]

# How much a word counts for, by where it stands.
SYMPTOM, TITLE, FAMILY, KEYWORD, REFERENCE, CAUSE, MENTION = 1.0, 0.9, 1.0, 0.85, 0.65, 0.5, 0.25
CALLED = 0.7  # times the above, in a graph that this one calls
ONE_LINE = 0.5  # added for the words that one symptom holds together
PREFERRED, NAMED = 1.2, 4.0  # factors for the family in hand, and for an abbreviation typed whole
ASKED_FOR = 2.0  # the factor for norms, when the query begins with «норма»
WEAKEST = 0.4  # of the best hit's score
MOST_HITS, _CANDIDATES = 12, 40


@dataclass(frozen=True)
class Line:
    text: str
    terms: frozenset[str]

    def score(self, slots: Sequence[Slot]) -> float:
        return sum(slot.score(self.terms) for slot in slots)


@dataclass(frozen=True)
class Entry:
    kind: Kind
    id: str
    title: str
    url: str
    terms: Terms
    detail: str = ""
    families: Sequence[str] = ()
    name: str = ""  # an abbreviation, folded
    symptoms: Sequence[Line] = ()
    causes: Sequence[Line] = ()


@dataclass(frozen=True)
class Hit:
    entry: Entry
    score: float
    symptoms: list[int] = field(default_factory=list)  # the graph's symptoms that fit, best first
    cause: str | None = None  # given when it fits better than any symptom


class Finder:
    def __init__(self, library: Library) -> None:
        language = Language(library.search_tables)
        self.entries = list(_Entries(library, language))
        self._alarms = library.alarms
        self._index = Index(language, [entry.terms for entry in self.entries])

    def find(self, query: str, prefer: Collection[str] = ()) -> list[Hit]:
        """The best hits first. `prefer` names the families that the user has in hand."""
        decoded = self._decoded(query)
        seen = {("alarm", hit.entry.id) for hit in decoded}
        others = [hit for hit in self._ranked(query, prefer) if (hit.entry.kind, hit.entry.id) not in seen]
        return (decoded + others)[:MOST_HITS]

    def _decoded(self, query: str) -> list[Hit]:
        """The alarms in a query made of codes alone. Their page gets the whole sequence."""
        try:
            codes = dict.fromkeys(item.code for item in decode(query, self._alarms) if item.alarm)
        except BadInput:
            return []
        alarms = {entry.id: entry for entry in self.entries if entry.kind == "alarm"}
        return [Hit(replace(alarms[code], url=_alarm_url(query)), 0) for code in codes]

    def _ranked(self, query: str, prefer: Collection[str]) -> list[Hit]:
        slots = self._index.read(query)
        scores = self._index.rank(slots)
        typed = "".join(split(query))
        asks_norm = query.casefold().split()[:1] in (["норма"], ["нормы"])
        for number in scores:
            entry = self.entries[number]
            scores[number] *= NAMED if entry.name == typed else 1
            scores[number] *= ASKED_FOR if asks_norm and entry.kind == "norm" else 1
            scores[number] *= PREFERRED if any(family in prefer for family in entry.families) else 1
        best = sorted(scores, key=lambda number: (-scores[number], number))[:_CANDIDATES]
        hits = sorted((_hit(self.entries[n], scores[n], slots) for n in best), key=lambda hit: -hit.score)
        usual = max((hit.score for hit in hits if hit.entry.name != typed), default=0)
        return [hit for hit in hits if hit.score >= WEAKEST * usual]


def _hit(entry: Entry, score: float, slots: Sequence[Slot]) -> Hit:
    fits = [line.score(slots) for line in entry.symptoms]
    best = max(fits, default=0)
    symptoms = sorted((n for n, fit in enumerate(fits) if fit >= 0.75 * best), key=lambda n: -fits[n])
    cause = max(entry.causes, key=lambda line: line.score(slots), default=None)
    if cause and cause.score(slots) > 1.25 * best:
        return Hit(entry, score + ONE_LINE * max(best, CAUSE * cause.score(slots)), symptoms, cause.text)
    return Hit(entry, score + ONE_LINE * best, symptoms)


class _Entries:
    def __init__(self, library: Library, language: Language) -> None:
        self.library = library
        self.parts = _parts(library.book.graphs.values())
        self.line = cache(lambda text: Line(text, frozenset(language.terms(text))))

    def __iter__(self) -> Iterator[Entry]:
        for graph in self.library.book.graphs.values():
            if graph.id not in self.parts:
                yield self._graph(graph)
        for alarm in self.library.alarms.values():
            terms = self._terms((TITLE, [alarm.code, "аларм"]), (REFERENCE, [alarm.meaning]))
            yield Entry("alarm", alarm.code, alarm.title, _alarm_url(alarm.code), terms, families=["ebilock"])
        for norm in self.library.book.norms.values():
            if norm.sourced:
                terms = self._terms((REFERENCE, [norm.title]), (TITLE, ["норма"]))
                url = f"/norms?show={norm.id}#{norm.id}"
                yield Entry("norm", norm.id, norm.title, url, terms, norm.describe(norm.label))
        for item in self.library.abbreviations:
            terms = self._terms((REFERENCE, [item.short]), (CAUSE, [item.meaning]))
            url, name = f"/abbreviations#{quote(item.short)}", "".join(split(item.short))
            yield Entry("abbreviation", item.short, item.short, url, terms, item.meaning, item.families, name)

    def _graph(self, graph: Graph) -> Entry:
        topics = [self.library.topics[name] for name in graph.covers]
        families = [
            name
            for name in dict.fromkeys([graph.family, *(topic.family for topic in topics)])
            if name in self.library.families
        ]
        fields = [
            (SYMPTOM, [entry.text for entry in graph.entries]),
            (FAMILY, [self.library.families[name].title for name in families]),
            (TITLE, [topic.title for topic in topics]),
            *_fields(graph),
        ]
        parts = self._parts_of(graph)
        fields += [(CALLED * weight, texts) for part in parts for weight, texts in _fields(part)]
        return Entry(
            "graph",
            graph.id,
            graph.title,
            f"/graphs/{graph.id}",
            self._terms(*fields),
            families=families,
            symptoms=[self.line(entry.text) for entry in graph.entries],
            causes=[self.line(text) for each in (graph, *parts) for text in _causes(each)],
        )

    def _parts_of(self, graph: Graph) -> list[Graph]:
        """At any depth of calls."""
        queue = [graph.id]
        for name in queue:
            queue += [n for n in _calls(self.library.book.graphs[name]) if n in self.parts and n not in queue]
        return [self.library.book.graphs[name] for name in queue[1:]]

    def _terms(self, *fields: tuple[float, Iterable[str]]) -> Terms:
        terms: Terms = {}
        for weight, texts in sorted(fields, key=lambda item: item[0]):
            for text in texts:
                terms |= dict.fromkeys(self.line(text).terms, weight)
        return terms


def _parts(graphs: Collection[Graph]) -> set[str]:
    """The graphs that are found through their callers, because they assume the callers' checks.

    One with no symptoms is listed itself only if it is the way into a topic.
    """
    offered = {topic for graph in graphs if graph.symptoms for topic in graph.covers}
    above: dict[str, set[str]] = {}
    for graph in graphs:
        for name in _calls(graph):
            above.setdefault(name, set(offered)).update(graph.covers)
    return {g.id for g in graphs if g.id in above and not g.symptoms and above[g.id] >= set(g.covers)}


def _alarm_url(text: str) -> str:
    return f"/alarms?text={quote(text.strip())}"


def _calls(graph: Graph) -> list[str]:
    return list(dict.fromkeys(node.graph for node in graph.nodes.values() if isinstance(node, Call)))


def _causes(graph: Graph) -> list[str]:
    return [node.text for node in graph.nodes.values() if isinstance(node, Cause)]


def _fields(graph: Graph) -> list[tuple[float, list[str]]]:
    nodes = graph.nodes.values()
    answers = [answer.text for node in nodes if isinstance(node, Ask) for answer in node.answers.values()]
    mentions = " | ".join([*(node.text for node in nodes), *answers])
    return [(TITLE, [graph.title]), (KEYWORD, graph.keywords), (CAUSE, _causes(graph)), (MENTION, [mentions])]


_building = threading.Lock()
_built = lru_cache(maxsize=8)(Finder)  # a station with graphs of its own has its own library


def finder(library: Library) -> Finder:
    """Built on first use, so that it adds nothing to start-up."""
    with _building:
        return _built(library)
