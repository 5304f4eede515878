"""The receivers and relays of track circuits. A code is a steady state: `pulsing`, at a pulse's level."""

import cmath
import math
from collections.abc import Iterable

from app.circuits.element import NO_CONTACT, OPEN, Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.relays import STUCK, AcRelay, Coil, NeutralRelay
from app.circuits.network import Branch

_PHASE_METER_VOLTS = 5.0  # well under any level at which a sector stays up
_HELD = {"held": Mode("не отпускает из-за механической неисправности")}
_PULSED = {"pulsing": "работает в такт коду", "up": "якорь притянут постоянно", "down": "якорь отпущен"}


class TrackRelay(NeutralRelay):
    """One whose failure to release is modelled too."""

    modes = STUCK | _HELD

    def move(self, now: Moment) -> Move | None:
        return Move("up", 0) if self.failure == "held" else super().move(now)


class SectorRelay(TrackRelay):
    """ДСШ. Its torque is the product of its two windings' currents, and is greatest when the voltage
    on the `local` one leads that on the `track` one by `degrees`."""

    needs = ("windings", "hertz", "track", "local")
    shows = {"up": "сектор поднят", "down": "сектор опущен"}

    def force(self, now: Moment) -> float:
        element = self.element
        size = math.prod(now.flow(name).amps.rms / level for name, level in element.windings.items())
        return size * math.cos(math.radians(self.quantity("angle", now) - element.degrees))

    def quantity(self, name: str, now: Moment) -> float:
        """The `angle` on a phase meter, which shows nothing without a signal on both windings."""
        element = self.element
        local, track = (now.flow(element.uses[role]).at(element.hertz)[0] for role in ("local", "track"))
        readable = min(abs(local), abs(track)) >= _PHASE_METER_VOLTS
        return {"angle": math.degrees(cmath.phase(local / track)) % 360 if readable else 0.0}[name]


class SectorCoil(Coil):
    # A broken one stays in the network, so that a phase meter still finds the voltage on its terminals.
    modes = {"open": Mode("обрыв", ohms=1e7)}
    tolerance = 0.02


class Trap(Kind):
    """ЗБ-ДСШ: a choke and a capacitor in series."""

    modes = OPEN | {"short": Mode("замыкание", ohms=2)}
    needs = ("nets", "henries", "farads")


class ToneReceiver(Kind):
    """Gives `volts` of DC on `out` while `nets` has the `least` volts of a keyed signal at `hertz`, and
    its `power` has `least-power`."""

    modes = {"dead": Mode("не включает реле"), "short": Mode("замыкание на входе", ohms=0.5)}
    needs = ("nets", "out", "volts", "hertz", "least", "least-power", "power", "generator")
    resting = "off"
    varies = True
    shows = {"on": "индикаторы мигают", "off": "индикаторы не мигают"}

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element = self.element
        assert element.nets and element.out
        return (
            Branch(self.name, *element.nets, self.mode.ohms or element.ohms),
            Branch(f"{self.name}.out", *element.out, 1, dc=element.volts * (positions[self.name] == "on")),
        )

    def move(self, now: Moment) -> Move:
        element = self.element
        least = element.values["least"] * (element.release if now.positions[self.name] == "on" else 1)
        hears = abs(now.flow(self.name).at(element.hertz)[0]) >= least
        powered = now.flow(element.uses["power"]).volts.rms >= element.values["least-power"]
        keyed = now.positions[element.uses["generator"]] == "on"
        return Move("on" if hears and powered and keyed and not self.failure else "off", element.pick_seconds)


class CodeMotor(AcRelay):
    """КПТШ. `up` while it turns."""

    modes = {"stuck": Mode("заклинен редуктор", stuck=True)}
    shows = {"up": "шайбы вращаются", "down": "шайбы стоят"}


class TransmitterRelay(AcRelay):
    modes = STUCK | _HELD
    shows = _PULSED

    def move(self, now: Moment) -> Move:
        position = "up" if self.failure == "held" else "pulsing" if self.force(now) >= 1 else "down"
        return Move(position, self.element.pick_seconds)


class CodeContact(Kind):
    """Follows its `relay`, unless it is welded."""

    modes = NO_CONTACT | {"welded": Mode("сварился")}
    needs = ("nets", "relay")
    resting = "down"
    varies = True
    symbol = "contact"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        return () if positions[self.name] == "down" else super().branches(positions)

    def move(self, now: Moment) -> Move:
        return Move("up" if self.failure == "welded" else now.positions[self.element.uses["relay"]], 0)


class ImpulseRelay(Kind):
    """Follows the `key` at the feed end. It lets go in every gap, so each pulse must pick it up anew.
    Current at any frequency but `hertz` stands for another circuit's pulses, which fill the gaps."""

    modes = STUCK | _HELD
    needs = ("windings", "hertz", "key")
    resting = "down"
    shows = _PULSED | {"garbled": "работает неровно, сбивается с такта"}

    def move(self, now: Moment) -> Move:
        element = self.element
        ((winding, level),) = element.windings.items()
        tones = {hertz: abs(amps) for hertz, _, amps in now.flow(winding).tones}
        own = tones.pop(element.hertz, 0.0)
        if self.failure == "held":
            return Move("up", 0)
        if max(tones.values(), default=0) >= level:
            return Move("garbled", element.pick_seconds)
        return Move(now.positions[element.uses["key"]] if own >= level else "down", element.pick_seconds)


TYPES = {
    "track-relay": TrackRelay,
    "sector-relay": SectorRelay,
    "sector-coil": SectorCoil,
    "track-trap": Trap,
    "tone-receiver": ToneReceiver,
    "track-code-motor": CodeMotor,
    "track-transmitter-relay": TransmitterRelay,
    "track-code-contact": CodeContact,
    "track-impulse-relay": ImpulseRelay,
}
