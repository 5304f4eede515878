"""What a tablet holds of the database: its user's incidents, the open ones, and the devices."""

from collections.abc import Collection, Mapping
from typing import Any
from uuid import UUID

from sqlalchemy import Select, bindparam, func, select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.db import Base
from app.diagnosis.models import Event, Run
from app.equipment import register
from app.equipment.models import Device
from app.incidents.details import DETAILS
from app.incidents.models import LISTED, OPEN, Attachment, Change, Incident, Involvement
from app.reference.files import version_of
from app.reports.models import Answer, Report

MOST = 30  # of each: with a search of the user's under way, the user's others, and anyone's open ones
MOST_DEVICES = 5000

_INCIDENT = (*DETAILS, "id", "number", "closed_at", "automatic", "absorbed", "report_state", "report_hours")


def _of(model: type[Base], key: str, names: str) -> Select[Any]:
    """These columns of the rows whose `key` is among `ids`."""
    columns = (getattr(model, name) for name in (key, *names.split()))
    return select(*columns).where(getattr(model, key).in_(bindparam("ids")))


_RUN = "id user_id graph start title pins fork_of ending cause started_at updated_at ended_at"
_RUNS = _of(Run, "incident_id", _RUN).add_columns(User.name).join(Run.user).order_by(Run.started_at)
_EVENTS = _of(Event, "run_id", "id graph node option reading value low high note at").order_by(Event.number)
_CHANGES = (
    _of(Change, "incident_id", "key at field old new")
    .add_columns(User.name)
    .join(Change.user)
    .order_by(Change.id)
)
_FILES = (
    _of(Attachment, "incident_id", "id name user_id is_photo digest")
    .where(~Attachment.withdrawn)
    .order_by(Attachment.at)
)
_REPORTS = (
    _of(Report, "incident_id", "id revision state forms remarks")
    .add_columns(User.name)
    .outerjoin(Report.reviewer)
    .order_by(Report.revision)
)
_ANSWERS = _of(Answer, "report_id", "key value version")

_NEWEST = select(Incident).where(LISTED).order_by(Incident.started_at.desc()).limit(MOST)
_SEARCHING = select(Run.incident_id).where(
    Run.user_id == bindparam("user"), Run.mode == "real", Run.ending.is_(None)
)
_INVOLVED = select(Involvement.incident_number).where(Involvement.user_id == bindparam("user"))
_CHOICES = [
    _NEWEST.where(test)
    for test in (Incident.id.in_(_SEARCHING), Incident.number.in_(_INVOLVED), Incident.state.in_(OPEN))
]
# One of these changes whenever anything that a tablet holds of an incident does, except its device.
_SIGNS = [
    _of(Change, "incident_id", "").add_columns(func.count()).group_by(Change.incident_id),
    _of(Run, "incident_id", "id")
    .add_columns(select(func.count()).where(Event.run_id == Run.id).scalar_subquery())
    .order_by(Run.id),
    _of(Report, "incident_id", "forms")
    .add_columns(select(func.sum(Answer.version)).where(Answer.report_id == Report.id).scalar_subquery())
    .order_by(Report.revision),
]


def incidents(
    session: Session, library: Library, user: User, held: Mapping[str, str]
) -> list[dict[str, Any]]:
    """`held` gives the stamp of each incident that the tablet has. An unchanged one is only named."""
    chosen = {each.id: each for query in _CHOICES for each in session.scalars(query, {"user": user.id})}
    stamps = _stamps(session, library, chosen.values())
    changed = [each for each in chosen.values() if held.get(str(each.id)) != stamps[each.id]]
    whole = _whole(session, library, changed)
    return [{"id": each, "stamp": stamps[each]} | whole.get(each, {}) for each in chosen]


def devices(
    session: Session, library: Library, user: User, stations: Collection[int] | None
) -> dict[str, Any]:
    """With no stations chosen: all of a small register, else the user's own and those worked at."""
    listed = register.stations(session)
    if stations is None and sum(count for _, count in listed) <= MOST_DEVICES:
        stations = [station.id for station, _ in listed]
    elif stations is None:
        mine = select(Incident.station_key).join(Involvement).where(Involvement.user_id == user.id)
        keys = {user.station_key, *session.scalars(mine.order_by(Incident.number.desc()).limit(200))}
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


def _stamps(session: Session, library: Library, chosen: Collection[Incident]) -> dict[UUID, str]:
    facts: dict[UUID, list[object]] = {
        each.id: [each.registered and _device(library, each.registered)] for each in chosen
    }
    for query in _SIGNS:
        for incident_id, *rest in session.connection().execute(query, {"ids": list(facts)}):
            facts[incident_id].append(rest)
    return {incident_id: version_of(repr(found)) for incident_id, found in facts.items()}


def _whole(session: Session, library: Library, wanted: list[Incident]) -> dict[UUID, dict[str, Any]]:
    """In the same few statements for any number of incidents: every tablet asks for the busy ones."""
    ids = [incident.id for incident in wanted]
    # An incident's history includes that of the incidents folded into it.
    owners = {UUID(each): one.id for one in wanted for each in one.absorbed} | {each: each for each in ids}
    found: dict[UUID, dict[str, Any]] = {
        each.id: _fields(each, *_INCIDENT)
        | {"registered": each.registered and _device(library, each.registered)}
        | {"runs": [], "changes": [], "files": [], "report": None}
        for each in wanted
    }

    def rows(query: Select[Any], keys: Collection[UUID]) -> list[dict[str, Any]]:
        if not keys:
            return []
        result = session.connection().execute(query, {"ids": list(keys)})
        names = list(result.keys())
        return [dict(zip(names, row, strict=True)) for row in result]

    runs, reports = {}, {}
    for run in rows(_RUNS, ids):
        runs[run["id"]] = run
        run |= {"user": {"name": run.pop("name")}, "events": []}
        found[run.pop("incident_id")]["runs"].append(run)
    for event in rows(_EVENTS, runs):
        runs[event.pop("run_id")]["events"].append(event)
    for change in rows(_CHANGES, owners):
        change["user"] = {"name": change.pop("name")}
        found[owners[change.pop("incident_id")]]["changes"].append(change)
    for file in rows(_FILES, ids):
        found[file.pop("incident_id")]["files"].append(file)
    for report in rows(_REPORTS, ids):  # the newest comes last, and stays
        name = report.pop("name")
        report |= {"reviewer": None if name is None else {"name": name}, "answers": {}}
        found[report.pop("incident_id")]["report"] = reports[report["id"]] = report
    for answer in rows(_ANSWERS, reports):
        reports[answer.pop("report_id")]["answers"][answer.pop("key")] = answer
    return found


def _device(library: Library, device: Device) -> dict[str, Any]:
    """Without its empty fields, which are most of a register."""
    own = {"id": device.id, "station_id": device.station_id, "label": register.label(library, device)}
    values = register.values_of(device)
    return (
        own | {name: values[name] for name in register.FIELDS if name in values} | {"limits": device.limits}
    )


def _fields(row: object, *names: str) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names}
