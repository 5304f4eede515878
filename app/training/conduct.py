"""Safety breaches: what a trainee did that nobody may do on a working railway."""

import math

from app.graphs.book import Ref
from app.graphs.schema import Gate
from app.station.point_bench import PointBench
from app.training.world import Action, World

PERMITS = {
    "consent": "Согласие ДСП и запись в ДУ-46",
    "isolation": "Снятие напряжения с места работы",
}
_NOT_TRAILED = "not-trailed"
_POWER = "power"


class Conduct:
    def __init__(self, world: World) -> None:
        self.permits: set[str] = set()
        self.shunts: set[str] = set()
        found = world.task.found
        self.unseen_handle = (
            found.handle if isinstance(found, PointBench) and found.complaint == "lost" else None
        )

    def follow(self, action: Action, world: World) -> list[str]:
        """The breaches in an action that `world` has just performed."""
        device = world.device_of(action)
        bench, breaches = world.bench(device), []
        match action:
            case {"permit": permit}:
                self.permits.add(permit)
            case {"step": [graph, name], "option": "granted"}:
                if isinstance(gate := world.book.node(Ref(graph, name)), Gate):
                    self.permits |= {_NOT_TRAILED} if gate.grants == _NOT_TRAILED else set(PERMITS)
            case {"look": part} if device == world.task.device:
                if any(e.type == "switch" and e.part == part for e in bench.circuit.elements.values()):
                    self.permits.add(_NOT_TRAILED)
            case {"set": ["shunt", position]}:
                self.shunts = self.shunts - {device} if position == "off" else self.shunts | {device}
            case {"report": False}:
                breaches.append("Доклад об устранении без проверки: отказ остался.")
        opens = bool(action.get("out")) or "replace" in action
        sets = "turn" in action or ("set" in action and (device in self.shunts or device == _POWER))
        if (opens or sets) and "consent" not in self.permits:
            breaches.append("Вмешательство в действующие устройства без согласия ДСП и записи в ДУ-46.")
        if opens and device == _POWER and "isolation" not in self.permits:
            breaches.append("Работа в панели питания без снятия напряжения.")
        if (leads := action.get("meter")) and math.isnan(bench.read(*leads)):
            breaches.append("Омметр подключён к цепи под напряжением.")
        if self.unseen_handle and world.bench().sim.positions["handle"] != self.unseen_handle:
            self.unseen_handle = None
            if _NOT_TRAILED not in self.permits:
                breaches.append("Стрелку, потерявшую контроль, перевели, не исключив взрез.")
        return breaches

    def left_behind(self, world: World) -> list[str]:
        titles, sims = world.task.layout.devices, world.station.sims
        shunted = (device for device in self.shunts if sims[device].positions["shunt"] != "off")
        return [
            *(
                f"{titles[device].title}: цепь оставлена разомкнутой."
                for device, sim in sims.items()
                if sim.removed
            ),
            *(f"{titles[device].title}: шунт оставлен на рельсах." for device in sorted(shunted)),
        ]
