"""PostgreSQL, made to behave as SQLite does: readers see one moment, and writers take turns.

The logic checks and then writes everywhere (the next incident's number, a repeated event, the last
administrator, sign-in attempts). One lock for all writers makes each of those safe across workers.
"""

from sqlalchemy import URL, Connection, Engine, create_engine, event

_WRITERS = int.from_bytes(b"prozvon")  # the advisory lock's key
_LINK = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": "15000"}


def connect(url: URL, patience: int) -> Engine:
    engine = create_engine(
        url.set(drivername="postgresql+psycopg", query=_LINK | dict(url.query)),
        client_encoding="utf8",
        isolation_level="REPEATABLE READ",
        hide_parameters=True,
        pool_pre_ping=True,
        pool_size=10,
        max_overflow=5,
        pool_timeout=patience,
    )
    take_turn = (
        f"SELECT set_config('lock_timeout', '{patience}s', true), "
        # A worker that froze while it held the lock must not stop the district.
        "set_config('idle_in_transaction_session_timeout', '2min', true), "
        f"set_config('synchronous_commit', 'on', true), pg_advisory_xact_lock({_WRITERS})"
    )

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        if connection.get_execution_options().get("writes"):
            connection.exec_driver_sql(take_turn)

    return engine


def writer(engine: Engine) -> Engine:
    # A repeatable read would see the database as it was before the wait for the lock.
    return engine.execution_options(writes=True, isolation_level="READ COMMITTED")
