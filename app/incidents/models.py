from datetime import datetime, timedelta
from uuid import UUID

from sqlalchemy import JSON, ForeignKey, Index, text
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.accounts.models import User
from app.db import Base, now
from app.equipment.models import Device

STATES = {
    "reported": "Заявлен",
    "working": "Устраняется",
    "restored": "Восстановлено",
    "investigating": "Расследуется",
    "closed": "Закрыт",
}
OPEN = ("reported", "working")


def _by_time(*columns: str) -> Index:
    """Serves one filter of the log in the log's order, and a chart without touching the table."""
    listed = text("merged_into_id IS NULL")
    return Index(None, *columns, "started_at", sqlite_where=listed, postgresql_where=listed)


class Incident(Base):
    __tablename__ = "incidents"
    __table_args__ = (
        _by_time(),
        *map(_by_time, ("station_key", "device_key", "family", "cause", "state", "minutes", "report_state")),
    )

    id: Mapped[UUID] = mapped_column(primary_key=True)
    number: Mapped[int] = mapped_column(unique=True)
    opened_by_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    created_at: Mapped[datetime] = mapped_column(default=now)
    # Set when its only run turned out to belong to another incident. The row stays, out of the log.
    merged_into_id: Mapped[UUID | None] = mapped_column(ForeignKey("incidents.id"))

    absorbed: Mapped[list[str]] = mapped_column(JSON, default=list)  # the ids of those folded into it

    # What people edit: see details.py.
    station: Mapped[str] = mapped_column(default="")
    device: Mapped[str] = mapped_column(default="")
    summary: Mapped[str]
    started_at: Mapped[datetime]
    noticed_at: Mapped[datetime | None]
    arrived_at: Mapped[datetime | None]
    restored_at: Mapped[datetime | None] = mapped_column(index=True)
    closed_at: Mapped[datetime | None]
    permitted_minutes: Mapped[int | None]
    cause: Mapped[str] = mapped_column(default="")
    workers: Mapped[str] = mapped_column(default="")
    category: Mapped[str] = mapped_column(default="")
    service: Mapped[str] = mapped_column(default="")
    trains_delayed: Mapped[int | None]
    du46: Mapped[str] = mapped_column(default="")
    revision: Mapped[int] = mapped_column(default=0)  # counts those edits
    automatic: Mapped[list[str]] = mapped_column(
        JSON, default=list
    )  # fields that runs filled, and may refill

    # Derived, so that the log and the board need no joins.
    device_id: Mapped[int | None] = mapped_column(ForeignKey("devices.id"))
    station_key: Mapped[str] = mapped_column(default="")
    device_key: Mapped[str] = mapped_column(default="")  # "#id" in the register, else "station|device" folded
    family: Mapped[str] = mapped_column(default="")
    state: Mapped[str] = mapped_column(default="reported")
    minutes: Mapped[int | None]  # from onset to restoration
    report_state: Mapped[str | None]  # of its newest report
    report_hours: Mapped[int | None]  # the time allowed for it, where a checklist sets one
    search_text: Mapped[str] = mapped_column(default="")

    registered: Mapped[Device | None] = relationship(lazy="joined")

    @property
    def where(self) -> str:
        return ", ".join(filter(None, (self.station, self.device)))

    @property
    def report_due_at(self) -> datetime | None:
        return self.started_at + timedelta(hours=self.report_hours) if self.report_hours else None


LISTED = Incident.merged_into_id.is_(None)


class Change(Base):
    """An incident's history. Triggers refuse to update or delete a row."""

    __tablename__ = "incident_changes"

    id: Mapped[int] = mapped_column(primary_key=True)
    key: Mapped[UUID | None] = mapped_column(unique=True)  # from the client, so that a retry adds nothing
    incident_id: Mapped[UUID] = mapped_column(ForeignKey("incidents.id"), index=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    at: Mapped[datetime] = mapped_column(default=now)
    field: Mapped[str]  # a column's name, or "note", or "event" for anything else that happened
    old: Mapped[str | None]
    new: Mapped[str | None]

    user: Mapped[User] = relationship(lazy="joined")


class Involvement(Base):
    """Who opened an incident or searched for its cause."""

    __tablename__ = "incident_people"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    incident_number: Mapped[int] = mapped_column(ForeignKey("incidents.number"), primary_key=True)


class Attachment(Base):
    """A photo, as JPEG, or a PDF. Kept in the database so that one file is the whole site."""

    __tablename__ = "attachments"

    id: Mapped[UUID] = mapped_column(primary_key=True)
    incident_id: Mapped[UUID] = mapped_column(ForeignKey("incidents.id"), index=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    at: Mapped[datetime] = mapped_column(default=now)
    name: Mapped[str]
    digest: Mapped[str]  # of the file as it came
    is_photo: Mapped[bool]
    withdrawn: Mapped[bool] = mapped_column(default=False)  # hidden; a submitted report may still show it
    thumbnail: Mapped[bytes | None] = mapped_column(deferred=True)
    content: Mapped[bytes] = mapped_column(deferred=True)
