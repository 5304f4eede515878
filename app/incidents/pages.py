"""The log, and an incident's page."""

from datetime import datetime
from typing import Annotated, Any, Literal
from uuid import UUID

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import Response
from sqlalchemy import select

from app.accounts.access import Me, signed_in
from app.accounts.models import User
from app.db import Database, now
from app.diagnosis import runs
from app.equipment import register
from app.equipment.models import Station
from app.errors import BadInput, Conflict
from app.incidents import attachments, details, du46, history, log, search
from app.incidents.details import DETAILS
from app.incidents.models import STATES, Incident
from app.reference.text import fold
from app.web.errors import status_of
from app.web.forms import Field, OptionalId, Posted
from app.web.render import redirect, render, templates
from app.web.state import Db, Lib, Zone, library_of

router = APIRouter(include_in_schema=False)
templates.globals.update(DETAILS=DETAILS, STATES=STATES, from_iso=datetime.fromisoformat)

_FIRST_CALL = ("station", "device", "summary", "started_at")


@router.get("/incidents")
@signed_in
def list_incidents(
    request: Request, db: Db, zone: Zone, filters: Annotated[search.Filters, Query()]
) -> Response:
    with db.read() as session:
        rows, more = search.page(session, filters, zone)
        return render(
            request,
            "incidents/list.html",
            rows=rows,
            more=more,
            filters=filters,
            stations=search.distinct(session, Incident.station_key, Incident.station),
            causes=search.distinct(session, Incident.cause, Incident.cause),
            people=session.execute(select(User.login, User.name).order_by(User.name)).all(),
        )


@router.get("/incidents/new")
@signed_in
def new_incident_page(
    request: Request, db: Db, library: Lib, zone: Zone, device: OptionalId = None
) -> Response:
    typed = {"started_at": now().astimezone(zone).strftime("%Y-%m-%dT%H:%M")}
    if device:
        with db.read() as session:
            found = register.get(session, device)
        typed |= {"station": found.station.name, "device": register.label(library, found)}
    return _new_page(request, db, typed, {})


@router.post("/incidents/new")
@signed_in
def take_call(
    request: Request, db: Db, library: Lib, zone: Zone, me: Me, posted: Posted, page: Annotated[UUID, Form()]
) -> Response:
    typed = {name: str(posted.get(name, "")) for name in _FIRST_CALL}
    values, problems = details.parse_all(typed, zone)
    if problems:
        return _new_page(request, db, typed, problems)
    with db.write() as session:
        incident = log.open_new(session, library, me, page, values)
        history.change(session, incident, me.id, {"noticed_at": incident.noticed_at or now()}, automatic=True)
    return redirect(request, f"/incidents/{incident.id}")


@router.get("/incidents/{incident_id}")
@signed_in
def show_incident(request: Request, db: Db, incident_id: UUID) -> Response:
    return _page(request, db, incident_id)


@router.post("/incidents/{incident_id}")
@signed_in
def describe_incident(
    request: Request, db: Db, library: Lib, zone: Zone, me: Me, incident_id: UUID, posted: Posted
) -> Response:
    typed = {name: str(posted[name]) for name in DETAILS if name in posted}
    seen = {name: details.tidy(name, str(posted.get(f"seen_{name}", ""))) for name in typed}
    try:
        with db.write() as session:
            log.describe(session, library, me, log.get(session, incident_id), typed, seen, zone)
    except (BadInput, Conflict) as error:
        edited = log.edits(typed, seen)
        clashing = error.fields if isinstance(error, log.EditConflict) else []
        problems = error.problems if isinstance(error, log.FieldProblems) else {}
        values = {"error": error, "edited": edited, "clashing": clashing, "problems": problems}
        return _page(request, db, incident_id, status_of(error), **values)
    return redirect(request, f"/incidents/{incident_id}")


@router.post("/incidents/{incident_id}/mark")
@signed_in
def mark_incident(
    request: Request,
    db: Db,
    me: Me,
    incident_id: UUID,
    what: Annotated[Literal["arrived", "restored", "closed", "reopened"], Form()],
) -> Response:
    with db.write() as session:
        log.mark(session, me, log.get(session, incident_id), what)
    return redirect(request, f"/incidents/{incident_id}")


@router.post("/incidents/{incident_id}/notes")
@signed_in
def add_note(
    request: Request,
    db: Db,
    zone: Zone,
    me: Me,
    incident_id: UUID,
    key: Annotated[UUID, Form()],
    note: Field = "",
) -> Response:
    text = details.parse("summary", note, zone)
    with db.write() as session:
        incident = log.get(session, incident_id)
        history.mention(session, incident, me.id, text, "note", key)
        history.refresh(session, incident)
        changes = history.of(session, incident)
    return render(request, "incidents/_notes.html", incident=incident, changes=changes)


@router.post("/runs/{run_id}/incident")
@signed_in
def join_incident(
    request: Request,
    db: Db,
    library: Lib,
    zone: Zone,
    me: Me,
    run_id: UUID,
    incident: Annotated[UUID, Form()],
) -> Response:
    with db.write() as session:
        log.join(
            session, library, runs.own(session, me, run_id, "real").run, log.get(session, incident), zone
        )
    return redirect(request, f"/runs/{run_id}")


def _new_page(request: Request, db: Database, typed: dict[str, str], problems: dict[str, str]) -> Response:
    with db.read() as session:
        known = {"station": session.scalars(select(Station.name).order_by(Station.key).limit(500)).all()}
    values = {"names": _FIRST_CALL, "typed": typed, "problems": problems, "known": known}
    return render(request, "incidents/new.html", 422 if problems else 200, **values)


def _page(request: Request, db: Database, incident_id: UUID, status: int = 200, **values: Any) -> Response:
    zone, library = request.app.state.settings.timezone, library_of(request)
    with db.read() as session:
        row = log.row(session, incident := log.get(session, incident_id))
        stations = session.scalars(select(Station).order_by(Station.key).limit(500)).all()
        here = next((station.id for station in stations if station.key == fold(incident.station)), None)
        devices = register.search(session, library, here, "", 500) if here else []
        open_ones = search.page(session, search.Filters(state="open"), zone)[0]
        values = {
            "row": row,
            "states": [runs.replay(session, run) for run in row.runs],
            "others": [other.incident for other in open_ones if other.incident is not incident],
            "stored": details.as_form(incident, zone),
            "known": {
                "station": [s.name for s in stations],
                "device": [register.label(library, d) for d in devices],
            },
            "changes": history.of(session, incident),
            "files": attachments.of(session, incident),
            "du46": du46.wording(incident, zone),
            "edited": {},
            "clashing": [],
            "problems": {},
        } | values
        return render(request, "incidents/incident.html", status, **values)
