"""Loading and checking a folder of content: graphs, circuits, forms and reference lists."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Protocol, TypeVar

from app.circuits.schema import Circuit
from app.graphs.book import Book
from app.graphs.checks import check_book
from app.graphs.schema import Graph
from app.reference.abbreviations import Abbreviation, merged
from app.reference.alarms import Alarm
from app.reference.files import ContentError, Finding, located, read
from app.reference.forms import GENERAL, Form
from app.reference.norms import Norm
from app.reference.terms import DeviceKind, Family, Place, SearchTables, Topic, railway_of
from app.resources import ALGORITHMS
from app.station.checks import check_against_circuit, check_circuit
from app.station.layout import Layout
from app.station.verify import Each, Report, verify


class _HasId(Protocol):
    @property
    def id(self) -> str: ...


S = TypeVar("S")
T = TypeVar("T", bound=_HasId)


@dataclass(frozen=True, eq=False)
class Library:
    book: Book
    # The names of the stations that have graphs of their own, and of the one whose graphs are in the book.
    local_stations: tuple[str, ...] = field(default=(), kw_only=True)
    local_station: str = field(default="", kw_only=True)
    circuits: dict[str, Circuit]
    families: dict[str, Family]
    places: dict[str, Place]
    kinds: dict[str, DeviceKind]
    forms: dict[str, Form]
    alarms: dict[str, Alarm]
    topics: dict[str, Topic]
    abbreviations: list[Abbreviation]
    search_tables: SearchTables
    station: Layout

    @property
    def distances(self) -> dict[str, float]:
        return {place.id: place.minutes for place in self.places.values()}

    def verify(
        self, seed: int = 0, *, best_tree: bool = True, only: Collection[str] = (), each: Each = map
    ) -> Report:
        """`only` names circuits."""
        circuits = {name: circuit for name, circuit in self.circuits.items() if not only or name in only}
        return verify(self.book, circuits, self.distances, seed, best_tree=best_tree, each=each)


@cache
def built_in() -> Library:
    """Not checked again at each start: the tests check what is shipped."""
    return load(ALGORITHMS, checked=False)


def circuits() -> dict[str, Circuit]:
    """The built-in circuits alone, which is much quicker than the whole library."""
    return {
        circuit.id: circuit for circuit in (read(p, Circuit) for p in _yaml_files(ALGORITHMS / "circuits"))
    }


def load(folder: Path, *, checked: bool = True) -> Library:
    """Load a folder, or raise ContentError with all that is wrong in it.

    A folder laid out like algorithms/ stands alone, except that it borrows the circuits, forms and
    reference files that it lacks. Any other folder, or a single file, is graphs laid over the built-in ones.
    """
    loader = _Loader()
    whole = (folder / "graphs").is_dir()
    own = _yaml_files(folder / "graphs" if whole else folder)
    if not own:
        raise ContentError(Finding("empty", "", "файлов .yaml здесь нет", "Проверьте путь", str(folder)))

    def part(name: str) -> list[Path]:
        return _yaml_files(folder / name if whole and (folder / name).exists() else ALGORITHMS / name)

    graphs = {} if whole else loader.each(_yaml_files(ALGORITHMS / "graphs"), Graph)
    graphs |= loader.each(own, Graph)
    library = Library(
        Book(
            dict(sorted(graphs.items(), key=lambda item: (item[1].order, item[0]))),
            loader.listed(part("reference/norms"), list[Norm]),
        ).with_graphs(graphs.values()),
        loader.each(part("circuits"), Circuit),
        loader.listed(part("reference/families.yaml"), list[Family]),
        loader.listed(part("reference/places.yaml"), list[Place]),
        loader.listed(part("reference/device-kinds.yaml"), list[DeviceKind]),
        dict(sorted(loader.each(part("forms"), Form).items(), key=lambda item: item[1].order)),
        loader.listed(part("reference/alarms.yaml"), list[Alarm]),
        topics=loader.listed(part("reference/topics.yaml"), list[Topic]),
        abbreviations=merged(loader.abbreviations(part("reference/abbreviations"))),
        search_tables=read(part("reference/search.yaml")[0], SearchTables),
        station=read(part("station.yaml")[0], Layout),
    )
    # A file that did not load would make every reference to it look broken too.
    if checked and not loader.findings:
        entered, found = entered_by_alarms(library)
        found += check_book(entered, library.families, library.places)
        benches = {}
        for circuit in library.circuits.values():
            benches[circuit.id], findings = check_circuit(
                circuit, library.book, library.families, library.places
            )
            loader.findings += [replace(f, file=str(loader.files[Circuit, circuit.id])) for f in findings]
        for graph in graphs.values():
            found += [(graph.id, f) for f in check_against_circuit(graph, library.book, benches)]
            found += [(graph.id, f) for f in check_names(library, graph)]
        loader.findings += [located(f, loader.files[Graph, graph_id]) for graph_id, f in found]
        loader.findings += [located(f, loader.files[key]) for key, f in _unknown_names(library)]
        loader.findings += loader.strange_families(library.families)
    if loader.findings:
        raise ContentError(*loader.findings)
    return library


def entered_by_alarms(library: Library) -> tuple[Book, list[tuple[str, Finding]]]:
    """The book with each alarm's node as one more symptom, since a run may start there."""
    graphs, found = dict(library.book.graphs), []
    for graph in library.book.graphs.values():
        nodes = {node for alarm in library.alarms.values() if alarm.graph == graph.id for node in alarm.nodes}
        if graph.provenance == "local":
            nodes &= graph.nodes.keys()  # with its node gone, an alarm leads to the start
        if nodes:
            problem, remedy = "к этому узлу ведёт аларм, а узла нет", "Исправьте alarms.yaml"
            found += [(graph.id, Finding("dangling", n, problem, remedy)) for n in nodes - graph.nodes.keys()]
            document = graph.document()
            more = [{"text": node, "start": node} for node in sorted(nodes & graph.nodes.keys())]
            graphs[graph.id] = Graph.model_validate(
                document | {"symptoms": document.get("symptoms", []) + more}
            )
    return Book(graphs, library.book.norms), found


