"""The few statements that nearly every request runs, taken straight to the driver.

A session spends several times longer around such a statement than the database spends on it. These are
still SQLAlchemy's statements with its column types, but built once, at import, and compiled once.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Generic, TypeVar

from sqlalchemy import Column, Dialect, Engine, Insert, Select, Update
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import class_mapper, make_transient_to_detached

M = TypeVar("M")
Convert = Callable[[Any], Any] | None


@dataclass(frozen=True)
class Direct:
    link: Any  # the driver's connection
    dialect: Dialect

    def execute(self, statement: Select[Any], values: Mapping[str, Any]) -> list[Sequence[Any]]:
        compiled = _compiled(statement, self.dialect)
        return [
            [
                convert(value) if convert else value
                for convert, value in zip(compiled.results, row, strict=True)
            ]
            for row in self.link.execute(compiled.sql, compiled.bound(values)).fetchall()
        ]

    def change(self, statement: Insert | Update, values: Mapping[str, Any]) -> int:
        """The number of rows changed. No column gets its default: `values` must have them all."""
        compiled = _compiled(statement, self.dialect)
        return int(self.link.execute(compiled.sql, compiled.bound(values)).rowcount)


@contextmanager
def opened(engine: Engine) -> Iterator[Direct]:
    """A connection from the engine's pool, which fails with SQLAlchemy's errors."""
    drivers = engine.dialect.loaded_dbapi.Error
    try:
        with closing(engine.raw_connection()) as pooled:
            link = pooled.driver_connection
            try:
                yield Direct(link, engine.dialect)
            finally:
                if getattr(link, "broken", False):
                    pooled.invalidate()
    except drivers as error:
        raise DBAPIError.instance(None, None, error, drivers) from error


class Columns(Generic[M]):
    """The named columns of a model, or all of them."""

    def __init__(self, model: type[M], *names: str) -> None:
        table = vars(model)["__table__"]
        self.names: list[str] = list(names) or table.c.keys()
        self.columns: list[Column[Any]] = [table.c[name] for name in self.names]
        self._model = model

    def take(self, values: Iterator[Any], **others: object) -> M:
        """An object from the next values of a row, which no session knows. What it lacks reads as None."""
        made: M = class_mapper(self._model).class_manager.new_instance()
        vars(made).update(zip(self.names, values, strict=False), **others)
        return made

    def take_detached(self, values: Iterator[Any], **others: object) -> M:
        """As if loaded by a session that has closed: reading what it lacks raises. Takes twice as long."""
        make_transient_to_detached(made := self.take(values, **others))
        return made


@dataclass(frozen=True)
class _Compiled:
    sql: str
    parameters: list[tuple[str, Convert]]
    positional: bool
    results: list[Convert]

    def bound(self, values: Mapping[str, Any]) -> list[Any] | dict[str, Any]:
        pairs = [
            (name, convert(values[name]) if convert else values[name]) for name, convert in self.parameters
        ]
        return [value for _, value in pairs] if self.positional else dict(pairs)


@lru_cache(maxsize=64)
def _compiled(statement: Select[Any] | Insert | Update, dialect: Dialect) -> _Compiled:
    made = statement.compile(dialect=dialect)
    names = made.positiontup or list(made.params)
    columns = statement.selected_columns if isinstance(statement, Select) else ()
    return _Compiled(
        str(made),
        [(name, made.binds[name].type.dialect_impl(dialect).bind_processor(dialect)) for name in names],
        made.positional,
        [column.type.dialect_impl(dialect).result_processor(dialect, None) for column in columns],
    )
