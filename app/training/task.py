"""A practice task: a station, a seed for its conditions, and one fault in one device."""

import random
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from app.circuits.drive import simulate
from app.circuits.element import holds
from app.circuits.schema import Circuit, Fault
from app.circuits.simulation import Simulation
from app.content import Library
from app.errors import BadInput
from app.graphs.book import Book
from app.station.bench import Bench
from app.station.layout import Layout
from app.station.point_bench import open_bench
from app.station.station import Station
from app.station.verify import entry_graphs

ANY = "any"
LAST_SEED = 999_999


@dataclass(frozen=True, eq=False)
class Task:
    layout: Layout
    circuits: Mapping[str, Circuit]  # those that are fitted, by id
    circuit: Circuit
    device: str
    seed: int
    fault: Fault

    def circuit_of(self, device: str) -> Circuit:
        return next(
            self.circuits[name] for name in self.layout.devices[device].circuits if name in self.circuits
        )

    @cached_property
    def _healthy(self) -> dict[str, Simulation]:
        return {name: simulate(circuit, self.seed) for name, circuit in self.circuits.items()}

    @cached_property
    def _benches(self) -> dict[tuple[str, str | None], Bench]:
        return {}

    def as_found(self, device: str, fault: str | None = None) -> Bench:
        """The device's circuit on its own. Shared, so work a copy."""
        key = (self.circuit_of(device).id, fault)
        if key not in self._benches:
            self._benches[key] = open_bench(self._healthy[key[0]], fault)
        return self._benches[key]

    @property
    def found(self) -> Bench:
        return self.as_found(self.device, self.fault.id)

    @property
    def words(self) -> str:
        return f"{self.layout.devices[self.device].title}. {self.found.words}"

    def suspects(self) -> dict[str, Bench]:
        """The faults of which the duty officer would say the same."""
        faults = filter(self._fails_that_trial, self.circuit.faults.values())
        benches = {fault.id: self.as_found(self.device, fault.id) for fault in faults}
        return {fault: bench.copy() for fault, bench in benches.items() if bench.words == self.found.words}

    def _fails_that_trial(self, fault: Fault) -> bool:
        """One trial is much quicker than all those before it, and most faults pass it."""
        name = self.found.complaint
        if fault == self.fault or not name or name not in self.circuit.trials:
            return True
        bench = self.as_found(self.device).copy()
        bench.sim.inject(fault)
        bench.repeat(name)
        return not holds(self.circuit.trials[name].expect, bench.sim.positions)

    def station(self) -> Station:
        healthy = {device: self._healthy[self.circuit_of(device).id] for device in self.layout.devices}
        station = Station(self.layout, healthy)
        station.adopt(self.device, self.found.sim.copy(), self.found.trace)
        return station


def topics(library: Library) -> dict[str, Circuit]:
    """The circuits that can be practised on, in the order of their families."""
    families = list(library.families)
    fitted = (
        circuit
        for circuit in library.circuits.values()
        if library.station.fitted_with(circuit.id) and entry_graphs(library.book, circuit.id)
    )
    return {circuit.id: circuit for circuit in sorted(fitted, key=lambda c: families.index(c.family))}


def choose_fault(circuit: Circuit, seed: int) -> str:
    """First a part, then one of its faults, or the parts with many contacts would crowd out the rest."""
    dice = random.Random(seed)
    faults = [fault for fault in circuit.faults.values() if fault.id not in circuit.silent]
    part = dice.choice(sorted({fault.part for fault in faults}))
    return dice.choice([fault.id for fault in faults if fault.part == part])


def choose_topic(library: Library, topic: str, seed: int) -> Circuit:
    offered = topics(library)
    if topic == ANY and offered:
        return offered[random.Random(f"{seed}:topic").choice(sorted(offered))]
    if topic not in offered:
        raise BadInput("Выберите тему из списка.")
    return offered[topic]


def draw(library: Library, circuit: Circuit, seed: int, fault: str | None = None) -> Task:
    layout = library.station
    devices = layout.fitted_with(circuit.id)
    # A route's trials take its points to lie right, and they do for the first route.
    device = devices[0] if devices[0] in layout.routes else random.Random(f"{seed}:device").choice(devices)
    names = (circuit.id if circuit.id in d.circuits else d.circuits[0] for d in layout.devices.values())
    circuits = {name: circuit if name == circuit.id else library.circuits[name] for name in names}
    return Task(layout, circuits, circuit, device, seed, circuit.faults[fault or choose_fault(circuit, seed)])


def with_own_limits(book: Book, circuit: Circuit) -> Book:
    """The circuit's нормаль stands in for the norms that no source fixes."""
    own = {
        name: type(norm).model_validate(
            norm.document() | {"basis": "model", "low": limits.low, "high": limits.high}
        )
        for name, limits in circuit.limits.items()
        if (norm := book.norms.get(name)) and not norm.sourced
    }
    return replace(book, norms={**book.norms, **own})


def read_seed(text: str) -> int:
    """An empty field means a task at random."""
    digits = "".join(text.split())
    if not digits:
        return random.SystemRandom().randint(1, LAST_SEED)
    if not (digits.isdecimal() and len(digits) < 10 and 1 <= int(digits) <= LAST_SEED):
        raise BadInput(f"Номер задачи — целое число от 1 до {LAST_SEED}.")
    return int(digits)
