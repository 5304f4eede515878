from playwright.sync_api import expect

from app.reference.calculators.catalogue import CALCULATORS
from tests.support import open_incident


def test_a_magnetic_map_is_drawn_and_attached_to_an_incident(tablet, api):
    page, incident = tablet.page, open_incident(api, summary="Сбой АЛСН")

    def fill(number, at, before, after):
        row = page.get_by_role("group", name=f"Место № {number}")
        row.get_by_label("Что это").select_option(label="Отметка мелом")
        row.get_by_label("Нить").select_option(label="Левая")
        for label, text in (("Расстояние", at), ("До", before), ("После", after)):
            row.get_by_label(label).fill(text)

    tablet.sign_in()
    page.wait_for_url("/")
    for calculator in CALCULATORS:
        page.goto(f"/tools/{calculator}?example=1#result")
        tablet.inspect(f"tool-{calculator}")

    page.goto(f"/tools?incident={incident['id']}")
    tablet.go("Магнитная карта", "Магнитная карта")
    fill(1, "10", "0,9", "-1,2")
    tablet.tap("Ещё место")
    fill(2, "40 м", "0,3", "много")
    tablet.tap("Рассчитать")
    wrong = page.locator("[aria-invalid]")
    expect(wrong).to_have_value("много")
    expect(wrong).to_be_focused()
    tablet.inspect("tool-mistake")
    wrong.fill("0,1")
    wrong.press("Enter")
    expect(page.locator("#result h2")).to_contain_text("выше нормы: № 1.")
    expect(page.locator(".plot .stem")).to_have_count(2)

    page.get_by_label("Скорость").fill("60")
    expect(page.locator("#result")).to_be_hidden()
    page.get_by_label("КПТШ-5").check()
    tablet.tap("Рассчитать")
    expect(page.locator("#result")).to_contain_text("26,7 м")
    tablet.inspect("tool-attach")
    tablet.go("Приложить к отказу", "Сбой АЛСН")
    expect(page.locator("#notes")).to_contain_text("изменение 2,1 мТл")
    tablet.inspect("tool-note")
