"""What mechanics say of a step, and the causes that they found where a graph had none."""

from uuid import UUID

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import User
from app.authoring import editing
from app.authoring.models import Remark
from app.diagnosis import runs
from app.diagnosis.models import Run
from app.diagnosis.state import RunState
from app.errors import BadInput, Conflict, NotFound
from app.graphs.book import Book, Ref
from app.graphs.schema import Graph
from app.graphs.walker import Walk


def as_it_was(session: Session, run: Run, events: int) -> RunState:
    """The run after so many of its events."""
    full = runs.replay(session, run)
    state = RunState(run, Walk(full.walk.book, run.graph, run.start))
    for line in full.trail[:events]:
        state.apply(line.event)
    return state


def subject(state: RunState, kind: str) -> tuple[Ref, str | None]:
    """The step that a remark is about. An addition goes on the last branch that the run took."""
    walk = state.walk
    if kind == "addition" or walk.step.built_in:
        for passed in reversed(walk.path):
            node = passed.step.node
            if node.kind != "gate" and passed.option in node.branches():
                return passed.step.ref, passed.option
    return walk.step.ref, None


def add(
    session: Session, user: User, remark_id: UUID, state: RunState, kind: str, text: str, remedy: str
) -> None:
    """Sent again, it changes nothing."""
    if not text:
        raise BadInput("Напишите, что не так." if kind == "error" else "Назовите причину.")
    if max(len(text), len(remedy)) > runs.LONGEST_NOTE:
        raise BadInput(f"Текст длиннее {runs.LONGEST_NOTE} знаков. Сократите его.")
    if kind == "addition" and (not state.walk.ending or state.run.mode != "real"):
        raise Conflict("Дополнение предлагают по законченному поиску настоящего отказа.")
    if known := session.get(Remark, remark_id):
        if (known.user_id, known.text, known.remedy) != (user.id, text, remedy):
            raise Conflict("Эта форма уже отправлена с другим текстом. Откройте её заново.")
        return
    title = state.walk.book.graphs[subject(state, kind)[0].graph].title
    values = {"run_id": state.run.id, "events": len(state.trail), "title": title, "user_id": user.id}
    session.add(Remark(id=remark_id, kind=kind, text=text, remedy=remedy, **values))


def get(session: Session, remark_id: UUID) -> Remark:
    if not (remark := session.get(Remark, remark_id)):
        raise NotFound("Такого замечания нет.")
    return remark


def listed(session: Session, *, closed: bool) -> list[Remark]:
    query = select(Remark).where(
        Remark.closed_by_id.is_not(None) if closed else Remark.closed_by_id.is_(None)
    )
    return list(session.scalars(query.order_by(Remark.at.desc()).limit(100 if closed else 500)))


def drafted(remark: Remark, state: RunState, graph: Graph, book: Book) -> tuple[Graph, str]:
    """A draft of today's graph with the offered cause in it, and the step to open."""
    ref, option = subject(state, remark.kind)
    copy = editing.working_copy(graph)
    if remark.kind != "addition":
        return copy, ref.name
    change = editing.Edit(copy, book)
    node = graph.nodes.get(ref.name)
    # With that branch gone, or none taken, the cause is added unattached and the check asks where it goes.
    branch = (ref.name, option) if node and option and option in node.branches() else None
    change.add_cause(branch, remark.text, remark.remedy)
    return change.result(), change.added[0]
