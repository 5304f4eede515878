"""The circuit file format. docs/circuits.md describes it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, Self

from pydantic import Field, model_validator

from app.circuits.element import Element, Mode, When
from app.circuits.kinds import KINDS
from app.circuits.schematic import Sheet, draw
from app.reference.files import Content, Id, Text
from app.reference.norms import Limits
from app.reference.units import UNITS

Side = Literal["plus", "minus"]


class Control(Content):
    """Something worked from outside: by a person, by a train, or by another circuit of the station."""

    title: Text
    positions: dict[str, Text] = Field(min_length=2)  # the first is the usual one
    drawn: bool = False  # a condition, such as the weather, that the seed picks

    @property
    def usual(self) -> str:
        return next(iter(self.positions))


class Sign(Content):
    text: Text
    when: When = Field(default_factory=dict)


class Indicator(Content):
    """Something to be read at a glance. It shows the first of its signs that holds."""

    title: Text
    signs: dict[Id, Sign] = Field(min_length=2)


class Gauge(Content):
    """A reading that takes more than a multimeter: a rail's current, an angle, the length of a pulse."""

    title: Text
    element: Id
    quantity: Id = "amps"
    unit: str = "A"
    minutes: float = 1


class Action(Content):
    set: dict[Id, str] = Field(default_factory=dict)
    seconds: float = Field(default=3, gt=0)


class Trial(Content):
    """Something that the circuit must do. The first one that fails is the duty officer's complaint."""

    title: Text
    after: Id | None = None  # the trial whose end it starts from; otherwise from the normal state
    actions: list[Action] = Field(default_factory=list)
    expect: When = Field(min_length=1)
    complaint: Text
    names: dict[Id, str] = Field(default_factory=dict)  # what `{name}` in a probe stands for once it fails


class Point(Content):
    """Which elements make up a point machine and its corner of the panel."""

    handle: Id
    ammeter: Id
    lamps: dict[Literal["plus", "minus", "lost"], Id]
    armature: Id
    fields: dict[Side, Id] = Field(default_factory=dict)  # of a DC motor
    phases: tuple[Id, ...] = ()  # the windings of a three-phase motor
    clutch: Id
    autoswitch: Id
    amps: float = Field(gt=0)  # while the blades move freely
    idle_amps: float = Field(default=0, ge=0)  # magnetising, added to the load's at a right angle
    volt_seconds: float = Field(default=0, ge=0)  # a DC motor's back EMF × time for one throw
    seconds: float = Field(default=0, ge=0)  # a three-phase motor's time for one throw, with no slip

    @model_validator(mode="after")
    def _has_a_motor(self) -> Self:
        if not (len(self.phases) == 3 and self.seconds if self.phases else self.fields and self.volt_seconds):
            raise ValueError("двигателю нужны либо fields и volt_seconds, либо три phases и seconds")
        return self


