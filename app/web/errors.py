"""The one place that decides whether an error is JSON, a fragment or a page."""

import logging
from collections.abc import Callable, Sequence
from urllib.parse import quote, urlsplit

from fastapi import FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, PlainTextResponse, Response
from starlette.exceptions import HTTPException

from app.errors import (
    BadInput,
    Conflict,
    Forbidden,
    NeedsConfirmation,
    NotFound,
    NotSignedIn,
    Refusal,
    Throttled,
    Unavailable,
)
from app.reference.validation import explain
from app.storage.failures import outage
from app.web import logs, retry
from app.web.render import is_htmx, redirect, render
from app.web.security import HEADERS, TOO_LARGE, takes_file

_STATUSES = {NotSignedIn: 401, Forbidden: 403, NotFound: 404, Conflict: 409, BadInput: 422, Throttled: 429}
_MESSAGES = {
    400: "Запрос не разобран.",
    404: "Такой страницы нет.",
    405: "По этому адресу такое действие не выполняется.",
    413: "Запрос слишком большой.",
}

_log = logging.getLogger(__name__)


def status_of(refusal: Refusal) -> int:
    return next(status for kind, status in _STATUSES.items() if isinstance(refusal, kind))


def install(app: FastAPI, identify: Callable[[Request], bool]) -> None:
    """`identify` says whether the request comes from a signed-in user."""

    def refused(request: Request, error: Exception) -> Response:
        assert isinstance(error, Refusal)
        if isinstance(error, NeedsConfirmation) and _is_api(request):
            return JSONResponse({"detail": str(error), "confirm": True}, 422)
        return _reply(request, status_of(error), str(error))

    # Routing and JSON parsing fail before a route's guard has run, and a stranger learns nothing of either.
    async def early(request: Request, status: int, message: str) -> Response:
        try:
            known = await run_in_threadpool(identify, request)
        except Unavailable as error:
            return await _failed(request, error)
        if not known and _is_api(request):
            return _reply(request, 401, "Нужен вход или токен.")
        return _reply(request, status, message)

    async def invalid(request: Request, error: Exception) -> Response:
        assert isinstance(error, RequestValidationError)
        if not _is_api(request) and any(item["loc"][0] == "path" for item in error.errors()):
            return await early(request, 404, _MESSAGES[404])
        causes = (f"{_field(item['loc'])}: {explain(item)}" for item in error.errors())
        return await early(request, 422, "; ".join(causes))

    async def http(request: Request, error: Exception) -> Response:
        assert isinstance(error, HTTPException)
        if failure := outage(error.__cause__):  # an upload is spooled to disk while it is parsed
            return await _failed(request, failure)
        if error.status_code == 413 and takes_file(request.url.path):
            return await early(request, 413, TOO_LARGE)
        return await early(request, error.status_code, _MESSAGES.get(error.status_code, _MESSAGES[400]))

    app.add_exception_handler(Refusal, refused)
    app.add_exception_handler(RequestValidationError, invalid)
    app.add_exception_handler(HTTPException, http)
    app.add_exception_handler(Unavailable, _failed)
    app.add_exception_handler(Exception, _failed)


async def _failed(request: Request, error: Exception) -> Response:
    """The server's fault. What was typed stays on the screen, or comes back ready to be sent again."""
    if failure := outage(error):
        _log.error("%s %s", failure.words, failure)
    status, cause = (503, failure.words) if failure else (500, "Сбой на сервере.")
    code = logs.request_id.get()
    sent = request.method not in ("GET", "HEAD")
    advice = f"Сообщите администратору код {code}."
    if _is_api(request) or is_htmx(request):
        kept = " Введённое осталось на экране." if sent and not _is_api(request) else ""
        response = _reply(request, status, f"{cause}{kept} Повторите чуть позже. {advice}")
    else:
        entry = await retry.entry_of(request) if sent else None
        response = render(request, "failed.html", status, cause=cause, advice=advice, sent=sent, entry=entry)
    # The reply to an unforeseen error passes through no middleware.
    response.headers.update(HEADERS | {"X-Request-ID": code, "Cache-Control": "no-store"})
    return response


def _field(location: Sequence[str | int]) -> str:
    return ".".join(part for part in location[1:] if isinstance(part, str)) or "запрос"


def _is_api(request: Request) -> bool:
    return request.url.path.startswith("/api/")


def _reply(request: Request, status: int, message: str) -> Response:
    if _is_api(request):
        return JSONResponse(
            {"detail": message}, status, {"WWW-Authenticate": "Bearer"} if status == 401 else {}
        )
    if status == 401:
        return redirect(request, f"/login?next={quote(_page_of(request))}")
    if is_htmx(request):
        # The page stays as it is, with all that was typed; app.js shows the text in its alert bar.
        return PlainTextResponse(message, status, {"X-Alert": "1"})
    return render(request, "error.html", status, message=message)


def _page_of(request: Request) -> str:
    """The page to come back to after signing in."""
    direct = request.method == "GET" and not is_htmx(request)
    seen = request.headers.get("hx-current-url") or request.headers.get("referer", "/")
    try:
        url = urlsplit(str(request.url) if direct else seen)
    except ValueError:
        return "/"
    return url.path + (f"?{url.query}" if url.query else "")
