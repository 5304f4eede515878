from uuid import uuid4

import pytest
from sqlalchemy import delete, update
from sqlalchemy.exc import IntegrityError

from app.incidents.models import Change
from tests.support import ApiRun, edit_incident, fields, open_incident

FIXING = ("75", "present", "granted", "fixed")


@pytest.fixture
def incident(api):
    return open_incident(api)


@pytest.fixture
def fresh(api):
    return lambda incident: api.get(f"/api/v1/incidents/{incident['id']}").json()


def test_a_time_is_typed_and_shown_in_the_sites_zone_and_stored_in_utc(incident, mechanic):
    assert incident["started_at"] == "2025-03-01T20:50:00Z"
    assert "01.03.2025 23:50" in mechanic.get("/incidents").text


def test_reporting_twice_opens_one(api, incident):
    assert open_incident(api, id=incident["id"]) == incident
    other = {"id": incident["id"], "summary": "Другое", "started_at": incident["started_at"]}
    assert api.post("/api/v1/incidents", json=other).status_code == 409


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"summary": " "}, "summary: Заполните"),
        ({"started_at": "вчера"}, "started_at"),
        ({"started_at": "0001-01-01T00:00"}, "год"),
    ],
)
def test_a_bad_incident_is_refused_with_its_cause(api, change, cause):
    body = {"id": str(uuid4()), "summary": "Отказ", "started_at": "2025-03-01T10:00Z"} | change
    reply = api.post("/api/v1/incidents", json=body)
    assert reply.status_code == 422 and cause in reply.json()["detail"]


def test_the_state_follows_the_work(api, mechanic, supervisor, incident, fresh):
    url, states = f"/incidents/{incident['id']}", [incident["state"]]
    run = ApiRun(api, symptom=0, incident=incident["id"])
    for step in (
        lambda: None,
        lambda: run.answer(*FIXING),
        lambda: mechanic.post(f"{url}/report"),
        lambda: supervisor.post(f"{url}/mark", data={"what": "closed"}),
    ):
        step()
        states.append(fresh(incident)["state"])
    assert states == ["reported", "working", "restored", "investigating", "closed"]


def test_a_mechanic_neither_closes_nor_edits_a_closed_incident(mechanic, supervisor, incident):
    mark = f"/incidents/{incident['id']}/mark"
    assert mechanic.post(mark, data={"what": "closed"}).status_code == 403
    supervisor.post(mark, data={"what": "closed"})
    reply = edit_incident(mechanic, incident, cause="Иней")
    assert reply.status_code == 409 and 'value="Иней"' in reply.text


def test_a_run_fills_in_what_it_knows_but_never_over_what_a_person_typed(api, mechanic, incident, fresh):
    run = ApiRun(api, symptom=0, incident=incident["id"]).answer(*FIXING)
    assert fresh(incident)["workers"] == "mechanic" and fresh(incident)["restored_at"]
    edit_incident(mechanic, incident, cause="Обрыв на пайке")
    run.answer("back")
    assert (fresh(incident)["cause"], fresh(incident)["restored_at"]) == ("Обрыв на пайке", None)


def test_a_failure_that_spans_midnight_is_ordinary(mechanic, incident):
    wrong = edit_incident(mechanic, incident, restored_at="2025-03-01T00:20")
    assert (
        wrong.status_code == 422
        and "После полуночи" in wrong.text
        and 'value="2025-03-01T00:20"' in wrong.text
    )
    edit_incident(mechanic, incident, restored_at="2025-03-02T00:20", permitted_minutes="20")
    assert "30 мин ▲ сверх регламента 20 мин" in mechanic.get("/incidents").text


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"started_at": "вчера"}, "Укажите дату"),
        ({"arrived_at": "2099-01-01T00:00"}, "не наступило"),
        ({"trains_delayed": "два"}, "целое число"),
        ({"summary": " "}, "Заполните"),
    ],
)
def test_refused_details_keep_what_was_typed(mechanic, incident, change, cause):
    reply = edit_incident(mechanic, incident, station="Новая", **change)
    assert reply.status_code == 422 and cause in reply.text and 'value="Новая"' in reply.text


