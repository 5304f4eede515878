"""A scenario in the database: starting it, rebuilding its station, and adding to it.

The simulation runs outside write transactions, so that practice never holds up a real run.
"""

import threading
from collections import OrderedDict
from dataclasses import dataclass, replace
from functools import cached_property
from uuid import UUID

from sqlalchemy.orm import Session

from app.accounts.models import Role, User
from app.circuits.schema import Circuit
from app.content import Library
from app.db import Database, now
from app.diagnosis import pins, runs
from app.diagnosis.models import Event
from app.diagnosis.state import RunState
from app.errors import BadInput, Conflict, Forbidden
from app.graphs.schema import Cause, Symptom
from app.station.layout import Layout
from app.station.verify import entry_graphs
from app.training import desk
from app.training.coach import vet
from app.training.debrief import Debrief, debrief
from app.training.models import Scenario
from app.training.task import Task, draw, with_own_limits
from app.training.world import Action, World

MOST_ACTIONS = 1500
ENDED = "Задача уже закончена. Обновите страницу, чтобы увидеть разбор."

# The latest world of each recent scenario. Any process can rebuild one from the database.
_worlds: OrderedDict[UUID, World] = OrderedDict()
_MOST_WORLDS = 16
_lock = threading.Lock()


def _remember(run_id: UUID, world: World) -> None:
    with _lock:
        _worlds[run_id] = world.copy()
        _worlds.move_to_end(run_id)
        while len(_worlds) > _MOST_WORLDS:
            _worlds.popitem(last=False)


@dataclass
class Practice:
    state: RunState
    scenario: Scenario
    task: Task

    @property
    def guided(self) -> bool:
        return self.scenario.mode == "guided"

    @cached_property
    def world(self) -> World:
        actions, known = self.scenario.actions, _worlds.get(self.scenario.run_id)
        if known and known.actions == actions[: len(known.actions)]:
            world = known.copy()
        else:
            world = World(self.task, self.state.walk.book)
        for action in actions[len(world.actions) :]:
            world.perform(action)
        _remember(self.scenario.run_id, world)
        return world

    @cached_property
    def desk(self) -> desk.Desk:
        held = desk.Desk.model_validate(self.scenario.desk)
        held.device = held.device or self.task.device
        return held

    def do(self, action: Action) -> None:
        """Takes effect for good on `save`."""
        if len(self.world.actions) >= MOST_ACTIONS:
            raise BadInput("В этой задаче сделано слишком много действий. Закончите её и начните новую.")
        self.world.perform(action)

    def repair(self) -> None:
        """Carry out the remedy of the cause on the screen, and put back what its re-test needs."""
        walk = self.state.walk
        step = walk.step
        if not (self.guided and isinstance(step.node, Cause)) or walk.ending:
            raise BadInput("Ремонт выполняют на шаге с найденной причиной.")
        left = [list(change) for change in walk.changes if change != (step.graph.id, step.node.undoes)]
        self.do({"repair": step.node.faults, "cause": list(step.ref), "changes": left})

    def save(self, session: Session) -> None:
        stored = session.get_one(Scenario, self.scenario.run_id)
        if stored.ended_at:
            raise Conflict(ENDED)
        if stored.actions != self.scenario.actions:
            raise Conflict("Задача открыта ещё в одном окне. Обновите страницу.")
        stored.actions, stored.desk = list(self.world.actions), self.desk.model_dump()
        stored.run.updated_at = now()
        _remember(stored.run_id, self.world)

    def record(self, session: Session, entry: runs.Entry) -> None:
        """Answer a step of the graph, and set the station for the next one."""
        if not self.guided:
            raise BadInput("В этой задаче ищут без алгоритма.")
        self.state = state = runs.load(session, self.scenario.run_id, "practice")
        step = state.walk.step

        def against_model(event: Event) -> None:
            if self.scenario.ended_at:
                raise Conflict(ENDED)
            vet(state, self.world.guide, event, insists=entry.confirm)

        if (event := runs.record(session, state, entry, against_model)) and event.option:
            line, following = state.trail[-1], state.walk.step
            action = {
                "step": None if step.built_in else list(step.ref),
                "option": event.option,
                "answer": line.shown or (line.passed.label if line.passed else ""),
                "changes": [list(change) for change in state.walk.changes],
                "next": None if following.built_in else list(following.ref),
            }
            self.world.perform(action)
            self.desk.turn_to(following.node, self.world)
            self.save(session)

    def finish(self, db: Database, library: Library) -> None:
        """From here on the fault may be shown."""
        if self.guided and not self.state.walk.ending:
            raise BadInput("Сначала пройдите алгоритм до конца или прервите его.")
        node, ending = self.state.walk.step.node, self.state.walk.ending
        named = ending != "abandoned" and isinstance(node, Cause) and self.task.fault.id in node.faults
        found = named or self.world.works()
        result = debrief(self.world, self.state.run.graph, library.distances, guided=self.guided, found=found)
        with db.write() as session:
            self.save(session)
            stored = session.get_one(Scenario, self.scenario.run_id)
            stored.ended_at = stored.run.ended_at = now()
            stored.score, stored.debrief = result.score.model_dump(), result.model_dump()
            stored.run.ending = stored.run.ending or ("fixed" if found else "abandoned")


def start(db: Database, library: Library, user: User, run_id: UUID, task: Task, mode: str) -> None:
    """Sent again, it changes nothing."""
    graph = library.book.graphs[entry_graphs(library.book, task.circuit.id)[0]]
    symptom = Symptom(text=task.words, start=graph.start)
    own = replace(library, book=with_own_limits(library.book, task.circuit))
    first = [{"step": None, "option": None, "next": [graph.id, graph.start]}] if mode == "guided" else []
    with db.write() as session:
        if (begun := session.get(Scenario, run_id)) and begun.run.user_id == user.id:
            return
        runs.start(session, own, user, run_id, graph.id, symptom, "practice")
        circuits = pins.pin(session, "circuit", task.circuits)
        layout = pins.pin(session, "station", {"": task.layout})[""]
        session.flush()
        scenario = Scenario(
            run_id=run_id,
            circuit_version=circuits[task.circuit.id],
            seed=task.seed,
            fault=task.fault.id,
            mode=mode,
            station={"layout": layout, "circuits": circuits, "device": task.device},
            actions=first,
            desk={"open": mode == "guided"},
        )
        session.add(scenario)


def load(db: Database, library: Library, user: User, run_id: UUID) -> Practice:
    with db.read() as session:
        state = runs.own(session, user, run_id, "practice")
        scenario = session.get_one(Scenario, run_id)
        circuit = pins.pinned(session, scenario.circuit_version, Circuit)
        if not (station := scenario.station):
            task = draw(library, circuit, scenario.seed, scenario.fault)
        else:
            circuits = {name: pins.pinned(session, v, Circuit) for name, v in station["circuits"].items()}
            layout = pins.pinned(session, station["layout"], Layout)
            task = Task(
                layout, circuits, circuit, station["device"], scenario.seed, circuit.faults[scenario.fault]
            )
    return Practice(state, scenario, task)


def ended(session: Session, user: User, run_id: UUID) -> tuple[Scenario, Debrief] | None:
    """One's own debrief, or for a supervisor anyone's."""
    scenario = session.get(Scenario, run_id)
    if not (scenario and scenario.debrief):
        return None
    if scenario.run.user_id != user.id and user.role == Role.MECHANIC:
        raise Forbidden("Это задача другого работника.")
    return scenario, Debrief.model_validate(scenario.debrief)
