"""Simulated tablets, all on one event loop: the load shares the server's cores, so it must cost little."""

import asyncio
import json
import re
import zlib
from collections.abc import AsyncIterator
from typing import Any
from urllib.parse import urlencode

from app.accounts.access import LOGIN_COOKIE, csrf_token
from benchmarks import script

FAILURES = (RuntimeError, OSError, EOFError)

_HIDDEN = re.compile(r'type="hidden" name="(\w+)" value="([^"]*)"')
_FORM = "Content-Type: application/x-www-form-urlencoded"


class Tablet:
    """One kept connection, with compression, under one mechanic's login."""

    def __init__(self, port: int, secret: str) -> None:
        self.port, self.secret, self.csrf = port, secret, csrf_token(secret)
        self.link: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self.copy = ""  # the version held

    async def send(self, path: str, body: str = "", *headers: str) -> tuple[dict[str, str], str]:
        reader, writer = self.link = self.link or await asyncio.open_connection("127.0.0.1", self.port)
        content = body.encode()
        lines = [
            f"{'POST' if body else 'GET'} {path} HTTP/1.1",
            f"Host: 127.0.0.1:{self.port}",
            f"Cookie: {LOGIN_COOKIE}={self.secret}",
            "Accept-Encoding: gzip",
            f"Content-Length: {len(content)}",
            *headers,
        ]
        writer.write("\r\n".join([*lines, "", ""]).encode() + content)
        async with asyncio.timeout(60):
            status, *rest = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
            head = dict(line.split(": ", 1) for line in rest)
            reply = await reader.readexactly(int(head["content-length"]))
        if int(status.split()[1]) >= 400:
            raise RuntimeError(f"{path} answered {status}")
        return head, (zlib.decompress(reply, wbits=31) if "content-encoding" in head else reply).decode()

    def hang_up(self) -> None:
        if self.link:
            self.link[1].close()
        self.link = None

    async def steps(self) -> AsyncIterator[None]:
        """One whole run after another, through the pages. Starting a run is a step, of two requests."""
        while True:
            head, _ = await self.send("/runs", urlencode(script.start(self.csrf)), _FORM)
            _, page = await self.send(url := head["location"])
            yield
            for answer in script.answers():
                form = dict(_HIDDEN.findall(page)) | answer
                _, page = await self.send(url, urlencode(form), _FORM, "HX-Request: true")
                if f'name="after" value="{form["id"]}"' not in page:
                    raise RuntimeError(f"{url} did not take the answer")
                yield

    async def take_copy(self) -> None:
        self.copy = (await self._api("copy"))["version"]

    def twin(self) -> "Tablet":
        other = Tablet(self.port, self.secret)
        other.copy = self.copy
        return other

    async def syncs(self) -> AsyncIterator[None]:
        """As the service worker's, with an empty outbox and a whole copy. At first it holds no incident."""
        stamps: dict[str, str] = {}
        while True:
            owner = (await self._api("session"))["owner"]
            incidents = await self._api("incidents", {"owner": owner, "stamps": stamps})
            stamps = {each["id"]: each["stamp"] for each in incidents}
            await self._api(f"copy?held={self.copy}")
            yield

    async def _api(self, name: str, body: object = None) -> Any:
        headers = ("Content-Type: application/json", f"X-CSRF-Token: {self.csrf}")
        _, reply = await self.send(f"/api/v1/offline/{name}", json.dumps(body) if body else "", *headers)
        return json.loads(reply)
