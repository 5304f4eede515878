"""What the load and the kills share: a site on each database, with mechanics signed in."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from app.accounts import credentials
from app.accounts.models import Role, User
from app.db import Database
from benchmarks import postgres

DATABASES = ("sqlite", "postgresql")


@contextmanager
def site(kind: str) -> Iterator[tuple[str, str]]:
    """A data folder and a database's URL."""
    with tempfile.TemporaryDirectory() as folder:
        if kind == "sqlite":
            yield folder, f"sqlite:///{folder}/prozvonka.sqlite3"
        else:
            with postgres.temporary() as cluster, cluster.database() as url:
                yield folder, url


def mechanics(url: str, count: int, kind: credentials.Kind) -> list[str]:
    """The secrets of so many new accounts."""
    database = Database(url)
    database.migrate()
    with database.write() as session:
        people = [
            User(login=f"mechanic-{n}", name=f"Электромеханик {n}", role=Role.MECHANIC, password_hash="")
            for n in range(count)
        ]
        session.add_all(people)
        session.flush()
        secrets = [credentials.issue(session, user, kind) for user in people]
    database.engine.dispose()
    return secrets
