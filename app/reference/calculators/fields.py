"""The kinds of input that a calculator asks for. Each reads typed text, or raises BadInput."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, ClassVar

from app.errors import BadInput
from app.reference.readings import Current, Reading, parse_quantity, parse_reading
from app.reference.text import one_line
from app.reference.units import UNITS, format_number, label_of


class FieldProblems(BadInput):
    def __init__(self, problems: Mapping[str, str]) -> None:
        super().__init__(" ".join(problems.values()))
        self.problems = dict(problems)


@dataclass(frozen=True, kw_only=True)
class Field(ABC):
    kind: ClassVar[str] = "text"

    name: str
    label: str
    hint: str = ""
    optional: bool = False
    heading: str = ""  # starts a group of fields

    @abstractmethod
    def parse(self, text: str) -> Any: ...

    def show(self, value: Any) -> str:
        return str(value)

    def read(self, text: str) -> Any:
        if text := one_line(text):
            return self.parse(text)
        if self.optional:
            return None
        raise BadInput("Выберите вариант." if self.kind == "choice" else "Заполните это поле.")


@dataclass(frozen=True, kw_only=True)
class Quantity(Field):
    """`low` and `high` catch slips of the finger. They are no norm."""

    kind = "quantity"

    unit: str  # a key of UNITS, or a plain label
    low: float
    high: float
    current: Current | None = None

    @property
    def symbol(self) -> str:
        return label_of(self.unit)

    def parse(self, text: str) -> Decimal:
        known = UNITS.get(self.unit)
        reading = parse_reading(text, known) if known else Reading(parse_quantity(text, self.unit))
        if self.current and reading.current not in (None, self.current):
            raise BadInput(f"Здесь измеряют {'переменный' if self.current == 'ac' else 'постоянный'} ток.")
        if not reading.value.is_finite():
            raise BadInput("Прибор зашкалил: повторите измерение на большем пределе.")
        if not Decimal(str(self.low)) <= reading.value <= Decimal(str(self.high)):
            raise BadInput(
                f"Расчёт принимает от {format_number(self.low)} до {format_number(self.high)} {self.symbol}. "
                "Проверьте число и единицу."
            )
        return reading.value

    def show(self, value: Decimal) -> str:
        return f"{format_number(value)}{'' if self.unit == 'deg' else ' '}{self.symbol}"


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    kind = "choice"

    options: Mapping[str, str]

    def parse(self, text: str) -> str:
        if text not in self.options:
            raise BadInput("Выберите вариант из списка.")
        return text

    def show(self, value: str) -> str:
        return self.options[value]
