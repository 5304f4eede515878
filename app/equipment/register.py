"""Finding and saving devices."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session, contains_eager

from app.content import Library
from app.equipment.columns import Values
from app.equipment.models import Device, Station
from app.errors import Conflict, NotFound
from app.reference.text import fold

_TYPES: dict[str, Any] = {"year": int, "permitted_minutes": int, "checked_on": date.fromisoformat}
FIELDS = (
    "kind",
    "name",
    "type",
    "system",
    "album",
    "year",
    "normal",
    "length",
    "checked_on",
    "permitted_minutes",
)


def get(session: Session, device_id: int) -> Device:
    if not (device := session.get(Device, device_id)):
        raise NotFound("Такого устройства в реестре нет.")
    return device


def label(library: Library, device: Device) -> str:
    kind = library.kinds.get(device.kind)
    plain = not kind or kind.id == "other" or fold(device.name).startswith(fold(kind.title))
    return device.name if plain or not kind else f"{kind.title} {device.name}"


def match(session: Session, library: Library, station: str, text: str) -> Device | None:
    """The one device that «1/3» or «стрелка 1/3» means at this station."""
    if not (typed := fold(text)):
        return None
    readings: list[tuple[str, str | None]] = [(typed, None)] + [
        (typed.removeprefix(prefix).lstrip(), kind.id)
        for kind in library.kinds.values()
        for prefix in map(fold, (kind.title, *kind.names))
        if typed.startswith(prefix)
    ]
    keys = [key for key, _ in readings]
    found = [
        device
        for device in session.scalars(_devices().where(Station.key == fold(station), Device.key.in_(keys)))
        if (device.key, None) in readings or (device.key, device.kind) in readings
    ]
    return found[0] if len(found) == 1 else None


def search(session: Session, library: Library, station: int | None, text: str, limit: int) -> list[Device]:
    query = _devices().where(Device.station_id == station) if station else _devices()
    for word in fold(text).split()[:8]:
        kinds = [
            kind.id
            for kind in library.kinds.values()
            if len(word) > 1 and any(word in fold(name) for name in (kind.title, *kind.names))
        ]
        named = Device.key.contains(word, autoescape=True) | Station.key.contains(word, autoescape=True)
        query = query.where(named | Device.kind.in_(kinds))
    order = (Station.key, Device.kind, func.length(Device.key), Device.key)
    return list(session.scalars(query.order_by(*order).limit(limit)))


def stations(session: Session) -> list[tuple[Station, int]]:
    count = select(func.count()).where(Device.station_id == Station.id).scalar_subquery()
    return [
        (station, devices)
        for station, devices in session.execute(select(Station, count).order_by(Station.key))
    ]


def save_stations(session: Session, rows: Iterable[Values]) -> dict[str, Station]:
    known = {station.key: station for station in session.scalars(select(Station))}
    for name, line, district in dict.fromkeys((place_of(r), "line" in r, r.get("district")) for r in rows):
        if not (station := known.get(key := fold(name))):
            station = known[key] = Station(key=key, name=name, is_line=False)
            session.add(station)
        station.is_line = station.is_line or line or key.startswith("перегон")
        station.district = district or station.district
    session.flush()
    return known


def place_of(values: Values) -> str:
    return values.get("station") or values["line"]


def stored_form(values: Values) -> dict[str, Any]:
    """A row's values as a device's columns."""
    fields = {name: _TYPES.get(name, str)(values[name]) if name in values else None for name in FIELDS}
    return fields | {"key": fold(values["name"]), "limits": {k: v for k, v in values.items() if ":" in k}}


def values_of(device: Any) -> Values:
    """The reverse of `stored_form`, for a device or a row of its table."""
    limits: Values = device.limits
    return {name: str(value) for name in FIELDS if (value := getattr(device, name)) is not None} | limits


def save(session: Session, values: Values, device: Device | None) -> Device:
    fields = stored_form(values)
    same = (
        (Station.key == fold(place_of(values)))
        & (Device.key == fields["key"])
        & (Device.kind == fields["kind"])
    )
    if (twin := session.scalar(_devices().where(same))) and twin is not device:
        raise Conflict(f"Устройство «{twin.name}» этого вида здесь уже есть.")
    fields["station"] = save_stations(session, [values])[fold(place_of(values))]
    device = device or Device()
    for name, value in fields.items():
        setattr(device, name, value)
    session.add(device)
    session.flush()
    return device


def _devices() -> Select[Device]:
    return select(Device).join(Station).options(contains_eager(Device.station))
