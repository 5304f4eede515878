"""What earlier releases stored opens whole."""

import lzma
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import select, text, update
from sqlalchemy.exc import IntegrityError

from app.backup import restoring
from app.db import Database
from app.diagnosis.models import Run
from app.incidents.models import Attachment, Change
from app.main import create_app
from app.reports.models import Report
from tests.storage.keep import RELEASED, signed_in
from tests.support import open_incident

SCHEMAS = sorted(folder.name for folder in RELEASED.iterdir())


def unpacked(schema, name, target):
    target.write_bytes(lzma.decompress((RELEASED / schema / f"{name}.xz").read_bytes()))
    return target


def contents(file, like=None):
    """Each table's rows, in the columns that the file `like` has."""
    with closing(sqlite3.connect(like or file)) as old, closing(sqlite3.connect(file)) as db:
        tables = old.execute(
            "SELECT m.name, group_concat('[' || c.name || ']') "
            "FROM sqlite_master m, pragma_table_info(m.name) c "
            "WHERE m.type = 'table' AND m.name NOT LIKE 'incident_words%' AND m.name NOT LIKE 'sqlite_stat%' "
            "AND m.name NOT IN ('alembic_version', 'backup_files', 'sqlite_sequence') GROUP BY m.name"
        )
        return {name: set(db.execute(f"SELECT {columns} FROM [{name}]")) for name, columns in tables}


def assert_works(settings, database):
    mechanic = signed_in(create_app(settings, database), "mechanic")
    with database.read() as session:
        paths = [
            *(f"/{'runs' if r.mode == 'real' else 'practice'}/{r.id}" for r in session.scalars(select(Run))),
            *(f"/incidents/{each}" for each in set(session.scalars(select(Change.incident_id)))),
            *(f"/reports/{each}" for each in session.scalars(select(Report.id))),
            *(f"/files/{each}" for each in session.scalars(select(Attachment.id))),
            *(f"/graphs/{each}" for each in session.scalars(select(Run.graph))),
        ]
        newest = session.scalar(text("SELECT max(number) FROM incidents"))
    assert len(paths) > 10
    assert {path: mechanic.get(path).status_code for path in paths} == dict.fromkeys(paths, 200)
    assert [each["cause"] for each in mechanic.get("/api/v1/incidents?q=залег").json()] == ["Иней"]
    assert open_incident(mechanic, summary="Паровоз")["number"] == newest + 1
    assert len(mechanic.get("/api/v1/incidents?q=паров").json()) == 1
    for statement in (update(Change).values(new=""), update(Report).values(remarks="")):
        with pytest.raises(IntegrityError, match="final"), database.write() as session:
            session.execute(statement)
    database.engine.dispose()


@pytest.mark.sqlite_only
@pytest.mark.parametrize("schema", SCHEMAS)
def test_a_released_database_migrates_with_every_row(settings, tmp_path, schema):
    before, file = (unpacked(schema, "prozvonka.sqlite3", tmp_path / name) for name in ("before", "site"))
    database = Database(f"sqlite:///{file}")
    database.migrate()
    assert contents(file, like=before) == contents(before)
    assert_works(settings, database)


@pytest.mark.parametrize("schema", SCHEMAS)
def test_a_released_backup_restores(settings, empty_url, tmp_path, schema):
    database = Database(empty_url)
    restoring.restore(settings, database, unpacked(schema, "backup", tmp_path / "backup"), force=False)
    assert_works(settings, database)


def test_a_migration_first_keeps_a_copy_of_the_old_file(tmp_path):
    before, file = (unpacked("0001", "prozvonka.sqlite3", tmp_path / name) for name in ("before", "site"))
    database = Database(f"sqlite:///{file}")
    database.migrate()
    [copy] = (tmp_path / "copies").iterdir()
    assert contents(copy) == contents(before)
    with closing(sqlite3.connect(copy)) as old:
        assert old.execute("SELECT * FROM alembic_version").fetchall() == [("0001",)]
    copy.unlink()
    database.migrate()
    assert list((tmp_path / "copies").iterdir()) == []
    database.engine.dispose()
