"""Turning what a person typed into an exact quantity."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from app.errors import BadInput
from app.reference.units import DIMENSIONS, UNITS, Unit, parse_unit

Current = Literal["ac", "dc"]

MAX_LENGTH = 60

_MARKS: dict[Current, re.Pattern[str]] = {
    "ac": re.compile(r"[~∼∿]|(?:(?<![^\W\d])|(?<=[vaв]))ac\b|\bac(?=\d)|перем[а-я]*\.?(?: ток[а]?)?", re.I),
    "dc": re.compile(r"[=⎓]|(?:(?<![^\W\d])|(?<=[vaв]))dc\b|\bdc(?=\d)|пост[а-я]*\.?(?: ток[а]?)?", re.I),
}
_OVER_RANGE = re.compile(r"\.?[o0о]\.?l\.?|∞|inf|over|обрыв|бесконечность|перегрузка|зашкал[а-я]*", re.I)
_NUMBER = re.compile(r"[\d.,](?:[\d., ]*[\d.,])?(?:e[+-]?\d{1,2}(?!\d))?", re.I | re.A)
_WELL_FORMED = re.compile(r"(?:\d+|[1-9]\d{0,2}(?: \d{3})+)?(?:[.,]\d+)?(?:e[+-]?\d+)?", re.I)
_DASHES = str.maketrans(dict.fromkeys("−–—‐‑", "-"))


@dataclass(frozen=True)
class Reading:
    value: Decimal  # in the unit asked for; infinite for a meter's over-range
    current: Current | None = None


def parse_reading(text: str, unit: Unit) -> Reading:
    """Read `text` as a quantity in `unit`, or raise BadInput naming what is wrong with it."""
    if len(text) > MAX_LENGTH:
        raise BadInput("Запись слишком длинная. Введите одно показание, остальное — в заметку.")
    if any(unicodedata.category(letter) == "No" for letter in text):
        raise BadInput("Степени и простые дроби не читаются. Введите десятичное число, например 0,5.")
    visible = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    rest, current = _take_marks(" ".join(unicodedata.normalize("NFKC", visible).translate(_DASHES).split()))
    if not rest:
        raise BadInput(f"Введите показание прибора: число в {unit.label}.")
    if rest[0] in "<>≤≥±≈":
        raise BadInput(f"Знак «{rest[0]}» не даёт точного значения. Введите число, которое показал прибор.")
    sign = -1 if rest[0] == "-" else 1
    rest = rest[1:].lstrip() if rest[0] in "+-" else rest

    if over := _OVER_RANGE.match(rest):
        if over[0].lower() == "обрыв" and unit.dimension != "ohm":
            raise BadInput(f"«Обрыв» — вывод, а не показание. Введите число в {unit.label}, например 0.")
        _typed_unit(rest[over.end() :], unit)
        return Reading(sign * Decimal("Infinity"), current)
    number = _NUMBER.match(rest)
    if not number:
        raise BadInput(f"В начале записи «{text.strip()}» нет числа. Введите число в {unit.label}.")
    value = _number(number[0])
    return Reading(sign * value * _typed_unit(rest[number.end() :], unit).factor / unit.factor + 0, current)


def parse_quantity(text: str, unit: str) -> Decimal:
    """Like `parse_reading`, but `unit` may also be empty, or a plain label such as «руб.»."""
    if unit in UNITS:
        return parse_reading(text, UNITS[unit]).value
    number = re.sub(rf"{re.escape(unit.rstrip('.'))}\.?$", "", text, flags=re.I) if unit else text
    if not re.fullmatch(r"[-+−]?[\d\s.,]+", number.strip()):
        raise BadInput(f"Здесь нужно одно число{f', в {unit}' if unit else ''}".rstrip(".") + ".")
    return parse_reading(number, UNITS["%"]).value


def _take_marks(text: str) -> tuple[str, Current | None]:
    found = [current for current, pattern in _MARKS.items() if pattern.search(text)]
    if len(found) > 1:
        raise BadInput("Указан и постоянный, и переменный ток. Оставьте одну пометку.")
    if not found:
        return text, None
    # A mark between digits must not weld them into one number, as in «1~200».
    if re.search(r"\d ?[~=] ?\d", text):
        raise BadInput("В записи несколько чисел. Введите одно показание.")
    return _MARKS[found[0]].sub(" ", text).replace("( )", " ").strip(), found[0]


def _number(text: str) -> Decimal:
    if text == "1.":
        raise BadInput("«1.» на многих приборах означает выход за предел. Введите OL или число 1.")
    text = text.removesuffix(".")
    if text.count(",") + text.count(".") > 1:
        raise BadInput(f"В числе «{text}» больше одного разделителя. Тысячи отделяйте пробелом: 1 200,5.")
    if not text or not _WELL_FORMED.fullmatch(text):
        raise BadInput(f"Запись «{text}» неоднозначна. Введите одно число, например 12,5 или 1 200.")
    return Decimal(text.replace(" ", "").replace(",", "."))


def _typed_unit(text: str, expected: Unit) -> Unit:
    if re.search(r"\d", text):
        raise BadInput("В записи несколько чисел. Введите одно показание.")
    name = text.replace(" ", "").removesuffix(".")
    unit = parse_unit(name, expected) if name else expected
    if unit.dimension != expected.dimension:
        raise BadInput(
            f"«{name}» — это {DIMENSIONS[unit.dimension].name}, "
            f"а здесь измеряется {DIMENSIONS[expected.dimension].name} ({expected.label})."
        )
    return unit
