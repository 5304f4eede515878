"""The server's log: a line for each request, under an id that the user sees when something fails.

It holds nothing that anyone typed: a route stands for the address, and an error for its message.
"""

import logging
import secrets
import time
import traceback
from contextlib import suppress
from contextvars import ContextVar
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from starlette.types import ASGIApp, Message, Receive, Scope, Send

KEPT = timedelta(days=30)

request_id: ContextVar[str] = ContextVar("request_id", default="-")

_log = logging.getLogger(__name__)


class RequestLog:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        # Never reset: uvicorn logs an unforeseen error after this call has ended, in the same task.
        request_id.set(code := secrets.token_hex(4))
        began, status = time.perf_counter(), 500

        async def noting(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = [pair for pair in message.get("headers", ()) if pair[0] != b"x-request-id"]
                message["headers"] = [*headers, (b"x-request-id", code.encode())]
            await send(message)

        try:
            return await self.app(scope, receive, noting)
        finally:
            route = getattr(scope.get("route"), "path", "-")
            if status >= 400 or not scope["path"].startswith(("/static/", "/healthz")):
                user = getattr(scope.get("state", {}).get("user"), "login", "-")
                taken = 1000 * (time.perf_counter() - began)
                _log.info("%s %s %d %.0f ms %s", scope["method"], route, status, taken, user)


def configure(folder: Path) -> None:
    """All goes to `folder`. Warnings and errors also go to standard error, which outlives a full disk."""
    console = logging.StreamHandler()
    console.setLevel(logging.WARNING)
    handlers = [console, _DailyFiles(folder)]
    for handler in handlers:
        handler.setFormatter(_Format())
    logging.basicConfig(handlers=handlers, force=True)
    logging.getLogger("app").setLevel(logging.INFO)


class _Format(logging.Formatter):
    def formatMessage(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created, UTC)
        return f"{moment:%Y-%m-%dT%H:%M:%SZ} {record.levelname} {request_id.get()} {record.message.strip()}"

    def formatException(self, ei: Any) -> str:
        """Kinds and places only. A message may quote a row, a form or a password."""
        lines, error, seen = [], ei[1], set()
        while error and id(error) not in seen:
            seen.add(id(error))
            lines += [f"{type(error).__module__}.{type(error).__qualname__}\n"]
            lines += traceback.format_tb(error.__traceback__)
            error = error.__cause__ or error.__context__
        return "".join(lines).rstrip()


class _DailyFiles(logging.Handler):
    """One file a day. The standard handlers rotate by renaming, which several workers cannot share."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder = folder

    def emit(self, record: logging.LogRecord) -> None:
        today = datetime.fromtimestamp(record.created, UTC).date()
        file = self.folder / f"{today}.log"
        with suppress(OSError):  # a request must not fail for the want of its log line
            if not file.exists():
                self.folder.mkdir(mode=0o700, exist_ok=True)
                for old in self.folder.glob("????-??-??.log"):
                    if old.stem < str(today - KEPT):
                        old.unlink(missing_ok=True)
            with file.open("ab", buffering=0) as stream:
                stream.write(f"{self.format(record)}\n".encode(errors="replace"))
