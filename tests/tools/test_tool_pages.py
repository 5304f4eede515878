import re
from uuid import uuid4

from sqlalchemy import select

from app.incidents.models import Change
from app.reference.calculators.catalogue import CALCULATORS
from app.reference.calculators.fields import Quantity
from tests.support import fields, open_incident

PHASING = {"main": "230", "reserve": "197 в", "between": "427"}


def notes(database):
    with database.read() as session:
        found = session.scalars(select(Change).filter_by(field="note"))
        return [(str(note.incident_id), note.new) for note in found]


def test_each_calculator_opens_empty_with_its_source_and_has_a_marked_example(mechanic, api):
    open_incident(api)
    links = re.findall(r'href="(/tools/[\w-]+)"', mechanic.get("/tools").text)
    assert len(links) == 6
    for link in links:
        blank, example = mechanic.get(link).text, mechanic.get(link, params={"example": 1}).text
        assert "Источник:" in blank and "Наши допущения" in blank and 'id="result"' not in blank
        assert not re.search(r'<input id="\w+" name="\w+" value="[^"]', blank)
        assert 'id="result"' in example and "Это пример" in example and "Приложить" not in example
    assert mechanic.get("/tools/nothing").status_code == 404


def test_the_extremes_of_every_number_give_a_result_or_a_field_error(mechanic):
    for calculator in CALCULATORS.values():
        numbers = [each for each in (*calculator.fields, *calculator.row(2)) if isinstance(each, Quantity)]
        for first, second in (("low", "low"), ("low", "high"), ("high", "low"), ("high", "high")):
            typed = {each.name: getattr(each, (first, second)[i % 2]) for i, each in enumerate(numbers)}
            typed = calculator.example | typed | {"release": ""}
            reply = mechanic.get(f"/tools/{calculator.id}", params=typed)
            assert reply.status_code == 200 and not re.search(r"\b(nan|inf)\b", reply.text, re.I), typed


def test_a_mistake_is_shown_at_its_field_and_the_text_is_kept(mechanic):
    reply = mechanic.get("/tools/phasing", params=PHASING | {"main": "<двести>"})
    assert reply.status_code == 422 and 'id="result"' not in reply.text
    assert re.findall(r'id="(\w+)-problem"', reply.text) == ["main"]
    assert 'value="&lt;двести&gt;"' in reply.text and 'value="197 в"' in reply.text


def test_a_result_is_recomputed_and_noted_once_with_its_inputs_and_source(mechanic, api, database):
    first, second = open_incident(api)["id"], open_incident(api)["id"]
    page = mechanic.get("/tools/phasing", params=PHASING | {"incident": first}).text
    assert f'value="{first}" selected' in page and f'value="{second}" >' in page
    for incident in (first, first, second):
        sent = fields(page) | {"incident": incident, "verdict": "Всё хорошо"}
        assert (
            mechanic.post("/tools/phasing/attach", data=sent).headers["location"]
            == f"/incidents/{incident}#notes"
        )
    assert sorted(incident for incident, _ in notes(database)) == sorted([first, second])
    shown = mechanic.get(f"/incidents/{first}").text
    for words in ("Фазировка неправильная", "Резервное питание: 197 В", "4.3.4"):
        assert words in shown
    assert "Всё хорошо" not in shown


def test_nothing_is_noted_without_an_incident_or_with_bad_inputs(mechanic, api, database):
    good = PHASING | {"incident": open_incident(api)["id"]}
    for change, status, words in [
        ({"incident": ""}, 422, "к которому приложить"),
        ({"incident": str(uuid4())}, 404, "Такого отказа"),
        ({"main": "0"}, 422, "от 1 до 1000 В"),
    ]:
        reply = mechanic.post("/tools/phasing/attach", data=good | change)
        assert reply.status_code == status and words in reply.text and 'value="197 в"' in reply.text
    assert notes(database) == []


def test_a_restored_incident_is_offered_and_a_closed_one_is_not(supervisor, api):
    restored, closed = open_incident(api)["id"], open_incident(api)["id"]
    supervisor.post(f"/incidents/{restored}/mark", data={"what": "restored"})
    supervisor.post(f"/incidents/{closed}/mark", data={"what": "closed"})
    page = supervisor.get("/tools/phasing", params=PHASING | {"incident": ""}).text
    assert restored in page and closed not in page
    assert f"/tools/phasing?incident={closed}" in supervisor.get("/tools", params={"incident": closed}).text
