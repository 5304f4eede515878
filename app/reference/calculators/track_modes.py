"""A track circuit's normal, shunt, broken-rail and АЛС modes, each under its own worst conditions."""

import cmath
import math
from decimal import Decimal
from typing import NamedTuple

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.fields import Choice, FieldProblems, Quantity
from app.reference.calculators.result import Curve, Plot, Result, rounded
from app.reference.calculators.track_circuit import Conditions, TrackCircuit
from app.reference.units import format_number

_DRY = 1e9  # ohm-kilometres
_PLACES = 20
_BALLASTS = [1.2**step for step in range(51)]  # times the lowest: up to about 9000


class Modes(NamedTuple):
    normal: Conditions
    shunted: Conditions
    broken: Conditions
    cab: Conditions


def worst_conditions(
    circuit: TrackCircuit, volts: float, swing: float, ballast: float, shunt: float
) -> Modes:
    low, high = volts * (1 - swing), volts * (1 + swing)
    places = [circuit.km * (step / _PLACES) for step in range(_PLACES + 1)]
    # Without chokes, nothing passes a break at the very end.
    breaks = places if circuit.chokes else places[1:-1]
    return Modes(
        Conditions(low, ballast),
        max((Conditions(high, _DRY, at, shunt) for at in places), key=circuit.relay_volts),
        max(
            (Conditions(high, ballast * times, at, broken=True) for at in breaks for times in _BALLASTS),
            key=circuit.relay_volts,
        ),
        Conditions(low, ballast, circuit.km, shunt),
    )


def judge(
    *,
    length: Decimal,
    hertz: str,
    chokes: str,
    rails: Decimal,
    rails_angle: Decimal,
    ballast: Decimal,
    volts: Decimal,
    swing: Decimal,
    feed: Decimal,
    feed_angle: Decimal,
    load: Decimal,
    load_angle: Decimal,
    shunt: Decimal,
    pick_up: Decimal | None,
    release: Decimal | None,
    cab: Decimal | None,
) -> Result:
    if pick_up and release and release >= pick_up:
        raise FieldProblems({"release": "Напряжение отпускания должно быть ниже напряжения срабатывания."})
    circuit = TrackCircuit(
        km=float(length / 1000),
        rails=_phasor(rails, rails_angle),
        hertz=float(hertz),
        feed=_phasor(feed, feed_angle),
        load=_phasor(load, load_angle),
        chokes=chokes == "yes",
    )
    modes = worst_conditions(circuit, float(volts), float(swing / 100), float(ballast), float(shunt))
    normal, shunted, broken, under_train = map(circuit.relay_volts, modes)
    checks = [
        _Check("Нормальный", normal, "В", pick_up, at_least=True),
        _Check("Шунтовой", shunted, "В", release, at_least=False),
        _Check("Контрольный", broken, "В", release, at_least=False),
        _Check("АЛС", under_train / float(shunt), "А", cab, at_least=True),
    ]
    figures = [(check.mode, check.describe()) for check in checks] + [
        ("Худшее место шунта", f"{rounded(modes.shunted.at * 1000)} м от питающего конца"),
        (
            "Худший излом",
            f"{rounded(modes.broken.at * 1000)} м от питающего конца, "
            f"изоляция {_figure(modes.broken.ballast)} Ом·км",
        ),
    ]
    plot = Plot(
        "Напряжение между рельсами",
        "От питающего конца, м",
        "Напряжение, В",
        (0, float(length)),
        curves=[
            Curve(check.mode, [(km * 1000, level) for km, level in circuit.profile(conditions)])
            for check, conditions in zip(checks, modes, strict=True)
        ],
        levels=[(name, float(v)) for name, v in (("Срабатывание", pick_up), ("Отпускание", release)) if v],
    )
    advice = [
        "Напряжения даны на рельсах релейного конца, ток АЛС — в шунте на этом конце.",
        "Это оценка по упрощённой модели. Регулируйте РЦ только по её нормали и не поднимайте напряжение "
        "выше указанного в ней.",
    ]
    if failed := ", ".join(check.name for check in checks if check.limit and not check.holds):
        return Result("danger", f"По введённым порогам не выполняется: {failed}.", figures, advice, [plot])
    if unjudged := ", ".join(check.name for check in checks if not check.limit):
        return Result("plain", f"Не заданы пороги, поэтому не оценены: {unjudged}.", figures, advice, [plot])
    return Result("good", "По введённым порогам выполняются все четыре режима.", figures, advice, [plot])


class _Check(NamedTuple):
    mode: str
    value: float
    unit: str
    limit: Decimal | None
    at_least: bool

    @property
    def name(self) -> str:
        return "режим АЛС" if self.mode == "АЛС" else f"{self.mode.lower()} режим"

    @property
    def holds(self) -> bool:
        return self.limit is not None and (
            self.value >= self.limit if self.at_least else self.value <= self.limit
        )

    def describe(self) -> str:
        found = f"{_figure(self.value)} {self.unit}"
        if self.limit is None:
            return found
        wanted = f"{'не менее' if self.at_least else 'не более'} {format_number(self.limit)} {self.unit}"
        return f"{'✓' if self.holds else '▲'} {found}, ваш порог — {wanted}"


