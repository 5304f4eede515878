"""A field's value, and what it reads as in the report."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, BaseModel, Field

from app.errors import BadInput
from app.graphs.walker import VERDICTS
from app.reference.dates import parse_date
from app.reference.forms import FormField
from app.reference.norms import Limits, Norm, Verdict
from app.reference.readings import parse_quantity
from app.reference.text import clean
from app.reference.units import format_number, label_of

Typed = Annotated[str, Field(max_length=10_000), AfterValidator(clean)]


class Value(BaseModel):
    """Kept as typed, even when it is wrong."""

    text: Typed = ""  # for a pair, the fact
    low: Typed = ""
    high: Typed = ""
    files: list[Typed] = Field(default_factory=list, max_length=100)
    skipped: bool = False
    reason: Typed = ""


@dataclass(frozen=True)
class Result:
    shown: str = ""  # empty when nothing is filled in
    problem: str | None = None
    verdict: Verdict | None = None


def unit_of(field: FormField, norm: Norm | None) -> str:
    return norm.unit if norm else field.unit or ""


def evaluate(field: FormField, value: Value, norm: Norm | None, files: Mapping[str, str]) -> Result:
    """`files` gives the name that each attachment goes by in the report."""
    if value.skipped:
        return Result(f"Не применимо: {value.reason}") if value.reason else Result(problem="Укажите причину.")
    try:
        if field.type == "attachment":
            return Result("; ".join(filter(None, [*map(files.get, value.files), value.text])))
        if not value.text:
            return Result()
        if field.type == "norm-fact":
            return _pair(value, unit_of(field, norm), norm)
        return Result(_single(field, value.text))
    except BadInput as error:
        return Result(value.text, str(error))


def _single(field: FormField, text: str) -> str:
    match field.type:
        case "date":
            return parse_date(text).strftime("%d.%m.%Y")
        case "datetime":
            try:
                return datetime.fromisoformat(text).strftime("%d.%m.%Y %H:%M")
            except ValueError as error:
                raise BadInput("Укажите дату и время.") from error
        case "number":
            return _amount(parse_quantity(text, field.unit or ""), field.unit or "")
        case "choice" if text not in field.options:
            raise BadInput("Выберите значение из списка.")
    return text


def _pair(value: Value, unit: str, norm: Norm | None) -> Result:
    fact = parse_quantity(value.text, unit)
    limits = norm.limits(simulated=False) if norm else None
    if not limits and (value.low or value.high):
        low, high = (parse_quantity(text, unit) if text else None for text in (value.low, value.high))
        if any(limit is not None and not limit.is_finite() for limit in (low, high)):
            raise BadInput("Предел нормы должен быть числом.")
        if low is not None and high is not None and low > high:
            raise BadInput("Нижний предел нормы больше верхнего.")
        limits = Limits(low=low, high=high)
    if not limits:
        return Result(f"Факт {_amount(fact, unit)}; норма не указана")
    verdict = limits.verdict(fact)
    shown = (
        f"Норма {limits.describe(label_of(unit))}; факт {_amount(fact, unit)} — {VERDICTS[verdict].lower()}"
    )
    return Result(shown, verdict=verdict)


def _amount(number: Decimal, unit: str) -> str:
    return (
        f"{format_number(number)} {label_of(unit)}".strip() if number.is_finite() else "выше предела прибора"
    )
