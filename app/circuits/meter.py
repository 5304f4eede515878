"""A multimeter. It is one more branch of the network, so it loads the circuit as a real one does."""

import math
from typing import Literal

from app.circuits.network import Branch, Network
from app.circuits.solver import Signal, solve

MeterMode = Literal["volts_dc", "volts_ac", "ohms"]

INPUT_OHMS = 1e6
_TEST_VOLTS, _TEST_OHMS = 3.0, 1000.0
_TOP_OHMS = 2e7
_LIVE_VOLTS = 0.5


def voltmeter(name: str, red: str, black: str) -> Branch:
    return Branch(name, red, black, INPUT_OHMS)


def read(network: Network, mode: MeterMode, red: str, black: str) -> float:
    """Volts or ohms. Over-range is infinite; ohms on a live circuit are not a number."""
    volts = solve((*network, voltmeter("@meter", red, black)))["@meter"].volts
    if mode != "ohms":
        return shown(volts, mode)
    if volts.rms > _LIVE_VOLTS:
        return math.nan
    flow = solve((*network, Branch("@meter", red, black, _TEST_OHMS, dc=_TEST_VOLTS)))["@meter"]
    amps = -flow.amps.dc
    return max(0.0, flow.volts.dc / amps) if amps * _TOP_OHMS > flow.volts.dc else math.inf


def shown(volts: Signal, mode: MeterMode) -> float:
    return volts.dc if mode == "volts_dc" else volts.ac
