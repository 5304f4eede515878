"""A full disk and a lost database, as a mechanic meets them."""

import logging
import re
from contextlib import contextmanager
from html import unescape
from uuid import uuid4

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event, text

from app import db
from app.accounts.access import public
from app.storage import postgresql, sqlite
from app.web import logs
from tests.accounts.test_sign_in import sign_in
from tests.support import HTMX, PASSWORD, ApiRun, fields

SUMMARY = " ".join(f"слово{n}" for n in range(400))
CALL = {"station": "Учебная", "summary": SUMMARY, "started_at": "2025-03-01T10:00"}


@contextmanager
def full_disk(database, _request):
    """Each database gives the very error that it gives for a full disk."""

    def limit(connection, _record):
        connection.execute("PRAGMA max_page_count=1")

    def run(statement):
        with database.write() as session:
            session.execute(text(statement))

    if sqlite.file_of(database.engine):
        database.engine.dispose()
        event.listen(database.engine, "connect", limit)
        yield "кончилось место"
        event.remove(database.engine, "connect", limit)
        database.engine.dispose()
    else:
        run("CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
        for table in ("incidents", "events"):
            run(f"CREATE TRIGGER no_room BEFORE INSERT ON {table} EXECUTE FUNCTION no_room()")
        yield "кончилось место"
        run("DROP FUNCTION no_room CASCADE")


@contextmanager
def lost_database(database, request):
    if file := sqlite.file_of(database.engine):
        away = file.rename(file.with_name("away"))
        yield "База данных недоступна"
        assert not file.exists()
        away.rename(file)
    else:
        cluster, name = request.getfixturevalue("cluster"), database.engine.url.database
        cluster.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        cluster.execute(
            f"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'"
        )
        yield "База данных недоступна"
        cluster.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")


@pytest.mark.parametrize("trouble", [full_disk, lost_database])
def test_the_entry_is_kept_and_goes_through_once_the_trouble_is_over(
    trouble, database, mechanic, api, request
):
    run = ApiRun(api)
    call = fields(mechanic.get("/incidents/new").text) | CALL
    step = fields(mechanic.get(f"/runs/{run.id}").text) | {"note": SUMMARY, "only_note": "1"}
    del mechanic.headers["X-CSRF-Token"]
    with trouble(database, request) as words:
        page = mechanic.post("/incidents/new", data=call)
        alert = mechanic.post(f"/runs/{run.id}", data=step, headers=HTMX)
        answer = run.send(note=SUMMARY)
    for reply in (page, alert, answer):
        assert reply.status_code == 503
        assert words in reply.text and reply.headers["X-Request-ID"] in reply.text
    assert alert.headers["X-Alert"] and words in answer.json()["detail"]
    assert f">{SUMMARY}<" in unescape(page.text) and ">01.03.2025 10:00<" in page.text
    assert mechanic.post("/incidents/new", data=fields(page.text)).status_code == 303
    assert [each["summary"] for each in api.get("/api/v1/incidents?station=Учебная").json()] == [SUMMARY]
    assert len(run.send(note=SUMMARY).json()["events"]) == 1


def test_without_its_database_the_server_is_unhealthy_and_gives_back_no_password(
    database, mechanic, stranger, request
):
    with lost_database(database, request):
        replies = [stranger.get("/healthz"), mechanic.get("/nowhere"), sign_in(stranger)]
    assert [reply.status_code for reply in replies] == [503] * 3
    assert PASSWORD not in replies[-1].text
    assert stranger.get("/healthz").status_code == 200


@pytest.mark.postgres_only
def test_a_restart_of_postgresql_between_requests_goes_unnoticed(database, api, request, monkeypatch):
    monkeypatch.setattr(postgresql, "_FRESH", 0)
    run = ApiRun(api)
    with lost_database(database, request):
        pass
    assert run.send(note="после").status_code == 200


def test_a_writer_that_waits_too_long_is_told_to_try_again(settings, database, monkeypatch):
    monkeypatch.setattr(db, "PATIENCE", 1)
    other = db.Database(settings.database())
    with database.write() as session:
        session.execute(text("SELECT 1"))
        with pytest.raises(db.DatabaseBusy), other.write() as waiting:
            waiting.execute(text("SELECT 1"))
        with pytest.raises(db.DatabaseBusy), other.write_directly(only=uuid4()):
            pass
    other.engine.dispose()


def test_text_that_postgresql_cannot_hold_is_still_an_entry(api):
    run, event_id = ApiRun(api), str(uuid4())
    for _ in range(2):
        assert [each["note"] for each in run.send(id=event_id, note="а\x00б").json()["events"]] == [
            "а\ufffdб"
        ]
    assert api.get("/api/v1/incidents?cause=%00&person=%00").json() == []


@pytest.mark.sqlite_only
@pytest.mark.adds_routes
def test_the_log_has_each_request_under_its_id_and_nothing_that_was_typed(web, api, tmp_path, monkeypatch):
    @public
    def faulty(word: str):
        try:
            raise ValueError(word)
        except ValueError:
            logging.getLogger("uvicorn.error").exception("Exception in ASGI application")
            raise

    web.add_api_route("/faulty", faulty)
    (old := tmp_path / "logs" / "2001-01-01.log").parent.mkdir()
    old.touch()
    monkeypatch.setattr(logging.root, "handlers", [])
    logs.configure(old.parent)
    browser = TestClient(web, raise_server_exceptions=False, follow_redirects=False)
    sign_in(browser, "secret-login")
    sign_in(browser)
    browser.get("/setup/secret-link")
    found, failed = api.get("/api/v1/search?q=secret-words"), browser.get("/faulty?word=secret-value")

    [log] = (file.read_text() for file in old.parent.iterdir())
    assert re.search(rf"{found.headers['X-Request-ID']} GET /api/v1/search 200 \d+ ms mechanic", log)
    code = failed.headers["X-Request-ID"]
    assert code in failed.text and f"ERROR {code} Exception" in log and f"{code} GET /faulty 500" in log
    assert "ValueError" in log and "in faulty" in log
    for secret in ("secret-", PASSWORD, browser.cookies["prozvonka_login"], api.headers["Authorization"][7:]):
        assert secret not in log
