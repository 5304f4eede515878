from datetime import datetime
from enum import StrEnum

from sqlalchemy import ForeignKey, select
from sqlalchemy.orm import Mapped, column_property, mapped_column, relationship

from app.db import Base, now


class Role(StrEnum):
    MECHANIC = "mechanic"
    SUPERVISOR = "supervisor"
    ADMIN = "admin"


ROLE_TITLES = {"mechanic": "Электромеханик", "supervisor": "Руководитель смены", "admin": "Администратор"}


class User(Base):
    __tablename__ = "users"

    id: Mapped[int] = mapped_column(primary_key=True)
    login: Mapped[str] = mapped_column(unique=True)  # case-folded here: SQLite cannot fold Cyrillic
    name: Mapped[str]
    role: Mapped[str]
    password_hash: Mapped[str]
    active: Mapped[bool] = mapped_column(default=True)
    station_key: Mapped[str] = mapped_column(default="", server_default="")  # whose local graphs they get
    created_at: Mapped[datetime] = mapped_column(default=now)


class Site(Base):
    """One row, or none while everything is as shipped."""

    __tablename__ = "site"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    railway: Mapped[str] = mapped_column(default="main")  # main, metro, both
    stamp: Mapped[str]  # see app.authoring.shelf


class Credential(Base):
    """A browser's login or an API token. Only the secret's hash is kept."""

    __tablename__ = "credentials"

    id: Mapped[int] = mapped_column(primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    kind: Mapped[str]  # login, token
    secret_hash: Mapped[str] = mapped_column(unique=True)
    label: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(default=now)
    expires_at: Mapped[datetime | None]
    # Every request needs both, and this way they cost one query.
    site_stamp: Mapped[str | None] = column_property(select(Site.stamp).scalar_subquery())

    user: Mapped[User] = relationship(lazy="joined")


class SignInAttempt(Base):
    __tablename__ = "sign_in_attempts"

    id: Mapped[int] = mapped_column(primary_key=True)
    login_hash: Mapped[str]  # people do type their password into the login field
    address: Mapped[str] = mapped_column(index=True)
    at: Mapped[datetime] = mapped_column(default=now)


class SetupLink(Base):
    __tablename__ = "setup_links"

    secret_hash: Mapped[str] = mapped_column(primary_key=True)
    expires_at: Mapped[datetime]
