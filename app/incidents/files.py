"""Routes for attachments."""

from uuid import UUID

from fastapi import APIRouter, Request, UploadFile
from fastapi.responses import Response

from app.accounts.access import Me, signed_in
from app.incidents import attachments, log
from app.web.forms import read_upload
from app.web.render import download, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)


@router.post("/incidents/{incident_id}/files")
@signed_in
def upload(request: Request, db: Db, me: Me, incident_id: UUID, file: UploadFile) -> Response:
    prepared = attachments.prepare(read_upload(file), file.filename)
    with db.write() as session:
        incident = log.get(session, incident_id)
        attachments.add(session, me, incident, prepared)
        files = attachments.of(session, incident)
    return render(request, "incidents/_files.html", incident=incident, files=files)


@router.post("/files/{attachment_id}/withdraw")
@signed_in
def withdraw(request: Request, db: Db, me: Me, attachment_id: UUID) -> Response:
    with db.write() as session:
        attachment = attachments.get(session, attachment_id)
        incident = log.get(session, attachment.incident_id)
        attachments.withdraw(session, me, incident, attachment)
        files = attachments.of(session, incident)
    return render(request, "incidents/_files.html", incident=incident, files=files)


@router.get("/files/{attachment_id}")
@signed_in
def fetch(db: Db, attachment_id: UUID, small: bool = False) -> Response:
    with db.read() as session:
        attachment = attachments.get(session, attachment_id)
        if attachment.is_photo:
            return Response(attachment.thumbnail if small else attachment.content, media_type="image/jpeg")
        return download(attachment.content, f"document-{attachment.id.hex[:8]}.pdf")
