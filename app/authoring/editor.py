"""The editor: a draft's flowchart, the form of one step, and a walk through it."""

from typing import Annotated, Any
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response
from sqlalchemy import select
from starlette.datastructures import FormData, UploadFile

from app.accounts.access import Me, signed_in
from app.authoring import drafts, editing, wording
from app.authoring.drafts import Draft
from app.authoring.models import Drawing
from app.authoring.pages import as_file
from app.authoring.site import Current
from app.db import Database
from app.diagnosis.runs import entry_point
from app.equipment.models import Station
from app.errors import BadInput, Conflict
from app.graphs.checks import with_callers
from app.graphs.flowchart import KINDS, flowchart
from app.graphs.schema import Call, Gate, Graph
from app.graphs.walker import Walk
from app.incidents.attachments import prepare
from app.lookup.norms import by_family
from app.reference.terms import railway_of
from app.reference.units import UNITS
from app.web.errors import status_of
from app.web.forms import Posted, read_upload
from app.web.render import is_htmx, redirect, render, templates
from app.web.state import Db

router = APIRouter(prefix="/editor/{draft_id:uuid}", include_in_schema=False)
templates.globals.update(
    GRAPH_FIELDS=wording.LABELS, STEP_KINDS=KINDS, BLANK=editing.BLANK, step_name=wording.step_name
)

WHOLE = "@graph"  # in place of a node: the graph's own fields


@router.get("")
@signed_in
def show_editor(
    request: Request,
    db: Db,
    edition: Current,
    me: Me,
    draft_id: UUID,
    dropped: Annotated[list[str], Query(default_factory=list)],
    node: str = "",
) -> Response:
    draft = drafts.load(db, edition, draft_id)
    if draft.row.state != "draft" or draft.row.author_id != me.id:
        return redirect(request, f"{draft.row.url}/review")
    return _page(request, db, draft, node, "_panel" if is_htmx(request) else "editor", dropped=dropped)


@router.post("/edits")
@signed_in
def edit(request: Request, db: Db, edition: Current, me: Me, draft_id: UUID, posted: Posted) -> Response:
    """Saves the form, then opens the step that it added or the one that was tapped meanwhile."""
    draft = drafts.load(db, edition, draft_id)
    drafts.editable(draft.row, me)
    typed = _typed(posted)
    node = typed.get("node", "")
    try:
        if node != WHOLE and node not in draft.graph.nodes and typed.get("action") != "undo":
            raise Conflict("Этого шага в черновике больше нет.")
        if typed.get("revision") != str(draft.row.revision):
            raise Conflict("Черновик изменён в другом окне. Сверьте введённое и сохраните снова.")
        drawing = _drawing(posted)
        graph, added = _edited(draft, node, typed, drawing)
        station = typed.get("station", draft.row.station)
        if station not in ("", draft.row.station, *_stations(db)):
            raise BadInput("Такой станции в реестре нет.")
        with db.write() as session:
            drafts.save(session, me, draft, graph, station)
            if drawing and not session.get(Drawing, drawing.id):
                session.add(drawing)
    except (BadInput, Conflict) as error:
        draft = drafts.load(db, edition, draft_id)
        if node != WHOLE and node not in draft.graph.nodes:
            raise
        return _page(request, db, draft, node, "_saved", status_of(error), error=str(error), typed=typed)
    shown = typed.get("shown") or next(iter(added), node)
    return _page(request, db, drafts.load(db, edition, draft_id), shown, "_saved", saved=True)


@router.get("/walk")
@signed_in
def walk_draft(
    request: Request,
    db: Db,
    edition: Current,
    draft_id: UUID,
    way: Annotated[list[str], Query(default_factory=list, max_length=500)],
    symptom: int | None = None,
) -> Response:
    """The way so far is in the address, so nothing is stored and nothing reaches the log."""
    draft = drafts.load(db, edition, draft_id)
    walk = None
    if draft.walkable:
        book = draft.library.book
        walk = Walk(book, draft.graph.id, entry_point(book, draft.graph.id, symptom).start)
        for number, option in enumerate(way):
            try:
                walk.choose(option)
            except BadInput:  # the draft has changed since
                way = way[:number]
                break
    return render(request, "authoring/walk.html", draft=draft, walk=walk, way=way, symptom=symptom)


