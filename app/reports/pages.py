"""Opening, submitting, reviewing and downloading a report."""

from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response

from app.accounts.access import Me, signed_in, supervisors
from app.errors import NotFound
from app.incidents import attachments, du46, log
from app.reports import document, draft, filling, workflow
from app.reports.models import REPORT_STATES
from app.web.forms import Field
from app.web.render import download, redirect, render, templates
from app.web.state import Db, Lib, Whole, Zone

router = APIRouter(include_in_schema=False)
templates.globals.update(REPORT_STATES=REPORT_STATES)


@router.post("/incidents/{incident_id}/report")
@signed_in
def begin_report(request: Request, db: Db, library: Lib, me: Me, incident_id: UUID) -> Response:
    with db.write() as session:
        report = workflow.begin(session, library, me, log.get(session, incident_id))
    return redirect(request, f"/reports/{report.id}")


@router.get("/incidents/{incident_id}/report")
@signed_in
def newest_report(request: Request, db: Db, incident_id: UUID) -> Response:
    with db.read() as session:
        if not (reports := workflow.revisions(session, log.get(session, incident_id))):
            raise NotFound("Отчёта по этому отказу ещё нет.")
    return redirect(request, f"/reports/{reports[-1].id}")


@router.get("/reports/{report_id}")
@signed_in
def show_report(
    request: Request, db: Db, library: Whole, zone: Zone, report_id: UUID, missing: bool = False
) -> Response:
    with db.read() as session:
        report = workflow.get(session, report_id)
        incident = report.incident
        values = {"report": report, "revisions": workflow.revisions(session, incident)}
        current = draft.load(session, library, report, zone)
        if not report.editable:
            frozen = document.Document.model_validate(report.document)
            waiting = report.state == "submitted"
            news = document.news(frozen, document.compose(session, current, zone)) if waiting else []
            return render(request, "reports/review.html", 200, document=frozen, news=news, **values)
        suggested = filling.suggested_forms(library, incident, current.known.runs)
        extra = {
            "draft": current,
            "suggested": suggested,
            "missing": missing,
            "du46": du46.wording(incident, zone),
        }
        return render(request, "reports/edit.html", 200, **values, **extra)


@router.post("/reports/{report_id}/submit")
@signed_in
def submit_report(request: Request, db: Db, library: Whole, zone: Zone, me: Me, report_id: UUID) -> Response:
    try:
        with db.write() as session:
            workflow.submit(
                session, me, draft.load(session, library, workflow.get(session, report_id), zone), zone
            )
    except workflow.Unfinished:
        return redirect(request, f"/reports/{report_id}?missing=1")
    return redirect(request, f"/reports/{report_id}")


@router.post("/reports/{report_id}/review")
@supervisors
def review_report(
    request: Request,
    db: Db,
    zone: Zone,
    me: Me,
    report_id: UUID,
    decision: Annotated[Literal["approve", "return"], Form()],
    submission: Annotated[int, Form()],
    remarks: Field = "",
) -> Response:
    with db.write() as session:
        report = workflow.get(session, report_id)
        if decision == "approve":
            workflow.approve(session, me, report, submission, remarks, zone)
        else:
            workflow.send_back(session, me, report, submission, remarks)
    return redirect(request, f"/reports/{report_id}" if decision == "approve" else "/board")


@router.post("/reports/{report_id}/revise")
@signed_in
def revise_report(request: Request, db: Db, me: Me, report_id: UUID) -> Response:
    with db.write() as session:
        report = workflow.revise(session, me, workflow.get(session, report_id))
    return redirect(request, f"/reports/{report.id}")


@router.get("/reports/{report_id}/download/{kind}")
@signed_in
def download_report(
    db: Db, library: Whole, zone: Zone, report_id: UUID, kind: Literal["pdf", "docx"]
) -> Response:
    # Loaded on first use: together they would add half a second to every start.
    from app.reports.as_docx import as_docx
    from app.reports.as_pdf import as_pdf

    with db.read() as session:
        report = workflow.get(session, report_id)
        text = document.current(session, draft.load(session, library, report, zone), zone)
        photos = {photo.id: attachments.get(session, photo.id).content for photo in text.photos}
    content = (as_pdf if kind == "pdf" else as_docx)(text, photos)
    return download(content, f"report-{report.incident.number}-r{report.revision}.{kind}")
