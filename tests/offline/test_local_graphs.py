"""A tablet's copy follows the site's own content."""

import gc
import weakref
from dataclasses import replace

from app.lookup import finder
from app.offline import copy
from tests.authoring.desk import Editor
from tests.offline.node import OpenRun
from tests.offline.test_same_pages import assert_drawn_alike
from tests.support import import_devices, photo


def test_a_stations_version_reaches_its_tablets_and_judges_there(tablet_of, mechanic, supervisor):
    import_devices(supervisor, "Станция;Вид;Название\nУчебная;Стрелка;1\n")
    draft = Editor.copy(mechanic, "points-9-wire").edit("@graph", station="Учебная")
    draft.edit("permit", {"to.returned": "+measure"})
    norm = {"norm": "+", "norm.title": "Питание", "norm.unit": "V", "norm.low": "20", "norm.source": "Схема"}
    words = {"text": "Измерьте питание.", "terminals": "41-3", "to.low": "relay"}
    draft.edit("local-1", norm | words, files={"file": ("схема.jpg", photo())}).publish(supervisor)
    mechanic.post("/station", data={"station": "учебная"})
    tablet = tablet_of()
    run = OpenRun.start(mechanic, "points-9-wire").answer("granted", "granted")
    assert_drawn_alike(tablet, "/", "/norms", run.url)
    offline = OpenRun.start(tablet, "points-9-wire").answer("granted", "granted")
    assert "41-3" in offline.html and "версия для станции" in offline.html
    assert offline.answer("19").node == "relay"


def test_the_copy_holds_only_the_sites_railway(browser_of, mechanic):
    def held():
        index = mechanic.get("/api/v1/offline/copy").json()
        return {name.startswith("metro") for name, _ in index["graphs"] + index["norms"]}

    assert held() == {False}
    browser_of("admin").post("/site", data={"railway": "metro"})
    assert held() == {True}


def test_each_stations_copy_is_built_once_and_goes_with_its_library(library):
    small = replace(library, book=library.book.needed_by("direction-4-wire"))
    stations = [replace(small, local_station=name) for name in "АБВ"]
    copies = [weakref.ref(copy.of(each)) for each in stations]
    assert all(copy.of(each) is held() for each, held in zip(stations, copies, strict=True))
    del stations
    finder._built.cache_clear()
    gc.collect()
    assert [held() for held in copies] == [None] * 3
