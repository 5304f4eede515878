"""Writing a report, and its way from draft to approval."""

from collections.abc import Collection
from typing import Any
from uuid import UUID, uuid4, uuid5
from zoneinfo import ZoneInfo

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.db import now
from app.diagnosis import pins, runs
from app.errors import BadInput, Conflict, Forbidden, NotFound
from app.incidents import history, log
from app.incidents.models import Attachment, Incident
from app.reference.forms import GENERAL, Form
from app.reference.text import clean
from app.reports import document, filling
from app.reports.draft import Draft
from app.reports.models import AS_FILLED, Answer, Report
from app.reports.values import Value


class Unfinished(BadInput):
    pass


class AnswerConflict(Conflict):
    def __init__(self, theirs: Answer) -> None:
        super().__init__(f"Это поле уже изменено ({theirs.user.name})")


def get(session: Session, report_id: UUID) -> Report:
    if not (report := session.get(Report, report_id)):
        raise NotFound("Такого отчёта нет.")
    return report


def revisions(session: Session, incident: Incident) -> list[Report]:
    return list(session.scalars(select(Report).filter_by(incident_id=incident.id).order_by(Report.revision)))


def begin(session: Session, library: Library, user: User, incident: Incident) -> Report:
    """The incident's newest report; the first is made now, with the checklists that its cause suggests."""
    if existing := revisions(session, incident):
        return existing[-1]
    states = [runs.replay(session, run) for run in log.row(session, incident).runs]
    names = [GENERAL, *filling.suggested_forms(library, incident, states)]
    forms = pins.pin(session, "form", {name: library.forms[name] for name in names})
    # A tablet that begins the report offline works out the same id.
    first = uuid5(incident.id, "report")
    report = Report(id=first, incident=incident, revision=1, forms=forms, authors=[user.id])
    session.add(report)
    _announce(session, report, user, "draft", "начат")
    return report


def choose_forms(
    session: Session, library: Library, user: User, report: Report, names: Collection[str]
) -> None:
    """A checklist already in the report keeps its version, and one taken out keeps its answers."""
    _writing(report, user)
    kept = {name: version for name, version in report.forms.items() if name in {GENERAL, *names}}
    added = {name: form for name, form in library.forms.items() if name in names and name not in kept}
    report.forms = kept | pins.pin(session, "form", added)
    _set_deadline(session, report)


def save(
    session: Session, user: User, draft: Draft, key: str, value: Value, seen: int, page: UUID | None
) -> None:
    """`seen` is the version that the writer had on screen."""
    _writing(draft.report, user)
    filled = draft.known.fill(draft.item(key).field)
    untouched = filled and filled[0] == value.model_copy(update={"reason": ""})
    stored: dict[str, Any] = AS_FILLED if untouched else value.model_dump(exclude_defaults=True)
    answer = draft.answers.get(key)
    if not answer:
        answer = draft.answers[key] = Answer(report_id=draft.report.id, key=key, version=0)
        session.add(answer)
    elif answer.value == stored:
        return
    elif answer.version != seen and (page is None or answer.page != page):
        raise AnswerConflict(answer)
    answer.value, answer.version, answer.page, answer.user_id = stored, answer.version + 1, page, user.id


def attach(session: Session, user: User, draft: Draft, key: str, file: Attachment, page: UUID | None) -> None:
    item = draft.item(key)
    files = list(dict.fromkeys([*item.value.files, str(file.id)]))
    save(session, user, draft, key, item.value.model_copy(update={"files": files}), item.version, page)


def skip_empty(session: Session, user: User, draft: Draft, first: str, reason: str) -> None:
    """Mark «не применимо» the empty fields of the group that starts at the field `first`."""
    if not clean(reason):
        raise BadInput("Напишите, почему эти пункты не применимы.")
    group, prefix = draft.item(first).group, first.partition(".")[0] + "."
    for item in draft.unfinished():
        if item.key.startswith(prefix) and item.group == group and not item.result.shown:
            value = item.value.model_copy(update={"skipped": True, "reason": clean(reason)})
            save(session, user, draft, item.key, value, item.version, None)


def submit(session: Session, user: User, draft: Draft, zone: ZoneInfo) -> None:
    report = draft.report
    if report.state == "submitted":
        return
    _writing(report, user)
    if left := draft.unfinished():
        raise Unfinished(
            f"Осталось пунктов: {len(left)}. Заполните их или отметьте «не применимо» с причиной."
        )
    report.submissions += 1
    report.document = document.compose(session, draft, zone, submitter=user).model_dump(mode="json")
    _announce(session, report, user, "submitted", "отправлен на проверку")


def send_back(session: Session, user: User, report: Report, submission: int, remarks: str) -> None:
    _reviewing(report, submission)
    if not (remarks := clean(remarks)):
        raise BadInput("Напишите замечания: что нужно исправить.")
    report.remarks, report.reviewer_id = remarks, user.id
    _announce(session, report, user, "returned", f"возвращён: {remarks}")


def approve(
    session: Session, user: User, report: Report, submission: int, remarks: str, zone: ZoneInfo
) -> None:
    """Freezes the text that was submitted, and closes the incident if service is restored."""
    if report.state == "approved" and report.reviewer_id == user.id:
        return
    _reviewing(report, submission)
    if user.id in report.authors:
        raise Forbidden(
            "Вы участвовали в составлении этого отчёта. Утвердить его должен другой руководитель."
        )
    approved = document.Document.model_validate(report.document)
    approved.approved_by = document.signature(user, zone)
    report.document, report.reviewer_id, report.remarks = approved.model_dump(mode="json"), user.id, None
    _announce(session, report, user, "approved", ": ".join(filter(None, ("утверждён", clean(remarks)))))
    if report.incident.restored_at and not report.incident.closed_at:
        history.change(session, report.incident, user.id, {"closed_at": now()})


def revise(session: Session, user: User, report: Report) -> Report:
    """A correction to an approved report. Asked twice, it gives the same new revision."""
    newest = revisions(session, report.incident)[-1]
    if newest.state != "approved":
        return newest
    authors = list({*newest.authors, user.id})
    copy = Report(
        id=uuid4(),
        incident=newest.incident,
        revision=newest.revision + 1,
        forms=newest.forms,
        authors=authors,
    )
    session.add(copy)
    session.flush()
    for old in session.scalars(select(Answer).filter_by(report_id=newest.id)).all():
        session.add(Answer(report_id=copy.id, key=old.key, value=old.value, version=1, user_id=old.user_id))
    _announce(session, copy, user, "draft", "начат")
    history.change(session, copy.incident, user.id, {"closed_at": None})
    return copy


def _writing(report: Report, user: User) -> None:
    if not report.editable:
        raise Conflict("Отчёт уже отправлен или утверждён, эта правка не сохранена.")
    if user.id not in report.authors:
        report.authors = [*report.authors, user.id]


def _reviewing(report: Report, submission: int) -> None:
    if report.state != "submitted" or report.submissions != submission:
        raise Conflict("Пока страница была открыта, отчёт изменился. Обновите её и прочитайте снова.")


def _announce(session: Session, report: Report, user: User, state: str, what: str) -> None:
    report.state = report.incident.report_state = state
    history.mention(session, report.incident, user.id, f"Отчёт, редакция {report.revision}, {what}")
    _set_deadline(session, report)
    history.refresh(session, report.incident)


def _set_deadline(session: Session, report: Report) -> None:
    hours = [pins.pinned(session, version, Form).deadline_hours for version in report.forms.values()]
    report.incident.report_hours = min(filter(None, hours), default=None)
