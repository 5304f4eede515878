"""What a tablet holds of the database: its user's incidents, the open ones, and the devices."""

from collections.abc import Collection, Mapping
from typing import Any
from uuid import UUID

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.diagnosis.models import Event, Run
from app.equipment import register
from app.equipment.models import Device
from app.incidents import attachments, history, log
from app.incidents.details import DETAILS
from app.incidents.models import LISTED, OPEN, Change, Incident, Involvement
from app.reference.files import version_of
from app.reports import workflow
from app.reports.models import Answer, Report

MOST = 30  # of each: with a search of the user's under way, the user's others, and anyone's open ones
MOST_DEVICES = 5000

_INCIDENT = (*DETAILS, "id", "number", "closed_at", "automatic", "absorbed", "report_state", "report_hours")
_RUN = ("id", "user_id", "graph", "start", "title", "pins", "fork_of", "ending", "cause")
_EVENT = ("id", "graph", "node", "option", "reading", "value", "low", "high", "note", "at")


def incidents(
    session: Session, library: Library, user: User, held: Mapping[str, str]
) -> list[dict[str, Any]]:
    """`held` gives the stamp of each incident that the tablet has. An unchanged one is only named."""
    chosen = _chosen(session, user)
    stamps = _stamps(session, library, chosen)
    return [
        {"id": incident.id, "stamp": stamps[incident.id]}
        | ({} if held.get(str(incident.id)) == stamps[incident.id] else _incident(session, library, incident))
        for incident in chosen
    ]


def devices(
    session: Session, library: Library, user: User, stations: Collection[int] | None
) -> dict[str, Any]:
    """With no stations chosen: all of a small register, else the stations where the user has worked."""
    listed = register.stations(session)
    if stations is None and sum(count for _, count in listed) <= MOST_DEVICES:
        stations = [station.id for station, _ in listed]
    elif stations is None:
        mine = select(Incident.station_key).join(Involvement).where(Involvement.user_id == user.id)
        keys = set(session.scalars(mine.order_by(Incident.number.desc()).limit(200)))
        stations = [station.id for station, _ in listed if station.key in keys]
    order = (Device.station_id, Device.kind, func.length(Device.key), Device.key)
    rows = session.scalars(select(Device).where(Device.station_id.in_(stations)).order_by(*order))
    document = {
        "stations": [
            _fields(station, "id", "name", "is_line", "district")
            | {"count": count, "held": station.id in stations}
            for station, count in listed
        ],
        "devices": [_device(library, device) for device in rows],
    }
    return document | {"version": version_of(document)}


def _chosen(session: Session, user: User) -> list[Incident]:
    newest = select(Incident).where(LISTED).order_by(Incident.started_at.desc()).limit(MOST)
    searching = select(Run.incident_id).where(
        Run.user_id == user.id, Run.mode == "real", Run.ending.is_(None)
    )
    involved = select(Involvement.incident_number).where(Involvement.user_id == user.id)
    conditions = (Incident.id.in_(searching), Incident.number.in_(involved), Incident.state.in_(OPEN))
    return list(
        {each.id: each for test in conditions for each in session.scalars(newest.where(test))}.values()
    )


def _stamps(session: Session, library: Library, chosen: list[Incident]) -> dict[UUID, str]:
    """Each changes whenever anything that a tablet holds of its incident does."""
    facts: dict[UUID, list[object]] = {
        each.id: [each.registered and _device(library, each.registered)] for each in chosen
    }
    queries: list[Any] = [
        select(Change.incident_id, func.count())
        .where(Change.incident_id.in_(facts))
        .group_by(Change.incident_id),
        select(Run.incident_id, Run.id, select(func.count()).where(Event.run_id == Run.id).scalar_subquery())
        .where(Run.incident_id.in_(facts))
        .order_by(Run.id),
        select(
            Report.incident_id,
            Report.forms,
            select(func.sum(Answer.version)).where(Answer.report_id == Report.id).scalar_subquery(),
        )
        .where(Report.incident_id.in_(facts))
        .order_by(Report.revision),
    ]
    for query in queries:
        for incident_id, *rest in session.execute(query):
            facts[incident_id].append(rest)
    return {incident_id: version_of(repr(found)) for incident_id, found in facts.items()}


def _incident(session: Session, library: Library, incident: Incident) -> dict[str, Any]:
    reports = workflow.revisions(session, incident)
    return _fields(incident, *_INCIDENT) | {
        "registered": incident.registered and _device(library, incident.registered),
        "runs": [_run(session, run) for run in log.row(session, incident).runs],
        "changes": [
            _fields(change, "key", "at", "field", "old", "new") | {"user": {"name": change.user.name}}
            for change in history.of(session, incident)
        ],
        "files": [
            _fields(file, "id", "name", "user_id", "is_photo", "digest")
            for file in attachments.of(session, incident)
        ],
        "report": _report(session, reports[-1]) if reports else None,
    }


def _run(session: Session, run: Run) -> dict[str, Any]:
    events = session.scalars(select(Event).where(Event.run_id == run.id).order_by(Event.number))
    return _fields(run, *_RUN, "started_at", "updated_at", "ended_at") | {
        "user": {"name": run.user.name},
        "events": [_fields(e, *_EVENT) for e in events],
    }


def _report(session: Session, report: Report) -> dict[str, Any]:
    answers = session.scalars(select(Answer).filter_by(report_id=report.id))
    return _fields(report, "id", "revision", "state", "forms", "remarks") | {
        "reviewer": report.reviewer and {"name": report.reviewer.name},
        "answers": {answer.key: _fields(answer, "value", "version") for answer in answers},
    }


def _device(library: Library, device: Device) -> dict[str, Any]:
    """Without its empty fields, which are most of a register."""
    own = {"id": device.id, "station_id": device.station_id, "label": register.label(library, device)}
    values = register.values_of(device)
    return (
        own | {name: values[name] for name in register.FIELDS if name in values} | {"limits": device.limits}
    )


def _fields(row: object, *names: str) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names}
