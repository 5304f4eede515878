"""Kill the server again and again under writes, and look for every event that it acknowledged."""

import argparse
import http.client
import json
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import dataclass, field
from typing import Any
from uuid import uuid4

from benchmarks import district, warm

WRITERS, EVENTS_A_RUN = 4, 8


@dataclass
class Writer:
    """Sends one request after another. Like a tablet, it repeats the one that got no reply."""

    token: str
    acknowledged: dict[str, list[str]] = field(default_factory=dict)  # a run's events, in order
    run: dict[str, Any] | None = None
    pending: tuple[str, dict[str, str]] | None = None

    def call(self, port: int, path: str, body: dict[str, str] | None = None) -> Any:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
            connection.request("POST" if body else "GET", path, json.dumps(body) if body else None, headers)
            reply = connection.getresponse()
            if reply.status != 200:
                raise RuntimeError(f"{path} answered {reply.status}")
            return json.loads(reply.read())

    def write(self, port: int) -> None:
        path, body = self.pending = self.pending or self._next()
        self.run = run = self.call(port, path, body)
        self.acknowledged.setdefault(run["id"], []).extend([body["id"]] if "node" in body else [])
        self.pending = None

    def _next(self) -> tuple[str, dict[str, str]]:
        if not self.run or len(self.run["events"]) >= EVENTS_A_RUN:
            return "/api/v1/runs", {"id": str(uuid4()), "graph": "direction-4-wire"}
        last = (
            len(self.run["events"]) == EVENTS_A_RUN - 1
        )  # an answer may end the run and change its incident
        entry = {"option": "cannot-check"} if last else {"note": "заметка"}
        return f"/api/v1/runs/{self.run['id']}/events", {
            "id": str(uuid4()),
            "node": self.run["step"]["node"],
        } | entry

    def until_killed(self, port: int, working: threading.Event) -> None:
        with suppress(OSError, http.client.HTTPException):
            while True:
                self.write(port)
                working.set()

    def damaged(self, port: int) -> int:
        """How many of its runs lack an event, hold one twice or hold them out of order."""
        self.write(port)
        return sum(
            [event["id"] for event in self.call(port, f"/api/v1/runs/{run}")["events"]] != events
            for run, events in self.acknowledged.items()
        )


def survive(folder: str, url: str, kills: int) -> tuple[int, int]:
    """The number of events acknowledged, and of runs that do not hold exactly theirs."""
    writers, dice = list(map(Writer, district.mechanics(url, WRITERS, "token"))), random.Random(1)
    for _ in range(kills):
        with ThreadPoolExecutor(WRITERS) as pool, warm.server(folder, url) as port:
            working = threading.Event()
            running = [pool.submit(writer.until_killed, port, working) for writer in writers]
            working.wait(60)
            time.sleep(dice.uniform(0.3, 1))
        for each in running:
            each.result()
    with warm.server(folder, url) as port:
        damaged = sum(writer.damaged(port) for writer in writers)
    return sum(len(events) for writer in writers for events in writer.acknowledged.values()), damaged


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=50)
    kills, failed = parser.parse_args().kills, False
    for kind in district.DATABASES:
        with district.site(kind) as (folder, url):
            events, damaged = survive(folder, url, kills)
        print(f"{kind}: {kills} kills, {events} events acknowledged, {damaged} runs damaged", flush=True)
        failed |= bool(damaged) or not events
    raise SystemExit(failed)


if __name__ == "__main__":
    main()
