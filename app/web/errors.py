"""The one place that decides whether an error is JSON, a fragment or a page."""

from collections.abc import Callable, Sequence
from urllib.parse import quote, urlsplit

from fastapi import FastAPI, Request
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
)
from app.reference.validation import explain
from app.web.render import is_htmx, redirect, render
from app.web.security import TOO_LARGE, takes_file

_STATUSES = {NotSignedIn: 401, Forbidden: 403, NotFound: 404, Conflict: 409, BadInput: 422, Throttled: 429}
_MESSAGES = {
    400: "Запрос не разобран.",
    404: "Такой страницы нет.",
    405: "По этому адресу такое действие не выполняется.",
    413: "Запрос слишком большой.",
    500: "Сбой на сервере. Последнее действие могло не сохраниться: повторите его.",
}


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
    def early(request: Request, status: int, message: str) -> Response:
        if not identify(request) and _is_api(request):
            return _reply(request, 401, "Нужен вход или токен.")
        return _reply(request, status, message)

    def invalid(request: Request, error: Exception) -> Response:
        assert isinstance(error, RequestValidationError)
        if not _is_api(request) and any(item["loc"][0] == "path" for item in error.errors()):
            return early(request, 404, _MESSAGES[404])
        causes = (f"{_field(item['loc'])}: {explain(item)}" for item in error.errors())
        return early(request, 422, "; ".join(causes))

    def http(request: Request, error: Exception) -> Response:
        assert isinstance(error, HTTPException)
        if error.status_code == 413 and takes_file(request.url.path):
            return early(request, 413, TOO_LARGE)
        return early(request, error.status_code, _MESSAGES.get(error.status_code, _MESSAGES[400]))

    app.add_exception_handler(Refusal, refused)
    app.add_exception_handler(RequestValidationError, invalid)
    app.add_exception_handler(HTTPException, http)
    app.add_exception_handler(Exception, lambda request, _: _reply(request, 500, _MESSAGES[500]))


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
