"""A simulated circuit as a person meets it: controls, indicators, a meter and their own eyes."""

import copy
from collections.abc import Collection, Mapping
from itertools import pairwise
from typing import Self

from app.circuits import meter
from app.circuits.element import Moment, holds
from app.circuits.meter import MeterMode
from app.circuits.simulation import Simulation
from app.reference.units import UNITS

FAILED = "failed"  # in place of a trial's name: whichever one failed
Signs = dict[str, str]  # tokens that answers in graphs match, with words for a trainee


class Bench:
    """Starts as the duty officer left it: worked until the fault showed."""

    def __init__(self, healthy: Simulation, fault: str | None = None) -> None:
        self.circuit = healthy.circuit
        self.normal = healthy
        self.sim = healthy.copy()
        self.held: dict[str, str] = {}  # controls that a temporary change keeps in place
        self.trace: list[Moment] = []  # of the last thing done
        if fault:
            self.sim.inject(self.circuit.faults[fault])
        self.complaint = self._exercise()

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.sim = self.sim.copy()
        return twin

    @property
    def words(self) -> str:
        """What the duty officer says."""
        return self.circuit.trials[self.complaint].complaint if self.complaint else "Всё работает."

    @property
    def occasions(self) -> Collection[str]:
        """What `repeat` takes."""
        return [FAILED, *self.circuit.trials]

    @property
    def watches(self) -> Collection[str]:
        return ["complaint", "scheme", *self.circuit.indicators]

    def spellings(self, name: str) -> list[str]:
        """All that a name in a probe may stand for. The first is what it stands for now."""
        if "{" not in name:
            return [name]
        trials = self.circuit.trials
        first = trials[self.complaint or next(iter(trials))]
        return list(dict.fromkeys(_spelled(name, trial.names) for trial in (first, *trials.values())))

    def set(self, control: str, position: str) -> None:
        self.sim.positions[control] = position
        self.trace = self.sim.run()

    def repeat(self, occasion: str) -> None:
        """Go through a trial, from the normal state."""
        name = (self.complaint or next(iter(self.circuit.trials))) if occasion == FAILED else occasion
        trial = self.circuit.trials[name]
        if trial.after:
            self.repeat(trial.after)
        else:
            self.sim.restart(self.normal)
            self.sim.positions.update(self.held)
            self.trace = self.sim.run()
        if trial.actions:
            self.trace = []
        for action in trial.actions:
            self.sim.positions.update(action.set | self.held)
            self.trace += self.sim.run(action.seconds)

    def resume(self) -> None:
        """Bring it back to where the fault shows, after whatever a trainee did."""
        self.repeat(FAILED)

    def arrange(self, out: Collection[str], held: Mapping[str, str] | None = None) -> None:
        """Leave exactly these elements out of the circuit, and exactly these controls held."""
        held = dict(self.held if held is None else held)
        if set(out) != self.sim.removed or held != self.held:
            self.sim.positions.update({name: self.normal.positions[name] for name in self.held} | held)
            self.sim.removed, self.held = set(out), held
            self.sim.run()

    def replace(self, part: str) -> None:
        if self.sim.fault and self.sim.fault.part == part:
            self.sim.mend()
        self._renew([part])

    def repair(self, faults: Collection[str]) -> None:
        """Carry out a cause's remedy. It helps only if the hidden fault is among those it stands for."""
        if self.sim.fault and self.sim.fault.id in faults:
            self.sim.mend()
        self._renew(self.circuit.parts)

    def works(self) -> bool:
        """Whether it passes a re-test. The bench itself is left as it is."""
        trial = self.copy()
        trial.arrange([], {})
        return trial._retest()

    def moments(self, during: str | None) -> list[Moment]:
        return self.trace if during and self.trace else [self.sim.now()]

    def read(self, mode: MeterMode, red: str, black: str, during: str | None = None) -> float:
        """The reading now, or the largest during the last thing done."""
        networks = dict.fromkeys(moment.network for moment in self.moments(during))
        return self.sim.meter_gain * max((meter.read(n, mode, red, black) for n in networks), key=abs)

    def gauge(self, name: str, during: str | None = None) -> float:
        """In the gauge's own unit."""
        gauge = self.circuit.gauges[name]
        kind = self.sim.kinds[gauge.element]
        value = max((kind.quantity(gauge.quantity, moment) for moment in self.moments(during)), key=abs)
        return value / float(UNITS[gauge.unit].factor)

    def watch(self, what: str, during: str | None = None) -> Signs:
        """Signs read off the panel, the indicators and the station's documents."""
        if what == "complaint":
            return {self.complaint or "none": self.words}
        if what == "scheme":
            return {self.circuit.id: self.circuit.title}
        signs = self.circuit.indicators[what].signs
        shown = (
            next((token for token, sign in signs.items() if holds(sign.when, moment.positions)), None)
            for moment in self.moments(during)
            if moment.seconds or not during
        )
        return {token: signs[token].text for token in shown if token}

    def look(self, part: str, during: str | None = None) -> Signs:
        """Signs on one part: a broken winding or a burnt relay contact shows none."""
        moments, fault = self.moments(during), self.sim.fault
        signs: Signs = {}
        for name, kind in self.sim.kinds.items():
            if kind.element.part == part:
                signs |= kind.signs(moments[-1])
                if kind.shows:
                    signs |= _movement([moment.positions[name] for moment in moments])
        if part in self.circuit.controls:
            position = self.sim.positions[part]
            signs[position] = self.circuit.controls[part].positions[position]
        if fault and fault.part == part and fault.mode.visible:
            signs[fault.name] = fault.mode.title
        return signs

    def _renew(self, parts: Collection[str]) -> None:
        for name, kind in self.sim.kinds.items():
            if kind.latches and kind.element.part in parts and not kind.mode.stuck:
                self.sim.positions[name] = self.normal.positions[name]
        self.sim.run()

    def _retest(self) -> bool:
        return self._exercise() is None

    def _exercise(self) -> str | None:
        """Work it as the station would, and stop at the first thing that is wrong."""
        for name, trial in self.circuit.trials.items():
            self.repeat(name)
            if not holds(trial.expect, self.sim.positions):
                return name
        self.repeat(next(iter(self.circuit.trials)))
        return None


def _spelled(name: str, names: Mapping[str, str]) -> str:
    for key, value in names.items():
        name = name.replace(f"{{{key}}}", value)
    return name


def _movement(positions: list[str]) -> Signs:
    changes = set(pairwise(positions))
    seen = {
        "picked": (("down", "up") in changes, "при последнем действии притягивался"),
        "dropped": (("up", "down") in changes, "при последнем действии отпадал"),
        "moved": ({"plus", "minus"} <= set(positions), "при последнем действии перебросился"),
    }
    return {token: words for token, (happened, words) in seen.items() if happened}