def check_names(library: Library, graph: Graph) -> Iterator[Finding]:
    """The topics and forms that a graph names."""
    for name in sorted(set(graph.covers) - library.topics.keys()):
        yield Finding("unknown-topic", "covers", f"«{name}» нигде не описано", "Исправьте имя")
    uses = [("forms", [GENERAL, *graph.forms]), *((at, node.forms) for at, node in graph.nodes.items())]
    for at, name in ((at, name) for at, names in uses for name in names):
        if name not in library.forms:
            yield Finding("unknown-form", at, f"«{name}» нигде не описано", "Исправьте имя")
        elif not suits(library.forms[name], [railway_of(graph.family)]):
            problem = f"перечень «{name}» оценивает по чужим нормам: у метрополитена они свои"
            yield Finding("other-railway", at, problem, "Уберите его")


def suits(form: Form, railways: Collection[str]) -> bool:
    return all(railway_of(each.norm) in railways for each in form.fields if each.norm)


def _unknown_names(library: Library) -> Iterator[tuple[tuple[type, str], Finding]]:
    """Names of forms, norms and families that one kind of file uses and another should define."""
    uses: list[tuple[tuple[type, str], str, str, Iterable[str]]] = []
    for form in library.forms.values():
        uses += [((Form, form.id), each.id, "norm", [each.norm]) for each in form.fields if each.norm]
    for kind in library.kinds.values():
        named = (("form", kind.forms), ("norm", kind.norms), ("family", kind.families))
        uses += [((DeviceKind, kind.id), kind.id, what, names) for what, names in named]
    defined = {
        "form": library.forms.keys(),
        "norm": library.book.norms.keys(),
        "family": library.families.keys(),
    }
    for file, node, what, names in uses:
        for name in sorted(set(names) - defined[what]):
            yield file, Finding(f"unknown-{what}", node, f"«{name}» нигде не описано", "Исправьте имя")


def _yaml_files(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    return sorted(file for file in path.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))


class _Loader:
    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self.files: dict[tuple[type, str], Path] = {}
        self._abbreviations: list[tuple[Path, Abbreviation]] = []

    def each(self, paths: list[Path], shape: type[T]) -> dict[str, T]:
        return self._by_id((path, item) for path in paths for item in self._read(path, shape))

    def listed(self, paths: list[Path], shape: type[list[T]]) -> dict[str, T]:
        return self._by_id((p, item) for p in paths for items in self._read(p, shape) for item in items)

    def abbreviations(self, paths: list[Path]) -> list[Abbreviation]:
        """They have no ids: the same letters may stand in several files."""
        self._abbreviations = [
            (p, a) for p in paths for items in self._read(p, list[Abbreviation]) for a in items
        ]
        return [item for _, item in self._abbreviations]

    def strange_families(self, families: Iterable[str]) -> Iterator[Finding]:
        for path, item in self._abbreviations:
            for name in sorted(set(item.families) - set(families)):
                yield Finding(
                    "unknown-family", item.short, f"«{name}» нигде не описано", "Исправьте имя", str(path)
                )

    def _read(self, path: Path, shape: type[S]) -> list[S]:
        try:
            return [read(path, shape)]
        except ContentError as error:
            self.findings += error.findings
            return []

    def _by_id(self, items: Iterable[tuple[Path, T]]) -> dict[str, T]:
        found: dict[str, T] = {}
        for path, item in items:
            if item.id in found:
                problem = f"этот id уже занят в {self.files[type(item), item.id].name}"
                self.findings.append(Finding("duplicate-id", item.id, problem, "Дайте другой", str(path)))
            found[item.id] = item
            self.files[type(item), item.id] = path
        return found
