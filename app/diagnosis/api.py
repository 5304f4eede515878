"""JSON routes for runs."""

import math
from datetime import datetime
from decimal import Decimal
from uuid import UUID

from fastapi import APIRouter, Request
from pydantic import BaseModel, Field

from app.accounts.access import Me, signed_in
from app.diagnosis import runs, steps
from app.diagnosis.local import library_for
from app.diagnosis.state import RunState
from app.equipment import register
from app.graphs.walker import VERDICTS
from app.web.state import Db

router = APIRouter(prefix="/api/v1/runs", tags=["runs"])


class NewRun(BaseModel):
    id: UUID
    graph: runs.Typed
    symptom: int | None = Field(None, description="An index into the graph's symptoms.")
    incident: UUID | None = Field(None, description="The incident to join. Without it, the run opens one.")
    device: int | None = Field(
        None, ge=1, le=2**31, description="From the register, for the incident it opens."
    )


class Option(BaseModel):
    id: str
    label: str


class NormOut(BaseModel):
    id: str
    title: str
    unit: str
    basis: str
    source: str | None
    low: float | None
    high: float | None
    compare: str | None


class StepOut(BaseModel):
    graph: str
    node: str
    kind: str
    text: str
    options: list[Option]
    verdicts: list[Option] = Field(description="To send as `option` with a reading that no limits can judge.")
    moves: list[str] = Field(description="`back` and `abandon`, where possible. Sent as `option`.")
    norm: NormOut | None
    about: dict[str, str] = Field(
        description="The step's other words: why, source, caution, remedy and so on."
    )


class EventOut(BaseModel):
    id: UUID
    graph: str
    node: str
    option: str | None
    reading: str | None
    value: float | None
    note: str | None
    at: datetime = Field(description="When it happened, by the server's clock.")
    tablet_at: datetime | None = Field(description="If it waited on a tablet: that tablet's clock then.")
    received_at: datetime | None = Field(description="If it waited on a tablet: when it arrived.")


class RunOut(BaseModel):
    id: UUID
    graph: str
    version: str
    incident: UUID | None
    fork_of: UUID | None = Field(description="The run that this one parted from, if two tablets led it.")
    finished: bool
    ending: str | None
    changes: list[str] = Field(description="Temporary changes to the equipment that are not undone yet.")
    events: list[EventOut]
    step: StepOut


_ABOUT = {
    "detail",
    "why",
    "caution",
    "source",
    "erratum",
    "place",
    "instrument",
    "who",
    "remedy",
    "retest",
    "tell",
}


@router.post("")
@signed_in
def start_run(request: Request, db: Db, me: Me, body: NewRun) -> RunOut:
    library = library_for(request, body.incident, body.device, whole=True)
    entry = runs.entry_point(library.book, body.graph, body.symptom)
    with db.write(only=body.id) as session:
        device = register.get(session, body.device) if body.device else None
        return _out(
            runs.start(session, library, me, body.id, body.graph, entry, "real", body.incident, device)
        )


@router.get("/{run_id}")
@signed_in
def get_run(db: Db, me: Me, run_id: UUID) -> RunOut:
    with db.read() as session:
        return _out(runs.readable(session, me, run_id, "real"))


@router.post("/{run_id}/events")
@signed_in
def add_event(db: Db, me: Me, run_id: UUID, body: runs.Entry) -> RunOut:
    state, refusal = steps.take(db, me, run_id, body)
    if refusal:
        raise refusal
    return _out(state)


def json_number(value: Decimal | None) -> float | None:
    """JSON has no infinity, so a meter's over-range is null."""
    return float(value) if value is not None and math.isfinite(value) else None


def _out(state: RunState) -> RunOut:
    run, walk = state.run, state.walk
    return RunOut(
        id=run.id,
        graph=run.graph,
        version=run.pins["graphs"][run.graph],
        incident=run.incident_id,
        fork_of=run.fork_of,
        finished=walk.ending is not None,
        ending=walk.ending,
        changes=[walk.book.graphs[graph].changes[name].title for graph, name in walk.changes],
        events=[
            EventOut(
                **{name: getattr(line.event, name) for name in EventOut.model_fields if name != "value"},
                value=json_number(line.value),
            )
            for line in state.trail
        ],
        step=_step(state),
    )


def _step(state: RunState) -> StepOut:
    walk, step, limits = state.walk, state.walk.step, state.limits
    norm = step.norm and NormOut(
        **step.norm.model_dump(include={"id", "title", "unit", "basis", "source", "compare"}),
        low=json_number(limits.low if limits else None),
        high=json_number(limits.high if limits else None),
    )
    unjudged = step.norm.outcomes if step.norm and not limits and not walk.ending else ()
    return StepOut(
        graph=step.graph.id,
        node=step.id,
        kind=step.node.kind,
        text=step.node.text,
        options=[Option(id=name, label=label) for name, label in walk.options.items()],
        verdicts=[Option(id=name, label=VERDICTS[name]) for name in unjudged],
        moves=walk.moves,
        norm=norm,
        about=step.node.model_dump(include=_ABOUT, exclude_none=True),
    )
