"""A yardstick for a graph's cost: the cheapest order of checks that we can compute from the table.

Among a few suspects every order is tried, so the result is exact. Among more, the candidates are the
checks that tell most per minute, and each is priced by finishing the tree greedily.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from app.graphs.book import Ref
from app.station.costs import Clock, Distances
from app.station.table import Check

EXACT_UP_TO = 7
_CANDIDATES = 4


@dataclass
class Tree:
    faults: list[str]
    minutes: float  # spent before this point
    solved: bool = False
    check: Check | None = None
    branches: dict[str, "Tree"] = field(default_factory=dict)

    def leaves(self) -> Iterator["Tree"]:
        if not self.branches:
            yield self
        for branch in self.branches.values():
            yield from branch.leaves()

    def lines(self, indent: str = "") -> Iterator[str]:
        for outcome, branch in self.branches.items():
            check, mark = branch.check, "" if branch.solved else "?? "
            words = f"{check.title} ({check.place})" if check else mark + ", ".join(branch.faults)
            yield f"{indent}{outcome} → {words}"
            yield from branch.lines(indent + "  ")


class _Split(NamedTuple):
    check: Check
    parts: tuple[int, ...]


class _Where(NamedTuple):
    position: float
    made: frozenset[Ref]


def best_tree(
    checks: list[Check],
    faults: Collection[str],
    causes: Collection[frozenset[str]],
    distances: Distances,
    weights: Mapping[str, int] | None = None,
) -> Tree:
    """A search ends when one cause covers all suspects. A fault of weight n counts as n alike."""
    search = _Search(faults, causes, distances, weights or {})
    splits = []
    for check in checks:
        parts: dict[object, int] = {}
        for fault, bits in search.bits.items():
            parts[check.outcomes[fault]] = parts.get(check.outcomes[fault], 0) | bits
        splits.append(_Split(check, tuple(parts.values())))
    return search.tree(search.mask(faults), _Where(0, frozenset()), splits, 0)


class _Search:
    """A set of faults is the bits of an integer, each fault having as many as its weight."""

    def __init__(
        self,
        faults: Collection[str],
        causes: Collection[frozenset[str]],
        distances: Distances,
        weights: Mapping[str, int],
    ) -> None:
        self.distances = distances
        self.bits, used = {}, 0
        for fault in faults:
            self.bits[fault] = (2 ** weights.get(fault, 1) - 1) << used
            used += weights.get(fault, 1)
        self.causes = [mask for mask in map(self.mask, causes) if mask]
        self.labels, labelled = [], 0
        for mask in (*self.causes, *self.bits.values()):
            if (mask & ~labelled).bit_count() > 1:
                self.labels.append(mask & ~labelled)
            labelled |= mask
        self.known: dict[tuple[int, _Where, bool], float] = {}
        self.entropies: dict[int, float] = {}

    def mask(self, faults: Collection[str]) -> int:
        return sum(self.bits.get(fault, 0) for fault in faults)

    def solved(self, group: int) -> bool:
        return any(not group & ~cause for cause in self.causes)

    def tree(self, group: int, where: _Where, splits: list[_Split], minutes: float) -> Tree:
        tree = Tree([f for f, bits in self.bits.items() if bits & group], minutes, self.solved(group))
        if tree.solved or not (splits := self.narrowed(group, splits)):
            return tree
        exact = len(tree.faults) <= EXACT_UP_TO
        candidates = splits
        if not exact:
            ranked = sorted(splits, key=lambda split: -self.merit(group, where, split))
            candidates = [
                *ranked[:_CANDIDATES],
                *{split.check.place: split for split in ranked[::-1]}.values(),
            ]
        best = min(candidates, key=lambda split: self.price(group, where, split, splits, exact))
        spent, there = self.go(where, best.check)
        tree.check = best.check
        for part in best.parts:
            branch = self.tree(part, there, splits, minutes + spent)
            tree.branches[str(best.check.outcomes[branch.faults[0]])] = branch
        return tree

    def narrowed(self, group: int, splits: list[_Split]) -> list[_Split]:
        """Those that divide the group, keeping the quickest of any that do so alike at one place."""
        kept: dict[object, _Split] = {}
        for check, whole in splits:
            if len(parts := tuple(part & group for part in whole if part & group)) > 1:
                key = (frozenset(parts), check.place, *check.setup)
                if key not in kept or check.minutes < kept[key].check.minutes:
                    kept[key] = _Split(check, parts)
        return list(kept.values())

    def go(self, where: _Where, check: Check) -> tuple[float, _Where]:
        clock = Clock(self.distances, position=where.position)
        for change, act in check.setup.items():
            if change not in where.made:
                clock.spend(act.place, act.minutes)
        clock.spend(check.place, check.minutes)
        return clock.minutes, _Where(clock.position, where.made.union(check.setup))

    def entropy(self, group: int) -> float:
        """Of the cause, times the size of the group."""
        if group not in self.entropies:
            counts = [count for label in self.labels if (count := (label & group).bit_count()) > 1]
            size = group.bit_count()
            self.entropies[group] = size * math.log(size) - sum(n * math.log(n) for n in counts)
        return self.entropies[group]

    def merit(self, group: int, where: _Where, split: _Split) -> float:
        gain = self.entropy(group) - sum(map(self.entropy, split.parts))
        return gain / (self.go(where, split.check)[0] + 0.01)

    def price(self, group: int, where: _Where, split: _Split, splits: list[_Split], exact: bool) -> float:
        """Minutes summed over the group, if the search begins with this check."""
        spent, there = self.go(where, split.check)
        return spent * group.bit_count() + sum(self.rest(part, there, splits, exact) for part in split.parts)

    def rest(self, group: int, where: _Where, splits: list[_Split], exact: bool) -> float:
        key = (group, where, exact)
        if key not in self.known:
            splits = [] if self.solved(group) else self.narrowed(group, splits)
            tried = (
                splits if exact or not splits else [max(splits, key=lambda s: self.merit(group, where, s))]
            )
            self.known[key] = min((self.price(group, where, s, splits, exact) for s in tried), default=0)
        return self.known[key]
