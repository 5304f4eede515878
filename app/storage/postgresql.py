"""PostgreSQL, made to behave as SQLite does: readers see one moment, and writers take turns.

The logic checks and then writes everywhere (the next incident's number, a repeated event, the last
administrator, sign-in attempts). One lock for all writers makes each of those safe across workers.
Writers that keep to one run each, which are most, share that lock and hold another for the run.
"""

import time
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
        connect_args={"prepare_threshold": None},  # the rollback that ends each read would drop them
        isolation_level="REPEATABLE READ",
        hide_parameters=True,
        pool_size=15,
        max_overflow=0,
        pool_timeout=patience,
        pool_use_lifo=True,
    )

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


def take_turn(connection: Connection, patience: int, only: UUID | None = None) -> None:
    """The first thing in a transaction that writes."""
    locks = f"pg_advisory_xact_lock({_ALL})"
    if only:
        locks = f"pg_advisory_xact_lock_shared({_ALL}), pg_advisory_xact_lock(1, {only.int % 2**31})"
    connection.exec_driver_sql(
        # A repeatable read would see the database as it was before the wait.
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL synchronous_commit = on; "
        # A worker that froze while it held the lock must not stop the district.
        "SET LOCAL idle_in_transaction_session_timeout = '2min'; "
        f"SET LOCAL lock_timeout = '{patience}s'; SELECT {locks}"
    )


def go_beyond(connection: Connection) -> None:
    """Among the writers that share the lock, one at a time may touch what is not its own."""
    connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_BEYOND})")
