"""Taking in an outbox. Each entry is committed with its receipt, so a second copy changes nothing."""

import logging
from dataclasses import dataclass
from datetime import datetime
from typing import Literal
from uuid import UUID
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, ValidationError

from app.accounts.models import User
from app.content import Library
from app.db import Database, backdated, now
from app.errors import Refusal
from app.incidents import attachments
from app.offline import entries, records, trails
from app.offline.models import Receipt
from app.storage.failures import outage
from app.web.logs import request_id

_log = logging.getLogger(__name__)


class Outcome(BaseModel):
    status: Literal["applied", "kept", "refused"] = Field(
        description="`kept`: it could not be applied, and is a note. `refused`: nothing is stored."
    )
    problem: str | None = None
    run: UUID | None = Field(None, description="The run that took a step. After a fork it is a new one.")


@dataclass(frozen=True)
class Intake:
    db: Database
    library: Library
    user: User
    zone: ZoneInfo
    tablet_now: int  # the tablet's clock as it sent this
    received_at: datetime

    def take(self, sent: object, content: bytes | None = None) -> Outcome:
        """`content` is that of a file."""
        try:
            entry = entries.ENTRY.validate_python(sent)
        except ValidationError:
            return Outcome(
                status="refused", problem="Сервер не понял эту запись. Возможно, его нужно обновить."
            )
        try:
            file = (
                attachments.prepare(content or b"", entry.name) if isinstance(entry, entries.File) else None
            )
            with backdated(entry.happened_at(self.tablet_now, self.received_at)):
                try:
                    return self._commit(entry, file, None)
                except Exception as error:
                    return self._commit(entry, file, _problem(error))
        except Exception as error:
            return Outcome(status="refused", problem=_problem(error))

    def _commit(
        self, entry: entries.Entry, file: attachments.Prepared | None, problem: str | None
    ) -> Outcome:
        with self.db.write() as session:
            if not (receipt := session.get(Receipt, (self.user.id, entry.id))):
                desk = records.Records(session, self.library, self.user, self.zone)
                run_id = self._apply(desk, entry, file, problem)
                receipt = Receipt(
                    user_id=self.user.id,
                    id=entry.id,
                    entry=entry.model_dump(mode="json"),
                    tablet_at=entries.moment(entry.at),
                    at=now(),
                    received_at=self.received_at,
                    run_id=run_id,
                    problem=" ".join(dict.fromkeys(desk.problems)) or None,
                )
                session.add(receipt)
        return Outcome(
            status="kept" if receipt.problem else "applied", problem=receipt.problem, run=receipt.run_id
        )

    def _apply(
        self,
        desk: records.Records,
        entry: entries.Entry,
        file: attachments.Prepared | None,
        problem: str | None,
    ) -> UUID | None:
        match entry:
            case entries.File():  # one that cannot join its field is still the incident's
                assert file
                desk.file(entry.model_copy(update={"key": None}) if problem else entry, file)
            case _ if problem:
                desk.keep(entry, records.words(entry), problem)
            case entries.Start():
                trails.start(desk.session, self.library, self.user, entry)
            case entries.Step():
                return trails.step(desk.session, self.user, entry, self.received_at)
            case _:
                getattr(desk, entry.kind)(entry)
        return None


def _problem(error: Exception) -> str:
    """An outage passes, so the tablet may try again. A fault of ours would stop its outbox for good."""
    if outage(error):
        raise error
    if isinstance(error, Refusal):
        return str(error)
    _log.error("Запись с планшета не применена", exc_info=error)
    return f"Сбой на сервере. Сообщите администратору код {request_id.get()}."
