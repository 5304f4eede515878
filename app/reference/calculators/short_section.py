"""The shortest track circuit on which a locomotive still receives a whole code."""

import math
from decimal import Decimal

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.codes import CYCLE_SECONDS, TRANSMITTERS, metres_run
from app.reference.calculators.fields import Choice, Quantity
from app.reference.calculators.result import Result, rounded
from app.reference.units import format_number

_CYCLES = 2


def shortest_metres(speed: Decimal, transmitter: str) -> int:
    return math.ceil(metres_run(speed, _CYCLES * CYCLE_SECONDS[transmitter]))


def judge(speed: Decimal, transmitter: str, length: Decimal | None, neighbours: str | None) -> Result:
    shortest = shortest_metres(speed, transmitter)
    figures = [
        ("Цикл кода в расчёте", f"{rounded(CYCLE_SECONDS[transmitter], 2)} с"),
        ("Наименьшая длина", f"{shortest} м"),
    ]
    if length is None:
        return Result("plain", f"Кодируемая РЦ должна быть не короче {shortest} м.", figures)
    if length >= shortest:
        return Result("good", f"Длины хватает: {format_number(length)} м при нужных {shortest} м.", figures)

    short = f"РЦ короче расчётной на {format_number(shortest - length)} м"
    if neighbours == "long":
        return Result("good", f"{short}, но между достаточно длинными РЦ это допускается.", figures)
    advice = ["Проверьте по двухниточному плану, можно ли удлинить РЦ до расчётной длины."]
    if transmitter == "kptsh-7":
        other = shortest_metres(speed, "kptsh-5")
        advice.append(f"Для станций Сборник рекомендует КПТШ-5: с ним нужно {other} м.")
    if neighbours == "short":
        advice.append("Короткие РЦ, идущие подряд, рекомендуется объединить или кодировать шлейфами.")
        return Result("danger", f"{short}, и рядом ещё одна короткая.", figures, advice)
    return Result("warn", f"{short}. Это допустимо, только если обе соседние не короткие.", figures, advice)


CALCULATOR = Calculator(
    id="short-section",
    title="Короткая рельсовая цепь",
    purpose="Наименьшая длина кодируемой РЦ при данной скорости",
    section="п. 5.2.1",
    method=[
        "На наибольшей скорости локомотив должен принять с одной РЦ хотя бы два кодовых цикла, потому что "
        "первый может оказаться неполным: L = 2 · V · T / 3,6, где V — в км/ч, T — цикл в секундах.",
        "Для 120 км/ч Сборник даёт 107 м с КПТШ-5 и 127 м с КПТШ-7. Одиночная РЦ может быть короче, "
        "если обе соседние достаточно длинные.",
    ],
    assumptions=[
        "Длительность цикла в Сборнике не названа. Мы вывели её из его 107 и 127 м: 1,6 и 1,9 с.",
        "С обычным для КПТШ-7 циклом 1,86 с формула дала бы 124 м. Оставлены более строгие 127 м Сборника.",
        "Длина округлена вверх до метра.",
    ],
    fields=[
        Quantity(name="speed", label="Наибольшая скорость", unit="km/h", low=1, high=400),
        Quantity(name="length", label="Длина этой РЦ", unit="m", low=1, high=10_000, optional=True),
        Choice(name="transmitter", label="Трансмиттер", options=TRANSMITTERS),
        Choice(
            name="neighbours",
            label="Соседние РЦ",
            options={"long": "Обе не короче расчётной", "short": "Есть короткая"},
            optional=True,
        ),
    ],
    example={"speed": "120", "transmitter": "kptsh-5"},
    example_note="Числа взяты из примера в п. 5.2.1 Сборника.",
    compute=judge,
)
