"""The register's columns: what they may be called, and how their cells are read."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from app.content import Library
from app.equipment.tables import ExcelDate
from app.errors import BadInput
from app.reference.dates import parse_date
from app.reference.readings import parse_quantity
from app.reference.text import fold, one_line, words
from app.reference.units import UNITS

LONGEST = 200
Values = dict[str, str]  # by column id, in stored form; empty cells are left out

_ENDS = {"low": ("от", "мин", "не менее", "min"), "high": ("до", "макс", "не более", "max")}
# What Excel makes of a point named «1/3» when it saves a CSV.
_MANGLED = re.compile(r"\d\d?[.-](янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек)|\d\d\.\d\d\.\d{4}", re.I)


@dataclass(frozen=True)
class Column:
    id: str
    title: str
    names: tuple[str, ...] = ()
    parse: Callable[[str], str] = str
    unit: str = ""

    @property
    def heading(self) -> str:
        return f"{self.title}, {UNITS[self.unit].label}" if self.unit else self.title


def _year(text: str) -> str:
    found = re.fullmatch(r"(\d) ?(\d{3})(?:[.,]0+)?\s*(?:г\.?|года?)?", text)
    try:
        year = int(found[1] + found[2]) if found else parse_date(text).year
    except BadInput:
        year = 0
    if not 1900 <= year <= 2100:
        raise BadInput(f"«{text}» — не год. Нужны четыре цифры или дата.")
    return str(year)


def _quantity(unit: str, *, whole: bool = False) -> Callable[[str], str]:
    @lru_cache(maxsize=4096)
    def parse(text: str) -> str:
        value = parse_quantity(text, unit)
        if not 0 <= value < 10**6 or (whole and value % 1):
            raise BadInput(f"«{text}» не подходит: нужно {'целое ' * whole}число от 0 до миллиона.")
        return f"{value.normalize():f}"

    return parse


@lru_cache(maxsize=8)
def columns(library: Library) -> dict[str, Column]:
    kinds = {fold(n): kind.id for kind in library.kinds.values() for n in (kind.id, kind.title, *kind.names)}

    def kind(text: str) -> str:
        if not (found := kinds.get(fold(text)) or kinds.get(fold(text).rstrip("."))):
            titles = ", ".join(each.title for each in library.kinds.values())
            raise BadInput(f"Вид «{text}» неизвестен. Выберите из: {titles}.")
        return found

    found = [
        Column("station", "Станция", ("станция/перегон", "станция или перегон", "объект", "station")),
        Column("line", "Перегон", ("line",)),
        Column("district", "ШЧ", ("дистанция", "district")),
        Column("kind", "Вид", ("вид устройства", "категория", "kind"), kind),
        Column("name", "Название", ("наименование", "устройство", "номер", "обозначение", "name", "device")),
        Column("type", "Тип", ("тип устройства", "марка", "type")),
        Column("system", "Система", ("система жат", "схема", "system")),
        Column("album", "Альбом", ("типовой альбом", "номер альбома", "album")),
        Column("year", "Год ввода", ("год", "дата ввода", "год ввода в эксплуатацию", "year"), _year),
        Column("normal", "Нормаль"),
        Column("length", "Длина", ("длина рц",), _quantity("m"), "m"),
        Column("checked_on", "Дата проверки", ("последняя проверка",), lambda t: parse_date(t).isoformat()),
        Column(
            "permitted_minutes", "Регламент", ("регламент устранения",), _quantity("min", whole=True), "min"
        ),
    ]
    for norm_id, name in (item for each in library.kinds.values() for item in each.norms.items()):
        norm = library.book.norms[norm_id]
        for end, spellings in _ENDS.items():
            if end in norm.outcomes:
                title, *names = (f"{name} {spelling}" for spelling in spellings)
                found.append(Column(f"{norm_id}:{end}", title, tuple(names), _quantity(norm.unit), norm.unit))
    return {column.id: column for column in found}


@lru_cache(maxsize=8)
def _by_heading(library: Library) -> dict[tuple[str, ...], Column]:
    # Only the column's own unit may follow its name: «Длина, км» must not be read as metres.
    return {
        tuple(words(f"{name} {unit}")): column
        for column in columns(library).values()
        for name in (column.title, *column.names)
        for unit in ("", UNITS[column.unit].label if column.unit else "")
    }


def column_named(library: Library, heading: str) -> Column | None:
    return _by_heading(library).get(tuple(words(heading.replace("_", " "))))


def parse_row(library: Library, cells: Mapping[str, str]) -> tuple[Values, dict[str, str]]:
    """A row's values, and its problems by column."""
    values, problems = {}, {}
    for name, cell in cells.items():
        text = one_line(cell)
        try:
            if len(text) > LONGEST:
                raise BadInput(f"Длиннее {LONGEST} знаков. Возможно, не закрыта кавычка.")
            if name == "name" and (isinstance(cell, ExcelDate) or _MANGLED.fullmatch(text)):
                raise BadInput(f"Excel превратил название в дату «{text}». Задайте столбцу текстовый формат.")
            if text not in ("", "-", "—", "–"):
                values[name] = columns(library)[name].parse(text)
        except BadInput as error:
            problems[name] = str(error)
    given = values.keys() | problems.keys()
    if ("station" in given) == ("line" in given):
        problems["station"] = "Укажите станцию или перегон, одно из двух, в каждой строке."
    # A row may name only a place and its district. A place alone is more likely «Итого» or a signature.
    if given - {"station", "line", "district"} or ("name" in cells and "district" not in given):
        problems |= {name: "Не заполнено." for name in ("kind", "name") if name not in given}
    return values, problems | limit_problems(library, values)


def limit_problems(library: Library, values: Values) -> dict[str, str]:
    problems = {}
    kind = library.kinds.get(values.get("kind", ""))
    for name, value in values.items():
        norm_id, _, end = name.partition(":")
        if end and kind and norm_id not in kind.norms:
            problems[name] = f"У вида «{kind.title}» такой нормы нет."
        elif end == "low" and Decimal(value) > Decimal(values.get(f"{norm_id}:high", value)):
            problems[name] = "Нижний предел больше верхнего."
    return problems
