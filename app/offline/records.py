"""Replaying a tablet's work on incidents and reports. With nobody to ask, both sides of a clash stay."""

from dataclasses import dataclass, field
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.db import now
from app.errors import Conflict
from app.incidents import attachments, details, history, log
from app.incidents.details import DETAILS
from app.incidents.models import Incident
from app.offline import entries
from app.reports import draft, workflow
from app.reports.models import Report

_ORPHANED = "Записи с планшета, для которых не нашлось отказа"


@dataclass(frozen=True)
class Records:
    session: Session
    library: Library
    user: User
    zone: ZoneInfo
    problems: list[str] = field(default_factory=list)  # why anything was kept as a note

    def open(self, entry: entries.Open) -> None:
        if self.session.get(Incident, entry.incident):
            return
        typed = {name: text for name, text in entry.typed.items() if name in DETAILS}
        values, problems = details.parse_all(typed, self.zone)
        values = {"summary": _ORPHANED, "started_at": now()} | values
        incident = log.open_new(self.session, self.library, self.user, entry.incident, values)
        history.change(self.session, incident, self.user.id, {"noticed_at": now()}, automatic=True)
        for name, problem in problems.items():
            self.keep(entry, f"{DETAILS[name].label}: {typed[name]}", problem)

    def describe(self, entry: entries.Describe) -> None:
        incident = self._incident(entry)
        typed = {name: text for name, text in entry.typed.items() if name in DETAILS}
        # What a run filled in was no person's edit, and the tablet's own guess at it may differ a little.
        current = details.as_form(incident, self.zone)
        seen = entry.seen | {name: current[name] for name in incident.automatic if name in typed}
        while typed:
            try:
                log.describe(self.session, self.library, self.user, incident, typed, seen, self.zone)
                return
            except log.EditConflict as error:
                left = dict.fromkeys(error.fields, "Это поле уже изменил кто-то другой.")
            except log.FieldProblems as error:
                left = {name: text for name, text in error.problems.items() if name in typed}
                left = left or dict.fromkeys(typed, str(error))
            for name, problem in left.items():
                self.keep(entry, f"{DETAILS[name].label}: {typed.pop(name)}", problem)

    def mark(self, entry: entries.Mark) -> None:
        log.mark(self.session, self.user, self._incident(entry), entry.what)

    def note(self, entry: entries.Note) -> None:
        incident = self._incident(entry)
        history.mention(self.session, incident, self.user.id, entry.text, "note", entry.key)
        history.refresh(self.session, incident)

    def file(self, entry: entries.File, prepared: attachments.Prepared) -> None:
        incident = self._incident_or_new(entry)
        added = attachments.add(self.session, self.user, incident, prepared, entry.id)
        if entry.key and incident.report_state in ("draft", "returned"):
            current = self._draft(incident, entry.key)
            workflow.attach(self.session, self.user, current, entry.key, added, entry.page)

    def report(self, entry: entries.Report) -> None:
        report = workflow.begin(self.session, self.library, self.user, self._incident(entry))
        if entry.exactly or not set(entry.forms) <= report.forms.keys():
            self._choose(report, entry.forms if entry.exactly else [*report.forms, *entry.forms])

    def answer(self, entry: entries.Answer) -> None:
        current = self._draft(self._incident(entry), entry.key)
        stored = current.answers.get(entry.key)
        seen = stored.version if stored and stored.page in entry.pages else entry.seen
        try:
            workflow.save(self.session, self.user, current, entry.key, entry.value, seen, entry.pages[-1])
        except workflow.AnswerConflict as error:
            raise Conflict(f"{error}.") from error

    def keep(self, entry: entries.Made, words: str, problem: str) -> None:
        """The last resort: what cannot be applied goes among the incident's notes."""
        incident = self._incident_or_new(entry)
        self.problems.append(problem)
        text = f"С планшета, не применено. {problem}\n{words}"
        history.mention(self.session, incident, self.user.id, text, "note")
        history.refresh(self.session, incident)

    def _incident(self, entry: entries.Made) -> Incident:
        return log.get(self.session, entry.incident)

    def _incident_or_new(self, entry: entries.Made) -> Incident:
        """An incident can be missing after a restore from a backup."""
        if self.session.get(Incident, entry.incident):
            return self._incident(entry)
        values = {"summary": _ORPHANED, "started_at": now()}
        return log.open_new(self.session, self.library, self.user, entry.incident, values)

    def _draft(self, incident: Incident, key: str) -> draft.Draft:
        """With the checklist of the field `key`, even if someone has taken it out meanwhile."""
        report = workflow.begin(self.session, self.library, self.user, incident)
        if (form := key.partition(".")[0]) not in report.forms:
            self._choose(report, [*report.forms, form])
        return draft.load(self.session, self.library, report, self.zone)

    def _choose(self, report: Report, forms: list[str]) -> None:
        workflow.choose_forms(self.session, self.library, self.user, report, forms)


def words(entry: entries.Entry) -> str:
    """All that the user put into an entry, as text."""
    match entry:
        case entries.Start():
            return f"Начат поиск: {entry.title}"
        case entries.Step():
            return "\n".join(filter(None, (entry.words, entry.reading, entry.note)))
        case entries.Open() | entries.Describe():
            return "\n".join(
                f"{DETAILS[name].label}: {entry.typed[name]}" for name in DETAILS if name in entry.typed
            )
        case entries.Mark():
            return DETAILS[f"{entry.what}_at"].label
        case entries.Note():
            return entry.text
        case entries.Report():
            return f"Перечни отчёта: {', '.join(entry.forms)}"
        case entries.Answer():
            value = entry.value
            limits = f"норма от {value.low or '…'} до {value.high or '…'}" if value.low or value.high else ""
            skipped = f"не применимо: {value.reason}" if value.skipped else ""
            return (
                f"Отчёт, «{entry.label}»: {'; '.join(filter(None, (value.text, limits, skipped))) or 'пусто'}"
            )
        case entries.File():
            return entry.name
