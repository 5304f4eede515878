import re
from html import unescape
from itertools import combinations
from uuid import uuid4

import pytest

from app.diagnosis import runs
from app.diagnosis.scale import scale
from app.graphs.schema import Symptom
from app.reference.norms import Limits
from tests.support import ApiRun, fields


@pytest.fixture
def url(api):
    return f"/runs/{ApiRun(api, symptom=0).id}"


def submit(client, url, **typed):
    return client.post(url, data=fields(client.get(url).text) | typed, headers={"HX-Request": "true"})


def test_choosing_a_symptom_again_after_back_returns_to_the_same_run(mechanic, api):
    form = {"graph": "points-overall", "symptom": 0}
    places = {
        mechanic.post("/runs", data=form | {"page": str(uuid4())}).headers["location"] for _ in range(2)
    }
    assert len(places) == len(api.get("/api/v1/incidents").json()) == 1


def test_the_start_page_lists_ones_own_unfinished_runs(mechanic, browser_of, url):
    assert url in mechanic.get("/").text
    assert url not in browser_of("colleague").get("/").text
    submit(mechanic, url, option="abandon")
    assert url not in mechanic.get("/").text


def test_a_step_shows_place_instrument_norm_reason_and_source(mechanic, url):
    page = mechanic.get(url).text
    for words in (
        "На станции отправления",
        "Вольтметр",
        "от 60 до 90 В",
        "питается с этой",
        "Сборник, 4.2.2",
    ):
        assert words in page


def test_a_refused_reading_stays_in_its_field_with_the_note(mechanic, url):
    reply = submit(mechanic, url, reading="75 <А>", note="у кросса")
    assert reply.status_code == 422 and "<html" not in reply.text
    assert 'value="75 &lt;А&gt;"' in reply.text and "у кросса</textarea>" in reply.text


def test_confirming_one_doubtful_reading_does_not_pass_another(mechanic, url):
    assert submit(mechanic, url, reading="7500", insist="750", confirmed="reading").status_code == 422
    assert submit(mechanic, url, reading="750", insist="750", confirmed="reading").status_code == 200


def test_saving_a_note_keeps_the_reading_and_the_step(mechanic, url):
    page = submit(mechanic, url, reading="75", note="ключ у ДСП", only_note="1").text
    assert 'name="reading" value="75"' in page and fields(page)["node"] == "sending-end"
    assert '<p class="note">ключ у ДСП</p>' in page


def test_a_stale_tab_gets_the_current_step_and_its_words_back(mechanic, url):
    stale = fields(mechanic.get(url).text)
    submit(mechanic, url, reading="75")
    reply = mechanic.post(url, data=stale | {"reading": "12", "note": "вторая вкладка"})
    assert reply.status_code == 409 and fields(reply.text)["node"] == "receiving-end"
    assert "«12»" in reply.text and "вторая вкладка</textarea>" in reply.text


def test_without_scripts_an_answer_redirects_so_that_reload_sends_nothing(mechanic, url):
    reply = mechanic.post(url, data=fields(mechanic.get(url).text) | {"reading": "75"})
    assert (reply.status_code, reply.headers["location"]) == (303, url)


def test_the_flowchart_marks_the_path_without_what_was_taken_back(mechanic, api):
    run = ApiRun(api, symptom=0).answer("0", "back", "75", "present")
    page = mechanic.get(f"/runs/{run.id}/chart").text
    assert (page.count('class="arrow taken"'), len(re.findall(r'class="box \w+ current', page))) == (2, 1)
    assert "По Сборнику" in page and "Идёт проверка на модели" in page


@pytest.mark.sqlite_only
@pytest.mark.sqlite_only
def test_every_shape_of_flowchart_and_of_step_renders(mechanic, database, library):
    shapes = set()
    for graph in library.book.graphs.values():
        if (kind := (graph.provenance, *sorted(graph.model_fields_set))) not in shapes:
            shapes.add(kind)
            assert graph.title in unescape(mechanic.get(f"/graphs/{graph.id}").text)
        for name, node in graph.steps.items():
            # Each pair of fields, on each kind of step.
            pairs = {(node.kind, *pair) for pair in combinations(sorted(node.model_fields_set), 2)}
            if pairs <= shapes:
                continue
            shapes |= pairs
            with database.write() as session:
                user, start = session.get(runs.User, 1), Symptom(text="Проба", start=name)
                state = runs.start(session, library, user, uuid4(), graph.id, start)
            page = unescape(re.sub("<[^>]+>", "", mechanic.get(state.url).text))
            assert all(text in page for text in (node.text, *getattr(node, "spares", ()))), (graph.id, name)


@pytest.mark.parametrize(
    ("limits", "value", "marker", "beyond"),
    [
        ({"low": 60, "high": 90}, 75, 0.5, False),
        ({"low": 60, "high": 90}, 0, 0, True),
        ({"high": 100}, 150, 0.75, False),
    ],
)
def test_a_reading_stands_at_its_place_on_the_scale(limits, value, marker, beyond):
    drawn = scale(Limits(**limits), value)
    assert (drawn.marker, drawn.beyond) == (marker, beyond)
