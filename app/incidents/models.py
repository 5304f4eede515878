from datetime import datetime
from uuid import UUID

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.db import Base, now


class Incident(Base):
    __tablename__ = "incidents"

    id: Mapped[UUID] = mapped_column(primary_key=True)
    station: Mapped[str] = mapped_column(default="")
    device: Mapped[str] = mapped_column(default="")
    summary: Mapped[str]
    started_at: Mapped[datetime] = mapped_column(index=True)
    opened_by_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    created_at: Mapped[datetime] = mapped_column(default=now)
    revision: Mapped[int] = mapped_column(default=0)  # counts edits, so that one never overwrites another
    # Set when its only run turned out to belong to another incident. The row stays, out of the list.
    merged_into_id: Mapped[UUID | None] = mapped_column(ForeignKey("incidents.id"))

    @property
    def where(self) -> str:
        return ", ".join(filter(None, (self.station, self.device)))
