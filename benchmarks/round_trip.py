"""A step's round trip beside the bare route, the time to start, and resident memory. Linux only."""

import http.client
import os
import re
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode
from uuid import uuid4

RUNS, WARM_UP_RUNS, STARTS = 40, 3, 3

# From «стрелка потеряла контроль» to frost in the autoswitch: (option, reading).
ANSWERS = [
    *((option, "") for option in ("granted", "granted", "two-wire", "down")),
    *[("low", "0"), ("ok", "170"), ("ok", "6,5"), ("ok", "160"), ("ok", "159"), ("low", "0"), ("ok", "159")],
    *((option, "") for option in ("done", "iced", "fixed")),
]


class Client:
    """The standard library's, on one kept connection: a heavier client would flatter the ratio."""

    def __init__(self, port: int) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        self.cookies: list[str] = []
        self.location = self.html = ""

    def send(self, path: str, form: dict[str, str] | None = None, *, htmx: bool = False) -> float:
        headers = {"Cookie": "; ".join(self.cookies), "Content-Type": "application/x-www-form-urlencoded"}
        headers |= {"HX-Request": "true"} if htmx else {}
        began = time.perf_counter()
        self.connection.request("POST" if form else "GET", path, urlencode(form) if form else None, headers)
        reply = self.connection.getresponse()
        body = reply.read()
        seconds = time.perf_counter() - began
        if reply.status >= 400:
            raise RuntimeError(f"{path} answered {reply.status}")
        self.cookies += [cookie.split(";")[0] for cookie in reply.headers.get_all("set-cookie", [])]
        self.location, self.html = reply.headers.get("location", ""), body.decode()
        return seconds

    @property
    def fields(self) -> dict[str, str]:
        return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.html))


@contextmanager
def server(arguments: list[str], folder: str) -> Iterator[tuple[int, int, float]]:
    """The process id, the port, and the seconds from launch to the first reply."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    began = time.perf_counter()
    command = [sys.executable, "-m", *arguments, str(port)]
    environment = os.environ | {"PROZVONKA_DATA_DIR": folder}
    with subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL) as process:
        try:
            while True:
                try:
                    Client(port).send("/openapi.json" if "benchmarks.bare" in arguments else "/healthz")
                    break
                except ConnectionError:
                    if process.poll() is not None or time.perf_counter() - began > 30:
                        raise
                    time.sleep(0.02)
            yield process.pid, port, time.perf_counter() - began
        finally:
            process.terminate()


def megabytes(pid: int, field: str) -> float:
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    return int(status[field].split()[0]) / 1024


def steps(product: Client, bare: Client) -> tuple[list[float], list[float]]:
    """Whole runs through the pages. A bare request follows each step, so both meet the same noise."""
    ours, theirs = [], []
    for run in range(WARM_UP_RUNS + RUNS):
        start = {
            "csrf": product.fields["csrf"],
            "page": str(uuid4()),
            "graph": "points-overall",
            "symptom": "1",
        }
        product.send("/runs", start)
        url = product.location
        product.send(url)
        for option, reading in ANSWERS:
            form = product.fields | {"option": option, "reading": reading}
            pair = product.send(url, form, htmx=True), bare.send("/step", form, htmx=True)
            if run >= WARM_UP_RUNS:
                ours.append(pair[0] * 1000)
                theirs.append(pair[1] * 1000)
    return ours, theirs


def visit_the_heavy_pages(product: Client) -> None:
    product.send("/practice", {"csrf": product.fields["csrf"], "page": str(uuid4())})
    for path in (product.location, "/graphs/points-machine", "/graphs/points-machine/verification"):
        product.send(path)


def main() -> None:
    serve = ["app.cli", "serve", "--demo", "--port"]
    starts = []
    for _ in range(STARTS):
        with tempfile.TemporaryDirectory() as folder, server(serve, folder) as (_, _, seconds):
            starts.append(seconds)
    with (
        tempfile.TemporaryDirectory() as folder,
        server(["benchmarks.bare", f"{folder}/bare.sqlite3"], folder) as (_, bare_port, _),
        server(serve, folder) as (pid, port, _),
    ):
        product = Client(port)
        product.send("/login")
        product.send("/login", product.fields | {"login": "mechanic", "password": "demo"})
        product.send("/account")
        ours, theirs = steps(product, Client(bare_port))
        visit_the_heavy_pages(product)
        resident, peak = megabytes(pid, "VmRSS"), megabytes(pid, "VmHWM")

    for name, times in (("step", ours), ("bare route", theirs)):
        median, slow = statistics.median(times), statistics.quantiles(times, n=20)[-1]
        print(f"{name:12} median {median:5.2f} ms   95th percentile {slow:5.2f} ms   {len(times)} requests")
    for name, value, target, unit in (
        ("step / bare", statistics.median(ours) / statistics.median(theirs), 4, "times"),
        ("first start", statistics.median(starts), 3, "s"),
        ("resident", resident, 300, "MB"),
        ("peak", peak, 300, "MB"),
    ):
        print(f"{name:12} {value:6.1f} {unit:5}  target {target}: {'met' if value <= target else 'MISSED'}")


if __name__ == "__main__":
    main()
