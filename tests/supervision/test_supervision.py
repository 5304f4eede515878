import re
from datetime import timedelta
from html import unescape

import pytest
from fastapi.testclient import TestClient

from app import demo
from app.db import Database, now
from app.main import create_app
from tests.accounts.test_sign_in import sign_in
from tests.reports.writer import Writer
from tests.support import HTMX, ApiRun, edit_incident, open_incident


def test_the_board_shows_age_against_the_permitted_time_who_is_on_it_and_the_last_step(api, supervisor):
    incident = open_incident(api, started_at=(now() - timedelta(hours=50)).isoformat())
    edit_incident(supervisor, incident, permitted_minutes="60")
    run = ApiRun(api, symptom=0, incident=incident["id"]).answer("75")
    board = supervisor.get("/board", headers=HTMX).text
    for words in (
        "2 сут 2 ч ▲ сверх регламента 1 ч",
        "mechanic",
        "кросса станции отправления — В норме",
        "every 15s",
    ):
        assert words in board
    assert "<html" not in board
    run.answer("present", "granted", "fixed")
    assert "Не устранено: 0" in supervisor.get("/board").text


def test_the_board_lists_reports_once_they_are_submitted(api, mechanic, supervisor):
    writer = Writer(mechanic, open_incident(api)["id"])
    assert "Отчёты на проверке: 0" in supervisor.get("/board").text
    writer.submit()
    assert "Отчёты на проверке: 1" in supervisor.get("/board").text


def test_the_handover_names_what_is_out_of_place_and_what_was_restored_in_the_shift(
    api, mechanic, supervisor
):
    ApiRun(api, symptom=0).answer("0", "granted", "done")
    edit_incident(mechanic, open_incident(api, summary="Давний"), restored_at="2025-03-02T00:20")
    mechanic.post(f"/incidents/{open_incident(api, summary='Свежий')['id']}/mark", data={"what": "restored"})
    page = supervisor.get("/handover").text
    assert "Не возвращено на место: Дужки К–ОК изъяты" in page and "Свежий" in page and "Давний" not in page


def bars(client, query):
    found = re.findall(
        r'class="bar" href="([^"]+)"><span>([^<]*)</span><b>(\d+)', client.get(f"/charts?{query}").text
    )
    return [(unescape(link), label, int(count)) for link, label, count in found]


def test_the_charts_count_by_the_sites_days(api, supervisor):
    first = open_incident(api)  # 1 March, 23:50
    edit_incident(supervisor, first, restored_at="2025-03-02T00:20", cause="Иней")
    open_incident(api, station="УЧЕБНАЯ", started_at="2025-03-02T00:10")
    counts = {label: count for _, label, count in bars(supervisor, "from=2025-03-01&to=2025-03-02") if count}
    assert counts == {
        "01.03": 1,
        "02.03": 1,
        "16–30 мин": 1,
        "Иней": 1,
        "УЧЕБНАЯ": 2,
        "УЧЕБНАЯ, стрелка 1/3": 2,
    }


@pytest.mark.parametrize("query", ["", "from=", "from=2020-01-01&family=points"])
def test_each_bar_opens_exactly_its_incidents(settings, empty_url, library, query):
    database = Database(empty_url)
    database.migrate()
    demo.populate(database, library, settings)
    client = TestClient(create_app(settings, database, demo=True))
    sign_in(client, "supervisor", demo.PASSWORD)
    found = bars(client, query)
    assert len(found) > 15
    for link, label, count in found:
        assert client.get(link).text.count('<a class="choice"') == count, label
    database.engine.dispose()
