"""Starting a run and adding to it. Pages and the API both come through here."""

from collections.abc import Callable
from datetime import timedelta
from typing import Annotated, Literal
from uuid import UUID

from pydantic import AfterValidator, BaseModel, Field, StringConstraints
from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from app.accounts.models import Role, User
from app.content import Library
from app.db import now, reach
from app.diagnosis import pins
from app.diagnosis.models import Event, Run
from app.diagnosis.state import RunState
from app.equipment.models import Device
from app.errors import BadInput, Conflict, Forbidden, NeedsConfirmation, NotFound
from app.graphs.book import Book
from app.graphs.schema import Symptom
from app.graphs.walker import VERDICTS, Walk
from app.incidents import log
from app.incidents.models import Incident
from app.reference.alarms import decode
from app.reference.norms import Limits
from app.reference.text import storable

Mode = Literal["real", "practice"]
Typed = Annotated[str, StringConstraints(strip_whitespace=True, max_length=20_000), AfterValidator(storable)]

LONGEST_NOTE = 4000
STEP_ERRORS = (BadInput, Conflict)  # those after which the step is shown again
_FRESH = timedelta(minutes=30)
# Built once: every run needs them, and building a statement costs about as much as running it.
_RUN = select(Run).where(Run.id == bindparam("run"))
_EVENTS = select(Event).where(Event.run_id == bindparam("run")).order_by(Event.number)
_JUST_BEGUN = (
    select(Run.id)
    .join(Run.incident)
    .where(
        Incident.device_id.is_not_distinct_from(bindparam("device")),
        (Run.user_id == bindparam("user")) & (Run.mode == "real"),
        (Run.graph == bindparam("graph")) & (Run.start == bindparam("start")),
        (Run.title == bindparam("title")) & (Run.started_at > bindparam("since")),
        ~select(Event.id).where(Event.run_id == Run.id).exists(),
    )
)


class Entry(BaseModel):
    """What a user sends from one step."""

    id: UUID
    node: Typed
    graph: Typed = Field("", description="Tells apart nodes of the same name in called graphs.")
    after: Typed | None = Field(
        None, description="The last answer seen, or `start`. If another has come, 409."
    )
    option: Typed | None = None
    reading: Typed | None = None
    low: Typed | None = Field(None, description="The site's own limit, for a norm that no source fixes.")
    high: Typed | None = None
    note: Typed | None = None
    confirm: bool = Field(False, description="Accept a reading that was questioned.")


def entry_point(book: Book, graph_id: str, symptom: int | None) -> Symptom:
    if not (graph := book.graphs.get(graph_id)):
        raise BadInput(f"Алгоритма «{graph_id}» нет.")
    if symptom is None:
        return Symptom(text=graph.title, start=graph.start)
    if not 0 <= symptom < len(graph.entries):
        raise BadInput(f"У алгоритма «{graph_id}» нет признака с номером {symptom}.")
    return graph.entries[symptom]


def alarm_entry(library: Library, graph_id: str, text: str) -> Symptom:
    item, graph = decode(text, library.alarms)[0], library.book.graphs.get(graph_id)
    if not (graph and item.alarm and item.alarm.graph == graph_id and item.node):
        raise BadInput(f"Аларм {item.code} не ведёт в алгоритм «{graph_id}».")
    output = f", выход {item.output}" if item.output else ""
    start = item.node if item.node in graph.nodes else graph.start  # a local version may have dropped it
    return Symptom(text=f"Аларм {item.code}{output}: {item.meaning}", start=start)


def start(
    session: Session,
    library: Library,
    user: User,
    run_id: UUID,
    graph_id: str,
    symptom: Symptom,
    mode: Mode = "real",
    incident_id: UUID | None = None,
    device: Device | None = None,
) -> RunState:
    """Start a run; a real one joins `incident_id` or opens its own. Sent again, it changes nothing."""
    if run := session.get(Run, run_id):
        if (run.user_id, run.graph, run.mode) != (user.id, graph_id, mode):
            raise Conflict("Этот id уже занят другим поиском.")
        return replay(session, run)
    book, author = library.book, session.get_one(User, user.id)
    pinned = pins.pin_book(session, book.needed_by(graph_id))
    if incident := log.get(session, incident_id) if incident_id else None:
        reach(session, incident)
    elif mode == "real":
        values = {"summary": symptom.text, "started_at": now()}
        incident = log.open_new(session, library, user, log.own_incident_id(run_id), values, device)
    run = Run(
        id=run_id,
        user=author,
        mode=mode,
        incident=incident,
        graph=graph_id,
        family=book.graphs[graph_id].family,
        start=symptom.start,
        title=symptom.text,
        pins=pinned,
    )
    state = RunState(run, Walk(pins.pinned_book(session, run.pins), graph_id, symptom.start))
    _summarise(state)
    session.add(run)
    if incident:
        if incident.closed_at:
            log.resume(session, incident, user.id)
        log.follow_runs(session, incident, user.id)
    return state


def just_begun(
    session: Session, user: User, graph_id: str, symptom: Symptom, device_id: int | None
) -> Run | None:
    """A run from this symptom with no step taken yet: what Back and a second tap would otherwise double."""
    asked = {"user": user.id, "graph": graph_id, "start": symptom.start, "title": symptom.text}
    found = session.scalar(_JUST_BEGUN, asked | {"device": device_id, "since": now() - _FRESH})
    return session.get_one(Run, found) if found else None


