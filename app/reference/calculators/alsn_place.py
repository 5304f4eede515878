"""Where an АЛСН failure began, given where the driver saw it."""

from decimal import Decimal

from app.reference.calculators.calculator import Calculator
from app.reference.calculators.codes import metres_run
from app.reference.calculators.fields import Choice, FieldProblems, Quantity
from app.reference.calculators.pickets import Place, PlaceField
from app.reference.calculators.result import Result, rounded

_LAGS = (Decimal(6), Decimal(8))


def locate(place: Place, speed: Decimal, direction: str, lag: Decimal | None) -> Result:
    lags = [lag] if lag else _LAGS
    runs = [metres_run(speed, seconds) for seconds in lags]
    back = -1 if direction == "up" else 1
    ends = [end + back * round(run) for end in place.span for run in runs]
    if min(ends) < 0:
        raise FieldProblems({"place": "Место сбоя выходит за начало линии: проверьте место и направление."})
    exact = place.metres is not None
    first, last = (Place.at(Decimal(end), exact=exact) for end in (min(ends), max(ends)))
    likeliest = Place.at(Decimal(sum(place.span)) / 2 + back * round(runs[-1]), exact=exact)
    return Result(
        "plain",
        f"Фактическое место сбоя: {likeliest}.",
        [
            (
                f"Путь поезда за {'–'.join(rounded(seconds, 2) for seconds in lags)} с",
                f"{'–'.join(dict.fromkeys(map(rounded, runs)))} м",
            ),
            ("Где искать", str(first) if first == last else f"от {first} до {last}"),
        ],
    )


CALCULATOR = Calculator(
    id="alsn-place",
    title="Место сбоя АЛСН",
    purpose="Где на самом деле начался сбой, о котором доложил машинист",
    section="п. 5.1.1",
    method=[
        "Локомотивный светофор меняет показание через 6–8 с после начала сбоя. За это время поезд "
        "проходит S = V · t, поэтому место из доклада сдвигают на S назад по ходу поезда.",
    ],
    assumptions=[
        "В километре десять пикетов по 100 м, с 1-го по 10-й. Неправильные (резаные) пикеты не учтены.",
        "Если метры не указаны, отсчёт идёт от середины пикета, а строка «Где искать» охватывает его весь.",
        "Если задержка не указана, место рассчитано для 8 с, как в примере Сборника, а «Где искать» — "
        "для 6–8 с. Скорость всё это время постоянна.",
    ],
    fields=[
        PlaceField(name="place", label="Место по докладу", hint="Километр и пикет: 35 км 8 пк или 35/8"),
        Quantity(name="speed", label="Скорость поезда", unit="km/h", low=0, high=400),
        Choice(
            name="direction",
            label="Поезд шёл",
            options={"up": "По возрастанию километров", "down": "По убыванию километров"},
        ),
        Quantity(
            name="lag",
            label="Задержка",
            unit="s",
            low=6,
            high=8,
            optional=True,
            hint="Время смены огня на локомотиве: 6–8 с",
        ),
    ],
    example={"place": "35 км 8 пк", "speed": "36", "direction": "up", "lag": "8"},
    example_note="Числа взяты из примера в п. 5.1.1 Сборника.",
    compute=locate,
)
