"""Keeping the versions of content that runs began with, so that each opens the same after any upgrade."""

import weakref
from collections.abc import Mapping
from typing import TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.diagnosis.models import ContentVersion
from app.graphs.book import Book
from app.graphs.schema import Graph
from app.reference.files import Content, version_of
from app.reference.norms import Norm

C = TypeVar("C", bound=Content)

Pins = dict[str, dict[str, str]]

# A version is a hash of its content, so these never go stale. They grow by one entry per edit of content.
_parsed: dict[str, Content] = {}
_books: dict[tuple[str, ...], Book] = {}
_versions: dict[int, str] = {}  # by id(), while the item lives: content is frozen but not hashable


def _version(item: Content) -> str:
    if id(item) not in _versions:
        _versions[id(item)] = version_of(item.document())
        weakref.finalize(item, _versions.pop, id(item), None)
    return _versions[id(item)]


def pin(session: Session, kind: str, items: Mapping[str, Content]) -> dict[str, str]:
    versions = {name: _version(item) for name, item in items.items()}
    known = select(ContentVersion.version).where(ContentVersion.version.in_(versions.values()))
    stored = set(session.scalars(known))
    session.add_all(
        ContentVersion(version=version, kind=kind, document=items[name].document())
        for name, version in versions.items()
        if version not in stored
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


def pinned_book(session: Session, pins: Pins) -> Book:
    key = (*pins["graphs"].values(), *pins["norms"].values())
    if key not in _books:
        _books[key] = Book(
            {name: pinned(session, version, Graph) for name, version in pins["graphs"].items()},
            {name: pinned(session, version, Norm) for name, version in pins["norms"].items()},
        )
    return _books[key]
