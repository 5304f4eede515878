"""Cab signalling: the coding contact, the timing of pulses, the traction return and the locomotive."""

from collections.abc import Iterable
from typing import ClassVar

from app.circuits.element import NO_CONTACT, OPEN, Kind, Mode, Moment, Move, Positions
from app.circuits.kinds.block import farads
from app.circuits.kinds.relays import Contact
from app.circuits.kinds.wiring import Insulation, Resistor, Transformer
from app.circuits.network import Branch

CODE_HERTZ, TRACTION_HERTZ = 25, 50
_BURNT = Mode("подгар контакта", visible=True, ohms=1500)
_CAB = {"z": "green", "zh": "yellow", "kzh": "red-yellow"}


def _amps(now: Moment, name: str, hertz: float) -> complex:
    return now.flow(name).at(hertz)[1]


class Selective(Kind):
    """A selective instrument reads the code on it, apart from the traction current."""

    def quantity(self, name: str, now: Moment) -> float:
        volts, amps = now.flow(self.name).at(CODE_HERTZ)
        return abs({"volts": volts, "amps": amps}[name])


class BurningContact(Contact):
    modes = NO_CONTACT | {"burnt": _BURNT}


class ArcingContact(Selective):
    """Burns after a time at more than its rated `amps`, or with no spark-quenching circuit."""

    modes = BurningContact.modes
    needs = ("nets", "by", "closed", "amps", "least_farads", "capacitor", "life_seconds")
    resting = "clean"
    latches = varies = True
    shows = {"burnt": _BURNT.title}
    symbol = "contact"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        whole = super().branches(positions)
        return (
            [b._replace(ohms=_BURNT.ohms or 0) for b in whole] if positions[self.name] == "burnt" else whole
        )

    def move(self, now: Moment) -> Move | None:
        element, amps = self.element, self.quantity("amps", now)
        capacitor = element.uses["capacitor"]
        connected = abs(_amps(now, capacitor, CODE_HERTZ)) > 1e-6
        quenched = connected and farads(now, capacitor) > element.values["least_farads"]
        arcs = amps > element.amps or (amps > element.amps / 10 and not quenched)
        return Move("burnt", element.values["life_seconds"]) if arcs else None


class CodeTransformer(Transformer):
    modes = {
        **Transformer.modes,
        "high": Mode("обмотки включены на завышенное напряжение", scale=1.6),
        "low": Mode("обмотки включены на заниженное напряжение", scale=0.4),
    }


class Limiter(Resistor):
    modes = OPEN | {
        "bypassed": Mode("часть витков замкнута", ohms=60),
        "loose": Mode("плохой контакт", ohms=900),
    }


class Board(Insulation):
    modes = {"burnt-through": Mode("прожог платы", visible=True, ohms=0.5)}


class Timing(Kind):
    """One stage of a code's way. Its position is the first gap after it, in milliseconds."""

    needs = ("adds_ms",)
    resting = "0"

    def move(self, now: Moment) -> Move:
        element = self.element
        before = int(now.positions[element.uses["after"]]) if "after" in element.uses else 0
        return Move(str(round(before + element.values["adds_ms"] * self.mode.scale)), 0)

    def quantity(self, name: str, now: Moment) -> float:
        return int(now.positions[self.name]) / 1000


class CamTiming(Timing):
    modes = {
        "worn": Mode("износ, интервал удлинён", scale=1.75),
        "close": Mode("разрегулировка, интервал укорочен", scale=0.25),
    }


class RelayTiming(Timing):
    modes = {"slow": Mode("замедленное притяжение", scale=3.7)}


class Joint(Kind):
    modes = {"loose": Mode("большое переходное сопротивление", ohms=0.6)}
    symbol = "link"


class JointMeter(Kind):
    """The worst of the joints that it `uses`, from the traction current's drop across each."""

    needs = ("uses",)

    def quantity(self, name: str, now: Moment) -> float:
        tones = (now.flow(joint).at(TRACTION_HERTZ) for joint in self.element.uses.values())
        return max((abs(volts / amps) for volts, amps in tones if amps), default=0.0)


class GaugeTie(Insulation):
    modes = {"short": Mode("изоляция разрушена, рельсы замкнуты", visible=True, ohms=0.15)}


