"""Checking a password, slowly enough that guessing does not pay."""

import math
from datetime import timedelta

from sqlalchemy import delete, select

from app.accounts import credentials, passwords, users
from app.accounts.models import SignInAttempt, User
from app.db import Database, now
from app.errors import BadInput, Throttled

WINDOW = timedelta(minutes=5)
# Counted by address, so nobody can lock a mechanic out from another machine while trains wait.
TRIES_FOR_A_LOGIN = 5
TRIES_FOR_AN_ADDRESS = 30


def check_password(database: Database, login: str, password: str, address: str) -> User:
    login_hash = credentials.digest(users.fold(login))
    from_here = SignInAttempt.address == address
    # The attempt is written before the check, so parallel guesses count too.
    with database.write() as session:
        session.execute(delete(SignInAttempt).where(SignInAttempt.at < now() - WINDOW))
        attempts = session.scalars(select(SignInAttempt).where(from_here).order_by(SignInAttempt.at)).all()
        same = [attempt for attempt in attempts if attempt.login_hash == login_hash]
        for counted, limit in ((same, TRIES_FOR_A_LOGIN), (attempts, TRIES_FOR_AN_ADDRESS)):
            if len(counted) >= limit:
                minutes = math.ceil((counted[0].at + WINDOW - now()).total_seconds() / 60)
                raise Throttled(f"Слишком много неудачных попыток. Повторите через {minutes} мин.")
        session.add(SignInAttempt(login_hash=login_hash, address=address))
        user = users.find(session, login)
    if not passwords.matches(user.password_hash if user else None, password) or not user or not user.active:
        raise BadInput("Неверный логин или пароль. Проверьте раскладку клавиатуры.")
    with database.write() as session:
        session.execute(delete(SignInAttempt).where(from_here, SignInAttempt.login_hash == login_hash))
    return user
