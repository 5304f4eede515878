"""Putting a backup in place. The site is touched only after the whole file has been read and found sound."""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import select
from sqlalchemy.exc import DBAPIError

from app.backup import saving, tables
from app.db import Database
from app.errors import BadInput, Conflict, DatabaseLost
from app.settings import Settings
from app.storage import failures, sqlite
from app.storage.schema import NewerSchema

_PASSING = ("setup_links", "sign_in_attempts")  # all that a server leaves if it was only started


def restore(settings: Settings, database: Database, file: Path, *, force: bool) -> tuple[str, Path | None]:
    """Gives a line on what was restored, and where the data that it replaced was kept."""
    if not file.is_file():
        raise BadInput(f"Файла {file} нет.")
    with failures.explained(), TemporaryDirectory(dir=settings.folder(), prefix="restoring-") as folder:
        ready = Path(folder) / "ready.sqlite3"
        authority = _unpack(file, ready)
        spare = _make_way(settings, database, force=force)
        if live := sqlite.file_of(database.engine):
            sqlite.copy(ready, live)
        else:
            _load(ready, database)
        if authority:
            _put_authority(settings.authority_file, authority)
        return tables.summary(ready), spare


def _unpack(file: Path, ready: Path) -> bytes | None:
    """Make a copy of today's schema. Gives the certificate authority, if the backup has one."""
    damaged = BadInput(f"Файл {file} повреждён, или это не резервная копия Прозвонки. Данные не тронуты.")
    try:
        sqlite.copy(file, ready)
        with closing(sqlite3.connect(ready)) as copy:
            ours = copy.execute("SELECT version_num FROM alembic_version LEFT JOIN incidents ON 0").fetchone()
            if not ours or not saving.is_sound(copy):
                raise damaged
            # The copy taken before a migration has no such table.
            copy.execute("CREATE TABLE IF NOT EXISTS backup_files (name, content)")
            files: dict[str, bytes] = dict(copy.execute("SELECT name, content FROM backup_files"))
            copy.execute("DROP TABLE backup_files")
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_FULL:
            raise
        if error.sqlite_errorcode == sqlite3.SQLITE_CANTOPEN:
            raise BadInput(f"Файл {file} не читается. Проверьте права на него.") from error
        raise damaged from error
    database = Database(f"sqlite:///{ready}")
    try:
        database.migrate(keep_copy=False)
    except NewerSchema as error:
        raise BadInput("Копия создана более новой версией. Обновите программу. Данные не тронуты.") from error
    finally:
        database.engine.dispose()
    return files.get("authority.pem")


def _make_way(settings: Settings, database: Database, *, force: bool) -> Path | None:
    """Refuse to replace data, or with `force` keep it aside."""
    live = sqlite.file_of(database.engine)
    try:
        database.migrate()
        with database.read() as session:
            kept = (table for table in tables.TABLES if table.name not in _PASSING)
            if not any(session.scalar(select(1).select_from(table).limit(1)) for table in kept):
                return None
        if not force:
            raise Conflict("В базе уже есть данные. Чтобы заменить их копией, добавьте --force.")
        spare = sqlite.spare_name(settings.folder(), "before-restore")
        saving.save(settings, database, spare)
    except (DatabaseLost, BadInput, DBAPIError) as error:
        # A damaged file, or one that a newer release has migrated, is just when a restore is wanted.
        if not live or not live.exists():
            raise
        if not force:
            raise Conflict(
                "Нынешняя база повреждена или создана более новой версией. "
                "Чтобы заменить её копией, остановите сервер и добавьте --force."
            ) from error
        database.engine.dispose()
        spare = sqlite.spare_name(live.parent, "unopened")
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{live}{suffix}")).exists():
                part.replace(f"{spare}{suffix}")
    return spare


def _load(ready: Path, database: Database) -> None:
    import psycopg

    try:
        with database.write() as session:
            tables.to_postgresql(ready, session.connection())
    except psycopg.Error as error:  # COPY goes round SQLAlchemy
        cause = str(error).partition("\n")[0]
        raise BadInput(f"PostgreSQL не принял копию, данные не тронуты. Причина: {cause}") from error


def _put_authority(file: Path, content: bytes) -> None:
    """The tablets trust the one in the backup."""
    file.parent.mkdir(mode=0o700, exist_ok=True)
    if file.exists() and file.read_bytes() != content:
        file.replace(file.with_suffix(".before-restore"))
    file.touch(mode=0o600)
    file.write_bytes(content)
