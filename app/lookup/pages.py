"""The reference hub, the abbreviations and the coverage."""

from fastapi import APIRouter, Request
from fastapi.responses import Response

from app.accounts.access import signed_in
from app.lookup.coverage import coverage, departures
from app.reference.abbreviations import Abbreviation
from app.web.render import render
from app.web.state import Lib

router = APIRouter(include_in_schema=False)


@router.get("/reference")
@signed_in
def show_hub(request: Request) -> Response:
    return render(request, "lookup/hub.html")


@router.get("/abbreviations")
@signed_in
def list_abbreviations(request: Request, library: Lib) -> Response:
    shorts: dict[str, list[Abbreviation]] = {}
    for item in library.abbreviations:
        shorts.setdefault(item.short, []).append(item)
    return render(request, "lookup/abbreviations.html", shorts=shorts)


@router.get("/coverage")
@signed_in
def show_coverage(request: Request, library: Lib) -> Response:
    return render(request, "lookup/coverage.html", groups=coverage(library), departures=departures(library))
