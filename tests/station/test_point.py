"""What a mechanic expects of a point on the two-wire circuit."""

import pytest
from pytest import approx

from app.circuits.drive import simulate
from app.station.point_bench import open_bench


@pytest.fixture
def point(circuit):
    return lambda fault=None: open_bench(simulate(circuit), fault)


def test_a_healthy_point_throws_both_ways_and_has_no_detection_on_the_way(point):
    bench = point()
    for side in ("minus", "plus"):
        bench.turn(side)
        assert bench.lamps() == {side}
        moving = [moment for moment in bench.trace if moment.positions["autoswitch"] == "between"]
        assert moving and bench.lamps(moving[-1]) == {"lost"}


def test_the_sign_of_the_voltage_on_the_detection_relay_is_the_position(point):
    bench = point()
    plus = bench.read("volts_dc", "ok-1", "ok-2")
    bench.turn("minus")
    assert plus > 0 and bench.read("volts_dc", "ok-1", "ok-2") == approx(-plus, rel=0.01)


def test_an_obstructed_point_slips_at_the_clutch_setting_and_can_be_sent_back(point):
    bench = point("switch.snow")
    assert bench.amps(bench.sim.now()) == approx(3.0, rel=0.01)
    # Ohm's law: 220 V less 3 A through the source, the ammeter, the holding winding and two 8 Ω cores.
    assert bench.read("volts_dc", "box-1", "box-2") == approx(-(220 - 3 * 18.25), rel=0.01)
    bench.turn("plus")
    assert bench.lamps() == {"plus"}


def test_a_shorted_motor_blows_each_new_fuse(point):
    bench = point("armature.short")
    bench.replace("fuse-work")
    bench.repeat()
    assert "blown" in bench.look("fuse-work")


def test_with_the_crank_contact_off_the_motor_cannot_start(point):
    bench = point()
    bench.arrange(["crank-contact"])
    bench.turn("minus")
    assert (bench.sim.travel, bench.ammeter()) == (0, "still")


def test_looking_does_not_reveal_a_broken_winding_but_does_reveal_frost(point):
    assert point("field-minus.open").look("motor") == point().look("motor")
    assert "iced" in point("detect-plus-1.iced").look("autoswitch")


def test_the_wrong_repair_does_not_help(point):
    bench = point("diode.open")
    bench.repair(["core-1.open"])
    assert not bench.works()
    bench.repair(["diode.open"])
    assert bench.works()
