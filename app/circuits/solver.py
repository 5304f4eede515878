"""Nodal analysis: DC, phasors, and the periodic steady state of a circuit with a rectifier."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from app.circuits.network import Network, islands

Array = NDArray[Any]

STEPS = 128  # a period; the error of the second-order formula is then near 0.1%
DIODE_DROP = 0.7
_DIODE_OFF_OHMS = 1e9
# Gives a capacitor with no other DC path a definite voltage.
_CAPACITOR_LEAK_OHMS = 1e9
_MAX_ROUNDS = 60


class Unsolvable(Exception):
    pass


class Signal(NamedTuple):
    dc: float  # the mean
    ac: float  # the RMS of what is left


class Flow(NamedTuple):
    volts: Signal
    amps: Signal


@lru_cache(maxsize=1024)
def solve(network: Network) -> dict[str, Flow]:
    """The settled voltage across each branch and the current through it."""
    flows: dict[str, Flow] = {}
    for island in islands(network):
        flows |= _solve_island(island)
    return flows


@lru_cache(maxsize=2048)
def _solve_island(island: Network) -> dict[str, Flow]:
    frequencies = {branch.hertz for branch in island if branch.ac}
    if len(frequencies) > 1:
        raise Unsolvable(f"sources of different frequencies feed one circuit: {sorted(frequencies)} Hz")
    system = _System(island)
    if frequencies and system.diodes.size:
        waves = system.periodic(*frequencies)
        means, swings = [wave.mean(axis=0) for wave in waves], [wave.std(axis=0) for wave in waves]
    else:
        means = list(system.direct())
        swings = [abs(x) for x in system.phasors(*frequencies)] if frequencies else [0 * x for x in means]
    volts, amps = (map(Signal, dc.tolist(), ac.tolist()) for dc, ac in zip(means, swings, strict=True))
    return {branch.name: Flow(u, i) for branch, u, i in zip(island, volts, amps, strict=True)}


class _System:
    """One island. Every method reduces each branch to `volts = emf + impedance × amps`."""

    def __init__(self, island: Network) -> None:
        nets = {net: row for row, net in enumerate(dict.fromkeys(n for b in island for n in (b.a, b.b)))}
        incidence = np.zeros((len(nets), len(island)))
        for column, branch in enumerate(island):
            incidence[nets[branch.a], column] += 1
            incidence[nets[branch.b], column] -= 1
        self.incidence = incidence[1:]  # the first net is the reference
        self.names = [branch.name for branch in island]
        self.ohms, self.henries, self.dc, self.ac = np.array(
            [(b.ohms, b.henries, b.dc, b.ac) for b in island], dtype=float
        ).T
        self.elastance = np.array([1 / b.farads if b.farads else 0.0 for b in island])
        self.diodes = np.flatnonzero([branch.diode for branch in island])

    def admittance(self, impedance: Array) -> Array:
        """The matrix that turns the branches' EMFs into their currents."""
        scaled = self.incidence / impedance
        result: Array = scaled.T @ np.linalg.solve(scaled @ self.incidence.T, scaled) - np.diag(1 / impedance)
        return result

    def with_diodes(self, conducting: tuple[bool, ...]) -> tuple[Array, Array]:
        ohms, emf = self.ohms.copy(), self.dc.copy()
        ohms[self.diodes] += np.where(conducting, 0, _DIODE_OFF_OHMS)
        # The same offset in both states keeps the characteristic continuous, so the states settle.
        emf[self.diodes] += DIODE_DROP
        return ohms, emf

    def _settle(self, guess: tuple[bool, ...], amps: Callable[[tuple[bool, ...]], Array]) -> tuple[bool, ...]:
        """Flip diodes, one at a time, until each conducts exactly when its current is forward."""
        for _ in range(_MAX_ROUNDS):
            currents = amps(guess).tolist()
            wrong = [k for k, on in enumerate(guess) if (currents[k] < -1e-8 if on else currents[k] > 1e-12)]
            if not wrong:
                return guess
            guess = tuple(on != (k == wrong[0]) for k, on in enumerate(guess))
        raise Unsolvable(f"the diodes find no consistent state among {self.names}")

    def direct(self) -> tuple[Array, Array]:
        def state(conducting: tuple[bool, ...]) -> tuple[Array, Array]:
            ohms, emf = self.with_diodes(conducting)
            ohms += (self.elastance > 0) * _CAPACITOR_LEAK_OHMS
            amps = self.admittance(ohms) @ emf
            return emf + ohms * amps, amps

        off = (False,) * self.diodes.size
        return state(self._settle(off, lambda guess: state(guess)[1][self.diodes]) if off else off)

    def phasors(self, hertz: float) -> tuple[Array, Array]:
        omega = 2j * np.pi * hertz
        impedance = self.ohms + omega * self.henries + self.elastance / omega
        amps = self.admittance(impedance) @ self.ac
        return self.ac + impedance * amps, amps

    def periodic(self, hertz: float) -> tuple[Array, Array]:
        """Waveforms over one period, by shooting.

        With the diodes' timing fixed, a period maps the starting state linearly, so the state that
        repeats is one linear solve away. That changes the timing, and so on until it stays.
        """
        stepper = _Stepper(self, hertz)
        size = stepper.size
        drive = np.sqrt(2) * np.sin(2 * np.pi * np.arange(1, STEPS + 1) / STEPS)
        start, previous, reach = np.zeros(size), np.zeros(size), np.inf
        conducting = (False,) * self.diodes.size
        for _ in range(_MAX_ROUNDS):
            # The columns are the state's sensitivity to the start, then the state itself.
            carried = np.zeros((size + 2, size + 1))
            carried[:size] = np.column_stack([np.eye(size), start])
            carried[size, size] = 1
            history = []
            for level in drive:
                carried[size + 1, size] = level
                inputs = carried[:, size].copy()
                conducting = self._settle(conducting, stepper.diode_amps(inputs))
                history.append((conducting, inputs))
                carried[:size] = stepper[conducting].advance @ carried
            miss = carried[:size, size] - start
            correction = np.linalg.solve(np.eye(size) - carried[:size, :size], miss)
            if np.abs(correction).max(initial=0) < 1e-3 or np.abs(miss).max() < 1e-6:
                volts = np.array([stepper[state].volts @ inputs for state, inputs in history])
                return volts, np.array([stepper[state].amps @ inputs for state, inputs in history])
            # Newton's step can leap for ever across the state where a diode stops conducting at all,
            # so each change of direction shortens the steps that follow.
            if correction @ previous < 0:
                reach = float(np.abs(previous).max()) / 2
            previous = correction * min(1.0, reach / np.abs(correction).max())
            start = start + previous
        raise Unsolvable(f"no periodic state was found among {self.names}")


