"""A circuit in time. The network is taken as settled between the movements of relays and blades."""

import copy
import math
import random
from collections.abc import Hashable
from dataclasses import dataclass

from app.circuits import point
from app.circuits.failures import HEALTHY, Mode
from app.circuits.network import Branch, Network
from app.circuits.schema import Circuit, Element, Fault, Side
from app.circuits.solver import Flow, solve

_TOLERANCES = {"source": 0.05, "resistor": 0.05, "coil": 0.05, "capacitor": 0.1, "core": 0.1}
_METER_TOLERANCE = 0.015
_FUSE_OVERLOAD, _FUSE_SECONDS = 1.6, 0.15
_SPIN_UP_SECONDS = 0.1
_RESTING = {"neutral-relay": "down", "polar-relay": "plus", "fuse": "whole", "armature": "still"}
_MAX_EVENTS = 500


@dataclass(frozen=True)
class Moment:
    """A stretch of time in which nothing switches."""

    seconds: float
    positions: dict[str, str]
    network: Network

    def amps(self, element: str) -> float:
        return _amps(solve(self.network), element)


class Simulation:
    """Seed 0 gives nominal parts and an exact meter; any other scatters them within tolerance."""

    def __init__(self, circuit: Circuit, seed: int = 0) -> None:
        self.circuit = circuit
        self.fault: Fault | None = None
        self.removed: set[str] = set()
        self.travel = 0.0
        self.positions = dict(circuit.controls) | {
            name: _RESTING[element.type]
            for name, element in circuit.elements.items()
            if element.type in _RESTING
        }
        self.positions[circuit.point.autoswitch] = "plus"
        self._runs: dict[Hashable, tuple[list[Moment], float]] = {}  # shared with copies
        self.meter_gain = _scatter(seed, "meter", _METER_TOLERANCE)
        self._branches = {
            name: _branch(name, element, _scatter(seed, name, _TOLERANCES.get(element.type, 0)))
            for name, element in circuit.elements.items()
            if element.nets
        }
        self.run()

    def copy(self) -> "Simulation":
        twin = copy.copy(self)
        twin.positions, twin.removed = dict(self.positions), set(self.removed)
        return twin

    @property
    def mode(self) -> Mode:
        return self.fault.mode if self.fault else HEALTHY

    def inject(self, fault: Fault) -> None:
        self.fault = fault
        if fault.mode.trailed:
            self.travel = 0.5
        if fault.mode.stuck:
            self.positions[fault.element] = _RESTING[self.circuit.elements[fault.element].type]
        self.run()

    def mend(self) -> None:
        if self.mode.trailed:
            self.travel = 0.0
        self.fault = None

    def now(self) -> Moment:
        return Moment(0, dict(self.positions), self._drive()[0])

    def run(self, seconds: float = 12) -> list[Moment]:
        """Let time pass. The last moment is the state that remains, and has the rest of the time."""
        key = (self.fault, frozenset(self.removed), self.travel, tuple(self.positions.values()), seconds)
        if key not in self._runs:
            self._runs[key] = self._simulate(seconds), self.travel
        moments, self.travel = self._runs[key]
        self.positions = dict(moments[-1].positions)
        return moments

    def _simulate(self, seconds: float) -> list[Moment]:
        moments = []
        clock = 0.0
        due: dict[tuple[str, str], float] = {}
        for _ in range(_MAX_EVENTS):
            self.positions[self.circuit.point.autoswitch] = point.autoswitch(self.mode, self.travel)
            network, turns, velocity, stop = self._drive()
            wanted = self._wanted(solve(network), turns)
            due = {move: due.get(move, clock + delay) for move, delay in wanted.items()}
            arrival = clock + (stop - self.travel) / velocity if velocity else math.inf
            until = min(seconds, arrival, *due.values())
            moments.append(Moment(until - clock, dict(self.positions), network))
            self.travel = stop if until == arrival else self.travel + velocity * (until - clock)
            if until == seconds:
                return moments
            clock = until
            self.positions.update(move for move, time in due.items() if time == clock)
        raise RuntimeError(f"the relays of {self.circuit.id} never settle")

    def _network(self) -> Network:
        branches = []
        for name, branch in self._branches.items():
            element = self.circuit.elements[name]
            mode = self.fault.mode if self.fault and self.fault.element == name else None
            if element.by and self.positions[element.by] not in element.closed:
                continue
            if name in self.removed or self.positions.get(name) == "blown" or (mode and mode.open):
                continue
            if mode and mode.ohms is not None:
                branch = Branch(name, branch.a, branch.b, mode.ohms)
            elif mode:
                scale = mode.scale
                branch = branch._replace(
                    dc=branch.dc * scale, ac=branch.ac * scale, farads=branch.farads * scale
                )
            elif element.type == "insulation":
                continue
            branches.append(branch)
        return tuple(branches)

    def _drive(self) -> tuple[Network, bool, float, float]:
        """The network with back EMF; whether the motor can turn; the blades' speed and next stop."""
        spec = self.circuit.point
        network = self._network()
        flows = solve(network)
        stalled = abs(_amps(flows, spec.armature))
        side: Side = max(spec.fields, key=lambda side: abs(_amps(flows, spec.fields[side])))
        load = point.pull(spec, self.circuit.elements[spec.clutch].amps, self.mode, self.travel, side)
        turns = stalled > load.amps and not self._stuck(spec.armature)
        if not turns or self.positions[spec.armature] == "still":
            return network, turns, 0, self.travel

        # A series motor's back EMF is proportional to its current, so it acts as a resistance, and
        # 1/current is linear in that resistance: one trial value gives the one that carries the load.
        def with_emf(ohms: float) -> Network:
            return tuple(b._replace(ohms=b.ohms + ohms) if b.name == spec.armature else b for b in network)

        trial = 50.0
        slope = (1 / abs(_amps(solve(with_emf(trial)), spec.armature)) - 1 / stalled) / trial
        ohms = round((1 / load.amps - 1 / stalled) / slope, 6)
        if load.towards is None:
            return with_emf(ohms), True, 0, self.travel
        speed = ohms * load.amps / spec.volt_seconds
        return with_emf(ohms), True, speed if side == "minus" else -speed, load.towards

    def _stuck(self, name: str) -> bool:
        return self.fault is not None and self.fault.element == name and self.fault.mode.stuck

    def _wanted(self, flows: dict[str, Flow], turns: bool) -> dict[tuple[str, str], float]:
        """The movements that the present currents call for, each with its delay."""
        moves = {(self.circuit.point.armature, "turning" if turns else "still"): _SPIN_UP_SECONDS}
        for name, element in self.circuit.elements.items():
            if element.type == "fuse" and name in flows:
                if math.hypot(*flows[name].amps) > _FUSE_OVERLOAD * element.amps:
                    moves[name, "blown"] = _FUSE_SECONDS
            elif element.windings and not self._stuck(name):
                pulls = [_amps(flows, winding) / level for winding, level in element.windings.items()]
                if element.type == "polar-relay":
                    if abs(sum(pulls)) >= 1:
                        moves[name, "plus" if sum(pulls) > 0 else "minus"] = element.pick_seconds
                elif (force := sum(map(abs, pulls))) >= 1:
                    moves[name, "up"] = element.pick_seconds
                elif force < element.release:
                    moves[name, "down"] = element.drop_seconds
        return {move: delay for move, delay in moves.items() if self.positions[move[0]] != move[1]}


def _amps(flows: dict[str, Flow], element: str) -> float:
    return flows[element].amps.dc if element in flows else 0.0


def _scatter(seed: int, name: str, tolerance: float) -> float:
    return 1 + tolerance * (2 * random.Random(f"{seed}:{name}").random() - 1) if seed else 1.0


def _branch(name: str, element: Element, scatter: float) -> Branch:
    assert element.nets
    branch = Branch(name, *element.nets, element.ohms, element.henries, diode=element.type == "diode")
    if element.hertz:
        return branch._replace(ac=element.volts * scatter, hertz=element.hertz)
    if element.volts:
        return branch._replace(dc=element.volts * scatter)
    if element.farads:
        return branch._replace(farads=element.farads * scatter)
    return branch._replace(ohms=element.ohms * scatter)
