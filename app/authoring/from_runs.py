"""What the step page links to: the remark form, the remarks themselves, and the causes with their history."""

from typing import Annotated, Literal
from urllib.parse import quote
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in, supervisors
from app.authoring import drafts, learning, remarks
from app.authoring.pages import Page
from app.authoring.site import Current
from app.diagnosis import runs
from app.diagnosis.charts import graph_in
from app.reference.text import clean, fold
from app.web.forms import Field
from app.web.render import redirect, render
from app.web.state import Db, Whole

router = APIRouter(include_in_schema=False)

Kind = Literal["error", "addition"]


@router.get("/runs/{run_id}/remark")
@signed_in
def ask_remark(
    request: Request,
    db: Db,
    me: Me,
    run_id: UUID,
    events: Annotated[int, Query(ge=0)] = 10**6,
    kind: Kind = "error",
) -> Response:
    with db.read() as session:
        state = remarks.as_it_was(session, runs.readable(session, me, run_id, None).run, events)
    run = state.run
    found = (
        run.incident.cause if kind == "addition" and run.incident and run.incident.cause != run.cause else ""
    )
    return render(request, "authoring/remark_form.html", state=state, kind=kind, found=found)


@router.post("/runs/{run_id}/remark")
@signed_in
def send_remark(
    request: Request,
    db: Db,
    me: Me,
    run_id: UUID,
    page: Page,
    events: Annotated[int, Form(ge=0)],
    kind: Annotated[Kind, Form()],
    text: Field = "",
    remedy: Field = "",
) -> Response:
    with db.write() as session:
        state = remarks.as_it_was(session, runs.readable(session, me, run_id, None).run, events)
        remarks.add(session, me, page, state, kind, clean(text), clean(remedy))
    return redirect(request, f"/remarks/{page}?sent=1")


@router.get("/remarks/{remark_id}")
@signed_in
def show_remark(request: Request, db: Db, remark_id: UUID, sent: bool = False) -> Response:
    with db.read() as session:
        remark = remarks.get(session, remark_id)
        state = remarks.as_it_was(session, remark.run, remark.events)
    graph = state.walk.book.graphs[remarks.subject(state, remark.kind)[0].graph]
    return render(request, "authoring/remark.html", remark=remark, state=state, graph=graph, sent=sent)


@router.post("/remarks/{remark_id}/draft")
@signed_in
def draft_remark(request: Request, db: Db, edition: Current, me: Me, remark_id: UUID, page: Page) -> Response:
    with db.read() as session:
        remark = remarks.get(session, remark_id)
        state = remarks.as_it_was(session, remark.run, remark.events)
    walked = state.walk.book.graphs[remarks.subject(state, remark.kind)[0].graph]
    station = (walked.approval and walked.approval.station) or ""
    book = edition.whole(fold(station)).book
    base = graph_in(book, walked.id)
    graph, node = remarks.drafted(remark, state, base, book)
    with db.write() as session:
        drafts.begin(session, me, draft_id := uuid5(page, "remark"), graph, base, station)
    return redirect(request, f"/editor/{draft_id}?node={quote(node)}")


@router.post("/remarks/{remark_id}/close")
@supervisors
def close_remark(request: Request, db: Db, me: Me, remark_id: UUID, answer: Field = "") -> Response:
    with db.write() as session:
        remark = remarks.get(session, remark_id)
        if not remark.closed_by_id:
            remark.closed_by_id, remark.answer = me.id, clean(answer)
    return redirect(request, "/editor")


@router.get("/runs/{run_id}/causes")
@signed_in
def count_causes(
    request: Request, db: Db, edition: Current, library: Whole, me: Me, run_id: UUID
) -> Response:
    """Asked for when the list comes into view, so a step never waits for the log."""
    with db.read() as session:
        state = runs.readable(session, me, run_id, "real")
        assert state.run.incident
        book, causes = state.walk.book, state.walk.possible_causes()
        names = learning.spellings(edition.built_in.book, book, causes)
        tallies = learning.tallies(session, library, state.run.incident, names)
    texts = dict.fromkeys(book.node(ref).text for ref in causes)
    ranked = sorted(texts, key=lambda text: [-tally.confirmed[text] for tally in tallies])
    return render(request, "authoring/_causes.html", causes=ranked, tallies=tallies)