class SparkGap(Insulation):
    modes = {"pierced": Mode("пробой", ohms=0.6)}

    def quantity(self, name: str, now: Moment) -> float:
        return abs(_amps(now, self.name, TRACTION_HERTZ))


class Choke(Kind):
    """Two coupled half-windings across `nets`, whose centre tap is the net `<name>-tap`."""

    needs: ClassVar[tuple[str, ...]] = ("nets", "henries")
    symbol = "coil"

    def branches(self, positions: Positions) -> Iterable[Branch]:
        element, tap = self.element, f"{self.name}-tap"
        assert element.nets
        a, b = element.nets
        return (
            Branch(self.name, a, b, element.ohms, element.henries * self.mode.scale),
            Branch(f"{self.name}.halves", a, tap, element.ohms, couples=(tap, b)),
        )


class MeasuredChoke(Choke):
    """It `uses` its two jumpers, on which the traction currents are compared."""

    modes = {"turns": Mode("замыкание витков", scale=0.08)}
    needs = (*Choke.needs, "left", "right")

    def quantity(self, name: str, now: Moment) -> float:
        left, right = (_amps(now, self.element.uses[side], TRACTION_HERTZ) for side in ("left", "right"))
        total, difference = abs(left + right), abs(left - right)
        return {
            "traction": total,
            "difference": difference,
            "asymmetry": 100 * difference / total if total else 0.0,
            "volts": abs(now.flow(self.name).at(CODE_HERTZ)[0]),
        }[name]


class CabReceiver(Kind):
    """The coils ahead of the first axle, and the decoder. It `uses` both rails at each place of the train."""

    needs = ("amps", "train", "rhythm", "gap", "least_gap_ms", "most_gap_ms", "noise_ratio")
    resting = "none"

    def move(self, now: Moment) -> Move:
        return Move(self._decoded(now), 0)

    def _decoded(self, now: Moment) -> str:
        element, values = self.element, self.element.values
        train, code, gap = (now.positions[element.uses[role]] for role in ("train", "rhythm", "gap"))
        if train == "away":
            return "none"
        left, right = (element.uses[f"{train}-{side}"] for side in ("left", "right"))
        # The coils add the code, which goes out and back, and cancel equal traction currents.
        signal, noise = (
            abs(_amps(now, left, f) - _amps(now, right, f)) for f in (CODE_HERTZ, TRACTION_HERTZ)
        )
        if noise > values["noise_ratio"] * max(signal / 2, element.amps):
            return "noise"
        if signal / 2 < element.amps or code not in _CAB:
            return "none"
        if code != "kzh" and int(gap) < values["least_gap_ms"]:
            return "none"
        return "kzh" if int(gap) > values["most_gap_ms"] else code


class CabSignal(Kind):
    """A lost code gives red after red-and-yellow, and otherwise white."""

    needs = ("train", "receiver", "code", "lag_seconds")
    resting = "off"

    def move(self, now: Moment) -> Move:
        uses, shown = self.element.uses, now.positions[self.name]
        if now.positions[uses["train"]] == "away":
            return Move("off", 0)
        # A train that comes upon a section with no code sent has passed a red signal.
        stopped = shown in ("red-yellow", "red") or (shown == "off" and now.positions[uses["code"]] == "none")
        aspect = _CAB.get(now.positions[uses["receiver"]], "red" if stopped else "white")
        return Move(
            aspect, self.element.pick_seconds if shown == "off" else self.element.values["lag_seconds"]
        )


TYPES = {
    "alsn-shunt": Selective,
    "burning-contact": BurningContact,
    "arcing-contact": ArcingContact,
    "code-transformer": CodeTransformer,
    "code-limiter": Limiter,
    "relay-board": Board,
    "cam-timing": CamTiming,
    "relay-timing": RelayTiming,
    "traction-joint": Joint,
    "joint-meter": JointMeter,
    "gauge-tie": GaugeTie,
    "spark-gap": SparkGap,
    "traction-choke": Choke,
    "measured-choke": MeasuredChoke,
    "cab-receiver": CabReceiver,
    "cab-signal": CabSignal,
}
