import csv
import io
import re
from html import escape
from uuid import uuid4

import openpyxl
import pytest
from sqlalchemy import update
from sqlalchemy.exc import IntegrityError

from app.reports.models import Report
from tests.reports.writer import Writer, squeezed
from tests.support import ApiRun, edit_incident, import_devices, open_incident, photo


@pytest.fixture
def incident(api):
    incident = open_incident(api)
    ApiRun(api, symptom=0, incident=incident["id"]).answer("75,5", "present", "granted", "fixed")
    return incident


@pytest.fixture
def writer(mechanic, incident):
    return Writer(mechanic, incident["id"])


def test_an_unfinished_report_is_not_submitted(writer):
    page = writer.client.get(writer.post("submit").headers["HX-Redirect"]).text
    assert "Осталось пунктов" in page and "item missing" in page


def test_a_report_is_returned_mended_and_approved_which_closes_the_incident(writer, supervisor, api):
    writer.submit()
    assert writer.type("general.album", version=1, text="поздно").status_code == 409
    assert writer.review(supervisor, "return", remarks=" ").status_code == 422
    writer.review(supervisor, "return", remarks="Укажите альбом")
    assert "Укажите альбом" in writer.html
    writer.type("general.album", version=1, text="АБ-2")
    writer.submit()
    assert (
        writer.review(supervisor, "approve", submission=1).status_code == 409
    )  # a page from before the return
    writer.review(supervisor, "approve")
    assert "Утвердил: supervisor" in writer.html and "АБ-2" in writer.html
    assert api.get("/api/v1/incidents").json()[0]["state"] == "closed"


def test_nobody_who_wrote_in_a_report_approves_it(writer, supervisor, browser_of, incident):
    Writer(supervisor, incident["id"]).type("general.album", text="АБ-2")
    writer.submit()
    assert writer.review(supervisor, "approve").status_code == 403
    assert writer.review(browser_of("admin"), "approve").status_code == 200


def test_an_approved_report_is_frozen_and_a_correction_is_a_new_revision(
    writer, supervisor, incident, database
):
    writer.type("general.album", text="АБ-2")
    writer.submit()
    writer.review(supervisor, "approve")
    before = writer.texts()
    edit_incident(supervisor, incident, station="Примерная")
    assert writer.type("general.album", version=1, text="иначе").status_code == 409
    with pytest.raises(IntegrityError, match="final"), database.write() as session:
        session.execute(update(Report).values(state="draft"))

    assert len({writer.post("revise").headers["HX-Redirect"] for _ in range(2)}) == 1
    second = Writer(writer.client, incident["id"])
    assert (
        "Редакция 2</span>" in second.html
        and 'value="АБ-2"' in second.html
        and 'value="Примерная"' in second.html
    )
    second.type("general.album", version=1, text="АБ-3")
    assert writer.texts() == before


def test_both_documents_are_a4_with_the_measurements_the_photo_and_room_to_sign(writer, incident):
    writer.client.post(f"/incidents/{incident['id']}/files", files={"file": ("кросс.jpg", photo())})
    for text in writer.texts():
        for words in (
            "75,5 В — в норме",
            "норма от 60 до 90 В",
            "Фото 1 «кросс.jpg»",
            "Черновик",
            "Утвердил",
            "не официальный бланк",
        ):
            assert squeezed(words) in text
    pdf, word = writer.pdf(), writer.docx()
    box, page = pdf.pages[0].mediabox, word.sections[0]
    assert [round(side * 25.4 / 72) for side in (box.width, box.height)] == [210, 297]
    assert [round(side.mm) for side in (page.page_width, page.page_height)] == [210, 297]
    assert sum(len(page.images) for page in pdf.pages) == len(word.inline_shapes) == 1


def test_markup_formulas_and_template_syntax_stay_text_everywhere(api, mechanic, supervisor):
    nasty = '=1+1 <b x="y">&amp; {{ 7*7 }} #panic() $a$ *b* @c \\'
    import_devices(supervisor, f"Станция\tВид\tНазвание\tТип\n{nasty}\tСтрелка\t{nasty}\t{nasty}")
    incident = open_incident(api, station=nasty, device=nasty, summary=nasty + "\x07")
    ApiRun(api, symptom=0, incident=incident["id"]).send(reading="75", note=nasty + "\x0b")
    url = f"/incidents/{incident['id']}"
    edit_incident(
        mechanic, incident, **dict.fromkeys(("cause", "workers", "service", "category", "du46"), nasty)
    )
    mechanic.post(f"{url}/notes", data={"key": str(uuid4()), "note": nasty})
    mechanic.post(f"{url}/files", files={"file": ("<b x=y>.jpg", photo())})
    writer = Writer(mechanic, incident["id"])
    writer.type("general.album", text=nasty)
    draft = writer.html
    writer.submit(reason=nasty)

    paths = (
        url,
        writer.url,
        "/incidents",
        "/board",
        "/charts?from=",
        "/handover",
        "/devices/1",
        "/devices/labels",
    )
    for page in (draft, *(supervisor.get(path).text for path in paths)):
        assert "<b x=" not in page and escape(nasty).replace("&quot;", "&#34;") in page
    assert all(text.count(squeezed(nasty)) >= 10 for text in writer.texts())
    for kind in ("pdf", "docx"):
        name = mechanic.get(f"{writer.url}/download/{kind}").headers["content-disposition"]
        assert re.fullmatch(rf'attachment; filename="report-1-r1\.{kind}"', name)

    table = api.get("/api/v1/incidents/export?format=csv").text
    assert {
        cell for row in csv.reader(io.StringIO(table), delimiter=";") for cell in row if "1+1" in cell
    } == {f"'{nasty}"}
    sheet = openpyxl.load_workbook(io.BytesIO(api.get("/api/v1/incidents/export?format=xlsx").content)).active
    assert {(cell.value, cell.data_type) for cell in sheet[2] if "1+1" in str(cell.value)} == {(nasty, "s")}


def test_the_reviewer_is_told_what_changed_after_submission(writer, mechanic, incident):
    writer.submit()
    assert "изменилась" not in writer.html
    edit_incident(mechanic, incident, cause="Обрыв на пайке")
    assert "<li>Причина: Обрыв на пайке</li>" in writer.html
