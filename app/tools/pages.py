"""The list of calculators, and the one page that serves each of them."""

from typing import Annotated, Any
from urllib.parse import urlencode
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response
from pydantic import BeforeValidator

from app.accounts.access import Me, signed_in
from app.db import Database
from app.errors import BadInput, NotFound
from app.incidents import log
from app.reference.calculators import catalogue
from app.reference.calculators.calculator import MAX_ROWS, Calculator, Typed
from app.reference.calculators.fields import FieldProblems
from app.tools import notes, plot
from app.web.errors import status_of
from app.web.forms import Field, Posted
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)

ForIncident = Annotated[UUID | None, BeforeValidator(lambda text: text or None), Query()]


@router.get("/tools")
@signed_in
def list_tools(request: Request, db: Db, incident: ForIncident = None) -> Response:
    with db.read() as session:
        chosen = log.get(session, incident) if incident else None
        return render(request, "tools/list.html", calculators=catalogue.CALCULATORS.values(), incident=chosen)


@router.get("/tools/{tool_id}")
@signed_in
def show_tool(
    request: Request,
    db: Db,
    tool_id: str,
    incident: ForIncident = None,
    example: bool = False,
    add_row: bool = False,
) -> Response:
    """A calculation changes nothing, so it lives in the address and survives a reload or a new login."""
    calculator = catalogue.get(tool_id)
    typed = calculator.example if example else calculator.own(request.query_params)
    return _page(
        request, db, calculator, typed, incident, calculate=bool(typed) and not add_row, example=example
    )


@router.post("/tools/{tool_id}/attach")
@signed_in
def attach_result(
    request: Request, db: Db, me: Me, tool_id: str, posted: Posted, incident: Field = ""
) -> Response:
    calculator = catalogue.get(tool_id)
    typed = calculator.own(posted)
    try:
        calculation = calculator.calculate(typed)
        with db.write() as session:
            found = notes.attach(session, me, _incident_id(incident), calculation)
    except (BadInput, NotFound) as error:
        return _page(request, db, calculator, typed, None, status_of(error), error=error)
    return redirect(request, f"/incidents/{found.id}#notes")


def _incident_id(text: str) -> UUID:
    try:
        return UUID(text)
    except ValueError as error:
        raise BadInput("Выберите отказ, к которому приложить расчёт.") from error


def _page(
    request: Request,
    db: Database,
    calculator: Calculator,
    typed: Typed,
    incident: UUID | None,
    status: int = 200,
    *,
    calculate: bool = True,
    **extra: Any,
) -> Response:
    calculation, problems = None, {}
    try:
        calculation = calculator.calculate(typed) if calculate else None
    except FieldProblems as error:
        problems, status = error.problems, 422
    last_row = (
        min(MAX_ROWS, max(calculator.filled_rows(typed), default=0) + 1) if calculator.row_fields else 0
    )
    with db.read() as session:
        chosen = log.get(session, incident) if incident else None
        values = {
            "calculator": calculator,
            "typed": typed,
            "problems": problems,
            "calculation": calculation,
            "rows": range(1, last_row + 1),
            "max_rows": MAX_ROWS,
            "frame": plot.frame,
            "incident": chosen,
            "context": urlencode({"incident": chosen.id} if chosen else {}),
            "incidents": notes.candidates(session, request.app.state.settings.timezone, chosen)
            if calculation
            else [],
            "example": False,
        }
        return render(request, "tools/tool.html", status, **values | extra)
