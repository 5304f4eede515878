"""What the trainee has in hand: the chosen device, its open sheet, the meter and its leads."""

from pydantic import BaseModel

from app.circuits.meter import MeterMode
from app.circuits.schematic import draw
from app.graphs.schema import Node
from app.station.probes import probe_of
from app.training.world import World


class Desk(BaseModel):
    device: str = ""  # or a signal with no circuit of its own
    open: bool = True  # its circuit is on the screen, in place of the panel
    sheet: str = ""
    mode: MeterMode = "volts_dc"
    leads: list[str] = []
    gauge: str = ""
    part: str = ""  # or an indicator

    @property
    def meter(self) -> list[str] | None:
        return [self.mode, *self.leads] if len(self.leads) == 2 else None

    def choose(self, device: str) -> None:
        if device != self.device:
            self.device, self.sheet, self.leads, self.gauge, self.part = device, "", [], "", ""

    def touch(self, net: str) -> None:
        """Tap a test point: lift the lead that is on it, or place a free one, or start a new pair."""
        self.gauge = ""
        if net in self.leads:
            self.leads.remove(net)
        else:
            self.leads = [*self.leads, net] if len(self.leads) < 2 else [net]

    def turn_to(self, node: Node, world: World) -> None:
        """Clear the desk for a step of the graph, and open the sheet on which it measures."""
        self.choose(world.task.device)
        self.open, self.leads, self.gauge, self.part = True, [], "", ""
        circuit = world.task.circuit
        if leads := probe_of(node).leads(world.guide):
            spots = {
                name: dict(draw(circuit.elements, sheet).spots) for name, sheet in circuit.sheets.items()
            }
            self.sheet = max(
                spots, key=lambda name: (leads[1] in spots[name], leads[2] in spots[name], name == self.sheet)
            )
