"""Sockets, TLS and worker processes: what `serve` hands to uvicorn."""

import gc
import multiprocessing
import os
import signal
import socket
import ssl
import threading
from functools import partial
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI
from uvicorn.supervisors import Multiprocess

from app.db import Database
from app.errors import BadInput
from app.main import create_app
from app.settings import Settings
from app.trust.pages import Trust, trust_only
from app.web import logs

_OPTIONS: dict[str, Any] = {
    "log_config": None,
    "log_level": "warning",
    "access_log": False,  # uvicorn's would hold the setup link and what people type
    "server_header": False,
    "ws": "none",
    "timeout_keep_alive": 75,  # a check takes a while, and a new TLS handshake is slow on a weak network
    "timeout_graceful_shutdown": 8,
    "timeout_worker_healthcheck": 60,
}


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, OverflowError) as error:
        raise BadInput(
            f"Не удалось занять {host}:{port}. Выберите другой --port или --host. ({error})"
        ) from error
    # Connections inherit this. Without it each reply waits some 40 ms for the client's delayed ACK.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def port_of(listener: socket.socket) -> int:
    return int(listener.getsockname()[1])


def check_certificate(cert: Path, key: Path | None) -> None:
    def locked() -> str:
        raise BadInput("Ключ сертификата защищён паролем. Сохраните его без пароля.")

    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(cert, key, locked)
    except ssl.SSLError as error:
        raise BadInput("Нужны сертификат (--cert) и именно его ключ (--key), оба в формате PEM.") from error
    except OSError as error:
        raise BadInput(f"Файл {cert}{f' или {key}' if key else ''} не читается: {error.strerror}.") from error


def run(
    web: FastAPI,
    listener: socket.socket,
    plain: socket.socket | None,
    cert: Path | None,
    key: Path | None,
    workers: int,
) -> None:
    """`plain` serves the trust page beside HTTPS."""
    logs.configure(web.state.settings.folder() / "logs")
    if plain:
        beside = uvicorn.Server(uvicorn.Config(trust_only(web), lifespan="off", **_OPTIONS))
        threading.Thread(target=beside.run, args=([plain],), daemon=True).start()
    options: dict[str, Any] = {**_OPTIONS, "ssl_certfile": cert, "ssl_keyfile": key, "workers": workers}
    if workers == 1:
        uvicorn.Server(uvicorn.Config(web, **options)).run([listener])
    else:
        worker = partial(_worker, web.state.settings, web.state.demo, web.state.trust)
        Multiprocess(uvicorn.Config(worker, factory=True, **options), [listener]).run()


def _worker(settings: Settings, demo: bool, trust: Trust | None) -> FastAPI:
    threading.Thread(target=_follow_parent, daemon=True).start()
    logs.configure(settings.folder() / "logs")
    web = create_app(settings, Database(settings.database(demo=demo)), demo=demo)
    web.state.trust = trust
    gc.freeze()
    return web


def _follow_parent() -> None:
    """A worker that outlived a killed server would keep its port from the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
