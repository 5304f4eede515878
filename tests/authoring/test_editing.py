import re
from html import unescape
from uuid import uuid4

import pytest

from app.authoring.differences import differences
from app.graphs.schema import Graph
from tests.authoring.desk import Editor, lamp, upload, words
from tests.support import HTMX, ApiRun, photo


@pytest.fixture
def draft(mechanic):
    return Editor.of_document(mechanic, lamp())


def test_a_new_graph_is_written_in_forms_alone(mechanic, supervisor, api):
    page = {"page": uuid4(), "title": "Не звонит звонок", "family": "block"}
    draft = Editor(mechanic, mechanic.post("/editor/new", data=page))
    assert "не дописан" in words(draft.submit())
    draft.edit(
        "check", {"text": "Предохранитель цел?", "answer.1": "Нет", "answer.2": "Да", "to.2": "+measure"}
    )
    assert 'name="node" value="local-1"' in draft.reply.text
    norm = {"norm.title": "Питание звонка", "norm.unit": "V", "norm.low": "21,5", "norm.source": "Паспорт"}
    draft.edit(
        "local-1", norm | {"to.low": "cause-1"}, text="Измерьте питание.", norm="+", terminals="ст. 12, 41-3"
    )
    for name, text in (("cause-1", "Нет питания"), ("cause-2", "Звонок неисправен")):
        draft.edit(name, text=text, remedy="Замените.")
    draft.publish(supervisor)
    run = ApiRun(api, draft.document["id"]).answer("granted")
    run.send(option="2")
    page = words(mechanic.get(f"/runs/{run.id}"))
    assert "ст. 12, 41-3" in page and "не менее 21,5 В (местная норма, Паспорт)" in page
    assert run.answer("21,4").state["step"]["text"] == "Нет питания"
    assert run.answer("back", "21,5").state["step"]["text"] == "Звонок неисправен"


def test_answers_are_added_and_removed_and_the_findings_follow(draft):
    draft.edit("look", {"answer.+": "Не видно", "answer.no": ""})
    assert [each["text"] for each in draft.document["nodes"]["look"]["answers"].values()] == [
        "Да",
        "Не видно",
    ]
    assert "3. Перегорела лампа К шагу не ведёт ни один путь" in words(draft.reply)
    assert "ошибок не нашла" in words(draft.edit("look", action="undo").reply)


def test_removing_a_step_joins_its_neighbours(draft):
    draft.edit("permit", {"to.granted": "+act"})
    assert [draft.document["nodes"][name]["next"] for name in ("permit", "local-1")] == ["local-1", "look"]
    assert draft.edit("local-1", action="remove").document["nodes"] == lamp()["nodes"]


@pytest.mark.parametrize(
    ("typed", "files", "status", "message"),
    [
        ({"minutes": "пять"}, None, 422, "Минут на шаг: нужно число"),
        ({"revision": "7"}, None, 409, "в другом окне"),
        ({}, {"file": ("схема.jpg", b"not a photo")}, 422, "не снимок"),
        ({}, {"file": ("схема.pdf", b"%PDF-1.4")}, 422, "а не PDF"),
    ],
)
def test_a_refused_edit_changes_nothing_and_keeps_what_was_typed(draft, typed, files, status, message):
    reply = draft.send("look", typed, files, text="Новый текст")
    assert (reply.status_code, draft.document) == (status, lamp())
    assert message in words(reply) and ">Новый текст</textarea>" in reply.text


def test_a_draft_is_walked_without_touching_the_log(draft, api):
    assert "Перегорела лампа" in words(draft.client.get(f"{draft.url}/walk?way=granted&way=no"))
    assert "Нить цела?" in words(draft.client.get(f"{draft.url}/walk?way=granted&way=gone"))
    draft.edit("look", {"to.no": "+call"})
    assert "пока нельзя" in words(draft.client.get(f"{draft.url}/walk"))
    assert api.get("/api/v1/incidents").json() == []


