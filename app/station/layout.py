"""The station file: which devices there are, the route table, and where each stands on the panel."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple, Self

from pydantic import Field, model_validator

from app.circuits.schema import Side
from app.reference.files import Content, Id, Text

XY = tuple[int, int]


class Stroke(Content):
    path: str
    when: dict[Id, Side] = Field(default_factory=dict)  # the points that lead onto it


class Section(Content):
    name: Text
    circuit: Id
    at: XY
    lines: list[Stroke]


class Points(Content):
    name: Text
    circuit: Id
    section: Id
    at: XY


class Signal(Content):
    name: Text
    circuit: Id | None = None  # without one, it shows what its routes' signal relays say
    guards: Id | None = None  # a block signal's section
    at: XY


class Route(Content):
    signal: Id
    circuit: Id
    shunting: bool = False
    over: tuple[Id, Id, Id, Id]
    points: dict[Id, Side]

    @property
    def locks(self) -> dict[str, str]:
        """Its sections, with the relay that locks each."""
        return dict(zip(self.over[1:3], ("lock-first", "lock-second"), strict=True))

    @property
    def destination(self) -> str:
        return self.over[3]

    def conflicts(self, other: "Route") -> bool:
        return bool(self.locks.keys() & other.locks.keys()) or self.destination == other.destination


class Plant(Content):
    title: Text
    circuits: list[Id] = Field(min_length=1)


class Device(NamedTuple):
    title: str
    circuits: list[str]


class Layout(Content):
    id: Id
    title: Text
    height: int
    sections: dict[Id, Section]
    points: dict[Id, Points]
    signals: dict[Id, Signal]
    routes: dict[Id, Route]
    entry: Id
    line: list[Id] = Field(min_length=1)  # the block signals, from the neighbour to the entry signal
    plant: dict[Literal["power", "computer", "direction", "alsn"], Plant] = Field(min_length=4)

    @cached_property
    def blocks(self) -> list[str]:
        return [self.signals[name].guards or "" for name in self.line]

    @cached_property
    def devices(self) -> dict[str, Device]:
        """All that has a circuit."""
        named = [
            *((id_, f"Рельсовая цепь {s.name}", s.circuit) for id_, s in self.sections.items()),
            *((id_, f"Стрелка {p.name}", p.circuit) for id_, p in self.points.items()),
            *((id_, f"Светофор {s.name}", s.circuit) for id_, s in self.signals.items()),
            *((id_, f"Маршрут {self.route_name(id_)}", r.circuit) for id_, r in self.routes.items()),
        ]
        return {id_: Device(title, [circuit]) for id_, title, circuit in named if circuit} | {
            id_: Device(plant.title, plant.circuits) for id_, plant in self.plant.items()
        }

    def route_name(self, name: str) -> str:
        route = self.routes[name]
        to = "перегон" if route.destination in self.blocks else self.sections[route.destination].name
        return f"от {self.signals[route.signal].name} на {to}"

    def routes_of(self, signal: str) -> dict[str, Route]:
        return {name: route for name, route in self.routes.items() if route.signal == signal}

    def fitted_with(self, circuit: str) -> list[str]:
        return [name for name, device in self.devices.items() if circuit in device.circuits]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if unknown := set(self._unknown_names()):
            raise ValueError(f"эти имена нигде не описаны: {', '.join(sorted(unknown))}")
        names = [*self.sections, *self.points, *self.signals, *self.routes, *self.plant]
        if len(set(names)) < len(names):
            raise ValueError("у двух устройств одно имя")
        return self

    def _unknown_names(self) -> Iterator[str]:
        routes = self.routes.values()
        yield from {self.entry, *self.line, *(route.signal for route in routes)} - self.signals.keys()
        sections = {name for route in routes for name in route.over}
        sections |= {points.section for points in self.points.values()}
        sections |= {self.signals[name].guards or "guards" for name in self.line if name in self.signals}
        yield from sections - self.sections.keys()
        points = {name for route in routes for name in route.points}
        points |= {name for each in self.sections.values() for line in each.lines for name in line.when}
        yield from points - self.points.keys()
