from typing import Any, Literal

from alembic import context
from sqlalchemy import Connection, MetaData, TypeDecorator

from app.db import Base, Database, is_modelled
from app.settings import Settings


def plain_type(kind: str, item: Any, _context: object) -> str | Literal[False]:
    """A migration must outlive the application's own column types."""
    return f"sa.{item.impl!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


def run(connection: Connection, metadata: MetaData | None = None) -> None:
    context.configure(
        connection=connection,
        target_metadata=metadata,
        render_as_batch=True,
        include_name=is_modelled,
        render_item=plain_type,
    )
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    run(given)
else:  # the alembic command, comparing the tables with a migrated database
    import app.main  # noqa: F401 - defines every table

    with Database(Settings().database()).engine.begin() as own:
        run(own, Base.metadata)
