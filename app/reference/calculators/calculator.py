"""A calculator, and the way from typed text to its result."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from app.errors import BadInput
from app.reference.calculators.fields import Field, FieldProblems
from app.reference.calculators.result import Result
from app.reference.terms import MANUAL

MAX_ROWS = 40

Typed = Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class Calculator:
    id: str
    title: str
    purpose: str
    book: str = MANUAL
    section: str
    method: Sequence[str]  # what the source says
    assumptions: Sequence[str]  # what we added to it
    fields: Sequence[Field]
    row_fields: Sequence[Field] = ()  # asked once for each place; `compute` gets them as `rows`, by number
    example: Typed
    example_note: str  # where its numbers come from
    compute: Callable[..., Result]  # takes the fields' values by name

    @property
    def source(self) -> str:
        return f"{self.book}, {self.section}"

    def row(self, number: int) -> list[Field]:
        return [replace(field, name=f"{field.name}{number}") for field in self.row_fields]

    def filled_rows(self, typed: Typed) -> list[int]:
        return [
            number
            for number in range(1, MAX_ROWS + 1)
            if any(typed.get(field.name, "").strip() for field in self.row(number))
        ]

    def own(self, sent: Mapping[str, Any]) -> dict[str, str]:
        """This calculator's fields, out of everything that a form sent."""
        rows = (field for number in range(1, MAX_ROWS + 1) for field in self.row(number))
        return {field.name: str(sent[field.name]) for field in (*self.fields, *rows) if field.name in sent}

    def calculate(self, typed: Typed) -> "Calculation":
        """Raises FieldProblems with every field that cannot be read."""
        problems: dict[str, str] = {}

        def read(fields: Sequence[Field], suffix: str = "") -> dict[str, Any]:
            values = {}
            for field in fields:
                try:
                    values[field.name] = field.read(typed.get(field.name + suffix, ""))
                except BadInput as error:
                    problems[field.name + suffix] = str(error)
            return values

        values = read(self.fields)
        numbers = (self.filled_rows(typed) or [1]) if self.row_fields else []
        rows = {number: read(self.row_fields, str(number)) for number in numbers}
        if problems:
            raise FieldProblems(problems)
        inputs = list(_listed(self.fields, values))
        inputs += [f"№ {n} — {'; '.join(_listed(self.row_fields, row))}" for n, row in rows.items()]
        return Calculation(self, inputs, self.compute(**values, **({"rows": rows} if rows else {})))


@dataclass(frozen=True)
class Calculation:
    calculator: Calculator
    inputs: Sequence[str]  # as they were understood
    result: Result

    def as_text(self) -> str:
        """A record that can be read without the calculator."""
        return "\n".join(
            [
                f"Расчёт «{self.calculator.title}». {self.result.verdict}",
                *(f"{label}: {value}" for label, value in self.result.figures),
                *self.result.advice,
                "Исходные данные:",
                *(f"• {line}" for line in self.inputs),
                f"Источник: {self.calculator.source}. Допущения программы перечислены на странице расчёта.",
            ]
        )


def _listed(fields: Sequence[Field], values: Mapping[str, Any]) -> Iterator[str]:
    return (f"{f.label}: {f.show(values[f.name])}" for f in fields if values[f.name] is not None)
