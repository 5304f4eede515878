"""A norm drawn as a scale: where its limits and a reading lie, from 0 to 1."""

from dataclasses import dataclass
from decimal import Decimal

from app.reference.norms import Limits


@dataclass(frozen=True)
class Scale:
    low: float | None
    high: float | None
    marker: float | None
    beyond: bool  # the reading is off the scale, and its marker stands at the edge


def scale(limits: Limits, value: Decimal | None = None) -> Scale:
    low, high = limits.low, limits.high
    if low is not None and high is not None:
        margin = (high - low) or abs(high) or 1
        left, right = low - margin, high + margin
    else:
        limit = low or high or Decimal(0)
        left, right = limit - (abs(limit) or 1), limit + (abs(limit) or 1)

    def place(number: Decimal | None) -> float | None:
        return None if number is None else float((min(right, max(left, number)) - left) / (right - left))

    return Scale(place(low), place(high), place(value), value is not None and not left <= value <= right)
