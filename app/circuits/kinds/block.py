"""Numeric-code block. A code is a position that lasts, and the network is the one during a pulse."""

import math
from collections.abc import Iterable

from app.circuits.element import Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.relays import STUCK, NeutralRelay
from app.circuits.kinds.wiring import Insulation
from app.circuits.network import Branch
from app.circuits.nodal import DIODE_DROP

_MEAN_OF_RMS = 2 * math.sqrt(2) / math.pi  # of a rectified sine


def farads(now: Moment, name: str) -> float:
    """What is left of a capacitor: nothing if it is broken, shorted or taken out."""
    return next((branch.farads for branch in now.network if branch.name == name), 0.0)


def pull(kind: Kind, now: Moment) -> float:
    """Where 1 picks the relay up."""
    return sum(now.flow(name).amps.rms / level for name, level in kind.element.windings.items())


class CodeFollower(Kind):
    """Repeats the rhythm of what it `uses`, while its windings carry enough current."""

    needs = ("windings", "rhythm")
    resting = "none"

    def move(self, now: Moment) -> Move:
        element = self.element
        if pull(self, now) < 1:
            return Move("none", element.drop_seconds)
        return Move(now.positions[element.uses["rhythm"]], element.pick_seconds)


class CodeRelay(CodeFollower):
    modes = STUCK
    shows = {
        "z": "работает кодом З: три импульса в цикле",
        "zh": "работает кодом Ж: два импульса в цикле",
        "kzh": "работает кодом КЖ: одиночные импульсы",
        "steady": "замкнут непрерывно",
        "none": "не работает",
    }


class WeldingCodeRelay(CodeRelay):
    modes = STUCK | {"welded": Mode("залипание фронтового контакта")}

    def move(self, now: Moment) -> Move:
        return Move("steady", 0) if self.failure == "welded" else super().move(now)


class CodeMotor(Kind):
    """The transmitter's motor and cams. It stops in a gap unless it jams in a pulse."""

    modes = {"stuck": Mode("остановился в интервале", stuck=True), "jammed": Mode("заклинил в импульсе")}
    needs = ("windings",)
    resting = "stopped"
    shows = {"turning": "шайбы вращаются", "stopped": "шайбы стоят", "jammed": "шайбы стоят"}

    def move(self, now: Moment) -> Move:
        if self.failure == "jammed":
            return Move("jammed", 0)
        return Move("turning" if pull(self, now) >= 1 else "stopped", self.element.pick_seconds)


class HeldRelay(NeutralRelay):
    """Fed in pulses, and held between them by a capacitor across its winding."""

    needs = ("windings", "capacitor", "gap_seconds")
    shows = {**NeutralRelay.shows, "beats": "якорь отпадает в интервалах кода"}

    def move(self, now: Moment) -> Move | None:
        element, move = self.element, super().move(now)
        if not move or move.position == "down":
            return move
        winding = now.flow(next(iter(element.windings)))
        time_constant = winding.volts.dc / winding.amps.dc * farads(now, element.uses["capacitor"])
        held = time_constant * math.log(self.force(now) / element.release)
        return move if held > element.values["gap_seconds"] else Move("beats", move.seconds)


class DecoderRectifier(Kind):
    """A bridge from `nets` to `out`. Its position is the mean voltage that it gives."""

    modes = {"dead": Mode("обрыв в выпрямителе", scale=0)}
    needs = ("nets", "out", "input_ohms")
    resting = "0"
    varies = True

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        return (
            Branch(self.name, *element.nets, element.values["input_ohms"]),
            Branch(f"{self.name}.out", *element.out, element.ohms, dc=float(positions[self.name])),
        )

    def move(self, now: Moment) -> Move:
        volts = (_MEAN_OF_RMS * now.flow(self.name).volts.ac - 2 * DIODE_DROP) * self.mode.scale
        return Move(str(max(0, round(volts))), 0)


class Bulb(Kind):
    """The terminal that a lamp's two filaments share, so that one fault can take both."""

    modes = {"burnt": Mode("перегорели обе нити", open=True)}
    symbol = "core"


class StrayJumper(Insulation):
    modes = {"left": Mode("посторонняя перемычка", ohms=0.05)}


class CrossedCores(Insulation):
    modes = {"short": Mode("сообщение жил", ohms=0.2)}


TYPES = {
    "code-follower": CodeFollower,
    "code-pulse-relay": CodeRelay,
    "welding-code-relay": WeldingCodeRelay,
    "code-motor": CodeMotor,
    "held-relay": HeldRelay,
    "decoder-rectifier": DecoderRectifier,
    "two-filament-bulb": Bulb,
    "stray-jumper": StrayJumper,
    "crossed-cores": CrossedCores,
}
