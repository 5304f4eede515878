"""Bringing a database to this release's schema."""

import logging

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, Engine

from app.errors import BadInput
from app.resources import MIGRATIONS
from app.storage import postgresql, sqlite

_log = logging.getLogger(__name__)


class NewerSchema(BadInput):
    pass


def migrate(writer: Engine, *, keep_copy: bool) -> None:
    """In one transaction, which holds the writers' lock: servers that start together migrate once."""
    with writer.connect() as connection:
        if writer.dialect.name != "sqlite":
            with connection.begin():
                postgresql.take_turn(connection, patience=600)
                if connection.exec_driver_sql("SHOW server_encoding").scalar() != "UTF8":
                    raise BadInput("База PostgreSQL должна быть в кодировке UTF8: createdb --encoding=UTF8.")
                _upgrade(connection, keep_copy=False)
            return
        # With keys on, rebuilding a table in batch mode would cascade into its children.
        connection.connection.cursor().execute("PRAGMA foreign_keys=OFF")
        try:
            with connection.begin():
                changed = _upgrade(connection, keep_copy=keep_copy)
                if changed and connection.exec_driver_sql("PRAGMA foreign_key_check").first():
                    raise RuntimeError("the database holds rows that refer to nothing")
                # Without statistics the planner takes a family for as rare as a cause.
                connection.exec_driver_sql("PRAGMA analysis_limit=20000")
                connection.exec_driver_sql("ANALYZE")
        finally:
            connection.connection.cursor().execute("PRAGMA foreign_keys=ON")


def _upgrade(connection: Connection, *, keep_copy: bool) -> bool:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    scripts = ScriptDirectory.from_config(config)
    found, head = MigrationContext.configure(connection).get_current_revision(), scripts.get_current_head()
    if found == head:
        return False
    if found and found not in {script.revision for script in scripts.walk_revisions()}:
        raise NewerSchema(
            f"База данных создана более новой версией (схема {found}, эта версия знает схемы до {head}). "
            "Обновите программу. Данные не тронуты."
        )
    if found and keep_copy and (file := sqlite.file_of(connection.engine)):
        spare = sqlite.spare_name(file.parent, f"{file.stem}-schema-{found}")
        with sqlite.replacing(spare) as draft:
            sqlite.copy(file, draft)
        _log.warning("База данных обновляется. Её прежнее состояние сохранено в %s", spare)
    command.upgrade(config, "head")
    return True
