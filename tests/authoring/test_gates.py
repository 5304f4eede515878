"""No edit that bypasses a gate is published, and one that loses a fault is shown."""

import pytest
from sqlalchemy import update

from app.authoring.checking import check_local, laid_over
from app.authoring.editing import working_copy
from app.authoring.models import LocalGraph
from tests.authoring.desk import Editor, lamp, words
from tests.support import import_devices

pytestmark = pytest.mark.sqlite_only  # the checks are the same on any database


@pytest.fixture
def refused(supervisor, database, api):
    """Neither submitting nor, had that been got round, approving publishes it. Gives the approver's page."""

    def attempt(draft):
        before = api.get("/api/v1/graphs").json()
        assert draft.submit().status_code == 422
        with database.write() as session:
            session.execute(update(LocalGraph).filter_by(state="draft").values(state="submitted"))
        reply = supervisor.post(f"{draft.url}/review", data={"decision": "approve", "accept_missed": 1})
        assert reply.status_code == 422 and "не проходит проверку" in reply.text
        assert api.get("/api/v1/graphs").json() == before
        return words(supervisor.get(f"{draft.url}/review"))

    return attempt


def test_an_untouched_copy_of_every_graph_passes(library):
    copies = laid_over(library, [working_copy(graph) for graph in library.book.graphs.values()])
    assert check_local(library, copies, list(copies.book.graphs)) == []


def test_a_symptom_that_starts_past_the_gate(mechanic, refused):
    draft = Editor.copy(mechanic, "points-9-wire").edit("@graph", {"from.0": "complaint"})
    assert "путь без разрешения" in refused(draft)


def test_a_refusal_that_leads_on(mechanic, refused):
    draft = Editor.of_document(mechanic, lamp()).edit("permit", {"to.refused": "look"})
    assert "путь без разрешения" in refused(draft)


@pytest.mark.parametrize(("gate", "lost"), [("consent", "Согласие ДСП"), ("not-trailed", "Взреза нет")])
def test_dropping_a_gate_that_only_other_graphs_rely_on(mechanic, refused, gate, lost):
    """This graph has no disturbing step of its own."""
    draft = Editor.copy(mechanic, "points-permission").edit(gate, action="remove")
    if gate == "not-trailed":
        draft.edit("trailed", action="remove")
    assert f"«{lost}»" in refused(draft)


def test_calling_another_graph_behind_its_gate(mechanic, refused):
    nodes = {"permit": {"kind": "call", "graph": "points-9-wire", "at": "ammeter"}}
    assert "путь без разрешения" in refused(Editor.of_document(mechanic, lamp(nodes=nodes)))


def test_dropping_a_gate_together_with_the_marks_that_called_for_it(mechanic, refused, library):
    document = library.book.graphs["points-9-wire"].document() | {"repairs_disturb": False}
    document["nodes"] = {"permit": {"kind": "act", "text": "Начните.", "next": "coil"}} | {
        "coil": {"kind": "cause", "text": "Реле", "remedy": "Замените.", "who": "ШН"}
    }
    page = refused(Editor.of_document(mechanic, document))
    assert "предшествует допуск «Согласие ДСП»" in page and "путь без разрешения" not in page


def test_taking_a_mark_off_a_built_in_step(mechanic, refused):
    assert "Снята отметка" in refused(Editor.copy(mechanic, "points-9-wire").edit("ammeter", disturbs=""))


def test_dropping_a_gate_that_one_stations_graph_relies_on(mechanic, supervisor, refused):
    import_devices(supervisor, "Станция;Вид;Название\nУчебная;Стрелка;1\n")
    gate = {"permit": {"kind": "gate", "text": "Получите согласие.", "next": "return"}}
    Editor.of_document(mechanic, lamp(id="own-permit", nodes=gate)).publish(supervisor)
    caller = lamp()
    caller["nodes"]["permit"] = {"kind": "call", "graph": "own-permit", "next": "look"}
    Editor.of_document(mechanic, caller).edit("@graph", station="Учебная").publish(supervisor)
    draft = Editor.copy(mechanic, "own-permit").edit("permit", {"to.refused": "return"})
    assert "Станция Учебная, «Маршрутный указатель не горит»" in refused(draft)


def test_a_fault_that_an_edit_misses_is_shown_to_the_approver(mechanic, supervisor, library):
    """With the rectifier's low reading led past its cause, a shorted diode is no longer named."""
    draft = Editor.copy(mechanic, "points-2-wire-short").edit("rectifier", {"to.low": "links-in"})
    for step in ("diode", "pull-again"):
        draft.edit(step, action="remove")
    assert draft.submit().status_code == 303
    shown = words(supervisor.get(f"{draft.url}/trial?decide=1"))
    assert (
        "Теряется отказов: 1." in shown
        and library.circuits["point-2-wire"].faults["diode.short"].title in shown
    )
    assert draft.approve(supervisor).status_code == 422
    assert (
        supervisor.post(f"{draft.url}/review", data={"decision": "approve", "accept_missed": 1}).status_code
        == 409
    )
    assert draft.approve(supervisor, accept_missed=1).status_code == 303
    assert "потеря отказов модели: 1" in words(supervisor.get(f"{draft.url}/review"))


def test_ten_more_minutes_on_the_first_check_add_ten_to_the_mean(mechanic, library):
    graph = library.book.graphs["power-pv-60"]
    draft = Editor.copy(mechanic, graph.id).edit("complaint", minutes=graph.nodes["complaint"].minutes + 10)
    shown = words(mechanic.get(f"{draft.url}/trial"))
    assert "дольше на 10 " in shown and "Ни один отказ модели не потерян" in shown
