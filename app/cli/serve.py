import gc
import ipaddress
import socket
from typing import Annotated

import typer

from app.errors import BadInput


def serve(
    host: Annotated[str, typer.Option(help="Адрес. 0.0.0.0 открывает доступ из сети.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="Порт.")] = 8000,
    demo: Annotated[bool, typer.Option("--demo", help="Отдельная база с вымышленными данными.")] = False,
) -> None:
    """Запустить сервер."""
    if demo and not _is_loopback(host):
        raise BadInput(
            "У демо общеизвестные пароли, поэтому оно работает только на 127.0.0.1, ::1 или localhost."
        )

    gc.disable()  # starting makes many objects and no garbage
    import uvicorn

    from app import demo as sample
    from app.accounts.users import new_setup_secret
    from app.cli.site import open_site
    from app.main import create_app

    settings, database = open_site(demo=demo)
    web = create_app(settings, database, demo=demo)
    if demo:
        sample.populate(database, web.state.library, settings)
    listener = _listen(host, port)
    name = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    url = f"http://{f'[{name}]' if ':' in name else name}:{listener.getsockname()[1]}"
    with database.write() as session:
        secret = new_setup_secret(session)
    typer.echo(f"Прозвонка работает: {url}")
    if demo:
        typer.echo(f"Демо, данные вымышлены. Логины: mechanic, supervisor, admin. Пароль: {sample.PASSWORD}")
    if secret:
        typer.echo(f"Создайте первую учётную запись по одноразовой ссылке: {url}/setup/{secret}")
    gc.freeze()
    gc.enable()
    # No access log: it would hold the setup link and what people type.
    config = uvicorn.Config(web, log_level="warning", access_log=False, server_header=False)
    uvicorn.Server(config).run(sockets=[listener])


def _is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        raise BadInput(
            f"Не удалось занять {host}:{port}. Выберите другой --port или --host. ({error})"
        ) from error
    # Connections inherit this. Without it each reply waits some 40 ms for the client's delayed ACK.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
