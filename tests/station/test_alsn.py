"""Limits are those of the manual's sections 5.1, 5.2.2 and 5.2.3."""

import pytest

from app.circuits.drive import simulate
from app.station.bench import Bench


@pytest.fixture
def circuit(library):
    return library.circuits["alsn"]


@pytest.fixture
def section(circuit):
    return simulate(circuit)


def cab(section, seconds=None, **controls):
    section.positions.update(controls)
    section.run(seconds)
    return section.positions["cab"]


@pytest.mark.parametrize(
    ("code", "aspect"), [("z", "green"), ("zh", "yellow"), ("kzh", "red-yellow"), ("none", "red")]
)
def test_the_cab_shows_the_code_all_the_way(section, code, aspect):
    places = ("entry", "middle", "exit", "away")
    assert [cab(section, code=code, train=place) for place in places] == [aspect] * 3 + ["off"]


@pytest.mark.parametrize(("code", "aspect"), [("z", "white"), ("zh", "white"), ("kzh", "red")])
def test_a_lost_code_gives_red_only_after_red_and_yellow(section, code, aspect):
    before = cab(section, code=code, train="middle")
    assert cab(section, mains="off") == aspect
    assert cab(section, mains="on") == before


def test_the_cab_changes_after_six_to_eight_seconds(section):
    cab(section, train="entry")
    assert cab(section, 6, code="zh") == "green"
    assert cab(section, 2) == "yellow"


def test_the_code_current_grows_towards_the_feed(section):
    amps = []
    for place in ("entry", "middle", "exit"):
        cab(section, train=place)
        amps.append(abs(section.now().flow(f"axle-{place}").at(25)[1]))
    assert amps[0] < amps[1] < amps[2]


@pytest.mark.parametrize("seed", range(5))
def test_a_healthy_section_meets_the_manuals_limits(circuit, seed):
    bench = Bench(simulate(circuit, seed))
    assert 0.12 <= bench.gauge("entry-gap") <= 0.18
    assert 10 <= bench.read("volts_dc", "ri-in", "m") <= 14
    assert bench.gauge("asymmetry") <= 4 and bench.gauge("difference") <= 12 and bench.gauge("traction") >= 10


def test_a_bad_joint_disturbs_the_cab_only_until_the_train_has_passed_it(circuit, section):
    section.inject(circuit.faults["bond-a2.loose"])
    assert [cab(section, train=place) for place in ("entry", "middle")] == ["white", "green"]


def test_a_new_relay_burns_again_until_the_quenching_circuit_is_mended(section):
    bench = Bench(section, "quench-capacitor.open")
    assert "burnt" in bench.look("tsh")
    bench.replace("tsh")
    assert "burnt" not in bench.look("tsh") and not bench.works()
    bench.replace("quench")
    assert bench.works()
