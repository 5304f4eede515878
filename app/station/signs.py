"""What looking reveals. Each sign is a token, which answers in graphs match, and words for a trainee."""

from app.circuits import point
from app.circuits.schema import Side
from app.circuits.simulation import Moment
from app.reference.units import format_number
from app.station.bench import Bench, During, opposite

SIDES: dict[Side, str] = {"plus": "«+»", "minus": "«−»"}

COMPLAINTS = {
    "lost": "Стрелка стояла в плюсе и сама потеряла контроль.",
    "no-throw": "Перевожу стрелку в {side}, а контроля нет.",
    "heavy": "Стрелка переводится, но не так, как обычно: посмотрите на амперметр.",
    "gauge": "При проверке стрелка заперлась с шаблоном 4 мм.",
}

WATCHES = ("complaint", "section", "scheme", "layout", "ammeter", "lamps")

_POSITIONS = {
    "up": "якорь притянут",
    "down": "якорь отпущен",
    "plus": "поляризованный якорь в положении «+»",
    "minus": "поляризованный якорь в положении «−»",
    "whole": "цел",
    "blown": "перегорел",
    "turning": "вал вращается",
    "still": "вал не вращается",
}


def complaint(bench: Bench) -> str:
    side = "плюс" if bench.side == "plus" else "минус"
    return COMPLAINTS[bench.complaint].format(side=side) if bench.complaint else "Стрелка работает."


def watch(bench: Bench, what: str) -> set[str]:
    """Signs read off the panel and the station's documents."""
    match what:
        case "complaint":
            return {bench.complaint or "none"}
        case "section":
            free = all(bench.sim.positions.get(relay, "up") == "up" for relay in ("sp", "z"))
            return {"free" if free else "held"}
        case "scheme":
            return {bench.circuit.id}
        case "layout":
            return {"single"}  # a circuit file holds one machine
        case "ammeter":
            return {bench.ammeter()}
    kept = all(opposite(bench.side) in bench.lamps(moment) for moment in bench.trace)
    return {"kept" if kept else "lost"}


def look(bench: Bench, part: str, during: During | None = None) -> dict[str, str]:
    """Signs on one part: a broken winding or a burnt relay contact shows none."""
    sim = bench.sim
    moments = bench.moments(during)
    signs: dict[str, str] = {}
    for name, element in bench.circuit.elements.items():
        if element.part != part:
            continue
        if element.type == "switch":
            signs |= _blades(bench)
        elif element.type == "autoswitch":
            signs |= _knives(bench, during)
        elif name in sim.positions:
            state = moments[-1].positions[name]
            signs[state] = _POSITIONS[state]
            if element.windings:
                signs |= _movement(name, moments)
    if part in bench.circuit.controls and sim.positions[part] in ("up", "down"):
        signs[sim.positions[part]] = _POSITIONS[sim.positions[part]]
    if sim.fault and sim.fault.part == part and sim.fault.mode.visible:
        signs.pop("whole", None)
        signs[sim.fault.name] = sim.fault.mode.title
    return signs


def _movement(relay: str, moments: list[Moment]) -> dict[str, str]:
    states = [moment.positions[relay] for moment in moments]
    if len(states) > 1 and "up" in states[1:] and states[0] == "down":
        return {"picked": "при последнем переводе притягивался"}
    return {"moved": "при последнем переводе перебросился"} if {"plus", "minus"} <= set(states) else {}


def _blades(bench: Bench) -> dict[str, str]:
    gap = point.gap_mm(bench.sim.travel, bench.handle)
    if gap == point.STROKE_MM:
        signs = {"unmoved": f"остряки не пошли в сторону {SIDES[bench.handle]}"}
    elif gap == 0:
        signs = {"home": "остряк прилегает к рамному рельсу"}
    else:
        words = f"между остряком и рамным рельсом {format_number(round(gap))} мм"
        signs = {"gap-narrow" if gap < 4 else "gap-wide": words}
    if bench.sim.mode.loose:
        signs["locks-on-4"] = "с шаблоном 4 мм стрелка запирается"
    if bench.sim.mode.blocks in ("wide", "narrow", "home"):
        signs["fails-on-2"] = "с шаблоном 2 мм стрелка не запирается"
    return signs


def _knives(bench: Bench, during: During | None) -> dict[str, str]:
    mode = bench.sim.mode
    depth = point.knife_depth_mm(mode, bench.sim.travel)
    signs = {"depth": f"ножи врублены на {format_number(depth)} мм"}
    if during and mode.shallow and mode.grip > 1 and bench.sim.travel == 1:
        signs["rebound"] = "в конце перевода ножи врубились и отскочили"
    return signs
