"""The working circuit of a point with a three-phase motor."""

import math
from collections.abc import Iterable

from app.circuits.element import OPEN, Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.point import Armature
from app.circuits.kinds.relays import NeutralRelay
from app.circuits.kinds.wiring import Capacitor, Source
from app.circuits.network import Branch


class WorkingPhase(Source):
    modes = {"dead": Mode("нет напряжения", open=True)}
    tolerance = 0.02


class Stator(Kind):
    """One of the motor's three windings. They are wound alike, so they do not scatter."""

    modes = OPEN
    symbol = "coil"


class Rotor(Armature):
    """Not wired. Its `ohms` set the slip."""

    modes = {"seized": Mode("заклинил подшипник", stuck=True)}
    needs = ("ohms",)


class PhaseControl(Kind):
    """Gives its `volts` while each of its `windings` carries the current stated."""

    modes = {"dead": Mode("нет напряжения на выходе", open=True)}
    needs = ("nets", "volts", "windings")
    resting = "off"
    varies = True

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return super().branches(positions) if positions[self.name] == "on" else ()

    def move(self, now: Moment) -> Move:
        element = self.element
        if all(now.flow(name).amps.rms >= level for name, level in element.windings.items()):
            return Move("on", element.pick_seconds)
        return Move("off", element.drop_seconds)


class StartCapacitor(Capacitor):
    modes = {name: Capacitor.modes[name] for name in ("open", "dry")}

    def quantity(self, name: str, now: Moment) -> float:
        return _farads(now, self.name) if name == "farads" else super().quantity(name, now)


class StartRelay(NeutralRelay):
    """Releases only when the `capacitor` has discharged through the `coil`."""

    needs = ("windings", "capacitor", "coil")

    def move(self, now: Moment) -> Move | None:
        move, uses = super().move(now), self.element.uses
        if not move or move.position == "up":
            return move
        ohms = sum(branch.ohms for branch in now.network if branch.name == uses["coil"])
        held = ohms * _farads(now, uses["capacitor"]) * -math.log(self.element.release)
        return Move("down", round(move.seconds + held, 3))


def _farads(now: Moment, capacitor: str) -> float:
    return sum(branch.farads for branch in now.network if branch.name == capacitor)


TYPES = {
    "working-phase": WorkingPhase,
    "stator": Stator,
    "rotor": Rotor,
    "phase-control": PhaseControl,
    "start-capacitor": StartCapacitor,
    "start-relay": StartRelay,
}
