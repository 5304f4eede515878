"""A practice run: the ordinary steps, beside a simulated point with a hidden fault."""

import random
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from uuid import UUID

from sqlalchemy.orm import Session

from app.accounts.models import User
from app.circuits.drive import PointSimulation as Simulation
from app.circuits.schema import Circuit
from app.content import Library
from app.diagnosis import pins, runs
from app.diagnosis.models import Event
from app.diagnosis.state import RunState
from app.errors import BadInput
from app.graphs.schema import Act, Cause, Symptom
from app.graphs.walker import Step
from app.station.point_bench import PointBench as Bench
from app.station.probes import probe_of
from app.station.verify import entry_graphs
from app.training.coach import vet
from app.training.models import Scenario

CIRCUIT = "point-2-wire"
LAST_SEED = 999_999


@dataclass
class Practice:
    state: RunState
    scenario: Scenario
    bench: Bench

    def do(self, action: dict[str, Any]) -> None:
        _perform(self.bench, action)
        self.scenario.actions = [*self.scenario.actions, action]

    def repair(self) -> None:
        """Carry out the remedy of the cause on the screen, and put back what its re-test needs."""
        step = self.state.walk.step
        if not isinstance(step.node, Cause) or self.state.walk.ending:
            raise BadInput("Ремонт выполняют на шаге с найденной причиной.")
        self.do({"repair": step.node.faults})
        self._switch(step, step.node.undoes, out=False)

    def record(self, session: Session, entry: runs.Entry) -> None:
        step = self.state.walk.step

        def against_model(event: Event) -> None:
            vet(self.state, self.bench.copy(), event, insists=entry.confirm)

        event = runs.record(session, self.state, entry, against_model)
        if event and event.option == "done" and isinstance(step.node, Act):
            self._switch(step, step.node.undoes, out=False)
            self._switch(step, step.node.makes, out=True)
            if part := probe_of(step.node).replace:
                self.do({"replace": part})
        elif event and event.option == "persists" and isinstance(step.node, Cause):
            self._switch(step, step.node.undoes, out=False)

    def set_out(self, elements: list[str], *, out: bool) -> None:
        removed = self.bench.sim.removed
        self.do({"out": sorted(removed.union(elements) if out else removed.difference(elements))})

    def _switch(self, step: Step, change: str | None, *, out: bool) -> None:
        if change:
            self.set_out(step.graph.changes[change].opens, out=out)


def choose_fault(circuit: Circuit, seed: int) -> str:
    """First a part, then one of its faults, or the parts with many contacts would crowd out the rest."""
    dice = random.Random(seed)
    faults = [fault for fault in circuit.faults.values() if fault.id not in circuit.silent]
    part = dice.choice(sorted({fault.part for fault in faults}))
    return dice.choice([fault.id for fault in faults if fault.part == part])


def start(session: Session, library: Library, user: User, run_id: UUID, seed: int) -> None:
    """Sent again, it changes nothing."""
    circuit = library.circuits[CIRCUIT]
    graph = library.book.graphs[entry_graphs(library.book, CIRCUIT)[0]]
    fault = choose_fault(circuit, seed)
    words = Bench(Simulation(circuit, seed), fault).words
    runs.start(session, library, user, run_id, graph.id, Symptom(text=words, start=graph.start), "practice")
    if not session.get(Scenario, run_id):
        version = pins.pin(session, "circuit", {circuit.id: circuit})[circuit.id]
        session.flush()
        session.add(Scenario(run_id=run_id, circuit_version=version, seed=seed, fault=fault))


def load(session: Session, user: User, run_id: UUID) -> Practice:
    state = runs.own(session, user, run_id, "practice")
    scenario = session.get_one(Scenario, run_id)
    circuit = pins.pinned(session, scenario.circuit_version, Circuit)
    bench = _as_found(_Key(circuit), scenario.seed, scenario.fault).copy()
    for action in scenario.actions:
        _perform(bench, action)
    return Practice(state, scenario, bench)


@dataclass(frozen=True)
class _Key:
    """A pinned circuit as a cache key: there is one object for each version."""

    circuit: Circuit

    def __hash__(self) -> int:
        return id(self.circuit)


@lru_cache(maxsize=32)
def _as_found(key: _Key, seed: int, fault: str) -> Bench:
    return Bench(Simulation(key.circuit, seed), fault)


def _perform(bench: Bench, action: dict[str, Any]) -> None:
    match action:
        case {"turn": side}:
            bench.turn(side)
        case {"out": elements}:
            bench.arrange(elements)
        case {"replace": part}:
            bench.replace(part)
        case {"repair": faults}:
            bench.repair(faults)
