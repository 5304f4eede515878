"""Dates as they are written in Russian documents. The day always comes before the month."""

import re
from datetime import UTC, date, datetime

from app.errors import BadInput

_MONTHS = ("янв", "фев", "мар", "апр", "ма[йя]", "июн", "июл", "авг", "сен", "окт", "ноя", "дек")
_TAIL = r"\s*(?:г\.?|года?)?(?:[\st,]+\d{1,2}:\d\d\S*)?"
_ISO = re.compile(r"(?P<y>\d{4})[-./](?P<m>\d\d?)[-./](?P<d>\d\d?)" + _TAIL)
_DAY_FIRST = re.compile(r"«?(?P<d>\d\d?)»?[-./\s]+(?P<m>\d\d?|[а-я]+)[-./\s]+(?P<y>\d{4}|\d\d)" + _TAIL)


def parse_date(text: str) -> date:
    lower = text.strip().lower()
    if found := _ISO.fullmatch(lower) or _DAY_FIRST.fullmatch(lower):
        named = (number for number, name in enumerate(_MONTHS, 1) if re.match(name, found["m"]))
        month = int(found["m"]) if found["m"].isdigit() else next(named, 0)
        year = int(found["y"])
        if len(found["y"]) == 2:  # these dates record the past
            year += 2000 if year <= datetime.now(UTC).year % 100 else 1900
        if 1900 <= year <= 2100:
            try:
                return date(year, month, int(found["d"]))
            except ValueError:
                pass
    raise BadInput(f"«{text}» — не дата. Напишите день, месяц и год, например 05.03.2021.")


def format_minutes(minutes: float) -> str:
    hours, rest = divmod(max(0, int(minutes)), 60)
    if hours >= 48:
        return f"{hours // 24} сут {hours % 24} ч"
    if not hours:
        return f"{rest} мин"
    return f"{hours} ч {rest} мин" if rest else f"{hours} ч"
