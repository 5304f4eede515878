from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.models import User
from app.db import Base, now
from app.diagnosis.models import Run

MODES = {"guided": "По алгоритму", "free": "Свободный поиск", "exam": "Экзамен"}


class Scenario(Base):
    """The hidden side of a practice run. The station is rebuilt by replaying `actions`."""

    __tablename__ = "scenarios"

    run_id: Mapped[UUID] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    circuit_version: Mapped[str] = mapped_column(ForeignKey("content_versions.version"))
    seed: Mapped[int]
    fault: Mapped[str]
    actions: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    desk: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # the open sheet, the meter's leads
    mode: Mapped[str] = mapped_column(default="guided", server_default="guided")
    # The faulty device, and the versions of the layout and of its circuits. Without it, today's are used.
    station: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    ended_at: Mapped[datetime | None]
    score: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    debrief: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True), deferred=True)

    run: Mapped[Run] = relationship()


class Exam(Base):
    """A task set for one person. Its run, once begun, has the same id."""

    __tablename__ = "exams"

    id: Mapped[UUID] = mapped_column(primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    set_by_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    circuit: Mapped[str]
    seed: Mapped[int]
    set_at: Mapped[datetime] = mapped_column(default=now)

    user: Mapped[User] = relationship(foreign_keys=[user_id], lazy="joined")
    set_by: Mapped[User] = relationship(foreign_keys=[set_by_id], lazy="joined")
