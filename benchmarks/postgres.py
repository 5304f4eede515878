"""A temporary PostgreSQL for tests and benchmarks. It listens on a private socket and on no port."""

import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from uuid import uuid4

import psycopg


def initdb() -> str:
    """Debian keeps the server's programs off the PATH."""
    packaged = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return str(packaged[-1]) if packaged else "initdb"


@dataclass(frozen=True)
class Cluster:
    folder: str

    def execute(self, statement: str) -> None:
        with psycopg.connect(
            host=self.folder, port=5432, user="owner", dbname="postgres", autocommit=True
        ) as link:
            link.execute(statement.encode())

    @contextmanager
    def database(self, name: str | None = None, template: str = "template1") -> Iterator[str]:
        """The URL of a new database."""
        name = name or f"db_{uuid4().hex}"
        self.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        try:
            yield f"postgresql://owner@/{name}?host={self.folder}&port=5432"
        finally:
            self.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def temporary(*, durable: bool = True) -> Iterator[Cluster]:
    if not (found := shutil.which(initdb())):
        raise SystemExit("PostgreSQL's initdb was not found. Install the PostgreSQL server, 15 or later.")
    with tempfile.TemporaryDirectory(prefix="prozvonka-pg-") as folder:
        options: dict[str, Any] = {"cwd": folder, "stdout": subprocess.DEVNULL}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            shutil.chown(folder, "nobody")
            options["user"] = "nobody"
        data = f"{folder}/data"
        # A Russian collation, as a site would have, orders text unlike SQLite.
        locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=ru-RU"]
        subprocess.run(
            [found, data, "--username=owner", "--auth=trust", "--no-sync", *locale], check=True, **options
        )
        command = [
            str(Path(found).resolve().with_name("postgres")),
            "-D",
            data,
            "-k",
            folder,
            "-p",
            "5432",
            "-h",
            "",
        ]
        command += ["--log_min_messages=panic", *([] if durable else ["-F"])]
        with subprocess.Popen(command, **options) as process:
            try:
                yield _ready(Cluster(folder), process)
            finally:
                process.send_signal(signal.SIGQUIT)


def _ready(cluster: Cluster, process: subprocess.Popen[Any]) -> Cluster:
    deadline = time.monotonic() + 60
    while True:
        try:
            cluster.execute("SELECT 1")
            return cluster
        except psycopg.OperationalError:
            if process.poll() is not None or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
