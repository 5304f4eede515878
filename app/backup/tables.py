"""Copying every table of the models between PostgreSQL and a SQLite file of the same schema."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import sqlalchemy as sa

import app.main  # noqa: F401 - defines every table
from app.db import Base, Database
from app.reference.text import storable

TABLES = list(Base.metadata.tables.values())


def summary(file: Path) -> str:
    with closing(sqlite3.connect(file)) as copy:
        users, incidents = (
            copy.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for name in ("users", "incidents")
        )
    return f"Пользователей: {users}, отказов: {incidents}."


def to_sqlite(source: sa.Connection, file: Path) -> None:
    database = Database(f"sqlite:///{file}")
    try:
        database.migrate()
        with database.engine.connect() as target:
            target.connection.cursor().execute("PRAGMA foreign_keys=OFF")  # rows come in any order
            for table in TABLES:
                _copy_table(source, target, table)
            for table, _, sequence in _sequences(source):
                if table.dialect_options["sqlite"]["autoincrement"]:
                    last = source.scalar(sa.text(f"SELECT last_value - (NOT is_called)::int FROM {sequence}"))
                    target.exec_driver_sql("DELETE FROM sqlite_sequence WHERE name = ?", (table.name,))
                    target.exec_driver_sql("INSERT INTO sqlite_sequence VALUES (?, ?)", (table.name, last))
            target.commit()
    finally:
        database.engine.dispose()


def _copy_table(source: sa.Connection, target: sa.Connection, table: sa.Table) -> None:
    # JSON goes as text: decoded, SQL's NULL and JSON's null would both be None.
    plain = {column.name for column in table.c if isinstance(column.type, sa.JSON)}
    read = sa.select(*(sa.cast(c, sa.Text).label(c.name) if c.name in plain else c for c in table.c))
    write = sa.table(
        table.name, *(sa.column(c.name, sa.Text if c.name in plain else c.type) for c in table.c)
    )
    batch = 4 if any(isinstance(column.type, sa.LargeBinary) for column in table.c) else 2000
    target.execute(write.delete())
    for rows in source.execute(read.execution_options(yield_per=batch)).mappings().partitions():
        target.execute(write.insert(), [dict(row) for row in rows])


def to_postgresql(file: Path, target: sa.Connection) -> None:
    """Replaces the rows in the caller's transaction."""
    quote = target.dialect.identifier_preparer.quote
    names = [quote(table.name) for table in TABLES]
    # Rows refer forwards and to their own table, so the keys are set aside and checked at the end.
    keys = target.execute(
        sa.text(
            "SELECT conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid) "
            "FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY(CAST(:names AS regclass[]))"
        ),
        {"names": names},
    ).all()
    for owner, key, _ in keys:
        target.exec_driver_sql(f"ALTER TABLE {owner} DROP CONSTRAINT {key}")
    target.exec_driver_sql(f"TRUNCATE {', '.join(names)}")
    cursor: Any = target.connection.cursor()
    with closing(sqlite3.connect(file)) as source:
        for table, name in zip(TABLES, names, strict=True):
            columns = ", ".join(f'"{column.name}"' for column in table.c)
            # PostgreSQL reads SQLite's own spelling of UUIDs, times, truth values and JSON.
            with cursor.copy(f"COPY {name} ({columns}) FROM STDIN") as copy:
                for row in source.execute(f'SELECT {columns} FROM "{table.name}"'):
                    copy.write_row([storable(cell) if isinstance(cell, str) else cell for cell in row])
        # A deleted device's id is on its printed label, and must not be given to another.
        used = dict(source.execute("SELECT name, seq FROM sqlite_sequence"))
    for table, column, sequence in _sequences(target):
        last = max(target.scalar(sa.select(sa.func.max(column))) or 0, used.get(table.name, 0))
        target.exec_driver_sql(f"ALTER SEQUENCE {sequence} RESTART WITH {last + 1}")
    for owner, key, definition in keys:
        target.exec_driver_sql(f"ALTER TABLE {owner} ADD CONSTRAINT {key} {definition}")
    target.exec_driver_sql(f"ANALYZE {', '.join(names)}")


def _sequences(postgresql: sa.Connection) -> Iterator[tuple[sa.Table, sa.Column[Any], str]]:
    for table in TABLES:
        if (column := table.autoincrement_column) is not None and (
            sequence := postgresql.scalar(sa.select(sa.func.pg_get_serial_sequence(table.name, column.name)))
        ):
            yield table, column, sequence
