"""Which stations' devices a tablet holds."""

import re

import pytest

from app.accounts import users
from app.offline import mirror
from tests.support import import_devices, open_incident


@pytest.fixture
def large_register(supervisor, monkeypatch):
    monkeypatch.setattr(mirror, "MOST_DEVICES", 2)
    import_devices(
        supervisor, "Станция;Вид;Название\nЛесная;Стрелка;1\nОзёрная;Стрелка;2\nУчебная;Стрелка;3\n"
    )


def held(tablet):
    tablet.network = "down"
    return re.findall(r"<strong>Стрелка (\d)", tablet.get("/devices?q=стрелка").text)


def test_of_a_large_register_a_tablet_holds_the_stations_where_its_user_has_worked(
    large_register, tablet_of, api
):
    open_incident(api, station="Учебная")
    assert held(tablet_of()) == ["3"]


def test_the_users_own_station_is_held_before_any_work_there(large_register, tablet_of, database):
    with database.write() as session:
        users.get(session, "mechanic").station_key = "лесная"
    assert held(tablet_of()) == ["1"]


def test_stations_chosen_with_no_network_arrive_with_it(large_register, tablet):
    assert held(tablet) == []
    stations = re.findall(r'name="station" value="(\d+)"', tablet.get("/offline").text)
    tablet.post("/offline", data={"choose": "1", "station": stations[:2]})
    assert re.findall(r'name="station" value="(\d+)" checked', tablet.get("/offline").text) == stations[:2]
    tablet.restart()
    tablet.network = "up"
    tablet.sync("if due")
    assert held(tablet) == ["1", "2"]
