"""What a search costs: the minutes of its steps and of the walks between them."""

from collections.abc import Mapping
from dataclasses import dataclass

Distances = Mapping[str, float]  # by place, minutes from the duty officer's panel


@dataclass
class Clock:
    distances: Distances
    minutes: float = 0.0
    position: float = 0.0

    def spend(self, place: str | None, minutes: float) -> None:
        there = self.distances.get(place or "", self.position)
        self.minutes += abs(there - self.position) + minutes
        self.position = there
