"""The JSON route of the search."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from app.accounts.access import signed_in
from app.lookup.finder import Kind, finder
from app.web.state import Lib

router = APIRouter(prefix="/api/v1", tags=["search"])


class HitOut(BaseModel):
    kind: Kind
    id: str
    title: str
    text: str = Field(description="The symptom or cause that fits, a norm's limits, or a meaning.")
    symptom: int | None = Field(description="For a graph: what to pass to POST /runs.")
    url: str


@router.get("/search")
@signed_in
def search(
    library: Lib,
    q: str,
    prefer: Annotated[list[str], Query(default_factory=list, description="Families to rank higher.")],
) -> list[HitOut]:
    found = []
    for hit in finder(library).find(q, prefer):
        entry, symptom = hit.entry, next(iter(hit.symptoms), None)
        text = hit.cause or (entry.detail if symptom is None else entry.symptoms[symptom].text)
        found.append(
            HitOut(kind=entry.kind, id=entry.id, title=entry.title, text=text, symptom=symptom, url=entry.url)
        )
    return found
