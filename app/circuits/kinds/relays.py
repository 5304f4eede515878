"""Relays. An armature, its windings and its contacts are separate elements of one part."""

from typing import ClassVar

from app.circuits.element import NO_CONTACT, OPEN, Kind, Mode, Moment, Move, holds

STUCK = {"stuck": Mode("заедание якоря", stuck=True)}


class Coil(Kind):
    modes = OPEN
    tolerance = 0.05
    symbol = "coil"


class Contact(Kind):
    modes = NO_CONTACT
    needs = ("nets", "by", "closed")
    symbol = "contact"


class NeutralRelay(Kind):
    modes = STUCK
    needs: ClassVar[tuple[str, ...]] = ("windings",)
    resting = "down"
    shows = {"up": "якорь притянут", "down": "якорь отпущен"}

    def force(self, now: Moment) -> float:
        """The pull on the armature, where 1 picks it up."""
        return sum(abs(now.flow(name).amps.dc / level) for name, level in self.element.windings.items())

    def move(self, now: Moment) -> Move | None:
        if (force := self.force(now)) >= 1:
            return Move("up", self.element.pick_seconds)
        return Move("down", self.element.drop_seconds) if force < self.element.release else None


class AcRelay(NeutralRelay):
    def force(self, now: Moment) -> float:
        return sum(now.flow(name).amps.rms / level for name, level in self.element.windings.items())


class PolarRelay(Kind):
    """Goes to plus on a current of the sign that its `windings` give."""

    modes = STUCK
    needs = ("windings",)
    resting = "plus"
    shows = {"plus": "поляризованный якорь в положении «+»", "minus": "поляризованный якорь в положении «−»"}

    def move(self, now: Moment) -> Move | None:
        force = sum(now.flow(name).amps.dc / level for name, level in self.element.windings.items())
        return Move("plus" if force > 0 else "minus", self.element.pick_seconds) if abs(force) >= 1 else None


class Logic(Kind):
    """Takes the first position of its `rules` that has a case which holds, and otherwise rests."""

    needs = ("rules",)
    resting = "off"

    def move(self, now: Moment) -> Move:
        element = self.element
        for position, cases in element.rules.items():
            if any(holds(case, now.positions) for case in cases):
                return Move(position, element.pick_seconds)
        return Move(element.rests or self.resting or "", element.drop_seconds)


TYPES = {
    "coil": Coil,
    "contact": Contact,
    "neutral-relay": NeutralRelay,
    "ac-relay": AcRelay,
    "polar-relay": PolarRelay,
    "logic": Logic,
}
