"""The service worker's script, the web app's manifest, and the page about working offline."""

from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse, Response

from app.accounts.access import public, signed_in
from app.errors import NotFound
from app.offline.shell import modules, shell
from app.web.render import render, templates

router = APIRouter(include_in_schema=False)


@router.get("/sw.js")
@public
def service_worker() -> Response:
    """Holds nothing of the site's: a tablet whose login has expired must still get a new release."""
    folder = f"/static/worker/{shell()['version']}"
    imports = f'import release from "{folder}/release.js";\nimport {{ start }} from "{folder}/worker.js";\n'
    return Response(f"{imports}start(release);\n", media_type="text/javascript")


@router.get("/static/worker/{version}/{name:path}")
@public
def worker_module(version: str, name: str) -> Response:
    """A relative import inherits the version. So modules are cached for good, and only /sw.js is polled."""
    if version != shell()["version"] or name not in modules():
        raise NotFound("Такого файла нет.")
    return Response(modules()[name], media_type="text/javascript")


@router.get("/manifest.webmanifest")
@public
def manifest() -> Response:
    address: Any = templates.globals["static"]
    icons = [
        {"src": address(f"offline/icon-{side}.png"), "sizes": f"{side}x{side}", "purpose": "any maskable"}
        for side in (192, 512)
    ]
    app = {
        "name": "Прозвонка",
        "description": "Поиск отказов в устройствах СЦБ",
        "lang": "ru",
        "start_url": "/",
        "display": "standalone",
        "background_color": "#eef1f5",
        "theme_color": "#14233b",
        "icons": icons,
    }
    return JSONResponse(app, media_type="application/manifest+json")


@router.get("/offline")
@signed_in
def show_status(request: Request) -> Response:
    """Seen only where no service worker runs. One that does draws this page itself."""
    return render(request, "offline/status.html", tablet=None)
