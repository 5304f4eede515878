"""A step's round trip beside the bare route, the time to start, and resident memory."""

import statistics
import tempfile
from uuid import uuid4

from benchmarks import script
from benchmarks.harness import SERVE, Client, megabytes, report, server

RUNS, WARM_UP_RUNS, STARTS = 40, 3, 3


def steps(product: Client, bare: Client) -> tuple[list[float], list[float]]:
    """Whole runs through the pages. A bare request follows each step, so both meet the same noise."""
    ours, theirs = [], []
    for run in range(WARM_UP_RUNS + RUNS):
        product.send("/runs", script.start(product.fields["csrf"]))
        url = product.location
        product.send(url)
        for answer in script.answers():
            form = product.fields | answer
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
    starts = []
    for _ in range(STARTS):
        with tempfile.TemporaryDirectory() as folder, server(SERVE, folder) as (_, _, seconds):
            starts.append(seconds)
    with (
        tempfile.TemporaryDirectory() as folder,
        server(["benchmarks.bare", f"{folder}/bare.sqlite3"], folder) as (_, bare_port, _),
        server(SERVE, folder) as (pid, port, _),
    ):
        product = Client(port)
        product.sign_in("mechanic")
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
        report(name, value, target, unit)


if __name__ == "__main__":
    main()
