"""An element of a circuit file, and what every type of element can do."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

from pydantic import Field

from app.circuits.network import Branch, Network
from app.circuits.solver import NO_FLOW, Flow, solve
from app.reference.files import Content, Id, Text

Positions = Mapping[str, str]  # of controls and of all that moves
When = dict[Id, list[str]]  # holds when each of these is in one of the positions listed


def holds(when: When, positions: Positions) -> bool:
    return all(positions[name] in allowed for name, allowed in when.items())


class Element(Content):
    type: str
    title: Text
    label: str = ""  # on the schematic
    part: Id  # what is replaced or mended as one
    nets: tuple[Id, Id] | None = None
    out: tuple[Id, Id] | None = None  # the second pair of a transformer, a stretch of line or a unit
    ohms: float = Field(default=0.02, gt=0)
    henries: float = Field(default=0, ge=0)
    farads: float = Field(default=0, ge=0)
    volts: float = 0
    hertz: float = Field(default=0, ge=0)
    degrees: float = 0
    amps: float = Field(default=0, ge=0)  # a rating, or the current at which a clutch slips
    ratio: float = 1  # of the voltage on `out` to that on `nets`
    by: Id | None = None  # what switches it in: any wired element may have one
    closed: list[str] = Field(default_factory=list)  # in which of its positions
    windings: dict[Id, float] = Field(default_factory=dict)  # the current at which each picks the relay up
    release: float = 0.4  # as a share of that
    pick_seconds: float = 0.05
    drop_seconds: float = 0.05
    rests: str | None = None  # its position before the circuit first settles, if not the type's own
    rules: dict[Id, list[When]] = Field(default_factory=dict)  # for each position, the cases that give it
    values: dict[Id, float] = Field(default_factory=dict)  # whatever else its type needs
    uses: dict[Id, Id] = Field(default_factory=dict)  # other elements and controls, by role


@dataclass(frozen=True)
class Mode:
    """One way to fail. Effects beyond these are up to the element's type."""

    title: str
    visible: bool = False  # to someone who looks at the part; the title is then what they see
    open: bool = False
    ohms: float | None = None  # the element becomes this plain resistance
    scale: float = 1.0  # of its voltage or capacitance
    stuck: bool = False  # in the type's resting position


HEALTHY = Mode("исправен")
OPEN = {"open": Mode("обрыв", open=True)}
NO_CONTACT = {"open": Mode("нет контакта", open=True)}


@dataclass(frozen=True)
class Moment:
    """A stretch of time in which nothing switches."""

    seconds: float
    positions: Positions
    network: Network

    @cached_property
    def flows(self) -> Mapping[str, Flow]:
        return solve(self.network)

    def flow(self, branch: str) -> Flow:
        """Nothing flows in a branch that is switched out or broken."""
        return self.flows.get(branch, NO_FLOW)


class Move(NamedTuple):
    position: str
    seconds: float  # for which the call must last


@dataclass(frozen=True)
class Kind:
    """One element in one simulation. A subclass is a type of element: its failures and behaviour.

    The methods depend on their arguments alone, since simulations share elements and cache results.
    """

    modes: ClassVar[Mapping[str, Mode]] = {}
    needs: ClassVar[tuple[str, ...]] = ("nets",)  # fields of the element, or keys of `values` and `uses`
    tolerance: ClassVar[float] = 0.0
    resting: ClassVar[str | None] = None  # None for what never moves
    latches: ClassVar[bool] = False  # its position outlasts a return to normal, as a blown fuse does
    varies: ClassVar[bool] = False  # its branches depend on positions, beyond `by`
    shows: ClassVar[Mapping[str, str]] = {}  # the positions that looking reveals
    symbol: ClassVar[str] = "box"

    name: str
    element: Element
    scatter: float = 1.0  # within `tolerance` of 1
    failure: str | None = None

    @property
    def mode(self) -> Mode:
        return self.modes[self.failure] if self.failure else HEALTHY

    def branches(self, positions: Positions) -> Iterable[Branch]:
        """Its part of the network. The branch named as the element is the one that meters read."""
        element, mode = self.element, self.mode
        if not element.nets or mode.open:
            return ()
        if mode.ohms is not None:
            return (Branch(self.name, *element.nets, mode.ohms),)
        branch = Branch(self.name, *element.nets, element.ohms, element.henries)
        size = self.scatter * mode.scale
        if element.volts and element.hertz:
            return (branch._replace(ac=element.volts * size, hertz=element.hertz, degrees=element.degrees),)
        if element.volts:
            return (branch._replace(dc=element.volts * size),)
        if element.farads:
            return (branch._replace(farads=element.farads * size),)
        return (branch._replace(ohms=element.ohms * self.scatter),)

    def move(self, now: Moment) -> Move | None:
        """The position that the present currents and positions call for. None keeps the one it has."""
        return None

    def signs(self, now: Moment) -> dict[str, str]:
        """What looking at it reveals: tokens for graphs, and words for a trainee."""
        position = now.positions.get(self.name, "")
        return {position: self.shows[position]} if position in self.shows else {}

    def quantity(self, name: str, now: Moment) -> float:
        """What a gauge reads on it, in the base unit."""
        flow = now.flow(self.name)
        return {"amps": flow.amps.rms, "volts": flow.volts.rms}[name]
