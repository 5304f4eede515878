"""Nothing is lost or doubled. The tablet's own code talks to the real routes over a network that fails."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from uuid import uuid4

import pytest
from sqlalchemy import delete, select, update

from app.accounts.models import Credential, User
from app.diagnosis import pins
from app.diagnosis.models import ContentVersion
from app.errors import DiskFull
from app.graphs.book import Book
from app.graphs.schema import Graph
from app.incidents.models import Attachment, Change, Incident
from app.offline.models import Receipt
from app.offline.records import Records
from app.reports.models import Answer
from tests.offline.node import OpenRun
from tests.reports.writer import Writer
from tests.support import HTMX, edit_incident, photo

HOUR = 3_600_000
TO_THE_END = ("75 В", "present", "granted", "fixed")  # the first reading's norm is 60–90 V
OPTIONS = ["ok", "present", "granted", "fixed"]


def begin(client):
    return OpenRun.start(client, symptom=0)


def trails(api):
    [incident] = api.get("/api/v1/incidents").json()
    return [api.get(f"/api/v1/runs/{run}").json()["events"] for run in incident["runs"]]


def options(api):
    return [[event["option"] for event in trail] for trail in trails(api)]


def rows(database, *columns, where=True):
    with database.read() as session:
        found = session.execute(select(*columns).where(where)).all()
    return [row[0] if len(row) == 1 else tuple(row) for row in found]


def notes(database):
    return rows(database, Change.new, where=Change.field == "note")


def add_note(client, incident, text):
    assert client.post(f"{incident}/notes", data={"key": str(uuid4()), "note": text}, headers=HTMX).is_success


def add_photo(client, incident, content=None):
    return client.post(f"{incident}/files", files={"file": ("щит.jpg", content or photo())}, headers=HTMX)


def sign_in(tablet, browser):
    """As the sign-in page would leave it: the tablet locked, and a new cookie."""
    tablet.post("/login", data={})
    tablet.client, tablet.csrf = browser, browser.headers.pop("X-CSRF-Token")
    return tablet.sync()


def upgraded(library):
    """The first reading's norm is 80–90 V, and the step after it has another name."""
    old, book = library.book.graphs["direction-4-wire"], library.book
    graph = Graph.model_validate_json(
        old.model_dump_json(exclude_unset=True).replace("receiving-end", "far-end")
    )
    norm = book.norms["direction.loaded"].model_copy(update={"low": book.norms["direction.loaded"].low + 20})
    pins._parsed.clear()  # as after a restart
    pins._books.clear()
    return replace(library, book=Book({**book.graphs, graph.id: graph}, {**book.norms, norm.id: norm}))


def test_online_an_entry_is_stored_before_it_is_sent_and_leaves_once_committed(tablet, api):
    run = begin(tablet)
    tablet.network = "down"
    run.answer("75")
    assert [(record["state"], record["entry"]["kind"]) for record in tablet.outbox] == [("waiting", "step")]
    tablet.network = "deaf"
    assert tablet.sync()["unsent"] == 1
    assert tablet.reconnect()["unsent"] == 0
    run.answer("present")
    assert options(api) == [["ok", "present"]]
    tablet.sync()
    assert tablet.outbox == []


def test_lost_replies_double_nothing(tablet, api, database):
    tablet.network = lambda url: "up" if url.endswith("/session") else "deaf"
    run = begin(tablet).answer(*TO_THE_END)
    add_note(tablet, run.incident, "заметка")
    add_photo(tablet, run.incident)
    Writer(tablet, run.incident[11:]).type("general.album", text="АБ-2")
    for lost in ("/entries", "/files", "/incidents"):
        tablet.network = lambda url, lost=lost: "deaf" if url.endswith(lost) else "up"
        tablet.restart()
        tablet.sync()
    assert tablet.reconnect()["unsent"] == 0 and tablet.outbox == []
    assert options(api) == [OPTIONS]
    assert (notes(database), rows(database, Attachment.name)) == (["заметка"], ["щит.jpg"])
    assert rows(database, Answer.value, Answer.version) == [({"text": "АБ-2"}, 1)]


