"""Changing the register, by hand or from a file."""

from collections import Counter
from itertools import islice
from uuid import UUID

from fastapi import APIRouter, Request, UploadFile
from fastapi.responses import Response
from sqlalchemy import select

from app.accounts.access import Me, supervisors
from app.content import Library
from app.equipment import importing, register
from app.equipment.columns import columns, parse_row
from app.equipment.models import Device
from app.errors import BadInput, Conflict
from app.incidents import log
from app.incidents.models import Incident
from app.web.forms import OptionalId, Posted, RowId, read_upload
from app.web.render import download, redirect, render
from app.web.state import Db, Lib

router = APIRouter(prefix="/devices", include_in_schema=False)

_PREVIEW_ROWS = 20


@router.get("/edit")
@supervisors
def edit_page(
    request: Request, db: Db, library: Lib, device: OptionalId = None, station: str = "", line: str = ""
) -> Response:
    with db.read() as session:
        stored = _as_form(library, register.get(session, device) if device else None)
    return _form(request, library, device, stored if device else {"station": station, "line": line}, stored)


@router.post("/edit")
@supervisors
def save_device(
    request: Request, db: Db, library: Lib, me: Me, posted: Posted, device: OptionalId = None
) -> Response:
    """As with incidents, only the fields that this user changed are saved."""
    with db.write() as session:
        existing = register.get(session, device) if device else None
        stored = _as_form(library, existing)
        seen = {name: str(posted.get(f"seen_{name}", text)) for name, text in stored.items()}
        edited = {name: text for name in stored if (text := str(posted.get(name, ""))) != seen[name]}
        typed = stored | edited
        values, problems = parse_row(library, typed)
        if "name" not in values:
            problems.setdefault("name", "Не заполнено.")
        if clashing := [name for name in edited if stored[name] not in (seen[name], edited[name])]:
            problems = {
                name: f"Уже изменено на «{stored[name]}». Сверьте и сохраните снова." for name in clashing
            }
        if problems:
            return _form(request, library, device, typed, stored, 409 if clashing else 422, problems=problems)
        try:
            saved = register.save(session, values, existing)
        except Conflict as error:
            return _form(request, library, device, typed, stored, 409, problems={"name": str(error)})
        if edited.keys() & {"station", "line", "kind", "name"}:
            log.follow_device(session, library, saved, me.id)
            log.link_to_register(session, library)
    return redirect(request, f"/devices/{saved.id}")


@router.post("/{device_id:int}/delete")
@supervisors
def delete_device(request: Request, db: Db, device_id: RowId) -> Response:
    with db.write() as session:
        device: Device = register.get(session, device_id)
        if session.scalar(select(Incident.id).where(Incident.device_id == device.id).limit(1)):
            raise Conflict("По этому устройству есть отказы в журнале, поэтому удалить его нельзя.")
        session.delete(device)
    return redirect(request, f"/devices?station={device.station_id}")


@router.get("/import")
@supervisors
def import_page(request: Request, library: Lib, done: bool = False) -> Response:
    return render(request, "equipment/import.html", columns=columns(library).values(), done=done)


@router.get("/import/template")
@supervisors
def template(library: Lib) -> Response:
    header = ";".join(column.heading for column in columns(library).values())
    return download(f"\ufeff{header}\r\n".encode(), "devices.csv")


@router.post("/import")
@supervisors
def preview_import(request: Request, db: Db, library: Lib, file: UploadFile) -> Response:
    try:
        parsed = importing.parse(library, read_upload(file))
    except BadInput as error:
        return render(request, "equipment/_preview.html", 422, error=error)
    with db.read() as session:
        outcomes = importing.preview(session, library, parsed)
    pending = None
    if not parsed.problems:
        with db.write() as session:
            pending = importing.hold(session, parsed)
    values = {
        "parsed": parsed,
        "outcomes": outcomes,
        "counts": Counter(outcomes.values()),
        "pending": pending,
    }
    first_rows = list(islice(parsed.rows.items(), _PREVIEW_ROWS))
    return render(
        request, "equipment/_preview.html", 200 if pending else 422, first_rows=first_rows, **values
    )


@router.post("/import/{import_id}")
@supervisors
def apply_import(request: Request, db: Db, library: Lib, import_id: UUID) -> Response:
    with db.write() as session:
        importing.apply(session, library, import_id)
        log.link_to_register(session, library)
    return redirect(request, "/devices/import?done=1")


def _as_form(library: Library, device: Device | None) -> dict[str, str]:
    blank = dict.fromkeys(columns(library), "")
    if not device:
        return blank
    place = {"line" if device.station.is_line else "station": device.station.name}
    known = register.values_of(device) | place | {"district": device.station.district or ""}
    return {name: known.get(name, "") for name in blank}


def _form(
    request: Request,
    library: Library,
    device: int | None,
    typed: dict[str, str],
    stored: dict[str, str],
    status: int = 200,
    problems: dict[str, str] | None = None,
) -> Response:
    values = {"columns": columns(library).values(), "device": device, "typed": typed, "stored": stored}
    return render(request, "equipment/edit.html", status, problems=problems or {}, **values)
