"""Opening, describing and joining incidents, and keeping them in step with their runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID, uuid5
from zoneinfo import ZoneInfo

from sqlalchemy import Integer, bindparam, func, insert, select, update
from sqlalchemy.orm import Session, lazyload

from app.accounts.models import Role, User
from app.content import Library
from app.db import claim, now
from app.diagnosis.models import Run
from app.equipment import register
from app.equipment.models import Device, Station
from app.errors import BadInput, Conflict, Forbidden, NotFound
from app.incidents import details, history
from app.incidents.models import LISTED, Attachment, Incident, Involvement

# Built once, as in history.py.
_LAST_NUMBER = select(func.max(Incident.number))
_RUNS = (
    select(Run)
    .options(lazyload(Run.incident))
    .where(Run.incident_id.in_(bindparam("incidents")))
    .order_by(Run.started_at)
)
_PAIR = {name: bindparam(name, type_=Integer) for name in ("user_id", "incident_number")}
_INVOLVE = insert(Involvement).from_select(
    list(_PAIR), select(*_PAIR.values()).where(~select(Involvement).filter_by(**_PAIR).exists())
)


@dataclass(frozen=True)
class Row:
    incident: Incident
    runs: list[Run]

    @property
    def decisive(self) -> Run | None:
        """The run that says how things stand: one that fixed it, else the last one not given up."""

        def weight(run: Run) -> tuple[object, ...]:
            return run.ending == "fixed", run.ending != "abandoned", run.updated_at

        return max(self.runs, key=weight, default=None)

    @property
    def latest(self) -> Run | None:
        return max(self.runs, key=lambda run: run.updated_at, default=None)


class FieldProblems(BadInput):
    def __init__(self, problems: dict[str, str]) -> None:
        super().__init__(
            " ".join(f"{details.DETAILS[name].label}: {text}" for name, text in problems.items())
        )
        self.problems = problems


class EditConflict(Conflict):
    def __init__(self, fields: list[str]) -> None:
        super().__init__(
            "Эти поля уже изменил кто-то другой. Ваш текст не сохранён: сверьте и сохраните снова."
        )
        self.fields = fields


def own_incident_id(run_id: UUID) -> UUID:
    """The id of the incident that a run opens when it is given none."""
    return uuid5(run_id, "incident")


def get(session: Session, incident_id: UUID) -> Incident:
    if not (incident := session.get(Incident, incident_id)):
        raise NotFound("Такого отказа в журнале нет.")
    return get(session, incident.merged_into_id) if incident.merged_into_id else incident


def with_runs(session: Session, incidents: Sequence[Incident]) -> list[Row]:
    rows = {incident.id: Row(incident, []) for incident in incidents}
    for run in session.scalars(_RUNS, {"incidents": list(rows)}):
        assert run.incident_id
        rows[run.incident_id].runs.append(run)
    return list(rows.values())


def row(session: Session, incident: Incident) -> Row:
    return with_runs(session, [incident])[0]


def open_new(
    session: Session,
    library: Library,
    user: User,
    incident_id: UUID,
    values: dict[str, Any],
    device: Device | None = None,
) -> Incident:
    """Sent again, it changes nothing."""
    if incident := session.get(Incident, incident_id):
        if not incident.revision and any(getattr(incident, name) != value for name, value in values.items()):
            raise Conflict("Этот id уже занят другим отказом.")
        return get(session, incident_id)
    if device:
        values = values | {"station": device.station.name, "device": register.label(library, device)}
    claim(session)
    number = (session.scalar(_LAST_NUMBER) or 0) + 1
    incident = Incident(id=incident_id, number=number, opened_by_id=user.id, **values)
    session.add(incident)
    session.flush()
    history.mention(session, incident, user.id, f"Отказ записан: {incident.summary}")
    involve(session, incident, user.id)
    _link(session, library, incident, user.id, device)
    return incident


def describe(
    session: Session,
    library: Library,
    user: User,
    incident: Incident,
    typed: Mapping[str, str],
    seen: Mapping[str, str],
    zone: ZoneInfo,
) -> None:
    """Save the fields that differ from those the user was shown. Edits of different fields do not clash."""
    current = details.as_form(incident, zone)
    edited = {name: text for name, text in edits(typed, seen).items() if text != current[name]}
    if edited and incident.closed_at and user.role == Role.MECHANIC:
        raise Conflict("Отказ закрыт. Изменить его может руководитель смены.")
    if clashing := [name for name in edited if current[name] != seen.get(name)]:
        raise EditConflict(clashing)
    values, problems = details.parse_all(edited, zone)
    if problems := problems or details.order_problems(incident, values):
        raise FieldProblems(problems)
    history.change(session, incident, user.id, values)
    if values.keys() & {"station", "device"}:
        _link(session, library, incident, user.id)


def edits(typed: Mapping[str, str], seen: Mapping[str, str]) -> dict[str, str]:
    tidy = {name: details.tidy(name, text) for name, text in typed.items()}
    return {name: text for name, text in tidy.items() if text != seen.get(name)}


def mark(session: Session, user: User, incident: Incident, what: str) -> None:
    """Stamp the present time as arrived, restored or closed; or reopen. A second tap changes nothing."""
    if what in ("closed", "reopened") and user.role == Role.MECHANIC:
        raise Forbidden("Закрывает и открывает отказ руководитель смены.")
    if what == "reopened":
        history.change(session, incident, user.id, {"closed_at": None})
    elif not getattr(incident, f"{what}_at") and not incident.closed_at:
        history.change(session, incident, user.id, {f"{what}_at": max(now(), incident.started_at)})
    if what in ("arrived", "restored"):
        involve(session, incident, user.id)
        history.change(session, incident, user.id, {"workers": incident.workers or user.name}, automatic=True)


def follow_runs(session: Session, incident: Incident, user_id: int) -> None:
    """Call when a run starts, ends, is reopened or moves."""
    current = row(session, incident)
    for run in current.runs:
        involve(session, incident, run.user_id)
    decisive = current.decisive
    before = incident.workers.split(", ") if incident.workers else []
    fixed_at = decisive.ended_at if decisive and decisive.ending == "fixed" else None
    values = {
        "workers": ", ".join(dict.fromkeys([*before, *(run.user.name for run in current.runs)])),
        "cause": (decisive.cause or "") if decisive else "",
        "restored_at": fixed_at and max(fixed_at, incident.started_at),
    }
    incident.family = decisive.family if decisive else incident.family
    history.change(session, incident, user_id, values, automatic=True)


def resume(session: Session, incident: Incident, user_id: int) -> None:
    """A search is under way again, so the failure must not stay hidden in a closed incident."""
    history.change(session, incident, user_id, {"closed_at": None})


def follow_device(session: Session, library: Library, device: Device, user_id: int) -> None:
    """Call when a device is renamed or moved."""
    names = {"station": device.station.name, "device": register.label(library, device)}
    for incident in session.scalars(
        select(Incident).where(LISTED, Incident.device_key == f"#{device.id}")
    ).all():
        history.change(session, incident, user_id, names)


def join(session: Session, library: Library, run: Run, target: Incident, zone: ZoneInfo) -> None:
    """Move a run to another incident. The incident that the run had opened for itself is folded into it."""
    assert run.incident_id
    source = get(session, run.incident_id)
    if source is target:
        return
    if source.report_state or source.closed_at or target.closed_at:
        raise Conflict("По отказу уже составляется отчёт или он закрыт, поэтому поиск перенести нельзя.")
    run.incident = target
    history.mention(session, target, run.user_id, f"Сюда перенесён поиск из отказа № {source.number}")
    if not row(session, source).runs and source.id == own_incident_id(run.id):
        source.merged_into_id = target.id
        target.absorbed = [*target.absorbed, str(source.id), *source.absorbed]
        session.execute(update(Attachment).filter_by(incident_id=source.id).values(incident_id=target.id))
        # Nothing of the target's is replaced, its times least of all. What the source said stays as a note.
        said = {
            name: text for name, text in details.as_form(source, zone).items() if name not in source.automatic
        }
        facts = "; ".join(f"{details.DETAILS[name].label}: {text}" for name, text in said.items() if text)
        history.mention(session, target, run.user_id, f"Из отказа № {source.number}. {facts}", "note")
        if not target.where:
            history.change(session, target, run.user_id, {"station": source.station, "device": source.device})
        _link(session, library, target, run.user_id, target.registered)
    else:
        follow_runs(session, source, run.user_id)
    follow_runs(session, target, run.user_id)


def link_to_register(session: Session, library: Library) -> None:
    """Link the incidents that were written down before their device was."""
    # Keys in the register begin with "#", which sorts before "$" by bytes but not in every locale.
    by_bytes = Incident.device_key.collate("BINARY" if session.get_bind().dialect.name == "sqlite" else "C")
    unlisted = LISTED & (by_bytes >= "$") & Incident.station_key.in_(select(Station.key))
    names = select(Incident.device_key, func.min(Incident.station), func.min(Incident.device))
    for key, station, text in session.execute(names.where(unlisted).group_by(Incident.device_key)).all():
        if device := register.match(session, library, station, text):
            same = update(Incident).where(LISTED, Incident.device_key == key)
            session.execute(same.values(device_id=device.id, device_key=f"#{device.id}"))


def _link(
    session: Session, library: Library, incident: Incident, user_id: int, device: Device | None = None
) -> None:
    incident.registered = device = device or register.match(
        session, library, incident.station, incident.device
    )
    if device and not incident.family and device.kind in library.kinds:
        incident.family = next(iter(library.kinds[device.kind].families), "")
    permitted = device.permitted_minutes if device else None
    history.change(session, incident, user_id, {"permitted_minutes": permitted}, automatic=True)


def involve(session: Session, incident: Incident, user_id: int) -> None:
    if incident in session.new:
        session.flush()
    session.connection().execute(_INVOLVE, {"user_id": user_id, "incident_number": incident.number})
