import cmath
import math
import re
import subprocess

import pytest

from app.reference.calculators.track_circuit import Conditions, TrackCircuit
from app.reference.calculators.track_modes import CALCULATOR, worst_conditions
from tests.support import program

RAILS = cmath.rect(0.8, math.radians(65))
OMEGA = math.tau * 50
EARTH = 1j * OMEGA * cmath.rect(0.00128, math.radians(-7))
FEED, LOAD = 0.3 + 0.2j, 0.4 + 0.1j


def circuit(chokes=True):
    return TrackCircuit(km=2, rails=RAILS, hertz=50, feed=FEED, load=LOAD, chokes=chokes)


def ladder(conditions, chokes):
    """Two rails over a common earth return, in lumps of 25 m. Node a80 is the end of one rail."""
    lines, step, cut = ["rails"], 0.025, round(conditions.at / 0.025)

    def impedance(start, end, ohms):
        n = len(lines)
        lines.extend([f"R{n} {start} m{n} {ohms.real}", f"L{n} m{n} {end} {ohms.imag / OMEGA}"])

    def resistor(start, end, ohms):
        lines.append(f"R{len(lines)} {start} {end} {ohms}")

    for i in range(80):
        start = "gap" if conditions.broken and i == cut else f"a{i}"
        impedance(start, f"a{i + 1}", RAILS / 2 * step)
        impedance(f"b{i}", f"b{i + 1}", RAILS / 2 * step)
        impedance(f"e{i}", f"e{i + 1}", EARTH * step)
        for rail, earth in ((start, i), (f"b{i}", i), (f"a{i + 1}", i + 1), (f"b{i + 1}", i + 1)):
            resistor(rail, f"e{earth}", conditions.ballast / step)
    for end in (0, 80) if chokes else ():
        lines += [f"La{end} a{end} r{end}_0 10", f"Lb{end} r{end}_0 b{end} 10", f"K{end} La{end} Lb{end} 1"]
        for i in range(150):  # the next circuit, its two rails in parallel
            impedance(f"r{end}_{i}", f"r{end}_{i + 1}", (RAILS / 4 + EARTH) * 0.04)
            resistor(f"r{end}_{i}", f"e{end}", conditions.ballast / 2 / 0.04)
            resistor(f"r{end}_{i + 1}", f"e{end}", conditions.ballast / 2 / 0.04)
    if conditions.shunt:
        resistor(f"a{cut}", f"b{cut}", conditions.shunt)
    impedance("s", "a0", FEED)
    impedance("a80", "b80", LOAD)
    lines += [f"V1 s b0 dc 0 ac {conditions.volts}", "Vground b0 0 0", ".control", "ac lin 1 50 50"]
    for i in (10, 50, 80):
        lines += [f"let u{i} = mag(v(a{i}) - v(b{i}))", f"print u{i}"]
    return "\n".join([*lines, "quit", ".endc", ".end"])


@pytest.mark.parametrize(
    ("conditions", "chokes"),
    [
        (Conditions(5, 0.859), True),
        (Conditions(5, 1e4, at=0.5, shunt=0.06), False),
        (Conditions(5, 1, at=2, shunt=0.06), True),
        (Conditions(5, 1, at=0.5, broken=True), True),
        (Conditions(5, 2, at=0.5, broken=True), False),
    ],
)
def test_the_voltage_along_the_rails_agrees_with_ngspice(conditions, chokes, tmp_path):
    (deck := tmp_path / "rails.cir").write_text(ladder(conditions, chokes))
    output = subprocess.run(
        [program("ngspice"), "-b", deck], capture_output=True, text=True, check=True
    ).stdout
    theirs = [float(value) for value in re.findall(r"^u\d+ = (\S+)$", output, re.M)]
    ours = {round(km, 6): volts for km, volts in circuit(chokes).profile(conditions)}
    assert [ours[0.25], ours[1.25], ours[2]] == pytest.approx(theirs, rel=0.005)
    assert circuit(chokes).relay_volts(conditions) == pytest.approx(theirs[2], rel=0.005)


def test_the_earth_factor_is_the_sources():
    assert circuit().earth_factor() == pytest.approx(cmath.rect(1.726, math.radians(6.022)), abs=0.001)


def test_each_mode_is_taken_at_its_worst():
    modes = worst_conditions(circuit(), volts=10, swing=0.1, ballast=0.05, shunt=0.06)
    assert [mode.volts for mode in modes] == pytest.approx([9, 11, 11, 9])
    assert (modes.normal.ballast, modes.cab.ballast, modes.cab.at) == (0.05, 0.05, 2)

    def shunted(km):  # with no leakage, a divider
        behind = RAILS * (2 - km) + LOAD
        both = 1 / (1 / 0.06 + 1 / behind)
        return abs(11 * both / (FEED + RAILS * km + both) * LOAD / behind)

    worst = max(shunted(step / 100) for step in range(201))
    assert circuit().relay_volts(modes.shunted) == pytest.approx(worst, rel=0.002)
    others = [Conditions(11, r, km, broken=True) for r in (0.05, 0.3, 1, 3, 50) for km in (0, 0.7, 1, 2)]
    assert circuit().relay_volts(modes.broken) >= 0.998 * max(map(circuit().relay_volts, others))


# Dry ballast and resistances alone: 3 V over 1 + 1 + 1 ohms, so every figure is a plain divider.
DIVIDER = CALCULATOR.example | {
    "length": "1 км", "rails": "1 Ом/км", "rails_angle": "0°", "ballast": "1000 Ом·км", "volts": "3",
    "swing": "0", "feed": "1", "load": "1", "shunt": "0,1",
    "pick_up": "0,9", "release": "0,2", "cab": "1,3",
}  # fmt: skip


def test_the_page_figures_are_those_of_a_divider():
    result = CALCULATOR.calculate(DIVIDER).result
    found = {mode: float(text.split()[1].replace(",", ".")) for mode, text in result.figures[:4]}
    assert [found[mode] for mode in ("Нормальный", "Шунтовой", "АЛС")] == pytest.approx(
        [1, 3 / 23, 30 / 23], 0.005
    )
    assert result.tone == "good"


@pytest.mark.parametrize(
    ("change", "tone", "words"),
    [
        ({"pick_up": "1,1"}, "danger", "не выполняется: нормальный режим."),
        ({"release": "0,1"}, "danger", "не выполняется: шунтовой режим."),
        ({"release": "0,01"}, "danger", "шунтовой режим, контрольный режим."),
        ({"cab": "1,4"}, "danger", "не выполняется: режим АЛС."),
        ({"release": ""}, "plain", "не оценены: шунтовой режим, контрольный режим."),
    ],
)
def test_only_the_users_thresholds_judge_a_mode(change, tone, words):
    result = CALCULATOR.calculate(DIVIDER | change).result
    assert result.tone == tone and words in result.verdict
