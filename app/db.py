"""The database: column types, and transactions that behave alike on SQLite and PostgreSQL."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any, ClassVar
from uuid import UUID

from sqlalchemy import DateTime, Dialect, Engine, MetaData, String, TypeDecorator, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.orm import DeclarativeBase, Session
from sqlalchemy.orm.attributes import instance_state

from app.errors import DatabaseBusy
from app.reference.text import storable
from app.storage import direct, failures, postgresql, schema, sqlite
from app.storage.direct import Direct

PATIENCE = 15  # seconds that a writer waits for its turn


_moment: ContextVar[datetime | None] = ContextVar("moment", default=None)


def now() -> datetime:
    return _moment.get() or datetime.now(UTC)


@contextmanager
def backdated(moment: datetime) -> Iterator[None]:
    """Within the block `now()` is `moment`: work that a tablet did offline is dated when it was done."""
    token = _moment.set(moment)
    try:
        yield
    finally:
        _moment.reset(token)


class UtcDateTime(TypeDecorator[datetime]):
    """Aware in Python, plain UTC in the database: SQLite has no time zones."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class AnyText(TypeDecorator[str]):
    """Whatever was typed can be stored and searched for."""

    impl = String
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return storable(value) if isinstance(value, str) else value


class Base(DeclarativeBase):
    # Alembic's batch mode drops constraints that have no name.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {datetime: UtcDateTime, str: AnyText}


def is_modelled(name: str | None, _kind: str, _parents: object) -> bool:
    """For Alembic's comparison: the full-text index is made by the migrations alone."""
    return not (name or "").startswith("incident_words")


class Database:
    """Its methods raise `Unavailable` when the storage fails."""

    def __init__(self, url: str) -> None:
        parsed = make_url(url)
        if parsed.get_backend_name() == "sqlite":
            self.engine = sqlite.connect(parsed, PATIENCE)
        elif parsed.get_backend_name() in ("postgresql", "postgres"):
            self.engine = postgresql.connect(parsed, PATIENCE)
        else:
            raise ArgumentError("only SQLite and PostgreSQL are supported")
        self._writer: Engine = self.engine.execution_options(writes=True)
        self._on_postgresql = self.engine.dialect.name == "postgresql"
        # Writers of one process queue here, holding no connection.
        self._turn = threading.Lock()

    @contextmanager
    def read(self) -> Iterator[Session]:
        """Sees the database as of one moment."""
        with failures.explained(), Session(self.engine) as session:
            yield session

    @contextmanager
    def write(self, only: UUID | None = None) -> Iterator[Session]:
        """One transaction, committed on leaving the block, and so before any reply is sent.

        No other runs beside it in any worker, so what it has read stays true. Keep slow work outside.
        `only` is a promise to change one run's own rows, and others only after `reach` or `claim`.
        PostgreSQL then lets different runs go on side by side.
        """
        alongside = only if self._on_postgresql else None
        with (
            nullcontext() if alongside else self._in_turn(),
            failures.explained(),
            Session(self._writer, expire_on_commit=False, info={"only": alongside}) as session,
            session.begin(),
        ):
            if self._on_postgresql:
                postgresql.take_turn(session.connection(), PATIENCE, only)
            yield session

    @contextmanager
    def glance(self) -> Iterator[Direct]:
        """For reading with no session and no transaction: each statement sees a moment of its own."""
        with (
            failures.explained(),
            direct.opened(self.engine) as opened,
            postgresql.autocommit(opened.link) if self._on_postgresql else nullcontext(),
        ):
            yield opened

    @contextmanager
    def write_directly(self, only: UUID) -> Iterator[Direct]:
        """As `write(only)`, with no session."""
        with nullcontext() if self._on_postgresql else self._in_turn(), self.glance() as opened:
            try:
                if self._on_postgresql:
                    opened.link.execute(f"BEGIN; {postgresql.turn(PATIENCE, only)}", prepare=False)
                else:
                    sqlite.take_turn(opened.link, PATIENCE)
                yield opened
                opened.link.commit()
            except BaseException:
                opened.link.rollback()
                raise

    @contextmanager
    def _in_turn(self) -> Iterator[None]:
        if not self._turn.acquire(timeout=PATIENCE):
            raise DatabaseBusy("очередь на запись не движется")
        try:
            yield
        finally:
            self._turn.release()

    def migrate(self, *, keep_copy: bool = True) -> None:
        """A SQLite file of an older schema is first copied into `copies` beside it."""
        with failures.explained():
            schema.migrate(self._writer, keep_copy=keep_copy)


def reach(session: Session, row: Base) -> None:
    """Within `write(only=…)`, before changing a row that other runs share: wait for them and read it anew."""
    if session.info.get("only"):
        postgresql.go_beyond(session.connection(), repr(instance_state(row).identity))
        session.refresh(row)


def claim(session: Session) -> None:
    """Within `write(only=…)`, before choosing a key that another run might choose, and before `reach`."""
    if session.info.get("only"):
        postgresql.go_beyond(session.connection())