def _figure(value: float) -> str:
    return "менее 0,0001" if value < 1e-4 else format_number(Decimal(f"{value:.3g}"))


def _phasor(magnitude: Decimal, degrees: Decimal) -> complex:
    return cmath.rect(magnitude, math.radians(degrees))


def _threshold(name: str, label: str, unit: str, hint: str) -> Quantity:
    return Quantity(name=name, label=label, unit=unit, low=0.001, high=100, optional=True, hint=hint)


CALCULATOR = Calculator(
    id="track-modes",
    title="Режимы рельсовой цепи",
    purpose="Нормальный, шунтовой, контрольный и АЛС, с графиком напряжения вдоль рельсов",
    book="Выпускная работа «Система интервального регулирования для перегона с электротягой переменного "
    "тока» (Ташкентский институт инженеров железнодорожного транспорта, 2016)",
    section="раздел 4.4",
    method=[
        "В Сборнике такого расчёта нет. Рельсовая линия — четырёхполюсник: A = D = ch γl, B = Zв · sh γl, "
        "C = sh γl / Zв, где γ = √(z / r), Zв = √(z · r).",
        "Нормальный режим считают при наименьших напряжении источника и сопротивлении изоляции. Шунтовой — "
        "без утечки через балласт. В режиме АЛС локомотив стоит на входном конце.",
        "При изломе ток обходит его по земле. Взаимная индуктивность рельсов — 0,00128 Гн/км с углом −7°.",
    ],
    assumptions=[
        "Аппаратура каждого конца заменена одним сопротивлением со стороны рельсов. Пороги задаёте вы: "
        "своих норм у расчёта нет.",
        "Сравнивается только величина напряжения. Фазовый угол реле ДСШ не учтён, тональные и "
        "разветвлённые РЦ не рассчитываются.",
        "Шунт и излом проверены при наибольшем напряжении, с шагом в 1/20 длины; излом — ещё и при разной "
        "изоляции, от наименьшей и выше.",
        "Вся утечка идёт через землю. Дроссели продолжают этот путь в соседние РЦ без конца; междупутные "
        "перемычки и заземления, которые ухудшают контрольный режим, не учтены. На 25 Гц взята та же "
        "взаимная индуктивность, что на 50 Гц.",
        "Коды идут с питающего конца от того же источника, а поезд заменён шунтом на релейном конце.",
        "Из числового примера источника проверены и взяты только параметры линии: его итоговые таблицы "
        "утрачены, а излом оставляет реле под током.",
    ],
    fields=[
        Quantity(name="length", label="Длина РЦ", unit="m", low=10, high=5000, heading="Рельсовая линия"),
        Quantity(name="ballast", label="Наименьшая изоляция", unit="ohm-km", low=0.01, high=1000),
        Quantity(name="rails", label="Сопротивление рельсов", unit="Ом/км", low=0.01, high=10),
        Quantity(name="rails_angle", label="Угол сопротивления рельсов", unit="deg", low=0, high=89),
        Choice(name="hertz", label="Частота", options={"25": "25 Гц", "50": "50 Гц"}),
        Choice(name="chokes", label="Дроссели", options={"yes": "На обоих концах", "no": "Нет"}),
        Quantity(
            name="volts",
            label="Напряжение источника",
            unit="V",
            low=0.01,
            high=300,
            current="ac",
            heading="Аппаратура, приведённая к рельсам",
            hint="На выводах к рельсам, без нагрузки",
        ),
        Quantity(name="swing", label="Отклонение вверх и вниз", unit="%", low=0, high=50),
        Quantity(name="feed", label="Сопротивление питающего конца", unit="ohm", low=0.001, high=1000),
        Quantity(name="feed_angle", label="Угол питающего конца", unit="deg", low=-89, high=89),
        Quantity(name="load", label="Сопротивление релейного конца", unit="ohm", low=0.001, high=10_000),
        Quantity(name="load_angle", label="Угол релейного конца", unit="deg", low=-89, high=89),
        Quantity(
            name="shunt",
            label="Сопротивление шунта",
            unit="ohm",
            low=0.001,
            high=10,
            heading="Шунт и пороги из документов на эту РЦ",
            hint="В источнике расчёта — 0,06 Ом",
        ),
        _threshold("cab", "Ток АЛС", "A", "Наименьший для вашей тяги. В источнике для автономной — 1,2 А"),
        _threshold("pick_up", "Срабатывание реле", "V", "На рельсах релейного конца, не на обмотке"),
        _threshold("release", "Отпускание реле", "V", "Там же. Для импульсного реле — непритяжение"),
    ],
    # No thresholds: one left over from the example would judge a real circuit.
    example={
        "length": "1500", "ballast": "1", "rails": "0,8", "rails_angle": "65", "hertz": "50",
        "chokes": "yes", "volts": "3,6", "swing": "10", "feed": "0,3", "feed_angle": "0",
        "load": "0,3", "load_angle": "0", "shunt": "0,06",
    },
    example_note="Сопротивления рельсов и шунта взяты из источника расчёта, остальное вымышлено.",
    compute=judge,
)  # fmt: skip
