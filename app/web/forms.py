"""Parameters that many pages take."""

from typing import Annotated

from fastapi import Depends, Form, Path, Query, Request, UploadFile
from starlette.datastructures import FormData

from app.errors import BadInput
from app.web.security import FILE_LIMIT, TOO_LARGE


async def _posted(request: Request) -> FormData:
    return await request.form()


Field = Annotated[str, Form()]
RowId = Annotated[int, Path(ge=1, le=2**31)]
OptionalId = Annotated[int | None, Query(ge=1, le=2**31)]
Posted = Annotated[FormData, Depends(_posted)]  # for a form whose fields come from content


def read_upload(file: UploadFile) -> bytes:
    data = file.file.read(FILE_LIMIT + 1)
    if len(data) > FILE_LIMIT:
        raise BadInput(TOO_LARGE)
    if not data:
        raise BadInput("Файл не выбран или пуст.")
    return data
