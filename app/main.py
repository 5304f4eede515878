"""The web application."""

from importlib.metadata import version

from fastapi import Depends, FastAPI
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from sqlalchemy import select

import app.accounts.admin
import app.accounts.pages
import app.authoring.editor
import app.authoring.from_runs
import app.authoring.pages
import app.authoring.review
import app.authoring.site
import app.diagnosis.api
import app.diagnosis.charts
import app.diagnosis.content_api
import app.diagnosis.pages
import app.equipment.editing
import app.equipment.pages
import app.incidents.api
import app.incidents.files
import app.incidents.pages
import app.lookup.alarms
import app.lookup.api
import app.lookup.norms
import app.lookup.pages
import app.lookup.search
import app.offline.api
import app.offline.pages
import app.reports.api
import app.reports.editing
import app.reports.pages
import app.supervision.pages
import app.tools.api
import app.tools.pages
import app.training.pages
import app.training.supervising
import app.trust.pages
from app.accounts.access import guard, identify, public
from app.authoring.shelf import Shelf
from app.content import Library, built_in
from app.db import Database
from app.resources import STATIC
from app.settings import Settings
from app.web import errors
from app.web.admission import admitted
from app.web.compression import Compression
from app.web.logs import RequestLog
from app.web.security import Security
from app.web.state import Db, keep_built_in

PAGES = (
    app.diagnosis.pages,  # first, since routes are tried in order and most requests are steps
    app.accounts.pages,
    app.accounts.admin,
    app.authoring.editor,
    app.authoring.from_runs,
    app.authoring.pages,
    app.authoring.review,
    app.authoring.site,
    app.diagnosis.charts,
    app.equipment.pages,
    app.equipment.editing,
    app.incidents.pages,
    app.incidents.files,
    app.lookup.alarms,
    app.lookup.norms,
    app.lookup.pages,
    app.lookup.search,
    app.offline.pages,
    app.reports.pages,
    app.reports.editing,
    app.supervision.pages,
    app.tools.pages,
    app.training.pages,
    app.training.supervising,
    app.trust.pages,
)
API = (
    app.diagnosis.content_api,
    app.diagnosis.api,
    app.incidents.api,
    app.lookup.api,
    app.offline.api,
    app.reports.api,
    app.tools.api,
)


@public
def healthz(db: Db) -> dict[str, str]:
    with db.read() as session:
        session.execute(select(1))
    return {"status": "ok"}


def create_app(
    settings: Settings, database: Database, library: Library | None = None, *, demo: bool = False
) -> FastAPI:
    """`database` must be migrated already."""
    # FastAPI's documentation pages load scripts from another host, so only /openapi.json is served.
    web = FastAPI(
        title="Prozvonka",
        version=version("prozvonka"),
        docs_url=None,
        redoc_url=None,
        dependencies=[Depends(admitted, scope="function"), Depends(guard)],
    )
    web.state.settings, web.state.database, web.state.demo = settings, database, demo
    web.state.library = library or built_in()
    web.state.shelf = Shelf(database)
    web.state.trust = None
    web.add_middleware(Compression)
    web.add_middleware(Security)
    web.add_middleware(RequestLog)
    errors.install(web, identify)
    web.add_api_route("/healthz", healthz)
    for module in PAGES:
        # Practice runs on the model, which knows nothing of a district's own graphs.
        practice = module.__name__.startswith("app.training.")
        web.include_router(module.router, dependencies=[Depends(keep_built_in)] if practice else [])
    for module in API:
        # Names the scheme in openapi.json. The guard does the checking.
        web.include_router(module.router, dependencies=[Depends(HTTPBearer(auto_error=False))])
    web.mount("/static", StaticFiles(directory=STATIC))
    return web
