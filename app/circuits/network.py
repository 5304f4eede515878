"""An electrical network in one state of its contacts, as the solver takes it."""

from collections.abc import Iterable
from typing import NamedTuple


class Branch(NamedTuple):
    """An EMF, a resistance, an inductance, a capacitor and a diode in series; all but `ohms` optional.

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


Network = tuple[Branch, ...]


def islands(network: Iterable[Branch]) -> list[Network]:
    """The parts of a network that no branch joins. Signalling circuits are not earthed."""
    branches = list(network)
    parent: dict[str, str] = {}

    def root(net: str) -> str:
        while (above := parent.setdefault(net, net)) != net:
            parent[net] = parent[above]
            net = above
        return net

    for branch in branches:
        parent[root(branch.a)] = root(branch.b)
    groups: dict[str, list[Branch]] = {}
    for branch in branches:
        groups.setdefault(root(branch.a), []).append(branch)
    return [tuple(group) for group in groups.values()]
