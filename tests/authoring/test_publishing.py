import re
from dataclasses import replace

import pytest
from fastapi.testclient import TestClient

from app.backup import restoring, saving
from app.db import Database
from app.graphs.schema import Graph
from app.main import create_app
from app.web import render
from tests.authoring.desk import Editor, lamp, words
from tests.support import HTMX, ApiRun, fields, import_devices, open_incident, photo

NINE = "points-9-wire"
BEFORE, AFTER = "Когда пропал контроль?", "Спросите ДСП, когда пропал контроль."


@pytest.fixture
def draft(mechanic):
    return Editor.copy(mechanic, NINE).edit("complaint", text=AFTER)


def question(api, **where):
    return ApiRun(api, NINE, **where).answer("granted", "granted").state["step"]["text"]


def upgraded(web, library, graph_id, edit):
    document = library.book.graphs[graph_id].document()
    edit(document)
    web.state.library = replace(library, book=library.book.with_graphs([Graph.model_validate(document)]))


def test_only_new_runs_follow_a_publication_and_its_withdrawal(draft, supervisor, api):
    older = ApiRun(api, NINE).answer("granted")
    draft.submit()
    assert question(api) == BEFORE
    draft.approve(supervisor)
    newer = ApiRun(api, NINE).answer("granted")
    graph = api.get(f"/api/v1/graphs/{NINE}").json()
    draft.withdraw(supervisor)
    assert [run.answer("granted").state["step"]["text"] for run in (older, newer)] == [BEFORE, AFTER]
    assert question(api) == BEFORE
    approval = graph["approval"]
    assert (graph["provenance"], approval["author"], approval["approver"]) == (
        "local",
        "mechanic",
        "supervisor",
    )
    assert (approval["origin"], approval["edited"]) == ("reconstructed", ["complaint"])


def test_a_step_says_whether_it_was_corrected_here_or_is_still_reconstructed(draft, supervisor, api):
    draft.publish(supervisor)
    run = ApiRun(api, NINE).answer("granted", "granted")
    assert "исправлен на месте" in words(draft.client.get(f"/runs/{run.id}"))
    page = words(draft.client.get(f"/runs/{run.answer('at-rest').id}"))
    assert "Шаг восстановлен" in page and "исправлен на месте" not in page


def test_approval_takes_a_second_person_who_is_a_supervisor(supervisor, browser_of):
    own = Editor.copy(supervisor, NINE).edit("complaint", text=AFTER)
    admin, colleague = browser_of("admin"), browser_of("colleague")
    assert admin.post(f"{own.url}/edits", data={"node": "complaint", "revision": 1}).status_code == 403
    assert own.approve(admin).status_code == 409  # not submitted yet
    own.submit()
    assert [own.approve(user).status_code for user in (supervisor, colleague, admin)] == [403, 403, 303]


def test_what_was_changed_after_the_approver_looked_is_not_approved(draft, supervisor, api):
    draft.submit()
    seen = fields(supervisor.get(f"{draft.url}/trial?decide=1").text)["seen"]
    assert draft.client.post(f"{draft.url}/edits", data={"node": "complaint"}).status_code == 409
    draft.client.post(f"{draft.url}/recall")
    draft.edit("complaint", text="Другое").submit()
    assert (
        supervisor.post(f"{draft.url}/review", data={"decision": "approve", "seen": seen}).status_code == 409
    )
    assert question(api) == BEFORE


def test_the_approver_sees_the_change_and_may_return_it(draft, supervisor):
    draft.edit("complaint", {"to.at-rest": "blades"}).submit()
    page = words(supervisor.get(f"{draft.url}/review"))
    assert BEFORE in page and AFTER in page and "Без перевода →" in page and "По схеме станции" in page
    assert "Ждут утверждения: 1" in words(supervisor.get("/editor/waiting"))
    assert supervisor.post(f"{draft.url}/review", data={"decision": "return"}).status_code == 422
    supervisor.post(f"{draft.url}/review", data={"decision": "return", "verdict": "Сверьте со схемой"})
    assert "Сверьте со схемой" in words(draft.client.get(draft.url))


def test_a_later_version_replaces_the_earlier_and_a_draft_begun_before_it_says_so(draft, supervisor, api):
    rival = Editor.copy(draft.client, NINE).edit("complaint", text="Третий вариант")
    draft.publish(supervisor)
    assert "уже не та" in words(supervisor.get(f"{rival.url}/review"))
    rival.publish(supervisor)
    assert question(api) == "Третий вариант"
    assert "Заменена новой" in words(supervisor.get(f"{draft.url}/review"))


