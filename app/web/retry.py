"""A form that the server failed to save, given back so that one tap sends it again."""

import re
from dataclasses import dataclass

from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

_PASSWORDS = {"password", "again", "current"}
# Fields that a page fills in by itself hold tokens, ids and Latin names.
_MACHINERY = re.compile(r"[0-9a-f-]{32,}|[a-z][a-z0-9_.-]*")
_MOMENT = re.compile(r"^(\d{4})-(\d\d)-(\d\d)T")


@dataclass(frozen=True)
class Entry:
    fields: list[tuple[str, str]]

    @property
    def typed(self) -> list[str]:
        """What a person would know as their own words."""
        sent = dict(self.fields)
        return [
            _MOMENT.sub(r"\3.\2.\1 ", value)
            for name, value in self.fields
            if value.strip() and not _MACHINERY.fullmatch(value)
            if not name.startswith("seen_") and value != sent.get(f"seen_{name}")
        ]


async def entry_of(request: Request) -> Entry | None:
    """None for a form that cannot be sent again from a page: one with a password or a file."""
    try:
        form = await request.form()
    except (RuntimeError, OSError, HTTPException, ClientDisconnect):  # the body is gone
        return None
    fields = [(name, value) for name, value in form.multi_items() if isinstance(value, str)]
    whole = len(fields) == len(form.multi_items()) and not _PASSWORDS & form.keys()
    return Entry(fields) if fields and whole else None
