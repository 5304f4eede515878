"""A deck that makes ngspice compute a circuit's readings, by methods that our solver does not share."""

import math
from collections.abc import Iterator

from app.circuits.network import Branch, Network, islands, references
from app.circuits.nodal import CAPACITOR_LEAK_OHMS
from app.circuits.readings import metered
from app.circuits.schema import Circuit

_SETTLING_SECONDS = 0.6  # twenty time constants of a point's detection capacitor through its relay
_SAMPLES = 400
# The usual 1 pA is below the rounding error in a live winding that carries no current.
_OPTIONS = ".options method=gear abstol=1e-9"


def spice_deck(circuit: Circuit, network: Network) -> str:
    """Operating point and AC analyses; or, with a rectifier on AC, a transient run from rest."""
    network = metered(circuit, network)
    nets = {net: f"n{k}" for k, net in enumerate(references(network))}
    numbers = {branch.name: k for k, branch in enumerate(network)}
    lines = [f"* {circuit.id}", ".model rectifier D(IS=1e-12 N=1.3)"]
    for k, branch in enumerate(network):
        lines += _devices(k, branch, nets)
    # One earth on each part that wires join carries no current, and gives ngspice its reference.
    lines += [f"Rearth{nets[net]} {nets[net]} 0 1" for net in dict.fromkeys(references(network).values())]

    probes = {}
    for name, each in circuit.readings.items():
        if each.between:
            probes[name] = "v({}) - v({})".format(*(nets[net] for net in each.between))
        else:
            probes[name] = f"i(V{numbers[each.through]})" if each.through in numbers else "0 * v(n0)"
    direct = {name for name, each in circuit.readings.items() if each.mode.endswith("dc")}
    rectified = any(any(b.diode for b in part) and any(b.ac for b in part) for part in islands(network))
    control = (_transient if rectified else _small_signal)(network, probes, direct)
    return "\n".join([*lines, _OPTIONS, ".control", *control, "quit", ".endc", ".end", ""])


def _devices(k: int, branch: Branch, nets: dict[str, str]) -> Iterator[str]:
    """The branch's parts in series. Its source is there even at zero volts, to sense the current."""
    source = f"DC {branch.dc}"
    if branch.ac:
        source += f" AC 0 SIN({branch.dc} {branch.ac * math.sqrt(2)} {branch.hertz} 0 0 {branch.degrees})"
    other = " ".join(nets[net] for net in branch.couples)
    parts = [
        ("V", source),
        ("E", other and f"{other} {branch.ratio}"),
        ("D", "rectifier" if branch.diode else ""),
        ("C", str(branch.farads or "")),
        ("L", str(branch.henries or "")),
        ("R", str(branch.ohms)),
    ]
    parts = [(letter, value) for letter, value in parts if value]
    joints = [nets[branch.a], *(f"b{k}x{n}" for n in range(len(parts) - 1)), nets[branch.b]]
    yield f"* {branch.name}"
    for n, (letter, value) in enumerate(parts):
        yield f"{letter}{k} {joints[n]} {joints[n + 1]} {value}"
        if letter == "C":
            yield f"Rleak{k} {joints[n]} {joints[n + 1]} {CAPACITOR_LEAK_OHMS}"
    if other:
        yield f"F{k} {other} V{k} {-branch.ratio}"


def _small_signal(network: Network, probes: dict[str, str], direct: set[str]) -> Iterator[str]:
    frequencies = sorted({branch.hertz for branch in network if branch.ac})
    for hertz in frequencies:
        for k, branch in enumerate(network):
            if branch.ac:
                yield f"alter V{k} acmag = {branch.ac if branch.hertz == hertz else 0}"
                yield f"alter V{k} acphase = {branch.degrees}"
        yield f"ac lin 1 {hertz} {hertz}"
        yield from (
            f"let {name}_sq = mag({probe}) ^ 2" for name, probe in probes.items() if name not in direct
        )
    yield "op"
    for name, probe in probes.items():
        squares = " + ".join(f"ac{n + 1}.{name}_sq" for n in range(len(frequencies))) or "0"
        yield f"let {name} = {probe if name in direct else f'sqrt({squares})'}"
        yield f"print {name}"


def _transient(network: Network, probes: dict[str, str], direct: set[str]) -> Iterator[str]:
    frequencies = {round(branch.hertz) for branch in network if branch.ac}
    period = 1 / math.gcd(*frequencies)
    samples = round(_SAMPLES * period * max(frequencies))
    yield f"tran {period / samples} {_SETTLING_SECONDS + period} {_SETTLING_SECONDS} {period / samples}"
    yield "linearize"
    for name, probe in probes.items():
        yield f"let whole = {probe}"
        yield f"let w = whole[0,{samples - 1}]"
        yield f"let {name} = {'mean(w)' if name in direct else 'sqrt(mean((w - mean(w)) * (w - mean(w))))'}"
        yield f"print {name}"
