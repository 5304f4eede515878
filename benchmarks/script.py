"""The run that the benchmarks walk. It is found in the graphs, so that editing them breaks no benchmark."""

from functools import cache
from uuid import uuid4

from app.content import built_in
from app.graphs.walker import Walk

_GRAPH, _SYMPTOM, _STEPS = "points-overall", 1, 14  # «стрелка потеряла контроль»


def start(csrf: str) -> dict[str, str]:
    return {"csrf": csrf, "page": str(uuid4()), "graph": _GRAPH, "symptom": str(_SYMPTOM)}


@cache
def answers() -> list[dict[str, str]]:
    """The form fields of 14 steps that end in a repair."""
    if not (found := _extend([])):
        raise LookupError(f"no run of {_GRAPH} reaches a repair in {_STEPS} steps")
    return found


def _extend(so_far: list[dict[str, str]]) -> list[dict[str, str]] | None:
    book = built_in().book
    walk = Walk(book, _GRAPH, book.graphs[_GRAPH].entries[_SYMPTOM].start)
    for answer in so_far:
        walk.choose(answer["option"])
    if walk.ending or len(so_far) == _STEPS:
        return so_far if walk.ending == "fixed" and len(so_far) == _STEPS else None
    if not (norm := walk.step.norm):
        choices = [{"option": name} for name in walk.options if name not in ("cannot-check", "persists")]
    elif norm.limits(simulated=False):
        choices = []
    else:  # the mechanic judges the reading, so any will do
        reading = {"reading": "24", "insist": "24", "confirmed": "reading"}
        choices = [{"option": verdict} | reading for verdict in norm.outcomes]
    return next(filter(None, (_extend([*so_far, choice]) for choice in choices)), None)
