"""Exams: tasks that a supervisor sets."""

from collections.abc import Sequence
from uuid import UUID, uuid5

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.errors import BadInput, Conflict, NotFound
from app.training import task
from app.training.models import Exam, Scenario


def set_exam(
    session: Session, library: Library, by: User, page: UUID, people: list[int], topic: str, seed: str
) -> None:
    """With no number given, each person gets a task of their own. Sent again, it changes nothing."""
    users = session.scalars(select(User).where(User.id.in_(people), User.active)).all()
    if not users:
        raise BadInput("Отметьте, кому назначить экзамен.")
    for user in users:
        number = task.read_seed(seed)
        circuit = task.choose_topic(library, topic, number)
        if not session.get(Exam, exam_id := uuid5(page, str(user.id))):
            session.add(Exam(id=exam_id, user_id=user.id, set_by_id=by.id, circuit=circuit.id, seed=number))


def withdraw(session: Session, exam_id: UUID) -> None:
    if session.get(Scenario, exam_id):
        raise Conflict("Экзамен уже начат, отменить его нельзя.")
    if exam := session.get(Exam, exam_id):
        session.delete(exam)


def own(session: Session, user: User, exam_id: UUID) -> Exam:
    exam = session.get(Exam, exam_id)
    if not exam or exam.user_id != user.id:
        raise NotFound("Такой экзамен вам не назначен.")
    return exam


def waiting(session: Session, user_id: int | None = None) -> Sequence[Exam]:
    """Set, and not yet begun."""
    query = select(Exam).where(~select(Scenario).where(Scenario.run_id == Exam.id).exists())
    return session.scalars(
        (query.where(Exam.user_id == user_id) if user_id else query).order_by(Exam.set_at)
    ).all()
