import pytest
import segno

from tests.support import ApiRun, fields, import_devices, open_incident

REGISTER = """\
Станция;ШЧ;Вид;Название;Тип;Регламент;Ток фрикции от;Ток фрикции до
Учебная;ШЧ-1;Стрелка;1/3;СП-6;45;2,8;3,2
Учебная;ШЧ-1;Стрелка;5;;;;
Учебная;ШЧ-1;Светофор;5;;;;
"""
TO_FRICTION_CURRENT = ("free", "granted", "granted", "two-wire", "runs-on", "turning", "wide")


@pytest.fixture(autouse=True)
def register(supervisor):
    import_devices(supervisor, REGISTER)


@pytest.mark.parametrize(
    ("typed", "device"),
    [("1/3", 1), ("Стрелка № 1/3", 1), ("стр. 5", 2), ("светофор 5", 3), ("5", None), ("99", None)],
)
def test_an_incident_is_linked_where_the_text_means_one_device_and_opens_either_way(api, typed, device):
    incident = open_incident(api, station="УЧЕБНАЯ", device=typed)
    assert (incident["device_id"], incident["device"]) == (device, typed)


def test_an_earlier_incident_is_linked_when_its_device_is_imported(api, supervisor):
    incident = open_incident(api, device="стрелка 7")
    import_devices(supervisor, "Станция;Вид;Название\nУчебная;Стрелка;7")
    assert api.get(f"/api/v1/incidents/{incident['id']}").json()["device_id"] == 4


def test_a_device_narrows_the_symptoms(mechanic):
    page = mechanic.get("/?device=1").text
    assert "Стрелка потеряла контроль" in page and "Перегон" not in page


def test_a_device_supplies_its_limits_and_keeps_its_past(api, mechanic):
    run = ApiRun(api, "points-overall", symptom=0, device=1).answer(*TO_FRICTION_CURRENT)
    assert (run.state["step"]["norm"]["low"], run.state["step"]["norm"]["high"]) == (2.8, 3.2)
    run.answer("2,7", "fixed")  # within the model's limits, below this point's own
    assert api.get("/api/v1/incidents").json()[0]["permitted_minutes"] == 45
    page = mechanic.get("/devices/1").text
    assert "Ток фрикции не соответствует норме</td><td>× 1" in page and "2,7 А" in page
    assert "2,7 А" not in mechanic.get("/devices/2").text


def test_the_register_is_searched_in_any_case(mechanic):
    page = mechanic.get("/devices?q=УЧЕБ стрелка 5").text
    assert "Стрелка 5" in page and "Светофор 5" not in page and "1/3" not in page


def test_a_label_holds_the_address_of_its_devices_page(mechanic):
    expected = segno.make_qr("http://testserver/devices/2", error="q", mask=2).svg_inline(
        omitsize=True, light="#fff"
    )
    assert expected in mechanic.get("/devices/labels?station=1").text


def test_a_device_is_edited_by_hand_and_a_refusal_keeps_the_form(supervisor):
    form = {"station": "Учебная", "kind": "point", "name": "5", "type": "ВСП-150"}
    clash = supervisor.post("/devices/edit?device=1", data=form)
    assert clash.status_code == 409 and 'value="ВСП-150"' in clash.text
    assert "не год" in supervisor.post("/devices/edit?device=2", data=form | {"year": "давно"}).text
    supervisor.post("/devices/edit?device=2", data=form)
    assert "ВСП-150" in supervisor.get("/devices/2").text


def test_only_a_device_with_no_past_is_deleted_and_its_label_never_opens_another(api, supervisor):
    open_incident(api)
    assert [supervisor.post(f"/devices/{n}/delete").status_code for n in (1, 3)] == [409, 303]
    import_devices(supervisor, "Станция;Вид;Название\nУчебная;Стрелка;7")
    assert supervisor.get("/devices/3").status_code == 404


def test_two_people_editing_a_device_merge_or_see_the_conflict(supervisor):
    url = "/devices/edit?device=2"
    seen = fields(supervisor.get(url).text)
    form = seen | {name.removeprefix("seen_"): text for name, text in seen.items()}
    supervisor.post(url, data=form | {"type": "СП-6М"})
    supervisor.post(url, data=form | {"album": "ЭЦ-9"})
    page = supervisor.get("/devices/2").text
    assert "СП-6М" in page and "ЭЦ-9" in page
    clash = supervisor.post(url, data=form | {"type": "ВСП"})
    assert clash.status_code == 409 and "«СП-6М»" in clash.text and 'value="ВСП"' in clash.text


def test_a_renamed_devices_failures_are_found_under_its_new_name(api, supervisor):
    open_incident(api)
    supervisor.post("/devices/edit?device=1", data={"station": "Новая", "kind": "point", "name": "111"})
    assert len(api.get("/api/v1/incidents?q=111&station=новая").json()) == 1
