"""Tiny circuits whose answers are known in closed form."""

import cmath
import math

import pytest
from pytest import approx

from app.circuits import meter
from app.circuits.network import Branch
from app.circuits.solver import Unsolvable, solve, voltages

BATTERY = Branch("battery", "p", "m", 1, dc=24)
MAINS = Branch("mains", "p", "m", 0.001, ac=100, hertz=50)
OMEGA = 2 * math.pi * 50


def test_a_divider():
    flows = solve((BATTERY, Branch("r1", "p", "x", 3), Branch("r2", "x", "m", 8)))
    assert (flows["r2"].volts.dc, flows["r1"].amps.dc) == approx((16, 2))


def test_a_series_rlc_circuit():
    flows = solve(
        (MAINS, Branch("coil", "p", "x", 100, henries=1), Branch("c", "x", "m", 0.001, farads=20e-6))
    )
    assert flows["coil"].amps.ac == approx(100 / math.hypot(100, OMEGA - 1 / (OMEGA * 20e-6)), rel=1e-4)


@pytest.mark.parametrize(("anode", "cathode", "amps"), [("p", "m", 23.3 / 101), ("m", "p", 0)])
def test_a_diode_conducts_one_way(anode, cathode, amps):
    assert solve((BATTERY, Branch("d", anode, cathode, 100, diode=True)))["d"].amps.dc == approx(
        amps, abs=1e-6
    )


def test_a_half_wave_rectifier():
    peak = 10_000 * math.sqrt(2)  # so high that the diode's drop does not count
    network = (
        MAINS._replace(ac=10_000),
        Branch("d", "p", "x", 0.001, diode=True),
        Branch("r", "x", "m", 1000),
    )
    volts = solve(network)["r"].volts
    assert volts.dc == approx(peak / math.pi, rel=2e-3)
    assert math.hypot(*volts) == approx(peak / 2, rel=2e-3)


def test_a_slow_reservoir_capacitor_reaches_the_peak():
    # A time constant of 100 s: stepping through time would need thousands of periods.
    diode, reservoir = Branch("d", "p", "x", 1, diode=True), Branch("c", "x", "m", 0.001, farads=1e-4)
    flows = solve((MAINS, diode, reservoir, Branch("r", "x", "m", 1e6)))
    assert flows["r"].volts.dc == approx(100 * math.sqrt(2) - 0.7, rel=2e-3)


def test_two_frequencies_add_as_powers_unless_they_meet_in_a_rectifier():
    network = (MAINS, Branch("tone", "x", "p", 0.001, ac=75, hertz=420), Branch("r", "x", "m", 1000))
    flow = solve(network)["r"]
    assert (flow.volts.ac, abs(flow.at(420)[0])) == approx((125, 75), rel=1e-4)
    with pytest.raises(Unsolvable, match="different frequencies"):
        solve((*network, Branch("d", "x", "m", 1, diode=True)))


@pytest.mark.parametrize("rectifier", [(), (Branch("d", "p", "m", 1e5, diode=True),)])
def test_two_phases_give_the_line_voltage_and_its_angle(rectifier):
    other = MAINS._replace(name="b", a="q", degrees=-120)
    volts, _ = solve((MAINS, other, Branch("r", "p", "q", 1000), *rectifier))["r"].at(50)
    assert volts == approx(cmath.rect(100 * math.sqrt(3), math.radians(30)), rel=1e-3)


def test_a_transformer_reflects_its_load_and_isolates_it():
    winding = Branch("t", "p", "m", 100, couples=("c", "d"), ratio=10)
    network = (MAINS, winding, Branch("load", "c", "d", 1))
    assert (solve(network)["t"].amps.ac, solve(network)["load"].volts.ac) == approx((0.5, 5), rel=1e-4)
    assert meter.read(network, "volts_ac", "p", "c") == approx(0, abs=1e-6)
    between = voltages(network)
    assert (between("c", "d").ac, between("p", "c").ac) == approx((5, 0), rel=1e-4)


def test_a_voltmeter_loads_a_weak_source():
    assert meter.read((BATTERY._replace(ohms=1e6),), "volts_dc", "p", "m") == approx(12)


def test_a_voltmeter_shows_only_the_current_it_is_set_to():
    assert meter.read((MAINS,), "volts_dc", "p", "m") == approx(0)
    assert meter.read((BATTERY,), "volts_ac", "p", "m") == approx(0)
    assert meter.read((BATTERY,), "volts_dc", "m", "p") == approx(-24, rel=1e-4)


def test_a_floating_wire_reads_nothing():
    assert meter.read((BATTERY, Branch("wire", "x", "y", 1)), "volts_dc", "p", "x") == approx(0, abs=1e-6)


def test_an_ohmmeter_reads_a_resistor_a_break_and_nothing_on_a_live_circuit():
    network = (BATTERY, Branch("r", "x", "y", 470))
    assert meter.read(network, "ohms", "x", "y") == approx(470)
    assert meter.read(network, "ohms", "x", "m") == math.inf
    assert math.isnan(meter.read(network, "ohms", "p", "m"))


def test_a_chain_that_leads_nowhere_carries_nothing_until_a_meter_closes_it():
    network = (
        Branch("battery", "p", "m", 1, dc=24),
        Branch("contact", "p", "a", 1),
        Branch("coil", "a", "b", 998),
    )
    flows = solve(network)
    assert (flows["battery"].volts.dc, flows["coil"].amps.dc, flows["coil"].volts.dc) == (24, 0, 0)
    closed = solve((*network, Branch("meter", "b", "m", 1000)))
    assert closed["meter"].volts.dc == pytest.approx(12)
