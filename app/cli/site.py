"""Opening the site's settings and database, with plain words for what can go wrong."""

from alembic.util import CommandError
from pydantic import ValidationError
from sqlalchemy.exc import ArgumentError, DBAPIError

from app.db import Database
from app.errors import BadInput
from app.settings import Settings


def open_site(*, demo: bool = False) -> tuple[Settings, Database]:
    try:
        settings = Settings()
    except ValidationError as error:
        first = error.errors()[0]
        raise BadInput(f"Значение PROZVONKA_{str(first['loc'][0]).upper()} не подходит.") from error
    try:
        database = Database(settings.database(demo=demo))
        database.migrate()
    except OSError as error:
        raise BadInput(f"Папка данных {settings.data_dir} недоступна: {error.strerror}.") from error
    except (ArgumentError, ImportError) as error:
        raise BadInput("Адрес в PROZVONKA_DATABASE_URL не разобран, или для него нет драйвера.") from error
    except DBAPIError as error:
        raise BadInput(f"База данных не открывается: {error.orig}") from error
    except CommandError as error:
        raise BadInput("База данных создана более новой версией. Обновите программу.") from error
    return settings, database
