"""Templates, and the replies that pages give."""

import hashlib
from collections.abc import Iterator, MutableMapping
from datetime import UTC, datetime
from functools import cache
from typing import Any
from uuid import uuid4

from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse, Response, StreamingResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context

from app.reference.dates import format_minutes
from app.reference.terms import MANUAL
from app.reference.units import format_number
from app.resources import STATIC, TEMPLATES
from app.web.state import library_of

_OFFICE = "application/vnd.openxmlformats-officedocument"
_MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "yaml": "application/yaml",
    "pdf": "application/pdf",
    "docx": f"{_OFFICE}.wordprocessingml.document",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
}


@cache
def _static(name: str) -> str:
    """An address that changes with the file, so that tablets may keep it for good."""
    return f"/static/{name}?v={hashlib.sha256((STATIC / name).read_bytes()).hexdigest()[:10]}"


@pass_context
def _local(context: Context, moment: datetime, pattern: str = "%d.%m.%Y %H:%M") -> str:
    return moment.astimezone(context["request"].app.state.settings.timezone).strftime(pattern)


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a ChainMap, which every include and import walks slowly, key by key."""
        return super().make_globals(d) if d else self.globals


templates = _Environment(
    loader=FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
templates.globals.update(static=_static, new_id=uuid4, MANUAL=MANUAL, now=lambda: datetime.now(UTC))
templates.filters.update(local=_local, number=format_number, duration=format_minutes)
templates.filters.update(family_title=lambda name, library: library.families[name].title)
# Options for a <select>
templates.filters.update(pair=lambda text: (text, text), titled=lambda item: (item.id, item.title))


def is_htmx(request: Request) -> bool:
    return "hx-request" in request.headers


def render(request: Request, template: str, status: int = 200, **values: Any) -> HTMLResponse:
    shared = {
        "request": request,
        "user": getattr(request.state, "user", None),
        "csrf": getattr(request.state, "csrf", ""),
        "library": library_of(request),
        "demo": request.app.state.demo,
        "error": None,
    }
    return HTMLResponse(templates.get_template(template).render(shared | values), status)


def redirect(request: Request, url: str) -> Response:
    """Send the whole window to `url`. htmx would follow a plain redirect and swap a page into a fragment."""
    # A service worker that relays a form cannot see where a plain redirect leads.
    if is_htmx(request) or "x-relayed" in request.headers:
        return Response(headers={"HX-Redirect": url})
    return RedirectResponse(url, 303)


def download(content: bytes | Iterator[bytes], name: str) -> Response:
    """`name` is ours, of Latin letters and digits: nothing that a user typed goes into a header."""
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    media_type = _MEDIA_TYPES[name.rpartition(".")[2]]
    if isinstance(content, bytes):
        return Response(content, headers=headers, media_type=media_type)
    return StreamingResponse(content, headers=headers, media_type=media_type)
