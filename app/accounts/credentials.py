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
from app.storage.direct import Columns, Direct

Kind = Literal["login", "token"]

LOGIN_LIFETIME = timedelta(days=30)
_USER, _CREDENTIAL = Columns(User), Columns(Credential)
_BY_HASH = select(Credential.site_stamp, *_USER.columns, *_CREDENTIAL.columns).where(
    Credential.secret_hash == bindparam("hash"), Credential.user_id == User.id
)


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
    found = session.scalar(select(Credential).filter_by(secret_hash=digest(secret)))
    return found if found and _in_force(found, kind) else None


def recognise_directly(direct: Direct, kind: Kind, secret: str) -> Credential | None:
    """The same with no session, since every request needs it."""
    for values in map(iter, direct.execute(_BY_HASH, {"hash": digest(secret)})):
        found = _CREDENTIAL.take(values, site_stamp=next(values), user=_USER.take_detached(values))
        return found if _in_force(found, kind) else None
    return None


def _in_force(found: Credential, kind: Kind) -> bool:
    return found.kind == kind and found.user.active and not (found.expires_at and found.expires_at < now())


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
