"""A report as plain text, ready to show, print or freeze. The page, the PDF and the DOCX all draw this."""

from datetime import datetime
from uuid import UUID
from zoneinfo import ZoneInfo

from pydantic import BaseModel
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.db import now
from app.diagnosis.state import Line
from app.incidents import history
from app.incidents.details import DETAILS
from app.reference.terms import MANUAL
from app.reference.text import clean
from app.reports.draft import Draft

_ABOUT = ("summary", "cause", "noticed_at", "arrived_at", "category", "service", "trains_delayed", "du46")
_ENDINGS = {
    "fixed": "отказ устранён",
    "handed-over": "причина найдена",
    "escalated": "вызвана помощь",
    "abandoned": "прерван",
}


class Row(BaseModel):
    label: str
    value: str | None = None  # None makes the row a heading
    note: str = ""


class Section(BaseModel):
    title: str
    rows: list[Row]


class Photo(BaseModel):
    id: UUID
    caption: str


class Signature(BaseModel):
    name: str
    at: str


class Document(BaseModel):
    """Stored inside submitted reports: add only fields with defaults."""

    title: str
    subtitle: str
    sections: list[Section]
    photos: list[Photo]
    footnote: str
    written_by: Signature | None = None
    approved_by: Signature | None = None

    @property
    def status(self) -> str:
        return (
            "Утверждён"
            if self.approved_by
            else "На проверке, не утверждён"
            if self.written_by
            else "Черновик"
        )

    @property
    def signatures(self) -> list[tuple[str, str]]:
        lines = (("Составил", self.written_by), ("Утвердил", self.approved_by))
        return [(role, f"{who.name}, {who.at}" if who else "") for role, who in lines]


def signature(user: User, zone: ZoneInfo) -> Signature:
    return Signature(name=clean(user.name), at=_local(now(), zone))


def current(session: Session, draft: Draft, zone: ZoneInfo) -> Document:
    return (
        compose(session, draft, zone)
        if draft.report.editable
        else Document.model_validate(draft.report.document)
    )


def news(submitted: Document, fresh: Document) -> list[str]:
    """What the incident and its runs say now that the submitted text does not."""

    def lines(text: Document) -> list[str]:
        rows = (row for section in text.sections for row in section.rows)
        return [": ".join(filter(None, (row.label, row.value))) for row in rows] + [
            p.caption for p in text.photos
        ]

    before, after = lines(submitted), lines(fresh)
    added = [line for line in after if line not in before]
    return added or [f"Убрано: {line}" for line in before if line not in after]


def compose(session: Session, draft: Draft, zone: ZoneInfo, submitter: User | None = None) -> Document:
    incident = draft.report.incident
    sections = []
    for form in draft.forms:
        rows = []
        for item in draft.items(form):
            rows += [Row(label=item.field.group)] if item.field.group else []
            note = (
                f"Ошибка: {item.result.problem}" if item.result.problem else item.origin if item.done else ""
            )
            rows.append(Row(label=item.field.label, value=item.result.shown, note=note or ""))
        sections.append(Section(title=f"{form.title} (Сборник, {form.section})", rows=rows))

    about = [
        Row(
            label=DETAILS[name].label,
            value=_local(value, zone) if isinstance(value, datetime) else str(value),
        )
        for name in _ABOUT
        if (value := getattr(incident, name)) not in (None, "")
    ]
    about += [
        Row(label=f"Заметка, {_local(entry.at, zone)}", value=entry.new, note=clean(entry.user.name))
        for entry in history.of(session, incident)
        if entry.field == "note"
    ]
    sections.insert(1, Section(title="Обстоятельства", rows=about))
    for state in draft.known.runs:
        run = state.run
        ending = _ENDINGS.get(run.ending or "", "не закончен")
        heading = f"{clean(run.user.name)}, {_local(run.started_at, zone)}; {ending}"
        steps = [_step(line, zone) for line in state.trail if line.event.option != "back" or line.event.note]
        sections.append(Section(title="Ход поиска и измерения", rows=[Row(label=heading), *steps]))
    if documents := [draft.file_names[str(file.id)] for file in draft.files if not file.is_photo]:
        rows = [
            Row(label=name, value="Хранится в записи об отказе, прилагается отдельно") for name in documents
        ]
        sections.append(Section(title="Приложения", rows=rows))

    return Document(
        title=f"Отчёт о расследовании отказа № {incident.number}",
        subtitle=". ".join(filter(None, (incident.where, f"Редакция {draft.report.revision}"))),
        sections=sections,
        photos=[
            Photo(id=file.id, caption=draft.file_names[str(file.id)]) for file in draft.files if file.is_photo
        ],
        footnote=(
            f"Перечни данных — по главе 1 издания {MANUAL} (2015). Это не официальный бланк. "
            f"Время указано по поясу {zone.key}."
        ),
        written_by=signature(submitter, zone) if submitter else None,
    )


def _step(line: Line, zone: ZoneInfo) -> Row:
    value = line.passed.label if line.passed else ""
    notes = [clean(line.event.note or "")]
    if line.value is not None and line.step.norm:
        value = f"{line.shown} — {value.lower()}"
        notes.append(
            f"норма {line.limits.describe(line.step.norm.label)}"
            if line.limits
            else "по оценке электромеханика"
        )
    if line.passed and line.passed.retracted:
        value += " (ответ отменён)"
    time = line.event.at.astimezone(zone).strftime("%H:%M")
    return Row(label=f"{time}  {line.step.node.text}", value=value, note="; ".join(filter(None, notes)))


def _local(moment: datetime, zone: ZoneInfo) -> str:
    return moment.astimezone(zone).strftime("%d.%m.%Y %H:%M")
