"""Creating and changing accounts. They are disabled, never deleted: incidents name their people."""

import re
import secrets
import unicodedata
from datetime import timedelta

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from app.accounts import credentials, passwords
from app.accounts.models import Role, SetupLink, User
from app.db import now
from app.errors import BadInput, Conflict, NotFound

_SETUP_LIFETIME = timedelta(days=1)
_LONGEST_NAME = 100


def fold(login: str) -> str:
    return unicodedata.normalize("NFKC", login).strip().casefold()


def find(session: Session, login: str) -> User | None:
    return session.scalar(select(User).where(User.login == fold(login)))


def get(session: Session, login: str) -> User:
    if not (user := find(session, login)):
        raise NotFound(f"Пользователя «{login}» нет.")
    return user


def add(session: Session, login: str, role: Role, password: str, name: str = "") -> User:
    if not re.fullmatch(r"\w[\w.@-]{0,63}", fold(login)):
        raise BadInput("Логин — до 64 букв или цифр без пробелов. Можно точку, дефис и знак @.")
    if len(name) > _LONGEST_NAME:
        raise BadInput(f"Имя должно быть не длиннее {_LONGEST_NAME} знаков.")
    if find(session, login):
        raise Conflict(f"Логин «{fold(login)}» уже занят.")
    password_hash = passwords.hash_new(password)
    user = User(login=fold(login), name=name.strip() or login.strip(), role=role, password_hash=password_hash)
    session.add(user)
    session.flush()
    return user


def set_password(session: Session, user: User, password: str, *, keep: int | None = None) -> None:
    """Whoever knew the old password may hold a login or a token, so all go but the credential `keep`."""
    user.password_hash = passwords.hash_new(password)
    credentials.revoke_all(session, user, keep=keep)


def set_access(session: Session, user: User, role: Role, *, active: bool) -> None:
    others = select(User.id).where(User.role == Role.ADMIN, User.active, User.id != user.id)
    stays_admin = active and role == Role.ADMIN
    if user.role == Role.ADMIN and user.active and not stays_admin and not session.scalar(others):
        raise Conflict("Это последний администратор. Сначала назначьте другого.")
    user.role, user.active = role, active
    if not active:
        credentials.revoke_all(session, user)


def new_setup_secret(session: Session) -> str | None:
    """The secret of a link that creates the first account, or None when there are accounts."""
    session.execute(delete(SetupLink))
    if session.scalar(select(User.id).limit(1)):
        return None
    secret = secrets.token_urlsafe(32)
    session.add(SetupLink(secret_hash=credentials.digest(secret), expires_at=now() + _SETUP_LIFETIME))
    return secret


def check_setup_secret(session: Session, secret: str) -> None:
    link = session.get(SetupLink, credentials.digest(secret))
    if not link or link.expires_at < now() or session.scalar(select(User.id).limit(1)):
        raise NotFound("Ссылка уже использована или устарела. Войдите или перезапустите сервер.")
