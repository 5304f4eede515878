"""What feeds a track circuit, and carries its signal to the rails and back."""

from collections.abc import Iterable

from app.circuits.element import OPEN, Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.wiring import Insulation, Resistor, Source, Transformer, Wire
from app.circuits.network import Branch

_DEAD = Mode("нет напряжения", open=True)
_WEAK = Mode("напряжение занижено", scale=0.25)
_TOO_HIGH = "напряжение выставлено намного выше нормали"


class Supply(Source):
    modes = {"dead": _DEAD, "weak": _WEAK}
    tolerance = 0.03


class LocalSupply(Supply):
    modes = Supply.modes | {"reversed": Mode("включён в противофазе с путевым", scale=-1)}


class FeedTransformer(Transformer):
    modes = Transformer.modes | {
        "high": Mode(_TOO_HIGH, scale=3.5),
        "reversed": Mode("перепутаны провода вторичной обмотки", scale=-1),
    }


class Converter(Kind):
    """While `nets` has the `least` volts that it needs, gives `volts` at `hertz` on `out`, behind
    `inner` ohms."""

    modes = {"dead": _DEAD, "weak": _WEAK, "high": Mode(_TOO_HIGH, scale=4)}
    needs = ("nets", "out", "volts", "hertz", "least", "inner")
    tolerance = 0.03
    resting = "off"
    varies = True

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        volts = 0 if positions[self.name] == "off" else element.volts * self.scatter * self.mode.scale
        return (
            Branch(self.name, *element.nets, element.ohms),
            Branch(f"{self.name}.out", *element.out, element.values["inner"], ac=volts, hertz=element.hertz),
        )

    def move(self, now: Moment) -> Move:
        runs = now.flow(self.name).volts.rms >= self.element.values["least"] and not self.mode.open
        return Move("off" if not runs else "carrier" if self.failure == "carrier" else "on", 0)


class Generator(Converter):
    """Its keying is a position, and the signal is taken as continuous."""

    modes = Converter.modes | {"carrier": Mode("нет модуляции")}
    shows = {"on": "индикатор мигает", "carrier": "индикатор горит ровно", "off": "индикатор не горит"}


class Filter(Kind):
    """A tuned series circuit and an ideal transformer."""

    modes = OPEN | {"detuned": Mode("расстроен", scale=0.3)}
    needs = ("nets", "out", "henries", "farads")

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        if self.mode.open:
            return ()
        tuned = Branch(
            self.name, *element.nets, element.ohms, element.henries, element.farads * self.mode.scale
        )
        return (tuned._replace(couples=element.out, ratio=1 / element.ratio),)


class Limiter(Resistor):
    modes = OPEN | {"short": Mode("закорочен или выведен", ohms=0.5)}
    tolerance = 0.02


class Breaker(Kind):
    modes = {
        "tripped": Mode("выключен", visible=True, open=True),
        "burnt": Mode("подгорел контакт", ohms=200),
    }
    symbol = "fuse"


class Arrester(Insulation):
    modes = {"short": Mode("пробой", ohms=0.05)}


class Core(Wire):
    modes = OPEN | {"resistive": Mode("окислилась в муфте", ohms=20_000)}
    tolerance = 0.1


class Pair(Insulation):
    modes = {"short": Mode("замыкание жил", ohms=0.5)}


class Stranger(Insulation):
    """The insulation from another circuit's live cores, which have `volts` behind `ohms`."""

    modes = {"contact": Mode("сообщение, в цепь попадает постороннее питание")}
    needs = ("nets", "volts", "hertz")


TYPES = {
    "track-supply": Supply,
    "track-local-supply": LocalSupply,
    "track-transformer": FeedTransformer,
    "track-converter": Converter,
    "track-generator": Generator,
    "track-filter": Filter,
    "track-limiter": Limiter,
    "track-breaker": Breaker,
    "track-arrester": Arrester,
    "track-core": Core,
    "track-pair": Pair,
    "track-stranger": Stranger,
}
