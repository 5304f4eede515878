import random
from uuid import UUID

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text, update
from sqlalchemy.exc import IntegrityError

from app.accounts import credentials, users
from app.authoring.shelf import restamp
from app.db import Base, is_modelled
from app.diagnosis.models import Run
from app.incidents import search
from tests.support import ApiRun, open_incident


def test_the_migrations_build_exactly_the_tables_of_the_models(database):
    with database.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"include_name": is_modelled})
        assert compare_metadata(context, Base.metadata) == []


@pytest.mark.sqlite_only
def test_sqlite_is_durable_and_checks_keys_also_after_migrating(database):
    database.migrate()
    with database.engine.connect() as connection:
        names = ("journal_mode", "synchronous", "foreign_keys")
        assert [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names] == ["wal", 2, 1]


def test_the_database_itself_keeps_practice_out_of_the_log(database, api):
    ApiRun(api)
    with pytest.raises(IntegrityError), database.write() as session:
        session.execute(update(Run).values(mode="practice"))


def test_a_very_long_word_is_indexed_and_found(api):
    word = "".join(random.Random(1).choices("абвгдежзиклмн", k=3900))
    open_incident(api, summary=word)
    assert [len(api.get(f"/api/v1/incidents?q={q}").json()) for q in (word[:300], word[:300] + "я")] == [1, 0]


@pytest.mark.postgres_only
def test_postgresql_can_answer_a_search_from_its_index(database):
    with database.read() as session:
        query = search._indexed(session, [" стрел", " 12 "]).compile(compile_kwargs={"literal_binds": True})
        session.execute(text("SET LOCAL enable_seqscan = off"))
        assert "incident_words" in str(session.execute(text(f"EXPLAIN {query}")).all())


@pytest.mark.postgres_only
def test_postgresql_keeps_a_steps_statements_prepared_across_reads(database, api):
    run = ApiRun(api, symptom=0).answer("75", "back", "75")
    api.get(f"/api/v1/runs/{run.id}")
    with database.read() as session:
        prepared = session.scalars(text("SELECT statement FROM pg_prepared_statements")).all()
    assert any(statement.startswith("INSERT INTO events") for statement in prepared)


def test_a_read_stores_nothing(database, api):
    run = ApiRun(api, symptom=0)
    with database.read() as session:
        session.execute(update(Run).values(title="изменено"))
    run.answer("75")
    with database.read() as session:
        assert session.get(Run, UUID(run.id)).title != "изменено"


@pytest.mark.parametrize(("kind", "known"), [("login", True), ("token", False)])
def test_a_secret_is_recognised_alike_with_a_session_and_without(database, kind, known):
    def facts(found):
        return found and (
            found.id,
            found.expires_at,
            found.site_stamp,
            found.user.login,
            found.user.created_at,
        )

    with database.write() as session:
        restamp(session)
        secret = credentials.issue(session, users.get(session, "colleague"), "login")
    with database.read() as session, database.glance() as direct:
        expected = facts(credentials.recognise(session, kind, secret))
        assert bool(expected) == known
        assert facts(credentials.recognise_directly(direct, kind, secret)) == expected
