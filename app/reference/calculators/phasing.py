"""Whether a signal's main and reserve supplies are in phase."""

import math
from decimal import Decimal

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.fields import Quantity
from app.reference.calculators.result import Result, rounded

_TOLERANCE = Decimal("0.05")  # of the sum of the two voltages; ours


def judge(main: Decimal, reserve: Decimal, between: Decimal | None) -> Result:
    right, wrong = abs(main - reserve), main + reserve
    slack = _TOLERANCE * wrong
    figures = [
        ("При правильной фазировке (разность)", f"{rounded(right, 1)} В"),
        ("При неправильной (сумма)", f"{rounded(wrong, 1)} В"),
    ]
    if wrong - right <= 2 * slack:
        advice = ["Проверьте, есть ли оба питания."]
        return Result("warn", "Оценить нельзя: разность и сумма почти одинаковы.", figures, advice)
    if between is None:
        verdict = f"Вольтметр должен показать около {rounded(right, 1)} В."
        return Result("plain", verdict, figures, [f"Предел прибора выберите выше {rounded(wrong, 1)} В."])

    figures.append(("Измерено", f"{rounded(between, 1)} В"))
    figures.append(("Допуск расчёта, не норма", f"±{rounded(slack, 1)} В"))
    if abs(between - right) <= slack:
        advice = [] if between else ["Ноль покажет и оборванная измерительная цепь: убедитесь, что она цела."]
        return Result("good", "Фазировка правильная: показание близко к разности.", figures, advice)
    if abs(between - wrong) <= slack:
        return Result("danger", "Фазировка неправильная: показание близко к сумме.", figures)
    if not right < between < wrong:
        advice = ["Проверьте подключение прибора и измерьте все три напряжения заново."]
        return Result(
            "warn", "Оценить нельзя: при таких напряжениях это показание невозможно.", figures, advice
        )
    angle = math.degrees(math.acos((main**2 + reserve**2 - between**2) / (2 * main * reserve)))
    figures.append(("Сдвиг фаз по трём напряжениям", f"около {rounded(angle)}°"))
    advice = ["Возможно, питания взяты от разных фаз или источники некогерентны. Проверка их не различает."]
    return Result("warn", "Фазировка не подтверждена: это не разность и не сумма.", figures, advice)


CALCULATOR = Calculator(
    id="phasing",
    title="Фазировка питания",
    purpose="Совпадают ли по фазе основное и резервное питание сигнальной установки",
    section="пп. 1.9 и 4.3.4",
    method=[
        "Напряжение между основным и резервным питанием измеряют с нагрузочным резистором МЛТ-1 10 кОм. "
        "Способ годится для когерентных источников.",
        "Правильная фазировка даёт разность напряжений (230 − 197 = 33 В), неправильная — сумму "
        "(230 + 197 = 427 В).",
    ],
    assumptions=[
        "Для неправильной фазировки в Сборнике записана разность, а посчитана сумма. Верна сумма.",
        "Допуска в Сборнике нет. Близким мы считаем показание в пределах 5 % от суммы напряжений.",
        "Сдвиг фаз найден по теореме косинусов; в Сборнике его нет.",
        "Схемы подключения в нашем экземпляре нет. Учтите, что под напряжением 427 В резистор 10 кОм "
        "рассеивает 18 Вт, а МЛТ-1 рассчитан на 1 Вт.",
    ],
    fields=[
        Quantity(name="main", label="Основное питание", unit="V", low=1, high=1000, current="ac"),
        Quantity(name="reserve", label="Резервное питание", unit="V", low=1, high=1000, current="ac"),
        Quantity(
            name="between",
            label="Между ними",
            unit="V",
            low=0,
            high=2000,
            current="ac",
            optional=True,
            hint="С нагрузкой 10 кОм. Здесь может быть сумма обоих напряжений",
        ),
    ],
    example={"main": "230", "reserve": "197", "between": "33"},
    example_note="Числа взяты из примера в п. 4.3.4 Сборника.",
    compute=judge,
)
