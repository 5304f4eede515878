import pytest

from tests.training.trainee import Trainee, seed_for


@pytest.fixture
def with_fault(mechanic, library):
    def begin(fault, mode="guided", topic="point-2-wire"):
        return Trainee(mechanic, topic=topic, mode=mode, seed=seed_for(library.circuits[topic], fault))

    return begin
