"""The search's results, as a fragment of the start page."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from app.accounts.access import signed_in
from app.diagnosis.local import library_for
from app.lookup.finder import finder
from app.web.forms import OptionalId
from app.web.render import is_htmx, redirect, render

router = APIRouter(include_in_schema=False)


@router.get("/search")
@signed_in
def show_results(
    request: Request,
    prefer: Annotated[list[str], Query(default_factory=list)],
    q: str = "",
    incident: UUID | None = None,
    device: OptionalId = None,
) -> Response:
    if not is_htmx(request):
        return redirect(request, f"/?{request.url.query}")
    hits = finder(library_for(request, incident, device)).find(q, prefer)
    keep = {"incident": incident} if incident else {"device": device} if device else {}
    return render(request, "lookup/_results.html", q=q.strip(), hits=hits, keep=keep)
