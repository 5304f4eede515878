import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import update
from sqlalchemy.exc import IntegrityError

from app.db import Base, is_modelled
from app.diagnosis.models import Run
from tests.support import ApiRun


def test_the_migrations_build_exactly_the_tables_of_the_models(database):
    with database.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"include_name": is_modelled})
        assert compare_metadata(context, Base.metadata) == []


def test_sqlite_is_durable_and_checks_keys_also_after_migrating(database):
    database.migrate()
    with database.engine.connect() as connection:
        names = ("journal_mode", "synchronous", "foreign_keys")
        assert [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names] == ["wal", 2, 1]


def test_the_database_itself_keeps_practice_out_of_the_log(database, api):
    ApiRun(api)
    with pytest.raises(IntegrityError), database.write() as session:
        session.execute(update(Run).values(mode="practice"))