def test_an_expired_login_keeps_the_run_going_and_the_work_is_sent_after_signing_in(
    tablet, browser_of, program_of, database
):
    run = begin(tablet)
    with database.write() as session:
        session.execute(update(Credential).values(expires_at=datetime.now(UTC) - timedelta(days=1)))
    run.answer(*TO_THE_END)
    assert (tablet.status["expired"], tablet.status["unsent"]) == (True, 4)
    assert tablet.get(run.url).headers["location"].startswith("/login")
    assert sign_in(tablet, browser_of("mechanic"))["unsent"] == 0
    assert options(program_of("mechanic")) == [OPTIONS]


@pytest.mark.parametrize("start", ["down", "deaf"])
def test_a_run_begun_before_an_upgrade_is_replayed_on_the_version_that_was_walked(
    tablet, web, api, library, start
):
    web.state.library = upgraded(library)
    tablet.network = start
    run = begin(tablet).answer("75")
    tablet.reconnect()
    tablet.sync(content=True)
    tablet.restart()
    tablet.network = "down"
    assert OpenRun(tablet, run.url).node == "receiving-end"
    run.answer(*TO_THE_END[1:])
    tablet.reconnect()
    assert options(api) == [OPTIONS]
    tablet.network = "down"
    assert begin(tablet).answer("85").node == "far-end"


def test_a_copy_cut_short_leaves_the_old_one_working(tablet, web, library):
    web.state.library = upgraded(library)
    tablet.network = lambda url: "down" if url.endswith("/documents") else "up"
    for version in tablet.node("stored", tablet.name, "documents"):
        if version not in str(tablet.node("state", tablet.name, "copy")):
            tablet.node("put", tablet.name, [["documents", version]])
    tablet.sync(content=True)
    tablet.network = "down"
    assert begin(tablet).answer("75").node == "receiving-end"


@pytest.mark.parametrize(
    ("at_contact", "at_work", "at_sending"),
    [(-5, -5, -5), (9000, 9000, 9000), (0, -200_000, -200_000), (-3, -3, 0), (0, -200_000, 0)],
    ids=["slow", "a year fast", "reset offline", "put right on reconnecting", "both"],
)
def test_a_wrong_clock_is_kept_but_dates_nothing(tablet, api, at_contact, at_work, at_sending):
    tablet.set(offset=at_contact * HOUR)
    tablet.sync()
    tablet.network, began = "down", datetime.now(UTC)
    tablet.set(offset=at_work * HOUR)
    begin(tablet).answer(*TO_THE_END)
    tablet.set(offset=at_sending * HOUR)
    tablet.reconnect()
    [incident], [trail] = api.get("/api/v1/incidents").json(), trails(api)
    true = [
        incident["started_at"],
        incident["restored_at"],
        *(e[name] for e in trail for name in ("at", "received_at")),
    ]
    assert all(began - timedelta(minutes=1) < datetime.fromisoformat(at) <= datetime.now(UTC) for at in true)
    assert {round((datetime.fromisoformat(e["tablet_at"]) - began) / timedelta(hours=1)) for e in trail} == {
        at_work
    }


def test_work_sent_hours_later_is_dated_when_it_was_done(tablet, api):
    tablet.network = "down"
    begin(tablet).answer(*TO_THE_END)
    earlier = [
        record
        | {
            "entry": record["entry"]
            | {name: record["entry"][name] - (9 - n) * HOUR for name in ("at", "contact")}
        }
        for n, record in enumerate(tablet.outbox)
    ]
    tablet.node("put", tablet.name, [["outbox", record["key"], record] for record in earlier])
    tablet.reconnect()
    [incident] = api.get("/api/v1/incidents").json()
    ago = [
        datetime.now(UTC) - datetime.fromisoformat(incident[name]) for name in ("started_at", "restored_at")
    ]
    assert [round(time / timedelta(hours=1)) for time in ago] == [9, 5]


