"""Logins and API tokens: issuing, recognising and revoking."""

import hashlib
import secrets
from datetime import timedelta
from typing import Literal

from sqlalchemy import bindparam, delete, select
from sqlalchemy.orm import Session

from app.accounts.models import Credential, User
from app.db import now
from app.errors import NotFound

Kind = Literal["login", "token"]

LOGIN_LIFETIME = timedelta(days=30)
_BY_HASH = select(Credential).where(Credential.secret_hash == bindparam("hash"))  # every request runs it


def digest(secret: str) -> str:
    """The secrets are 256 random bits, so a fast hash is enough."""
    return hashlib.sha256(secret.encode()).hexdigest()


def issue(session: Session, user: User, kind: Kind, label: str = "") -> str:
    session.execute(delete(Credential).where(Credential.expires_at < now()))
    secret = secrets.token_hex(32)
    expires_at = now() + LOGIN_LIFETIME if kind == "login" else None
    session.add(
        Credential(user_id=user.id, kind=kind, secret_hash=digest(secret), label=label, expires_at=expires_at)
    )
    return secret


def recognise(session: Session, kind: Kind, secret: str) -> Credential | None:
    found = session.scalar(_BY_HASH, {"hash": digest(secret)})
    if not found or found.kind != kind or not found.user.active:
        return None
    return None if found.expires_at and found.expires_at < now() else found


def held_by(session: Session, user: User) -> list[Credential]:
    query = select(Credential).where(Credential.user_id == user.id).order_by(Credential.id.desc())
    return [found for found in session.scalars(query) if not found.expires_at or found.expires_at > now()]


def revoke(session: Session, user: User, credential_id: int) -> None:
    found = session.get(Credential, credential_id)
    if not found or found.user_id != user.id:
        raise NotFound("Такого входа или токена нет.")
    session.delete(found)


def revoke_all(session: Session, user: User, *, keep: int | None = None) -> None:
    session.execute(delete(Credential).where(Credential.user_id == user.id, Credential.id != keep))
