"""A circuit's named readings, from our solver."""

from app.circuits import meter
from app.circuits.network import Network
from app.circuits.schema import Circuit
from app.circuits.solver import NO_FLOW, solve


def metered(circuit: Circuit, network: Network) -> Network:
    """The network with a voltmeter across each pair of points that a reading names."""
    pairs = {name: each.between for name, each in circuit.readings.items() if each.between}
    return (*network, *(meter.voltmeter(f"@{name}", *pair) for name, pair in pairs.items()))


def solved_readings(circuit: Circuit, network: Network) -> dict[str, float]:
    flows = solve(metered(circuit, network))
    readings = {}
    for name, each in circuit.readings.items():
        signal = flows.get(each.through, NO_FLOW).amps if each.through else flows[f"@{name}"].volts
        readings[name] = round(signal.dc if each.mode.endswith("dc") else signal.ac, 7) + 0.0
    return readings
