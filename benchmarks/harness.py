"""What the benchmarks share: their own server, a light client, a line for each target. Linux only."""

import gzip
import http.client
import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode

SERVE = ["app.cli", "serve", "--demo", "--port"]


class Client:
    """The standard library's, on one kept connection: a heavier client would flatter the ratio."""

    def __init__(self, port: int, *, compressed: bool = False) -> None:
        self.compressed = compressed
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        self.cookies: list[str] = []
        self.location = self.html = ""

    def send(self, path: str, form: dict[str, str] | None = None, *, htmx: bool = False) -> float:
        headers = {"Cookie": "; ".join(self.cookies), "Content-Type": "application/x-www-form-urlencoded"}
        headers |= {"HX-Request": "true"} if htmx else {}
        headers |= {"Accept-Encoding": "gzip"} if self.compressed else {}
        began = time.perf_counter()
        self.connection.request("POST" if form else "GET", path, urlencode(form) if form else None, headers)
        reply = self.connection.getresponse()
        body = reply.read()
        seconds = time.perf_counter() - began
        if reply.status >= 400:
            raise RuntimeError(f"{path} answered {reply.status}")
        body = gzip.decompress(body) if reply.headers.get("content-encoding") else body
        self.cookies += [cookie.split(";")[0] for cookie in reply.headers.get_all("set-cookie", [])]
        self.location, self.html = reply.headers.get("location", ""), body.decode(errors="replace")
        return seconds

    def sign_in(self, login: str) -> None:
        self.send("/login")
        self.send("/login", self.fields | {"login": login, "password": "demo"})
        self.send("/account")

    def stream(self, path: str) -> Iterator[bytes]:
        self.connection.request("GET", path, headers={"Cookie": "; ".join(self.cookies)})
        reply = self.connection.getresponse()
        if reply.status != 200:
            raise RuntimeError(f"{path} answered {reply.status}")
        return iter(lambda: reply.read(2**16), b"")

    @property
    def fields(self) -> dict[str, str]:
        return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.html))


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as free:
        return int(free.getsockname()[1])


def wait_for(port: int, path: str, alive: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 120
    while True:
        try:
            Client(port).send(path)
            return
        except ConnectionError:
            if not alive() or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


@contextmanager
def server(arguments: list[str], folder: str, database: str = "") -> Iterator[tuple[int, int, float]]:
    """The process id, the port, and the seconds from launch to the first reply."""
    port, began = free_port(), time.perf_counter()
    command = [sys.executable, "-m", *arguments, str(port)]
    # An installed copy has its bytecode cached, whatever this shell prefers.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PROZVONKA_")}
    environment |= {
        "PROZVONKA_DATA_DIR": folder,
        "PROZVONKA_DATABASE_URL": database,
        "PYTHONDONTWRITEBYTECODE": "",
    }
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        try:
            path = "/openapi.json" if "benchmarks.bare" in arguments else "/healthz"
            wait_for(port, path, lambda: process.poll() is None)
            yield process.pid, port, time.perf_counter() - began
        finally:
            process.terminate()


def megabytes(pid: int, field: str) -> float:
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    return int(status[field].split()[0]) / 1024


def report(name: str, value: float, target: float, unit: str) -> None:
    print(
        f"{name:44} {value:7.1f} {unit:5} target {target:g}: {'met' if value <= target else 'MISSED'}",
        flush=True,
    )
