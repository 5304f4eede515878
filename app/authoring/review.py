"""What a draft changes and how it does on the model; submitting, approving and withdrawing it."""

from typing import Annotated, Any, Literal
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in, supervisors
from app.authoring import drafts, editing, learning, wording
from app.authoring.differences import differences
from app.authoring.drafts import Draft
from app.authoring.pages import Page
from app.authoring.site import Current
from app.db import Database, now
from app.diagnosis import pins
from app.errors import BadInput
from app.graphs.flowchart import flowchart
from app.graphs.schema import Graph
from app.reference.text import clean
from app.web.forms import Field
from app.web.render import redirect, render
from app.web.state import Db, Zone

router = APIRouter(prefix="/editor/{draft_id:uuid}", include_in_schema=False)


@router.get("/review")
@signed_in
def show_review(request: Request, db: Db, edition: Current, draft_id: UUID) -> Response:
    draft = drafts.load(db, edition, draft_id)
    book, graph = draft.library.book, draft.graph
    suspended = wording.problems(edition.built_in.book, book, graph.id, drafts.suspended(edition, draft.row))
    values = {"suspended": suspended, "upgrade": _upgrade(db, draft), "chart": flowchart(book, graph)}
    return render(request, "authoring/review.html", 200, draft=draft, **values)


@router.get("/trial")
@signed_in
def show_trial(request: Request, db: Db, edition: Current, draft_id: UUID, decide: bool = False) -> Response:
    """The approver's buttons come with it, so nobody approves what they were not shown."""
    draft = drafts.load(db, edition, draft_id)
    trials = draft.trials() if draft.walkable else []
    values = {"trials": trials, "token": draft.token(trials), "decide": decide}
    return render(request, "authoring/_trial.html", 200, draft=draft, **values)


@router.get("/advice")
@signed_in
def show_advice(request: Request, db: Db, edition: Current, draft_id: UUID) -> Response:
    draft, advice = drafts.load(db, edition, draft_id), []
    for circuit, entry in draft.entries if draft.walkable else ():
        book = draft.library.book.needed_by(entry)
        with db.read() as session:
            confirmed = learning.history(session, edition.built_in.book, book, draft.row.station_key)
        advice.append(learning.advise(draft.library, book, circuit, entry, confirmed))
    return render(request, "authoring/_advice.html", draft=draft, advice=[each for each in advice if each])


@router.post("/submit")
@signed_in
def submit(
    request: Request, db: Db, edition: Current, me: Me, draft_id: UUID, reason: Field = ""
) -> Response:
    drafts.submit(db, me, drafts.load(db, edition, draft_id), clean(reason))
    return redirect(request, f"/editor/{draft_id}/review")


@router.post("/recall")
@signed_in
def recall(request: Request, db: Db, me: Me, draft_id: UUID) -> Response:
    with db.write() as session:
        drafts.recall(me, drafts.get(session, draft_id))
    return redirect(request, f"/editor/{draft_id}")


@router.post("/discard")
@signed_in
def discard(request: Request, db: Db, me: Me, draft_id: UUID) -> Response:
    with db.write() as session:
        session.delete(drafts.editable(drafts.get(session, draft_id), me))
    return redirect(request, "/editor")


@router.post("/copy")
@signed_in
def copy_version(request: Request, db: Db, edition: Current, me: Me, draft_id: UUID, page: Page) -> Response:
    source = drafts.load(db, edition, draft_id)
    graph, base = editing.working_copy(source.graph), source.in_force.book.graphs.get(source.graph.id)
    with db.write() as session:
        drafts.begin(session, me, copy_id := uuid5(page, "copy"), graph, base, source.row.station)
    return redirect(request, f"/editor/{copy_id}")


@router.post("/review")
@supervisors
def decide(
    request: Request,
    db: Db,
    edition: Current,
    zone: Zone,
    me: Me,
    draft_id: UUID,
    decision: Annotated[Literal["approve", "return", "withdraw", "keep"], Form()],
    seen: Field = "",
    verdict: Field = "",
    accept_missed: Annotated[bool, Form()] = False,
) -> Response:
    draft = drafts.load(db, edition, draft_id)
    if decision == "approve":
        drafts.approve(db, me, draft, seen, now().astimezone(zone).date(), accept_missed=accept_missed)
        return redirect(request, f"{draft.row.url}/review")
    with db.write() as session:
        if decision == "return":
            drafts.send_back(session, me, draft, clean(verdict))
        elif decision == "withdraw":
            drafts.withdraw(session, me, drafts.get(session, draft_id), clean(verdict))
        elif draft.row.state == "published":
            drafts.acknowledge(session, edition, drafts.get(session, draft_id))
        else:
            raise BadInput("Эта версия не действует.")
    return redirect(request, "/editor")


def _upgrade(db: Database, draft: Draft) -> dict[str, Any] | None:
    """What an upgrade did to the built-in graph under a published one."""
    if not drafts.overtaken(draft.edition, draft.row):
        return None
    with db.read() as session:
        before = pins.pinned(session, draft.row.built_in, Graph) if draft.row.built_in else None
    built_in = draft.edition.built_in
    after = built_in.book.graphs.get(draft.graph.id)
    return {"gone": not after, "differences": differences(built_in, before, after) if after else []}
