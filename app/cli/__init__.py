"""The `prozvonka` command.

Each command imports what it needs when it runs: the web stack takes a second to load, and
`circuit solve` is called in loops.
"""

import io
import sys

import typer

from app.cli import accounts, backup, circuits, content, health, serve
from app.errors import Refusal, Unavailable
from app.reference.files import ContentError

cli = typer.Typer(
    help="Прозвонка: помощник в поиске отказов устройств СЦБ.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
cli.command()(serve.serve)
cli.command()(health.health)
cli.add_typer(accounts.user, name="user")
cli.command()(accounts.token)
cli.command()(backup.backup)
cli.command()(backup.restore)
cli.command()(content.check)
cli.command()(content.coverage)
cli.command()(content.verify)
cli.add_typer(circuits.circuit, name="circuit")


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console that lacks a letter must not crash a command
    try:
        cli()
    except ContentError as error:
        print(f"{error}\nОшибок: {len(error.findings)}.")
        sys.exit(1)
    except Refusal as error:
        sys.exit(str(error))
    except Unavailable as error:
        sys.exit(f"{error.words} Причина: {error}")