def test_two_tablets_on_one_run_keep_both_trails_and_each_goes_on_with_its_own(tablet_of, api):
    first, second = tablet_of(), tablet_of()
    one = begin(first).answer("75")
    second.sync()
    first.network = second.network = "down"
    other = OpenRun(second, one.url).answer("absent")
    one.answer("present")
    assert (first.reconnect()["notices"], second.reconnect()["notices"]) == (0, 1)
    assert OpenRun(second, second.get(one.url).headers["location"]).node == other.node
    one.answer("granted", "fixed")
    other.answer("back", "back", "5")
    assert options(api) == [OPTIONS, ["ok", "absent", "back", "back", "low"]]
    assert "ход с другого устройства" in first.get(one.incident).text


def test_an_answer_is_not_added_to_another_trail_that_has_reached_the_same_step(tablet, mechanic, api):
    run = begin(tablet).answer("75")
    OpenRun(mechanic, run.url).answer("back", "80")
    tablet.network = "deaf"
    run.answer("present")
    tablet.reconnect()
    assert [[event["reading"] for event in trail] for trail in trails(api)] == [
        ["75", None, "80"],
        ["75", None],
    ]


def test_a_note_from_elsewhere_forks_nothing(tablet, mechanic, api):
    run = begin(tablet)
    tablet.network = "down"
    OpenRun(mechanic, run.url).send(note="с поста", only_note="1")
    run.answer("75")
    tablet.reconnect()
    assert options(api) == [[None, "ok"]]


def test_a_second_person_neither_sees_nor_sends_the_first_ones_work(tablet, browser_of, api, database):
    tablet.network, first_csrf = "down", tablet.csrf
    run = begin(tablet).answer("75")
    add_photo(tablet, run.incident)
    paths = [run.url, run.incident, f"/files/{tablet.outbox[-1]['entry']['id']}"]
    tablet.post("/logout", data={"csrf": tablet.csrf})
    assert [tablet.get(path).status_code for path in ("/", *paths)] == [503] * 4
    tablet.network = "up"
    assert tablet.get("/").headers["location"].startswith("/login")  # the cookie outlived the sign-out

    assert sign_in(tablet, browser_of("colleague"))["unsent"] == 0
    tablet.network = "down"
    assert [tablet.get(path).status_code for path in paths] == [503] * 3
    assert "Незаконченный" not in tablet.get("/").text and "Всё отправлено" in tablet.get("/offline").text
    left_open = tablet.post(
        "/incidents/new", data={"page": str(uuid4())}, headers={"X-CSRF-Token": first_csrf}
    )
    assert left_open.status_code == 503
    assert tablet.reconnect()["unsent"] == 0 and rows(database, Incident.id) == []

    sign_in(tablet, browser_of("mechanic"))
    assert options(api) == [["ok"]]
    assert rows(database, User.login, where=User.id == Attachment.user_id) == ["mechanic"]


def test_the_server_refuses_one_persons_entries_under_anothers_login(tablet, program_of, database):
    tablet.network = "down"
    begin(tablet)
    [record] = tablet.outbox
    batch = {"owner": record["owner"], "now": 0, "entries": [record["entry"]]}
    assert program_of("colleague").post("/api/v1/offline/entries", json=batch).status_code == 409
    assert rows(database, Incident.id) == []


def test_full_storage_warns_at_once_and_online_work_goes_on(tablet, api):
    run = begin(tablet)
    tablet.set(full=True)
    run.answer("75")
    assert tablet.status["storage"] == "full"
    tablet.network = "down"
    refused = run.send(option="present")
    assert refused.status_code == 507 and "память планшета заполнена" in refused.text
    tablet.set(full=False)
    tablet.reconnect()
    run.answer("present")
    assert tablet.reconnect()["storage"] is None and options(api) == [["ok", "present"]]


def test_full_storage_does_not_stop_the_sending_that_frees_it(tablet, api):
    tablet.network = "down"
    begin(tablet).answer(*TO_THE_END)
    tablet.set(full=True)
    tablet.reconnect()
    assert tablet.outbox == [] and options(api) == [OPTIONS]


