"""The page that gets a tablet to trust the site's own authority."""

import hashlib
from dataclasses import dataclass

import segno
from fastapi import APIRouter, Request
from fastapi.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from app.accounts.access import identify, public
from app.errors import NotFound
from app.web.render import render

router = APIRouter(include_in_schema=False)


@dataclass(frozen=True)
class Trust:
    """`app.state.trust`, which is None unless the server has an authority of its own."""

    authority: bytes  # DER
    names: list[str]  # in the server's certificate, the one for tablets first
    https_port: int
    http_port: int

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.authority).digest().hex(" ").upper()


def address(scheme: str, host: str, port: int) -> str:
    return f"{scheme}://{f'[{host}]' if ':' in host else host}:{port}"


@router.get("/trust")
@public
def trust_page(request: Request) -> Response:
    identify(request)
    trust: Trust | None = request.app.state.trust
    if not trust:
        return render(request, "trust/none.html")
    host = request.url.hostname or ""
    # The operator opens this page on the server itself, and a tablet cannot follow a code to its loopback.
    usable = host in trust.names and host not in ("localhost", "127.0.0.1", "::1")
    page = address("http", host if usable else trust.names[0], trust.http_port) + "/trust"
    site = address("https", host if host in trust.names else trust.names[0], trust.https_port)
    code = segno.make_qr(page).svg_inline(scale=6, light="#fff", title="QR-код этой страницы")
    return render(request, "trust/steps.html", page=page, site=site, code=code, trust=trust)


@router.get("/trust/prozvonka.crt")
@public
def authority_certificate(request: Request) -> Response:
    if not (trust := request.app.state.trust):
        raise NotFound("У этого сервера нет своего центра сертификации.")
    # Safari offers to install it only under this type, and only if it is not sent as an attachment.
    return Response(trust.authority, media_type="application/x-x509-ca-cert")


def trust_only(web: ASGIApp) -> ASGIApp:
    """The plain port beside HTTPS: a tablet that trusts nothing yet gets the page, and types no password."""

    async def gate(scope: Scope, receive: Receive, send: Send) -> None:
        path = scope["path"]
        allowed = path in ("/trust", "/trust/prozvonka.crt", "/healthz") or path.startswith("/static/")
        await (web if allowed else RedirectResponse("/trust", 303))(scope, receive, send)

    return gate
