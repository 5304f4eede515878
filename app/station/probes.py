"""Taking a graph's step on the model. docs/circuits.md lists the probes."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from pydantic import ValidationError

from app.circuits.meter import MeterMode
from app.graphs.book import Book, Ref
from app.graphs.schema import Act, Ask, Gate, Measure, Node
from app.reference.files import Content
from app.reference.norms import Norm
from app.reference.units import UNITS
from app.station.bench import Bench

_METER_UNITS: dict[MeterMode, str] = {"volts_dc": "V", "volts_ac": "V", "ohms": "ohm"}
_TAKES = {
    "measure": {*_METER_UNITS, "gauge"},
    "ask": {"look", "watch", "volts_dc", "volts_ac"},
    "gate": {"look", "watch"},
    "act": {"replace", "set"},
}


class NoAnswer(Exception):
    """The model cannot take this step."""


class Probe(Content):
    volts_dc: tuple[str, str] | None = None
    volts_ac: tuple[str, str] | None = None
    ohms: tuple[str, str] | None = None
    gauge: str | None = None
    look: str | None = None
    watch: str | None = None
    replace: str | None = None
    set: tuple[str, str] | None = None  # a control and its position
    after: str | None = None
    during: str | None = None
    refuse_on: str | None = None  # on a gate: the sign that withholds it
    present_above: float = 1  # on an ask with a voltmeter: the volts that part `present` from `absent`

    def leads(self, bench: Bench) -> tuple[MeterMode, str, str] | None:
        for mode in _METER_UNITS:
            if points := getattr(self, mode):
                return mode, bench.spellings(points[0])[0], bench.spellings(points[1])[0]
        return None

    def unit(self, bench: Bench) -> str:
        leads = self.leads(bench)
        return _METER_UNITS[leads[0]] if leads else bench.circuit.gauges[self.gauge_on(bench)].unit

    def gauge_on(self, bench: Bench) -> str:
        return bench.spellings(self.gauge or "")[0]


@dataclass(frozen=True)
class Outcome:
    option: str
    value: Decimal | None = None  # in the norm's unit


def probe_of(node: Node) -> Probe:
    return Probe.model_validate(node.probe or {})


def make_changes(bench: Bench, book: Book, refs: Iterable[Ref]) -> None:
    """Leave exactly these temporary changes in place."""
    changes = [book.graphs[graph].changes[change] for graph, change in refs]
    held = {control: position for change in changes for control, position in change.sets.items()}
    bench.arrange([name for change in changes for name in change.opens], held)


def take(bench: Bench, node: Node, norm: Norm | None) -> Outcome:
    """Do the step on the bench, and give the option that a careful person would choose.

    Only an action leaves a trace there. A check that needs the circuit worked is taken on a copy.
    """
    probe = probe_of(node)
    if problem := next(_unknown_names(probe, bench), None):
        raise NoAnswer(problem)
    if isinstance(node, Act):
        if probe.replace:
            bench.replace(bench.spellings(probe.replace)[0])
        prepare(bench, probe)
        return Outcome("done")
    if probe.after or probe.during or probe.set:
        prepare(bench := bench.copy(), probe)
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
    leads = probe.leads(bench)
    number = bench.read(*leads, probe.during) if leads else bench.gauge(probe.gauge_on(bench), probe.during)
    limits = bench.circuit.limits.get(norm.id) or norm.limits(simulated=True)
    if math.isnan(number) or not limits:
        raise NoAnswer("цепь под напряжением" if limits else "у нормы нет пределов")
    shown = Decimal(f"{round(abs(number) if node.any_polarity else number, 3) + 0.0:.4g}")
    value = shown * UNITS[probe.unit(bench)].factor / UNITS[norm.unit].factor
    return Outcome(limits.verdict(value), value)


def prepare(bench: Bench, probe: Probe) -> None:
    """Work the circuit as the probe asks."""
    if occasion := probe.after or probe.during:
        bench.repeat(occasion)
    if probe.set:
        bench.set(*probe.set)


def _signs(bench: Bench, probe: Probe) -> set[str]:
    if leads := probe.leads(bench):
        return {"present" if abs(bench.read(*leads, probe.during)) > probe.present_above else "absent"}
    if probe.look:
        return set(bench.look(bench.spellings(probe.look)[0], probe.during))
    return set(bench.watch(bench.spellings(probe.watch)[0], probe.during)) if probe.watch else set()


def probe_problems(node: Node, norm: Norm | None, bench: Bench) -> Iterator[str]:
    """Why the model could not take this node's probe."""
    try:
        probe = probe_of(node)
    except ValidationError as error:
        yield f"не разобрано поле {error.errors()[0]['loc'][0]}"
        return
    options = {"during", "after", "refuse_on", "present_above", *([] if node.kind == "act" else ["set"])}
    keys = probe.model_fields_set - options
    if len(keys) != 1 or not keys <= _TAKES.get(node.kind, set()):
        yield f"узлу {node.kind} нужно одно из полей: {', '.join(sorted(_TAKES.get(node.kind, '—')))}"
    elif problems := list(_unknown_names(probe, bench)):
        yield from problems
    elif norm and UNITS[probe.unit(bench)].dimension != UNITS[norm.unit].dimension:
        yield f"{min(keys)} измеряет не ту величину, что норма «{norm.id}»"
    elif (
        norm
        and (own := bench.circuit.limits.get(norm.id))
        and norm.sourced
        and own != norm.limits(simulated=True)
    ):
        yield f"схема подменяет норму «{norm.id}», взятую из источника"


def _unknown_names(probe: Probe, bench: Bench) -> Iterator[str]:
    circuit = bench.circuit
    nets = probe.volts_dc or probe.volts_ac or probe.ohms or ()
    for what, names, known in (
        ("точки", nets, circuit.test_points),
        ("детали", [probe.look, probe.replace], circuit.parts),
        ("прибора", [probe.gauge], circuit.gauges),
        ("наблюдения", [probe.watch], bench.watches),
        ("испытания", [probe.after, probe.during], bench.occasions),
        ("органа управления", probe.set[:1] if probe.set else (), bench.sim.positions),
    ):
        for name in filter(None, names):
            yield from (f"в схеме нет {what} «{each}»" for each in bench.spellings(name) if each not in known)
