"""The supervisor's side of practice: results, and setting exams."""

from typing import Annotated, Any
from uuid import UUID

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response
from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.access import Me, supervisors
from app.accounts.models import User
from app.content import Library
from app.db import Database
from app.errors import BadInput
from app.training import exams, results, task
from app.web.render import redirect, render
from app.web.state import Db, Lib

router = APIRouter(prefix="/training", include_in_schema=False)

_LISTED = 50


class ExamForm(BaseModel):
    page: UUID
    people: list[Annotated[int, Field(ge=1, le=2**31 - 1)]] = []
    topic: str = task.ANY
    seed: str = ""


@router.get("/results")
@supervisors
def show_results(request: Request, db: Db, person: str = "", topic: str = "", mode: str = "") -> Response:
    with db.read() as session:
        everything, people = results.attempts(session), _people(session)
    chosen = [
        attempt
        for attempt in everything
        if person in ("", str(attempt.user_id))
        and topic in ("", attempt.score.topic)
        and mode in ("", attempt.mode)
    ]
    return render(
        request,
        "training/results.html",
        totals=results.totals(chosen),
        attempts=chosen[:_LISTED],
        people=[(str(user.id), user.name or user.login) for user in people],
        topics=sorted({attempt.score.topic for attempt in everything}),
        chosen={"person": person, "topic": topic, "mode": mode},
    )


@router.get("/exams")
@supervisors
def show_exams(request: Request, db: Db, library: Lib) -> Response:
    return _exams(request, db, library)


@router.post("/exams")
@supervisors
def set_exam(request: Request, db: Db, library: Lib, me: Me, form: Annotated[ExamForm, Form()]) -> Response:
    try:
        with db.write() as session:
            exams.set_exam(session, library, me, form.page, form.people, form.topic, form.seed)
    except BadInput as error:
        return _exams(request, db, library, 422, error=str(error), typed=form.model_dump())
    return redirect(request, "/training/exams")


@router.post("/exams/{exam_id}/withdraw")
@supervisors
def withdraw_exam(request: Request, db: Db, exam_id: UUID) -> Response:
    with db.write() as session:
        exams.withdraw(session, exam_id)
    return redirect(request, "/training/exams")


def _people(session: Session) -> list[User]:
    return list(session.scalars(select(User).order_by(User.name, User.login)))


def _exams(request: Request, db: Database, library: Library, status: int = 200, **values: Any) -> Response:
    with db.read() as session:
        return render(
            request,
            "training/exams.html",
            status,
            people=[user for user in _people(session) if user.active],
            topics=task.topics(library).values(),
            waiting=exams.waiting(session),
            begun=results.unfinished(session, mode="exam"),
            **{"typed": {}} | values,
        )
