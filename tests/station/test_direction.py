"""Figures and behaviour are those of the manual's section 4.2.2."""

import random

import pytest

from app.circuits.drive import simulate
from app.graphs.walker import Walk
from app.station.bench import Bench
from app.station.probes import make_changes, take


@pytest.fixture
def circuit(library):
    return library.circuits["direction-4-wire"]


@pytest.fixture
def line(circuit):
    return simulate(circuit)


def hold(line, control, position, seconds=10):
    line.positions[control] = position
    return line.run(seconds)


def press(line, button, position="pressed", seconds=10):
    return hold(line, button, position, seconds) + hold(line, button, "released")


def shown(line):
    return tuple(line.positions[name] for name in ("here", "there", "free"))


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(("station", "wire"), [("a", "k"), ("b", "n")])
def test_each_circuit_is_fed_within_the_manuals_voltages(circuit, seed, station, wire):
    bench, wires = Bench(simulate(circuit, seed)), (f"{station}-{wire}", f"{station}-o{wire}")
    assert 60 <= bench.read("volts_dc", *wires) <= 90
    bench.arrange([f"{name}-link" for name in wires])
    assert 110 <= bench.read("volts_dc", *(f"{name}-post" for name in wires)) <= 150


@pytest.mark.parametrize("seconds", [0.5, 10])
def test_the_receiving_station_takes_the_line_and_the_other_takes_it_back(line, seconds):
    assert shown(line) == ("reception", "departure", "up")
    press(line, "change-here", seconds=seconds)
    assert shown(line) == ("departure", "reception", "up")
    press(line, "change-there", seconds=seconds)
    assert shown(line) == ("reception", "departure", "up")


def test_the_two_converters_add_up_for_a_strong_pulse(line):
    resting = abs(line.now().flow("n-core-2").amps.dc)
    assert max(abs(m.flow("n-core-2").amps.dc) for m in press(line, "change-here")) > 1.5 * resting


def test_an_occupied_line_turns_only_in_the_auxiliary_mode(line):
    line.positions["line"] = "occupied"
    press(line, "change-here")
    assert shown(line) == ("reception", "departure", "down")
    press(line, "auxiliary", "here", 3)
    assert shown(line) == ("departure", "reception", "down")


@pytest.mark.parametrize(("seconds", "here"), [(5, "reception"), (8, "departure")])
def test_a_lost_shunt_allows_no_change_for_five_to_eight_seconds(line, seconds, here):
    hold(line, "line", "occupied")
    line.positions["change-here"] = "pressed"
    hold(line, "line", "free", seconds)
    hold(line, "line", "occupied")
    assert line.positions["here"] == here


def test_a_shorted_proving_circuit_hides_a_train_from_the_sending_station(circuit, line):
    line.inject(circuit.faults["k-insulation-1.short"])
    hold(line, "line", "occupied")
    assert (line.positions["free-there"], line.positions["free"]) == ("up", "down")


@pytest.mark.parametrize("seed", range(4))
def test_after_any_commands_exactly_one_station_sends_and_the_line_is_free(line, seed):
    dice = random.Random(seed)
    for _ in range(30):
        if (control := dice.choice(["line", "mains", "change-here", "change-there"])).startswith("change"):
            press(line, control)
        else:
            hold(line, control, dice.choice(list(line.circuit.controls[control].positions)))
    line.positions["line"] = "free"
    hold(line, "mains", "on", 20)
    assert {line.positions["here"], line.positions["there"]} == {"reception", "departure"}
    assert line.positions["free"] == "up"


def test_no_fault_puts_both_stations_in_departure(circuit, line):
    for name, fault in circuit.faults.items():
        (faulty := line.copy()).inject(fault)
        moments = press(faulty, "change-here") + press(faulty, "change-there")
        assert not any(m.positions["here"] == m.positions["there"] == "departure" for m in moments), name


@pytest.mark.parametrize("stretch", [1, 2, 3])
def test_crossed_direction_wires_are_also_found_on_foot(library, line, stretch):
    bench = Bench(line, fault := f"n-insulation-{stretch}.short")
    walk = Walk(library.book, "direction-4-wire")
    while (node := walk.step.node).kind != "cause":
        without_monitoring = walk.position.at.name == "flipped"
        walk.choose("unknown" if without_monitoring else take(bench, node, walk.step.norm).option)
        make_changes(bench, library.book, walk.changes)
    assert fault in node.faults
