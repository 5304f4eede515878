from datetime import date, datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from app.db import Base, now
from app.reference.norms import Limits


class Station(Base):
    """A station or a line section."""

    __tablename__ = "stations"

    id: Mapped[int] = mapped_column(primary_key=True)
    key: Mapped[str] = mapped_column(unique=True)  # the name, folded
    name: Mapped[str]
    is_line: Mapped[bool] = mapped_column(default=False)
    district: Mapped[str | None]


class Device(Base):
    __tablename__ = "devices"
    # Ids are printed on labels, so that of a deleted device must never come back.
    __table_args__ = (UniqueConstraint("station_id", "key", "kind"), {"sqlite_autoincrement": True})

    id: Mapped[int] = mapped_column(primary_key=True)
    station_id: Mapped[int] = mapped_column(ForeignKey("stations.id"))
    key: Mapped[str]  # the name, folded
    kind: Mapped[str]
    name: Mapped[str]
    type: Mapped[str | None]
    system: Mapped[str | None]
    album: Mapped[str | None]
    year: Mapped[int | None]
    normal: Mapped[str | None]  # the name of a track circuit's нормаль
    length: Mapped[str | None]  # metres, an exact decimal
    checked_on: Mapped[date | None]
    permitted_minutes: Mapped[int | None]
    limits: Mapped[dict[str, str]] = mapped_column(JSON, default=dict)  # "norm id:low" → an exact decimal

    station: Mapped[Station] = relationship(lazy="joined")

    def limits_of(self, norm_id: str) -> Limits | None:
        pair = {end: self.limits.get(f"{norm_id}:{end}") for end in ("low", "high")}
        return Limits.model_validate(pair) if any(pair.values()) else None


class PendingImport(Base):
    """Rows that were previewed and not yet applied."""

    __tablename__ = "pending_imports"

    id: Mapped[UUID] = mapped_column(primary_key=True)
    rows: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    created_at: Mapped[datetime] = mapped_column(default=now)
