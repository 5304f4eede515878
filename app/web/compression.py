"""Compressing replies for a weak network."""

from starlette.datastructures import Headers
from starlette.middleware.gzip import DEFAULT_EXCLUDED_CONTENT_TYPES, GZipMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

_OFFICE = "application/vnd.openxmlformats-officedocument"
_PACKED = ("application/pdf", f"{_OFFICE}.wordprocessingml.document", f"{_OFFICE}.spreadsheetml.sheet")


class Compression:
    def __init__(self, app: ASGIApp) -> None:
        self.plain = app
        excluded = (*DEFAULT_EXCLUDED_CONTENT_TYPES, *_PACKED)
        self.packed = GZipMiddleware(app, compresslevel=5, exclude_content_types=excluded)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        # A page holds the CSRF token beside words from its URL, so its compressed size would tell
        # another site how well it had guessed the token (BREACH).
        foreign = scope["type"] == "http" and Headers(scope=scope).get("sec-fetch-site", "").endswith("-site")
        await (self.plain if foreign else self.packed)(scope, receive, send)
