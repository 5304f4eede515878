"""The scales of a plot, for templates/tools/_plot.html."""

import math
from dataclasses import dataclass
from decimal import Decimal

from app.reference.calculators.result import Plot

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 720, 64, 24, 44, 56
_TICKS = 6


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    start: int  # where `low` is drawn
    end: int

    def __call__(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[tuple[Decimal, float]]:
        """Round values, and where each is drawn."""
        rough = (self.high - self.low) / _TICKS
        power = Decimal(10) ** math.floor(math.log10(rough))
        step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough * 0.75)
        counts = range(math.ceil(self.low / float(step)), math.floor(self.high / float(step)) + 1)
        return [(step * count, self(float(step * count))) for count in counts]


@dataclass(frozen=True)
class Frame:
    width: int
    height: int
    x: Axis
    y: Axis


def frame(plot: Plot) -> Frame:
    values = [
        *plot.y_span,
        *(y for curve in plot.curves for _, y in curve.points),
        *(y for stem in plot.stems for y in stem.values),
        *(y for _, y in plot.levels),
    ]
    low, high = min(values), max(*values, 1e-3)
    height = 420 if plot.curves else 280
    x = Axis(*plot.x_span, _LEFT, _WIDTH - _RIGHT)
    return Frame(_WIDTH, height, x, Axis(low * 1.1, high * 1.1, height - _BOTTOM, _TOP))
