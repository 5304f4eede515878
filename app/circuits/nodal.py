"""Nodal analysis of one island, at DC and at one frequency."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.circuits.network import Network, references

Array = NDArray[Any]

DIODE_DROP = 0.7
_DIODE_OFF_OHMS = 1e9
# Gives a capacitor with no other DC path a definite voltage.
CAPACITOR_LEAK_OHMS = 1e9
MAX_ROUNDS = 60


class Unsolvable(Exception):
    pass


class System:
    """Every method reduces each branch to `volts = emf + impedance × amps`."""

    def __init__(self, island: Network) -> None:
        self.island = island
        self.nets = [net for net, reference in references(island).items() if net != reference]
        rows = {net: row for row, net in enumerate(self.nets)}
        incidence = np.zeros((len(rows) + 1, len(island)))  # the last row collects the references
        columns = np.arange(len(island))
        incidence[[rows.get(branch.a, -1) for branch in island], columns] += 1
        incidence[[rows.get(branch.b, -1) for branch in island], columns] -= 1
        for column, branch in enumerate(island):
            for net, sign in zip(branch.couples, (-1, 1), strict=False):
                incidence[rows.get(net, -1), column] += sign * branch.ratio
        self.incidence = incidence[:-1]
        self.names = [branch.name for branch in island]
        self.ohms, self.henries, self.dc, self.elastance = np.array(
            [(b.ohms, b.henries, b.dc, 1 / b.farads if b.farads else 0.0) for b in island], dtype=float
        ).T
        self.diodes = np.flatnonzero([branch.diode for branch in island])

    def emf_at(self, hertz: float) -> Array:
        size, degrees = np.array([(b.ac if b.hertz == hertz else 0.0, b.degrees) for b in self.island]).T
        emf: Array = size * np.exp(1j * np.radians(degrees))
        return emf

    def currents(self, impedance: Array, emf: Array) -> Array:
        """The branches' currents, for a vector of their EMFs or for each column of a matrix."""
        scaled = self.incidence / impedance
        potentials = np.linalg.solve(scaled @ self.incidence.T, scaled @ emf)
        amps: Array = ((self.incidence.T @ potentials - emf).T / impedance).T
        return amps

    def with_diodes(self, conducting: tuple[bool, ...]) -> tuple[Array, Array]:
        ohms, emf = self.ohms.copy(), self.dc.copy()
        if conducting:
            ohms[self.diodes] += np.where(conducting, 0, _DIODE_OFF_OHMS)
            # The same offset in both states keeps the characteristic continuous, so the states settle.
            emf[self.diodes] += DIODE_DROP
        return ohms, emf

    def settle(self, guess: tuple[bool, ...], amps: Callable[[tuple[bool, ...]], Array]) -> tuple[bool, ...]:
        """Flip diodes, one at a time, until each conducts exactly when its current is forward."""
        for _ in range(MAX_ROUNDS):
            currents = amps(guess).tolist()
            wrong = [k for k, on in enumerate(guess) if (currents[k] < -1e-8 if on else currents[k] > 1e-12)]
            if not wrong:
                return guess
            guess = tuple(on != (k == wrong[0]) for k, on in enumerate(guess))
        raise Unsolvable(f"the diodes find no consistent state among {self.names}")

    def direct(self) -> tuple[Array, Array]:
        if not self.dc.any():
            return self.dc, self.dc

        def state(conducting: tuple[bool, ...]) -> tuple[Array, Array]:
            ohms, emf = self.with_diodes(conducting)
            ohms += (self.elastance > 0) * CAPACITOR_LEAK_OHMS
            amps = self.currents(ohms, emf)
            return emf + ohms * amps, amps

        off = (False,) * self.diodes.size
        return state(self.settle(off, lambda guess: state(guess)[1][self.diodes]) if off else off)

    def phasors(self, hertz: float) -> tuple[Array, Array]:
        omega = 2j * np.pi * hertz
        impedance = self.ohms + omega * self.henries + self.elastance / omega
        emf = self.emf_at(hertz)
        amps = self.currents(impedance, emf)
        return emf + impedance * amps, amps
