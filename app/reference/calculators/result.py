"""What a calculator answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from app.reference.units import format_number

Tone = Literal["good", "warn", "danger", "plain"]  # plain: a figure, with nothing to judge


@dataclass(frozen=True)
class Curve:
    label: str
    points: Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Stem:
    """The readings taken at one place."""

    label: str
    x: float
    values: Sequence[float]
    alarming: bool


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str
    y_label: str
    x_span: tuple[float, float]
    y_span: tuple[float, float] = (0, 0)  # shown at the least
    curves: Sequence[Curve] = ()
    stems: Sequence[Stem] = ()
    levels: Sequence[tuple[str, float]] = ()


@dataclass(frozen=True)
class Result:
    tone: Tone
    verdict: str
    figures: Sequence[tuple[str, str]]
    advice: Sequence[str] = ()
    plots: Sequence[Plot] = ()


def rounded(value: Decimal | float, places: int = 0, rounding: str = ROUND_HALF_UP) -> str:
    return format_number(Decimal(str(value)).quantize(Decimal(10) ** -places, rounding))
