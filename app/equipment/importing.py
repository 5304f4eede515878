"""Importing the register: a preview first, then all of it or nothing."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import timedelta
from functools import lru_cache
from itertools import chain, repeat
from typing import Any, NamedTuple
from uuid import UUID, uuid4

from sqlalchemy import delete, insert, select, update
from sqlalchemy.orm import Session

from app.content import Library
from app.db import now
from app.equipment import register
from app.equipment.columns import Column, Values, column_named, columns, limit_problems, parse_row
from app.equipment.models import Device, PendingImport, Station
from app.equipment.tables import read_table
from app.errors import BadInput, Conflict
from app.reference.text import fold

_KEPT = timedelta(days=1)
_fold = lru_cache(maxsize=1024)(fold)


class Problem(NamedTuple):
    row: int
    column: str
    message: str


@dataclass
class Parsed:
    columns: list[Column]
    ignored: list[str]  # headings that are not the register's
    rows: dict[int, Values] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


def parse(library: Library, data: bytes) -> Parsed:
    def is_header(cells: list[str]) -> bool:
        named = {column.id for cell in cells if (column := column_named(library, cell))}
        return len(named) > 1 and bool(named & {"station", "line"})

    (top, headings), *body = read_table(data, is_header)
    layout = [column_named(library, heading) for heading in headings]
    ignored = [text for text, column in zip(headings, layout, strict=True) if text.strip() and not column]
    parsed = Parsed([column for column in layout if column], ignored)
    for column, count in Counter(parsed.columns).items():
        if count > 1:
            parsed.problems.append(Problem(top, column.title, "Этот столбец встречается дважды."))
    if not body:
        raise BadInput("Под заголовками нет ни одной строки.")
    width = max(number for number, heading in enumerate(headings, 1) if heading.strip())
    first_seen: dict[tuple[str, str, str], int] = {}
    for number, cells in body:
        if cells == headings:  # repeated on each printed page
            continue
        if any(map(str.strip, cells[width:])):
            message = "Значений больше, чем заголовков. Возможно, десятичная запятая принята за разделитель."
            parsed.problems.append(Problem(number, "", message))
            continue
        values, problems = parse_row(
            library, {c.id: text for c, text in zip(layout, chain(cells, repeat("")), strict=False) if c}
        )
        if not problems and "name" in values:
            first = first_seen.setdefault(_identity(values), number)
            if first != number and parsed.rows[first] == values:
                continue
            if first != number:
                problems["name"] = f"Это устройство уже описано иначе в строке {first}."
        parsed.problems += [
            Problem(number, columns(library)[name].title, text) for name, text in problems.items()
        ]
        if not problems:
            parsed.rows[number] = values
    return parsed


def preview(session: Session, library: Library, parsed: Parsed) -> dict[int, str]:
    """What each row would do: new, changed, same or station. Adds the problems that only merging shows."""
    outcomes = dict.fromkeys(parsed.rows, "station")
    for number, device_id, before, after in _merged(session, parsed.rows):
        outcomes[number] = "new" if not device_id else "same" if before == after else "changed"
        parsed.problems += [
            Problem(number, columns(library)[name].title, f"{text} Второй предел уже записан в реестре.")
            for name, text in (limit_problems(library, after) if device_id else {}).items()
        ]
    return outcomes


def hold(session: Session, parsed: Parsed) -> UUID:
    session.execute(delete(PendingImport).where(PendingImport.created_at < now() - _KEPT))
    pending = PendingImport(id=uuid4(), rows=list(parsed.rows.values()))
    session.add(pending)
    return pending.id


def apply(session: Session, library: Library, import_id: UUID) -> None:
    if not (pending := session.get(PendingImport, import_id)):
        raise Conflict("Эта загрузка уже применена или устарела. Проверьте реестр или выберите файл снова.")
    rows = dict(enumerate(pending.rows))
    stations = register.save_stations(session, rows.values())
    new: list[dict[str, Any]] = []
    changed = []
    for number, device_id, before, after in _merged(session, rows):
        if not device_id:
            station = stations[_fold(register.place_of(rows[number]))]
            new.append(register.stored_form(after) | {"station_id": station.id})
        elif limit_problems(library, after):
            raise Conflict("Реестр изменился после предпросмотра. Выберите файл снова.")
        elif before != after:
            changed.append(register.stored_form(after) | {"id": device_id})
    if new:
        session.execute(insert(Device).execution_options(render_nulls=True), new)
    if changed:
        session.execute(update(Device), changed)
    session.delete(pending)


def _identity(values: Values) -> tuple[str, str, str]:
    return _fold(register.place_of(values)), values["kind"], fold(values["name"])


def _merged(session: Session, rows: dict[int, Values]) -> Iterator[tuple[int, int | None, Values, Values]]:
    """Each device's row number, id, stored values, and values with the row's laid over them.

    An empty cell or a missing column leaves what is stored.
    """
    query = select(Device.__table__, Station.key.label("place")).join(Station)
    stored = {(row.place, row.kind, row.key): row for row in session.execute(query)}
    for number, values in rows.items():
        if "name" in values:
            device = stored.get(_identity(values))
            before = register.values_of(device) if device else {}
            own = {
                name: value for name, value in values.items() if name not in ("station", "line", "district")
            }
            yield number, device.id if device else None, before, before | own
