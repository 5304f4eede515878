"""Which faults still fit all that the trainee has seen.

Each suspect is a copy of the faulty circuit with another fault, put through the same actions. Where the
station worked the circuit, the suspects get the same inputs at the same times.
"""

from collections.abc import Callable, Mapping
from itertools import groupby

from app.circuits.element import Moment
from app.graphs.book import Book, Ref
from app.graphs.schema import ABANDON, BACK, CANNOT, Act, Measure, Node
from app.station.bench import Bench
from app.station.probes import NoAnswer, take
from app.training.evidence import Seen, alike, glance, observe
from app.training.world import WORK, Action, World, work_alone


def outcome(bench: Bench, book: Book, node: Node) -> str:
    """The answer that a careful person would give to a check."""
    try:
        return take(bench, node, book.norms[node.norm] if isinstance(node, Measure) else None).option
    except NoAnswer:
        return CANNOT


def answered_check(action: Action, book: Book) -> Node | None:
    """The step that this action answered, if it is a check that the model can take."""
    if not action.get("step") or action["option"] in (CANNOT, BACK, ABANDON):
        return None
    node = book.node(Ref(*action["step"]))
    return node if node.probe and not isinstance(node, Act) else None


class Suspects:
    def __init__(self, world: World, distances: Mapping[str, float]) -> None:
        self.task, self.book, self.distances = world.task, world.book, distances
        self.benches = self.task.suspects()
        self._keep(lambda bench: glance(bench, distances))

    @property
    def real(self) -> Bench:
        return self.benches[self.task.fault.id]

    def follow(self, action: Action, world: World) -> list[str]:
        """Take an action that `world` has just performed. Gives the faults that it ruled out."""
        here = world.device_of(action) == self.task.device
        if "step" in action or "repair" in action:
            out = self._checked(action) + self._mended(action)
            for bench in self.benches.values():
                work_alone(bench, self.book, action)
            return out
        out = self._mended(action) if here else []
        for bench in self.benches.values():
            if "reset" in action:
                bench.resume()
            elif not (here and work_alone(bench, self.book, action)) and WORK.intersection(action):
                _replay(bench, world.bench().trace)
        return out + (self._keep(lambda bench: observe(bench, action, self.distances)) if here else [])

    def _checked(self, action: Action) -> list[str]:
        if not (node := answered_check(action, self.book)):
            return []
        return self._keep(lambda bench: {"answer": outcome(bench, self.book, node)})

    def _mended(self, action: Action) -> list[str]:
        """A repair shows whether the fault was among those that it mends."""
        faults = self.task.circuit.faults
        mends = action.get("repair") or [f.id for f in faults.values() if f.part == action.get("replace")]
        out = [fault for fault in self.benches if (fault in mends) != (self.task.fault.id in mends)]
        return self._drop(out)

    def _keep(self, seen: Callable[[Bench], Seen]) -> list[str]:
        real = seen(self.real)
        return self._drop([fault for fault, bench in self.benches.items() if not alike(seen(bench), real)])

    def _drop(self, faults: list[str]) -> list[str]:
        for fault in faults:
            del self.benches[fault]
        return faults


def _replay(bench: Bench, trace: list[Moment]) -> None:
    controls = bench.circuit.controls
    bench.trace = []
    for inputs, moments in groupby(trace, lambda moment: {name: moment.positions[name] for name in controls}):
        bench.sim.positions.update(inputs)
        bench.trace += bench.sim.run(sum(moment.seconds for moment in moments))
