import re

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import SIZES, Tablet
from tests.support import serving


def test_the_trust_page_shows_its_code_and_gives_the_certificate(chromium, data_dir):
    with serving(data_dir, "--https") as server:
        url = re.search(r"http://\S+", server.stdout.readline())[0]
        for name, size in SIZES.items():
            page = chromium.new_page(viewport=size)
            page.goto(url)
            expect(page.locator(".invite svg")).to_be_visible()
            Tablet(page, name).inspect("trust")
        with page.expect_download() as download:
            page.get_by_text("Скачать сертификат").click()
        assert download.value.suggested_filename == "prozvonka.crt"


@pytest.mark.parametrize("tablet", ["portrait"], indirect=True)
def test_a_call_taken_while_the_database_is_lost_is_saved_with_one_more_tap(tablet, data_dir):
    page, file = tablet.page, data_dir / "prozvonka.sqlite3"
    tablet.sign_in()
    page.wait_for_url("/")
    page.goto("/incidents/new")
    page.get_by_label("Станция или перегон").fill("Учебная")
    page.get_by_label("Что случилось").fill("Стрелка 5 не переводится в минус")
    away = file.rename(data_dir / "away")
    for words in ("Записать", "Отправить ещё раз"):
        with page.expect_navigation():
            tablet.tap(words)
        tablet.sees("Сохранить не удалось")
    expect(page.get_by_text("Стрелка 5 не переводится в минус")).to_be_visible()
    tablet.inspect("database-lost")
    away.rename(file)
    tablet.go("Отправить ещё раз", then="Стрелка 5 не переводится")
    page.goto("/incidents/new")
    expect(page.get_by_label("Что случилось")).to_be_empty()
