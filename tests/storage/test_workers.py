"""Several workers on one database. Each has its own connections and locks, as a process would."""

import threading
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import func, select, text

from app.accounts.models import User
from app.db import Database
from app.incidents.models import Incident
from app.main import create_app
from tests.accounts.test_sign_in import sign_in
from tests.support import ApiRun, fields, open_incident

# FastAPI silences this while it prepares a route, by means that threads disturb.
pytestmark = pytest.mark.filterwarnings("ignore::pydantic.warnings.UnsupportedFieldAttributeWarning")


@pytest.fixture
def workers(settings):
    webs = [create_app(settings, Database(settings.database())) for _ in range(3)]
    yield webs
    for web in webs:
        web.state.database.engine.dispose()


@pytest.fixture
def tablets(workers, program_of):
    return [program_of("mechanic", web) for web in workers * 2]


def at_once(action, clients):
    barrier = threading.Barrier(len(clients))

    def act(client):
        barrier.wait()
        return action(client)

    with ThreadPoolExecutor(len(clients)) as pool:
        return list(pool.map(act, clients))


def test_simultaneous_requests_neither_clash_nor_double(tablets):
    assert sorted(each["number"] for each in at_once(open_incident, tablets)) == [1, 2, 3, 4, 5, 6]
    runs = at_once(ApiRun, tablets)  # each stores the same content version
    url = f"/api/v1/runs/{runs[0].id}/events"
    note = {"id": str(uuid4()), "node": runs[0].node, "note": "один раз"}
    assert [len(reply.json()["events"]) for reply in at_once(lambda c: c.post(url, json=note), tablets)] == [
        1
    ] * 6
    answer = {"node": runs[0].node, "option": "cannot-check"}
    replies = at_once(lambda client: client.post(url, json=answer | {"id": str(uuid4())}), tablets)
    assert sorted(reply.status_code for reply in replies) == [200] + [409] * 5


def test_runs_that_end_together_leave_their_incident_in_the_state_of_all_of_them(tablets):
    incident = open_incident(tablets[0])["id"]
    runs = [ApiRun(tablet, incident=incident) for tablet in tablets]
    at_once(lambda run: run.answer("abandon"), runs)
    assert tablets[0].get(f"/api/v1/incidents/{incident}").json()["state"] == "reported"


def test_runs_that_start_together_number_their_incidents_and_store_their_graph_once(tablets):
    at_once(ApiRun, tablets)
    assert sorted(each["number"] for each in tablets[0].get("/api/v1/incidents").json()) == [1, 2, 3, 4, 5, 6]


def test_runs_that_join_an_incident_together_all_count_in_it(workers, program_of):
    logins = ("mechanic", "colleague", "supervisor")
    people = [program_of(login, web) for login, web in zip(logins, workers, strict=True)]
    incident = open_incident(people[0])["id"]
    at_once(lambda client: ApiRun(client, incident=incident), people)
    with workers[0].state.database.read() as session:
        assert sorted(session.scalar(select(Incident.workers)).split(", ")) == sorted(logins)


@pytest.mark.postgres_only
def test_postgresql_lets_a_step_pass_another_runs_step(database, api):
    run = ApiRun(api)
    with database.write(only=uuid4()):
        assert run.send(note="не жду").status_code == 200


def test_guesses_are_counted_across_workers(workers):
    guessers = [TestClient(web) for web in workers * 3]
    replies = at_once(lambda client: sign_in(client, "mechanic", "догадка"), guessers)
    assert sorted(reply.status_code for reply in replies) == [422] * 5 + [429] * 4


def test_a_login_and_a_practice_run_go_on_at_any_worker(workers):
    first = TestClient(workers[0], follow_redirects=False)
    sign_in(first)
    second, third = (TestClient(web, cookies=first.cookies, follow_redirects=False) for web in workers[1:])
    csrf = {"csrf": fields(first.get("/account").text)["csrf"]}
    url = second.post("/practice", data=csrf | {"page": str(uuid4()), "seed": "1"}).headers["location"]
    third.post(url, data=fields(first.get(url).text) | {"note": "через третьего", "only_note": "1"})
    assert "через третьего" in second.get(url).text
    third.post("/logout", data=csrf)
    assert first.get(url).status_code == 303


def test_servers_that_start_together_migrate_once(empty_url):
    databases = [Database(empty_url) for _ in range(3)]
    at_once(Database.migrate, databases)
    with databases[0].read() as session:
        assert len(session.execute(text("SELECT * FROM alembic_version")).all()) == 1
        assert session.scalar(select(func.count(User.id))) == 0
    for database in databases:
        database.engine.dispose()


def test_a_page_is_read_as_of_one_moment(database, api):
    with database.read() as session:
        before = session.scalar(select(func.count(Incident.id)))
        open_incident(api)
        assert session.scalar(select(func.count(Incident.id))) == before
