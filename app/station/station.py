"""The circuits of a station running together, with trains and the duty officer's commands."""

import copy
import math
from collections.abc import Collection, Hashable, Mapping
from dataclasses import replace
from typing import Self

from app.circuits.element import Moment
from app.circuits.simulation import Simulation
from app.errors import BadInput
from app.station.layout import Layout
from app.station.links import Scene, links
from app.station.trains import Train

SETTLE_SECONDS = 12.0
_STOP = ("red", "red-white", "white", "dark")
_MOST_EVENTS = 5000
_DIGITS = 9
# Each press or pause of a panel command, in seconds.
_PRESSES: dict[str, list[tuple[str | None, float]]] = {
    "set": [("start", 1), (None, 1), ("end", 1)],
    "cancel": [("cancel", 1), (None, 1), ("start", 2)],
    "release": [("artificial", 2)],
}
ROUTE_COMMANDS = tuple(_PRESSES)


class Station:
    """Only the circuits that a change reaches are solved again."""

    def __init__(self, layout: Layout, healthy: Mapping[str, Simulation]) -> None:
        """`healthy` has each device's circuit in its normal state. Devices of one type may share it."""
        self.layout = layout
        self.links = {
            device: {name: link for name, link in bound.items() if name in healthy[device].circuit.controls}
            for device, bound in links(layout).items()
        }
        self.sims = {device: healthy[device].copy() for device in layout.devices}
        self.trains: list[Train] = []
        self.wagons: set[str] = set()
        self.held: dict[str, set[str]] = {}  # bound controls that are worked by hand for now
        self.clock = 0.0
        self.traces: dict[str, list[Moment]] = {}  # of each device, since `forget`
        self._plans: dict[str, Moment] = {}
        self.run(2 * SETTLE_SECONDS)
        self.forget()
        self.clock = 0.0
        self._normal = {device: sim.copy() for device, sim in self.sims.items()}

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.sims = {device: sim.copy() for device, sim in self.sims.items()}
        twin.trains, twin.wagons, twin._plans = list(self.trains), set(self.wagons), {}
        twin.held = {device: set(names) for device, names in self.held.items()}
        twin.traces = {device: list(trace) for device, trace in self.traces.items()}
        return twin

    @property
    def scene(self) -> Scene:
        positions = {device: sim.positions for device, sim in self.sims.items()}
        return Scene(self.layout, positions, self.trains, self.wagons)

    @property
    def moving(self) -> bool:
        return any(train.due for train in self.trains)

    def forget(self) -> None:
        self.traces = {device: [] for device in self.sims}

    # The panel. Each command gives the controls that were held back to the station.

    def work_route(self, route: str, command: str) -> None:
        self._command()
        for button, seconds in _PRESSES[command]:
            self._press(route, button, seconds)
        self.run(SETTLE_SECONDS)

    def throw(self, points: str, side: str) -> None:
        self._command()
        self.set_control(points, "handle", side)

    def change_direction(self) -> None:
        """The station that is to send the next train takes the direction."""
        self._command()
        self._press("direction", "change-there" if self.scene.departure else "change-here", 10)
        self.run(SETTLE_SECONDS)

    def send_train(self) -> None:
        """From the neighbour, whose exit signal is the first block signal."""
        self.held = {}
        self.run(SETTLE_SECONDS / 4)
        if self.scene.aspect(self.layout.line[0]) in _STOP:
            raise BadInput("Сосед не может отправить поезд: первый светофор перегона закрыт или погашен.")
        self.trains.append(Train((self.layout.blocks[0],)))
        self.run(SETTLE_SECONDS / 2)

    def occupy(self, section: str, *, on: bool) -> None:
        """Put a wagon on a section by fiat, or take away all that is there."""
        self.held = {}
        if on:
            self.wagons.add(section)
        else:
            self.wagons.discard(section)
            self.trains[:] = [train for train in self.trains if section not in train.sections]
        self.run(SETTLE_SECONDS)

    def restart(self) -> None:
        """No trains and no routes. Faults, blown fuses and pulled links stay."""
        self.trains, self.wagons, self.held = [], set(), {}
        for device, sim in self.sims.items():
            normal = self._normal[device]
            if sim.circuit.point:  # blades do not move by fiat
                sim.positions.update({name: normal.positions[name] for name in sim.circuit.controls})
            else:
                sim.restart(normal)
        self._plans = {}
        self.run(2 * SETTLE_SECONDS)

    # The circuits.

    def set_control(self, device: str, control: str, position: str) -> None:
        """A control that the station works stays so until the next command."""
        self.sims[device].positions[control] = position
        if control in self.links[device] and control != "handle":
            self.held.setdefault(device, set()).add(control)
        self.touch(device)
        self.run(SETTLE_SECONDS)

    def touch(self, device: str) -> None:
        """Say that a device's simulation was changed from outside."""
        self._plans.pop(device, None)

    def adopt(self, device: str, sim: Simulation, trace: list[Moment]) -> None:
        """Take a circuit that was worked on its own. The others settle around it as it stands."""
        self.sims[device], self.held[device] = sim, set(self.links[device])
        self.touch(device)
        self.run(SETTLE_SECONDS, frozen=[device])
        self.traces[device] = trace

    def run(self, seconds: float, frozen: Collection[str] = ()) -> None:
        """From one movement to the next, in whichever circuit or train it comes first."""
        running = [device for device in self.sims if device not in frozen]
        seen: dict[str, set[Hashable]] = {}  # each circuit's states since its inputs last changed
        since, end = dict.fromkeys(running, self.clock), self.clock + seconds

        def replan(device: str) -> None:
            if (plan := self._plans.pop(device, None)) and device in since:
                self._trace(device, plan, self.clock - since[device])
                since[device] = self.clock

        for _ in range(_MOST_EVENTS):
            for device in self._propagate():
                replan(device)
                seen.pop(device, None)
            for device in running:
                if device not in self._plans:
                    self._plans[device] = self._plan(device, seen.setdefault(device, set()))
            self._start_trains()
            busy = {d: plan for d in running if (plan := self._plans[d]).seconds < math.inf}
            dues = [*(plan.seconds for plan in busy.values()), *(t.due for t in self.trains if t.due)]
            left, soonest = max(0.0, round(end - self.clock, _DIGITS)), min(dues, default=math.inf)
            if not left and soonest:
                break
            self.clock += (step := min(left, soonest))
            for device, plan in busy.items():
                self.sims[device].advance(step)
                if rest := round(plan.seconds - step, _DIGITS):
                    self._plans[device] = replace(plan, seconds=rest)
                else:
                    replan(device)
            self._move_trains(step)
        self.clock = end
        for device in self._plans.keys() & running:
            self._trace(device, self._plans[device], end - since[device])

    def _plan(self, device: str, seen: set[Hashable]) -> Moment:
        """A relay that buzzes will go on so, and is left as it is until something else changes."""
        sim = self.sims[device]
        plan = sim.plan()
        if sim.state in seen:
            return replace(plan, seconds=math.inf)
        seen.add(sim.state)
        return plan

    def _trace(self, device: str, plan: Moment, seconds: float) -> None:
        trace = self.traces.setdefault(device, [])
        if trace and trace[-1].positions == plan.positions and trace[-1].network == plan.network:
            seconds += trace.pop().seconds
        trace.append(replace(plan, seconds=seconds))

    def _propagate(self) -> list[str]:
        scene, changed = self.scene, []
        for device, bound in self.links.items():
            positions, held = self.sims[device].positions, self.held.get(device, ())
            for control, link in bound.items():
                if control not in held and (to := link(scene)) and to != positions[control]:
                    positions[control] = to
                    changed.append(device)
        return list(dict.fromkeys(changed))

    def _command(self) -> None:
        if not self.scene.commanded:
            raise BadInput("Пульт не принимает команды: УВК не работает.")
        self.held = {}

    def _press(self, device: str, button: str | None, seconds: float) -> None:
        if button:
            self.sims[device].positions[button] = "pressed"
            self.touch(device)
        self.run(seconds)
        if button:
            self.sims[device].positions[button] = "released"
            self.touch(device)

    def _start_trains(self) -> None:
        """A standing train moves off when a signal next to it lets it. Its driver is never mistaken."""
        for k, train in enumerate(self.trains):
            if train.due is None and (ahead := self._authority(train.sections[-1])):
                self.trains[k] = Train(
                    train.sections, ahead, leaving=ahead[-1] == self.layout.blocks[0], due=3
                )

    def _authority(self, section: str) -> tuple[str, ...]:
        layout, scene = self.layout, self.scene
        if section in layout.blocks[:-1]:
            following = layout.blocks.index(section) + 1
            return () if scene.aspect(layout.line[following]) in _STOP else (layout.blocks[following],)
        for name, route in layout.routes.items():
            if route.over[0] != section or not scene.up(name, "signal"):
                continue
            aspect = scene.aspect(route.signal)
            if aspect == "white" if route.shunting else aspect not in _STOP:
                beyond = layout.blocks[-2::-1] if route.destination in layout.blocks else []
                return (*route.over[1:], *beyond)
        return ()

    def _move_trains(self, seconds: float) -> None:
        trains = [replace(t, due=round(t.due - seconds, _DIGITS)) if t.due else t for t in self.trains]
        self.trains[:] = filter(None, (train.moved() if train.due == 0 else train for train in trains))
