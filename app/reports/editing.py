"""The routes behind a draft's fields."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Form, Request, UploadFile
from fastapi.responses import Response

from app.accounts.access import Me, signed_in
from app.incidents import attachments
from app.reports import draft, workflow
from app.reports.values import Typed, Value
from app.web.forms import read_upload
from app.web.render import redirect, render
from app.web.state import Db, Whole, Zone

router = APIRouter(prefix="/reports/{report_id}", include_in_schema=False)


class FieldForm(Value):
    page: UUID
    version: int
    overwrite: int | None = None  # the other person's version, once the user has seen it and keeps their own


@router.post("/fields/{key}")
@signed_in
def save_field(
    request: Request,
    db: Db,
    library: Whole,
    zone: Zone,
    me: Me,
    report_id: UUID,
    key: str,
    form: Annotated[FieldForm, Form()],
) -> Response:
    """Answers with the field's status line only, so typing is not disturbed."""
    value = Value.model_validate(form.model_dump(include=set(Value.model_fields)))
    conflict = None
    with db.write() as session:
        current = draft.load(session, library, workflow.get(session, report_id), zone)
        try:
            workflow.save(session, me, current, key, value, form.overwrite or form.version, form.page)
        except workflow.AnswerConflict as error:
            conflict = error
        values = {"draft": current, "item": current.item(key), "conflict": conflict, "seen": form.version}
    return render(request, "reports/_saved.html", 409 if conflict else 200, page=form.page, **values)


@router.get("/fields/{key}")
@signed_in
def show_field(
    request: Request, db: Db, library: Whole, zone: Zone, report_id: UUID, key: str, page: UUID
) -> Response:
    with db.read() as session:
        current = draft.load(session, library, workflow.get(session, report_id), zone)
    return render(request, "reports/_item.html", draft=current, item=current.item(key), page=page)


@router.post("/fields/{key}/files")
@signed_in
def attach_file(
    request: Request,
    db: Db,
    library: Whole,
    zone: Zone,
    me: Me,
    report_id: UUID,
    key: str,
    file: UploadFile,
    page: Annotated[UUID, Form()],
) -> Response:
    prepared = attachments.prepare(read_upload(file), file.filename)
    with db.write() as session:
        report = workflow.get(session, report_id)
        added = attachments.add(session, me, report.incident, prepared)
        current = draft.load(session, library, report, zone)
        workflow.attach(session, me, current, key, added, page)
    return render(request, "reports/_item.html", draft=current, item=current.item(key), page=page)


@router.post("/skip")
@signed_in
def skip_group(
    db: Db,
    library: Whole,
    zone: Zone,
    me: Me,
    report_id: UUID,
    first: Annotated[str, Form()],
    reason: Annotated[Typed, Form()] = "",
) -> Response:
    with db.write() as session:
        current = draft.load(session, library, workflow.get(session, report_id), zone)
        workflow.skip_empty(session, me, current, first, reason)
    return Response(headers={"HX-Refresh": "true"})


@router.post("/forms")
@signed_in
def choose_forms(
    request: Request,
    db: Db,
    library: Whole,
    me: Me,
    report_id: UUID,
    forms: Annotated[list[str] | None, Form()] = None,
) -> Response:
    with db.write() as session:
        workflow.choose_forms(session, library, me, workflow.get(session, report_id), forms or [])
    return redirect(request, f"/reports/{report_id}")
