"""Asymmetry of the traction return current, judged by the manual's table 5.1."""

from decimal import ROUND_UP, Decimal
from typing import NamedTuple

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.fields import Choice, FieldProblems, Quantity
from app.reference.calculators.result import Result, rounded
from app.reference.units import format_number

_LEAST_AMPERES = 10


class Choke(NamedTuple):
    title: str
    amperes: int
    percent: int


_CHOKES = {
    "dc-500": Choke("ДТ-0,2(0,6)-500, постоянный ток", 60, 6),
    "dc-1000": Choke("ДТ-0,2(0,6)-1000, постоянный ток", 120, 6),
    "dc-1500": Choke("ДТ-0,2(0,4)-1500, постоянный ток", 180, 6),
    "dc-pobs": Choke("ПОБС-2 (А, Г), постоянный ток", 5, 6),
    "ac-150": Choke("ДТ1-150, переменный ток", 12, 4),
    "ac-300": Choke("ДТ1-300, переменный ток", 24, 4),
    "ac-500": Choke("ДТ-0,6-500С, переменный ток", 40, 4),
    "ac-pobs": Choke("ПОБС-2 (А, Г), переменный ток", 5, 4),
}


def judge(choke: str, equalising: str, first: Decimal, second: Decimal) -> Result:
    if equalising == "yes" and choke.endswith("pobs"):
        raise FieldProblems({"equalising": "Уравнивающим бывает дроссель-трансформатор, а выбран ПОБС-2."})
    total, difference = first + second, abs(first - second)
    figures = [("Обратный тяговый ток", f"{format_number(total)} А")]
    if total < _LEAST_AMPERES:
        return Result(
            "warn",
            f"Оценить нельзя: тяговый ток меньше {_LEAST_AMPERES} А.",
            figures,
            ["Повторите измерение, когда в фидерной зоне будет больше всего поездов."],
        )
    share = Decimal("0.5") if equalising == "yes" else Decimal(1)
    exceeded = []
    for label, value, limit, unit in (
        ("Разность токов", difference, _CHOKES[choke].amperes * share, "А"),
        ("Коэффициент асимметрии", 100 * difference / total, _CHOKES[choke].percent * share, "%"),
    ):
        # Rounded up, so that a value just over its limit never prints as equal to it.
        shown = f"{rounded(value, 2, ROUND_UP)} {unit}"
        sign = "▲" if value > limit else "✓"
        figures.append((label, f"{sign} {shown}, допустимо не более {format_number(limit)} {unit}"))
        if value > limit:
            exceeded.append(f"{label.lower()} {shown}")
    advice = ["Дроссель уравнивающий, поэтому пределы таблицы уменьшены вдвое."] if share < 1 else []
    if exceeded:
        return Result("danger", f"Асимметрия выше допустимой: {', '.join(exceeded)}.", figures, advice)
    return Result("good", "Асимметрия в допустимых пределах.", figures, advice)


CALCULATOR = Calculator(
    id="asymmetry",
    title="Асимметрия тягового тока",
    purpose="Допустима ли разность токов в нитях для этого дроссель-трансформатора",
    section="п. 5.2.3, таблица 5.1",
    method=[
        "Разность токов в нитях двухниточной РЦ ограничена по типу прибора, а коэффициент асимметрии — "
        "по роду тяги: 6 % при постоянном токе, 4 % при переменном.",
        "Для уравнивающего дросселя тональной РЦ, по основной обмотке которого ток идёт в одну сторону, "
        "пределы вдвое меньше.",
        "Измеряют при наибольшем числе поездов в фидерной зоне. При токе меньше 10 А результат недостоверен.",
    ],
    assumptions=[
        "Формулы коэффициента в Сборнике нет. Взята обычная: K = |I₁ − I₂| / (I₁ + I₂) · 100 %.",
        "Порог 10 А отнесён к сумме токов обеих нитей.",
        "Соблюдаться должны оба предела, и у уравнивающего дросселя вдвое уменьшены оба.",
    ],
    fields=[
        Choice(
            name="choke",
            label="Прибор и род тяги",
            options={name: choke.title for name, choke in _CHOKES.items()},
        ),
        Choice(name="equalising", label="Уравнивающий дроссель ТРЦ", options={"no": "Нет", "yes": "Да"}),
        Quantity(name="first", label="Ток в первой нити", unit="A", low=0, high=10_000),
        Quantity(name="second", label="Ток во второй нити", unit="A", low=0, high=10_000),
    ],
    example={"choke": "ac-150", "equalising": "no", "first": "108", "second": "92"},
    example_note="Токи вымышлены.",
    compute=judge,
)
