"""Parts of a route-relay interlocking: relays in sealed blocks, delay units and the control battery."""

from collections.abc import Iterable

from app.circuits.element import Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.relays import AcRelay, Coil
from app.circuits.kinds.wiring import Fuse, Insulation, Link, Source
from app.circuits.network import Branch

_NO_DELAY_SECONDS = 0.2
_CHARGE = {"charged": 1.0, "low": 0.65, "flat": 0.15}  # shares of the full EMF
_LEAST_CHARGING_AMPS = 0.01
_FOUND_SECONDS, _FLAT_SECONDS = 2, 4 * 3600


class BlockRelay(AcRelay):
    """One of several relays under one cover, so what is seen of it carries its name.

    It fails by its windings and contacts, which are elements of their own.
    """

    modes = {}
    needs = ("windings", "label")

    def signs(self, now: Moment) -> dict[str, str]:
        position = now.positions[self.name]
        return {f"{self.name}-{position}": f"{self.element.label}: {self.shows[position]}"}


class DelayUnit(Kind):
    """A БВМШ with its output relay, which picks up once it has drawn `amps` for `pick_seconds`."""

    modes = {"dead": Mode("не срабатывает", stuck=True), "early": Mode("срабатывает без выдержки")}
    needs = ("nets", "amps")
    resting = "down"
    shows = {"up": "исполнительное реле под током", "down": "исполнительное реле без тока"}

    def move(self, now: Moment) -> Move:
        if now.flow(self.name).amps.dc < self.element.amps:
            return Move("down", self.element.drop_seconds)
        return Move("up", _NO_DELAY_SECONDS if self.failure == "early" else self.element.pick_seconds)


class ControlBattery(Kind):
    """Runs low at once if its charger gives nothing with the mains on: that failure is met hours late."""

    modes = {"cells": Mode("отстающие аккумуляторы", scale=_CHARGE["low"])}
    needs = ("nets", "volts", "charger", "mains")
    tolerance = 0.02
    resting = "charged"
    varies = True
    symbol = "source"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        share = _CHARGE[positions[self.name]]
        return [branch._replace(dc=branch.dc * share) for branch in super().branches(positions)]

    def move(self, now: Moment) -> Move | None:
        uses = self.element.uses
        if now.flow(uses["charger"]).amps.rms > _LEAST_CHARGING_AMPS:
            return Move("charged", _FOUND_SECONDS)
        if now.positions[uses["mains"]] == "off":
            return None
        if now.positions[self.name] == "charged":
            return Move("low", _FOUND_SECONDS)
        return Move("flat", _FLAT_SECONDS)


class Charger(Source):
    modes = {"dead": Mode("не даёт тока", open=True)}


class Bridge(Insulation):
    """Lies across a contact, and conducts only as a fault."""

    modes = {"short": Mode("цепь замкнута в обход контакта", ohms=0.5)}


# Train and shunting routes share section blocks and group sets. Each has its faults in one circuit only.
class SharedCoil(Coil):
    modes = {}


class SharedFuse(Fuse):
    modes = {}


class SharedLink(Link):
    modes = {}


class SharedDelayUnit(DelayUnit):
    modes = {}


TYPES = {
    "block-relay": BlockRelay,
    "delay-unit": DelayUnit,
    "control-battery": ControlBattery,
    "battery-charger": Charger,
    "contact-bridge": Bridge,
    "shared-coil": SharedCoil,
    "shared-fuse": SharedFuse,
    "shared-link": SharedLink,
    "shared-delay-unit": SharedDelayUnit,
}
