from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey, Index, text
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.models import User
from app.db import Base, now
from app.diagnosis.models import Run
from app.graphs.schema import Graph

DRAFT_STATES = {
    "draft": "Черновик",
    "submitted": "На утверждении",
    "published": "Действует",
    "replaced": "Заменена новой",
    "withdrawn": "Отозвана",
}
_LIVE = text("state = 'published'")


class LocalGraph(Base):
    """A draft, and what becomes of it. Once published, its document never changes and its row stays."""

    __tablename__ = "local_graphs"
    __table_args__ = (
        Index(None, "graph_id", "station_key", unique=True, sqlite_where=_LIVE, postgresql_where=_LIVE),
    )

    id: Mapped[UUID] = mapped_column(primary_key=True)
    graph_id: Mapped[str]
    title: Mapped[str]
    station: Mapped[str] = mapped_column(default="")  # empty for all
    station_key: Mapped[str] = mapped_column(default="")
    state: Mapped[str] = mapped_column(default="draft")
    document: Mapped[dict[str, Any]] = mapped_column(JSON, deferred=True)
    previous: Mapped[dict[str, Any] | None] = mapped_column(
        JSON(none_as_null=True), deferred=True
    )  # for undo
    revision: Mapped[int] = mapped_column(default=0)
    base: Mapped[str | None]  # the version in force when the draft was begun
    built_in: Mapped[str | None]  # the built-in version that a supervisor last saw under it
    reason: Mapped[str] = mapped_column(default="")  # the author's words to the approver
    verdict: Mapped[str] = mapped_column(default="")  # why it was returned or withdrawn
    missed: Mapped[int] = mapped_column(default=0)  # faults of the model that its approver agreed to lose
    author_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    approver_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    withdrawn_by_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    updated_at: Mapped[datetime] = mapped_column(default=now)
    published_at: Mapped[datetime | None]

    author: Mapped[User] = relationship(lazy="joined", foreign_keys=author_id)
    approver: Mapped[User | None] = relationship(lazy="joined", foreign_keys=approver_id)
    withdrawn_by: Mapped[User | None] = relationship(lazy="joined", foreign_keys=withdrawn_by_id)

    def graph(self) -> Graph:
        return Graph.model_validate(self.document)

    @property
    def url(self) -> str:
        return f"/editor/{self.id}"


class Drawing(Base):
    """A photo on a step, as JPEG. Never deleted: a run may have pinned the graph that shows it."""

    __tablename__ = "drawings"

    id: Mapped[str] = mapped_column(primary_key=True)  # a hash of the file as it came
    thumbnail: Mapped[bytes] = mapped_column(deferred=True)
    content: Mapped[bytes] = mapped_column(deferred=True)


class Remark(Base):
    """An error in a step, or a cause that a graph lacks. Its run holds the versions and the trail."""

    __tablename__ = "remarks"

    id: Mapped[UUID] = mapped_column(primary_key=True)
    kind: Mapped[str]  # error, addition
    run_id: Mapped[UUID] = mapped_column(ForeignKey("runs.id"))
    events: Mapped[int]  # how many the run had when the step was shown
    title: Mapped[str]  # of the step's graph
    text: Mapped[str]
    remedy: Mapped[str] = mapped_column(default="")
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    at: Mapped[datetime] = mapped_column(default=now)
    closed_by_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    answer: Mapped[str] = mapped_column(default="")

    run: Mapped[Run] = relationship()
    user: Mapped[User] = relationship(lazy="joined", foreign_keys=user_id)
    closed_by: Mapped[User | None] = relationship(lazy="joined", foreign_keys=closed_by_id)
