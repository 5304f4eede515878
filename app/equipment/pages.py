"""The register's pages: lists, a device and its past, and QR labels."""

from collections import Counter

import segno
from fastapi import APIRouter, Request
from fastapi.responses import Response
from markupsafe import Markup
from sqlalchemy import select

from app.accounts.access import signed_in
from app.diagnosis import runs
from app.equipment import register
from app.equipment.models import Station
from app.incidents import log
from app.incidents.models import LISTED, Incident
from app.web.forms import OptionalId, RowId
from app.web.render import render, templates
from app.web.state import Db, Lib

router = APIRouter(prefix="/devices", include_in_schema=False)
templates.globals.update(device_label=register.label)

MOST_LISTED = 500
_RECENT = 20


@router.get("")
@signed_in
def list_devices(request: Request, db: Db, library: Lib, station: OptionalId = None, q: str = "") -> Response:
    with db.read() as session:
        devices = (
            register.search(session, library, station, q, MOST_LISTED + 1) if station or q.strip() else None
        )
        return render(
            request,
            "equipment/list.html",
            stations=register.stations(session) if devices is None else [],
            station=session.get(Station, station) if station else None,
            devices=devices,
            most=MOST_LISTED,
            q=q,
        )


@router.get("/labels")
@signed_in
def labels(
    request: Request, db: Db, library: Lib, station: OptionalId = None, device: OptionalId = None, q: str = ""
) -> Response:
    with db.read() as session:
        devices = (
            [register.get(session, device)]
            if device
            else register.search(session, library, station, q, MOST_LISTED + 1)
        )

    def code(device_id: int) -> Markup:
        # A fixed mask skips the search for the best of eight, which is most of the time for a sheet.
        symbol = segno.make_qr(f"{request.base_url}devices/{device_id}", error="q", mask=2)
        return Markup(symbol.svg_inline(omitsize=True, light="#fff"))

    local = request.url.hostname in ("localhost", "127.0.0.1", "::1")
    return render(
        request,
        "equipment/labels.html",
        labels=[(each, code(each.id)) for each in devices[:MOST_LISTED]],
        local=local,
        more=len(devices) > MOST_LISTED,
    )


@router.get("/{device_id:int}")
@signed_in
def show_device(request: Request, db: Db, device_id: RowId) -> Response:
    with db.read() as session:
        device = register.get(session, device_id)
        its = select(Incident).where(LISTED, Incident.device_key == f"#{device.id}")
        rows = log.with_runs(
            session, session.scalars(its.order_by(Incident.started_at.desc()).limit(_RECENT)).all()
        )
        confirmed = its.where(Incident.restored_at.is_not(None), Incident.cause != "").with_only_columns(
            Incident.cause
        )
        readings = [
            line
            for row in rows
            for run in reversed(row.runs)
            for line in reversed(runs.replay(session, run).trail)
            if line.value is not None and line.passed and not line.passed.retracted
        ]
        causes = Counter(session.scalars(confirmed)).most_common()
        return render(
            request, "equipment/device.html", device=device, rows=rows, causes=causes, readings=readings
        )
