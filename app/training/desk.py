"""What the trainee has in hand: the open sheet, the meter and its leads, the part being looked at."""

import math
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from app.circuits.meter import MeterMode
from app.circuits.schema import Circuit
from app.circuits.schematic import Drawing, draw
from app.reference.units import format_number
from app.station.point_bench import PointBench as Bench

MODES: dict[MeterMode, str] = {"volts_dc": "В пост.", "volts_ac": "В перем.", "ohms": "Ом"}

AMMETER_TOP = 10
TRACE_SECONDS = 12


class Desk(BaseModel):
    sheet: str = ""
    mode: MeterMode = "volts_dc"
    leads: list[str] = []
    part: str = ""

    def touch(self, net: str) -> None:
        """Tap a test point: lift the lead that is on it, or place a free one, or start a new pair."""
        if net in self.leads:
            self.leads.remove(net)
        else:
            self.leads = [*self.leads, net] if len(self.leads) < 2 else [net]


@dataclass(frozen=True)
class View:
    """All that the bench template may show. The fault is not in it."""

    circuit: Circuit
    desk: Desk
    sheet: str
    drawing: Drawing
    positions: dict[str, str]
    removed: set[str]
    lamps: set[str]
    kept_lamps: set[str]
    amps: float
    trace: list[tuple[float, float]]
    running_amps: str | None
    meter: dict[str, str]
    seen: list[str]


def view(bench: Bench, stored: dict[str, Any]) -> View:
    desk, circuit = Desk.model_validate(stored), bench.circuit
    sheet = desk.sheet or next(iter(circuit.sheets))
    trace, clock = [], 0.0
    for moment in bench.trace:
        trace += [(clock, bench.amps(moment)), (clock := clock + moment.seconds, bench.amps(moment))]
    steady = bench.amps(bench.moments("run")[0]) if bench.ammeter() != "still" else None
    seen = bench.look(desk.part, "throw") | bench.look(desk.part) if desk.part else {}
    return View(
        circuit=circuit,
        desk=desk,
        sheet=sheet,
        drawing=draw(circuit.elements, circuit.sheets[sheet]),
        positions=bench.sim.positions,
        removed=bench.sim.removed,
        lamps=bench.lamps(),
        kept_lamps=set.intersection(*map(bench.lamps, bench.trace)) if bench.trace else set(),
        amps=bench.amps(bench.sim.now()),
        trace=trace,
        running_amps=None if steady is None else format_number(round(steady, 1)),
        meter=_meter(bench, desk),
        seen=list(seen.values()),
    )


def _meter(bench: Bench, desk: Desk) -> dict[str, str]:
    if len(desk.leads) < 2:
        return {}
    red, black = desk.leads
    shown = {"now": _display(bench.read(desk.mode, red, black), desk.mode)}
    if desk.mode != "ohms" and bench.trace:
        shown["throw"] = _display(bench.read(desk.mode, red, black, "throw"), desk.mode)
        if bench.ammeter() != "still":
            shown["run"] = _display(bench.read(desk.mode, red, black, "run"), desk.mode)
    return shown


def _display(value: float, mode: MeterMode) -> str:
    if math.isnan(value):
        return "цепь под напряжением"
    if math.isinf(value):
        return "OL"
    if mode != "ohms":
        return f"{format_number(round(value, 1))} В"
    prefix, factor = ("М", 1e6) if value >= 1e6 else ("к", 1e3) if value >= 1e3 else ("", 1)
    return f"{format_number(round(value / factor, 2 if prefix else 1))} {prefix}Ом"
