"""200 tablets, each taking a step every 2 s for a minute, on both databases."""

import argparse
import http.client
import os
import random
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from app.accounts.access import LOGIN_COOKIE, csrf_token
from benchmarks import district, script
from benchmarks.harness import Client, report, server

PERIOD = 2.0


def steps(client: Client, secret: str) -> Iterator[None]:
    """One whole run after another, through the pages. Starting a run is a step, of two requests."""
    client.cookies = [f"{LOGIN_COOKIE}={secret}"]
    while True:
        client.send("/runs", script.start(csrf_token(secret)))
        client.send(url := client.location)
        yield
        for answer in script.answers():
            client.send(url, client.fields | answer, htmx=True)
            yield


def tablet(work: Iterator[None], first: float, count: int) -> list[float]:
    """Milliseconds from when each step was due, so that a slow server cannot thin out its own load."""
    times = []
    for due in (first + PERIOD * n for n in range(count)):
        time.sleep(max(0, due - time.perf_counter()))
        try:
            next(work)
        except (RuntimeError, OSError, http.client.HTTPException) as error:
            print(f"  {error!r}")
            break
        times.append(1000 * (time.perf_counter() - due))
    return times


def cpu_seconds(pid: int) -> float:
    """Of a server and its workers."""
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK") + sum(cpu_seconds(int(each)) for each in children)


def measure(kind: str, tablets: int, seconds: int, workers: int) -> None:
    serve, count, dice = (
        ["app.cli", "serve", "--workers", str(workers), "--port"],
        int(seconds / PERIOD),
        random.Random(1),
    )
    with district.site(kind) as (folder, url):
        secrets = district.mechanics(url, tablets, "login")
        with server(serve, folder, url) as (pid, port, _):
            clients = [Client(port, compressed=True) for _ in secrets]
            works = list(map(steps, clients, secrets))
            for index, (client, work) in enumerate(zip(clients, works, strict=True)):
                for _ in range(
                    1 + index % (1 + len(script.answers()))
                ):  # so that runs begin and end all the time
                    next(work)
                client.connection.close()  # or the worker that started first would keep the early tablets
            began, used = time.perf_counter() + 1, cpu_seconds(pid)
            with ThreadPoolExecutor(tablets) as pool:
                running = [
                    pool.submit(tablet, work, began + dice.uniform(0, PERIOD), count) for work in works
                ]
            times, used = [each for done in running for each in done.result()], cpu_seconds(pid) - used
    print(
        f"{kind}, {workers} workers, {tablets} tablets: {len(times)} steps, "
        f"median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms, "
        f"{1000 * used / len(times):.1f} ms of the workers' CPU a step"
    )
    report(f"{kind}: steps that failed", tablets * count - len(times), 0, "")
    report(f"{kind}: 95th percentile", statistics.quantiles(times, n=20)[-1], 200, "ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--database", choices=district.DATABASES)
    for name, default in (("--tablets", 200), ("--seconds", 60), ("--workers", 2)):
        parser.add_argument(name, type=int, default=default)
    given = parser.parse_args()
    for kind in [given.database] if given.database else district.DATABASES:
        measure(kind, given.tablets, given.seconds, given.workers)


if __name__ == "__main__":
    main()
