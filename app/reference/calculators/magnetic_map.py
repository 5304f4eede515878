"""A magnetic map: the places where magnetised steel can distort the code, and how closely they follow."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.codes import CYCLE_SECONDS, TRANSMITTERS, metres_run
from app.reference.calculators.fields import Choice, FieldProblems, Quantity
from app.reference.calculators.result import Plot, Result, Stem, rounded
from app.reference.units import format_number

_RISKY_CYCLES = 3
_RAILS = {"left": "Левая", "right": "Правая"}


class Element(NamedTuple):
    title: str
    limit: int | None  # millitesla
    boundary: bool = False  # distorts a cycle however little it is magnetised


ELEMENTS = {
    "mark": Element("Отметка мелом", 2),
    "boundary": Element("Изостык на границе РЦ", 10, boundary=True),
    "joint": Element("Изостык внутри РЦ", 10),
    "feed": Element("Подключение аппаратуры РЦ", None, boundary=True),
    "check-rail": Element("Контррельс", 5),
    "wing-rail": Element("Усовик крестовины", 3),
    "short-rail": Element("Рубка", 2),
}


@dataclass(frozen=True)
class Spot:
    number: int
    kind: str
    rail: str
    at: Decimal
    before: Decimal | None
    after: Decimal | None

    @property
    def element(self) -> Element:
        return ELEMENTS[self.kind]

    @property
    def readings(self) -> list[Decimal]:
        return [value for value in (self.before, self.after) if value is not None]

    @property
    def size(self) -> Decimal:
        """The change across a chalk mark, or the stronger end of anything else."""
        if self.kind == "mark":
            return max(self.readings) - min(self.readings)
        return max((abs(value) for value in self.readings), default=Decimal(0))

    @property
    def excessive(self) -> bool:
        return self.element.limit is not None and self.size > self.element.limit

    def problems(self) -> dict[str, str]:
        given = {
            f"before{self.number}": self.before is not None,
            f"after{self.number}": self.after is not None,
        }
        if self.kind == "mark":
            return {name: "Для отметки нужны оба значения." for name, typed in given.items() if not typed}
        if self.element.limit is None:
            return {name: "Здесь нет нормы: оставьте поле пустым." for name, typed in given.items() if typed}
        if not self.readings and not self.element.boundary:
            return {f"before{self.number}": "Введите индукцию хотя бы на одном конце."}
        return {}

    def describe(self) -> tuple[str, str]:
        found = []
        if self.readings:
            found.append(
                f"{'▲' if self.excessive else '✓'} {'изменение ' if self.kind == 'mark' else ''}"
                f"{format_number(self.size)} мТл, допустимо {self.element.limit}"
            )
        if self.element.boundary:
            found.append("цикл здесь искажается почти всегда")
        where = f"{format_number(self.at)} м, {_RAILS[self.rail].lower()} нить"
        return f"№ {self.number}. {self.element.title}, {where}", "; ".join(found)


def cycles_in_a_row(places: Sequence[Fraction], cycle_metres: Fraction) -> int:
    """The most consecutive code cycles that each meet one of `places`, however the cycles fall."""
    longest = 0
    # The count changes only where a cycle's edge crosses a place, so only those alignments are tried.
    for edge in places:
        hit = {math.floor((place - edge) / cycle_metres) for place in places}
        for start in hit - {cycle + 1 for cycle in hit}:
            longest = max(longest, next(n for n in range(len(hit) + 1) if start + n not in hit))
    return longest


def judge(speed: Decimal | None, transmitter: str | None, rows: Mapping[int, Mapping[str, Any]]) -> Result:
    spots = sorted((Spot(number, **row) for number, row in rows.items()), key=lambda spot: spot.at)
    problems = {name: text for spot in spots for name, text in spot.problems().items()}
    if speed and not transmitter:
        problems["transmitter"] = "Чтобы учесть скорость, выберите трансмиттер."
    if transmitter and not speed:
        problems["speed"] = "Чтобы учесть цикл кода, укажите скорость."
    if problems:
        raise FieldProblems(problems)

    figures, plots = [spot.describe() for spot in spots], _plots(spots)
    excessive = ", ".join(f"№ {spot.number}" for spot in spots if spot.excessive)
    verdict = f"Намагниченность выше нормы: {excessive}." if excessive else "Намагниченность в норме."
    measured = any(spot.readings for spot in spots)
    verdict = verdict if measured else "Намагниченность не измерена."
    advice = ["Способы снизить намагниченность описаны в п. 5.3.3 Сборника."] if excessive else []
    cycles = 0
    if speed and transmitter:
        seconds = CYCLE_SECONDS[transmitter]
        distorting = [Fraction(spot.at) for spot in spots if spot.excessive or spot.element.boundary]
        cycles = cycles_in_a_row(distorting, Fraction(speed * seconds) / Fraction("3.6"))
        figures.append(("Путь за один цикл кода", f"{rounded(metres_run(speed, seconds), 1)} м"))
        figures.append(("Циклов подряд может исказиться", f"{cycles} ({rounded(cycles * seconds, 1)} с)"))
    elif excessive:
        advice.append("Укажите скорость и трансмиттер, чтобы узнать, сколько циклов подряд может исказиться.")
    if cycles >= _RISKY_CYCLES:
        verdict += f" Возможен сбой: искажённых циклов подряд может быть {cycles}."
    if excessive:
        return Result("danger", verdict, figures, advice, plots)
    return Result("good" if measured and cycles < _RISKY_CYCLES else "warn", verdict, figures, advice, plots)


def _plots(spots: Sequence[Spot]) -> list[Plot]:
    margin = max(1.0, float(spots[-1].at - spots[0].at) / 20)
    span = (float(spots[0].at) - margin, float(spots[-1].at) + margin)
    peak = max([1.0, *(float(abs(value)) for spot in spots for value in spot.readings)])
    return [
        Plot(f"{title} нить", "Расстояние, м", "Индукция, мТл", span, (-peak, peak), stems=stems)
        for rail, title in _RAILS.items()
        if (
            stems := [
                Stem(f"№ {spot.number}", float(spot.at), [float(b) for b in spot.readings], spot.excessive)
                for spot in spots
                if spot.rail == rail
            ]
        )
    ]


CALCULATOR = Calculator(
    id="magnetic-map",
    title="Магнитная карта",
    purpose="Изменение магнитной индукции вдоль пути и риск сбоя АЛСН",
    section="пп. 5.3.2.3 и 5.3.2.4",
    method=[
        "Мелом отмечают места, где поворачивается стрелка компаса. Примерно на метре до отметки и на метре "
        "после находят наибольшую индукцию со знаком. Если она меняется больше чем на 2 мТл, цикл кода, "
        "скорее всего, исказится: от 0,9 до −1,2 мТл — это 2,1 мТл.",
        "На концах элементов допустимо: изолирующий стык — 10 мТл, контррельс — 5, усовик — 3, рубка — 2. "
        "У стыка и рубки датчик ставят не дальше 10 мм от торца.",
        "На границе РЦ и в месте подключения аппаратуры цикл искажается почти всегда. В горловине "
        "проверяют, могут ли исказиться три цикла подряд; помеха дольше трёх циклов или 5 с заметно "
        "повышает вероятность сбоя.",
    ],
    assumptions=[
        "Каждое место выше нормы и каждая граница — точка, которая искажает один цикл. Обе нити учтены "
        "вместе, а начало цикла выбрано самым невыгодным.",
        "Из двух признаков Сборника взят более строгий: предупреждение появляется с трёх циклов подряд.",
        "У контррельса, усовика и рубки, как у стыка, оценивается больший по модулю конец. Чтобы учесть "
        "длину элемента, внесите его концы как два места.",
        "Цикл КПТШ-5 принят равным 1,6 с, КПТШ-7 — 1,9 с: так следует из длин в п. 5.2.1.",
    ],
    fields=[
        Quantity(name="speed", label="Скорость", unit="km/h", low=1, high=400, optional=True),
        Choice(name="transmitter", label="Трансмиттер", options=TRANSMITTERS, optional=True),
    ],
    row_fields=[
        Choice(name="kind", label="Что это", options={name: kind.title for name, kind in ELEMENTS.items()}),
        Choice(name="rail", label="Нить", options=_RAILS),
        Quantity(name="at", label="Расстояние", unit="m", low=0, high=100_000),
        Quantity(name="before", label="До", unit="mT", low=-500, high=500, optional=True),
        Quantity(name="after", label="После", unit="mT", low=-500, high=500, optional=True),
    ],
    example={
        "speed": "60", "transmitter": "kptsh-5",
        "kind1": "boundary", "rail1": "left", "at1": "0", "before1": "4", "after1": "-3,5",
        "kind2": "mark", "rail2": "left", "at2": "25", "before2": "0,9", "after2": "-1,2",
        "kind3": "mark", "rail3": "right", "at3": "38", "before3": "0,4", "after3": "-0,6",
        "kind4": "check-rail", "rail4": "right", "at4": "52", "before4": "2", "after4": "-6,5",
    },
    example_note="Индукция места № 2 взята из п. 5.3.2.3 Сборника, остальное вымышлено.",
    compute=judge,
)  # fmt: skip
