"""Who may call which route. `guard` runs before every one, and refuses any that has not said."""

import hmac
from collections.abc import Callable
from typing import Annotated, TypeVar

from fastapi import Depends, Request
from fastapi.concurrency import run_in_threadpool

from app.accounts import credentials
from app.accounts.models import Role, User
from app.errors import Forbidden, NotSignedIn

F = TypeVar("F", bound=Callable[..., object])

LOGIN_COOKIE = "prozvonka_login"
VISITOR_COOKIE = "prozvonka_visitor"  # ties the sign-in form to the browser that asked for it

_allowed: dict[object, frozenset[Role] | None] = {}


def allow(*roles: Role) -> Callable[[F], F]:
    def mark(endpoint: F) -> F:
        _allowed[endpoint] = frozenset(roles)
        return endpoint

    return mark


def signed_in(endpoint: F) -> F:
    return allow(*Role)(endpoint)


def supervisors(endpoint: F) -> F:
    return allow(Role.SUPERVISOR, Role.ADMIN)(endpoint)


def public(endpoint: F) -> F:
    _allowed[endpoint] = None
    return endpoint


def csrf_token(secret: str) -> str:
    return hmac.new(secret.encode(), b"csrf", "sha256").hexdigest()


def identify(request: Request) -> bool:
    """Put the caller, if there is one, and the library that they get on `request.state`."""
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    bearer = scheme.lower() == "bearer"
    if not (secret := token.strip() if bearer else request.cookies.get(LOGIN_COOKIE)):
        return False
    with request.app.state.database.glance() as direct:
        credential = credentials.recognise_directly(direct, "token" if bearer else "login", secret)
    if credential:
        request.state.user, request.state.credential = credential.user, credential
        request.state.csrf = "" if bearer else csrf_token(secret)
        site = request.app.state
        request.state.edition = site.shelf.edition(site.library, credential.site_stamp)
        request.state.library = request.state.edition.offered(credential.user.station_key)
    return credential is not None


async def guard(request: Request) -> None:
    roles = _allowed.get(request.scope["endpoint"], frozenset())
    if roles is None:
        expected = csrf_token(visitor) if (visitor := request.cookies.get(VISITOR_COOKIE)) else None
    elif not await run_in_threadpool(identify, request):
        raise NotSignedIn("Нужен вход или токен.")
    elif request.state.user.role not in roles:
        raise Forbidden("Для этого действия у вас нет прав.")
    elif request.state.credential.kind == "token":
        # A token is for programs: it cannot reach the pages that manage accounts and mint more tokens.
        if not request.url.path.startswith("/api/"):
            raise Forbidden("Токен действует только для /api/v1.")
        return
    else:
        expected = request.state.csrf
    if request.method not in ("GET", "HEAD"):
        given = request.headers.get("x-csrf-token") or str((await request.form()).get("csrf", ""))
        if not expected or not hmac.compare_digest(given.encode(), expected.encode()):
            raise Forbidden("Страница устарела. Обновите её и повторите действие.")


async def _current_user(request: Request) -> User:
    user: User = request.state.user
    return user


Me = Annotated[User, Depends(_current_user)]
