import re
import subprocess

import pytest

from app.circuits.readings import solved_readings, spice_deck
from app.circuits.simulation import Simulation
from app.content import circuits
from app.station.bench import Bench
from tests.support import program

CIRCUIT = circuits()["point-2-wire"]


def assert_agrees(network, tmp_path):
    deck = tmp_path / "deck.cir"
    deck.write_text(spice_deck(CIRCUIT, network))
    output = subprocess.run(
        [program("ngspice"), "-b", deck], capture_output=True, text=True, check=True
    ).stdout
    theirs = {name: float(value) for name, value in re.findall(r"^(\w+) = (\S+)$", output, re.M)}
    # 2%, or for a reading near zero 10 mV or 10 mA.
    assert solved_readings(CIRCUIT, network) == pytest.approx(theirs, rel=0.02, abs=0.01)


@pytest.mark.parametrize("fault", [None, *CIRCUIT.faults])
def test_the_state_in_which_a_fault_shows_agrees(fault, tmp_path):
    assert_agrees(Bench(Simulation(CIRCUIT), fault).sim.now().network, tmp_path)


def test_every_state_of_a_healthy_throw_agrees(tmp_path):
    bench = Bench(Simulation(CIRCUIT, seed=7))
    bench.turn("minus")
    networks = {moment.network for moment in bench.trace}
    assert len(networks) > 5
    for network in networks:
        assert_agrees(network, tmp_path)
