"""Whose local graphs a search uses."""

from uuid import UUID

from fastapi import Request

from app.content import Library
from app.equipment import register
from app.incidents import log


def library_for(
    request: Request, incident: UUID | None, device: int | None, *, whole: bool = False
) -> Library:
    """Those of the failure's station where it is known, else of the user's. Templates get the same."""
    edition, station = request.state.edition, request.state.user.station_key
    if edition.stations and (incident or device):
        with request.app.state.database.read() as session:
            if incident:
                station = log.get(session, incident).station_key or station
            elif device:
                station = register.get(session, device).station.key
    request.state.library = edition.offered(station)
    library: Library = edition.whole(station) if whole else request.state.library
    return library
