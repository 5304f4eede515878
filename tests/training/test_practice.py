import re
from html import unescape
from itertools import count
from uuid import uuid4

import pytest

from app.training.practice import choose_fault
from tests.support import fields

TO_FIRST_MEASUREMENT = ("no-throw", "free", "granted", "granted", "two-wire", "still", "kept", "done")


def seed_for(circuit, fault):
    return next(seed for seed in count(1) if choose_fault(circuit, seed) == fault)


class Trainee:
    def __init__(self, client, seed):
        self.client = client
        self.url = client.post("/practice", data={"page": str(uuid4()), "seed": seed}).headers["location"]
        self.seen = []

    def post(self, url, **form):
        reply = self.client.post(url, data=form, headers={"HX-Request": "true"})
        self.seen.append(unescape(reply.text))
        return reply

    def step(self, **form):
        return self.post(self.url, **fields(self.client.get(self.url).text) | form)

    def answer(self, *answers):
        for answer in answers:
            reply = self.step(**{"reading" if answer[0].isdigit() else "option": answer})
            assert reply.status_code == 200, (answer, re.findall('id="problem">(.*?)<', reply.text))
        return self

    def bench(self, **touch):
        return self.post(f"{self.url}/bench", **touch).text

    def measure(self, red, black):
        self.bench(point=red)
        return re.search(r'data-reading="now">([^<]+)', self.bench(point=black))[1]


@pytest.fixture
def with_fault(mechanic, circuit):
    return lambda fault: Trainee(mechanic, seed_for(circuit, fault))


def test_a_reading_that_differs_from_the_models_is_questioned_and_kept(with_fault):
    reply = with_fault("sp-front.open").answer(*TO_FIRST_MEASUREMENT).step(reading="24")
    assert reply.status_code == 422 and "другое показание: 0 В" in reply.text and 'value="24"' in reply.text


def test_the_meter_gives_the_battery_within_tolerance_and_that_reading_is_accepted(with_fault):
    trainee = with_fault("nps-start.open").answer(*TO_FIRST_MEASUREMENT)
    reading = trainee.measure("nps-in", "m")
    assert float(reading.split()[0].replace(",", ".")) == pytest.approx(24, rel=0.07)
    assert trainee.step(reading=reading).status_code == 200


def test_a_wrong_answer_is_questioned_and_may_be_insisted_on(with_fault):
    trainee = with_fault("sp-front.open")
    assert "На модели видно другое" in trainee.step(option="lost").text
    assert fields(trainee.step(confirmed="lost").text)["node"] == "not-trailed"


def test_the_fault_is_named_only_at_the_end_and_only_a_real_repair_ends_it(with_fault, circuit):
    trainee = with_fault("fuse-work.blown").answer(
        *TO_FIRST_MEASUREMENT[:-2], "lost", "moves", "blown", "done", "whole"
    )
    title = circuit.faults["fuse-work.blown"].title
    assert not any(title in page or "fuse-work.blown" in page for page in trainee.seen)
    trainee.answer("fixed")
    assert "Отказ найден" in trainee.seen[-1] and title in trainee.seen[-1]


def test_saying_fixed_without_the_repair_is_refused(with_fault):
    trainee = with_fault("switch.trailed").answer("lost", "refused")
    assert "отказ остался" in trainee.step(option="fixed").text
    trainee.bench(repair="yes")
    assert "Отказ найден" in trainee.step(option="fixed").text


def test_steps_that_open_the_circuit_open_it_on_the_bench(with_fault):
    trainee = with_fault("armature.short").answer(
        *TO_FIRST_MEASUREMENT[:-2], "lost", "moves", "blown", "done", "blown"
    )
    trainee.bench(mode="ohms")
    assert trainee.measure("box-1", "box-2") == "цепь под напряжением"
    trainee.answer("single", "at-once", "done", "done")
    assert re.search(
        r'data-reading="now">1\d,?\d* кОм', trainee.seen[-1]
    )  # the reversing relay and its resistor


def test_giving_up_names_the_fault(with_fault):
    assert "Отказ не найден" in with_fault("diode.open").step(option="abandon").text


def test_practice_stays_out_of_the_log_and_of_real_runs(with_fault, mechanic, api):
    run_id = with_fault("diode.open").answer("lost").url.split("/")[-1]
    assert api.get("/api/v1/incidents").json() == []
    assert api.get(f"/api/v1/runs/{run_id}").status_code == mechanic.get(f"/runs/{run_id}").status_code == 404


def test_nobody_else_works_ones_bench(with_fault, browser_of):
    url = with_fault("diode.open").url
    assert browser_of("colleague").post(f"{url}/bench", data={"turn": "minus"}).status_code == 403


@pytest.mark.parametrize(
    "touch", [{"point": "nowhere"}, {"sheet": "x"}, {"pull": "motor"}, {"repair": "yes"}]
)
def test_the_bench_refuses_what_it_does_not_have(with_fault, touch):
    trainee = with_fault("diode.open")
    assert trainee.post(f"{trainee.url}/bench", **touch).status_code == 422


def test_a_bad_task_number_is_refused_and_kept(mechanic):
    reply = mechanic.post("/practice", data={"page": str(uuid4()), "seed": "пять"})
    assert reply.status_code == 422 and 'value="пять"' in reply.text
