import random

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text, update
from sqlalchemy.exc import IntegrityError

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
