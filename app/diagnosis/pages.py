"""The pages of a real run: choosing a symptom, and the steps."""

from typing import Annotated
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in
from app.diagnosis import runs, steps
from app.diagnosis.local import library_for
from app.diagnosis.step_form import Submitted, step_page
from app.equipment import register
from app.errors import BadInput, NotFound
from app.incidents import log
from app.web.forms import OptionalId
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)


@router.get("/")
@signed_in
def start_page(
    request: Request,
    db: Db,
    me: Me,
    family: str | None = None,
    q: str = "",
    incident: UUID | None = None,
    device: OptionalId = None,
) -> Response:
    """`family` is empty to choose among all families although the device suggests its own."""
    library = library_for(request, incident, device)
    if family and family not in library.families:
        raise NotFound("Такого вида устройств нет.")
    with db.read() as session:
        joined = log.get(session, incident) if incident else None
        chosen = register.get(session, device) if device else joined.registered if joined else None
        kind = library.kinds.get(chosen.kind) if chosen else None
        families = [family] if family else kind.families if kind and family is None else []
        return render(
            request,
            "diagnosis/start.html",
            unfinished=runs.unfinished(session, me, "real"),
            families=[library.families[name] for name in families],
            graphs=[graph for graph in library.book.graphs.values() if graph.family in families],
            q=q,
            incident=joined,
            device=chosen,
        )


@router.post("/runs")
@signed_in
def start_run(
    request: Request,
    db: Db,
    me: Me,
    page: Annotated[UUID, Form()],
    graph: Annotated[str, Form()],
    symptom: Annotated[int | None, Form()] = None,
    incident: Annotated[UUID | None, Form()] = None,
    device: Annotated[int | None, Form(ge=1, le=2**31)] = None,
    alarm: Annotated[str, Form()] = "",
) -> Response:
    library = library_for(request, incident, device, whole=True)
    entry = (
        runs.alarm_entry(library, graph, alarm) if alarm else runs.entry_point(library.book, graph, symptom)
    )
    run_id = uuid5(page, f"{graph} {alarm or symptom}")  # the same for a second tap on the same button
    with db.write(only=run_id) as session:
        run = None if incident else runs.just_begun(session, me, graph, entry, device)
        if not run:
            chosen = register.get(session, device) if device else None
            run = runs.start(session, library, me, run_id, graph, entry, "real", incident, chosen).run
    return redirect(request, f"/runs/{run.id}")


@router.get("/runs/{run_id}")
@signed_in
def show_step(request: Request, db: Db, me: Me, run_id: UUID) -> Response:
    state = steps.current(db, run_id)
    if state.run.user_id != me.id:
        return redirect(request, f"/incidents/{state.run.incident_id}")
    return step_page(request, state)


@router.post("/runs/{run_id}")
@signed_in
def answer_step(request: Request, db: Db, me: Me, run_id: UUID, form: Submitted) -> Response:
    state, error = steps.take(db, me, run_id, form.entry())
    return step_page(request, state, form, error)


@router.get("/runs/{run_id}/scale")
@signed_in
def preview_reading(
    request: Request,
    db: Db,
    me: Me,
    run_id: UUID,
    node: str,
    reading: str = "",
    low: str = "",
    high: str = "",
) -> Response:
    """The scale with the reading on it, while it is being typed. Records nothing."""
    with db.read() as session:
        state = runs.own(session, me, run_id, None)
    step = state.walk.step
    if step.id != node or not step.norm:
        return Response(status_code=204)
    judgement, limits, hint = None, state.limits, None
    try:
        if reading.strip():
            judgement, limits = state.judge(reading, low, high)
    except BadInput as error:
        hint = str(error)
    values = {"norm": step.norm, "limits": limits, "judgement": judgement, "hint": hint}
    return render(request, "diagnosis/_preview.html", 200, **values)
