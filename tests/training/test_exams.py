import re
from uuid import uuid4

import pytest

from app.accounts import users
from tests.training.trainee import Trainee, seed_for


@pytest.fixture
def set_exam(supervisor, database, mechanic, circuit):
    with database.read() as session:
        person = users.get(session, "mechanic").id
    seed = seed_for(circuit, "sp-front.open")
    form = {"page": str(uuid4()), "people": [person], "topic": circuit.id, "seed": seed}
    for _ in range(2):
        assert supervisor.post("/training/exams", data=form).status_code == 303
    (exam,) = re.findall(r'value="([\w-]+)"><input type="hidden" name="mode"', mechanic.get("/practice").text)
    return exam


def test_an_exam_has_no_hints_and_one_attempt_and_the_supervisor_sees_the_result(
    set_exam, mechanic, supervisor
):
    trainee = Trainee(mechanic, page=set_exam, mode="free", seed=1)  # the exam's own terms win
    assert trainee.post(f"{trainee.url}/bench", hint="yes").status_code == 422
    assert "задача №" not in trainee.page
    assert supervisor.post(f"/training/exams/{set_exam}/withdraw").status_code == 409
    trainee.open()
    trainee.bench(replace="sp")
    trainee.bench(report="yes")
    assert "Отказ найден" in Trainee(mechanic, page=set_exam, mode="exam").page
    Trainee(mechanic, mode="free").bench(finish="yes")

    def row(**filters):
        return re.findall("<td>(.*?)</td>", supervisor.get("/training/results", params=filters).text)

    assert row()[2] == "1 из 2"
    assert (row(mode="exam")[2], row(mode="exam")[-1]) == ("1 из 1", "1")  # replaced with no consent
    assert row(person="999") == []


def test_an_exam_is_for_its_person_alone_and_can_be_withdrawn(set_exam, browser_of, mechanic, supervisor):
    form = {"page": set_exam, "mode": "exam"}
    assert browser_of("colleague").post("/practice", data=form).status_code == 404
    supervisor.post(f"/training/exams/{set_exam}/withdraw")
    assert mechanic.post("/practice", data=form).status_code == 404


def test_an_exam_for_nobody_is_refused_and_the_number_kept(supervisor):
    reply = supervisor.post("/training/exams", data={"page": str(uuid4()), "seed": "77"})
    assert reply.status_code == 422 and "кому назначить" in reply.text and 'value="77"' in reply.text
