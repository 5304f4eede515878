"""A calculation as a note on an incident."""

from uuid import UUID, uuid5
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from app.accounts.models import User
from app.incidents import history, log, search
from app.incidents.models import Incident
from app.reference.calculators.calculator import Calculation


def candidates(session: Session, zone: ZoneInfo, chosen: Incident | None) -> list[Incident]:
    """Failures still down, then recent ones not yet closed: most calculations follow the repair."""
    rows = [
        row for state in ("open", None) for row in search.page(session, search.Filters(state=state), zone)[0]
    ]
    unclosed = [row.incident for row in rows if not row.incident.closed_at]
    return list(dict.fromkeys([chosen, *unclosed] if chosen else unclosed))


def attach(session: Session, user: User, incident_id: UUID, calculation: Calculation) -> Incident:
    """The key comes from the content, so neither a retry nor a reloaded page adds a second note."""
    incident, text = log.get(session, incident_id), calculation.as_text()
    history.mention(session, incident, user.id, text, "note", uuid5(incident_id, f"{user.id}\n{text}"))
    history.refresh(session, incident)
    return incident
