"""The debrief: every action again, with the suspects that it ruled out."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from pydantic import BaseModel

from app.graphs.schema import CANNOT, Ask, Measure
from app.station.costs import Clock
from app.station.verify import diagnose
from app.training.conduct import Conduct
from app.training.journal import describe
from app.training.suspects import Suspects, answered_check, outcome
from app.training.world import WORK, Action, World


class Line(BaseModel):
    text: str
    result: str
    minutes: float  # since the start
    ruled_out: list[str]
    left: int
    wasted: bool
    mistaken: bool  # the answer given is not what the model showed
    good_part: bool
    breaches: list[str]


class Score(BaseModel):
    topic: str
    found: bool
    minutes: float
    graph_minutes: float
    wasted: int
    good_parts: int
    breaches: int
    hints: int


class Debrief(BaseModel):
    score: Score
    fault: str
    dangerous: str | None
    suspects: int  # after the duty officer's words and a look at the panel
    lines: list[Line]
    breaches: list[str]


def debrief(
    ended: World, graph: str, distances: Mapping[str, float], *, guided: bool, found: bool
) -> Debrief:
    """In a guided run the checks are the graph's steps, and the meter only serves to answer them."""
    task, world = ended.task, World(ended.task, ended.book)
    suspects, conduct, clock = Suspects(world, distances), Conduct(world), Clock(distances)
    at_first, lines, breaches = len(suspects.benches), [], []
    for action in _with_waits_joined(ended.actions):
        searching = world.bench().sim.fault is not None
        mistaken, sound = _mistaken(action, world), _replaces_a_sound_part(action, world)
        world.perform(action)
        new = [breach for breach in conduct.follow(action, world) if breach not in breaches]
        breaches += new
        counts = not guided or "step" in action or "repair" in action
        out = suspects.follow(action, world) if counts and searching else []
        if not (entry := describe(action, world)) or not (counts or new):
            continue
        mended = searching and world.bench().sim.fault is None
        # The graph's time, too, ends when the cause is known.
        if counts and searching and not mended:
            clock.spend(entry.place, entry.minutes)
        line = Line(
            text=entry.text,
            result=entry.result,
            minutes=round(clock.minutes, 1),
            ruled_out=[task.circuit.faults[fault].title for fault in out],
            left=len(suspects.benches),
            wasted=searching and not guided and _is_check(action) and not out,
            mistaken=mistaken,
            good_part=sound,
            breaches=new,
        )
        lines.append(line)
    breaches += conduct.left_behind(world)
    score = Score(
        topic=task.circuit.title,
        found=found,
        minutes=round(clock.minutes, 1),
        graph_minutes=round(diagnose(world.book, graph, task.found.copy(), distances).minutes, 1),
        wasted=sum(line.wasted for line in lines),
        good_parts=sum(line.good_part for line in lines),
        breaches=len(breaches),
        hints=sum("hint" in action for action in ended.actions),
    )
    return Debrief(
        score=score,
        fault=task.fault.title,
        dangerous=task.circuit.dangerous.get(task.fault.id),
        suspects=at_first,
        lines=lines,
        breaches=breaches,
    )


def _with_waits_joined(actions: list[Action]) -> Iterator[Action]:
    """The panel waits by itself, a few seconds at a time, while a train runs."""
    for waiting, group in groupby(actions, lambda action: "wait" in action):
        run = list(group)
        yield from [{"wait": sum(action["wait"] for action in run)}] if waiting else run


def _is_check(action: Action) -> bool:
    return WORK.isdisjoint(action) and not {"meter", "gauge", "look"}.isdisjoint(action)


def _replaces_a_sound_part(action: Action, world: World) -> bool:
    """A fuse that the fault blew is not sound."""
    sim = world.bench(world.device_of(action)).sim
    if "repair" in action:
        return bool(sim.fault and sim.fault.id not in action["repair"])
    if not (part := action.get("replace")):
        return False
    kinds = (kind for kind in sim.kinds.values() if kind.element.part == part)
    return not any(k.failure or (k.latches and sim.positions[k.name] != k.resting) for k in kinds)


def _mistaken(action: Action, world: World) -> bool:
    if not isinstance(node := answered_check(action, world.book), Ask | Measure):
        return False
    return outcome(world.guide, world.book, node) not in (CANNOT, action["option"])
