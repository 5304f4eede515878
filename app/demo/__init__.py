"""Invented accounts, devices and incidents for `serve --demo`."""

from sqlalchemy import select

from app.accounts import passwords
from app.accounts.models import ROLE_TITLES, Role, User
from app.content import Library
from app.db import Database
from app.demo.history import Story
from app.settings import Settings

PASSWORD = "demo"


def populate(database: Database, library: Library, settings: Settings) -> None:
    with database.write() as session:
        if session.scalar(select(User.id).limit(1)):
            return
        password_hash = passwords.hash_any(PASSWORD)
        people = {
            role: User(login=role, name=f"{ROLE_TITLES[role]} (демо)", role=role, password_hash=password_hash)
            for role in Role
        }
        session.add_all(people.values())
        session.flush()
        Story(session, library, people[Role.MECHANIC], settings.timezone).tell()
