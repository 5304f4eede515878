"""The settled voltages and currents of a network: DC and phasors by superposition, and the periodic
state where a rectifier meets an AC source."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from app.circuits.network import Network, islands, references, without_dead_ends
from app.circuits.nodal import Array, System, Unsolvable
from app.circuits.shooting import PHASES, periodic

__all__ = ["NO_FLOW", "Flow", "Signal", "Unsolvable", "solve", "voltages"]


class Signal(NamedTuple):
    dc: float  # the mean
    ac: float  # the RMS of what is left

    @property
    def rms(self) -> float:
        return math.hypot(self.dc, self.ac)


class Flow(NamedTuple):
    volts: Signal
    amps: Signal
    tones: tuple[tuple[float, complex, complex], ...] = ()  # each frequency, with RMS volts and amperes

    def at(self, hertz: float) -> tuple[complex, complex]:
        """The phasors of voltage and current at one frequency."""
        return next(((u, i) for f, u, i in self.tones if f == hertz), (0j, 0j))


NO_FLOW = Flow(Signal(0.0, 0.0), Signal(0.0, 0.0))


class _Solved(NamedTuple):
    flows: dict[str, Flow]
    # A column a branch. The first row is the mean, and the length of the rest is the RMS of the AC part.
    volts: Array | None


@lru_cache(maxsize=1024)
def solve(network: Network) -> dict[str, Flow]:
    """The voltage across each branch and the current through it."""
    flows = dict.fromkeys([branch.name for branch in network], NO_FLOW)
    # Most relay chains stand open. Without them the system is small, and often one solved before.
    for island in islands(without_dead_ends(network)):
        flows |= _solve_island(island).flows
    return flows


def voltages(network: Network) -> Callable[[str, str], Signal]:
    """What an ideal voltmeter reads between any two nets, from one solution."""
    potentials: dict[str, Array] = {}
    for island in islands(network):
        if (volts := _solve_island(island).volts) is not None:
            system = System(island)
            found = np.linalg.solve(system.incidence @ system.incidence.T, system.incidence @ volts.T)
            potentials |= dict(zip(system.nets, found, strict=True))
    reference = references(network)

    def between(a: str, b: str) -> Signal:
        if reference.get(a, a) != reference.get(b, b):
            return NO_FLOW.volts
        mean, *rest = np.atleast_1d(potentials.get(a, 0.0) - potentials.get(b, 0.0)).tolist()
        return Signal(mean, math.hypot(*rest))

    return between


@lru_cache(maxsize=2048)
def _solve_island(island: Network) -> _Solved:
    frequencies = sorted({branch.hertz for branch in island if branch.ac})
    if not frequencies and not any(branch.dc for branch in island):
        return _Solved(dict.fromkeys((branch.name for branch in island), NO_FLOW), None)
    system = System(island)
    if frequencies and system.diodes.size:
        if len(frequencies) > 1:
            raise Unsolvable(f"sources of different frequencies feed one rectifier: {frequencies} Hz")
        waves = periodic(system, *frequencies)
        fundamental = np.sqrt(2) * 1j * np.exp(-1j * PHASES) / PHASES.size
        phasors = [[fundamental @ wave for wave in waves]]
        rows = [np.vstack([w.mean(axis=0), (w - w.mean(axis=0)) / np.sqrt(PHASES.size)]) for w in waves]
    else:
        phasors = [list(system.phasors(hertz)) for hertz in frequencies]
        rows = [
            np.array([mean, *(part for tone in phasors for part in (tone[k].real, tone[k].imag))])
            for k, mean in enumerate(system.direct())
        ]
    volts, amps = (map(Signal, r[0].tolist(), np.linalg.norm(r[1:], axis=0).tolist()) for r in rows)
    tones = [
        zip([hertz] * len(island), u.tolist(), i.tolist(), strict=True)
        for hertz, (u, i) in zip(frequencies, phasors, strict=True)
    ]
    flows = map(Flow, volts, amps, zip(*tones, strict=True)) if tones else map(Flow, volts, amps)
    return _Solved(dict(zip(system.names, flows, strict=True)), rows[0])
