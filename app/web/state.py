"""What the running application holds, as route parameters."""

from typing import Annotated
from zoneinfo import ZoneInfo

from fastapi import Depends, Request

from app.content import Library
from app.db import Database


async def _database(request: Request) -> Database:
    database: Database = request.app.state.database
    return database


def library_of(request: Request) -> Library:
    """What the caller is offered: the site's railway, with the local graphs of the caller's station."""
    library: Library = getattr(request.state, "library", request.app.state.library)
    return library


async def _library(request: Request) -> Library:
    return library_of(request)


async def _whole(request: Request) -> Library:
    library: Library = request.state.edition.whole(request.state.user.station_key)
    return library


async def keep_built_in(request: Request) -> None:
    """As a router's dependency: its `Lib` and its templates get the library as shipped."""
    request.state.library = request.app.state.library


async def _zone(request: Request) -> ZoneInfo:
    zone: ZoneInfo = request.app.state.settings.timezone
    return zone


Zone = Annotated[ZoneInfo, Depends(_zone)]
Db = Annotated[Database, Depends(_database)]
Lib = Annotated[Library, Depends(_library)]
Whole = Annotated[Library, Depends(_whole)]  # as Lib, with both the main line and the metro
