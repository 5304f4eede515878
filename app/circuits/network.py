"""An electrical network in one state of its contacts, as the solver takes it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple


class Branch(NamedTuple):
    """An EMF, a resistance, an inductance, a capacitor, a diode and the winding of an ideal transformer,
    in series; all but `ohms` optional.

    Current counts from `a` to `b`. `a` is the positive end of the EMF and the diode's anode.
    """

    name: str
    a: str
    b: str
    ohms: float
    henries: float = 0.0
    farads: float = 0.0
    dc: float = 0.0
    ac: float = 0.0  # RMS
    hertz: float = 0.0
    diode: bool = False
    degrees: float = 0.0
    couples: tuple[str, ...] = ()  # the two nets of the transformer's other winding
    ratio: float = 1.0  # this winding's voltage over that one's


Network = tuple[Branch, ...]


def islands(network: Iterable[Branch]) -> list[Network]:
    """The parts of a network that neither a branch nor a transformer joins."""
    branches = list(network)
    pairs = [(b.a, b.b) for b in branches] + [(b.a, net) for b in branches for net in b.couples]
    roots = _roots(pairs)
    groups: dict[str, list[Branch]] = {}
    for branch in branches:
        groups.setdefault(roots[branch.a], []).append(branch)
    return [tuple(group) for group in groups.values()]


def without_dead_ends(network: Network) -> Network:
    """Less the passive branches that lead nowhere, and so have neither current nor voltage."""
    ends: defaultdict[str, set[int]] = defaultdict(set)
    for k, branch in enumerate(network):
        ends[branch.a].add(k)
        ends[branch.b].add(k)
        for net in branch.couples:
            ends[net].add(k)
    dead = set()
    loose = [here for here in ends.values() if len(here) == 1]
    while loose:
        for k in tuple(loose.pop()):
            branch = network[k]
            if not (branch.dc or branch.ac or branch.diode or branch.couples):
                dead.add(k)
                for here in (ends[branch.a], ends[branch.b]):
                    here.discard(k)
                    if len(here) == 1:
                        loose.append(here)
    return tuple(branch for k, branch in enumerate(network) if k not in dead)


def references(network: Network) -> dict[str, str]:
    """For each net, the one that its potential is counted from. Signalling circuits are not earthed,
    so every part that wires join has its own."""
    return _roots(
        [(b.a, b.b) for b in network] + [(b.couples[0], b.couples[1]) for b in network if b.couples]
    )


def _roots(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    groups: dict[str, list[str]] = {}
    for a, b in pairs:
        first, second = groups.get(a), groups.get(b)
        if first is None:
            first = groups[a] = [a]
        if second is None:
            first.append(b)
            groups[b] = first
        elif first is not second:
            if len(first) < len(second):
                first, second = second, first
            first += second
            groups.update(dict.fromkeys(second, first))
    return {net: group[0] for net, group in groups.items()}
