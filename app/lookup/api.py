"""The JSON routes of the search and the alarm decoder."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from app.accounts.access import signed_in
from app.lookup.finder import Kind, finder
from app.reference.alarms import decode
from app.web.state import Lib, Whole

router = APIRouter(prefix="/api/v1", tags=["lookup"])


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
    whole: Whole,
    q: str,
    prefer: Annotated[list[str], Query(default_factory=list, description="Families to rank higher.")],
    everything: Annotated[
        bool, Query(description="Both main line and metro, whichever the site chose.")
    ] = False,
) -> list[HitOut]:
    found = []
    for hit in finder(whole if everything else library).find(q, prefer):
        entry, symptom = hit.entry, next(iter(hit.symptoms), None)
        text = hit.cause or (entry.detail if symptom is None else entry.symptoms[symptom].text)
        found.append(
            HitOut(kind=entry.kind, id=entry.id, title=entry.title, text=text, symptom=symptom, url=entry.url)
        )
    return found


class SequenceIn(BaseModel):
    text: Annotated[str, Field(max_length=2000)]
    repeated: bool | None = Field(None, description="Whether the codes have come before within the hour.")


class AlarmOut(BaseModel):
    code: str
    known: bool
    severity: str | None = Field(serialization_alias="class")
    output: int | None
    meaning: str
    actions: list[str]
    advice: str | None = Field(description="The rule about a repeat within an hour.")
    times: int = Field(description="How often the sequence holds this code with this output.")
    graph: str | None
    node: str | None


@router.post("/alarms/decode")
@signed_in
def decode_alarms(library: Whole, body: SequenceIn) -> list[AlarmOut]:
    return [
        AlarmOut(
            code=item.code,
            known=item.alarm is not None,
            severity=item.alarm.severity if item.alarm else None,
            output=item.output,
            meaning=item.meaning,
            actions=item.actions(item.repeats(body.repeated)),
            advice=item.advice(item.repeats(body.repeated)),
            times=item.times,
            graph=item.alarm.graph if item.alarm else None,
            node=item.node,
        )
        for item in decode(body.text, library.alarms)
    ]
