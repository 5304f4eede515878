"""The page of norms, where each judges a reading."""

from fastapi import APIRouter, Request
from fastapi.responses import Response

from app.accounts.access import signed_in
from app.content import Library
from app.errors import BadInput, NotFound
from app.graphs.schema import Measure
from app.reference.norms import Norm, judge
from app.web.render import render
from app.web.state import Lib

router = APIRouter(include_in_schema=False)


def by_family(library: Library, *, sourced: bool = True) -> dict[str, list[Norm]]:
    """The sourced norms, or all, under a family's title.

    An id begins with a family, or with a word such as `magnet` that goes to the family whose graphs use it.
    """
    titles = {family.id: family.title for family in library.families.values()}
    groups: dict[str, list[Norm]] = {title: [] for title in titles.values()}
    titles["local"] = "Местные нормы"
    for family in library.families.values():
        for graph in (graph for graph in library.book.graphs.values() if graph.family == family.id):
            for node in graph.nodes.values():
                if isinstance(node, Measure):
                    titles.setdefault(node.norm.partition(".")[0], family.title)
    for norm in library.book.norms.values():
        if norm.sourced or not sourced:
            groups.setdefault(titles.get(norm.id.partition(".")[0], "Прочие"), []).append(norm)
    return {title: norms for title, norms in groups.items() if norms}


@router.get("/norms")
@signed_in
def list_norms(request: Request, library: Lib, show: str = "") -> Response:
    return render(request, "lookup/norms.html", groups=by_family(library), show=show)


@router.get("/norms/{norm_id}/scale")
@signed_in
def judge_reading(request: Request, library: Lib, norm_id: str, reading: str = "") -> Response:
    norm = library.book.norms.get(norm_id)
    if not norm or not (limits := norm.limits(simulated=False)):
        raise NotFound(f"Нормы «{norm_id}» в источниках нет.")
    judgement, hint = None, None
    try:
        judgement = judge(reading, norm, limits) if reading.strip() else None
    except BadInput as error:
        hint = str(error)
    values = {"norm": norm, "limits": limits if judgement else None, "judgement": judgement, "hint": hint}
    return render(request, "diagnosis/_preview.html", 200, **values)
