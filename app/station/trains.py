"""A train: the sections under it, and the ones that a signal has let it into."""

from dataclasses import dataclass, replace

STEP_SECONDS = 15.0


@dataclass(frozen=True)
class Train:
    sections: tuple[str, ...]  # from tail to head
    ahead: tuple[str, ...] = ()
    leaving: bool = False  # for the neighbour's station
    due: float | None = STEP_SECONDS  # until it next moves; None while it stands at a signal

    def moved(self) -> "Train | None":
        """The head enters a section, and then the tail leaves one, as the route relays expect."""
        if len(self.sections) > 1:
            return replace(self, sections=self.sections[1:], due=STEP_SECONDS)
        if self.ahead:
            return Train((*self.sections, self.ahead[0]), self.ahead[1:], self.leaving)
        return None if self.leaving else replace(self, due=None)
