"""Telling a failure of the storage, which is the operator's to mend, from a fault in the program."""

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import exc

from app.errors import BadInput, DatabaseBusy, DatabaseLost, DiskFull, Unavailable

_SQLITE: dict[int, type[Unavailable]] = {
    sqlite3.SQLITE_FULL: DiskFull,
    sqlite3.SQLITE_BUSY: DatabaseBusy,
    sqlite3.SQLITE_IOERR: DatabaseLost,
    sqlite3.SQLITE_CANTOPEN: DatabaseLost,
    sqlite3.SQLITE_READONLY: DatabaseLost,
    sqlite3.SQLITE_CORRUPT: DatabaseLost,
    sqlite3.SQLITE_NOTADB: DatabaseLost,
}
_POSTGRESQL: dict[str, type[Unavailable]] = {
    "53100": DiskFull,
    "55P03": DatabaseBusy,
    "25P03": DatabaseBusy,
    "25006": DatabaseLost,  # read-only, as a standby is
}
_TOO_BIG = ("22003", "54000")  # a number for its column, a text for its index


def outage(error: BaseException | None) -> Unavailable | None:
    if isinstance(error, Unavailable):
        return error
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        return DiskFull(error.strerror or "")
    if isinstance(error, exc.TimeoutError):
        return DatabaseBusy("нет свободного соединения")
    cause = error.orig if isinstance(error, exc.DBAPIError) else error
    if isinstance(cause, sqlite3.Error):
        kind = _SQLITE.get(getattr(cause, "sqlite_errorcode", 0) & 0xFF)
    else:
        broken = isinstance(error, exc.OperationalError | exc.InterfaceError)
        kind = _POSTGRESQL.get(getattr(cause, "sqlstate", ""), DatabaseLost if broken else None)
    # The first line names the trouble. Those after it may quote a row.
    return kind(str(cause).partition("\n")[0]) if kind else None


@contextmanager
def explained() -> Iterator[None]:
    try:
        yield
    except (exc.SQLAlchemyError, sqlite3.Error, OSError) as error:
        if getattr(getattr(error, "orig", None), "sqlstate", None) in _TOO_BIG:
            raise BadInput("Число слишком велико или текст слишком длинный.") from error
        if failure := outage(error):
            raise failure from error
        raise
