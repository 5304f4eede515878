"""Supplies, wires and passive parts."""

from collections.abc import Iterable

from app.circuits.element import NO_CONTACT, OPEN, Kind, Mode, Moment, Move, Positions
from app.circuits.network import Branch

_BREAKDOWN = {"short": Mode("пробой", ohms=0.5)}
_FUSE_OVERLOAD, _FUSE_SECONDS = 1.6, 0.15
_LIT = 0.4  # of a lamp's rated current


class Source(Kind):
    modes = {"dead": Mode("нет напряжения", open=True), "weak": Mode("напряжение занижено", scale=0.55)}
    needs = ("nets", "volts")
    tolerance = 0.05
    symbol = "source"


class Given(Kind):
    """A supply, a load or a contact that belongs to another circuit, and so has its faults there."""


class Fuse(Kind):
    modes = {"blown": Mode("перегорел", visible=True, open=True)}
    needs = ("nets", "amps")
    resting = "whole"
    latches = varies = True
    shows = {"whole": "цел", "blown": "перегорел"}
    symbol = "fuse"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return super().branches(positions) if positions[self.name] == "whole" else ()

    def move(self, now: Moment) -> Move | None:
        overloaded = now.flow(self.name).amps.rms > _FUSE_OVERLOAD * self.element.amps
        return Move("blown", _FUSE_SECONDS) if overloaded else None

    def signs(self, now: Moment) -> dict[str, str]:
        return {} if self.failure else super().signs(now)


class Link(Kind):
    modes = NO_CONTACT
    symbol = "link"


class Wire(Kind):
    modes = OPEN
    symbol = "core"


class Core(Wire):
    modes = OPEN | {"resistive": Mode("повышенное сопротивление", ohms=150)}
    tolerance = 0.1


class Insulation(Kind):
    modes = {"short": Mode("замыкание жил", ohms=0.5), "leak": Mode("утечка между жилами", ohms=250)}
    symbol = "insulation"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return super().branches(positions) if self.failure else ()


class Resistor(Kind):
    modes = OPEN
    tolerance = 0.05
    symbol = "resistor"


class Capacitor(Kind):
    modes = OPEN | _BREAKDOWN | {"dry": Mode("потеря ёмкости", scale=0.04)}
    needs = ("nets", "farads")
    tolerance = 0.1
    symbol = "capacitor"


class Diode(Kind):
    modes = OPEN | _BREAKDOWN
    symbol = "diode"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return [branch._replace(diode=not self.failure) for branch in super().branches(positions)]


class Transformer(Kind):
    """Ideal, with the losses `ohms` on the side of `nets`, and there too the magnetising `henries`."""

    modes = {"open": Mode("обрыв обмотки", open=True)}
    needs = ("nets", "out", "henries")
    symbol = "transformer"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        if self.mode.open:
            return ()
        core, back = f"{self.name}.core", element.nets[1]
        ratio = element.ratio * self.mode.scale
        return (
            Branch(self.name, element.nets[0], core, element.ohms),
            Branch(f"{self.name}.magnetising", core, back, element.ohms / 100, element.henries),
            Branch(
                f"{self.name}.ideal", core, back, element.ohms / 100, couples=element.out, ratio=1 / ratio
            ),
        )


class Lamp(Kind):
    modes = {"burnt": Mode("перегорела", open=True)}
    needs = ("nets", "amps")
    resting = "dark"
    symbol = "lamp"

    def move(self, now: Moment) -> Move:
        return Move("lit" if now.flow(self.name).amps.rms > _LIT * self.element.amps else "dark", 0)


class Ammeter(Kind):
    symbol = "ammeter"


TYPES = {
    "source": Source,
    "given": Given,
    "fuse": Fuse,
    "link": Link,
    "wire": Wire,
    "core": Core,
    "insulation": Insulation,
    "resistor": Resistor,
    "capacitor": Capacitor,
    "diode": Diode,
    "transformer": Transformer,
    "lamp": Lamp,
    "ammeter": Ammeter,
}