def sent_by(html):
    """What a browser sends from a form that was not touched."""
    data = {}
    for tag in re.findall(r"<input [^>]*>", html):
        name, value = re.search(r'name="([^"]*)"', tag)[1], re.search(r'value="([^"]*)"', tag)
        if value and "disabled" not in tag and ("checkbox" not in tag or "checked" in tag):
            data.setdefault(name, []).append(unescape(value[1]))
    for name, text in re.findall(r'<textarea name="([^"]*)"[^>]*>(.*?)</textarea>', html, re.S):
        data[name] = unescape(text).replace("\n", "\r\n")
    for name, options in re.findall(r'<select name="([^"]*)">(.*?)</select>', html, re.S):
        chosen = re.search(r'value="([^"]*)" selected', options) or re.search(r'value="([^"]*)"', options)
        data[name] = unescape(chosen[1])
    return data


def test_saving_a_form_untouched_changes_nothing(mechanic, library):
    graph = library.book.graphs["direction-4-wire"]
    draft = Editor.copy(mechanic, graph.id)
    shapes = {
        (n.kind, bool(n.text), bool(n.needs), bool(n.disturbs)): name for name, n in graph.nodes.items()
    }
    for name in ("@graph", *shapes.values()):
        form = sent_by(mechanic.get(draft.url, params={"node": name}, headers=HTMX).text)
        assert mechanic.post(f"{draft.url}/edits", data=form, headers=HTMX).status_code == 200
    assert differences(library, graph, Graph.model_validate(draft.document)) == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_an_exported_file_comes_back_from_windows_the_same(draft, encoding):
    draft.edit("look", {"answer.yes": "yes", "answer.no": "01"}, source="4.10", why="null")
    text = draft.client.get(f"{draft.url}/export").text.replace("\n", "\r\n")
    look = Editor(draft.client, upload(draft.client, text.encode(encoding))).document["nodes"]["look"]
    assert {name: answer["text"] for name, answer in look["answers"].items()} == {"yes": "yes", "no": "01"}
    assert (look["text"], look["source"], look["why"]) == ("Нить цела?", "4.10", "null")


def test_another_districts_approval_and_photos_do_not_come_with_its_file(draft, supervisor):
    draft.edit("look", files={"file": ("схема.jpg", photo())}).publish(supervisor)
    document = draft.document
    document["nodes"]["lamp"]["photo"] = "0" * 32
    received = Editor.of_document(draft.client, document).document
    assert "approval" in document and "approval" not in received
    assert ["photo" in received["nodes"][name] for name in ("look", "lamp")] == [True, False]


def test_a_broken_upload_is_named_with_its_line_and_cause(draft):
    text = draft.client.get(f"{draft.url}/export").text
    line = text.splitlines().index("    text: Нить цела?") + 1
    reply = upload(draft.client, text.replace("text: Нить", "txet: Нить").encode(), "C:\\лампа.yaml")
    assert reply.status_code == 422 and re.search(
        f"лампа.yaml, строка {line}, \\S+ такого поля нет", words(reply)
    )
    assert "больше 1 МБ" in words(upload(draft.client, b"#" * (2**20 + 1)))


def test_a_file_with_loose_ends_opens_for_mending(mechanic):
    document = lamp(start="nowhere", circuit="none", family="none")
    document["nodes"]["look"]["answers"]["no"]["next"] = "gone"
    document["nodes"]["lamp"] = {"kind": "call", "graph": "gone", "next": "gone"}
    document["nodes"]["holder"] |= {"next": "gone", "undoes": "gone", "place": "gone"}
    draft = Editor.of_document(mechanic, document)
    for end in ("", "?node=look", "?node=lamp", "?node=holder", "/walk", "/review", "/trial", "/advice"):
        assert mechanic.get(draft.url + end).status_code == 200, end
    assert "несуществующий" in words(mechanic.get(draft.url)) and draft.submit().status_code == 422
