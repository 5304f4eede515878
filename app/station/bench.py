"""A simulated point as a person meets it: a handle, lamps, an ammeter, a meter and their own eyes."""

import copy
from collections.abc import Collection
from typing import Literal

from app.circuits import meter
from app.circuits.meter import MeterMode
from app.circuits.network import Network
from app.circuits.schema import Side
from app.circuits.simulation import Moment, Simulation

During = Literal["throw", "run"]
Complaint = Literal["lost", "no-throw", "heavy", "gauge"]

_IDLE_AMPS = 0.3
_KICK_SECONDS = 0.6
_HEAVY, _SLOW, _UNSTEADY = 1.2, 1.6, 1.3


def opposite(side: Side) -> Side:
    return "minus" if side == "plus" else "plus"


class Bench:
    """Starts as the duty officer left it: thrown until the fault showed, with the handle on `side`."""

    def __init__(self, healthy: Simulation, fault: str | None = None) -> None:
        self.circuit = healthy.circuit
        self.sim = healthy.copy()
        self.side: Side = "plus"
        self.trace: list[Moment] = []  # of the last turn of the handle
        usual = self.copy()
        usual.turn("minus")
        self._usual_seconds = sum(moment.seconds for moment in usual.running())
        if fault:
            self.sim.inject(self.circuit.faults[fault])
        self.complaint = self._exercise()

    def copy(self) -> "Bench":
        twin = copy.copy(self)
        twin.sim = self.sim.copy()
        return twin

    @property
    def handle(self) -> Side:
        return "plus" if self.sim.positions[self.circuit.point.handle] == "plus" else "minus"

    def turn(self, side: Side) -> None:
        if side != self.handle or not self.trace:
            self.sim.positions[self.circuit.point.handle] = side
            self.trace = self.sim.run()

    def retry(self) -> None:
        """Return the handle, and give the command that failed once more."""
        self.turn(opposite(self.side))
        self.turn(self.side)

    def take_out(self, elements: Collection[str]) -> None:
        """Leave exactly these elements out of the circuit."""
        if set(elements) != self.sim.removed:
            self.sim.removed = set(elements)
            self.sim.run()

    def replace(self, part: str) -> None:
        if self.sim.fault and self.sim.fault.part == part:
            self.sim.mend()
        self._renew_fuses([part])

    def repair(self, faults: Collection[str]) -> None:
        """Carry out a cause's remedy. It helps only if the hidden fault is among those it stands for."""
        if self.sim.fault and self.sim.fault.id in faults:
            self.sim.mend()
        self._renew_fuses(self.circuit.parts)

    def works(self) -> bool:
        """Whether the point passes a re-test. The bench itself is left as it is."""
        trial = self.copy()
        trial.take_out([])
        # One throw each way brings the relays back in step with the blades.
        for side in ("plus", "minus", "plus"):
            trial.turn(side)
        return trial._exercise() is None

    def lamps(self, moment: Moment | None = None) -> set[str]:
        moment = moment or self.sim.now()
        return {
            name
            for name, lamp in self.circuit.point.lamps.items()
            if abs(moment.amps(lamp)) > 0.4 * self.circuit.elements[lamp].amps
        }

    def amps(self, moment: Moment) -> float:
        return abs(moment.amps(self.circuit.point.ammeter))

    def running(self) -> list[Moment]:
        return [moment for moment in self.trace if self.amps(moment) > _IDLE_AMPS]

    def ammeter(self) -> str:
        """How the needle behaved on the last throw."""
        running = self.running()
        seconds = sum(moment.seconds for moment in running)
        if seconds < _KICK_SECONDS:
            return "still"
        if running[-1] is self.trace[-1]:
            return "runs-on"
        armature = self.circuit.point.armature
        levels = [self.amps(moment) for moment in running if moment.positions[armature] == "turning"]
        if min(levels) > _HEAVY * self.circuit.point.amps:
            return "heavy"
        if max(levels) > _UNSTEADY * min(levels):
            return "unsteady"
        return "slow" if seconds > _SLOW * self._usual_seconds else "normal"

    def moments(self, during: During | None) -> list[Moment]:
        if during == "throw" and self.trace:
            return self.trace
        if during == "run" and (running := self.running()):
            seconds: dict[Network, float] = {}
            for moment in running:
                seconds[moment.network] = seconds.get(moment.network, 0) + moment.seconds
            return [max(running, key=lambda moment: seconds[moment.network])]
        return [self.sim.now()]

    def read(self, mode: MeterMode, red: str, black: str, during: During | None = None) -> float:
        """The reading now, the largest in the last throw, or the steady one while the motor drew current."""
        networks = dict.fromkeys(moment.network for moment in self.moments(during))
        return self.sim.meter_gain * max((meter.read(n, mode, red, black) for n in networks), key=abs)

    def _renew_fuses(self, parts: Collection[str]) -> None:
        for name, element in self.circuit.elements.items():
            if element.type == "fuse" and element.part in parts:
                self.sim.positions[name] = "whole"
        self.sim.run()

    def _exercise(self) -> Complaint | None:
        """Work the point as the station would, and stop at the first thing that is wrong."""
        self.side = "plus"
        if "plus" not in self.lamps():
            return "lost"
        for self.side in ("minus", "plus"):
            self.turn(self.side)
            if self.side not in self.lamps():
                return "no-throw"
            if self.ammeter() != "normal":
                return "heavy"
        return "gauge" if self.sim.mode.loose else None
