import re
from itertools import takewhile
from uuid import uuid4

import pytest

from app.content import built_in
from app.training import practice
from app.training.task import choose_fault, topics
from tests.training.trainee import PARTS, Trainee, moves_to_the_cause, seed_for

TWINS = ["mrc-shunting", "power-pv-eck", "track-branched"]  # much like circuits that the browser tests take


@pytest.fixture
def at_first_measurement(with_fault, library, circuit):
    def begin(fault):
        moves = moves_to_the_cause(library, circuit, seed_for(circuit, fault))
        return with_fault(fault).follow(takewhile(lambda move: not move.step.norm, moves))

    return begin


@pytest.mark.sqlite_only
@pytest.mark.parametrize("topic", [name for name in topics(built_in()) if name not in PARTS + TWINS])
def test_what_the_bench_shows_leads_to_the_fault_which_is_named_only_at_the_end(mechanic, library, topic):
    circuit, seed = library.circuits[topic], 3
    fault = circuit.faults[choose_fault(circuit, seed)]
    trainee = Trainee(mechanic, topic=topic, seed=seed).follow(moves_to_the_cause(library, circuit, seed))
    trainee.bench(panel="yes")
    trainee.bench(repair="yes")
    assert not any(fault.title in page or fault.id in page for page in trainee.seen)
    trainee.answer("fixed")
    while "Всё на месте" in trainee.page:
        trainee.answer("done")
    assert "Отказ найден" in trainee.page and fault.title in trainee.page
    score = trainee.score
    assert (score["Ваш поиск"], score["Нарушений"]) == (score["По алгоритму"], "0")


def test_a_reading_that_differs_from_the_models_is_questioned_and_kept(at_first_measurement):
    reply = at_first_measurement("sp-front.open").step(reading="13")
    assert reply.status_code == 422 and "другое показание" in reply.text and 'value="13"' in reply.text


def test_the_meter_gives_the_battery_within_tolerance(with_fault):
    reading = with_fault("nps-start.open").measure("p", "m")
    assert float(reading.split()[0].replace(",", ".")) == pytest.approx(24, rel=0.07)


def test_a_wrong_answer_is_questioned_may_be_insisted_on_and_shows_in_the_debrief(with_fault):
    trainee = with_fault("sp-front.open")
    assert "На модели видно другое" in trainee.step(option="lost").text
    assert trainee.step(confirmed="lost").status_code == 200
    trainee.answer("abandon")
    assert "Отказ не найден" in trainee.page and "на модели было другое" in trainee.page


def test_saying_fixed_without_the_repair_is_refused(with_fault):
    trainee = with_fault("switch.trailed").answer("lost", "refused")
    assert "отказ остался" in trainee.step(option="fixed").text
    trainee.bench(repair="yes")
    assert "Отказ найден" in trainee.answer("fixed").page


def test_an_escalation_can_be_taken_back_but_a_debrief_cannot(with_fault):
    trainee = with_fault("diode.open").answer("lost", "back")
    assert trainee.post(f"{trainee.url}/bench", finish="yes").status_code == 422
    trainee.answer("abandon")
    assert trainee.post(f"{trainee.url}/bench", turn="minus").status_code == 409
    trainee.post(trainee.url, id=str(uuid4()), node="any", option="back")
    assert "Отказ не найден" in trainee.page


def test_a_scenario_is_rebuilt_from_its_stored_actions(with_fault):
    trainee = with_fault("diode.open")
    trainee.bench(turn="minus")
    trainee.measure("l1", "l2")
    before = re.search('<section id="bench".*?</section>', trainee.page, re.S)[0]
    practice._worlds.clear()
    assert before in trainee.page


def test_the_same_topic_and_number_give_the_same_task(mechanic):
    pages = [Trainee(mechanic, topic="any", seed=17).answer("abandon").page for _ in range(2)]
    assert len({re.search("Было спрятано: (.*)", page)[1] for page in pages}) == 1


def test_practice_stays_out_of_the_log_and_of_real_runs(with_fault, mechanic, api):
    run_id = with_fault("diode.open").answer("lost").url.split("/")[-1]
    assert api.get("/api/v1/incidents").json() == []
    assert api.get(f"/api/v1/runs/{run_id}").status_code == mechanic.get(f"/runs/{run_id}").status_code == 404


def test_nobody_else_works_ones_bench_or_reads_ones_debrief(with_fault, browser_of, supervisor):
    trainee, colleague = with_fault("diode.open"), browser_of("colleague")
    assert colleague.post(f"{trainee.url}/bench", data={"turn": "minus"}).status_code == 403
    assert supervisor.get(trainee.url).status_code == 403
    trainee.answer("abandon")
    assert (colleague.get(trainee.url).status_code, supervisor.get(trainee.url).status_code) == (403, 200)


def test_the_bench_refuses_what_it_does_not_have(with_fault):
    trainee = with_fault("diode.open")
    names = ("point", "sheet", "pull", "look", "gauge", "trial", "control", "open", "choose", "route", "wait")
    touches = [*({name: "x"} for name in names), {"repair": "yes"}, {"hint": "yes"}, {"replace": "motor"}]
    assert {trainee.post(f"{trainee.url}/bench", **touch).status_code for touch in touches} == {422}


@pytest.mark.parametrize("form", [{"seed": "пять"}, {"seed": "5", "topic": "bell"}])
def test_a_bad_choice_is_refused_and_the_number_kept(mechanic, form):
    reply = mechanic.post("/practice", data={"page": str(uuid4())} | form)
    assert reply.status_code == 422 and f'value="{form["seed"]}"' in reply.text
