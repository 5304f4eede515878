"""A page drawn by the tablet with no network is the server's page, to the letter.

If a change to a template fails here, give static/offline what the template now uses.
"""

import re
from html import unescape
from random import Random
from uuid import uuid4

import pytest

from app.offline.shell import shell
from tests.equipment.test_devices import REGISTER, TO_FRICTION_CURRENT
from tests.offline.node import OpenRun
from tests.reports.writer import Writer
from tests.support import HTMX, edit_incident, fields, import_devices, photo

pytestmark = pytest.mark.sqlite_only

UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"


def plain(html, *, clock=True):
    """Without what differs between any two renderings: fresh ids, the token, and how a float is printed."""
    html = re.sub(rf'(name="(?:id|key|page)" value="|page=){UUID}|[0-9a-f]{{64}}', "", html)
    html = re.sub(
        r'(?<=["M( ])-?\d+\.\d+(?:e-\d+)?(?=[" )V])', lambda number: f"{float(number[0]):.6g}", html
    )
    html = re.sub(r'<span class="tag [^"]*">\d+ мин[^<]*|осталось [^<]*', "", html)
    return (html if clock else re.sub(r"\d\d(:| ч )\d\d", "", html)).strip().splitlines()


@pytest.fixture(autouse=True)
def register(supervisor):
    import_devices(supervisor, REGISTER)


def assert_drawn_alike(tablet, *paths, headers=None):
    tablet.reconnect()
    tablet.network = "down"
    for path in paths:
        theirs, ours = tablet.client.get(path, headers=headers), tablet.get(path, headers=headers)
        assert (ours.status_code, theirs.status_code) == (200, 200), path
        assert plain(ours.text) == plain(theirs.text), path
        assert ours.headers["Content-Security-Policy"] == theirs.headers["Content-Security-Policy"]


def test_the_tablet_knows_every_construct_of_its_templates(node):
    """Also in branches that no other test takes."""
    known, used = node("known"), {"nodes": set(), "filters": set(), "tests": set()}

    def collect(tree):
        if tree and isinstance(tree[0], str):
            used["nodes"].add(tree[0])
            used.get(f"{tree[0].lower()}s", set()).update(tree[2:3] if tree[0] in ("Filter", "Test") else ())
        for part in tree:
            if isinstance(part, list):
                collect(part)

    collect([*shell()["templates"].values()])
    used["nodes"] -= {"Extends", "Keyword", "Operand", "Pair", "Slice"}  # read by the nodes that hold them
    assert all(used.values())
    assert [name for kind, names in used.items() for name in names - set(known[kind])] == []


def test_the_start_and_reference_pages(tablet, library):
    norm = next(norm.id for norm in library.book.norms.values() if norm.sourced)
    families = [f"/?family={name}" for name in library.families]
    assert_drawn_alike(
        tablet, "/", "/?q=ПК", "/?device=1", "/?device=1&family=", *families, "/reference", "/graphs"
    )
    assert_drawn_alike(tablet, "/norms", f"/norms?show={norm}", "/abbreviations")
    assert_drawn_alike(
        tablet, "/alarms", "/alarms?text=50 A1 50 A1; 21; ZZ; A3 FF&device=1", "/alarms?text=51&repeated=no"
    )
    assert_drawn_alike(tablet, "/devices", "/devices?station=1", "/devices?q=стр 5", "/devices?q=нет")
    queries = ["стрелка нет контроля", "норма напряжения&device=1", "50 A1", "ПК", "ъъъ<b>", ""]
    readings = [f"/norms/{norm}/scale?reading={text}" for text in ("", "3", "1e6", "много")]
    assert_drawn_alike(tablet, *(f"/search?q={query}" for query in queries), *readings, headers=HTMX)


def test_a_run_from_an_alarm(tablet, library):
    tablet.network = "down"
    run = OpenRun.start(tablet, library.alarms["50"].graph, alarm="50 A1")
    tablet.reconnect()
    theirs = OpenRun.start(tablet.client, library.alarms["50"].graph, alarm="50 A1", csrf=tablet.csrf)
    assert theirs.url == run.url and plain(theirs.html) == plain(run.html) and "Аларм 50, выход 1" in run.html


def test_a_devices_page_but_for_its_past(tablet):
    tablet.network = "down"
    theirs, ours = (
        client.get("/devices/1").text.partition("Прежние отказы") for client in (tablet.client, tablet)
    )
    assert plain(ours[0]) == plain(theirs[0])
    assert "В журнале их нет" in theirs[2] and "В журнале их нет" not in ours[2]


def test_flowcharts_with_a_path_and_without(tablet, mechanic, library):
    run = OpenRun.start(mechanic, "points-overall", symptom=0).answer(*TO_FRICTION_CURRENT)
    tablet.fetch_flowcharts(library)
    charts = [f"/graphs/{name}" for name in Random(0).sample(sorted(library.book.graphs), 12)]
    assert_drawn_alike(tablet, f"{run.url}/chart", f"{run.url}/chart?graph=points-overall", *charts)


