import gc
import ipaddress
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Annotated, Any

import typer

from app.content import built_in
from app.errors import BadInput


def _option(variable: str, text: str, *names: str, **more: Any) -> Any:
    return typer.Option(*names, envvar=f"PROZVONKA_{variable}", help=text, **more)


def serve(
    host: Annotated[str, typer.Option(help="Адрес. 0.0.0.0 открывает доступ из сети.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="Порт.")] = 8000,
    demo: Annotated[bool, typer.Option("--demo", help="Отдельная база с вымышленными данными.")] = False,
    https: Annotated[bool, _option("HTTPS", "HTTPS со своим центром сертификации.", "--https")] = False,
    name: Annotated[
        list[str] | None, _option("NAMES", "Для --https: имя или адрес, по которому приходят планшеты.")
    ] = None,
    trust_port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="Для --https: порт страницы подключения. Иначе следующий."),
    ] = None,
    cert: Annotated[Path | None, _option("CERT", "HTTPS с сертификатом организации (PEM).")] = None,
    key: Annotated[Path | None, _option("KEY", "Ключ к --cert, если он в отдельном файле.")] = None,
    workers: Annotated[int, _option("WORKERS", "Число процессов.", min=1, max=64)] = 1,
) -> None:
    """Запустить сервер."""
    if demo and not _is_loopback(host):
        raise BadInput(
            "У демо общеизвестные пароли, поэтому оно работает только на 127.0.0.1, ::1 или localhost."
        )
    if key and not cert:
        raise BadInput("К ключу --key нужен сертификат --cert.")
    if (name or trust_port is not None) and not (https or cert):
        raise BadInput("--name и --trust-port действуют только вместе с --https.")

    gc.disable()  # starting makes many objects and no garbage
    # Reading the content takes as long as the imports below, so another process does it meanwhile.
    reader = ProcessPoolExecutor(1)
    library = reader.submit(built_in)
    from app import demo as sample
    from app.accounts.users import new_setup_secret
    from app.cli import server
    from app.cli.site import open_site
    from app.main import create_app
    from app.trust.pages import Trust, address

    if cert:
        server.check_certificate(cert, key)
    settings, database = open_site(demo=demo)
    web = create_app(settings, database, library.result(), demo=demo)
    reader.shutdown()
    if demo:
        sample.populate(database, web.state.library, settings)
    listener, plain = server.listen(host, port), None
    everywhere = {"0.0.0.0": "127.0.0.1", "::": "::1"}
    shown = everywhere.get(host, host)
    if https and not cert:
        from app.trust import authority

        wanted = [*(name or ()), *([] if host in everywhere else [host])]
        try:
            issued = authority.issue(settings.authority_file, wanted)
        except OSError as error:
            raise BadInput(f"Сертификат не записан в {settings.data_dir}: {error.strerror}.") from error
        cert, shown = issued.file, issued.names[0]
        plain = server.listen(host, (port and port + 1) if trust_port is None else trust_port)
        web.state.trust = Trust(issued.authority, issued.names, *map(server.port_of, (listener, plain)))
    url = address("https" if cert else "http", shown, server.port_of(listener))
    with database.write() as session:
        secret = new_setup_secret(session)
    typer.echo(f"Прозвонка работает: {url}")
    if trust := web.state.trust:
        typer.echo(f"Подключение планшетов: {address('http', shown, trust.http_port)}/trust")
        typer.echo(f"Отпечаток сертификата SHA-256: {trust.fingerprint}")
    if demo:
        typer.echo(f"Демо, данные вымышлены. Логины: mechanic, supervisor, admin. Пароль: {sample.PASSWORD}")
    if secret:
        typer.echo(f"Создайте первую учётную запись по одноразовой ссылке: {url}/setup/{secret}")
    if not cert and not _is_loopback(host):
        typer.echo("Без HTTPS планшеты работают только при связи с сервером. Добавьте --https.")
    gc.freeze()
    gc.enable()
    server.run(web, listener, plain, cert, key, workers)


def _is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
