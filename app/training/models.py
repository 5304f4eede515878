from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.db import Base


class Scenario(Base):
    """The hidden side of a practice run. The bench is rebuilt by replaying `actions`."""

    __tablename__ = "scenarios"

    run_id: Mapped[UUID] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    circuit_version: Mapped[str] = mapped_column(ForeignKey("content_versions.version"))
    seed: Mapped[int]
    fault: Mapped[str]
    actions: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    desk: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # the open sheet, the meter's leads
