"""A point's motor in its network. Torque is stated as the current that gives it."""

import cmath
import math
from functools import cached_property
from typing import NamedTuple

from app.circuits.network import Network
from app.circuits.schema import Circuit, Point, Side
from app.circuits.solver import NO_FLOW, solve

_TRIAL_OHMS = 50.0
_TRIAL_VOLTS = 50.0
_THIRD = cmath.rect(1, 2 * math.pi / 3)
_DIGITS = 6  # so that equal states give equal networks, which are solved once


class Running(NamedTuple):
    network: Network  # with the back EMF
    speed: float  # in throws a second


class Series:
    """A DC motor with a field winding for each direction."""

    def __init__(self, spec: Point, network: Network) -> None:
        self.spec, self.network = spec, network
        self.side: Side = max(spec.fields, key=lambda side: self._amps(network, spec.fields[side]))
        self.starting_amps = self._amps(network, spec.armature)

    def carrying(self, amps: float) -> Running:
        # Its back EMF is proportional to its current, so it acts as a resistance, and 1/current is
        # linear in that resistance: one trial value gives the one that carries the load.
        trial = self._amps(self._with_emf(_TRIAL_OHMS), self.spec.armature)
        slope = (1 / trial - 1 / self.starting_amps) / _TRIAL_OHMS
        ohms = round((1 / amps - 1 / self.starting_amps) / slope, _DIGITS)
        return Running(self._with_emf(ohms), ohms * amps / self.spec.volt_seconds)

    def _with_emf(self, ohms: float) -> Network:
        return tuple(
            b._replace(ohms=b.ohms + ohms) if b.name == self.spec.armature else b for b in self.network
        )

    @staticmethod
    def _amps(network: Network, element: str) -> float:
        return abs(solve(network).get(element, NO_FLOW).amps.dc)


class Induction:
    """A three-phase motor, by symmetrical components. Its `phases` in their order drive it to plus."""

    def __init__(self, spec: Point, network: Network, rotor_ohms: float) -> None:
        self.spec, self.network, self.rotor_ohms = spec, network, rotor_ohms
        ahead, back = (abs(self._sequence(network, side)) for side in ("plus", "minus"))
        self.side: Side = "plus" if ahead >= back else "minus"
        # The two fields pull against each other, and with a phase lost they are equal.
        self.starting_amps = math.sqrt(abs(ahead**2 - back**2))

    def carrying(self, amps: float) -> Running:
        # The back EMF opposes the driving sequence alone, as a resistance r(1 - s)/s would at slip s.
        # One trial EMF gives the impedance of the whole loop, and that gives the resistance.
        stalled = self._sequence(self.network, self.side)
        loop = _TRIAL_VOLTS / (stalled - self._sequence(self._with_emf(_TRIAL_VOLTS), self.side))
        supply = stalled * loop
        ohms = math.sqrt((abs(supply) / amps) ** 2 - loop.imag**2) - loop.real
        slip = self.rotor_ohms / (self.rotor_ohms + ohms)
        return Running(self._with_emf(ohms * supply / (loop + ohms)), (1 - slip) / self.spec.seconds)

    @cached_property
    def _hertz(self) -> float:
        return max((branch.hertz for branch in self.network), default=0)

    def _lags(self, side: Side) -> dict[str, complex]:
        return {name: _THIRD ** (-k if side == "plus" else k) for k, name in enumerate(self.spec.phases)}

    def _sequence(self, network: Network, side: Side) -> complex:
        flows, lags = solve(network), self._lags(side)
        return sum(flows.get(name, NO_FLOW).at(self._hertz)[1] / lag for name, lag in lags.items()) / 3

    def _with_emf(self, volts: complex) -> Network:
        lags, size = self._lags(self.side), round(abs(volts), _DIGITS)
        degrees = {n: round(math.degrees(cmath.phase(volts * lag)), _DIGITS) for n, lag in lags.items()}
        return tuple(
            b._replace(ac=size, hertz=self._hertz, degrees=degrees[b.name]) if b.name in lags else b
            for b in self.network
        )


def motor(circuit: Circuit, network: Network) -> Series | Induction:
    """At a standstill, in a network that has no back EMF."""
    spec = circuit.point
    assert spec
    if spec.phases:
        return Induction(spec, network, circuit.elements[spec.armature].ohms)
    return Series(spec, network)
