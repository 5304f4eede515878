"""The periodic steady state of an island with a rectifier."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from app.circuits.nodal import CAPACITOR_LEAK_OHMS, MAX_ROUNDS, Array, System, Unsolvable

STEPS = 128  # a period; the error of the second-order formula is then near 0.1%
PHASES = 2 * np.pi * np.arange(1, STEPS + 1) / STEPS
_DRIVE = np.sqrt(2) * np.column_stack([np.sin(PHASES), np.cos(PHASES)])


def periodic(system: System, hertz: float) -> tuple[Array, Array]:
    """Waveforms of voltage and current over one period, by shooting.

    With the diodes' timing fixed, a period maps the starting state linearly, so the state that
    repeats is one linear solve away. That changes the timing, and so on until it stays.
    """
    stepper = _Stepper(system, hertz)
    size = stepper.size
    start, previous, reach = np.zeros(size), np.zeros(size), np.inf
    conducting = (False,) * system.diodes.size
    for _ in range(MAX_ROUNDS):
        # The columns are the state's sensitivity to the start, then the state itself.
        carried = np.zeros((size + 3, size + 1))
        carried[:size] = np.column_stack([np.eye(size), start])
        carried[size, size] = 1
        history = []
        for level in _DRIVE:
            carried[size + 1 :, size] = level
            inputs = carried[:, size].copy()
            conducting = system.settle(conducting, stepper.diode_amps(inputs))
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
    raise Unsolvable(f"no periodic state was found among {system.names}")


class _Step(NamedTuple):
    """Matrices over the vector (state, 1, sine, cosine)."""

    volts: Array
    amps: Array
    diode_amps: Array
    advance: Array


class _Stepper(dict[tuple[bool, ...], _Step]):
    """One time step for each state of the diodes, built on demand.

    The formula is Gear's second order: the trapezoidal rule rings when a diode cuts off a coil.
    The state is the coils' currents and the capacitors' voltages, now and one step ago.
    """

    def __init__(self, system: System, hertz: float) -> None:
        self.system = system
        self.ac = system.emf_at(hertz)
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
        now, before = np.split(np.eye(self.size, self.size + 3), 2)
        past_amps, past_volts = np.split((4 * now - before) / 3, [coils.size])
        past_volts = past_volts / (1 + self.span * system.elastance[capacitors, None] / CAPACITOR_LEAK_OHMS)

        emf = np.zeros((ohms.size, self.size + 3))
        emf[:, -3], emf[:, -2], emf[:, -1] = dc, self.ac.real, self.ac.imag
        emf[coils] -= system.henries[coils, None] / self.span * past_amps
        emf[capacitors] += past_volts
        amps = system.currents(impedance, emf)
        charged = past_volts + self.span * system.elastance[capacitors, None] * amps[capacitors]
        advance = np.vstack([amps[coils], charged, now])
        step = self[conducting] = _Step(emf + impedance[:, None] * amps, amps, amps[system.diodes], advance)
        return step
