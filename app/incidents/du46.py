"""Suggested wording for the inspection journal, ДУ-46. Ours, not an official form of words."""

from datetime import datetime
from zoneinfo import ZoneInfo

from app.incidents.models import Incident

_BLANK = "________"


def wording(incident: Incident, zone: ZoneInfo) -> str:
    """It claims no check that the record does not show: the mechanic fills the blanks."""

    def when(moment: datetime | None) -> str:
        return moment.astimezone(zone).strftime("%d.%m.%Y в %H ч %M мин") if moment else _BLANK

    return (
        f"{incident.where or _BLANK}. Отказ {when(incident.started_at)}: {incident.summary.rstrip('.')}. "
        f"Причина: {incident.cause.rstrip('.') or _BLANK}. "
        f"Неисправность устранена {when(incident.restored_at)}. "
        f"Выполнены проверки: {_BLANK}. ШН {_BLANK} ДСП {_BLANK}"
    )
