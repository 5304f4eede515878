"""A draft's life: begun, edited, submitted, approved or returned, withdrawn."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from uuid import UUID

from sqlalchemy import select, update
from sqlalchemy.orm import Session, undefer

from app.accounts.models import User
from app.authoring import editing, trial, wording
from app.authoring.checking import UNWALKABLE, Found, check_local, check_on_model, laid_over
from app.authoring.differences import Difference, differences
from app.authoring.models import LocalGraph
from app.authoring.shelf import Edition, restamp, stamp_in
from app.content import Library
from app.db import Database, now
from app.diagnosis import pins
from app.errors import BadInput, Conflict, Forbidden, NotFound
from app.graphs.checks import with_callers
from app.graphs.schema import Approval, Graph
from app.reference.files import Finding, version_of
from app.reference.text import fold

_MOVED = "Черновик или действующие алгоритмы только что изменились. Обновите страницу и посмотрите заново."


@dataclass(frozen=True)
class Draft:
    """A row as it was read, seen against the library in force at its station. Needs no session."""

    row: LocalGraph
    graph: Graph
    edition: Edition

    @property
    def in_force(self) -> Library:
        return self.edition.whole(self.row.station_key)

    @cached_property
    def library(self) -> Library:
        return laid_over(self.in_force, [self.graph])

    @cached_property
    def compared_with(self) -> Graph | None:
        library = self.edition.built_in if self.row.published_at else self.in_force
        return library.book.graphs.get(self.graph.id)

    @cached_property
    def differences(self) -> list[Difference]:
        return differences(self.library, self.compared_with, self.graph)

    @cached_property
    def findings(self) -> Found:
        built_in, graph = self.edition.built_in, self.graph
        blank = list(editing.unfinished(graph))
        found = [(graph.id, Finding("unfinished", name, "шаг не дописан", "Заполните его")) for name in blank]
        found += check_local(built_in, self.library, [graph.id])
        return found + check_on_model(built_in, self.library.book, graph)

    @cached_property
    def problems(self) -> list[wording.Problem]:
        """All that keeps it from being published. One for all stations must suit their own graphs too."""
        edition, graph = self.edition, self.graph
        plain = [item for item in self.findings if f"«{editing.UNSET}»" not in item[1].problem]
        found = wording.problems(edition.built_in.book, self.library.book, graph.id, plain)
        for key, station in () if found or self.row.station_key else edition.stations.items():
            own = {each.id for each in edition.graphs[key]} - edition.suspended(key).keys()
            library = laid_over(edition.whole(key), [graph])
            if graph.id not in own and with_callers(library.book, own) & with_callers(
                library.book, [graph.id]
            ):
                there = check_local(edition.built_in, library, [graph.id])
                found += wording.problems(edition.built_in.book, library.book, graph.id, there, station)
        return found

    @property
    def walkable(self) -> bool:
        return not any(finding.code in UNWALKABLE for _, finding in self.findings)

    @cached_property
    def entries(self) -> list[tuple[str, str]]:
        pairs = trial.entries(self.in_force.book, self.library.book, self.graph.id)
        return [(circuit, entry) for circuit, entry in pairs if circuit in self.library.circuits]

    def trials(self) -> list[trial.Trial]:
        return [trial.compare(self.in_force, self.library.book, *pair) for pair in self.entries]

    def token(self, trials: list[trial.Trial]) -> str:
        """Names all that an approver was shown."""
        before = self.compared_with and self.compared_with.version
        return version_of([self.graph.version, self.row.station, before, [each.missed for each in trials]])


def get(session: Session, draft_id: UUID) -> LocalGraph:
    whole = (undefer(LocalGraph.document), undefer(LocalGraph.previous))
    if not (row := session.get(LocalGraph, draft_id, options=whole)):
        raise NotFound("Такого черновика нет.")
    return row


def load(db: Database, edition: Edition, draft_id: UUID) -> Draft:
    with db.read() as session:
        row = get(session, draft_id)
    return Draft(row, row.graph(), edition)


def begin(
    session: Session, user: User, draft_id: UUID, graph: Graph, base: Graph | None, station: str
) -> None:
    """Sent again, it changes nothing."""
    if not session.get(LocalGraph, draft_id):
        row = LocalGraph(id=draft_id, graph_id=graph.id, author_id=user.id, base=base and base.version)
        row.document, row.title = graph.document(), graph.title
        row.station, row.station_key = station, fold(station)
        session.add(row)


def editable(row: LocalGraph, user: User) -> LocalGraph:
    """Nobody but its author changes a draft, so its approver is always a second person."""
    if row.author_id != user.id:
        raise Forbidden("Это черновик другого работника. Править его может только автор.")
    if row.state != "draft":
        raise Conflict("Черновик уже отправлен на утверждение или утверждён, править его нельзя.")
    return row


def save(session: Session, user: User, draft: Draft, graph: Graph, station: str) -> None:
    row = editable(get(session, draft.row.id), user)
    if row.revision != draft.row.revision:
        raise Conflict("Черновик изменён в другом окне. Сверьте введённое и сохраните снова.")
    if graph.version != draft.graph.version:
        row.previous, row.document, row.title = row.document, graph.document(), graph.title
    row.station, row.station_key = station, fold(station)
    _touch(row)


def submit(db: Database, user: User, draft: Draft, reason: str) -> None:
    if draft.row.state == "submitted" and (draft.row.author_id, draft.row.reason) == (user.id, reason):
        return
    editable(draft.row, user)
    _require_sound(draft)
    if not reason:
        raise BadInput("Напишите, что изменено и на каком основании.")
    with db.write() as session:
        row = _unmoved(session, draft)
        row.state, row.reason, row.verdict = "submitted", reason, ""
        _touch(row)


def recall(user: User, row: LocalGraph) -> None:
    if row.author_id != user.id:
        raise Forbidden("Забрать черновик может только его автор.")
    if row.published_at:
        raise Conflict("Эта версия уже утверждена. Чтобы исправить её, начните новый черновик.")
    row.state = "draft"
    _touch(row)


def send_back(session: Session, user: User, draft: Draft, verdict: str) -> None:
    _require_reviewer(draft.row, user)
    if not verdict:
        raise BadInput("Напишите автору, что нужно исправить.")
    row = _unmoved(session, draft)
    row.state, row.verdict = "draft", verdict
    _touch(row)


def approve(db: Database, user: User, draft: Draft, seen: str, today: date, *, accept_missed: bool) -> None:
    """The checks and the model run first. The write then only makes sure that nothing has moved since."""
    if draft.row.state == "published" and draft.row.approver_id == user.id:
        return
    _require_reviewer(draft.row, user)
    _require_sound(draft)
    trials = draft.trials()
    if seen != draft.token(trials):
        raise Conflict(_MOVED)
    missed = sum(each.lost for each in trials)
    if missed and not accept_missed:
        raise BadInput("Правка теряет отказы модели. Подтвердите, что утверждаете её несмотря на это.")
    original = draft.edition.built_in.book.graphs.get(draft.graph.id)
    changed = differences(draft.library, original, draft.graph)
    approval = Approval(
        author=draft.row.author.name,
        approver=user.name,
        date=f"{today:%d.%m.%Y}",
        station=draft.row.station or None,
        origin=original.provenance if original and original.provenance != "local" else None,
        edited=[each.node for each in changed if each.node and each.how != "removed"],
    )
    document = Graph.model_validate(draft.graph.document() | {"approval": approval}).document()
    with db.write() as session:
        row = _unmoved(session, draft)
        if stamp_in(session) != draft.edition.stamp:
            raise Conflict(_MOVED)
        live = update(LocalGraph).filter_by(
            graph_id=row.graph_id, station_key=row.station_key, state="published"
        )
        session.execute(live.values(state="replaced"))
        row.state, row.document, row.previous, row.missed = "published", document, None, missed
        row.approver_id, row.published_at = user.id, now()
        acknowledge(session, draft.edition, row)
        _touch(row)
        restamp(session)


def withdraw(session: Session, user: User, row: LocalGraph, verdict: str) -> None:
    if row.state == "withdrawn":
        return
    if row.state != "published":
        raise Conflict("Эта версия не действует.")
    row.state, row.withdrawn_by_id, row.verdict = "withdrawn", user.id, verdict
    _touch(row)
    restamp(session)


def acknowledge(session: Session, edition: Edition, row: LocalGraph) -> None:
    """Keep today's built-in graph, so that the next upgrade's changes to it can be shown."""
    original = edition.built_in.book.graphs.get(row.graph_id)
    row.built_in = pins.pin(session, "graph", {original.id: original})[original.id] if original else None


def overtaken(edition: Edition, row: LocalGraph) -> bool:
    """Whether an upgrade has changed the built-in graph under a published one."""
    original = edition.built_in.book.graphs.get(row.graph_id)
    return row.state == "published" and row.built_in != (original and original.version)


def suspended(edition: Edition, row: LocalGraph) -> Found:
    live = row.state == "published" and (not row.station_key or row.station_key in edition.stations)
    return edition.suspended(row.station_key).get(row.graph_id, []) if live else []


def listed(session: Session, *states: str, most: int = 1000) -> list[LocalGraph]:
    query = select(LocalGraph).where(LocalGraph.state.in_(states)).order_by(LocalGraph.updated_at.desc())
    return list(session.scalars(query.limit(most)))


def _require_sound(draft: Draft) -> None:
    if draft.problems:
        first = draft.problems[0]
        raise BadInput(f"Черновик не проходит проверку. {first.where.rstrip('.')}: {first.text}")
    if not draft.differences:
        raise BadInput("Черновик ничем не отличается от действующей версии.")


def _require_reviewer(row: LocalGraph, user: User) -> None:
    if row.author_id == user.id:
        raise Forbidden("Свою правку утверждает другой руководитель.")
    if row.state != "submitted":
        raise Conflict("Этот черновик не ждёт утверждения.")


def _unmoved(session: Session, draft: Draft) -> LocalGraph:
    row = get(session, draft.row.id)
    if row.revision != draft.row.revision:
        raise Conflict(_MOVED)
    return row


def _touch(row: LocalGraph) -> None:
    row.revision, row.updated_at = row.revision + 1, now()