def test_a_new_graph_reaches_the_search_of_another_worker_at_once(
    mechanic, supervisor, api, settings, database
):
    other = TestClient(create_app(settings, database), headers=api.headers)

    def found():
        return [hit["id"] for hit in other.get("/api/v1/search?q=пятиламповый указатель").json()]

    assert "own-lamp" not in found()
    Editor.of_document(mechanic, lamp()).publish(supervisor)
    assert found()[0] == "own-lamp"
    assert "Погас пятиламповый указатель" in mechanic.get("/?family=block").text


def test_a_stations_version_is_used_there_and_nowhere_else(draft, mechanic, supervisor, api):
    import_devices(supervisor, "Станция;Вид;Название\nУчебная;Стрелка;1\nДальняя;Стрелка;2\n")
    assert draft.send("@graph", station="Неизвестная").status_code == 422
    draft.edit("@graph", station="Учебная").publish(supervisor)
    incident = open_incident(api, station="УЧЕБНАЯ", device="не из реестра")["id"]
    places = [{}, {"device": 1}, {"device": 2}, {"incident": incident}]
    assert [question(api, **where) for where in places] == [BEFORE, AFTER, BEFORE, AFTER]
    assert "выбрать станцию" in mechanic.get("/").text
    [key] = re.findall(r'name="station" value="([^"]+)"', mechanic.get("/station").text)
    mechanic.post("/station", data={"station": key})
    assert [question(api, **where) for where in places] == [AFTER, AFTER, BEFORE, AFTER]


def test_an_upgrade_overwrites_nothing_and_the_supervisor_is_told(draft, supervisor, api, web, library):
    draft.publish(supervisor)
    assert words(supervisor.get("/editor/waiting")) == ""
    upgraded(web, library, NINE, lambda graph: graph["nodes"]["coil"].update(caution="Новое предостережение"))
    assert question(api) == AFTER
    assert "встроенный алгоритм" in words(supervisor.get("/editor/waiting"))
    assert "Новое предостережение" in words(supervisor.get(f"{draft.url}/review")).partition("Отличия")[0]
    supervisor.post(f"{draft.url}/review", data={"decision": "keep"})
    assert (words(supervisor.get("/editor/waiting")), question(api)) == ("", AFTER)


def test_a_version_that_an_upgrade_made_unsafe_is_suspended(draft, supervisor, api, web, library):
    draft.publish(supervisor)
    upgraded(web, library, NINE, lambda graph: graph["nodes"]["coil"].update(disturbs=True))
    assert question(api) == BEFORE
    assert "приостановлена" in words(supervisor.get(f"{draft.url}/review"))
    web.state.library = library
    assert question(api) == AFTER


def test_withdrawing_a_graph_suspends_the_one_that_calls_it(mechanic, supervisor, api):
    called = Editor.of_document(mechanic, lamp()).publish(supervisor)
    nodes = {"permit": {"kind": "call", "graph": "own-lamp"}}
    Editor.of_document(mechanic, lamp(id="own-caller", nodes=nodes)).publish(supervisor)
    assert api.get("/api/v1/graphs/own-caller").status_code == 200
    called.withdraw(supervisor)
    assert api.get("/api/v1/graphs/own-caller").status_code == 404
    assert "Приостановлена" in words(supervisor.get("/editor"))


def test_a_backup_holds_local_graphs_and_their_photos(
    draft, supervisor, api, settings, database, empty_url, tmp_path
):
    draft.edit("complaint", files={"file": ("схема.png", photo(format="PNG"))}).publish(supervisor)
    saving.save(settings, database, tmp_path / "backup")
    restoring.restore(settings, restored := Database(empty_url), tmp_path / "backup", force=False)
    there = TestClient(create_app(settings, restored), cookies=dict(supervisor.cookies))
    node = there.get(f"/api/v1/graphs/{NINE}").json()["nodes"]["complaint"]
    assert (node["text"], there.get(f"/drawings/{node['photo']}").content[:2]) == (AFTER, b"\xff\xd8")
    restored.engine.dispose()


def test_practice_keeps_the_built_in_library(draft, supervisor, web, monkeypatch, library):
    draft.publish(supervisor)
    given, original = [], render.library_of
    monkeypatch.setattr(render, "library_of", lambda request: given.append(original(request)) or given[-1])
    for path in ("/practice", "/graphs"):
        supervisor.get(path, headers=HTMX)
    assert [each.book.graphs[NINE].provenance for each in given] == ["reconstructed", "local"]
    assert web.state.library is library
