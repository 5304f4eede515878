"""The geometry of a schematic sheet.

A sheet gives only the places of elements and nets. Each lead is then routed to the net that the
element is connected to in the model, so the picture cannot show a different circuit.
"""

from dataclasses import dataclass

from app.circuits.schema import Circuit, Element, Sheet

WIDTH = 760
_HALF = 20  # of a symbol's length
_DIRECTIONS = {"right": (1, 0, 0), "down": (0, 1, 90), "left": (-1, 0, 180), "up": (0, -1, 270)}

XY = tuple[int, int]


@dataclass(frozen=True)
class Symbol:
    id: str
    element: Element
    x: int
    y: int
    angle: int
    leads: tuple[list[XY], list[XY]]


@dataclass(frozen=True)
class Drawing:
    width: int
    height: int
    symbols: list[Symbol]
    junctions: list[XY]
    test_points: dict[str, XY]


def draw(circuit: Circuit, sheet: Sheet) -> Drawing:
    symbols = []
    leads: dict[str, list[list[XY]]] = {net: [] for net in sheet.nets}
    for name, (x, y, direction) in sheet.elements.items():
        element = circuit.elements[name]
        dx, dy, angle = _DIRECTIONS[direction]
        for net, reach in zip(element.nets or (), (-_HALF, _HALF), strict=True):
            target = sheet.nets[net]
            corner = (target[0], y) if dx else (x, target[1])
            leads[net].append([(x + dx * reach, y + dy * reach), corner, target])
        first, second = (leads[net][-1] for net in element.nets or ())
        symbols.append(Symbol(name, element, x, y, angle, (first, second)))
    junctions = [spot for routes in leads.values() for spot in _junctions(routes)]
    points = {net: spot for net, spot in sheet.nets.items() if net in circuit.test_points}
    return Drawing(WIDTH, sheet.height, symbols, junctions, points)


def _junctions(routes: list[list[XY]]) -> list[XY]:
    """Where one net's wires leave in three or more directions."""
    segments = [(route[k], route[k + 1]) for route in routes for k in (0, 1)]

    def directions(x: int, y: int) -> set[XY]:
        return {
            ((end[0] > x) - (end[0] < x), (end[1] > y) - (end[1] < y))
            for a, b in segments
            if min(a[0], b[0]) <= x <= max(a[0], b[0]) and min(a[1], b[1]) <= y <= max(a[1], b[1])
            for end in (a, b)
        } - {(0, 0)}

    spots = dict.fromkeys(spot for route in routes for spot in route[1:])
    return [spot for spot in spots if len(directions(*spot)) > 2]
