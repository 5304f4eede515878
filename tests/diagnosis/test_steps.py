"""The short way of taking a step must store what the ordinary way would, and yield to anything else."""

from uuid import UUID, uuid4

import pytest
from sqlalchemy import select

from app.accounts import users
from app.diagnosis import pins, runs, steps
from app.diagnosis.models import Event, Run
from app.errors import Conflict
from tests.support import ApiRun


def stored(database, model, run_id, *own):
    key = Event.run_id if model is Event else Run.id
    columns = [column for column in model.__table__.c if column.key not in own]
    with database.read() as session:
        rows = session.execute(select(*columns).where(key == UUID(run_id)))
        return sorted(map(tuple, rows), key=repr)


@pytest.fixture
def me(database):
    with database.read() as session:
        return users.get(session, "mechanic")


def test_both_ways_store_the_same_rows(api, database, me):
    short, ordinary = ApiRun(api, symptom=0), ApiRun(api, symptom=0)
    for sent in (
        {"reading": "75 В", "note": "на кроссе"},
        {"note": "одна заметка"},
        {"option": "present"},
        {"option": "back"},
    ):
        entry = runs.Entry(id=uuid4(), node=short.node, **sent)
        assert short.send(**entry.model_dump(mode="json")).status_code == 200
        with database.write() as session:
            runs.record(session, runs.own(session, me, UUID(ordinary.id), "real"), entry)
        for model, own in (
            (Event, ("run_id", "at")),
            (Run, ("id", "incident_id", "started_at", "updated_at")),
        ):
            assert stored(database, model, short.id, *own) == stored(database, model, ordinary.id, *own)
    assert len(stored(database, Event, short.id)) == 4


def test_a_step_that_goes_on_opens_no_session(api, database, monkeypatch):
    run = ApiRun(api, symptom=0)
    for name in ("read", "write"):
        monkeypatch.delattr(type(database), name)
    assert run.answer("75", "present").state["events"][-1]["option"] == "present"


@pytest.mark.parametrize(
    ("meanwhile", "options", "refused"),
    [({"note": "с поста"}, [None, "ok"], False), ({"reading": "5"}, ["low"], True)],
)
def test_a_step_is_judged_again_if_the_run_moves_before_it_is_written(
    api, database, me, monkeypatch, meanwhile, options, refused
):
    run, write = ApiRun(api, symptom=0), database.write_directly
    entry = runs.Entry(id=uuid4(), node=run.node, reading="75")

    def overtaken(only):
        monkeypatch.undo()
        assert run.send(**meanwhile).status_code == 200
        return write(only)

    monkeypatch.setattr(database, "write_directly", overtaken)
    state, refusal = steps.take(database, me, UUID(run.id), entry)
    assert isinstance(refusal, Conflict) == refused
    assert [line.event.option for line in state.trail] == options
    assert [each["option"] for each in api.get(f"/api/v1/runs/{run.id}").json()["events"]] == options


def test_a_worker_that_has_not_met_the_runs_graphs_takes_its_step(api, mechanic):
    run = ApiRun(api, symptom=0)
    pins._books.clear()
    assert 'data-node="sending-end"' in mechanic.get(f"/runs/{run.id}").text
    pins._books.clear()
    assert run.answer("75").node == "receiving-end"
