import re
from html import unescape

from tests.authoring.desk import Editor, lamp, words
from tests.support import ApiRun, fields


def send(client, run, kind="error", meanwhile=lambda: None, **typed):
    link = re.findall(r'href="([^"]*/remark\?[^"]*)"', client.get(f"/runs/{run.id}").text)
    form = fields(client.get(unescape(link[0 if kind == "addition" else -1])).text)
    meanwhile()
    replies = [client.post(f"/runs/{run.id}/remark", data=form | typed) for _ in range(2)]
    return replies[1]


def test_a_remark_reaches_supervisors_once_with_the_version_and_the_trail_as_they_were(
    mechanic, supervisor, api
):
    run = ApiRun(api, "points-9-wire").answer("granted", "granted", "at-rest")
    assert send(mechanic, run, text=" ").status_code == 422
    url = send(
        mechanic, run, meanwhile=lambda: run.answer("none"), text="У нас реле на другом стативе"
    ).headers["location"]
    assert "Замечаний: 1" in words(supervisor.get("/editor/waiting"))
    page = words(supervisor.get(url))
    assert run.state["version"][:8] in page and "Без перевода" in page and "Оба без тока" not in page
    url = url.partition("?")[0]
    assert (
        mechanic.post(f"{url}/draft", data=fields(mechanic.get(url).text))
        .headers["location"]
        .endswith("=relay")
    )
    supervisor.post(f"{url}/close", data={"answer": "Исправим"})
    assert words(supervisor.get("/editor/waiting")) == "" and "Исправим" in words(mechanic.get(url))


def test_nobody_remarks_on_a_colleagues_run(api, browser_of):
    assert browser_of("colleague").get(f"/runs/{ApiRun(api).id}/remark").status_code == 403


def test_a_cause_that_the_graph_lacked_is_drafted_where_the_run_ran_out(mechanic, supervisor, api):
    Editor.of_document(mechanic, lamp()).publish(supervisor)
    run = ApiRun(api, "own-lamp").answer("granted", "yes", "persists")
    reply = send(mechanic, run, "addition", text="Обрыв в муфте", remedy="Переключите на запасную жилу.")
    url = reply.headers["location"].partition("?")[0]
    Editor(mechanic, mechanic.post(f"{url}/draft", data=fields(mechanic.get(url).text))).publish(supervisor)
    step = ApiRun(api, "own-lamp").answer("granted", "yes", "persists").state["step"]
    assert (step["text"], step["about"]["remedy"]) == ("Обрыв в муфте", "Переключите на запасную жилу.")