class Meter(Content):
    """A reading that `circuit solve` and the ngspice deck report."""

    mode: Literal["volts_dc", "volts_ac", "amps_dc", "amps_ac"]
    between: tuple[Id, Id] | None = None
    through: Id | None = None

    @model_validator(mode="after")
    def _connected(self) -> Self:
        if not (self.between if self.mode.startswith("volts") else self.through):
            raise ValueError("напряжению нужно поле between, току — through")
        return self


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
    family: Id
    assumes: list[Text] = Field(default_factory=list)  # told to the trainee
    parts: dict[Id, Text]
    test_points: dict[Id, Text] = Field(default_factory=dict)
    marks: dict[Id, Text] = Field(default_factory=dict)  # short names of nets on the schematic
    place: Id = "relay-room"
    places: dict[Id, list[Id]] = Field(default_factory=dict)  # whatever is not at `place`
    controls: dict[Id, Control] = Field(default_factory=dict)
    removable: dict[Id, list[Id]] = Field(default_factory=dict)  # by part, what a mechanic can take out
    elements: dict[Id, Element]
    point: Point | None = None
    settle_seconds: float = Field(default=12, gt=0)
    indicators: dict[Id, Indicator] = Field(default_factory=dict)
    gauges: dict[Id, Gauge] = Field(default_factory=dict)
    trials: dict[Id, Trial] = Field(default_factory=dict)
    limits: dict[Id, Limits] = Field(default_factory=dict)  # its own нормаль, by norm
    readings: dict[str, Meter] = Field(default_factory=dict)
    silent: dict[str, Text] = Field(default_factory=dict)  # why these faults give no symptom
    dangerous: dict[str, Text] = Field(default_factory=dict)  # why these are wrong-side failures
    sheets: dict[Id, Sheet] = Field(default_factory=dict)

    @cached_property
    def faults(self) -> dict[str, Fault]:
        faults = (
            Fault(element_id, name, mode, element.part, f"{element.title}: {mode.title}")
            for element_id, element in self.elements.items()
            for name, mode in KINDS[element.type].modes.items()
        )
        return {fault.id: fault for fault in faults}

    @cached_property
    def _places(self) -> dict[str, str]:
        return {name: place for place, names in self.places.items() for name in names}

    def place_of(self, name: str) -> str:
        """Where a part, test point, indicator or gauge is."""
        return self._places.get(name, self.place)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name, element in self.elements.items():
            if element.type not in KINDS:
                raise ValueError(f"{name}: тип «{element.type}» неизвестен")
            given = {key for key, value in element if value} | element.values.keys() | element.uses.keys()
            if missing := set(KINDS[element.type].needs) - given:
                raise ValueError(f"{name}: не заполнено: {', '.join(sorted(missing))}")
        if unknown := set(self._unknown_names()):
            raise ValueError(f"эти имена нигде не описаны: {', '.join(sorted(unknown))}")
        if not (self.point or self.trials):
            raise ValueError("нужно хотя бы одно испытание (trials)")
        for sheet in self.sheets.values():
            draw(self.elements, sheet)
        return self

    def _unknown_names(self) -> Iterator[str]:
        elements, trials = self.elements.values(), self.trials.values()
        nets = {net for element in elements for net in (*(element.nets or ()), *(element.out or ()))}
        moving = self.controls.keys() | {n for n, e in self.elements.items() if KINDS[e.type].resting}
        named = [name for element in elements for name in element.windings]
        named += [name for names in self.removable.values() for name in names]
        named += [name for sheet in self.sheets.values() for name in sheet.drawn]
        named += [gauge.element for gauge in self.gauges.values()]
        named += [meter.through for meter in self.readings.values() if meter.through]
        if point := self.point:
            named += [point.ammeter, point.armature, point.clutch, point.autoswitch]
            named += [*point.lamps.values(), *point.fields.values(), *point.phases]
            yield from {point.handle} - moving
        yield from set(named) - self.elements.keys()
        conditions = [trial.expect for trial in trials]
        conditions += [sign.when for each in self.indicators.values() for sign in each.signs.values()]
        conditions += [case for element in elements for cases in element.rules.values() for case in cases]
        yield from {name for when in conditions for name in when} - moving
        yield from {element.by for element in elements if element.by} - moving
        yield from {name for e in elements for name in e.uses.values()} - moving - self.elements.keys()
        yield from {
            name for t in trials for action in t.actions for name in action.set
        } - self.controls.keys()
        earlier = list(self.trials)
        yield from (t.after for k, t in enumerate(trials) if t.after and t.after not in earlier[:k])
        yield from {element.part for element in elements}.union(self.removable) - self.parts.keys()
        probed = {net for meter in self.readings.values() for net in meter.between or ()}
        yield from probed.union(self.test_points, self.marks) - nets
        yield from self._places.keys() - {*self.parts, *self.test_points, *self.indicators, *self.gauges}
        yield from {gauge.unit for gauge in self.gauges.values()} - UNITS.keys()
        yield from (self.silent | self.dangerous).keys() - self.faults.keys()
