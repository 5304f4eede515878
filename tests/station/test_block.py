"""Expected aspects and codes are those of three-aspect numeric-code block."""

import pytest

from app.circuits.drive import simulate
from app.station.bench import Bench


@pytest.fixture
def circuit(library):
    return library.circuits["block-signal"]


def work(signal, **controls):
    signal.positions.update(controls)
    signal.run()
    return signal.positions["shown"], signal.positions["code"]


def behind_a_train(signals):
    """The aspects, from the signal that guards the train backwards."""
    aspects, code = [], "none"
    for signal in signals:
        aspect, code = work(signal, received=code)
        aspects.append(aspect)
    return aspects


@pytest.fixture
def signals(circuit):
    return [simulate(circuit, seed) for seed in (1, 2, 3)]


@pytest.mark.parametrize(
    ("received", "shown", "sent"),
    [
        ("z", "green", "z"),
        ("zh", "green", "z"),
        ("kzh", "yellow", "zh"),
        ("none", "red", "kzh"),
        ("steady", "red", "kzh"),
    ],
)
def test_the_aspect_and_the_code_follow_the_code_received_whatever_came_before(
    circuit, received, shown, sent
):
    for before in circuit.controls["received"].positions:
        work(signal := simulate(circuit), received=before)
        assert work(signal, received=received) == (shown, sent)


def test_a_train_leaves_red_yellow_and_green_behind_it(signals):
    assert behind_a_train(signals) == ["red", "yellow", "green"]


def test_red_stays_on_the_reserve_filament(circuit, signals):
    signals[0].inject(circuit.faults["red-main.burnt"])
    assert behind_a_train(signals) == ["red", "yellow", "green"]
    assert signals[0].positions["red-reserve"] == "lit"


def test_red_moves_back_when_the_reserve_filament_follows_the_main(circuit, signals):
    signals[0].inject(circuit.faults["red-main.burnt"])
    signals[0].removed.add("red-reserve")
    assert behind_a_train(signals) == ["dark", "red", "yellow"]


def test_red_moves_back_when_both_filaments_fail_at_once(circuit, signals):
    signals[0].inject(circuit.faults["red-bulb.burnt"])
    assert behind_a_train(signals) == ["dark", "red", "yellow"]


def test_it_is_dark_and_silent_without_mains_and_recovers(circuit):
    signal = simulate(circuit)
    assert work(signal, mains="off") == ("dark", "none")
    assert work(signal, mains="on") == ("green", "z")


def test_only_the_listed_faults_give_a_less_restrictive_aspect_or_code(circuit):
    allowed = {
        "none": ({"red", "dark"}, {"kzh", "none", "steady"}),
        "kzh": ({"yellow", "red", "dark"}, {"zh", "kzh", "none", "steady"}),
    }
    healthy, unsafe = simulate(circuit), set()
    for fault in circuit.faults:
        signal = Bench(healthy, fault).sim
        for received, (aspects, codes) in allowed.items():
            aspect, code = work(signal, received=received)
            if aspect not in aspects or code not in codes:
                unsafe.add(fault)
    assert unsafe == circuit.dangerous.keys()
