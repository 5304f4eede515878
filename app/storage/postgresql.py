"""PostgreSQL, made to behave as SQLite does: readers see one moment, and writers take turns.

The logic checks and then writes everywhere (the next incident's number, a repeated event, the last
administrator, sign-in attempts). One lock for all writers makes each of those safe across workers.
Writers that keep to one run each, which are most, share that lock and hold another for the run.
"""

import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from uuid import UUID

from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import DisconnectionError
from sqlalchemy.pool import ConnectionPoolEntry

# Keys of advisory locks.
_ALL, _BEYOND = int.from_bytes(b"prozvon"), int.from_bytes(b"beyond")
_LINK = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": "15000"}
_FRESH = 1.0  # seconds for which a connection that worked is taken to be alive


def connect(url: URL, patience: int) -> Engine:
    engine = create_engine(
        url.set(drivername="postgresql+psycopg", query=_LINK | dict(url.query)),
        client_encoding="utf8",
        isolation_level="REPEATABLE READ",
        hide_parameters=True,
        pool_size=15,
        max_overflow=0,
        pool_timeout=patience,
        pool_use_lifo=True,
    )

    # Planning is most of the cost of the short statements that writers repeat, so theirs are prepared.
    # A reader's are not: the log's filters need a plan for the values at hand.
    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        link: Any = connection.connection.driver_connection
        link.prepare_threshold = 1 if connection.get_execution_options().get("writes") else None

    # psycopg's own rollback() would drop all that is prepared, at the end of every read.
    @event.listens_for(engine, "rollback")
    def end_read(connection: Connection) -> None:
        if not (connection.invalidated or connection.get_execution_options().get("writes")):
            with suppress(engine.dialect.loaded_dbapi.Error):
                connection.connection.cursor().execute("ROLLBACK")

    @event.listens_for(engine, "checkin")
    def returned(_connection: Any, record: ConnectionPoolEntry) -> None:
        record.info["used"] = time.monotonic()

    # As pool_pre_ping does, so that a restart of the database costs no request, but not twice a request.
    @event.listens_for(engine, "checkout")
    def ping(connection: Any, record: ConnectionPoolEntry, _proxy: Any) -> None:
        if time.monotonic() - record.info.pop("used", time.monotonic()) > _FRESH:
            try:
                engine.dialect.do_ping(connection)
            except engine.dialect.loaded_dbapi.Error as error:
                raise DisconnectionError from error

    return engine


@contextmanager
def autocommit(link: Any) -> Iterator[None]:
    """Saves the round trips of BEGIN and ROLLBACK."""
    link.autocommit, link.prepare_threshold = True, 1
    try:
        yield
    finally:
        if not link.closed:
            link.autocommit = False


def take_turn(connection: Connection, patience: int, only: UUID | None = None) -> None:
    """The first thing in a transaction that writes."""
    connection.exec_driver_sql(turn(patience, only))


def turn(patience: int, only: UUID | None) -> str:
    locks = f"pg_advisory_xact_lock({_ALL})"
    if only:
        locks = f"pg_advisory_xact_lock_shared({_ALL}), pg_advisory_xact_lock(1, {only.int % 2**31})"
    return (
        # A repeatable read would see the database as it was before the wait.
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL synchronous_commit = on; "
        # A worker that froze while it held the lock must not stop the district.
        "SET LOCAL idle_in_transaction_session_timeout = '2min'; "
        f"SET LOCAL lock_timeout = '{patience}s'; SELECT {locks}"
    )


def go_beyond(connection: Connection, row: str | None = None) -> None:
    """Among the writers that share the lock, one at a time may touch this row, or take new keys."""
    key = f"2, {zlib.crc32(row.encode()) % 2**31}" if row else _BEYOND
    connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({key})")
