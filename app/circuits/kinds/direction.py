"""The change of direction on a single line."""

from app.circuits.element import Kind, Moment, Move
from app.circuits.kinds.block import farads
from app.circuits.kinds.relays import Coil, NeutralRelay
from app.circuits.kinds.wiring import Capacitor, Resistor


class AuxiliaryRelay(NeutralRelay):
    """Relay В. Its `asking` winding has a capacitor, and so releases slowly; the other has none."""

    needs = ("windings", "asking", "capacitor", "farads")
    shows = {**NeutralRelay.shows, "asking": "якорь притянут"}

    def move(self, now: Moment) -> Move | None:
        element = self.element
        pulling = {name for name, level in element.windings.items() if now.flow(name).amps.dc >= level}
        if pulling:
            return Move("asking" if pulling == {element.uses["asking"]} else "up", element.pick_seconds)
        charge = farads(now, element.uses["capacitor"]) / element.farads
        slow = now.positions[self.name] == "asking"
        return Move("down", element.pick_seconds + slow * charge * element.drop_seconds)


def _sound(kind: type[Kind]) -> type[Kind]:
    """For a part whose faults would only repeat those of its twin at the other station."""
    return type(f"Sound{kind.__name__}", (kind,), {"modes": {}})


TYPES = {
    "auxiliary-relay": AuxiliaryRelay,
    "mirror-relay": _sound(NeutralRelay),
    "mirror-coil": _sound(Coil),
    "mirror-resistor": _sound(Resistor),
    "mirror-capacitor": _sound(Capacitor),
}
