"""200 tablets, each taking a step every 2 s for a minute, on both databases."""

import argparse
import asyncio
import math
import os
import random
import statistics
import time
from collections.abc import AsyncIterator
from itertools import chain
from pathlib import Path

import uvloop

from benchmarks import district, script
from benchmarks.harness import report, server
from benchmarks.tablets import FAILURES, Tablet

PERIOD = 2.0
SYNC_PERIOD = 60.0  # as in static/offline/page.js


async def advance(tablet: Tablet, work: AsyncIterator[None], index: int, few: asyncio.Semaphore) -> None:
    """Each tablet to a step of its own, so that runs begin and end all the time."""
    async with few:
        await tablet.take_copy()
        for _ in range(1 + index % (1 + len(script.answers()))):
            await anext(work)
        tablet.hang_up()  # or the worker that started first would keep the early tablets


async def timed(work: AsyncIterator[None], first: float, count: int, period: float = PERIOD) -> list[float]:
    """Milliseconds from when each step was due, so that a slow server cannot thin out its own load.

    One that fails, and those after it, take infinitely long.
    """
    times: list[float] = []
    for due in (first + period * n for n in range(count)):
        await asyncio.sleep(due - time.perf_counter())
        try:
            await anext(work)
        except FAILURES as error:
            print(f"  {error!r}")
            return times + [math.inf] * (count - len(times))
        times.append(1000 * (time.perf_counter() - due))
    return times


def cpu_seconds(pid: int) -> float:
    """Of a server and its workers."""
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") + sum(cpu_seconds(int(each)) for each in children)


def stolen_seconds() -> float:
    """For how long a virtual machine's cores have been waiting for their host."""
    return int(Path("/proc/stat").read_text().split()[8]) / os.sysconf("SC_CLK_TCK")


async def drive(pid: int, tablets: list[Tablet], seconds: int, sync: bool) -> tuple[list[float], list[float]]:
    """The times of all steps and of all synchronisations."""
    works, few, dice = [tablet.steps() for tablet in tablets], asyncio.Semaphore(8), random.Random(1)
    await asyncio.gather(*(advance(tablets[n], work, n, few) for n, work in enumerate(works)))
    began, used, stolen = time.perf_counter() + 1, cpu_seconds(pid), stolen_seconds()
    stepping = [timed(work, began + dice.uniform(0, PERIOD), int(seconds / PERIOD)) for work in works]
    # On connections of their own, as in a browser.
    behind = [(tablet.twin(), dice.uniform(0, SYNC_PERIOD)) for tablet in tablets if sync]
    syncing = [
        timed(twin.syncs(), began + first, math.ceil((seconds - first) / SYNC_PERIOD), SYNC_PERIOD)
        for twin, first in behind
    ]
    steps, syncs = await asyncio.gather(asyncio.gather(*stepping), asyncio.gather(*syncing))
    used, stolen = (cpu_seconds(pid) - used) / seconds, (stolen_seconds() - stolen) / seconds
    print(f"  the workers used {used:.2f} cores, and the machine's host took away {stolen:.2f}")
    for tablet in (*tablets, *(twin for twin, _ in behind)):
        tablet.hang_up()
    return [*chain(*steps)], [*chain(*syncs)]


def measure(kind: str, tablets: int, seconds: int, workers: int, sync: bool = False) -> None:
    print(f"{kind}, {workers} workers, {tablets} tablets", flush=True)
    with district.site(kind) as (folder, url):
        secrets = district.mechanics(url, tablets, "login")
        with server(["app.cli", "serve", "--workers", str(workers), "--port"], folder, url) as (pid, port, _):
            steps, syncs = uvloop.run(drive(pid, [Tablet(port, each) for each in secrets], seconds, sync))
    for name, times in (("steps", steps), ("synchronisations", syncs)):
        if times:
            print(
                f"  {len(times)} {name}, median {statistics.median(times):.0f} ms, most {max(times):.0f} ms"
            )
    report(f"{kind}: requests that failed", [*steps, *syncs].count(math.inf), 0, "")
    report(f"{kind}: a step's 95th percentile", sorted(steps)[math.ceil(0.95 * len(steps)) - 1], 200, "ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--database", choices=district.DATABASES)
    parser.add_argument("--sync", action="store_true", help="each tablet also synchronises once a minute")
    for name, default in (("--tablets", 200), ("--seconds", 60), ("--workers", 2)):
        parser.add_argument(name, type=int, default=default)
    given = parser.parse_args()
    for kind in [given.database] if given.database else district.DATABASES:
        measure(kind, given.tablets, given.seconds, given.workers, given.sync)


if __name__ == "__main__":
    main()
