"""The outbox's format. Tablets keep entries across upgrades, so every released format must stay readable."""

from datetime import UTC, datetime, timedelta
from typing import Annotated, Literal
from uuid import UUID

from pydantic import AfterValidator, BaseModel, Field, TypeAdapter

from app.reference.text import clean
from app.reports.values import Value

Text = Annotated[str, AfterValidator(clean)]
Milliseconds = Annotated[int, Field(ge=-(10**13), le=10**14)]

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def moment(milliseconds: int) -> datetime:
    return _EPOCH + timedelta(milliseconds=milliseconds)


class Made(BaseModel):
    format: Literal[1]
    id: UUID
    incident: UUID
    at: Milliseconds  # by the tablet's clock
    contact: Milliseconds  # by the server's, when the tablet had last heard from it
    skew: Milliseconds  # the server's clock minus the tablet's, at that contact

    def happened_at(self, tablet_now: int, received_at: datetime) -> datetime:
        """When it was made, by the server's clock.

        The tablet's clock may have been reset or put right since the last contact. So its error is taken
        as it was then, or else as it is now, whichever puts the entry between that contact and this one.
        """
        earliest = moment(self.contact) - timedelta(seconds=5)
        age = tablet_now - self.at
        guesses = (moment(self.at + self.skew), received_at - timedelta(milliseconds=age))
        latest = received_at + timedelta(seconds=5)
        return min(
            received_at, next((guess for guess in guesses if earliest <= guess <= latest), received_at)
        )


class Start(Made):
    kind: Literal["start"]
    run: UUID
    graph: Text
    start: Text
    title: Text
    device: int | None = Field(None, ge=1, le=2**31 - 1)
    pins: dict[Literal["graphs", "norms"], dict[Text, Text]]  # the versions that the tablet walked


class Step(Made):
    kind: Literal["step"]
    run: UUID
    event: UUID
    after: UUID | None  # the last answer that the tablet knew of
    graph: Text
    node: Text
    option: Text | None = None  # for a reading, the verdict that the mechanic saw
    reading: Text | None = None
    low: Text | None = None  # the limits that gave it, as exact decimals
    high: Text | None = None
    note: Text | None = None
    words: Text = ""  # the step and its answer as shown, for when nothing else can be made of them


class Open(Made):
    kind: Literal["open"]
    typed: dict[Text, Text]


class Describe(Made):
    kind: Literal["describe"]
    typed: dict[Text, Text]
    seen: dict[Text, Text]


class Mark(Made):
    kind: Literal["mark"]
    what: Literal["arrived", "restored"]


class Note(Made):
    kind: Literal["note"]
    key: UUID
    text: Text


class File(Made):
    kind: Literal["file"]
    name: Text
    key: Text | None = None  # the report's field that it is attached to
    page: UUID | None = None


class Report(Made):
    kind: Literal["report"]
    forms: list[Text]
    exactly: bool = False  # the user chose these; otherwise they are added to whichever the report has


class Answer(Made):
    kind: Literal["answer"]
    key: Text
    label: Text
    value: Value
    seen: int
    pages: list[UUID] = Field(min_length=1)  # the pages that typed it, the latest last


Entry = Start | Step | Open | Describe | Mark | Note | File | Report | Answer
ENTRY: TypeAdapter[Entry] = TypeAdapter(Annotated[Entry, Field(discriminator="kind")])
