"""A simulated point: a handle, lamps, an ammeter, and blades that can be looked at."""

from collections.abc import Collection

from app.circuits import point
from app.circuits.drive import PointSimulation
from app.circuits.element import Moment
from app.circuits.network import Network
from app.circuits.schema import Side
from app.circuits.simulation import Simulation
from app.reference.units import format_number
from app.station.bench import Bench, Signs

SIDES: dict[Side, str] = {"plus": "«+»", "minus": "«−»"}

_IDLE_AMPS = 0.3
_KICK_SECONDS = 0.6
_HEAVY, _SLOW, _UNSTEADY = 1.1, 1.6, 1.1  # times what the healthy point shows

_COMPLAINTS = {
    "lost": "Стрелка стояла в плюсе и сама потеряла контроль.",
    "no-throw": "Перевожу стрелку в {side}, а контроля нет.",
    "heavy": "Стрелка переводится, но не так, как обычно: посмотрите на амперметр.",
    "gauge": "При проверке стрелка заперлась с шаблоном 4 мм.",
}
_PANEL = {
    "free": "секция свободна и не замкнута",
    "held": "секция занята или замкнута",
    "single": "стрелка одиночная",
    "kept": "контроль прежнего положения не пропадал",
    "lost": "контроль прежнего положения пропадал",
    "still": "тока не было или был только бросок",
    "runs-on": "ток держится, перевод не кончается",
    "heavy": "ток выше обычного",
    "unsteady": "ток скачет",
    "slow": "перевод медленный",
    "normal": "ток и время перевода обычные",
}


def opposite(side: Side) -> Side:
    return "minus" if side == "plus" else "plus"


def open_bench(healthy: Simulation, fault: str | None = None) -> Bench:
    return PointBench(healthy, fault) if isinstance(healthy, PointSimulation) else Bench(healthy, fault)


