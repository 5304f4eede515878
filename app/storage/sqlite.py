"""SQLite: durable settings, one writer at a time, and copies of the file."""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event

from app.errors import DatabaseLost


def connect(url: URL, patience: int) -> Engine:
    engine = create_engine(url, hide_parameters=True)
    path, inode = file_of(engine), None

    # SQLite would go on committing to a deleted file, or begin an empty one in its place.
    @event.listens_for(engine, "do_connect")
    @event.listens_for(engine, "checkout")
    def still_there(*_: Any) -> None:
        if path and inode is not None and _inode(path) != inode:
            raise DatabaseLost(f"файл {path} удалён или заменён")

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        nonlocal inode
        connection.isolation_level = None  # `begin` opens the transactions
        for pragma in (
            f"busy_timeout={patience}000",
            "journal_mode=WAL",
            "synchronous=FULL",
            "foreign_keys=ON",
        ):
            connection.execute(f"PRAGMA {pragma}")
        inode = _inode(path) if path else None

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        link: Any = connection.connection.driver_connection
        if connection.get_execution_options().get("writes"):
            take_turn(link, patience)
        else:
            link.execute("BEGIN")

    return engine


def take_turn(link: sqlite3.Connection, patience: int) -> None:
    """Begin a transaction that writes. A read that turned into a write would fail at once if it had to wait.

    SQLite's own waiting soon sleeps 100 ms at a time, and a busy worker takes every turn meanwhile.
    """
    deadline = time.monotonic() + patience
    link.execute("PRAGMA busy_timeout=1")
    try:
        while not link.in_transaction:
            try:
                link.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                    raise
    finally:
        link.execute(f"PRAGMA busy_timeout={patience}000")


def file_of(engine: Engine) -> Path | None:
    name = engine.url.database
    return Path(name) if engine.dialect.name == "sqlite" and name and name != ":memory:" else None


def copy(source: Path, target: Path) -> None:
    """As of one moment, whoever is writing. `target` changes in one transaction."""
    with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(target, timeout=60)) as new:
        old.backup(new)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A private database file that takes the name `target` only when it is whole, and needs no -wal file."""
    draft = target.with_name(f"{target.name}.{os.getpid()}.part")
    draft.touch(mode=0o600)
    try:
        yield draft
        with closing(sqlite3.connect(draft)) as finished:
            finished.execute("PRAGMA journal_mode=DELETE")
        draft.replace(target)
    finally:
        for suffix in ("", "-wal", "-shm", "-journal"):
            Path(f"{draft}{suffix}").unlink(missing_ok=True)


def spare_name(folder: Path, label: str) -> Path:
    """Where to keep what a migration or a restore is about to change."""
    (folder / "copies").mkdir(mode=0o700, exist_ok=True)
    return folder / "copies" / f"{label}-{datetime.now(UTC):%Y%m%d-%H%M%S}.sqlite3"


def _inode(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except OSError:
        return None
