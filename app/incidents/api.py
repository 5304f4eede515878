from datetime import datetime
from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Query
from fastapi.responses import Response
from pydantic import BaseModel

from app.accounts.access import Me, signed_in
from app.errors import BadInput
from app.incidents import details, log, search
from app.incidents.export import Format, export
from app.web.render import download
from app.web.state import Db, Lib, Zone

router = APIRouter(prefix="/api/v1/incidents", tags=["incidents"])


class NewIncident(BaseModel):
    id: UUID
    station: str = ""
    device: str = ""
    summary: str
    started_at: datetime


class ExportQuery(search.Filters):
    format: Format = "csv"


class IncidentOut(BaseModel):
    id: UUID
    number: int
    state: str
    station: str
    device: str
    device_id: int | None
    summary: str
    started_at: datetime
    noticed_at: datetime | None
    arrived_at: datetime | None
    restored_at: datetime | None
    permitted_minutes: int | None
    workers: str
    category: str
    service: str
    trains_delayed: int | None
    du46: str
    report_state: str | None
    runs: list[UUID]
    ending: str | None
    cause: str | None


@router.post("")
@signed_in
def open_incident(db: Db, library: Lib, zone: Zone, me: Me, body: NewIncident) -> IncidentOut:
    values, problems = details.parse_all(body.model_dump(mode="json", exclude={"id"}), zone)
    if problems:
        raise BadInput(" ".join(f"{name}: {text}" for name, text in problems.items()))
    with db.write() as session:
        return _out(log.row(session, log.open_new(session, library, me, body.id, values)))


@router.get("")
@signed_in
def list_incidents(db: Db, zone: Zone, filters: Annotated[search.Filters, Query()]) -> list[IncidentOut]:
    with db.read() as session:
        return [_out(row) for row in search.page(session, filters, zone)[0]]


@router.get("/export")
@signed_in
def export_incidents(db: Db, library: Lib, zone: Zone, query: Annotated[ExportQuery, Query()]) -> Response:
    return download(export(db, library, query, zone, query.format), f"incidents.{query.format}")


@router.get("/{incident_id}")
@signed_in
def get_incident(db: Db, incident_id: UUID) -> IncidentOut:
    with db.read() as session:
        return _out(log.row(session, log.get(session, incident_id)))


def _out(row: log.Row) -> IncidentOut:
    own = {name: getattr(row.incident, name) for name in IncidentOut.model_fields.keys() - {"runs", "ending"}}
    ending = row.decisive.ending if row.decisive else None
    return IncidentOut(
        **own | {"cause": row.incident.cause or None, "ending": ending}, runs=[r.id for r in row.runs]
    )
