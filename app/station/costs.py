"""What a search costs: the minutes of its steps and of the walks between them."""

from collections.abc import Mapping
from dataclasses import dataclass

from app.graphs.schema import Node

Distances = Mapping[str, float]  # by place, minutes from the duty officer's panel


@dataclass
class Clock:
    distances: Distances
    minutes: float = 0.0
    position: float = 0.0

    def spend(self, node: Node) -> None:
        there = self.distances.get(node.place or "", self.position)
        self.minutes += abs(there - self.position) + node.minutes
        self.position = there
