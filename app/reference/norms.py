"""Norms, and the verdict on a reading."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, Self

from pydantic import field_validator, model_validator

from app.errors import BadInput
from app.reference.files import Content, Id, Text
from app.reference.readings import Current, parse_reading
from app.reference.units import UNITS, format_number

Verdict = Literal["low", "ok", "high"]

# How far beyond its limits a reading may lie before the user is asked to look at the meter again.
# A missed decimal comma is a factor of ten, and must be caught even at the bottom of a wide norm.
_TIMES_UPPER_LIMIT = 5
_TIMES_LOWER_LIMIT = 20
_CURRENT_NAMES = {"ac": "переменный", "dc": "постоянный"}


class Limits(Content):
    """Inclusive; None is no limit."""

    low: Decimal | None = None
    high: Decimal | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.low is not None and self.high is not None and self.low > self.high:
            raise ValueError("нижний предел больше верхнего")
        return self

    def verdict(self, value: Decimal) -> Verdict:
        if self.low is not None and value < self.low:
            return "low"
        if self.high is not None and value > self.high:
            return "high"
        return "ok"

    def describe(self, unit: str) -> str:
        low, high = (None if limit is None else format_number(limit) for limit in (self.low, self.high))
        if low and low == high:
            return f"{low} {unit}"
        if low and high:
            return f"от {low} до {high} {unit}"
        return f"не менее {low} {unit}" if low else f"не более {high} {unit}"


class Norm(Limits):
    id: Id
    title: Text
    unit: str
    basis: Literal["manual", "textbook", "site", "model", "local"]
    source: Text | None = None
    current: Current | None = None
    compare: Text | None = None  # where the true value is found, when no source gives it
    note: Text | None = None

    @field_validator("unit")
    @classmethod
    def _known_unit(cls, unit: str) -> str:
        if unit not in UNITS:
            raise ValueError(f"единица «{unit}» неизвестна")
        return unit

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.sourced and not self.source:
            raise ValueError("не указан раздел источника (source)")
        if (self.basis == "site") != (self.low is None and self.high is None):
            raise ValueError("пределы не указывают только у нормы с basis: site")
        return self

    @property
    def sourced(self) -> bool:
        return self.basis in ("manual", "textbook", "local")

    @property
    def label(self) -> str:
        return UNITS[self.unit].label

    @property
    def outcomes(self) -> tuple[Verdict, ...]:
        low: tuple[Verdict, ...] = ("low",) if self.low is not None or self.basis == "site" else ()
        high: tuple[Verdict, ...] = ("high",) if self.high is not None or self.basis == "site" else ()
        return (*low, "ok", *high)

    def limits(self, *, simulated: bool) -> Limits | None:
        """The limits that may judge a reading. A figure assumed for the model never judges a real one."""
        if self.sourced or (simulated and self.basis == "model"):
            return Limits(low=self.low, high=self.high)
        return None


@dataclass(frozen=True)
class Judgement:
    value: Decimal
    verdict: Verdict | None  # None when there were no limits to judge by
    warning: str | None


def judge(text: str, norm: Norm, limits: Limits | None, *, any_polarity: bool = False) -> Judgement:
    reading = parse_reading(text, UNITS[norm.unit])
    if reading.current and norm.current and reading.current != norm.current:
        raise BadInput(
            f"В записи указан {_CURRENT_NAMES[reading.current]} ток, а здесь измеряется "
            f"{_CURRENT_NAMES[norm.current]}. Переключите прибор и повторите измерение."
        )
    value = abs(reading.value) if any_polarity else reading.value
    return Judgement(value, limits.verdict(value) if limits else None, _doubt(value, norm, limits or norm))


def site_limits(norm: Norm, low: str | None, high: str | None) -> Limits | None:
    """Limits typed from the site's own documents, for a norm that no source fixes."""
    typed = {name: text for name, text in (("low", low), ("high", high)) if text and text.strip()}
    if not typed:
        return None
    if norm.sourced:
        raise BadInput("Эта норма взята из источника, свои пределы для неё не задаются.")
    wanted = [name for name in norm.outcomes if name != "ok"]
    if not set(typed) <= set(wanted):
        raise BadInput(f"У этой нормы есть только {'нижний' if wanted == ['low'] else 'верхний'} предел.")
    try:
        values = {name: parse_reading(text, UNITS[norm.unit]).value for name, text in typed.items()}
    except BadInput as error:
        raise BadInput(f"Предел нормы не разобран. {error}") from error
    if not all(value.is_finite() for value in values.values()):
        raise BadInput("Предел нормы должен быть числом.")
    if len(values) == 2 and values["low"] > values["high"]:
        raise BadInput("Нижний предел нормы больше верхнего.")
    return Limits(**values)


def format_value(value: Decimal, norm: Norm) -> str:
    return f"{format_number(value)} {norm.label}" if value.is_finite() else "OL (выше предела)"


def _doubt(value: Decimal, norm: Norm, limits: Limits) -> str | None:
    if value < 0 and (limits.low is None or limits.low >= 0):
        return "Показание отрицательное: проверьте предел измерения и полярность щупов."
    if UNITS[norm.unit].dimension == "ohm":
        return None  # anything from a dead short to a clean break is an ordinary finding
    if not value.is_finite():
        return "Прибор зашкалил: проверьте предел измерения и повторите на большем."
    sizes = [abs(limit) for limit in (limits.low, limits.high) if limit]
    times = _TIMES_LOWER_LIMIT if limits.high is None else _TIMES_UPPER_LIMIT
    if sizes and abs(value) > times * max(sizes):
        return f"{format_value(value, norm)} — во много раз больше ожидаемого: проверьте предел измерения."
    return None
