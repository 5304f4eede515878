from datetime import timedelta
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.access import supervisors
from app.db import now
from app.diagnosis import runs
from app.incidents import log, search
from app.incidents.models import LISTED, OPEN, Incident
from app.supervision.charts import charts
from app.web.render import is_htmx, render
from app.web.state import Db, Lib, Zone

router = APIRouter(include_in_schema=False)

MOST = 100  # in each list; the page says when there are more


@router.get("/board")
@supervisors
def board(request: Request, db: Db) -> Response:
    with db.read() as session:
        return render(request, f"supervision/{'_' * is_htmx(request)}board.html", **_outstanding(session))


@router.get("/handover")
@supervisors
def handover(request: Request, db: Db, hours: Annotated[int, Query(ge=1, le=72)] = 12) -> Response:
    since = now() - timedelta(hours=hours)
    with db.read() as session:
        restored = _rows(session, Incident.restored_at >= since)
        values: dict[str, Any] = {"restored": restored, "since": since, "hours": hours} | _outstanding(
            session
        )
        left_out = {row.incident.id: _left_out(session, row) for row in values["down"]}
        return render(request, "supervision/handover.html", 200, left_out=left_out, **values)


@router.get("/charts")
@supervisors
def show_charts(
    request: Request, db: Db, library: Lib, zone: Zone, filters: Annotated[search.Filters, Query()]
) -> Response:
    if not request.query_params:
        filters.since = now().astimezone(zone).date() - timedelta(days=90)
    with db.read() as session:
        stations = search.distinct(session, Incident.station_key, Incident.station)
        drawn = charts(session, library, filters, zone)
    return render(request, "supervision/charts.html", charts=drawn, filters=filters, stations=stations)


def _left_out(session: Session, row: log.Row) -> list[str]:
    """Pulled links and the like, which the next shift must know of."""
    walks = (runs.replay(session, run).walk for run in row.runs if not run.ending)
    return [walk.book.graphs[graph].changes[name].title for walk in walks for graph, name in walk.changes]


def _rows(session: Session, *conditions: search.Condition) -> list[log.Row]:
    # Picking the rows first keeps the planner off the time index, which it would read from end to end.
    chosen = (
        select(Incident.number, Incident.started_at)
        .where(LISTED, *conditions)
        .cte()
        .prefix_with("MATERIALIZED")
    )
    numbers = session.scalars(select(chosen.c.number).order_by(chosen.c.started_at).limit(MOST + 1)).all()
    found = session.scalars(select(Incident).where(Incident.number.in_(numbers)))
    return log.with_runs(session, sorted(found, key=lambda incident: incident.started_at))


def _outstanding(session: Session) -> dict[str, Any]:
    return {
        "down": _rows(session, Incident.state.in_(OPEN)),
        "waiting": _rows(session, Incident.report_state == "submitted"),
        "due": _rows(
            session, Incident.report_state.in_(("draft", "returned")), Incident.report_hours.is_not(None)
        ),
        "most": MOST,
    }
