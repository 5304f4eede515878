"""The administrator's pages."""

from typing import Annotated, Any

from fastapi import APIRouter, Form, Request
from fastapi.responses import Response
from sqlalchemy import select

from app.accounts import credentials, users
from app.accounts.access import allow
from app.accounts.models import ROLE_TITLES, Role, User
from app.db import Database
from app.errors import BadInput, Conflict
from app.web.errors import status_of
from app.web.forms import Field
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(prefix="/users", include_in_schema=False)

_DONE = {"added": "Пользователь добавлен.", "saved": "Изменения сохранены."}


@router.get("")
@allow(Role.ADMIN)
def list_users(request: Request, db: Db, done: str = "") -> Response:
    return _page(request, db, done=_DONE.get(done))


@router.post("")
@allow(Role.ADMIN)
def add_user(
    request: Request,
    db: Db,
    role: Annotated[Role, Form()],
    login: Field = "",
    name: Field = "",
    password: Field = "",
) -> Response:
    try:
        with db.write() as session:
            users.add(session, login, role, password, name)
    except (BadInput, Conflict) as error:
        return _page(
            request, db, status_of(error), error=error, typed={"login": login, "name": name, "role": role}
        )
    return redirect(request, "/users?done=added")


@router.post("/{login}")
@allow(Role.ADMIN)
def change_user(
    request: Request,
    db: Db,
    login: str,
    role: Annotated[Role, Form()],
    active: Annotated[bool, Form()] = False,
    sign_out: Annotated[bool, Form()] = False,
    password: Field = "",
) -> Response:
    try:
        with db.write() as session:
            user = users.get(session, login)
            users.set_access(session, user, role, active=active)
            if password:
                users.set_password(session, user, password)
            if sign_out:
                credentials.revoke_all(session, user)
    except (BadInput, Conflict) as error:
        return _page(request, db, status_of(error), error=error, opened=login)
    return redirect(request, "/users?done=saved")


def _page(request: Request, db: Database, status: int = 200, **values: Any) -> Response:
    with db.read() as session:
        everyone = session.scalars(select(User).order_by(User.login)).all()
    values = {"typed": {}, "done": None, "opened": None} | values
    return render(request, "accounts/users.html", status, users=everyone, roles=ROLE_TITLES, **values)
