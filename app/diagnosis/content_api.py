"""JSON routes for graphs and norms."""

from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel, Field

from app.accounts.access import signed_in
from app.diagnosis.api import json_number
from app.diagnosis.charts import graph_in
from app.diagnosis.runs import Typed
from app.errors import BadInput, NotFound
from app.reference.norms import Verdict, judge, site_limits
from app.web.state import Whole

router = APIRouter(prefix="/api/v1", tags=["content"])


class GraphSummary(BaseModel):
    id: str
    title: str
    family: str
    covers: list[str]
    provenance: str
    version: str


class ReadingIn(BaseModel):
    text: Typed
    low: Typed | None = Field(None, description="The site's own limit, for a norm that no source fixes.")
    high: Typed | None = None


class VerdictOut(BaseModel):
    value: float | None = Field(description="In `unit`. Null for a meter's over-range.")
    unit: str
    verdict: Verdict
    warning: str | None


@router.get("/graphs")
@signed_in
def list_graphs(library: Whole) -> list[GraphSummary]:
    return [
        GraphSummary.model_validate(graph, from_attributes=True) for graph in library.book.graphs.values()
    ]


@router.get("/graphs/{graph_id}")
@signed_in
def get_graph(library: Whole, graph_id: str) -> dict[str, Any]:
    return graph_in(library.book, graph_id).document()


@router.post("/norms/{norm_id}/check")
@signed_in
def check_reading(library: Whole, norm_id: str, body: ReadingIn) -> VerdictOut:
    if not (norm := library.book.norms.get(norm_id)):
        raise NotFound(f"Нормы «{norm_id}» нет.")
    judgement = judge(body.text, norm, site_limits(norm, body.low, body.high) or norm.limits(simulated=False))
    if not judgement.verdict:
        raise BadInput("Пределов этой нормы в источниках нет. Передайте свои в полях low и high.")
    value = json_number(judgement.value)
    return VerdictOut(value=value, unit=norm.unit, verdict=judgement.verdict, warning=judgement.warning)
