"""Opening, describing, joining and listing incidents."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Annotated
from uuid import UUID
from zoneinfo import ZoneInfo

from pydantic import BaseModel, StringConstraints
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.db import now
from app.diagnosis.models import Run
from app.errors import BadInput, Conflict, NotFound
from app.incidents.models import Incident

PAGE = 50
_CLOCK_SLACK = timedelta(minutes=10)

Name = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]


class Details(BaseModel):
    station: Name = ""
    device: Name = ""
    summary: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=2000)]
    started_at: datetime

    def columns(self, zone: ZoneInfo) -> dict[str, object]:
        """A time with no offset is the site's own."""
        started_at = self.started_at if self.started_at.tzinfo else self.started_at.replace(tzinfo=zone)
        if started_at.year < 2000:
            raise BadInput("Проверьте год начала отказа.")
        if started_at > now() + _CLOCK_SLACK:
            raise BadInput("Начало отказа не может быть в будущем.")
        return self.model_dump(include=set(Details.model_fields)) | {"started_at": started_at.astimezone(UTC)}


@dataclass(frozen=True)
class Row:
    incident: Incident
    runs: list[Run]

    @property
    def decisive(self) -> Run | None:
        """The run that says how things stand: the last one touched, unless it was given up."""
        return max(self.runs, key=lambda run: (run.ending != "abandoned", run.updated_at), default=None)


def get(session: Session, incident_id: UUID) -> Incident:
    if not (incident := session.get(Incident, incident_id)):
        raise NotFound("Такого отказа в журнале нет.")
    return get(session, incident.merged_into_id) if incident.merged_into_id else incident


def report(session: Session, user: User, incident_id: UUID, details: Details, zone: ZoneInfo) -> Incident:
    """Open an incident. Sent again, it changes nothing."""
    columns = details.columns(zone)
    if incident := session.get(Incident, incident_id):
        if not incident.revision and any(getattr(incident, k) != value for k, value in columns.items()):
            raise Conflict("Этот id уже занят другим отказом.")
        return get(session, incident_id)
    incident = Incident(id=incident_id, opened_by_id=user.id, **columns)
    session.add(incident)
    session.flush()
    return incident


def describe(incident: Incident, details: Details, revision: int, zone: ZoneInfo) -> None:
    columns = details.columns(zone)
    # The form has no seconds, and leaving its time alone must not move the recorded one.
    if columns["started_at"] == incident.started_at.replace(second=0, microsecond=0):
        columns["started_at"] = incident.started_at
    if all(getattr(incident, name) == value for name, value in columns.items()):
        return
    if revision != incident.revision:
        raise Conflict("Эту запись уже изменили. Сверьте свой текст с сохранённым выше и сохраните снова.")
    for name, value in columns.items():
        setattr(incident, name, value)
    incident.revision += 1


def join(session: Session, run: Run, target: Incident) -> None:
    """Move a run to another incident. One that is left with no run is folded into it."""
    assert run.incident_id
    source = get(session, run.incident_id)
    if source is target:
        return
    run.incident_id = target.id
    if not session.scalar(select(Run.id).where(Run.incident_id == source.id).limit(1)):
        source.merged_into_id = target.id
        target.station, target.device = target.station or source.station, target.device or source.device
        if source.revision and source.summary not in (target.summary, run.title):
            target.summary += f"\n{source.summary}"
        target.started_at = min(target.started_at, source.started_at)
        target.revision += 1


def row(session: Session, incident: Incident) -> Row:
    return _with_runs(session, [incident])[0]


def recent(session: Session, page: int = 1, *, unresolved: bool = False) -> list[Row]:
    """A page of the log, newest first, and one row more if there is a next page."""
    query = select(Incident).where(Incident.merged_into_id.is_(None))
    if unresolved:
        query = query.where(
            ~select(Run.id).where(Run.incident_id == Incident.id, Run.ending == "fixed").exists()
        )
    query = query.order_by(Incident.started_at.desc(), Incident.id).offset((page - 1) * PAGE).limit(PAGE + 1)
    return _with_runs(session, list(session.scalars(query)))


def _with_runs(session: Session, incidents: list[Incident]) -> list[Row]:
    query = (
        select(Run).where(Run.incident_id.in_(incident.id for incident in incidents)).order_by(Run.started_at)
    )
    runs = session.scalars(query).all()
    return [Row(incident, [run for run in runs if run.incident_id == incident.id]) for incident in incidents]
