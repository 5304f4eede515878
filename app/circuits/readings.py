"""A circuit's named readings: from our solver, and as a deck that makes ngspice compute the same."""

import math

from app.circuits import meter
from app.circuits.network import Network, islands
from app.circuits.schema import Circuit
from app.circuits.solver import solve

_MOTOR = "motor_amps"
_SETTLING_SECONDS = 0.6  # twenty time constants of the detection capacitor through the relay
_SAMPLES = 400


def _metered(circuit: Circuit, network: Network) -> Network:
    return (*network, *(meter.voltmeter(name, *m.between) for name, m in circuit.readings.items()))


def solved_readings(circuit: Circuit, network: Network) -> dict[str, float]:
    flows = solve(_metered(circuit, network))
    readings = {name: meter.shown(flows[name].volts, m.mode) for name, m in circuit.readings.items()}
    readings[_MOTOR] = flows[circuit.point.ammeter].amps.dc
    return {name: round(value, 7) + 0.0 for name, value in readings.items()}


def spice_deck(circuit: Circuit, network: Network) -> str:
    """A transient run from rest, with an exponential diode: nothing of our solver's method is shared."""
    network = _metered(circuit, network)
    lines = [f"* {circuit.id}", ".model rectifier D(IS=1e-12 N=1.3)"]
    for branch in network:
        name = _name(branch.name)
        parts = [
            ("V", f"DC {branch.dc}" if branch.dc else ""),
            ("V", f"SIN(0 {branch.ac * math.sqrt(2)} {branch.hertz})" if branch.ac else ""),
            ("D", "rectifier" if branch.diode else ""),
            ("C", str(branch.farads or "")),
            ("L", str(branch.henries or "")),
            ("R", str(branch.ohms)),
        ]
        parts = [(letter, value) for letter, value in parts if value]
        nets = [_name(branch.a), *(f"{name}_{k}x" for k in range(len(parts) - 1)), _name(branch.b)]
        for k, (letter, value) in enumerate(parts):
            lines.append(f"{letter}{name}_{k} {nets[k]} {nets[k + 1]} {value}")
            if letter == "C":
                lines.append(f"Rleak{name} {nets[k]} {nets[k + 1]} 1e9")
    # One earth on each island carries no current, and gives ngspice its reference.
    lines += [f"Rearth{k} {_name(island[0].b)} 0 1" for k, island in enumerate(islands(network))]

    period = 1 / max((branch.hertz for branch in network if branch.ac), default=50)
    lines += [
        ".options method=gear",
        ".control",
        f"tran {period / _SAMPLES} {_SETTLING_SECONDS + period} {_SETTLING_SECONDS} {period / _SAMPLES}",
        "linearize",
    ]
    by_name = {branch.name: branch for branch in network}
    ammeter = by_name[circuit.point.ammeter]
    outputs = [(name, by_name[name], m.mode, 1.0) for name, m in circuit.readings.items()]
    for name, branch, mode, ohms in [*outputs, (_MOTOR, ammeter, "volts_dc", ammeter.ohms)]:
        value = "mean(w)" if mode == "volts_dc" else "sqrt(mean((w - mean(w)) * (w - mean(w))))"
        lines += [
            f"let whole = (v({_name(branch.a)}) - v({_name(branch.b)})) / {ohms}",
            f"let w = whole[0,{_SAMPLES - 1}]",
            f"let {name} = {value}",
            f"print {name}",
        ]
    return "\n".join([*lines, "quit", ".endc", ".end", ""])


def _name(name: str) -> str:
    return "n_" + name.replace("-", "_").replace(".", "_")
