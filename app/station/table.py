"""The fault-by-check table: what every check of a circuit shows under every fault."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field

from app.circuits.schema import Circuit
from app.circuits.solver import voltages
from app.graphs.book import Book, Ref
from app.graphs.schema import Act, Ask, Gate, Measure, Node
from app.station.bench import Bench
from app.station.probes import NoAnswer, make_changes, probe_of, take

GLANCE_MINUTES, METER_MINUTES = 0.5, 1.0
# With no norm to judge by, a reading is nil, low or full beside the largest that any fault gives.
_NIL, _LOW = 0.1, 0.7
_LEAST_READING = 0.02


@dataclass(frozen=True)
class Check:
    title: str
    place: str | None
    minutes: float
    outcomes: Mapping[str, Hashable]  # by fault
    setup: Mapping[Ref, Node] = field(default_factory=dict)  # the actions that make the changes it needs
    step: Ref | None = None  # if it is a graph's


def table(
    circuit: Circuit, book: Book, benches: Mapping[str, Bench], *, own_checks: bool = False
) -> list[Check]:
    """The graphs' own checks and, unless those alone are wanted, all that the circuit offers besides."""
    nodes = {Ref(g.id, name): node for g in book.graphs.values() for name, node in g.steps.items()}
    probed = {ref: n for ref, n in nodes.items() if n.probe and isinstance(n, Ask | Measure | Gate)}
    # How much one inspection reveals, and in what time, is for a graph to say where it has one.
    inspected = {probe_of(node).look for node in probed.values()}
    checks = [_of_graph(book, nodes, ref, benches) for ref in probed]
    if not own_checks:
        checks += _looks(circuit, benches, [part for part in circuit.parts if part not in inspected])
        checks += _readings(circuit, benches)
    return [check for check in checks if len(set(check.outcomes.values())) > 1]


def graded(readings: Mapping[str, float]) -> dict[str, str]:
    top = max(_LEAST_READING, *map(abs, readings.values()))
    return {
        fault: "нет" if abs(value) < _NIL * top else "занижено" if abs(value) < _LOW * top else "полное"
        for fault, value in readings.items()
    }


def _of_graph(book: Book, nodes: Mapping[Ref, Node], ref: Ref, benches: Mapping[str, Bench]) -> Check:
    node = nodes[ref]
    norm = book.norms[node.norm] if isinstance(node, Measure) else None
    changes = [Ref(ref.graph, need) for need in node.needs if need in book.graphs[ref.graph].changes]
    setup: dict[Ref, Node] = {
        Ref(where.graph, other.makes): other
        for where, other in nodes.items()
        if isinstance(other, Act) and other.makes and Ref(where.graph, other.makes) in changes
    }
    outcomes = {}
    for fault, bench in benches.items():
        if changes:
            make_changes(bench := bench.copy(), book, changes)
        try:
            option = take(bench, node, norm).option
        except NoAnswer:
            option = "—"
        outcomes[fault] = option
    # A gate's minutes are charged to every tree alike.
    return Check(
        f"{ref.graph}: {ref.name}",
        node.place,
        0 if isinstance(node, Gate) else node.minutes,
        outcomes,
        setup,
        ref,
    )


def _looks(circuit: Circuit, benches: Mapping[str, Bench], parts: list[str]) -> Iterator[Check]:
    yield Check("complaint", "panel", GLANCE_MINUTES, {fault: b.words for fault, b in benches.items()})
    for name in circuit.indicators:
        outcomes = {fault: ", ".join(bench.watch(name)) for fault, bench in benches.items()}
        yield Check(f"watch {name}", circuit.place_of(name), GLANCE_MINUTES, outcomes)
    for part in parts:
        outcomes = {fault: ", ".join(bench.look(part)) for fault, bench in benches.items()}
        yield Check(f"look {part}", circuit.place_of(part), GLANCE_MINUTES, outcomes)


def _readings(circuit: Circuit, benches: Mapping[str, Bench]) -> Iterator[Check]:
    for name, gauge in circuit.gauges.items():
        outcomes = graded({fault: bench.gauge(name) for fault, bench in benches.items()})
        yield Check(f"gauge {name}", circuit.place_of(name), gauge.minutes, outcomes)
    meters = {fault: voltages(bench.sim.now().network) for fault, bench in benches.items()}
    for a, b in _pairs(circuit):
        signals = {fault: between(a, b) for fault, between in meters.items()}
        for k, mode in enumerate(("volts_dc", "volts_ac")):
            outcomes = graded({fault: signal[k] for fault, signal in signals.items()})
            yield Check(f"{mode} {a} {b}", circuit.place_of(a), METER_MINUTES, outcomes)


def _pairs(circuit: Circuit) -> list[tuple[str, str]]:
    """Where a voltmeter goes: across an element, from any point to a pole, and on the named readings."""
    elements, points = circuit.elements.values(), circuit.test_points
    poles = {net for element in elements if element.volts for net in element.nets or ()}
    pairs = [pair for element in elements for pair in (element.nets, element.out) if pair]
    pairs += [meter.between for meter in circuit.readings.values() if meter.between]
    pairs += [(point, pole) for pole in sorted(poles) for point in points]
    return [
        (a, b)
        for a, b in dict.fromkeys((min(pair), max(pair)) for pair in pairs)
        if a != b and a in points and b in points and circuit.place_of(a) == circuit.place_of(b)
    ]
