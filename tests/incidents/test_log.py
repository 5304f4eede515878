import csv
import io
from datetime import datetime

import openpyxl
import pytest

from app.incidents import search, spreadsheets
from tests.support import ApiRun, edit_incident, open_incident


@pytest.fixture
def log(api, mechanic, program_of):
    """Incidents 1 to 3."""
    first = open_incident(api, summary="Нет контроля, ЗАЛЁГ остряк")
    edit_incident(mechanic, first, restored_at="2025-03-02T00:20", cause="Иней", trains_delayed="2")
    open_incident(
        api, station="Примерная", device="стрелка 12", summary="Горит ПК", started_at="2025-03-02T00:05"
    )
    ApiRun(program_of("colleague"), symptom=0).answer("cannot-check")


@pytest.mark.parametrize("few", [3000, 1], ids=["from-its-index", "row-by-row"])
def test_each_filter_finds_its_incidents_on_the_page_in_the_api_and_in_the_export(
    log, api, mechanic, monkeypatch, few
):
    monkeypatch.setattr(search, "_FEW", few)
    monkeypatch.setattr(search, "_SAMPLE", few)
    for query, numbers in {
        "": [3, 2, 1],
        "from=&to=&station=&state=": [3, 2, 1],
        "to=2025-03-01": [1],
        "from=02.03.2025&to=02.03.2025": [2],
        "station=учебная": [1],
        "family=block": [3],
        "cause=Иней": [1],
        "state=open": [3, 2],
        "state=restored": [1],
        "person=colleague": [3],
        "person=nobody": [],
        "graph=direction-4-wire&ending=escalated": [3],
        "min_minutes=16&max_minutes=30": [1],
        "q=залег ОСТР": [1],
        "q=горит пk": [2],
        "q=1/3": [1],
        "q=стрелка 1": [],
        "q=№ 2": [2],
        'q=" OR %25 *': [],
    }.items():
        assert [each["number"] for each in api.get(f"/api/v1/incidents?{query}").json()] == numbers, query
        assert mechanic.get(f"/incidents?{query}").text.count('<a class="choice"') == len(numbers), query
        exported = api.get(f"/api/v1/incidents/export?format=csv&{query}").text.splitlines()[1:]
        assert [int(line.split(";")[0]) for line in exported] == numbers, query


def test_pages_follow_each_other_without_gaps(log, api, monkeypatch):
    monkeypatch.setattr(search, "PAGE", 2)
    assert [[each["number"] for each in api.get(f"/api/v1/incidents?page={n}").json()] for n in (1, 2)] == [
        [3, 2],
        [1],
    ]


@pytest.mark.parametrize(
    ("query", "cause"), [("from=завтра", "не дата"), ("state=x", "state"), ("format=pdf", "format")]
)
def test_a_bad_filter_is_named(api, query, cause):
    reply = api.get(f"/api/v1/incidents/export?{query}")
    assert reply.status_code == 422 and cause in reply.json()["detail"]


def test_the_csv_is_what_russian_excel_opens(log, api):
    content = api.get("/api/v1/incidents/export?format=csv").content
    assert content.startswith(b"\xef\xbb\xbf")
    row = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))[-1]
    assert (row["Начало отказа"], row["Длительность, мин"], row["Состояние"]) == (
        "01.03.2025 23:50",
        "30",
        "Восстановлено",
    )


def test_the_workbook_holds_real_dates_and_numbers(log, api):
    header, *rows = openpyxl.load_workbook(
        io.BytesIO(api.get("/api/v1/incidents/export?format=xlsx").content)
    ).active.values
    row = dict(zip(header, rows[-1], strict=True))
    assert (row["Начало отказа"], row["Задержано поездов"]) == (datetime.fromisoformat("2025-03-01T23:50"), 2)


@pytest.mark.parametrize(("count", "sheets"), [(0, [1]), (2, [3]), (5, [3, 3, 2])])
def test_a_full_sheet_continues_on_the_next(monkeypatch, count, sheets):
    monkeypatch.setattr(spreadsheets, "SHEET_ROWS", 2)
    content = b"".join(spreadsheets.as_xlsx(["№"], [9], ([n] for n in range(count))))
    assert [len(list(sheet.values)) for sheet in openpyxl.load_workbook(io.BytesIO(content))] == sheets
