"""A track circuit reduced to a source, a rail line and a load, with at most one shunt or break."""

import cmath
import math
from dataclasses import dataclass

from app.reference.rail_line import FourPole, four_pole

# Between the two rail-and-earth loops, in henries a kilometre, as the source gives it for 50 Hz.
_MUTUAL_INDUCTANCE = cmath.rect(0.00128, math.radians(-7))


@dataclass(frozen=True)
class Conditions:
    volts: float
    ballast: float  # ohm-kilometres
    at: float = 0  # where the shunt or break is, in kilometres from the feed end
    shunt: float | None = None
    broken: bool = False


@dataclass(frozen=True)
class TrackCircuit:
    """The source and both end impedances are as seen from the rails."""

    km: float
    rails: complex  # ohms a kilometre
    hertz: float
    feed: complex
    load: complex
    chokes: bool

    def relay_volts(self, conditions: Conditions) -> float:
        return abs(self._solve(conditions)[0])

    def profile(self, conditions: Conditions, steps: int = 40) -> list[tuple[float, float]]:
        """Kilometres from the feed end, and volts between the rails. A break has a point on each side."""
        relay, volts, amperes = self._solve(conditions)
        at, points = conditions.at, []
        for start, end, end_volts, end_amperes in (
            (0, at, volts, amperes),
            (at, self.km, relay, relay / self.load),
        ):
            for step in range(steps, -1, -1):
                back = (end - start) * step / steps
                line = four_pole(back, self.rails, conditions.ballast)
                points.append((end - back, abs(_through(line, end_volts, end_amperes)[0])))
        return points

    def earth_factor(self) -> complex:
        """The source's E: how much the rails' mutual induction lengthens the path through the earth."""
        return cmath.sqrt(1 + 4j * math.tau * self.hertz * _MUTUAL_INDUCTANCE / self.rails)

    def _solve(self, conditions: Conditions) -> tuple[complex, complex, complex]:
        """Volts at the relay end, then volts and amperes on the feed side of the shunt or break."""
        near, far = (
            four_pole(km, self.rails, conditions.ballast) for km in (conditions.at, self.km - conditions.at)
        )
        volts, amperes = _through(far, 1, 1 / self.load)
        if conditions.shunt:
            amperes += volts / conditions.shunt
        if conditions.broken:
            volts += amperes * self._way_round(conditions)
        feed_volts, feed_amperes = _through(near, volts, amperes)
        scale = conditions.volts / (feed_volts + feed_amperes * self.feed)
        return scale, volts * scale, amperes * scale

    def _way_round(self, conditions: Conditions) -> complex:
        """The impedance that a break puts in the loop: the current passes it through the earth."""
        earth = self.earth_factor()
        wave = earth * cmath.sqrt(self.rails * conditions.ballast)
        if self.chokes:  # their midpoints continue the earth path into the next circuits, taken as endless
            return 2 * wave
        spread = earth * cmath.sqrt(self.rails / conditions.ballast)
        return sum(wave / cmath.tanh(spread * km) for km in (conditions.at, self.km - conditions.at))


def _through(line: FourPole, volts: complex, amperes: complex) -> tuple[complex, complex]:
    return line.a * volts + line.b * amperes, line.c * volts + line.d * amperes
