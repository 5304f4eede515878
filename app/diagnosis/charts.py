"""The list of graphs, and each one's flowchart, with a run's path on it or without."""

import threading
from typing import Any
from uuid import UUID

from fastapi import APIRouter, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in
from app.content import Library
from app.diagnosis import runs
from app.errors import NotFound
from app.graphs.book import Book, Ref
from app.graphs.flowchart import LINE, branch_label, flowchart, node_title
from app.graphs.schema import Graph
from app.graphs.walker import Walk
from app.reference.files import version_of
from app.station.verify import Summary, entry_graphs
from app.web.render import render, templates
from app.web.state import Db, Whole

router = APIRouter(include_in_schema=False)
templates.globals.update(node_title=node_title, branch_label=branch_label, LINE=LINE)

_verifying = threading.Lock()
_verified: dict[str, dict[str, Summary]] = {}  # by the versions of a circuit's graphs; a few numbers each


def graph_in(book: Book, graph_id: str) -> Graph:
    if graph_id not in book.graphs:
        raise NotFound(f"Алгоритма «{graph_id}» нет.")
    return book.graphs[graph_id]


@router.get("/graphs")
@signed_in
def list_graphs(request: Request) -> Response:
    return render(request, "diagnosis/graphs.html")


@router.get("/graphs/{graph_id}")
@signed_in
def show_graph(request: Request, library: Whole, graph_id: str) -> Response:
    values: dict[str, Any] = {"state": None, "taken": set(), "current": set(), "visited": []}
    return _chart(request, library.book, graph_id, library=library, **values)


@router.get("/graphs/{graph_id}/verification")
@signed_in
def show_verification(request: Request, library: Whole, graph_id: str) -> Response:
    graph = graph_in(library.book, graph_id)
    with _verifying:
        summary = _summaries(library, graph.circuit).get(graph.id) if graph.circuit else None
    return render(request, "diagnosis/_verification.html", graph=graph, summary=summary)


@router.get("/runs/{run_id}/chart")
@signed_in
def show_path(request: Request, db: Db, me: Me, run_id: UUID, graph: str | None = None) -> Response:
    with db.read() as session:
        state = runs.load(session, run_id, None)
        # A real run's trail is in the log for all to read; practice is one's own.
        if state.run.mode != "real":
            state = runs.readable(session, me, run_id, None)
    walk = state.walk
    current = {walk.position.at, *walk.position.calls}
    positions = [*(passed.position for passed in walk.path), walk.position]
    visited = [ref.graph for position in positions for ref in (*position.calls, position.at)]
    values = {"taken": _taken(walk), "current": current, "visited": list(dict.fromkeys(visited))}
    return _chart(request, walk.book, graph or walk.position.at.graph, state=state, **values)


def _taken(walk: Walk) -> set[tuple[Ref, str]]:
    """Each node on the way here, with the branch that left it."""
    calls = {call for passed in walk.path for call in passed.position.calls} - set(walk.position.calls)
    return {(passed.step.ref, passed.option) for passed in walk.path} | {(call, "returned") for call in calls}


def _chart(request: Request, book: Book, graph_id: str, **values: Any) -> Response:
    graph = graph_in(book, graph_id)
    return render(
        request, "diagnosis/chart.html", book=book, graph=graph, chart=flowchart(book, graph), **values
    )


def _summaries(library: Library, circuit: str) -> dict[str, Summary]:
    book = library.book
    needed = [book.needed_by(entry).version for entry in entry_graphs(book, circuit)]
    key = version_of([library.circuits[circuit].document(), needed])
    if key not in _verified:
        _verified[key] = {summary.id: summary for summary in library.verify(only=[circuit]).graphs}
    return _verified[key]
