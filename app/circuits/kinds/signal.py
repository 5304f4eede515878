"""A colour-light signal: its lamps, the relays that choose them, and what a driver sees."""

from app.circuits.element import NO_CONTACT, Kind, Mode, Moment, Move
from app.circuits.kinds.relays import Logic, NeutralRelay
from app.circuits.kinds.wiring import Insulation, Lamp

_SEEN = 0.75  # of a filament's rated current: light falls much faster than current
_LIGHTS = ("red", "white", "green", "top", "bottom")
_ASPECTS = {
    (): "dark",
    ("red",): "red",
    ("red", "white"): "red-white",
    ("white",): "white",
    ("green",): "green",
    ("top",): "yellow",
    ("bottom",): "yellow",
    ("top", "bottom"): "two-yellows",
}


class Filament(Lamp):
    modes = {"burnt": Mode("перегорела", open=True)}

    def move(self, now: Moment) -> Move:
        return Move("lit" if now.flow(self.name).amps.rms > _SEEN * self.element.amps else "dark", 0)


class LampBase(Kind):
    """The lead that two filaments share. Losing both is the same to the circuit as losing it."""

    modes = {"both": Mode("перегорели обе нити", open=True)} | NO_CONTACT
    symbol = "link"


class CrossedCores(Insulation):
    modes = {"short": Mode("сообщение жил", ohms=0.5)}


class RuledRelay(Logic):
    """A relay whose work a source describes, but whose wiring it does not give."""

    modes = {"dead": Mode("не срабатывает", stuck=True)}
    resting = "down"
    shows = NeutralRelay.shows


class Aspect(Kind):
    """It `uses` each filament under a role that begins with its light, and what makes the top one flash."""

    needs = ("flashing",)
    resting = "dark"

    def move(self, now: Moment) -> Move:
        uses = self.element.uses
        lit = {role.partition("-")[0] for role, name in uses.items() if now.positions[name] == "lit"}
        aspect = _ASPECTS.get(tuple(light for light in _LIGHTS if light in lit), "mixed")
        if aspect == "two-yellows" and now.positions[uses["flashing"]] == "on":
            aspect = "yellow-flashing-yellow"
        return Move(aspect, 0)


TYPES = {
    "signal-filament": Filament,
    "signal-lamp-base": LampBase,
    "signal-crossed-cores": CrossedCores,
    "signal-ruled-relay": RuledRelay,
    "signal-aspect": Aspect,
}
