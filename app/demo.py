"""Invented accounts and incidents for `serve --demo`."""

from datetime import timedelta
from uuid import uuid4

from sqlalchemy import select

from app.accounts import passwords
from app.accounts.models import ROLE_TITLES, Role, User
from app.content import Library
from app.db import Database, now
from app.diagnosis import runs

PASSWORD = "demo"

# Hours ago, device, graph, symptom, and the answers: an option, or a reading with its verdict.
_INCIDENTS = [
    (
        26,
        "стрелка 7",
        "points-overall",
        0,
        [
            "free",
            "granted",
            "granted",
            "two-wire",
            "runs-on",
            "turning",
            "wide",
            ("3,1", "ok"),
            "done",
            "snow",
            "fixed",
        ],
    ),
    (
        3,
        "перегон к станции Примерная",
        "direction-4-wire",
        0,
        [("2", "low"), "granted", "done", ("131", "ok"), "done", "none", "handed-over"],
    ),
]


def populate(database: Database, library: Library) -> None:
    with database.write() as session:
        if session.scalar(select(User.id).limit(1)):
            return
        password_hash = passwords.hash_any(PASSWORD)
        people = [
            User(login=role, name=f"{ROLE_TITLES[role]} (демо)", role=role, password_hash=password_hash)
            for role in Role
        ]
        session.add_all(people)
        session.flush()
        for hours, device, graph, symptom, answers in _INCIDENTS:
            entry = runs.entry_point(library.book, graph, symptom)
            state = runs.start(session, library.book, people[0], uuid4(), graph, entry)
            for answer in answers:
                reading, option = answer if isinstance(answer, tuple) else (None, answer)
                step = state.walk.step
                note = "ДСП (вымышленный пример)" if step.node.kind == "gate" else None
                runs.record(
                    session,
                    state,
                    runs.Entry(id=uuid4(), node=step.id, option=option, reading=reading, note=note),
                )
            run, incident = state.run, state.run.incident
            assert incident
            incident.station, incident.device = "Учебная (вымышленный пример)", device
            incident.started_at = run.started_at = now() - timedelta(hours=hours)
            for line in state.trail:
                line.event.at = run.updated_at = run.started_at + timedelta(minutes=2 * line.event.number)