def test_two_people_editing_different_fields_both_succeed(mechanic, supervisor, incident, fresh):
    seen = fields(mechanic.get(f"/incidents/{incident['id']}").text)
    edit_incident(mechanic, incident, seen, du46="Запись есть", service="")
    edit_incident(supervisor, incident, seen, du46="", service="П")
    assert (fresh(incident)["du46"], fresh(incident)["service"]) == ("Запись есть", "П")


def test_two_people_editing_one_field_both_keep_their_text(mechanic, supervisor, incident, fresh):
    seen = fields(mechanic.get(f"/incidents/{incident['id']}").text)
    edit_incident(mechanic, incident, seen, summary="Первая правка")
    reply = edit_incident(supervisor, incident, seen, summary="Вторая правка")
    assert reply.status_code == 409
    assert "Сейчас сохранено: Первая правка" in reply.text and "Вторая правка</textarea>" in reply.text
    edit_incident(supervisor, incident, fields(reply.text), summary="Вторая правка")
    assert fresh(incident)["summary"] == "Вторая правка"


def test_the_history_says_who_changed_what_and_cannot_be_rewritten(supervisor, incident, database):
    edit_incident(supervisor, incident, station="Примерная")
    page = supervisor.get(f"/incidents/{incident['id']}").text
    assert '<small>supervisor</small><p class="lines">Станция или перегон: Учебная → <b>Примерная</b>' in page
    for statement in (update(Change).values(new="иначе"), delete(Change)):
        with pytest.raises(IntegrityError, match="final"), database.write() as session:
            session.execute(statement)


def test_a_note_sent_twice_is_one_note(mechanic, incident):
    note = {"key": str(uuid4()), "note": "Вызвана бригада"}
    pages = [mechanic.post(f"/incidents/{incident['id']}/notes", data=note).text for _ in range(2)]
    assert [page.count("Вызвана бригада") for page in pages] == [1, 1]


def test_a_run_that_joins_later_brings_its_notes_and_leaves_no_empty_incident(api, mechanic, incident):
    run = ApiRun(api)
    mechanic.post(f"/incidents/{run.state['incident']}/notes", data={"key": str(uuid4()), "note": "Гроза"})
    mechanic.post(f"/runs/{run.id}/incident", data={"incident": incident["id"]})
    [only] = api.get("/api/v1/incidents?q=гроза").json()
    assert (only["id"], only["runs"], only["summary"]) == (incident["id"], [run.id], "Нет контроля")
    assert api.get("/api/v1/incidents").json() == [
        api.get(f"/api/v1/incidents/{run.state['incident']}").json()
    ]


def test_an_incident_taken_from_a_call_stays_when_its_run_leaves(api, mechanic, incident, fresh):
    run, other = ApiRun(api, incident=incident["id"]), open_incident(api)
    mechanic.post(f"/runs/{run.id}/incident", data={"incident": other["id"]})
    assert (fresh(incident)["id"], fresh(incident)["state"], fresh(other)["runs"]) == (
        incident["id"],
        "reported",
        [run.id],
    )


def test_a_colleague_sees_the_trail_and_what_is_still_out_of_place(api, browser_of):
    run = ApiRun(api, symptom=0).answer("1,5", "granted", "done")
    page = browser_of("colleague").get(f"/incidents/{run.state['incident']}").text
    assert "1,5 В" in page and "Не возвращено на место" in page


def test_searching_again_reopens_a_closed_incident(api, supervisor, incident, fresh):
    run = ApiRun(api, symptom=0, incident=incident["id"]).answer(*FIXING)
    supervisor.post(f"/incidents/{incident['id']}/mark", data={"what": "closed"})
    run.answer("back", "persists")
    assert (fresh(incident)["state"], fresh(incident)["cause"]) == ("working", None)


def test_a_run_that_joins_replaces_nothing_and_its_details_stay_searchable(api, mechanic, incident, fresh):
    run = ApiRun(api)
    times = {"started_at": "2025-01-01T10:00", "restored_at": "2025-01-01T11:00"}
    edit_incident(mechanic, {"id": run.state["incident"]}, station="Бета", **times)
    mechanic.post(f"/runs/{run.id}/incident", data={"incident": incident["id"]})
    for name in ("station", "summary", "started_at", "restored_at"):
        assert fresh(incident)[name] == incident[name]
    assert [each["id"] for each in api.get("/api/v1/incidents?q=бета").json()] == [incident["id"]]
