"""Taking a graph's step on the model.

A probe has one of these keys, and optionally `during: throw | run`:
volts_dc, volts_ac, ohms (two test points); amps; length; look (a part); watch; replace (a part).
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from pydantic import ValidationError

from app.circuits import point
from app.circuits.meter import MeterMode
from app.circuits.schema import Circuit, Side
from app.graphs.book import Book, Ref
from app.graphs.schema import Act, Ask, Gate, Measure, Node
from app.reference.files import Content
from app.reference.norms import Norm
from app.reference.units import UNITS
from app.station import signs
from app.station.bench import Bench, During

_DIMENSIONS = {"volts_dc": "V", "volts_ac": "V", "ohms": "ohm", "amps": "A", "length": "m"}
_METER_MODES: tuple[MeterMode, ...] = ("volts_dc", "volts_ac", "ohms")
_TAKES = {"measure": set(_DIMENSIONS), "ask": {"look", "watch"}, "gate": {"look"}, "act": {"replace"}}


class NoAnswer(Exception):
    """The model cannot take this step."""


class Probe(Content):
    volts_dc: tuple[str, str] | None = None
    volts_ac: tuple[str, str] | None = None
    ohms: tuple[str, str] | None = None
    amps: Literal["ammeter"] | None = None
    length: Literal["knife-depth"] | None = None
    look: str | None = None
    watch: str | None = None
    replace: str | None = None
    during: During | None = None
    refuse_on: str | None = None  # on a gate: the sign that withholds it

    def leads(self, side: Side) -> tuple[MeterMode, str, str] | None:
        for mode in _METER_MODES:
            if points := getattr(self, mode):
                return mode, _for_side(points[0], side), _for_side(points[1], side)
        return None


@dataclass(frozen=True)
class Outcome:
    option: str
    value: Decimal | None = None  # in the norm's unit


def _for_side(name: str, side: Side) -> str:
    """A graph serves both directions, so its probes name things by the side that failed."""
    return name.replace("{side}", side).replace("{repeater}", "pk" if side == "plus" else "mk")


def probe_of(node: Node) -> Probe:
    return Probe.model_validate(node.probe or {})


def taken_out(book: Book, changes: Iterable[Ref]) -> list[str]:
    return [name for graph, change in changes for name in book.graphs[graph].changes[change].opens]


def take(bench: Bench, node: Node, norm: Norm | None) -> Outcome:
    """Do the step on the bench, and give the option that a careful person would choose."""
    probe = probe_of(node)
    if probe.during:
        bench.retry()
    if isinstance(node, Act):
        if probe.replace:
            bench.replace(probe.replace)
        return Outcome("done")
    if isinstance(node, Gate):
        return Outcome("refused" if probe.refuse_on in _signs(bench, probe) else "granted")
    if not node.probe:
        raise NoAnswer("у шага нет probe")
    if isinstance(node, Ask):
        seen = _signs(bench, probe)
        matching = [name for name, answer in node.answers.items() if seen.intersection(answer.when)]
        matching += [name for name, answer in node.answers.items() if not answer.when]
        if not matching:
            raise NoAnswer(f"ни один ответ не подходит к признакам {sorted(seen)}")
        return Outcome(matching[0])
    assert isinstance(node, Measure) and norm
    number = _number(bench, probe)
    limits = norm.limits(simulated=True)
    if math.isnan(number) or not limits:
        raise NoAnswer("цепь под напряжением" if limits else "у нормы нет пределов")
    value = Decimal(f"{abs(number) if node.any_polarity else number:.4g}") / UNITS[norm.unit].factor
    return Outcome(limits.verdict(value), value)


def _signs(bench: Bench, probe: Probe) -> set[str]:
    if probe.look:
        return set(signs.look(bench, _for_side(probe.look, bench.side), probe.during))
    return signs.watch(bench, probe.watch) if probe.watch else set()


def _number(bench: Bench, probe: Probe) -> float:
    if leads := probe.leads(bench.side):
        return round(bench.read(*leads, probe.during), 3)
    if probe.amps:
        return max(map(bench.amps, bench.moments(probe.during)))
    return point.knife_depth_mm(bench.sim.mode, bench.sim.travel) / 1000


def probe_problems(node: Node, norm: Norm | None, circuit: Circuit) -> Iterator[str]:
    """Why the model could not take this node's probe."""
    try:
        probe = probe_of(node)
    except ValidationError as error:
        yield f"не разобрано поле {error.errors()[0]['loc'][0]}"
        return
    keys = probe.model_fields_set - {"during", "refuse_on"}
    if len(keys) != 1 or not keys <= _TAKES.get(node.kind, set()):
        yield f"узлу {node.kind} нужно одно из полей: {', '.join(sorted(_TAKES.get(node.kind, '—')))}"
        return
    if norm and _DIMENSIONS[min(keys)] != UNITS[norm.unit].dimension:
        yield f"{min(keys)} измеряет не ту величину, что норма «{norm.id}»"
    if probe.watch and probe.watch not in signs.WATCHES:
        yield f"наблюдения «{probe.watch}» нет"
    for side in signs.SIDES:
        for net in (probe.leads(side) or ())[1:]:
            if net not in circuit.test_points:
                yield f"в схеме нет точки «{net}»"
        if (part := probe.look or probe.replace) and _for_side(part, side) not in circuit.parts:
            yield f"в схеме нет детали «{part}»"
