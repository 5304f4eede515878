from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest

from app.content import load
from app.diagnosis import pins
from app.main import create_app
from tests.support import ApiRun, edited_content


@pytest.fixture
def run(api):
    """At the first measurement of a false occupancy: 60–90 V."""
    return ApiRun(api, symptom=0)


@pytest.fixture
def unsourced(api):
    """At a measurement for which no source gives a limit."""
    return ApiRun(api, "points-2-wire-start").answer("granted", "granted", "done", "down")


def test_a_run_reaches_a_cause_and_saves_it_in_an_incident(api, run):
    run.answer("75 В", "present", "granted", "fixed")
    assert run.state["finished"] and run.state["step"]["options"] == []
    [incident] = api.get("/api/v1/incidents").json()
    assert incident["runs"] == [run.id] and "в релейной станции приёма" in incident["cause"]


def test_a_measurement_offers_only_cannot_check(run):
    assert run.state["step"]["options"] == [{"id": "cannot-check", "label": "Не могу проверить"}]


def test_starting_twice_opens_one_incident(api, run):
    again = api.post("/api/v1/runs", json={"id": run.id, "graph": "direction-4-wire"})
    assert again.json() == run.state
    assert len(api.get("/api/v1/incidents").json()) == 1
    assert api.post("/api/v1/runs", json={"id": run.id, "graph": "points-overall"}).status_code == 409


def test_the_same_event_again_changes_nothing_even_later(run):
    event = {"id": str(uuid4()), "node": run.node, "reading": "75"}
    first = run.send(**event).json()
    assert run.send(**event).json() == first
    run.answer("present")
    assert len(run.send(**event).json()["events"]) == 2
    assert run.send(**event | {"reading": "5"}).status_code == 409


def test_an_event_for_a_node_the_run_has_left_is_a_conflict(run):
    left = run.node
    assert run.answer("75").send(node=left, reading="75").status_code == 409


def test_an_ended_run_takes_no_more_answers_but_can_be_reopened(api, run):
    run.answer("75", "present", "granted", "fixed")
    assert run.send(option="fixed").status_code == 409
    assert not run.answer("back").state["finished"]
    assert api.get("/api/v1/incidents").json()[0]["cause"] is None


def test_of_simultaneous_answers_exactly_one_is_kept(api, run):
    node = run.node
    with ThreadPoolExecutor(8) as pool:
        statuses = list(pool.map(lambda _: run.send(node=node, reading="75").status_code, range(8)))
    assert sorted(statuses) == [200] + [409] * 7
    assert len(api.get(f"/api/v1/runs/{run.id}").json()["events"]) == 1


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        ({"reading": "75 А"}, "это ток"),
        ({"option": "ok"}, "Введите показание"),
        ({"option": "ok", "reading": "5"}, "ниже нормы"),
        ({"option": "maybe"}, "нет ответа «maybe»"),
        ({"option": "back"}, "нет ответа «back»"),
        ({}, "Выберите ответ"),
        ({"id": "1", "reading": "75"}, "id: нужен UUID"),
        ({"note": "я" * 5000}, "Заметка длиннее"),
    ],
)
def test_a_bad_event_is_refused_with_its_cause_and_not_stored(api, run, event, cause):
    reply = run.send(**event)
    assert reply.status_code == 422 and cause in reply.json()["detail"]
    assert api.get(f"/api/v1/runs/{run.id}").json()["events"] == []


def test_an_implausible_reading_is_accepted_only_when_confirmed(run):
    assert "проверьте предел измерения" in run.send(reading="750").json()["detail"]
    assert run.send(reading="750", confirm=True).json()["events"][0]["option"] == "high"


def test_a_gate_records_who_gave_it_and_abandoning_waits_for_the_links(run):
    run.answer("0").send(option="granted", note="ДСП")
    assert run.state["events"][-1]["note"] == "ДСП"
    run.answer("done", "abandon")
    assert (run.state["finished"], run.state["changes"]) == (False, ["Дужки К–ОК изъяты"])
    assert run.answer("done").state["finished"]


def test_the_models_limits_neither_judge_nor_show_in_a_real_run(unsourced):
    assert unsourced.state["step"]["norm"]["low"] is None
    assert "Оцените показание сами" in unsourced.send(reading="24").json()["detail"]
    assert unsourced.send(reading="24", option="low").json()["step"]["node"] == "after-fuse"


def test_the_sites_limits_are_asked_for_once(unsourced):
    unsourced.send(reading="21", low="21,6")
    assert [event["option"] for event in unsourced.answer("21,6").state["events"][-2:]] == ["low", "ok"]


def test_only_its_owner_adds_to_a_run_and_a_supervisor_may_read_it(run, program_of):
    event = {"id": str(uuid4()), "node": run.node, "reading": "75"}
    for login, may_read in (("colleague", False), ("supervisor", True)):
        other = program_of(login)
        assert other.post(f"/api/v1/runs/{run.id}/events", json=event).status_code == 403
        assert other.get(f"/api/v1/runs/{run.id}").status_code == (200 if may_read else 403)


def test_a_run_keeps_its_graph_and_norms_after_an_upgrade(run, settings, database, program_of, tmp_path):
    def narrow(norms):
        next(norm for norm in norms if norm["id"] == "direction.loaded")["low"] = 80

    folder = edited_content(tmp_path, "norms/block.yaml", narrow)
    graph = folder / "graphs/block/direction-4-wire.yaml"
    graph.write_text(graph.read_text("utf-8").replace("receiving-end", "far-end"), "utf-8")
    pins._parsed.clear()  # as after a restart
    pins._books.clear()
    run.client = program_of("mechanic", create_app(settings, database, load(folder)))
    assert run.answer("75").node == "receiving-end"
    assert ApiRun(run.client, symptom=0).answer("75").node == "permit-k-links"
