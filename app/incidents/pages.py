from typing import Annotated, Any
from uuid import UUID

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import Response
from pydantic import ValidationError

from app.accounts.access import Me, signed_in
from app.accounts.pages import Field
from app.db import Database
from app.diagnosis import runs
from app.errors import BadInput, Conflict
from app.incidents import log
from app.reference.validation import explain
from app.web.errors import status_of
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)

_LABELS = {"station": "Станция", "device": "Устройство", "summary": "Что случилось", "started_at": "Начало"}


@router.get("/incidents")
@signed_in
def list_incidents(request: Request, db: Db, page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> Response:
    with db.read() as session:
        rows = log.recent(session, page)
        return render(
            request, "incidents/list.html", rows=rows[: log.PAGE], page=page, more=len(rows) > log.PAGE
        )


@router.get("/incidents/{incident_id}")
@signed_in
def show_incident(request: Request, db: Db, incident_id: UUID) -> Response:
    return _page(request, db, incident_id, typed=None)


@router.post("/incidents/{incident_id}")
@signed_in
def describe_incident(
    request: Request,
    db: Db,
    incident_id: UUID,
    revision: Annotated[int, Form()],
    station: Field = "",
    device: Field = "",
    summary: Field = "",
    started_at: Field = "",
) -> Response:
    typed = {"station": station, "device": device, "summary": summary, "started_at": started_at}
    try:
        with db.write() as session:
            zone = request.app.state.settings.timezone
            log.describe(log.get(session, incident_id), _details(typed), revision, zone)
    except (BadInput, Conflict) as error:
        return _page(request, db, incident_id, status_of(error), error=error, typed=typed)
    return redirect(request, f"/incidents/{incident_id}")


@router.post("/runs/{run_id}/incident")
@signed_in
def join_incident(
    request: Request, db: Db, me: Me, run_id: UUID, incident: Annotated[UUID, Form()]
) -> Response:
    with db.write() as session:
        log.join(session, runs.own(session, me, run_id, "real").run, log.get(session, incident))
    return redirect(request, f"/runs/{run_id}")


def _details(typed: dict[str, str]) -> log.Details:
    try:
        return log.Details.model_validate(typed)
    except ValidationError as error:
        first = error.errors()[0]
        cause = "укажите дату и время" if first["loc"] == ("started_at",) else explain(first)
        raise BadInput(f"{_LABELS[str(first['loc'][0])]}: {cause}.") from error


def _page(request: Request, db: Database, incident_id: UUID, status: int = 200, **values: Any) -> Response:
    with db.read() as session:
        row = log.row(session, log.get(session, incident_id))
        states = [runs.replay(session, run) for run in row.runs]
        others = [
            other for other in log.recent(session, unresolved=True) if other.incident is not row.incident
        ]
        return render(
            request, "incidents/incident.html", status, row=row, states=states, others=others, **values
        )