def test_steps_and_refusals_on_random_walks_through_every_family(tablet, mechanic, library):
    """The same form goes to the tablet, which has no network, and then to the server."""
    random, statuses = Random(0), set()
    typing = [{}] * 6 + [
        {"note": "<б> & «в»"},
        {"only_note": "1", "note": "заметка"},
        {"node": "elsewhere", "reading": "7"},
    ]
    readings = ["0", "3,5", "75", "1e9", "много", "-1", "OL"]
    for family in library.families:
        graphs = [graph for graph in library.book.graphs.values() if graph.family == family]
        measuring = sorted(
            graphs, key=lambda graph: -sum(node.kind == "measure" for node in graph.nodes.values())
        )
        for graph in measuring[:1]:
            run = OpenRun.start(mechanic, graph.id)
            assert_drawn_alike(tablet, run.url)
            for _ in range(15):
                rare = {"abandon", "cannot-check", "back", "refused"}
                form = {
                    "option": random.choice([o for o in run.options for _ in range(1 if o in rare else 9)])
                }
                if 'name="reading"' in run.html:
                    form = random.choice([form, {}, {"low": "1", "high": "80"}]) | {
                        "reading": random.choice(readings)
                    }
                    form |= random.choice([{}, {"confirmed": "reading", "insist": form["reading"]}])
                    query = f"{run.url}/scale?node={run.node}&reading={form['reading']}"
                    assert plain(tablet.get(query, headers=HTMX).text) == plain(mechanic.get(query).text)
                form = fields(run.html) | form | random.choice(typing)
                ours, theirs = tablet.post(run.url, data=form, headers=HTMX), run.send(**form)
                assert (ours.status_code, plain(ours.text, clock=False)) == (
                    theirs.status_code,
                    plain(theirs.text, clock=False),
                )
                statuses.add(ours.status_code)
    assert statuses == {200, 409, 422}


def test_an_incident_and_its_report_as_the_server_gave_them(tablet, mechanic, library):
    run = OpenRun.start(mechanic, "points-overall", symptom=0, device=1).answer(*TO_FRICTION_CURRENT, "2,5")
    mechanic.post(f"{run.incident}/notes", data={"key": uuid4(), "note": "две\nстроки"})
    mechanic.post(f"{run.incident}/files", files={"file": ("щит.jpg", photo())})
    edit_incident(mechanic, {"id": run.incident.rpartition("/")[2]}, category="2", trains_delayed="0")
    report = Writer(mechanic, run.incident.rpartition("/")[2])
    report.post("forms", forms=[*library.forms])
    for form in library.forms.values():
        for field in {field.type: field for field in form.fields}.values():
            report.type(
                f"{form.id}.{field.id}", text=Random(field.id).choice(["3", "05.03.2021", "что-то"]), high="2"
            )
    assert_drawn_alike(
        tablet, "/", f"/?incident={run.incident[11:]}", run.incident, report.url, f"{report.url}?missing=1"
    )


def test_work_done_offline_looks_as_it_will_once_the_server_has_it(tablet):
    tablet.network = "down"
    call = {
        "station": "учебная",
        "device": "стрелка 1/3",
        "summary": "Нет контроля",
        "started_at": "2025-03-01T23:50",
    }
    incident = tablet.post("/incidents/new", data={"page": str(uuid4())} | call).headers["location"]
    tablet.post(f"{incident}/mark", data={"what": "arrived"})
    run = OpenRun.start(tablet, "points-overall", symptom=0, incident=incident[11:]).answer(
        *TO_FRICTION_CURRENT, "2,5"
    )
    run.answer("fixed")
    edit_incident(tablet, {"id": incident[11:]}, service="Ш")
    tablet.post(f"{incident}/notes", data={"key": str(uuid4()), "note": "заметка"}, headers=HTMX)
    report = Writer(tablet, incident[11:])
    report.post("skip", first=re.search(r'name="first" value="([^"]+)"', report.html)[1], reason="нет данных")
    key = re.search(r'/fields/([\w.-]+)/files"', report.html)[1]
    tablet.post(
        f"{report.url}/fields/{key}/files",
        data={"page": report.page},
        files={"file": ("а.jpg", photo())},
        headers=HTMX,
    )

    def shown(client):
        pages = "".join(client.get(path).text for path in (run.url, incident, report.url))
        return plain(
            re.sub(
                r'name="version" value="\d+"|<span class="tag[^>]*>\d+ сут.*',
                "",
                pages.replace("№ б/н", "№ 1"),
            ),
            clock=False,
        )

    offline = shown(tablet)
    assert tablet.reconnect()["unsent"] == 0
    assert offline == shown(tablet.client)


@pytest.mark.parametrize(
    "edit",
    [
        {"summary": " ", "trains_delayed": "два", "cause": "я" * 301},
        {"restored_at": "2001-01-01T00:00"},
        {"arrived_at": "2099-01-01T00:00", "noticed_at": "1999-01-01T00:00"},
        {"summary": "своё", "seen_summary": "прежнее"},
    ],
)
def test_a_wrong_edit_of_an_incident_is_refused_alike(tablet, mechanic, edit):
    incident = OpenRun.start(mechanic).incident
    tablet.sync()
    tablet.network = "down"
    form = fields(mechanic.get(incident).text) | edit
    ours, theirs = tablet.post(incident, data=form), mechanic.post(incident, data=form)
    assert theirs.status_code in (409, 422) and tablet.outbox == []
    assert (ours.status_code, plain(ours.text)) == (theirs.status_code, plain(theirs.text))


def test_a_new_incidents_form_and_its_refusal(tablet, mechanic):
    tablet.network = "down"
    for client_pages in (
        [client.get(path).text for client in (tablet, mechanic)]
        for path in ("/incidents/new", "/incidents/new?device=2")
    ):
        assert plain(client_pages[0], clock=False) == plain(client_pages[1], clock=False)
    form = {"page": str(uuid4()), "station": "Учебная", "started_at": "вчера"}
    assert plain(tablet.post("/incidents/new", data=form).text) == plain(
        mechanic.post("/incidents/new", data=form).text
    )


@pytest.mark.parametrize("path", ["/practice", "/board", "/tools", f"/incidents/{'1' * 32}"])
def test_a_page_that_needs_the_server_says_so(tablet_of, path):
    tablet = tablet_of("supervisor")
    tablet.network = "down"
    reply = tablet.get(path)
    assert reply.status_code == 503 and "Этой странице нужен сервер" in unescape(reply.text)
