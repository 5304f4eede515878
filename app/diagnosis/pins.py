"""Keeping the versions of content that runs began with, so that each opens the same after any upgrade."""

import weakref
from collections.abc import Collection, Mapping
from typing import TypeVar

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from app.db import claim
from app.diagnosis.models import ContentVersion
from app.graphs.book import Book
from app.graphs.schema import Graph
from app.reference.files import Content, version_of
from app.reference.norms import Norm

C = TypeVar("C", bound=Content)

Pins = dict[str, dict[str, str]]

_STORED = select(ContentVersion.version).where(ContentVersion.version.in_(bindparam("versions")))

# A version is a hash of its content, so these never go stale. They grow by one entry per edit of content.
_parsed: dict[str, Content] = {}
_books: dict[tuple[str, ...], Book] = {}
_versions: dict[int, str] = {}  # by id(), while the item lives: content is frozen but not hashable


def version(item: Content) -> str:
    if id(item) not in _versions:
        _versions[id(item)] = version_of(item.document())
        weakref.finalize(item, _versions.pop, id(item), None)
    return _versions[id(item)]


def missing(session: Session, versions: Collection[str]) -> set[str]:
    """Those that are not stored yet."""
    return set(versions).difference(session.scalars(_STORED, {"versions": list(versions)}))


def pin(session: Session, kind: str, items: Mapping[str, Content]) -> dict[str, str]:
    versions = {name: version(item) for name, item in items.items()}
    if new := missing(session, versions.values()):
        claim(session)
        new = missing(session, new)
    session.add_all(
        ContentVersion(version=versions[name], kind=kind, document=item.document())
        for name, item in items.items()
        if versions[name] in new
    )
    return versions


def pin_book(session: Session, book: Book) -> Pins:
    return {"graphs": pin(session, "graph", book.graphs), "norms": pin(session, "norm", book.norms)}


def pinned(session: Session, version: str, shape: type[C]) -> C:
    if version not in _parsed:
        _parsed[version] = shape.model_validate(session.get_one(ContentVersion, version).document)
    item = _parsed[version]
    assert isinstance(item, shape)
    return item


def _key(pins: Pins) -> tuple[str, ...]:
    return (*pins["graphs"].values(), *pins["norms"].values())


def known_book(pins: Pins) -> Book | None:
    """If this process has read it already."""
    return _books.get(_key(pins))


def pinned_book(session: Session, pins: Pins) -> Book:
    if (key := _key(pins)) not in _books:
        _books[key] = Book(
            {name: pinned(session, version, Graph) for name, version in pins["graphs"].items()},
            {name: pinned(session, version, Norm) for name, version in pins["norms"].items()},
        )
    return _books[key]