class _Step(NamedTuple):
    """Matrices over the vector (state, 1, the AC drive)."""

    volts: Array
    amps: Array
    diode_amps: Array
    advance: Array


class _Stepper(dict[tuple[bool, ...], _Step]):
    """One time step for each state of the diodes, built on demand.

    The formula is Gear's second order: the trapezoidal rule rings when a diode cuts off a coil.
    The state is the coils' currents and the capacitors' voltages, now and one step ago.
    """

    def __init__(self, system: _System, hertz: float) -> None:
        self.system = system
        self.span = 2 / (3 * hertz * STEPS)
        self.coils = np.flatnonzero(system.henries)
        self.capacitors = np.flatnonzero(system.elastance)
        self.size = 2 * (self.coils.size + self.capacitors.size)

    def diode_amps(self, inputs: Array) -> Callable[[tuple[bool, ...]], Array]:
        return lambda conducting: self[conducting].diode_amps @ inputs

    def __missing__(self, conducting: tuple[bool, ...]) -> _Step:
        system, coils, capacitors = self.system, self.coils, self.capacitors
        ohms, dc = system.with_diodes(conducting)
        impedance = ohms + system.henries / self.span + system.elastance * self.span
        now, before = np.split(np.eye(self.size, self.size + 2), 2)
        past_amps, past_volts = np.split((4 * now - before) / 3, [coils.size])
        past_volts = past_volts / (1 + self.span * system.elastance[capacitors, None] / _CAPACITOR_LEAK_OHMS)

        emf = np.zeros((ohms.size, self.size + 2))
        emf[:, -2], emf[:, -1] = dc, system.ac
        emf[coils] -= system.henries[coils, None] / self.span * past_amps
        emf[capacitors] += past_volts
        amps = system.admittance(impedance) @ emf
        charged = past_volts + self.span * system.elastance[capacitors, None] * amps[capacitors]
        advance = np.vstack([amps[coils], charged, now])
        step = self[conducting] = _Step(emf + impedance[:, None] * amps, amps, amps[system.diodes], advance)
        return step
