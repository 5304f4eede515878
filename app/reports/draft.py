"""A report's fields as they stand now: typed answers over filled-in values."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from zoneinfo import ZoneInfo

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.content import Library
from app.diagnosis import pins, runs
from app.errors import NotFound
from app.incidents import attachments, log
from app.incidents.models import Attachment
from app.reference.forms import Form, FormField
from app.reference.norms import Norm
from app.reference.units import label_of
from app.reports import filling
from app.reports.models import AS_FILLED, Answer, Report
from app.reports.values import Result, Value, evaluate, unit_of


@dataclass(frozen=True)
class Item:
    key: str
    field: FormField
    group: str  # the heading that it stands under
    norm: Norm | None
    value: Value
    origin: str | None  # set while the value is a filled-in one
    version: int
    result: Result

    @property
    def unit(self) -> str:
        return label_of(unit_of(self.field, self.norm))

    @property
    def done(self) -> bool:
        return bool(self.result.shown) and not self.result.problem


@dataclass
class Draft:
    report: Report
    library: Library
    forms: list[Form]
    answers: dict[str, Answer]
    known: filling.Known
    files: list[Attachment]

    @cached_property
    def file_names(self) -> dict[str, str]:
        return {
            str(file.id): f"{'Фото' if file.is_photo else 'Документ'} {number} «{file.name}»"
            for number, file in enumerate(self.files, 1)
        }

    def items(self, form: Form) -> Iterator[Item]:
        group = ""
        for field in form.fields:
            key, group = f"{form.id}.{field.id}", field.group or group
            answer = self.answers.get(key)
            typed = answer.value if answer and answer.value != AS_FILLED else None
            filled = self.known.fill(field) if typed is None else None
            value = filled[0] if filled else Value.model_validate(typed or {})
            norm = self.library.book.norms.get(field.norm or "")
            result = evaluate(field, value, norm, self.file_names)
            yield Item(
                key, field, group, norm, value, filled and filled[1], answer.version if answer else 0, result
            )

    def item(self, key: str) -> Item:
        forms = (form for form in self.forms if key.startswith(f"{form.id}."))
        if not (
            found := next((item for form in forms for item in self.items(form) if item.key == key), None)
        ):
            raise NotFound("Этого поля в отчёте нет: его перечень убрали. Обновите страницу.")
        return found

    def unfinished(self) -> list[Item]:
        return [item for form in self.forms for item in self.items(form) if not item.done]


def load(session: Session, library: Library, report: Report, zone: ZoneInfo) -> Draft:
    states = [runs.replay(session, run) for run in log.row(session, report.incident).runs]
    forms = [pins.pinned(session, version, Form) for version in report.forms.values()]
    return Draft(
        report=report,
        library=library,
        forms=sorted(forms, key=lambda form: form.order),
        answers={a.key: a for a in session.scalars(select(Answer).filter_by(report_id=report.id))},
        known=filling.known(report.incident, states, zone),
        files=attachments.of(session, report.incident),
    )
