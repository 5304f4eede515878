"""Writing a backup."""

import sqlite3
from contextlib import closing
from pathlib import Path

from app.backup import tables
from app.db import Database
from app.errors import BadInput
from app.settings import Settings
from app.storage import failures, sqlite


def save(settings: Settings, database: Database, file: Path) -> str:
    """The site as of one moment, while it goes on working. Gives a line on what the file holds."""
    live = sqlite.file_of(database.engine)
    try:
        if file.exists() and (not file.is_file() or not _replaceable(file, live)):
            raise BadInput(f"{file} уже есть, и это не резервная копия. Выберите другое имя.")
        with failures.explained(), sqlite.replacing(file) as draft:
            if live:
                sqlite.copy(live, draft)
            else:
                with database.read() as session:
                    tables.to_sqlite(session.connection(), draft)
            with closing(sqlite3.connect(draft)) as copy, copy:
                # Last night's good backup must not give way to a copy of a database that has since rotted.
                if not is_sound(copy):
                    raise BadInput(
                        "База данных повреждена, копия не записана. Восстановите её из прежней копии."
                    )
                copy.execute("CREATE TABLE IF NOT EXISTS backup_files (name TEXT PRIMARY KEY, content BLOB)")
                if settings.authority_file.exists():
                    authority = settings.authority_file.read_bytes()
                    copy.execute("REPLACE INTO backup_files VALUES ('authority.pem', ?)", (authority,))
            return tables.summary(draft)
    except OSError as error:
        raise BadInput(f"Файл {file} не записан: {error.strerror}.") from error


def is_sound(copy: sqlite3.Connection) -> bool:
    return bool(copy.execute("PRAGMA integrity_check(1)").fetchone() == ("ok",))


def _replaceable(file: Path, live: Path | None) -> bool:
    """An earlier backup, or an empty file such as mktemp leaves."""
    if live and file.samefile(live):
        return False
    if not file.stat().st_size:
        return True
    try:
        with closing(sqlite3.connect(f"{file.resolve().as_uri()}?immutable=1", uri=True)) as earlier:
            earlier.execute("SELECT 1 FROM backup_files")
    except sqlite3.DatabaseError:
        return False
    return True
