"""The geometry of a schematic sheet.

A sheet gives only the order or the places of elements. Each lead is then routed to the net that the
element is connected to in the model, so the picture cannot show a different circuit.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from pydantic import Field

from app.circuits.element import Element
from app.reference.files import Content, Id, Text

WIDTH = 760
_HALF = 20  # of a symbol's length
_DIRECTIONS = {"right": (1, 0, 0), "down": (0, 1, 90), "left": (-1, 0, 180), "up": (0, -1, 270)}
_MARGIN, _PITCH, _ROW, _GAUGE = 30, 140, 84, 110

XY = tuple[int, int]
Elements = Mapping[str, Element]


class Sheet(Content):
    title: Text
    height: int = 0
    nets: dict[Id, XY] = Field(default_factory=dict)
    elements: dict[Id, tuple[int, int, Literal["right", "left", "down", "up"]]] = Field(default_factory=dict)
    ladders: list[list[Id]] = Field(default_factory=list)  # two nets, then the elements along their pair
    rows: list[list[Id]] = Field(default_factory=list)  # elements in series

    @property
    def drawn(self) -> list[str]:
        chains = [*(ladder[2:] for ladder in self.ladders), *self.rows]
        return [*self.elements, *(name for chain in chains for name in chain)]


@dataclass(frozen=True)
class Symbol:
    id: str
    element: Element
    x: int
    y: int
    angle: int
    leads: dict[str, list[XY]]  # by net


@dataclass
class Drawing:
    height: int
    width: int = WIDTH
    symbols: list[Symbol] = field(default_factory=list)
    spots: list[tuple[str, XY]] = field(default_factory=list)  # where a net can be named and touched

    @property
    def junctions(self) -> list[XY]:
        leads: dict[str, list[list[XY]]] = {}
        for symbol in self.symbols:
            for net, route in symbol.leads.items():
                leads.setdefault(net, []).append(route)
        return [spot for routes in leads.values() for spot in _junctions(routes)]

    def place(self, name: str, element: Element, at: XY, direction: str, nets: Mapping[str, XY]) -> None:
        (x, y), (dx, dy, angle) = at, _DIRECTIONS[direction]
        leads = {}
        for net, reach in zip(element.nets or (), (-_HALF, _HALF), strict=False):
            if net not in nets:
                raise ValueError(f"на листе нет места для «{net}»")
            target = nets[net]
            leads[net] = [(x + dx * reach, y + dy * reach), (target[0], y) if dx else (x, target[1]), target]
        self.symbols.append(Symbol(name, element, x, y, angle, leads))

    def in_series(self, name: str, element: Element, net: str, start: XY, x: int) -> str:
        """Draw an element on the wire that leaves `start`, up to one pitch beyond `x`. Gives the far net."""
        if net not in (nets := element.nets or ("", "")):
            raise ValueError(f"«{name}» не соединён с «{net}», где кончился предыдущий элемент")
        far, end = nets[net == nets[0]], (x + _PITCH, start[1])
        direction = "right" if net == nets[0] else "left"
        self.place(name, element, (x + _PITCH // 2, start[1]), direction, {net: start, far: end})
        self.spots.append((far, end))
        return far


def draw(elements: Elements, sheet: Sheet) -> Drawing:
    drawing = Drawing(sheet.height, spots=list(sheet.nets.items()))
    for name, (x, y, direction) in sheet.elements.items():
        drawing.place(name, elements[name], (x, y), direction, sheet.nets)
    for top, bottom, *names in sheet.ladders:
        _ladder(drawing, elements, [top, bottom], names)
    for names in sheet.rows:
        _row(drawing, elements, names)
    return drawing


def _row(drawing: Drawing, elements: Elements, names: list[str]) -> None:
    """A row too long for the sheet goes on below, from the net at which it broke off."""
    first, second = elements[names[0]].nets or ("", "")
    following = (elements[names[1]].nets or ()) if names[1:] else ()
    net, x = second if first in following and second not in following else first, WIDTH
    for name in names:
        if x + _PITCH > WIDTH:
            x, drawing.height = _MARGIN, drawing.height + _ROW
            drawing.spots.append((net, (x, drawing.height - 36)))
        net = drawing.in_series(name, elements[name], net, (x, drawing.height - 36), x)
        x += _PITCH


def _ladder(drawing: Drawing, elements: Elements, pair: list[str], names: list[str]) -> None:
    """Each element lies in the upper wire, in the lower, or across both, as its nets say."""
    x, ends = WIDTH, [(0, 0), (0, 0)]
    for name in names:
        element = elements[name]
        nets, out = element.nets or ("", ""), element.out or ("", "")
        wire = int(pair[0] not in nets)
        across = set(pair) in (set(nets), set(out))
        # The two wires of a cable stand one above the other.
        if not across and ends[1 - wire][0] == x and ends[wire][0] <= x - _PITCH and _paired(drawing, x):
            x -= _PITCH
        if x + _PITCH > WIDTH:
            x, drawing.height = _MARGIN, drawing.height + _ROW + _GAUGE
            ends = [(x, drawing.height - 36 - _GAUGE), (x, drawing.height - 36)]
            drawing.spots += zip(pair, ends, strict=True)
        middle = ends[0][1] + _GAUGE // 2
        if not across:
            pair[wire] = drawing.in_series(name, element, pair[wire], ends[wire], x)
            ends[wire] = (x + _PITCH, ends[wire][1])
        elif not element.out:
            direction = "down" if nets[0] == pair[0] else "up"
            drawing.place(name, element, (x + 30, middle), direction, dict(zip(pair, ends, strict=True)))
        else:
            near, far = (nets, out) if set(pair) == set(nets) else (out, nets)
            beyond = list(far if near[0] == pair[0] else far[::-1])
            centre, starts = x + _PITCH // 2, ends
            ends = [(x + _PITCH, y) for _, y in starts]
            leads = {
                net: [(centre + reach, y), (centre + reach, y), (end, y)]
                for side, spots, reach in ((pair, starts, -_HALF), (beyond, ends, _HALF))
                for net, (end, y) in zip(side, spots, strict=True)
            }
            drawing.symbols.append(Symbol(name, element, centre, middle, 0, leads))
            drawing.spots += zip(pair := beyond, ends, strict=True)
        x += _PITCH


def _paired(drawing: Drawing, x: int) -> bool:
    """Whether the column that ends at `x` holds one element in series, and so has room for another."""
    last = drawing.symbols[-1]
    return not last.element.out and last.x == x - _PITCH // 2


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
