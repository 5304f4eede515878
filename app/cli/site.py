"""Opening the site's settings and database, with plain words for what can go wrong."""

from pydantic import ValidationError
from sqlalchemy.exc import ArgumentError, DBAPIError

from app.db import Database
from app.errors import BadInput
from app.settings import Settings


def open_site(*, demo: bool = False, migrate: bool = True) -> tuple[Settings, Database]:
    try:
        settings = Settings()
    except ValidationError as error:
        first = error.errors()[0]
        raise BadInput(f"Значение PROZVONKA_{str(first['loc'][0]).upper()} не подходит.") from error
    try:
        settings.folder()
        database = Database(settings.database(demo=demo))
    except OSError as error:
        raise BadInput(f"Папка данных {settings.data_dir} недоступна: {error.strerror}.") from error
    except (ArgumentError, ValueError) as error:
        raise BadInput(
            "Адрес в PROZVONKA_DATABASE_URL не разобран. Образец: postgresql://имя:пароль@сервер/база"
        ) from error
    try:
        if migrate:
            database.migrate()
    except DBAPIError as error:
        raise BadInput(f"База данных не открывается: {str(error.orig).splitlines()[0]}") from error
    return settings, database
