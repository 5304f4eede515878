"""The log as a spreadsheet."""

from collections.abc import Iterator
from datetime import datetime
from typing import Literal
from zoneinfo import ZoneInfo

from sqlalchemy import select

from app.content import Library
from app.db import Database
from app.incidents import search, spreadsheets
from app.incidents.details import DETAILS
from app.incidents.models import STATES, Incident

Format = Literal["csv", "xlsx"]

_HEADINGS = (
    {"number": "№", "state": "Состояние", "family": "Вид устройств"}
    | {name: detail.label for name, detail in DETAILS.items()}
    | {"minutes": "Длительность, мин"}
)
_WIDTHS = {
    "number": 9,
    "summary": 50,
    "cause": 50,
    "du46": 40,
    "workers": 30,
    "station": 26,
    "permitted_minutes": 28,
}


def export(
    database: Database, library: Library, filters: search.Filters, zone: ZoneInfo, kind: Format
) -> Iterator[bytes]:
    families = {family.id: family.title for family in library.families.values()}

    def rows() -> Iterator[list[spreadsheets.Cell]]:
        with database.read() as session:
            query = select(*(getattr(Incident, name) for name in _HEADINGS))
            query = query.where(*search.conditions(session, filters, zone)).order_by(
                Incident.started_at.desc()
            )
            for number, state, family, *rest in session.execute(query.execution_options(yield_per=1000)):
                local = (cell.astimezone(zone) if isinstance(cell, datetime) else cell for cell in rest)
                yield [number, STATES[state], families.get(family, family), *local]

    headings = list(_HEADINGS.values())
    if kind == "csv":
        return spreadsheets.as_csv(headings, rows())
    return spreadsheets.as_xlsx(headings, [_WIDTHS.get(name, 19) for name in _HEADINGS], rows())
