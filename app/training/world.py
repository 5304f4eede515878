"""The station of one scenario, as the trainee's actions have left it. docs/practice.md lists the actions."""

import copy
from typing import Any, Self

from app.graphs.book import Book, Ref
from app.graphs.schema import Act, Ask, Measure
from app.station.bench import Bench
from app.station.probes import make_changes, prepare, probe_of, take
from app.station.station import SETTLE_SECONDS
from app.training.task import Task

Action = dict[str, Any]

_ON_THE_BENCH = {"trial", "out", "replace", "repair", "step"}
WORK = {"trial", "set", "turn", "route", "points", "direction", "train", "occupy", "wait", "reset"}


def work_alone(bench: Bench, book: Book, action: Action) -> bool:
    """Do an action that needs no station around the circuit. Says whether it was one."""
    match action:
        case {"trial": name}:
            bench.repeat(name)
        case {"out": elements}:
            bench.arrange(elements)
        case {"replace": part}:
            bench.replace(part)
        case {"repair": faults}:
            bench.repair(faults)
        case {"step": step, "option": option}:
            if step and option == "done" and isinstance(node := book.node(Ref(*step)), Act):
                take(bench, node, None)
    if "changes" in action:
        make_changes(bench, book, (Ref(*change) for change in action["changes"]))
    return not _ON_THE_BENCH.isdisjoint(action)


class World:
    def __init__(self, task: Task, book: Book) -> None:
        self.task, self.book = task, book
        self.station = task.station()
        # The faulty circuit as the graph's steps alone would leave it. Each step sets the station to it.
        self.guide = task.found.copy()
        self.actions: list[Action] = []

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.station, twin.guide, twin.actions = self.station.copy(), self.guide.copy(), list(self.actions)
        return twin

    def device_of(self, action: Action) -> str:
        device: str = action.get("device", self.task.device)
        return device

    def bench(self, device: str | None = None) -> Bench:
        """A view of one device. Working it works the station's own circuit."""
        device = device or self.task.device
        bench = copy.copy(self.guide if device == self.task.device else self.task.as_found(device))
        bench.sim, bench.trace = self.station.sims[device], self.station.traces[device]
        return bench

    def works(self) -> bool:
        bench = self.bench().copy()
        outside = bench.circuit.controls.keys() - {"handle"}
        bench.sim.positions.update({name: bench.normal.positions[name] for name in outside})
        return bench.works()

    def perform(self, action: Action) -> None:
        station, device = self.station, self.device_of(action)
        if WORK.intersection(action):
            station.forget()
        match action:
            case {"step": _} | {"repair": _}:
                work_alone(self.guide, self.book, action)
                self._stage(action.get("next"))
            case {"trial": name}:
                station.restart()
                (bench := self.bench(device)).repeat(name)
                station.adopt(device, bench.sim, bench.trace)
            case {"reset": _}:
                station.restart()
                (bench := self.bench()).resume()
                station.adopt(device, bench.sim, bench.trace)
            case {"out": _} | {"replace": _}:
                work_alone(self.bench(device), self.book, action)
                traces = station.traces
                station.forget()
                station.touch(device)
                station.run(SETTLE_SECONDS)
                station.traces = traces
            case {"set": [control, position]}:
                station.set_control(device, control, position)
            case {"turn": side}:
                station.set_control(device, "handle", side)
            case _:
                self._command(action)
        self.actions.append(action)

    def _command(self, action: Action) -> None:
        station = self.station
        match action:
            case {"route": route, "command": command}:
                station.work_route(route, command)
            case {"points": points, "side": side}:
                station.throw(points, side)
            case {"direction": _}:
                station.change_direction()
            case {"train": _}:
                station.send_train()
            case {"occupy": section, "on": on}:
                station.occupy(section, on=on)
            case {"wait": seconds}:
                station.run(seconds)

    def _stage(self, step: list[str] | None) -> None:
        """Bring the circuit to the state in which this step is taken."""
        bench = self.guide.copy()
        if step and isinstance(node := self.book.node(Ref(*step)), Ask | Measure):
            prepare(bench, probe_of(node))
        self.station.forget()
        self.station.adopt(self.task.device, bench.sim, bench.trace)
