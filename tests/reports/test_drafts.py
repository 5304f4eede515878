import re

import pytest
from fastapi.testclient import TestClient

from app.content import load
from app.main import create_app
from tests.equipment.test_devices import REGISTER, TO_FRICTION_CURRENT
from tests.reports.writer import Writer
from tests.support import HTMX, ApiRun, edit_incident, edited_content, import_devices, open_incident, photo

# The items that each section of the manual lists, counted from its text. A form may split one into several.
LISTED = [8, 16, 39, 13, 15, 15, 4, 8, 15, 9, 12, 13, 17, 11, 5, 9]


@pytest.fixture
def incident(api):
    return open_incident(api)


@pytest.fixture
def writer(mechanic, incident):
    writer = Writer(mechanic, incident["id"])
    writer.post("forms", forms=["lamp", "track-circuit"])
    return writer


def forms_of(writer):
    return re.findall(r'id="form-([\w-]+)"', writer.html)


def test_all_sixteen_checklists_are_served(api):
    forms = api.get("/api/v1/forms").json()
    assert [form["section"] for form in forms] == [f"1.{n}" for n in range(1, 17)]
    assert all(len(form["fields"]) >= listed for form, listed in zip(forms, LISTED, strict=True))
    groups = {form["section"]: [f["group"] for f in form["fields"] if "group" in f] for form in forms}
    assert len(groups["1.3"]) >= 3 and groups["1.6"]


def test_every_checklist_renders(writer, library):
    writer.post("forms", forms=list(library.forms))
    assert writer.html.count("data-autosave") == sum(len(form.fields) for form in library.forms.values())


def test_the_cause_suggests_the_checklists_and_one_that_was_ruled_out_does_not(api, mechanic):
    run = ApiRun(api, "points-overall", symptom=1).answer("granted", "granted", "two-wire", "down")
    run.send(reading="60", option="ok")
    run.answer("persists").send(reading="0", option="low")
    run.answer("blown", "fixed")
    assert forms_of(Writer(mechanic, run.state["incident"])) == ["general", "fuse", "point-detection"]


def test_values_come_from_the_incident_the_register_and_the_run_and_say_so(api, mechanic, supervisor):
    import_devices(supervisor, REGISTER)
    run = ApiRun(api, "points-overall", symptom=0, device=1).answer(*TO_FRICTION_CURRENT, "2,7", "fixed")
    writer = Writer(mechanic, run.state["incident"])
    for key, value, origin in [
        ("general.permitted", 'value="45"', "из записи об отказе"),
        ("point-no-throw.machine-type", 'value="СП-6"', "из реестра"),
        ("point-no-throw.friction-current", 'value="2,7"', "из поиска"),
    ]:
        assert value in writer.field(key) and origin in writer.field(key)
    assert "Ниже нормы" in writer.field("point-no-throw.friction-current")


def test_a_filled_value_follows_the_incident_until_someone_types_over_it(writer, mechanic, incident):
    edit_incident(mechanic, incident, station="Примерная")
    assert 'value="Примерная"' in writer.field("general.station")
    writer.type("general.station", text="ст. Примерная")
    edit_incident(mechanic, incident, station="Третья")
    assert 'value="ст. Примерная"' in writer.field("general.station") and "Заполнено" not in writer.field(
        "general.station"
    )


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [
        ("lamp.voltage", {"low": "11", "high": "12", "text": "12 000 мВ"}, "В норме"),
        ("lamp.voltage", {"low": "11", "text": "10,9"}, "Ниже нормы"),
        ("lamp.voltage", {"low": "12", "high": "11", "text": "11"}, "больше верхнего"),
        ("lamp.voltage", {"text": "11 А"}, "это ток"),
        ("lamp.power", {"text": "25 Вт"}, "Сохранено"),
        ("lamp.power", {"text": "много"}, "одно число"),
        ("lamp.tested", {"text": "31.02.2021"}, "не дата"),
        ("lamp.maker", {"text": "Завод", "skipped": "1"}, "Укажите причину"),
    ],
)
def test_a_field_is_judged_and_kept_as_typed_even_when_wrong(writer, key, value, said):
    assert said in writer.type(key, **value).text
    assert f'value="{value["text"]}"' in writer.field(key)


def test_two_writers_in_one_field_both_keep_their_text(writer, supervisor, incident):
    other = Writer(supervisor, incident["id"])
    writer.type("lamp.maker", text="Первый")
    assert writer.type("lamp.maker", text="Первый завод").status_code == 200  # its own reply was lost
    clash = other.type("lamp.maker", text="Второй")
    assert clash.status_code == 409 and "«Первый завод»" in clash.text
    assert other.type("lamp.maker", text="Второй", overwrite=2).status_code == 200
    assert writer.type("lamp.maker", version=2, text="Первый завод!").status_code == 409


def test_a_checklist_taken_out_keeps_its_answers_and_the_general_one_stays(writer):
    writer.type("lamp.maker", text="Завод")
    writer.post("forms")
    assert forms_of(writer) == ["general"]
    writer.post("forms", forms=["lamp"])
    assert 'value="Завод"' in writer.html


def test_marking_a_part_not_applicable_needs_a_reason_and_spares_what_is_filled(writer):
    writer.type("lamp.maker", text="Завод")
    assert writer.post("skip", first="lamp.power", reason=" ").status_code == 422
    writer.post("skip", first="lamp.power", reason="светодиод")
    assert [
        'value="светодиод"' in writer.field(key) for key in ("lamp.power", "lamp.maker", "general.album")
    ] == [True, False, False]


def test_a_refused_file_leaves_the_draft_intact_and_a_good_one_is_attached(writer, library):
    writer.post("forms", forms=["theft"])
    key = "theft." + next(field.id for field in library.forms["theft"].fields if field.type == "attachment")
    writer.type(key, text="в папке")

    def attach(content):
        files = {"file": ("место.jpg", content)}
        return writer.client.post(
            f"{writer.url}/fields/{key}/files", files=files, data={"page": writer.page}, headers=HTMX
        )

    assert attach(bytes(27 * 2**20)).status_code == 413
    page = attach(photo()).text
    assert "checked> Фото 1 «место.jpg»" in page and 'value="в папке"' in page


def test_a_draft_keeps_its_form_version_after_an_upgrade(writer, settings, database, tmp_path):
    folder = edited_content(tmp_path, "lamp.yaml", lambda form: form.update(fields=form["fields"][:1]))
    upgraded = TestClient(create_app(settings, database, load(folder)), cookies=dict(writer.client.cookies))
    assert "Число нитей" in upgraded.get(writer.url).text


def test_an_overvoltage_case_shows_its_24_hours(writer, supervisor):
    assert "Срок расследования" not in writer.html
    writer.post("forms", forms=["overvoltage"])
    for page in (writer.html, supervisor.get("/board").text):
        assert "Срок расследования 24 ч: до 02.03.2025 23:50" in page and "просрочено" in page


def test_a_field_put_back_to_its_filled_value_follows_its_source_again(writer, mechanic, incident):
    writer.type("general.station", text="Учебная", skipped="1")
    writer.type("general.station", text="Учебная")
    edit_incident(mechanic, incident, station="Примерная")
    assert 'value="Примерная"' in writer.field("general.station")
