"""Counts over the log. Each bar carries the filter that lists its incidents."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from app.content import Library
from app.db import now
from app.diagnosis.models import Run
from app.incidents import search
from app.incidents.models import LISTED, Incident

_TOP = 10
_DURATIONS = (15, 30, 60, 120, 240)
_MONTHS = "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь"


@dataclass(frozen=True)
class Bar:
    label: str
    count: int
    query: str


def charts(
    session: Session, library: Library, filters: search.Filters, zone: ZoneInfo
) -> dict[str, list[Bar]]:
    where = search.conditions(session, filters, zone)

    def counted(label: str, **narrower: Any) -> Bar:
        bar = filters.model_copy(update=narrower)
        count = session.scalar(
            select(func.count()).select_from(Incident).where(*search.conditions(session, bar, zone))
        )
        return Bar(label, count or 0, bar.query())

    def commonest(key: Any, at_least: int = 1) -> Iterator[tuple[Incident, int]]:
        """The newest incident of each of the largest groups, to name it by, and the group's size."""
        groups = (
            select(key, func.count()).where(*where, key > "").group_by(key).having(func.count() >= at_least)
        )
        for value, count in session.execute(groups.order_by(func.count().desc(), key).limit(_TOP)).all():
            newest = (
                select(Incident).where(LISTED, key == value).order_by(Incident.started_at.desc()).limit(1)
            )
            yield session.scalars(newest).one(), count

    def endings(ending: str) -> list[Bar]:
        count = func.count(Run.incident_id.distinct())
        query = select(Run.last_graph, count).join(Incident, Incident.id == Run.incident_id)
        query = (
            query.where(Run.ending == ending, *where)
            .group_by(Run.last_graph)
            .order_by(count.desc())
            .limit(_TOP)
        )
        graphs = library.book.graphs
        return [
            Bar(
                graphs[name].title if name in graphs else name,
                number,
                filters.query(graph=name, ending=ending),
            )
            for name, number in session.execute(query)
        ]

    today = now().astimezone(zone).date()
    earliest = session.scalar(select(func.min(Incident.started_at)).where(LISTED))
    first = filters.since or (earliest.astimezone(zone).date() if earliest else today)
    return {
        "Отказы по времени": [
            counted(label, since=a, to=b) for label, a, b in _periods(first, filters.to or today)
        ],
        "Время восстановления": [
            *(
                counted(f"{low + 1}–{high} мин", min_minutes=low + 1, max_minutes=high)
                for low, high in pairwise((-1, *_DURATIONS))
            ),
            counted(f"больше {_DURATIONS[-1]} мин", min_minutes=_DURATIONS[-1] + 1),
        ],
        "Частые причины": [
            Bar(i.cause, n, filters.query(cause=i.cause)) for i, n in commonest(Incident.cause)
        ],
        "Станции и перегоны": [
            Bar(i.station, n, filters.query(station=i.station)) for i, n in commonest(Incident.station_key)
        ],
        "Повторные отказы устройства": [
            Bar(i.where, n, filters.query(device=i.device_key)) for i, n in commonest(Incident.device_key, 2)
        ],
        "Алгоритмы, которые кончились вызовом помощи": endings("escalated"),
        "Алгоритмы, чья причина не подтверждена ремонтом": endings("handed-over"),
    }


def _periods(first: date, last: date) -> Iterator[tuple[str, date, date]]:
    """Days, weeks, months or years, whichever gives a readable number of bars."""
    days = (last - first).days
    start = first
    while start <= last:
        if days <= 14:
            after, label = start + timedelta(days=1), f"{start:%d.%m}"
        elif days <= 100:
            after = start + timedelta(days=7 - start.weekday())
            label = f"{start:%d.%m}–{min(last, after - timedelta(days=1)):%d.%m}"
        elif days <= 550:
            after = (start.replace(day=1) + timedelta(days=32)).replace(day=1)
            label = f"{_MONTHS.split()[start.month - 1]} {start.year}"
        else:
            after, label = date(start.year + 1, 1, 1), str(start.year)
        yield label, start, min(last, after - timedelta(days=1))
        start = after
