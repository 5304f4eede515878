from datetime import datetime
from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel

from app.accounts.access import Me, signed_in
from app.incidents import log
from app.web.state import Db

router = APIRouter(prefix="/api/v1/incidents", tags=["incidents"])


class NewIncident(log.Details):
    id: UUID


class IncidentOut(BaseModel):
    id: UUID
    station: str
    device: str
    summary: str
    started_at: datetime
    runs: list[UUID]
    ending: str | None
    cause: str | None


@router.post("")
@signed_in
def open_incident(request: Request, db: Db, me: Me, body: NewIncident) -> IncidentOut:
    with db.write() as session:
        incident = log.report(session, me, body.id, body, request.app.state.settings.timezone)
        return _out(log.row(session, incident))


@router.get("")
@signed_in
def list_incidents(db: Db, page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> list[IncidentOut]:
    with db.read() as session:
        return [_out(row) for row in log.recent(session, page)[: log.PAGE]]


@router.get("/{incident_id}")
@signed_in
def get_incident(db: Db, incident_id: UUID) -> IncidentOut:
    with db.read() as session:
        return _out(log.row(session, log.get(session, incident_id)))


def _out(row: log.Row) -> IncidentOut:
    incident, run = row.incident, row.decisive
    return IncidentOut(
        id=incident.id,
        station=incident.station,
        device=incident.device,
        summary=incident.summary,
        started_at=incident.started_at,
        runs=[each.id for each in row.runs],
        ending=run.ending if run else None,
        cause=run.cause if run else None,
    )
