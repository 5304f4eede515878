"""A site is offered the main line, the metro or both."""

from dataclasses import replace

import pytest
import yaml

from app.content import load
from app.graphs.schema import Graph
from app.reference.files import ContentError
from app.reference.norms import Norm
from app.reference.terms import Family
from tests.authoring.desk import Editor, lamp, upload, words
from tests.support import HTMX, ApiRun, import_devices

NORM = Norm(id="metro.sample", title="Пробная норма метро", unit="V", basis="textbook", source="1", low=1)


def measuring(norm, **changes):
    step = {"kind": "measure", "text": "Измерьте.", "norm": norm, "low": "return", "ok": "return"}
    return lamp(nodes={"permit": step}, **changes)


@pytest.fixture(autouse=True)
def metro(web, library):
    graph = Graph.model_validate(measuring(NORM.id, id="metro-sample", family="metro"))
    book = replace(library.book, norms={**library.book.norms, NORM.id: NORM}).with_graphs([graph])
    families = library.families | {"metro": Family(id="metro", title="Метрополитен", hint="-")}
    web.state.library = replace(library, book=book, families=families)


@pytest.mark.parametrize(
    ("choice", "expected"), [(None, [True, False]), ("metro", [False, True]), ("both", [True, True])]
)
def test_a_mechanic_is_offered_only_the_sites_own_and_the_api_lists_all(
    browser_of, mechanic, api, choice, expected
):
    if choice:
        assert browser_of("admin").post("/site", data={"railway": choice}).status_code == 303
    pairs = [
        (("/", "family=ebilock"), ("/", "family=metro")),
        (("/graphs", "points-overall"), ("/graphs", "metro-sample")),
        (("/editor", "points-overall"), ("/editor", "metro-sample")),
        (("/norms", "direction.loaded"), ("/norms", NORM.id)),
        (("/search?q=девятипроводка", '"points-9-wire"'), ("/search?q=пятиламповый", "metro-sample")),
    ]
    for pair in pairs:
        assert [mark in mechanic.get(path, headers=HTMX).text for path, mark in pair] == expected, pair
    assert {"points-overall", "metro-sample"} <= {graph["id"] for graph in api.get("/api/v1/graphs").json()}
    assert api.post(f"/api/v1/norms/{NORM.id}/check", json={"text": "2"}).json()["verdict"] == "ok"
    assert ApiRun(api, "metro-sample").answer("2").state["finished"]


def test_main_line_records_still_open_once_the_site_is_a_metro(browser_of, supervisor, mechanic, api):
    import_devices(supervisor, "Станция;Вид;Название;Ток фрикции от\nУчебная;Стрелка;1;2,8\n")
    run = ApiRun(api, "points-overall", device=1).answer(
        "no-throw", "free", "granted", "granted", "two-wire", "still"
    )
    incident = f"/incidents/{run.state['incident']}"
    report = mechanic.post(f"{incident}/report").headers["location"]
    before = mechanic.get(report).text.count('name="low"')
    browser_of("admin").post("/site", data={"railway": "metro"})
    pages = [
        "/?device=1",
        "/devices/1",
        "/devices/edit?device=1",
        "/incidents",
        "/charts",
        "/coverage",
        "/alarms?text=50",
    ]
    for path in (
        *pages,
        "/abbreviations",
        "/reference",
        "/practice",
        incident,
        report,
        f"/runs/{run.id}/chart",
    ):
        assert supervisor.get(path).status_code in (200, 422), path
    assert mechanic.get(report).text.count('name="low"') == before
    assert "metro-sample" in mechanic.get("/?device=1").text


def test_a_draft_can_neither_use_nor_be_of_the_other_railway(mechanic):
    draft = Editor.of_document(mechanic, measuring(NORM.id))
    assert "норма метрополитена" in words(draft.submit())
    assert NORM.id not in mechanic.get(f"{draft.url}?node=permit").text.partition("<select")[2]
    assert upload(mechanic, mechanic.get("/graphs/metro-sample/export").content).status_code == 422


def test_check_refuses_main_line_norms_graphs_and_checklists_in_a_metro_graph(tmp_path):
    graph = measuring("direction.loaded", family="metro", forms=["point-no-throw"])
    graph["nodes"]["permit"] |= {"ok": "call", "high": "return"}
    graph["nodes"]["call"] = {"kind": "call", "graph": "points-permission"}
    (file := tmp_path / "metro.yaml").write_text(yaml.safe_dump(graph))
    with pytest.raises(ContentError) as caught:
        load(file)
    found = {
        finding.node: finding.line for finding in caught.value.findings if finding.code == "other-railway"
    }
    lines = [line.strip() for line in file.read_text().splitlines()]
    assert found == {name: lines.index(f"{name}:") + 1 for name in ("permit", "call", "forms")}
