from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, CheckConstraint, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.models import User
from app.db import Base, now
from app.incidents.models import Incident


class ContentVersion(Base):
    """A graph, norm, circuit or form as some run or report saw it. Never changed or deleted.

    A row of the kind `copy` is empty, and says that all of an offline copy is stored.
    """

    __tablename__ = "content_versions"

    version: Mapped[str] = mapped_column(primary_key=True)
    kind: Mapped[str]
    document: Mapped[dict[str, Any]] = mapped_column(JSON)


class Run(Base):
    __tablename__ = "runs"
    __table_args__ = (
        CheckConstraint("(mode = 'real') = (incident_id IS NOT NULL)", name="only_real_runs_in_the_log"),
        Index(None, "user_id", "mode", "ending"),
        Index(None, "ending", "last_graph", "incident_id"),
    )

    id: Mapped[UUID] = mapped_column(primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    mode: Mapped[str]  # real, practice
    incident_id: Mapped[UUID | None] = mapped_column(ForeignKey("incidents.id"), index=True)
    graph: Mapped[str]
    family: Mapped[str]
    start: Mapped[str]
    title: Mapped[str]
    pins: Mapped[dict[str, dict[str, str]]] = mapped_column(JSON)  # kind → id → version
    started_at: Mapped[datetime] = mapped_column(default=now)
    fork_of: Mapped[UUID | None] = mapped_column(index=True)  # the run that a second tablet parted from
    # What replaying the events gives, kept here so that lists need not replay.
    ending: Mapped[str | None]
    cause: Mapped[str | None]
    last_graph: Mapped[str] = mapped_column(default="")
    last_step: Mapped[str] = mapped_column(default="")
    ended_at: Mapped[datetime | None]
    updated_at: Mapped[datetime] = mapped_column(default=now)

    user: Mapped[User] = relationship(lazy="joined")
    incident: Mapped[Incident | None] = relationship(lazy="joined")


class Event(Base):
    """Append-only. A reading is stored with its verdict, so a later parser cannot change a run's course."""

    __tablename__ = "events"
    __table_args__ = (UniqueConstraint("run_id", "number"),)

    run_id: Mapped[UUID] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    id: Mapped[UUID] = mapped_column(primary_key=True)
    number: Mapped[int]
    graph: Mapped[str]
    node: Mapped[str]
    option: Mapped[str | None]  # None for a note alone
    reading: Mapped[str | None]  # as typed
    value: Mapped[str | None]  # an exact decimal in the norm's unit
    low: Mapped[str | None]  # the limits that judged it; both None if the user did
    high: Mapped[str | None]
    note: Mapped[str | None]
    at: Mapped[datetime] = mapped_column(default=now)
    # For an event that waited in an outbox: what the tablet's clock said, and when it reached the server.
    tablet_at: Mapped[datetime | None]
    received_at: Mapped[datetime | None]
