"""The routes that a tablet synchronises through."""

import json
from typing import Annotated, Any

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import Response
from pydantic import BaseModel, Field
from pydantic_core import to_json

from app.accounts.access import Me, signed_in
from app.accounts.models import User
from app.db import now
from app.errors import BadInput, Conflict
from app.offline import copy, mirror
from app.offline.entries import Milliseconds, Text
from app.offline.intake import Intake, Outcome
from app.web.forms import read_upload
from app.web.state import Db, Lib, Zone

router = APIRouter(prefix="/api/v1/offline", tags=["offline"])


class Batch(BaseModel):
    owner: str = Field(description="As /session gave it when the entries were made.")
    now: Milliseconds = Field(description="The tablet's clock.")
    entries: list[Any] = Field(max_length=200, description="In the order made. See docs/offline.md.")


class Wanted(BaseModel):
    versions: list[Text] = Field(max_length=2000)


class HeldIncidents(BaseModel):
    owner: str
    stamps: dict[str, str]


class HeldDevices(BaseModel):
    version: str = ""
    stations: list[Annotated[int, Field(ge=1, le=2**31 - 1)]] | None = Field(None, max_length=2000)


@router.get("/session")
@signed_in
def get_session(request: Request, zone: Zone, me: Me) -> dict[str, Any]:
    """Who is signed in, and the server's time."""
    return {
        "owner": _owner(me),
        "user": {"id": me.id, "name": me.name, "role": me.role},
        "csrf": request.state.csrf,
        "zone": zone.key,
        "demo": request.app.state.demo,
        "now": round(now().timestamp() * 1000),
    }


@router.get("/copy")
@signed_in
def get_copy(db: Db, library: Lib, held: str = "") -> Response:
    """The versions of today's content; or its own version alone, if that is the one `held`."""
    current = copy.of(library)
    copy.keep_versions(db, current)
    return _json({"version": held} if held == current.version else current.index)


@router.post("/documents")
@signed_in
def get_documents(request: Request, db: Db, library: Lib, body: Wanted) -> Response:
    """Documents by version. A flowchart that is still being laid out is missing: ask again."""
    return _json(copy.documents(db, library, body.versions, request.app.state.settings.cache))


@router.post("/incidents")
@signed_in
def get_incidents(db: Db, library: Lib, me: Me, body: HeldIncidents) -> Response:
    _same_person(me, body.owner)
    with db.read() as session:
        return _json(mirror.incidents(session, library, me, body.stamps))


@router.post("/devices")
@signed_in
def get_devices(db: Db, library: Lib, me: Me, body: HeldDevices) -> Response:
    with db.read() as session:
        found = mirror.devices(session, library, me, body.stations)
    return _json({"version": body.version} if body.version == found["version"] else found)


@router.post("/entries")
@signed_in
def take_entries(db: Db, library: Lib, zone: Zone, me: Me, body: Batch) -> list[Outcome]:
    """An outcome for each entry, in order. Sent again, an entry changes nothing."""
    _same_person(me, body.owner)
    intake = Intake(db, library, me, zone, body.now, now())
    return [intake.take(entry) for entry in body.entries]


@router.post("/files")
@signed_in
def take_file(
    db: Db,
    library: Lib,
    zone: Zone,
    me: Me,
    owner: Annotated[str, Form()],
    tablet_now: Annotated[Milliseconds, Form(alias="now")],
    entry: Annotated[str, Form(description="JSON")],
    file: UploadFile,
) -> Outcome:
    _same_person(me, owner)
    try:
        return Intake(db, library, me, zone, tablet_now, now()).take(json.loads(entry), read_upload(file))
    except json.JSONDecodeError as error:
        raise BadInput("entry: нужен JSON") from error


def _owner(user: User) -> str:
    """More than the id, which means someone else in another database at the same address."""
    return f"{user.id}-{user.created_at:%Y%m%d%H%M%S}"


def _same_person(user: User, owner: str) -> None:
    if owner != _owner(user):
        raise Conflict("Эти записи сделал другой работник. Они уйдут, когда он войдёт.")


def _json(content: object) -> Response:
    # FastAPI's own encoder takes twenty times as long over the whole copy.
    return Response(to_json(content), media_type="application/json")
