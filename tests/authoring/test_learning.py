import re
from collections import Counter

from app.authoring import learning
from app.graphs.schema import Cause, Graph
from tests.authoring.desk import Editor, lamp, words
from tests.support import ApiRun, edit_incident, import_devices

REGISTER = "Станция;Вид;Название;Тип\n" + "".join(
    f"Учебная;Светофор;{name};{type}\n"
    for name, type in (("Н", "мачтовый"), ("Ч", "мачтовый"), ("М1", "карликовый"))
)


def close(supervisor, run):
    reply = supervisor.post(f"/incidents/{run.state['incident']}/mark", data={"what": "closed"})
    assert reply.status_code < 400, reply.text


def test_causes_are_counted_in_closed_incidents_of_this_device_and_of_its_type(mechanic, supervisor, api):
    import_devices(supervisor, REGISTER)
    Editor.of_document(mechanic, lamp()).publish(supervisor)
    for device, answer in ((1, "no"), (1, "no"), (1, "yes"), (2, "no"), (3, "no")):
        close(supervisor, ApiRun(api, "own-lamp", device=device).answer("granted", answer, "fixed"))
    ApiRun(api, "own-lamp", device=1).answer("granted", "yes", "fixed")  # not closed
    overruled = ApiRun(api, "own-lamp", device=2).answer("granted", "yes", "fixed")
    edit_incident(supervisor, {"id": overruled.state["incident"]}, cause="Грозовой разряд")
    close(supervisor, overruled)
    shown = words(mechanic.get(f"/runs/{ApiRun(api, 'own-lamp', device=1).id}/causes"))
    assert shown.startswith(
        "Перегорела лампа На этом устройстве: 2 из 3 Светофор мачтовый, все: 3 из 5 "
        "Нет контакта в патроне На этом устройстве: 1 из 3 Светофор мачтовый, все: 1 из 5"
    )
    assert "Автоблокировка, все: 4 из 6" in words(mechanic.get(f"/runs/{ApiRun(api, 'own-lamp').id}/causes"))


def test_confirmations_are_shared_among_a_causes_faults_and_none_is_ruled_out():
    causes = [
        Cause(kind="cause", text=text, remedy="-", who="-", faults=faults)
        for text, faults in (("кабель", ["a", "b", "silent"]), ("реле", ["c"]))
    ]
    assert learning.weights(causes, ["a", "b", "c"], Counter({"кабель": 6})) == {"a": 4, "b": 4, "c": 1}


def test_the_order_that_is_advised_follows_the_history(library):
    """Two looks of a minute each tell three faults apart. The first should be for the commonest."""
    circuit = library.circuits["point-2-wire"]

    def look(part, sign, then):
        answers = {
            "yes": {"text": "Да", "when": [sign], "next": f"{part}-found"},
            "no": {"text": "Нет", "next": then},
        }
        return {"kind": "ask", "text": part, "probe": {"look": part}, "answers": answers}

    def cause(fault):
        return {"kind": "cause", "text": fault, "remedy": "-", "who": "-", "faults": [fault]}

    nodes = {"first": look("switch", "trailed", "second"), "second": look("fuse-work", "blown", "rest")}
    nodes |= {
        "switch-found": cause("switch.trailed"),
        "fuse-work-found": cause("fuse-work.blown"),
        "rest": cause("diode.short"),
    }
    graph = Graph.model_validate(lamp(start="first", nodes=nodes, circuit=circuit.id))
    book = library.book.with_graphs([graph]).needed_by(graph.id)

    def advice(fault):
        return learning.advise(library, book, circuit.id, graph.id, Counter({fault: 18}))

    # Weights 19, 1 and 1: the commonest found second costs (19·2 + 1 + 2) / 21, and first (19 + 2 + 2) / 21.
    better = advice("fuse-work.blown")
    assert (better.minutes, better.best_minutes, better.order.text) == (2.0, 1.1, "fuse-work")
    assert advice("switch.trailed").order is None


def test_the_editor_is_advised_from_the_log_and_the_graph_stays_as_it_is(mechanic, supervisor, api, library):
    graph = library.book.graphs["power-pv-60"]
    cause = next(node.text for node in graph.nodes.values() if node.kind == "cause" and node.faults)
    for _ in range(3):
        run = ApiRun(api, graph.id).answer("abandon")
        edit_incident(supervisor, {"id": run.state["incident"]}, cause=cause)
        close(supervisor, run)
    draft = Editor.copy(mechanic, graph.id)
    shown = words(mechanic.get(f"{draft.url}/advice"))
    assert f"{cause} 3" in shown and re.search(r"в среднем \d", shown)
    assert api.get(f"/api/v1/graphs/{graph.id}").json() == graph.document()
