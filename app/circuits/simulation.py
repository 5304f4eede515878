"""A circuit in time. The network is taken as settled between the movements of its parts."""

import copy
import math
import random
from collections.abc import Hashable
from dataclasses import replace
from typing import Any, NamedTuple, Self

from app.circuits.element import Kind, Moment, Move
from app.circuits.kinds import KINDS
from app.circuits.network import Branch, Network
from app.circuits.schema import Circuit, Fault
from app.circuits.solver import Unsolvable

_METER_TOLERANCE = 0.015
_MOST_MOVES = 2000
_MOST_REMEMBERED = 2000
_DIGITS = 9  # of a second, so that sums of delays meet exactly


class _Wired(NamedTuple):
    kind: Kind
    branches: tuple[Branch, ...] | None  # None if they vary


class Simulation:
    """Seed 0 gives nominal parts, usual conditions and an exact meter; any other scatters them."""

    def __init__(self, circuit: Circuit, seed: int = 0) -> None:
        self.circuit = circuit
        self.seed = seed
        self.fault: Fault | None = None
        self.removed: set[str] = set()
        self.meter_gain = self._scatter("meter", _METER_TOLERANCE)
        self.kinds = {
            name: KINDS[element.type](name, element, self._scatter(name, KINDS[element.type].tolerance))
            for name, element in circuit.elements.items()
        }
        self.positions = {
            name: self._dice(name).choice(list(control.positions))
            if seed and control.drawn
            else control.usual
            for name, control in circuit.controls.items()
        } | {name: kind.element.rests or kind.resting for name, kind in self.kinds.items() if kind.resting}
        self.due: dict[tuple[str, str], float] = {}  # movements under way, and the seconds they still need
        self._wiring = {name: self._wire(kind) for name, kind in self.kinds.items() if kind.element.nets}
        self._movers = [name for name, kind in self.kinds.items() if kind.resting]
        self._runs: dict[Hashable, tuple[list[Moment], Any]] = {}  # shared with copies
        self._last: tuple[Hashable, Network] = (None, ())  # many checks are taken in one state
        self.run()

    @property
    def state(self) -> Hashable:
        """All that its future depends on, apart from its fault and what is taken out."""
        return self._state()

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.positions, twin.removed = dict(self.positions), set(self.removed)
        return twin

    def inject(self, fault: Fault) -> None:
        self._set_fault(fault)
        self.run()

    def mend(self) -> None:
        self._set_fault(None)

    def restart(self, normal: Self) -> None:
        """Bring all that moves back to where `normal` has it. The fault stays, and blown fuses too."""
        latched = {name: self.positions[name] for name in self._movers if self.kinds[name].latches}
        self.positions, self.due = normal.positions | latched, {}
        self._set_fault(self.fault)

    def now(self) -> Moment:
        key = (self.fault, frozenset(self.removed), self._state())
        if key != self._last[0]:
            self._last = key, self._network()
        return Moment(0, dict(self.positions), self._last[1])

    def run(self, seconds: float | None = None) -> list[Moment]:
        """Let time pass. The last moment is the state that remains, and has the rest of the time."""
        seconds = self.circuit.settle_seconds if seconds is None else seconds
        key = (self.fault, frozenset(self.removed), self._state(), seconds)
        if not (known := self._runs.get(key)):
            if len(self._runs) > _MOST_REMEMBERED:
                self._runs.clear()
            known = self._runs[key] = self._simulate(seconds), self.copy()
        self._take_state(known[1])
        return known[0]

    def plan(self) -> Moment:
        """The present state, with the seconds for which it will last if left alone."""
        now = self.now()
        wanted = ((name, self._move(self.kinds[name], now)) for name in self._movers)
        self.due = {
            (name, move.position): self.due.get((name, move.position), move.seconds)
            for name, move in wanted
            if move and move.position != self.positions[name]
        }
        return Moment(min(self.due.values(), default=math.inf), now.positions, now.network)

    def advance(self, seconds: float) -> None:
        """Let time pass, but no more than the last `plan` allows."""
        left = {move: round(time - seconds, _DIGITS) for move, time in self.due.items()}
        self.positions.update(move for move, time in left.items() if time <= 0)
        self.due = {move: time for move, time in left.items() if time > 0}

    def _simulate(self, seconds: float) -> list[Moment]:
        moments: list[Moment] = []
        seen = set()
        for _ in range(_MOST_MOVES):
            moment = self.plan()
            # A relay that buzzes will go on so, and is left in one of its states.
            if moment.seconds > seconds or self._state() in seen:
                self.advance(seconds if moment.seconds > seconds else 0)
                return [*moments, replace(moment, seconds=seconds)]
            seen.add(self._state())
            moments.append(moment)
            self.advance(moment.seconds)
            seconds = round(seconds - moment.seconds, _DIGITS)
        raise Unsolvable(f"the relays of {self.circuit.id} never settle")

    def _state(self) -> Hashable:
        return tuple(self.positions.values()), tuple(self.due.items())

    def _take_state(self, other: Self) -> None:
        self.positions, self.due = dict(other.positions), other.due

    def _move(self, kind: Kind, now: Moment) -> Move | None:
        return None if kind.failure and kind.mode.stuck else kind.move(now)

    def _network(self) -> Network:
        network: list[Branch] = []
        positions, removed = self.positions, self.removed
        for name, (kind, branches) in self._wiring.items():
            element = kind.element
            if name not in removed and (not element.by or positions[element.by] in element.closed):
                network += kind.branches(positions) if branches is None else branches
        return tuple(network)

    def _set_fault(self, fault: Fault | None) -> None:
        failures = {self.fault.element: None} if self.fault else {}
        self.fault, self.kinds, self._wiring = fault, dict(self.kinds), dict(self._wiring)
        for name, failure in (failures | ({fault.element: fault.name} if fault else {})).items():
            kind = self.kinds[name] = replace(self.kinds[name], failure=failure)
            if kind.mode.stuck and kind.resting:
                self.positions[name] = kind.resting
            if name in self._wiring:
                self._wiring[name] = self._wire(kind)

    def _wire(self, kind: Kind) -> _Wired:
        return _Wired(kind, None if kind.varies else tuple(kind.branches(self.positions)))

    def _dice(self, name: str) -> random.Random:
        return random.Random(f"{self.seed}:{name}")

    def _scatter(self, name: str, tolerance: float) -> float:
        return 1 + tolerance * (2 * self._dice(name).random() - 1) if self.seed and tolerance else 1.0
