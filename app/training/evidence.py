"""What an action lets the trainee see on a circuit, and whether two circuits would look alike."""

import math
from collections.abc import Mapping

from app.circuits.element import holds
from app.circuits.meter import MeterMode
from app.reference.units import UNITS, format_number
from app.station.bench import Bench
from app.station.point_bench import PointBench
from app.training.world import WORK, Action

Seen = dict[str, float | str]

MODES: dict[MeterMode, str] = {"volts_dc": "В пост.", "volts_ac": "В перем.", "ohms": "Ом"}

# What the panel shows of a device.
_PORTS = (
    "track",
    "pk",
    "mk",
    "signal",
    "lock-first",
    "lock-second",
    "shown",
    "load",
    "running",
    "here",
    "cab",
)
# Readings closer than this share of the larger, or than this much, tell a mechanic nothing.
_SHARE, _LEAST = 0.15, 0.02


def at_the_panel(bench: Bench, distances: Mapping[str, float]) -> list[str]:
    """The indicators that are seen with no walk."""
    return [name for name in bench.circuit.indicators if not distances.get(bench.circuit.place_of(name))]


def readings(bench: Bench, mode: MeterMode, red: str, black: str) -> dict[str, float]:
    """Now, and in the course of the last thing done."""
    shown = {"now": bench.read(mode, red, black)}
    if mode != "ohms" and bench.trace:
        shown["peak"] = bench.read(mode, red, black, "last")
        if isinstance(bench, PointBench) and bench.ammeter() != "still":
            shown["run"] = bench.read(mode, red, black, "run")
    return shown


def inspection(bench: Bench, name: str) -> list[str]:
    """Of a part, an indicator, or both if they share a name. With what it did during the last action."""
    circuit, seen = bench.circuit, []
    if name in circuit.indicators:
        seen.append(indication(bench, name))
    if name in circuit.parts:
        seen += (bench.look(name, "last") | bench.look(name)).values()
    return seen


def indication(bench: Bench, name: str) -> str:
    """What it shows, and anything that it showed in passing."""
    now, (_, *since) = bench.watch(name), list(bench.watch(name, "last").items()) or [("", "")]
    before = [words for token, words in since if token not in now]
    return ", ".join(now.values()) + (f" (перед этим: {', '.join(before)})" if before else "")


def passes(bench: Bench, trial: str) -> bool:
    return holds(bench.circuit.trials[trial].expect, bench.sim.positions)


def glance(bench: Bench, distances: Mapping[str, float]) -> Seen:
    seen: Seen = {name: bench.sim.positions[name] for name in _PORTS if name in bench.sim.positions}
    seen |= {f"watch {name}": ", ".join(bench.watch(name)) for name in at_the_panel(bench, distances)}
    if isinstance(bench, PointBench):
        seen |= {what: ", ".join(bench.watch(what)) for what in ("ammeter", "lamps")}
    return seen


def observe(bench: Bench, action: Action, distances: Mapping[str, float]) -> Seen:
    """Taken once the action is done. A meter left connected is read again."""
    seen: Seen = glance(bench, distances) if WORK.intersection(action) else {}
    if leads := action.get("meter"):
        seen |= readings(bench, *leads)
    match action:
        case {"trial": name}:
            seen["passes"] = str(passes(bench, name))
        case {"gauge": name}:
            seen |= {"now": bench.gauge(name), "peak": bench.gauge(name, "last")}
        case {"look": name}:
            seen["look"] = "; ".join(inspection(bench, name))
    return seen


def alike(one: Seen, other: Seen) -> bool:
    return one.keys() == other.keys() and all(_close(value, other[name]) for name, value in one.items())


def _close(a: float | str, b: float | str) -> bool:
    if isinstance(a, str) or isinstance(b, str):
        return a == b
    return math.isclose(a, b, rel_tol=_SHARE, abs_tol=_LEAST) or (math.isnan(a) and math.isnan(b))


def display(value: float, mode: MeterMode) -> str:
    if math.isnan(value):
        return "цепь под напряжением"
    if math.isinf(value):
        return "OL"
    if mode != "ohms":
        return f"{_digits(value)} В"
    prefix, factor = ("М", 1e6) if value >= 1e6 else ("к", 1e3) if value >= 1e3 else ("", 1)
    return f"{_digits(value / factor)} {prefix}Ом"


def gauge_display(bench: Bench, name: str, during: str | None = None) -> str:
    value = bench.gauge(name, during)
    return (
        f"{_digits(value)} {UNITS[bench.circuit.gauges[name].unit].label}" if math.isfinite(value) else "OL"
    )


def _digits(value: float) -> str:
    return format_number(round(value, 3 if abs(value) < 1 else 2 if abs(value) < 10 else 1) + 0.0)
