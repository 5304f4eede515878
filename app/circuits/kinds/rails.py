"""The rail line and what is bolted to it. docs/model/track.md gives the assumptions."""

import cmath
import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

from app.circuits.element import Kind, Mode, Moment, Positions
from app.circuits.kinds.wiring import Transformer
from app.circuits.network import Branch
from app.circuits.solver import solve
from app.reference.rail_line import four_pole

Pair = tuple[str, str]

BALLAST_OHM_KM = {"dry": 50.0, "wet": 0.95}  # by position of the control that a stretch `uses`
_FLOODED_OHMS = 0.07  # between the rails, over the whole stretch
_THROUGH_EARTH = 0.25  # of the leakage. The rest crosses by the sleepers, and cannot pass a break.
_JOINT_OHMS = 0.0003  # a sound bonded joint, already counted in the rails' impedance
_METAL_OHMS = 0.02
_SHORTED_TURNS_OHMS = 0.02


class Rails(Kind):
    """A stretch of track from `nets` to `out`, exact at `hertz`. A kilometre of its loop is `ohms` at
    `degrees`. A break is in the first rail, and a short in the middle of the stretch."""

    modes = {
        "bond": Mode("оборван стыковой соединитель", ohms=20),
        "broken": Mode("излом рельса", ohms=1e6),
        "short": Mode("нити замкнуты посторонним предметом"),
        "flooded": Mode("балласт засолен и залит водой"),
    }
    needs = ("nets", "out", "hertz", "degrees", "metres", "ballast")
    varies = True
    symbol = "rails"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        weather = BALLAST_OHM_KM[positions[element.uses["ballast"]]]
        km = element.values["metres"] / 1000
        ballast = _FLOODED_OHMS * km if self.failure == "flooded" else weather
        line = cmath.rect(element.ohms, math.radians(element.degrees)), ballast, element.hertz
        if self.failure != "short":
            return _pi(self.name, element.nets, element.out, km, *line, self.mode.ohms or 0)
        middle = f"{self.name}.a", f"{self.name}.b"
        return (
            *_pi(self.name, element.nets, middle, km / 2, *line, 0),
            Branch(f"{self.name}.short", *middle, _METAL_OHMS),
            *_pi(f"{self.name}.beyond", middle, element.out, km / 2, *line, 0),
        )

    def quantity(self, name: str, now: Moment) -> float:
        """In the first rail: `amps` coming in, `out` going on, the `loss` between them in per cent,
        and the voltage across its worst `joint`."""
        element = self.element
        assert element.nets and element.out
        if name == "joint":
            return now.flow(self.name).amps.rms * (self.mode.ohms or _JOINT_OHMS)
        coming, going = (self._amps_at(pair[0], now) for pair in (element.nets, element.out))
        loss = 100 * max(0.0, 1 - going / coming) if coming > 1e-6 else 0.0
        return {"amps": coming, "out": going, "loss": loss}[name]

    def _amps_at(self, net: str, now: Moment) -> float:
        return abs(
            sum(
                now.flow(branch.name).at(self.element.hertz)[1] * ((branch.a == net) - (branch.b == net))
                for branch in self.branches(now.positions)
            )
        )


@lru_cache(maxsize=512)
def _pi(
    name: str, near: Pair, far: Pair, km: float, rails: complex, ballast: float, hertz: float, gap: float
) -> tuple[Branch, ...]:
    """The Π that has the line's own coefficients, with `gap` ohms more in the first rail."""
    line = four_pole(km, rails, ballast)
    across = line.b / (line.a - 1)

    def parts() -> Iterator[tuple[str, str, str, complex]]:
        yield name, near[0], far[0], line.b / 2 + gap
        yield f"{name}.second", near[1], far[1], line.b / 2
        for end, pair in (("near", near), ("far", far)):
            yield f"{name}.{end}", *pair, across / (1 - _THROUGH_EARTH)
            for k, rail in enumerate(pair):
                yield f"{name}.{end}-{k}", rail, "earth", across / _THROUGH_EARTH / 2

    return tuple(Branch(part, a, b, z.real, z.imag / math.tau / hertz) for part, a, b, z in parts())


class Wheels(Kind):
    """A train's shunt."""

    modes = {
        "rust": Mode("ржавчина или плёнка на головках рельсов", visible=True, ohms=8),
        "light": Mode("лёгкая подвижная единица, колёса плохо шунтируют", visible=True, ohms=5),
    }
    needs = ("nets", "by", "closed")


class Driver(Kind):
    """What the driver of the last train saw. The cab signal needs `amps` of code through the wheels'
    `ohms`. The train comes in by the `entry` stretch and leaves by the `exit`, at the feed end."""

    needs = ("amps", "hertz", "entry", "exit", "key")

    def signs(self, now: Moment) -> dict[str, str]:
        uses = self.element.uses
        if now.positions[uses["key"]] == "pulsing":
            if self._hears(uses["entry"], "far", now):
                return {"throughout": "код был на всём блок-участке"}
            if self._hears(uses["exit"], "near", now):
                return {"partway": "код появился в пути по блок-участку"}
        return {"nowhere": "кода не было до следующего светофора"}

    def _hears(self, stretch: str, end: str, now: Moment) -> bool:
        element = self.element
        # A shorted stretch is two halves, and the second one has its far end.
        ends = [b for b in now.network if b.name in (f"{stretch}.{end}", f"{stretch}.beyond.{end}")]
        rails = ends[-1 if end == "far" else 0]
        flow = solve((*now.network, Branch(self.name, rails.a, rails.b, element.ohms)))[self.name]
        return abs(flow.at(element.hertz)[1]) >= element.amps


class Jumper(Kind):
    modes = {
        "torn": Mode("оборвана", open=True),
        "loose": Mode("плохой контакт штепселя с рельсом", ohms=15),
    }
    symbol = "core"


class RailInsulation(Kind):
    """An insulated joint, or the insulation of a point's fittings."""

    modes = {"short": Mode("пробой изоляции", ohms=0.01)}
    symbol = "insulation"


class Choke(Transformer):
    """`nets` is the main winding. Its midpoint and the traction current are left out."""

    modes = {"open": Mode("обрыв обмотки", open=True), "turns": Mode("замыкание витков")}

    def branches(self, positions: Positions) -> Iterable[Branch]:
        yield from super().branches(positions)
        if self.failure == "turns" and self.element.nets:
            yield Branch(f"{self.name}.turns", f"{self.name}.core", self.element.nets[1], _SHORTED_TURNS_OHMS)


TYPES = {
    "rails": Rails,
    "wheels": Wheels,
    "track-driver": Driver,
    "rail-jumper": Jumper,
    "rail-insulation": RailInsulation,
    "rail-choke": Choke,
}