def test_both_sides_of_a_clash_are_kept(tablet, supervisor, api, database):
    incident = {"id": begin(tablet).incident[11:]}
    ours, theirs = Writer(tablet, incident["id"]), Writer(supervisor, incident["id"])
    tablet.network = "down"
    edit_incident(tablet, incident, cause="иней", service="Ш")
    for text in ("А", "АБ", "АБ-2"):
        ours.type("general.album", text=text)
    assert tablet.status["unsent"] == 2
    edit_incident(supervisor, incident, cause="обрыв")
    theirs.type("general.album", text="ЭЦ-12")
    tablet.reconnect()
    assert rows(database, Incident.cause, Incident.service) == [("обрыв", "Ш")]
    assert rows(database, Answer.value) == [{"text": "ЭЦ-12"}]
    assert [note.rpartition(": ")[2] for note in notes(database)] == ["иней", "АБ-2"]
    assert tablet.status["notices"] == 2 and "сохранено в заметках" in tablet.get("/offline").text


def test_a_field_of_a_report_submitted_meanwhile_becomes_a_note(tablet, mechanic, database):
    incident = begin(tablet).incident[11:]
    ours = Writer(tablet, incident)
    tablet.network = "down"
    ours.type("general.album", text="АБ-2")
    assert ours.post("submit").status_code == 503
    Writer(mechanic, incident).submit()
    tablet.reconnect()
    [note] = notes(database)
    assert "Отчёт уже отправлен" in note and "АБ-2" in note


def test_steps_on_a_version_that_the_server_has_lost_are_kept_as_notes(tablet, web, library, database):
    tablet.network = "down"
    begin(tablet).answer("75 В")
    with database.write() as session:  # as after restoring an old backup into a new release
        session.execute(delete(ContentVersion))
    web.state.library = upgraded(library)
    assert tablet.reconnect()["unsent"] == 0
    assert len(rows(database, Incident.id)) == 1 and "В норме\n75 В" in notes(database)[1]


def test_the_verdict_that_the_mechanic_saw_sets_the_course(tablet, api):
    tablet.network = "down"
    begin(tablet).answer("75", "present")
    record = tablet.outbox[1]
    tablet.node(
        "put",
        tablet.name,
        [["outbox", record["key"], record | {"entry": record["entry"] | {"reading": "5"}}]],
    )
    tablet.reconnect()
    [[first, second]] = trails(api)
    assert (first["option"], first["value"], second["option"]) == (
        "ok",
        5,
        "present",
    ) and "ниже нормы" in first["note"]


def test_what_the_server_cannot_take_stays_on_the_tablet_and_holds_up_nothing(tablet, database):
    run = begin(tablet)
    tablet.network = "down"
    assert add_photo(tablet, run.incident, b"not a photo").status_code == 422
    add_photo(tablet, run.incident, photo()[:40])
    for text in ("из будущего", "после"):
        add_note(tablet, run.incident, text)
    broken, future, _ = tablet.outbox
    tablet.node(
        "put", tablet.name, [["outbox", future["key"], future | {"entry": future["entry"] | {"format": 2}}]]
    )
    assert tablet.reconnect()["unsent"] == 2 and notes(database) == ["после"]
    assert "файл повреждён" in tablet.get("/offline").text
    assert tablet.get(f"/files/{broken['entry']['id']}").content == photo()[:40]
    tablet.post("/offline", data={"discard": broken["key"]})
    assert [record["key"] for record in tablet.outbox] == [future["key"]]


@pytest.mark.parametrize("network", ["up", "down"])
def test_a_file_keeps_its_name_and_every_byte(tablet, database, network):
    run, name = begin(tablet), 'схема; name="А".pdf'
    content = b"%PDF-1.4\r\n\r\n--\r\n" + bytes(range(256)) * 3 + b"\r\n"
    tablet.network = network
    assert tablet.post(f"{run.incident}/files", files={"file": (name, content)}, headers=HTMX).is_success
    tablet.reconnect()
    [(stored, kept)] = rows(database, Attachment.name, Attachment.content)
    assert (stored.replace("%22", '"'), kept) == (name, content)


