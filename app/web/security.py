"""Security headers on every reply, and a bound on every request."""

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

BODY_LIMIT = 256 * 1024
FILE_LIMIT = 25 * 2**20
TOO_LARGE = "Файл больше 25 МБ. Уменьшите его."

_UPLOADS = ("/files", "/import", "/edits")  # the ends of the paths that take a file

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "worker-src 'self'; manifest-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


def takes_file(path: str) -> bool:
    return path.endswith(_UPLOADS)


class Security:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        received = 0
        limit = BODY_LIMIT + FILE_LIMIT * takes_file(scope.get("path", ""))
        declared = dict(scope.get("headers", ())).get(b"content-length", b"")

        async def bounded() -> Message:
            nonlocal received
            if declared.isdigit() and int(declared) > limit:
                raise HTTPException(413)
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(HEADERS)
                # Pages are never cached, so Back shows a run as it is now and nothing after signing out.
                lasting = scope["path"].startswith("/static/") and message["status"] < 400
                headers["Cache-Control"] = "max-age=31536000, immutable" if lasting else "no-store"
            await send(message)

        await self.app(scope, bounded, with_headers)
