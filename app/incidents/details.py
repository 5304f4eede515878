"""An incident's editable fields: their names, and their passage to and from a form."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any, Literal
from zoneinfo import ZoneInfo

from app.db import now
from app.errors import BadInput
from app.incidents.models import Incident
from app.reference.text import clean, one_line

_CLOCK_SLACK = timedelta(minutes=10)
_LONGEST = {"line": 300, "text": 4000}


@dataclass(frozen=True)
class Detail:
    label: str
    type: Literal["line", "text", "time", "count"]
    required: bool = False
    suggestions: tuple[str, ...] = ()


DETAILS = {
    "station": Detail("Станция или перегон", "line"),
    "device": Detail("Устройство", "line"),
    "summary": Detail("Что случилось", "text", required=True),
    "started_at": Detail("Начало отказа", "time", required=True),
    "noticed_at": Detail("Сообщили", "time"),
    "arrived_at": Detail("Прибыли", "time"),
    "restored_at": Detail("Восстановили", "time"),
    "permitted_minutes": Detail("Регламент, мин", "count"),
    "trains_delayed": Detail("Задержано поездов", "count"),
    "cause": Detail("Причина", "line"),
    "workers": Detail("Кто устранял", "line"),
    "category": Detail("Категория", "line", suggestions=("1", "2", "3")),
    "service": Detail("Виновная служба", "line", suggestions=("Ш", "П", "Э", "Д", "Посторонние лица")),
    "du46": Detail("Запись в ДУ-46", "text"),
}


def in_utc(moment: datetime, zone: ZoneInfo) -> datetime:
    """A time with no offset is the site's own."""
    if not 2000 <= moment.year <= 2100:
        raise BadInput("Проверьте год.")
    moment = (moment if moment.tzinfo else moment.replace(tzinfo=zone)).astimezone(UTC)
    if moment > now() + _CLOCK_SLACK:
        raise BadInput("Это время ещё не наступило.")
    return moment


def as_form(incident: Incident, zone: ZoneInfo) -> dict[str, str]:
    def shown(value: object) -> str:
        if isinstance(value, datetime):
            return value.astimezone(zone).strftime("%Y-%m-%dT%H:%M")
        return "" if value is None else str(value)

    return {name: shown(getattr(incident, name)) for name in DETAILS}


def tidy(name: str, text: str) -> str:
    return clean(text) if DETAILS[name].type == "text" else one_line(text)


def parse(name: str, text: str, zone: ZoneInfo) -> Any:
    detail, text = DETAILS[name], tidy(name, text)
    if not text and detail.required:
        raise BadInput("Заполните это поле.")
    if detail.type in _LONGEST:
        if len(text) > _LONGEST[detail.type]:
            raise BadInput(f"Не больше {_LONGEST[detail.type]} знаков.")
        return text
    if not text:
        return None
    if detail.type == "count":
        if not (text.isdecimal() and len(text) <= 6):
            raise BadInput("Нужно целое число.")
        return int(text)
    try:
        return in_utc(datetime.fromisoformat(text), zone)
    except ValueError as error:
        raise BadInput("Укажите дату и время.") from error


def parse_all(typed: Mapping[str, str], zone: ZoneInfo) -> tuple[dict[str, Any], dict[str, str]]:
    """Values, and problems by field."""
    values, problems = {}, {}
    for name, text in typed.items():
        try:
            values[name] = parse(name, text, zone)
        except BadInput as error:
            problems[name] = str(error)
    return values, problems


def order_problems(incident: Incident, changes: Mapping[str, Any]) -> dict[str, str]:
    times = {
        name: moment.replace(second=0, microsecond=0)  # a form has no seconds
        for name, detail in DETAILS.items()
        if detail.type == "time" and (moment := changes.get(name, getattr(incident, name)))
    }
    return {
        later: f"Это раньше, чем «{DETAILS[earlier].label}». После полуночи дата другая."
        for earlier, later in [("arrived_at", "restored_at"), *(("started_at", name) for name in times)]
        if {earlier, later} & changes.keys()
        and {earlier, later} <= times.keys()
        and times[later] < times[earlier]
    }
