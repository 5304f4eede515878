"""The EBILock alarm decoder's page."""

from typing import Literal
from uuid import UUID

from fastapi import APIRouter, Request
from fastapi.responses import Response

from app.accounts.access import signed_in
from app.errors import BadInput
from app.reference.alarms import CLASSES, CONTROLLERS, decode
from app.web.forms import OptionalId
from app.web.render import render
from app.web.state import Lib

router = APIRouter(include_in_schema=False)


@router.get("/alarms")
@signed_in
def show_alarms(
    request: Request,
    library: Lib,
    text: str = "",
    repeated: Literal["yes", "no", ""] = "",
    incident: UUID | None = None,
    device: OptionalId = None,
) -> Response:
    decoded, error = [], None
    try:
        decoded = decode(text, library.alarms) if text.strip() else []
    except BadInput as refusal:
        error = str(refusal)
    return render(
        request,
        "lookup/alarms.html",
        422 if error else 200,
        error=error,
        text=text,
        repeated={"yes": True, "no": False, "": None}[repeated],
        decoded=decoded,
        keep={name: value for name, value in (("incident", incident), ("device", device)) if value},
        CLASSES=CLASSES,
        CONTROLLERS=CONTROLLERS,
    )