class PointBench(Bench):
    """As found, the handle is on `side`, the position that failed."""

    sim: PointSimulation

    def __init__(self, healthy: PointSimulation, fault: str | None = None) -> None:
        self.spec = healthy.spec
        self.side: Side = "plus"
        usual = healthy.copy()
        usual.positions[self.spec.handle] = "minus"
        self.trace = usual.run()
        self._usual_seconds = sum(moment.seconds for moment in self.running())
        self._usual_amps = self._extremes()
        super().__init__(healthy, fault)

    @property
    def words(self) -> str:
        side = "плюс" if self.side == "plus" else "минус"
        return _COMPLAINTS[self.complaint].format(side=side) if self.complaint else "Стрелка работает."

    @property
    def occasions(self) -> Collection[str]:
        return ("throw", "run")

    @property
    def watches(self) -> Collection[str]:
        return [*super().watches, "section", "layout", "ammeter", "lamps"]

    @property
    def handle(self) -> Side:
        return "plus" if self.sim.positions[self.spec.handle] == "plus" else "minus"

    def spellings(self, name: str) -> list[str]:
        """A graph serves both directions, so its probes name things by the side that failed."""
        return [
            name.replace("{side}", side).replace("{repeater}", "pk" if side == "plus" else "mk")
            for side in (self.side, opposite(self.side))
        ]

    def turn(self, side: Side) -> None:
        if side != self.handle or not self.trace:
            self.set(self.spec.handle, side)

    def repeat(self, occasion: str = "throw") -> None:
        """Return the handle, and give the command that failed once more."""
        self.turn(opposite(self.side))
        self.turn(self.side)

    def resume(self) -> None:
        self.turn(self.side)

    def lamps(self, moment: Moment | None = None) -> set[str]:
        positions = moment.positions if moment else self.sim.positions
        return {name for name, lamp in self.spec.lamps.items() if positions[lamp] == "lit"}

    def amps(self, moment: Moment) -> float:
        return moment.flow(self.spec.ammeter).amps.rms

    def running(self) -> list[Moment]:
        return [moment for moment in self.trace if self.amps(moment) > _IDLE_AMPS]

    def ammeter(self) -> str:
        """How the needle behaved on the last throw."""
        running = self.running()
        seconds = sum(moment.seconds for moment in running)
        if seconds < _KICK_SECONDS:
            return "still"
        if running[-1] is self.trace[-1]:
            return "runs-on"
        (least, most), (usual_least, usual_most) = self._extremes(), self._usual_amps
        if least > _HEAVY * usual_least:
            return "heavy"
        if most * usual_least > _UNSTEADY * usual_most * least:
            return "unsteady"
        return "slow" if seconds > _SLOW * self._usual_seconds else "normal"

    def moments(self, during: str | None) -> list[Moment]:
        """`run` is the steady stretch while the motor drew current. A kick is too short to be one."""
        if during != "run":
            return super().moments(during)
        if self.ammeter() == "still":
            return [self.sim.now()]
        seconds: dict[Network, float] = {}
        for moment in (running := self.running()):
            seconds[moment.network] = seconds.get(moment.network, 0) + moment.seconds
        return [max(running, key=lambda moment: seconds[moment.network])]

    def watch(self, what: str, during: str | None = None) -> Signs:
        match what:
            case "section":
                token = "free" if self.sim.positions["sp"] == self.sim.positions["z"] == "up" else "held"
            case "layout":
                token = "single"  # a circuit file holds one machine
            case "ammeter":
                token = self.ammeter()
            case "lamps":
                token = "kept" if all(opposite(self.side) in self.lamps(m) for m in self.trace) else "lost"
            case _:
                return super().watch(what, during)
        return {token: _PANEL[token]}

    def look(self, part: str, during: str | None = None) -> Signs:
        types = {element.type for element in self.circuit.elements.values() if element.part == part}
        signs = self._blades() if "switch" in types else self._knives(during) if "autoswitch" in types else {}
        return signs | super().look(part, during)

    def _extremes(self) -> tuple[float, float]:
        """The least and the most that the ammeter showed while the motor turned."""
        levels = [self.amps(m) for m in self.running() if m.positions[self.spec.armature] == "turning"]
        return min(levels, default=0), max(levels, default=0)

    def _blades(self) -> Signs:
        gap, mode = point.gap_mm(self.sim.travel, self.handle), self.sim.mode
        if gap == point.STROKE_MM:
            signs = {"unmoved": f"остряки не пошли в сторону {SIDES[self.handle]}"}
        elif gap == 0:
            signs = {"home": "остряк прилегает к рамному рельсу"}
        else:
            words = f"между остряком и рамным рельсом {format_number(round(gap))} мм"
            signs = {"gap-narrow" if gap < 4 else "gap-wide": words}
        if mode.loose:
            signs["locks-on-4"] = "с шаблоном 4 мм стрелка запирается"
        if mode.blocks in ("wide", "narrow", "home"):
            signs["fails-on-2"] = "с шаблоном 2 мм стрелка не запирается"
        return signs

    def _knives(self, during: str | None) -> Signs:
        mode = self.sim.mode
        depth = self.sim.kinds[self.spec.autoswitch].quantity("depth", self.sim.now())
        signs = {"depth": f"ножи врублены на {round(depth * 1000)} мм"}
        if during and mode.shallow and mode.grip > 1 and self.sim.travel == 1:
            signs["rebound"] = "в конце перевода ножи врубились и отскочили"
        return signs

    def _retest(self) -> bool:
        # One throw each way brings the relays back in step with the blades.
        for side in ("plus", "minus", "plus"):
            self.turn(side)
        return super()._retest()

    def _exercise(self) -> str | None:
        self.side = "plus"
        if "plus" not in self.lamps():
            return "lost"
        for self.side in ("minus", "plus"):
            self.turn(self.side)
            if self.side not in self.lamps():
                return "no-throw"
            if self.ammeter() != "normal":
                return "heavy"
        return "gauge" if self.sim.mode.loose else None
