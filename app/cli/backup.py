from pathlib import Path
from typing import Annotated

import typer


def backup(file: Annotated[Path, typer.Argument(help="Куда записать копию.")]) -> None:
    """Сохранить все данные в один файл. Сервер можно не останавливать."""
    from app.backup import saving
    from app.cli.site import open_site

    summary = saving.save(*open_site(), file)
    typer.echo(f"Копия записана в {file}. {summary}")


def restore(
    file: Annotated[Path, typer.Argument(help="Копия, сделанная командой backup.")],
    force: Annotated[bool, typer.Option("--force", help="Заменить данные, которые уже есть в базе.")] = False,
) -> None:
    """Восстановить данные из копии, в SQLite или PostgreSQL."""
    from app.backup import restoring
    from app.cli.site import open_site

    summary, spare = restoring.restore(*open_site(migrate=False), file, force=force)
    typer.echo(f"Данные восстановлены. {summary}")
    if spare:
        typer.echo(f"Прежние данные сохранены в {spare}")
