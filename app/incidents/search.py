"""The log's filters. The page, the export and the charts all read the same ones from the URL."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Annotated, Any, Literal
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator
from sqlalchemy import ColumnElement, Integer, Select, column, select, table, text, true
from sqlalchemy.orm import InstrumentedAttribute, Session

from app.accounts import users
from app.diagnosis.models import Run
from app.errors import BadInput
from app.incidents import log
from app.incidents.models import LISTED, OPEN, Incident, Involvement
from app.reference.dates import parse_date
from app.reference.text import fold, words

PAGE = 50
# A condition that few incidents meet is answered from its own index. One that many meet is cheaper to
# test on each row in the log's order, because a page of them turns up soon.
_FEW = 3000
_SAMPLE, _COMMON = 1000, 0.02  # a word in this share of the newest incidents is common

Condition = ColumnElement[bool]


def _date(value: Any) -> Any:
    try:
        return parse_date(value) if isinstance(value, str) else value
    except BadInput as error:
        raise ValueError(str(error)) from error


Day = Annotated[date | None, BeforeValidator(_date)]
Words = Annotated[str | None, Field(max_length=700)]
Minutes = Annotated[int | None, Field(ge=0, le=10**8)]


class Filters(BaseModel):
    model_config = ConfigDict(validate_by_name=True)

    since: Day = Field(None, alias="from", description="The first day, in the site's zone.")
    to: Day = Field(None, description="The last day, inclusive.")
    station: Words = None
    device: Words = Field(None, description="A device's key, as the charts' links give it.")
    family: Words = None
    cause: Words = None
    state: Literal["open", "reported", "working", "restored", "investigating", "closed"] | None = None
    person: Words = Field(None, description="A login.")
    q: Words = Field(None, description="Beginnings of words. Case and ё do not matter.")
    graph: Words = Field(None, description="With `ending`: a run ended so in this graph.")
    ending: Literal["escalated", "handed-over"] | None = None
    min_minutes: Minutes = None
    max_minutes: Minutes = None
    page: int = Field(1, ge=1, le=10**6)

    @model_validator(mode="before")
    @classmethod
    def _blank_is_unset(cls, data: Any) -> Any:
        return (
            {name: value for name, value in data.items() if value != ""} if isinstance(data, dict) else data
        )

    def query(self, **changes: Any) -> str:
        """These filters as a query string, from the first page, with some changed."""
        changed = self.model_copy(update={"page": 1} | changes)
        return urlencode(
            changed.model_dump(by_alias=True, exclude_defaults=True, include=set(Filters.model_fields))
        )


def midnight(day: date, zone: ZoneInfo) -> datetime:
    return datetime.combine(day, time(), zone)


def conditions(session: Session, filters: Filters, zone: ZoneInfo) -> list[Condition]:
    found: list[Condition] = [LISTED]
    if filters.since:
        found.append(Incident.started_at >= midnight(filters.since, zone))
    if filters.to:
        found.append(Incident.started_at < midnight(filters.to + timedelta(days=1), zone))
    for name, value in (
        ("station_key", fold(filters.station or "")),
        ("device_key", filters.device),
        ("family", filters.family),
        ("cause", filters.cause),
    ):
        if value:
            found.append(getattr(Incident, name) == value)
    if filters.state == "open":
        down = Incident.state.in_(OPEN)
        found.append(
            _few_or_each(session, Incident.number, select(Incident.number).where(LISTED, down), down)
        )
    elif filters.state:
        found.append(Incident.state == filters.state)
    if filters.min_minutes is not None:
        found.append(Incident.minutes >= filters.min_minutes)
    if filters.max_minutes is not None:
        found.append(Incident.minutes <= filters.max_minutes)
    if filters.person:
        user = users.find(session, filters.person)
        theirs = select(Involvement.incident_number).where(Involvement.user_id == (user.id if user else 0))
        each = theirs.where(Involvement.incident_number == Incident.number).exists()
        found.append(_few_or_each(session, Incident.number, theirs, each))
    if filters.graph or filters.ending:
        ended = select(Run.incident_id).where(Run.incident_id.is_not(None))
        ended = ended.where(Run.ending == filters.ending) if filters.ending else ended
        ended = ended.where(Run.last_graph == filters.graph) if filters.graph else ended
        each = ended.where(Run.incident_id == Incident.id).exists()
        found.append(_few_or_each(session, Incident.id, ended, each))
    return [*found, *_text(session, filters.q or "")]


def page(session: Session, filters: Filters, zone: ZoneInfo) -> tuple[list[log.Row], bool]:
    """One page, newest first, and whether another follows."""
    # Only keys are sorted and skipped; the wide rows are fetched for the page alone.
    keys = (
        select(Incident.number)
        .where(*conditions(session, filters, zone))
        .order_by(Incident.started_at.desc())
    )
    numbers = session.scalars(keys.offset((filters.page - 1) * PAGE).limit(PAGE + 1)).all()
    found = {
        each.number: each for each in session.scalars(select(Incident).where(Incident.number.in_(numbers)))
    }
    return log.with_runs(session, [found[number] for number in numbers[:PAGE]]), len(numbers) > PAGE


def distinct(
    session: Session, key: InstrumentedAttribute[str], shown: InstrumentedAttribute[str], most: int = 500
) -> list[str]:
    """A column's values, by hopping along its index: DISTINCT would read every row."""

    def after(value: Any) -> Any:
        return select(key).where(LISTED, key > value).order_by(key).limit(1).scalar_subquery()

    hops = select(after("").label("value")).cte(recursive=True)
    hops = hops.union_all(select(after(hops.c.value)).where(hops.c.value.is_not(None)))
    spelling = select(shown).where(LISTED, key == hops.c.value).limit(1).scalar_subquery()
    return list(
        session.scalars(select(spelling).select_from(hops).where(hops.c.value.is_not(None)).limit(most))
    )


