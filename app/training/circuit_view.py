"""All that the page of an open circuit may show. The fault is not in it."""

from collections.abc import Mapping
from dataclasses import dataclass

from app.circuits.schema import Circuit
from app.circuits.schematic import Drawing, draw
from app.reference.units import format_number
from app.station.bench import Bench
from app.station.point_bench import PointBench
from app.training import evidence
from app.training.desk import Desk
from app.training.world import WORK, World

AMMETER_TOP = 10
_RELAY_MARKS = {"up": "↑", "down": "↓", "plus": "+", "minus": "−"}


@dataclass(frozen=True)
class Throw:
    """A point's corner of the panel."""

    lamps: set[str]
    kept_lamps: set[str]
    amps: float
    seconds: float
    trace: list[tuple[float, float]]
    running_amps: str | None


@dataclass(frozen=True)
class CircuitView:
    circuit: Circuit
    sheet: str
    drawing: Drawing | None
    controls: dict[str, str]
    closed: set[str]  # elements that conduct, as far as switching goes
    removed: set[str]
    marks: dict[str, str]  # on each winding, its relay's state
    lit: set[str]
    throw: Throw | None
    indicators: dict[str, str]  # those on the panel: what each shows
    inspectable: dict[str, str]
    meter: dict[str, str]
    seen: list[str]
    trial: tuple[str, bool] | None  # the one just run, and whether it passed
    replaced: bool
    held: bool


def circuit_view(world: World, desk: Desk, distances: Mapping[str, float]) -> CircuitView:
    bench = world.bench(desk.device)
    circuit, sim = bench.circuit, bench.sim
    sheet = desk.sheet or next(iter(circuit.sheets), "")
    near = evidence.at_the_panel(bench, distances)
    worked = next((action for action in reversed(world.actions) if WORK.intersection(action)), {})
    trial = worked.get("trial") if worked.get("device") == desk.device else None
    return CircuitView(
        circuit=circuit,
        sheet=sheet,
        drawing=draw(circuit.elements, circuit.sheets[sheet]) if sheet else None,
        controls={name: sim.positions[name] for name in circuit.controls},
        closed={
            name
            for name, element in circuit.elements.items()
            if name not in sim.removed and (not element.by or sim.positions[element.by] in element.closed)
        },
        removed=sim.removed,
        marks={
            winding: _RELAY_MARKS.get(sim.positions.get(name, ""), "")
            for name, element in circuit.elements.items()
            for winding in element.windings
        },
        lit={name for name, position in sim.positions.items() if position == "lit"},
        throw=_throw(bench) if isinstance(bench, PointBench) else None,
        indicators={circuit.indicators[name].title: evidence.indication(bench, name) for name in near},
        inspectable={n: i.title for n, i in circuit.indicators.items() if n not in near} | circuit.parts,
        meter=_meter(bench, desk),
        seen=evidence.inspection(bench, desk.part) if desk.part else [],
        trial=(trial, evidence.passes(bench, trial)) if trial else None,
        replaced=bool(world.actions) and "replace" in world.actions[-1],
        held=bool(world.station.held.get(desk.device)),
    )


def _throw(bench: PointBench) -> Throw:
    trace, clock = [], 0.0
    for moment in bench.trace:
        trace += [(clock, bench.amps(moment)), (clock := clock + moment.seconds, bench.amps(moment))]
    steady = bench.amps(bench.moments("run")[0]) if bench.ammeter() != "still" else None
    return Throw(
        lamps=bench.lamps(),
        kept_lamps=set.intersection(*map(bench.lamps, bench.trace)) if bench.trace else set(),
        amps=bench.amps(bench.sim.now()),
        seconds=clock,
        trace=trace,
        running_amps=None if steady is None else format_number(round(steady, 1)),
    )


def _meter(bench: Bench, desk: Desk) -> dict[str, str]:
    if desk.gauge:
        shown = {
            key: evidence.gauge_display(bench, desk.gauge, d) for key, d in (("now", None), ("peak", "last"))
        }
    elif desk.meter:
        readings = evidence.readings(bench, desk.mode, *desk.leads)
        shown = {key: evidence.display(value, desk.mode) for key, value in readings.items()}
    else:
        return {}
    return shown if len(set(shown.values())) > 1 else {"now": shown["now"]}
