"""An action in words, with where it is done and how long it takes."""

from typing import NamedTuple

from app.graphs.book import Ref
from app.graphs.schema import Cause
from app.reference.dates import format_minutes
from app.station.bench import Bench
from app.station.point_bench import SIDES
from app.station.table import GLANCE_MINUTES, METER_MINUTES
from app.training import evidence
from app.training.conduct import PERMITS
from app.training.world import Action, World

ROUTE_COMMANDS = {"set": "Задать", "cancel": "Отменить", "release": "Искусственная разделка"}
# Assumed, as the graphs' own minutes are.
_COMMAND_MINUTES, _PERMIT_MINUTES, _REPLACE_MINUTES = 0.5, 2.0, 10.0


class Entry(NamedTuple):
    text: str
    result: str = ""
    place: str | None = None
    minutes: float = _COMMAND_MINUTES


def describe(action: Action, world: World) -> Entry | None:
    """`world` has just performed it."""
    device = world.device_of(action)
    if entry := _at_the_device(action, world.bench(device)):
        elsewhere = f"{world.task.layout.devices[device].title}. " if device != world.task.device else ""
        return entry._replace(text=elsewhere + entry.text)
    return _by_the_graph(action, world) or _at_the_panel(action, world)


def _at_the_device(action: Action, bench: Bench) -> Entry | None:
    circuit, reading = bench.circuit, ""
    if leads := action.get("meter"):
        shown = (evidence.display(value, leads[0]) for value in evidence.readings(bench, *leads).values())
        reading = "; за действие ".join(list(dict.fromkeys(shown))[:2])
    match action:
        case {"trial": name}:
            verdict = "проходит" if evidence.passes(bench, name) else "не проходит"
            return Entry(
                f"Испытание «{circuit.trials[name].title}»", "; ".join(filter(None, (verdict, reading)))
            )
        case {"set": [control, position]}:
            return Entry(
                f"{circuit.controls[control].title}: {circuit.controls[control].positions[position]}", reading
            )
        case {"turn": side}:
            return Entry(
                f"Рукоятка в {SIDES[side]}",
                "; ".join([*bench.watch("ammeter").values(), *filter(None, [reading])]),
            )
        case {"meter": [mode, red, black]}:
            text = f"{circuit.test_points[red]} — {circuit.test_points[black]} ({evidence.MODES[mode]})"
            return Entry(text, reading, circuit.place_of(red), METER_MINUTES)
        case {"gauge": name}:
            gauge = circuit.gauges[name]
            return Entry(
                gauge.title, evidence.gauge_display(bench, name), circuit.place_of(name), gauge.minutes
            )
        case {"look": name}:
            title = circuit.parts.get(name) or circuit.indicators[name].title
            seen = "; ".join(evidence.inspection(bench, name)) or "внешних повреждений нет"
            return Entry(f"Осмотр: {title}", seen, circuit.place_of(name), GLANCE_MINUTES)
        case {"out": elements}:
            parts = dict.fromkeys(circuit.parts[circuit.elements[name].part] for name in elements)
            return Entry(
                f"Разомкнуто: {', '.join(parts)}" if parts else "Цепь восстановлена", minutes=METER_MINUTES
            )
        case {"replace": part}:
            return Entry(
                f"Замена или ремонт: {circuit.parts[part]}", "", circuit.place_of(part), _REPLACE_MINUTES
            )
    return None


def _by_the_graph(action: Action, world: World) -> Entry | None:
    match action:
        case {"repair": _, "cause": cause}:
            node = world.book.node(Ref(*cause))
            return Entry(f"Ремонт: {node.text}", "", node.place, _REPLACE_MINUTES)
        case {"step": [graph, name], "option": option} if option not in ("back", "abandon"):
            node = world.book.node(Ref(graph, name))
            return (
                None
                if isinstance(node, Cause)
                else Entry(node.text, action["answer"], node.place, node.minutes)
            )
    return None


def _at_the_panel(action: Action, world: World) -> Entry | None:
    layout = world.task.layout
    match action:
        case {"route": route, "command": command}:
            return Entry(f"Маршрут {layout.route_name(route)}: {ROUTE_COMMANDS[command].lower()}")
        case {"points": points, "side": side}:
            return Entry(f"Стрелка {layout.points[points].name} в {SIDES[side]}")
        case {"direction": _}:
            return Entry("Смена направления")
        case {"train": _}:
            return Entry("Поезд с перегона")
        case {"occupy": section, "on": on}:
            return Entry(f"Участок {layout.sections[section].name} {'занят вагоном' if on else 'освобождён'}")
        case {"wait": seconds}:
            words = f"{seconds} с" if seconds < 60 else format_minutes(seconds / 60)
            return Entry(f"Ожидание {words}", minutes=seconds / 60)
        case {"reset": _}:
            return Entry("Возврат к исходному состоянию")
        case {"permit": permit}:
            return Entry(PERMITS[permit], minutes=_PERMIT_MINUTES)
        case {"hint": text}:
            return Entry("Подсказка", text, minutes=0)
        case {"report": works}:
            return Entry("Доклад ДСП об устранении", "принят" if works else "отказ остался")
    return None