def _few_or_each(
    session: Session, key: InstrumentedAttribute[Any], keys: Select[Any], each: Condition
) -> Condition:
    few = session.scalars(keys.limit(_FEW)).all()
    return key.in_(few) if len(few) < _FEW else each


def _text(session: Session, query: str) -> Iterator[Condition]:
    if (number := query.strip().removeprefix("№").strip()) != query.strip() and number.isdecimal():
        yield Incident.number == int(number[:9])
        return
    # A number is a name: «1» must not find point 12.
    needles = [f" {word}{' ' * word[-1].isdigit()}" for word in words(query)[:8]]
    yield from (Incident.search_text.contains(needle) for needle in needles)
    if needles and (rare := _worth_looking_up(session, needles)):
        yield _few_or_each(session, Incident.number, _indexed(session, rare), true())


def _indexed(session: Session, needles: list[str]) -> Select[Any]:
    """The numbers of the incidents that the full-text index finds. A needle holds letters, digits and «/»."""
    if session.get_bind().dialect.name == "sqlite":
        match = " ".join(f'"{needle.strip()}"{"" if needle.endswith(" ") else "*"}' for needle in needles)
        hits = select(column("rowid", Integer)).select_from(table("incident_words"))
        return hits.where(text("incident_words MATCH :match").bindparams(match=match))
    match = " & ".join(f"'{needle.strip()[:40]}'{'' if needle.endswith(' ') else ':*'}" for needle in needles)
    indexed = "array_to_tsvector(array_remove(string_to_array(search_text, ' '), '')::varchar(40)[]::text[])"
    found = select(Incident.number).where(
        text(f"{indexed} @@ CAST(:match AS tsquery)").bindparams(match=match)
    )
    # Seeing the LIMIT that follows, the planner would read the whole table in the hope of stopping early.
    return select(found.cte().prefix_with("MATERIALIZED").c.number)


def _worth_looking_up(session: Session, needles: list[str]) -> list[str]:
    """The full-text index reads every match of a prefix before it answers, so common words stay out of it."""
    sample = session.scalars(
        select(Incident.search_text).order_by(Incident.number.desc()).limit(_SAMPLE)
    ).all()

    def common(*together: str) -> bool:
        return sum(all(needle in texts for needle in together) for texts in sample) >= _SAMPLE * _COMMON

    return [] if common(*needles) else [needle for needle in needles if not common(needle)] or needles
