from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.models import User
from app.db import Base, now
from app.incidents.models import Incident

REPORT_STATES = {
    "draft": "Черновик",
    "submitted": "На проверке",
    "returned": "Возвращён с замечаниями",
    "approved": "Утверждён",
}
# An answer's value once it has been put back to the filled-in one, and so follows its source again.
AS_FILLED = {"as_filled": True}


class Report(Base):
    """One revision. A trigger refuses to change an approved one."""

    __tablename__ = "reports"
    __table_args__ = (UniqueConstraint("incident_id", "revision"),)

    id: Mapped[UUID] = mapped_column(primary_key=True)
    incident_id: Mapped[UUID] = mapped_column(ForeignKey("incidents.id"))
    revision: Mapped[int]
    state: Mapped[str] = mapped_column(default="draft")
    forms: Mapped[dict[str, str]] = mapped_column(JSON)  # id → pinned version
    authors: Mapped[list[int]] = mapped_column(JSON)  # everyone who wrote in it; none of them may approve
    created_at: Mapped[datetime] = mapped_column(default=now)
    submissions: Mapped[int] = mapped_column(default=0)
    document: Mapped[dict[str, Any] | None] = mapped_column(JSON)  # as last submitted
    remarks: Mapped[str | None]
    reviewer_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))

    incident: Mapped[Incident] = relationship(lazy="joined")
    reviewer: Mapped[User | None] = relationship(lazy="joined")

    @property
    def editable(self) -> bool:
        return self.state in ("draft", "returned")


class Answer(Base):
    """What a person typed into one field. A field with no row shows its filled-in value."""

    __tablename__ = "report_answers"

    report_id: Mapped[UUID] = mapped_column(ForeignKey("reports.id"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)  # "form id.field id"
    value: Mapped[dict[str, Any]] = mapped_column(JSON)
    version: Mapped[int]
    page: Mapped[UUID | None]  # the open page that wrote it: its own retries are no conflict
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))

    user: Mapped[User] = relationship(lazy="joined")
