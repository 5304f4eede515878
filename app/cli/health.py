from contextlib import closing
from typing import Annotated

import typer


def health(
    port: Annotated[int, typer.Option(min=1, max=65535, help="Порт сервера на этой машине.")] = 8000,
    https: Annotated[bool, typer.Option("--https", envvar="PROZVONKA_HTTPS", help="Он на HTTPS.")] = False,
    cert: Annotated[str, typer.Option(envvar="PROZVONKA_CERT", hidden=True)] = "",
) -> None:
    """Проверить, что сервер отвечает и видит базу данных."""
    import ssl
    from http.client import HTTPConnection, HTTPException, HTTPSConnection

    connection = HTTPConnection("127.0.0.1", port, timeout=10)
    if https or cert:
        # The certificate names the server as tablets know it, and nothing secret is sent.
        unchecked = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        unchecked.check_hostname, unchecked.verify_mode = False, ssl.CERT_NONE
        connection = HTTPSConnection("127.0.0.1", port, timeout=10, context=unchecked)
    try:
        with closing(connection):
            connection.request("GET", "/healthz")
            status = connection.getresponse().status
    except (OSError, HTTPException) as error:
        raise SystemExit(f"Сервер на порту {port} не отвечает: {error}") from error
    if status != 200:
        raise SystemExit(f"Сервер отвечает кодом {status}. Причина — в папке logs.")
    typer.echo("Сервер работает.")
