from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from app.graphs.book import Book
from app.graphs.schema import Graph
from app.lookup.finder import Finder
from tests.support import HTMX, fields, open_incident

PHRASES = yaml.safe_load(Path(__file__).with_name("phrases.yaml").read_text("utf-8"))


def graph(name, family, symptom, cause="Обрыв монтажа", step="Осмотрите статив"):
    nodes = {
        "look": {"kind": "act", "text": step, "next": "found"},
        "found": {"kind": "cause", "text": cause, "remedy": "Устраните", "who": "ШН"},
    }
    return Graph(
        id=name,
        title="Отказ",
        family=family,
        provenance="local",
        symptoms=[symptom],
        start="look",
        nodes=nodes,
    )


@pytest.fixture(scope="module")
def small(library):
    graphs = [
        graph("mention", "mrc", "Не открывается светофор", step="Проверьте, не перегорел ли предохранитель"),
        graph("cause", "mrc", "Погасло табло", cause="Перегорел предохранитель"),
        graph("symptom", "power", "Перегорел предохранитель"),
        graph("yellow", "ecem", "Мигает жёлтая буква"),
        graph("track", "track", "Занята рельсовая цепь"),
        graph("loop", "ebilock", "Разделена петля"),
        graph("machine", "points", "Стрелка не переводится", cause="Заклинило привод СП-6 и реле ПК"),
        graph("cancel-4", "ec4", "Маршрут не отменяется"),
        graph("cancel-12", "ec12", "Маршрут не отменяется"),
    ]
    return Finder(replace(library, book=Book({each.id: each for each in graphs}, {})))


def graphs_found(finder, query, prefer=()):
    return [hit.entry.id for hit in finder.find(query, prefer) if hit.entry.kind == "graph"]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("стрелками", "machine"),  # inflections
        ("перевода стрелок", "machine"),
        ("желтую букву", "yellow"),  # е for ё
        ("CП-6", "machine"),  # a Latin C
        ("сп6", "machine"),
        ("сп 6", "machine"),
        ("ПК", "machine"),
        ("стерлка", "machine"),  # typos
        ("предохронитиль", "symptom"),
        ("предохр", "symptom"),  # still being typed
        ("cnhtkrf", "machine"),  # the wrong layout, both ways
        (";tknfz ,erdf", "yellow"),
        ("уишдщсл", "loop"),
        ("рельсовка", "track"),  # slang
        ("РЦ", "track"),
        ("эбилок", "loop"),  # a Latin name in Cyrillic
        ("эц 12 отмена", "cancel-12"),
        ("отмена маршрута на ЭЦ-4", "cancel-4"),
    ],
)
def test_a_duty_officers_words_are_understood(small, query, first):
    assert graphs_found(small, query)[0] == first


def test_a_symptom_outranks_a_cause_and_a_cause_a_mention(small):
    assert graphs_found(small, "перегорел предохранитель")[:2] == ["symptom", "cause"]
    assert small.find("перегорел предохранитель")[1].cause == "Перегорел предохранитель"
    assert graphs_found(small, "осмотрите статив")  # a mention alone is still found


def test_a_short_name_is_not_taken_for_its_neighbour(small):
    assert graphs_found(small, "МК") == []


def test_the_family_in_hand_comes_first(small):
    assert graphs_found(small, "не отменяется", ["ec12"])[:2] == ["cancel-12", "cancel-4"]


def test_nine_phrases_in_ten_find_their_graph_in_the_first_three(api, library, both_railways):
    graphs = library.book.graphs
    asked = {phrase: set(topics) for phrase, topics in PHRASES.items()}
    missed = []
    for phrase, topics in asked.items():
        hits = api.get("/api/v1/search", params={"q": phrase}).json()[:3]
        if not any(hit["kind"] == "graph" and topics & set(graphs[hit["id"]].covers) for hit in hits):
            missed.append(phrase)
    print(f"{len(asked) - len(missed)} of {len(asked)} found; missed: {missed}")
    assert len(missed) <= len(asked) / 10, missed
    assert {topic for topics in PHRASES.values() for topic in topics} <= library.topics.keys()


@pytest.mark.parametrize(
    ("query", "kind", "name"),
    [("дсп", "abbreviation", "ДСП"), ("норма намагниченности усовика", "norm", "magnet.wing-rail")],
)
def test_the_reference_is_searched_too(api, mechanic, query, kind, name):
    first = api.get("/api/v1/search", params={"q": query}).json()[0]
    assert (first["kind"], first["id"]) == (kind, name)
    assert mechanic.get(first["url"]).status_code == 200


@pytest.mark.parametrize(
    ("query", "code"), [("50", "50"), ("аларм 5д", "5D"), ("А1, 50", "50"), ("2f", "2F")]
)
def test_an_alarm_code_comes_first(api, query, code):
    first = api.get("/api/v1/search", params={"q": query}).json()[0]
    assert (first["kind"], first["id"]) == ("alarm", code)


@pytest.mark.parametrize("query", ["", "  ", "?!", "\x00", "щщщщщщ", "ъ" * 5000])
def test_nonsense_finds_nothing(api, query):
    assert api.get("/api/v1/search", params={"q": query}).json() == []


def test_with_no_match_the_families_are_offered(mechanic):
    page = mechanic.get("/search", params={"q": "<щщщщ>", "device": 7}, headers=HTMX).text
    assert "«&lt;щщщщ&gt;» ничего не нашлось" in page and "/?family=points&amp;device=7" in page


def test_a_hit_starts_a_run_in_the_incident_that_the_page_was_opened_for(api, mechanic):
    incident = open_incident(api)
    page = mechanic.get(
        "/search", params={"q": "искрят щетки", "incident": incident["id"]}, headers=HTMX
    ).text
    reply = mechanic.post("/runs", data=fields(page) | {"symptom": 1})
    assert "Сильно искрят щётки двигателя" in mechanic.get(reply.headers["location"]).text
    assert len(api.get(f"/api/v1/incidents/{incident['id']}").json()["runs"]) == 1
