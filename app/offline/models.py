from datetime import datetime
from typing import Any
from uuid import UUID

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from app.db import Base


class Receipt(Base):
    """An entry of a tablet's outbox, written in the transaction that took it in. A second copy finds it."""

    __tablename__ = "outbox_receipts"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    id: Mapped[UUID] = mapped_column(primary_key=True)
    entry: Mapped[dict[str, Any]] = mapped_column(JSON)
    tablet_at: Mapped[datetime]  # by the tablet's clock, right or wrong
    at: Mapped[datetime]  # the same moment by the server's clock, as well as it can be told
    received_at: Mapped[datetime]
    run_id: Mapped[UUID | None]  # where a step went, if the run had forked
    problem: Mapped[str | None]  # why it was kept as a note and not applied
