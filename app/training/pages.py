import secrets
from typing import Annotated, Any, Literal
from uuid import UUID

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response
from pydantic import BaseModel

from app.accounts.access import Me, signed_in
from app.circuits.kinds import KINDS
from app.circuits.meter import MeterMode
from app.circuits.schema import Side
from app.db import Database
from app.diagnosis import runs
from app.diagnosis.step_form import STEP_ERRORS, Submitted, step_page
from app.errors import BadInput
from app.graphs.schema import Cause
from app.training import desk, practice
from app.web.render import is_htmx, redirect, render, templates
from app.web.state import Db, Lib

router = APIRouter(prefix="/practice", include_in_schema=False)
templates.globals.update(
    KINDS=KINDS, MODES=desk.MODES, AMMETER_TOP=desk.AMMETER_TOP, TRACE_SECONDS=desk.TRACE_SECONDS
)


class Touch(BaseModel):
    """One thing done at the bench."""

    turn: Side | None = None
    sheet: str | None = None
    mode: MeterMode | None = None
    point: str | None = None
    look: str | None = None
    pull: str | None = None
    restore: str | None = None
    repair: Literal["yes"] | None = None


@router.get("")
@signed_in
def lobby(request: Request, db: Db, me: Me) -> Response:
    return _lobby(request, db, me)


@router.post("")
@signed_in
def start(
    request: Request,
    db: Db,
    library: Lib,
    me: Me,
    page: Annotated[UUID, Form()],
    seed: Annotated[str, Form()] = "",
) -> Response:
    text = "".join(seed.split())
    if text and not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= practice.LAST_SEED):
        error = f"Номер задачи — целое число от 1 до {practice.LAST_SEED}."
        return _lobby(request, db, me, 422, error=error, seed=seed)
    with db.write() as session:
        practice.start(
            session, library, me, page, int(text) if text else 1 + secrets.randbelow(practice.LAST_SEED)
        )
    return redirect(request, f"/practice/{page}")


@router.get("/{run_id}")
@signed_in
def show(request: Request, db: Db, me: Me, run_id: UUID) -> Response:
    with db.read() as session:
        current = practice.load(session, me, run_id)
    return step_page(request, current.state, **_shown(current))


@router.post("/{run_id}")
@signed_in
def answer(request: Request, db: Db, me: Me, run_id: UUID, form: Submitted) -> Response:
    error = None
    with db.write() as session:
        current = practice.load(session, me, run_id)
        try:
            current.record(session, form.entry())
        except STEP_ERRORS as refusal:
            error = refusal
    return step_page(request, current.state, form, error, **_shown(current))


@router.post("/{run_id}/bench")
@signed_in
def work_bench(request: Request, db: Db, me: Me, run_id: UUID, touch: Annotated[Touch, Form()]) -> Response:
    with db.write() as session:
        current = practice.load(session, me, run_id)
        _apply(current, touch)
    if not is_htmx(request):
        return redirect(request, current.state.url)
    return render(
        request, "training/_bench.html", state=current.state, repaired=touch.repair, **_shown(current)
    )


def _apply(current: practice.Practice, touch: Touch) -> None:
    circuit = current.bench.circuit
    for name, known in (
        (touch.sheet, circuit.sheets),
        (touch.point, circuit.test_points),
        (touch.look, circuit.parts),
        (touch.pull or touch.restore, circuit.removable),
    ):
        if name and name not in known:
            raise BadInput(f"На этой схеме нет «{name}».")
    held = desk.Desk.model_validate(current.scenario.desk)
    held.sheet, held.mode = touch.sheet or held.sheet, touch.mode or held.mode
    held.part = held.part if touch.look is None else touch.look
    if touch.point:
        held.touch(touch.point)
    current.scenario.desk = held.model_dump()
    if touch.turn and touch.turn != current.bench.handle:
        current.do({"turn": touch.turn})
    if part := touch.pull or touch.restore:
        current.set_out(circuit.removable[part], out=bool(touch.pull))
    if touch.repair:
        current.repair()


def _shown(current: practice.Practice) -> dict[str, Any]:
    walk, scenario = current.state.walk, current.scenario
    debrief = None
    if walk.ending:  # until then, nothing that names the fault goes to the template
        node = walk.step.node
        fault = current.bench.circuit.faults[scenario.fault]
        found = walk.ending != "abandoned" and isinstance(node, Cause) and fault.id in node.faults
        debrief = {"fault": fault.title, "found": found, "seed": scenario.seed}
    return {"bench": desk.view(current.bench, scenario.desk), "debrief": debrief}


def _lobby(
    request: Request, db: Database, me: Me, status: int = 200, seed: str = "", **values: Any
) -> Response:
    with db.read() as session:
        unfinished = runs.unfinished(session, me, "practice")
    return render(request, "training/lobby.html", status, unfinished=unfinished, seed=seed, **values)
