from uuid import uuid4

import pytest

from tests.support import ApiRun, fields

DETAILS = {
    "station": "Учебная",
    "device": "стрелка 1/3",
    "summary": "Нет контроля",
    "started_at": "2025-03-01T23:50",
}


@pytest.fixture
def incident(api):
    return api.post("/api/v1/incidents", json=DETAILS | {"id": str(uuid4())}).json()


def test_a_time_with_no_offset_is_the_sites_own(incident, mechanic):
    assert incident["started_at"] in ("2025-03-01T23:50:00+03:00", "2025-03-01T20:50:00Z")
    assert "01.03.2025 23:50" in mechanic.get("/incidents").text


def test_reporting_twice_opens_one(api, incident):
    assert api.post("/api/v1/incidents", json=DETAILS | {"id": incident["id"]}).json() == incident
    assert (
        api.post("/api/v1/incidents", json=DETAILS | {"id": incident["id"], "device": "5"}).status_code == 409
    )


def test_a_run_can_start_in_an_open_incident(api, incident):
    run = ApiRun(api, incident=incident["id"])
    assert [each["runs"] for each in api.get("/api/v1/incidents").json()] == [[run.id]]


def test_a_run_that_joins_later_leaves_no_empty_incident_behind(api, mechanic, incident):
    run = ApiRun(api)
    mechanic.post(f"/runs/{run.id}/incident", data={"incident": incident["id"]})
    [only] = api.get("/api/v1/incidents").json()
    assert (only["id"], only["runs"], only["summary"]) == (incident["id"], [run.id], "Нет контроля")
    assert api.get(f"/api/v1/incidents/{run.state['incident']}").json() == only


def test_a_colleague_sees_the_trail_and_what_is_still_out_of_place(api, browser_of):
    run = ApiRun(api, symptom=0).answer("1,5", "granted", "done")
    page = browser_of("colleague").get(f"/incidents/{run.state['incident']}").text
    assert "1,5 В" in page and "Не возвращено на место" in page


def test_details_come_later(api, mechanic):
    url = f"/incidents/{ApiRun(api).state['incident']}"
    assert mechanic.post(url, data=fields(mechanic.get(url).text) | DETAILS).status_code == 303
    assert "Учебная, стрелка 1/3" in mechanic.get("/incidents").text


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"started_at": "вчера"}, "укажите дату"),
        ({"started_at": "2999-01-01T00:00"}, "в будущем"),
        ({"summary": " "}, "Что случилось"),
    ],
)
def test_refused_details_keep_what_was_typed(mechanic, incident, change, cause):
    reply = mechanic.post(
        f"/incidents/{incident['id']}", data=DETAILS | {"revision": 0, "station": "Новая"} | change
    )
    assert reply.status_code == 422 and cause in reply.text and 'value="Новая"' in reply.text


def test_the_second_of_two_edits_is_told_and_keeps_its_text(mechanic, browser_of, incident):
    url = f"/incidents/{incident['id']}"
    mechanic.post(url, data=DETAILS | {"revision": 0, "summary": "Первая правка"})
    reply = browser_of("colleague").post(url, data=DETAILS | {"revision": 0, "summary": "Вторая правка"})
    assert (
        reply.status_code == 409
        and "Первая правка" in reply.text
        and "Вторая правка</textarea>" in reply.text
    )
