"""Signing in and out, the first account, and one's own account."""

import re
import secrets
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from app.accounts import credentials, users
from app.accounts.access import LOGIN_COOKIE, VISITOR_COOKIE, Me, csrf_token, identify, public, signed_in
from app.accounts.models import ROLE_TITLES, Role, User
from app.accounts.sign_in import check_password
from app.db import Database
from app.errors import BadInput, Refusal
from app.web.errors import status_of
from app.web.forms import Field, RowId
from app.web.render import redirect, render
from app.web.state import Db

router = APIRouter(include_in_schema=False)

_BROWSERS = ("YaBrowser", "Edg", "Firefox", "Chrome", "Safari")
_SYSTEMS = ("Android", "iPad", "iPhone", "Windows", "Macintosh", "Linux")


@router.get("/login")
@public
def login_page(request: Request, target: Annotated[str, Query(alias="next")] = "/") -> Response:
    if identify(request) and request.state.csrf:
        return redirect(request, _local(target))
    return _visitor_page(request, "accounts/login.html", login="", target=target)


@router.post("/login")
@public
def sign_in(
    request: Request, db: Db, login: Field = "", password: Field = "", target: Field = "/"
) -> Response:
    try:
        user = check_password(db, login, password, _address(request))
    except Refusal as error:
        return _visitor_page(request, "accounts/login.html", error, login=login, target=target)
    return _enter(request, db, user, _local(target))


@router.post("/logout")
@signed_in
def sign_out(request: Request, db: Db, me: Me) -> Response:
    with db.write() as session:
        credentials.revoke(session, me, request.state.credential.id)
    response = redirect(request, "/login")
    response.delete_cookie(LOGIN_COOKIE)
    return response


@router.get("/setup/{secret}")
@public
def setup_page(request: Request, db: Db, secret: str) -> Response:
    with db.read() as session:
        users.check_setup_secret(session, secret)
    return _visitor_page(request, "accounts/setup.html", login="", name="")


@router.post("/setup/{secret}")
@public
def set_up(
    request: Request,
    db: Db,
    secret: str,
    login: Field = "",
    name: Field = "",
    password: Field = "",
    again: Field = "",
) -> Response:
    try:
        with db.write() as session:
            users.check_setup_secret(session, secret)
            user = users.add(session, login, Role.ADMIN, _typed_twice(password, again), name)
    except BadInput as error:
        return _visitor_page(request, "accounts/setup.html", error, login=login, name=name)
    return _enter(request, db, user, "/users")


@router.get("/account")
@signed_in
def account(request: Request, db: Db, me: Me, changed: bool = False) -> Response:
    return _account_page(request, db, me, changed=changed)


@router.post("/account/password")
@signed_in
def change_password(
    request: Request, db: Db, me: Me, current: Field = "", password: Field = "", again: Field = ""
) -> Response:
    try:
        _typed_twice(password, again)
        check_password(db, me.login, current, _address(request))
        with db.write() as session:
            users.set_password(
                session, session.get_one(User, me.id), password, keep=request.state.credential.id
            )
    except Refusal as error:
        return _account_page(request, db, me, status_of(error), error=error, changed=False)
    return redirect(request, "/account?changed=1")


@router.post("/account/credentials/{credential_id}/revoke")
@signed_in
def revoke(request: Request, db: Db, me: Me, credential_id: RowId) -> Response:
    with db.write() as session:
        credentials.revoke(session, me, credential_id)
    return redirect(request, "/account")


def _account_page(request: Request, db: Database, me: User, status: int = 200, **values: Any) -> Response:
    with db.read() as session:
        held = credentials.held_by(session, me)
    return render(request, "accounts/account.html", status, credentials=held, roles=ROLE_TITLES, **values)


def _visitor_page(request: Request, template: str, error: Refusal | None = None, **values: Any) -> Response:
    visitor = request.cookies.get(VISITOR_COOKIE) or secrets.token_hex(16)
    status = status_of(error) if error else 200
    response = render(request, template, status, csrf=csrf_token(visitor), error=error, **values)
    _set_cookie(request, response, VISITOR_COOKIE, visitor)
    return response


def _enter(request: Request, db: Database, user: User, target: str) -> Response:
    agent = request.headers.get("user-agent", "")
    label = ", ".join(filter(None, (next((n for n in ns if n in agent), "") for ns in (_SYSTEMS, _BROWSERS))))
    with db.write() as session:
        secret = credentials.issue(session, user, "login", label)
    response = redirect(request, target)
    _set_cookie(request, response, LOGIN_COOKIE, secret)
    return response


def _set_cookie(request: Request, response: Response, name: str, value: str) -> None:
    lifetime = int(credentials.LOGIN_LIFETIME.total_seconds())
    response.set_cookie(name, value, lifetime, httponly=True, secure=request.url.scheme == "https")


def _typed_twice(password: str, again: str) -> str:
    if password != again:
        raise BadInput("Пароли не совпадают.")
    return password


def _address(request: Request) -> str:
    return request.client.host if request.client else ""


def _local(target: str) -> str:
    """Browsers read `//host` and `/\\host` as another site."""
    return target if re.fullmatch(r"/(?!/)[\w/.?&=%-]*", target, re.ASCII) else "/"
