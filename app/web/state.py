"""What the running application holds, as route parameters."""

from typing import Annotated
from zoneinfo import ZoneInfo

from fastapi import Depends, Request

from app.content import Library
from app.db import Database


async def _database(request: Request) -> Database:
    database: Database = request.app.state.database
    return database


async def _library(request: Request) -> Library:
    library: Library = request.app.state.library
    return library


async def _zone(request: Request) -> ZoneInfo:
    zone: ZoneInfo = request.app.state.settings.timezone
    return zone


Zone = Annotated[ZoneInfo, Depends(_zone)]
Db = Annotated[Database, Depends(_database)]
Lib = Annotated[Library, Depends(_library)]
