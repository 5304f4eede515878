"""Units of measurement, and the ways people spell them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from app.errors import BadInput


@dataclass(frozen=True)
class Dimension:
    name: str
    symbol: str
    spellings: str  # a pattern over lower-case text
    takes_prefixes: bool = True


DIMENSIONS = {
    "V": Dimension("напряжение", "В", r"[вvb]|вольт(?:а|ов)?|volts?"),
    "A": Dimension("ток", "А", r"[аa]|ампер(?:а|ов)?|amp(?:ere)?s?"),
    "ohm": Dimension("сопротивление", "Ом", r"[оo][мm](?:а|ов)?|ohms?|ω"),
    "s": Dimension("время", "с", r"[сcs]|сек(?:унд[аыу]?)?|sec(?:ond)?s?"),
    "Hz": Dimension("частота", "Гц", r"гц|hz|герц(?:а|ев)?|hertz"),
    "T": Dimension("магнитная индукция", "Тл", r"тл|[тt]|тесл[аы]?|tesla"),
    "m": Dimension("длина", "м", r"[мm]|метр(?:а|ов)?|met(?:re|er)s?"),
    "F": Dimension("ёмкость", "Ф", r"[фf]|фарад[аы]?|farads?"),
    "N": Dimension("усилие", "Н", r"[нn]|ньютон(?:а|ов)?|newtons?"),
    "W": Dimension("мощность", "Вт", r"вт|w|ватт(?:а|ов)?|watts?"),
    "VA": Dimension("полная мощность", "В·А", r"[вvb][·*]?[аa]|вольт-?ампер(?:а|ов)?"),
    "%": Dimension("доля в процентах", "%", r"%|процент(?:а|ов)?|percent", False),
    "deg": Dimension("угол", "°", r"°|град(?:ус(?:а|ов)?)?|deg(?:rees?)?", False),
    "degC": Dimension("температура", "°C", r"°[сc]|градус(?:а|ов)?цельсия", False),
    "km/h": Dimension("скорость", "км/ч", r"км/ч(?:ас)?|km/h", False),
    "ohm-km": Dimension("удельное сопротивление", "Ом·км", r"ом[·*]?км|ohm[·*]?km", False),
}


@dataclass(frozen=True)
class Unit:
    dimension: str
    factor: Decimal  # how many of the dimension's base unit it holds
    label: str


_PREFIXES = {"u": ("1e-6", "мк"), "m": ("1e-3", "м"), "": ("1", ""), "k": ("1e3", "к"), "M": ("1e6", "М")}

UNITS = {
    prefix + name: Unit(name, Decimal(factor), label + dimension.symbol)
    for name, dimension in DIMENSIONS.items()
    for prefix, (factor, label) in _PREFIXES.items()
    if dimension.takes_prefixes or not prefix
} | {
    "min": Unit("s", Decimal(60), "мин"),
    "h": Unit("s", Decimal(3600), "ч"),
    "day": Unit("s", Decimal(86_400), "сут"),
    "cm": Unit("m", Decimal("0.01"), "см"),
    "kgf": Unit("N", Decimal("9.80665"), "кгс"),
}

WHOLE_WORDS = {
    r"мин(?:ут[аыу]?)?|min(?:ute)?s?": "min",
    r"ч|час(?:а|ов)?|h|hours?": "h",
    r"сут(?:ки|ок)?|день|дн(?:я|ей)?|days?": "day",
    r"см|cm|сантиметр(?:а|ов)?": "cm",
    r"кгс|kgf": "kgf",
}
PLAIN_PREFIXES = {
    "": "",
    "мк|[uμ]|микро|micro": "u",
    "милли|milli": "m",
    "[кk]|кило?|kilo?": "k",
    "мега?|mega?": "M",
}


def parse_unit(text: str, expected: Unit) -> Unit:
    """The unit that `text` names. `expected` gives a bare prefix, as in «20 к», its dimension."""
    lower = text.lower()
    for pattern, name in WHOLE_WORDS.items():
        if re.fullmatch(pattern, lower):
            return UNITS[name]
    if expected.dimension == "degC" and re.fullmatch(f"[сc]|{DIMENSIONS['deg'].spellings}", lower):
        return UNITS["degC"]
    if lower in ("к", "k") and DIMENSIONS[expected.dimension].takes_prefixes:
        return UNITS["k" + expected.dimension]
    if text in ("М", "M") and expected.dimension == "ohm":
        return UNITS["Mohm"]
    if lower in ("м", "m") and expected.dimension != "m":
        raise BadInput(f"Одной буквы «{text}» мало: допишите единицу. Здесь нужны {expected.label}.")
    for name, dimension in DIMENSIONS.items():
        for cut in range(len(text)):
            if re.fullmatch(dimension.spellings, lower[cut:]):
                prefix = _prefix(text[:cut], text[cut:], name)
                if prefix is not None and prefix + name in UNITS:
                    return UNITS[prefix + name]
    raise BadInput(f"Единица «{text}» незнакома. Введите число в {expected.label} или укажите единицу.")


def _prefix(prefix: str, base: str, dimension: str) -> str | None:
    for pattern, name in PLAIN_PREFIXES.items():
        if re.fullmatch(pattern, prefix.lower()):
            return name
    if prefix not in ("м", "m", "М", "M"):
        return None
    # мОм and МОм differ by nine orders, so this prefix keeps its case. Where the case of the rest
    # shows that the writer paid no heed to case («мом», «МОМ», «МА»), nothing is guessed.
    careless = (prefix.isupper() and base.isupper() and base != "Ω") or prefix + base == "мом"
    if careless or (prefix.isupper() and dimension not in ("ohm", "Hz")):
        symbol = DIMENSIONS[dimension].symbol
        raise BadInput(
            f"Запись «{prefix}{base}» неоднозначна: м{symbol} (милли) или М{symbol} (мега)? "
            "Наберите приставку в нужном регистре или словом."
        )
    return "M" if prefix.isupper() else "m"


def label_of(unit: str) -> str:
    return UNITS[unit].label if unit in UNITS else unit


def format_number(value: Decimal | float) -> str:
    """A number as Russian print has it: decimal comma, true minus, no trailing zeros."""
    text = f"{Decimal(str(value)).normalize() + 0:f}"
    return text.replace(".", ",").replace("-", "−")
