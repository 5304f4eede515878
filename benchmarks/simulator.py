"""The station model: a meter reading through the pages, the solver beside ngspice, and a full `verify`."""

import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from uuid import uuid4

from app.circuits import solver
from app.circuits.readings import solved_readings
from app.circuits.schema import Circuit
from app.circuits.spice import spice_deck
from app.content import circuits
from app.station.verify import faulty_benches
from benchmarks.harness import SERVE, Client, report, server

READINGS, STATES = 30, 12


def meter_readings(electrical: list[Circuit]) -> tuple[list[float], list[float]]:
    """The time to open a task, and that of the tap which places the second lead. Every pair is new."""
    starts, taps, dice = [], [], random.Random(1)
    with tempfile.TemporaryDirectory() as folder, server(SERVE, folder) as (_, port, _):
        client = Client(port)
        client.sign_in("mechanic")
        csrf = {"csrf": client.fields["csrf"]}
        for circuit in electrical:
            posted = client.send("/practice", csrf | {"page": str(uuid4()), "topic": circuit.id, "seed": "1"})
            url = client.location
            starts.append(posted + client.send(url))
            for _ in range(READINGS):
                times: list[float] = []
                while "data-reading" not in client.html or not times:
                    point = {"point": dice.choice(list(circuit.test_points))}
                    times.append(client.send(f"{url}/bench", csrf | point, htmx=True))
                taps.append(times[-1] * 1000)
    return starts, taps


def beside_ngspice(circuit: Circuit, ngspice: str) -> tuple[float, float]:
    """Seconds for the same faulted states, with our caches emptied before each."""
    networks = list(dict.fromkeys(bench.sim.now().network for bench in faulty_benches(circuit).values()))
    ours = theirs = 0.0
    for network in networks[:STATES]:
        deck = spice_deck(circuit, network)
        solver.solve.cache_clear()
        solver._solve_island.cache_clear()
        began = time.perf_counter()
        solved_readings(circuit, network)
        ours += (middle := time.perf_counter()) - began
        subprocess.run([ngspice, "-b"], input=deck, capture_output=True, text=True, check=False)
        theirs += time.perf_counter() - middle
    return ours / len(networks[:STATES]), theirs / len(networks[:STATES])


def main() -> None:
    electrical = [circuit for circuit in circuits().values() if circuit.test_points]
    starts, taps = meter_readings(electrical)
    print(f"opening a task: median {statistics.median(starts):.1f} s, longest {max(starts):.1f} s")
    print(f"meter reading: median {statistics.median(taps):.1f} ms of {len(taps)}")
    report("meter reading: 95th percentile", statistics.quantiles(taps, n=20)[-1], 50, "ms")
    if ngspice := shutil.which("ngspice"):
        for circuit in electrical:
            ours, theirs = beside_ngspice(circuit, ngspice)
            name = f"{circuit.id}: {ours * 1000:.1f} ms / ngspice {theirs * 1000:.0f} ms"
            report(name, 100 * ours / theirs, 10, "%")
    else:
        print("ngspice is not installed, so the solver is not compared with it.")
    began = time.perf_counter()
    subprocess.run([sys.executable, "-m", "app.cli", "verify"], check=True)
    report("prozvonka verify", time.perf_counter() - began, 120, "s")


if __name__ == "__main__":
    main()
