"""Input power panels: feeders, their protection, voltage relays, contactors and the diesel set."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import combinations
from typing import ClassVar

from app.circuits.element import Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.relays import Logic
from app.circuits.kinds.wiring import Fuse, Insulation
from app.circuits.network import Branch
from app.circuits.solver import voltages

_PHASES = "abc"
_SUPPLY = {"low": 0.62, "high": 1.18}  # of the nominal voltage
_BREAKER_OVERLOAD, _BREAKER_SECONDS = 1.6, 0.5  # slower than the panel's fuses, as selectivity requires
_OPEN_WINDING = {"open": Mode("обрыв обмотки", open=True)}

_voltmeter = lru_cache(maxsize=256)(voltages)


class Feeder(Kind):
    """The substation's end of a line. Its phases follow its position: that of its control, or its failure."""

    modes = {
        "off": Mode("нет напряжения"),
        "two-phase": Mode("пропала фаза"),
        "low": Mode("напряжение занижено"),
        "high": Mode("напряжение завышено"),
        "reversed": Mode("нарушено чередование фаз"),
    }
    needs = ("control",)
    resting = "on"

    def move(self, now: Moment) -> Move:
        wanted = now.positions[self.element.uses["control"]]
        return Move(wanted if wanted == "off" else self.failure or wanted, 0)


class FeederPhase(Kind):
    needs = ("nets", "volts", "by", "closed")
    varies = True
    tolerance = 0.03
    symbol = "source"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return self._by_state[positions[self.element.by or ""]]

    @cached_property
    def _by_state(self) -> dict[str, list[Branch]]:
        (usual,) = super().branches({})
        changed = {state: usual._replace(ac=usual.ac * share) for state, share in _SUPPLY.items()}
        changed["reversed"] = usual._replace(degrees=-usual.degrees)
        return {state: [changed.get(state, usual)] for state in self.element.closed}


class PhaseMeter(Kind):
    """Reads the lowest of three phases. A gauge's `quantity` P names the nets P-a, P-b and P-c.

    With `line` it measures between the phases, and otherwise from each to the net `n`.
    """

    needs = ()

    def quantity(self, name: str, now: Moment) -> float:
        nets = [f"{name}-{phase}" for phase in _PHASES]
        pairs = combinations(nets, 2) if self.element.values.get("line") else [(net, "n") for net in nets]
        between = _voltmeter(now.network)
        return min(between(a, b).ac for a, b in pairs)


class Breaker(Kind):
    """The mechanism of a three-pole breaker, whose poles are contacts."""

    modes = {"tripped": Mode("отключился без замыкания")}
    needs = ("amps", *_PHASES)
    resting = "on"
    latches = True
    shows = {"on": "включён", "tripped": "отключён"}

    def move(self, now: Moment) -> Move | None:
        if self.failure:
            return Move("tripped", 0)
        amps = max(now.flow(pole).amps.rms for pole in self.element.uses.values())
        return Move("tripped", _BREAKER_SECONDS) if amps > _BREAKER_OVERLOAD * self.element.amps else None


class PanelFuse(Fuse):
    """Takes the position `blown` whatever blew it, so that an indicator can show a whole set."""

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return self._whole if positions[self.name] == "whole" else ()

    @cached_property
    def _whole(self) -> tuple[Branch, ...]:
        return tuple(super().branches({self.name: "whole"}))

    def move(self, now: Moment) -> Move | None:
        return Move("blown", 0) if self.failure else super().move(now)


class PowerShort(Insulation):
    modes = {"short": Mode("замыкание на корпус", ohms=0.6)}


class PanelRelay(Kind):
    """A relay with its winding, which answers to the voltage across it: `pick` and `drop`."""

    modes = _OPEN_WINDING
    needs: ClassVar[tuple[str, ...]] = ("nets", "pick", "drop")
    resting = "down"
    shows = {"up": "якорь притянут", "down": "якорь отпущен"}
    symbol = "coil"

    def move(self, now: Moment) -> Move | None:
        element = self.element
        volts = 0 if self.failure else now.flow(self.name).volts.rms
        if volts >= element.values["pick"]:
            return Move("up", element.pick_seconds)
        return Move("down", element.drop_seconds) if volts < element.values["drop"] else None


class VoltageRelay(PanelRelay):
    modes = _OPEN_WINDING | {"short": Mode("пробой", ohms=20)}


class Contactor(PanelRelay):
    """Passes through `midway`, where its interlock contacts have opened and the main ones have not closed.

    That stroke, `travel` seconds long, is what keeps two interlocked contactors from closing together.
    """

    modes = _OPEN_WINDING | {
        "chatter": Mode("магнитопровод смыкается неплотно"),
        "welded": Mode("не отпадает, силовые контакты приварились"),
    }
    needs = (*PanelRelay.needs, "travel")
    shows = {"up": "включён", "midway": "дребезжит, якорь не дотянут", "down": "выключен"}

    def move(self, now: Moment) -> Move | None:
        element, position = self.element, now.positions[self.name]
        volts = now.flow(self.name).volts.rms
        if position == "up" and self.failure == "welded":
            return None
        if volts < element.values["drop"]:
            return Move("down", element.drop_seconds)
        if position == "down":
            return Move("midway", element.pick_seconds) if volts >= element.values["pick"] else None
        return Move("midway", 0) if self.failure == "chatter" else Move("up", element.values["travel"])


class FeederUnit(Kind):
    """БВФ. Judges the voltage and the order of the phases on its inputs `a`, `b` and `c`."""

    modes = {"failed": Mode("отказ, найденный самодиагностикой"), "dead": Mode("отказ без индикации")}
    needs = ("pick", "drop", "high", *_PHASES)
    resting = "absent"

    def move(self, now: Moment) -> Move:
        if self.failure:
            return Move("failed" if self.failure == "failed" else "absent", 0)
        limits = self.element.values
        a, b, c = (now.flow(self.element.uses[phase]).at(50)[0] for phase in _PHASES)
        sizes = abs(a), abs(b), abs(c)
        if min(sizes) < limits["pick" if now.positions[self.name] == "absent" else "drop"]:
            return Move("absent", self.element.drop_seconds)
        state = "reversed" if (b / a).imag > 0 else "high" if max(sizes) > limits["high"] else "normal"
        return Move(state, self.element.pick_seconds)


class PanelLogic(Logic):
    """A timer or an automatic starter that can fail to act."""

    modes = {"stuck": Mode("не срабатывает", stuck=True)}


class PanelLoad(Kind):
    """`on` while each branch that it `uses` has at least `least` volts."""

    needs = ("least", "a")
    resting = "off"

    def move(self, now: Moment) -> Move:
        lowest = min(now.flow(branch).volts.rms for branch in self.element.uses.values())
        return Move("on" if lowest >= self.element.values["least"] else "off", 0)


TYPES = {
    "feeder": Feeder,
    "feeder-phase": FeederPhase,
    "phase-meter": PhaseMeter,
    "feeder-breaker": Breaker,
    "panel-fuse": PanelFuse,
    "power-short": PowerShort,
    "panel-relay": PanelRelay,
    "voltage-relay": VoltageRelay,
    "contactor": Contactor,
    "feeder-unit": FeederUnit,
    "panel-logic": PanelLogic,
    "panel-load": PanelLoad,
}
