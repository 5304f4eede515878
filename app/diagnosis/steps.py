"""A step of a real run, as the page and the API take it. A district's load is nearly all this.

Most steps only add an event to a run that goes on. Such a step is read and judged with no lock held, and
then written in two statements, provided that the run has not moved meanwhile. Any other goes through
`runs.record`, inside the lock.
"""

from uuid import UUID

from sqlalchemy import bindparam, exists, insert, select, update

from app.accounts.models import User
from app.db import Database
from app.diagnosis import pins, runs
from app.diagnosis.models import Event, Run
from app.diagnosis.state import RunState
from app.equipment.models import Device
from app.errors import Refusal
from app.graphs.walker import Walk
from app.incidents.models import Incident
from app.storage.direct import Columns

_RUN, _EVENT = Columns(Run), Columns(Event)
_INCIDENT, _DEVICE = Columns(Incident, "id", "station", "device"), Columns(Device, "id", "limits")
_READ_RUN = (
    select(*_DEVICE.columns, *_INCIDENT.columns, *_RUN.columns)
    .join_from(Run, Incident)
    .outerjoin(Device)
    .where(Run.id == bindparam("run"))
)
_READ_EVENTS = select(*_EVENT.columns).where(Event.run_id == bindparam("run")).order_by(Event.number)
_MOVE_RUN = (
    update(Run)
    .values({name: bindparam(name) for name in ("last_graph", "last_step", "updated_at")})
    .where(
        Run.id == bindparam("run"),
        Run.updated_at == bindparam("seen"),
        ~exists().where(Event.run_id == bindparam("run"), Event.number == bindparam("next")),
    )
)
_ADD_EVENT = insert(Event)


def current(db: Database, run_id: UUID) -> RunState:
    """A real run, with no more of its incident than the step page shows."""
    return _glance(db, run_id) or _load(db, run_id)


def take(db: Database, user: User, run_id: UUID, entry: runs.Entry) -> tuple[RunState, Refusal | None]:
    """The run after the entry; or as it stands, and why the entry was refused."""
    state = _glance(db, run_id)
    if state and _went_on(db, user, state, entry):
        return state, None
    with db.write(only=run_id) as session:
        state = runs.own(session, user, run_id, "real")
        try:
            runs.record(session, state, entry)
        except runs.STEP_ERRORS as refusal:
            return state, refusal
    return state, None


def _load(db: Database, run_id: UUID) -> RunState:
    with db.read() as session:
        return runs.load(session, run_id, "real")


def _glance(db: Database, run_id: UUID) -> RunState | None:
    """None if there is no such real run, or this worker has yet to read the graphs that it pinned."""
    with db.glance() as direct:
        found = direct.execute(_READ_RUN, {"run": run_id})
        events = direct.execute(_READ_EVENTS, {"run": run_id})
    if not found:
        return None
    values = iter(found[0])
    device = _DEVICE.take(values)
    incident = _INCIDENT.take_detached(values, registered=device if device.id else None)
    run = _RUN.take(values, incident=incident)
    if not (book := pins.known_book(run.pins)):
        return None
    state = RunState(run, Walk(book, run.graph, run.start))
    for event in events:
        state.apply(_EVENT.take(iter(event)))
    return state


def _went_on(db: Database, user: User, state: RunState, entry: runs.Entry) -> bool:
    """If not, nothing is stored, and `state` is of no more use."""
    run, seen = state.run, state.run.updated_at
    if run.user_id != user.id or state.walk.ending or any(line.event.id == entry.id for line in state.trail):
        return False
    try:
        event = runs.judged(state, entry)
        runs.advance(state, event)
    except runs.STEP_ERRORS:
        return False
    if run.ending:
        return False
    with db.write_directly(only=run.id) as direct:
        if moved := direct.change(_MOVE_RUN, vars(run) | {"run": run.id, "seen": seen, "next": event.number}):
            direct.change(_ADD_EVENT, dict.fromkeys(_EVENT.names) | vars(event))
    return bool(moved)
