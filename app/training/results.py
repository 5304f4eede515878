"""Finished tasks, and their totals by person and topic."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from statistics import fmean
from uuid import UUID

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager, defer

from app.accounts.models import User
from app.diagnosis.models import Run
from app.training.debrief import Score
from app.training.models import Scenario


@dataclass(frozen=True)
class Attempt:
    id: UUID
    user_id: int
    person: str
    mode: str
    ended_at: datetime
    score: Score


@dataclass(frozen=True)
class Total:
    person: str
    topic: str
    attempts: int
    found: int
    minutes: float | None  # the means over the tasks that were solved
    graph_minutes: float | None
    good_parts: int
    breaches: int


def unfinished(session: Session, user: User | None = None, mode: str | None = None) -> Sequence[Scenario]:
    query = select(Scenario).join(Scenario.run).options(contains_eager(Scenario.run), defer(Scenario.actions))
    query = query.where(Scenario.ended_at.is_(None)).order_by(Run.updated_at.desc())
    query = query.where(Run.user_id == user.id) if user else query
    return session.scalars(query.where(Scenario.mode == mode) if mode else query).all()


def attempts(
    session: Session, user_id: int | None = None, mode: str | None = None, limit: int | None = None
) -> list[Attempt]:
    """The latest first."""
    query = (
        select(Run.id, User.id, User.name, User.login, Scenario.mode, Scenario.ended_at, Scenario.score)
        .select_from(Scenario)
        .join(Scenario.run)
        .join(Run.user)
        .where(Scenario.ended_at.is_not(None))
        .order_by(Scenario.ended_at.desc())
    )
    query = query.where(User.id == user_id) if user_id else query
    query = query.where(Scenario.mode == mode) if mode else query
    return [
        Attempt(run, user, name or login, mode, ended_at, Score.model_validate(score))
        for run, user, name, login, mode, ended_at, score in session.execute(query.limit(limit))
        if ended_at
    ]


def totals(attempts: list[Attempt]) -> list[Total]:
    def key(attempt: Attempt) -> tuple[str, int, str]:
        return attempt.person, attempt.user_id, attempt.score.topic

    found = []
    for (person, _, topic), group in groupby(sorted(attempts, key=key), key):
        scores = [attempt.score for attempt in group]
        solved = [score for score in scores if score.found]
        total = Total(
            person=person,
            topic=topic,
            attempts=len(scores),
            found=len(solved),
            minutes=round(fmean(score.minutes for score in solved), 1) if solved else None,
            graph_minutes=round(fmean(score.graph_minutes for score in solved), 1) if solved else None,
            good_parts=sum(score.good_parts for score in scores),
            breaches=sum(score.breaches for score in scores),
        )
        found.append(total)
    return found
