"""A hint: the first check of the graph that would still tell the suspects apart. It never names the fault."""

from collections.abc import Mapping

from app.graphs.schema import Act, Ask, Cause, Measure
from app.graphs.walker import Step, Walk
from app.station.bench import Bench
from app.station.probes import make_changes, probe_of, take
from app.training.evidence import MODES
from app.training.suspects import Suspects, outcome
from app.training.world import World

_MOST_STEPS = 200


def hint(now: World, graph: str, distances: Mapping[str, float]) -> str:
    if now.works():
        return "Повторите то, что не получалось, верните на место всё изъятое и доложите ДСП."
    task, book, world = now.task, now.book, World(now.task, now.book)
    suspects = Suspects(world, distances)
    for action in now.actions:
        world.perform(action)
        suspects.follow(action, world)
    if not now.bench().sim.fault:
        return "Причина устранена, но отказ мог сжечь предохранитель. Осмотрите предохранители."
    benches = {fault: task.as_found(task.device, fault).copy() for fault in suspects.benches}
    walk, real = Walk(book, graph), benches[task.fault.id]
    for _ in range(_MOST_STEPS):
        step = walk.step
        if walk.ending or isinstance(step.node, Cause):
            break
        if isinstance(step.node, Act):
            if part := probe_of(step.node).replace:
                spelt = real.spellings(part)[0]
                if not any(action.get("replace") == spelt for action in now.actions):
                    return f"Алгоритм советует: {step.node.text}"
            for bench in benches.values():
                take(bench, step.node, None)
            walk.choose("done")
        elif len({outcome(bench, book, step.node) for bench in benches.values()}) > 1:
            changes = (book.graphs[ref.graph].changes[ref.name].title for ref in walk.changes)
            return " ".join(
                [f"Алгоритм советует: {step.node.text}", how(step, real), *(f"{c}." for c in changes)]
            )
        else:
            walk.choose(outcome(real, book, step.node))
        for bench in benches.values():
            make_changes(bench, book, walk.changes)
    return "Сделанных проверок достаточно. Сопоставьте их и замените или исправьте деталь."


def how(step: Step, bench: Bench) -> str:
    """Where a check is found on the bench."""
    probe, circuit, words = probe_of(step.node), bench.circuit, []
    if not isinstance(step.node, Ask | Measure) and not probe.look:
        return ""
    if trial := circuit.trials.get(probe.after or probe.during or ""):
        words.append(f"Испытание: «{trial.title}».")
    if probe.set and (control := circuit.controls.get(probe.set[0])):
        words.append(f"{control.title}: {control.positions[probe.set[1]]}.")
    if leads := probe.leads(bench):
        mode, *nets = leads
        points = " и ".join(f"«{circuit.test_points[net]}»" for net in nets)
        when = {None: "", "run": ", под током"}.get(probe.during, ", наибольшее за действие")
        words.append(f"Точки: {points}. Режим «{MODES[mode]}»{when}.")
    elif probe.gauge:
        words.append(f"Прибор: «{circuit.gauges[probe.gauge_on(bench)].title}».")
    elif probe.look:
        words.append(f"Осмотр: «{circuit.parts[bench.spellings(probe.look)[0]]}».")
    elif indicator := circuit.indicators.get(bench.spellings(probe.watch or "")[0]):
        words.append(f"Индикация: «{indicator.title}».")
    return " ".join(words)
