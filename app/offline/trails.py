"""Replaying a tablet's runs on the versions that it walked. Where two tablets part ways, the run forks."""

from dataclasses import replace
from datetime import datetime
from uuid import UUID, uuid5

from pydantic import ValidationError
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.db import now
from app.diagnosis import pins, runs
from app.diagnosis.models import ContentVersion, Event, Run
from app.diagnosis.state import RunState
from app.equipment.models import Device
from app.errors import BadInput, Conflict
from app.graphs.book import Book
from app.graphs.schema import Graph, Measure, Symptom
from app.graphs.walker import VERDICTS, Walk
from app.incidents import history, log
from app.incidents.models import Incident
from app.offline import entries
from app.reference.norms import Limits, Norm, judge

_FORKED = "Поиск «{}» вели с двух устройств, и ответы разошлись. Сохранены оба хода."


def start(session: Session, library: Library, user: User, entry: entries.Start) -> None:
    book = _book(session, entry)
    if entry.start not in book.graphs[entry.graph].nodes or not entry.title:
        raise BadInput("В алгоритме нет шага, с которого начат поиск.")
    symptom = Symptom(text=entry.title, start=entry.start)
    joins = entry.incident if session.get(Incident, entry.incident) else None
    device = session.get(Device, entry.device) if entry.device else None
    state = runs.start(
        session, replace(library, book=book), user, entry.run, entry.graph, symptom, "real", joins, device
    )
    # The server had started it too, on newer content, but the tablet never heard and went on with its own.
    if not state.trail and state.run.pins != (walked := pins.pin_book(session, book)):
        state.run.pins, state.run.start, state.run.title = walked, symptom.start, symptom.text
        state.run.updated_at = now()  # a step that was judged on the old versions meanwhile goes by this


def step(session: Session, user: User, entry: entries.Step, received_at: datetime) -> UUID:
    """Add the step to the trail that it continues, and name that trail's run."""
    root = runs.own(session, user, entry.run, "real").run
    root_id = root.fork_of or root.id
    family = select(Run).where((Run.id == root_id) | (Run.fork_of == root_id))
    states = [runs.replay(session, run) for run in session.scalars(family.order_by(Run.started_at)).all()]
    states.sort(key=lambda state: state.run.id != entry.run)
    sent = (entry.event, entry.option, entry.reading)
    for state in states:
        if any(sent == (line.event.id, line.event.option, line.event.reading) for line in state.trail):
            return state.run.id
    state = next((each for each in states if _continues(entry, each)), None) or _fork(session, states, entry)
    event = Event(
        run_id=state.run.id,
        id=entry.event if all(line.event.id != entry.event for line in state.trail) else entry.id,
        number=len(state.trail) + 1,
        at=max([now(), *(line.event.at for line in state.trail[-1:])]),
        tablet_at=entries.moment(entry.at),
        received_at=received_at,
        **entry.model_dump(include={"graph", "node", "option", "reading", "note"}),
    )
    if state.walk.step.norm and entry.option in VERDICTS:
        _judge(state, entry, event)
    runs.append(session, state, event)
    return state.run.id


def _book(session: Session, entry: entries.Start) -> Book:
    versions = [version for named in entry.pins.values() for version in named.values()]
    stored = select(ContentVersion.version, ContentVersion.kind).where(ContentVersion.version.in_(versions))
    kinds = session.execute(stored).all()
    graphs = [pins.pinned(session, version, Graph) for version, kind in kinds if kind == "graph"]
    norms = [pins.pinned(session, version, Norm) for version, kind in kinds if kind == "norm"]
    try:
        return Book({g.id: g for g in graphs}, {n.id: n for n in norms}).needed_by(entry.graph)
    except KeyError as error:
        raise Conflict("На сервере нет той версии алгоритма, по которой шёл поиск.") from error


def _continues(entry: entries.Step, state: RunState) -> bool:
    """Notes move no one, so those added elsewhere meanwhile do not count."""
    return state.last_answer == entry.after and state.walk.step.ref == (entry.graph, entry.node)


def _fork(session: Session, states: list[RunState], entry: entries.Step) -> RunState:
    """A new run in the same incident, with the steps that the two trails share."""
    for state in states:
        old = state.run
        ids = [None, *(line.event.id for line in state.trail)]
        if entry.after not in ids:
            continue
        shared = [line.event for line in state.trail[: ids.index(entry.after)]]
        trial = RunState(old, Walk(state.walk.book, old.graph, old.start))
        for event in shared:
            trial.apply(event)
        if not _continues(entry, trial):
            continue
        same = ("user", "mode", "incident", "graph", "family", "start", "title", "pins")
        run = Run(id=uuid5(old.id, str(entry.id)), fork_of=old.fork_of or old.id, **_copied(old, *same))
        session.add(run)
        session.flush()
        columns = [column.key for column in Event.__table__.columns if column.key != "run_id"]
        session.add_all(Event(run_id=run.id, **_copied(event, *columns)) for event in shared)
        assert run.incident
        history.mention(session, run.incident, run.user_id, _FORKED.format(run.title))
        log.resume(session, run.incident, run.user_id)
        return runs.replay(session, run)
    raise Conflict("На сервере нет шага, после которого дан этот ответ.")


def _judge(state: RunState, entry: entries.Step, event: Event) -> None:
    """Read the reading again. The mechanic has acted on the tablet's verdict, so that sets the course."""
    norm, node = state.walk.step.norm, state.walk.step.node
    assert norm and isinstance(node, Measure)
    try:
        typed = (
            Limits.model_validate({"low": entry.low, "high": entry.high}) if entry.low or entry.high else None
        )
        limits = norm.limits(simulated=False) or typed
        judgement = judge(entry.reading or "", norm, limits, any_polarity=node.any_polarity)
    except (BadInput, ValidationError):
        remark = "Сервер не разобрал это показание."
    else:
        event.value = str(judgement.value)
        if not judgement.verdict or judgement.verdict == entry.option:
            event.low, event.high = runs.stored_limits(limits)
            return
        remark = f"Сервер оценил это показание иначе: «{VERDICTS[judgement.verdict].lower()}»."
    event.note = "\n".join(filter(None, (event.note, remark)))


def _copied(row: object, *names: str) -> dict[str, object]:
    return {name: getattr(row, name) for name in names}
