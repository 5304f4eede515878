"""The list of drafts and local versions, and the ways to begin a draft."""

from typing import Annotated, Any
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import Response
from sqlalchemy import select

from app.accounts.access import Me, signed_in, supervisors
from app.authoring import drafts, editing, exchange, remarks
from app.authoring.models import DRAFT_STATES, Drawing
from app.authoring.shelf import Edition
from app.authoring.site import Current
from app.db import Database
from app.diagnosis.charts import graph_in
from app.errors import BadInput, NotFound
from app.graphs.schema import Graph
from app.reference.files import MOST_BYTES, ContentError, parse, version_of
from app.reference.terms import railway_of
from app.reference.text import one_line
from app.web.forms import Field
from app.web.render import download, redirect, render, templates
from app.web.state import Db, Lib, Whole

router = APIRouter(include_in_schema=False)
templates.globals.update(DRAFT_STATES=DRAFT_STATES)

Page = Annotated[UUID, Form()]


@router.get("/editor")
@signed_in
def show_desk(request: Request, db: Db, edition: Current, me: Me) -> Response:
    with db.read() as session:
        mine = [row for row in drafts.listed(session, "draft") if row.author_id == me.id]
        past = drafts.listed(session, "replaced", "withdrawn", most=100)
        answered = remarks.listed(session, closed=True)
    return render(
        request, "authoring/desk.html", mine=mine, past=past, answered=answered, **_waiting(db, edition)
    )


@router.get("/editor/waiting")
@supervisors
def show_waiting(request: Request, db: Db, edition: Current) -> Response:
    return render(request, "authoring/_waiting.html", **_waiting(db, edition))


@router.post("/editor/copy")
@signed_in
def copy_graph(request: Request, db: Db, library: Whole, me: Me, page: Page, graph: Field = "") -> Response:
    if not graph:
        raise BadInput("Выберите алгоритм.")
    base = graph_in(library.book, graph)
    station = base.approval and base.approval.station
    with db.write() as session:
        drafts.begin(
            session, me, draft_id := uuid5(page, graph), editing.working_copy(base), base, station or ""
        )
    return redirect(request, f"/editor/{draft_id}")


@router.post("/editor/new")
@signed_in
def new_graph(
    request: Request, db: Db, library: Lib, me: Me, page: Page, title: Field = "", family: Field = ""
) -> Response:
    if not one_line(title) or family not in library.families:
        raise BadInput("Назовите отказ и выберите вид устройств.")
    draft_id = uuid5(page, version_of([one_line(title), family]))
    graph = editing.new_graph(f"local-{draft_id.hex[:8]}", one_line(title), family)
    with db.write() as session:
        drafts.begin(session, me, draft_id, graph, None, "")
    return redirect(request, f"/editor/{draft_id}?node=check")


@router.post("/editor/import")
@signed_in
def import_graph(
    request: Request, db: Db, edition: Current, me: Me, page: Page, file: UploadFile
) -> Response:
    name = one_line((file.filename or "").replace("\\", "/").rpartition("/")[2])[:120] or "Файл"
    try:
        given = parse(file.file.read(MOST_BYTES + 1), name, Graph)
    except ContentError as error:
        return render(request, "authoring/_import.html", 422, findings=error.findings)
    if edition.railway not in ("both", railway_of(given.family)):
        raise BadInput(f"{name}: у метрополитена и магистральных линий разные алгоритмы, и этот не для вас.")
    photos = exchange.photos_of(given)
    with db.read() as session:
        held = set(session.scalars(select(Drawing.id).where(Drawing.id.in_(photos))))
    graph, draft_id = exchange.received(given, held), uuid5(page, given.version)
    base = edition.whole("").book.graphs.get(graph.id)
    with db.write() as session:
        drafts.begin(session, me, draft_id, graph, base, "")
    notes = {"photos": photos - held, "station": given.approval and given.approval.station}
    return redirect(request, f"/editor/{draft_id}?" + "&".join(f"dropped={n}" for n in notes if notes[n]))


@router.get("/graphs/{graph_id}/export")
@signed_in
def export_graph(library: Whole, graph_id: str) -> Response:
    return as_file(graph_in(library.book, graph_id))


@router.get("/drawings/{drawing_id}")
@signed_in
def show_drawing(db: Db, drawing_id: str, small: bool = False) -> Response:
    with db.read() as session:
        if not (drawing := session.get(Drawing, drawing_id)):
            raise NotFound("Такого фото нет.")
        return Response(drawing.thumbnail if small else drawing.content, media_type="image/jpeg")


def as_file(graph: Graph) -> Response:
    return download(exchange.as_yaml(graph), f"{graph.id if graph.id.isascii() else graph.version}.yaml")


def _waiting(db: Database, edition: Edition) -> dict[str, Any]:
    with db.read() as session:
        submitted, published = drafts.listed(session, "submitted"), drafts.listed(session, "published")
        open_remarks = remarks.listed(session, closed=False)
    return {
        "submitted": submitted,
        "published": published,
        "remarks": open_remarks,
        "overtaken": [row for row in published if drafts.overtaken(edition, row)],
        "suspended": [row for row in published if drafts.suspended(edition, row)],
    }
