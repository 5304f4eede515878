import re
from dataclasses import replace

import pytest

from app.content import load
from app.diagnosis.glossary import explained
from app.graphs.book import Book
from app.lookup.coverage import as_markdown
from app.reference.abbreviations import Abbreviation, Glossary, merged
from app.reference.files import ContentError
from tests.support import edited_content

TERMS = [
    Abbreviation(short="ОК", meaning="объектный контроллер"),
    Abbreviation(short="ОК", meaning="общее контрольное реле", families=["points"]),
    Abbreviation(short="СП", meaning="путевое реле"),
    Abbreviation(short="В", meaning='"вспомогательное" реле'),
]


def test_the_norms_page_has_every_sourced_norm_and_no_other(mechanic, library, both_railways):
    shown = re.findall(r'class="norm" id="([^"]+)"', mechanic.get("/norms").text)
    assert sorted(shown) == sorted(
        n.id for n in library.book.norms.values() if n.basis in ("manual", "textbook")
    )
    assumed = next(norm for norm in library.book.norms.values() if norm.basis == "model")
    assert mechanic.get(f"/norms/{assumed.id}/scale?reading=1").status_code == 404


@pytest.mark.parametrize(
    ("reading", "answer"), [("150 мс", "В норме"), ("0,11", "Ниже нормы"), ("5 В", "это напряжение")]
)
def test_a_norms_field_judges_a_reading(mechanic, reading, answer):
    assert answer in mechanic.get("/norms/alsn.first-gap/scale", params={"reading": reading}).text


def test_a_familys_own_meaning_hides_the_general_one():
    assert Glossary(TERMS, "points").used_in(["Реле ОК"]) == {"ОК": "общее контрольное реле"}
    assert Glossary(TERMS, "ebilock").used_in(["Плата ОК"]) == {"ОК": "объектный контроллер"}


def test_a_preposition_a_unit_and_a_part_of_a_name_are_no_abbreviations():
    assert Glossary(TERMS, "points").used_in(["В приводе СП-6 нет 24 В. В БЛОКЕ тоже"]) == {}


def test_an_abbreviation_is_marked_once_and_the_rest_is_escaped():
    html = explained("<Реле> В, снова В", Glossary(TERMS, "points"))
    assert html.count("<abbr") == 1 and "&lt;Реле&gt;" in html and "&#34;вспомогательное&#34;" in html
    assert html.striptags() == "<Реле> В, снова В"


def test_the_same_meaning_from_two_files_is_listed_once():
    twice = [Abbreviation(short="З", meaning=m, families=[f]) for m, f in (("Реле", "mrc"), ("реле", "ec4"))]
    assert [item.families for item in merged(twice)] == [["mrc", "ec4"]]


def test_check_names_an_unknown_topic_and_an_abbreviations_unknown_family(tmp_path):
    folder = edited_content(
        tmp_path, "points-switch.yaml", lambda graph: graph.update(covers=["points.swich"])
    )
    (folder / "reference/abbreviations/own.yaml").write_text(
        "- {short: Я, meaning: реле, families: [ec5]}", "utf-8"
    )
    with pytest.raises(ContentError) as refusal:
        load(folder)
    assert [(f.code, f.node) for f in refusal.value.findings] == [
        ("unknown-topic", "covers"),
        ("unknown-family", "Я"),
    ]


def test_coverage_gives_provenance_gaps_and_departures(mechanic, library, both_railways):
    graph = library.book.graphs["points-machine"]
    text = as_markdown(replace(library, book=Book({graph.id: graph}, {})))
    assert "| Электропривод и двигатель | таблица 1.1.2 | all | `points-machine` | manual | yes |" in text
    assert "| УКСПС | 13 | all | none |" in text
    erratum = next(node.erratum for node in graph.nodes.values() if node.erratum)
    assert erratum in text and erratum in mechanic.get("/coverage").text
