"""Every third fault is compared. STRIDE=1 compares them all."""

import os
import re
import subprocess

import pytest

from app.circuits.drive import simulate
from app.circuits.readings import solved_readings
from app.circuits.spice import spice_deck
from app.content import circuits
from app.station.point_bench import open_bench
from tests.support import program

ELECTRICAL = {name: c for name, c in circuits().items() if any(e.nets for e in c.elements.values())}


def assert_agrees(circuit, network, label):
    deck = spice_deck(circuit, network)
    output = subprocess.run([program("ngspice"), "-b"], input=deck, capture_output=True, text=True).stdout
    theirs = {name: float(value) for name, value in re.findall(r"^(\w+) = (\S+)$", output, re.M)}
    # 2%, or for a reading near zero 10 mV or 10 mA with a rectifier, whose models differ, and 1 without.
    near_zero = 0.01 if any(branch.diode for branch in network) else 0.001
    assert solved_readings(circuit, network) == pytest.approx(theirs, rel=0.02, abs=near_zero), label


@pytest.mark.parametrize("name", ELECTRICAL)
def test_the_state_in_which_each_fault_shows_agrees(name):
    circuit = ELECTRICAL[name]
    assert len(circuit.readings) >= 4
    healthy, faults = simulate(circuit), list(circuit.faults)[:: int(os.environ.get("STRIDE", "3"))]
    for network, fault in {open_bench(healthy, f).sim.now().network: f for f in faults}.items():
        assert_agrees(circuit, network, fault)


@pytest.mark.parametrize("name", ELECTRICAL)
def test_the_healthy_circuit_agrees_at_work(name):
    bench = open_bench(simulate(ELECTRICAL[name], seed=7))
    states = {bench.sim.now().network: "normal"}
    for trial in bench.circuit.trials:
        bench.repeat(trial)
        states[bench.sim.now().network] = trial
    if bench.circuit.point:
        bench.turn("minus")
        states |= {moment.network: "throw" for moment in bench.trace}
    for network, label in states.items():
        assert_agrees(bench.circuit, network, label)
