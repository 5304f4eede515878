"""A lone route circuit, worked as the station works it."""

from functools import cache

from app.circuits.drive import simulate
from app.content import circuits

TRAIN, SHUNTING = ROUTES = ("mrc-train", "mrc-shunting")


@cache
def _normal(name):
    return simulate(circuits()[name])


class Route:
    def __init__(self, name, **controls):
        self.sim = _normal(name).copy()
        self.wait(1, **controls)

    def __getitem__(self, name):
        return self.sim.positions[name]

    @property
    def locks(self):
        return self["lock-first"], self["lock-second"]

    def wait(self, seconds, **controls):
        """Move these controls and let time pass. Gives the states passed through."""
        self.sim.positions.update(controls)
        return [moment.positions for moment in self.sim.run(seconds)]

    def press(self, button, seconds=1):
        return self.wait(seconds, **{button: "pressed"}) + self.wait(1, **{button: "released"})

    def set(self):
        return self.press("start") + self.press("end")

    def cancel(self):
        self.press("cancel")
        self.press("start", 2)

    def fail(self, fault):
        self.sim.inject(self.sim.circuit.faults[fault])

    def at_rest(self):
        return self.sim.positions == _normal(self.sim.circuit.id).positions
