"""Which library a person gets: the site's railway, and the station that they work at."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, Form, Request
from fastapi.responses import Response

from app.accounts.access import Me, allow, signed_in
from app.accounts.models import Role, User
from app.authoring.railways import CHOICES
from app.authoring.shelf import Edition, restamp
from app.errors import BadInput
from app.web.forms import Field
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)


async def _edition(request: Request) -> Edition:
    edition: Edition = request.state.edition
    return edition


Current = Annotated[Edition, Depends(_edition)]


@router.get("/site")
@allow(Role.ADMIN)
def show_site(request: Request, edition: Current, saved: bool = False) -> Response:
    return render(request, "authoring/site.html", choices=CHOICES, railway=edition.railway, saved=saved)


@router.post("/site")
@allow(Role.ADMIN)
def choose_railway(
    request: Request, db: Db, railway: Annotated[Literal["main", "metro", "both"], Form()]
) -> Response:
    with db.write() as session:
        restamp(session).railway = railway
    return redirect(request, "/site?saved=1")


@router.get("/station")
@signed_in
def show_stations(request: Request, edition: Current) -> Response:
    return render(request, "authoring/station.html", edition=edition)


@router.post("/station")
@signed_in
def choose_station(request: Request, db: Db, edition: Current, me: Me, station: Field = "") -> Response:
    if station and station not in edition.stations:
        raise BadInput("У этой станции больше нет своих алгоритмов.")
    with db.write() as session:
        session.get_one(User, me.id).station_key = station
    return redirect(request, "/")
