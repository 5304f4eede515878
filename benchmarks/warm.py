"""A server that starts at once: forked from a process that has imported the code and read the content."""

import multiprocessing
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import app.cli.server
import app.demo  # noqa: F401
from app.cli import serve
from app.content import built_in
from benchmarks.harness import free_port, wait_for

built_in()


@contextmanager
def server(folder: str, database: str, port: int = 0, cache: str = "") -> Iterator[int]:
    """Its port. Leaving the block kills it outright."""
    context, port = multiprocessing.get_context("forkserver"), port or free_port()
    context.set_forkserver_preload([__name__])
    process = context.Process(target=_serve, args=(folder, database, port, cache or f"{folder}/cache"))
    process.start()
    try:
        wait_for(port, "/healthz", process.is_alive)
        yield port
    finally:
        process.kill()
        process.join()


def _serve(folder: str, database: str, port: int, cache: str) -> None:
    for name in [name for name in os.environ if name.startswith("PROZVONKA_")]:
        del os.environ[name]
    os.environ.update(PROZVONKA_DATA_DIR=folder, PROZVONKA_DATABASE_URL=database, PROZVONKA_CACHE_DIR=cache)
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    serve.serve(port=port)
