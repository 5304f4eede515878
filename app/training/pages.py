"""Choosing a task, and working it."""

from typing import Annotated, Any, Literal
from uuid import UUID

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in
from app.circuits.kinds import KINDS
from app.content import Library
from app.db import Database
from app.diagnosis.step_form import STEP_ERRORS, Submitted, step_page
from app.errors import BadInput, Conflict
from app.training import evidence, exams, practice, results, task, touches
from app.training.circuit_view import AMMETER_TOP, circuit_view
from app.training.conduct import PERMITS
from app.training.hints import how
from app.training.journal import ROUTE_COMMANDS
from app.training.models import MODES, Exam
from app.training.panel_view import panel_view
from app.training.practice import Practice
from app.web.render import is_htmx, redirect, render, templates
from app.web.state import Db, Lib

router = APIRouter(prefix="/practice", include_in_schema=False)
templates.globals.update(KINDS=KINDS, METER_MODES=evidence.MODES, AMMETER_TOP=AMMETER_TOP, PERMITS=PERMITS)
templates.globals.update(PRACTICE_MODES=MODES, ROUTE_COMMANDS=ROUTE_COMMANDS, WAITS=touches.WAITS, zip=zip)


@router.get("")
@signed_in
def lobby(request: Request, db: Db, library: Lib, me: Me, topic: str = task.ANY) -> Response:
    return _lobby(request, db, library, me, topic=topic)


@router.post("")
@signed_in
def start(
    request: Request,
    db: Db,
    library: Lib,
    me: Me,
    page: Annotated[UUID, Form()],
    seed: Annotated[str, Form()] = "",
    topic: Annotated[str, Form()] = "point-2-wire",
    mode: Annotated[Literal["guided", "free", "exam"], Form()] = "guided",
) -> Response:
    """For an exam, `page` is its id."""
    with db.read() as session:
        is_exam = session.get(Exam, page) is not None or mode == "exam"
        exam = exams.own(session, me, page) if is_exam else None
    try:
        number = exam.seed if exam else task.read_seed(seed)
        circuit = task.choose_topic(library, exam.circuit if exam else topic, number)
    except BadInput as error:
        return _lobby(request, db, library, me, 422, error=str(error), seed=seed, topic=topic, mode=mode)
    practice.start(db, library, me, page, task.draw(library, circuit, number), "exam" if exam else mode)
    return redirect(request, f"/practice/{page}")


@router.get("/dangerous")
@signed_in
def dangerous(request: Request, library: Lib) -> Response:
    return render(request, "training/dangerous.html", circuits=task.topics(library).values())


@router.get("/{run_id}")
@signed_in
def show(request: Request, db: Db, library: Lib, me: Me, run_id: UUID) -> Response:
    with db.read() as session:
        if ended := practice.ended(session, me, run_id):
            return render(request, "training/debrief.html", scenario=ended[0], debrief=ended[1])
    current = practice.load(db, library, me, run_id)
    return step_page(request, current.state, **_shown(current, library))


@router.post("/{run_id}")
@signed_in
def answer(request: Request, db: Db, library: Lib, me: Me, run_id: UUID, form: Submitted) -> Response:
    current, error = practice.load(db, library, me, run_id), None
    if current.scenario.ended_at:
        return redirect(request, current.state.url)
    current.world  # noqa: B018  rebuilt here, outside the transaction
    try:
        with db.write(only=run_id) as session:
            current.record(session, form.entry())
    except STEP_ERRORS as refusal:
        error = refusal
    current = practice.load(db, library, me, run_id)
    if current.state.walk.ending in ("fixed", "abandoned") and current.guided:
        current.finish(db, library)
        return redirect(request, current.state.url)
    return step_page(request, current.state, form, error, **_shown(current, library))


@router.post("/{run_id}/bench")
@signed_in
def work_bench(
    request: Request, db: Db, library: Lib, me: Me, run_id: UUID, touch: Annotated[touches.Touch, Form()]
) -> Response:
    current = practice.load(db, library, me, run_id)
    if current.scenario.ended_at:
        raise Conflict(practice.ENDED)
    touches.apply(current, touch, library.distances)
    if touch.finish or (touch.report and current.world.actions[-1]["report"]):
        current.finish(db, library)
        return redirect(request, current.state.url)
    with db.write(only=run_id) as session:
        current.save(session)
    if not is_htmx(request):
        return redirect(request, current.state.url)
    part = "_task" if touch.permit or touch.hint or touch.report else "_bench"
    values = _shown(current, library) | {"repaired": touch.repair, "controls_open": touch.control}
    return render(request, f"training/{part}.html", 200, state=current.state, **values)


def _shown(current: Practice, library: Library) -> dict[str, Any]:
    """Nothing that names the fault or the seed goes to a template before the end."""
    world, desk = current.world, current.desk
    told = next((action for action in reversed(world.actions) if {"hint", "report"} & action.keys()), {})
    return {
        "mode": current.scenario.mode,
        "desk": desk,
        "layout": world.task.layout,
        "bench": circuit_view(world, desk, library.distances) if desk.open else None,
        "panel": None if desk.open else panel_view(world.station),
        "permits": {action["permit"] for action in world.actions if "permit" in action},
        "told": told,
        "how": how(current.state.walk.step, world.guide) if current.guided else "",
        "repaired": None,
        "controls_open": None,
    }


def _lobby(
    request: Request, db: Database, library: Library, me: Me, status: int = 200, **typed: Any
) -> Response:
    with db.read() as session:
        return render(
            request,
            "training/lobby.html",
            status,
            topics=task.topics(library).values(),
            unfinished=results.unfinished(session, me),
            exams=exams.waiting(session, me.id),
            recent=results.attempts(session, me.id, limit=10),
            **{"seed": "", "mode": "guided"} | typed,
        )