@router.get("/export")
@signed_in
def export_draft(db: Db, edition: Current, draft_id: UUID) -> Response:
    return as_file(drafts.load(db, edition, draft_id).graph)


def _typed(posted: FormData) -> dict[str, str]:
    """A checkbox follows a hidden empty field of its name, so that clearing it is sent too."""
    return {
        name: "\n".join(value for value in posted.getlist(name) if isinstance(value, str) and value)
        for name in posted
    }


def _drawing(posted: FormData) -> Drawing | None:
    file: Any = posted.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        return None
    prepared = prepare(read_upload(file), file.filename)  # type: ignore[arg-type]
    if not prepared.thumbnail:
        raise BadInput("К шагу прикладывают снимок JPEG, PNG или WebP, а не PDF.")
    return Drawing(id=prepared.digest[:32], thumbnail=prepared.thumbnail, content=prepared.content)


def _edited(
    draft: Draft, node: str, typed: dict[str, str], drawing: Drawing | None
) -> tuple[Graph, list[str]]:
    action = typed.get("action")
    if action == "undo":
        return Graph.model_validate(draft.row.previous or draft.row.document), []
    change = editing.Edit(draft.graph, draft.library.book)
    if node == WHOLE:
        change.whole(typed)
    elif action == "remove":
        change.remove(node)
    else:
        change.step(node, typed)
        if drawing:
            change.nodes[node]["photo"] = drawing.id
        elif action == "no-photo":
            change.nodes[node].pop("photo", None)
    return change.result(), change.added


def _stations(db: Database) -> list[str]:
    with db.read() as session:
        return list(session.scalars(select(Station.name).order_by(Station.key)))


def _page(
    request: Request, db: Database, draft: Draft, node: str, template: str, status: int = 200, **values: Any
) -> Response:
    graph, book = draft.graph, draft.library.book
    name = node if node in graph.nodes else WHOLE
    values = {"typed": {}, "saved": False, "dropped": []} | values
    values |= {"stations": _stations(db)} if name == WHOLE else _choices(draft)
    if template != "_panel":
        values["chart"] = flowchart(book, graph)
    return render(request, f"authoring/{template}.html", status, draft=draft, book=book, name=name, **values)


def _choices(draft: Draft) -> dict[str, Any]:
    """What a step's form offers: only its own railway's, and the conditions of the graphs around it."""
    graph, book = draft.graph, draft.library.book
    railway, above = railway_of(graph.family), with_callers(book, [graph.id])
    near = [each for each in book.graphs.values() if each.id in above]
    called = {n.graph for each in near for n in each.nodes.values() if isinstance(n, Call)}
    near += [book.graphs[name] for name in called & book.graphs.keys()]
    grants = {n.grants for each in near for n in each.nodes.values() if isinstance(n, Gate)}
    needs = {need for node in graph.nodes.values() for need in node.needs}
    names = wording.conditions(book, graph)
    grouped = by_family(draft.library, sourced=False)
    norms = {title: [n for n in group if railway_of(n.id) == railway] for title, group in grouped.items()}
    return {
        "norms": norms,
        "units": [(name, unit.label) for name, unit in UNITS.items()],
        "changes": [(name, change.title) for name, change in graph.changes.items()],
        "callable": [
            g for g in book.graphs.values() if railway_of(g.family) == railway and g.id not in above
        ],
        "grants": {name: names[name] for name in (*wording.PERMITS, *sorted(grants))},
        "conditions": {name: names.get(name, name) for name in (*sorted(grants | needs), *graph.changes)},
    }
