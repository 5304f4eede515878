"""A yardstick for a graph's cost: the same checks, in the order that a greedy search picks.

Every probed check is taken on every fault. At each point the search takes the check that tells most
about the cause per minute, counting travel and the gates and temporary changes that it needs.
It is a heuristic, so a better order may exist.
"""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from app.graphs.book import Book, Ref
from app.graphs.schema import Act, Ask, Cause, Gate, Measure, Node
from app.station.bench import Bench
from app.station.costs import Clock, Distances
from app.station.probes import NoAnswer, take, taken_out


@dataclass(frozen=True)
class _Check:
    steps: dict[Ref, Node]  # what it needs first, then the check itself
    outcomes: dict[str, str]  # by fault


def best_minutes(book: Book, benches: Mapping[str, Bench], distances: Distances) -> dict[str, float]:
    """Minutes to the cause, for each fault that the checks can tell from all with other causes."""
    nodes = {
        Ref(graph.id, name): node for graph in book.graphs.values() for name, node in graph.steps.items()
    }
    causes = [frozenset(node.faults) for node in nodes.values() if isinstance(node, Cause)]
    label = {fault: next((c for c in causes if fault in c), frozenset([fault])) for fault in benches}
    # No repair starts without the gates, so every tree pays for them first, and learns what they show.
    gates = [_check(book, nodes, ref, benches) for ref, node in nodes.items() if isinstance(node, Gate)]
    checks = [
        _check(book, nodes, ref, benches)
        for ref, node in nodes.items()
        if isinstance(node, Ask | Measure) and node.probe
    ]
    minutes: dict[str, float] = {}

    def entropy(faults: list[str]) -> float:
        return sum(n * math.log(len(faults) / n) for n in Counter(label[fault] for fault in faults).values())

    def search(faults: list[str], clock: Clock, done: frozenset[Ref], due: list[_Check]) -> None:
        if any(cause.issuperset(faults) for cause in causes):
            minutes.update(dict.fromkeys(faults, clock.minutes))
            return
        choices = []
        for check in due[:1] or checks:
            groups: dict[str, list[str]] = {}
            for fault in faults:
                groups.setdefault(check.outcomes[fault], []).append(fault)
            after = replace(clock)
            for ref, node in check.steps.items():
                if ref not in done:
                    after.spend(node)
            gain = entropy(faults) - sum(map(entropy, groups.values()))
            if due or gain > 1e-9:
                choices.append((gain / (after.minutes - clock.minutes + 0.01), groups, after, check))
        if choices:
            _, groups, after, check = max(choices, key=lambda choice: choice[0])
            for group in groups.values():
                search(group, after, done.union(check.steps), due[1:])

    search(list(benches), Clock(distances), frozenset(), gates)
    return minutes


def _check(book: Book, nodes: Mapping[Ref, Node], ref: Ref, benches: Mapping[str, Bench]) -> _Check:
    node = nodes[ref]
    norm = book.norms[node.norm] if isinstance(node, Measure) else None
    changes = [Ref(ref.graph, need) for need in node.needs if need in book.graphs[ref.graph].changes]
    steps: dict[Ref, Node] = {
        Ref(where.graph, other.makes): other
        for where, other in nodes.items()
        if isinstance(other, Act) and other.makes and Ref(where.graph, other.makes) in changes
    }
    outcomes = {}
    for fault, original in benches.items():
        bench = original.copy()
        bench.take_out(taken_out(book, changes))
        try:
            outcomes[fault] = take(bench, node, norm).option
        except NoAnswer:
            outcomes[fault] = ""
    return _Check(steps | {ref: node}, outcomes)
