"""The mechanics of a point: what its motor must pull, and where the autoswitch stands.

Travel runs from 0, locked in plus, to 1, locked in minus. A motor's current follows its
torque, so loads are stated in amperes.
"""

from typing import NamedTuple

from app.circuits.kinds.point import Mechanical
from app.circuits.schema import Point, Side

# Places on the way to minus, named for the closing blade's gap. The way back mirrors them.
MARKS = {"unlocked": 0.1, "closing": 0.7, "wide": 0.82, "narrow": 0.89, "home": 0.9}
_STOPS = sorted({0.0, 1.0, 0.4, 0.5, 0.6, *MARKS.values(), *(round(1 - x, 6) for x in MARKS.values())})
STROKE_MM = 152
_CLOSING_LOAD = 1.15  # the blade is sprung against the stock rail
_UNEVEN_LOAD = 1.4


class Pull(NamedTuple):
    amps: float
    towards: float | None  # the next stop; None when the clutch slips


def pull(point: Point, clutch_amps: float, mode: Mechanical, travel: float, side: Side) -> Pull:
    slip = clutch_amps * mode.grip
    ahead = [x for x in _STOPS if x > travel] if side == "minus" else [x for x in _STOPS[::-1] if x < travel]
    if not ahead or (side == "minus" and mode.blocks and travel >= MARKS[mode.blocks]):
        return Pull(slip, None)
    done = round(travel if side == "minus" else 1 - travel, 6)
    load = point.amps * mode.drag
    if MARKS["closing"] <= done < MARKS["home"]:
        load *= _CLOSING_LOAD
    elif mode.uneven and _STOPS.index(travel if travel in _STOPS else ahead[0]) % 2:
        load *= _UNEVEN_LOAD
    return Pull(slip, None) if load > slip else Pull(load, ahead[0])


def autoswitch(mode: Mechanical, travel: float) -> str:
    """«near» is with the motor circuit broken and the detection not made. Bent rods never make it."""
    if travel == 1:
        return "near-minus" if mode.shallow or mode.trailed else "minus"
    if travel == 0:
        return "near-plus" if mode.trailed else "plus"
    return "between"


def gap_mm(travel: float, side: Side) -> float:
    """Between the stock rail and the blade that closes for `side`."""
    done = travel if side == "minus" else 1 - travel
    share = (MARKS["home"] - done) / (MARKS["home"] - MARKS["unlocked"])
    return round(STROKE_MM * min(1.0, max(0.0, share)), 3)
