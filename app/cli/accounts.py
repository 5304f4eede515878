import sys
from typing import Annotated

import typer

from app.errors import BadInput

user = typer.Typer(help="Учётные записи.", no_args_is_help=True)

FromStdin = Annotated[bool, typer.Option("--password-stdin", help="Прочитать пароль со стандартного ввода.")]


@user.command()
def add(
    login: str,
    role: Annotated[str, typer.Option(help="mechanic, supervisor или admin.")],
    name: Annotated[str, typer.Option(help="Имя для журнала. По умолчанию логин.")] = "",
    password_stdin: FromStdin = False,
) -> None:
    """Добавить пользователя."""
    from app.accounts import users
    from app.accounts.models import Role
    from app.cli.site import open_site

    if role not in list(Role):
        raise BadInput(f"Роли «{role}» нет. Выберите из: {', '.join(Role)}.")
    password = _read_password(password_stdin)
    with open_site()[1].write() as session:
        added = users.add(session, login, Role(role), password, name)
    typer.echo(f"Пользователь {added.login} добавлен.")


@user.command("password")
def set_password(login: str, password_stdin: FromStdin = False) -> None:
    """Задать новый пароль и отозвать все входы и токены пользователя."""
    from app.accounts import users
    from app.cli.site import open_site

    password = _read_password(password_stdin)
    with open_site()[1].write() as session:
        users.set_password(session, users.get(session, login), password)
    typer.echo("Пароль изменён.")


def token(login: str) -> None:
    """Выдать новый токен API. Он показывается один раз."""
    from app.accounts import credentials, users
    from app.cli.site import open_site

    with open_site()[1].write() as session:
        owner = users.get(session, login)
        if not owner.active:
            raise BadInput(f"Пользователь «{login}» отключён.")
        secret = credentials.issue(session, owner, "token")
    typer.echo(secret)


def _read_password(from_stdin: bool) -> str:
    if from_stdin:
        return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n")
    password: str = typer.prompt("Пароль", hide_input=True)
    if password != typer.prompt("Ещё раз", hide_input=True):
        raise BadInput("Пароли не совпадают.")
    return password
