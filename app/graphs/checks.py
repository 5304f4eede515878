"""Static checks of each graph's shape. The safety rules are in safety.py."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from app.graphs.book import Book
from app.graphs.safety import check_safety
from app.graphs.schema import CANNOT, RETURN, Act, Call, Cause, Escalate, Graph, Measure, Node
from app.reference.files import Finding
from app.reference.terms import railway_of


def check_book(
    book: Book, families: Collection[str], places: Collection[str], only: Collection[str] | None = None
) -> list[tuple[str, Finding]]:
    """Every finding, with the id of its graph. `only` names the graphs to start from."""
    calls, entered = _calls(book), _entered(book)
    chosen = [graph for graph in book.graphs.values() if only is None or graph.id in only]
    needed = _reach([graph.id for graph in chosen], calls)
    broken = {
        graph.id: [*_references(graph, book), *_recursion(graph, calls)]
        for graph in book.graphs.values()
        if graph.id in needed
    }
    found = [(name, finding) for name, findings in broken.items() for finding in findings]
    for graph in chosen:
        shape = (*_unreachable(graph, entered.get(graph.id, [])), *_traps(graph))
        words = (*_sources(graph), *_terms(graph, families, places), *_railways(graph, book))
        found += [(graph.id, finding) for finding in (*shape, *words)]
    for graph in chosen:
        if not any(broken.get(name) for name in _reach([graph.id], calls)):
            found += check_safety(book, graph)
    return list(dict.fromkeys(found))


def with_callers(book: Book, graph_ids: Iterable[str]) -> set[str]:
    """These graphs, and all from which a run can come into them."""
    callers: dict[str, list[str]] = {}
    for name, called in _calls(book).items():
        for each in called:
            callers.setdefault(each, []).append(name)
    return _reach(graph_ids, callers)


def _reach(starts: Iterable[str], edges: Mapping[str, Iterable[str]]) -> set[str]:
    seen = set(starts)
    queue = list(seen)
    for name in queue:
        new = set(edges.get(name, ())) - seen
        seen |= new
        queue += new
    return seen


def _calls(book: Book) -> dict[str, list[str]]:
    return {
        graph.id: [node.graph for node in graph.nodes.values() if isinstance(node, Call)]
        for graph in book.graphs.values()
    }


def _entered(book: Book) -> dict[str, list[str]]:
    """By graph, the nodes that calls name."""
    found: dict[str, list[str]] = {}
    for graph in book.graphs.values():
        for node in graph.nodes.values():
            if isinstance(node, Call) and node.at:
                found.setdefault(node.graph, []).append(node.at)
    return found


def _references(graph: Graph, book: Book) -> Iterator[Finding]:
    fix = "Исправьте имя или добавьте узел"
    if RETURN in graph.nodes:
        yield Finding("reserved", RETURN, "это имя означает выход из графа", "Переименуйте узел")
    for start in [graph.start, *(entry.start for entry in graph.entries)]:
        if start not in graph.nodes:
            yield Finding("dangling", "start", f"начального узла «{start}» нет", fix)
    for name, node in graph.nodes.items():
        for option, target in node.branches().items():
            if target != RETURN and target not in graph.nodes:
                yield Finding("dangling", name, f"ветвь {option} ведёт в несуществующий узел «{target}»", fix)
        if isinstance(node, Call):
            if node.graph not in book.graphs:
                yield Finding("dangling", name, f"графа «{node.graph}» нет", "Исправьте поле graph")
            elif node.at and node.at not in book.graphs[node.graph].nodes:
                yield Finding("dangling", name, f"в графе «{node.graph}» нет узла «{node.at}»", fix)
        if isinstance(node, Measure):
            yield from _outcomes(name, node, book)
        for change in _changes_named(node):
            if change not in graph.changes:
                yield Finding("dangling", name, f"изменение «{change}» не описано", "Добавьте его в changes")


def _changes_named(node: Node) -> list[str]:
    makes = node.makes if isinstance(node, Act) else None
    undoes = node.undoes if isinstance(node, Act | Cause) else None
    return [change for change in (makes, undoes) if change]


def _outcomes(name: str, node: Measure, book: Book) -> Iterator[Finding]:
    if node.norm not in book.norms:
        yield Finding("unknown-norm", name, f"нормы «{node.norm}» нет", "Исправьте имя или добавьте норму")
        return
    possible, given = set(book.norms[node.norm].outcomes), node.branches().keys() - {CANNOT}
    for outcome in sorted(possible - given):
        yield Finding("no-branch", name, f"у исхода {outcome} нет ветви", f"Добавьте поле {outcome}")
    for extra in sorted(given - possible):
        yield Finding("dead-branch", name, f"норма не даёт исхода {extra}", f"Уберите поле {extra}")


def _recursion(graph: Graph, calls: Mapping[str, Iterable[str]]) -> Iterator[Finding]:
    for name, node in graph.nodes.items():
        if isinstance(node, Call) and graph.id in _reach([node.graph], calls):
            problem = f"вызов «{node.graph}» приводит обратно в этот граф"
            yield Finding("recursion", name, problem, "Вынесите общую часть в отдельный граф")


def _unreachable(graph: Graph, entered: list[str]) -> Iterator[Finding]:
    starts = [graph.start, *(entry.start for entry in graph.entries), *entered]
    reached = _reach(starts, {name: node.branches().values() for name, node in graph.nodes.items()})
    for name in graph.nodes:
        if name not in reached:
            yield Finding("unreachable", name, "к узлу не ведёт ни один путь", "Подключите или удалите его")


def _traps(graph: Graph) -> Iterator[Finding]:
    # Giving up is always possible, so «не могу проверить» does not count as a way out.
    before: dict[str, list[str]] = {}
    for name, node in graph.nodes.items():
        for option, target in node.branches().items():
            if option not in (CANNOT, "refused"):
                before.setdefault(target, []).append(name)
    exits = [name for name, node in graph.nodes.items() if isinstance(node, Cause | Escalate)]
    free = _reach([*exits, *(before.keys() - graph.nodes.keys())], before)
    for name in graph.nodes:
        if name not in free:
            remedy = "Добавьте ветвь к причине, эскалации или return"
            yield Finding("no-way-out", name, "отсюда можно только ходить по кругу", remedy)


def _sources(graph: Graph) -> Iterator[Finding]:
    if graph.provenance == "textbook" and not graph.book:
        yield Finding("no-source", "book", "не назван источник", "Укажите его название в поле book")
    for name, node in graph.steps.items():
        sourced = node.source or node.reconstructed or isinstance(node, Call)
        if graph.provenance in ("manual", "textbook") and not sourced:
            remedy = "Укажите раздел в source или пометьте шаг reconstructed: true"
            yield Finding("no-source", name, "у шага нет источника", remedy)
        if isinstance(node, Cause) and not node.retest:
            remedy = "Заполните retest у причины или у графа"
            yield Finding("no-retest", name, "не сказано, как проверить ремонт", remedy)


def _terms(graph: Graph, families: Collection[str], places: Collection[str]) -> Iterator[Finding]:
    if graph.family not in families:
        remedy = f"Выберите из: {', '.join(families)}"
        yield Finding("unknown-family", "family", f"семейства «{graph.family}» нет", remedy)
    for name, node in graph.steps.items():
        if node.place and node.place not in places:
            remedy = f"Выберите из: {', '.join(places)}"
            yield Finding("unknown-place", name, f"места «{node.place}» нет", remedy)


def _railways(graph: Graph, book: Book) -> Iterator[Finding]:
    own = railway_of(graph.family)
    whose = "метрополитена" if own == "main" else "магистральных линий"
    for name, node in graph.nodes.items():
        if isinstance(node, Measure) and node.norm in book.norms and railway_of(node.norm) != own:
            yield Finding("other-railway", name, f"«{node.norm}» — норма {whose}", "Возьмите свою норму")
        called = book.graphs.get(node.graph) if isinstance(node, Call) else None
        if called and railway_of(called.family) != own:
            yield Finding("other-railway", name, f"«{called.id}» — алгоритм {whose}", "Вызовите свой")
