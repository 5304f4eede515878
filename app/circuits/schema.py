"""The circuit file format. docs/model.md describes it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from app.circuits.failures import MODES, Mode
from app.reference.files import Content, Id, Text

Side = Literal["plus", "minus"]

# The fields that each type cannot do without.
_REQUIRED = {
    "source": ("nets", "volts"),
    "fuse": ("nets", "amps"),
    "capacitor": ("nets", "farads"),
    "contact": ("nets", "by", "closed"),
    "knife": ("nets", "by", "closed"),
    "lamp": ("nets", "amps"),
    "neutral-relay": ("windings",),
    "polar-relay": ("windings",),
    "switch": (),
    "gear": (),
    "clutch": ("amps",),
    "autoswitch": (),
}


class Element(Content):
    type: str
    title: Text
    label: str = ""  # on the schematic
    part: Id  # what is replaced or mended as one
    nets: tuple[Id, Id] | None = None
    ohms: float = Field(default=0.02, gt=0)
    henries: float = Field(default=0, ge=0)
    farads: float = Field(default=0, ge=0)
    volts: float = 0
    hertz: float = Field(default=0, ge=0)
    amps: float = Field(default=0, ge=0)  # a rating, or the current at which a clutch slips
    by: Id | None = None  # what moves a contact
    closed: list[str] = Field(default_factory=list)  # in which of its positions
    windings: dict[Id, float] = Field(default_factory=dict)  # the current at which each picks the relay up
    release: float = 0.4  # as a share of that
    pick_seconds: float = 0.05
    drop_seconds: float = 0.05

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.type not in MODES:
            raise ValueError(f"тип «{self.type}» неизвестен")
        if missing := [name for name in _REQUIRED.get(self.type, ("nets",)) if not getattr(self, name)]:
            raise ValueError(f"не заполнено: {', '.join(missing)}")
        return self


class Point(Content):
    """Which elements make up a point machine and its corner of the panel."""

    handle: Id
    ammeter: Id
    lamps: dict[Literal["plus", "minus", "lost"], Id]
    armature: Id
    fields: dict[Side, Id]
    clutch: Id
    autoswitch: Id
    amps: float = Field(gt=0)  # while the blades move freely
    volt_seconds: float = Field(gt=0)  # back EMF × time for one throw


class Meter(Content):
    """A reading that `circuit solve` and the ngspice deck report."""

    mode: Literal["volts_dc", "volts_ac"]
    between: tuple[Id, Id]


class Sheet(Content):
    title: Text
    height: int
    nets: dict[Id, tuple[int, int]]
    elements: dict[Id, tuple[int, int, Literal["right", "left", "down", "up"]]]


@dataclass(frozen=True)
class Fault:
    element: str
    name: str
    mode: Mode
    part: str
    title: str

    @property
    def id(self) -> str:
        return f"{self.element}.{self.name}"


class Circuit(Content):
    id: Id
    title: Text
    parts: dict[Id, Text]
    test_points: dict[Id, Text]
    marks: dict[Id, Text] = Field(default_factory=dict)  # short names of test points on the schematic
    controls: dict[Id, str] = Field(default_factory=dict)  # worked from outside, with their usual positions
    removable: dict[Id, list[Id]] = Field(default_factory=dict)  # by part, what a mechanic can take out
    elements: dict[Id, Element]
    point: Point
    readings: dict[str, Meter]
    silent: dict[str, Text] = Field(default_factory=dict)  # why these faults give no symptom
    sheets: dict[Id, Sheet]

    @cached_property
    def faults(self) -> dict[str, Fault]:
        faults = (
            Fault(element_id, name, mode, element.part, f"{element.title}: {mode.title}")
            for element_id, element in self.elements.items()
            for name, mode in MODES[element.type].items()
        )
        return {fault.id: fault for fault in faults}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        elements, point = self.elements.values(), self.point
        nets = {net for element in elements for net in element.nets or ()}
        named = [point.ammeter, point.armature, point.clutch, point.autoswitch]
        named += [*point.lamps.values(), *point.fields.values()]
        named += [name for element in elements for name in element.windings]
        named += [name for names in self.removable.values() for name in names]
        named += [name for sheet in self.sheets.values() for name in sheet.elements]
        movers = {element.by for element in elements if element.by} | {point.handle}
        probed = {net for meter in self.readings.values() for net in meter.between}
        unknown = (
            (set(named) - self.elements.keys())
            | (movers - self.elements.keys() - self.controls.keys())
            | ({element.part for element in elements}.union(self.removable) - self.parts.keys())
            | (probed.union(self.test_points, self.marks) - nets)
            | (self.silent.keys() - self.faults.keys())
        )
        if unknown:
            raise ValueError(f"эти имена нигде не описаны: {', '.join(sorted(unknown))}")
        for sheet in self.sheets.values():
            wanted = {net for name in sheet.elements for net in self.elements[name].nets or ()}
            if unplaced := wanted - sheet.nets.keys():
                raise ValueError(f"на листе «{sheet.title}» нет места для {', '.join(sorted(unplaced))}")
        return self
