"""The only way an incident changes: each change is written down, and what depends on it follows."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from app.diagnosis.models import Run
from app.incidents.models import Change, Incident
from app.reference.text import fold, words

# Built once: every run that starts or ends needs them, and building a statement costs as much as running it.
_SEARCHING = (
    select(Run.id)
    .where(Run.incident_id == bindparam("incident"), Run.ending.is_distinct_from("abandoned"))
    .limit(1)
)
_NOTES = (
    select(Change.new)
    .where(Change.incident_id.in_(bindparam("incidents")), Change.field == "note")
    .order_by(Change.id)
)


def change(
    session: Session, incident: Incident, user_id: int, values: Mapping[str, Any], *, automatic: bool = False
) -> None:
    """Set fields. An automatic change never replaces what a person typed."""
    for name, new in values.items():
        old = getattr(incident, name)
        if old == new or (automatic and old not in (None, "") and name not in incident.automatic):
            continue
        setattr(incident, name, new)
        incident.automatic = [*(each for each in incident.automatic if each != name), *[name] * automatic]
        incident.revision += not automatic
        session.add(
            Change(incident_id=incident.id, user_id=user_id, field=name, old=_text(old), new=_text(new))
        )
    refresh(session, incident)


def mention(
    session: Session,
    incident: Incident,
    user_id: int,
    text: str,
    field: str = "event",
    key: UUID | None = None,
) -> None:
    if not key or not session.scalar(select(Change.id).where(Change.key == key, Change.new == text)):
        taken = key and session.scalar(select(Change.id).where(Change.key == key))
        key = None if taken else key  # the same form sent again with other words is another note
        session.add(Change(key=key, incident_id=incident.id, user_id=user_id, field=field, new=text))


def of(session: Session, incident: Incident) -> list[Change]:
    """With the history of the incidents that were folded into it."""
    query = select(Change).where(Change.incident_id.in_(_with_absorbed(incident)))
    return list(session.scalars(query.order_by(Change.id)))


def refresh(session: Session, incident: Incident) -> None:
    """Recompute the derived columns."""
    # The queries come first: each would flush the assignments before it as an UPDATE of their own.
    notes = [text or "" for text in session.scalars(_NOTES, {"incidents": _with_absorbed(incident)})]
    if incident.closed_at:
        incident.state = "closed"
    elif incident.restored_at:
        incident.state = "investigating" if incident.report_state else "restored"
    else:
        working = incident.arrived_at or session.scalar(_SEARCHING, {"incident": incident.id})
        incident.state = "working" if working else "reported"
    down = incident.restored_at - incident.started_at if incident.restored_at else None
    incident.minutes = None if down is None else max(0, round(down.total_seconds() / 60))
    incident.station_key = fold(incident.station)
    unlisted = (
        f"{incident.station_key}|{fold(incident.device)}" if incident.station and incident.device else ""
    )
    incident.device_key = f"#{incident.registered.id}" if incident.registered else unlisted
    texts = [
        incident.where,
        incident.summary,
        incident.cause,
        incident.workers,
        incident.service,
        incident.du46,
    ]
    incident.search_text = f" {' '.join(dict.fromkeys(words(' '.join([*texts, *notes]))))} "


def _with_absorbed(incident: Incident) -> list[UUID]:
    return [incident.id, *map(UUID, incident.absorbed)]


def _text(value: object) -> str | None:
    if value in (None, ""):
        return None
    return value.isoformat(timespec="seconds") if isinstance(value, datetime) else str(value)