def unfinished(session: Session, user: User, mode: Mode) -> list[RunState]:
    query = select(Run).where(Run.user_id == user.id, Run.mode == mode, Run.ending.is_(None))
    return [replay(session, run) for run in session.scalars(query.order_by(Run.updated_at.desc())).all()]


def replay(session: Session, run: Run) -> RunState:
    state = RunState(run, Walk(pins.pinned_book(session, run.pins), run.graph, run.start))
    for event in session.scalars(_EVENTS, {"run": run.id}):
        state.apply(event)
    return state


def load(session: Session, run_id: UUID, mode: Mode | None) -> RunState:
    run = session.scalar(_RUN, {"run": run_id})
    if not run or mode not in (None, run.mode):
        raise NotFound("Такого поиска нет.")
    return replay(session, run)


def own(session: Session, user: User, run_id: UUID, mode: Mode | None) -> RunState:
    state = load(session, run_id, mode)
    if state.run.user_id != user.id:
        raise Forbidden("Этот поиск ведёт другой работник. Его ход виден в журнале отказов.")
    return state


def readable(session: Session, user: User, run_id: UUID, mode: Mode | None) -> RunState:
    return own(session, user, run_id, mode) if user.role == Role.MECHANIC else load(session, run_id, mode)


def record(
    session: Session, state: RunState, entry: Entry, vet: Callable[[Event], None] | None = None
) -> Event | None:
    """Add an event, unless it is one the run already has. `vet` may refuse it by raising."""
    for line in state.trail:
        if line.event.id == entry.id:
            if not _repeats(entry, line.event):
                raise Conflict("На этот шаг уже записан другой ответ. Ниже — текущий шаг.")
            return None
    event = judged(state, entry)
    if vet:
        vet(event)
    append(session, state, event)
    return event


def append(session: Session, state: RunState, event: Event) -> None:
    """Move the run by an event that is already judged, and let its incident follow."""
    run, before = state.run, state.run.ending
    advance(state, event)
    session.add(event)
    if run.incident and run.ending != before:
        reach(session, run.incident)
        if not run.ending:
            log.resume(session, run.incident, run.user_id)
        log.follow_runs(session, run.incident, run.user_id)


def advance(state: RunState, event: Event) -> None:
    """In memory only."""
    state.apply(event)
    _summarise(state)


def stored_limits(limits: Limits | None) -> tuple[str | None, str | None]:
    low, high = (limits.low, limits.high) if limits else (None, None)
    return None if low is None else str(low), None if high is None else str(high)


def _repeats(entry: Entry, event: Event) -> bool:
    judged = not entry.option and event.value is not None
    sent = (entry.node, entry.reading or None, entry.note or None)
    return sent == (event.node, event.reading, event.note) and (
        judged or (entry.option or None) == event.option
    )


def judged(state: RunState, entry: Entry) -> Event:
    """The event that an entry makes at this step. Changes nothing."""
    walk, step = state.walk, state.walk.step
    answers = (entry.option and entry.option not in walk.moves) or entry.reading
    overtaken = entry.after and entry.after != str(state.last_answer or "start")
    if (
        entry.node != step.id
        or entry.graph not in ("", step.graph.id)
        or overtaken
        or (walk.ending and answers)
    ):
        raise Conflict("Поиск уже ушёл с этого шага, ответ не записан.")
    if len(entry.note or "") > LONGEST_NOTE:
        raise BadInput(f"Заметка длиннее {LONGEST_NOTE} знаков. Разделите её на несколько.")
    event = Event(
        run_id=state.run.id,
        id=entry.id,
        number=len(state.trail) + 1,
        graph=step.graph.id,
        node=step.id,
        option=entry.option or None,
        reading=entry.reading or None,
        note=entry.note or None,
        at=now(),
    )
    if step.norm and (entry.option in VERDICTS or (not entry.option and entry.reading is not None)):
        _judge(state, entry, event)
    elif entry.reading and not step.norm:
        raise BadInput("На этом шаге ничего не измеряют. Выберите ответ.")
    elif not event.option and not event.note:
        raise BadInput("Выберите ответ, введите показание или напишите заметку.")
    return event


def _judge(state: RunState, entry: Entry, event: Event) -> None:
    judgement, limits = state.judge(entry.reading or "", entry.low, entry.high)
    if not judgement.verdict and not entry.option:
        raise BadInput(
            "Нормы для этого измерения в источниках нет. Оцените показание сами или введите пределы."
        )
    if judgement.verdict and entry.option and entry.option != judgement.verdict:
        raise BadInput(f"По пределам нормы это показание — «{VERDICTS[judgement.verdict].lower()}».")
    if judgement.warning and not entry.confirm:
        raise NeedsConfirmation(judgement.warning)
    event.option, event.value = judgement.verdict or entry.option, str(judgement.value)
    event.low, event.high = stored_limits(limits)


def _summarise(state: RunState) -> None:
    run, walk = state.run, state.walk
    run.ending, run.updated_at = walk.ending, now()
    run.ended_at = (run.ended_at or run.updated_at) if walk.ending else None
    # A graph that only ran out of checks says less than the one that held the last of them.
    last = walk.path[-1] if walk.path else None
    run.last_graph = (last.step if last and walk.step.built_in else walk.step).graph.id
    run.last_step = f"{last.step.node.text.rstrip('.')} — {last.label}" if last else ""
    run.cause = walk.step.node.text if walk.ending in ("fixed", "handed-over") else None