def test_what_a_proxy_finds_too_large_holds_up_nothing_and_can_be_sent_again(tablet, database):
    run = begin(tablet)
    tablet.network = "down"
    add_photo(tablet, run.incident)
    for text in ("раз", "два"):
        add_note(tablet, run.incident, text)
    refusals = ["/files", "/entries"]  # the photo, and then both notes in one request
    tablet.network = lambda url: (
        "too large" if refusals and url.endswith(refusals[0]) and refusals.pop(0) else "up"
    )
    assert (tablet.sync()["unsent"], notes(database)) == (1, ["раз", "два"])
    assert "больше, чем он разрешает" in tablet.get("/offline").text
    tablet.post("/offline", data={"renew": "1"})
    assert tablet.sync()["unsent"] == 0 and rows(database, Attachment.name) == ["щит.jpg"]


@pytest.mark.parametrize(("broken", "unsent", "kept"), [(["mark"], 0, 1), (["mark", "keep"], 1, 0)])
def test_an_entry_that_trips_the_server_is_kept_and_holds_up_nothing(
    tablet, database, monkeypatch, caplog, broken, unsent, kept
):
    run = begin(tablet)
    tablet.network = "down"
    tablet.post(f"{run.incident}/mark", data={"what": "arrived"})
    add_note(tablet, run.incident, "после")
    for name in broken:
        monkeypatch.setattr(Records, name, lambda *_: 1 / 0)
    assert tablet.reconnect()["unsent"] == unsent
    assert ["Сбой на сервере" in note for note in notes(database)] == [True] * kept + [False]
    assert "Сообщите администратору код" in tablet.get("/offline").text and "ZeroDivisionError" in caplog.text


def test_an_outage_leaves_an_entry_waiting(tablet, database, monkeypatch):
    def full(*_):
        raise DiskFull("")

    run = begin(tablet)
    tablet.network = "down"
    add_note(tablet, run.incident, "заметка")
    monkeypatch.setattr(Records, "note", full)
    tablet.reconnect()
    assert [record["state"] for record in tablet.outbox][-1] == "waiting" and notes(database) == []
    monkeypatch.undo()
    assert tablet.sync()["unsent"] == 0 and notes(database) == ["заметка"]


def test_entries_of_format_1_are_taken_in_for_good(api, database):
    """Never change these: tablets may hold such entries across any number of upgrades."""
    owner = api.get("/api/v1/offline/session").json()["owner"]
    index = api.get("/api/v1/offline/copy").json()
    incident, run, page = (str(uuid4()) for _ in range(3))
    step = {
        "run": run,
        "event": str(uuid4()),
        "after": None,
        "graph": "direction-4-wire",
        "node": "sending-end",
    }
    versions = {name: dict(index[name]) for name in ("graphs", "norms")}
    entries = [
        {
            "kind": "open",
            "typed": {"station": "", "device": "", "summary": "Отказ", "started_at": "2025-03-01T23:50"},
        },
        {
            "kind": "start",
            "run": run,
            "graph": "direction-4-wire",
            "start": "sending-end",
            "title": "Т",
            "device": None,
            "pins": versions,
        },
        {
            "kind": "step",
            "option": "ok",
            "reading": "75",
            "value": "75",
            "low": "60",
            "high": "90",
            "note": None,
            "words": "",
        }
        | step,
        {"kind": "describe", "typed": {"service": "Ш"}, "seen": {"service": ""}},
        {"kind": "mark", "what": "arrived"},
        {"kind": "note", "key": str(uuid4()), "text": "заметка"},
        {"kind": "report", "forms": ["general"]},
        {
            "kind": "answer",
            "key": "general.album",
            "label": "Альбом",
            "value": {"text": "АБ-2"},
            "seen": 0,
            "pages": [page],
        },
    ]
    made = {"format": 1, "incident": incident, "at": 1740862200000, "skew": 0, "contact": 1740862100000}
    batch = {
        "owner": owner,
        "now": 1740862300000,
        "entries": [made | {"id": str(uuid4())} | each for each in entries],
    }
    for _ in range(2):
        assert [each["status"] for each in api.post("/api/v1/offline/entries", json=batch).json()] == [
            "applied"
        ] * 8
    assert options(api) == [["ok"]] and notes(database) == ["заметка"]
    assert rows(database, Receipt.tablet_at) == [datetime(2025, 3, 1, 20, 50, tzinfo=UTC)] * 8
