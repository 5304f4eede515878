"""A point's circuit in time: the motor answers to the network, and the blades to the motor."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import NamedTuple, Self

from app.circuits import point
from app.circuits.element import Kind, Moment, Move
from app.circuits.kinds.point import Mechanical
from app.circuits.motors import motor
from app.circuits.network import Network
from app.circuits.schema import Circuit, Fault
from app.circuits.simulation import Simulation

_SPIN_UP_SECONDS = 0.1
_SOUND = Mechanical("исправен")


class Drive(NamedTuple):
    network: Network  # with the motor's back EMF
    turns: bool  # whether the motor can
    velocity: float = 0.0  # of the blades, in throws a second
    stop: float = 0.0  # the travel at which their load next changes


class PointSimulation(Simulation):
    def __init__(self, circuit: Circuit, seed: int = 0) -> None:
        assert circuit.point
        self.spec = circuit.point
        self.travel = 0.0
        self._planned = Drive((), turns=False)
        super().__init__(circuit, seed)

    @property
    def mode(self) -> Mechanical:
        return self.fault.mode if self.fault and isinstance(self.fault.mode, Mechanical) else _SOUND

    def inject(self, fault: Fault) -> None:
        if isinstance(fault.mode, Mechanical) and fault.mode.trailed:
            self.travel = 0.5
        super().inject(fault)

    def mend(self) -> None:
        if self.mode.trailed:
            self.travel = 0.0
        super().mend()

    def plan(self) -> Moment:
        self.positions[self.spec.autoswitch] = point.autoswitch(self.mode, self.travel)
        self._planned = self._drive()
        moment = super().plan()
        return (
            replace(moment, seconds=min(moment.seconds, self._arrival()))
            if self._planned.velocity
            else moment
        )

    def advance(self, seconds: float) -> None:
        if velocity := self._planned.velocity:
            arrived = seconds >= self._arrival() - 1e-9
            self.travel = self._planned.stop if arrived else self.travel + velocity * seconds
        super().advance(seconds)

    def _arrival(self) -> float:
        return (self._planned.stop - self.travel) / self._planned.velocity

    def _state(self) -> Hashable:
        return super()._state(), self.travel

    def _take_state(self, other: Self) -> None:
        super()._take_state(other)
        self.travel = other.travel

    def _move(self, kind: Kind, now: Moment) -> Move | None:
        if kind.name == self.spec.armature:
            return Move("turning" if self._planned.turns else "still", _SPIN_UP_SECONDS)
        return super()._move(kind, now)

    def _network(self) -> Network:
        return self._drive().network

    def _drive(self) -> Drive:
        spec, network = self.spec, super()._network()
        engine = motor(self.circuit, network)
        load = point.pull(spec, self.circuit.elements[spec.clutch].amps, self.mode, self.travel, engine.side)
        amps = math.hypot(spec.idle_amps, load.amps)
        turns = engine.starting_amps > amps and not self.kinds[spec.armature].mode.stuck
        if not turns or self.positions[spec.armature] == "still":
            return Drive(network, turns)
        network, speed = engine.carrying(amps)
        if load.towards is None:
            return Drive(network, turns)
        return Drive(network, turns, speed if engine.side == "minus" else -speed, load.towards)


def simulate(circuit: Circuit, seed: int = 0) -> Simulation:
    """A healthy circuit in its normal state."""
    return (PointSimulation if circuit.point else Simulation)(circuit, seed)
